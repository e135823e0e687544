-- Generated from ts-src/bundles/lists.ts by `npm run build`. Do not edit.
local function ____pop(list) return (table.remove(list)) end
if jit and jit.version:find("beta") then jit.off(____pop) end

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

local function __TS__New(target, ...)
    local instance = setmetatable({}, target.prototype)
    instance:____constructor(...)
    return instance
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

local function __TS__StringIncludes(self, searchString, position)
    if not position then
        position = 1
    else
        position = position + 1
    end
    local index = string.find(self, searchString, position, true)
    return index ~= nil
end

local function __TS__StringStartsWith(self, searchString, position)
    if position == nil or position < 0 then
        position = 0
    end
    return string.sub(self, position + 1, #searchString + position) == searchString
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

local function __TS__StringEndsWith(self, searchString, endPosition)
    if endPosition == nil or endPosition > #self then
        endPosition = #self
    end
    return string.sub(self, endPosition - #searchString + 1, endPosition) == searchString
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

return {
  __TS__StringSplit = __TS__StringSplit,
  __TS__Number = __TS__Number,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayConcat = __TS__ArrayConcat,
  Map = Map,
  __TS__New = __TS__New,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__ObjectAssign = __TS__ObjectAssign
}
 end,
["host.text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local byteAt = string.byte
local gsub = string.gsub
____exports.COMPILES_LOOPS = true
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
--- Lua's own `lower` may follow the locale.
function ____exports.lowerAscii(text)
    if ____exports.indexOfAny(text, UPPER_CASE, 0) < 0 then
        return text
    end
    local lowered = gsub(text, "[A-Z]", LOWER_CASE)
    return lowered
end
local VERY_MAGIC = "\\%#=1\\C\\v"
--- Held weakly, since each file brings patterns of its own.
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
function ____exports.keepGroups(text, pattern)
    return vim.api.nvim_call_function("substitute", {text, VERY_MAGIC .. pattern, "\\1", "g"})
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
return ____exports
 end,
["engine.language"] = function(...) 
local ____exports = {}
return ____exports
 end,
["host.buffer"] = function(...) 
local ____exports = {}
--- ../buffer.ts for Neovim. Vim's functions are used so that NUL reads the same in every engine.
function ____exports.lineCount()
    return vim.api.nvim_buf_line_count(0)
end
function ____exports.readLines(first, ____end)
    return vim.api.nvim_call_function("getline", {first + 1, ____end})
end
function ____exports.readText(first, ____end)
    return vim.api.nvim_eval(((("join(getline(" .. tostring(first + 1)) .. ", ") .. tostring(____end)) .. "), \"\\n\")")
end
function ____exports.readBlock(first, ____end)
    return vim.api.nvim_eval(((("join(add(getline(" .. tostring(first + 1)) .. ", ") .. tostring(____end)) .. "), ''), \"\\n\")")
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
["engine.deadline"] = function(...) 
local ____exports = {}
local ____buffer = require("host.buffer")
local millisecondsSince = ____buffer.millisecondsSince
local now = ____buffer.now
local TIMED_OUT = "the search timed out"
local started = {}
local allowed = 0
local steps = 0
--- Allows so many milliseconds from now; 0 is no limit.
function ____exports.startClock(milliseconds)
    started = now()
    allowed = milliseconds
end
function ____exports.checkClock()
    local elapsed = millisecondsSince(started)
    if allowed > 0 and elapsed >= allowed then
        error(TIMED_OUT, 0)
    end
end
--- For tight loops, where reading the clock each time would cost more than the work.
function ____exports.tick()
    steps = steps + 1
    if steps < 64 then
        return
    end
    steps = 0
    ____exports.checkClock()
end
return ____exports
 end,
["engine.ladder"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
function ____exports.ladderOf(rungs)
    return {rungs = rungs, at = 0}
end
--- The index of the last rung that is at most `value`, or -1.
function ____exports.floorIndex(ladder, value)
    local rungs = ladder.rungs
    local last = #rungs - 1
    if last >= 0 and rungs[last + 1] <= value then
        ladder.at = last
        return last
    end
    local low = math.min(ladder.at, last)
    local high = low
    local stride = 1
    while low >= 0 and rungs[low + 1] > value do
        high = low - 1
        low = math.max(-1, low - stride)
        stride = stride + stride
    end
    while high < last and rungs[high + 1 + 1] <= value do
        low = high + 1
        high = math.min(last, low + stride - 1)
        stride = stride + stride
    end
    while low < high do
        local middle = divide(low + high + 1, 2)
        if rungs[middle + 1] <= value then
            low = middle
        else
            high = middle - 1
        end
    end
    ladder.at = math.max(0, low)
    return low
end
return ____exports
 end,
["engine.old-text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local oldEnd, hunks, oldFirsts
local ____buffer = require("host.buffer")
local lineCount = ____buffer.lineCount
local readBlock = ____buffer.readBlock
local readLines = ____buffer.readLines
local readText = ____buffer.readText
local ____ladder = require("engine.ladder")
local floorIndex = ____ladder.floorIndex
local ladderOf = ____ladder.ladderOf
--- How far the rows below a hunk have moved.
function ____exports.shiftBelow(index)
    if index < 0 then
        return 0
    end
    local hunk = hunks[index + 1]
    return hunk.first + hunk.count - hunk.oldFirst - #hunk.before
end
function oldEnd(index)
    return index < 0 and 0 or oldFirsts[index + 1] + #hunks[index + 1].before
end
hunks = {}
oldFirsts = {}
local ladder = ladderOf({})
--- The old rows from the first hunk to the end of the last, and how far those below have moved.
local changedFirst = 0
local changedEnd = 0
local lastShift = 0
function ____exports.setHunks(ascending)
    hunks = ascending
    oldFirsts = {}
    for ____, hunk in ipairs(ascending) do
        oldFirsts[#oldFirsts + 1] = hunk.oldFirst
    end
    ladder = ladderOf(oldFirsts)
    changedFirst = oldFirsts[1] or 0
    changedEnd = oldEnd(#hunks - 1)
    lastShift = ____exports.shiftBelow(#hunks - 1)
end
--- The index of the last hunk that starts at or above an old row, or -1.
function ____exports.hunkAbove(oldRow)
    return floorIndex(ladder, oldRow)
end
function ____exports.oldLineCount()
    return lineCount() - lastShift
end
function ____exports.readOldLines(first, ____end)
    local lines = {}
    local row = first
    while row < ____end do
        local index = ____exports.hunkAbove(row)
        local changed = row < oldEnd(index)
        local stop = math.min(
            ____end,
            changed and oldEnd(index) or (oldFirsts[index + 1 + 1] or ____end)
        )
        if changed then
            lines = __TS__ArrayConcat(
                lines,
                __TS__ArraySlice(hunks[index + 1].before, row - oldFirsts[index + 1], stop - oldFirsts[index + 1])
            )
        else
            local shift = ____exports.shiftBelow(index)
            lines = __TS__ArrayConcat(
                lines,
                readLines(row + shift, stop + shift)
            )
        end
        row = stop
    end
    return lines
end
function ____exports.readOldText(first, ____end)
    local index = ____exports.hunkAbove(____end - 1)
    if oldEnd(index) > first or (oldFirsts[index + 1] or 0) > first then
        return table.concat(
            ____exports.readOldLines(first, ____end),
            "\n"
        )
    end
    local shift = ____exports.shiftBelow(index)
    return readText(first + shift, ____end + shift)
end
--- As readOldText(), with a line feed after the last line too. That spares a copy of the rest.
function ____exports.readOldBlock(first, ____end)
    if ____end <= changedFirst then
        return readBlock(first, ____end)
    end
    if first >= changedEnd then
        return readBlock(first + lastShift, ____end + lastShift)
    end
    return ____exports.readOldText(first, ____end) .. "\n"
end
return ____exports
 end,
["engine.places"] = function(...) 
local ____exports = {}
local ____ladder = require("engine.ladder")
local floorIndex = ____ladder.floorIndex
local ladderOf = ____ladder.ladderOf
____exports.NOWHERE = {row = -1, column = 0}
function ____exports.placeKey(place)
    return (tostring(place.row) .. ":") .. tostring(place.column)
end
--- Where each line starts when the first starts at `origin` and a line feed follows each.
function ____exports.lineStarts(lines, origin)
    local starts = {}
    local offset = origin
    for ____, line in ipairs(lines) do
        starts[#starts + 1] = offset
        offset = offset + (#line + 1)
    end
    return ladderOf(starts)
end
function ____exports.placeAmong(starts, firstRow, offset)
    local index = floorIndex(starts, offset)
    return {row = firstRow + index, column = offset - starts.rungs[index + 1]}
end
return ____exports
 end,
["engine.tuning"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local COMPILES_LOOPS = ____text.COMPILES_LOOPS
____exports.tuning = {
    blockRows = 512,
    pieceBytes = 16384,
    skipBytes = 600,
    shapeBytes = 3000,
    leapBytes = 32768,
    skipsByLoop = COMPILES_LOOPS,
    nearbyRows = 100
}
return ____exports
 end,
["engine.reader"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local indexOfAny = ____text.indexOfAny
local ____deadline = require("engine.deadline")
local checkClock = ____deadline.checkClock
local ____old_2Dtext = require("engine.old-text")
local oldLineCount = ____old_2Dtext.oldLineCount
local readOldBlock = ____old_2Dtext.readOldBlock
local readOldLines = ____old_2Dtext.readOldLines
local ____ladder = require("engine.ladder")
local floorIndex = ____ladder.floorIndex
local ladderOf = ____ladder.ladderOf
local ____places = require("engine.places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
--- A limit past the end of any text.
____exports.END = 2000000000
local PIECES_IN_GENERATION = 3
local firstRow = 0
local blockRows = 1
local nextRow = 0
local rowCount = 0
local fetched = 0
local blockStarts = ladderOf({})
local rowStartsByBlock = __TS__New(Map)
--- The row that offsetOf() was last asked for, and where it starts. Places mostly ascend.
local measuredRow = -1
local measuredOffset = 0
--- The pieces by their offsets, in two generations. Older ones are fetched again if they are wanted:
-- reusing memory costs far less than getting more from the system.
local pieces = __TS__New(Map)
local olderPieces = __TS__New(Map)
local generationEnd = 0
--- The piece that the last search was in.
local view = ""
local viewStart = 0
local viewEnd = 0
function ____exports.openReader(row)
    firstRow = row
    blockRows = row == 0 and tuning.blockRows or divide(tuning.blockRows, 16) + 1
    nextRow = row
    rowCount = oldLineCount()
    fetched = 0
    pieces = __TS__New(Map)
    olderPieces = __TS__New(Map)
    generationEnd = 0
    blockStarts = ladderOf({})
    rowStartsByBlock = __TS__New(Map)
    measuredRow = -1
    view = ""
    viewStart = 0
    viewEnd = 0
end
--- Halving copies a long line a few times, where cutting piece by piece would copy it for each.
local function keep(text, start)
    local length = #text
    if length <= tuning.pieceBytes then
        pieces:set(start, text)
        return
    end
    local half = math.max(
        1,
        divide(length, tuning.pieceBytes * 2)
    ) * tuning.pieceBytes
    keep(
        __TS__StringSlice(text, 0, half),
        start
    )
    keep(
        __TS__StringSlice(text, half),
        start + half
    )
end
function ____exports.hasMore()
    return nextRow < rowCount
end
local function nextBlock()
    local text = readOldBlock(
        nextRow,
        math.min(nextRow + blockRows, rowCount)
    )
    local ____blockStarts_rungs_0 = blockStarts.rungs
    ____blockStarts_rungs_0[#____blockStarts_rungs_0 + 1] = fetched
    fetched = fetched + #text
    nextRow = nextRow + blockRows
    return text
end
--- Fetches blocks until they hold so many bytes, and does not keep them.
function ____exports.passBlocks(bytes)
    checkClock()
    local wanted = fetched + bytes
    local blocks = {}
    while fetched < wanted and nextRow < rowCount do
        blocks[#blocks + 1] = nextBlock()
    end
    return table.concat(blocks, "")
end
local function fetchBlock()
    local start = fetched
    if start >= generationEnd then
        olderPieces = pieces
        pieces = __TS__New(Map)
        generationEnd = start + tuning.pieceBytes * PIECES_IN_GENERATION
    end
    checkClock()
    keep(
        nextBlock(),
        start
    )
end
function ____exports.hasFetched(row)
    return row < nextRow
end
function ____exports.fetchedLength()
    return fetched
end
--- The offset, or the end of the text if that comes first.
function ____exports.clamp(offset)
    while fetched < offset and nextRow < rowCount do
        fetchBlock()
    end
    return math.min(offset, fetched)
end
local function moveView(offset)
    if offset < 0 or ____exports.clamp(offset + 1) <= offset then
        return false
    end
    local block = floorIndex(blockStarts, offset)
    local blockStart = blockStarts.rungs[block + 1]
    viewStart = blockStart + divide(offset - blockStart, tuning.pieceBytes) * tuning.pieceBytes
    if not pieces:has(viewStart) and not olderPieces:has(viewStart) then
        local row = firstRow + block * blockRows
        keep(
            readOldBlock(
                row,
                math.min(row + blockRows, rowCount)
            ),
            blockStart
        )
    end
    view = (pieces:has(viewStart) and pieces or olderPieces):get(viewStart) or ""
    viewEnd = viewStart + #view
    return true
end
--- One byte, or nothing outside the text.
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
--- The first member of the set at or after `from`, or `limit` if none comes before that.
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
--- Where the needle first stands whole between `from` and `limit`, or else `limit`.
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
local function rowStarts(block)
    if not rowStartsByBlock:has(block) then
        local first = firstRow + block * blockRows
        local lines = readOldLines(
            first,
            math.min(first + blockRows, rowCount)
        )
        rowStartsByBlock:set(
            block,
            lineStarts(lines, blockStarts.rungs[block + 1])
        )
    end
    return rowStartsByBlock:get(block) or blockStarts
end
function ____exports.offsetOf(place)
    while nextRow <= place.row do
        fetchBlock()
    end
    local block = divide(place.row - firstRow, blockRows)
    local blockRow = firstRow + block * blockRows
    if measuredRow < blockRow or measuredRow > place.row then
        measuredRow = blockRow
        measuredOffset = blockStarts.rungs[block + 1]
    end
    if measuredRow < place.row then
        measuredOffset = measuredOffset + #readOldBlock(measuredRow, place.row)
    end
    measuredRow = place.row
    return measuredOffset + place.column
end
function ____exports.placeOf(offset)
    ____exports.clamp(offset + 1)
    local block = floorIndex(blockStarts, offset)
    return placeAmong(
        rowStarts(block),
        firstRow + block * blockRows,
        offset
    )
end
return ____exports
 end,
["engine.characters"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("host.text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local lowerAscii = ____text.lowerAscii
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
____exports.SPACES = " \t\n\r\f"
____exports.NOT_SPACE = anyBut(____exports.SPACES)
____exports.WORD_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$"
____exports.NOT_WORD = anyBut(____exports.WORD_CHARACTERS)
____exports.NAME_ENDERS = ____exports.SPACES .. "<>=\"'"
local NAME_END = anyOf(____exports.NAME_ENDERS)
local NOT_NAME_START = ____exports.NAME_ENDERS .. "0123456789!#%&()*+,-/;?[\\]^`{|}~"
local sets = __TS__New(Map)
--- The same as anyOf(), for sets that are put together while scanning.
function ____exports.cachedSet(members)
    if not sets:has(members) then
        sets:set(
            members,
            anyOf(members)
        )
    end
    return sets:get(members) or NAME_END
end
function ____exports.isNameStart(character)
    return not __TS__StringIncludes(NOT_NAME_START, character)
end
function ____exports.isName(text)
    return ____exports.isNameStart(string.sub(text, 1, 1)) and indexOfAny(text, NAME_END, 0) < 0
end
--- Cuts off template code that follows a name at once, as in `<li{{ attributes }}>`.
function ____exports.withoutCode(name, language)
    local brace = (string.find(name, "{", nil, true) or 0) - 1
    if brace < 0 then
        return name
    end
    for ____, delimiter in ipairs(__TS__ArrayConcat(language.inTag, language.inText)) do
        if (string.find(name, delimiter.open, nil, true) or 0) - 1 == brace then
            return __TS__StringSlice(name, 0, brace)
        end
    end
    return name
end
function ____exports.readName(from, limit, language)
    local ____end = findAny(NAME_END, from, limit)
    local selfClosing = charAt(____end) == ">" and ____end > from and charAt(____end - 1) == "/"
    return ____exports.withoutCode(
        textBetween(from, selfClosing and ____end - 1 or ____end),
        language
    )
end
--- What two names must share to pair.
function ____exports.nameKey(name, language)
    return language.foldsCase and lowerAscii(name) or name
end
--- Where the white space that ends at `offset` begins, looking no further back than `floor`.
function ____exports.spaceStart(offset, floor)
    local start = offset
    while start > floor and __TS__StringIncludes(
        ____exports.SPACES,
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
["engine.nesting"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____text = require("host.text")
local ascending = ____text.ascending
--- Every finished tag of this scan, by its start.
local tagsByStart = __TS__New(Map)
local tags = {}
local nestCount = 0
local NO_TAG = {
    kind = "empty",
    key = "",
    start = -1,
    nameEnd = -1,
    ["end"] = -1,
    jsx = false,
    nest = -1,
    partner = -1,
    doubtful = false,
    pending = false
}
function ____exports.forgetTags()
    tagsByStart = __TS__New(Map)
    tags = {}
end
function ____exports.scannedTags()
    return tags
end
function ____exports.tagAt(start)
    return tagsByStart:get(start) or NO_TAG
end
--- Where the openers and closers without a partner start, ascending.
function ____exports.unpairedStarts()
    local starts = {}
    for ____, tag in ipairs(tags) do
        if tag.partner < 0 and tag.kind ~= "empty" then
            starts[#starts + 1] = tag.start
        end
    end
    return ascending(starts)
end
function ____exports.nameStart(tag)
    return tag.start + (tag.kind == "close" and 2 or 1)
end
function ____exports.newNest()
    nestCount = nestCount + 1
    return {
        id = nestCount,
        partial = false,
        open = {},
        openCounts = __TS__New(Map),
        conditionals = {}
    }
end
local function push(nest, tag)
    tag.pending = true
    local ____nest_open_0 = nest.open
    ____nest_open_0[#____nest_open_0 + 1] = tag
    nest.openCounts:set(
        tag.key,
        (nest.openCounts:get(tag.key) or 0) + 1
    )
end
local function pop(nest)
    local tag = nest.open[#nest.open]
    tag.pending = false
    ____pop(nest.open)
    nest.openCounts:set(
        tag.key,
        (nest.openCounts:get(tag.key) or 0) - 1
    )
    return tag
end
--- In a partial scan, what ends something unseen may end everything that was seen.
local function meetUnseen(nest)
    while nest.partial and #nest.open > 0 do
        pop(nest)
    end
end
--- A closer takes the nearest opener of its name. What lies between was left unclosed.
local function close(nest, closer)
    if (nest.openCounts:get(closer.key) or 0) == 0 then
        meetUnseen(nest)
        return
    end
    local opener = pop(nest)
    while opener.key ~= closer.key do
        opener = pop(nest)
    end
    if opener.partner >= 0 then
        opener.doubtful = true
        local firstCloser = ____exports.tagAt(opener.partner)
        firstCloser.doubtful = true
    end
    opener.partner = closer.start
    closer.partner = opener.start
    closer.doubtful = opener.doubtful
end
function ____exports.addTag(nest, tag)
    tag.nest = nest.id
    tags[#tags + 1] = tag
    tagsByStart:set(tag.start, tag)
    if tag.kind == "open" then
        push(nest, tag)
    elseif tag.kind == "close" then
        close(nest, tag)
    end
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
--- Sets aside what the branch left open, and returns how much of the base it left.
local function finishBranch(nest, conditional)
    local kept = math.min(#nest.open, #conditional.base)
    while kept > 0 and nest.open[kept].start ~= conditional.base[kept].start do
        kept = kept - 1
    end
    local earlier = __TS__ArraySlice(conditional.opened)
    local merged = __TS__New(Map)
    for ____, tag in ipairs(__TS__ArraySlice(nest.open, kept)) do
        for ____, rival in ipairs(earlier) do
            do
                if rival.key ~= tag.key or merged:has(rival.start) then
                    goto __continue26
                end
                merged:set(rival.start, true)
                merged:set(tag.start, true)
                rival.doubtful = true
                tag.doubtful = true
                break
            end
            ::__continue26::
        end
        if not merged:has(tag.start) then
            local ____conditional_opened_2 = conditional.opened
            ____conditional_opened_2[#____conditional_opened_2 + 1] = tag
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
        meetUnseen(nest)
        return
    end
    local conditional = nest.conditionals[#nest.conditionals]
    conditional.forked = true
    local kept = finishBranch(nest, conditional)
    for ____, tag in ipairs(__TS__ArraySlice(conditional.base, kept)) do
        push(nest, tag)
    end
end
function ____exports.endConditional(nest)
    if #nest.conditionals == 0 then
        meetUnseen(nest)
        return
    end
    local conditional = nest.conditionals[#nest.conditionals]
    ____pop(nest.conditionals)
    if not conditional.forked then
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
["engine.blocks"] = function(...) 
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
local ____nesting = require("engine.nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
function ____exports.matches(text, pattern)
    return pattern ~= "" and matchEnd(text, pattern) >= 0
end
--- Returns whether the statement's braces were unbalanced.
local function steerByBraces(nest, statement)
    local surplus = #splitAt(statement, "{") - #splitAt(statement, "}")
    if surplus == 0 and ____exports.matches(statement, "^[^{}]*\\}\\W*else\\W") then
        forkConditional(nest)
        return true
    end
    do
        local opened = 0
        while opened < surplus do
            beginConditional(nest)
            opened = opened + 1
        end
    end
    do
        local ended = surplus
        while ended < 0 do
            endConditional(nest)
            ended = ended + 1
        end
    end
    return surplus ~= 0
end
function ____exports.steer(nest, statement, blocks)
    if blocks.braces and steerByBraces(nest, statement) then
        return
    end
    if ____exports.matches(statement, blocks["end"]) then
        endConditional(nest)
    elseif ____exports.matches(statement, blocks.open) then
        if not ____exports.matches(statement, "[ ;]end[ -]*\\%\\>$") then
            beginConditional(nest)
        end
    elseif ____exports.matches(statement, blocks.fork) then
        forkConditional(nest)
    end
end
return ____exports
 end,
["engine.spots"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____ladder = require("engine.ladder")
local floorIndex = ____ladder.floorIndex
local ladderOf = ____ladder.ladderOf
local ____old_2Dtext = require("engine.old-text")
local readOldText = ____old_2Dtext.readOldText
local ____reader = require("engine.reader")
local END = ____reader.END
local fetchedLength = ____reader.fetchedLength
local hasAt = ____reader.hasAt
local hasFetched = ____reader.hasFetched
local offsetOf = ____reader.offsetOf
local spots = ladderOf({})
--- Places get their offsets when the reader comes to the first, so that no text is read ahead.
local awaited = {}
local awaitedText = ""
--- The last answer of nextSpot(), which holds for every offset from `askedFrom` up to it.
local askedFrom = END
local answer = END
local LONGEST_HEAD = 200
function ____exports.setSpots(offsets)
    spots = ladderOf(offsets)
    awaited = {}
    askedFrom = END
    answer = END
end
function ____exports.setSpotsAt(places)
    ____exports.setSpots({})
    awaited = places
    local first = places[1]
    awaitedText = __TS__StringSlice(
        readOldText(first.row, first.row + 1),
        first.column,
        first.column + LONGEST_HEAD
    )
end
function ____exports.spotOffsets()
    if #awaited > 0 then
        local offsets = {}
        for ____, place in ipairs(awaited) do
            offsets[#offsets + 1] = offsetOf(place)
        end
        ____exports.setSpots(offsets)
    end
    return spots.rungs
end
--- The first spot at or after `from`. For one that is not fetched yet, the least that it can be.
function ____exports.nextSpot(from)
    if from >= askedFrom and from <= answer then
        return answer
    end
    if #awaited > 0 then
        if not hasFetched(awaited[1].row) then
            return math.max(
                from,
                fetchedLength()
            )
        end
        ____exports.spotOffsets()
    end
    askedFrom = from
    local index = floorIndex(spots, from - 1) + 1
    answer = spots.rungs[index + 1] or END
    return answer
end
function ____exports.nextSpotStartsWith(from, text)
    local spot = ____exports.nextSpot(from)
    local ____temp_0
    if #awaited > 0 then
        ____temp_0 = __TS__StringStartsWith(awaitedText, text)
    else
        ____temp_0 = hasAt(spot, text)
    end
    return ____temp_0
end
return ____exports
 end,
["engine.frames"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____nesting = require("engine.nesting")
local newNest = ____nesting.newNest
local ____spots = require("engine.spots")
local nextSpot = ____spots.nextSpot
____exports.frames = {}
--- Where each comment, string or the like begins that was read because it holds a spot.
____exports.enteredRegions = {}
--- Where each stretch of code that has been read ends, so that none is read twice.
local codeEnds = __TS__New(Map)
function ____exports.resetFrames()
    while #____exports.frames > 0 do
        ____pop(____exports.frames)
    end
    while #____exports.enteredRegions > 0 do
        ____pop(____exports.enteredRegions)
    end
    codeEnds = __TS__New(Map)
end
function ____exports.leave(frame, ____end)
    ____pop(____exports.frames)
    if frame.kind == "code" and frame.close ~= "" then
        codeEnds:set(frame.start, ____end)
    end
    if #____exports.frames == 0 then
        return
    end
    local below = ____exports.frames[#____exports.frames]
    below.position = frame.resume < 0 and ____end or frame.resume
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
local function stopsOf(language)
    return {
        inText = firstCharacters(language.inText),
        inTag = firstCharacters(language.inTag),
        inValue = firstCharacters(language.inValue)
    }
end
function ____exports.enterMarkup(language, from, limit, resume)
    local nest = newNest()
    local frame = {
        kind = "markup",
        language = language,
        position = from,
        limit = limit,
        resume = resume,
        stops = stopsOf(language),
        nest = nest,
        controls = language.controlPrefix == "" and nest or newNest(),
        single = false,
        start = from,
        verbatimEnd = 0
    }
    local ____exports_frames_0 = ____exports.frames
    ____exports_frames_0[#____exports_frames_0 + 1] = frame
    return frame
end
function ____exports.enterElement(language, from, limit)
    local frame = ____exports.enterMarkup(language, from, limit, -1)
    frame.single = true
end
function ____exports.enterCode(language, syntax, from, limit, resume)
    local frame = {
        kind = "code",
        language = language,
        position = from,
        limit = limit,
        resume = resume,
        syntax = syntax,
        close = "",
        start = from,
        depth = 0,
        afterValue = false,
        steered = {}
    }
    local ____exports_frames_1 = ____exports.frames
    ____exports_frames_1[#____exports_frames_1 + 1] = frame
    return frame
end
--- Passes over a comment, string or the like. If it holds a spot, it is read as markup of its own.
function ____exports.passMarkup(frame, language, from, to, resume)
    frame.position = resume
    if nextSpot(from) >= to then
        return
    end
    local ____exports_enteredRegions_2 = ____exports.enteredRegions
    ____exports_enteredRegions_2[#____exports_enteredRegions_2 + 1] = from
    ____exports.enterMarkup(language, from, to, resume)
end
--- The same for code whose end is known.
function ____exports.passCode(frame, language, syntax, from, to, resume)
    frame.position = resume
    if nextSpot(from) < to then
        ____exports.enterCode(
            language,
            syntax,
            from,
            to,
            resume
        )
    end
end
--- Enters code that goes on until `close`.
function ____exports.enterExpression(frame, syntax, start, from, close, steered)
    frame.position = codeEnds:get(start) or from
    if codeEnds:has(start) then
        return
    end
    local code = ____exports.enterCode(
        frame.language,
        syntax,
        from,
        frame.limit,
        -1
    )
    code.start = start
    code.close = close
    code.steered = steered
end
return ____exports
 end,
["engine.skip-loop"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local ____characters = require("engine.characters")
local SPACES = ____characters.SPACES
local nameKey = ____characters.nameKey
--- A segment is the part of a tag up to its first quoted value, between two, or after the last.
-- Few are different, so each is judged once. The verdict is a name's key, or one of these.
local IRREGULAR = "!"
local NAMELESS = ""
local UNJUDGED = "?"
local NAME = "^\\</?\\a[-:.0-9A-Za-z_]*"
--- One that ends in a slash is left out, since the loop would take its tag for a self-closing one.
local UNQUOTED = ((("\\=[^" .. SPACES) .. "<>\"']*[^") .. SPACES) .. "<>\"'/]%([ \t\n>])@="
local BETWEEN = ("[^<=/]*%(" .. UNQUOTED) .. "[^<=/]*)*"
local SEGMENT = ((((("%(" .. NAME) .. "%([ \t\n]") .. BETWEEN) .. ")?|^[\"']") .. BETWEEN) .. ")%(\\=[\"']|/?\\>)$"
local verdicts = __TS__New(Map)
local verdictsOf = ""
function ____exports.forgetSegments()
    verdicts = __TS__New(Map)
end
local function judge(language, segment)
    local closing = __TS__StringStartsWith(segment, "</")
    local verdict = NAMELESS
    if not matches(segment, closing and NAME .. "[ \t\n]*\\>$" or SEGMENT) then
        verdict = IRREGULAR
    elseif __TS__StringStartsWith(segment, "<") then
        local key = nameKey(
            __TS__StringSlice(
                segment,
                closing and 2 or 1,
                matchEnd(segment, NAME)
            ),
            language
        )
        if __TS__ArrayIncludes(language.rawNames, key) then
            verdict = IRREGULAR
        elseif not __TS__ArrayIncludes(language.voidNames, key) then
            verdict = key
        end
    end
    verdicts:set(segment, verdict)
    return verdict
end
--- Where a needle next stands, or else the text's end. `known` spares a search if it is ahead.
local function next(text, needle, from, known)
    local hit = known >= from and known or (string.find(
        text,
        needle,
        math.max(from + 1, 1),
        true
    ) or 0) - 1
    return hit < 0 and #text or hit
end
local function commentEnd(text, start)
    local regular = __TS__StringSlice(text, start, start + 4) == "<!--" and not __TS__StringIncludes(
        "->",
        __TS__StringCharAt(text, start + 4)
    )
    local close = regular and (string.find(
        text,
        "-->",
        math.max(start + 4 + 1, 1),
        true
    ) or 0) - 1 or -1
    return close < 0 and -1 or close + 3
end
--- Where the next delimiter may open that does not begin with `<`.
local function nextStop(text, language, from)
    local first = #text
    for ____, delimiter in ipairs(language.inText) do
        do
            local stop = string.sub(delimiter.open, 1, 1)
            if stop == "<" then
                goto __continue11
            end
            first = math.min(
                first,
                next(
                    text,
                    string.sub(delimiter.open, 1, 2),
                    from,
                    -1
                )
            )
            if __TS__StringEndsWith(text, stop) then
                first = math.min(first, #text - 1)
            end
        end
        ::__continue11::
    end
    return first
end
--- The length of the run of whole elements at the start of `text`.
function ____exports.wellFormedLength(language, text)
    if verdictsOf ~= language.name then
        ____exports.forgetSegments()
    end
    verdictsOf = language.name
    local open = {IRREGULAR}
    local depth = 0
    local length = 0
    local position = 0
    local inTag = false
    local name = NAMELESS
    local stop = -1
    local angle = -1
    local double = -1
    local single = -1
    while position >= 0 do
        do
            local start = position
            if not inTag then
                start = next(text, "<", position, -1)
                if stop < position then
                    stop = nextStop(text, language, position)
                end
                if depth == 0 then
                    length = math.min(start, stop)
                end
                if stop <= start then
                    break
                end
            end
            local second = inTag and "" or __TS__StringCharAt(text, start + 1)
            if second == "!" then
                position = commentEnd(text, start)
                goto __continue17
            end
            angle = next(text, ">", start + 1, angle)
            double = next(text, "\"", start + 1, double)
            single = next(text, "'", start + 1, single)
            local ____end = math.min(
                angle,
                math.min(double, single)
            )
            local segment = __TS__StringSlice(text, start, ____end + 1)
            local verdict = verdicts:get(segment) or UNJUDGED
            if verdict == UNJUDGED then
                verdict = judge(language, segment)
            end
            if verdict == IRREGULAR then
                break
            end
            if not inTag then
                name = verdict
            end
            inTag = ____end ~= angle
            position = inTag and (string.find(
                text,
                ____end == double and "\"" or "'",
                math.max(____end + 1 + 1, 1),
                true
            ) or 0) - 1 or ____end + 1
            if second == "/" then
                if name ~= open[depth + 1] then
                    break
                end
                depth = depth - 1
            elseif not inTag and name ~= NAMELESS and __TS__StringCharAt(text, ____end - 1) ~= "/" then
                depth = depth + 1
                if depth == #open then
                    open[#open + 1] = name
                else
                    open[depth + 1] = name
                end
            end
        end
        ::__continue17::
    end
    return length
end
return ____exports
 end,
["engine.shape"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local keepGroups = ____text.keepGroups
local splitAt = ____text.splitAt
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local ____skip_2Dloop = require("engine.skip-loop")
local wellFormedLength = ____skip_2Dloop.wellFormedLength
local SAMPLE_BYTES = 4000
local LONGEST_SHAPE = 1000
local MOST_STARTS = 6
local MOST_ENDS = 8
--- Tags with empty values, and white space: nothing that a language gives a meaning.
local BLANK_MARKUP = "^%(\\</?\\a%([-:./ \t\n0-9A-Za-z_]|\\=\"\")*\\>[ \t\n]*)+$"
local function blanked(text)
    local tags = keepGroups(text, "(\\<[^<>]*\\>%([ \t\n]*%(\\<)@=)?)[^<]*")
    return keepGroups(tags, "(\\=\")[^\"]*")
end
--- The whole elements at the start of `text` that come again straight after, or nothing.
local function repeatedStart(language, text)
    local opener = __TS__StringSlice(
        text,
        0,
        (string.find(text, ">", nil, true) or 0) - 1 + 1
    )
    local ____end = 0
    do
        local tries = 0
        while tries < MOST_ENDS do
            do
                ____end = (string.find(
                    text,
                    opener,
                    math.max(____end + 1 + 1, 1),
                    true
                ) or 0) - 1
                if ____end < 0 or ____end > LONGEST_SHAPE then
                    break
                end
                local unit = __TS__StringSlice(text, 0, ____end)
                if __TS__StringSlice(text, ____end, ____end + ____end) ~= unit or not matches(unit, BLANK_MARKUP) then
                    goto __continue5
                end
                if wellFormedLength(language, unit) == ____end then
                    return keepGroups(unit, "(\\>)[ \t\n]+$")
                end
            end
            ::__continue5::
            tries = tries + 1
        end
    end
    return ""
end
--- Blanked elements that repeat near the start of a text, or nothing.
function ____exports.repeatedShape(language, text)
    local sample = blanked(__TS__StringSlice(text, 0, SAMPLE_BYTES))
    local start = -1
    do
        local tries = 0
        while tries < MOST_STARTS do
            start = (string.find(
                sample,
                "<",
                math.max(start + 1 + 1, 1),
                true
            ) or 0) - 1
            if start < 0 then
                break
            end
            local shape = repeatedStart(
                language,
                __TS__StringSlice(sample, start)
            )
            if shape ~= "" then
                return shape
            end
            tries = tries + 1
        end
    end
    return ""
end
--- A pattern for a shape, less its first `<`, from the patterns for its text and its values.
function ____exports.shapePattern(shape, text, value)
    local pattern = string.sub(shape, 2)
    for ____, special in ipairs({"<", ">", "=", "."}) do
        pattern = table.concat(
            splitAt(pattern, special),
            "\\" .. special or ","
        )
    end
    pattern = table.concat(
        splitAt(pattern, "\"\""),
        ("\"" .. value) .. "\"" or ","
    )
    return table.concat(
        splitAt(pattern, "\\>\\<"),
        ("\\>" .. text) .. "\\<" or ","
    )
end
return ____exports
 end,
["engine.skip-pattern"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____characters = require("engine.characters")
local SPACES = ____characters.SPACES
local ____shape = require("engine.shape")
local shapePattern = ____shape.shapePattern
--- The depth of the elements that it can match. Each level takes one of Vim's nine groups.
____exports.FULL_DEPTH = 8
--- Code that holds no tag, brace, string or comment; and strings that hide none of those.
local BARE_CODE = "[^{}<\"'`/]*"
local STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
local TEMPLATE_LITERAL = "`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`"
--- A class of everything but some characters.
local function but(characters)
    return ("[^" .. table.concat(
        splitAt(characters, "\\"),
        "\\\\"
    )) .. "]"
end
--- Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
local function inertCode(delimiters)
    local alternatives = ""
    for ____, delimiter in ipairs(delimiters) do
        do
            local braces = #delimiter.open
            if delimiter.steers or delimiter.open ~= string.rep(
                "{",
                math.floor(braces)
            ) then
                goto __continue4
            end
            local hidden = STRINGS
            if delimiter.kind == "expression" then
                hidden = hidden .. ((((("|\\{" .. BARE_CODE) .. "%(%(") .. STRINGS) .. ")") .. BARE_CODE) .. ")*\\}"
                if delimiter.syntax.javascript then
                    hidden = hidden .. ("|" .. TEMPLATE_LITERAL) .. "|/\\*[^*]*\\*/"
                end
            end
            local start = delimiter.syntax.elements and "" or "[ 0-9A-Za-z_]"
            local code = (((((start .. BARE_CODE) .. "%(%(") .. hidden) .. ")") .. BARE_CODE) .. ")*"
            alternatives = alternatives .. (("|" .. string.rep(
                "\\{",
                math.floor(braces)
            )) .. code) .. string.rep(
                "\\}",
                math.floor(braces)
            )
        end
        ::__continue4::
    end
    return alternatives
end
--- Alternatives, each after a bar, for the stops that the next character shows to be plain text.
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
                alternatives = alternatives .. ((("|\\" .. stop) .. "%(") .. but(table.concat(seconds, ""))) .. ")@="
            end
            index = index + 1
        end
    end
    return alternatives
end
local function attributesPattern(language, stops)
    local bare = ("[ \t\n]" .. but("<>=\"'/" .. stops.inTag)) .. "*"
    local quoted = ((("\"" .. but("\"" .. stops.inValue)) .. "*\"|'") .. but("'" .. stops.inValue)) .. "*'"
    local unquoted = language.jsx and "" or ("|" .. but((SPACES .. "<>\"'") .. stops.inTag)) .. "+%([ \t\n>])@="
    local spread = language.script and "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" or ""
    return ((((((((("%(" .. bare) .. "\\=%(") .. quoted) .. inertCode(language.inTag)) .. unquoted) .. ")") .. spread) .. ")*%(") .. bare) .. ")?"
end
--- Vim tests a named class much faster than a listed one.
local function namePattern(language)
    return language.foldsCase and "\\l+\\d?%(-\\l+)*" or "\\a\\w*%([:.-]\\w+)*"
end
--- Items between texts. Nothing that has matched is tried again in another way.
local function runOf(item, text)
    return ((((text .. "%(%(%(") .. item) .. ")") .. text) .. ")@>)*"
end
--- In JSX a level is an element or a pair of braces, which leaves its group empty. Both share one
-- pattern for their content, so that takes only what reads the same as text and as code.
local function jsxPattern(language, stops)
    local attributes = attributesPattern(language, stops)
    local name = namePattern(language)
    local leaves = STRINGS .. inertCode(language.inText)
    local content = BARE_CODE
    do
        local level = ____exports.FULL_DEPTH
        while level > 0 do
            local opener = ((("%(\\<%(\\a)@=|%(\\{)@=)(" .. name) .. "|)%(\\{|") .. attributes) .. "\\>)"
            local nested = (((((opener .. content) .. "%(\\</%(\\a)@=\\") .. tostring(level)) .. "\\>|\\") .. tostring(level)) .. "\\})"
            local text = level == 1 and "[^<{}]*" or BARE_CODE
            content = (((((((((text .. "%(%(") .. leaves) .. "|") .. nested) .. "|\\<") .. name) .. attributes) .. "/\\>)@>") .. text) .. ")*"
            level = level - 1
        end
    end
    return content
end
--- A pattern for a run of whole elements. A shape is tried first at each level, and below the last.
function ____exports.wellFormedPattern(language, stops, habits, shape, depth)
    if language.script then
        return "^" .. jsxPattern(language, stops)
    end
    local text = but(habits.textStops) .. "*"
    local attributes = attributesPattern(language, stops)
    local name = namePattern(language)
    local code = inertCode(language.inText) .. loneStops(language, habits.textStops)
    local comment = "!--[^->][^-]*%(-[^-]+)*--\\>"
    local voids = #habits.voidNames == 0 and "" or ((("%(" .. table.concat(habits.voidNames, "|")) .. ")") .. attributes) .. "/?\\>|"
    local value = but("\"" .. stops.inValue) .. "*"
    local shaped = shape == "" and "" or shapePattern(shape, text, value) .. "|"
    local leaves = shaped .. voids
    local content = shape == "" and text or runOf(((("\\<%(" .. leaves) .. comment) .. ")") .. code, text)
    do
        local level = depth
        while level > 0 do
            local element = ((((((("(" .. name) .. ")") .. attributes) .. "%(\\>") .. content) .. "\\</\\") .. tostring(level)) .. "\\>|/\\>)"
            content = runOf(((((("\\<%(" .. leaves) .. element) .. "|") .. comment) .. ")") .. code, text)
            level = level - 1
        end
    end
    return "^" .. content
end
return ____exports
 end,
["engine.skip-match"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____reader = require("engine.reader")
local textBetween = ____reader.textBetween
local ____shape = require("engine.shape")
local repeatedShape = ____shape.repeatedShape
local ____skip_2Dpattern = require("engine.skip-pattern")
local FULL_DEPTH = ____skip_2Dpattern.FULL_DEPTH
local wellFormedPattern = ____skip_2Dpattern.wellFormedPattern
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
--- The text being matched. As an argument, Vim would copy it at each call.
local chunk = ""
local habits = {voidNames = {}, textStops = ""}
local habitsOf = ""
--- The patterns for these habits, by their depths and shapes.
local patterns = __TS__New(Map)
--- Vim compiles a pattern at each call, so that for a shape goes only as deep as it has had to.
local DEEPEST_SHAPE = 3
local shape = ""
local shapeDepth = 0
--- A shape is looked for each time that the length passed without one has doubled.
local shapeless = 0
local shapeDue = 0
function ____exports.forgetHabits()
    chunk = ""
    habits = {voidNames = {}, textStops = "<"}
    patterns = __TS__New(Map)
    shape = ""
    shapeless = 0
    shapeDue = tuning.shapeBytes
end
local function learnStops(stops)
    do
        local index = 0
        while index < #stops do
            do
                local stop = __TS__StringCharAt(stops, index)
                if __TS__StringIncludes(habits.textStops, stop) or not __TS__StringIncludes(chunk, stop) then
                    goto __continue5
                end
                habits.textStops = habits.textStops .. stop
                patterns = __TS__New(Map)
            end
            ::__continue5::
            index = index + 1
        end
    end
end
--- Returns whether the chunk holds any that were not known.
local function learnVoidNames(names)
    local known = #habits.voidNames
    for ____, name in ipairs(names) do
        do
            if __TS__ArrayIncludes(habits.voidNames, name) or not __TS__StringIncludes(chunk, "<" .. name) then
                goto __continue8
            end
            local ____habits_voidNames_0 = habits.voidNames
            ____habits_voidNames_0[#____habits_voidNames_0 + 1] = name
            patterns = __TS__New(Map)
        end
        ::__continue8::
    end
    return #habits.voidNames > known
end
--- Raw text follows other rules, and a plain search finds it far sooner than the pattern could.
local function cutAtRawText(language)
    for ____, name in ipairs(language.rawNames) do
        local raw = (string.find(chunk, "<" .. name, nil, true) or 0) - 1
        if raw >= 0 then
            chunk = __TS__StringSlice(chunk, 0, raw)
        end
    end
end
local function match(frame, first, depth)
    if depth > 0 then
        cutAtRawText(frame.language)
    end
    local key = tostring(depth) .. first
    if not patterns:has(key) then
        patterns:set(
            key,
            wellFormedPattern(
                frame.language,
                frame.stops,
                habits,
                first,
                depth
            )
        )
    end
    return matchEnd(
        chunk,
        patterns:get(key) or ""
    )
end
local function matchWithoutShape(frame)
    local length = match(frame, "", FULL_DEPTH)
    local again = length * 2 < #chunk and learnVoidNames(frame.language.voidNames)
    return again and match(frame, "", FULL_DEPTH) or length
end
--- The length of the run of whole elements from the frame's position, up to `end` at most.
function ____exports.matchedLength(frame, ____end)
    local language = frame.language
    if habitsOf ~= language.name then
        ____exports.forgetHabits()
    end
    habitsOf = language.name
    chunk = textBetween(frame.position, ____end)
    if language.script then
        return matchWithoutShape(frame)
    end
    learnStops(frame.single and "}" .. frame.stops.inText or frame.stops.inText)
    if shapeless >= shapeDue then
        shape = repeatedShape(language, chunk)
        shapeDepth = 0
        shapeDue = shapeless * 2 + 1
    end
    local shaped = shape == "" and 0 or match(frame, shape, shapeDepth)
    if shaped * 2 >= #chunk then
        return shaped
    end
    local length = matchWithoutShape(frame)
    if length <= shaped then
        return shaped
    end
    if shape ~= "" and shapeDepth < DEEPEST_SHAPE then
        shapeDepth = shapeDepth + 1
    else
        shapeless = shapeless + length
    end
    return length
end
return ____exports
 end,
["engine.skip"] = function(...) 
local ____exports = {}
local ____buffer = require("host.buffer")
local patternKilobytes = ____buffer.patternKilobytes
local ____deadline = require("engine.deadline")
local checkClock = ____deadline.checkClock
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local textBetween = ____reader.textBetween
local ____skip_2Dloop = require("engine.skip-loop")
local forgetSegments = ____skip_2Dloop.forgetSegments
local wellFormedLength = ____skip_2Dloop.wellFormedLength
local ____skip_2Dmatch = require("engine.skip-match")
local forgetHabits = ____skip_2Dmatch.forgetHabits
local matchedLength = ____skip_2Dmatch.matchedLength
local ____spots = require("engine.spots")
local nextSpot = ____spots.nextSpot
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
--- The pattern may need some 40 bytes of 'maxmempattern' for each byte that it matches.
local BYTES_PER_KILOBYTE = 25
local LONGEST_CHUNK = 32768
local SHORTEST_CHUNK = 4096
local LONGEST_PAUSE = 32
local chunkBytes = SHORTEST_CHUNK
local affordableBytes = 0
--- After each failure in a row, the scanner takes twice as many steps before the next try.
local pause = 0
local stepsLeft = 0
function ____exports.resetSkipping()
    local kilobytes = math.min(
        patternKilobytes(),
        LONGEST_CHUNK
    )
    affordableBytes = math.min(kilobytes * BYTES_PER_KILOBYTE, LONGEST_CHUNK)
    chunkBytes = SHORTEST_CHUNK
    pause = 0
    stepsLeft = 0
    forgetHabits()
    forgetSegments()
end
function ____exports.isWellFormed(language, text)
    return #text <= SHORTEST_CHUNK and wellFormedLength(language, text) == #text
end
local function runLength(frame, ____end)
    checkClock()
    return tuning.skipsByLoop and frame.language.plain and not frame.single and wellFormedLength(
        frame.language,
        textBetween(frame.position, ____end)
    ) or matchedLength(frame, ____end)
end
local function isBeforeCloser(frame)
    local near = frame.position + tuning.skipBytes
    return charAt(find("<", frame.position, near) + 1) == "/"
end
function ____exports.skipWellFormed(frame)
    stepsLeft = stepsLeft - 1
    if stepsLeft > 0 or frame.position < frame.verbatimEnd then
        return
    end
    local worthwhile = nextSpot(frame.position) - frame.position >= tuning.skipBytes
    while worthwhile and not isBeforeCloser(frame) do
        local bytes = math.min(chunkBytes, affordableBytes)
        local fetched = clamp(math.min(frame.limit, frame.position + bytes))
        local ____end = math.min(
            fetched,
            nextSpot(frame.position)
        )
        local length = ____end - frame.position < tuning.skipBytes and 0 or runLength(frame, ____end)
        frame.position = frame.position + length
        worthwhile = length * 2 >= bytes
        chunkBytes = worthwhile and bytes * 2 or SHORTEST_CHUNK
        pause = length > 100 and 0 or math.min(pause * 2 + 1, LONGEST_PAUSE)
        stepsLeft = pause
    end
end
return ____exports
 end,
["engine.stretch"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local lastInStretch, mayEndInside, TAIL_BYTES, stretch
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local ____characters = require("engine.characters")
local SPACES = ____characters.SPACES
function lastInStretch(needle)
    local from = math.max(0, #stretch - TAIL_BYTES)
    local near = lastIndexOf(
        __TS__StringSlice(stretch, from),
        needle
    )
    return near >= 0 and from + near or lastIndexOf(stretch, needle)
end
--- Whether the quote at an offset may open a value, by following an equals sign or a space.
function ____exports.mayOpenValue(text, quote)
    return quote == 0 or quote > 0 and __TS__StringIncludes(
        "=" .. SPACES,
        __TS__StringCharAt(text, quote - 1)
    )
end
function mayEndInside(rawName)
    local open = lastInStretch("<" .. rawName)
    local close = (string.find(
        stretch,
        ("</" .. rawName) .. ">",
        math.max(open + 1, 1),
        true
    ) or 0) - 1
    if close < 0 then
        return true
    end
    local element = __TS__StringSlice(stretch, open, close)
    return ____exports.mayOpenValue(
        element,
        lastIndexOf(element, "\"")
    ) or ____exports.mayOpenValue(
        element,
        lastIndexOf(element, "'")
    )
end
TAIL_BYTES = 2000
stretch = ""
function ____exports.clearStretch()
    stretch = ""
end
function ____exports.extendStretch(text)
    stretch = stretch .. text
end
--- Ends the stretch where the needle first stands. Returns that offset, or -1.
function ____exports.cutStretchAt(needle)
    local hit = (string.find(stretch, needle, nil, true) or 0) - 1
    if hit >= 0 then
        stretch = __TS__StringSlice(stretch, 0, hit)
    end
    return hit
end
function ____exports.heldInStretch(needles)
    local held = {}
    for ____, needle in ipairs(needles) do
        if __TS__StringIncludes(stretch, needle) then
            held[#held + 1] = needle
        end
    end
    return held
end
local function mayEndInValue(quote)
    if not __TS__StringIncludes(stretch, quote) then
        return false
    end
    local last = lastInStretch(quote)
    return last == 0 or ____exports.mayOpenValue(
        __TS__StringSlice(stretch, last - 1, last + 1),
        1
    )
end
--- The stretch must have these names in lower case.
function ____exports.mayEndInRawText(names)
    for ____, name in ipairs(names) do
        if __TS__StringIncludes(stretch, "<" .. name) and mayEndInside(name) then
            return true
        end
    end
    return false
end
local function mayBeOpen(language, delimiter)
    if delimiter.kind == "literal" or delimiter.kind == "guess" then
        return false
    end
    if delimiter.kind ~= "comment" then
        return true
    end
    if #language.inTag > 0 and not __TS__StringStartsWith(delimiter.open, "<!") then
        return true
    end
    local from = lastInStretch(delimiter.open) + #delimiter.open
    return (string.find(
        stretch,
        delimiter.close,
        math.max(from + 1, 1),
        true
    ) or 0) - 1 < 0
end
--- Whether it ends outside every value, and all that these delimiters enclose.
function ____exports.endsOutside(language, delimiters)
    for ____, delimiter in ipairs(delimiters) do
        if __TS__StringIncludes(stretch, delimiter.open) and mayBeOpen(language, delimiter) then
            return false
        end
    end
    return not mayEndInValue("\"") and not mayEndInValue("'")
end
return ____exports
 end,
["engine.restart"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local endsInText, hasPairedBackticks
local ____text = require("host.text")
local divide = ____text.divide
local lastIndexOf = ____text.lastIndexOf
local lowerAscii = ____text.lowerAscii
local splitAt = ____text.splitAt
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local ____old_2Dtext = require("engine.old-text")
local readOldText = ____old_2Dtext.readOldText
local ____reader = require("engine.reader")
local placeOf = ____reader.placeOf
local ____skip = require("engine.skip")
local isWellFormed = ____skip.isWellFormed
local ____stretch = require("engine.stretch")
local clearStretch = ____stretch.clearStretch
local endsOutside = ____stretch.endsOutside
local extendStretch = ____stretch.extendStretch
local heldInStretch = ____stretch.heldInStretch
local mayEndInRawText = ____stretch.mayEndInRawText
local mayOpenValue = ____stretch.mayOpenValue
function endsInText(language, text)
    clearStretch()
    extendStretch(text)
    if not endsOutside(language, language.inText) then
        return false
    end
    if not __TS__ArrayIncludes(language.rawNames, "script") or #heldInStretch({"<S", "<sC", "<sc"}) == 0 then
        return true
    end
    clearStretch()
    extendStretch(lowerAscii(text))
    return not mayEndInRawText({"script"})
end
function hasPairedBackticks(text)
    local unescaped = #splitAt(text, "`") - #splitAt(text, "\\`")
    return divide(unescaped, 2) * 2 == unescaped
end
local STATEMENT_WORDS = {"export ", "function ", "const ", "class "}
--- How many rows above a tag are searched for a quote.
local QUOTE_ROWS = 50
--- Whether an element would pair the same in a comment, in a script or in text. It would if it
-- starts its line, is regular throughout, and holds nothing that ends any of those.
local function pairsAnywhere(language, row, before, element)
    if not matches(before, "^[ \t]*$") or matches(element, "[{}`\\\\']|\\*/|[\\]?%-]\\>|\\>[ \t\n]*\\(") then
        return false
    end
    if __TS__StringIncludes(element, "<script") or not isWellFormed(language, element) then
        return false
    end
    if language.foldsCase and matches(element, "\\</?[-:.0-9a-z_]*[A-Z]") then
        return false
    end
    local first = math.max(0, row - QUOTE_ROWS)
    local above = readOldText(first, row)
    for ____, delimiter in ipairs(language.inText) do
        if delimiter.kind == "expression" and __TS__StringIncludes(above, delimiter.open) then
            return false
        end
    end
    local quote = lastIndexOf(above, "\"")
    if matches(
        __TS__StringSlice(
            above,
            math.max(0, #above - 1)
        ),
        "\\\\"
    ) or mayOpenValue(above, quote) then
        return false
    end
    return quote >= 0 or first == 0 or not __TS__StringIncludes(element, "\"")
end
--- Whether a pair that a scan from the start of `row` has found is a pair in a scan from the top.
-- `scanned` is the text up to the pair's end, in which the pair starts at `start`.
function ____exports.isSafeMarkupStart(language, row, scanned, start)
    local rawClosers = ("\\</%(" .. table.concat(language.rawNames, "|")) .. ")"
    if #language.rawNames > 0 and matches(
        lowerAscii(scanned),
        rawClosers
    ) then
        return false
    end
    local lineStart = lastIndexOf(
        __TS__StringSlice(scanned, 0, start),
        "\n"
    ) + 1
    if pairsAnywhere(
        language,
        placeOf(start).row,
        __TS__StringSlice(scanned, lineStart, start),
        __TS__StringSlice(scanned, start)
    ) then
        return true
    end
    local firstTag = (string.find(scanned, "<", nil, true) or 0) - 1
    if not matches(
        __TS__StringSlice(scanned, firstTag, firstTag + 3),
        "^\\<%(/?\\a|!-)"
    ) then
        return false
    end
    return endsInText(
        language,
        (readOldText(0, row) .. "\n") .. __TS__StringSlice(scanned, 0, firstTag)
    )
end
--- The last row at or above `row` where a top-level statement begins, or 0 if that is in doubt.
function ____exports.statementStart(row)
    local text = readOldText(0, row + 1)
    local start = -1
    for ____, word in ipairs(STATEMENT_WORDS) do
        start = math.max(
            start,
            lastIndexOf(text, "\n" .. word)
        )
    end
    if start < 0 then
        return 0
    end
    local above = __TS__StringSlice(text, 0, start)
    local comment = lastIndexOf(above, "/*")
    if comment >= 0 and (string.find(
        above,
        "*/",
        math.max(comment + 2 + 1, 1),
        true
    ) or 0) - 1 < 0 then
        return 0
    end
    if not hasPairedBackticks(above) then
        return 0
    end
    local found = row + 2 - #splitAt(
        __TS__StringSlice(text, start),
        "\n"
    )
    return found >= 0 and __TS__StringSlice(text, start + 1) == readOldText(found, row + 1) and found or 0
end
return ____exports
 end,
["engine.syntaxes"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
____exports.PLAIN_CODE = {
    quotes = "\"'`",
    multilineStrings = false,
    lineComments = {},
    heredocs = false,
    javascript = false,
    elements = false
}
local LONG_STRINGS = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {quotes = "\"'", multilineStrings = true})
____exports.DECLARATION = __TS__ObjectAssign({}, LONG_STRINGS, {elements = true})
____exports.PHP = __TS__ObjectAssign({}, LONG_STRINGS, {lineComments = {"//", "#"}, heredocs = true})
____exports.CSHARP = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {lineComments = {"//"}, elements = true})
____exports.JAVASCRIPT = __TS__ObjectAssign({}, ____exports.PLAIN_CODE, {lineComments = {"//"}, javascript = true})
____exports.JSX = __TS__ObjectAssign({}, ____exports.JAVASCRIPT, {elements = true})
____exports.NO_BLOCKS = {
    open = "",
    fork = "",
    ["end"] = "",
    braces = false,
    comment = "",
    verbatim = ""
}
____exports.BRACE_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {braces = true})
____exports.JINJA_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {
    open = "^\\W*%(if\\w*|unless|for|case|switch)\\W",
    fork = "^\\W*%(else|elif|else?if|when|empty)\\W",
    ["end"] = "^\\W*end%(if\\w*|unless|for|case|switch)\\W",
    comment = "^\\W*comment\\W",
    verbatim = "^\\W*%(raw|verbatim)\\W"
})
____exports.RUBY_BLOCKS = __TS__ObjectAssign({}, ____exports.BRACE_BLOCKS, {open = "^\\W*%(if|unless|case|while|until|for|begin)\\W|\\Wdo%( *\\|[^|]*\\|)?[ \n-]*\\%\\>$|\\Wfn\\W.*-\\> *\\%\\>$", fork = "^\\W*%(else|elsif|when|rescue)\\W|-\\> *\\%\\>$", ["end"] = "^\\W*end\\W"})
____exports.PHP_BLOCKS = __TS__ObjectAssign({}, ____exports.BRACE_BLOCKS, {open = "^\\<\\?%(php)?\\W*%(if|for|foreach|while|switch)\\W.*:[ \t\n]*\\?\\>$", fork = "^\\<\\?%(php)?\\W*%(break\\W*)?%(else|elseif|case|default)%(\\W.*)?:[ \t\n]*\\?\\>$", ["end"] = "^\\<\\?%(php)?\\W*end%(if|for|foreach|while|switch)\\W"})
local BLADE_WORDS = "%(if|unless|isset|auth|guest|can|cannot|canany|env|production|error|switch|for|foreach|forelse|while)"
____exports.BLADE_BLOCKS = __TS__ObjectAssign({}, ____exports.PHP_BLOCKS, {open = ((____exports.PHP_BLOCKS.open .. "|^\\@%(") .. BLADE_WORDS) .. "|hasSection)%(\\W|$)|^\\@empty *\\(", fork = ____exports.PHP_BLOCKS.fork .. "|^\\@%(else\\w*|empty|case|default)%(\\W|$)", ["end"] = ((____exports.PHP_BLOCKS["end"] .. "|^\\@end%(") .. BLADE_WORDS) .. "|empty)$", verbatim = "^\\@verbatim$"})
____exports.GO_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = "^\\{\\{[- \t\n]*%(if|range|with|block|define)\\W", fork = "^\\{\\{[- \t\n]*else\\W", ["end"] = "^\\{\\{[- \t\n]*end\\W"})
____exports.MUSTACHE_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = "^\\{+\\~? *%(#|\\^\\w)", fork = "^\\{+\\~? *%(else\\W|\\^\\W|:)", ["end"] = "^\\{+\\~? */"})
____exports.JSP_BLOCKS = __TS__ObjectAssign({}, ____exports.BRACE_BLOCKS, {open = "^\\<c:choose\\W", fork = "^\\<c:%(when|otherwise)\\W", ["end"] = "^\\</c:choose\\W"})
--- Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
____exports.GUESSED_BLOCKS = __TS__ObjectAssign({}, ____exports.NO_BLOCKS, {open = ((____exports.JINJA_BLOCKS.open .. "|") .. ____exports.GO_BLOCKS.open) .. "|^\\{\\{#", fork = ____exports.JINJA_BLOCKS.fork, ["end"] = ((____exports.JINJA_BLOCKS["end"] .. "|") .. ____exports.GO_BLOCKS["end"]) .. "|^\\{\\{/\\w"})
return ____exports
 end,
["engine.languages"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____syntaxes = require("engine.syntaxes")
local BLADE_BLOCKS = ____syntaxes.BLADE_BLOCKS
local BRACE_BLOCKS = ____syntaxes.BRACE_BLOCKS
local CSHARP = ____syntaxes.CSHARP
local DECLARATION = ____syntaxes.DECLARATION
local GO_BLOCKS = ____syntaxes.GO_BLOCKS
local GUESSED_BLOCKS = ____syntaxes.GUESSED_BLOCKS
local JAVASCRIPT = ____syntaxes.JAVASCRIPT
local JINJA_BLOCKS = ____syntaxes.JINJA_BLOCKS
local JSP_BLOCKS = ____syntaxes.JSP_BLOCKS
local JSX = ____syntaxes.JSX
local MUSTACHE_BLOCKS = ____syntaxes.MUSTACHE_BLOCKS
local NO_BLOCKS = ____syntaxes.NO_BLOCKS
local PHP = ____syntaxes.PHP
local PHP_BLOCKS = ____syntaxes.PHP_BLOCKS
local PLAIN_CODE = ____syntaxes.PLAIN_CODE
local RUBY_BLOCKS = ____syntaxes.RUBY_BLOCKS
local function span(kind, open, close, syntax)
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
    return {
        kind = kind,
        open = open,
        close = close,
        syntax = syntax,
        steers = true,
        startsLine = false
    }
end
local XML_COMMENTS = {
    span("comment", "<!--", "-->"),
    span("comment", "<![CDATA[", "]]>")
}
local HTML_COMMENTS = __TS__ArrayConcat(
    {
        span("literal", "<!-->", ""),
        span("literal", "<!--->", "")
    },
    XML_COMMENTS
)
local STRAY_CODE = {
    span("comment", "<?php", "?>"),
    span("comment", "<?=", "?>"),
    span("comment", "<%", "%>")
}
local PHP_CODE = statement("expression", "<?", "?>", PHP)
local PERCENT_CODE = {
    span("literal", "<%%", ""),
    span("comment", "<%#", "%>"),
    span("comment", "<%!--", "--%>"),
    statement("code", "<%", "%>")
}
local BRACES = {
    statement("brace", "{", ""),
    statement("brace", "}", "")
}
local JSX_BRACES = span("expression", "{", "}", JSX)
local PLAIN_BRACES = span("expression", "{", "}")
local MARKDOWN_CODE = {
    span("literal", "\\\\", ""),
    span("literal", "\\<", ""),
    span("literal", "\\`", ""),
    span("literal", "\\{", ""),
    span("fence", "`", ""),
    __TS__ObjectAssign(
        {},
        span("fence", "~~~", ""),
        {startsLine = true}
    )
}
____exports.HTML = {
    name = "html",
    filetypes = {"html", "xhtml"},
    optionalFiletypes = {},
    plain = true,
    script = false,
    jsx = false,
    casts = false,
    frontMatter = false,
    foldsCase = true,
    voidNames = splitAt("area base br col embed hr img input link meta param source track wbr", " "),
    rawNames = splitAt("script style textarea title xmp iframe noembed noframes", " "),
    controlPrefix = "",
    inText = __TS__ArrayConcat(
        __TS__ArrayConcat(HTML_COMMENTS, STRAY_CODE),
        {
            statement("guess", "{%", "%}"),
            statement("guess", "{{", "}}")
        }
    ),
    inTag = STRAY_CODE,
    inValue = {},
    blocks = GUESSED_BLOCKS,
    comment = {"<!--", "-->"}
}
--- HTML with code that may stand in text, between attributes or in a value.
local function templated(name, filetypes, code, blocks)
    return __TS__ObjectAssign(
        {},
        ____exports.HTML,
        {
            name = name,
            filetypes = splitAt(filetypes, " "),
            plain = false,
            inText = __TS__ArrayConcat(HTML_COMMENTS, code),
            inTag = code,
            inValue = code,
            blocks = blocks
        }
    )
end
--- The same, where a capital makes a component and values hold no delimiters.
local function components(name, filetypes, code, blocks)
    return __TS__ObjectAssign(
        {},
        templated(name, filetypes, code, blocks),
        {foldsCase = false, inValue = {}}
    )
end
local REACT = __TS__ObjectAssign(
    {},
    components("jsx", "javascriptreact typescriptreact jsx tsx", {JSX_BRACES}, NO_BLOCKS),
    {
        optionalFiletypes = {"javascript", "js"},
        script = true,
        jsx = true,
        voidNames = {},
        rawNames = {},
        inText = {JSX_BRACES},
        inTag = {
            JSX_BRACES,
            span("comment", "//", "\n"),
            span("comment", "/*", "*/")
        },
        comment = {"{/*", "*/}"}
    }
)
local JINJA_CODE = {
    span("comment", "{#", "#}"),
    statement("expression", "{%", "%}"),
    span("expression", "{{", "}}")
}
local JSP_CODE = {
    span("comment", "<%--", "--%>"),
    statement("code", "<%", "%>"),
    span("expression", "${", "}")
}
local JSP_ACTIONS = __TS__ArrayConcat(
    JSP_CODE,
    {
        span("expression", "<c:", ">"),
        span("expression", "</c:", ">"),
        span("expression", "<fmt:", ">"),
        span("expression", "<spring:", ">"),
        span("expression", "<s:", ">"),
        span("expression", "</s:", ">")
    }
)
local RAZOR_CODE = {
    span("literal", "@@", ""),
    span("comment", "@*", "*@"),
    span("expression", "@{", "}", CSHARP),
    span("expression", "@code {", "}", CSHARP),
    span("expression", "@functions {", "}", CSHARP),
    span("directive", "@", ")")
}
____exports.LANGUAGES = {
    ____exports.HTML,
    __TS__ObjectAssign(
        {},
        components("xml", "xml svg xsd xslt", {}, NO_BLOCKS),
        {
            optionalFiletypes = splitAt("ant docbk docbkxml plist rss wsdl xaml xsl", " "),
            plain = true,
            voidNames = {},
            rawNames = {},
            inText = __TS__ArrayConcat(
                XML_COMMENTS,
                {
                    span("comment", "<?", "?>"),
                    span("expression", "<!ENTITY", ">", DECLARATION)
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
            "vue",
            {span("code", "{{", "}}", JAVASCRIPT)},
            NO_BLOCKS
        ),
        {inTag = {}}
    ),
    __TS__ObjectAssign(
        {},
        templated(
            "svelte",
            "svelte",
            {
                statement("expression", "{#", "}", JAVASCRIPT),
                statement("expression", "{:", "}", JAVASCRIPT),
                span("comment", "{/*", "*/"),
                statement("code", "{/", "}"),
                span("expression", "{", "}", JAVASCRIPT)
            },
            MUSTACHE_BLOCKS
        ),
        {foldsCase = false}
    ),
    __TS__ObjectAssign(
        {},
        components("astro", "astro", {JSX_BRACES}, NO_BLOCKS),
        {
            jsx = true,
            frontMatter = true,
            inTag = {
                JSX_BRACES,
                span("comment", "`", "`")
            }
        }
    ),
    templated("php", "php phtml", {PHP_CODE}, PHP_BLOCKS),
    __TS__ObjectAssign(
        {},
        templated(
            "blade",
            "blade",
            {
                PHP_CODE,
                span("comment", "{{--", "--}}"),
                span("code", "{{", "}}"),
                span("code", "{!!", "!!}"),
                span("literal", "@@", ""),
                statement("directive", "@php(", ")"),
                span("code", "@php ", "@endphp", PHP),
                span("code", "@php\n", "@endphp", PHP),
                statement("directive", "@", ")")
            },
            BLADE_BLOCKS
        ),
        {comment = {"{{--", "--}}"}}
    ),
    templated("erb", "eruby eco eelixir eex leex", PERCENT_CODE, RUBY_BLOCKS),
    templated("ejs", "ejs jst", PERCENT_CODE, BRACE_BLOCKS),
    __TS__ObjectAssign(
        {},
        components(
            "heex",
            "heex surface",
            __TS__ArrayConcat(PERCENT_CODE, {PLAIN_BRACES}),
            RUBY_BLOCKS
        ),
        {inValue = PERCENT_CODE, comment = {"<%!--", "--%>"}}
    ),
    __TS__ObjectAssign(
        {},
        templated("jinja", "jinja jinja2 htmljinja nunjucks njk twig tera", JINJA_CODE, JINJA_BLOCKS),
        {comment = {"{#", "#}"}}
    ),
    __TS__ObjectAssign(
        {},
        templated("django", "htmldjango django", JINJA_CODE, JINJA_BLOCKS),
        {comment = {"{#", "#}", "{% comment %}", "{% endcomment %}"}}
    ),
    __TS__ObjectAssign(
        {},
        templated(
            "liquid",
            "liquid",
            __TS__ArraySlice(JINJA_CODE, 1),
            JINJA_BLOCKS
        ),
        {comment = {"{% comment %}", "{% endcomment %}"}}
    ),
    __TS__ObjectAssign(
        {},
        templated(
            "handlebars",
            "handlebars hbs mustache glimmer",
            {
                span("literal", "\\{{", ""),
                span("comment", "{{!--", "--}}"),
                span("comment", "{{~!--", "--~}}"),
                span("comment", "{{!", "}}"),
                statement("expression", "{{", "}}")
            },
            MUSTACHE_BLOCKS
        ),
        {comment = {"{{!--", "--}}"}, foldsCase = false}
    ),
    __TS__ObjectAssign(
        {},
        templated(
            "go",
            "gohtmltmpl gotmpl gohtml",
            {
                span("comment", "{{/*", "*/"),
                span("comment", "{{- /*", "*/"),
                statement("expression", "{{", "}}")
            },
            GO_BLOCKS
        ),
        {comment = {"{{/*", "*/}}"}}
    ),
    __TS__ObjectAssign(
        {},
        components(
            "templ",
            "templ",
            {
                span("literal", "{\n", ""),
                PLAIN_BRACES
            },
            NO_BLOCKS
        ),
        {
            inText = __TS__ArrayConcat(
                HTML_COMMENTS,
                {
                    statement("brace", "{\n", ""),
                    statement("brace", "}", ""),
                    PLAIN_BRACES,
                    span("directive", "@", ")"),
                    __TS__ObjectAssign(
                        {},
                        span("comment", "//", "\n"),
                        {startsLine = true}
                    ),
                    __TS__ObjectAssign(
                        {},
                        span("comment", "/*", "*/"),
                        {startsLine = true}
                    )
                }
            ),
            inTag = {
                span("literal", "{\n", ""),
                PLAIN_BRACES
            }
        }
    ),
    __TS__ObjectAssign(
        {},
        templated("angular", "htmlangular angular", {}, NO_BLOCKS),
        {inText = __TS__ArrayConcat(
            __TS__ArrayConcat(
                HTML_COMMENTS,
                {
                    span("expression", "{{", "}}"),
                    span("directive", "@", ")")
                }
            ),
            BRACES
        )}
    ),
    __TS__ObjectAssign(
        {},
        templated("jsp", "jsp", JSP_CODE, JSP_BLOCKS),
        {controlPrefix = "c:", inTag = JSP_ACTIONS, inValue = JSP_ACTIONS, comment = {"<%--", "--%>"}}
    ),
    __TS__ObjectAssign(
        {},
        templated("razor", "razor cshtml", RAZOR_CODE, NO_BLOCKS),
        {
            foldsCase = false,
            inText = __TS__ArrayConcat(
                __TS__ArrayConcat(HTML_COMMENTS, RAZOR_CODE),
                BRACES
            ),
            comment = {"@*", "*@"}
        }
    ),
    __TS__ObjectAssign(
        {},
        ____exports.HTML,
        {
            name = "markdown",
            plain = false,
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
            optionalFiletypes = {},
            script = false,
            inText = __TS__ArrayConcat(
                __TS__ArrayConcat(HTML_COMMENTS, MARKDOWN_CODE),
                {JSX_BRACES}
            )
        }
    )
}
--- Markup in a JavaScript string or comment: HTML, or the JSX that was commented out.
____exports.QUOTED_MARKUP = __TS__ObjectAssign(
    {},
    ____exports.HTML,
    {
        name = "quoted",
        plain = false,
        inText = __TS__ArrayConcat(
            HTML_COMMENTS,
            {span("expression", "${", "}", JSX)}
        ),
        inTag = {
            span("expression", "${", "}", JSX),
            PLAIN_BRACES
        },
        inValue = {span("expression", "${", "}", JSX)}
    }
)
--- These say less about a file than any other part of a dotted filetype.
local HOST_FILETYPES = splitAt("html xml php markdown javascript typescript", " ")
--- The language that a filetype or a language's name selects, as a list of one or none.
local function languagesNamed(name)
    for ____, language in ipairs(____exports.LANGUAGES) do
        if language.name == name or __TS__ArrayIncludes(language.filetypes, name) or __TS__ArrayIncludes(language.optionalFiletypes, name) then
            return {language}
        end
    end
    return {}
end
--- The language for the parts of a dotted filetype. An unknown one gets HTML's forgiving rules.
function ____exports.languageFor(parts)
    local hosts = {}
    for ____, part in ipairs(parts) do
        local found = languagesNamed(part)
        if #found > 0 and not __TS__ArrayIncludes(HOST_FILETYPES, part) then
            return found[1]
        end
        hosts = part == "html" and __TS__ArrayConcat(hosts, found) or __TS__ArrayConcat(found, hosts)
    end
    return hosts[1] or ____exports.HTML
end
return ____exports
 end,
["engine.delimiters"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("host.text")
local anyBut = ____text.anyBut
local lowerAscii = ____text.lowerAscii
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local steer = ____blocks.steer
local ____characters = require("engine.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local startsLine = ____characters.startsLine
local ____frames = require("engine.frames")
local enterExpression = ____frames.enterExpression
local passCode = ____frames.passCode
local passMarkup = ____frames.passMarkup
local ____languages = require("engine.languages")
local HTML = ____languages.HTML
local languageFor = ____languages.languageFor
local ____nesting = require("engine.nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____syntaxes = require("engine.syntaxes")
local JSX = ____syntaxes.JSX
local NOT_DIRECTIVE_NAME = anyBut(WORD_CHARACTERS .. ".")
local NOT_BACKTICK = anyBut("`")
local NOT_TILDE = anyBut("~")
--- Directives that may have a space before their parentheses. After others, that is text.
local KEYWORD = "^\\@%(if|else\\w*|unless|isset|for\\w*|while|switch|case|can\\w*|using|include\\w*|defer|php)$"
--- Enough of a statement to tell what it does, while a long one costs no more.
local LONGEST_STATEMENT = 4000
--- Acts on a template statement, and returns where reading goes on.
function ____exports.obey(markup, start, ____end)
    if ____end - start > LONGEST_STATEMENT then
        return ____end
    end
    local statement = textBetween(start, ____end)
    local blocks = markup.language.blocks
    if matches(statement, blocks.comment) then
        return find("endcomment", ____end, markup.limit)
    end
    if matches(statement, blocks.verbatim) then
        markup.verbatimEnd = find(
            __TS__StringIncludes(statement, "raw") and "endraw" or "endverbatim",
            ____end,
            markup.limit
        )
    else
        steer(markup.nest, statement, blocks)
    end
    return ____end
end
local function readGuess(frame, markup, delimiter, start)
    local from = start + #delimiter.open
    local stop = findAny(
        cachedSet("<\n{}"),
        from,
        frame.limit
    )
    local ____end = stop + #delimiter.open - (delimiter.close == "%}" and 1 or 0)
    local closed = ____end <= frame.limit and hasAt(____end - #delimiter.close, delimiter.close)
    frame.position = closed and ____exports.obey(markup, start, ____end) or from
end
local function readDirective(frame, markup, delimiter, start)
    local nameEnd = findAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
    local spaced = charAt(nameEnd) == " " and matches(
        textBetween(start, nameEnd),
        KEYWORD
    )
    local bracket = spaced and nameEnd + 1 or nameEnd
    if bracket < frame.limit and charAt(bracket) == "(" then
        enterExpression(
            frame,
            delimiter.syntax,
            start,
            bracket + 1,
            ")",
            delimiter.steers and ({markup}) or ({})
        )
    else
        frame.position = delimiter.steers and ____exports.obey(markup, start, nameEnd) or nameEnd
    end
end
local function readBrace(frame, markup, start)
    frame.position = start + 1
    if charAt(start) == "{" then
        beginConditional(markup.nest)
        return
    end
    local next = findAny(NOT_SPACE, start + 1, frame.limit)
    if matches(
        textBetween(next, next + 9),
        "^\\@?else\\W|^\\@%(empty|case|default)\\W"
    ) then
        forkConditional(markup.nest)
        frame.position = find("{", next, frame.limit) + 1
    else
        endConditional(markup.nest)
    end
end
--- A fence ends at a line that starts with its run; a span at an equal run in its paragraph.
local function readFence(frame, start)
    local others = charAt(start) == "`" and NOT_BACKTICK or NOT_TILDE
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
        if close < limit then
            passMarkup(
                frame,
                HTML,
                from,
                close,
                ____end
            )
        else
            frame.position = from
        end
        return
    end
    local info = findAny(NOT_SPACE, from, lineEnd)
    local named = textBetween(
        info,
        findAny(NOT_WORD, info, lineEnd)
    )
    local language = languageFor({lowerAscii(named)})
    if language.script then
        passCode(
            frame,
            language,
            JSX,
            lineEnd,
            close,
            ____end
        )
    else
        passMarkup(
            frame,
            language,
            lineEnd,
            close,
            ____end
        )
    end
end
local function readDelimited(frame, markup, delimiter, start)
    local kind = delimiter.kind
    local from = start + #delimiter.open
    if kind == "comment" or kind == "code" then
        local close = find(delimiter.close, from, frame.limit)
        local ____end = close + #delimiter.close
        if kind == "comment" then
            passMarkup(
                frame,
                frame.language,
                from,
                close,
                ____end
            )
        else
            passCode(
                frame,
                frame.language,
                delimiter.syntax,
                from,
                close,
                ____end
            )
            if delimiter.steers then
                ____exports.obey(
                    markup,
                    start,
                    clamp(____end)
                )
            end
        end
    elseif kind == "expression" then
        enterExpression(
            frame,
            delimiter.syntax,
            start,
            from,
            delimiter.close,
            delimiter.steers and ({markup}) or ({})
        )
    elseif kind == "guess" then
        readGuess(frame, markup, delimiter, start)
    elseif kind == "directive" then
        readDirective(frame, markup, delimiter, start)
    elseif kind == "brace" then
        readBrace(frame, markup, start)
    elseif kind == "fence" then
        readFence(frame, start)
    else
        frame.position = from
    end
end
--- If one of the delimiters opens at `start`, moves the frame past it or enters it.
function ____exports.readDelimiter(frame, markup, delimiters, start)
    local ahead = textBetween(
        start,
        math.min(start + 12, frame.limit)
    )
    for ____, delimiter in ipairs(delimiters) do
        do
            if not __TS__StringStartsWith(ahead, delimiter.open) then
                goto __continue34
            end
            if delimiter.startsLine and not startsLine(start) then
                goto __continue34
            end
            if start < markup.verbatimEnd and not __TS__StringStartsWith(ahead, "<") then
                goto __continue34
            end
            readDelimited(frame, markup, delimiter, start)
            return true
        end
        ::__continue34::
    end
    return false
end
return ____exports
 end,
["engine.javascript"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local ____characters = require("engine.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local readName = ____characters.readName
local isNameStart = ____characters.isNameStart
local spaceStart = ____characters.spaceStart
local ____frames = require("engine.frames")
local enterExpression = ____frames.enterExpression
local frames = ____frames.frames
local leave = ____frames.leave
local passMarkup = ____frames.passMarkup
local ____languages = require("engine.languages")
local QUOTED_MARKUP = ____languages.QUOTED_MARKUP
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local BEFORE_A_VALUE = splitAt("await case default delete do else in new of return throw typeof void yield", " ")
--- How far ahead a closer is sought, to tell an element from a type.
local TYPE_LOOKAHEAD = 20000
--- Whether the code from `from` to `to` ends in a value. With only spaces there, `before` holds.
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
--- Past the regular expression at `start`; or past the slash, if it is not closed on its line.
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
--- Whether the `<` at `start`, where a value may begin, opens an element and not a type.
function ____exports.startsElement(language, start, limit)
    local first = charAt(start + 1)
    if first == ">" then
        return language.jsx
    end
    if not isNameStart(first) then
        return false
    end
    local name = readName(start + 1, limit, language)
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
function ____exports.stepInTemplateLiteral(frame)
    local hit = findAny(
        cachedSet("`\\$"),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or "`"
    if character == "`" then
        leave(frame, hit + 1)
        passMarkup(
            frames[#frames],
            QUOTED_MARKUP,
            frame.start,
            hit,
            hit + 1
        )
    elseif character == "$" and charAt(hit + 1) == "{" then
        enterExpression(
            frame,
            frame.syntax,
            hit,
            hit + 2,
            "}",
            {}
        )
    else
        frame.position = hit + (character == "$" and 1 or 2)
    end
end
return ____exports
 end,
["engine.code"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local endsHeredoc
local ____characters = require("engine.characters")
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local startsLine = ____characters.startsLine
local ____deadline = require("engine.deadline")
local tick = ____deadline.tick
local ____delimiters = require("engine.delimiters")
local obey = ____delimiters.obey
local ____frames = require("engine.frames")
local enterElement = ____frames.enterElement
local frames = ____frames.frames
local leave = ____frames.leave
local passMarkup = ____frames.passMarkup
local ____javascript = require("engine.javascript")
local endsInValue = ____javascript.endsInValue
local skipRegExp = ____javascript.skipRegExp
local startsElement = ____javascript.startsElement
local ____languages = require("engine.languages")
local HTML = ____languages.HTML
local QUOTED_MARKUP = ____languages.QUOTED_MARKUP
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
function endsHeredoc(start, length)
    return startsLine(start) and not __TS__StringIncludes(
        WORD_CHARACTERS,
        charAt(start + length)
    )
end
local function finishCode(frame, ____end)
    leave(frame, ____end)
    for ____, markup in ipairs(frame.steered) do
        local statementEnd = clamp(____end)
        local resume = obey(markup, frame.start, statementEnd)
        if resume > statementEnd then
            passMarkup(
                frames[#frames],
                markup.language,
                ____end,
                resume,
                resume
            )
        end
    end
end
local function readString(frame, start, quote)
    local stops = cachedSet((quote .. "\\") .. (frame.syntax.multilineStrings and "" or "\n"))
    local close = findAny(stops, start + 1, frame.limit)
    while close < frame.limit and charAt(close) == "\\" do
        tick()
        close = findAny(stops, close + 2, frame.limit)
    end
    if close < frame.limit and charAt(close) == quote then
        frame.afterValue = true
        passMarkup(
            frame,
            HTML,
            start + 1,
            close,
            close + 1
        )
    else
        frame.position = start + 1
    end
end
--- Returns whether a comment began at `start`.
local function readComment(frame, start)
    local language = frame.language.jsx and frame.language or QUOTED_MARKUP
    local opener = textBetween(start, start + 2)
    if opener == "/*" then
        local close = find("*/", start + 2, frame.limit)
        passMarkup(
            frame,
            language,
            start + 2,
            close,
            close + 2
        )
        return true
    end
    for ____, marker in ipairs(frame.syntax.lineComments) do
        do
            if not __TS__StringStartsWith(opener, marker) then
                goto __continue12
            end
            local ____end = find("\n", start, frame.limit)
            if frame.close == "?>" then
                ____end = find("?>", start, ____end)
            end
            passMarkup(
                frame,
                language,
                start + #marker,
                ____end,
                ____end
            )
            return true
        end
        ::__continue12::
    end
    return false
end
local function readHeredoc(frame, start)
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
    while close < frame.limit and not endsHeredoc(close, #label) do
        tick()
        close = find(label, close + 1, frame.limit)
    end
    passMarkup(
        frame,
        HTML,
        labelEnd + 1,
        close,
        close + #label
    )
end
local function readOperator(frame, start, character)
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
        readHeredoc(frame, start)
    elseif charAt(start + 1) == "<" or charAt(start + 1) == "/" then
        frame.position = start + 2
    elseif syntax.elements and (not afterValue or startsLine(start)) then
        if startsElement(frame.language, start, frame.limit) then
            enterElement(frame.language, start, frame.limit)
        end
    end
end
local function stopsInCode(frame)
    local syntax = frame.syntax
    local closer = string.sub(frame.close, 1, 1)
    local opener = closer == "}" and "{" or (closer == ")" and "(" or "")
    local comments = table.concat(syntax.lineComments, "")
    return (((syntax.quotes .. comments) .. opener) .. closer) .. ((syntax.elements or syntax.heredocs) and "<" or "")
end
function ____exports.stepInCode(frame)
    local syntax = frame.syntax
    local hit = findAny(
        cachedSet(stopsInCode(frame)),
        frame.position,
        frame.limit
    )
    if hit >= frame.limit then
        finishCode(frame, frame.limit)
        return
    end
    local character = charAt(hit)
    if frame.depth == 0 and __TS__StringStartsWith(frame.close, character) and hasAt(hit, frame.close) then
        finishCode(frame, hit + #frame.close)
    elseif character == "`" and syntax.javascript then
        frame.afterValue = true
        frames[#frames + 1] = {
            kind = "literal",
            language = frame.language,
            position = hit + 1,
            limit = frame.limit,
            resume = -1,
            syntax = syntax,
            start = hit + 1
        }
    elseif __TS__StringIncludes(syntax.quotes, character) then
        readString(frame, hit, character)
    elseif __TS__StringIncludes("{}()", character) then
        frame.depth = math.max(
            0,
            frame.depth + (__TS__StringIncludes("{(", character) and 1 or -1)
        )
        frame.afterValue = character == ")"
        frame.position = hit + 1
    else
        frame.afterValue = endsInValue(frame.position, hit, frame.afterValue)
        if not readComment(frame, hit) then
            readOperator(frame, hit, character)
        end
    end
end
return ____exports
 end,
["engine.lookout"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local continuations, SMALL_LETTERS, CAPITALS
local ____stretch = require("engine.stretch")
local heldInStretch = ____stretch.heldInStretch
function continuations(lookout, start)
    local longer = {}
    for ____, whole in ipairs(lookout.sought) do
        do
            local next = __TS__StringCharAt(whole, #start)
            if next == "" or not __TS__StringStartsWith(whole, start) or __TS__ArrayIncludes(longer, start .. next) then
                goto __continue4
            end
            longer[#longer + 1] = start .. next
            local letter = lookout.foldsCase and (string.find(SMALL_LETTERS, next, nil, true) or 0) - 1 or -1
            if letter >= 0 then
                longer[#longer + 1] = start .. __TS__StringCharAt(CAPITALS, letter)
            end
        end
        ::__continue4::
    end
    return longer
end
SMALL_LETTERS = "abcdefghijklmnopqrstuvwxyz"
CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
--- If case is folded, the strings must be in lower case.
function ____exports.lookoutFor(sought, foldsCase)
    local lookout = {sought = sought, foldsCase = foldsCase, unmet = {}}
    lookout.unmet = continuations(lookout, "")
    return lookout
end
--- What the stretch is the first to hold: whole strings, and starts up to their first capital.
function ____exports.newlyMet(lookout)
    local sighted = {}
    local met = heldInStretch(lookout.unmet)
    while #met > 0 do
        local longer = {}
        for ____, start in ipairs(met) do
            local next = continuations(lookout, start)
            if #next == 0 or __TS__ArrayIncludes(lookout.sought, start) then
                sighted[#sighted + 1] = start
            end
            longer = __TS__ArrayConcat(longer, next)
        end
        local unmet = {}
        for ____, start in ipairs(__TS__ArrayConcat(lookout.unmet, longer)) do
            if not __TS__ArrayIncludes(met, start) then
                unmet[#unmet + 1] = start
            end
        end
        lookout.unmet = unmet
        met = heldInStretch(longer)
    end
    return sighted
end
return ____exports
 end,
["engine.leap"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lookout = require("engine.lookout")
local lookoutFor = ____lookout.lookoutFor
local newlyMet = ____lookout.newlyMet
local ____reader = require("engine.reader")
local END = ____reader.END
local fetchedLength = ____reader.fetchedLength
local find = ____reader.find
local hasAt = ____reader.hasAt
local hasMore = ____reader.hasMore
local passBlocks = ____reader.passBlocks
local textBetween = ____reader.textBetween
local ____spots = require("engine.spots")
local nextSpot = ____spots.nextSpot
local nextSpotStartsWith = ____spots.nextSpotStartsWith
local ____stretch = require("engine.stretch")
local clearStretch = ____stretch.clearStretch
local cutStretchAt = ____stretch.cutStretchAt
local endsOutside = ____stretch.endsOutside
local extendStretch = ____stretch.extendStretch
local mayEndInRawText = ____stretch.mayEndInRawText
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
local MOST_ANCESTORS = 6
--- How often a stretch is lengthened to get out of a comment or the like. Each time copies it.
local MOST_TRIES = 16
--- A stretch is as long as can be before its copies take fresh memory from the system.
local STRETCH_FACTOR = 3
--- How a tag begins that the new name could pair with, if it has no partner. A leap stops for it.
local strayHead = ""
function ____exports.setStrayHead(head)
    strayHead = head
end
--- Whatever could open a twin or a cover, or close anything that is open, begins with one of these.
local function heads(frame, key)
    local all = {"<" .. key, strayHead}
    for ____, tag in ipairs(frame.nest.open) do
        all[#all + 1] = "</" .. tag.key
    end
    for ____, name in ipairs(frame.language.rawNames) do
        all[#all + 1] = "<" .. name
    end
    for ____, delimiter in ipairs(frame.language.inText) do
        all[#all + 1] = delimiter.open
    end
    return all
end
--- Returns whether the head opens a cover and nothing else. If not, it is in the way.
local function noteCover(covers, language, head)
    local known = #covers.rawNames + #covers.delimiters
    if __TS__ArrayIncludes(
        language.rawNames,
        string.sub(head, 2)
    ) then
        local ____covers_rawNames_0 = covers.rawNames
        ____covers_rawNames_0[#____covers_rawNames_0 + 1] = string.sub(head, 2)
    end
    for ____, delimiter in ipairs(language.inText) do
        do
            if delimiter.open ~= head then
                goto __continue12
            end
            if delimiter.steers then
                return false
            end
            local ____covers_delimiters_1 = covers.delimiters
            ____covers_delimiters_1[#____covers_delimiters_1 + 1] = delimiter
        end
        ::__continue12::
    end
    return #covers.rawNames + #covers.delimiters > known
end
--- The closer's offset, or -1. It goes by stretches of whole lines, each of which ends in text.
local function findCloser(frame, key)
    local language = frame.language
    local lookout = lookoutFor(
        heads(frame, key),
        language.foldsCase
    )
    local covers = {rawNames = {}, delimiters = {}}
    local from = frame.position
    clearStretch()
    extendStretch(textBetween(
        from,
        fetchedLength()
    ))
    do
        local tries = 0
        while tries < MOST_TRIES do
            local close = cutStretchAt("</" .. key)
            for ____, head in ipairs(newlyMet(lookout)) do
                if not noteCover(covers, language, head) then
                    return -1
                end
            end
            if endsOutside(language, covers.delimiters) and not mayEndInRawText(covers.rawNames) then
                if close >= 0 then
                    return from + close
                end
                clearStretch()
                from = fetchedLength()
                tries = 0
            end
            if close >= 0 or not hasMore() then
                break
            end
            extendStretch(passBlocks(tuning.leapBytes * STRETCH_FACTOR))
            tries = tries + 1
        end
    end
    return -1
end
--- To be called just after an opener. Returns whether that was the one chance to leap.
function ____exports.leapIfSought(frame)
    local open = frame.nest.open
    local opener = open[#open]
    local spot = nextSpot(opener.start)
    if spot == END then
        return true
    end
    if spot ~= opener.start and not nextSpotStartsWith(opener.start, "</" .. opener.key) then
        return false
    end
    local tangled = #open > MOST_ANCESTORS or #frame.nest.conditionals > 0
    if tangled or __TS__ArrayIncludes(frame.language.rawNames, opener.key) then
        return true
    end
    local near = frame.position + tuning.leapBytes
    if find("</" .. opener.key, frame.position, near) < near then
        return true
    end
    local close = findCloser(frame, opener.key)
    clearStretch()
    if close >= 0 and close <= nextSpot(frame.position) and hasAt(close, ("</" .. opener.key) .. ">") then
        frame.position = close
    end
    return true
end
return ____exports
 end,
["engine.tag"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local steer = ____blocks.steer
local ____characters = require("engine.characters")
local NAME_ENDERS = ____characters.NAME_ENDERS
local NOT_SPACE = ____characters.NOT_SPACE
local SPACES = ____characters.SPACES
local cachedSet = ____characters.cachedSet
local readName = ____characters.readName
local isNameStart = ____characters.isNameStart
local nameKey = ____characters.nameKey
local ____deadline = require("engine.deadline")
local tick = ____deadline.tick
local ____delimiters = require("engine.delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____frames = require("engine.frames")
local enterElement = ____frames.enterElement
local frames = ____frames.frames
local leave = ____frames.leave
local passCode = ____frames.passCode
local passMarkup = ____frames.passMarkup
local ____languages = require("engine.languages")
local HTML = ____languages.HTML
local languageFor = ____languages.languageFor
local ____nesting = require("engine.nesting")
local addTag = ____nesting.addTag
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____spots = require("engine.spots")
local nextSpot = ____spots.nextSpot
local ____syntaxes = require("engine.syntaxes")
local JSX = ____syntaxes.JSX
--- The tags that hold a spot, in the order in which they ended.
____exports.soughtTags = {}
function ____exports.forgetSoughtTags()
    while #____exports.soughtTags > 0 do
        ____pop(____exports.soughtTags)
    end
end
--- Skips the `<Row>` of `<List<Row> rows={rows}>`.
local function skipTypeArguments(from, limit)
    local depth = 1
    local position = from + 1
    while depth > 0 do
        local hit = findAny(
            cachedSet("<>/"),
            position,
            limit
        )
        if hit >= limit or charAt(hit) == "/" then
            return from
        end
        if charAt(hit) == "<" then
            depth = depth + 1
        elseif charAt(hit - 1) ~= "=" then
            depth = depth - 1
        end
        if depth > 8 then
            return from
        end
        position = hit + 1
    end
    return position
end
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
        tick()
        close = find("</", close + 2, markup.limit)
    end
    return close
end
local function passRawText(markup, tag)
    local close = findRawEnd(markup, tag.key, tag["end"])
    local attributes = textBetween(
        tag.nameEnd,
        math.min(tag["end"], tag.nameEnd + 500)
    )
    if tag.key == "script" and not matches(
        lowerAscii(attributes),
        "type\\=[^ ]*%(html|te?mpl|handlebars|xml)"
    ) then
        passCode(
            markup,
            languageFor({"jsx"}),
            JSX,
            tag["end"],
            close,
            close
        )
    else
        passMarkup(
            markup,
            markup.language,
            tag["end"],
            close,
            close
        )
    end
end
local function finishTag(markup, tag, ____end, selfClosing)
    local language = markup.language
    tag["end"] = ____end
    markup.position = ____end
    if tag.kind == "open" and (selfClosing or __TS__ArrayIncludes(language.voidNames, tag.key)) then
        tag.kind = "empty"
    end
    if nextSpot(tag.start) < ____end then
        local ____exports_soughtTags_0 = ____exports.soughtTags
        ____exports_soughtTags_0[#____exports_soughtTags_0 + 1] = tag
    end
    if language.controlPrefix ~= "" and __TS__StringStartsWith(tag.key, language.controlPrefix) then
        addTag(markup.controls, tag)
        steer(
            markup.nest,
            textBetween(tag.start, tag.nameEnd + 1),
            language.blocks
        )
        return
    end
    addTag(markup.nest, tag)
    if tag.kind == "open" and __TS__ArrayIncludes(language.rawNames, tag.key) then
        passRawText(markup, tag)
    end
end
--- If a tag begins at the `<` at `start`, reads it or enters it.
function ____exports.readTag(markup, start)
    local language = markup.language
    local ahead = textBetween(start + 1, start + 3)
    local closing = __TS__StringStartsWith(ahead, "/")
    local first = __TS__StringCharAt(ahead, closing and 1 or 0)
    if not isNameStart(first) and not (language.jsx and first == ">") then
        return false
    end
    local nameStart = start + (closing and 2 or 1)
    local name = readName(nameStart, markup.limit, language)
    local nameEnd = nameStart + #name
    if nameEnd >= markup.limit then
        return false
    end
    local tag = {
        kind = closing and "close" or "open",
        key = nameKey(name, language),
        start = start,
        nameEnd = nameEnd,
        ["end"] = nameEnd,
        jsx = language.jsx,
        nest = -1,
        partner = -1,
        doubtful = false,
        pending = false
    }
    local next = charAt(nameEnd)
    if next == ">" then
        finishTag(markup, tag, nameEnd + 1, false)
        return true
    end
    local generic = next == "<" and language.jsx and not closing
    frames[#frames + 1] = {
        kind = "tag",
        language = language,
        position = generic and skipTypeArguments(nameEnd, markup.limit) or nameEnd,
        limit = markup.limit,
        resume = -1,
        markup = markup,
        tag = tag,
        quote = "",
        valueStart = 0
    }
    return true
end
local function stepInValue(frame)
    local language = frame.language
    local hit = findAny(
        cachedSet(frame.quote .. frame.markup.stops.inValue),
        frame.position,
        frame.limit
    )
    if hit >= frame.limit then
        leave(frame, frame.valueStart)
    elseif charAt(hit) == frame.quote then
        frame.quote = ""
        passMarkup(
            frame,
            language.jsx and HTML or language,
            frame.valueStart,
            hit,
            hit + 1
        )
    elseif not readDelimiter(frame, frame.markup, language.inValue, hit) then
        frame.position = hit + 1
    end
end
local function beginValue(frame, equals)
    local start = findAny(NOT_SPACE, equals + 1, frame.limit)
    local first = charAt(start)
    if first == "\"" or first == "'" then
        frame.quote = first
        frame.valueStart = start + 1
        frame.position = start + 1
        stepInValue(frame)
    elseif first == "<" and frame.language.jsx then
        frame.position = start
        enterElement(frame.language, start, frame.limit)
    else
        local code = frame.language.jsx and "{`" or frame.markup.stops.inTag
        frame.position = findAny(
            cachedSet((SPACES .. "<>") .. code),
            start,
            frame.limit
        )
    end
end
function ____exports.stepInTag(frame)
    if frame.quote ~= "" then
        stepInValue(frame)
        return
    end
    local markup = frame.markup
    local hit = findAny(
        cachedSet("<>=" .. markup.stops.inTag),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "=" then
        beginValue(frame, hit)
    elseif character == ">" then
        ____pop(frames)
        finishTag(
            markup,
            frame.tag,
            hit + 1,
            hit > frame.position and charAt(hit - 1) == "/"
        )
    elseif character ~= "" and readDelimiter(frame, markup, frame.language.inTag, hit) then
        return
    elseif character == "" or character == "<" then
        leave(frame, hit)
    elseif character == "/" and charAt(hit + 1) == ">" then
        ____pop(frames)
        finishTag(markup, frame.tag, hit + 2, true)
    else
        frame.position = hit + 1
    end
end
return ____exports
 end,
["engine.markup"] = function(...) 
local ____exports = {}
local ____characters = require("engine.characters")
local cachedSet = ____characters.cachedSet
local ____delimiters = require("engine.delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____frames = require("engine.frames")
local leave = ____frames.leave
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local ____skip = require("engine.skip")
local skipWellFormed = ____skip.skipWellFormed
local ____tag = require("engine.tag")
local readTag = ____tag.readTag
function ____exports.stepInMarkup(frame)
    local outside = frame.single and #frame.nest.open == 0
    if outside and frame.position > frame.start then
        leave(frame, frame.position)
        return
    end
    if not outside then
        skipWellFormed(frame)
    end
    local stops = ("<" .. frame.stops.inText) .. (frame.single and "}" or "")
    local hit = findAny(
        cachedSet(stops),
        frame.position,
        frame.limit
    )
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "" or character == "}" and frame.single then
        leave(frame, hit)
        return
    end
    if character == "<" and readTag(frame, hit) then
        return
    end
    if not readDelimiter(frame, frame, frame.language.inText, hit) then
        frame.position = hit + 1
    end
end
return ____exports
 end,
["engine.scanner"] = function(...) 
local ____exports = {}
local ____code = require("engine.code")
local stepInCode = ____code.stepInCode
local ____deadline = require("engine.deadline")
local tick = ____deadline.tick
local ____frames = require("engine.frames")
local enterCode = ____frames.enterCode
local enterMarkup = ____frames.enterMarkup
local frames = ____frames.frames
local passCode = ____frames.passCode
local resetFrames = ____frames.resetFrames
local ____javascript = require("engine.javascript")
local stepInTemplateLiteral = ____javascript.stepInTemplateLiteral
local ____languages = require("engine.languages")
local languageFor = ____languages.languageFor
local ____leap = require("engine.leap")
local leapIfSought = ____leap.leapIfSought
local setStrayHead = ____leap.setStrayHead
local ____markup = require("engine.markup")
local stepInMarkup = ____markup.stepInMarkup
local ____nesting = require("engine.nesting")
local forgetTags = ____nesting.forgetTags
local ____old_2Dtext = require("engine.old-text")
local setHunks = ____old_2Dtext.setHunks
local ____reader = require("engine.reader")
local END = ____reader.END
local find = ____reader.find
local hasAt = ____reader.hasAt
local openReader = ____reader.openReader
local ____skip = require("engine.skip")
local resetSkipping = ____skip.resetSkipping
local ____spots = require("engine.spots")
local nextSpot = ____spots.nextSpot
local setSpots = ____spots.setSpots
local setSpotsAt = ____spots.setSpotsAt
local spotOffsets = ____spots.spotOffsets
local ____stretch = require("engine.stretch")
local clearStretch = ____stretch.clearStretch
local ____syntaxes = require("engine.syntaxes")
local JSX = ____syntaxes.JSX
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
local ____tag = require("engine.tag")
local forgetSoughtTags = ____tag.forgetSoughtTags
local soughtTags = ____tag.soughtTags
local stepInTag = ____tag.stepInTag
--- How many of the sought tags are known to be settled.
local settledCount = 0
local function isSettled(frame)
    if #frames > 1 or nextSpot(frame.position) < END then
        return false
    end
    if frame.kind == "markup" and #frame.nest.conditionals > 0 then
        return false
    end
    while settledCount < #soughtTags and not soughtTags[settledCount + 1].pending do
        settledCount = settledCount + 1
    end
    return settledCount == #soughtTags
end
local function isAfterOpener(frame)
    local open = frame.nest.open
    return #frames == 1 and not frame.nest.partial and #open > 0 and open[#open]["end"] == frame.position
end
local function enterText(language, extent)
    if language.script then
        enterCode(
            language,
            JSX,
            0,
            END,
            -1
        )
        return
    end
    local markup = enterMarkup(language, 0, END, -1)
    markup.nest.partial = extent == "partial"
    if language.frontMatter and hasAt(0, "---") then
        local close = find("\n---", 3, END)
        passCode(
            markup,
            languageFor({"typescript"}),
            JSX,
            3,
            close,
            close
        )
    end
end
--- Reads on in the top frame, up to the next thing of interest.
function ____exports.step(frame)
    if frame.kind == "markup" then
        stepInMarkup(frame)
    elseif frame.kind == "tag" then
        stepInTag(frame)
    elseif frame.kind == "code" then
        stepInCode(frame)
    else
        stepInTemplateLiteral(frame)
    end
end
local function run(language, spotCount, extent)
    forgetTags()
    forgetSoughtTags()
    resetFrames()
    resetSkipping()
    settledCount = 0
    enterText(language, extent)
    local mayLeap = language.plain and not tuning.skipsByLoop and extent ~= "whole" and spotCount == 1
    while #frames > 0 do
        tick()
        local frame = frames[#frames]
        if extent ~= "whole" and isSettled(frame) then
            return
        end
        if mayLeap and frame.kind == "markup" and isAfterOpener(frame) then
            mayLeap = not leapIfSought(frame)
        end
        ____exports.step(frame)
    end
end
--- Scans the text that the reader has open.
function ____exports.scan(language, spots, extent)
    setSpots(spots)
    run(language, #spots, extent)
end
--- Scans from the start of a row. Returns the places' offsets, by which their tags are looked up.
function ____exports.scanFrom(row, language, places, extent)
    openReader(row)
    setSpotsAt(places)
    run(language, #places, extent)
    return spotOffsets()
end
--- Lets go of the text and its tags, so that no copy outlives a request.
function ____exports.releaseText()
    setHunks({})
    openReader(0)
    forgetTags()
    forgetSoughtTags()
    resetFrames()
    resetSkipping()
    setSpots({})
    clearStretch()
    setStrayHead("")
end
return ____exports
 end,
["engine.locate"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____reader = require("engine.reader")
local textBetween = ____reader.textBetween
local ____nesting = require("engine.nesting")
local tagAt = ____nesting.tagAt
local ____old_2Dtext = require("engine.old-text")
local readOldText = ____old_2Dtext.readOldText
local ____restart = require("engine.restart")
local isSafeMarkupStart = ____restart.isSafeMarkupStart
local statementStart = ____restart.statementStart
local ____scanner = require("engine.scanner")
local scanFrom = ____scanner.scanFrom
local ____tuning = require("engine.tuning")
local tuning = ____tuning.tuning
--- The row at which a scan for this tag may start, or 0.
local function nearbyStart(language, place)
    if place.row <= tuning.nearbyRows then
        return 0
    end
    if language.script then
        return statementStart(place.row)
    end
    if not language.plain then
        return 0
    end
    local closing = __TS__StringCharAt(
        readOldText(place.row, place.row + 1),
        place.column + 1
    ) == "/"
    return closing and place.row - tuning.nearbyRows or place.row
end
--- Takes the `<` of each tag, ascending, and returns their offsets.
function ____exports.locate(language, places)
    local row = #places == 1 and nearbyStart(language, places[1]) or 0
    if row > 0 then
        local spots = scanFrom(row, language, places, "partial")
        local tag = tagAt(spots[1])
        if tag.partner >= 0 and not tag.doubtful then
            local ____end = math.max(
                tag["end"],
                tagAt(tag.partner)["end"]
            )
            local start = math.min(tag.start, tag.partner)
            local ____language_script_0
            if language.script then
                ____language_script_0 = tag.jsx
            else
                ____language_script_0 = isSafeMarkupStart(
                    language,
                    row,
                    textBetween(0, ____end),
                    start
                )
            end
            if ____language_script_0 then
                return spots
            end
        end
    end
    return scanFrom(0, language, places, "enough")
end
return ____exports
 end,
["engine.bonds"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____characters = require("engine.characters")
local nameKey = ____characters.nameKey
local ____deadline = require("engine.deadline")
local tick = ____deadline.tick
local ____ladder = require("engine.ladder")
local floorIndex = ____ladder.floorIndex
local ladderOf = ____ladder.ladderOf
local ____locate = require("engine.locate")
local locate = ____locate.locate
local ____nesting = require("engine.nesting")
local nameStart = ____nesting.nameStart
local tagAt = ____nesting.tagAt
local unpairedStarts = ____nesting.unpairedStarts
local ____places = require("engine.places")
local NOWHERE = ____places.NOWHERE
local ____reader = require("engine.reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____scanner = require("engine.scanner")
local scanFrom = ____scanner.scanFrom
local LONGEST_TAIL = 200
local MOST_STRAYS = 200
function ____exports.unbonded(life, place, reason)
    return {
        life = life,
        place = place,
        partner = NOWHERE,
        reason = reason,
        partnerName = "",
        firstName = "",
        partnerTail = "",
        jsx = 0,
        strays = {}
    }
end
function ____exports.reasonForNoPartner(tag)
    if tag.start < 0 then
        return "it is not a tag"
    end
    if tag.kind == "empty" then
        return "it is self-closing or void"
    end
    if tag.doubtful then
        return "the branches of a conditional make its partner ambiguous"
    end
    if tag.partner >= 0 then
        return ""
    end
    return tag.kind == "open" and "it is not closed" or "it closes nothing"
end
--- A tag that was just added may have taken the partner of an older one.
local function leavesTwinUnpaired(tag, unpaired)
    for ____, start in ipairs(unpaired.rungs) do
        local other = tagAt(start)
        if other.nest == tag.nest and other.kind == tag.kind and other.key == tag.key then
            return true
        end
    end
    return false
end
--- `starts` holds the ascending starts of the unpaired tags.
local function straysBetween(tag, partner, starts)
    local first = floorIndex(
        starts,
        math.min(tag.start, partner.start)
    ) + 1
    local ____end = floorIndex(
        starts,
        math.max(tag.start, partner.start)
    ) + 1
    local strays = {}
    for ____, start in ipairs(__TS__ArraySlice(
        starts.rungs,
        math.max(first, ____end - MOST_STRAYS),
        ____end
    )) do
        local stray = tagAt(start)
        if stray.nest == tag.nest and stray.kind == partner.kind and not __TS__ArrayIncludes(strays, stray.key) then
            strays[#strays + 1] = stray.key
        end
    end
    return strays
end
--- Whether a new name pairs the tag with a stray one, and so not with its partner.
function ____exports.mends(bond, name, language)
    return __TS__ArrayIncludes(
        bond.strays,
        nameKey(name, language)
    )
end
--- Searches the old text for the partners of the tags at some places, ascending. `fresh` says if any
-- was just added. Unless `noted` is NOWHERE, a tag must have held that place.
function ____exports.findBonds(language, places, fresh, noted)
    local spots = locate(language, places)
    if fresh and (#places > 1 or tagAt(spots[1]).partner >= 0) then
        spots = scanFrom(0, language, places, "whole")
    end
    local unpaired = ladderOf(unpairedStarts())
    local bonds = {}
    for ____, spot in ipairs(spots) do
        do
            tick()
            local place = places[#bonds + 1]
            local tag = tagAt(spot)
            local reason = ____exports.reasonForNoPartner(tag)
            if reason == "" and fresh and leavesTwinUnpaired(tag, unpaired) then
                reason = "it is new"
            end
            if reason == "" and noted.row >= 0 and offsetOf(noted) >= tag["end"] then
                reason = "the edit began outside it"
            end
            if reason ~= "" then
                bonds[#bonds + 1] = ____exports.unbonded("brief", place, reason)
                goto __continue19
            end
            local partner = tagAt(tag.partner)
            local name = textBetween(
                nameStart(partner),
                partner.nameEnd
            )
            bonds[#bonds + 1] = {
                life = "next",
                place = place,
                partner = placeOf(partner.start),
                reason = reason,
                partnerName = name,
                firstName = name,
                partnerTail = textBetween(
                    partner.nameEnd,
                    math.min(partner["end"], partner.nameEnd + LONGEST_TAIL)
                ),
                jsx = tag.jsx and 1 or 0,
                strays = straysBetween(tag, partner, unpaired)
            }
        end
        ::__continue19::
    end
    return bonds
end
return ____exports
 end,
["engine.describe"] = function(...) 
local ____exports = {}
local ____bonds = require("engine.bonds")
local reasonForNoPartner = ____bonds.reasonForNoPartner
local ____deadline = require("engine.deadline")
local startClock = ____deadline.startClock
local ____languages = require("engine.languages")
local languageFor = ____languages.languageFor
local ____nesting = require("engine.nesting")
local tagAt = ____nesting.tagAt
local ____reader = require("engine.reader")
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____scanner = require("engine.scanner")
local releaseText = ____scanner.releaseText
local scanFrom = ____scanner.scanFrom
local ____tag = require("engine.tag")
local soughtTags = ____tag.soughtTags
local function label(tag)
    local place = placeOf(tag.start)
    return (((textBetween(tag.start, tag.nameEnd) .. "> at line ") .. tostring(place.row + 1)) .. ", column ") .. tostring(place.column + 1)
end
local function describeTag(language, place)
    scanFrom(0, language, {place}, "enough")
    if #soughtTags == 0 then
        return {language = language.name, tag = "none", partner = "none"}
    end
    local tag = soughtTags[1]
    local reason = reasonForNoPartner(tag)
    local partner = reason == "" and label(tagAt(tag.partner)) or "none, since " .. reason
    return {
        language = language.name,
        tag = label(tag),
        partner = partner
    }
end
function ____exports.describe(query)
    local language = languageFor(query.filetypes)
    startClock(query.timeout)
    do
        local function ____catch(____error)
            return true, {
                language = language.name,
                tag = "unknown, since " .. tostring(____error),
                partner = "unknown"
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, describeTag(language, query.place)
        end)
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(function()
                ____hasReturned, ____returnValue = ____catch(____hasReturned)
            end)
        end
        do
            releaseText()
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
["elements.engine.request"] = function(...) 
local ____exports = {}
return ____exports
 end,
["lists.engine.source"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local lastIndexOf = ____text.lastIndexOf
local matchEnd = ____text.matchEnd
--- What a mask has for each byte of a string, of a line comment and of a block comment.
____exports.STRING = "\""
____exports.LINE_COMMENT = "\r"
____exports.BLOCK_COMMENT = "\f"
function ____exports.fits(text, pattern)
    return matchEnd(text, pattern) >= 0
end
--- The length of what a pattern that begins with `^` matches, or 0.
function ____exports.leadLength(text, pattern)
    return math.max(
        0,
        matchEnd(text, pattern)
    )
end
function ____exports.lineStart(text, offset)
    return lastIndexOf(
        __TS__StringSlice(text, 0, offset),
        "\n"
    ) + 1
end
function ____exports.lineEnd(text, offset)
    local ____end = (string.find(
        text,
        "\n",
        math.max(offset + 1, 1),
        true
    ) or 0) - 1
    return ____end < 0 and #text or ____end
end
--- Past the white space at `from`.
function ____exports.trimmedStart(source, from, to)
    return from + ____exports.leadLength(
        __TS__StringSlice(source.mask, from, to),
        "^[ \t\n]*"
    )
end
--- Before the white space at `to`.
function ____exports.trimmedEnd(source, from, to)
    return from + ____exports.leadLength(
        __TS__StringSlice(source.mask, from, to),
        "^.*[^ \t\n]"
    )
end
function ____exports.trimmed(source, from, to)
    local start = ____exports.trimmedStart(source, from, to)
    local ____end = ____exports.trimmedEnd(source, start, to)
    return __TS__StringSlice(source.text, start, ____end)
end
function ____exports.indentAt(source, offset)
    local line = __TS__StringSlice(
        source.text,
        ____exports.lineStart(source.text, offset)
    )
    local length = ____exports.leadLength(line, "^[ \t]*")
    return __TS__StringSlice(line, 0, length)
end
--- Spaces up to the first stop of 'shiftwidth' past a column.
function ____exports.nextStop(source, column)
    local width = source.indenting.shiftwidth
    return string.rep(
        " ",
        math.floor((divide(column, width) + 1) * width)
    )
end
return ____exports
 end,
["lists.engine.brackets"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local gapBetween, isClosedIn, repadded, closedEvenly, OPENERS, CLOSERS
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local splitAt = ____text.splitAt
local ____source = require("lists.engine.source")
local LINE_COMMENT = ____source.LINE_COMMENT
local fits = ____source.fits
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
--- The mask with all that brackets hold, and the brackets, made into `_`.
function ____exports.flattened(mask)
    local flat = ""
    local depth = 0
    do
        local index = 0
        while index < #mask do
            local character = __TS__StringCharAt(mask, index)
            if __TS__StringIncludes(OPENERS, character) then
                depth = depth + 1
            end
            flat = flat .. (depth > 0 and "_" or character)
            if depth > 0 and __TS__StringIncludes(CLOSERS, character) then
                depth = depth - 1
            end
            index = index + 1
        end
    end
    return depth > 0 and flat .. "(" or flat
end
function gapBetween(last, next, source)
    local opener = (string.find(OPENERS, last, nil, true) or 0) - 1
    local closer = (string.find(
        CLOSERS,
        string.sub(next, 1, 1),
        nil,
        true
    ) or 0) - 1
    if opener >= 0 and closer >= 0 or __TS__StringStartsWith(next, ",") then
        return ""
    end
    if opener < 0 and closer < 0 then
        return " "
    end
    return __TS__StringIncludes(
        source.padding,
        __TS__StringCharAt(
            OPENERS,
            math.max(opener, closer)
        )
    ) and " " or ""
end
function isClosedIn(mask)
    return not fits(
        ____exports.flattened(mask),
        "^_*\\($"
    )
end
function repadded(line, source)
    local start = 1
    while __TS__StringCharAt(line, start) == " " do
        start = start + 1
    end
    return (string.sub(line, 1, 1) .. gapBetween(
        string.sub(line, 1, 1),
        __TS__StringSlice(line, start),
        source
    )) .. __TS__StringSlice(line, start)
end
function closedEvenly(joined, source)
    local ____end = #joined - 1
    while __TS__StringCharAt(joined, ____end - 1) == " " do
        ____end = ____end - 1
    end
    local closer = __TS__StringCharAt(joined, #joined - 1)
    return (__TS__StringSlice(joined, 0, ____end) .. (____end > 1 and gapBetween("x", closer, source) or "")) .. closer
end
local SIGNS = anyOf("([{}]),")
OPENERS = "([{"
CLOSERS = ")]}"
--- The groups that hold the cursor, from the innermost. A bracket that matches none ends the search.
function ____exports.groupsAround(source)
    local around = {}
    local open = {}
    local offset = 0
    for ____, line in ipairs(splitAt(source.mask, "\n")) do
        do
            local hit = indexOfAny(line, SIGNS, 0)
            while hit >= 0 do
                do
                    local sign = __TS__StringCharAt(line, hit)
                    if __TS__StringIncludes(OPENERS, sign) then
                        open[#open + 1] = {bracket = sign, open = offset + hit, close = -1, commas = {}}
                    elseif #open > 0 then
                        local group = open[#open]
                        if sign == "," then
                            local ____group_commas_0 = group.commas
                            ____group_commas_0[#____group_commas_0 + 1] = offset + hit
                            goto __continue5
                        end
                        if (string.find(CLOSERS, sign, nil, true) or 0) - 1 ~= (string.find(OPENERS, group.bracket, nil, true) or 0) - 1 then
                            return around
                        end
                        group.close = offset + hit
                        ____pop(open)
                        if group.open <= source.cursor and source.cursor <= group.close then
                            around[#around + 1] = group
                        end
                    end
                end
                ::__continue5::
                hit = indexOfAny(line, SIGNS, hit + 1)
            end
        end
        offset = offset + (#line + 1)
    end
    return around
end
function ____exports.spansLines(source, group)
    return __TS__StringIncludes(
        __TS__StringSlice(source.text, group.open, group.close),
        "\n"
    )
end
--- `chains` says that a line which begins with a dot continues the one before.
function ____exports.joinGroup(source, group, chains)
    local mask = __TS__StringSlice(source.mask, group.open, group.close + 1)
    local text = __TS__StringSlice(source.text, group.open, group.close + 1)
    if __TS__StringIncludes(mask, LINE_COMMENT) then
        error("a comment would swallow the rest of the joined line", 0)
    end
    if #splitAt(mask, "\n") ~= #splitAt(text, "\n") then
        error("the list holds a string, a comment or an element whose line breaks matter", 0)
    end
    local joined = ""
    local last = ""
    local start = 0
    for ____, line in ipairs(splitAt(mask, "\n")) do
        local piece = __TS__ObjectAssign({}, source, {mask = line})
        local from = trimmedStart(piece, 0, #line)
        local to = trimmedEnd(piece, from, #line)
        local next = __TS__StringSlice(line, from, to)
        if next ~= "" then
            if last == "," and __TS__StringIncludes(
                CLOSERS,
                string.sub(next, 1, 1)
            ) and not fits(joined, "[,[] ?,$") then
                joined = __TS__StringSlice(joined, 0, #joined - 1)
            end
            local chained = chains and fits(next, "^\\??\\.[^.0-9]")
            if last ~= "" and not chained then
                joined = joined .. gapBetween(last, next, source)
            end
            local kept = __TS__StringSlice(text, start + from, start + to)
            local opens = start == 0 or fits(next, "^[[{(] ") and not isClosedIn(next)
            joined = joined .. (opens and #next > 1 and repadded(kept, source) or kept)
            last = __TS__StringCharAt(next, #next - 1)
        end
        start = start + (#line + 1)
    end
    return {
        from = group.open,
        to = group.close + 1,
        text = closedEvenly(joined, source)
    }
end
return ____exports
 end,
["lists.engine.script-mask"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____source = require("lists.engine.source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local fits = ____source.fits
local leadLength = ____source.leadLength
local QUOTED = "^%(\"%(\\\\.|[^\"\\\\\n])*\"|'%(\\\\.|[^'\\\\\n])*')"
local PATTERN = "^/%(\\\\.|\\[[^\\]\n]*\\]|[^/[\\\\\n])+/"
local TYPE_ARGUMENTS = "^\\<%([A-Za-z0-9_ ,.|[\\]]|\\<[A-Za-z0-9_ ,.|[\\]]*\\>)+\\>"
local PLAIN = "^.[^\"'`/<{}]*"
--- Whether a value may start after this much of a mask.
function ____exports.expectsValue(mask)
    local tail = __TS__StringSlice(
        mask,
        math.max(0, #mask - 200)
    )
    return fits(tail, "%(^|[-+*([{,=:?&|!;]|\\=\\>|\\.\\.\\.|return)[ \t\n\r\f]*$")
end
--- Template literals nest through `${…}`.
local function templateLength(text)
    local closers = {"`"}
    local index = 1
    while index < #text and #closers > 0 do
        local piece = __TS__StringSlice(text, index, index + 2)
        local inCode = closers[#closers] == "}"
        if __TS__StringStartsWith(piece, closers[#closers]) then
            ____pop(closers)
        else
            local ____inCode_0
            if inCode then
                ____inCode_0 = __TS__StringStartsWith(piece, "{")
            else
                ____inCode_0 = piece == "${"
            end
            if ____inCode_0 then
                closers[#closers + 1] = "}"
            elseif __TS__StringStartsWith(piece, "`") then
                closers[#closers + 1] = "`"
            end
        end
        index = index + ((__TS__StringStartsWith(piece, "\\") or not inCode and piece == "${") and 2 or 1)
    end
    return math.min(index, #text)
end
--- Counts tags until the first is closed. 0 if it never is.
local function elementLength(text)
    local depth = 0
    local index = 0
    while index < #text do
        local rest = __TS__StringSlice(text, index)
        local closer = leadLength(rest, "^%(\\</[^>]*\\>|/\\>)")
        if closer > 0 then
            depth = depth - 1
        elseif fits(rest, "^\\<[A-Za-z>]") then
            depth = depth + 1
        end
        index = index + (closer > 0 and closer or leadLength(rest, "^.[^</]*"))
        if depth == 0 then
            return index
        end
    end
    return 0
end
--- How much of `rest` is to be masked as a string. `mask` is all that comes before it.
local function literalLength(rest, mask)
    if __TS__StringStartsWith(rest, "`") then
        return templateLength(rest)
    end
    if __TS__StringStartsWith(rest, "/") then
        return ____exports.expectsValue(mask) and leadLength(rest, PATTERN) or 0
    end
    if not __TS__StringStartsWith(rest, "<") then
        return leadLength(rest, QUOTED)
    end
    if ____exports.expectsValue(mask) then
        return fits(rest, "^\\<[A-Za-z>]") and elementLength(rest) or 0
    end
    return fits(
        __TS__StringCharAt(mask, #mask - 1),
        "\\w"
    ) and leadLength(rest, TYPE_ARGUMENTS) or 0
end
--- Ends before a `}` that closes nothing, which is the end of a JSX value.
function ____exports.maskScript(text)
    local mask = ""
    local depth = 0
    while #mask < #text do
        local rest = __TS__StringSlice(text, #mask)
        if __TS__StringStartsWith(rest, "//") then
            mask = mask .. string.rep(
                LINE_COMMENT,
                math.floor(leadLength(rest, "^[^\n]*"))
            )
        elseif __TS__StringStartsWith(rest, "/*") then
            local ____end = (string.find(
                rest,
                "*/",
                math.max(3, 1),
                true
            ) or 0) - 1
            mask = mask .. string.rep(
                BLOCK_COMMENT,
                math.floor(____end < 0 and #rest or ____end + 2)
            )
        else
            if __TS__StringStartsWith(rest, "{") then
                depth = depth + 1
            end
            if __TS__StringStartsWith(rest, "}") then
                depth = depth - 1
            end
            if depth < 0 then
                break
            end
            local literal = literalLength(rest, mask)
            local plain = leadLength(rest, PLAIN)
            mask = mask .. (literal > 0 and string.rep(
                STRING,
                math.floor(literal)
            ) or __TS__StringSlice(rest, 0, plain))
        end
    end
    return mask
end
return ____exports
 end,
["lists.engine.attribute-lists"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local ____brackets = require("lists.engine.brackets")
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____script_2Dmask = require("lists.engine.script-mask")
local expectsValue = ____script_2Dmask.expectsValue
local maskScript = ____script_2Dmask.maskScript
local ____source = require("lists.engine.source")
local STRING = ____source.STRING
local fits = ____source.fits
local indentAt = ____source.indentAt
local trimmed = ____source.trimmed
local JSX_NAME = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
local VUE_NAME = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"
--- The mask of the value after the `=` at an offset, or nothing if that is no attribute's code.
local function valueMask(text, equals)
    local name = __TS__StringSlice(
        text,
        math.max(0, equals - 100),
        equals
    )
    local opener = __TS__StringCharAt(text, equals + 1)
    if opener == "{" then
        return fits(name, JSX_NAME) and maskScript(__TS__StringSlice(text, equals + 2)) or ""
    end
    if not fits(opener, "[\"']") or not fits(name, VUE_NAME) then
        return ""
    end
    local ____end = math.max(
        equals + 2,
        (string.find(
            text,
            opener,
            math.max(equals + 2 + 1, 1),
            true
        ) or 0) - 1
    )
    return maskScript(__TS__StringSlice(text, equals + 2, ____end))
end
--- Masks all but the innermost value that holds the cursor. One source or none.
function ____exports.withinValue(source)
    local text = source.text
    local equals = lastIndexOf(
        __TS__StringSlice(text, 0, source.cursor),
        "="
    )
    while equals >= 0 do
        local mask = valueMask(text, equals)
        local from = equals + 2
        if mask ~= "" and source.cursor <= from + #mask then
            local cursor = math.min(
                math.max(source.cursor, from),
                from + #mask - 1
            )
            return {__TS__ObjectAssign(
                {},
                source,
                {
                    mask = (string.rep(
                        STRING,
                        math.floor(from - 1)
                    ) .. "=") .. mask,
                    cursor = cursor
                }
            )}
        end
        equals = lastIndexOf(
            __TS__StringSlice(text, 0, equals),
            "="
        )
    end
    return {}
end
--- Neither an index, nor a block, nor a call's arguments.
local function isList(source, group)
    local before = __TS__StringSlice(source.mask, 0, group.open)
    local isBody = group.bracket == "{" and fits(before, "%(\\=\\>|;)[ \t\n]*$")
    return group.bracket ~= "(" and expectsValue(before) and not isBody
end
local function splitGroup(source, group)
    local indent = indentAt(source, group.open)
    local level = source.indenting.spaces == 1 and string.rep(
        " ",
        math.floor(source.indenting.shiftwidth)
    ) or "\t"
    local text = group.bracket
    local sign = group.open
    for ____, next in ipairs(__TS__ArrayConcat(group.commas, {group.close})) do
        local item = trimmed(source, sign + 1, next)
        if next < group.close then
            text = text .. ((("\n" .. indent) .. level) .. item) .. ","
        elseif item ~= "" then
            text = text .. (("\n" .. indent) .. level) .. item
        end
        sign = next
    end
    return {
        from = group.open,
        to = group.close + 1,
        text = ((text .. "\n") .. indent) .. __TS__StringCharAt(source.text, group.close)
    }
end
--- The outermost one that is on one line. One rewrite or none.
function ____exports.splitAttributeList(source)
    local groups = groupsAround(source)
    do
        local index = #groups - 1
        while index >= 0 do
            local group = groups[index + 1]
            local filled = trimmed(source, group.open + 1, group.close) ~= ""
            if filled and isList(source, group) and not spansLines(source, group) then
                return {splitGroup(source, group)}
            end
            index = index - 1
        end
    end
    return {}
end
--- The innermost one that spans lines. One rewrite or none.
function ____exports.joinAttributeList(source)
    for ____, group in ipairs(groupsAround(source)) do
        do
            if not isList(source, group) or not spansLines(source, group) then
                goto __continue19
            end
            if fits(
                __TS__StringSlice(source.mask, group.open, group.close),
                "%(\\=\\>|\\))[ \t]*\\{[^}]*\n"
            ) then
                error("the list holds a block, whose line breaks matter", 0)
            end
            return {joinGroup(source, group, true)}
        end
        ::__continue19::
    end
    return {}
end
return ____exports
 end,
["lists.engine.elm-lists"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____brackets = require("lists.engine.brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____source = require("lists.engine.source")
local fits = ____source.fits
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
--- What may stand before an item on its line.
____exports.ITEM_LEAD = "^[ \t]*%([[{(,|] +)*"
--- Its commas, and the `|` of a record's update.
local function separatorsOf(source, group)
    if group.bracket ~= "{" then
        return group.commas
    end
    local bar = matchEnd(
        flattened(__TS__StringSlice(source.mask, group.open + 1, group.close)),
        "^[^=:,|]*\\|"
    )
    return bar < 0 and group.commas or __TS__ArrayConcat({group.open + bar}, group.commas)
end
local function splitGroup(source, group, separators)
    local start = lineStart(source.text, group.open)
    local before = __TS__StringSlice(source.mask, start, group.open)
    local inPlace = leadLength(before, ____exports.ITEM_LEAD) == #before
    local column = leadLength(before, ____exports.ITEM_LEAD .. "%(let +)?")
    local lineBreak = "\n" .. (inPlace and string.rep(
        " ",
        math.floor(#before)
    ) or nextStop(source, column))
    local text = inPlace and "" or lineBreak
    local sign = group.open
    for ____, next in ipairs(__TS__ArrayConcat(separators, {group.close})) do
        text = text .. ((__TS__StringCharAt(source.text, sign) .. " ") .. trimmed(source, sign + 1, next)) .. lineBreak
        sign = next
    end
    text = text .. __TS__StringCharAt(source.text, group.close)
    local from = inPlace and group.open or trimmedEnd(source, start, group.open)
    local ____end = lineEnd(source.text, group.close)
    local following = trimmedStart(source, group.close + 1, ____end)
    if __TS__StringCharAt(source.mask, following) == "[" then
        return {from = from, to = following, text = text .. lineBreak}
    end
    return {from = from, to = group.close + 1, text = text}
end
--- The outermost one that is on one line and has two items or more. One rewrite or none.
function ____exports.splitElmList(source)
    local groups = groupsAround(source)
    do
        local index = #groups - 1
        while index >= 0 do
            do
                local group = groups[index + 1]
                if spansLines(source, group) then
                    goto __continue10
                end
                local separators = separatorsOf(source, group)
                if #separators > 0 then
                    return {splitGroup(source, group, separators)}
                end
            end
            ::__continue10::
            index = index - 1
        end
    end
    return {}
end
--- The innermost one that spans lines. One rewrite or none.
function ____exports.joinElmList(source)
    for ____, group in ipairs(groupsAround(source)) do
        do
            if not spansLines(source, group) or group.bracket == "(" and #group.commas == 0 then
                goto __continue14
            end
            if fits(
                __TS__StringSlice(source.mask, group.open, group.close),
                "[^A-Za-z0-9_.]%(let|of)[ \t\n].*\n|[^A-Za-z0-9_.]%(let|of)\n"
            ) then
                error("the list holds a let or a case, whose line breaks matter", 0)
            end
            return {joinGroup(source, group, false)}
        end
        ::__continue14::
    end
    return {}
end
return ____exports
 end,
["lists.engine.elm-pipelines"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____brackets = require("lists.engine.brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local spansLines = ____brackets.spansLines
local ____elm_2Dlists = require("lists.engine.elm-lists")
local ITEM_LEAD = ____elm_2Dlists.ITEM_LEAD
local ____source = require("lists.engine.source")
local fits = ____source.fits
local indentAt = ____source.indentAt
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
--- In a flattened mask, where brackets and strings are terms too.
local TERM = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
local CALL = ("^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" .. TERM) .. ")+$"
local KEYWORD = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
--- An expression that would swallow, or be torn by, the pipes after it.
local LOOSE = KEYWORD .. "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"
local function flatOf(source, span)
    return flattened(__TS__StringSlice(source.mask, span.from, span.to))
end
local function spanBetween(source, from, to)
    local start = trimmedStart(source, from, to)
    return {
        from = start,
        to = trimmedEnd(source, start, to)
    }
end
local function textOf(source, span)
    return __TS__StringSlice(source.text, span.from, span.to)
end
--- What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`.
local function expressionOn(source, start)
    local ____end = lineEnd(source.text, start)
    local from = start + leadLength(
        __TS__StringSlice(source.mask, start, ____end),
        "^[ \t]*"
    )
    while fits(
        __TS__StringSlice(source.mask, from, ____end),
        "^[,|] "
    ) or fits(
        flatOf(source, {from = from, to = ____end}),
        "^_*\\($"
    ) and fits(
        __TS__StringSlice(source.mask, from, ____end),
        "^[[{(]"
    ) do
        from = trimmedStart(source, from + 1, ____end)
    end
    from = from + leadLength(
        flatOf(source, {from = from, to = ____end}),
        "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]"
    )
    return spanBetween(source, from, ____end)
end
--- The stages of a span that is on one line.
local function stagesOf(source, span)
    local flat = flatOf(source, span)
    local stages = {}
    local start = 0
    do
        local pipe = (string.find(flat, "|>", nil, true) or 0) - 1
        while pipe >= 0 do
            stages[#stages + 1] = spanBetween(source, span.from + start, span.from + pipe)
            start = pipe + 2
            pipe = (string.find(
                flat,
                "|>",
                math.max(start + 1, 1),
                true
            ) or 0) - 1
        end
    end
    stages[#stages + 1] = spanBetween(source, span.from + start, span.to)
    return stages
end
--- Whether the lines from `first` to `end` hold a whole expression, which none before or after continues.
local function standsAlone(source, first, ____end)
    if fits(source.mask, "^%(type|import|module|port|\\w+[ \t\n]*:)[ \t\n]") then
        return false
    end
    local span = expressionOn(source, first)
    local bound = fits(
        __TS__StringSlice(source.mask, first, span.from),
        "[^ \t]"
    )
    local above = __TS__StringSlice(source.mask, 0, first)
    if not bound and not fits(above, "%([ \t\n]%(\\=|-\\>|\\<\\||then|else|in)|[[(,])[ \t\n\r\f]*$") then
        return false
    end
    local next = ____end + leadLength(
        __TS__StringSlice(source.mask, ____end),
        "^[ \t\n\r\f]*"
    )
    if next >= #source.mask or fits(
        __TS__StringCharAt(source.mask, next),
        "[,)\\]}]"
    ) then
        return true
    end
    return #indentAt(source, next) <= #indentAt(source, first) and not fits(
        __TS__StringCharAt(source.mask, next),
        "[-+*/^<>=&|:]"
    )
end
local function areTight(source, stages)
    for ____, stage in ipairs(stages) do
        if stage.from == stage.to or fits(
            flatOf(source, stage),
            LOOSE
        ) then
            return false
        end
    end
    return true
end
--- `f a (g x)` gives `x`, `g` and `f a`.
local function unnested(source, call)
    local stages = {}
    local span = call
    while fits(
        flatOf(source, span),
        CALL
    ) and areTight(source, {span}) do
        local last = span.from + matchEnd(
            flatOf(source, span),
            "^.*[ \t]"
        )
        stages = __TS__ArrayConcat(
            {trimmed(source, span.from, last)},
            stages
        )
        span = {from = last, to = span.to}
        local inside = spanBetween(source, last + 1, span.to - 1)
        local wrapped = fits(
            __TS__StringSlice(source.mask, last, span.to),
            "^\\(.*\\)$"
        )
        if wrapped and fits(
            flatOf(source, inside),
            CALL
        ) and areTight(source, {inside}) then
            span = inside
        end
    end
    return __TS__ArrayConcat(
        {textOf(source, span)},
        stages
    )
end
--- One rewrite or none.
function ____exports.splitElmCall(source)
    for ____, group in ipairs(groupsAround(source)) do
        if group.bracket ~= "(" and not spansLines(source, group) then
            return {}
        end
    end
    local start = lineStart(source.text, source.cursor)
    local span = expressionOn(source, start)
    local stages = stagesOf(source, span)
    if not areTight(source, stages) or not standsAlone(source, start, span.to) then
        return {}
    end
    local texts = unnested(source, stages[1])
    for ____, stage in ipairs(__TS__ArraySlice(stages, 1)) do
        texts[#texts + 1] = textOf(source, stage)
    end
    if #texts < 2 then
        return {}
    end
    local before = __TS__StringSlice(source.mask, start, span.from)
    local column = leadLength(before, ITEM_LEAD)
    if column == #before then
        return {{
            from = span.from,
            to = span.to,
            text = table.concat(
                texts,
                ("\n" .. nextStop(source, column)) .. "|> " or ","
            )
        }}
    end
    local indent = nextStop(source, column)
    local text = ("\n" .. indent) .. table.concat(
        texts,
        ("\n" .. nextStop(source, #indent)) .. "|> " or ","
    )
    return {{
        from = trimmedEnd(source, start, span.from),
        to = span.to,
        text = text
    }}
end
local function isPipeLine(source, start)
    return fits(
        __TS__StringSlice(source.mask, start),
        "^[ \t]*\\|\\>"
    )
end
local function nested(source, stages)
    local text = textOf(source, stages[1])
    local simple = fits(
        flatOf(source, stages[1]),
        ("^" .. TERM) .. "$"
    ) and not __TS__StringStartsWith(text, "-")
    for ____, stage in ipairs(__TS__ArraySlice(stages, 1)) do
        local flat = flatOf(source, stage)
        local callee = (fits(flat, CALL) or fits(flat, ("^" .. TERM) .. "$")) and textOf(source, stage) or ("(" .. textOf(source, stage)) .. ")"
        text = (callee .. " ") .. (simple and text or ("(" .. text) .. ")")
        simple = false
    end
    return text
end
--- `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none.
function ____exports.joinElmPipeline(source, overLines)
    local first = lineStart(source.text, source.cursor)
    while first > 0 and isPipeLine(source, first) do
        first = lineStart(source.text, first - 1)
    end
    local head = expressionOn(source, first)
    local stages = stagesOf(source, head)
    local ____end = lineEnd(source.text, first)
    local isLong = isPipeLine(source, ____end + 1)
    while isPipeLine(source, ____end + 1) do
        local from = (string.find(
            source.mask,
            "|>",
            math.max(____end + 1, 1),
            true
        ) or 0) - 1 + 2
        ____end = lineEnd(source.text, from)
        stages = __TS__ArrayConcat(
            stages,
            stagesOf(source, {from = from, to = ____end})
        )
    end
    local ____temp_1 = #stages < 2
    if not ____temp_1 then
        local ____overLines_0
        if overLines then
            ____overLines_0 = not isLong
        else
            ____overLines_0 = isLong
        end
        ____temp_1 = ____overLines_0
    end
    if ____temp_1 then
        return {}
    end
    if not areTight(source, stages) or not standsAlone(source, first, ____end) then
        return {}
    end
    return {{
        from = head.from,
        to = ____end,
        text = nested(source, stages)
    }}
end
return ____exports
 end,
["lists.engine.elm-source"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____buffer = require("host.buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____source = require("lists.engine.source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local fits = ____source.fits
local leadLength = ____source.leadLength
local STARTS = anyOf("\"'-[")
local SHORT_STRING = "^%(\"%(\\\\.|[^\"\\\\])*\"?|'%(\\\\[^']*'?|[^'\\\\]+)'|'\\\\'')"
--- Masks the first piece of a text.
local function maskPiece(rest, pending)
    if pending.comments > 0 or pending.closer == "" and __TS__StringStartsWith(rest, "{-") then
        if __TS__StringStartsWith(rest, "{-") then
            pending.comments = pending.comments + 1
        end
        if __TS__StringStartsWith(rest, "-}") then
            pending.comments = pending.comments - 1
        end
        return string.rep(
            BLOCK_COMMENT,
            math.floor(leadLength(rest, "^%(\\{-|-\\}|.[^-{]*)"))
        )
    end
    if pending.closer ~= "" then
        local length = __TS__StringStartsWith(rest, pending.closer) and #pending.closer or leadLength(rest, "^%(\\\\.|.[^\"|\\\\]*)")
        if __TS__StringStartsWith(rest, pending.closer) then
            pending.closer = ""
        end
        return string.rep(
            STRING,
            math.floor(length)
        )
    end
    if __TS__StringStartsWith(rest, "--") then
        return string.rep(
            LINE_COMMENT,
            math.floor(#rest)
        )
    end
    local opener = leadLength(rest, "^%(\"\"\"|\\[glsl\\|)")
    if opener > 0 then
        pending.closer = opener == 3 and "\"\"\"" or "|]"
    end
    local quoted = opener > 0 and opener or leadLength(rest, SHORT_STRING)
    local plain = leadLength(rest, "^.[^-\"'{[]*")
    return quoted > 0 and string.rep(
        STRING,
        math.floor(quoted)
    ) or __TS__StringSlice(rest, 0, plain)
end
local function maskLine(line, pending)
    if pending.comments == 0 and pending.closer == "" and indexOfAny(line, STARTS, 0) < 0 then
        return line
    end
    local mask = ""
    while #mask < #line do
        mask = mask .. maskPiece(
            __TS__StringSlice(line, #mask),
            pending
        )
    end
    return mask
end
--- Read from the top, since a string or a comment may hold lines that look like declarations.
function ____exports.declarationAt(row)
    local pending = {comments = 0, closer = ""}
    local found = {firstRow = 0, lines = {}, mask = ""}
    local index = 0
    for ____, line in ipairs(readLines(
        0,
        lineCount()
    )) do
        local inCode = pending.comments == 0 and pending.closer == ""
        if inCode and fits(line, "^\\a") then
            if index > row then
                break
            end
            found = {firstRow = index, lines = {}, mask = ""}
        end
        if #found.lines > 0 then
            found.mask = found.mask .. (inCode and "\n" or STRING)
        end
        found.mask = found.mask .. maskLine(line, pending)
        local ____found_lines_0 = found.lines
        ____found_lines_0[#____found_lines_0 + 1] = line
        index = index + 1
    end
    return found
end
return ____exports
 end,
["lists.engine.commands"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local checkLines
local ____buffer = require("host.buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____text = require("host.text")
local splitAt = ____text.splitAt
local ____attribute_2Dlists = require("lists.engine.attribute-lists")
local joinAttributeList = ____attribute_2Dlists.joinAttributeList
local splitAttributeList = ____attribute_2Dlists.splitAttributeList
local withinValue = ____attribute_2Dlists.withinValue
local ____elm_2Dlists = require("lists.engine.elm-lists")
local joinElmList = ____elm_2Dlists.joinElmList
local splitElmList = ____elm_2Dlists.splitElmList
local ____elm_2Dpipelines = require("lists.engine.elm-pipelines")
local joinElmPipeline = ____elm_2Dpipelines.joinElmPipeline
local splitElmCall = ____elm_2Dpipelines.splitElmCall
local ____elm_2Dsource = require("lists.engine.elm-source")
local declarationAt = ____elm_2Dsource.declarationAt
local ____source = require("lists.engine.source")
local leadLength = ____source.leadLength
local lineStart = ____source.lineStart
function checkLines(lines)
    if __TS__StringIncludes(
        table.concat(lines, ""),
        "\n"
    ) then
        error("the text holds a NUL byte", 0)
    end
end
--- How many lines an attribute's value may reach from the cursor, either way.
local REACH = 200
local function sourceOf(request, firstRow, lines, mask)
    local cursor = request.column
    for ____, line in ipairs(__TS__ArraySlice(lines, 0, request.row - firstRow)) do
        cursor = cursor + (#line + 1)
    end
    return {
        firstRow = firstRow,
        text = table.concat(lines, "\n"),
        mask = mask,
        cursor = cursor,
        padding = request.padding,
        indenting = request.indenting
    }
end
local function elmRewrites(source, action)
    local found = action == "split" and splitElmList(source) or joinElmPipeline(source, true)
    if #found == 0 then
        found = action == "split" and splitElmCall(source) or joinElmList(source)
    end
    return #found == 0 and action == "join" and joinElmPipeline(source, false) or found
end
local function editOf(source, rewrite)
    local text = source.text
    local firstRow = source.firstRow + #splitAt(
        __TS__StringSlice(text, 0, rewrite.from),
        "\n"
    ) - 1
    local lastRow = source.firstRow + #splitAt(
        __TS__StringSlice(text, 0, rewrite.to),
        "\n"
    ) - 1
    return {
        from = {
            row = firstRow,
            column = rewrite.from - lineStart(text, rewrite.from)
        },
        to = {
            row = lastRow,
            column = rewrite.to - lineStart(text, rewrite.to)
        },
        lines = splitAt(rewrite.text, "\n")
    }
end
local function editsFor(request)
    local edits = {}
    if request.language == "elm" then
        local declaration = declarationAt(request.row)
        checkLines(declaration.lines)
        local elm = sourceOf(request, declaration.firstRow, declaration.lines, declaration.mask)
        for ____, rewrite in ipairs(elmRewrites(elm, request.action)) do
            edits[#edits + 1] = editOf(elm, rewrite)
        end
        return edits
    end
    local firstRow = math.max(0, request.row - REACH)
    local lines = readLines(
        firstRow,
        math.min(
            lineCount(),
            request.row + REACH
        )
    )
    for ____, source in ipairs(withinValue(sourceOf(request, firstRow, lines, ""))) do
        checkLines(lines)
        local rewrites = request.action == "split" and splitAttributeList(source) or joinAttributeList(source)
        for ____, rewrite in ipairs(rewrites) do
            edits[#edits + 1] = editOf(source, rewrite)
        end
    end
    return edits
end
--- No edits and no failure mean that there is no list to act on. The cursor goes to its start.
function ____exports.planList(request)
    local here = {row = request.row, column = request.column}
    do
        local function ____catch(____error)
            return true, {
                edits = {},
                cursor = here,
                failure = tostring(____error)
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local edits = editsFor(request)
            if #edits == 0 then
                return true, {edits = edits, cursor = here, failure = ""}
            end
            local edit = edits[1]
            if edit.lines[1] ~= "" then
                return true, {edits = edits, cursor = edit.from, failure = ""}
            end
            return true, {
                edits = edits,
                cursor = {
                    row = edit.from.row + 1,
                    column = leadLength(edit.lines[2], "^ *")
                },
                failure = ""
            }
        end)
        if not ____try then
            ____hasReturned, ____returnValue = ____catch(____hasReturned)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
 end,
["bundles.lists"] = function(...) 
local ____exports = {}
do
    local ____commands = require("lists.engine.commands")
    ____exports.planList = ____commands.planList
end
return ____exports
 end,
}
local ____entry = require("bundles.lists", ...)
return ____entry
