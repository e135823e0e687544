-- Generated from ts-src/bundles/near.ts by `npm run build`. Do not edit.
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

local function __TS__StringIncludes(self, searchString, position)
    if not position then
        position = 1
    else
        position = position + 1
    end
    local index = string.find(self, searchString, position, true)
    return index ~= nil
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

local function __TS__StringEndsWith(self, searchString, endPosition)
    if endPosition == nil or endPosition > #self then
        endPosition = #self
    end
    return string.sub(self, endPosition - #searchString + 1, endPosition) == searchString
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

local function __TS__StringStartsWith(self, searchString, position)
    if position == nil or position < 0 then
        position = 0
    end
    return string.sub(self, position + 1, #searchString + position) == searchString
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

return {
  __TS__StringSplit = __TS__StringSplit,
  __TS__Number = __TS__Number,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArrayReverse = __TS__ArrayReverse,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__StringStartsWith = __TS__StringStartsWith,
  Map = Map,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf
}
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
["engine.pairing.surroundings"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local occurrences = ____text.occurrences
local replaceMatches = ____text.replaceMatches
local splitMatches = ____text.splitMatches
local ____tag_2Dtext = require("engine.text.tag-text")
local bracesPattern = ____tag_2Dtext.bracesPattern
local isOdd = ____tag_2Dtext.isOdd
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("engine.pairing.layout")
local beginsLine = ____layout.beginsLine
local BRACKETS = {
    {"<!--", "-->"},
    {"{", "}"},
    {"<?", "?>"},
    {"<%", "%>"},
    {"/*", "*/"},
    {"@*", "*@"},
    {"<![CDATA[", "]]>"},
    {"<script", "</script"},
    {"<textarea", "</textarea"},
    {"`", "`"},
    {"comment %}", "comment %}"}
}
local QUOTES = {{"\"", "\""}}
local IN_STRING = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
local ANY_BRACKET = "[{}!?%*`\\]]|--|script|textarea"
local LONGEST_LEAD = 2000
local TYPE_ARGUMENT = "\\w\\<\\u$|\\<[.0-9A-Za-z_]+\\<.$"
local ENTERED = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"
local COVERED = "\\<!--.{-}--\\>|\\w\\= *%(\"[^\"]*\"|'[^']*')|\\w\\<\\u\\w*\\>|" .. bracesPattern(3) .. "|\\<[?%].{-}[?%]\\>|\\<%(script|textarea|!\\[CDATA).{-}%(\\</%(script|textarea)|\\]\\]\\>)"
local function isLevel(texts, brackets)
    for ____, bracket in ipairs(brackets) do
        local open = bracket[1]
        local close = bracket[2]
        local level = 0
        for ____, text in ipairs(texts) do
            level = level + (occurrences(text, open) - (open == close and 0 or occurrences(text, close)))
        end
        if level ~= 0 and (open ~= close or isOdd(level)) then
            return false
        end
    end
    return true
end
local function lead(start)
    return __TS__StringSlice(
        start.line,
        math.max(0, start.place.column - LONGEST_LEAD),
        start.place.column
    )
end
function ____exports.standAlike(opener, closer, between, linedUp)
    if linedUp and beginsLine(opener) and beginsLine(closer) then
        return isLevel(
            __TS__ArrayConcat(between, {opener.line}),
            __TS__ArraySlice(BRACKETS, 0, 1)
        )
    end
    local from = opener.place.column + 1
    local first = lead(opener)
    local second = lead(closer)
    if matches(
        first .. "<" .. __TS__StringCharAt(opener.line, from),
        TYPE_ARGUMENT
    ) then
        return false
    end
    local entered = matches(first, ENTERED)
    local ____matches_result_0
    if matches(second, ENTERED) then
        ____matches_result_0 = not entered
    else
        ____matches_result_0 = entered
    end
    if ____matches_result_0 then
        return false
    end
    local last = __TS__StringSlice(closer.line, 0, closer.place.column)
    local oneRow = opener.place.row == closer.place.row
    local texts = __TS__ArrayConcat(
        between,
        {oneRow and __TS__StringSlice(last, from) or __TS__StringSlice(opener.line, from) .. "\n" .. last}
    )
    local quoted = matches(first, IN_STRING) and matches(second, IN_STRING)
    if not quoted and not isLevel(texts, QUOTES) then
        return false
    end
    for ____, text in ipairs(texts) do
        if matches(text, ANY_BRACKET) then
            return isLevel(texts, BRACKETS)
        end
    end
    return true
end
function ____exports.hidesTwin(opener, closer, between, stem)
    local from = opener.place.column + 1 + #stem
    local text = opener.place.row == closer.place.row and __TS__StringSlice(opener.line, from, closer.place.column) or __TS__StringSlice(opener.line, from) .. table.concat(between, "") .. "\n" .. __TS__StringSlice(closer.line, 0, closer.place.column)
    local twin = namePattern(stem, "/?")
    local twins = #splitMatches(text, twin)
    return twins > 1 and twins ~= #splitMatches(
        replaceMatches(text, COVERED, " "),
        twin
    )
end
return ____exports
 end,
["engine.pairing.way"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local occurrences = ____text.occurrences
local reverse = ____text.reverse
local splitMatches = ____text.splitMatches
local ____old_2Dtext = require("engine.text.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
local ____tag_2Dtext = require("engine.text.tag-text")
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local namePattern = ____tag_2Dtext.namePattern
local wholeTag = ____tag_2Dtext.wholeTag
local ____layout = require("engine.pairing.layout")
local isDeeper = ____layout.isDeeper
local ____search = require("engine.pairing.search")
local FIRST_ROWS = ____search.FIRST_ROWS
local moreRows = ____search.moreRows
local readChunk = ____search.readChunk
local MOST_WALKED = 1000
local function walkText(way, text, stem, backward)
    if not __TS__StringIncludes(text, stem) then
        return -1
    end
    local pieces = splitMatches(
        text,
        namePattern(stem, "/?")
    )
    local step = backward and -1 or 1
    local offset = backward and #text or #pieces[1]
    way.walked = way.walked + #pieces
    do
        local left = #pieces - 1
        while left > 0 do
            local piece = pieces[(backward and left or #pieces - left) + 1]
            if backward then
                offset = offset - (#piece + 1)
            end
            if string.sub(piece, 1, 1) == "/" then
                way.depth = way.depth - step
            elseif not __TS__StringIncludes(piece, "/>") or not isSelfClosing(wholeTag("<" .. piece)) then
                way.depth = way.depth + step
            end
            if way.depth == 0 then
                return offset
            end
            if not backward then
                offset = offset + (#piece + 1)
            end
            left = left - 1
        end
    end
    return -1
end
local function arrive(way, chunk, first, offset, backward)
    local lineStart = lastIndexOf(
        __TS__StringSlice(chunk, 0, offset),
        "\n"
    )
    local above = __TS__StringSlice(chunk, 0, lineStart)
    local lineEnd = (string.find(
        chunk,
        "\n",
        math.max(offset + 1, 1),
        true
    ) or 0) - 1
    way["end"] = {
        row = first + occurrences(above, "\n"),
        column = offset - lineStart - 1
    }
    return not backward and above or (lineEnd < 0 and "" or __TS__StringSlice(chunk, lineEnd))
end
function ____exports.walk(search, start, stem, top, bottom)
    local backward = start.closing
    local column = start.place.column
    local way = {["end"] = NOWHERE, chunks = {}, depth = 1, walked = 0}
    local side = backward and __TS__StringSlice(start.line, 0, column) or __TS__StringSlice(start.line, column + 1)
    local onLine = walkText(way, side, stem, backward)
    search.bytes = search.bytes + #side
    if onLine >= 0 then
        way["end"] = {row = start.place.row, column = onLine + (backward and 0 or column + 1)}
    end
    local edge = start.place.row + (backward and 0 or 1)
    local rows = FIRST_ROWS
    while true do
        local ____temp_2 = way.depth > 0
        if ____temp_2 then
            local ____backward_1
            if backward then
                ____backward_1 = edge > top
            else
                ____backward_1 = edge < bottom
            end
            ____temp_2 = ____backward_1
        end
        if not ____temp_2 then
            break
        end
        local first = backward and math.max(0, edge - rows) or edge
        local ____end = backward and edge or math.min(
            oldLineCount(),
            edge + rows
        )
        local chunk = readChunk(search, first, ____end)
        if way.walked > MOST_WALKED and isDeeper(chunk, start.indent) then
            local opened = occurrences(chunk, "<" .. stem) - occurrences(chunk, "</" .. stem)
            way.depth = way.depth + (backward and -opened or opened)
        else
            local offset = walkText(way, chunk, stem, backward)
            if offset >= 0 and occurrences(chunk, "\n") == ____end - first then
                chunk = arrive(
                    way,
                    chunk,
                    first,
                    offset,
                    backward
                )
            end
        end
        local ____way_chunks_0 = way.chunks
        ____way_chunks_0[#____way_chunks_0 + 1] = chunk
        edge = backward and first or ____end
        rows = moreRows(rows)
    end
    if backward then
        reverse(way.chunks)
    end
    return way
end
return ____exports
 end,
["engine.pairing.near"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local matches = ____text.matches
local occurrences = ____text.occurrences
local ____deadline = require("engine.text.deadline")
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("engine.text.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("engine.text.tag-text")
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local namePattern = ____tag_2Dtext.namePattern
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local ____layout = require("engine.pairing.layout")
local beginsLine = ____layout.beginsLine
local isDeeper = ____layout.isDeeper
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
local ____pairing = require("engine.pairing.pairing")
local SELF_CLOSING = ____pairing.SELF_CLOSING
local UNSURE = ____pairing.UNSURE
local noPartner = ____pairing.noPartner
local unpairedReason = ____pairing.unpairedReason
local ____rivals = require("engine.pairing.rivals")
local hasRival = ____rivals.hasRival
local isBalanced = ____rivals.isBalanced
local isBalancedAt = ____rivals.isBalancedAt
local ____surroundings = require("engine.pairing.surroundings")
local hidesTwin = ____surroundings.hidesTwin
local standAlike = ____surroundings.standAlike
local ____way = require("engine.pairing.way")
local walk = ____way.walk
local BY_BOTH = "by nesting and layout"
local LONGEST_TAG_ROWS = 300
local function tagAtStart(start)
    local text = __TS__StringSlice(start.line, start.place.column)
    local tag = wholeTag(text)
    if tag ~= "" then
        return tag
    end
    local next = start.place.row + 1
    return wholeTag(text .. "\n" .. oldText(
        next,
        math.min(
            next + LONGEST_TAG_ROWS,
            oldLineCount()
        )
    ))
end
local function mixesCase(texts, stem)
    local small = lowerAscii(stem)
    if stem ~= small and matches(stem, "\\l") then
        return false
    end
    for ____, text in ipairs(texts) do
        local ____temp_0
        if stem == small then
            ____temp_0 = matches(text, "\\</\\u+\\d?\\>")
        else
            ____temp_0 = __TS__StringIncludes(text, "</" .. small .. ">")
        end
        if ____temp_0 then
            return true
        end
    end
    return false
end
local function witness(search, opener, closer, way, stem)
    local between = way.chunks
    local rows = closer.place.row - opener.place.row
    local linedUp = rows > 1 and opener.indent == closer.indent
    for ____, chunk in ipairs(between) do
        linedUp = linedUp and isDeeper(chunk, opener.indent)
    end
    if not standAlike(opener, closer, between, linedUp) then
        return ""
    end
    local lines = rows == 0 and opener.line or opener.line .. "\n" .. closer.line
    if mixesCase(
        linedUp and ({lines}) or __TS__ArrayConcat(between, {lines}),
        stem
    ) then
        return ""
    end
    local twice = occurrences(lines, "<" .. stem) + occurrences(lines, "</" .. stem) == 2
    if rows == 0 and twice then
        return BY_BOTH
    end
    if not (linedUp and twice and beginsLine(closer)) and hidesTwin(opener, closer, between, stem) then
        return ""
    end
    local alone = (rows == 0 or linedUp) and (twice or isBalanced(lines, stem))
    if alone and not hasRival(search, opener, stem) and not hasRival(search, closer, stem) then
        return BY_BOTH
    end
    if opener.indent ~= closer.indent and beginsLine(opener) and beginsLine(closer) then
        return ""
    end
    local width = math.min(#opener.indent, #closer.indent)
    for ____, each in ipairs(between) do
        while width > 0 and matches(
            each,
            shallowLine(width - 1)
        ) do
            width = width - 1
        end
    end
    return isBalancedAt(search, opener.place.row, width, stem) and "by nesting" or ""
end
local function hasNoCandidate(start, way, stem)
    local candidate = "\\c" .. namePattern(stem, start.closing and "" or "/")
    local column = start.place.column
    local side = start.closing and __TS__StringSlice(start.line, 0, column) or __TS__StringSlice(start.line, column)
    for ____, chunk in ipairs(__TS__ArrayConcat(way.chunks, {side})) do
        if matches(chunk, candidate) then
            return false
        end
    end
    return true
end
local function nearPartner(search, place)
    local start = tagLine(place)
    local tag = tagAtStart(start)
    if tag == "" then
        return UNSURE
    end
    if isSelfClosing(tag) then
        return noPartner(SELF_CLOSING)
    end
    local stem = readHead(tag).stem
    local way = walk(
        search,
        start,
        stem,
        0,
        oldLineCount()
    )
    if way["end"].row < 0 then
        local isVoid = not start.closing and __TS__ArrayIncludes(VOID_NAMES, stem)
        local reason = isVoid and SELF_CLOSING or unpairedReason(start.closing)
        return hasNoCandidate(start, way, stem) and noPartner(reason) or UNSURE
    end
    local other = tagLine(way["end"])
    local otherTag = tagAtStart(other)
    if otherTag == "" or isSelfClosing(otherTag) then
        return UNSURE
    end
    local opener = start.closing and other or start
    local closer = start.closing and start or other
    return {
        partner = way["end"],
        reason = witness(
            search,
            opener,
            closer,
            way,
            stem
        )
    }
end
local MOST_BYTES = 20000000
function ____exports.nearPartners(search, places)
    local pairings = {}
    for ____, place in ipairs(places) do
        search.deadline = deadlineIn(search.deadline.allowed)
        search.chunks = {}
        local ____pairings_1 = pairings
        local ____temp_2 = search.bytes > MOST_BYTES and UNSURE or nearPartner(search, place)
        ____pairings_1[#____pairings_1 + 1] = ____temp_2
    end
    return pairings
end
return ____exports
 end,
["engine.text.query"] = function(...) 
local ____exports = {}
return ____exports
 end,
["engine.rename.difference"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local lastIndexOf = ____text.lastIndexOf
____exports.MARGIN = 2000
local function sharedLength(one, other, atEnd)
    local half = divide(#one, 2)
    if half * 4 < ____exports.MARGIN then
        return 0
    end
    local near = atEnd and #one - half or 0
    local left = __TS__StringSlice(one, near, near + half)
    local right = __TS__StringSlice(other, near, near + half)
    if left ~= right then
        return sharedLength(left, right, atEnd)
    end
    local far = atEnd and near - half or half
    return half + sharedLength(
        __TS__StringSlice(one, far, far + half),
        __TS__StringSlice(other, far, far + half),
        atEnd
    )
end
function ____exports.differingRange(before, after)
    local shorter = math.min(#before, #after)
    local prefix = sharedLength(
        __TS__StringSlice(before, 0, shorter),
        __TS__StringSlice(after, 0, shorter),
        false
    )
    local rest = shorter - prefix
    local oldEnd = __TS__StringSlice(before, #before - rest)
    local suffix = sharedLength(
        oldEnd,
        __TS__StringSlice(after, #after - rest),
        true
    )
    local start = lastIndexOf(
        __TS__StringSlice(
            before,
            0,
            math.max(0, prefix - ____exports.MARGIN)
        ),
        "<"
    )
    local ____end = (string.find(
        before,
        "<",
        math.max(#before - suffix + ____exports.MARGIN + 1, 1),
        true
    ) or 0) - 1
    return {
        from = math.max(0, start),
        to = ____end < 0 and #before or ____end
    }
end
function ____exports.sharedEnds(one, other)
    local most = math.min(#one, #other)
    local start = 0
    local ____end = 0
    while start < most and __TS__StringCharAt(one, start) == __TS__StringCharAt(other, start) do
        start = start + 1
    end
    while start + ____end < most and __TS__StringCharAt(one, #one - ____end - 1) == __TS__StringCharAt(other, #other - ____end - 1) do
        ____end = ____end + 1
    end
    return {start = start, ["end"] = ____end}
end
function ____exports.isCutShort(was, is)
    if #is >= #was then
        return false
    end
    local shared = ____exports.sharedEnds(was, is)
    return shared.start + shared["end"] == #is
end
return ____exports
 end,
["engine.rename.habit"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____difference = require("engine.rename.difference")
local isCutShort = ____difference.isCutShort
local sharedEnds = ____difference.sharedEnds
local MOST_WRITTEN = 20
local function hasTypedIn(was, is, typed)
    local shared = sharedEnds(was, is)
    do
        local at = 0
        while at <= shared.start do
            local rest = __TS__StringSlice(is, at + #typed)
            if __TS__StringSlice(is, at, at + #typed) == typed and __TS__StringEndsWith(was, rest) then
                return is ~= typed
            end
            at = at + 1
        end
    end
    return false
end
local function repeats(written, was, is)
    local shared = sharedEnds(written.from, written.to)
    local typed = __TS__StringSlice(written.to, shared.start, #written.to - shared["end"])
    if hasTypedIn(was, is, written.to) then
        return true
    end
    if typed ~= "" then
        return hasTypedIn(was, is, typed)
    end
    local count = #written.from - #written.to
    local before = math.max(0, #was - shared["end"] - count)
    return is == __TS__StringSlice(was, 0, shared.start) .. __TS__StringSlice(was, shared.start + count) or is == __TS__StringSlice(was, 0, before) .. __TS__StringSlice(was, before + count)
end
function ____exports.isDoneTwice(habits, bracket, was, is)
    local earlier = was
    for ____, written in ipairs(is == was and ({}) or habits.written) do
        local led = written.bracket == bracket and (written.to == was or written.to == earlier)
        if led and repeats(written, was, is) then
            return true
        end
        earlier = led and written.from or was
    end
    return false
end
function ____exports.withWritten(habits, bracket, from, to)
    local written = {{bracket = bracket, from = from, to = to}}
    for ____, each in ipairs(__TS__ArraySlice(habits.written, 0, MOST_WRITTEN)) do
        do
            if isCutShort(each.from, each.to) then
            else
                if each.bracket ~= bracket or each.from ~= from or each.to ~= to then
                    written[#written + 1] = each
                end
            end
        end
    end
    return {written = written, refused = habits.refused}
end
return ____exports
 end,
["engine.rename.heads"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local keepGroups = ____text.keepGroups
local lowerAscii = ____text.lowerAscii
local splitMatches = ____text.splitMatches
local ____tag_2Dtext = require("engine.text.tag-text")
local HEAD = ____tag_2Dtext.HEAD
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local isName = ____tag_2Dtext.isName
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local HEAD_START = "\\<%([?%#])@!"
local MOST_INNER_HEADS = 30
____exports.ALL_BUT_SKELETON = "[^<>]+|\\<[?%#]|(" .. HEAD .. "|\\>)"
function ____exports.skeleton(text)
    return keepGroups(text, ____exports.ALL_BUT_SKELETON)
end
function ____exports.headsOf(text, bare, origin)
    local pieces = splitMatches(text, HEAD_START)
    local offsets = {}
    local offset = origin - 1
    for ____, piece in ipairs(pieces) do
        offsets[#offsets + 1] = offset
        offset = offset + (#piece + 1)
    end
    local marks = splitMatches(bare, HEAD_START)
    return {marks = #marks == #pieces and marks or pieces, pieces = pieces, offsets = offsets}
end
function ____exports.textFrom(heads, index)
    return "<" .. table.concat(
        __TS__ArraySlice(heads.pieces, index, index + MOST_INNER_HEADS),
        "<"
    )
end
function ____exports.looseHeads(heads, first, ____end)
    local loose = {}
    local names = {}
    local tagEnd = 0
    do
        local index = first
        while index < ____end do
            do
                if heads.offsets[index + 1] < tagEnd then
                else
                    local text = ____exports.textFrom(heads, index)
                    local tag = wholeTag(text)
                    local head = readHead(text)
                    tagEnd = heads.offsets[index + 1] + #tag
                    if isSelfClosing(tag) or not isName(head.stem) and tag ~= "<>" and tag ~= "</>" then
                    else
                        if head.closing and (names[#names] or "/") == head.stem then
                            ____pop(loose)
                            ____pop(names)
                        elseif head.closing or not __TS__ArrayIncludes(
                            VOID_NAMES,
                            lowerAscii(head.stem)
                        ) then
                            loose[#loose + 1] = index
                            names[#names + 1] = head.closing and "/" or head.stem
                        end
                    end
                end
            end
            index = index + 1
        end
    end
    return loose
end
return ____exports
 end,
["engine.rename.alignment"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local Map = ____lualib.Map
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local ____tag_2Dtext = require("engine.text.tag-text")
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local wholeTag = ____tag_2Dtext.wholeTag
local ____heads = require("engine.rename.heads")
local looseHeads = ____heads.looseHeads
local textFrom = ____heads.textFrom
local function kindOf(heads, index)
    local piece = heads.pieces[index + 1]
    if __TS__StringStartsWith(piece, "/") then
        return "closer"
    end
    return __TS__StringIncludes(piece, "/>") and isSelfClosing(wholeTag(textFrom(heads, index))) and "empty" or "opener"
end
local function order(heads, indexes)
    local kinds = {}
    for ____, index in ipairs(indexes) do
        local ____kinds_0 = kinds
        local ____kindOf_result_1 = kindOf(heads, index)
        ____kinds_0[#____kinds_0 + 1] = ____kindOf_result_1
    end
    return table.concat(kinds, " ")
end
local function sharedHeads(before, olds, after, news)
    local was = order(before, olds)
    if was == order(after, news) then
        return #olds
    end
    if was ~= order(
        after,
        __TS__ArraySlice(news, 0, 1)
    ) or olds[1] ~= news[1] then
        return 0
    end
    local tail = table.concat(
        __TS__ArraySlice(after.pieces, news[1], news[2]),
        "<"
    )
    return not __TS__StringIncludes(before.pieces[olds[1] + 1], "\n") and matches(tail, "\n[ \t]") and 1 or 0
end
local function alignSeveral(before, after, first, oldEnd)
    local newEnd = oldEnd + #after.marks - #before.marks
    local olds = looseHeads(before, first, oldEnd)
    local news = looseHeads(after, first, newEnd)
    local replaced = table.concat(
        __TS__ArraySlice(before.pieces, first, oldEnd - 1),
        "<"
    )
    local shared = __TS__StringIncludes(replaced, "\n") and 0 or sharedHeads(before, olds, after, news)
    if oldEnd ~= newEnd or shared == 1 and olds[1] ~= news[1] then
        return {olds = olds, news = news, shared = shared}
    end
    local all = {}
    do
        local index = first
        while index < oldEnd do
            all[#all + 1] = index
            index = index + 1
        end
    end
    if order(before, all) ~= order(after, all) then
        return {olds = olds, news = news, shared = shared}
    end
    return {olds = all, news = all, shared = #all}
end
function ____exports.alignHeads(before, after, moved)
    local first = 1
    local oldEnd = #before.marks
    local newEnd = #after.marks
    while first < oldEnd and first < newEnd and before.marks[first + 1] == after.marks[first + 1] do
        moved[before.offsets[first + 1]] = after.offsets[first + 1]
        first = first + 1
    end
    while first < oldEnd and first < newEnd and before.marks[oldEnd] == after.marks[newEnd] do
        oldEnd = oldEnd - 1
        newEnd = newEnd - 1
        moved[before.offsets[oldEnd + 1]] = after.offsets[newEnd + 1]
    end
    if oldEnd == first + 1 and newEnd == oldEnd then
        return {olds = {first}, news = {first}, shared = 1}
    end
    return alignSeveral(before, after, first, oldEnd)
end
return ____exports
 end,
["engine.rename.revision"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local Map = ____lualib.Map
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____buffer = require("host.buffer")
local readLines = ____buffer.readLines
local ____text = require("host.text")
local replaceMatches = ____text.replaceMatches
local ____old_2Dtext = require("engine.text.old-text")
local hunkAbove = ____old_2Dtext.hunkAbove
local shiftBelow = ____old_2Dtext.shiftBelow
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
local ____tag_2Dtext = require("engine.text.tag-text")
local readHead = ____tag_2Dtext.readHead
local ____alignment = require("engine.rename.alignment")
local alignHeads = ____alignment.alignHeads
local ____difference = require("engine.rename.difference")
local MARGIN = ____difference.MARGIN
local differingRange = ____difference.differingRange
local ____heads = require("engine.rename.heads")
local headsOf = ____heads.headsOf
local skeleton = ____heads.skeleton
local textFrom = ____heads.textFrom
local FEW_LINES = 100
function ____exports.tagChange(oldPlace, oldText, newPlace, newText)
    local oldHead = readHead(oldText)
    local newHead = readHead(newText)
    local ____temp_1 = oldHead.stem ~= newHead.stem or oldHead.code ~= newHead.code
    if not ____temp_1 then
        local ____oldHead_closing_0
        if oldHead.closing then
            ____oldHead_closing_0 = not newHead.closing
        else
            ____oldHead_closing_0 = newHead.closing
        end
        ____temp_1 = ____oldHead_closing_0
    end
    local renamed = ____temp_1
    return {
        oldPlace = oldPlace,
        newPlace = newPlace,
        oldText = oldText,
        newText = newText,
        oldHead = oldHead,
        newHead = newHead,
        renamed = renamed
    }
end
local function tally(revision, text, sign)
    local head = readHead(text)
    local key = "<" .. head.stem
    revision.gained[key] = (revision.gained[key] or 0) + (head.closing and -sign or sign)
    revision.structural = true
end
local function isJoin(before, after)
    return replaceMatches(before, "[ \t\n]+", "") == replaceMatches(after, "[ \t\n]+", "")
end
local function compareHunk(revision, index, always)
    local hunk = revision.hunks[index + 1]
    local lines = readLines(hunk.first, hunk.first + hunk.count)
    local was = table.concat(hunk.before, "\n")
    local is = table.concat(lines, "\n")
    local shift = #is - #was
    local range = #was > MARGIN and differingRange(was, is) or ({from = 0, to = #was})
    was = __TS__StringSlice(was, range.from, range.to)
    is = __TS__StringSlice(is, range.from, range.to + shift)
    local oldBare = skeleton(was)
    local newBare = skeleton(is)
    if oldBare == newBare and not always then
        return
    end
    local before = headsOf(was, oldBare, range.from)
    local after = headsOf(is, newBare, range.from)
    local oldStarts = lineStarts(hunk.before, 0)
    local newStarts = lineStarts(lines, 0)
    local moved = {}
    revision.moves[index] = {{
        range = range,
        shift = shift,
        moved = moved,
        oldStarts = oldStarts,
        newStarts = newStarts
    }}
    local aligned = alignHeads(before, after, moved)
    local swapped = hunk.replaced == 1 or hunk.count < #hunk.before and isJoin(was, is)
    local went = __TS__ArraySlice(aligned.olds, aligned.shared)
    local came = __TS__ArraySlice(aligned.news, aligned.shared)
    do
        local nth = 0
        while nth < aligned.shared do
            do
                local from = aligned.olds[nth + 1]
                local to = aligned.news[nth + 1]
                local same = before.marks[from + 1] == after.marks[to + 1]
                if swapped and not same then
                    went[#went + 1] = from
                    came[#came + 1] = to
                else
                    moved[before.offsets[from + 1]] = after.offsets[to + 1]
                    if same then
                    else
                        local oldPlace = placeAmong(oldStarts, hunk.oldFirst, before.offsets[from + 1])
                        local newPlace = placeAmong(newStarts, hunk.first, after.offsets[to + 1])
                        local ____revision_changes_2 = revision.changes
                        local ____exports_tagChange_result_3 = ____exports.tagChange(
                            oldPlace,
                            textFrom(before, from),
                            newPlace,
                            textFrom(after, to)
                        )
                        ____revision_changes_2[#____revision_changes_2 + 1] = ____exports_tagChange_result_3
                    end
                end
            end
            nth = nth + 1
        end
    end
    for ____, gone in ipairs(went) do
        tally(
            revision,
            textFrom(before, gone),
            -1
        )
    end
    for ____, come in ipairs(came) do
        tally(
            revision,
            textFrom(after, come),
            1
        )
    end
end
function ____exports.compareHunks(hunks)
    local revision = {
        hunks = hunks,
        changes = {},
        gained = {},
        structural = false,
        moves = {}
    }
    do
        local index = 0
        while index < #hunks do
            compareHunk(revision, index, false)
            index = index + 1
        end
    end
    return revision
end
function ____exports.placeNow(revision, old)
    local index = hunkAbove(old.row)
    if index < 0 then
        return old
    end
    local hunk = revision.hunks[index + 1]
    if old.row >= hunk.oldFirst + #hunk.before then
        return {
            row = old.row + shiftBelow(index),
            column = old.column
        }
    end
    if not (revision.moves[index] ~= nil) then
        compareHunk(revision, index, true)
    end
    local moves = (revision.moves[index] or ({}))[1]
    local offset = moves.oldStarts.values[old.row - hunk.oldFirst + 1] + old.column
    if offset >= moves.range.to then
        offset = offset + moves.shift
    elseif offset >= moves.range.from then
        offset = moves.moved[offset] or -1
    end
    return offset < 0 and NOWHERE or placeAmong(moves.newStarts, hunk.first, offset)
end
function ____exports.addsOnlyElements(hunks)
    for ____, hunk in ipairs(hunks) do
        if hunk.count > FEW_LINES then
            return 0
        end
    end
    local revision = ____exports.compareHunks(hunks)
    return #revision.changes == 0 and not revision.structural and 1 or 0
end
return ____exports
 end,
["engine.rename.link"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local matches = ____text.matches
local occurrences = ____text.occurrences
local ____old_2Dtext = require("engine.text.old-text")
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("engine.text.tag-text")
local isName = ____tag_2Dtext.isName
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local UNFINISHED_NAME = "^[hH]$|[-:._]$"
local function tailOf(text, tag)
    if tag == "" then
        return ""
    end
    local tail = __TS__StringSlice(text, #tag - 1)
    return __TS__StringSlice(
        tail,
        0,
        matchEnd(tail, "^[^<\n]*")
    )
end
function ____exports.newLink(change, partner)
    local head = readHead(__TS__StringSlice(
        oldText(partner.row, partner.row + 1),
        partner.column
    ))
    local code = head.closing and head.code or change.oldHead.code
    local name = __TS__StringStartsWith(head.code, code) and head.stem .. code or head.stem
    return {
        place = change.oldPlace,
        partner = partner,
        bracket = head.closing and "</" or "<",
        name = name,
        firstName = name,
        settled = name,
        tail = tailOf(
            change.oldText,
            wholeTag(change.oldText)
        ),
        attributes = __TS__StringSlice(change.oldHead.code, #code),
        broken = 0
    }
end
function ____exports.confirmed(link)
    local text = __TS__StringSlice(
        oldText(link.partner.row, link.partner.row + 1),
        link.partner.column
    )
    local head = readHead("<" .. string.sub(text, 2))
    for ____, name in ipairs({link.name, link.settled, link.firstName}) do
        if __TS__StringStartsWith(text, link.bracket .. name) and #name >= #head.stem then
            return {__TS__ObjectAssign({}, link, {name = name, settled = name == link.name and link.settled or name})}
        end
    end
    return {}
end
local function goesOnAsBefore(change)
    local attributes = __TS__StringSlice(change.oldText, 1 + #change.oldHead.stem)
    local rewritten = occurrences(change.newText, "\n") > occurrences(attributes, "\n") and not __TS__StringEndsWith(change.newText, attributes)
    return not rewritten and not matches(change.newText, "^[^ \t\n]*\\=")
end
function ____exports.isWhole(change, closing, tail)
    local head = change.newHead
    local tag = wholeTag(change.newText)
    local ____closing_0
    if closing then
        ____closing_0 = not head.closing
    else
        ____closing_0 = head.closing
    end
    if ____closing_0 then
        return false
    end
    if not isName(head.stem) then
        return tag == "<>" or tag == "</>"
    end
    local unfinished = head.code == "" and matches(head.stem, UNFINISHED_NAME)
    if unfinished and matches(change.newText, "^[^ >]*[\"']") then
        return false
    end
    if tag == "" then
        return tail == "" and goesOnAsBefore(change)
    end
    local now = tailOf(change.newText, tag)
    return not isSelfClosing(tag) and (#now >= #tail or not __TS__StringEndsWith(tail, now))
end
function ____exports.nameFor(link, head)
    local code = __TS__StringEndsWith(head.code, link.attributes) and __TS__StringSlice(head.code, 0, #head.code - #link.attributes) or head.code
    if code == "" then
        return head.stem
    end
    local named = head.closing or readHead("<" .. link.firstName).code ~= "" or matches(head.stem, UNFINISHED_NAME)
    return named and head.stem .. code or head.stem
end
function ____exports.hasBrokenUp(change)
    local tag = wholeTag(change.oldText)
    return tag ~= "" and not ____exports.isWhole(
        change,
        change.oldHead.closing,
        tailOf(change.oldText, tag)
    )
end
return ____exports
 end,
["engine.rename.draft"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local ____near = require("engine.pairing.near")
local nearPartners = ____near.nearPartners
local ____search = require("engine.pairing.search")
local newSearch = ____search.newSearch
local ____old_2Dtext = require("engine.text.old-text")
local setHunks = ____old_2Dtext.setHunks
local ____places = require("engine.text.places")
local placeKey = ____places.placeKey
local ____tag_2Dtext = require("engine.text.tag-text")
local isName = ____tag_2Dtext.isName
local wholeTag = ____tag_2Dtext.wholeTag
local ____link = require("engine.rename.link")
local confirmed = ____link.confirmed
local hasBrokenUp = ____link.hasBrokenUp
local ____revision = require("engine.rename.revision")
local compareHunks = ____revision.compareHunks
local function isShuffle(changes)
    local surplus = {}
    local heads = {}
    for ____, change in ipairs(changes) do
        local bracket = change.oldHead.closing and "</" or "<"
        local was = bracket .. change.oldHead.stem
        local is = bracket .. change.newHead.stem
        surplus[was] = (surplus[was] or 0) + 1
        surplus[is] = (surplus[is] or 0) - 1
        if was ~= is then
            heads[#heads + 1] = was
        end
    end
    for ____, head in ipairs(heads) do
        if (surplus[head] or 0) ~= 0 then
            return false
        end
    end
    return #heads > 0 and changes[1].oldPlace.row ~= changes[#changes].oldPlace.row
end
local function notedChanges(changes, noted)
    local found = {}
    for ____, change in ipairs(changes) do
        local place = change.oldPlace
        if place.row > noted.row or place.row == noted.row and place.column > noted.column then
            break
        end
        local length = #wholeTag(change.oldText)
        local reaches = length == 0 or place.row < noted.row or noted.column < place.column + length
        found = reaches and ({change}) or ({})
    end
    return found
end
local function wanting(revision)
    if isShuffle(revision.changes) then
        return {}
    end
    local changes = {}
    for ____, change in ipairs(revision.changes) do
        local was = revision.gained["<" .. change.oldHead.stem] or 0
        if was == 0 and (revision.gained["<" .. change.newHead.stem] or 0) == 0 then
            changes[#changes + 1] = change
        end
    end
    return changes
end
function ____exports.draftPlan(request)
    setHunks(request.hunks)
    local revision = compareHunks(request.hunks)
    local taken = {}
    for ____, each in ipairs(revision.changes) do
        if each.renamed or #revision.changes == 1 then
            taken[placeKey(each.oldPlace)] = true
        end
    end
    local links = {}
    for ____, kept in ipairs(request.links) do
        links = __TS__ArrayConcat(
            links,
            confirmed(kept)
        )
    end
    local keys = {}
    for ____, link in ipairs(links) do
        keys[#keys + 1] = placeKey(link.place)
    end
    local linked = {}
    local sought = {}
    local places = {}
    local alone = #revision.changes < 2 and not revision.structural
    local changes = alone and revision.changes or wanting(revision)
    for ____, change in ipairs(request.noted.row < 0 and changes or notedChanges(changes, request.noted)) do
        local index = __TS__ArrayIndexOf(
            keys,
            placeKey(change.oldPlace)
        )
        if index >= 0 then
            linked[#linked + 1] = {change = change, link = links[index + 1]}
        elseif (isName(change.oldHead.stem) or matches(change.oldText, "^\\</?\\>")) and (change.renamed or hasBrokenUp(change)) then
            sought[#sought + 1] = change
            places[#places + 1] = change.oldPlace
        end
    end
    local search = newSearch(request.timeout)
    local pairings = nearPartners(search, places)
    return {
        request = request,
        revision = revision,
        search = search,
        links = links,
        taken = taken,
        linked = linked,
        sought = sought,
        places = places,
        pairings = pairings
    }
end
return ____exports
 end,
["engine.rename.plan"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____buffer = require("host.buffer")
local lineCount = ____buffer.lineCount
local readText = ____buffer.readText
local ____layout = require("engine.pairing.layout")
local tagLine = ____layout.tagLine
local ____way = require("engine.pairing.way")
local walk = ____way.walk
local ____deadline = require("engine.text.deadline")
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("engine.text.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____places = require("engine.text.places")
local placeKey = ____places.placeKey
local ____tag_2Dtext = require("engine.text.tag-text")
local wholeTag = ____tag_2Dtext.wholeTag
local ____difference = require("engine.rename.difference")
local isCutShort = ____difference.isCutShort
local ____habit = require("engine.rename.habit")
local isDoneTwice = ____habit.isDoneTwice
local withWritten = ____habit.withWritten
local ____link = require("engine.rename.link")
local isWhole = ____link.isWhole
local nameFor = ____link.nameFor
local newLink = ____link.newLink
local ____revision = require("engine.rename.revision")
local placeNow = ____revision.placeNow
local tagChange = ____revision.tagChange
local FEW_ROWS = 200
local TALLEST_TAG = 30
local MOST_LINKS = 100
function ____exports.failedPlan(request, failure)
    return {
        edits = {},
        links = {},
        habits = request.habits,
        outcome = failure,
        failure = failure
    }
end
local function mends(draft, link, stem)
    local partner = link.partner
    local top = math.min(link.place.row, partner.row)
    local bottom = math.max(link.place.row, partner.row) + 1
    local mender = link.bracket .. stem
    if bottom - top <= FEW_ROWS and not __TS__StringIncludes(
        oldText(top, bottom),
        mender
    ) then
        return false
    end
    local start = __TS__ObjectAssign(
        {},
        tagLine(link.place),
        {closing = link.bracket == "<"}
    )
    draft.search.deadline = deadlineIn(draft.request.timeout)
    local ____end = walk(
        draft.search,
        start,
        stem,
        top,
        bottom
    )["end"]
    if ____end.row < 0 then
        return false
    end
    local beyond = ____end.row == partner.row and ____end.column - partner.column or ____end.row - partner.row
    local ____start_closing_0
    if start.closing then
        ____start_closing_0 = beyond <= 0
    else
        ____start_closing_0 = beyond >= 0
    end
    if ____start_closing_0 then
        return false
    end
    return #tagLine(____end).indent <= #start.indent
end
local function rename(plan, link, partner, newName)
    if newName == link.name then
        return
    end
    local bracket = link.bracket
    local column = partner.column + #bracket
    local ____plan_edits_1 = plan.edits
    ____plan_edits_1[#____plan_edits_1 + 1] = {
        row = partner.row,
        column = column,
        bracket = bracket,
        oldName = link.name,
        newName = newName,
        putBack = 0
    }
    plan.habits = withWritten(plan.habits, bracket, link.name, newName)
end
local function putBack(plan, draft, change, link, name)
    local habits = draft.request.habits
    local bracket = link.bracket == "<" and "</" or "<"
    if not isDoneTwice(habits, bracket, link.name, name) then
        return false
    end
    local first = draft.revision.changes[1] or change
    local refusal = placeKey(first.newPlace) .. " " .. first.newHead.stem
    if refusal == habits.refused then
        return false
    end
    plan.habits.refused = refusal
    local column = change.newPlace.column + #bracket
    local ____plan_edits_2 = plan.edits
    ____plan_edits_2[#____plan_edits_2 + 1] = {
        row = change.newPlace.row,
        column = column,
        bracket = bracket,
        oldName = name,
        newName = link.name,
        putBack = 1
    }
    return true
end
local function follow(plan, draft, change, link)
    local key = placeKey(link.partner)
    if draft.taken[key] ~= nil then
        return "the edit changed both ends"
    end
    draft.taken[key] = true
    local partner = placeNow(draft.revision, link.partner)
    if partner.row < 0 then
        return "the edit changed its partner too"
    end
    local named = change.newHead.stem ~= "" or draft.request.fragments == 1
    local whole = named and isWhole(change, link.bracket == "<", link.tail)
    local mending = whole and mends(draft, link, change.newHead.stem)
    local name = whole and not mending and nameFor(link, change.newHead) or link.settled
    if whole and putBack(
        plan,
        draft,
        change,
        link,
        name
    ) then
        return "put back, since it was already renamed"
    end
    rename(plan, link, partner, name)
    local deleting = draft.request.typed == 0 and (name == link.name or isCutShort(link.name, name))
    local settled = deleting and link.settled or name
    local ____plan_links_3 = plan.links
    ____plan_links_3[#____plan_links_3 + 1] = __TS__ObjectAssign({}, link, {
        place = change.newPlace,
        partner = partner,
        name = name,
        settled = settled,
        broken = whole and 0 or 1
    })
    if mending then
        return "it now pairs with a tag that had no partner"
    end
    return whole and "followed on line " .. ____format("%d", partner.row + 1) or "its partner waits until the tag is whole"
end
local function carryLink(plan, draft, link)
    if draft.taken[placeKey(link.place)] ~= nil or draft.taken[placeKey(link.partner)] ~= nil then
        return
    end
    local place = placeNow(draft.revision, link.place)
    local partner = placeNow(draft.revision, link.partner)
    if partner.row < 0 then
        return
    end
    if place.row < 0 and oldLineCount() == lineCount() then
        rename(plan, link, partner, link.settled)
    end
    if place.row < 0 or link.broken == 0 then
        return
    end
    local was = __TS__StringSlice(
        oldText(link.place.row, link.place.row + TALLEST_TAG),
        link.place.column
    )
    local is = __TS__StringSlice(
        readText(place.row, place.row + TALLEST_TAG),
        place.column
    )
    if wholeTag(was) ~= "" or wholeTag(is) == "" then
        local ____plan_links_4 = plan.links
        ____plan_links_4[#____plan_links_4 + 1] = __TS__ObjectAssign({}, link, {place = place, partner = partner})
    else
        follow(
            plan,
            draft,
            tagChange(link.place, was, place, is),
            link
        )
    end
end
local function afterEdits(place, edits)
    local column = place.column
    for ____, edit in ipairs(edits) do
        if edit.row == place.row and edit.column <= place.column then
            column = column + (#edit.newName - #edit.oldName)
        end
    end
    return {row = place.row, column = column}
end
local function outcomeOf(change, what)
    return "\"" .. change.oldHead.stem .. "\" became \"" .. change.newHead.stem .. "\": " .. what
end
function ____exports.finishPlan(draft)
    local habits = {written = draft.request.habits.written, refused = ""}
    local plan = {
        edits = {},
        links = {},
        habits = habits,
        outcome = "",
        failure = ""
    }
    for ____, linked in ipairs(draft.linked) do
        plan.outcome = outcomeOf(
            linked.change,
            follow(plan, draft, linked.change, linked.link)
        )
    end
    do
        local index = 0
        while index < #draft.sought do
            local change = draft.sought[index + 1]
            local pairing = draft.pairings[index + 1]
            local what = pairing.partner.row < 0 and "no partner, since " .. pairing.reason or follow(
                plan,
                draft,
                change,
                newLink(change, pairing.partner)
            )
            plan.outcome = outcomeOf(change, what)
            index = index + 1
        end
    end
    for ____, link in ipairs(draft.links) do
        if link.broken == 1 or link.name == "" then
            carryLink(plan, draft, link)
        end
    end
    if #plan.links > MOST_LINKS then
        plan.links = {}
    end
    for ____, next in ipairs(plan.links) do
        next.place = afterEdits(next.place, plan.edits)
        next.partner = afterEdits(next.partner, plan.edits)
    end
    return plan
end
return ____exports
 end,
["engine.rename.near-plan"] = function(...) 
local ____exports = {}
local ____old_2Dtext = require("engine.text.old-text")
local setHunks = ____old_2Dtext.setHunks
local ____draft = require("engine.rename.draft")
local draftPlan = ____draft.draftPlan
local ____plan = require("engine.rename.plan")
local failedPlan = ____plan.failedPlan
local finishPlan = ____plan.finishPlan
function ____exports.planNearby(request)
    do
        local function ____catch(____error)
            return true, {failedPlan(
                request,
                tostring(____error)
            )}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local draft = draftPlan(request)
            for ____, pairing in ipairs(draft.pairings) do
                if pairing.reason == "" then
                    return true, {}
                end
            end
            return true, {finishPlan(draft)}
        end)
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(function()
                ____hasReturned, ____returnValue = ____catch(____hasReturned)
            end)
        end
        do
            setHunks({})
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
["bundles.near"] = function(...) 
local ____exports = {}
do
    local ____near_2Dplan = require("engine.rename.near-plan")
    ____exports.planNearby = ____near_2Dplan.planNearby
end
do
    local ____revision = require("engine.rename.revision")
    ____exports.addsOnlyElements = ____revision.addsOnlyElements
end
return ____exports
 end,
}
local ____entry = require("bundles.near", ...)
return ____entry
