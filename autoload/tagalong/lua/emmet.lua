-- Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.
local function ____pop(list) return (table.remove(list)) end
if jit and jit.version:find("beta") then jit.off(____pop) end
local ____format = string.format

local ____modules = {}
local ____moduleCache = {}
local ____originalRequire = require
local function require(file, ...)
    if ____moduleCache[file] then
        return ____moduleCache[file].value
    end
    if ____modules[file] then
        local module = ____modules[file]
        local value = nil
        if (select("#", ...) > 0) then value = module(...) else value = module(file) end
        ____moduleCache[file] = { value = value }
        return value
    else
        if ____originalRequire then
            return ____originalRequire(file)
        else
            error("module '" .. file .. "' not found")
        end
    end
end
____modules = {
["lualib_bundle"] = function(...) 
local __TS__StringSplit
do
    local sub = string.sub
    local find = string.find
    function __TS__StringSplit(source, separator, limit)
        if limit == nil then
            limit = 4294967295
        end
        if limit == 0 then
            return {}
        end
        local result = {}
        local resultIndex = 1
        if separator == nil or separator == "" then
            for i = 1, #source do
                result[resultIndex] = sub(source, i, i)
                resultIndex = resultIndex + 1
            end
        else
            local currentPos = 1
            while resultIndex <= limit do
                local startPos, endPos = find(source, separator, currentPos, true)
                if not startPos then
                    break
                end
                result[resultIndex] = sub(source, currentPos, startPos - 1)
                resultIndex = resultIndex + 1
                currentPos = endPos + 1
            end
            if resultIndex <= limit then
                result[resultIndex] = sub(source, currentPos)
            end
        end
        return result
    end
end

local function __TS__Number(value)
    local valueType = type(value)
    if valueType == "number" then
        return value
    elseif valueType == "string" then
        local numberValue = tonumber(value)
        if numberValue then
            return numberValue
        end
        if value == "Infinity" then
            return math.huge
        end
        if value == "-Infinity" then
            return -math.huge
        end
        local stringWithoutSpaces = string.gsub(value, "%s", "")
        if stringWithoutSpaces == "" then
            return 0
        end
        return 0 / 0
    elseif valueType == "boolean" then
        return value and 1 or 0
    else
        return 0 / 0
    end
end

local function __TS__ArraySort(self, compareFn)
    if compareFn ~= nil then
        table.sort(
            self,
            function(a, b) return compareFn(nil, a, b) < 0 end
        )
    else
        table.sort(self)
    end
    return self
end

local function __TS__ArrayReverse(self)
    local i = 1
    local j = #self
    while i < j do
        local temp = self[j]
        self[j] = self[i]
        self[i] = temp
        i = i + 1
        j = j - 1
    end
    return self
end

local function __TS__ArraySlice(self, first, last)
    local len = #self
    first = first or 0
    if first < 0 then
        first = len + first
        if first < 0 then
            first = 0
        end
    else
        if first > len then
            first = len
        end
    end
    last = last or len
    if last < 0 then
        last = len + last
        if last < 0 then
            last = 0
        end
    else
        if last > len then
            last = len
        end
    end
    local out = {}
    first = first + 1
    last = last + 1
    local n = 1
    while first < last do
        out[n] = self[first]
        first = first + 1
        n = n + 1
    end
    return out
end

local function __TS__ArrayIsArray(value)
    return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayConcat(self, ...)
    local items = {...}
    local result = {}
    local len = 0
    for i = 1, #self do
        len = len + 1
        result[len] = self[i]
    end
    for i = 1, #items do
        local item = items[i]
        if __TS__ArrayIsArray(item) then
            for j = 1, #item do
                len = len + 1
                result[len] = item[j]
            end
        else
            len = len + 1
            result[len] = item
        end
    end
    return result
end

local function __TS__Class(self)
    local c = {prototype = {}}
    c.prototype.__index = c.prototype
    c.prototype.constructor = c
    return c
end

local __TS__Symbol, Symbol
do
    local symbolMetatable = {__tostring = function(self)
        return ("Symbol(" .. (self.description or "")) .. ")"
    end}
    function __TS__Symbol(description)
        return setmetatable({description = description}, symbolMetatable)
    end
    Symbol = {
        asyncDispose = __TS__Symbol("Symbol.asyncDispose"),
        dispose = __TS__Symbol("Symbol.dispose"),
        iterator = __TS__Symbol("Symbol.iterator"),
        hasInstance = __TS__Symbol("Symbol.hasInstance"),
        species = __TS__Symbol("Symbol.species"),
        toStringTag = __TS__Symbol("Symbol.toStringTag")
    }
end

local __TS__Iterator
do
    local function iteratorGeneratorStep(self)
        local co = self.____coroutine
        local status, value = coroutine.resume(co)
        if not status then
            error(value, 0)
        end
        if coroutine.status(co) == "dead" then
            return
        end
        return true, value
    end
    local function iteratorIteratorStep(self)
        local result = self:next()
        if result.done then
            return
        end
        return true, result.value
    end
    local function iteratorStringStep(self, index)
        index = index + 1
        if index > #self then
            return
        end
        return index, string.sub(self, index, index)
    end
    function __TS__Iterator(iterable)
        if type(iterable) == "string" then
            return iteratorStringStep, iterable, 0
        elseif iterable.____coroutine ~= nil then
            return iteratorGeneratorStep, iterable
        elseif iterable[Symbol.iterator] then
            local iterator = iterable[Symbol.iterator](iterable)
            return iteratorIteratorStep, iterator
        else
            return ipairs(iterable)
        end
    end
end

local Map
do
    Map = __TS__Class()
    Map.name = "Map"
    function Map.prototype.____constructor(self, entries)
        self[Symbol.toStringTag] = "Map"
        self.items = {}
        self.size = 0
        self.nextKey = {}
        self.previousKey = {}
        if entries == nil then
            return
        end
        local iterable = entries
        if iterable[Symbol.iterator] then
            local iterator = iterable[Symbol.iterator](iterable)
            while true do
                local result = iterator:next()
                if result.done then
                    break
                end
                local value = result.value
                self:set(value[1], value[2])
            end
        else
            local array = entries
            for ____, kvp in ipairs(array) do
                self:set(kvp[1], kvp[2])
            end
        end
    end
    function Map.prototype.clear(self)
        self.items = {}
        self.nextKey = {}
        self.previousKey = {}
        self.firstKey = nil
        self.lastKey = nil
        self.size = 0
    end
    function Map.prototype.delete(self, key)
        local contains = self:has(key)
        if contains then
            self.size = self.size - 1
            local next = self.nextKey[key]
            local previous = self.previousKey[key]
            if next ~= nil and previous ~= nil then
                self.nextKey[previous] = next
                self.previousKey[next] = previous
            elseif next ~= nil then
                self.firstKey = next
                self.previousKey[next] = nil
            elseif previous ~= nil then
                self.lastKey = previous
                self.nextKey[previous] = nil
            else
                self.firstKey = nil
                self.lastKey = nil
            end
            self.nextKey[key] = nil
            self.previousKey[key] = nil
        end
        self.items[key] = nil
        return contains
    end
    function Map.prototype.forEach(self, callback)
        for ____, key in __TS__Iterator(self:keys()) do
            callback(nil, self.items[key], key, self)
        end
    end
    function Map.prototype.get(self, key)
        return self.items[key]
    end
    function Map.prototype.has(self, key)
        return self.nextKey[key] ~= nil or self.lastKey == key
    end
    function Map.prototype.set(self, key, value)
        local isNewValue = not self:has(key)
        if isNewValue then
            self.size = self.size + 1
        end
        self.items[key] = value
        if self.firstKey == nil then
            self.firstKey = key
            self.lastKey = key
        elseif isNewValue then
            self.nextKey[self.lastKey] = key
            self.previousKey[key] = self.lastKey
            self.lastKey = key
        end
        return self
    end
    Map.prototype[Symbol.iterator] = function(self)
        return self:entries()
    end
    function Map.prototype.entries(self)
        local function getFirstKey()
            return self.firstKey
        end
        local items = self.items
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = {key, items[key]}}
            end
        }
    end
    function Map.prototype.keys(self)
        local function getFirstKey()
            return self.firstKey
        end
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = key}
            end
        }
    end
    function Map.prototype.values(self)
        local function getFirstKey()
            return self.firstKey
        end
        local items = self.items
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = items[key]}
            end
        }
    end
    Map[Symbol.species] = Map
end

local function __TS__StringSlice(self, start, ____end)
    if start == nil or start ~= start then
        start = 0
    end
    if ____end ~= ____end then
        ____end = 0
    end
    if start >= 0 then
        start = start + 1
    end
    if ____end ~= nil and ____end < 0 then
        ____end = ____end - 1
    end
    return string.sub(self, start, ____end)
end

local function __TS__StringCharAt(self, pos)
    if pos ~= pos then
        pos = 0
    end
    if pos < 0 then
        return ""
    end
    return string.sub(self, pos + 1, pos + 1)
end

local function __TS__ArrayIndexOf(self, searchElement, fromIndex)
    if fromIndex == nil then
        fromIndex = 0
    end
    local len = #self
    if len == 0 then
        return -1
    end
    if fromIndex >= len then
        return -1
    end
    if fromIndex < 0 then
        fromIndex = len + fromIndex
        if fromIndex < 0 then
            fromIndex = 0
        end
    end
    for i = fromIndex + 1, len do
        if self[i] == searchElement then
            return i - 1
        end
    end
    return -1
end

local function __TS__StringIncludes(self, searchString, position)
    if not position then
        position = 1
    else
        position = position + 1
    end
    local index = string.find(self, searchString, position, true)
    return index ~= nil
end

local function __TS__StringEndsWith(self, searchString, endPosition)
    if endPosition == nil or endPosition > #self then
        endPosition = #self
    end
    return string.sub(self, endPosition - #searchString + 1, endPosition) == searchString
end

local function __TS__StringStartsWith(self, searchString, position)
    if position == nil or position < 0 then
        position = 0
    end
    return string.sub(self, position + 1, #searchString + position) == searchString
end

local function __TS__ObjectAssign(target, ...)
    local sources = {...}
    for i = 1, #sources do
        local source = sources[i]
        if type(source) == "table" then
            for key in pairs(source) do
                target[key] = source[key]
            end
        end
    end
    return target
end

local function __TS__ArrayIncludes(self, searchElement, fromIndex)
    if fromIndex == nil then
        fromIndex = 0
    end
    local len = #self
    local k = fromIndex
    if fromIndex < 0 then
        k = len + fromIndex
    end
    if k < 0 then
        k = 0
    end
    for i = k + 1, len do
        if self[i] == searchElement then
            return true
        end
    end
    return false
end

return {
  __TS__StringSplit = __TS__StringSplit,
  __TS__Number = __TS__Number,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArrayReverse = __TS__ArrayReverse,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayConcat = __TS__ArrayConcat,
  Map = Map,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayIncludes = __TS__ArrayIncludes
}
 end,
["host.text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local byteAt = string.byte
local gsub = string.gsub
local function charSet(members, listed)
    local set = {}
    do
        local byte = 0
        while byte < 256 do
            set[byte + 1] = not listed
            byte = byte + 1
        end
    end
    do
        local position = 1
        while position <= #members do
            set[byteAt(members, position) + 1] = listed
            position = position + 1
        end
    end
    return set
end
function ____exports.anyOf(members)
    return charSet(members, true)
end
function ____exports.anyBut(members)
    return charSet(members, false)
end
function ____exports.indexOfAny(text, set, from)
    local length = #text
    do
        local position = from
        while position < length do
            if set[byteAt(text, position + 1) + 1] then
                return position
            end
            position = position + 1
        end
    end
    return -1
end
function ____exports.lastIndexOf(text, needle)
    return vim.api.nvim_call_function("strridx", {text, needle})
end
function ____exports.splitAt(text, separator)
    return __TS__StringSplit(text, separator)
end
local LOWER_CASE = {}
do
    local letter = 0
    while letter < 26 do
        LOWER_CASE[string.char(65 + letter)] = string.char(97 + letter)
        letter = letter + 1
    end
end
local UPPER_CASE = ____exports.anyOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
function ____exports.lowerAscii(text)
    if ____exports.indexOfAny(text, UPPER_CASE, 0) < 0 then
        return text
    end
    local lowered = gsub(text, "[A-Z]", LOWER_CASE)
    return lowered
end
local VERY_MAGIC = "\\%#=1\\C\\v"
local compiled = setmetatable({}, {__mode = "v"})
function ____exports.matchEnd(text, pattern)
    local regex = compiled[pattern] or vim.regex(VERY_MAGIC .. pattern)
    compiled[pattern] = regex
    local ____end = select(
        2,
        regex:match_str(text)
    )
    return ____end or -1
end
function ____exports.matches(text, pattern)
    return ____exports.matchEnd(text, pattern) >= 0
end
function ____exports.splitMatches(text, pattern)
    return vim.api.nvim_call_function("split", {text, VERY_MAGIC .. pattern, 1})
end
function ____exports.escapePattern(text)
    return vim.api.nvim_call_function("escape", {text, "!#$%&()*+,-./:;<=>?@[\\]^{|}~"})
end
function ____exports.occurrences(text, needle)
    local count = 0
    do
        local hit = (string.find(text, needle, nil, true) or 0) - 1
        while hit >= 0 do
            count = count + 1
            hit = (string.find(
                text,
                needle,
                math.max(hit + #needle + 1, 1),
                true
            ) or 0) - 1
        end
    end
    return count
end
function ____exports.replaceMatches(text, pattern, by)
    return vim.api.nvim_call_function("substitute", {text, VERY_MAGIC .. pattern, by, "g"})
end
function ____exports.keepGroups(text, pattern)
    return ____exports.replaceMatches(text, pattern, "\\1")
end
function ____exports.divide(dividend, divisor)
    local quotient = dividend / divisor
    return quotient < 0 and math.ceil(quotient) or math.floor(quotient)
end
function ____exports.toNumber(digits)
    return __TS__Number(digits)
end
function ____exports.ascending(numbers)
    return __TS__ArraySort(
        numbers,
        function(____, one, other) return one - other end
    )
end
function ____exports.reverse(texts)
    __TS__ArrayReverse(texts)
end
return ____exports
 end,
["engine.text.ascending"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
function ____exports.ascendingOf(values)
    return {values = values, at = -1}
end
function ____exports.floorIndex(sorted, value)
    local values = sorted.values
    local low = sorted.at
    if value < (values[low + 1 + 1] or value + 1) and (low < 0 or values[low + 1] <= value) then
        return low
    end
    local last = #values - 1
    local high = low
    local stride = 1
    while low >= 0 and values[low + 1] > value do
        high = low - 1
        low = math.max(-1, low - stride)
        stride = stride + stride
    end
    while high < last and values[high + 1 + 1] <= value do
        low = high + 1
        high = math.min(last, low + stride - 1)
        stride = stride + stride
    end
    while low < high do
        local middle = divide(low + high + 1, 2)
        if values[middle + 1] <= value then
            low = middle
        else
            high = middle - 1
        end
    end
    sorted.at = low
    return low
end
return ____exports
 end,
["host.buffer"] = function(...) 
local ____exports = {}
function ____exports.lineCount()
    return vim.api.nvim_buf_line_count(0)
end
function ____exports.readLines(first, ____end)
    return vim.api.nvim_call_function("getline", {first + 1, ____end})
end
function ____exports.readText(first, ____end)
    return vim.api.nvim_eval("join(getline(" .. ____format("%d", first + 1) .. ", " .. ____format("%d", ____end) .. "), \"\\n\")")
end
function ____exports.patternKilobytes()
    return vim.api.nvim_eval("&maxmempattern")
end
local loop = vim.uv or vim.loop
function ____exports.now()
    return {loop.hrtime()}
end
function ____exports.millisecondsSince(start)
    return math.floor((loop.hrtime() - start[1]) / 1000000)
end
return ____exports
 end,
["engine.text.old-text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____buffer = require("host.buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local readText = ____buffer.readText
local ____ascending = require("engine.text.ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local hunks = {}
local oldFirsts = ascendingOf({})
function ____exports.setHunks(ascending)
    hunks = ascending
    local firsts = {}
    for ____, hunk in ipairs(ascending) do
        firsts[#firsts + 1] = hunk.oldFirst
    end
    oldFirsts = ascendingOf(firsts)
end
function ____exports.hunkAbove(oldRow)
    return floorIndex(oldFirsts, oldRow)
end
function ____exports.shiftBelow(index)
    if index < 0 then
        return 0
    end
    local hunk = hunks[index + 1]
    return hunk.first + hunk.count - hunk.oldFirst - #hunk.before
end
function ____exports.oldLineCount()
    return lineCount() - ____exports.shiftBelow(#hunks - 1)
end
function ____exports.oldLines(first, ____end)
    local lines = {}
    local row = first
    while row < ____end do
        local index = floorIndex(oldFirsts, row)
        local inside = index < 0 and 0 or row - hunks[index + 1].oldFirst
        if index >= 0 and inside < #hunks[index + 1].before then
            lines = __TS__ArrayConcat(
                lines,
                __TS__ArraySlice(hunks[index + 1].before, inside, inside + ____end - row)
            )
            row = first + #lines
        else
            local stop = math.min(____end, oldFirsts.values[index + 1 + 1] or ____end)
            local shift = ____exports.shiftBelow(index)
            lines = __TS__ArrayConcat(
                lines,
                readLines(row + shift, stop + shift)
            )
            row = stop
        end
    end
    return lines
end
function ____exports.oldText(first, ____end)
    local index = floorIndex(oldFirsts, ____end - 1)
    if index < 0 then
        return readText(first, ____end)
    end
    local hunk = hunks[index + 1]
    local inside = first - hunk.oldFirst
    if inside >= 0 and ____end - hunk.oldFirst <= #hunk.before then
        return table.concat(
            __TS__ArraySlice(hunk.before, inside, ____end - hunk.oldFirst),
            "\n"
        )
    end
    if inside < #hunk.before then
        return table.concat(
            ____exports.oldLines(first, ____end),
            "\n"
        )
    end
    local shift = ____exports.shiftBelow(index)
    return readText(first + shift, ____end + shift)
end
return ____exports
 end,
["engine.text.places"] = function(...) 
local ____exports = {}
local ____ascending = require("engine.text.ascending")
local floorIndex = ____ascending.floorIndex
local ascendingOf = ____ascending.ascendingOf
____exports.NOWHERE = {row = -1, column = 0}
function ____exports.placeKey(place)
    return ____format("%d", place.row) .. ":" .. ____format("%d", place.column)
end
function ____exports.lineStarts(lines, origin)
    local starts = {}
    local offset = origin
    for ____, line in ipairs(lines) do
        starts[#starts + 1] = offset
        offset = offset + (#line + 1)
    end
    return ascendingOf(starts)
end
function ____exports.placeAmong(starts, firstRow, offset)
    local index = floorIndex(starts, offset)
    return {row = firstRow + index, column = offset - starts.values[index + 1]}
end
return ____exports
 end,
["engine.text.reader"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local indexOfAny = ____text.indexOfAny
local ____ascending = require("engine.text.ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____old_2Dtext = require("engine.text.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldLines = ____old_2Dtext.oldLines
local oldText = ____old_2Dtext.oldText
local ____places = require("engine.text.places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
____exports.END = 2000000000
local CHUNK_ROWS = 256
local PIECE_BYTES = 4096
local length = 0
local chunkStarts = ascendingOf({})
local rowStartsByChunk = {}
local pieces = {}
local view = ""
local viewStart = 0
local viewEnd = 0
function ____exports.closeReader()
    length = 0
    chunkStarts = ascendingOf({})
    rowStartsByChunk = {}
    pieces = {}
    viewEnd = 0
end
local function keep(text, origin)
    if #text <= PIECE_BYTES then
        pieces[origin] = text
        return #text < PIECE_BYTES and text or ""
    end
    local half = math.max(
        1,
        divide(#text, PIECE_BYTES * 2)
    ) * PIECE_BYTES
    keep(
        __TS__StringSlice(text, 0, half),
        origin
    )
    return keep(
        __TS__StringSlice(text, half),
        origin + half
    )
end
function ____exports.openReader()
    ____exports.closeReader()
    local rows = oldLineCount()
    local rest = ""
    do
        local row = 0
        while row < rows do
            local chunk = oldText(
                row,
                math.min(row + CHUNK_ROWS, rows)
            ) .. "\n"
            local ____chunkStarts_values_0 = chunkStarts.values
            ____chunkStarts_values_0[#____chunkStarts_values_0 + 1] = length
            rest = keep(rest .. chunk, length - #rest)
            length = length + #chunk
            row = row + CHUNK_ROWS
        end
    end
end
function ____exports.clamp(offset)
    return math.min(offset, length)
end
local function moveView(offset)
    if offset < 0 or offset >= length then
        return false
    end
    viewStart = divide(offset, PIECE_BYTES) * PIECE_BYTES
    view = pieces[viewStart] or ""
    viewEnd = viewStart + #view
    return true
end
function ____exports.charAt(offset)
    if (offset < viewStart or offset >= viewEnd) and not moveView(offset) then
        return ""
    end
    return __TS__StringCharAt(view, offset - viewStart)
end
function ____exports.textBetween(from, to)
    if from >= viewStart and to <= viewEnd then
        return __TS__StringSlice(view, from - viewStart, to - viewStart)
    end
    local parts = {}
    local offset = math.max(0, from)
    while offset < to and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        parts[#parts + 1] = __TS__StringSlice(
            view,
            offset - viewStart,
            math.min(to, viewEnd) - viewStart
        )
        offset = viewEnd
    end
    return table.concat(parts, "")
end
function ____exports.hasAt(offset, text)
    return ____exports.textBetween(offset, offset + #text) == text
end
function ____exports.findAny(set, from, limit)
    local offset = from
    while offset < limit and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        local hit = indexOfAny(view, set, offset - viewStart)
        if hit >= 0 then
            return math.min(viewStart + hit, limit)
        end
        offset = viewEnd
    end
    return limit
end
function ____exports.find(needle, from, limit)
    local offset = from
    while offset < limit and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        local ____end = viewEnd
        local hit = (string.find(
            view,
            needle,
            math.max(offset - viewStart + 1, 1),
            true
        ) or 0) - 1
        if hit >= 0 then
            hit = hit + viewStart
        else
            local seam = math.max(offset, ____end - #needle + 1)
            hit = (string.find(
                ____exports.textBetween(seam, ____end + #needle - 1),
                needle,
                nil,
                true
            ) or 0) - 1
            if hit >= 0 then
                hit = hit + seam
            end
        end
        if hit >= 0 then
            return hit + #needle <= limit and hit or limit
        end
        offset = ____end
    end
    return limit
end
local function rowStarts(chunk)
    if not (rowStartsByChunk[chunk] ~= nil) then
        local first = chunk * CHUNK_ROWS
        local lines = oldLines(
            first,
            math.min(
                first + CHUNK_ROWS,
                oldLineCount()
            )
        )
        rowStartsByChunk[chunk] = lineStarts(lines, chunkStarts.values[chunk + 1])
    end
    return rowStartsByChunk[chunk] or chunkStarts
end
function ____exports.offsetOf(place)
    local chunk = divide(place.row, CHUNK_ROWS)
    return rowStarts(chunk).values[place.row - chunk * CHUNK_ROWS + 1] + place.column
end
function ____exports.placeOf(offset)
    local chunk = floorIndex(chunkStarts, offset)
    return placeAmong(
        rowStarts(chunk),
        chunk * CHUNK_ROWS,
        offset
    )
end
return ____exports
 end,
["engine.scanner.nesting"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____reader = require("engine.text.reader")
local END = ____reader.END
local textBetween = ____reader.textBetween
____exports.NO_TAG = {
    realm = "text",
    kind = "empty",
    key = "",
    start = -1,
    nameEnd = -1,
    ["end"] = -1,
    jsx = false,
    nest = -1,
    partner = -1,
    ambiguous = false,
    reach = END
}
function ____exports.nameStart(tag)
    return tag.start + (tag.kind == "close" and 2 or 1)
end
function ____exports.nameOfTag(tag)
    return textBetween(
        ____exports.nameStart(tag),
        tag.nameEnd
    )
end
function ____exports.newNest(id)
    return {
        id = id,
        open = {},
        openCounts = {},
        closers = {},
        voids = {},
        conditionals = {}
    }
end
local function push(nest, tag)
    local ____nest_open_0 = nest.open
    ____nest_open_0[#____nest_open_0 + 1] = tag
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) + 1
end
local function pop(nest)
    local tag = nest.open[#nest.open]
    ____pop(nest.open)
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) - 1
    return tag
end
local function innermostStart(nest)
    return #nest.open == 0 and -1 or nest.open[#nest.open].start
end
local function close(nest, closer)
    if (nest.openCounts[closer.key] or 0) == 0 then
        closer.reach = innermostStart(nest)
        local last = nest.voids[closer.key] or ____exports.NO_TAG
        if last.start < 0 or last.kind ~= "empty" or last.reach ~= closer.reach then
            return
        end
        last.kind = "open"
        push(nest, last)
    end
    local opener = pop(nest)
    while opener.key ~= closer.key do
        opener.reach = closer.start
        opener = pop(nest)
    end
    if opener.partner >= 0 then
        opener.ambiguous = true
        local firstCloser = nest.closers[opener.start] or closer
        firstCloser.ambiguous = true
    end
    if #nest.conditionals > 0 then
        nest.closers[opener.start] = closer
    end
    opener.partner = closer.start
    closer.partner = opener.start
    closer.ambiguous = opener.ambiguous
end
function ____exports.addTag(nest, tag)
    tag.nest = nest.id
    if tag.kind == "open" then
        push(nest, tag)
    elseif tag.kind == "close" then
        close(nest, tag)
    end
end
function ____exports.addVoidTag(nest, tag)
    tag.nest = nest.id
    tag.kind = "empty"
    tag.reach = innermostStart(nest)
    nest.voids[tag.key] = tag
end
function ____exports.isDirectlyInBlock(nest)
    local count = #nest.conditionals
    return count > 0 and #nest.open <= #nest.conditionals[count].base
end
function ____exports.beginConditional(nest)
    local ____nest_conditionals_1 = nest.conditionals
    ____nest_conditionals_1[#____nest_conditionals_1 + 1] = {
        base = __TS__ArraySlice(nest.open),
        opened = {},
        kept = #nest.open,
        forked = false
    }
end
local function finishBranch(nest, conditional)
    local kept = math.min(#nest.open, #conditional.base)
    while kept > 0 and nest.open[kept].start ~= conditional.base[kept].start do
        kept = kept - 1
    end
    local unmatched = {}
    for ____, earlier in ipairs(conditional.opened) do
        unmatched[#unmatched + 1] = earlier.key
    end
    for ____, tag in ipairs(__TS__ArraySlice(nest.open, kept)) do
        local index = __TS__ArrayIndexOf(unmatched, tag.key)
        if index < 0 then
            local ____conditional_opened_2 = conditional.opened
            ____conditional_opened_2[#____conditional_opened_2 + 1] = tag
        else
            unmatched[index + 1] = "/"
            conditional.opened[index + 1].ambiguous = true
            tag.ambiguous = true
        end
    end
    while #nest.open > kept do
        pop(nest)
    end
    conditional.kept = math.min(conditional.kept, kept)
    return kept
end
function ____exports.forkConditional(nest)
    if #nest.conditionals == 0 then
        return
    end
    local conditional = nest.conditionals[#nest.conditionals]
    conditional.forked = true
    local kept = finishBranch(nest, conditional)
    for ____, tag in ipairs(__TS__ArraySlice(conditional.base, kept)) do
        push(nest, tag)
    end
end
local function markReopened(nest, base)
    do
        local index = math.min(#base, #nest.open) - 1
        while index >= 0 do
            do
                local closed = base[index + 1]
                local opened = nest.open[index + 1]
                if closed.start == opened.start then
                    return
                end
                if closed.key ~= opened.key or closed.partner < 0 then
                else
                    for ____, tag in ipairs({closed, opened, nest.closers[closed.start] or closed}) do
                        tag.ambiguous = true
                    end
                end
            end
            index = index - 1
        end
    end
end
function ____exports.endConditional(nest)
    if #nest.conditionals == 0 then
        return
    end
    local conditional = nest.conditionals[#nest.conditionals]
    ____pop(nest.conditionals)
    if not conditional.forked then
        markReopened(nest, conditional.base)
        return
    end
    finishBranch(nest, conditional)
    while #nest.open > conditional.kept do
        pop(nest)
    end
    for ____, tag in ipairs(conditional.opened) do
        push(nest, tag)
    end
end
return ____exports
 end,
["engine.text.query"] = function(...) 
local ____exports = {}
return ____exports
 end,
["elements.engine.request"] = function(...) 
local ____exports = {}
return ____exports
 end,
["engine.languages.language"] = function(...) 
local ____exports = {}
____exports.LONGEST_OPENER = 12
return ____exports
 end,
["engine.text.tag-text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local escapePattern = ____text.escapePattern
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local occurrences = ____text.occurrences
local splitAt = ____text.splitAt
function ____exports.isOdd(count)
    return divide(count, 2) * 2 ~= count
end
____exports.SPACES = " \t\n\r\f"
____exports.VOID_NAMES = splitAt("area base br col embed hr img input link meta param source track wbr", " ")
____exports.NAME_ENDERS = ____exports.SPACES .. "<>=\"'{}%$@\\"
local NOT_NAME_START = ____exports.SPACES .. "<>=\"'0123456789!#%&()*+,-/;?[\\]^`{|}~"
local TEMPLATE_CODE = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
local STEM = "^\\</?%(" .. TEMPLATE_CODE .. "|[$@]?[^" .. ____exports.NAME_ENDERS .. "\\]*)"
local CODE = "%(%(" .. TEMPLATE_CODE .. "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"
____exports.HEAD = string.sub(STEM, 2) .. CODE
function ____exports.bracesPattern(depth)
    local nested = depth == 0 and "" or "%(" .. ____exports.bracesPattern(depth - 1) .. "[^{}]*)*"
    return "\\{%([^{}]*" .. nested .. ")@>\\}"
end
local function anglesPattern(depth)
    local nested = depth == 0 and "" or "|" .. anglesPattern(depth - 1)
    return "\\<%([?%])@!%(%([^<>/=]+|\\=\\>?" .. nested .. ")@>)*\\>"
end
local VALUE = "\\=[" .. ____exports.SPACES .. "]*%(\"[^\"]*\"|'[^']*'|[^" .. ____exports.SPACES .. "<>\"'{]*)"
local PARENTHESES = "\\(%([^()<]*%(\\([^()<]*\\)[^()<]*)*)@>\\)"
local ATTRIBUTES = "%([^<>={}(]+|\\=\\>|" .. VALUE .. "|" .. PARENTHESES .. "|\\(|" .. ____exports.bracesPattern(6) .. "|\\<[?%#].{-}[?%#]\\>)"
____exports.TYPE_ARGUMENTS = anglesPattern(4)
local OPENER = "^%(" .. ____exports.HEAD .. ")@>%(\\=)@!%(" .. ____exports.TYPE_ARGUMENTS .. ")?%(%(" .. ATTRIBUTES .. ")@>)*\\>"
local CLOSER = "^%(" .. ____exports.HEAD .. ")@>[" .. ____exports.SPACES .. "]*\\>"
local PLAIN_TAG = "^\\<%(/[-.:0-9A-Za-z]*|%(\\w+\\=)@!\\w[^<>=\"{}(]*%(\\=\"[^\"]*\"[^<>=\"{}(]*)*)\\>"
function ____exports.isNameStart(character)
    return not __TS__StringIncludes(NOT_NAME_START, character)
end
function ____exports.isName(stem)
    return ____exports.isNameStart(string.sub(stem, 1, 1)) or matches(stem, "^%(" .. TEMPLATE_CODE .. ")$")
end
function ____exports.readHead(text)
    local from = string.sub(text, 2, 2) == "/" and 2 or 1
    local ____end = matchEnd(text, STEM)
    local next = __TS__StringCharAt(text, ____end)
    local slashed = next == ">" and ____end > from and __TS__StringCharAt(text, ____end - 1) == "/"
    local stem = __TS__StringSlice(text, from, slashed and ____end - 1 or ____end)
    local code = __TS__StringIncludes("> ", next) and "" or __TS__StringSlice(
        text,
        ____end,
        matchEnd(text, STEM .. CODE)
    )
    return {closing = from == 2, stem = stem, code = code}
end
function ____exports.wholeTag(text)
    local plain = matchEnd(text, PLAIN_TAG)
    if plain >= 0 then
        return __TS__StringSlice(text, 0, plain)
    end
    local ____end = matchEnd(
        text,
        string.sub(text, 2, 2) == "/" and CLOSER or OPENER
    )
    return ____end < 0 and "" or __TS__StringSlice(text, 0, ____end)
end
function ____exports.isSelfClosing(tag)
    if not __TS__StringEndsWith(tag, "/>") or tag == "</>" or matches(tag, "\\=[^" .. ____exports.SPACES .. "\"'{}<>]*/\\>$") then
        return false
    end
    return not __TS__StringIncludes(
        string.sub(tag, 2),
        "<"
    ) or not ____exports.isOdd(occurrences(tag, "\""))
end
function ____exports.namePattern(stem, slash)
    local ____end = stem == "" and "\\>" or "%([" .. ____exports.NAME_ENDERS .. "\\]|/\\>|$)"
    return "\\<%(" .. slash .. escapePattern(stem) .. ____end .. ")@="
end
return ____exports
 end,
["engine.scanner.characters"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local lowerAscii = ____text.lowerAscii
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local SPACES = ____tag_2Dtext.SPACES
____exports.NOT_SPACE = anyBut(SPACES)
____exports.WORD_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$"
____exports.NOT_WORD = anyBut(____exports.WORD_CHARACTERS)
local NAME_END = anyOf(NAME_ENDERS)
local sets = {}
function ____exports.cachedSet(members)
    if not (sets[members] ~= nil) then
        sets[members] = anyOf(members)
    end
    return sets[members] or NAME_END
end
function ____exports.readName(from, limit)
    local ____end = findAny(
        NAME_END,
        __TS__StringIncludes(
            "$@",
            charAt(from)
        ) and from + 1 or from,
        limit
    )
    local selfClosing = charAt(____end) == ">" and ____end > from and charAt(____end - 1) == "/"
    return textBetween(from, selfClosing and ____end - 1 or ____end)
end
function ____exports.nameKey(name, language)
    local prefix = language.shortPrefix
    if prefix ~= "" and __TS__StringStartsWith(name, prefix) then
        return __TS__StringSlice(prefix, 0, #prefix - 1)
    end
    return language.foldsCase and lowerAscii(name) or name
end
function ____exports.spaceStart(offset, floor)
    local start = offset
    while start > floor and __TS__StringIncludes(
        SPACES,
        charAt(start - 1)
    ) do
        start = start - 1
    end
    return start
end
function ____exports.startsLine(offset)
    local start = offset
    while start > 0 and __TS__StringIncludes(
        " \t",
        charAt(start - 1)
    ) do
        start = start - 1
    end
    return start == 0 or charAt(start - 1) == "\n"
end
return ____exports
 end,
["elements.engine.strings"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local ____tag_2Dtext = require("engine.text.tag-text")
local SPACES = ____tag_2Dtext.SPACES
local ____text = require("host.text")
local indexOfAny = ____text.indexOfAny
local splitAt = ____text.splitAt
function ____exports.trim(text)
    local start = indexOfAny(text, NOT_SPACE, 0)
    if start < 0 then
        return ""
    end
    local ____end = #text
    while __TS__StringIncludes(
        SPACES,
        __TS__StringCharAt(text, ____end - 1)
    ) do
        ____end = ____end - 1
    end
    return __TS__StringSlice(text, start, ____end)
end
function ____exports.linesOf(text)
    local lines = {}
    for ____, piece in ipairs(splitAt(text, "\n")) do
        local start = 0
        do
            local ____end = (string.find(piece, "\n", nil, true) or 0) - 1
            while ____end >= 0 do
                lines[#lines + 1] = __TS__StringSlice(piece, start, ____end)
                start = ____end + 1
                ____end = (string.find(
                    piece,
                    "\n",
                    math.max(start + 1, 1),
                    true
                ) or 0) - 1
            end
        end
        lines[#lines + 1] = __TS__StringSlice(piece, start)
    end
    return lines
end
function ____exports.replaceAll(text, needle, by)
    local replaced = ""
    local start = 0
    do
        local hit = (string.find(text, needle, nil, true) or 0) - 1
        while hit >= 0 do
            replaced = replaced .. __TS__StringSlice(text, start, hit) .. by
            start = hit + #needle
            hit = (string.find(
                text,
                needle,
                math.max(start + 1, 1),
                true
            ) or 0) - 1
        end
    end
    return replaced .. __TS__StringSlice(text, start)
end
return ____exports
 end,
["elements.engine.change"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
local ____reader = require("engine.text.reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
____exports.KEEP_CURSOR = -1
function ____exports.atName(tag, splices)
    return {
        splices = __TS__ArrayConcat({{from = tag.start, to = tag.start, text = ""}}, splices),
        cursor = 1
    }
end
local function placePast(start, text)
    local lines = linesOf(text)
    local added = #lines - 1
    return {row = start.row + added, column = (added == 0 and start.column or 0) + #lines[added + 1]}
end
local function followed(place, splices)
    local offset = offsetOf(place)
    local moved = place
    do
        local index = #splices - 1
        while index >= 0 do
            do
                local splice = splices[index + 1]
                if splice.from >= offset then
                else
                    local start = placeOf(splice.from)
                    if offset < splice.to then
                        local kept = math.max(
                            0,
                            math.min(offset - splice.from, #splice.text - 1)
                        )
                        moved = placePast(
                            start,
                            __TS__StringSlice(splice.text, 0, kept)
                        )
                    else
                        local oldEnd = placeOf(splice.to)
                        local newEnd = placePast(start, splice.text)
                        local shift = moved.row == oldEnd.row and newEnd.column - oldEnd.column or 0
                        moved = {row = moved.row + newEnd.row - oldEnd.row, column = moved.column + shift}
                    end
                end
            end
            index = index - 1
        end
    end
    return moved
end
local function cursorAfter(change, place)
    if change.cursor == ____exports.KEEP_CURSOR then
        return followed(place, change.splices)
    end
    local first = change.splices[1]
    return placePast(
        placeOf(first.from),
        __TS__StringSlice(first.text, 0, change.cursor)
    )
end
local function editsOf(change)
    local edits = {}
    do
        local index = #change.splices - 1
        while index >= 0 do
            local splice = change.splices[index + 1]
            local from = placeOf(splice.from)
            local to = placeOf(splice.to)
            local old = textBetween(splice.from, splice.to)
            local garbles = splice.text ~= "" and #linesOf(old) ~= to.row - from.row + 1
            if garbles then
                error("the text holds a NUL byte", 0)
            end
            if old ~= splice.text then
                edits[#edits + 1] = {
                    from = from,
                    to = to,
                    lines = linesOf(splice.text)
                }
            end
            index = index - 1
        end
    end
    return edits
end
function ____exports.resultOf(change, place)
    return {
        edits = editsOf(change),
        cursor = cursorAfter(change, place),
        failure = ""
    }
end
function ____exports.failed(failure)
    return {edits = {}, cursor = NOWHERE, failure = failure}
end
return ____exports
 end,
["elements.engine.layout"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local endsLine, NOT_BLANK
local ____characters = require("engine.scanner.characters")
local startsLine = ____characters.startsLine
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local anyBut = ____text.anyBut
local divide = ____text.divide
local indexOfAny = ____text.indexOfAny
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
function ____exports.blanksEnd(offset)
    return findAny(NOT_BLANK, offset, END)
end
function endsLine(offset)
    return charAt(____exports.blanksEnd(offset)) == "\n"
end
NOT_BLANK = anyBut(" \t")
local indenting = {shiftwidth = 2, tabstop = 8, spaces = 1}
function ____exports.setIndenting(buffer)
    indenting = buffer
end
function ____exports.levels(count)
    return count * indenting.shiftwidth
end
function ____exports.indentation(width)
    local tabs = indenting.spaces == 1 and 0 or divide(width, indenting.tabstop)
    return string.rep(
        "\t",
        math.floor(tabs)
    ) .. string.rep(
        " ",
        math.floor(width - tabs * indenting.tabstop)
    )
end
function ____exports.indentWidth(line)
    local width = 0
    do
        local index = 0
        while index < #line and __TS__StringIncludes(
            " \t",
            __TS__StringCharAt(line, index)
        ) do
            local nextStop = (divide(width, indenting.tabstop) + 1) * indenting.tabstop
            width = __TS__StringCharAt(line, index) == "\t" and nextStop or width + 1
            index = index + 1
        end
    end
    return width
end
function ____exports.lineStart(offset)
    return offset - placeOf(offset).column
end
function ____exports.lineEnd(offset)
    return find("\n", offset, END)
end
function ____exports.pastIndent(offset)
    return startsLine(offset) and not endsLine(offset) and ____exports.blanksEnd(offset) or offset
end
function ____exports.standsAlone(from, to)
    return startsLine(from) and endsLine(to)
end
function ____exports.indentAt(offset)
    local start = ____exports.lineStart(offset)
    return ____exports.indentWidth(textBetween(
        start,
        ____exports.blanksEnd(start)
    ))
end
function ____exports.shiftText(text, columns)
    if columns == 0 then
        return text
    end
    local shifted = {}
    for ____, line in ipairs(linesOf(text)) do
        local start = indexOfAny(line, NOT_BLANK, 0)
        local stays = #shifted == 0 or start < 0
        shifted[#shifted + 1] = stays and line or ____exports.indentation(math.max(
            0,
            ____exports.indentWidth(line) + columns
        )) .. __TS__StringSlice(line, start)
    end
    return table.concat(shifted, "\n")
end
return ____exports
 end,
["emmet.engine.css.comment"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
function ____exports.toggleLineComment(first, last)
    local start = lineStart(first)
    local whole = textBetween(
        start,
        lineEnd(last)
    )
    local line = trim(whole)
    if line == "" then
        error("the line is blank", 0)
    end
    local from = start + ((string.find(whole, line, nil, true) or 0) - 1)
    local commented = #line >= 4 and __TS__StringStartsWith(line, "/*") and __TS__StringEndsWith(line, "*/")
    local inside = commented and trim(__TS__StringSlice(line, 2, #line - 2)) or line
    if matches(inside, "/\\*|\\*/") then
        error("the line holds a part of another comment", 0)
    end
    local text = commented and inside or "/* " .. line .. " */"
    return {splices = {{from = from, to = from + #line, text = text}}, cursor = 0}
end
return ____exports
 end,
["emmet.engine.text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local Map = ____lualib.Map
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
function ____exports.leading(text, pattern)
    local ____end = math.max(
        0,
        matchEnd(text, pattern)
    )
    return __TS__StringSlice(text, 0, ____end)
end
function ____exports.wordsOf(text, separator)
    if separator == nil then
        separator = " "
    end
    local words = {}
    for ____, word in ipairs(splitAt(text, separator)) do
        if word ~= "" then
            words[#words + 1] = word
        end
    end
    return words
end
function ____exports.mapOf(____pairs)
    local map = {}
    for ____, pair in ipairs(____pairs) do
        map[pair[1]] = pair[2]
    end
    return map
end
return ____exports
 end,
["emmet.engine.css.context"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local LONGEST_COMMENT = 2000
local function isInComment(offset)
    local before = textBetween(
        math.max(0, offset - LONGEST_COMMENT),
        offset
    )
    local opener = lastIndexOf(before, "/*")
    local apart = opener == 0 or opener > 0 and matches(
        __TS__StringCharAt(before, opener - 1),
        "[ \t\n;{}>]"
    )
    if apart and not __TS__StringIncludes(
        __TS__StringSlice(before, opener),
        "*/"
    ) then
        return true
    end
    return matches(
        textBetween(
            lineStart(offset),
            offset
        ),
        "%(^|[ \t;])//"
    )
end
function ____exports.checkDeclarationFits(from, to)
    if isInComment(from) then
        error("the cursor is in a comment", 0)
    end
    if matches(
        textBetween(
            to,
            lineEnd(to)
        ),
        "^%([^;{}<]*[^;{}<#@])?\\{"
    ) then
        error("the cursor is in a selector", 0)
    end
end
function ____exports.propertyBefore(offset)
    local line = textBetween(
        lineStart(offset),
        offset
    )
    local earlier = leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
    local declaration = __TS__StringSlice(line, #earlier)
    return matches(declaration, "^[-a-z]+ *:") and leading(declaration, "^[-a-z]+") or ""
end
return ____exports
 end,
["engine.scanner.frames"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
function ____exports.markupOf(frame)
    return frame.kind == "tag" and frame.markup or frame
end
local function firstCharacters(delimiters)
    local characters = ""
    for ____, delimiter in ipairs(delimiters) do
        local first = string.sub(delimiter.open, 1, 1)
        if not __TS__StringIncludes(characters, first) then
            characters = characters .. first
        end
    end
    return characters
end
function ____exports.stopsOf(language)
    return {
        inText = firstCharacters(language.inText),
        inTag = firstCharacters(language.inTag),
        inValue = firstCharacters(language.inValue)
    }
end
return ____exports
 end,
["engine.text.deadline"] = function(...) 
local ____exports = {}
local ____buffer = require("host.buffer")
local millisecondsSince = ____buffer.millisecondsSince
local now = ____buffer.now
function ____exports.deadlineIn(milliseconds)
    return {
        started = now(),
        allowed = milliseconds
    }
end
function ____exports.checkDeadline(deadline)
    if deadline.allowed > 0 and millisecondsSince(deadline.started) >= deadline.allowed then
        error("the search timed out", 0)
    end
end
return ____exports
 end,
["engine.scanner.scan"] = function(...) 
local ____exports = {}
local ____ascending = require("engine.text.ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____reader = require("engine.text.reader")
local END = ____reader.END
local ____frames = require("engine.scanner.frames")
local stopsOf = ____frames.stopsOf
local ____nesting = require("engine.scanner.nesting")
local NO_TAG = ____nesting.NO_TAG
local newNest = ____nesting.newNest
function ____exports.newScan(targets, deadline)
    return {
        deadline = deadline,
        targets = ascendingOf(targets),
        frames = {},
        tags = {},
        sought = {},
        tagsByStart = {},
        codeEnds = {},
        nests = 0,
        skipPatterns = {},
        skipPause = 0,
        skipWait = 0
    }
end
function ____exports.tagAt(scan, start)
    return scan.tagsByStart[start] or NO_TAG
end
function ____exports.nextTarget(scan, from)
    local index = floorIndex(scan.targets, from - 1) + 1
    return scan.targets.values[index + 1] or END
end
function ____exports.topFrame(scan)
    return scan.frames[#scan.frames]
end
function ____exports.leave(scan, frame, ____end)
    ____pop(scan.frames)
    for ____, unclosed in ipairs(frame.kind == "markup" and frame.nest.open or ({})) do
        unclosed.reach = ____end
    end
    if frame.kind == "code" and frame.close ~= "" then
        scan.codeEnds[frame.start] = ____end
    end
    if #scan.frames == 0 then
        return
    end
    ____exports.topFrame(scan).position = frame.resume < 0 and ____end or frame.resume
end
function ____exports.enterMarkup(scan, language, range)
    scan.nests = scan.nests + 1
    local nest = newNest(scan.nests)
    local frame = {
        kind = "markup",
        language = language,
        realm = #scan.frames == 0 and "markup" or ____exports.topFrame(scan).realm,
        position = range.from,
        limit = range.to,
        resume = -1,
        stops = stopsOf(language),
        nest = nest,
        controls = language.controlPrefix == "" and nest or newNest(-scan.nests),
        single = false,
        start = range.from,
        verbatimEnd = 0,
        hasEnder = {}
    }
    local ____scan_frames_0 = scan.frames
    ____scan_frames_0[#____scan_frames_0 + 1] = frame
    return frame
end
function ____exports.enterElement(scan, outer, from)
    ____exports.enterMarkup(scan, outer.language, {from = from, to = outer.limit}).single = true
end
function ____exports.enterCode(scan, language, syntax, from)
    local outermost = #scan.frames == 0
    local frame = {
        kind = "code",
        language = language,
        realm = outermost and "markup" or ____exports.topFrame(scan).realm,
        position = from,
        limit = outermost and END or ____exports.topFrame(scan).limit,
        resume = -1,
        syntax = syntax,
        close = "",
        start = from,
        depth = 0,
        afterValue = false,
        steers = false
    }
    local ____scan_frames_1 = scan.frames
    ____scan_frames_1[#____scan_frames_1 + 1] = frame
    return frame
end
function ____exports.passMarkup(scan, language, realm, range)
    if ____exports.nextTarget(scan, range.from) >= range.to then
        return
    end
    local resume = ____exports.topFrame(scan).position
    local frame = ____exports.enterMarkup(scan, language, range)
    frame.resume = resume
    if frame.realm ~= "comment" then
        frame.realm = realm
    end
end
function ____exports.passCode(scan, language, syntax, range)
    if ____exports.nextTarget(scan, range.from) >= range.to then
        return
    end
    local resume = ____exports.topFrame(scan).position
    local frame = ____exports.enterCode(scan, language, syntax, range.from)
    frame.limit = range.to
    frame.resume = resume
end
function ____exports.enterExpression(scan, delimiter, start)
    local outer = ____exports.topFrame(scan)
    if scan.codeEnds[start] ~= nil then
        outer.position = scan.codeEnds[start] or END
        return
    end
    local code = ____exports.enterCode(scan, outer.language, delimiter.syntax, outer.position)
    code.start = start
    code.close = delimiter.close
    code.steers = delimiter.steers
end
return ____exports
 end,
["engine.languages.blocks"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
____exports.NO_BLOCKS = {
    noise = "",
    open = "",
    fork = "",
    ["end"] = "",
    custom = "",
    comment = "",
    verbatim = ""
}
local WORD = "%([$.:>@0-9A-Za-z_])@1<!"
____exports.STRINGS = "\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*\"|'[^'\\\\]*%(\\\\.[^'\\\\]*)*'"
local PARENTHESES = "[ \t\n]*\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"
____exports.BRACE_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {noise = ____exports.STRINGS .. "|/\\*.{-}\\*/|//[^\n%]*", open = "\\{", fork = "\\}[ \t\n']*else[^{};]*\\{", ["end"] = "\\}"})
____exports.PHP_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {noise = ____exports.STRINGS .. "|/\\*.{-}\\*/|%(//|#)[^\n]*", open = "\\{|" .. WORD .. "%(if|for|foreach|while|switch)" .. PARENTHESES .. "[ \t\n]*:", fork = ____exports.BRACE_BLOCKS.fork .. "|" .. WORD .. "%(else|default|else *if" .. PARENTHESES .. "|case[ '\"][^:;]*)[ \t\n]*:", ["end"] = "\\}|" .. WORD .. "end%(if|for|foreach|while|switch)\\W"})
____exports.BLADE_BLOCKS = __TS__ObjectAssign({}, ____exports.PHP_BLOCKS, {
    open = ____exports.PHP_BLOCKS.open .. "|^\\@%(if|hasSection|sectionMissing|empty) *\\(",
    fork = ____exports.PHP_BLOCKS.fork .. "|^\\@%(else\\w*|empty$|case|default)",
    ["end"] = ____exports.PHP_BLOCKS["end"] .. "|^\\@end%(section|php|verbatim)@!\\w+$",
    custom = "^\\@%(section|php|end)@!\\w+",
    verbatim = "^\\@verbatim$"
})
local RUBY_START = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
____exports.RUBY_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {noise = ____exports.STRINGS .. "|#[^\n]*", open = "\\{|" .. RUBY_START .. "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" .. WORD .. "do%([:0-9A-Za-z_])@!", fork = WORD .. "%(else|elsif|when|rescue)%(\\w)@!%( +if )?", ["end"] = "\\}|" .. WORD .. "end%([:0-9A-Za-z_])@!"})
____exports.ELIXIR_BLOCKS = __TS__ObjectAssign({}, ____exports.RUBY_BLOCKS, {open = WORD .. "%(do|fn)%([:0-9A-Za-z_])@!", fork = WORD .. "else%([:0-9A-Za-z_])@!|-\\> *\\%\\>$", ["end"] = WORD .. "end%([:0-9A-Za-z_])@!"})
____exports.JINJA_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {
    open = "^\\W*%(if\\w*|unless|for|case|switch)\\W",
    fork = "^\\W*%(else|elif|else?if|when|empty)\\W",
    ["end"] = "^\\W*end%(if\\w*|unless|for|case|switch)\\W",
    comment = "^\\W*comment\\W",
    verbatim = "^\\W*%(raw|verbatim)\\W"
})
____exports.SMARTY_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = "^\\{%(if|foreach|for|section|while)\\W", fork = "^\\{%(foreach|for|section)?else", ["end"] = "^\\{/%(if|foreach|for|section|while)\\W"})
____exports.GO_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W", fork = "^\\{\\{[- \t\n]*else\\W", ["end"] = "^\\{\\{[- \t\n]*end\\W"})
____exports.MUSTACHE_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = "^\\{+\\~? *%(#|\\^\\w)", fork = "^\\{+\\~? *%(else\\W|\\^\\W|:)", ["end"] = "^\\{+\\~? */"})
____exports.JSP_BLOCKS = __TS__ObjectAssign({}, ____exports.BRACE_BLOCKS, {open = ____exports.BRACE_BLOCKS.open .. "|^\\<c:choose\\W", fork = ____exports.BRACE_BLOCKS.fork .. "|^\\<c:%(when|otherwise)\\W", ["end"] = ____exports.BRACE_BLOCKS["end"] .. "|^\\</c:choose\\W"})
____exports.GUESSED_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = ____exports.JINJA_BLOCKS.open .. "|" .. ____exports.GO_BLOCKS.open .. "|^\\{\\{#", fork = ____exports.JINJA_BLOCKS.fork, comment = "^\\{\\%-? *comment\\W", ["end"] = ____exports.JINJA_BLOCKS["end"] .. "|" .. ____exports.GO_BLOCKS["end"] .. "|^\\{\\{/\\w"})
return ____exports
 end,
["engine.languages.syntaxes"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____blocks = require("engine.languages.blocks")
local STRINGS = ____blocks.STRINGS
____exports.PLAIN_CODE = {
    quotes = "\"'`",
    escapes = true,
    multilineStrings = false,
    lineComments = {},
    heredocs = false,
    javascript = false,
    elements = false,
    inert = ""
}
local LONG_STRINGS = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {quotes = "\"'", multilineStrings = true})
____exports.LIQUID = __TS__ObjectAssign({}, LONG_STRINGS, {escapes = false})
____exports.DECLARATION = __TS__ObjectAssign({}, ____exports.LIQUID, {elements = true})
____exports.PHP = __TS__ObjectAssign({}, LONG_STRINGS, {lineComments = {"//", "#"}, heredocs = true, inert = "^%(%([^\"'/#?<]+|" .. STRINGS .. "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*"})
____exports.CSHARP = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {lineComments = {"//"}, elements = true})
____exports.JAVASCRIPT = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {lineComments = {"//"}, javascript = true})
____exports.JSX = __TS__ObjectAssign({}, ____exports.JAVASCRIPT, {elements = true})
return ____exports
 end,
["engine.languages.table"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____tag_2Dtext = require("engine.text.tag-text")
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local bracesPattern = ____tag_2Dtext.bracesPattern
local ____blocks = require("engine.languages.blocks")
local BLADE_BLOCKS = ____blocks.BLADE_BLOCKS
local BRACE_BLOCKS = ____blocks.BRACE_BLOCKS
local ELIXIR_BLOCKS = ____blocks.ELIXIR_BLOCKS
local GO_BLOCKS = ____blocks.GO_BLOCKS
local GUESSED_BLOCKS = ____blocks.GUESSED_BLOCKS
local JINJA_BLOCKS = ____blocks.JINJA_BLOCKS
local JSP_BLOCKS = ____blocks.JSP_BLOCKS
local MUSTACHE_BLOCKS = ____blocks.MUSTACHE_BLOCKS
local NO_BLOCKS = ____blocks.NO_BLOCKS
local PHP_BLOCKS = ____blocks.PHP_BLOCKS
local RUBY_BLOCKS = ____blocks.RUBY_BLOCKS
local SMARTY_BLOCKS = ____blocks.SMARTY_BLOCKS
local ____syntaxes = require("engine.languages.syntaxes")
local CSHARP = ____syntaxes.CSHARP
local DECLARATION = ____syntaxes.DECLARATION
local JAVASCRIPT = ____syntaxes.JAVASCRIPT
local JSX = ____syntaxes.JSX
local LIQUID = ____syntaxes.LIQUID
local PHP = ____syntaxes.PHP
local PLAIN_CODE = ____syntaxes.PLAIN_CODE
function ____exports.span(kind, open, close, syntax)
    if syntax == nil then
        syntax = PLAIN_CODE
    end
    return {
        kind = kind,
        open = open,
        close = close,
        syntax = syntax,
        steers = false,
        startsLine = false
    }
end
local function statement(kind, open, close, syntax)
    if syntax == nil then
        syntax = PLAIN_CODE
    end
    return __TS__ObjectAssign(
        {},
        ____exports.span(kind, open, close, syntax),
        {steers = true}
    )
end
local XML_COMMENTS = {
    ____exports.span("comment", "<!--", "-->"),
    ____exports.span("comment", "<![CDATA[", "]]>")
}
local HTML_COMMENTS = __TS__ArrayConcat(
    {
        ____exports.span("literal", "<!-->", ""),
        ____exports.span("literal", "<!--->", "")
    },
    XML_COMMENTS
)
local STRAY_CODE = {
    ____exports.span("comment", "<?php", "?>"),
    ____exports.span("comment", "<?=", "?>"),
    ____exports.span("comment", "<%", "%>"),
    ____exports.span("match", "<#", "^\\<# .{-}#\\>")
}
local GUESSED_CODE = {
    ____exports.span("match", "{#", "^\\{#[- \n].{-}#\\}"),
    ____exports.span("match", "{{", "^\\{\\{%(-? ?/\\*.{-}\\*/ ?-?|!?--.{-}--)\\}\\}"),
    statement("match", "{%", "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
    statement("match", "{{", "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}")
}
local PHP_PRINTS = "%(^|\\W)%(echo|printf?)\\W|\\<\\?\\="
local PHP_CODE = statement("expression", "<?", "?>", PHP)
local PERCENT_CODE = {
    ____exports.span("literal", "<%%", ""),
    ____exports.span("comment", "<%#", "%>"),
    ____exports.span("comment", "<%!--", "--%>"),
    statement("code", "<%", "%>")
}
local BRACES = {
    statement("brace", "{", ""),
    statement("brace", "}", "")
}
local JSX_BRACES = ____exports.span("expression", "{", "}", JSX)
local PLAIN_BRACES = ____exports.span("expression", "{", "}")
local MARKDOWN_CODE = {
    ____exports.span("literal", "\\\\", ""),
    ____exports.span("literal", "\\<", ""),
    ____exports.span("literal", "\\`", ""),
    ____exports.span("literal", "\\{", ""),
    ____exports.span("fence", "`", ""),
    __TS__ObjectAssign(
        {},
        ____exports.span("fence", "~~~", ""),
        {startsLine = true}
    )
}
local JINJA_CODE = {
    ____exports.span("comment", "{#", "#}"),
    statement("expression", "{%", "%}"),
    ____exports.span("expression", "{{", "}}")
}
local ASP_CODE = {
    ____exports.span("comment", "<%--", "--%>"),
    statement("code", "<%", "%>")
}
local JSP_CODE = __TS__ArrayConcat(
    ASP_CODE,
    {____exports.span("expression", "${", "}")}
)
local TAG_LIBRARY = "^\\</?\\w+:\\w%(%([^<>\"]+)@>|\"%(%([^\"$]+)@>|\\$\\{[^{}]*\\}|\\$)*\")*\\>"
local JSP_ACTIONS = __TS__ArrayConcat(
    JSP_CODE,
    {____exports.span("match", "<", TAG_LIBRARY)}
)
local RAZOR_CODE = {
    ____exports.span("literal", "@@", ""),
    ____exports.span("comment", "@*", "*@"),
    ____exports.span("expression", "@{", "}", CSHARP),
    ____exports.span("expression", "@code {", "}", CSHARP),
    ____exports.span("expression", "@code\n{", "}", CSHARP),
    ____exports.span("expression", "@functions {", "}", CSHARP),
    ____exports.span("match", "@", "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
    ____exports.span("directive", "@", ")")
}
local SVELTE_CODE = {
    statement("expression", "{#", "}", JAVASCRIPT),
    statement("expression", "{:", "}", JAVASCRIPT),
    statement("match", "{/", "^\\{/\\w+[ \n]*\\}"),
    ____exports.span("expression", "{", "}", JAVASCRIPT)
}
local BLADE_CODE = {
    PHP_CODE,
    ____exports.span("comment", "{{--", "--}}"),
    ____exports.span("code", "{{", "}}"),
    ____exports.span("code", "{!!", "!!}"),
    ____exports.span("literal", "@@", ""),
    statement("directive", "@php(", ")"),
    statement("directive", "@php (", ")"),
    ____exports.span("code", "@php ", "@endphp", PHP),
    ____exports.span("code", "@php\n", "@endphp", PHP),
    statement("directive", "@", ")")
}
local SMARTY_CODE = {
    ____exports.span("comment", "{*", "*}"),
    ____exports.span("comment", "{literal}", "{/literal}"),
    ____exports.span("literal", "{ ", ""),
    ____exports.span("literal", "{\n", ""),
    statement("expression", "{", "}")
}
local LIQUID_CODE = {
    ____exports.span("match", "{%", "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
    statement("expression", "{%", "%}", LIQUID),
    ____exports.span("expression", "{{", "}}", LIQUID)
}
local HANDLEBARS_CODE = {
    ____exports.span("literal", "\\{{", ""),
    ____exports.span("comment", "{{!--", "--}}"),
    ____exports.span("comment", "{{~!--", "--~}}"),
    ____exports.span("comment", "{{!", "}}"),
    statement("expression", "{{", "}}")
}
local GO_CODE = {
    ____exports.span("comment", "{{/*", "*/"),
    ____exports.span("comment", "{{- /*", "*/"),
    statement("expression", "{{", "}}")
}
____exports.HTML = {
    name = "html",
    filetypes = {"html", "xhtml", "sgml"},
    optionalFiletypes = {},
    extensions = {},
    script = false,
    jsx = false,
    casts = false,
    frontMatter = false,
    foldsCase = true,
    voidNames = VOID_NAMES,
    rawNames = splitAt("script style textarea title xmp iframe noembed noframes", " "),
    omittedClosers = splitAt("li p dt dd option optgroup tr td th thead tbody tfoot rt rp", " "),
    shortPrefix = "",
    verbatimAttribute = "",
    bareCode = "",
    prints = "",
    controlPrefix = "",
    inText = __TS__ArrayConcat(
        __TS__ArrayConcat(HTML_COMMENTS, STRAY_CODE),
        GUESSED_CODE
    ),
    inTag = __TS__ArrayConcat(
        __TS__ArrayConcat(STRAY_CODE, GUESSED_CODE),
        {____exports.span(
            "match",
            "{",
            "^" .. bracesPattern(4)
        )}
    ),
    inValue = {},
    blocks = GUESSED_BLOCKS
}
local function templated(name, selectors, code, blocks)
    local filetypes = {}
    local extensions = {}
    for ____, word in ipairs(splitAt(selectors, " ")) do
        if __TS__StringStartsWith(word, ".") then
            extensions[#extensions + 1] = word
        else
            filetypes[#filetypes + 1] = word
        end
    end
    return __TS__ObjectAssign(
        {},
        ____exports.HTML,
        {
            name = name,
            filetypes = filetypes,
            extensions = extensions,
            inText = __TS__ArrayConcat(HTML_COMMENTS, code),
            inTag = code,
            inValue = code,
            blocks = blocks
        }
    )
end
local function components(name, selectors, code, blocks)
    return __TS__ObjectAssign(
        {},
        templated(name, selectors, code, blocks),
        {foldsCase = false, inValue = {}}
    )
end
local REACT = __TS__ObjectAssign(
    {},
    components("jsx", "javascriptreact typescriptreact jsx tsx", {}, NO_BLOCKS),
    {
        optionalFiletypes = {"javascript", "js"},
        script = true,
        jsx = true,
        voidNames = {},
        rawNames = {},
        omittedClosers = {},
        inText = {JSX_BRACES},
        inTag = {
            JSX_BRACES,
            ____exports.span("comment", "//", "\n"),
            ____exports.span("comment", "/*", "*/")
        }
    }
)
____exports.LANGUAGES = {
    ____exports.HTML,
    __TS__ObjectAssign(
        {},
        components("xml", "xml svg xsd xslt ant docbk xaml .xaml .axaml", {}, NO_BLOCKS),
        {
            optionalFiletypes = splitAt("docbkxml plist rss wsdl xsl", " "),
            voidNames = {},
            rawNames = {},
            omittedClosers = {},
            inText = __TS__ArrayConcat(
                XML_COMMENTS,
                {
                    ____exports.span("comment", "<?", "?>"),
                    ____exports.span("expression", "<!ENTITY", ">", DECLARATION)
                }
            )
        }
    ),
    REACT,
    __TS__ObjectAssign({}, REACT, {name = "typescript", filetypes = {}, optionalFiletypes = {"typescript", "ts"}, casts = true}),
    __TS__ObjectAssign(
        {},
        components(
            "vue",
            "vue .vue",
            {____exports.span("code", "{{", "}}", JAVASCRIPT)},
            NO_BLOCKS
        ),
        {inTag = {}, verbatimAttribute = "v-pre"}
    ),
    __TS__ObjectAssign(
        {},
        templated("svelte", "svelte .svelte", SVELTE_CODE, MUSTACHE_BLOCKS),
        {foldsCase = false}
    ),
    __TS__ObjectAssign(
        {},
        components("astro", "astro .astro", {JSX_BRACES}, NO_BLOCKS),
        {
            jsx = true,
            frontMatter = true,
            verbatimAttribute = "is:raw",
            inTag = {
                JSX_BRACES,
                ____exports.span("comment", "`", "`")
            }
        }
    ),
    __TS__ObjectAssign(
        {},
        templated("php", "php phtml", {PHP_CODE}, PHP_BLOCKS),
        {
            inTag = __TS__ArrayConcat({PHP_CODE}, ____exports.HTML.inTag),
            prints = PHP_PRINTS
        }
    ),
    __TS__ObjectAssign(
        {},
        templated("blade", "blade .blade.php", BLADE_CODE, BLADE_BLOCKS),
        {prints = PHP_PRINTS, shortPrefix = "x-slot:"}
    ),
    templated("erb", "eruby eco .eco", PERCENT_CODE, RUBY_BLOCKS),
    templated("eex", "eelixir eex leex .eex .leex", PERCENT_CODE, ELIXIR_BLOCKS),
    templated("ejs", "ejs jst .ejs .jst", PERCENT_CODE, BRACE_BLOCKS),
    templated("asp", "aspvbs aspperl aspx aspnet .aspx .ascx .master", ASP_CODE, BRACE_BLOCKS),
    templated("smarty", "smarty", SMARTY_CODE, SMARTY_BLOCKS),
    __TS__ObjectAssign(
        {},
        components(
            "heex",
            "heex surface .heex",
            __TS__ArrayConcat(PERCENT_CODE, {PLAIN_BRACES}),
            ELIXIR_BLOCKS
        ),
        {verbatimAttribute = "phx-no-curly-interpolation", inValue = PERCENT_CODE}
    ),
    templated("jinja", "jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera", JINJA_CODE, JINJA_BLOCKS),
    templated("django", "htmldjango django", JINJA_CODE, JINJA_BLOCKS),
    templated("liquid", "liquid .liquid", LIQUID_CODE, JINJA_BLOCKS),
    __TS__ObjectAssign(
        {},
        templated("handlebars", "handlebars hbs mustache glimmer .hbs .handlebars .mustache", HANDLEBARS_CODE, MUSTACHE_BLOCKS),
        {foldsCase = false}
    ),
    templated("go", "gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl", GO_CODE, GO_BLOCKS),
    __TS__ObjectAssign(
        {},
        components("templ", "templ .templ", {}, NO_BLOCKS),
        {
            inText = __TS__ArrayConcat(
                HTML_COMMENTS,
                {
                    statement("brace", "{\n", ""),
                    statement("brace", "}", ""),
                    PLAIN_BRACES,
                    ____exports.span("directive", "@", ")"),
                    __TS__ObjectAssign(
                        {},
                        ____exports.span("comment", "//", "\n"),
                        {startsLine = true}
                    ),
                    __TS__ObjectAssign(
                        {},
                        ____exports.span("comment", "/*", "*/"),
                        {startsLine = true}
                    )
                }
            ),
            inTag = {
                __TS__ObjectAssign(
                    {},
                    ____exports.span("code", "if ", "{\n"),
                    {startsLine = true}
                ),
                ____exports.span("code", "} else if ", "{\n"),
                ____exports.span("literal", "{\n", ""),
                PLAIN_BRACES
            }
        }
    ),
    __TS__ObjectAssign(
        {},
        templated("angular", "htmlangular angular", {}, NO_BLOCKS),
        {
            inText = __TS__ArrayConcat(
                __TS__ArrayConcat(
                    HTML_COMMENTS,
                    {
                        ____exports.span("expression", "{{", "}}"),
                        ____exports.span("directive", "@", ")")
                    }
                ),
                BRACES
            ),
            verbatimAttribute = "ngNonBindable"
        }
    ),
    __TS__ObjectAssign(
        {},
        templated("jsp", "jsp .jspf", JSP_CODE, JSP_BLOCKS),
        {controlPrefix = "c:", inTag = JSP_ACTIONS, inValue = JSP_ACTIONS}
    ),
    __TS__ObjectAssign(
        {},
        templated("razor", "razor cshtml .cshtml .razor", RAZOR_CODE, NO_BLOCKS),
        {
            foldsCase = false,
            inText = __TS__ArrayConcat(
                __TS__ArrayConcat(HTML_COMMENTS, RAZOR_CODE),
                BRACES
            ),
            bareCode = "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*"
        }
    ),
    __TS__ObjectAssign(
        {},
        ____exports.HTML,
        {
            name = "markdown",
            filetypes = {},
            optionalFiletypes = {"markdown", "pandoc", "rmd", "quarto"},
            inText = __TS__ArrayConcat(HTML_COMMENTS, MARKDOWN_CODE)
        }
    ),
    __TS__ObjectAssign(
        {},
        REACT,
        {
            name = "mdx",
            filetypes = {"mdx"},
            extensions = {".mdx"},
            optionalFiletypes = {},
            script = false,
            inText = __TS__ArrayConcat(
                __TS__ArrayConcat(HTML_COMMENTS, MARKDOWN_CODE),
                {JSX_BRACES}
            )
        }
    )
}
____exports.QUOTED_MARKUP = __TS__ObjectAssign(
    {},
    ____exports.HTML,
    {
        name = "quoted",
        inText = __TS__ArrayConcat(
            HTML_COMMENTS,
            {____exports.span("expression", "${", "}", JSX)}
        ),
        inTag = {
            ____exports.span("expression", "${", "}", JSX),
            PLAIN_BRACES
        },
        inValue = {____exports.span("expression", "${", "}", JSX)}
    }
)
local HOST_FILETYPES = splitAt("html xml php markdown javascript typescript", " ")
function ____exports.selectorsOf(language)
    return __TS__ArrayConcat(
        __TS__ArrayConcat({language.name}, language.filetypes),
        language.optionalFiletypes
    )
end
function ____exports.languageFor(parts)
    local host = ____exports.HTML
    for ____, part in ipairs(parts) do
        for ____, language in ipairs(____exports.LANGUAGES) do
            do
                if not __TS__ArrayIncludes(
                    ____exports.selectorsOf(language),
                    part
                ) then
                else
                    if not __TS__ArrayIncludes(HOST_FILETYPES, part) then
                        return language
                    end
                    if part ~= "html" then
                        host = language
                    end
                    break
                end
            end
        end
    end
    return host
end
return ____exports
 end,
["engine.scanner.blocks"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local replaceMatches = ____text.replaceMatches
local splitAt = ____text.splitAt
local ____reader = require("engine.text.reader")
local find = ____reader.find
local textBetween = ____reader.textBetween
local ____nesting = require("engine.scanner.nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
local LONGEST_STATEMENT = 8000
function ____exports.steer(nest, code, blocks)
    if blocks.open == "" or not matches(code, blocks.fork .. "|" .. blocks["end"] .. "|" .. blocks.open) then
        return false
    end
    local marked = blocks.noise == "" and code or replaceMatches(code, blocks.noise, "'")
    marked = replaceMatches(marked, blocks.fork, "\fF;")
    marked = replaceMatches(marked, blocks["end"], "\fE;")
    marked = replaceMatches(marked, blocks.open, "\fO;")
    for ____, piece in ipairs(__TS__ArraySlice(
        splitAt(marked, "\f"),
        1
    )) do
        local mark = string.sub(piece, 1, 2)
        if mark == "O;" then
            beginConditional(nest)
        elseif mark == "F;" then
            forkConditional(nest)
        elseif mark == "E;" then
            endConditional(nest)
        end
    end
    return true
end
local function opensOwnBlock(markup, statement, ____end)
    local pattern = markup.language.blocks.custom
    local length = pattern == "" and -1 or matchEnd(statement, pattern)
    if length < 0 then
        return false
    end
    local ender = string.sub(statement, 1, 1) .. "end" .. __TS__StringSlice(statement, 1, length)
    if not (markup.hasEnder[ender] ~= nil) then
        markup.hasEnder[ender] = find(ender, ____end, markup.limit) < markup.limit
    end
    local ____markup_hasEnder_ender_0 = markup.hasEnder[ender]
    if ____markup_hasEnder_ender_0 == nil then
        ____markup_hasEnder_ender_0 = false
    end
    return ____markup_hasEnder_ender_0
end
function ____exports.obey(markup, start, ____end)
    if ____end - start > LONGEST_STATEMENT then
        return ____end
    end
    local statement = textBetween(start, ____end)
    local blocks = markup.language.blocks
    if blocks.comment ~= "" and matches(statement, blocks.comment) then
        return find("endcomment", ____end, markup.limit)
    end
    if blocks.verbatim ~= "" and matches(statement, blocks.verbatim) then
        local ender = matches(statement, "^\\W*raw") and "endraw" or "endverbatim"
        markup.verbatimEnd = find(ender, ____end, markup.limit)
    elseif not ____exports.steer(markup.nest, statement, blocks) and opensOwnBlock(markup, statement, ____end) then
        beginConditional(markup.nest)
    end
    return ____end
end
return ____exports
 end,
["engine.scanner.javascript"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____table = require("engine.languages.table")
local QUOTED_MARKUP = ____table.QUOTED_MARKUP
local span = ____table.span
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local TYPE_ARGUMENTS = ____tag_2Dtext.TYPE_ARGUMENTS
local isNameStart = ____tag_2Dtext.isNameStart
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local readName = ____characters.readName
local spaceStart = ____characters.spaceStart
local ____scan = require("engine.scanner.scan")
local enterExpression = ____scan.enterExpression
local leave = ____scan.leave
local passMarkup = ____scan.passMarkup
local BEFORE_A_VALUE = splitAt("await case default delete do else in new of return throw typeof void yield", " ")
local TYPE_LOOKAHEAD = 20000
function ____exports.endsInValue(from, to, before)
    local ____end = spaceStart(to, from)
    while ____end > from and charAt(____end - 1) == "!" do
        ____end = ____end - 1
    end
    if ____end == from then
        return before
    end
    local last = charAt(____end - 1)
    if last == "+" or last == "-" then
        return charAt(____end - 2) == last
    end
    if __TS__StringIncludes(" \t\n({[}<>=,;:?&|*/%^~", last) then
        return false
    end
    local start = ____end
    while start > from and ____end - start < 8 and __TS__StringIncludes(
        WORD_CHARACTERS,
        charAt(start - 1)
    ) do
        start = start - 1
    end
    return not __TS__ArrayIncludes(
        BEFORE_A_VALUE,
        textBetween(start, ____end)
    ) or charAt(start - 1) == "."
end
function ____exports.skipRegExp(start, limit)
    local inClass = false
    local position = start + 1
    while position < limit do
        local hit = findAny(
            cachedSet("/[]\\\n"),
            position,
            limit
        )
        local character = hit < limit and charAt(hit) or "\n"
        if character == "\n" then
            break
        end
        if character == "/" and not inClass then
            return hit + 1
        end
        if character == "[" or character == "]" then
            inClass = character == "["
        end
        position = hit + (character == "\\" and 2 or 1)
    end
    return start + 1
end
function ____exports.startsElement(language, start, limit)
    local first = charAt(start + 1)
    if first == ">" then
        return language.jsx
    end
    if not isNameStart(first) then
        return false
    end
    local name = readName(start + 1, limit)
    local nameEnd = start + 1 + #name
    if __TS__StringIncludes(name, ",") or __TS__StringIncludes(name, "[") or name == "const" then
        return false
    end
    local next = findAny(NOT_SPACE, nameEnd, limit)
    local ahead = textBetween(next, next + 200)
    if matches(ahead, "^%([,=|]|extends[ \t\n]+[^ =>/]|\\>[ \t\n]*\\([^<{]*\\)[^<{]*\\=\\>)") then
        return false
    end
    if not language.casts and not matches(ahead, "^\\>[ \t\n]*\\(") then
        return true
    end
    local reach = math.min(limit, start + TYPE_LOOKAHEAD)
    return find("</" .. name, nameEnd, reach) < reach or matches(ahead, "^[^<>]*/\\>")
end
function ____exports.skipTypeArguments(start)
    return start + math.max(
        0,
        matchEnd(
            textBetween(start, start + 2000),
            "^" .. TYPE_ARGUMENTS
        )
    )
end
function ____exports.stepInTemplateLiteral(scan, frame)
    local hit = findAny(
        cachedSet("`\\$"),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or "`"
    if character == "`" then
        leave(scan, frame, hit + 1)
        passMarkup(scan, QUOTED_MARKUP, "string", {from = frame.start, to = hit})
    elseif character == "$" and charAt(hit + 1) == "{" then
        frame.position = hit + 2
        enterExpression(
            scan,
            span("expression", "${", "}", frame.syntax),
            hit
        )
    else
        frame.position = hit + (character == "$" and 1 or 2)
    end
end
return ____exports
 end,
["engine.scanner.skip-pattern"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____tag_2Dtext = require("engine.text.tag-text")
local SPACES = ____tag_2Dtext.SPACES
local DEPTH = 6
local BARE_CODE = "[^{}<\"'`/]*"
local STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
local TEMPLATE_LITERAL = "`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`"
local function but(characters)
    return "[^" .. table.concat(
        splitAt(characters, "\\"),
        "\\\\"
    ) .. "]"
end
local function inertCode(delimiters)
    local alternatives = ""
    for ____, delimiter in ipairs(delimiters) do
        do
            local braces = #delimiter.open
            if delimiter.steers or delimiter.open ~= string.rep(
                "{",
                math.floor(braces)
            ) then
            else
                local hidden = STRINGS
                if delimiter.kind == "expression" then
                    hidden = hidden .. "|\\{" .. BARE_CODE .. "%(%(" .. STRINGS .. ")" .. BARE_CODE .. ")*\\}"
                    if delimiter.syntax.javascript then
                        hidden = hidden .. "|" .. TEMPLATE_LITERAL .. "|/\\*[^*]*\\*/"
                    end
                end
                local start = delimiter.syntax.elements and "" or "[ 0-9A-Za-z_]"
                local code = start .. BARE_CODE .. "%(%(" .. hidden .. ")" .. BARE_CODE .. ")*"
                alternatives = alternatives .. "|" .. string.rep(
                    "\\{",
                    math.floor(braces)
                ) .. code .. string.rep(
                    "\\}",
                    math.floor(braces)
                )
            end
        end
    end
    return alternatives
end
local function loneStops(language, stops)
    local alternatives = ""
    do
        local index = 0
        while index < #stops do
            local stop = __TS__StringCharAt(stops, index)
            local seconds = {}
            for ____, delimiter in ipairs(language.inText) do
                if __TS__StringStartsWith(delimiter.open, stop) then
                    seconds[#seconds + 1] = string.sub(delimiter.open, 2, 2)
                end
            end
            if stop ~= "<" and #seconds > 0 and not __TS__ArrayIncludes(seconds, "") then
                alternatives = alternatives .. "|\\" .. stop .. "%(" .. but(table.concat(seconds, "")) .. ")@="
            end
            index = index + 1
        end
    end
    return alternatives
end
local function attributesPattern(language, stops)
    local bare = "[ \t\n]" .. but("<>=\"'/" .. stops.inTag) .. "*"
    local quoted = "\"" .. but("\"" .. stops.inValue) .. "*\"|'" .. but("'" .. stops.inValue) .. "*'"
    local unquoted = language.jsx and "" or "|" .. but(SPACES .. "<>\"'" .. stops.inTag) .. "+%([ \t\n>])@="
    local spread = language.script and "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" or ""
    return "%(" .. bare .. "\\=%(" .. quoted .. inertCode(language.inTag) .. unquoted .. ")" .. spread .. ")*%(" .. bare .. ")?"
end
local function anyNamePattern(language)
    return language.foldsCase and "\\l+\\d?%(-\\l+)*" or "\\a\\w*%([:.-]\\w+)*"
end
local function runOf(item, text)
    return text .. "%(%(%(" .. item .. ")" .. text .. ")@>)*"
end
function ____exports.wholeElementsPattern(language, stops, textStops)
    local text = but(textStops) .. "*"
    local attributes = attributesPattern(language, stops)
    local code = inertCode(language.inText) .. loneStops(language, textStops)
    local comment = language.script and "" or "|!--[^->][^-]*%(-[^-]+)*--\\>"
    local voids = #language.voidNames == 0 and "" or "%(" .. table.concat(language.voidNames, "|") .. ")" .. attributes .. "/?\\>|"
    local notRaw = #language.rawNames == 0 and "" or "%(" .. table.concat(language.rawNames, "|") .. ")@!"
    local content = text
    do
        local level = DEPTH
        while level > 0 do
            local element = notRaw .. "(" .. anyNamePattern(language) .. ")" .. attributes .. "%(\\>" .. content .. "\\</\\" .. ____format("%d", level) .. "\\>|/\\>)"
            content = runOf("\\<%(" .. voids .. element .. comment .. ")" .. code, text)
            level = level - 1
        end
    end
    return "^" .. content
end
return ____exports
 end,
["engine.scanner.skip"] = function(...) 
local ____exports = {}
local ____buffer = require("host.buffer")
local patternKilobytes = ____buffer.patternKilobytes
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____deadline = require("engine.text.deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("engine.text.reader")
local clamp = ____reader.clamp
local textBetween = ____reader.textBetween
local ____nesting = require("engine.scanner.nesting")
local isDirectlyInBlock = ____nesting.isDirectlyInBlock
local ____scan = require("engine.scanner.scan")
local nextTarget = ____scan.nextTarget
local ____skip_2Dpattern = require("engine.scanner.skip-pattern")
local wholeElementsPattern = ____skip_2Dpattern.wholeElementsPattern
local BYTES_PER_KILOBYTE = 25
local MOST_KILOBYTES = 1300
local FIRST_CHUNK = 4096
local SHORTEST_CHUNK = 300
local LONGEST_PAUSE = 32
function ____exports.skipMatch(scan, frame, pattern)
    local start = frame.position
    local stop = clamp(math.min(
        frame.limit,
        nextTarget(scan, start)
    ))
    local affordable = math.min(
        patternKilobytes(),
        MOST_KILOBYTES
    ) * BYTES_PER_KILOBYTE
    local bytes = FIRST_CHUNK
    while stop - frame.position >= SHORTEST_CHUNK do
        checkDeadline(scan.deadline)
        bytes = math.min(bytes, affordable)
        local chunk = textBetween(
            frame.position,
            math.min(stop, frame.position + bytes)
        )
        local length = matchEnd(chunk, pattern)
        frame.position = frame.position + length
        if length * 2 <= bytes then
            break
        end
        bytes = bytes + bytes
    end
    return frame.position - start
end
function ____exports.skipWholeElements(scan, frame, stops)
    scan.skipWait = scan.skipWait - 1
    local language = frame.language
    if scan.skipWait > 0 or frame.position < frame.verbatimEnd then
        return
    end
    if language.bareCode ~= "" and isDirectlyInBlock(frame.nest) then
        return
    end
    local key = language.name .. stops
    if not (scan.skipPatterns[key] ~= nil) then
        scan.skipPatterns[key] = wholeElementsPattern(language, frame.stops, stops)
    end
    local length = ____exports.skipMatch(scan, frame, scan.skipPatterns[key] or "")
    scan.skipPause = length > 100 and 0 or math.min(scan.skipPause * 2 + 1, LONGEST_PAUSE)
    scan.skipWait = scan.skipPause
end
return ____exports
 end,
["engine.scanner.code"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local QUOTED_MARKUP = ____table.QUOTED_MARKUP
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____blocks = require("engine.scanner.blocks")
local obey = ____blocks.obey
local ____characters = require("engine.scanner.characters")
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local startsLine = ____characters.startsLine
local ____frames = require("engine.scanner.frames")
local markupOf = ____frames.markupOf
local ____javascript = require("engine.scanner.javascript")
local endsInValue = ____javascript.endsInValue
local skipRegExp = ____javascript.skipRegExp
local startsElement = ____javascript.startsElement
local ____scan = require("engine.scanner.scan")
local enterElement = ____scan.enterElement
local leave = ____scan.leave
local passMarkup = ____scan.passMarkup
local topFrame = ____scan.topFrame
local ____skip = require("engine.scanner.skip")
local skipMatch = ____skip.skipMatch
local SHORT_CODE = 60
local STRAY_CLOSER = "^\\</[-.:$0-9A-Za-z_]*\\>"
local LONGEST_CLOSER = 100
local function finishCode(scan, frame, ____end)
    leave(scan, frame, ____end)
    if not frame.steers then
        return
    end
    local markup = markupOf(topFrame(scan))
    local resume = obey(
        markup,
        frame.start,
        clamp(____end)
    )
    if resume == clamp(____end) then
        return
    end
    topFrame(scan).position = resume
    passMarkup(scan, markup.language, "comment", {from = ____end, to = resume})
end
local function readString(scan, frame, start, quote)
    local escape = frame.syntax.escapes and "\\" or ""
    local stops = cachedSet(quote .. escape .. (frame.syntax.multilineStrings and "" or "\n"))
    local close = findAny(stops, start + 1, frame.limit)
    while close < frame.limit and charAt(close) == "\\" do
        close = findAny(stops, close + 2, frame.limit)
    end
    local closed = close < frame.limit and charAt(close) == quote
    frame.position = (closed and close or start) + 1
    if not closed then
        return
    end
    frame.afterValue = true
    passMarkup(scan, HTML, "string", {from = start + 1, to = close})
end
local function readComment(scan, frame, start)
    local language = frame.language.jsx and frame.language or QUOTED_MARKUP
    local opener = textBetween(start, start + 2)
    if opener == "/*" then
        local close = find("*/", start + 2, frame.limit)
        frame.position = close + 2
        passMarkup(scan, language, "comment", {from = start + 2, to = close})
        return true
    end
    for ____, marker in ipairs(frame.syntax.lineComments) do
        do
            if not __TS__StringStartsWith(opener, marker) then
            else
                local ____end = find("\n", start, frame.limit)
                if frame.close == "?>" then
                    ____end = find("?>", start, ____end)
                end
                frame.position = ____end
                passMarkup(scan, language, "comment", {from = start + #marker, to = ____end})
                return true
            end
        end
    end
    return false
end
local function readHeredoc(scan, frame, start)
    local labelStart = __TS__StringIncludes(
        " \"'",
        charAt(start + 3)
    ) and start + 4 or start + 3
    local labelEnd = findAny(NOT_WORD, labelStart, frame.limit)
    local label = textBetween(labelStart, labelEnd)
    frame.position = start + 3
    if label == "" then
        return
    end
    local close = find(label, labelEnd, frame.limit)
    while close < frame.limit do
        if startsLine(close) and not __TS__StringIncludes(
            WORD_CHARACTERS,
            charAt(close + #label)
        ) then
            break
        end
        close = find(label, close + 1, frame.limit)
    end
    frame.position = close + #label
    passMarkup(scan, HTML, "string", {from = labelEnd + 1, to = close})
end
local function readOperator(scan, frame, start, character)
    local syntax = frame.syntax
    local afterValue = frame.afterValue
    frame.position = start + 1
    frame.afterValue = false
    if character == "/" and syntax.javascript and not afterValue then
        frame.position = skipRegExp(start, frame.limit)
        frame.afterValue = frame.position > start + 1
    elseif character ~= "<" then
        return
    elseif syntax.heredocs and hasAt(start, "<<<") then
        readHeredoc(scan, frame, start)
    elseif syntax.elements and matches(
        textBetween(start, start + LONGEST_CLOSER),
        STRAY_CLOSER
    ) then
        enterElement(scan, frame, start)
    elseif charAt(start + 1) == "<" or charAt(start + 1) == "/" then
        frame.position = start + 2
    elseif syntax.elements and (not afterValue or startsLine(start)) then
        if startsElement(frame.language, start, frame.limit) then
            enterElement(scan, frame, start)
        end
    end
end
local function stopsInCode(frame)
    local syntax = frame.syntax
    local closer = string.sub(frame.close, 1, 1)
    local opener = closer == "}" and "{" or (closer == ")" and "(" or "")
    local comments = table.concat(syntax.lineComments, "")
    return syntax.quotes .. comments .. opener .. closer .. ((syntax.elements or syntax.heredocs) and "<" or "")
end
function ____exports.stepInCode(scan, frame)
    local syntax = frame.syntax
    if syntax.inert ~= "" and frame.position - frame.start > SHORT_CODE then
        skipMatch(scan, frame, syntax.inert)
    end
    local hit = findAny(
        cachedSet(stopsInCode(frame)),
        frame.position,
        frame.limit
    )
    if hit >= frame.limit then
        finishCode(scan, frame, frame.limit)
        return
    end
    local character = charAt(hit)
    if frame.depth == 0 and __TS__StringStartsWith(frame.close, character) and hasAt(hit, frame.close) then
        finishCode(scan, frame, hit + #frame.close)
    elseif character == "`" and syntax.javascript then
        frame.afterValue = true
        local ____scan_frames_0 = scan.frames
        ____scan_frames_0[#____scan_frames_0 + 1] = __TS__ObjectAssign({}, frame, {kind = "template", position = hit + 1, resume = -1, start = hit + 1})
    elseif __TS__StringIncludes(syntax.quotes, character) then
        readString(scan, frame, hit, character)
    elseif __TS__StringIncludes("{}()", character) then
        frame.depth = math.max(
            0,
            frame.depth + (__TS__StringIncludes("{(", character) and 1 or -1)
        )
        frame.afterValue = character == ")"
        frame.position = hit + 1
    else
        frame.afterValue = endsInValue(frame.position, hit, frame.afterValue)
        if not readComment(scan, frame, hit) then
            readOperator(scan, frame, hit, character)
        end
    end
end
return ____exports
 end,
["engine.scanner.delimiters"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("host.text")
local anyBut = ____text.anyBut
local lowerAscii = ____text.lowerAscii
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local ____language = require("engine.languages.language")
local LONGEST_OPENER = ____language.LONGEST_OPENER
local ____syntaxes = require("engine.languages.syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____blocks = require("engine.scanner.blocks")
local obey = ____blocks.obey
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local startsLine = ____characters.startsLine
local ____frames = require("engine.scanner.frames")
local markupOf = ____frames.markupOf
local ____nesting = require("engine.scanner.nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
local ____scan = require("engine.scanner.scan")
local enterExpression = ____scan.enterExpression
local passCode = ____scan.passCode
local passMarkup = ____scan.passMarkup
local NOT_DIRECTIVE_NAME = anyBut(WORD_CHARACTERS .. ".")
local KEYWORD = "^\\@%(if|else\\w*|unless|isset|for\\w*|while|switch|case|can\\w*|using|include\\w*|defer|php|lock)$"
local LONGEST_MATCH = 2000
local function readMatch(scan, frame, delimiter, start)
    local ahead = textBetween(
        start,
        math.min(start + LONGEST_MATCH, frame.limit)
    )
    local length = matchEnd(ahead, delimiter.close)
    if length < 0 then
        return false
    end
    frame.position = delimiter.steers and obey(
        markupOf(frame),
        start,
        start + length
    ) or start + length
    passMarkup(scan, HTML, "text", {from = start + 1, to = frame.position})
    return true
end
local function readDirective(scan, frame, delimiter, start)
    local nameEnd = findAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
    local spaced = charAt(nameEnd) == " " and matches(
        textBetween(start, nameEnd),
        KEYWORD
    )
    local bracket = spaced and nameEnd + 1 or nameEnd
    if bracket < frame.limit and charAt(bracket) == "(" then
        frame.position = bracket + 1
        enterExpression(scan, delimiter, start)
    else
        frame.position = delimiter.steers and obey(
            markupOf(frame),
            start,
            nameEnd
        ) or nameEnd
    end
end
local function readBrace(frame, start)
    local nest = markupOf(frame).nest
    frame.position = start + 1
    if charAt(start) == "{" then
        beginConditional(nest)
        return
    end
    local next = findAny(NOT_SPACE, start + 1, frame.limit)
    if matches(
        textBetween(next, next + 9),
        "^\\@?else\\W|^\\@%(empty|case|default)\\W"
    ) then
        forkConditional(nest)
        frame.position = find("{", next, frame.limit) + 1
    else
        endConditional(nest)
    end
end
local function readFence(scan, frame, start)
    local others = anyBut(charAt(start))
    local from = findAny(others, start, frame.limit)
    local run = textBetween(start, from)
    local lineEnd = find("\n", from, frame.limit)
    local fenced = #run >= 3 and startsLine(start) and find(run, from, lineEnd) == lineEnd
    local limit = fenced and frame.limit or find("\n\n", from, frame.limit)
    local close = find(run, from, limit)
    local ____end = findAny(others, close, limit)
    while true do
        local ____temp_1 = close < limit
        if ____temp_1 then
            local ____fenced_0
            if fenced then
                ____fenced_0 = not startsLine(close)
            else
                ____fenced_0 = ____end - close ~= #run
            end
            ____temp_1 = ____fenced_0
        end
        if not ____temp_1 then
            break
        end
        close = find(run, ____end, limit)
        ____end = findAny(others, close, limit)
    end
    if not fenced then
        frame.position = close < limit and ____end or from
        if close < limit then
            passMarkup(scan, HTML, "text", {from = from, to = close})
        end
        return
    end
    local info = findAny(NOT_SPACE, from, lineEnd)
    local named = textBetween(
        info,
        findAny(NOT_WORD, info, lineEnd)
    )
    local language = languageFor({lowerAscii(named)})
    frame.position = ____end
    if language.script then
        passCode(scan, language, JSX, {from = lineEnd, to = close})
    else
        passMarkup(scan, language, "text", {from = lineEnd, to = close})
    end
end
local function readDelimited(scan, frame, delimiter, start)
    local kind = delimiter.kind
    local from = start + #delimiter.open
    if kind == "comment" or kind == "code" then
        local close = find(delimiter.close, from, frame.limit)
        local ____end = close + #delimiter.close
        frame.position = ____end
        if kind == "comment" then
            passMarkup(scan, frame.language, "comment", {from = from, to = close})
        else
            passCode(scan, frame.language, delimiter.syntax, {from = from, to = close})
            if delimiter.steers then
                obey(
                    markupOf(frame),
                    start,
                    clamp(____end)
                )
            end
        end
    elseif kind == "expression" then
        frame.position = from
        enterExpression(scan, delimiter, start)
    elseif kind == "directive" then
        readDirective(scan, frame, delimiter, start)
    elseif kind == "brace" then
        readBrace(frame, start)
    elseif kind == "fence" then
        readFence(scan, frame, start)
    else
        frame.position = from
    end
end
function ____exports.readDelimiter(scan, frame, start)
    local language = frame.language
    local inTag = frame.kind == "tag" and frame.quote ~= "" and language.inValue or language.inTag
    local ahead = textBetween(
        start,
        math.min(start + LONGEST_OPENER, frame.limit)
    )
    for ____, delimiter in ipairs(frame.kind == "tag" and inTag or language.inText) do
        do
            if not __TS__StringStartsWith(ahead, delimiter.open) then
            else
                if delimiter.startsLine and not startsLine(start) then
                else
                    if start < markupOf(frame).verbatimEnd and not __TS__StringStartsWith(ahead, "<") then
                    else
                        local __continue28
                        if delimiter.kind ~= "match" then
                            readDelimited(scan, frame, delimiter, start)
                        elseif not readMatch(scan, frame, delimiter, start) then
                            __continue28 = true
                        end
                        if not __continue28 then
                            return true
                        end
                    end
                end
            end
        end
    end
    return false
end
return ____exports
 end,
["engine.scanner.tag"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local ____syntaxes = require("engine.languages.syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local SPACES = ____tag_2Dtext.SPACES
local isNameStart = ____tag_2Dtext.isNameStart
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local wholeTag = ____tag_2Dtext.wholeTag
local ____blocks = require("engine.scanner.blocks")
local steer = ____blocks.steer
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local cachedSet = ____characters.cachedSet
local nameKey = ____characters.nameKey
local readName = ____characters.readName
local ____delimiters = require("engine.scanner.delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____frames = require("engine.scanner.frames")
local markupOf = ____frames.markupOf
local ____javascript = require("engine.scanner.javascript")
local skipTypeArguments = ____javascript.skipTypeArguments
local ____nesting = require("engine.scanner.nesting")
local NO_TAG = ____nesting.NO_TAG
local addTag = ____nesting.addTag
local addVoidTag = ____nesting.addVoidTag
local ____scan = require("engine.scanner.scan")
local enterElement = ____scan.enterElement
local leave = ____scan.leave
local nextTarget = ____scan.nextTarget
local passCode = ____scan.passCode
local passMarkup = ____scan.passMarkup
local topFrame = ____scan.topFrame
local LONGEST_CUT_TAG = 2000
local HOLDS_MARKUP = "type\\=[^ ]*%(html|te?mpl|handlebars|xml)"
local function findRawEnd(markup, key, from)
    local close = find("</", from, markup.limit)
    while close < markup.limit do
        local nameEnd = close + 2 + #key
        local name = nameKey(
            textBetween(close + 2, nameEnd),
            markup.language
        )
        if name == key and __TS__StringIncludes(
            NAME_ENDERS,
            charAt(nameEnd)
        ) then
            break
        end
        close = find("</", close + 2, markup.limit)
    end
    return close
end
local function passRawText(scan, markup, tag)
    local close = findRawEnd(markup, tag.key, tag["end"])
    local attributes = textBetween(
        tag.nameEnd,
        math.min(tag["end"], tag.nameEnd + 500)
    )
    markup.position = close
    if tag.key == "script" and not matches(
        lowerAscii(attributes),
        HOLDS_MARKUP
    ) then
        passCode(
            scan,
            languageFor({"jsx"}),
            JSX,
            {from = tag["end"], to = close}
        )
    else
        passMarkup(scan, markup.language, "text", {from = tag["end"], to = close})
    end
end
local function finishTag(scan, tag, ____end, selfClosing)
    local markup = markupOf(topFrame(scan))
    local language = markup.language
    tag["end"] = ____end
    markup.position = ____end
    if tag.kind == "open" and selfClosing then
        tag.kind = "empty"
    end
    local ____scan_tags_0 = scan.tags
    ____scan_tags_0[#____scan_tags_0 + 1] = tag
    scan.tagsByStart[tag.start] = tag
    if nextTarget(scan, tag.start) < ____end then
        local ____scan_sought_1 = scan.sought
        ____scan_sought_1[#____scan_sought_1 + 1] = tag
    end
    if language.controlPrefix ~= "" and __TS__StringStartsWith(tag.key, language.controlPrefix) then
        addTag(markup.controls, tag)
        steer(
            markup.nest,
            textBetween(tag.start, tag.nameEnd + 1),
            language.blocks
        )
    elseif tag.kind == "open" and __TS__ArrayIncludes(language.voidNames, tag.key) then
        addVoidTag(markup.nest, tag)
    else
        addTag(markup.nest, tag)
        if tag.kind ~= "open" then
            return
        end
        local verbatim = language.verbatimAttribute
        if __TS__ArrayIncludes(language.rawNames, tag.key) then
            passRawText(scan, markup, tag)
        elseif verbatim ~= "" and find(verbatim, tag.nameEnd, ____end) < ____end then
            markup.verbatimEnd = findRawEnd(markup, tag.key, ____end)
        end
    end
end
local function leaveUnfinished(scan, frame, resume)
    local tag = frame.tag
    leave(scan, frame, resume)
    local cutOff = frame.quote ~= "" or resume >= frame.limit
    if frame.realm ~= "string" or tag.kind ~= "open" or not cutOff then
        return
    end
    local text = wholeTag(textBetween(tag.start, tag.start + LONGEST_CUT_TAG))
    if tag.nameEnd < frame.limit or text ~= "" then
        finishTag(
            scan,
            tag,
            frame.limit,
            isSelfClosing(text)
        )
    end
end
function ____exports.readTag(scan, markup, start)
    local language = markup.language
    local ahead = textBetween(start + 1, start + 3)
    local closing = __TS__StringStartsWith(ahead, "/")
    local first = __TS__StringCharAt(ahead, closing and 1 or 0)
    if not isNameStart(first) and not (language.jsx and first == ">") then
        return false
    end
    local nameStart = start + (closing and 2 or 1)
    local name = readName(nameStart, markup.limit)
    local nameEnd = nameStart + #name
    local tag = __TS__ObjectAssign(
        {},
        NO_TAG,
        {
            realm = markup.realm,
            kind = closing and "close" or "open",
            key = nameKey(name, language),
            start = start,
            nameEnd = nameEnd,
            ["end"] = nameEnd,
            jsx = language.jsx
        }
    )
    local next = charAt(nameEnd)
    if next == ">" and nameEnd < markup.limit then
        finishTag(scan, tag, nameEnd + 1, false)
        return true
    end
    local ____scan_frames_2 = scan.frames
    local ____temp_3 = {
        kind = "tag",
        realm = markup.realm,
        language = language,
        position = next == "<" and language.jsx and skipTypeArguments(nameEnd) or nameEnd,
        limit = markup.limit,
        resume = -1,
        markup = markup,
        tag = tag,
        quote = "",
        valueStart = 0
    }
    ____scan_frames_2[#____scan_frames_2 + 1] = ____temp_3
    return true
end
local function stepInValue(scan, frame)
    local language = frame.language
    local stops = cachedSet(frame.quote .. frame.markup.stops.inValue)
    local hit = findAny(stops, frame.position, frame.limit)
    if hit >= frame.limit then
        leaveUnfinished(scan, frame, frame.valueStart)
    elseif charAt(hit) == frame.quote then
        frame.quote = ""
        frame.position = hit + 1
        passMarkup(scan, language.jsx and HTML or language, "text", {from = frame.valueStart, to = hit})
    elseif not readDelimiter(scan, frame, hit) then
        frame.position = hit + 1
    end
end
local function beginValue(scan, frame, equals)
    local start = findAny(NOT_SPACE, equals + 1, frame.limit)
    local first = charAt(start)
    if first == "\"" or first == "'" then
        frame.quote = first
        frame.valueStart = start + 1
        frame.position = start + 1
        stepInValue(scan, frame)
    elseif first == "<" and frame.language.jsx then
        frame.position = start
        enterElement(scan, frame, start)
    else
        local code = frame.language.jsx and "{`" or frame.markup.stops.inTag
        frame.position = findAny(
            cachedSet(SPACES .. "<>" .. code),
            start,
            frame.limit
        )
    end
end
function ____exports.stepInTag(scan, frame)
    if frame.quote ~= "" then
        stepInValue(scan, frame)
        return
    end
    local hit = findAny(
        cachedSet("<>=" .. frame.markup.stops.inTag),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "=" then
        beginValue(scan, frame, hit)
    elseif character == ">" or character == "/" and charAt(hit + 1) == ">" then
        local ____end = character == ">" and hit + 1 or hit + 2
        ____pop(scan.frames)
        finishTag(
            scan,
            frame.tag,
            ____end,
            ____end - 1 > frame.position and charAt(____end - 2) == "/"
        )
    elseif character == "" or not readDelimiter(scan, frame, hit) then
        if character == "" or character == "<" then
            leaveUnfinished(scan, frame, hit)
        else
            frame.position = hit + 1
        end
    end
end
return ____exports
 end,
["engine.scanner.markup"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____syntaxes = require("engine.languages.syntaxes")
local PLAIN_CODE = ____syntaxes.PLAIN_CODE
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____characters = require("engine.scanner.characters")
local cachedSet = ____characters.cachedSet
local ____delimiters = require("engine.scanner.delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____nesting = require("engine.scanner.nesting")
local isDirectlyInBlock = ____nesting.isDirectlyInBlock
local ____scan = require("engine.scanner.scan")
local leave = ____scan.leave
local passCode = ____scan.passCode
local ____skip = require("engine.scanner.skip")
local skipWholeElements = ____skip.skipWholeElements
local ____tag = require("engine.scanner.tag")
local readTag = ____tag.readTag
local LONGEST_STATEMENTS = 4000
local function passStatements(scan, frame)
    if frame.language.bareCode == "" or not isDirectlyInBlock(frame.nest) then
        return false
    end
    local from = frame.position
    local text = textBetween(
        from,
        math.min(from + LONGEST_STATEMENTS, frame.limit)
    )
    frame.position = frame.position + matchEnd(text, frame.language.bareCode)
    if frame.position == from then
        return false
    end
    passCode(scan, frame.language, PLAIN_CODE, {from = from, to = frame.position})
    return true
end
function ____exports.stepInMarkup(scan, frame)
    local outside = frame.single and #frame.nest.open == 0
    if outside and frame.position > frame.start then
        leave(scan, frame, frame.position)
        return
    end
    if passStatements(scan, frame) then
        return
    end
    local stops = "<" .. frame.stops.inText .. (frame.single and "}" or "")
    if not outside then
        skipWholeElements(scan, frame, stops)
    end
    local hit = findAny(
        cachedSet(stops),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "" or character == "}" and frame.single then
        leave(scan, frame, hit)
        return
    end
    if character == "<" and readTag(scan, frame, hit) then
        return
    end
    if not readDelimiter(scan, frame, hit) then
        frame.position = hit + 1
    end
end
return ____exports
 end,
["engine.scanner.scanner"] = function(...) 
local ____exports = {}
local ____syntaxes = require("engine.languages.syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("engine.languages.table")
local languageFor = ____table.languageFor
local ____deadline = require("engine.text.deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("engine.text.reader")
local END = ____reader.END
local find = ____reader.find
local hasAt = ____reader.hasAt
local ____code = require("engine.scanner.code")
local stepInCode = ____code.stepInCode
local ____javascript = require("engine.scanner.javascript")
local stepInTemplateLiteral = ____javascript.stepInTemplateLiteral
local ____markup = require("engine.scanner.markup")
local stepInMarkup = ____markup.stepInMarkup
local ____scan = require("engine.scanner.scan")
local enterCode = ____scan.enterCode
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local passCode = ____scan.passCode
local ____tag = require("engine.scanner.tag")
local stepInTag = ____tag.stepInTag
local STEPS_BETWEEN_CHECKS = 32
function ____exports.enterText(scan, language)
    if language.script then
        enterCode(scan, language, JSX, 0)
        return
    end
    local markup = enterMarkup(scan, language, {from = 0, to = END})
    if language.frontMatter and hasAt(0, "---") then
        markup.position = find("\n---", 3, END)
        passCode(
            scan,
            languageFor({"typescript"}),
            JSX,
            {from = 3, to = markup.position}
        )
    end
end
function ____exports.step(scan, frame)
    if frame.kind == "markup" then
        stepInMarkup(scan, frame)
    elseif frame.kind == "tag" then
        stepInTag(scan, frame)
    elseif frame.kind == "code" then
        stepInCode(scan, frame)
    else
        stepInTemplateLiteral(scan, frame)
    end
end
function ____exports.scanText(language, targets, deadline)
    local scan = newScan(targets, deadline)
    local frames = scan.frames
    ____exports.enterText(scan, language)
    while #frames > 0 do
        checkDeadline(deadline)
        do
            local steps = 0
            while steps < STEPS_BETWEEN_CHECKS and #frames > 0 do
                ____exports.step(scan, frames[#frames])
                steps = steps + 1
            end
        end
    end
    return scan
end
return ____exports
 end,
["elements.engine.attributes"] = function(...) 
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local cachedSet = ____characters.cachedSet
local ____scan = require("engine.scanner.scan")
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local ____scanner = require("engine.scanner.scanner")
local step = ____scanner.step
local ____tag = require("engine.scanner.tag")
local readTag = ____tag.readTag
local ____deadline = require("engine.text.deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local SPACES = ____tag_2Dtext.SPACES
local function collectGaps(frame, gaps)
    local stop = findAny(
        cachedSet("<>=" .. frame.markup.stops.inTag),
        frame.position,
        frame.limit
    )
    local from = charAt(frame.position - 1) == "\n" and frame.position - 1 or frame.position
    local start = findAny(
        cachedSet(SPACES),
        from,
        stop
    )
    while start < stop do
        local ____end = findAny(NOT_SPACE, start, stop)
        if charAt(____end) ~= "=" then
            gaps[#gaps + 1] = start
            gaps[#gaps + 1] = ____end
        end
        start = findAny(
            cachedSet(SPACES),
            ____end,
            stop
        )
    end
end
function ____exports.partsOf(tag, language)
    local gaps = {}
    local bareFrom = tag.nameEnd
    local scan = newScan(
        {},
        deadlineIn(0)
    )
    local frames = scan.frames
    readTag(
        scan,
        enterMarkup(scan, language, {from = tag.start, to = tag["end"]}),
        tag.start
    )
    while #frames > 1 do
        local frame = frames[#frames]
        if #frames == 2 and frame.kind == "tag" and frame.quote == "" then
            collectGaps(frame, gaps)
            bareFrom = frame.position
        end
        step(scan, frame)
    end
    local slash = tag["end"] - 2
    local tailStart = slash >= bareFrom and charAt(slash) == "/" and slash or slash + 1
    gaps[#gaps + 1] = tailStart
    local attributes = {}
    do
        local index = 1
        while index + 1 < #gaps do
            local start = gaps[index + 1]
            local ____end = gaps[index + 1 + 1]
            if ____end > start then
                local ____attributes_0 = attributes
                local ____temp_1 = {
                    start = start,
                    ["end"] = ____end,
                    text = textBetween(start, ____end)
                }
                ____attributes_0[#____attributes_0 + 1] = ____temp_1
            end
            index = index + 2
        end
    end
    return {headEnd = gaps[1], attributes = attributes, tailStart = tailStart}
end
function ____exports.attributesEnd(parts)
    local count = #parts.attributes
    return count == 0 and parts.headEnd or parts.attributes[count]["end"]
end
return ____exports
 end,
["elements.engine.comment-forms"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local ____exports = {}
____exports.HTML_COMMENT = {"<!--", "-->"}
local JSX_COMMENT = {"{/*", "*/}"}
local BY_LANGUAGE = {
    jsx = JSX_COMMENT,
    typescript = JSX_COMMENT,
    mdx = JSX_COMMENT,
    blade = {"{{--", "--}}"},
    asp = {"<%--", "--%>"},
    jsp = {"<%--", "--%>"},
    smarty = {"{*", "*}"},
    heex = {"<%!--", "--%>"},
    jinja = {"{#", "#}"},
    django = {"{#", "#}", "{% comment %}", "{% endcomment %}"},
    liquid = {"{% comment %}", "{% endcomment %}"},
    handlebars = {"{{!--", "--}}"},
    go = {"{{/*", "*/}}"},
    razor = {"@*", "*@"}
}
function ____exports.commentForms(language)
    return BY_LANGUAGE[language.name] or ____exports.HTML_COMMENT
end
return ____exports
 end,
["engine.pairing.search"] = function(...) 
local ____exports = {}
local ____deadline = require("engine.text.deadline")
local checkDeadline = ____deadline.checkDeadline
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("engine.text.old-text")
local oldText = ____old_2Dtext.oldText
____exports.FIRST_ROWS = 12
local MOST_ROWS = 768
function ____exports.newSearch(timeout)
    return {
        deadline = deadlineIn(timeout),
        chunks = {},
        bytes = 0,
        balanced = {}
    }
end
function ____exports.moreRows(rows)
    return math.min(rows * 4, MOST_ROWS)
end
function ____exports.readChunk(search, first, ____end)
    checkDeadline(search.deadline)
    local key = ____format("%d", first) .. ":" .. ____format("%d", ____end)
    local chunk = search.chunks[key] or "\n" .. oldText(first, ____end)
    search.chunks[key] = chunk
    search.bytes = search.bytes + #chunk
    return chunk
end
return ____exports
 end,
["engine.pairing.layout"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local occurrences = ____text.occurrences
local splitMatches = ____text.splitMatches
local ____old_2Dtext = require("engine.text.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____search = require("engine.pairing.search")
local FIRST_ROWS = ____search.FIRST_ROWS
local moreRows = ____search.moreRows
local readChunk = ____search.readChunk
function ____exports.tagLine(place)
    local line = oldText(place.row, place.row + 1)
    local closing = __TS__StringCharAt(line, place.column + 1) == "/"
    return {
        place = place,
        closing = closing,
        line = line,
        indent = __TS__StringSlice(
            line,
            0,
            matchEnd(line, "^[ \t]*")
        )
    }
end
function ____exports.beginsLine(start)
    return start.place.column == #start.indent
end
function ____exports.shallowLine(width)
    return "\n[ \t]{0," .. ____format("%d", width) .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
end
function ____exports.isDeeper(chunk, indent)
    local plain = occurrences(chunk, "\n" .. indent .. " ") + occurrences(chunk, "\n<!")
    return plain == occurrences(chunk, "\n") or not matches(
        chunk,
        ____exports.shallowLine(#indent)
    )
end
function ____exports.nextShallowRow(search, row, up, width)
    local last = up and 0 or oldLineCount() - 1
    local edge = width < 0 and last or row
    do
        local rows = FIRST_ROWS
        while edge ~= last do
            local next = up and math.max(last, edge - rows) or math.min(last, edge + rows)
            local chunk = up and readChunk(search, next, edge) or readChunk(search, edge + 1, next + 1)
            local parts = splitMatches(
                chunk,
                ____exports.shallowLine(width)
            )
            local passed = occurrences(parts[(up and #parts - 1 or 0) + 1], "\n") + 1
            if #parts > 1 then
                return up and math.max(next, edge - passed) or math.min(next, edge + passed)
            end
            edge = next
            rows = moreRows(rows)
        end
    end
    return last
end
return ____exports
 end,
["engine.pairing.rivals"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local splitMatches = ____text.splitMatches
local ____old_2Dtext = require("engine.text.old-text")
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("engine.text.tag-text")
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local namePattern = ____tag_2Dtext.namePattern
local wholeTag = ____tag_2Dtext.wholeTag
local ____layout = require("engine.pairing.layout")
local nextShallowRow = ____layout.nextShallowRow
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
local ____search = require("engine.pairing.search")
local readChunk = ____search.readChunk
____exports.FORK = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
local FORK_WORDS = {"els", "elif", "otherwise", "when"}
local PARTING = "\n%([ \t]*|\\={7})\r?\n"
local function surplus(text, stem)
    local openers = splitMatches(
        text,
        namePattern(stem, "")
    )
    local count = #openers - #splitMatches(
        text,
        namePattern(stem, "/")
    )
    for ____, piece in ipairs(__TS__StringIncludes(text, "/>") and __TS__ArraySlice(openers, 1) or ({})) do
        if __TS__StringIncludes(piece, "/>") and isSelfClosing(wholeTag("<" .. piece)) then
            count = count - 1
        end
    end
    return count
end
function ____exports.isBalanced(text, stem)
    local closer = namePattern(stem, "/")
    if matchEnd(text, closer) < matchEnd(
        text,
        namePattern(stem, "")
    ) then
        return false
    end
    local mayFork = false
    for ____, word in ipairs(FORK_WORDS) do
        mayFork = mayFork or __TS__StringIncludes(text, word)
    end
    local afterClosers = mayFork and splitMatches(text, closer) or ({""})
    for ____, piece in ipairs(__TS__ArraySlice(afterClosers, 1, #afterClosers - 1)) do
        if matches(piece, ____exports.FORK) and not matches(
            piece,
            namePattern(stem, "")
        ) then
            return false
        end
    end
    return surplus(text, stem) == 0
end
function ____exports.hasRival(search, start, stem)
    local own = start.place.row
    local beside = math.max(0, own + (start.closing and 1 or -1))
    local line = oldText(beside, beside + 1)
    if not __TS__StringIncludes(line, stem) and matches(
        "\n" .. line,
        shallowLine(#start.indent)
    ) then
        return false
    end
    local row = nextShallowRow(search, own, not start.closing, #start.indent)
    local next = tagLine({row = row, column = 0})
    if row == own or next.indent ~= start.indent or not __TS__StringIncludes(next.line, stem) then
        return false
    end
    if matches(
        oldText(
            math.min(own, row),
            math.max(own, row) + 1
        ),
        PARTING
    ) then
        return false
    end
    return surplus(next.line, stem) * (start.closing and -1 or 1) > 0
end
function ____exports.isBalancedAt(search, row, width, stem)
    local first = nextShallowRow(search, row, true, width - 1)
    local ____end = nextShallowRow(search, row, false, width - 1) + 1
    local key = ____format("%d", first) .. ":" .. ____format("%d", ____end) .. " " .. stem
    local ____search_balanced_key_0 = search.balanced[key]
    if ____search_balanced_key_0 == nil then
        ____search_balanced_key_0 = ____exports.isBalanced(
            readChunk(search, first, ____end),
            stem
        )
    end
    local balanced = ____search_balanced_key_0
    search.balanced[key] = balanced
    return balanced
end
return ____exports
 end,
["engine.pairing.tag-layout"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local splitMatches = ____text.splitMatches
local ____reader = require("engine.text.reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("engine.pairing.layout")
local nextShallowRow = ____layout.nextShallowRow
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
function ____exports.linedUpTwin(search, start, stem)
    local twin = namePattern(stem, "/?")
    if #splitMatches(start.line, twin) > 2 then
        return -1
    end
    local row = nextShallowRow(search, start.place.row, start.closing, #start.indent)
    local next = tagLine({row = row, column = 0})
    local pieces = splitMatches(next.line, twin)
    if next.indent ~= start.indent or #pieces ~= 2 then
        return -1
    end
    return offsetOf({row = row, column = #pieces[1]})
end
function ____exports.indentOf(tag)
    return tagLine(placeOf(tag.start)).indent
end
function ____exports.hasLinedUpPartner(tag)
    return tag.partner >= 0 and tagLine(placeOf(tag.partner)).indent == ____exports.indentOf(tag)
end
function ____exports.isBetween(one, other, pattern)
    local to = math.max(one.start, other.start)
    return matches(
        textBetween(
            math.min(
                to,
                math.min(one["end"], other["end"])
            ),
            to
        ),
        pattern
    )
end
function ____exports.areTogether(one, other)
    return not ____exports.isBetween(one, other, one.realm == "string" and "[;{}>][ \t\r]*\n" or "\n")
end
function ____exports.isOneBlock(one, other)
    local width = math.min(
        #____exports.indentOf(one),
        #____exports.indentOf(other)
    )
    return width == 0 or not ____exports.isBetween(
        one,
        other,
        shallowLine(width - 1)
    )
end
function ____exports.areApart(opener, closer, separator)
    if ____exports.isOneBlock(opener, closer) then
        return separator and ____exports.isBetween(opener, closer, "[?%]\\>")
    end
    local linedUp = ____exports.indentOf(opener) == ____exports.indentOf(closer)
    return separator or not linedUp and ____exports.isBetween(opener, closer, "\\Wfunction[ (].*\\Wfunction[ (]")
end
return ____exports
 end,
["engine.pairing.twins"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local Map = ____lualib.Map
local ____exports = {}
local ____text = require("host.text")
local ascending = ____text.ascending
local matches = ____text.matches
local ____nesting = require("engine.scanner.nesting")
local NO_TAG = ____nesting.NO_TAG
local ____scan = require("engine.scanner.scan")
local tagAt = ____scan.tagAt
local ____reader = require("engine.text.reader")
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dlayout = require("engine.pairing.tag-layout")
local areApart = ____tag_2Dlayout.areApart
local NEW_ELEMENT = "%(\\$|jQuery)\\( ?.\\<[^<]*\\>. ?[,)]"
function ____exports.noTwins()
    return {all = {}, unpaired = {}}
end
local function pairInOrder(tags)
    local open = {}
    local separators = {}
    for ____, tag in ipairs(tags) do
        do
            local opener = open[#open] or NO_TAG
            if tag.kind == "open" then
                open[#open + 1] = tag
            else
                ____pop(open)
                local separates = opener.start < 0 or __TS__ArrayIncludes(separators, opener.nest)
                if separates then
                    separators[#separators + 1] = tag.nest
                end
                if opener.start < 0 or tag.realm == "string" and areApart(opener, tag, separates) then
                else
                    opener.partner = tag.start
                    tag.partner = opener.start
                end
            end
        end
    end
end
function ____exports.isOnPage(language, tag)
    if tag.realm ~= "string" or language.prints == "" then
        return tag.realm == "markup"
    end
    return matches(
        textBetween(
            tag.start - placeOf(tag.start).column,
            tag.start
        ),
        language.prints
    )
end
function ____exports.joinsOthers(tag)
    return tag.partner < 0 and (tag.realm == "string" or tag.realm == "comment")
end
local function joinPrinted(language, tags)
    local page = {}
    local unpaired = false
    local depth = 0
    for ____, tag in ipairs(tags) do
        do
            if tag.realm ~= "markup" and not (____exports.joinsOthers(tag) and ____exports.isOnPage(language, tag)) then
            else
                depth = depth + (tag.kind == "open" and 1 or -1)
                if tag.ambiguous or depth < 0 then
                    return
                end
                unpaired = unpaired or tag.realm == "markup" and tag.partner < 0
                page[#page + 1] = tag
            end
        end
    end
    if not unpaired or depth > 0 then
        return
    end
    for ____, each in ipairs(page) do
        each.realm = "markup"
    end
    pairInOrder(page)
end
local function tagsWithKey(scan, key)
    local starts = {}
    local unbalanced = {}
    for ____, tag in ipairs(scan.tags) do
        do
            if tag.key ~= key then
            else
                if tag.realm == "string" and matches(
                    textBetween(tag.start - 9, tag["end"] + 3),
                    NEW_ELEMENT
                ) then
                    tag.kind = "empty"
                end
                if tag.kind == "empty" then
                else
                    starts[#starts + 1] = tag.start
                    if ____exports.joinsOthers(tag) then
                        unbalanced[tag.nest] = true
                    end
                end
            end
        end
    end
    local tags = {}
    for ____, start in ipairs(ascending(starts)) do
        tags[#tags + 1] = tagAt(scan, start)
    end
    for ____, each in ipairs(tags) do
        if unbalanced[each.nest] ~= nil then
            each.partner = -1
        end
    end
    return tags
end
function ____exports.groupTwins(language, scan)
    local byGroup = {}
    local byStart = {}
    local groups = {}
    local keys = {}
    for ____, sought in ipairs(scan.sought) do
        do
            if __TS__ArrayIncludes(keys, sought.key) then
            else
                keys[#keys + 1] = sought.key
                local tags = tagsWithKey(scan, sought.key)
                if language.prints ~= "" then
                    joinPrinted(language, tags)
                end
                for ____, tag in ipairs(tags) do
                    local name = ((____exports.joinsOthers(tag) or tag.realm == "markup") and tag.realm or ____format("%d", tag.nest)) .. " " .. tag.key
                    local twins = byGroup[name] or ____exports.noTwins()
                    if #twins.all == 0 then
                        groups[#groups + 1] = twins
                    end
                    local ____twins_all_0 = twins.all
                    ____twins_all_0[#____twins_all_0 + 1] = tag
                    byGroup[name] = twins
                    byStart[tag.start] = twins
                end
            end
        end
    end
    for ____, group in ipairs(groups) do
        if ____exports.joinsOthers(group.all[1]) then
            pairInOrder(group.all)
        end
        for ____, twin in ipairs(group.all) do
            if twin.partner < 0 then
                local ____group_unpaired_1 = group.unpaired
                ____group_unpaired_1[#____group_unpaired_1 + 1] = twin
            end
        end
    end
    return byStart
end
return ____exports
 end,
["engine.pairing.doubt"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____layout = require("engine.pairing.layout")
local shallowLine = ____layout.shallowLine
local ____rivals = require("engine.pairing.rivals")
local FORK = ____rivals.FORK
local ____tag_2Dlayout = require("engine.pairing.tag-layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local indentOf = ____tag_2Dlayout.indentOf
local isBetween = ____tag_2Dlayout.isBetween
local isOneBlock = ____tag_2Dlayout.isOneBlock
local ____twins = require("engine.pairing.twins")
local isOnPage = ____twins.isOnPage
local function isBeyond(twin, opener, closer)
    local ____temp_0
    if twin.kind == "open" then
        ____temp_0 = twin.start < opener.start
    else
        ____temp_0 = twin.start > closer.start
    end
    return ____temp_0
end
function ____exports.isInDoubt(language, twins, opener, closer)
    local nested = opener.nest == closer.nest
    for ____, twin in ipairs(twins.unpaired) do
        do
            local opens = twin.kind == "open"
            if not isBeyond(twin, opener, closer) then
            else
                local omitsCloser = twin.realm == "markup" and __TS__ArrayIncludes(language.omittedClosers, twin.key)
                if opens and (omitsCloser or twin.ambiguous) then
                    if indentOf(twin) == indentOf(closer) and #indentOf(opener) > #indentOf(closer) then
                        return true
                    end
                else
                    local ____nested_2 = nested
                    if ____nested_2 then
                        local ____opens_1
                        if opens then
                            ____opens_1 = twin.reach <= opener.start
                        else
                            ____opens_1 = twin.reach >= closer.start
                        end
                        ____nested_2 = ____opens_1
                    end
                    if ____nested_2 then
                    else
                        if nested and language.prints == "" then
                            return true
                        end
                        if isOneBlock(twin, opens and opener or closer) then
                            return true
                        end
                    end
                end
            end
        end
    end
    return false
end
function ____exports.hasAlternative(twins, opener, closer)
    local ends = {opener.start, closer.start}
    do
        local index = 1
        while index < #twins.all do
            do
                local one = twins.all[index]
                local other = twins.all[index + 1]
                if not __TS__ArrayIncludes(ends, one.start) and not __TS__ArrayIncludes(ends, other.start) then
                else
                    local alike = one.kind == other.kind and indentOf(one) == indentOf(other)
                    if alike and isBetween(one, other, FORK) then
                        return true
                    end
                end
            end
            index = index + 1
        end
    end
    return false
end
local function isRival(twin, ____end, tidy)
    local indent = indentOf(____end)
    if tidy and isBetween(twin, ____end, "\n" .. indent .. "[ \t]+[^ \t\r\n]") then
        return false
    end
    return indentOf(twin) == indent and isOneBlock(twin, ____end)
end
function ____exports.isLinedUp(language, twins, opener, closer)
    local indent = indentOf(opener)
    if indent ~= indentOf(closer) then
        return false
    end
    local tidy = opener.realm == "markup" and not isBetween(
        opener,
        closer,
        shallowLine(#indent)
    )
    local together = areTogether(opener, closer)
    local printed = language.prints ~= "" and isOnPage(language, opener)
    local closesMore = printed or together and opener.realm == "string"
    for ____, twin in ipairs(twins.all) do
        do
            if not isBeyond(twin, opener, closer) or hasLinedUpPartner(twin) then
            else
                if together and opener.nest == closer.nest and twin.nest ~= opener.nest then
                else
                    local ____end = twin.kind == "open" and opener or closer
                    if closesMore and twin.kind == "close" and not isBetween(____end, twin, "^%(\\</|$)@!|\\>%(\\</|$)@!") then
                    else
                        local ____together_3
                        if together then
                            ____together_3 = areTogether(twin, ____end)
                        else
                            ____together_3 = isRival(twin, ____end, tidy)
                        end
                        if ____together_3 then
                            return false
                        end
                    end
                end
            end
        end
    end
    return together or not ____exports.hasAlternative(twins, opener, closer)
end
return ____exports
 end,
["engine.pairing.pairing"] = function(...) 
local ____exports = {}
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
____exports.UNSURE = {partner = NOWHERE, reason = ""}
____exports.SELF_CLOSING = "it is self-closing or void"
function ____exports.noPartner(reason)
    return {partner = NOWHERE, reason = reason}
end
function ____exports.unpairedReason(closing)
    return closing and "it closes nothing" or "it is not closed"
end
return ____exports
 end,
["engine.pairing.whole"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local Map = ____lualib.Map
local ____exports = {}
local ____text = require("host.text")
local ascending = ____text.ascending
local lowerAscii = ____text.lowerAscii
local ____table = require("engine.languages.table")
local languageFor = ____table.languageFor
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____scan = require("engine.scanner.scan")
local tagAt = ____scan.tagAt
local ____scanner = require("engine.scanner.scanner")
local scanText = ____scanner.scanText
local ____deadline = require("engine.text.deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local closeReader = ____reader.closeReader
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local placeOf = ____reader.placeOf
local ____tag_2Dtext = require("engine.text.tag-text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local namePattern = ____tag_2Dtext.namePattern
local readHead = ____tag_2Dtext.readHead
local ____doubt = require("engine.pairing.doubt")
local hasAlternative = ____doubt.hasAlternative
local isInDoubt = ____doubt.isInDoubt
local isLinedUp = ____doubt.isLinedUp
local ____layout = require("engine.pairing.layout")
local tagLine = ____layout.tagLine
local ____pairing = require("engine.pairing.pairing")
local SELF_CLOSING = ____pairing.SELF_CLOSING
local noPartner = ____pairing.noPartner
local unpairedReason = ____pairing.unpairedReason
local ____search = require("engine.pairing.search")
local newSearch = ____search.newSearch
local ____tag_2Dlayout = require("engine.pairing.tag-layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local isBetween = ____tag_2Dlayout.isBetween
local linedUpTwin = ____tag_2Dlayout.linedUpTwin
local ____twins = require("engine.pairing.twins")
local groupTwins = ____twins.groupTwins
local isOnPage = ____twins.isOnPage
local joinsOthers = ____twins.joinsOthers
local noTwins = ____twins.noTwins
local BY_LAYOUT = "by layout, since a tag of its name is unpaired"
local UNDECIDED = "a tag of its name is unpaired, and the layout does not decide"
function ____exports.reasonForNoPartner(tag)
    if tag.start < 0 then
        return "it is not a tag"
    end
    if tag.kind == "empty" then
        return SELF_CLOSING
    end
    if tag.ambiguous then
        return "the branches of a conditional make its partner ambiguous"
    end
    return tag.partner >= 0 and "" or unpairedReason(tag.kind == "close")
end
local function pairOf(tag, partner, reason)
    local same = lowerAscii(nameOfTag(tag)) == lowerAscii(nameOfTag(partner))
    if not same then
        return noPartner("its closer has a short form")
    end
    return {
        partner = placeOf(partner.start),
        reason = reason
    }
end
local function judge(language, twins, tag, nested, linedUp)
    if tag.kind == "empty" or tag.ambiguous then
        return noPartner(____exports.reasonForNoPartner(tag))
    end
    local opens = tag.kind == "open"
    if nested.start >= 0 then
        local opener = opens and tag or nested
        local closer = opens and nested or tag
        local inner = "\n[ \t]*" .. namePattern(
            nameOfTag(opener),
            ""
        )
        if __TS__ArrayIncludes(language.rawNames, tag.key) and isBetween(opener, closer, inner) then
            return noPartner(UNDECIDED)
        end
        local forked = opener.nest ~= closer.nest and hasAlternative(twins, opener, closer)
        if not forked and not isInDoubt(language, twins, opener, closer) then
            return pairOf(tag, nested, "by nesting")
        end
        local program = tag.realm ~= "markup" or language.prints ~= ""
        local laidOut = program or linedUp.start == nested.start or areTogether(opener, closer)
        if laidOut and isLinedUp(language, twins, opener, closer) then
            return pairOf(tag, nested, BY_LAYOUT)
        end
    end
    local fits = linedUp.kind == (opens and "close" or "open") and (linedUp.realm == tag.realm or isOnPage(language, tag) and isOnPage(language, linedUp)) and not linedUp.ambiguous and not hasLinedUpPartner(tag) and not hasLinedUpPartner(linedUp)
    if fits and isLinedUp(language, twins, opens and tag or linedUp, opens and linedUp or tag) then
        return pairOf(tag, linedUp, BY_LAYOUT)
    end
    return noPartner(nested.start < 0 and ____exports.reasonForNoPartner(tag) or UNDECIDED)
end
local function mentionsOf(stems)
    local offsets = {}
    for ____, stem in ipairs(stems) do
        for ____, head in ipairs({"<" .. stem, "</" .. stem}) do
            do
                local hit = find(head, 0, END)
                while hit < END do
                    if __TS__StringIncludes(
                        NAME_ENDERS,
                        charAt(hit + #head)
                    ) then
                        offsets[#offsets + 1] = hit
                    end
                    hit = find(head, hit + 1, END)
                end
            end
        end
    end
    return offsets
end
local function scanFor(language, targets, stems, deadline)
    if language.prints == "" then
        local scan = scanText(
            language,
            ascending(targets),
            deadline
        )
        local complete = true
        for ____, tag in ipairs(scan.sought) do
            local mayBeVoid = tag.kind == "close" and __TS__ArrayIncludes(language.voidNames, tag.key)
            if tag.realm == "string" or joinsOthers(tag) or mayBeVoid then
                complete = false
            end
        end
        if complete then
            return scan
        end
    end
    return scanText(
        language,
        ascending(__TS__ArrayConcat(
            targets,
            mentionsOf(stems)
        )),
        deadline
    )
end
local function wholePartners(language, search, places)
    local stems = {}
    local offsets = {}
    local linedUps = {}
    for ____, place in ipairs(places) do
        local start = tagLine(place)
        local stem = readHead(__TS__StringSlice(start.line, place.column)).stem
        if not __TS__ArrayIncludes(stems, stem) then
            stems[#stems + 1] = stem
        end
        local ____offsets_0 = offsets
        local ____offsetOf_result_1 = offsetOf(place)
        ____offsets_0[#____offsets_0 + 1] = ____offsetOf_result_1
        local ____linedUps_2 = linedUps
        local ____linedUpTwin_result_3 = linedUpTwin(search, start, stem)
        ____linedUps_2[#____linedUps_2 + 1] = ____linedUpTwin_result_3
    end
    local scan = scanFor(
        language,
        __TS__ArrayConcat(offsets, linedUps),
        stems,
        search.deadline
    )
    local groups = groupTwins(language, scan)
    local pairings = {}
    for ____, offset in ipairs(offsets) do
        checkDeadline(search.deadline)
        local tag = tagAt(scan, offset)
        local linedUp = tagAt(scan, linedUps[#pairings + 1])
        local twins = groups[offset] or noTwins()
        local ____pairings_4 = pairings
        local ____judge_result_5 = judge(
            language,
            twins,
            tag,
            tagAt(scan, tag.partner),
            linedUp
        )
        ____pairings_4[#____pairings_4 + 1] = ____judge_result_5
    end
    return pairings
end
function ____exports.settleUnsure(settings, places, pairings)
    local unsure = {}
    local indexes = {}
    do
        local index = 0
        while index < #places do
            do
                if pairings[index + 1].reason ~= "" then
                else
                    unsure[#unsure + 1] = places[index + 1]
                    indexes[#indexes + 1] = index
                end
            end
            index = index + 1
        end
    end
    if #unsure == 0 then
        return
    end
    local search = newSearch(settings.timeout * #unsure)
    openReader()
    do
        local ____try, ____error = pcall(function()
            local settled = wholePartners(
                languageFor(settings.filetypes),
                search,
                unsure
            )
            do
                local each = 0
                while each < #settled do
                    pairings[indexes[each + 1] + 1] = settled[each + 1]
                    each = each + 1
                end
            end
        end)
        do
            closeReader()
        end
        if not ____try then
            error(____error, 0)
        end
    end
end
return ____exports
 end,
["elements.engine.checkpoints"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____nesting = require("engine.scanner.nesting")
local addTag = ____nesting.addTag
local newNest = ____nesting.newNest
local ____reader = require("engine.text.reader")
local END = ____reader.END
local LEAST_DISTANCE = 500
local checkpoints = {}
local nextPosition = 0
function ____exports.forgetCheckpoints()
    checkpoints = {}
    nextPosition = LEAST_DISTANCE
end
function ____exports.isPlain(frame)
    if frame.kind == "tag" or frame.resume >= 0 then
        return false
    end
    if frame.kind == "code" then
        return not frame.steers
    end
    if frame.kind ~= "markup" then
        return true
    end
    return #frame.nest.conditionals == 0 and frame.language.controlPrefix == ""
end
local function copyOf(frame)
    return __TS__ObjectAssign({}, frame)
end
function ____exports.noteCheckpoint(scan, top, limit)
    if top.position < nextPosition or top.position >= limit or top.kind == "tag" then
        return
    end
    local frames = {}
    local open = {}
    for ____, frame in ipairs(scan.frames) do
        if not ____exports.isPlain(frame) then
            nextPosition = top.position + LEAST_DISTANCE
            return
        end
        frames[#frames + 1] = copyOf(frame)
        open[#open + 1] = frame.kind == "markup" and __TS__ArraySlice(frame.nest.open) or ({})
    end
    checkpoints[#checkpoints + 1] = {position = top.position, frames = frames, open = open, nests = scan.nests}
    nextPosition = top.position + LEAST_DISTANCE
end
local function reopened(scan, frame, open)
    local nest = newNest(frame.nest.id)
    for ____, tag in ipairs(open) do
        local copy = __TS__ObjectAssign({}, tag, {partner = -1, reach = END})
        addTag(nest, copy)
        local ____scan_tags_0 = scan.tags
        ____scan_tags_0[#____scan_tags_0 + 1] = copy
        scan.tagsByStart[copy.start] = copy
    end
    return __TS__ObjectAssign({}, frame, {nest = nest, controls = nest})
end
function ____exports.resumeBefore(scan, offset)
    local last = #checkpoints - 1
    while last >= 0 and checkpoints[last + 1].position >= offset do
        last = last - 1
    end
    if last < 0 then
        return false
    end
    local checkpoint = checkpoints[last + 1]
    scan.nests = checkpoint.nests
    do
        local index = 0
        while index < #checkpoint.frames do
            local frame = checkpoint.frames[index + 1]
            if frame.kind == "markup" then
                local ____scan_frames_1 = scan.frames
                local ____reopened_result_2 = reopened(scan, frame, checkpoint.open[index + 1])
                ____scan_frames_1[#____scan_frames_1 + 1] = ____reopened_result_2
            else
                local ____scan_frames_3 = scan.frames
                ____scan_frames_3[#____scan_frames_3 + 1] = copyOf(frame)
            end
            index = index + 1
        end
    end
    return true
end
return ____exports
 end,
["elements.engine.spacing"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local splitAt = ____text.splitAt
local INLINE_NAMES = splitAt("a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var", " ")
function ____exports.spacingOf(language)
    if language.name == "xml" then
        return "xml"
    end
    if language.name == "vue" then
        return "vue"
    end
    if language.script then
        return "jsx"
    end
    local byLine = language.bareCode ~= ""
    for ____, delimiter in ipairs(language.inText) do
        if delimiter.kind == "fence" then
            return "markdown"
        end
        if delimiter.startsLine then
            byLine = true
        end
    end
    return byLine and "lines" or "html"
end
function ____exports.isComponent(key)
    return key == "" or key ~= lowerAscii(key) or matches(key, "[-.:]")
end
function ____exports.isBlock(key)
    return not ____exports.isComponent(key) and not __TS__ArrayIncludes(INLINE_NAMES, key)
end
function ____exports.shows(spacing, run, before, after)
    if run == "" then
        return false
    end
    local breaks = __TS__StringIncludes(run, "\n")
    if spacing == "jsx" then
        return not breaks or before == "text" and after == "text"
    end
    if spacing ~= "vue" or before == "text" or after == "text" then
        return true
    end
    if before == "edge" or after == "edge" then
        return false
    end
    if before == "code" or after == "code" then
        return true
    end
    return before == "element" and after == "element" and not breaks
end
return ____exports
 end,
["elements.engine.scanning"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____scan = require("engine.scanner.scan")
local newScan = ____scan.newScan
local ____scanner = require("engine.scanner.scanner")
local enterText = ____scanner.enterText
local scanText = ____scanner.scanText
local step = ____scanner.step
local ____deadline = require("engine.text.deadline")
local checkDeadline = ____deadline.checkDeadline
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("engine.text.reader")
local openReader = ____reader.openReader
local ____checkpoints = require("elements.engine.checkpoints")
local forgetCheckpoints = ____checkpoints.forgetCheckpoints
local isPlain = ____checkpoints.isPlain
local noteCheckpoint = ____checkpoints.noteCheckpoint
local ____spacing = require("elements.engine.spacing")
local isBlock = ____spacing.isBlock
local TIMEOUTS_PER_COMMAND = 4
local STEPS_BETWEEN_CHECKS = 15
local deadline = {started = {}, allowed = 0}
function ____exports.beginReading(timeout)
    deadline = deadlineIn(timeout * TIMEOUTS_PER_COMMAND)
    forgetCheckpoints()
    openReader()
end
function ____exports.restartTimeout()
    deadline = deadlineIn(deadline.allowed)
end
function ____exports.scanAt(language, targets)
    return scanText(language, targets, deadline)
end
local function isSettled(scan)
    for ____, frame in ipairs(scan.frames) do
        if not isPlain(frame) then
            return false
        end
    end
    return true
end
local function isBoundary(closer, language)
    return closer.jsx or language.name == "xml" or isBlock(closer.key)
end
function ____exports.scanAround(language, from, to, count)
    local scan = newScan({from}, deadline)
    local frames = scan.frames
    local tags = scan.tags
    local seen = 0
    local closed = 0
    local enough = false
    enterText(scan, language)
    while #frames > 0 and not (enough and isSettled(scan)) do
        do
            checkDeadline(deadline)
            local top = frames[#frames]
            noteCheckpoint(scan, top, from)
            if top.position < from then
                seen = #tags
            end
            do
                local steps = 0
                while steps < STEPS_BETWEEN_CHECKS and #frames > 0 do
                    step(scan, frames[#frames])
                    steps = steps + 1
                end
            end
            if #frames > 0 and frames[#frames].position <= to then
            else
                for ____, tag in ipairs(__TS__ArraySlice(tags, seen)) do
                    do
                        if tag.partner > from or tag.partner < 0 or tag["end"] <= to then
                        else
                            if tag.kind ~= "close" or tag.ambiguous then
                            else
                                closed = closed + 1
                                if closed > count and isBoundary(tag, language) then
                                    enough = true
                                end
                            end
                        end
                    end
                end
                seen = #tags
            end
        end
    end
    return scan
end
return ____exports
 end,
["elements.engine.element"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local Map = ____lualib.Map
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____whole = require("engine.pairing.whole")
local reasonForNoPartner = ____whole.reasonForNoPartner
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____scan = require("engine.scanner.scan")
local tagAt = ____scan.tagAt
local ____reader = require("engine.text.reader")
local END = ____reader.END
local ____text = require("host.text")
local ascending = ____text.ascending
local ____scanning = require("elements.engine.scanning")
local scanAround = ____scanning.scanAround
function ____exports.fromCount(elements, count)
    local first = ____exports.innermost(elements)
    if first.opener.kind == "close" then
        error(____exports.NO_ELEMENT, 0)
    end
    if count > #elements then
        error(
            "the cursor is not in " .. ____format("%d", count) .. " elements",
            0
        )
    end
    return __TS__ArraySlice(elements, count - 1)
end
function ____exports.innermost(elements)
    if #elements == 0 then
        error(____exports.NO_ELEMENT, 0)
    end
    return elements[1]
end
function ____exports.languageOf(tag, buffer)
    if tag.jsx then
        return buffer.jsx and buffer or languageFor({"jsx"})
    end
    return buffer.jsx and HTML or buffer
end
____exports.NO_ELEMENT = "no element at the cursor"
local VUE_BLOCKS = {
    "template",
    "script",
    "style",
    "i18n",
    "docs",
    "route"
}
local function elementOf(scan, opener)
    local paired = opener.partner >= 0
    return {
        opener = opener,
        closer = paired and tagAt(scan, opener.partner) or opener,
        paired = paired
    }
end
function ____exports.omitsCloser(element, language)
    local opener = element.opener
    if element.paired or opener.kind ~= "open" or opener.jsx then
        return false
    end
    local rules = ____exports.languageOf(opener, language)
    return __TS__ArrayIncludes(rules.omittedClosers, opener.key)
end
local function withoutEnded(elements, language)
    local kept = {}
    local keys = {}
    local ended = false
    for ____, element in ipairs(elements) do
        local key = element.opener.key
        if ____exports.omitsCloser(element, language) then
            ended = ended or __TS__ArrayIncludes(keys, key)
        else
            keys = {}
            ended = false
        end
        keys[#keys + 1] = key
        if not ended then
            kept[#kept + 1] = element
        end
    end
    return kept
end
function ____exports.nearestElements(language, offset, ____end, count)
    local scan = scanAround(language, offset, ____end, count)
    local byStart = {}
    local depths = {}
    for ____, tag in ipairs(scan.tags) do
        do
            if tag.start > offset or tag.kind == "close" and tag.partner >= 0 then
            else
                local element = elementOf(scan, tag)
                if (____exports.omitsCloser(element, language) and tag.reach or element.closer["end"]) <= offset then
                else
                    byStart[tag.start] = {element}
                    depths[#depths + 1] = -tag.start
                end
            end
        end
    end
    local elements = {}
    for ____, depth in ipairs(ascending(depths)) do
        elements[#elements + 1] = (byStart[-depth] or ({}))[1]
    end
    return withoutEnded(elements, language)
end
function ____exports.elementsAround(language, offset)
    return ____exports.nearestElements(language, offset, offset, END)
end
function ____exports.elementsFrom(language, offset, count)
    return ____exports.fromCount(
        ____exports.nearestElements(language, offset, offset, count),
        count
    )
end
function ____exports.requireWhole(element)
    local opener = element.opener
    if opener.kind ~= "empty" and reasonForNoPartner(opener) ~= "" then
        error(
            "<" .. nameOfTag(opener) .. "> has no partner, since " .. reasonForNoPartner(opener),
            0
        )
    end
    return element
end
function ____exports.requireContent(element)
    ____exports.requireWhole(element)
    if not element.paired then
        error(
            "<" .. nameOfTag(element.opener) .. "> has no content",
            0
        )
    end
    return element
end
function ____exports.checkNoVueBlock(elements, language)
    local key = elements[1].opener.key
    if language.name == "vue" and #elements == 1 and __TS__ArrayIncludes(VUE_BLOCKS, key) then
        error("a Vue file needs its <" .. key .. "> at the top", 0)
    end
end
return ____exports
 end,
["elements.engine.rename"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local nameKey = ____characters.nameKey
local ____nesting = require("engine.scanner.nesting")
local nameStart = ____nesting.nameStart
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local ____tag_2Dtext = require("engine.text.tag-text")
local SPACES = ____tag_2Dtext.SPACES
local isNameStart = ____tag_2Dtext.isNameStart
local ____text = require("host.text")
local matches = ____text.matches
local ____change = require("elements.engine.change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
local ____spacing = require("elements.engine.spacing")
local isComponent = ____spacing.isComponent
function ____exports.checkName(name)
    if not isNameStart(string.sub(name, 1, 1)) or matches(name, "[" .. SPACES .. "<>=\"']|/$") then
        error("\"" .. name .. "\" is not a tag name", 0)
    end
end
function ____exports.renameSplices(element, name)
    ____exports.checkName(name)
    local splices = {}
    for ____, tag in ipairs(element.paired and ({element.opener, element.closer}) or ({element.opener})) do
        splices[#splices + 1] = {
            from = nameStart(tag),
            to = tag.nameEnd,
            text = name
        }
    end
    return splices
end
function ____exports.rename(element, name, language)
    local splices = ____exports.renameSplices(element, name)
    local wasVoid = __TS__ArrayIncludes(language.voidNames, element.opener.key)
    local isVoid = __TS__ArrayIncludes(
        language.voidNames,
        nameKey(name, language)
    )
    if element.paired and isVoid and not wasVoid then
        error("<" .. name .. "> is void, and takes no closing tag", 0)
    end
    local ignoredSlash = wasVoid and language.foldsCase and not isComponent(name)
    if not element.paired and not isVoid and (ignoredSlash or charAt(element.opener["end"] - 2) ~= "/") then
        error("<" .. name .. "> would need a closing tag", 0)
    end
    return {splices = splices, cursor = KEEP_CURSOR}
end
return ____exports
 end,
["elements.engine.survey"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____scan = require("engine.scanner.scan")
local newScan = ____scan.newScan
local nextTarget = ____scan.nextTarget
local ____scanner = require("engine.scanner.scanner")
local enterText = ____scanner.enterText
local step = ____scanner.step
local ____deadline = require("engine.text.deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("engine.text.reader")
local END = ____reader.END
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local ascending = ____text.ascending
local matches = ____text.matches
local ____checkpoints = require("elements.engine.checkpoints")
local noteCheckpoint = ____checkpoints.noteCheckpoint
local resumeBefore = ____checkpoints.resumeBefore
local ____scanning = require("elements.engine.scanning")
local restartTimeout = ____scanning.restartTimeout
local ____spacing = require("elements.engine.spacing")
local spacingOf = ____spacing.spacingOf
local PLAIN_TEXT = {
    ground = "text",
    start = 0,
    spacing = "html",
    hidesComments = false,
    blocks = 0,
    enclosures = {}
}
local DATA_OPENER = "%(CDATA\\[|\\<\\?%(php|\\=)?|\\<\\%|\\{literal\\}|`)$"
local function enclosureOf(frame, from, outer)
    local enclosure = {kind = "raw", from = from, to = frame.limit, inMarkup = outer.kind == "markup"}
    if frame.realm == "string" then
        enclosure.kind = "string"
    elseif frame.realm == "text" then
        enclosure.kind = outer.kind == "tag" and "value" or "raw"
    elseif not matches(
        textBetween(
            math.max(0, from - 9),
            from
        ),
        DATA_OPENER
    ) then
        enclosure.kind = "comment"
    end
    return enclosure
end
local function contextOf(frames, depth)
    local enclosures = {}
    do
        local index = 1
        while index < depth do
            local each = frames[index + 1]
            if each.kind == "markup" and each.resume >= 0 then
                local ____enclosures_0 = enclosures
                local ____enclosureOf_result_1 = enclosureOf(each, each.start, frames[index])
                ____enclosures_0[#____enclosures_0 + 1] = ____enclosureOf_result_1
            end
            index = index + 1
        end
    end
    local frame = frames[depth]
    local context = {
        ground = "text",
        start = frame.kind == "tag" and frame.tag.start or frame.start,
        spacing = spacingOf(frame.language),
        hidesComments = false,
        blocks = 0,
        enclosures = enclosures
    }
    if frame.kind == "tag" then
        context.ground = "tag"
    elseif frame.kind ~= "markup" then
        local syntax = frame.syntax
        context.ground = (syntax.javascript or syntax.multilineStrings) and "code" or "opaque"
        context.hidesComments = #syntax.lineComments == 0
    end
    return context
end
local function watchStep(scan, contexts)
    local frames = scan.frames
    local frame = frames[#frames]
    local first = nextTarget(scan, frame.position)
    local before = __TS__ArraySlice(frames)
    local blocks = frame.kind == "markup" and #frame.nest.conditionals or 0
    step(scan, frame)
    local reached = #frames == 0 and END or frames[#frames].position
    local ____end = math.min(
        frame.limit,
        math.max(frame.position, reached)
    )
    if first >= ____end then
        return
    end
    local context = contextOf(before, #before)
    context.blocks = blocks
    do
        local offset = first
        while offset < ____end do
            contexts[offset] = context
            offset = nextTarget(scan, offset + 1)
        end
    end
    if frame.kind == "markup" and frame.single and first == frame.start then
        contexts[first] = contextOf(before, #before - 1)
    end
end
local function isDone(frames, first, last)
    if #frames == 0 then
        return true
    end
    local frame = frames[#frames]
    if frame.position <= last then
        return false
    end
    if frame.kind ~= "markup" or #frame.nest.open == 0 then
        return #frames == 1
    end
    local open = frame.nest.open
    return (#frames == 1 or frame.single) and open[#open].start < first
end
function ____exports.surveyAt(language, offsets)
    local targets = ascending(offsets)
    local scan = newScan(
        targets,
        deadlineIn(0)
    )
    local last = targets[#targets]
    local contexts = {}
    local frames = scan.frames
    if not resumeBefore(scan, targets[1]) then
        enterText(scan, language)
    end
    while not isDone(frames, targets[1], last) do
        noteCheckpoint(scan, frames[#frames], targets[1])
        watchStep(scan, contexts)
    end
    restartTimeout()
    local tagsByEnd = {}
    for ____, tag in ipairs(scan.tags) do
        tagsByEnd[tag["end"]] = tag
    end
    return {contexts = contexts, tags = scan.tags, tagsByStart = scan.tagsByStart, tagsByEnd = tagsByEnd}
end
function ____exports.contextAt(survey, offset)
    return survey.contexts[offset] or PLAIN_TEXT
end
return ____exports
 end,
["elements.engine.preserved"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local Map = ____lualib.Map
local ____exports = {}
local ____ascending = require("engine.text.ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local ascending = ____text.ascending
local divide = ____text.divide
local matches = ____text.matches
local ____attributes = require("elements.engine.attributes")
local partsOf = ____attributes.partsOf
local PREFORMATTED = {
    "pre",
    "textarea",
    "listing",
    "xmp",
    "plaintext"
}
local PRESERVING = "^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))"
local VUE_FOREIGN = "^lang\\=%(.?html)@!"
local function hasAttribute(tag, language, pattern)
    for ____, attribute in ipairs(partsOf(tag, language).attributes) do
        if matches(attribute.text, pattern) then
            return true
        end
    end
    return false
end
local function preserves(tag, language)
    if tag.kind ~= "open" or tag.jsx and not language.frontMatter then
        return false
    end
    local xml = language.name == "xml"
    local ____xml_0
    if xml then
        ____xml_0 = __TS__StringEndsWith(tag.key, ":text")
    else
        ____xml_0 = __TS__ArrayIncludes(PREFORMATTED, tag.key)
    end
    if ____xml_0 then
        return true
    end
    local text = textBetween(tag.nameEnd, tag["end"])
    if __TS__StringIncludes(text, "space") and hasAttribute(tag, language, PRESERVING) then
        return true
    end
    local block = language.name == "vue" and matches(tag.key, "^%(template|i18n|docs|route)$")
    return block and (tag.key ~= "template" or hasAttribute(tag, language, VUE_FOREIGN))
end
function ____exports.preservedBounds(tags, language)
    local starts = {}
    local ends = {}
    for ____, tag in ipairs(tags) do
        do
            if not preserves(tag, language) then
            else
                starts[#starts + 1] = tag["end"]
                ends[tag["end"]] = (tag.partner >= 0 and tag.partner or tag.reach) + 1
            end
        end
    end
    local bounds = {}
    local covered = 0
    for ____, start in ipairs(ascending(starts)) do
        do
            if start < covered then
            else
                covered = ends[start] or start
                bounds[#bounds + 1] = start
                bounds[#bounds + 1] = covered
            end
        end
    end
    return ascendingOf(bounds)
end
function ____exports.isPreserved(bounds, offset)
    local index = floorIndex(bounds, offset)
    return index >= 0 and divide(index, 2) * 2 == index
end
return ____exports
 end,
["elements.engine.passage"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("engine.scanner.nesting")
local NO_TAG = ____nesting.NO_TAG
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local ____preserved = require("elements.engine.preserved")
local preservedBounds = ____preserved.preservedBounds
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local LONGEST_COMMENT = 20000
function ____exports.spaceEnd(offset)
    return findAny(NOT_SPACE, offset, END)
end
local function backOverComments(offset)
    local ____end = spaceStart(offset, 0)
    while ____end >= 3 and hasAt(____end - 3, "-->") do
        local floor = math.max(0, ____end - LONGEST_COMMENT)
        local start = lastIndexOf(
            textBetween(floor, ____end),
            "<!--"
        )
        if start < 0 then
            break
        end
        ____end = spaceStart(floor + start, 0)
    end
    return ____end
end
local function forwardOverComments(offset)
    local start = ____exports.spaceEnd(offset)
    while start < END and hasAt(start, "<!--") do
        start = ____exports.spaceEnd(find("-->", start, END - 3) + 3)
    end
    return start
end
local function gapsBetween(from, to)
    local gaps = {}
    local firstBreak = find("\n", from, to)
    while firstBreak < to do
        local ____end = findAny(NOT_SPACE, firstBreak, to)
        local indent = firstBreak + lastIndexOf(
            textBetween(firstBreak, ____end),
            "\n"
        ) + 1
        if placeOf(indent).column ~= 0 then
            error("the text holds a NUL byte", 0)
        end
        local ____gaps_0 = gaps
        local ____temp_1 = {
            from = spaceStart(firstBreak, from),
            to = ____end,
            firstBreak = firstBreak,
            indent = indent
        }
        ____gaps_0[#____gaps_0 + 1] = ____temp_1
        firstBreak = find("\n", ____end, to)
    end
    return gaps
end
function ____exports.readPassage(buffer, from, to, others)
    local gaps = gapsBetween(from, to)
    local asked = __TS__ArrayConcat(others, {from, to})
    for ____, gap in ipairs(gaps) do
        asked[#asked + 1] = gap.firstBreak
    end
    local offsets = {}
    for ____, offset in ipairs(asked) do
        offsets[#offsets + 1] = offset
        local ____offsets_2 = offsets
        local ____math_max_result_3 = math.max(
            0,
            spaceStart(offset, 0) - 1
        )
        ____offsets_2[#____offsets_2 + 1] = ____math_max_result_3
        local ____offsets_4 = offsets
        local ____exports_spaceEnd_result_5 = ____exports.spaceEnd(offset)
        ____offsets_4[#____offsets_4 + 1] = ____exports_spaceEnd_result_5
        if buffer.name == "xml" then
            local ____offsets_6 = offsets
            local ____math_max_result_7 = math.max(
                0,
                backOverComments(offset) - 1
            )
            ____offsets_6[#____offsets_6 + 1] = ____math_max_result_7
        end
    end
    local survey = surveyAt(buffer, offsets)
    local preserved = preservedBounds(survey.tags, buffer)
    return {
        from = from,
        to = to,
        gaps = gaps,
        survey = survey,
        home = contextAt(survey, from),
        preserved = preserved
    }
end
function ____exports.passageOf(buffer, element)
    local opener = element.opener
    local closer = element.closer
    return ____exports.readPassage(buffer, opener.start, closer["end"], {opener["end"], closer.start})
end
function ____exports.tagStarting(passage, offset)
    return passage.survey.tagsByStart[offset] or NO_TAG
end
function ____exports.tagEnding(passage, offset)
    return passage.survey.tagsByEnd[offset] or NO_TAG
end
function ____exports.isOneElement(passage, from, to)
    local last = ____exports.tagEnding(passage, to)
    return last.start >= 0 and (last.kind == "empty" and last.start or last.partner) == from
end
function ____exports.sideBefore(passage, offset)
    local tag = ____exports.tagEnding(passage, offset)
    if tag.start >= 0 then
        return tag.kind == "open" and "edge" or "element"
    end
    local before = textBetween(
        math.max(0, offset - 3),
        offset
    )
    if before == "-->" then
        return "comment"
    end
    return __TS__StringEndsWith(before, passage.home.spacing == "vue" and "}}" or "}") and "code" or "text"
end
function ____exports.sideAfter(passage, offset)
    local tag = ____exports.tagStarting(passage, offset)
    if tag.start >= 0 then
        return tag.kind == "close" and "edge" or "element"
    end
    if hasAt(offset, "<!--") then
        return "comment"
    end
    return hasAt(offset, passage.home.spacing == "vue" and "{{" or "{") and "code" or "text"
end
function ____exports.isInXmlText(passage, offset)
    local next = forwardOverComments(offset)
    local tagFollows = charAt(next) == "<" and not __TS__StringIncludes(
        "!?",
        charAt(next + 1)
    )
    return not tagFollows or ____exports.tagEnding(
        passage,
        backOverComments(offset)
    ).start < 0
end
function ____exports.standsInCode(passage)
    return passage.home.ground ~= "text"
end
function ____exports.takesLineBreaks(passage)
    for ____, enclosure in ipairs(passage.home.enclosures) do
        local block = enclosure.inMarkup or charAt(enclosure.from - 1) == "`"
        if not block and find("\n", enclosure.from, enclosure.to) == enclosure.to then
            return false
        end
    end
    return true
end
return ____exports
 end,
["elements.engine.gaps"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____layout = require("elements.engine.layout")
local indentWidth = ____layout.indentWidth
local indentation = ____layout.indentation
local ____passage = require("elements.engine.passage")
local isInXmlText = ____passage.isInXmlText
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local tagEnding = ____passage.tagEnding
local tagStarting = ____passage.tagStarting
local ____preserved = require("elements.engine.preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements.engine.spacing")
local isBlock = ____spacing.isBlock
local shows = ____spacing.shows
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local CONTINUING_END = "%([{([,;:?&|=*%]|\\=\\>|[^+]\\+|[^-]-)$"
local CONTINUING_START = "})].,;?:&|="
local LONGEST_DIRECTIVE = 40
local function enclosureOf(passage, gap)
    local depth = #passage.home.enclosures
    local atBreak = __TS__ArraySlice(
        contextAt(passage.survey, gap.firstBreak).enclosures,
        depth,
        depth + 1
    )
    if #atBreak > 0 then
        return atBreak
    end
    return __TS__ArraySlice(
        contextAt(passage.survey, gap.to).enclosures,
        depth,
        depth + 1
    )
end
function ____exports.isMovable(passage, gap)
    for ____, enclosure in ipairs(enclosureOf(passage, gap)) do
        local holder = tagEnding(passage, enclosure.from)
        if enclosure.kind == "raw" then
            return holder.key == "style" or holder.key == "title"
        end
        return enclosure.kind == "comment"
    end
    local context = contextAt(passage.survey, gap.firstBreak)
    if context.ground == "tag" then
        return true
    end
    if context.ground == "opaque" or passage.home.spacing == "markdown" then
        return false
    end
    if context.ground == "code" then
        return true
    end
    if isPreserved(passage.preserved, gap.firstBreak) then
        return false
    end
    return context.spacing ~= "xml" or not isInXmlText(passage, gap.firstBreak)
end
function ____exports.movableGaps(passage, from, to)
    local gaps = {}
    for ____, gap in ipairs(passage.gaps) do
        if gap.indent >= from and gap.to <= to and ____exports.isMovable(passage, gap) then
            gaps[#gaps + 1] = gap
        end
    end
    return gaps
end
function ____exports.widthAfter(gap)
    return indentWidth(textBetween(gap.indent, gap.to))
end
function ____exports.shifting(gaps, columns)
    local splices = {}
    if columns == 0 then
        return splices
    end
    for ____, gap in ipairs(gaps) do
        local text = indentation(math.max(
            0,
            ____exports.widthAfter(gap) + columns
        ))
        splices[#splices + 1] = {from = gap.indent, to = gap.to, text = text}
    end
    return splices
end
function ____exports.checkNoLineComment(passage, gap)
    local enclosures = contextAt(passage.survey, gap.from - 1).enclosures
    local inText = contextAt(passage.survey, gap.firstBreak).ground == "text"
    local ends = not inText and matches(
        textBetween(gap.from - 2, gap.from),
        "%(//|#)$"
    )
    for ____, enclosure in ipairs(__TS__ArraySlice(enclosures, #passage.home.enclosures)) do
        local closed = enclosure.kind == "raw" and charAt(enclosure.to - 1) == "}"
        if enclosure.to == gap.firstBreak and not closed then
            ends = true
        end
    end
    if ends then
        error("a line comment would swallow the rest of the joined line", 0)
    end
end
local function endsInDirective(gap)
    return matches(
        textBetween(
            math.max(0, gap.from - LONGEST_DIRECTIVE),
            gap.from
        ),
        "\\W\\@\\w+$"
    )
end
local function jointInText(passage, gap)
    local spacing = contextAt(passage.survey, gap.firstBreak).spacing
    if spacing == "lines" then
        error("a line break in this text may end a statement", 0)
    end
    if spacing == "html" and charAt(gap.to) == "(" and endsInDirective(gap) then
        error("the directive would take the next line for its arguments", 0)
    end
    local before = sideBefore(passage, gap.from)
    local after = sideAfter(passage, gap.to)
    if not shows(spacing, "\n", before, after) then
        return ""
    end
    if spacing == "jsx" then
        return " "
    end
    local opens = before == "edge" and isBlock(tagEnding(passage, gap.from).key)
    local closes = after == "edge" and isBlock(tagStarting(passage, gap.to).key)
    if spacing == "xml" then
        return (before == "edge" or after == "edge") and "" or " "
    end
    return (opens or closes) and "" or " "
end
function ____exports.jointFor(passage, gap)
    for ____, enclosure in ipairs(enclosureOf(passage, gap)) do
        local name = enclosure.kind == "raw" and "raw text" or "a " .. enclosure.kind
        error("the content holds " .. name .. " of several lines", 0)
    end
    ____exports.checkNoLineComment(passage, gap)
    local context = contextAt(passage.survey, gap.firstBreak)
    local next = charAt(gap.to)
    if context.ground == "tag" then
        return next == ">" and "" or " "
    end
    if context.ground == "text" then
        if not ____exports.isMovable(passage, gap) then
            error("a line break in the content is part of its text", 0)
        end
        return jointInText(passage, gap)
    end
    local before = textBetween(gap.from - 2, gap.from)
    if context.hidesComments or not (matches(before, CONTINUING_END) or __TS__StringIncludes(CONTINUING_START, next)) then
        error("a line break in the code may end a statement", 0)
    end
    return (matches(before, "[([]$") or __TS__StringIncludes(")]", next)) and "" or " "
end
return ____exports
 end,
["elements.engine.range"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("engine.text.reader")
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____passage = require("elements.engine.passage")
local readPassage = ____passage.readPassage
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local function isInside(tag, offset)
    return tag.start < offset and offset < tag["end"]
end
function ____exports.passageIn(buffer, range)
    local ____end = offsetOf(range[2])
    local from = findAny(
        NOT_SPACE,
        offsetOf(range[1]),
        ____end
    )
    return readPassage(
        buffer,
        from,
        spaceStart(____end, from),
        {}
    )
end
local function straddles(text, offset)
    if #text < 2 then
        return false
    end
    return __TS__StringIncludes(
        textBetween(
            math.max(0, offset - #text + 1),
            offset + #text - 1
        ),
        text
    )
end
local function cutsDelimiter(passage, buffer)
    for ____, delimiter in ipairs(buffer.inText) do
        do
            local closes = delimiter.kind == "comment" or delimiter.kind == "code"
            if not closes and delimiter.kind ~= "expression" then
            else
                if closes and hasAt(passage.from, delimiter.close) then
                    return true
                end
                for ____, offset in ipairs({passage.from, passage.to}) do
                    if straddles(delimiter.open, offset) or straddles(delimiter.close, offset) then
                        return true
                    end
                end
            end
        end
    end
    return false
end
function ____exports.checkBalanced(passage, buffer)
    local from = passage.from
    local to = passage.to
    for ____, tag in ipairs(passage.survey.tags) do
        if tag.start >= passage.home.start and (isInside(tag, from) or isInside(tag, to)) then
            error("the range takes in a part of a tag", 0)
        end
        local held = tag.start >= from and tag["end"] <= to
        if held and tag.partner >= 0 and (tag.partner < from or tag.partner >= to) then
            error(
                "the range takes in only one end of <" .. nameOfTag(tag) .. ">",
                0
            )
        end
    end
    local last = contextAt(passage.survey, to - 1)
    local endsAtHome = contextAt(passage.survey, to).start == passage.home.start
    for ____, enclosure in ipairs(to > from and last.enclosures or ({})) do
        if enclosure.to == to then
            endsAtHome = enclosure.from == passage.home.start
        end
    end
    if not endsAtHome or cutsDelimiter(passage, buffer) then
        error("the range takes in a part of a comment, a string or a piece of code", 0)
    end
end
return ____exports
 end,
["elements.engine.wrap"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local spaceStart = ____characters.spaceStart
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local occurrences = ____text.occurrences
local ____element = require("elements.engine.element")
local checkNoVueBlock = ____element.checkNoVueBlock
local elementsFrom = ____element.elementsFrom
local requireWhole = ____element.requireWhole
local ____gaps = require("elements.engine.gaps")
local isMovable = ____gaps.isMovable
local ____layout = require("elements.engine.layout")
local levels = ____layout.levels
local pastIndent = ____layout.pastIndent
local shiftText = ____layout.shiftText
local standsAlone = ____layout.standsAlone
local ____passage = require("elements.engine.passage")
local isOneElement = ____passage.isOneElement
local passageOf = ____passage.passageOf
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local tagEnding = ____passage.tagEnding
local tagStarting = ____passage.tagStarting
local takesLineBreaks = ____passage.takesLineBreaks
local ____preserved = require("elements.engine.preserved")
local isPreserved = ____preserved.isPreserved
local ____range = require("elements.engine.range")
local checkBalanced = ____range.checkBalanced
local passageIn = ____range.passageIn
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local FIXED_BREAK = "\f_\r"
local DEEPEST_LEVEL = 40
local function isFixed(passage, gap, bare)
    local own = contextAt(passage.survey, gap.firstBreak).start == passage.home.start
    return not (bare and own) and not isMovable(passage, gap)
end
local function maskedText(passage)
    local text = textBetween(passage.from, passage.to)
    if __TS__StringIncludes(text, FIXED_BREAK) then
        error("the text holds a control character", 0)
    end
    local bare = not __TS__StringIncludes(text, "</")
    local pieces = {}
    local done = passage.from
    for ____, gap in ipairs(passage.gaps) do
        do
            if not isFixed(passage, gap, bare) then
            else
                local ____pieces_0 = pieces
                local ____textBetween_result_1 = textBetween(done, gap.from)
                ____pieces_0[#____pieces_0 + 1] = ____textBetween_result_1
                local ____pieces_2 = pieces
                local ____table_2Econcat_result_3 = table.concat(
                    linesOf(textBetween(gap.from, gap.to)),
                    FIXED_BREAK
                )
                ____pieces_2[#____pieces_2 + 1] = ____table_2Econcat_result_3
                done = gap.to
            end
        end
    end
    local ____pieces_4 = pieces
    local ____textBetween_result_5 = textBetween(done, passage.to)
    ____pieces_4[#____pieces_4 + 1] = ____textBetween_result_5
    return table.concat(pieces, "")
end
local function targetOf(passage)
    local from = passage.from
    local to = passage.to
    local quote = ""
    for ____, enclosure in ipairs(passage.home.enclosures) do
        if enclosure.kind == "string" or enclosure.kind == "value" then
            quote = charAt(enclosure.from - 1)
        end
    end
    local tight = isPreserved(passage.preserved, from) or not takesLineBreaks(passage)
    return {
        from = from,
        to = to,
        text = maskedText(passage),
        inline = tight or not standsAlone(from, to),
        single = standsInCode(passage) and isOneElement(passage, from, to),
        quote = quote == "\n" and "" or quote
    }
end
local function partsWords(passage, offset)
    local from = spaceStart(offset, 0)
    local to = spaceEnd(offset)
    if not __TS__StringIncludes(
        textBetween(from, to),
        "\n"
    ) then
        return false
    end
    return sideBefore(passage, from) == "text" and sideAfter(passage, to) == "text"
end
local function checkMeaning(passage)
    local from = passage.from
    local to = passage.to
    for ____, enclosure in ipairs(passage.home.enclosures) do
        if enclosure.kind == "value" and passage.home.spacing == "xml" then
            error("a value in XML cannot hold an element", 0)
        end
    end
    if standsInCode(passage) then
        local elements = tagStarting(passage, from).start >= 0 and tagEnding(passage, to).start >= 0
        if not elements and matches(
            textBetween(from, to),
            "[;=(){}<>]"
        ) then
            error("the range is code, which an element would turn into text", 0)
        end
    elseif passage.home.spacing == "jsx" then
        if partsWords(passage, from) or partsWords(passage, to) then
            error("next to a tag, JSX would drop the line break that parts two words", 0)
        end
    end
end
function ____exports.wrapTarget(language, range, cursor)
    if #range > 0 then
        local passage = passageIn(language, range)
        checkBalanced(passage, language)
        checkMeaning(passage)
        return targetOf(passage)
    end
    local elements = elementsFrom(
        language,
        pastIndent(cursor),
        1
    )
    checkNoVueBlock(elements, language)
    return targetOf(passageOf(
        language,
        requireWhole(elements[1])
    ))
end
local function wrappedStart(markup, text)
    local tight = (string.find(markup, ">" .. text .. "<", nil, true) or 0) - 1
    if tight >= 0 then
        return tight + 1
    end
    do
        local level = 0
        while level <= DEEPEST_LEVEL do
            local start = (string.find(
                markup,
                shiftText(
                    text,
                    levels(level)
                ) .. "\n",
                nil,
                true
            ) or 0) - 1
            if start >= 0 then
                return start
            end
            level = level + 1
        end
    end
    return 0
end
local function aroundLines(target, markup, start)
    local splices = {}
    local offset = target.from
    local kept = target.from
    local done = 0
    for ____, line in ipairs(linesOf(textBetween(target.from, target.to))) do
        local words = trim(line)
        local found = words == "" and -1 or (string.find(
            markup,
            words,
            math.max(
                math.max(start, done) + 1,
                1
            ),
            true
        ) or 0) - 1
        if found >= 0 then
            local at = offset + ((string.find(line, words, nil, true) or 0) - 1)
            splices[#splices + 1] = {
                from = kept,
                to = at,
                text = __TS__StringSlice(markup, done, found)
            }
            kept = at + #words
            done = found + #words
        end
        offset = offset + (#line + 1)
    end
    splices[#splices + 1] = {
        from = kept,
        to = target.to,
        text = __TS__StringSlice(markup, done)
    }
    return splices
end
function ____exports.finishWrap(target, markup, roots)
    if target.single and roots > 1 then
        error("only one element can stand here", 0)
    end
    local quote = target.quote
    if quote ~= "" and occurrences(markup, quote) > occurrences(target.text, quote) then
        error("a " .. quote .. " in the markup would end the string around it", 0)
    end
    return {
        splices = aroundLines(
            target,
            replaceAll(markup, FIXED_BREAK, "\n"),
            wrappedStart(markup, target.text)
        ),
        cursor = 0
    }
end
return ____exports
 end,
["emmet.engine.document"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____attributes = require("elements.engine.attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____comment_2Dforms = require("elements.engine.comment-forms")
local HTML_COMMENT = ____comment_2Dforms.HTML_COMMENT
local commentForms = ____comment_2Dforms.commentForms
local ____element = require("elements.engine.element")
local NO_ELEMENT = ____element.NO_ELEMENT
local elementsAround = ____element.elementsAround
local innermost = ____element.innermost
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local ____rename = require("elements.engine.rename")
local renameSplices = ____rename.renameSplices
local ____scanning = require("elements.engine.scanning")
local beginReading = ____scanning.beginReading
local scanAt = ____scanning.scanAt
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____wrap = require("elements.engine.wrap")
local wrapTarget = ____wrap.wrapTarget
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local textBetween = ____reader.textBetween
local bufferLanguage = HTML
function ____exports.openDocument(query)
    bufferLanguage = languageFor(query.filetypes)
    beginReading(query.timeout)
end
function ____exports.documentHolds(text)
    return find(text, 0, END) < END
end
local function traitsOf(language)
    local braceValues = false
    for ____, delimiter in ipairs(language.inTag) do
        braceValues = braceValues or delimiter.open == "{" and delimiter.kind == "expression"
    end
    return {
        name = language.name,
        jsx = language.jsx,
        react = language.jsx and not language.frontMatter,
        braceValues = braceValues,
        foldsCase = language.foldsCase,
        voidNames = language.voidNames,
        comment = language.script and commentForms(language) or HTML_COMMENT
    }
end
function ____exports.bufferTraits()
    return traitsOf(bufferLanguage)
end
function ____exports.isHtmlVoid(name)
    return __TS__ArrayIncludes(HTML.voidNames, name)
end
function ____exports.tagEnds(from, to)
    local targets = {}
    do
        local offset = find(">", from, to)
        while offset < to do
            targets[#targets + 1] = offset
            offset = find(">", offset + 1, to)
        end
    end
    local ends = {}
    if #targets == 0 then
        return ends
    end
    for ____, tag in ipairs(scanAt(bufferLanguage, targets).sought) do
        ends[#ends + 1] = tag["end"]
    end
    return ends
end
local function textInTag(element, offset)
    local opener = element.opener
    if opener.kind == "close" or offset <= opener.start or offset >= opener["end"] then
        return ""
    end
    for ____, attribute in ipairs(partsOf(
        opener,
        languageOf(opener, bufferLanguage)
    ).attributes) do
        if attribute.start < offset and offset < attribute["end"] then
            return textBetween(attribute.start, offset)
        end
    end
    return textBetween(opener.start, offset)
end
function ____exports.surroundingsOf(from, to)
    local elements = elementsAround(bufferLanguage, from)
    local parentNames = {}
    local parentText = ""
    for ____, element in ipairs(elements) do
        do
            if not element.paired or element.opener["end"] > from or element.closer.start < to then
            else
                if #parentNames == 0 then
                    parentText = textBetween(element.opener.start, element.opener["end"])
                end
                parentNames[#parentNames + 1] = element.opener.key
            end
        end
    end
    return {
        parentNames = parentNames,
        parentText = parentText,
        inTag = #elements == 0 and "" or textInTag(elements[1], from)
    }
end
function ____exports.isInString(offset)
    for ____, enclosure in ipairs(contextAt(
        surveyAt(bufferLanguage, {offset}),
        offset
    ).enclosures) do
        if enclosure.kind == "string" and charAt(enclosure.from - 1) ~= "`" then
            return true
        end
    end
    return false
end
function ____exports.targetToWrap(range, cursor)
    return wrapTarget(bufferLanguage, range, cursor)
end
function ____exports.openingTagAt(cursor)
    local opener = innermost(elementsAround(bufferLanguage, cursor)).opener
    if opener.kind == "close" then
        error(NO_ELEMENT, 0)
    end
    local language = languageOf(opener, bufferLanguage)
    local parts = partsOf(opener, language)
    return {
        name = nameOfTag(opener),
        start = opener.start,
        attributes = parts.attributes,
        attributesEnd = attributesEnd(parts),
        traits = traitsOf(language)
    }
end
function ____exports.renamingAt(cursor, name)
    return renameSplices(
        requireWhole(innermost(elementsAround(bufferLanguage, cursor))),
        name
    )
end
return ____exports
 end,
["emmet.engine.request"] = function(...) 
local ____exports = {}
return ____exports
 end,
["emmet.engine.dialect"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____text = require("emmet.engine.text")
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
local OUTPUTS = {
    haml = "haml",
    pug = "pug",
    jade = "pug",
    slim = "slim",
    sass = "sass",
    stylus = "sass",
    css = "css"
}
local VARIABLES = {
    {"lang", "en"},
    {"locale", "en-US"},
    {"charset", "UTF-8"},
    {"newline", "\n"},
    {"nr", "\n"},
    {"indentation", "\t"}
}
local FILTERS = wordsOf("e c s t bem haml pug jade slim xhtml html xsl fc")
function ____exports.isStylesheet(dialect)
    return dialect.output == "css" or dialect.output == "sass"
end
function ____exports.isIndented(dialect)
    return dialect.output ~= "tags" and not ____exports.isStylesheet(dialect)
end
function ____exports.listed(dialect, key)
    local items = {}
    for ____, item in ipairs(wordsOf(dialect.options[key] or "", ",")) do
        items[#items + 1] = trim(item)
    end
    return items
end
function ____exports.withFilters(dialect, filters)
    local output = dialect.output
    for ____, filter in ipairs(filters) do
        if not __TS__ArrayIncludes(FILTERS, filter) then
            error("\"" .. filter .. "\" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml", 0)
        end
        if not ____exports.isStylesheet(dialect) then
            output = OUTPUTS[filter] or output
        end
    end
    local wellFormed = dialect.wellFormed or __TS__ArrayIncludes(filters, "xhtml")
    return __TS__ObjectAssign(
        {},
        dialect,
        {
            output = output,
            wellFormed = wellFormed,
            filters = __TS__ArrayConcat(dialect.filters, filters)
        }
    )
end
local function outputFor(syntaxes)
    for ____, syntax in ipairs(syntaxes) do
        if syntax == "html" then
            break
        end
        if OUTPUTS[syntax] ~= nil then
            return OUTPUTS[syntax] or "tags"
        end
    end
    return "tags"
end
function ____exports.dialectFor(settings, traits)
    local syntaxes = settings.syntaxes
    local defaultAttributes = {}
    for ____, row in ipairs(settings.defaultAttributes) do
        defaultAttributes[row[1]] = __TS__ArraySlice(row, 1)
    end
    local xml = traits.name == "xml"
    return {
        output = outputFor(syntaxes),
        vocabulary = __TS__ArrayIncludes(syntaxes, "xsl") and "xsl" or (xml and not __TS__ArrayIncludes(syntaxes, "html") and "xml" or "html"),
        traits = traits,
        wellFormed = xml or __TS__ArrayIncludes(syntaxes, "xhtml"),
        filters = {},
        snippets = mapOf(settings.snippets),
        aliases = mapOf(settings.aliases),
        variables = mapOf(__TS__ArrayConcat(VARIABLES, settings.variables)),
        attributeNames = mapOf(settings.attributeNames),
        defaultAttributes = defaultAttributes,
        options = mapOf(settings.options)
    }
end
return ____exports
 end,
["emmet.engine.snippets"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local leading = ____text.leading
____exports.CURSOR = "\f\r\f"
____exports.CHILD = "\f\t\r"
local SPECIAL = anyOf("$\\|")
function ____exports.variableText(name, dialect)
    if name == "cursor" then
        return ____exports.CURSOR
    end
    if matches(name, "^\\d+%(:|$)") then
        local number = leading(name, "^\\d+:?")
        return ____exports.CURSOR .. __TS__StringSlice(name, #number)
    end
    return dialect.variables[name] or "${" .. name .. "}"
end
function ____exports.leadingVariable(text)
    return leading(text, "^\\$\\{%([A-Za-z_]+|\\d+%(:[^{}]*)?)\\}")
end
function ____exports.fillSnippet(snippet, dialect)
    local pipes = (dialect.options.use_pipe_for_cursor or "1") ~= "0"
    local filled = ""
    local rest = snippet
    do
        local hit = indexOfAny(rest, SPECIAL, 0)
        while hit >= 0 do
            filled = filled .. __TS__StringSlice(rest, 0, hit)
            rest = __TS__StringSlice(rest, hit)
            local variable = ____exports.leadingVariable(rest)
            local mark = variable == "" and leading(rest, "^%(\\\\[$|]|\\|+|.)") or variable
            if mark == "${child}" then
                filled = filled .. ____exports.CHILD
            elseif variable ~= "" then
                filled = filled .. ____exports.variableText(
                    __TS__StringSlice(mark, 2, #mark - 1),
                    dialect
                )
            elseif mark == "|" and pipes then
                filled = filled .. ____exports.CURSOR
            else
                filled = filled .. ((mark == "\\$" or mark == "\\|") and string.sub(mark, 2) or mark)
            end
            rest = __TS__StringSlice(rest, #mark)
            hit = indexOfAny(rest, SPECIAL, 0)
        end
    end
    return filled .. rest
end
function ____exports.withoutCursor(text)
    return replaceAll(text, ____exports.CURSOR, "")
end
return ____exports
 end,
["emmet.engine.css.properties"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____text = require("emmet.engine.text")
local wordsOf = ____text.wordsOf
local COLORS = "transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch("
local LINES = "none solid dashed dotted double hidden groove ridge inset outset"
local BORDER = LINES .. " thin medium thick " .. COLORS
local SIZES = "auto max-content min-content fit-content none calc( clamp( min( max("
local OVERFLOW = "hidden visible scroll auto clip"
local ALIGN = "center start end flex-start flex-end space-between space-around space-evenly stretch baseline normal"
local IMAGES = "none url( linear-gradient( radial-gradient( conic-gradient("
local REPEAT = "no-repeat repeat repeat-x repeat-y space round"
local SIDES = "center top right bottom left"
local BOXES = "border-box padding-box content-box"
local EASING = "ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps("
local TRACKS = "auto none subgrid min-content max-content repeat( minmax("
local BREAKS = "auto avoid always left right page column"
local FILTERS = "none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia("
local BLENDS = "normal multiply screen overlay darken lighten difference color luminosity"
local MARKERS = "none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha"
local FAMILIES = "serif sans-serif monospace cursive fantasy system-ui"
local ROWS = {
    {"display d", "none block flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group"},
    {"position pos po", "relative absolute fixed static sticky"},
    {"top t", "auto"},
    {"right r", "auto"},
    {"bottom b", "auto"},
    {"left l", "auto"},
    {"z-index z", "auto"},
    {"float fl", "left right none inline-start inline-end"},
    {"clear cl", "both left right none"},
    {"visibility v", "hidden visible collapse"},
    {"overflow ov", OVERFLOW},
    {"overflow-x ovx", OVERFLOW},
    {"overflow-y ovy", OVERFLOW},
    {"width w wid", SIZES},
    {"height h", SIZES},
    {"max-width maw", SIZES},
    {"max-height mah", SIZES},
    {"min-width miw", SIZES},
    {"min-height mih", SIZES},
    {"inline-size is", SIZES},
    {"block-size bs", SIZES},
    {"aspect-ratio ar", "auto"},
    {"box-sizing bxz bxsz", "border-box content-box"},
    {"box-shadow bxsh", "none inset " .. COLORS},
    {"margin m", "auto"},
    {"padding p", ""},
    {"color c", COLORS},
    {"opacity op opa o", ""},
    {"cursor cur", "pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out"},
    {"content cnt ct", "normal none open-quote close-quote attr( counter( url("},
    {"background bg", IMAGES .. " " .. REPEAT .. " " .. SIDES .. " " .. COLORS},
    {"background-color bgc", COLORS},
    {"background-image bgi", IMAGES},
    {"background-repeat bgr", REPEAT},
    {"background-position bgp", SIDES},
    {"background-position-x bgpx", SIDES},
    {"background-position-y bgpy", SIDES},
    {"background-size bgsz bgz", "auto cover contain"},
    {"background-attachment bga", "fixed scroll local"},
    {"background-clip bgcp", BOXES .. " text"},
    {"background-origin bgo", BOXES},
    {"background-blend-mode", BLENDS},
    {"border bd", BORDER},
    {"border-color bdc", COLORS},
    {"border-style bds", LINES},
    {"border-width bdw", "thin medium thick"},
    {"border-radius bdrs br", ""},
    {"border-top-left-radius bdtlrs", ""},
    {"border-top-right-radius bdtrrs", ""},
    {"border-bottom-left-radius bdblrs", ""},
    {"border-bottom-right-radius bdbrrs", ""},
    {"border-collapse bdcl", "collapse separate"},
    {"border-spacing bdsp", ""},
    {"border-image bdi", IMAGES},
    {"outline ol", BORDER},
    {"outline-color olc", COLORS},
    {"outline-style ols", LINES},
    {"outline-width olw", "thin medium thick"},
    {"outline-offset olo", ""},
    {"font f", "bold italic normal " .. FAMILIES},
    {"font-size fz fsz", "small medium large x-small x-large smaller larger"},
    {"font-weight fw", "bold normal bolder lighter"},
    {"font-style fs", "italic normal oblique"},
    {"font-family ff", FAMILIES},
    {"font-variant fv", "normal small-caps"},
    {"font-stretch fst", "normal condensed expanded semi-condensed semi-expanded"},
    {"font-display fd", "auto block swap fallback optional"},
    {"font-size-adjust fza fsza", "none"},
    {"font-variation-settings fvs", "normal"},
    {"line-height lh", "normal"},
    {"letter-spacing lts ls", "normal"},
    {"word-spacing wos", "normal"},
    {"text-align ta", "left center right justify start end"},
    {"text-align-last", "auto left center right"},
    {"text-decoration td", "none underline overline line-through"},
    {"text-decoration-color", COLORS},
    {"text-decoration-style", "solid double dotted dashed wavy"},
    {"text-emphasis te", "none dot circle filled open"},
    {"text-transform tt", "uppercase lowercase capitalize none"},
    {"text-indent ti", ""},
    {"text-justify tj", "auto inter-word inter-character"},
    {"text-overflow tov", "ellipsis clip"},
    {"text-shadow tsh", "none " .. COLORS},
    {"text-wrap tw", "wrap nowrap balance pretty"},
    {"vertical-align va", "top middle bottom baseline sub super text-top text-bottom"},
    {"white-space whs", "normal nowrap pre pre-wrap pre-line break-spaces"},
    {"white-space-collapse whsc", "collapse preserve preserve-breaks"},
    {"word-break wob", "normal keep-all break-all break-word"},
    {"word-wrap wow", "normal break-word"},
    {"overflow-wrap ovw", "normal break-word anywhere"},
    {"writing-mode wm", "horizontal-tb vertical-rl vertical-lr"},
    {"direction dir", "ltr rtl"},
    {"hyphens", "auto manual none"},
    {"list-style lis", MARKERS .. " inside outside"},
    {"list-style-type list", MARKERS},
    {"list-style-position lisp", "inside outside"},
    {"list-style-image lisi", IMAGES},
    {"flex fx", "auto none"},
    {"flex-direction fxd", "row column row-reverse column-reverse"},
    {"flex-wrap fxw", "wrap nowrap wrap-reverse"},
    {"flex-flow fxf", "row column wrap nowrap row-reverse column-reverse"},
    {"flex-grow fxg", ""},
    {"flex-shrink fxsh", ""},
    {"flex-basis fxb", "content " .. SIZES},
    {"order ord", ""},
    {"justify-content jc", ALIGN},
    {"justify-items ji", ALIGN},
    {"justify-self js", ALIGN},
    {"align-items ai", ALIGN},
    {"align-content ac", ALIGN},
    {"align-self as", ALIGN},
    {"place-items", ALIGN},
    {"place-content", ALIGN},
    {"place-self", ALIGN},
    {"gap g", ""},
    {"row-gap rg", ""},
    {"column-gap cg colmg", ""},
    {"grid gd", ""},
    {"grid-template gt", ""},
    {"grid-template-columns gtc", TRACKS},
    {"grid-template-rows gtr", TRACKS},
    {"grid-template-areas gta", ""},
    {"grid-auto-columns gac", TRACKS},
    {"grid-auto-rows gar", TRACKS},
    {"grid-auto-flow gaf", "row column dense"},
    {"grid-area ga", ""},
    {"grid-column gc", "span"},
    {"grid-column-start gcs", "span"},
    {"grid-column-end gce", "span"},
    {"grid-row gr", "span"},
    {"grid-row-start grs", "span"},
    {"grid-row-end gre", "span"},
    {"grid-gap gg", ""},
    {"grid-row-gap grg", ""},
    {"grid-column-gap gcg", ""},
    {"columns colm", ""},
    {"column-count colmc", ""},
    {"column-width colmw", ""},
    {"column-fill colmf", "auto balance"},
    {"column-span colms", "all none"},
    {"column-rule colmr", BORDER},
    {"column-rule-color colmrc", COLORS},
    {"column-rule-style colmrs", LINES},
    {"column-rule-width colmrw", "thin medium thick"},
    {"transform trf", "none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( translate3d( matrix("},
    {"transform-origin trfo", SIDES},
    {"transform-style trfs", "flat preserve-3d"},
    {"transition trs", "all none " .. EASING},
    {"transition-property trsp", "all none"},
    {"transition-duration trsdu", ""},
    {"transition-delay trsde", ""},
    {"transition-timing-function trstf", EASING},
    {"animation anim", "none infinite alternate reverse forwards backwards both " .. EASING},
    {"animation-name animn", "none"},
    {"animation-duration animdur", ""},
    {"animation-delay animdel", ""},
    {"animation-direction animdir", "normal reverse alternate alternate-reverse"},
    {"animation-fill-mode animfm", "none forwards backwards both"},
    {"animation-iteration-count animic", "infinite"},
    {"animation-play-state animps", "running paused"},
    {"animation-timing-function animtf", EASING},
    {"appearance ap", "none auto"},
    {"backface-visibility bfv", "hidden visible"},
    {"user-select us", "none text all auto"},
    {"pointer-events pe", "none auto"},
    {"resize rsz", "none both horizontal vertical"},
    {"object-fit of", "cover contain fill none scale-down"},
    {"object-position", SIDES},
    {"filter", FILTERS},
    {"backdrop-filter", FILTERS},
    {"mix-blend-mode", BLENDS},
    {"clip cp", "auto rect("},
    {"clip-path", "none circle( ellipse( inset( polygon("},
    {"table-layout tbl", "fixed auto"},
    {"caption-side cps", "top bottom"},
    {"empty-cells ec", "show hide"},
    {"counter-increment coi", ""},
    {"counter-reset cor", ""},
    {"quotes q", ""},
    {"page-break-before pgbb", BREAKS},
    {"page-break-after pgba", BREAKS},
    {"page-break-inside pgbi", BREAKS},
    {"break-before", BREAKS},
    {"break-after", BREAKS},
    {"break-inside", BREAKS},
    {"orphans orp", ""},
    {"widows wido", ""},
    {"zoom zom zoo", ""},
    {"fill", COLORS},
    {"stroke", COLORS},
    {"accent-color", COLORS},
    {"caret-color", COLORS},
    {"color-scheme", "light dark normal"},
    {"scroll-behavior", "smooth auto"},
    {"scroll-snap-type", "none x y both mandatory proximity"},
    {"scroll-snap-align", "start center end none"},
    {"overscroll-behavior", "auto contain none"},
    {"container-type", "inline-size size normal"},
    {"isolation", "isolate auto"},
    {"touch-action", "none manipulation pan-x pan-y"}
}
local OTHERS = "all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change"
local function allRows()
    local rows = __TS__ArraySlice(ROWS)
    for ____, side in ipairs(wordsOf("top right bottom left")) do
        local letter = string.sub(side, 1, 1)
        rows[#rows + 1] = {"margin-" .. side .. " m" .. letter, "auto"}
        rows[#rows + 1] = {"padding-" .. side .. " p" .. letter, ""}
        rows[#rows + 1] = {"border-" .. side .. " bd" .. letter, BORDER}
        rows[#rows + 1] = {"border-" .. side .. "-color bd" .. letter .. "c", COLORS}
        rows[#rows + 1] = {"border-" .. side .. "-width bd" .. letter .. "w", "thin medium thick"}
        rows[#rows + 1] = {"border-" .. side .. "-style bd" .. letter .. (letter == "r" and "st" or "s"), LINES}
    end
    for ____, box in ipairs(wordsOf("margin padding border scroll-padding")) do
        local keywords = box == "border" and BORDER or "auto"
        for ____, axis in ipairs(wordsOf("block inline")) do
            local short = (box == "scroll-padding" and "sp" or string.sub(box, 1, 1)) .. string.sub(axis, 1, 1)
            rows[#rows + 1] = {box .. "-" .. axis, keywords}
            rows[#rows + 1] = {box .. "-" .. axis .. "-start " .. short .. "s", keywords}
            rows[#rows + 1] = {box .. "-" .. axis .. "-end " .. short .. "e", keywords}
        end
    end
    for ____, name in ipairs(wordsOf(OTHERS)) do
        rows[#rows + 1] = {name, ""}
    end
    return rows
end
local properties = {}
function ____exports.allProperties()
    if #properties > 0 then
        return properties
    end
    for ____, row in ipairs(allRows()) do
        local names = wordsOf(row[1])
        properties[#properties + 1] = {
            name = names[1],
            shortNames = __TS__ArraySlice(names, 1),
            keywords = row[2]
        }
    end
    return properties
end
return ____exports
 end,
["emmet.engine.css.match"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local holdsInOrder
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local wordsOf = ____text.wordsOf
local ____properties = require("emmet.engine.css.properties")
local allProperties = ____properties.allProperties
function holdsInOrder(name, letters)
    local position = 0
    do
        local index = 0
        while index < #letters do
            position = (string.find(
                name,
                __TS__StringCharAt(letters, index),
                math.max(position + 1, 1),
                true
            ) or 0) - 1 + 1
            if position == 0 then
                return false
            end
            index = index + 1
        end
    end
    return true
end
local COMMON_KEYWORDS = "auto none inherit initial unset revert var( calc("
function ____exports.propertyNamed(name)
    for ____, property in ipairs(allProperties()) do
        if property.name == name or __TS__ArrayIncludes(property.shortNames, name) then
            return {property}
        end
    end
    return {}
end
function ____exports.startsProperty(letters)
    for ____, property in ipairs(allProperties()) do
        local name = property.name
        if string.sub(name, 1, 1) == string.sub(letters, 1, 1) and __TS__StringStartsWith(
            replaceAll(name, "-", ""),
            letters
        ) then
            return true
        end
    end
    return false
end
local function matchCost(letters, name)
    if string.sub(letters, 1, 1) ~= string.sub(name, 1, 1) then
        return -1
    end
    local cost = 0
    local position = 1
    do
        local index = 1
        while index < #letters do
            local letter = __TS__StringCharAt(letters, index)
            local next = (string.find(
                name,
                letter,
                math.max(position + 1, 1),
                true
            ) or 0) - 1
            if next < 0 then
                return -1
            end
            local word = (string.find(
                name,
                "-" .. letter,
                math.max(position + 1, 1),
                true
            ) or 0) - 1 + 1
            local jumps = next > position and word > 0 and holdsInOrder(
                __TS__StringSlice(name, word),
                __TS__StringSlice(letters, index)
            )
            cost = cost + (next == position and 0 or (jumps and 1 or 3))
            position = (jumps and word or next) + 1
            index = index + 1
        end
    end
    return cost + 2 * (#wordsOf(
        "." .. __TS__StringSlice(name, position),
        "-"
    ) - 1)
end
function ____exports.nearestProperty(letters)
    local nearest = {}
    local least = -1
    for ____, property in ipairs(allProperties()) do
        do
            local cost = matchCost(letters, property.name)
            if cost < 0 or least >= 0 and cost >= least then
            else
                nearest = {property}
                least = cost
            end
        end
    end
    return nearest
end
function ____exports.keywordsOf(property)
    return wordsOf(property.keywords .. " " .. COMMON_KEYWORDS)
end
local function initials(keyword)
    local letters = ""
    for ____, word in ipairs(wordsOf(keyword, "-")) do
        letters = letters .. string.sub(word, 1, 1)
    end
    return letters
end
local function keywordRank(letters, keyword)
    local name = replaceAll(
        lowerAscii(keyword),
        "(",
        ""
    )
    if name == letters then
        return 0
    end
    if initials(name) == letters then
        return 1
    end
    if __TS__StringStartsWith(name, letters) then
        return 2
    end
    local clipped = #letters <= 2 or not matches(
        string.sub(letters, 2),
        "[aeiou]"
    )
    return clipped and matchCost(letters, name) >= 0 and 3 or -1
end
function ____exports.nearestKeyword(letters, keywords)
    local nearest = ""
    local least = -1
    for ____, keyword in ipairs(keywords) do
        do
            local rank = string.sub(keyword, 1, 1) == string.sub(letters, 1, 1) and keywordRank(letters, keyword) or -1
            if rank < 0 or least >= 0 and rank >= least then
            else
                nearest = keyword
                least = rank
            end
        end
    end
    return nearest
end
return ____exports
 end,
["emmet.engine.css.snippets"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host.text")
local matches = ____text.matches
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local SNIPPETS = {
    ["@i"] = "@import url(|);",
    ["@import"] = "@import url(|);",
    ["@m"] = "@media screen {\n\t|\n}",
    ["@media"] = "@media screen {\n\t|\n}",
    ["@kf"] = "@keyframes | {\n\t\n}",
    ["@s"] = "@supports (|) {\n\t\n}",
    ["@f"] = "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
    cm = "/* | */",
    ["!"] = "!important"
}
local USUAL_VALUES = {
    ["background-color"] = "|#fff",
    ["background-image"] = "url(|)",
    ["box-sizing"] = "border-box",
    clear = "both",
    color = "|#000",
    content = "'|'",
    cursor = "pointer",
    display = "block",
    float = "left",
    ["font-style"] = "italic",
    overflow = "hidden",
    position = "relative",
    ["user-select"] = "none"
}
local FULL_VALUES = {
    background = "|#fff url() 0 0 no-repeat",
    border = "|1px solid #000",
    ["border-top"] = "|1px solid #000",
    ["border-right"] = "|1px solid #000",
    ["border-bottom"] = "|1px solid #000",
    ["border-left"] = "|1px solid #000",
    outline = "|1px solid #000",
    font = "|1em Arial, sans-serif"
}
function ____exports.cssSnippet(name)
    return replaceAll(SNIPPETS[name] or "", "|", CURSOR)
end
function ____exports.usualValue(property)
    return replaceAll(USUAL_VALUES[property] or "|", "|", CURSOR)
end
function ____exports.fullValue(property)
    if not (FULL_VALUES[property] ~= nil) then
        error(property .. " has no full form, and nothing follows the \"+\"", 0)
    end
    return replaceAll(FULL_VALUES[property] or "", "|", CURSOR)
end
function ____exports.withoutSampleColor(text)
    local mark = (string.find(text, CURSOR, nil, true) or 0) - 1
    if mark < 0 then
        return text
    end
    local before = __TS__StringSlice(text, 0, mark + #CURSOR)
    local after = __TS__StringSlice(text, #before)
    local color = leading(after, "^#[0-9a-f]+")
    local rest = __TS__StringSlice(after, #color)
    return matches(rest, "^%($|[;\n]| !)") and before .. rest or text
end
return ____exports
 end,
["emmet.engine.css.colors"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local DIGITS = "0123456789abcdef"
function ____exports.leadingColor(text)
    return leading(text, "^#%(t|[0-9A-Fa-f]*%(\\.\\d+)?)")
end
local function sixDigits(digits)
    if #digits == 0 then
        return "000000"
    end
    if #digits <= 2 then
        return string.rep(
            digits,
            math.floor(#digits == 1 and 6 or 3)
        )
    end
    if #digits ~= 3 then
        return digits
    end
    return (string.rep(
        string.sub(digits, 1, 1),
        math.floor(2)
    ) .. string.rep(
        string.sub(digits, 2, 2),
        math.floor(2)
    )) .. string.rep(
        string.sub(digits, 3, 3),
        math.floor(2)
    )
end
function ____exports.colorText(color)
    if color == "#t" then
        return "transparent"
    end
    local written = leading(color, "^[^.]*")
    local alpha = __TS__StringSlice(color, #written)
    local digits = sixDigits(lowerAscii(string.sub(written, 2)))
    if alpha == "" and (#digits == 4 or #digits == 8) then
        return "#" .. digits
    end
    if #digits ~= 6 then
        error("\"" .. color .. "\" is not a colour", 0)
    end
    local short = (string.sub(digits, 1, 1) .. string.sub(digits, 3, 3)) .. string.sub(digits, 5, 5)
    if alpha == "" then
        return "#" .. (sixDigits(short) == digits and short or digits)
    end
    local channels = {}
    do
        local index = 0
        while index < 6 do
            local high = (string.find(
                DIGITS,
                __TS__StringCharAt(digits, index),
                nil,
                true
            ) or 0) - 1
            channels[#channels + 1] = ____format(
                "%d",
                high * 16 + ((string.find(
                    DIGITS,
                    __TS__StringCharAt(digits, index + 1),
                    nil,
                    true
                ) or 0) - 1)
            )
            index = index + 2
        end
    end
    return "rgba(" .. table.concat(channels, ", ") .. ", 0" .. alpha .. ")"
end
return ____exports
 end,
["emmet.engine.css.values"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____text = require("host.text")
local matches = ____text.matches
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local ____colors = require("emmet.engine.css.colors")
local colorText = ____colors.colorText
local leadingColor = ____colors.leadingColor
local ____match = require("emmet.engine.css.match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local NUMBER = "^-?%(\\d+%(\\.\\d*)?|\\.\\d+)"
local SHORT_UNITS = {
    p = "%",
    e = "em",
    x = "ex",
    r = "rem",
    re = "rem"
}
local UNITS = "^%(\\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([sld]?v|cq)%([whib]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$"
local UNITLESS = "^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-.*|.*-count)$"
local function usualUnit(number, property)
    local whole = not __TS__StringIncludes(number, ".")
    if matches(property, UNITLESS) then
        return ""
    end
    if matches(property, "^%(transition|animation)") then
        return whole and "ms" or "s"
    end
    if not matches(number, "[1-9]") then
        return ""
    end
    if property == "rotate" then
        return "deg"
    end
    return whole and "px" or "em"
end
local function plainNumber(number)
    local sign = leading(number, "^-?")
    local digits = __TS__StringSlice(number, #sign)
    if __TS__StringStartsWith(digits, ".") then
        digits = "0" .. digits
    end
    while matches(digits, "\\.%(\\d*0)?$") do
        digits = __TS__StringSlice(digits, 0, #digits - 1)
    end
    return digits == "0" and digits or sign .. digits
end
local function readNumber(text, property)
    local number = leading(text, NUMBER)
    local letters = leading(
        __TS__StringSlice(text, #number),
        "^%(\\%|\\a*)"
    )
    local unit = SHORT_UNITS[letters] or letters
    if matches(unit, UNITS) then
        return {
            text = plainNumber(number) .. unit,
            length = #number + #letters
        }
    end
    if letters ~= "" and nearestKeyword(
        letters,
        keywordsOf(property)
    ) == "" then
        error("\"" .. letters .. "\" is no unit", 0)
    end
    return {
        text = plainNumber(number) .. usualUnit(number, property.name),
        length = #number
    }
end
function ____exports.enclosedLength(text)
    local depth = 0
    local quote = ""
    do
        local index = 0
        while index < #text do
            local character = __TS__StringCharAt(text, index)
            if character == "\\" then
                index = index + 1
            elseif quote ~= "" then
                quote = character == quote and "" or quote
            elseif character == "\"" or character == "'" then
                quote = character
            elseif character == "(" then
                depth = depth + 1
            elseif character == ")" then
                depth = depth - 1
            end
            if depth == 0 and quote == "" then
                return index + 1
            end
            index = index + 1
        end
    end
    error("unclosed " .. (quote == "" and "(" or quote) .. " in the abbreviation", 0)
end
local function argumentsText(text)
    local written = ""
    local rest = trim(text)
    while rest ~= "" do
        local piece = leading(rest, "^%(url\\([^)]*\\)|\"[^\"]*\"|'[^']*'|#\\{|, *|[^#,\"'u]+|.)")
        local color = piece == "#" and leadingColor(rest) or ""
        written = written .. (color ~= "" and colorText(color) or (__TS__StringStartsWith(piece, ",") and ", " or piece))
        rest = __TS__StringSlice(
            rest,
            math.max(#piece, #color)
        )
    end
    return written
end
local function readFunction(text, name, keywords)
    local functions = {}
    for ____, keyword in ipairs(keywords) do
        if __TS__StringEndsWith(keyword, "(") then
            functions[#functions + 1] = keyword
        end
    end
    local length = #name + ____exports.enclosedLength(__TS__StringSlice(text, #name))
    local inside = __TS__StringSlice(text, #name + 1, length - 1)
    local known = name ~= "" and #name <= 2 and nearestKeyword(name, functions) or ""
    local opener = known == "" and name .. "(" or known
    local written = inside == "" and CURSOR or (opener == "url(" and inside or argumentsText(inside))
    return {text = opener .. written .. ")", length = length}
end
local function readWord(text, keywords)
    local words = wordsOf(
        leading(text, "^\\a+%(-\\a+)*"),
        "-"
    )
    do
        local count = #words
        while count > 1 do
            local joined = table.concat(
                __TS__ArraySlice(words, 0, count),
                "-"
            )
            if __TS__ArrayIncludes(keywords, joined) then
                return {text = joined, length = #joined}
            end
            count = count - 1
        end
    end
    local keyword = nearestKeyword(words[1], keywords)
    if keyword ~= "" then
        return {
            text = __TS__StringEndsWith(keyword, "(") and keyword .. CURSOR .. ")" or keyword,
            length = #words[1]
        }
    end
    local name = words[1]
    for ____, word in ipairs(__TS__ArraySlice(words, 1)) do
        if __TS__ArrayIncludes(keywords, word) then
            break
        end
        name = name .. "-" .. word
    end
    return {text = name, length = #name}
end
local function readValue(text, property)
    if matches(text, NUMBER) then
        return readNumber(text, property)
    end
    local color = leadingColor(text)
    if color ~= "" then
        return {
            text = colorText(color),
            length = #color
        }
    end
    local variable = leading(text, "^%([$@]|--)\\a[-A-Za-z0-9_]*")
    if variable ~= "" then
        return {
            text = __TS__StringStartsWith(variable, "-") and "var(" .. variable .. ")" or variable,
            length = #variable
        }
    end
    if matches(text, "^[\"']") then
        local length = ____exports.enclosedLength(text)
        return {
            text = __TS__StringSlice(text, 0, length),
            length = length
        }
    end
    local call = leading(text, "^%(\\a[-A-Za-z0-9]*)?\\(")
    if call ~= "" then
        return readFunction(
            text,
            __TS__StringSlice(call, 0, #call - 1),
            keywordsOf(property)
        )
    end
    if matches(text, "^\\a") then
        return readWord(
            text,
            keywordsOf(property)
        )
    end
    error(
        "unexpected \"" .. leading(text, "^%([ -~]|[^ -~]+)") .. "\" in the abbreviation",
        0
    )
end
function ____exports.valuesText(abbreviation, property)
    local written = ""
    local gap = ""
    local rest = abbreviation
    local signed = true
    while rest ~= "" do
        local character = string.sub(rest, 1, 1)
        local minus = matches(rest, "^--\\a") or signed and matches(rest, NUMBER)
        if __TS__StringIncludes(" :,/", character) or character == "-" and not minus then
            if character == "," then
                gap = ", "
            end
            if character == "/" then
                gap = " / "
            end
            rest = string.sub(rest, 2)
            signed = true
        else
            local value = readValue(rest, property)
            written = written .. gap .. value.text
            signed = matches(
                __TS__StringSlice(rest, 0, value.length),
                "^[-.0-9]+[%a-z]+$"
            )
            rest = __TS__StringSlice(rest, value.length)
            gap = " "
        end
    end
    return written
end
return ____exports
 end,
["emmet.engine.css.declarations"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local withoutPunctuation
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host.text")
local matches = ____text.matches
local ____dialect = require("emmet.engine.dialect")
local withFilters = ____dialect.withFilters
local ____snippets = require("emmet.engine.snippets")
local CHILD = ____snippets.CHILD
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local ____match = require("emmet.engine.css.match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local nearestProperty = ____match.nearestProperty
local propertyNamed = ____match.propertyNamed
local startsProperty = ____match.startsProperty
local ____snippets = require("emmet.engine.css.snippets")
local cssSnippet = ____snippets.cssSnippet
local fullValue = ____snippets.fullValue
local usualValue = ____snippets.usualValue
local ____values = require("emmet.engine.css.values")
local enclosedLength = ____values.enclosedLength
local valuesText = ____values.valuesText
function withoutPunctuation(text)
    return replaceAll(
        replaceAll(
            replaceAll(text, ";", ""),
            " {",
            ""
        ),
        "\n}",
        ""
    )
end
local VENDORS = {w = "-webkit-", m = "-moz-", o = "-o-", s = "-ms-"}
local function partsOf(abbreviation)
    local items = {}
    local item = ""
    local groups = 0
    local rest = abbreviation
    while rest ~= "" and not __TS__StringStartsWith(rest, "|") do
        local character = string.sub(rest, 1, 1)
        local opens = character == "(" and item == ""
        local length = not opens and __TS__StringIncludes("(\"'", character) and enclosedLength(rest) or 1
        if opens then
            groups = groups + 1
        elseif character == ")" and groups > 0 then
            groups = groups - 1
        elseif character == "+" and not matches(rest, "^\\+%([+!)|]|$)") then
            items[#items + 1] = item
            item = ""
        else
            item = item .. __TS__StringSlice(rest, 0, length)
        end
        rest = __TS__StringSlice(rest, length)
    end
    if groups > 0 then
        error("unclosed ( in the abbreviation", 0)
    end
    items[#items + 1] = item
    if __TS__ArrayIncludes(items, "") then
        error("a property is missing in the abbreviation", 0)
    end
    return {
        items = items,
        filters = wordsOf(rest, "|")
    }
end
local function unlisted(name)
    return {name = name, shortNames = {}, keywords = ""}
end
local function withKeyword(name, item)
    do
        local length = #name - 1
        while length > 0 do
            local letters = wordsOf(
                __TS__StringSlice(name, length),
                "-"
            )[1]
            for ____, property in ipairs(propertyNamed(__TS__StringSlice(name, 0, length))) do
                local keywords = __TS__StringCharAt(name, length) == "-" and keywordsOf(property) or wordsOf(property.keywords)
                if nearestKeyword(letters, keywords) ~= "" then
                    return {{
                        property = property,
                        values = __TS__StringSlice(item, length)
                    }}
                end
            end
            length = length - 1
        end
    end
    return {}
end
local function read(item)
    local custom = leading(item, "^%(--|\\$)\\a[-A-Za-z0-9_]*")
    if custom ~= "" then
        return {
            property = unlisted(custom),
            values = __TS__StringSlice(item, #custom)
        }
    end
    local name = leading(item, "^\\l+%(-\\l+)*")
    local values = __TS__StringSlice(item, #name)
    if name == "lg" then
        return {
            property = propertyNamed("bgi")[1],
            values = item
        }
    end
    for ____, property in ipairs(propertyNamed(name)) do
        return {property = property, values = values}
    end
    local joined = (values == "" or __TS__StringStartsWith(values, "(")) and not (#name > 2 and startsProperty(name))
    local readings = (joined or __TS__StringIncludes(name, "-")) and withKeyword(name, item) or ({})
    if #readings > 0 then
        return readings[1]
    end
    for ____, property in ipairs(nearestProperty(name)) do
        return {property = property, values = values}
    end
    if __TS__StringIncludes(name, "-") then
        return {
            property = unlisted(name),
            values = values
        }
    end
    error("\"" .. (name == "" and item or name) .. "\" stands for no CSS property", 0)
end
local function prefixesFor(mark)
    if mark == "" or matches(mark, "^-%(webkit|moz|ms)-$") then
        return {mark}
    end
    local letters = mark == "-" and "wmos" or __TS__StringSlice(mark, 1, #mark - 1)
    local prefixes = {}
    do
        local index = 0
        while index < #letters do
            prefixes[#prefixes + 1] = VENDORS[__TS__StringCharAt(letters, index)] or ""
            index = index + 1
        end
    end
    return __TS__ArrayConcat(prefixes, {""})
end
local function snippetText(item, dialect)
    local own = dialect.snippets[item] or ""
    if own ~= "" then
        return replaceAll(
            fillSnippet(own, dialect),
            CHILD,
            ""
        )
    end
    local text = cssSnippet(item)
    return dialect.output == "sass" and withoutPunctuation(text) or text
end
local function withOwnProperty(item, dialect)
    local name = leading(item, "^\\l+")
    local property = leading(dialect.snippets[name] or "", "^\\l[-a-z]*:")
    return property == "" and item or property .. __TS__StringSlice(item, #name)
end
local function declarationsFor(item, dialect)
    local important = item ~= "!" and __TS__StringEndsWith(item, "!")
    local body = important and __TS__StringSlice(item, 0, #item - 1) or item
    local snippet = snippetText(body, dialect)
    if snippet ~= "" then
        return {important and replaceAll(snippet, ";", " !important;") or snippet}
    end
    local mark = __TS__StringStartsWith(body, "--") and "" or leading(body, "^-%(%(webkit|moz|[wmos]+)-)?")
    local reading = read(withOwnProperty(
        __TS__StringSlice(body, #mark),
        dialect
    ))
    local name = reading.property.name
    local value = reading.values == "+" and fullValue(name) or valuesText(reading.values, reading.property)
    if value == "" then
        value = usualValue(name)
    end
    local ____end = (important and " !important" or "") .. (dialect.output == "sass" and "" or ";")
    local declarations = {}
    for ____, prefix in ipairs(prefixesFor(mark)) do
        declarations[#declarations + 1] = prefix .. name .. ": " .. value .. ____end
    end
    return declarations
end
function ____exports.declarationsText(abbreviation, dialect, oneLine)
    local parts = partsOf(abbreviation)
    local filters = withFilters(dialect, parts.filters).filters
    local declarations = {}
    for ____, item in ipairs(parts.items) do
        local meant = partsOf(dialect.aliases[item] or item).items
        for ____, each in ipairs(meant) do
            declarations = __TS__ArrayConcat(
                declarations,
                declarationsFor(each, dialect)
            )
        end
    end
    return table.concat(
        declarations,
        (oneLine or __TS__ArrayIncludes(filters, "s")) and " " or "\n"
    )
end
function ____exports.valueText(abbreviation, name)
    local important = __TS__StringEndsWith(abbreviation, "!")
    local values = important and __TS__StringSlice(abbreviation, 0, #abbreviation - 1) or abbreviation
    local known = propertyNamed(name)
    local text = valuesText(
        values,
        #known > 0 and known[1] or unlisted(name)
    )
    return not important and text or (text == "" and "!important" or text .. " !important")
end
return ____exports
 end,
["emmet.engine.indented"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local VALUE = "%(\"[^\"]*\"|'[^']*'|[^ ]+)"
local SELECTOR = "[-A-Za-z0-9_:.#]+"
local BRACKETS = "%(\\(%(\"[^\"]*\"|[^)\"])*\\)|\\{%(\"[^\"]*\"|[^}\"])*\\})*"
local HEADS = {haml = "^[%.#]" .. SELECTOR .. BRACKETS, pug = "^[A-Za-z.#]%(" .. SELECTOR .. ")?" .. BRACKETS, slim = "^[A-Za-z.#]%(" .. SELECTOR .. ")?" .. BRACKETS .. "%( +[-A-Za-z0-9_:@]+\\=" .. VALUE .. ")*"}
local COMMENTS = {haml = "-# ", pug = "//- ", slim = "/"}
local function lineText(offset)
    local start = blanksEnd(lineStart(offset))
    return textBetween(
        start,
        lineEnd(start)
    )
end
local function parentLine(offset)
    local width = indentAt(offset)
    local start = lineStart(offset)
    while start > 0 and width > 0 do
        start = lineStart(start - 1)
        if indentAt(start) < width and lineText(start) ~= "" then
            return start
        end
    end
    return -1
end
function ____exports.parentLineName(offset)
    local parent = parentLine(offset)
    local name = parent < 0 and "" or leading(
        lineText(parent),
        "^\\%?\\l+"
    )
    return __TS__StringStartsWith(name, "%") and string.sub(name, 2) or name
end
local function blockEnd(offset)
    local width = indentAt(offset)
    local ____end = lineEnd(offset)
    do
        local start = ____end + 1
        while charAt(start) ~= "" do
            do
                if lineText(start) == "" then
                else
                    if indentAt(start) <= width then
                        break
                    end
                    ____end = lineEnd(start)
                end
            end
            start = lineEnd(start) + 1
        end
    end
    return ____end
end
local function headOf(offset, output)
    return leading(
        lineText(offset),
        HEADS[output] or ""
    )
end
local function elementStart(cursor, output)
    local start = lineStart(cursor)
    while start >= 0 and headOf(start, output) == "" do
        start = parentLine(start)
    end
    if start < 0 then
        error("no element at the cursor", 0)
    end
    return blanksEnd(start)
end
local function commentSign(offset, output)
    return leading(
        lineText(offset),
        output == "haml" and "^-# ?" or (output == "pug" and "^//-? ?" or "^/!? ?")
    )
end
local function blockStarts(from, to)
    local starts = {}
    local line = lineStart(from)
    while line <= to do
        local blank = lineText(line) == ""
        if not blank then
            local ____starts_0 = starts
            local ____blanksEnd_result_1 = blanksEnd(line)
            ____starts_0[#____starts_0 + 1] = ____blanksEnd_result_1
        end
        line = (blank and lineEnd(line) or blockEnd(line)) + 1
    end
    if #starts == 0 then
        error("the lines are blank", 0)
    end
    return starts
end
function ____exports.toggleBlockComments(from, to, output)
    local marks = {}
    local removals = {}
    for ____, start in ipairs(blockStarts(from, to)) do
        local sign = commentSign(start, output)
        marks[#marks + 1] = {from = start, to = start, text = COMMENTS[output] or ""}
        if sign ~= "" then
            removals[#removals + 1] = {from = start, to = start + #sign, text = ""}
        end
    end
    return {splices = #removals == #marks and removals or marks, cursor = 0}
end
function ____exports.nestBlocks(head, depth, from, to)
    local starts = blockStarts(from, to)
    local first = starts[1]
    local last = starts[#starts]
    if indentAt(last) < indentAt(first) then
        error("the lines have different parents", 0)
    end
    local text = head .. "\n" .. indentation(indentAt(first) + levels(depth))
    local splices = {{from = first, to = first, text = text}}
    local ____end = blockEnd(last)
    do
        local line = lineEnd(first) + 1
        while line < ____end do
            local indent = indentation(indentAt(line) + levels(depth))
            if lineText(line) ~= "" then
                local ____splices_2 = splices
                local ____temp_3 = {
                    from = line,
                    to = blanksEnd(line),
                    text = indent
                }
                ____splices_2[#____splices_2 + 1] = ____temp_3
            end
            line = lineEnd(line) + 1
        end
    end
    return {splices = splices, cursor = 0}
end
function ____exports.toggleIndentedComment(cursor, output)
    local mark = COMMENTS[output] or ""
    do
        local line = lineStart(cursor)
        while line >= 0 do
            local from = blanksEnd(line)
            local present = commentSign(line, output)
            if present ~= "" then
                return {splices = {{from = from, to = from + #present, text = ""}}, cursor = 0}
            end
            line = parentLine(line)
        end
    end
    local start = elementStart(cursor, output)
    return {splices = {{from = start, to = start, text = mark}}, cursor = #mark}
end
function ____exports.toggleIndentedContent(cursor, output)
    local start = elementStart(cursor, output)
    local from = start + #headOf(start, output)
    local to = blockEnd(start)
    if matches(
        textBetween(from, to),
        "[^ \t]"
    ) then
        return {splices = {{from = from, to = to, text = ""}}, cursor = 0}
    end
    local text = output == "haml" and " " or "\n" .. indentation(indentAt(start) + levels(1)) .. "| "
    return {splices = {{from = from, to = to, text = text}}, cursor = #text}
end
function ____exports.removeIndented(cursor, output)
    local start = lineStart(elementStart(cursor, output))
    local ____end = blockEnd(start)
    local last = charAt(____end + 1) == ""
    local from = last and math.max(0, start - 1) or start
    return {splices = {{from = from, to = last and ____end or ____end + 1, text = ""}}, cursor = 0}
end
return ____exports
 end,
["emmet.engine.markup.tree"] = function(...) 
local ____exports = {}
____exports.EACH_LINE = -1
____exports.DEEPEST = 30
____exports.TOO_DEEP = "the abbreviation is nested deeper than " .. ____format("%d", ____exports.DEEPEST)
function ____exports.newNode()
    return {
        group = false,
        name = "",
        attributes = {},
        text = "",
        snippet = {},
        selfClosing = false,
        ["repeat"] = 0,
        children = {}
    }
end
function ____exports.isText(node)
    return node.name == "" and #node.snippet == 0
end
function ____exports.isEmpty(node)
    return node.text == "" and #node.children == 0
end
function ____exports.lastBranch(nodes)
    local branch = {}
    local level = nodes
    while #level > 0 do
        local last = level[#level]
        branch[#branch + 1] = last
        level = last.children
    end
    return branch
end
return ____exports
 end,
["emmet.engine.markup.bem"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local function fullNames(classes, block)
    local names = {}
    for ____, written in ipairs(wordsOf(classes)) do
        local sign = leading(written, "^%(-+|_+)")
        local owner = __TS__StringStartsWith(sign, "_") and #names > 0 and names[1] or block
        local joint = __TS__StringStartsWith(sign, "-") and "__" or "_"
        local name = (sign == "" or owner == "") and written or (owner .. joint) .. __TS__StringSlice(written, #sign)
        local modified = leading(name, "^[^_]+%(__[^_]+)?")
        for ____, each in ipairs({modified, name}) do
            if each ~= "" and not __TS__ArrayIncludes(names, each) then
                names[#names + 1] = each
            end
        end
    end
    return names
end
function ____exports.applyBem(nodes, block)
    for ____, node in ipairs(nodes) do
        local inner = block
        do
            local index = 0
            while index < #node.attributes do
                do
                    local attribute = node.attributes[index + 1]
                    if attribute.name ~= "class" or attribute.form ~= "text" then
                    else
                        local names = fullNames(attribute.value, block)
                        node.attributes[index + 1] = __TS__ObjectAssign(
                            {},
                            attribute,
                            {value = table.concat(names, " ")}
                        )
                        inner = leading(names[1] or block, "^[^_]+")
                    end
                end
                index = index + 1
            end
        end
        ____exports.applyBem(node.children, inner)
    end
end
return ____exports
 end,
["emmet.engine.markup.template-code"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local OPENERS = {
    "{{{",
    "{{",
    "{%",
    "{!!",
    "<%",
    "<?"
}
local CLOSERS = {
    "}}}",
    "}}",
    "%}",
    "!!}",
    "%>",
    "?>"
}
function ____exports.leadingCode(text)
    if not __TS__StringStartsWith(text, "{") and not __TS__StringStartsWith(text, "<") then
        return ""
    end
    do
        local index = 0
        while index < #OPENERS do
            local closer = CLOSERS[index + 1]
            local ____end = __TS__StringStartsWith(text, OPENERS[index + 1]) and (string.find(
                text,
                closer,
                math.max(3, 1),
                true
            ) or 0) - 1 or -1
            if ____end >= 0 then
                return __TS__StringSlice(text, 0, ____end + #closer)
            end
            index = index + 1
        end
    end
    return ""
end
function ____exports.trailingCodeLength(text)
    do
        local index = 0
        while index < #OPENERS do
            do
                if not __TS__StringEndsWith(text, CLOSERS[index + 1]) then
                else
                    local start = lastIndexOf(text, OPENERS[index + 1])
                    if start >= 0 then
                        return #text - start
                    end
                end
            end
            index = index + 1
        end
    end
    return 0
end
return ____exports
 end,
["emmet.engine.markup.parse"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____text = require("host.text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local matches = ____text.matches
local toNumber = ____text.toNumber
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local leadingCode = ____template_2Dcode.leadingCode
local ____tree = require("emmet.engine.markup.tree")
local DEEPEST = ____tree.DEEPEST
local EACH_LINE = ____tree.EACH_LINE
local TOO_DEEP = ____tree.TOO_DEEP
local newNode = ____tree.newNode
local WORD_END = anyOf(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%")
local ATTRIBUTE_NAME_END = anyOf(" \t\n=[]{}<>\"'")
local VALUE_END = anyOf(" \t]{<")
local NOT_DIGIT = anyBut("0123456789")
local source = ""
local position = 0
local dottedNames = false
local braceValues = false
local function fail(problem)
    error(
        problem .. " at character " .. ____format("%d", position + 1) .. " of the abbreviation",
        0
    )
end
local function unexpected()
    if position >= #source then
        error("the abbreviation ends too soon", 0)
    end
    local character = leading(
        __TS__StringSlice(source, position),
        "^%([ -~]|[^ -~]+)"
    )
    fail("unexpected \"" .. character .. "\"")
end
local function take(text)
    local found = __TS__StringSlice(source, position, position + #text) == text
    if found then
        position = position + #text
    end
    return found
end
local function readUntil(ends)
    local start = position
    local ____end = indexOfAny(source, ends, start)
    position = ____end < 0 and #source or ____end
    return __TS__StringSlice(source, start, position)
end
local function readCode()
    local code = leadingCode(__TS__StringSlice(source, position))
    position = position + #code
    return code
end
local function readWord()
    local word = readUntil(WORD_END)
    while true do
        local ____word_endsWith_result_0
        if __TS__StringEndsWith(word, "$") then
            ____word_endsWith_result_0 = take("#")
        else
            ____word_endsWith_result_0 = word ~= "" and matches(
                __TS__StringSlice(source, position - 1),
                "^\\d/\\d"
            ) and take("/")
        end
        if not ____word_endsWith_result_0 then
            break
        end
        word = word .. __TS__StringCharAt(source, position - 1)
        word = word .. readUntil(WORD_END)
    end
    return word
end
local function readSelector()
    local word = readWord()
    while __TS__StringCharAt(source, position) == "<" or matches(word, "^$|[-_:}>]$") do
        local code = readCode()
        if code == "" then
            break
        end
        word = word .. code .. readWord()
    end
    return word
end
local function readClass()
    local word = readSelector()
    while word ~= "" do
        local rest = __TS__StringSlice(source, position)
        local piece = ""
        if matches(word, "-\\d+$") then
            piece = leading(rest, "^\\.\\d+")
        elseif __TS__StringEndsWith(word, "-") then
            piece = leading(rest, "^\\[[^\\] =\"]+\\]")
        end
        if piece == "" then
            break
        end
        position = position + #piece
        word = word .. piece .. readWord()
    end
    return word
end
local function readEnclosed(open, close)
    local start = position
    local depth = 1
    while position < #source do
        do
            local character = __TS__StringCharAt(source, position)
            if open == close and __TS__StringIncludes("{<", character) and readCode() ~= "" then
            else
                position = position + (character == "\\" and 2 or 1)
                if character == close then
                    depth = depth - 1
                elseif character == open then
                    depth = depth + 1
                end
                if depth == 0 then
                    return __TS__StringSlice(source, start, position - 1)
                end
            end
        end
    end
    position = start - 1
    fail("unclosed " .. open)
    return ""
end
local function readValue()
    local quote = __TS__StringCharAt(source, position)
    if take("\"") or take("'") then
        return readEnclosed(quote, quote)
    end
    local start = position
    readUntil(VALUE_END)
    while matches(
        __TS__StringCharAt(source, position),
        "[{<]"
    ) do
        if readCode() == "" then
            if take("{") then
                readEnclosed("{", "}")
            else
                position = position + 1
            end
        end
        readUntil(VALUE_END)
    end
    return __TS__StringSlice(source, start, position)
end
local function readAttribute()
    local rest = __TS__StringSlice(source, position)
    if matches(rest, "^%([\"']|[^\\] ={<]*[/?])") then
        return {
            name = "",
            value = readValue(),
            form = "lone"
        }
    end
    if leadingCode(rest) ~= "" then
        return {
            name = readCode(),
            value = "",
            form = "flag"
        }
    end
    if braceValues and take("{") then
        return {
            name = "{" .. readEnclosed("{", "}") .. "}",
            value = "",
            form = "flag"
        }
    end
    local name = readUntil(ATTRIBUTE_NAME_END)
    if name == "" then
        unexpected()
    end
    if not take("=") then
        return __TS__StringEndsWith(name, ".") and ({
            name = __TS__StringSlice(name, 0, #name - 1),
            value = "",
            form = "flag"
        }) or ({name = name, value = "", form = "bare"})
    end
    local template = not braceValues and leadingCode(__TS__StringSlice(source, position)) ~= ""
    if not template and take("{") then
        return {
            name = name,
            value = readEnclosed("{", "}"),
            form = "code"
        }
    end
    return {
        name = name,
        value = readValue(),
        form = "text"
    }
end
local function readAttributes(node)
    while not take("]") do
        if position >= #source then
            error("unclosed [ in the abbreviation", 0)
        end
        if not take(" ") then
            local ____node_attributes_1 = node.attributes
            local ____readAttribute_result_2 = readAttribute()
            ____node_attributes_1[#____node_attributes_1 + 1] = ____readAttribute_result_2
        end
    end
end
local function readShorthand(sign)
    local name = sign == "." and "class" or "id"
    if braceValues and take("{") then
        return {
            name = name,
            value = readEnclosed("{", "}"),
            form = "code"
        }
    end
    local value = sign == "." and readClass() or readSelector()
    if value == "" then
        fail("a name is missing after \"" .. sign .. "\"")
    end
    return {name = name, value = value, form = "text"}
end
local function readRepeat()
    local digits = readUntil(NOT_DIGIT)
    return digits == "" and EACH_LINE or math.max(
        1,
        toNumber(string.sub(digits, 1, 8))
    )
end
local function readName()
    local name = readWord()
    while dottedNames and matches(name, "^\\u") and matches(
        __TS__StringSlice(source, position),
        "^\\.\\u"
    ) do
        position = position + 1
        name = name .. "." .. readWord()
    end
    return name
end
local function readElement()
    local start = position
    local node = newNode()
    node.name = readName()
    while position < #source do
        local character = __TS__StringCharAt(source, position)
        if take(".") or take("#") then
            local ____node_attributes_3 = node.attributes
            local ____readShorthand_result_4 = readShorthand(character)
            ____node_attributes_3[#____node_attributes_3 + 1] = ____readShorthand_result_4
        elseif take("[") then
            readAttributes(node)
        elseif take("{") then
            node.text = node.text .. readEnclosed("{", "}")
        elseif position > start and node["repeat"] == 0 and take("*") then
            node["repeat"] = readRepeat()
        elseif position > start and take("/") then
            node.selfClosing = true
        elseif node.name ~= "" and matches(
            __TS__StringSlice(source, position),
            "^\\+%([+)^|>*]|$)"
        ) then
            position = position + 1
            node.name = node.name .. "+"
        else
            break
        end
    end
    if position == start then
        unexpected()
    end
    return node
end
local function closeGroups(parents, last)
    local node = last
    while __TS__StringCharAt(source, position) == ")" do
        while not parents[#parents].group do
            ____pop(parents)
        end
        if #parents == 1 then
            unexpected()
        end
        position = position + 1
        node = parents[#parents]
        ____pop(parents)
        if take("*") then
            node["repeat"] = readRepeat()
        end
    end
    return node
end
local function readTree()
    local parents = {__TS__ObjectAssign(
        {},
        newNode(),
        {group = true}
    )}
    local more = true
    while more do
        do
            if #parents > DEEPEST then
                error(TOO_DEEP, 0)
            end
            local node = take("(") and __TS__ObjectAssign(
                {},
                newNode(),
                {group = true}
            ) or readElement()
            local ____parents_index_children_5 = parents[#parents].children
            ____parents_index_children_5[#____parents_index_children_5 + 1] = node
            if node.group then
                parents[#parents + 1] = node
            else
                local last = closeGroups(parents, node)
                if take(">") then
                    parents[#parents + 1] = __TS__ObjectAssign({}, last, {group = false})
                elseif not take("+") then
                    more = matches(
                        __TS__StringCharAt(source, position),
                        "[<^]"
                    )
                    while take("^") or take("<") do
                        if not parents[#parents].group then
                            ____pop(parents)
                        end
                    end
                end
            end
        end
    end
    for ____, parent in ipairs(__TS__ArraySlice(parents, 1)) do
        if parent.group and position >= #source then
            error("unclosed ( in the abbreviation", 0)
        end
        if parent.group then
            unexpected()
        end
    end
    return parents[1].children
end
function ____exports.parse(abbreviation, traits)
    source = abbreviation
    position = 0
    dottedNames = traits.jsx
    braceValues = traits.braceValues
    if source == "" then
        error("the abbreviation is empty", 0)
    end
    local nodes = readTree()
    local filters = {}
    while take("|") do
        local ____filters_6 = filters
        local ____readWord_result_7 = readWord()
        ____filters_6[#____filters_6 + 1] = ____readWord_result_7
    end
    if position < #source then
        unexpected()
    end
    return {nodes = nodes, filters = filters}
end
return ____exports
 end,
["emmet.engine.escape"] = function(...) 
local ____exports = {}
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
function ____exports.escapeAngles(text)
    return replaceAll(
        replaceAll(text, "<", "&lt;"),
        ">",
        "&gt;"
    )
end
function ____exports.escapeMarkup(text)
    return ____exports.escapeAngles(replaceAll(text, "&", "&amp;"))
end
function ____exports.escapeCode(text)
    local braced = replaceAll(
        replaceAll(text, "{", "&#123;"),
        "}",
        "&#125;"
    )
    return replaceAll(
        replaceAll(braced, "@", "&#64;"),
        "`",
        "&#96;"
    )
end
return ____exports
 end,
["emmet.engine.output"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local indentation = ____layout.indentation
local levels = ____layout.levels
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
local ____escape = require("emmet.engine.escape")
local escapeMarkup = ____escape.escapeMarkup
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local withoutCursor = ____snippets.withoutCursor
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local escapes = false
local oneLine = false
local baseWidth = 0
local pieces = {}
local length = 0
local firstMark = -1
local firstPoint = -1
function ____exports.startOutput(filters, width)
    escapes = __TS__ArrayIncludes(filters, "e")
    oneLine = __TS__ArrayIncludes(filters, "s")
    baseWidth = width
    pieces = {}
    length = 0
    firstMark = -1
    firstPoint = -1
end
function ____exports.write(text)
    local piece = escapes and escapeMarkup(text) or text
    local mark = (string.find(piece, CURSOR, nil, true) or 0) - 1
    if mark >= 0 then
        if firstMark < 0 then
            firstMark = length + mark
        end
        piece = withoutCursor(piece)
    end
    pieces[#pieces + 1] = piece
    length = length + #piece
end
function ____exports.notePoint(back)
    if firstPoint < 0 then
        firstPoint = length - back
    end
end
function ____exports.breakLine(level)
    if not oneLine then
        ____exports.write("\n" .. indentation(baseWidth + levels(level)))
    end
end
function ____exports.writeSnippet(text, level)
    local lines = linesOf(text)
    local reached = level
    ____exports.write(lines[1])
    do
        local index = 1
        while index < #lines do
            local tabs = #leading(lines[index + 1], "^\t*")
            reached = level + tabs
            if lines[index + 1] == "" and index + 1 < #lines and not oneLine then
                ____exports.write("\n")
            else
                ____exports.breakLine(reached)
            end
            ____exports.write(__TS__StringSlice(lines[index + 1], tabs))
            index = index + 1
        end
    end
    return reached
end
function ____exports.finishOutput()
    local text = table.concat(pieces, "")
    pieces = {}
    return {text = text, point = firstMark >= 0 and firstMark or (firstPoint >= 0 and firstPoint or length)}
end
return ____exports
 end,
["emmet.engine.markup.html-aliases"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
local function doctype(root, kind, address)
    return "{<!DOCTYPE " .. root .. " PUBLIC \"-//W3C//DTD " .. kind .. "//EN\" \"http://www.w3.org/TR/" .. address .. ".dtd\">}"
end
local OLD_BODY = "(head>meta:utf+title)+body"
local HTML4 = "html[lang=${lang}]>" .. OLD_BODY
local XHTML = "html:xml[xml:lang=${lang}]>" .. OLD_BODY .. "|xhtml"
local DOCUMENTS = {
    {"! html:5", "!!!+doc"},
    {"!!!", "{<!DOCTYPE html>}"},
    {"doc", "html[lang=${lang}]>(head>meta[charset=${charset}]+meta:vp+title{Document})+body"},
    {
        "!!!4t",
        doctype("HTML", "HTML 4.01 Transitional", "html4/loose")
    },
    {
        "!!!4s",
        doctype("HTML", "HTML 4.01", "html4/strict")
    },
    {
        "!!!xt",
        doctype("html", "XHTML 1.0 Transitional", "xhtml1/DTD/xhtml1-transitional")
    },
    {
        "!!!xs",
        doctype("html", "XHTML 1.0 Strict", "xhtml1/DTD/xhtml1-strict")
    },
    {
        "!!!xxs",
        doctype("html", "XHTML 1.1", "xhtml11/DTD/xhtml11")
    },
    {"html:4t", "!!!4t+" .. HTML4},
    {"html:4s", "!!!4s+" .. HTML4},
    {"html:xt", "!!!xt+" .. XHTML},
    {"html:xs", "!!!xs+" .. XHTML},
    {"html:xxs", "!!!xxs+" .. XHTML},
    {"html:xml", "html[xmlns=http://www.w3.org/1999/xhtml]"}
}
local DEFAULTS = {
    {"a base", "href"},
    {"abbr acronym", "title"},
    {"area", "shape coords href alt"},
    {"audio video", "src"},
    {"bdo", "dir"},
    {"data meter option", "value"},
    {"embed", "src type"},
    {"form", "action"},
    {"iframe", "src frameborder=0"},
    {"img", "src alt"},
    {"input", "type=text"},
    {"label", "for"},
    {"link", "rel=stylesheet href"},
    {"map", "name"},
    {"object", "data type"},
    {"param", "name value"},
    {"select textarea", "name id"},
    {"time", "datetime"}
}
local VARIANTS = {
    {"a:blank", "a[href=http://${cursor} target=_blank rel=\"noopener noreferrer\"]"},
    {"a:link", "a[href=http://${cursor}]"},
    {"a:mail", "a[href=mailto:${cursor}]"},
    {"a:tel", "a[href=tel:+${cursor}]"},
    {"area:c", "area[shape=circle]"},
    {"area:d", "area[shape=default]"},
    {"area:p", "area[shape=poly]"},
    {"area:r", "area[shape=rect]"},
    {"bdo:l", "bdo[dir=ltr]"},
    {"bdo:r", "bdo[dir=rtl]"},
    {"btn:b button:b button:button", "button[type=button]"},
    {"btn:d button:d button:disabled", "button[disabled]"},
    {"btn:r button:r button:reset", "button[type=reset]"},
    {"btn:s button:s button:submit", "button[type=submit]"},
    {"fst:d fset:d fieldset:d fieldset:disabled", "fieldset[disabled]"},
    {"form:get", "form[method=get]"},
    {"form:post", "form[method=post]"},
    {"form:upload", "form:post[enctype=multipart/form-data]"},
    {"img:s img:srcset ri:d ri:dpr", "img[srcset]"},
    {"img:z img:sizes ri:v ri:viewport", "img[sizes srcset]"},
    {"inp", "input[name id]"},
    {"input:b input:btn input:button", "input[type=button value]"},
    {"input:c", "input:checkbox"},
    {"input:f", "input:file"},
    {"input:h input:hidden", "input[type=hidden name]"},
    {"input:i input:image", "input[type=image src alt]"},
    {"input:p", "input:password"},
    {"input:r", "input:radio"},
    {"input:reset", "input[type=reset value]"},
    {"input:s input:submit", "input[type=submit value]"},
    {"input:t", "input:text"},
    {"link:atom", "link[rel=alternate type=application/atom+xml title=Atom href=atom.xml]"},
    {"link:css", "link[href=style.css]"},
    {"link:favicon", "link[rel=\"shortcut icon\" type=image/x-icon href=favicon.ico]"},
    {"link:mf link:manifest", "link[rel=manifest href=manifest.json]"},
    {"link:print", "link[href=print.css media=print]"},
    {"link:rss", "link[rel=alternate type=application/rss+xml title=RSS href=rss.xml]"},
    {"link:touch", "link[rel=apple-touch-icon href=favicon.png]"},
    {"meta:compat", "meta[http-equiv=X-UA-Compatible content=IE=7]"},
    {"meta:desc", "meta[name=description content]"},
    {"meta:edge", "meta:compat[content=ie=edge]"},
    {"meta:kw", "meta[name=keywords content]"},
    {"meta:redirect", "meta:refresh[content=\"0; url=http://example.com\"]"},
    {"meta:refresh", "meta[http-equiv=refresh content=5]"},
    {"meta:utf", "meta[http-equiv=Content-Type content=\"text/html;charset=UTF-8\"]"},
    {"meta:vp", "meta[name=viewport content=\"width=device-width, initial-scale=1.0\"]"},
    {"ri:a ri:art", "picture>source:media+img"},
    {"ri:t ri:type", "picture>source:type+img"},
    {"script:module", "script[type=module src]"},
    {"script:src", "script[src]"},
    {"select:d select:disabled", "select[disabled]"},
    {"src:m source:media", "source[media=\"(min-width: ${cursor})\" srcset]"},
    {"src:mt source:media:type", "source:media[type=image/]"},
    {"src:mz source:media:sizes", "source:media[sizes]"},
    {"src:s source:srcset", "source[srcset]"},
    {"src:sc source:src", "source[src type]"},
    {"src:t source:type", "source[srcset type=image/${cursor}]"},
    {"src:z source:sizes", "source[sizes srcset]"},
    {"src:zt source:sizes:type", "source:sizes[type=image/]"},
    {"tarea:c textarea:cols", "textarea[cols=30]"},
    {"tarea:cr textarea:cols:rows", "textarea[cols=30 rows=10]"},
    {"tarea:r textarea:rows", "textarea[rows=10]"}
}
local EXPANDOS = {
    {"ul+", "ul>li"},
    {"ol+", "ol>li"},
    {"dl+", "dl>dt+dd"},
    {"table+", "table>tr>td"},
    {"tr+", "tr>td"},
    {"colgroup+ colg+", "colgroup>col"},
    {"select+", "select>option"},
    {"optgroup+ optg+", "optgroup>option"},
    {"map+", "map>area"},
    {"picture+ pic+", "picture>source:srcset+img"}
}
local SHORT_NAMES = "acr=acronym adr=address art=article bq=blockquote btn=button cap=caption colg=colgroup datal=datalist det=details dlg=dialog emb=embed fig=figure figc=figcaption fset=fieldset fst=fieldset ftr=footer hdr=header ifr=iframe leg=legend mn=main obj=object opt=option optg=optgroup out=output pic=picture prog=progress sect=section src=source str=strong sum=summary tarea=textarea tem=template"
local INPUT_TYPES = "checkbox color date datetime datetime-local email file month number password radio range search tel text time url week"
local SNIPPETS = {c = "<!-- ${child} -->", ["cc:ie"] = "<!--[if IE]>\n\t${child}\n<![endif]-->", ["cc:ie6"] = "<!--[if lte IE 6]>\n\t${child}\n<![endif]-->", ["cc:noie"] = "<!--[if !IE]><!-->\n\t${child}\n<!--<![endif]-->"}
local function allAliases()
    local ____pairs = {}
    for ____, row in ipairs(__TS__ArrayConcat(
        __TS__ArrayConcat(DOCUMENTS, VARIANTS),
        EXPANDOS
    )) do
        for ____, name in ipairs(wordsOf(row[1])) do
            ____pairs[#____pairs + 1] = {name, row[2]}
        end
    end
    for ____, row in ipairs(DEFAULTS) do
        for ____, name in ipairs(wordsOf(row[1])) do
            ____pairs[#____pairs + 1] = {name, name .. "[" .. row[2] .. "]"}
        end
    end
    for ____, pair in ipairs(wordsOf(SHORT_NAMES)) do
        ____pairs[#____pairs + 1] = wordsOf(pair, "=")
    end
    for ____, kind in ipairs(wordsOf(INPUT_TYPES)) do
        ____pairs[#____pairs + 1] = {"input:" .. kind, "inp[type=" .. kind .. "]"}
    end
    return ____pairs
end
local ALIASES = mapOf(allAliases())
function ____exports.htmlAlias(name)
    return ALIASES[name] or ""
end
function ____exports.htmlSnippet(name)
    return SNIPPETS[name] or ""
end
function ____exports.takesVariants(prefix)
    return ALIASES[prefix] ~= nil or matches(prefix, "^%(button|cc|fieldset|html|meta|ri|script|source)$")
end
return ____exports
 end,
["emmet.engine.markup.names"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local splitAt = ____text.splitAt
local ____dialect = require("emmet.engine.dialect")
local listed = ____dialect.listed
local ____document = require("emmet.engine.document")
local documentHolds = ____document.documentHolds
local isHtmlVoid = ____document.isHtmlVoid
local ____html_2Daliases = require("emmet.engine.markup.html-aliases")
local takesVariants = ____html_2Daliases.takesVariants
local INLINE_NAMES = splitAt("a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var", " ")
____exports.BOOLEAN_ATTRIBUTES = splitAt("async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected", " ")
local CHILD_NAMES = {
    p = "span",
    ul = "li",
    ol = "li",
    table = "tr",
    thead = "tr",
    tbody = "tr",
    tfoot = "tr",
    tr = "td",
    colgroup = "col",
    select = "option",
    optgroup = "option",
    audio = "source",
    video = "source",
    object = "param",
    map = "area"
}
function ____exports.implicitName(parent)
    return CHILD_NAMES[parent] or (__TS__ArrayIncludes(INLINE_NAMES, parent) and "span" or "div")
end
local FILLED_IN_XML = {"link", "param", "source"}
function ____exports.isInlineName(name, dialect)
    local key = lowerAscii(name)
    if dialect.options.inline_elements ~= nil then
        return __TS__ArrayIncludes(
            listed(dialect, "inline_elements"),
            key
        )
    end
    local block = dialect.options.block_elements ~= nil and __TS__ArrayIncludes(
        listed(dialect, "block_elements"),
        key
    )
    return not block and __TS__ArrayIncludes(INLINE_NAMES, key)
end
function ____exports.isVoid(name, dialect)
    if dialect.options.empty_elements ~= nil then
        return __TS__ArrayIncludes(
            listed(dialect, "empty_elements"),
            name
        )
    end
    return isHtmlVoid(name) and (dialect.vocabulary ~= "xml" or not __TS__ArrayIncludes(FILLED_IN_XML, name))
end
function ____exports.checkVariant(name, dialect)
    local colon = (string.find(name, ":", nil, true) or 0) - 1
    if colon <= 0 or dialect.vocabulary ~= "html" then
        return
    end
    local prefix = __TS__StringSlice(name, 0, colon)
    if dialect.traits.name ~= "html" and not takesVariants(prefix) then
        return
    end
    if not documentHolds("xmlns:" .. prefix .. "=") and not documentHolds("<" .. prefix .. ":") then
        error("\"" .. name .. "\" is no known abbreviation or namespace", 0)
    end
end
return ____exports
 end,
["emmet.engine.markup.numbering"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local toNumber = ____text.toNumber
local ____snippets = require("emmet.engine.snippets")
local leadingVariable = ____snippets.leadingVariable
local variableText = ____snippets.variableText
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local leadingCode = ____template_2Dcode.leadingCode
local SPECIAL = anyOf("$\\{<")
local function numberFor(mark, counter)
    local width = matchEnd(mark, "^\\$+")
    local digits = __TS__StringSlice(
        mark,
        matchEnd(mark, "^\\$+\\@?-?")
    )
    local base = digits == "" and 1 or toNumber(string.sub(digits, 1, 8))
    local steps = __TS__StringIncludes(mark, "-") and counter.count - counter.index - 1 or counter.index
    local number = ____format("%d", counter.count == 0 and 1 or base + steps)
    return string.rep(
        "0",
        math.floor(math.max(0, width - #number))
    ) .. number
end
local function leadingMark(text, dialect)
    local variable = leadingVariable(text)
    if variable ~= "" then
        return variable
    end
    local mark = leading(text, "^%(\\\\[ -~]?|\\$[#{]|\\$+%(\\@-?\\d*)?|[{<])")
    local next = leadingVariable(__TS__StringSlice(text, #mark - 1))
    local known = next ~= "" and variableText(
        __TS__StringSlice(next, 2, #next - 1),
        dialect
    ) ~= next
    return known and __TS__StringSlice(mark, 0, #mark - 1) or mark
end
local function textFor(mark, counter, dialect)
    if __TS__StringStartsWith(mark, "\\") then
        return string.sub(mark, 2)
    end
    if mark == "$#" then
        return counter.text
    end
    if __TS__StringEndsWith(mark, "}") then
        return variableText(
            __TS__StringSlice(mark, 2, #mark - 1),
            dialect
        )
    end
    return matches(mark, "[{<]") and mark or numberFor(mark, counter)
end
function ____exports.fill(template, counter, dialect)
    local filled = ""
    local position = 0
    local codeEnd = 0
    do
        local hit = indexOfAny(template, SPECIAL, 0)
        while hit >= 0 do
            local rest = __TS__StringSlice(template, hit)
            if hit >= codeEnd then
                codeEnd = hit + #leadingCode(rest)
            end
            local kept = hit < codeEnd and matches(rest, "^[$\\\\][A-Za-z_]")
            local mark = kept and string.sub(rest, 1, 1) or leadingMark(rest, dialect)
            filled = filled .. __TS__StringSlice(template, position, hit) .. (kept and mark or textFor(mark, counter, dialect))
            position = hit + #mark
            hit = indexOfAny(template, SPECIAL, position)
        end
    end
    return filled .. __TS__StringSlice(template, position)
end
return ____exports
 end,
["emmet.engine.markup.attributes"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local firstWaiting
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host.text")
local matches = ____text.matches
local ____snippets = require("emmet.engine.snippets")
local fillSnippet = ____snippets.fillSnippet
local ____names = require("emmet.engine.markup.names")
local BOOLEAN_ATTRIBUTES = ____names.BOOLEAN_ATTRIBUTES
local ____numbering = require("emmet.engine.markup.numbering")
local fill = ____numbering.fill
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local leadingCode = ____template_2Dcode.leadingCode
function firstWaiting(attributes)
    do
        local index = 0
        while index < #attributes do
            if attributes[index + 1].form == "bare" and not ____exports.isFlag(attributes[index + 1]) then
                return index
            end
            index = index + 1
        end
    end
    return -1
end
function ____exports.isFlag(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "flag"
    end
    return __TS__ArrayIncludes(BOOLEAN_ATTRIBUTES, attribute.name)
end
local ADDRESS = "^%(#|mailto:|tel:|[^:@]*\\.\\w+$)"
local DIRECTIVE = "^[vx]-"
function ____exports.mergeAttributes(attributes)
    local merged = {}
    local names = {}
    for ____, attribute in ipairs(attributes) do
        local index = attribute.form == "lone" and -1 or __TS__ArrayIndexOf(names, attribute.name)
        if index < 0 then
            names[#names + 1] = attribute.name
            merged[#merged + 1] = attribute
        elseif attribute.name == "class" and merged[index + 1].value ~= "" then
            if attribute.form == "code" or merged[index + 1].form == "code" then
                error("a class that is code cannot be joined with another", 0)
            end
            local value = trim(merged[index + 1].value .. " " .. attribute.value)
            merged[index + 1] = __TS__ObjectAssign({}, merged[index + 1], {value = value})
        else
            merged[index + 1] = attribute
        end
    end
    return merged
end
function ____exports.fillAttributes(attributes, counter, dialect)
    local filled = {}
    for ____, each in ipairs(attributes) do
        local name = fill(each.name, counter, dialect)
        local ____filled_0 = filled
        local ____temp_1 = {
            name = name,
            value = fill(each.value, counter, dialect),
            form = each.form
        }
        ____filled_0[#____filled_0 + 1] = ____temp_1
    end
    return ____exports.mergeAttributes(filled)
end
function ____exports.defaultAttributes(name, dialect)
    local row = dialect.defaultAttributes[name] or ({})
    local attributes = {}
    do
        local index = 0
        while index + 1 < #row do
            local value = fillSnippet(row[index + 1 + 1], dialect)
            attributes[#attributes + 1] = {name = row[index + 1], value = value, form = value == "" and "bare" or "text"}
            index = index + 2
        end
    end
    return attributes
end
local function isLone(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "lone"
    end
    return matches(attribute.name, ADDRESS) and not matches(attribute.name, DIRECTIVE)
end
function ____exports.placeLoneValues(node)
    local named = {}
    local lone = {}
    for ____, each in ipairs(node.attributes) do
        if isLone(each) then
            lone[#lone + 1] = each
        else
            named[#named + 1] = each
        end
    end
    if #lone == 0 then
        return
    end
    if node.name == "script" then
        named[#named + 1] = {name = "src", value = "", form = "bare"}
    end
    node.attributes = ____exports.mergeAttributes(named)
    for ____, each in ipairs(lone) do
        local index = firstWaiting(node.attributes)
        local value = each.form == "lone" and each.value or each.name
        if index >= 0 then
            node.attributes[index + 1] = __TS__ObjectAssign({}, node.attributes[index + 1], {value = value, form = "text"})
        elseif each.form == "bare" then
            local ____node_attributes_2 = node.attributes
            ____node_attributes_2[#____node_attributes_2 + 1] = each
        else
            error("<" .. node.name .. "> has no default attribute for \"" .. value .. "\"", 0)
        end
    end
end
function ____exports.attributeName(attribute, dialect)
    local name = attribute.name
    local react = dialect.traits.react and dialect.output == "tags"
    local usual = react and name == "class" and "className" or (react and name == "for" and "htmlFor" or name)
    return dialect.attributeNames[name] or usual
end
function ____exports.quoted(value, dialect)
    local quote = (dialect.options.quote_char or "\"") == "'" and "'" or "\""
    local other = quote == "\"" and "'" or "\""
    if not __TS__StringIncludes(value, quote) then
        return (quote .. value) .. quote
    end
    if not __TS__StringIncludes(value, other) then
        return (other .. value) .. other
    end
    if leadingCode(value) ~= "" then
        return (quote .. value) .. quote
    end
    return (quote .. replaceAll(value, quote, quote == "\"" and "&quot;" or "&apos;")) .. quote
end
function ____exports.printAttribute(attribute, dialect)
    local name = ____exports.attributeName(attribute, dialect)
    if attribute.form == "code" then
        return name .. "={" .. attribute.value .. "}"
    end
    if not ____exports.isFlag(attribute) then
        return name .. "=" .. ____exports.quoted(attribute.value, dialect)
    end
    local ____temp_3
    if attribute.form == "flag" then
        ____temp_3 = not dialect.wellFormed
    else
        ____temp_3 = dialect.traits.jsx
    end
    local alone = ____temp_3
    return (alone or matches(name, "^[{<]")) and name or name .. "=" .. ____exports.quoted(name, dialect)
end
return ____exports
 end,
["emmet.engine.markup.print-indented"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
local trim = ____strings.trim
local ____text = require("host.text")
local matches = ____text.matches
local ____output = require("emmet.engine.output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet.engine.text")
local wordsOf = ____text.wordsOf
local ____attributes = require("emmet.engine.markup.attributes")
local attributeName = ____attributes.attributeName
local isFlag = ____attributes.isFlag
local quoted = ____attributes.quoted
local ____tree = require("emmet.engine.markup.tree")
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
local PLAIN_NAMES = "^[A-Za-z_][-A-Za-z0-9_ ]*$"
local function attributeText(attribute, dialect)
    local name = attributeName(attribute, dialect)
    local output = dialect.output
    if isFlag(attribute) then
        return output == "pug" and name or name .. "=true"
    end
    if attribute.form ~= "code" then
        return name .. "=" .. quoted(attribute.value, dialect)
    end
    if output == "pug" or matches(attribute.value, "^\\@?\\w+$") then
        return name .. "=" .. attribute.value
    end
    return output == "haml" and name .. "=\"#{" .. attribute.value .. "}\"" or name .. "=(" .. attribute.value .. ")"
end
local function writeHead(node, dialect)
    local output = dialect.output
    local selector = ""
    local texts = {}
    for ____, each in ipairs(node.attributes) do
        local plain = each.form == "text" and matches(each.value, PLAIN_NAMES)
        if plain and each.name == "class" then
            selector = selector .. "." .. table.concat(
                wordsOf(each.value),
                "."
            )
        elseif plain and each.name == "id" and not __TS__StringIncludes(each.value, " ") then
            selector = selector .. "#" .. each.value
        else
            local ____texts_0 = texts
            local ____attributeText_result_1 = attributeText(each, dialect)
            ____texts_0[#____texts_0 + 1] = ____attributeText_result_1
        end
    end
    if node.name ~= "div" or selector == "" then
        write(output == "haml" and "%" .. node.name or node.name)
    end
    write(selector)
    do
        local index = 0
        while index < #texts do
            if index == 0 and output ~= "slim" then
                write("(")
            else
                write(output == "pug" and ", " or " ")
            end
            write(texts[index + 1])
            if matches(texts[index + 1], "\\=%(\"\"|'')$") then
                notePoint(1)
            end
            index = index + 1
        end
    end
    if #texts > 0 and output ~= "slim" then
        write(")")
    end
    if node.selfClosing and isEmpty(node) and output ~= "pug" then
        write("/")
    end
end
local function textLine(text, dialect)
    if text == "<!DOCTYPE html>" then
        return dialect.output == "haml" and "!!! 5" or "doctype html"
    end
    if __TS__StringStartsWith(text, "<!") then
        return text
    end
    if dialect.output ~= "haml" then
        return "| " .. text
    end
    return matches(text, "^[-%.#=~/!&:\\\\]") and "\\" .. text or text
end
local function writeLines(text, level, dialect)
    local first = true
    for ____, line in ipairs(linesOf(text)) do
        do
            if trim(line) == "" then
            else
                if not first then
                    breakLine(level)
                end
                write(textLine(
                    trim(line),
                    dialect
                ))
                first = false
            end
        end
    end
end
local function writeElement(node, level, dialect)
    local onlyText = #node.children == 1 and isText(node.children[1])
    local text = onlyText and node.text .. node.children[1].text or node.text
    local children = onlyText and ({}) or node.children
    writeHead(node, dialect)
    if isEmpty(node) and not node.selfClosing then
        notePoint(0)
    end
    local fitsLine = not __TS__StringIncludes(text, "\n") and (#children == 0 or dialect.output == "pug")
    if text ~= "" and fitsLine then
        write(" " .. text)
    elseif text ~= "" then
        breakLine(level + 1)
        writeLines(text, level + 1, dialect)
    end
    return children
end
local function writeLevel(nodes, level, nested, dialect)
    do
        local index = 0
        while index < #nodes do
            local node = nodes[index + 1]
            if nested or index > 0 then
                breakLine(level)
            end
            if isText(node) then
                writeLines(node.text, level, dialect)
            elseif #node.snippet > 0 then
                local inner = writeSnippet(node.snippet[1], level)
                writeSnippet(node.text, inner)
                writeLevel(node.children, inner, false, dialect)
                writeSnippet(node.snippet[2], level)
            else
                writeLevel(
                    writeElement(node, level, dialect),
                    level + 1,
                    true,
                    dialect
                )
            end
            index = index + 1
        end
    end
end
function ____exports.writeIndented(nodes, dialect)
    writeLevel(nodes, 0, false, dialect)
end
return ____exports
 end,
["emmet.engine.markup.print-tags"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local isClosedAtOnce
local ____layout = require("elements.engine.layout")
local levels = ____layout.levels
local shiftText = ____layout.shiftText
local ____text = require("host.text")
local matches = ____text.matches
local ____output = require("emmet.engine.output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local ____attributes = require("emmet.engine.markup.attributes")
local printAttribute = ____attributes.printAttribute
local ____names = require("emmet.engine.markup.names")
local isInlineName = ____names.isInlineName
local ____tree = require("emmet.engine.markup.tree")
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
function isClosedAtOnce(node)
    return node.selfClosing and isEmpty(node)
end
local INLINE_BREAK = 3
local function isInline(node, dialect)
    if #node.snippet > 0 then
        return not __TS__StringIncludes(
            table.concat(node.snippet, ""),
            "\n"
        )
    end
    return node.name == "" or isInlineName(node.name, dialect)
end
local function mustTouch(before, nodes, dialect)
    if not dialect.traits.react then
        return false
    end
    for ____, node in ipairs(nodes) do
        if isText(node) and matches(node.text, "^ | $") then
            return true
        end
    end
    return __TS__StringEndsWith(before, " ")
end
local function lineBreaks(before, nodes, top, dialect)
    local touching = mustTouch(before, nodes, dialect)
    local inline = {}
    for ____, node in ipairs(nodes) do
        inline[#inline + 1] = isInline(node, dialect)
    end
    local breaks = {}
    do
        local index = 0
        while index < #nodes do
            local node = nodes[index + 1]
            local first = index
            while true do
                local ____temp_1 = index - first < INLINE_BREAK
                if ____temp_1 then
                    local ____inline_first_0 = inline[first]
                    if ____inline_first_0 == nil then
                        ____inline_first_0 = false
                    end
                    ____temp_1 = ____inline_first_0
                end
                if not ____temp_1 then
                    break
                end
                first = first - 1
            end
            local last = index
            while true do
                local ____temp_3 = last - index < INLINE_BREAK
                if ____temp_3 then
                    local ____inline_index_2 = inline[last + 1 + 1]
                    if ____inline_index_2 == nil then
                        ____inline_index_2 = false
                    end
                    ____temp_3 = ____inline_index_2
                end
                if not ____temp_3 then
                    break
                end
                last = last + 1
            end
            local besideText = first < index and isText(nodes[index]) or last > index and isText(nodes[index + 1 + 1])
            local ____temp_4
            if index == 0 then
                ____temp_4 = __TS__ArrayIncludes(inline, false)
            else
                ____temp_4 = first == index
            end
            local afterBlock = ____temp_4
            local crowded = last - first + 1 >= INLINE_BREAK or isText(node) and (besideText or __TS__StringIncludes(node.text, "\n"))
            local broken = not inline[index + 1] or afterBlock or crowded or __TS__ArrayIncludes(
                lineBreaks(node.text, node.children, top, dialect),
                true
            )
            local afterBreak = index > 0 and isText(nodes[index]) and __TS__StringEndsWith(nodes[index].text, "\n")
            breaks[#breaks + 1] = broken and not touching and not afterBreak and (index > 0 or not top)
            index = index + 1
        end
    end
    return breaks
end
local function needsOwnLines(text, dialect)
    local name = string.sub(
        leading(text, "^\\<[A-Za-z][^ \t\n/>]*"),
        2
    )
    return __TS__StringIncludes(text, "\n") or name ~= "" and not isInlineName(name, dialect)
end
local function writeText(text, level, dialect)
    write(__TS__ArrayIncludes(dialect.filters, "s") and text or shiftText(
        text,
        levels(level)
    ))
end
local function commentLabel(node, dialect)
    local id = ""
    local classes = ""
    for ____, attribute in ipairs(node.attributes) do
        if attribute.name == "id" then
            id = "#" .. attribute.value
        end
        if attribute.name == "class" then
            classes = "." .. attribute.value
        end
    end
    return __TS__ArrayIncludes(dialect.filters, "c") and not isClosedAtOnce(node) and id .. classes or ""
end
local function writeComment(text, dialect)
    write(dialect.traits.comment[1] .. " " .. text .. " " .. dialect.traits.comment[2])
end
local function emptyEnd(name, dialect)
    local needsSlash = dialect.wellFormed or not __TS__ArrayIncludes(dialect.traits.voidNames, name)
    local usual = dialect.traits.name == "xml" and "/>" or (needsSlash and " />" or ">")
    local chosen = dialect.options.empty_element_suffix or usual
    return needsSlash and not __TS__StringIncludes(chosen, "/") and usual or chosen
end
local function openElement(node, level, dialect)
    local label = commentLabel(node, dialect)
    if label ~= "" and (dialect.options.comment_type or "") == "both" then
        writeComment(label, dialect)
        breakLine(level)
    end
    write("<" .. node.name)
    for ____, attribute in ipairs(node.attributes) do
        local text = printAttribute(attribute, dialect)
        write(" " .. text)
        if matches(text, "\\=%(\"\"|''|\\{\\})$") then
            notePoint(1)
        end
    end
    write(isClosedAtOnce(node) and emptyEnd(node.name, dialect) or ">")
    if isClosedAtOnce(node) then
        return
    end
    local verbatim = node.name == "pre" or node.name == "textarea"
    local framed = not verbatim and (needsOwnLines(node.text, dialect) or node.name == "body" and isEmpty(node))
    if framed then
        breakLine(level + 1)
    end
    if isEmpty(node) then
        notePoint(0)
    end
    writeText(node.text, verbatim and 0 or level + 1, dialect)
    if framed and #node.children == 0 then
        breakLine(level)
    end
end
local function closeElement(node, level, dialect)
    if not isClosedAtOnce(node) then
        write("</" .. node.name .. ">")
    end
    local label = commentLabel(node, dialect)
    if label == "" then
        return
    end
    breakLine(level)
    writeComment("/" .. label, dialect)
end
local function writeNodes(before, nodes, level, outer, dialect)
    local breaks = lineBreaks(before, nodes, outer < 0, dialect)
    do
        local index = 0
        while index < #nodes do
            local node = nodes[index + 1]
            if breaks[index + 1] then
                breakLine(level)
            end
            if isText(node) then
                writeText(node.text, level, dialect)
            elseif #node.snippet > 0 then
                local inner = writeSnippet(node.snippet[1], level)
                if isEmpty(node) and node.snippet[2] ~= "" then
                    notePoint(0)
                end
                writeText(node.text, inner, dialect)
                writeNodes(
                    node.text,
                    node.children,
                    inner,
                    -1,
                    dialect
                )
                writeSnippet(node.snippet[2], level)
            else
                openElement(node, level, dialect)
                writeNodes(
                    node.text,
                    node.children,
                    node.name == "html" and level or level + 1,
                    level,
                    dialect
                )
                closeElement(node, level, dialect)
            end
            index = index + 1
        end
    end
    local ____temp_6 = outer >= 0
    if ____temp_6 then
        local ____breaks_index_5 = breaks[#breaks]
        if ____breaks_index_5 == nil then
            ____breaks_index_5 = false
        end
        ____temp_6 = ____breaks_index_5
    end
    if ____temp_6 then
        breakLine(outer)
    end
end
function ____exports.writeTags(nodes, dialect)
    writeNodes(
        "",
        nodes,
        0,
        -1,
        dialect
    )
end
return ____exports
 end,
["emmet.engine.markup.xml-aliases"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local ____exports = {}
local ____text = require("emmet.engine.text")
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
local XML_ALIASES = {["!!!"] = "{<?xml version=\"1.0\" encoding=\"${charset}\"?>}", ["xsd:w3c"] = "{<?xml version=\"1.0\"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/"}
local INSTRUCTIONS = {
    {"ap", "apply-templates[select mode]"},
    {"api", "apply-imports/"},
    {"attr", "attribute[name]"},
    {"attrs", "attribute-set[name]"},
    {"call", "call-template[name]"},
    {"ch", "choose"},
    {"choose choose+", "choose>xsl:when[test]+xsl:otherwise"},
    {"co", "copy-of[select]/"},
    {"com", "comment"},
    {"cp", "copy"},
    {"each for", "for-each[select]"},
    {"elem", "element[name]"},
    {"fall", "fallback"},
    {"if", "if[test]"},
    {"imp", "import[href]/"},
    {"inc", "include[href]/"},
    {"key", "key[name match use]/"},
    {"msg", "message[terminate=no]"},
    {"nam", "namespace-alias[stylesheet-prefix result-prefix]/"},
    {"num", "number[value]/"},
    {"ot", "otherwise"},
    {"par", "param[name]"},
    {"pare", "param[name select]/"},
    {"pres", "preserve-space[elements]/"},
    {"proc", "processing-instruction[name]"},
    {"sort", "sort[select order]/"},
    {"strip", "strip-space[elements]/"},
    {"tex", "text"},
    {"tm tmatch", "template[match mode]"},
    {"tn tname", "template[name]"},
    {"val", "value-of[select]/"},
    {"var vari", "variable[name]"},
    {"vare", "variable[name select]/"},
    {"wh", "when[test]"},
    {"wp", "with-param[name select]"},
    {"xsl", "stylesheet[version=1.0 xmlns:xsl=http://www.w3.org/1999/XSL/Transform]"}
}
local function allInstructions()
    local ____pairs = {}
    for ____, row in ipairs(INSTRUCTIONS) do
        for ____, name in ipairs(wordsOf(row[1])) do
            ____pairs[#____pairs + 1] = {name, "xsl:" .. row[2]}
        end
    end
    return ____pairs
end
local XSL_ALIASES = mapOf(allInstructions())
function ____exports.xmlAlias(name)
    return XML_ALIASES[name] or ""
end
function ____exports.xslAlias(name)
    return XSL_ALIASES[name] or ""
end
return ____exports
 end,
["emmet.engine.markup.aliases"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____html_2Daliases = require("emmet.engine.markup.html-aliases")
local htmlAlias = ____html_2Daliases.htmlAlias
local htmlSnippet = ____html_2Daliases.htmlSnippet
local ____xml_2Daliases = require("emmet.engine.markup.xml-aliases")
local xmlAlias = ____xml_2Daliases.xmlAlias
local xslAlias = ____xml_2Daliases.xslAlias
function ____exports.aliasFor(name, dialect)
    if dialect.aliases[name] ~= nil then
        return dialect.aliases[name] or ""
    end
    if dialect.defaultAttributes[name] ~= nil and not __TS__StringIncludes(name, ":") then
        return ""
    end
    local vocabulary = dialect.vocabulary
    local alias = vocabulary == "xsl" and xslAlias(name) or ""
    if alias == "" and vocabulary ~= "html" then
        alias = xmlAlias(name)
    end
    return alias == "" and vocabulary ~= "xml" and htmlAlias(name) or alias
end
function ____exports.snippetFor(name, dialect)
    if dialect.snippets[name] ~= nil then
        return dialect.snippets[name] or ""
    end
    local ours = dialect.vocabulary == "html" and dialect.output == "tags" and not dialect.traits.react
    return ours and not (dialect.aliases[name] ~= nil) and htmlSnippet(name) or ""
end
return ____exports
 end,
["emmet.engine.markup.lorem"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local splitAt = ____text.splitAt
local toNumber = ____text.toNumber
local WORDS = splitAt("Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.", " ")
local USUAL_LENGTH = 30
function ____exports.loremLength(name)
    if not matches(name, "^%([Ll]orem|lipsum)\\d*$") then
        return 0
    end
    local digits = __TS__StringSlice(
        name,
        __TS__StringStartsWith(name, "lipsum") and 6 or 5
    )
    return digits == "" and USUAL_LENGTH or math.max(
        1,
        toNumber(string.sub(digits, 1, 8))
    )
end
function ____exports.lorem(length)
    local words = {}
    while #words < length do
        for ____, word in ipairs(__TS__ArraySlice(WORDS, 0, length - #words)) do
            words[#words + 1] = word
        end
    end
    local text = table.concat(words, " ")
    return ((__TS__StringEndsWith(text, ",") or __TS__StringEndsWith(text, ".")) and __TS__StringSlice(text, 0, #text - 1) or text) .. "."
end
return ____exports
 end,
["emmet.engine.markup.limits"] = function(...) 
local ____exports = {}
local ____lorem = require("emmet.engine.markup.lorem")
local loremLength = ____lorem.loremLength
local ____tree = require("emmet.engine.markup.tree")
local DEEPEST = ____tree.DEEPEST
local EACH_LINE = ____tree.EACH_LINE
local TOO_DEEP = ____tree.TOO_DEEP
local MOST_ELEMENTS = 10000
local MOST_BYTES = 1000000
function ____exports.newBudget(lines)
    return {elements = MOST_ELEMENTS, bytes = MOST_BYTES, lines = lines}
end
function ____exports.repeatCount(node, budget)
    return math.max(1, node["repeat"] == EACH_LINE and budget.lines or node["repeat"])
end
function ____exports.spendBytes(budget, bytes)
    budget.bytes = budget.bytes - bytes
    if budget.bytes < 0 then
        error(
            "the abbreviation makes more than " .. ____format("%d", MOST_BYTES) .. " bytes",
            0
        )
    end
end
function ____exports.spend(budget, nodes, times, depth)
    for ____, node in ipairs(nodes) do
        if depth >= DEEPEST then
            error(TOO_DEEP, 0)
        end
        local copies = times * math.min(
            ____exports.repeatCount(node, budget),
            MOST_ELEMENTS + 1
        )
        if not node.group then
            budget.elements = budget.elements - copies
        end
        if budget.elements < 0 or copies > MOST_ELEMENTS then
            error(
                "the abbreviation makes more than " .. ____format("%d", MOST_ELEMENTS) .. " elements",
                0
            )
        end
        local bytes = #node.name * 2 + #node.text + loremLength(node.name) * 6
        for ____, attribute in ipairs(node.attributes) do
            bytes = bytes + (#attribute.name + #attribute.value)
        end
        ____exports.spendBytes(budget, copies * bytes)
        ____exports.spend(budget, node.children, copies, depth + 1)
    end
end
return ____exports
 end,
["emmet.engine.markup.unroll"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local appendText, dropIfEmpty, firstField, adopt, parseAlias, unrollAlias, snippetNode, unrollHead, unrollAll, MOST_ALIASES, ADDRESS
local ____rename = require("elements.engine.rename")
local checkName = ____rename.checkName
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local ____snippets = require("emmet.engine.snippets")
local CHILD = ____snippets.CHILD
local CURSOR = ____snippets.CURSOR
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local ____aliases = require("emmet.engine.markup.aliases")
local aliasFor = ____aliases.aliasFor
local snippetFor = ____aliases.snippetFor
local ____attributes = require("emmet.engine.markup.attributes")
local defaultAttributes = ____attributes.defaultAttributes
local fillAttributes = ____attributes.fillAttributes
local mergeAttributes = ____attributes.mergeAttributes
local placeLoneValues = ____attributes.placeLoneValues
local ____limits = require("emmet.engine.markup.limits")
local newBudget = ____limits.newBudget
local repeatCount = ____limits.repeatCount
local spend = ____limits.spend
local spendBytes = ____limits.spendBytes
local ____lorem = require("emmet.engine.markup.lorem")
local lorem = ____lorem.lorem
local loremLength = ____lorem.loremLength
local ____names = require("emmet.engine.markup.names")
local checkVariant = ____names.checkVariant
local implicitName = ____names.implicitName
local isVoid = ____names.isVoid
local ____numbering = require("emmet.engine.markup.numbering")
local fill = ____numbering.fill
local ____parse = require("emmet.engine.markup.parse")
local parse = ____parse.parse
local ____tree = require("emmet.engine.markup.tree")
local DEEPEST = ____tree.DEEPEST
local EACH_LINE = ____tree.EACH_LINE
local TOO_DEEP = ____tree.TOO_DEEP
local isText = ____tree.isText
local lastBranch = ____tree.lastBranch
local newNode = ____tree.newNode
function ____exports.placesText(nodes, byLine)
    for ____, node in ipairs(nodes) do
        local marks = node.name .. node.text
        for ____, attribute in ipairs(node.attributes) do
            marks = marks .. " " .. attribute.value
        end
        if matches(marks, "%(^|[^\\\\])\\$#") or byLine and node["repeat"] == EACH_LINE then
            return true
        end
        if ____exports.placesText(node.children, byLine) then
            return true
        end
    end
    return false
end
function appendText(nodes, text)
    local branch = lastBranch(nodes)
    local node = branch[#branch]
    if node.selfClosing and text ~= "" then
        error("<" .. node.name .. "> cannot hold the text to wrap", 0)
    end
    node.text = node.text .. text
    if node.name ~= "a" or not matches(text, ADDRESS) then
        return
    end
    local href = {name = "href", value = text, form = "text"}
    local attributes = {}
    for ____, each in ipairs(node.attributes) do
        attributes[#attributes + 1] = each.name == "href" and each.value == "" and href or each
    end
    node.attributes = attributes
end
function dropIfEmpty(node, name)
    local attributes = node.attributes
    node.attributes = {}
    for ____, each in ipairs(attributes) do
        if each.name ~= name or each.value ~= "" then
            local ____node_attributes_0 = node.attributes
            ____node_attributes_0[#____node_attributes_0 + 1] = each
        end
    end
end
function firstField(nodes)
    for ____, node in ipairs(nodes) do
        local found = (node.name == "input" or node.name == "textarea") and ({node}) or firstField(node.children)
        if #found > 0 then
            return found
        end
    end
    return {}
end
function adopt(parent, children)
    parent.children = children
    if #children > 0 and matches(parent.name, "^xsl:%(variable|%(with-)?param)$") then
        dropIfEmpty(parent, "select")
    end
    if parent.name ~= "label" then
        return
    end
    for ____, field in ipairs(firstField(children)) do
        dropIfEmpty(parent, "for")
        dropIfEmpty(field, "id")
    end
end
function parseAlias(name, alias, dialect)
    do
        local function ____catch(____error)
            error(
                "in the alias \"" .. name .. "\", " .. tostring(____error),
                0
            )
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, parse(alias, dialect.traits)
        end)
        if not ____try then
            ____hasReturned, ____returnValue = ____catch(____hasReturned)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
function unrollAlias(job, element, alias, scope)
    if #scope.aliases >= MOST_ALIASES then
        error(
            "the alias \"" .. scope.aliases[1] .. "\" leads through more than " .. ____format("%d", MOST_ALIASES) .. " others",
            0
        )
    end
    local parsed = parseAlias(element.name, alias, job.dialect)
    for ____, filter in ipairs(parsed.filters) do
        local ____job_filters_1 = job.filters
        ____job_filters_1[#____job_filters_1 + 1] = filter
    end
    local ____job_budget_2, ____elements_3 = job.budget, "elements"
    ____job_budget_2[____elements_3] = ____job_budget_2[____elements_3] + 1
    spend(job.budget, parsed.nodes, 1, scope.depth)
    local nodes = unrollAll(
        job,
        parsed.nodes,
        __TS__ObjectAssign(
            {},
            scope,
            {aliases = __TS__ArrayConcat(scope.aliases, {element.name})}
        )
    )
    for ____, node in ipairs(nodes) do
        do
            if isText(node) then
            else
                node.attributes = mergeAttributes(__TS__ArrayConcat(node.attributes, element.attributes))
                placeLoneValues(node)
                node.selfClosing = node.selfClosing or element.selfClosing
                if element.text ~= "" then
                    node.text = element.text
                end
            end
        end
    end
    return nodes
end
function snippetNode(job, element, snippet)
    if #element.attributes > 0 then
        error("the snippet \"" .. element.name .. "\" takes no attributes", 0)
    end
    spendBytes(job.budget, #snippet)
    local text = fillSnippet(snippet, job.dialect)
    local mark = __TS__StringIncludes(text, CHILD) and (string.find(text, CHILD, nil, true) or 0) - 1 or (string.find(text, CURSOR, nil, true) or 0) - 1
    local split = mark < 0 and #text or mark
    local after = replaceAll(
        __TS__StringSlice(text, split),
        CHILD,
        ""
    )
    return __TS__ObjectAssign(
        {},
        newNode(),
        {
            text = element.text,
            snippet = {
                __TS__StringSlice(text, 0, split),
                after
            }
        }
    )
end
function unrollHead(job, node, scope)
    local dialect = job.dialect
    local element = newNode()
    element.name = fill(node.name, scope.counter, dialect)
    element.text = fill(node.text, scope.counter, dialect)
    element.selfClosing = node.selfClosing
    local counter = job.wrapping and scope.counter or __TS__ObjectAssign({}, scope.counter, {text = element.text})
    local own = fillAttributes(node.attributes, counter, dialect)
    element.attributes = mergeAttributes(__TS__ArrayConcat(
        defaultAttributes(element.name, dialect),
        own
    ))
    if not __TS__ArrayIncludes(scope.aliases, element.name) then
        local snippet = snippetFor(element.name, dialect)
        if snippet ~= "" then
            return {snippetNode(job, element, snippet)}
        end
        local alias = aliasFor(element.name, dialect)
        if alias ~= "" then
            return unrollAlias(job, element, alias, scope)
        end
    end
    if __TS__StringEndsWith(element.name, "+") then
        error("\"" .. element.name .. "\" is no expando, and no sibling follows it", 0)
    end
    if #scope.aliases == 0 then
        checkVariant(element.name, dialect)
    end
    local words = loremLength(node.name)
    if words > 0 then
        element.name = ""
        element.text = lorem(words)
    end
    local ____temp_4
    if words > 0 then
        ____temp_4 = node["repeat"] ~= 0 and scope.depth > 0
    else
        ____temp_4 = node.text == ""
    end
    local needsTag = ____temp_4
    if element.name == "" and (needsTag or #element.attributes > 0) then
        element.name = implicitName(scope.parent)
    end
    if element.name ~= "" then
        checkName(element.name)
    end
    if isVoid(element.name, dialect) then
        element.selfClosing = true
    end
    placeLoneValues(element)
    return {element}
end
function unrollAll(job, nodes, scope)
    if #nodes > 0 and scope.depth >= DEEPEST then
        error(TOO_DEEP, 0)
    end
    local unrolled = {}
    for ____, node in ipairs(nodes) do
        local count = repeatCount(node, job.budget)
        local byLine = node["repeat"] == EACH_LINE and #job.lines > 0
        do
            local index = 0
            while index < count do
                local text = byLine and job.lines[index + 1] or scope.counter.text
                local own = node["repeat"] == 0 and scope or __TS__ObjectAssign({}, scope, {counter = {index = index, count = count, text = text}})
                local copy = node.group and ({}) or unrollHead(job, node, own)
                local branch = lastBranch(copy)
                local holds = #branch > 0 and not isText(branch[#branch])
                local children = unrollAll(
                    job,
                    node.children,
                    __TS__ObjectAssign(
                        {},
                        own,
                        {
                            parent = holds and lowerAscii(branch[#branch].name) or scope.parent,
                            depth = own.depth + math.max(1, #branch)
                        }
                    )
                )
                if holds then
                    adopt(branch[#branch], children)
                else
                    copy = __TS__ArrayConcat(copy, children)
                end
                if byLine and not ____exports.placesText({node}, false) then
                    appendText(copy, text)
                end
                for ____, made in ipairs(copy) do
                    unrolled[#unrolled + 1] = made
                end
                index = index + 1
            end
        end
    end
    return unrolled
end
MOST_ALIASES = 10
ADDRESS = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
local LIST_MARKER = "^%(\\d+[.)]|[*#+-]+) +"
function ____exports.unroll(nodes, dialect, parent, wrapped)
    local trims = __TS__ArrayIncludes(dialect.filters, "t")
    local lines = {}
    for ____, line in ipairs(linesOf(table.concat(wrapped, ""))) do
        local text = trim(line)
        local marker = trims and leading(text, LIST_MARKER) or ""
        if text ~= "" then
            lines[#lines + 1] = __TS__StringSlice(text, #marker)
        end
    end
    local whole = trims and table.concat(lines, "\n") or table.concat(wrapped, "")
    local budget = newBudget(#lines)
    spend(budget, nodes, 1, 0)
    local job = {
        dialect = dialect,
        budget = budget,
        wrapping = #wrapped > 0,
        lines = lines,
        filters = {}
    }
    local counter = {index = 0, count = 0, text = whole}
    local unrolled = unrollAll(job, nodes, {parent = parent, depth = 0, counter = counter, aliases = {}})
    if not ____exports.placesText(nodes, true) then
        appendText(unrolled, whole)
    end
    return {nodes = unrolled, filters = job.filters}
end
return ____exports
 end,
["emmet.engine.site"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local setIndenting = ____layout.setIndenting
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____dialect = require("emmet.engine.dialect")
local dialectFor = ____dialect.dialectFor
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local listed = ____dialect.listed
local withFilters = ____dialect.withFilters
local ____document = require("emmet.engine.document")
local bufferTraits = ____document.bufferTraits
local surroundingsOf = ____document.surroundingsOf
local ____indented = require("emmet.engine.indented")
local parentLineName = ____indented.parentLineName
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local HOLDS_ELEMENTS = "^%(style)@![^=]*\\= *\\{"
local function useSettings(settings)
    setIndenting(settings.indenting)
    local dialect = dialectFor(
        settings,
        bufferTraits()
    )
    return withFilters(
        dialect,
        listed(dialect, "filters")
    )
end
function ____exports.bufferDialect(request)
    return useSettings(request.settings)
end
function ____exports.siteAt(request, from, to)
    local dialect = ____exports.bufferDialect(request)
    if isStylesheet(dialect) then
        return {dialect = dialect, parent = "", quote = "", inTag = false}
    end
    if dialect.output ~= "tags" then
        return {
            dialect = dialect,
            parent = parentLineName(from),
            quote = "",
            inTag = false
        }
    end
    local around = surroundingsOf(from, to)
    local parent = around.parentNames[1] or ""
    if parent == "template" and matches(around.parentText, "lang\\=[\"']?pug") then
        return {
            dialect = __TS__ObjectAssign({}, dialect, {output = "pug"}),
            parent = parentLineName(from),
            quote = "",
            inTag = false
        }
    end
    local opening = leading(around.inTag, "^%(style|STYLE) *\\= *[\"']")
    local inValue = opening ~= ""
    if not inValue and parent ~= "style" then
        local inTag = around.inTag ~= "" and not matches(around.inTag, HOLDS_ELEMENTS)
        return {dialect = dialect, parent = parent, quote = "", inTag = inTag}
    end
    local style = useSettings(request.styleSettings)
    if not inValue and matches(around.parentText, "lang\\=[\"']?%(sass|styl)") then
        style.output = "sass"
    end
    return {
        dialect = style,
        parent = parent,
        quote = inValue and __TS__StringSlice(opening, #opening - 1) or "",
        inTag = false
    }
end
function ____exports.embeddedOutput(request, from, to)
    if ____exports.bufferDialect(request).output ~= "tags" then
        return ""
    end
    local start = lineStart(from)
    local ____end = lineEnd(to)
    local site = ____exports.siteAt(request, start, ____end)
    if site.dialect.output == "tags" or site.quote ~= "" then
        return ""
    end
    return isStylesheet(site.dialect) and __TS__StringIncludes(
        textBetween(start, ____end),
        "`"
    ) and "" or site.dialect.output
end
function ____exports.checkHasTags(request, cursor)
    if isStylesheet(____exports.bufferDialect(request)) then
        error("a stylesheet has no elements", 0)
    end
    local dialect = ____exports.siteAt(request, cursor, cursor).dialect
    if isIndented(dialect) and not __TS__StringIncludes(
        textBetween(
            lineStart(cursor),
            lineEnd(cursor)
        ),
        "<"
    ) then
        error("this changes a tag, and cannot change a line of " .. dialect.output, 0)
    end
end
return ____exports
 end,
["emmet.engine.expand"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____layout = require("elements.engine.layout")
local indentAt = ____layout.indentAt
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____wrap = require("elements.engine.wrap")
local finishWrap = ____wrap.finishWrap
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local ____context = require("emmet.engine.css.context")
local propertyBefore = ____context.propertyBefore
local ____declarations = require("emmet.engine.css.declarations")
local declarationsText = ____declarations.declarationsText
local valueText = ____declarations.valueText
local ____snippets = require("emmet.engine.css.snippets")
local withoutSampleColor = ____snippets.withoutSampleColor
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local withFilters = ____dialect.withFilters
local ____indented = require("emmet.engine.indented")
local nestBlocks = ____indented.nestBlocks
local ____bem = require("emmet.engine.markup.bem")
local applyBem = ____bem.applyBem
local ____parse = require("emmet.engine.markup.parse")
local parse = ____parse.parse
local ____print_2Dindented = require("emmet.engine.markup.print-indented")
local writeIndented = ____print_2Dindented.writeIndented
local ____print_2Dtags = require("emmet.engine.markup.print-tags")
local writeTags = ____print_2Dtags.writeTags
local ____tree = require("emmet.engine.markup.tree")
local isText = ____tree.isText
local lastBranch = ____tree.lastBranch
local ____unroll = require("emmet.engine.markup.unroll")
local placesText = ____unroll.placesText
local unroll = ____unroll.unroll
local ____output = require("emmet.engine.output")
local finishOutput = ____output.finishOutput
local startOutput = ____output.startOutput
local writeSnippet = ____output.writeSnippet
function ____exports.printNodes(nodes, dialect, from)
    if dialect.output ~= "tags" and __TS__ArrayIncludes(dialect.filters, "s") then
        error(dialect.output .. " cannot be kept to one line", 0)
    end
    startOutput(
        dialect.filters,
        indentAt(from)
    )
    if dialect.output == "tags" then
        writeTags(nodes, dialect)
    else
        writeIndented(nodes, dialect)
    end
    return finishOutput()
end
local function printMarkup(site, abbreviation, from, wrapped)
    local parsed = parse(abbreviation, site.dialect.traits)
    local dialect = withFilters(site.dialect, parsed.filters)
    local unrolled = unroll(parsed.nodes, dialect, site.parent, wrapped)
    local filtered = withFilters(dialect, unrolled.filters)
    if __TS__ArrayIncludes(filtered.filters, "bem") then
        applyBem(unrolled.nodes, "")
    end
    local printed = ____exports.printNodes(unrolled.nodes, filtered, from)
    return {text = printed.text, point = printed.point, roots = #unrolled.nodes}
end
local function printCss(site, abbreviation, from, to, inserting)
    local property = propertyBefore(from)
    local text = property == "" and declarationsText(abbreviation, site.dialect, site.quote ~= "") or valueText(abbreviation, property)
    if inserting then
        text = withoutSampleColor(text)
    end
    if site.quote ~= "" then
        text = replaceAll(text, site.quote, site.quote == "\"" and "'" or "\"")
    end
    if __TS__StringEndsWith(text, ";") and charAt(to) == ";" then
        text = __TS__StringSlice(text, 0, #text - 1)
    end
    startOutput(
        {},
        indentAt(from)
    )
    writeSnippet(text, 0)
    return finishOutput()
end
function ____exports.expand(site, abbreviation, from, to, inserting)
    if abbreviation == "" then
        error("the abbreviation is empty", 0)
    end
    if site.inTag then
        error("markup cannot stand inside a tag", 0)
    end
    local printed = isStylesheet(site.dialect) and printCss(
        site,
        abbreviation,
        from,
        to,
        inserting
    ) or printMarkup(site, abbreviation, from, {})
    return {splices = {{from = from, to = to, text = printed.text}}, cursor = printed.point}
end
function ____exports.wrap(site, abbreviation, target)
    if isStylesheet(site.dialect) then
        error("CSS cannot be wrapped in an abbreviation", 0)
    end
    local oneLine = target.inline and site.dialect.output == "tags"
    local dialect = oneLine and withFilters(site.dialect, {"s"}) or site.dialect
    local printed = printMarkup(
        __TS__ObjectAssign({}, site, {dialect = dialect}),
        abbreviation,
        target.from,
        {target.text}
    )
    return finishWrap(target, printed.text, printed.roots)
end
function ____exports.takesText(dialect, abbreviation)
    return placesText(
        parse(abbreviation, dialect.traits).nodes,
        true
    )
end
function ____exports.wrapBlocks(site, abbreviation, from, to)
    local parsed = parse(abbreviation, site.dialect.traits)
    local dialect = withFilters(site.dialect, parsed.filters)
    local nodes = unroll(parsed.nodes, dialect, site.parent, {}).nodes
    local branch = lastBranch(nodes)
    local holder = branch[#branch]
    if holder.selfClosing or isText(holder) or #holder.snippet > 0 then
        error("the abbreviation must end in an element that can hold the lines", 0)
    end
    if holder.text ~= "" and dialect.output ~= "pug" then
        error("in " .. dialect.output .. ", an element with text cannot hold the lines", 0)
    end
    if __TS__ArrayIncludes(dialect.filters, "bem") then
        applyBem(nodes, "")
    end
    return nestBlocks(
        ____exports.printNodes(nodes, dialect, from).text,
        #branch,
        from,
        to
    )
end
return ____exports
 end,
["emmet.engine.highlight"] = function(...) 
local ____exports = {}
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____escape = require("emmet.engine.escape")
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____attributes = require("emmet.engine.markup.attributes")
local printAttribute = ____attributes.printAttribute
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local function opener(name, className, dialect)
    return "<" .. name .. " " .. printAttribute({name = "class", value = className, form = "text"}, dialect) .. ">"
end
local function codeText(text, dialect)
    local escaped = escapeMarkup(text)
    if dialect.traits.name == "html" or dialect.traits.name == "xml" then
        return escaped
    end
    if not dialect.traits.react then
        return escapeCode(escaped)
    end
    local spaced = replaceAll(
        replaceAll(
            escapeCode(escaped),
            "\t",
            "&#9;"
        ),
        " ",
        "&nbsp;"
    )
    return replaceAll(spaced, "\n", "<br />\n")
end
function ____exports.writeHighlighted(from, to, filetype, runs, dialect)
    local indent = leading(
        textBetween(from, to),
        "^[ \t]*"
    )
    local pieces = {
        indent,
        "<pre>",
        opener("code", "language-" .. filetype, dialect)
    }
    do
        local index = 0
        while index + 1 < #runs do
            local text = codeText(runs[index + 1 + 1], dialect)
            local ____pieces_0 = pieces
            local ____temp_1 = runs[index + 1] == "" and text or opener("span", runs[index + 1], dialect) .. text .. "</span>"
            ____pieces_0[#____pieces_0 + 1] = ____temp_1
            index = index + 2
        end
    end
    return {
        splices = {{
            from = from,
            to = to,
            text = table.concat(pieces, "") .. "</code></pre>"
        }},
        cursor = #indent
    }
end
return ____exports
 end,
["emmet.engine.tag-attributes"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local lineStart = ____layout.lineStart
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____attributes = require("emmet.engine.markup.attributes")
local attributeName = ____attributes.attributeName
local printAttribute = ____attributes.printAttribute
local ____snippets = require("emmet.engine.snippets")
local withoutCursor = ____snippets.withoutCursor
function ____exports.nameOfAttribute(attribute)
    return trim(splitAt(attribute.text, "=")[1])
end
function ____exports.valueOfAttribute(attribute)
    local equals = (string.find(attribute.text, "=", nil, true) or 0) - 1
    return equals < 0 and "" or trim(__TS__StringSlice(attribute.text, equals + 1))
end
local function withClasses(present, classes)
    local name = ____exports.nameOfAttribute(present)
    local value = ____exports.valueOfAttribute(present)
    if __TS__StringStartsWith(value, "{") then
        error(name .. " is code, so no class can be added to it", 0)
    end
    local isQuoted = matches(value, "^[\"']")
    local quote = isQuoted and string.sub(value, 1, 1) or "\""
    local merged = isQuoted and __TS__StringSlice(value, 1, #value - 1) or value
    for ____, added in ipairs(splitAt(classes, " ")) do
        if not __TS__ArrayIncludes(
            splitAt(merged, " "),
            added
        ) then
            merged = merged .. (merged == "" and added or " " .. added)
        end
    end
    return name .. "=" .. quote .. merged .. quote
end
local function updated(present, wanted, dialect)
    local merges = wanted.name == "class" and wanted.form ~= "code"
    return withoutCursor(merges and withClasses(present, wanted.value) or printAttribute(wanted, dialect))
end
function ____exports.attributeSplices(tag, wanted, buffer)
    local dialect = __TS__ObjectAssign({}, buffer, {traits = tag.traits})
    local splices = {}
    local present = {}
    for ____, attribute in ipairs(tag.attributes) do
        local written = ____exports.nameOfAttribute(attribute)
        for ____, each in ipairs(wanted) do
            do
                local name = attributeName(each, dialect)
                local ____tag_traits_foldsCase_0
                if tag.traits.foldsCase then
                    ____tag_traits_foldsCase_0 = lowerAscii(name) == lowerAscii(written)
                else
                    ____tag_traits_foldsCase_0 = name == written
                end
                local same = ____tag_traits_foldsCase_0
                if not same or __TS__ArrayIncludes(present, each.name) then
                else
                    present[#present + 1] = each.name
                    local ____splices_1 = splices
                    local ____temp_2 = {
                        from = attribute.start,
                        to = attribute["end"],
                        text = updated(attribute, each, dialect)
                    }
                    ____splices_1[#____splices_1 + 1] = ____temp_2
                end
            end
        end
    end
    local count = #tag.attributes
    local last = count == 0 and tag.attributesEnd or tag.attributes[count].start
    local gap = blanksEnd(lineStart(last)) == last and "\n" .. indentation(indentAt(last)) or " "
    local added = ""
    for ____, each in ipairs(wanted) do
        if not __TS__ArrayIncludes(present, each.name) then
            added = added .. gap .. withoutCursor(printAttribute(each, dialect))
        end
    end
    splices[#splices + 1] = {from = tag.attributesEnd, to = tag.attributesEnd, text = added}
    return splices
end
return ____exports
 end,
["emmet.engine.image"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____change = require("elements.engine.change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local ____document = require("emmet.engine.document")
local openingTagAt = ____document.openingTagAt
local ____tag_2Dattributes = require("emmet.engine.tag-attributes")
local attributeSplices = ____tag_2Dattributes.attributeSplices
local nameOfAttribute = ____tag_2Dattributes.nameOfAttribute
local valueOfAttribute = ____tag_2Dattributes.valueOfAttribute
function ____exports.imageSource(cursor)
    local tag = openingTagAt(cursor)
    for ____, attribute in ipairs(tag.attributes) do
        do
            local name = nameOfAttribute(attribute)
            if lowerAscii(name) ~= "src" then
            else
                local value = valueOfAttribute(attribute)
                local source = matches(value, "^[\"']") and __TS__StringSlice(value, 1, #value - 1) or value
                if matches(source, "[{<]") then
                    error("the src is code, so its file is not known", 0)
                end
                if source ~= "" then
                    return replaceAll(source, "&amp;", "&")
                end
            end
        end
    end
    error("<" .. tag.name .. "> has no src", 0)
end
local function dimension(tag, name, value)
    for ____, attribute in ipairs(tag.attributes) do
        local written = lowerAscii(nameOfAttribute(attribute))
        local present = valueOfAttribute(attribute)
        if written == name and matches(present, "^\\{\\d+\\}$") then
            return {name = name, value = value, form = "code"}
        end
        local bound = __TS__ArrayIncludes({":" .. name, "v-bind:" .. name, "[" .. name .. "]"}, written)
        if bound or written == name and matches(present, "[{<]") then
            error("the " .. name .. " is set by code", 0)
        end
    end
    return {name = name, value = value, form = "text"}
end
function ____exports.setImageSize(cursor, size, dialect)
    local tag = openingTagAt(cursor)
    local wanted = {
        dimension(tag, "width", size[1]),
        dimension(tag, "height", size[2])
    }
    return {
        splices = attributeSplices(tag, wanted, dialect),
        cursor = KEEP_CURSOR
    }
end
return ____exports
 end,
["emmet.engine.fetched-page"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local lowerAscii = ____text.lowerAscii
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____escape = require("emmet.engine.escape")
local escapeAngles = ____escape.escapeAngles
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local LONGEST = 1000
local SPACE = anyOf("\n\r\t\f")
local function oneLine(text)
    local line = text
    do
        local hit = indexOfAny(line, SPACE, 0)
        while hit >= 0 do
            line = replaceAll(
                line,
                __TS__StringCharAt(line, hit),
                " "
            )
            hit = indexOfAny(line, SPACE, 0)
        end
    end
    local kept = {}
    local length = 0
    for ____, word in ipairs(wordsOf(line)) do
        length = length + (#word + 1)
        if length <= LONGEST then
            kept[#kept + 1] = word
        end
    end
    return table.concat(kept, " ")
end
local function fromMarkup(text)
    local escaped = ""
    local rest = oneLine(text)
    do
        local hit = (string.find(rest, "&", nil, true) or 0) - 1
        while hit >= 0 do
            escaped = escaped .. __TS__StringSlice(rest, 0, hit)
            rest = __TS__StringSlice(rest, hit + 1)
            escaped = escaped .. (matches(rest, "^#?\\w+;") and "&" or "&amp;")
            hit = (string.find(rest, "&", nil, true) or 0) - 1
        end
    end
    return escapeCode(escapeAngles(escaped .. rest))
end
function ____exports.pageTitle(page)
    local lower = lowerAscii(page)
    local start = matchEnd(lower, "\\<title%([ \t\n][^>]*)?\\>")
    local ____end = start < 0 and -1 or (string.find(
        lower,
        "</title",
        math.max(start + 1, 1),
        true
    ) or 0) - 1
    if ____end >= 0 then
        return fromMarkup(__TS__StringSlice(page, start, ____end))
    end
    if matches(lower, "\\<%(!doctype|html|head|body)") then
        return ""
    end
    return escapeCode(escapeMarkup(oneLine(splitAt(
        trim(page),
        "\n"
    )[1])))
end
function ____exports.pageDescription(page)
    local lower = lowerAscii(page)
    do
        local hit = (string.find(lower, "<meta", nil, true) or 0) - 1
        while hit >= 0 do
            do
                local tag = leading(
                    __TS__StringSlice(lower, hit, hit + 4 * LONGEST),
                    "^%(\"[^\"]*\"|'[^']*'|[^>\"'])*"
                )
                local start = matchEnd(tag, "content *\\= *[\"']")
                if start < 0 or not matches(tag, "%(name|property) *\\= *[\"']?%(og:)?description") then
                else
                    local ____end = math.max(
                        start,
                        (string.find(
                            tag,
                            __TS__StringCharAt(tag, start - 1),
                            math.max(start + 1, 1),
                            true
                        ) or 0) - 1
                    )
                    return fromMarkup(__TS__StringSlice(page, hit + start, hit + ____end))
                end
            end
            hit = (string.find(
                lower,
                "<meta",
                math.max(hit + 1 + 1, 1),
                true
            ) or 0) - 1
        end
    end
    return ""
end
return ____exports
 end,
["emmet.engine.links"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____strings = require("elements.engine.strings")
local replaceAll = ____strings.replaceAll
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet.engine.document")
local isInString = ____document.isInString
local surroundingsOf = ____document.surroundingsOf
local ____escape = require("emmet.engine.escape")
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____expand = require("emmet.engine.expand")
local printNodes = ____expand.printNodes
local ____fetched_2Dpage = require("emmet.engine.fetched-page")
local pageDescription = ____fetched_2Dpage.pageDescription
local pageTitle = ____fetched_2Dpage.pageTitle
local ____tree = require("emmet.engine.markup.tree")
local newNode = ____tree.newNode
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local SCHEME = "%(https?://|ftp://|mailto:|www\\.)"
local HOLDS_NO_TAGS = {"script", "style", "textarea", "title"}
local REST = "^[^ \t<>\"`{}|\\\\^]+"
local function withoutPunctuation(text)
    local address = text
    while matches(address, "[.,;:!?'*]$") or __TS__StringEndsWith(address, ")") and #splitAt(address, ")") > #splitAt(address, "(") or __TS__StringEndsWith(address, "]") and not __TS__StringIncludes(address, "[") do
        address = __TS__StringSlice(address, 0, #address - 1)
    end
    return address
end
local function addressAt(cursor)
    local offset = lineStart(cursor)
    local rest = textBetween(
        offset,
        lineEnd(cursor)
    )
    do
        local hit = matchEnd(rest, SCHEME)
        while hit >= 0 do
            local start = hit - 1
            while not matches(
                __TS__StringSlice(rest, start, hit),
                "^" .. SCHEME
            ) do
                start = start - 1
            end
            local word = leading(
                __TS__StringSlice(rest, start),
                REST
            )
            local text = withoutPunctuation(word)
            local from = offset + start
            if from <= cursor and cursor <= from + #word and #text > hit - start then
                return {from = from, to = from + #text, text = text}
            end
            offset = from + #word
            rest = __TS__StringSlice(rest, start + #word)
            hit = matchEnd(rest, SCHEME)
        end
    end
    error("no address at the cursor", 0)
end
local function targetOf(text)
    return (__TS__StringStartsWith(text, "www.") and "https://" or "") .. replaceAll(text, "&amp;", "&")
end
function ____exports.findAddress(cursor, dialect)
    local address = addressAt(cursor)
    if isStylesheet(dialect) then
        error("a stylesheet has no elements", 0)
    end
    if dialect.output == "tags" then
        local around = surroundingsOf(address.from, address.to)
        if around.inTag ~= "" then
            error("the address is inside a tag", 0)
        end
        if __TS__ArrayIncludes(around.parentNames, "a") then
            error("the address is in a link already", 0)
        end
        local parent = around.parentNames[1] or ""
        if __TS__ArrayIncludes(HOLDS_NO_TAGS, parent) then
            error("<" .. parent .. "> cannot hold a link", 0)
        end
        if isInString(address.from) then
            error("the address is in a string", 0)
        end
    end
    return targetOf(address.text)
end
local function elementWith(name, attribute, address)
    local node = newNode()
    node.name = name
    local ____node_attributes_0 = node.attributes
    ____node_attributes_0[#____node_attributes_0 + 1] = {
        name = attribute,
        value = escapeMarkup(targetOf(address.text)),
        form = "text"
    }
    return node
end
local function linkNode(address, page)
    local title = pageTitle(page)
    local node = elementWith("a", "href", address)
    node.text = title == "" and escapeCode(escapeMarkup(replaceAll(address.text, "&amp;", "&"))) or title
    return node
end
function ____exports.makeLink(cursor, page, dialect)
    local address = addressAt(cursor)
    local plain = __TS__ObjectAssign({}, dialect, {output = "tags", filters = {}})
    local text = printNodes(
        {linkNode(address, page)},
        plain,
        address.from
    ).text
    return {
        splices = {__TS__ObjectAssign({}, address, {text = text})},
        cursor = #text
    }
end
function ____exports.makeQuotation(cursor, page, dialect)
    local address = addressAt(cursor)
    local quotation = elementWith("blockquote", "cite", address)
    local ____quotation_children_1 = quotation.children
    local ____TS__ObjectAssign_result_2 = __TS__ObjectAssign(
        {},
        newNode(),
        {
            name = "p",
            text = pageDescription(page)
        }
    )
    ____quotation_children_1[#____quotation_children_1 + 1] = ____TS__ObjectAssign_result_2
    local ____quotation_children_4 = quotation.children
    local ____TS__ObjectAssign_result_3 = __TS__ObjectAssign(
        {},
        newNode()
    )
    local ____TS__ObjectAssign_result_5 = __TS__ObjectAssign(
        ____TS__ObjectAssign_result_3,
        {
            name = "cite",
            children = {linkNode(address, page)}
        }
    )
    ____quotation_children_4[#____quotation_children_4 + 1] = ____TS__ObjectAssign_result_5
    local printed = printNodes(
        {quotation},
        __TS__ObjectAssign({}, dialect, {filters = {}}),
        address.from
    )
    return {
        splices = {__TS__ObjectAssign({}, address, {text = printed.text})},
        cursor = printed.point
    }
end
return ____exports
 end,
["emmet.engine.merge"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____strings = require("elements.engine.strings")
local linesOf = ____strings.linesOf
local trim = ____strings.trim
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local function touch(before, after)
    if __TS__StringStartsWith(after, "</") or matches(after, "^\\>") then
        return true
    end
    return matches(
        before,
        __TS__StringStartsWith(after, "<") and "[^=]\\>$" or "\\<\\a%([^<>]*[^<>/=])?\\>$"
    )
end
function ____exports.mergeLines(from, to, dialect)
    if dialect.output ~= "tags" and dialect.output ~= "css" then
        error("line breaks matter in this language", 0)
    end
    local text = textBetween(from, to)
    local lines = linesOf(text)
    if #lines == 1 then
        error("select two lines or more to merge", 0)
    end
    if matches(text, "\\<%(pre|textarea)[ >]") then
        error("the lines hold text whose line breaks matter", 0)
    end
    local indent = leading(lines[1], "^[ \t]*")
    local pieces = {indent}
    local previous = ""
    for ____, line in ipairs(lines) do
        do
            local next = trim(line)
            if next == "" then
            else
                if matches(previous, "%(^|[ \t;])//") then
                    error("a // comment would swallow the rest of the merged line", 0)
                end
                local ____pieces_0 = pieces
                local ____temp_1 = (previous == "" or touch(previous, next)) and next or " " .. next
                ____pieces_0[#____pieces_0 + 1] = ____temp_1
                previous = next
            end
        end
    end
    return {
        splices = {{
            from = from,
            to = to,
            text = table.concat(pieces, "")
        }},
        cursor = #indent
    }
end
return ____exports
 end,
["emmet.engine.typed"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("engine.text.reader")
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet.engine.document")
local tagEnds = ____document.tagEnds
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local trailingCodeLength = ____template_2Dcode.trailingCodeLength
local ____text = require("emmet.engine.text")
local leading = ____text.leading
local LONGEST_TYPED = 1000
local TEMPLATE_TAGS = "^%(\\{[#:/%@][^{}]*\\}|\\{\\{[^{}]*\\}\\})+"
local function markupStart(line, ends)
    local depth = 0
    local groups = 0
    local start = #line
    while start > 0 do
        do
            local character = __TS__StringCharAt(line, start - 1)
            local __continue3
            if depth == 0 and character == ">" then
                local code = trailingCodeLength(__TS__StringSlice(line, 0, start))
                if code > 0 and matches(
                    __TS__StringSlice(line, 0, start - code),
                    "[.#][-A-Za-z0-9_]*$"
                ) then
                    start = start - code
                    __continue3 = true
                else
                    if code > 0 or __TS__ArrayIncludes(ends, start) then
                        break
                    end
                end
            end
            if not __continue3 then
                if __TS__StringIncludes("]}", character) then
                    depth = depth + 1
                elseif __TS__StringIncludes("[{", character) then
                    depth = depth - 1
                elseif depth == 0 and character == ")" then
                    groups = groups + 1
                elseif depth == 0 and character == "(" then
                    groups = groups - 1
                elseif depth == 0 and __TS__StringIncludes(" \t\r\f<=\"'`,;&?", character) then
                    break
                end
                if depth < 0 or groups < 0 then
                    break
                end
                start = start - 1
            end
        end
    end
    return start
end
local function cssStart(line)
    local depth = 0
    local start = #line
    while start > 0 do
        local character = __TS__StringCharAt(line, start - 1)
        if character == ")" then
            depth = depth + 1
        elseif character == "(" then
            depth = depth - 1
        end
        if depth < 0 or depth == 0 and __TS__StringIncludes(" \t;{}>\"'`", character) then
            break
        end
        start = start - 1
    end
    return start
end
function ____exports.typedEnd(cursor, dialect)
    if isStylesheet(dialect) then
        return cursor
    end
    local line = textBetween(
        math.max(
            lineStart(cursor),
            cursor - LONGEST_TYPED
        ),
        cursor
    )
    local inAttributes = matches(line, "\\w\\[[^\\]<>]*$")
    if not inAttributes and not matches(line, "[A-Za-z0-9\\]]\\{[^{}<>&?(]*$") then
        return cursor
    end
    local rest = textBetween(
        cursor,
        lineEnd(cursor)
    )
    if not __TS__StringIncludes(rest, inAttributes and "]" or "}") then
        error("unclosed " .. (inAttributes and "[" or "{") .. " in the abbreviation", 0)
    end
    return cursor + #leading(rest, inAttributes and "^[\"'}]?\\]" or "^\\}")
end
function ____exports.typedStart(____end, dialect)
    local floor = math.max(
        lineStart(____end),
        ____end - LONGEST_TYPED
    )
    local line = textBetween(floor, ____end)
    if isStylesheet(dialect) then
        return floor + cssStart(line)
    end
    local ends = {}
    if dialect.output == "tags" then
        for ____, offset in ipairs(tagEnds(floor, ____end)) do
            ends[#ends + 1] = offset - floor
        end
    end
    local start = markupStart(line, ends)
    local tags = leading(
        __TS__StringSlice(line, start),
        TEMPLATE_TAGS
    )
    return floor + start + (matches(
        __TS__StringCharAt(line, start + #tags),
        "[A-Za-z.#]"
    ) and #tags or 0)
end
function ____exports.wordStart(____end)
    local floor = math.max(
        lineStart(____end),
        ____end - LONGEST_TYPED
    )
    local line = textBetween(floor, ____end)
    local start = #line
    while start > 0 and matches(
        __TS__StringCharAt(line, start - 1),
        "[-A-Za-z0-9_$:]"
    ) do
        start = start - 1
    end
    return floor + start
end
return ____exports
 end,
["emmet.engine.update"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____change = require("elements.engine.change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
local ____document = require("emmet.engine.document")
local openingTagAt = ____document.openingTagAt
local renamingAt = ____document.renamingAt
local ____attributes = require("emmet.engine.markup.attributes")
local fillAttributes = ____attributes.fillAttributes
local mergeAttributes = ____attributes.mergeAttributes
local ____parse = require("emmet.engine.markup.parse")
local parse = ____parse.parse
local ____tree = require("emmet.engine.markup.tree")
local newNode = ____tree.newNode
local ____unroll = require("emmet.engine.markup.unroll")
local unroll = ____unroll.unroll
local ____tag_2Dattributes = require("emmet.engine.tag-attributes")
local attributeSplices = ____tag_2Dattributes.attributeSplices
local ONE_TAG = "an update takes one name, with classes, an id and attributes"
local function onlyTag(nodes)
    local node = nodes[1]
    local holds = #node.children > 0 or node.text ~= "" or #node.snippet > 0
    if #nodes > 1 or holds or node["repeat"] ~= 0 then
        error(ONE_TAG, 0)
    end
    return node
end
local function resolveAlias(name, dialect)
    local node = onlyTag(unroll(
        {__TS__ObjectAssign(
            {},
            newNode(),
            {name = name}
        )},
        dialect,
        "",
        {}
    ).nodes)
    local defaults = {}
    for ____, plain in ipairs(unroll(
        {__TS__ObjectAssign(
            {},
            newNode(),
            {name = node.name}
        )},
        dialect,
        "",
        {}
    ).nodes) do
        for ____, each in ipairs(plain.attributes) do
            defaults[#defaults + 1] = each.name .. "=" .. each.value
        end
    end
    local attributes = {}
    for ____, each in ipairs(node.attributes) do
        local isDefault = __TS__ArrayIncludes(defaults, each.name .. "=" .. each.value)
        if each.value ~= "" and (not isDefault or __TS__StringIncludes(name, ":")) then
            attributes[#attributes + 1] = each
        end
    end
    return __TS__ObjectAssign({}, node, {attributes = attributes})
end
function ____exports.update(cursor, dialect, abbreviation)
    local tag = openingTagAt(cursor)
    local node = onlyTag(parse(abbreviation, tag.traits).nodes)
    if node.name == "" and tag.name == "" then
        error("a fragment takes no attributes", 0)
    end
    local own = fillAttributes(node.attributes, {index = 0, count = 0, text = ""}, dialect)
    for ____, each in ipairs(own) do
        if each.form == "lone" then
            error("an update needs a name for \"" .. each.value .. "\"", 0)
        end
    end
    if node.name == "" then
        return {
            splices = attributeSplices(tag, own, dialect),
            cursor = KEEP_CURSOR
        }
    end
    local named = resolveAlias(node.name, dialect)
    local splices = attributeSplices(
        tag,
        mergeAttributes(__TS__ArrayConcat(named.attributes, own)),
        dialect
    )
    local renames = renamingAt(cursor, named.name)
    return {
        splices = __TS__ArrayConcat(
            __TS__ArrayConcat({renames[1]}, splices),
            __TS__ArraySlice(renames, 1)
        ),
        cursor = KEEP_CURSOR
    }
end
return ____exports
 end,
["emmet.engine.commands"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____change = require("elements.engine.change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local standsAlone = ____layout.standsAlone
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____reader = require("engine.text.reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____comment = require("emmet.engine.css.comment")
local toggleLineComment = ____comment.toggleLineComment
local ____context = require("emmet.engine.css.context")
local checkDeclarationFits = ____context.checkDeclarationFits
local ____dialect = require("emmet.engine.dialect")
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet.engine.document")
local openDocument = ____document.openDocument
local targetToWrap = ____document.targetToWrap
local ____expand = require("emmet.engine.expand")
local expand = ____expand.expand
local takesText = ____expand.takesText
local wrap = ____expand.wrap
local wrapBlocks = ____expand.wrapBlocks
local ____highlight = require("emmet.engine.highlight")
local writeHighlighted = ____highlight.writeHighlighted
local ____image = require("emmet.engine.image")
local imageSource = ____image.imageSource
local setImageSize = ____image.setImageSize
local ____indented = require("emmet.engine.indented")
local removeIndented = ____indented.removeIndented
local toggleBlockComments = ____indented.toggleBlockComments
local toggleIndentedComment = ____indented.toggleIndentedComment
local toggleIndentedContent = ____indented.toggleIndentedContent
local ____links = require("emmet.engine.links")
local findAddress = ____links.findAddress
local makeLink = ____links.makeLink
local makeQuotation = ____links.makeQuotation
local ____merge = require("emmet.engine.merge")
local mergeLines = ____merge.mergeLines
local ____site = require("emmet.engine.site")
local bufferDialect = ____site.bufferDialect
local checkHasTags = ____site.checkHasTags
local embeddedOutput = ____site.embeddedOutput
local siteAt = ____site.siteAt
local ____typed = require("emmet.engine.typed")
local typedEnd = ____typed.typedEnd
local typedStart = ____typed.typedStart
local wordStart = ____typed.wordStart
local ____update = require("emmet.engine.update")
local update = ____update.update
local function changeLines(action, cursor, dialect)
    if isStylesheet(dialect) and action == "comment" then
        return toggleLineComment(cursor, cursor)
    end
    if isStylesheet(dialect) then
        error("a stylesheet has no elements", 0)
    end
    if action == "comment" then
        return toggleIndentedComment(cursor, dialect.output)
    end
    if action == "remove" then
        return removeIndented(cursor, dialect.output)
    end
    return toggleIndentedContent(cursor, dialect.output)
end
local function changeFor(request, cursor)
    local action = request.action
    local argument = trim(request.argument)
    local dialect = bufferDialect(request)
    if action == "expand" then
        local at = standsAlone(cursor, cursor) and blanksEnd(cursor) or cursor
        return expand(
            siteAt(request, at, at),
            argument,
            at,
            at,
            false
        )
    end
    local ranged = #request.range > 0
    local from = ranged and offsetOf(request.range[1]) or cursor
    local to = ranged and offsetOf(request.range[2]) or cursor
    if action == "wrap" then
        local last = to > from and lineStart(to) == to and to - 1 or to
        local site = siteAt(request, from, last)
        if isIndented(site.dialect) then
            if ranged and not standsAlone(from, last) then
                error("in " .. site.dialect.output .. ", only whole lines can be wrapped", 0)
            end
            if not takesText(site.dialect, argument) then
                return wrapBlocks(site, argument, from, last)
            end
        end
        local target = targetToWrap(request.range, cursor)
        return wrap(
            siteAt(request, target.from, target.to),
            argument,
            target
        )
    end
    if action == "update" then
        checkHasTags(request, cursor)
        return update(cursor, dialect, argument)
    end
    if action == "image-size" then
        return setImageSize(cursor, request.data, dialect)
    end
    if action == "link" then
        return makeLink(cursor, request.data[1], dialect)
    end
    if action == "quote" then
        return makeQuotation(cursor, request.data[1], dialect)
    end
    if action == "merge" then
        return mergeLines(from, to, dialect)
    end
    if action == "highlight" then
        return writeHighlighted(
            from,
            to,
            argument,
            request.data,
            dialect
        )
    end
    local ____local = siteAt(request, from, to).dialect
    if not ranged then
        return changeLines(action, cursor, ____local)
    end
    return isStylesheet(____local) and toggleLineComment(from, to) or toggleBlockComments(from, to, ____local.output)
end
local function expandTyped(request, cursor)
    local site = siteAt(request, cursor, cursor)
    local word = request.action == "expand-word"
    local ____end = word and cursor or typedEnd(cursor, site.dialect)
    local start = word and wordStart(____end) or typedStart(____end, site.dialect)
    if start == ____end then
        error("no abbreviation before the cursor", 0)
    end
    if isStylesheet(site.dialect) and site.quote == "" then
        checkDeclarationFits(start, ____end)
    end
    local found = textBetween(start, ____end)
    local change = expand(
        site,
        found,
        start,
        ____end,
        request.inserting == 1
    )
    return {
        result = resultOf(change, request.place),
        found = found
    }
end
local function foundAt(request, cursor)
    if request.action == "find-address" then
        return findAddress(
            cursor,
            bufferDialect(request)
        )
    end
    if request.action == "find-image" then
        checkHasTags(request, cursor)
        return imageSource(cursor)
    end
    local range = request.range
    if #range == 0 then
        return embeddedOutput(request, cursor, cursor)
    end
    return embeddedOutput(
        request,
        offsetOf(range[1]),
        offsetOf(range[2])
    )
end
local function planFor(request)
    local action = request.action
    local cursor = offsetOf(request.place)
    if action == "expand-typed" or action == "expand-word" then
        return expandTyped(request, cursor)
    end
    if not __TS__StringStartsWith(action, "find-") then
        return {
            result = resultOf(
                changeFor(request, cursor),
                request.place
            ),
            found = ""
        }
    end
    local found = foundAt(request, cursor)
    return {result = {edits = {}, cursor = request.place, failure = ""}, found = found}
end
function ____exports.planEmmet(request)
    openDocument(request)
    do
        local function ____catch(____error)
            return true, {
                result = failed(tostring(____error)),
                found = ""
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, planFor(request)
        end)
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(function()
                ____hasReturned, ____returnValue = ____catch(____hasReturned)
            end)
        end
        do
            closeReader()
        end
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
 end,
["bundles.emmet"] = function(...) 
local ____exports = {}
do
    local ____commands = require("emmet.engine.commands")
    ____exports.planEmmet = ____commands.planEmmet
end
return ____exports
 end,
}
local ____entry = require("bundles.emmet", ...)
return ____entry
