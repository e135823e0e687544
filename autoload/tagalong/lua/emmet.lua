-- Generated from ts-src/bundles/emmet.ts by `npm run build`. Do not edit.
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
  Map = Map,
  __TS__New = __TS__New,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf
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
["elements.engine.layout"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local endsVerbatim
local ____blocks = require("engine.blocks")
local matches = ____blocks.matches
local ____characters = require("engine.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local SPACES = ____characters.SPACES
local startsLine = ____characters.startsLine
local ____reader = require("engine.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local anyBut = ____text.anyBut
local divide = ____text.divide
local indexOfAny = ____text.indexOfAny
local splitAt = ____text.splitAt
function endsVerbatim(line, before)
    if before then
        return not matches(line, "\\</%(pre|textarea)\\>|^[^`]*`[^`]*$")
    end
    if matches(line, "[=({a-z]`[^`]*$") and matches(line, "^[^`]*`[^`]*$") then
        return true
    end
    return matches(line, "\\<%(pre|textarea)%([ >]|$)") and not matches(line, "\\</%(pre|textarea)\\>")
end
local NOT_BLANK = anyBut(" \t")
local indenting = {shiftwidth = 2, tabstop = 8, spaces = 1}
function ____exports.setIndenting(buffer)
    indenting = buffer
end
--- The width of so many levels of indent.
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
local function indentWidth(line)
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
--- Past the blanks that follow an offset on its line.
function ____exports.blanksEnd(offset)
    return findAny(NOT_BLANK, offset, END)
end
local function endsLine(offset)
    return charAt(____exports.blanksEnd(offset)) == "\n"
end
function ____exports.standsAlone(from, to)
    return startsLine(from) and endsLine(to)
end
--- The width of the indent of the line that holds an offset.
function ____exports.indentAt(offset)
    local start = ____exports.lineStart(offset)
    return indentWidth(textBetween(
        start,
        ____exports.blanksEnd(start)
    ))
end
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
--- Unlike splitAt(), this splits before a combining mark too.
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
--- The least indent among the lines after the first, or -1 if they are all blank.
function ____exports.leastIndent(text)
    local least = -1
    local verbatim = false
    local lines = ____exports.linesOf(text)
    do
        local index = 1
        while index < #lines do
            do
                verbatim = endsVerbatim(lines[index], verbatim)
                if verbatim or indexOfAny(lines[index + 1], NOT_SPACE, 0) < 0 then
                    goto __continue23
                end
                local width = indentWidth(lines[index + 1])
                if least < 0 or width < least then
                    least = width
                end
            end
            ::__continue23::
            index = index + 1
        end
    end
    return least
end
--- Moves the lines after the first by so many columns.
function ____exports.shiftText(text, columns)
    if columns == 0 then
        return text
    end
    local shifted = {}
    local verbatim = false
    for ____, line in ipairs(____exports.linesOf(text)) do
        local start = indexOfAny(line, NOT_BLANK, 0)
        local stays = #shifted == 0 or verbatim or start < 0
        shifted[#shifted + 1] = stays and line or ____exports.indentation(math.max(
            0,
            indentWidth(line) + columns
        )) .. __TS__StringSlice(line, start)
        verbatim = endsVerbatim(line, verbatim)
    end
    return table.concat(shifted, "\n")
end
return ____exports
 end,
["elements.engine.result"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____places = require("engine.places")
local NOWHERE = ____places.NOWHERE
local ____reader = require("engine.reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____layout = require("elements.engine.layout")
local linesOf = ____layout.linesOf
--- A cursor of -1 stays on its character.
local function cursorAfter(change, place)
    if change.cursor >= 0 then
        local start = placeOf(change.splices[1].from)
        local text = change.splices[1].text
        local lines = linesOf(__TS__StringSlice(text, 0, change.cursor))
        if #lines == 1 then
            return {row = start.row, column = start.column + change.cursor}
        end
        return {row = start.row + #lines - 1, column = #lines[#lines]}
    end
    local offset = offsetOf(place)
    local column = place.column
    for ____, splice in ipairs(change.splices) do
        do
            if placeOf(splice.from).row ~= place.row or splice.from >= offset then
                goto __continue5
            end
            local kept = offset >= splice.to and #splice.text or math.min(offset - splice.from, #splice.text - 1)
            column = column + (kept - (math.min(offset, splice.to) - splice.from))
        end
        ::__continue5::
    end
    return {row = place.row, column = column}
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
["elements.engine.attributes"] = function(...) 
local ____exports = {}
local ____characters = require("engine.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local SPACES = ____characters.SPACES
local cachedSet = ____characters.cachedSet
local ____frames = require("engine.frames")
local enterMarkup = ____frames.enterMarkup
local frames = ____frames.frames
local resetFrames = ____frames.resetFrames
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____scanner = require("engine.scanner")
local step = ____scanner.step
local ____spots = require("engine.spots")
local setSpots = ____spots.setSpots
local ____tag = require("engine.tag")
local readTag = ____tag.readTag
--- Adds the start and end of each run of white space between the frame's position and its next stop.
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
    resetFrames()
    setSpots({})
    readTag(
        enterMarkup(language, tag.start, tag["end"], -1),
        tag.start
    )
    while #frames > 1 do
        local frame = frames[#frames]
        if #frames == 2 and frame.kind == "tag" and frame.quote == "" then
            collectGaps(frame, gaps)
            bareFrom = frame.position
        end
        step(frame)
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
                attributes[#attributes + 1] = {
                    start = start,
                    ["end"] = ____end,
                    text = textBetween(start, ____end)
                }
            end
            index = index + 2
        end
    end
    return {headEnd = gaps[1], attributes = attributes, tailStart = tailStart}
end
--- Past the last attribute, or past the name if there is none.
function ____exports.attributesEnd(parts)
    local count = #parts.attributes
    return count == 0 and parts.headEnd or parts.attributes[count]["end"]
end
return ____exports
 end,
["elements.engine.element"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____bonds = require("engine.bonds")
local reasonForNoPartner = ____bonds.reasonForNoPartner
local ____languages = require("engine.languages")
local HTML = ____languages.HTML
local languageFor = ____languages.languageFor
local ____nesting = require("engine.nesting")
local nameStart = ____nesting.nameStart
local scannedTags = ____nesting.scannedTags
local tagAt = ____nesting.tagAt
local ____reader = require("engine.reader")
local textBetween = ____reader.textBetween
local ____scanner = require("engine.scanner")
local scan = ____scanner.scan
local ____text = require("host.text")
local ascending = ____text.ascending
____exports.NO_ELEMENT = "no element at the cursor"
local function elementOf(opener)
    local paired = opener.partner >= 0
    return {
        opener = opener,
        closer = paired and tagAt(opener.partner) or opener,
        paired = paired
    }
end
--- The elements that hold an offset, from the innermost outwards.
function ____exports.elementsAround(language, offset)
    scan(language, {offset}, "whole")
    local byStart = __TS__New(Map)
    local depths = {}
    for ____, tag in ipairs(scannedTags()) do
        do
            if tag.start > offset or tag.kind == "close" and tag.partner >= 0 then
                goto __continue4
            end
            local element = elementOf(tag)
            if element.closer["end"] <= offset then
                goto __continue4
            end
            byStart:set(tag.start, {element})
            depths[#depths + 1] = -tag.start
        end
        ::__continue4::
    end
    local elements = {}
    for ____, depth in ipairs(ascending(depths)) do
        elements[#elements + 1] = (byStart:get(-depth) or ({}))[1]
    end
    return elements
end
--- Throws unless it is certain where the element ends.
function ____exports.requireWhole(element)
    local opener = element.opener
    if opener.kind ~= "empty" and reasonForNoPartner(opener) ~= "" then
        error(
            "the tag at the cursor has no partner, since " .. reasonForNoPartner(opener),
            0
        )
    end
    return element
end
function ____exports.innermost(elements)
    if #elements == 0 then
        error(____exports.NO_ELEMENT, 0)
    end
    return elements[1]
end
function ____exports.tagName(tag)
    return textBetween(
        nameStart(tag),
        tag.nameEnd
    )
end
--- JSX in a script, or HTML in a JavaScript string, follows other rules than its buffer.
function ____exports.languageOf(tag, buffer)
    if tag.jsx then
        return buffer.jsx and buffer or languageFor({"jsx"})
    end
    return buffer.jsx and HTML or buffer
end
return ____exports
 end,
["elements.engine.structure"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____characters = require("engine.characters")
local isName = ____characters.isName
local startsLine = ____characters.startsLine
local ____nesting = require("engine.nesting")
local nameStart = ____nesting.nameStart
local ____reader = require("engine.reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____attributes = require("elements.engine.attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____element = require("elements.engine.element")
local tagName = ____element.tagName
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local leastIndent = ____layout.leastIndent
local lineStart = ____layout.lineStart
local shiftText = ____layout.shiftText
local standsAlone = ____layout.standsAlone
function ____exports.checkName(name)
    if not isName(name) or __TS__StringEndsWith(name, "/") then
        error(("\"" .. name) .. "\" is not a tag name", 0)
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
--- Takes the lines too, if nothing else is on them.
local function removal(from, to)
    if not standsAlone(from, to) then
        return {from = from, to = to, text = ""}
    end
    local start = lineStart(from)
    local ____end = blanksEnd(to)
    if charAt(____end + 1) == "" then
        return {
            from = math.max(0, start - 1),
            to = ____end,
            text = ""
        }
    end
    return {from = start, to = ____end + 1, text = ""}
end
function ____exports.remove(element)
    return {
        splices = {removal(element.opener.start, element.closer["end"])},
        cursor = 0
    }
end
function ____exports.unwrap(element)
    local opener = element.opener
    local closer = element.closer
    if not element.paired then
        return ____exports.remove(element)
    end
    local first = removal(opener.start, opener["end"])
    local last = removal(closer.start, closer["end"])
    if first.to >= last.from or standsAlone(opener.start, closer["end"]) and blanksEnd(opener["end"]) == closer.start then
        return ____exports.remove(element)
    end
    if not standsAlone(opener.start, opener["end"]) then
        return {splices = {first, last}, cursor = 0}
    end
    local content = textBetween(first.to - 1, last.from)
    local columns = math.min(
        0,
        indentAt(opener.start) - leastIndent(content)
    )
    local dedented = {
        from = first.to,
        to = last.from,
        text = string.sub(
            shiftText(content, columns),
            2
        )
    }
    return {splices = {first, dedented, last}, cursor = 0}
end
function ____exports.toggleEmpty(element, language)
    local opener = element.opener
    local name = tagName(opener)
    if name == "" then
        error("a fragment cannot be self-closing", 0)
    end
    if __TS__ArrayIncludes(language.voidNames, opener.key) then
        error(("<" .. name) .. "> is void, and takes no closing tag", 0)
    end
    local parts = partsOf(opener, language)
    local ownLine = startsLine(parts.tailStart)
    local from = ownLine and parts.tailStart or attributesEnd(parts)
    local text = not element.paired and ("></" .. name) .. ">" or (ownLine and "/>" or " />")
    local start = {from = opener.start, to = opener.start, text = ""}
    return {splices = {start, {from = from, to = element.closer["end"], text = text}}, cursor = 1}
end
return ____exports
 end,
["elements.engine.wrap"] = function(...) 
local ____exports = {}
local ____characters = require("engine.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____reader = require("engine.reader")
local findAny = ____reader.findAny
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____element = require("elements.engine.element")
local NO_ELEMENT = ____element.NO_ELEMENT
local elementsAround = ____element.elementsAround
local innermost = ____element.innermost
local requireWhole = ____element.requireWhole
local ____layout = require("elements.engine.layout")
local standsAlone = ____layout.standsAlone
local function targetBetween(start, ____end)
    local from = findAny(NOT_SPACE, start, ____end)
    local to = spaceStart(____end, from)
    return {
        from = from,
        to = to,
        text = textBetween(from, to),
        inline = not standsAlone(from, to)
    }
end
--- With no range, it is the element at the cursor.
function ____exports.wrapTarget(language, range, cursor)
    if #range > 0 then
        return targetBetween(
            offsetOf(range[1]),
            offsetOf(range[2])
        )
    end
    local element = innermost(elementsAround(language, cursor))
    if element.opener.kind == "close" then
        error(NO_ELEMENT, 0)
    end
    requireWhole(element)
    return targetBetween(element.opener.start, element.closer["end"])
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
local ____element = require("elements.engine.element")
local NO_ELEMENT = ____element.NO_ELEMENT
local elementsAround = ____element.elementsAround
local innermost = ____element.innermost
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local tagName = ____element.tagName
local ____structure = require("elements.engine.structure")
local renameSplices = ____structure.renameSplices
local ____wrap = require("elements.engine.wrap")
local wrapTarget = ____wrap.wrapTarget
local ____deadline = require("engine.deadline")
local startClock = ____deadline.startClock
local ____languages = require("engine.languages")
local HTML = ____languages.HTML
local languageFor = ____languages.languageFor
local ____reader = require("engine.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local textBetween = ____reader.textBetween
local ____scanner = require("engine.scanner")
local releaseText = ____scanner.releaseText
local scan = ____scanner.scan
local ____tag = require("engine.tag")
local soughtTags = ____tag.soughtTags
local bufferLanguage = HTML
function ____exports.openDocument(query)
    bufferLanguage = languageFor(query.filetypes)
    startClock(query.timeout)
    openReader(0)
end
function ____exports.closeDocument()
    releaseText()
end
function ____exports.offsetAt(position)
    return offsetOf(position)
end
function ____exports.characterAt(offset)
    return charAt(offset)
end
function ____exports.textAt(from, to)
    return textBetween(from, to)
end
function ____exports.lineEnd(offset)
    return find("\n", offset, END)
end
function ____exports.documentHolds(text)
    return find(text, 0, END) < END
end
local function traitsOf(language)
    local braceValues = false
    for ____, delimiter in ipairs(language.inTag) do
        braceValues = braceValues or delimiter.open == "{"
    end
    return {
        name = language.name,
        jsx = language.jsx,
        react = language.jsx and not language.frontMatter,
        braceValues = braceValues,
        foldsCase = language.foldsCase,
        voidNames = language.voidNames,
        comment = language.script and language.comment or HTML.comment
    }
end
function ____exports.bufferTraits()
    return traitsOf(bufferLanguage)
end
function ____exports.isHtmlVoid(name)
    return __TS__ArrayIncludes(HTML.voidNames, name)
end
--- Where the tags between two offsets end.
function ____exports.tagEnds(from, to)
    local spots = {}
    do
        local offset = find(">", from, to)
        while offset < to do
            spots[#spots + 1] = offset
            offset = find(">", offset + 1, to)
        end
    end
    local ends = {}
    if #spots == 0 then
        return ends
    end
    scan(bufferLanguage, spots, "enough")
    for ____, tag in ipairs(soughtTags) do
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
                goto __continue26
            end
            if #parentNames == 0 then
                parentText = textBetween(element.opener.start, element.opener["end"])
            end
            parentNames[#parentNames + 1] = element.opener.key
        end
        ::__continue26::
    end
    return {
        parentNames = parentNames,
        parentText = parentText,
        inTag = #elements == 0 and "" or textInTag(elements[1], from)
    }
end
function ____exports.targetToWrap(range, cursor)
    return wrapTarget(bufferLanguage, range, cursor)
end
--- Of the innermost element.
function ____exports.openingTagAt(cursor)
    local opener = innermost(elementsAround(bufferLanguage, cursor)).opener
    if opener.kind == "close" then
        error(NO_ELEMENT, 0)
    end
    local language = languageOf(opener, bufferLanguage)
    local parts = partsOf(opener, language)
    return {
        name = tagName(opener),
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
["emmet.engine.text"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
function ____exports.fits(text, pattern)
    return matchEnd(text, pattern) >= 0
end
--- The start of a text as far as a pattern that begins with `^` matches it.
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
--- Unlike splitAt(), this finds a needle before a combining mark too, as escaping must.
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
function ____exports.escapeAngles(text)
    return ____exports.replaceAll(
        ____exports.replaceAll(text, "<", "&lt;"),
        ">",
        "&gt;"
    )
end
function ____exports.escapeMarkup(text)
    return ____exports.escapeAngles(____exports.replaceAll(text, "&", "&amp;"))
end
--- Hides what would start code in a template language, in JSX or in a template literal.
function ____exports.escapeCode(text)
    local braced = ____exports.replaceAll(
        ____exports.replaceAll(text, "{", "&#123;"),
        "}",
        "&#125;"
    )
    return ____exports.replaceAll(
        ____exports.replaceAll(braced, "@", "&#64;"),
        "`",
        "&#96;"
    )
end
function ____exports.mapOf(____pairs)
    local map = __TS__New(Map)
    for ____, pair in ipairs(____pairs) do
        map:set(pair[1], pair[2])
    end
    return map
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
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local trim = ____layout.trim
local ____document = require("emmet.engine.document")
local lineEnd = ____document.lineEnd
local textAt = ____document.textAt
local ____text = require("emmet.engine.text")
local fits = ____text.fits
function ____exports.toggleLineComment(cursor)
    local from = blanksEnd(lineStart(cursor))
    local line = trim(textAt(
        from,
        lineEnd(from)
    ))
    local commented = #line >= 4 and __TS__StringStartsWith(line, "/*") and __TS__StringEndsWith(line, "*/")
    local inside = commented and trim(__TS__StringSlice(line, 2, #line - 2)) or line
    if line == "" then
        error("the line is blank", 0)
    end
    if fits(inside, "/\\*|\\*/") then
        error("the line holds a part of another comment", 0)
    end
    local text = commented and inside or ("/* " .. line) .. " */"
    return {splices = {{from = from, to = from + #line, text = text}}, cursor = 0}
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
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local trim = ____layout.trim
local ____text = require("emmet.engine.text")
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
--- By filetype or by filter.
local OUTPUTS = __TS__New(Map, {
    {"haml", "haml"},
    {"pug", "pug"},
    {"jade", "pug"},
    {"slim", "slim"},
    {"sass", "sass"},
    {"stylus", "sass"},
    {"css", "css"}
})
local VARIABLES = {
    {"lang", "en"},
    {"locale", "en-US"},
    {"charset", "UTF-8"},
    {"newline", "\n"},
    {"nr", "\n"},
    {"indentation", "\t"}
}
--- `html`, `xsl` and `fc` ask for what is done anyway.
local FILTERS = wordsOf("e c s t bem haml pug jade slim xhtml html xsl fc")
function ____exports.isStylesheet(dialect)
    return dialect.output == "css" or dialect.output == "sass"
end
--- The items of a setting that lists them with commas.
function ____exports.listed(dialect, key)
    local items = {}
    for ____, item in ipairs(wordsOf(
        dialect.options:get(key) or "",
        ","
    )) do
        items[#items + 1] = trim(item)
    end
    return items
end
function ____exports.withFilters(dialect, filters)
    local output = dialect.output
    for ____, filter in ipairs(filters) do
        if not __TS__ArrayIncludes(FILTERS, filter) then
            error(("\"" .. filter) .. "\" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml", 0)
        end
        if not ____exports.isStylesheet(dialect) then
            output = OUTPUTS:get(filter) or output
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
        if OUTPUTS:has(syntax) then
            return OUTPUTS:get(syntax) or "tags"
        end
    end
    return "tags"
end
function ____exports.dialectFor(settings, traits)
    local syntaxes = settings.syntaxes
    local defaultAttributes = __TS__New(Map)
    for ____, row in ipairs(settings.defaultAttributes) do
        defaultAttributes:set(
            row[1],
            __TS__ArraySlice(row, 1)
        )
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
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local replaceAll = ____text.replaceAll
--- Marks in generated text, made of control characters so that no typed text is taken for one.
____exports.CURSOR = "\f\r\f"
____exports.CHILD = "\f\t\r"
local SPECIAL = anyOf("$\\|")
--- What `${name}` stands for. `${1:text}` is a stop with its text, and unknown names are code.
function ____exports.variableText(name, dialect)
    if name == "cursor" then
        return ____exports.CURSOR
    end
    if fits(name, "^\\d+%(:|$)") then
        local number = leading(name, "^\\d+:?")
        return ____exports.CURSOR .. __TS__StringSlice(name, #number)
    end
    return dialect.variables:get(name) or ("${" .. name) .. "}"
end
--- The `${name}` that a text starts with, or nothing.
function ____exports.leadingVariable(text)
    return leading(text, "^\\$\\{%([A-Za-z_]+|\\d+%(:[^{}]*)?)\\}")
end
function ____exports.fillSnippet(snippet, dialect)
    local pipes = (dialect.options:get("use_pipe_for_cursor") or "1") ~= "0"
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
local BORDER = (LINES .. " thin medium thick ") .. COLORS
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
--- A property with its short names after it, and its keywords.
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
    {"background bg", (((((IMAGES .. " ") .. REPEAT) .. " ") .. SIDES) .. " ") .. COLORS},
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
--- With no short name and no keywords of their own.
local OTHERS = "all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change"
local function allRows()
    local rows = __TS__ArraySlice(ROWS)
    for ____, side in ipairs(wordsOf("top right bottom left")) do
        local letter = string.sub(side, 1, 1)
        rows[#rows + 1] = {(("margin-" .. side) .. " m") .. letter, "auto"}
        rows[#rows + 1] = {(("padding-" .. side) .. " p") .. letter, ""}
        rows[#rows + 1] = {(("border-" .. side) .. " bd") .. letter, BORDER}
        rows[#rows + 1] = {((("border-" .. side) .. "-color bd") .. letter) .. "c", COLORS}
        rows[#rows + 1] = {((("border-" .. side) .. "-width bd") .. letter) .. "w", "thin medium thick"}
        rows[#rows + 1] = {((("border-" .. side) .. "-style bd") .. letter) .. (letter == "r" and "st" or "s"), LINES}
    end
    for ____, box in ipairs(wordsOf("margin padding border scroll-padding")) do
        local keywords = box == "border" and BORDER or "auto"
        for ____, axis in ipairs(wordsOf("block inline")) do
            local short = (box == "scroll-padding" and "sp" or string.sub(box, 1, 1)) .. string.sub(axis, 1, 1)
            rows[#rows + 1] = {(box .. "-") .. axis, keywords}
            rows[#rows + 1] = {((((box .. "-") .. axis) .. "-start ") .. short) .. "s", keywords}
            rows[#rows + 1] = {((((box .. "-") .. axis) .. "-end ") .. short) .. "e", keywords}
        end
    end
    for ____, name in ipairs(wordsOf(OTHERS)) do
        rows[#rows + 1] = {name, ""}
    end
    return rows
end
local properties = {}
--- Made on first use, since markup has no need of it.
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
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local replaceAll = ____text.replaceAll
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
--- By its name or a short name, as a list of one or none.
function ____exports.propertyNamed(name)
    for ____, property in ipairs(allProperties()) do
        if property.name == name or __TS__ArrayIncludes(property.shortNames, name) then
            return {property}
        end
    end
    return {}
end
--- Whether a property's name starts with these letters, apart from its hyphens.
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
--- -1 unless the letters come in the name in order, from its first. Fewer jumps cost less.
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
--- As a list of one or none.
function ____exports.nearestProperty(letters)
    local nearest = {}
    local least = -1
    for ____, property in ipairs(allProperties()) do
        do
            local cost = matchCost(letters, property.name)
            if cost < 0 or least >= 0 and cost >= least then
                goto __continue20
            end
            nearest = {property}
            least = cost
        end
        ::__continue20::
    end
    return nearest
end
function ____exports.keywordsOf(property)
    return wordsOf((property.keywords .. " ") .. COMMON_KEYWORDS)
end
local function initials(keyword)
    local letters = ""
    for ____, word in ipairs(wordsOf(keyword, "-")) do
        letters = letters .. string.sub(word, 1, 1)
    end
    return letters
end
--- 0 for the keyword itself, then its initials, its start, and some of its letters; else -1.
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
    local clipped = #letters <= 2 or not fits(
        string.sub(letters, 2),
        "[aeiou]"
    )
    return clipped and matchCost(letters, name) >= 0 and 3 or -1
end
--- The keyword that the letters stand for, or nothing.
function ____exports.nearestKeyword(letters, keywords)
    local nearest = ""
    local least = -1
    for ____, keyword in ipairs(keywords) do
        do
            local rank = string.sub(keyword, 1, 1) == string.sub(letters, 1, 1) and keywordRank(letters, keyword) or -1
            if rank < 0 or least >= 0 and rank >= least then
                goto __continue32
            end
            nearest = keyword
            least = rank
        end
        ::__continue32::
    end
    return nearest
end
return ____exports
 end,
["emmet.engine.css.snippets"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet.engine.text")
local replaceAll = ____text.replaceAll
--- In these tables a `|` is where the cursor goes.
local SNIPPETS = __TS__New(Map, {
    {"@i", "@import url(|);"},
    {"@import", "@import url(|);"},
    {"@m", "@media screen {\n\t|\n}"},
    {"@media", "@media screen {\n\t|\n}"},
    {"@kf", "@keyframes | {\n\t\n}"},
    {"@s", "@supports (|) {\n\t\n}"},
    {"@f", "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}"},
    {"cm", "/* | */"},
    {"!", "!important"}
})
local USUAL_VALUES = __TS__New(Map, {
    {"background-color", "|#fff"},
    {"background-image", "url(|)"},
    {"box-sizing", "border-box"},
    {"clear", "both"},
    {"color", "|#000"},
    {"content", "'|'"},
    {"cursor", "pointer"},
    {"display", "block"},
    {"float", "left"},
    {"font-style", "italic"},
    {"overflow", "hidden"},
    {"position", "relative"},
    {"user-select", "none"}
})
--- What a `+` after a shorthand property gives.
local FULL_VALUES = __TS__New(Map, {
    {"background", "|#fff url() 0 0 no-repeat"},
    {"border", "|1px solid #000"},
    {"border-top", "|1px solid #000"},
    {"border-right", "|1px solid #000"},
    {"border-bottom", "|1px solid #000"},
    {"border-left", "|1px solid #000"},
    {"outline", "|1px solid #000"},
    {"font", "|1em Arial, sans-serif"}
})
function ____exports.cssSnippet(name)
    return replaceAll(
        SNIPPETS:get(name) or "",
        "|",
        CURSOR
    )
end
function ____exports.usualValue(property)
    return replaceAll(
        USUAL_VALUES:get(property) or "|",
        "|",
        CURSOR
    )
end
function ____exports.fullValue(property)
    if not FULL_VALUES:has(property) then
        error(property .. " has no full form, and nothing follows the \"+\"", 0)
    end
    return replaceAll(
        FULL_VALUES:get(property) or "",
        "|",
        CURSOR
    )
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
        error(("\"" .. color) .. "\" is not a colour", 0)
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
            channels[#channels + 1] = tostring(high * 16 + ((string.find(
                DIGITS,
                __TS__StringCharAt(digits, index + 1),
                nil,
                true
            ) or 0) - 1))
            index = index + 2
        end
    end
    return ((("rgba(" .. table.concat(channels, ", ")) .. ", 0") .. alpha) .. ")"
end
return ____exports
 end,
["emmet.engine.css.values"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____layout = require("elements.engine.layout")
local trim = ____layout.trim
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local ____colors = require("emmet.engine.css.colors")
local colorText = ____colors.colorText
local leadingColor = ____colors.leadingColor
local ____match = require("emmet.engine.css.match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local NUMBER = "^-?%(\\d+%(\\.\\d*)?|\\.\\d+)"
local SHORT_UNITS = __TS__New(Map, {
    {"p", "%"},
    {"e", "em"},
    {"x", "ex"},
    {"r", "rem"},
    {"re", "rem"}
})
local UNITS = "^%(\\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([sld]?v|cq)%([whib]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$"
local UNITLESS = "^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-.*|.*-count)$"
local function usualUnit(number, property)
    local whole = not __TS__StringIncludes(number, ".")
    if fits(property, UNITLESS) then
        return ""
    end
    if fits(property, "^%(transition|animation)") then
        return whole and "ms" or "s"
    end
    if not fits(number, "[1-9]") then
        return ""
    end
    if property == "rotate" then
        return "deg"
    end
    return whole and "px" or "em"
end
--- `.50` is `0.5`, and `1.` is `1`.
local function plainNumber(number)
    local sign = leading(number, "^-?")
    local digits = __TS__StringSlice(number, #sign)
    if __TS__StringStartsWith(digits, ".") then
        digits = "0" .. digits
    end
    while fits(digits, "\\.%(\\d*0)?$") do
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
    local unit = SHORT_UNITS:get(letters) or letters
    if fits(unit, UNITS) then
        return {
            text = plainNumber(number) .. unit,
            length = #number + #letters
        }
    end
    if letters ~= "" and nearestKeyword(
        letters,
        keywordsOf(property)
    ) == "" then
        error(("\"" .. letters) .. "\" is no unit", 0)
    end
    return {
        text = plainNumber(number) .. usualUnit(number, property.name),
        length = #number
    }
end
--- The length of the string or the parentheses that a text starts with.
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
    error(("unclosed " .. (quote == "" and "(" or quote)) .. " in the abbreviation", 0)
end
--- Colours are written out, and commas get a space. An address or a string stays as it is.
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
    return {text = (opener .. written) .. ")", length = length}
end
--- A hyphen parts two keywords, but belongs to a keyword that has it and to an unknown name.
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
            text = __TS__StringEndsWith(keyword, "(") and (keyword .. CURSOR) .. ")" or keyword,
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
    if fits(text, NUMBER) then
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
            text = __TS__StringStartsWith(variable, "-") and ("var(" .. variable) .. ")" or variable,
            length = #variable
        }
    end
    if fits(text, "^[\"']") then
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
    if fits(text, "^\\a") then
        return readWord(
            text,
            keywordsOf(property)
        )
    end
    error(
        ("unexpected \"" .. leading(text, "^%([ -~]|[^ -~]+)")) .. "\" in the abbreviation",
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
        local minus = fits(rest, "^--\\a") or signed and fits(rest, NUMBER)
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
            signed = fits(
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
local __TS__New = ____lualib.__TS__New
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local withoutPunctuation
local ____dialect = require("emmet.engine.dialect")
local withFilters = ____dialect.withFilters
local ____snippets = require("emmet.engine.snippets")
local CHILD = ____snippets.CHILD
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local replaceAll = ____text.replaceAll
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
local VENDORS = __TS__New(Map, {{"w", "-webkit-"}, {"m", "-moz-"}, {"o", "-o-"}, {"s", "-ms-"}})
--- Splits at each `+` between two abbreviations. Parentheses around some only group them.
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
        elseif character == "+" and not fits(rest, "^\\+%([+!)|]|$)") then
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
--- Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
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
    error(("\"" .. (name == "" and item or name)) .. "\" stands for no CSS property", 0)
end
--- The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
local function prefixesFor(mark)
    if mark == "" or fits(mark, "^-%(webkit|moz|ms)-$") then
        return {mark}
    end
    local letters = mark == "-" and "wmos" or __TS__StringSlice(mark, 1, #mark - 1)
    local prefixes = {}
    do
        local index = 0
        while index < #letters do
            prefixes[#prefixes + 1] = VENDORS:get(__TS__StringCharAt(letters, index)) or ""
            index = index + 1
        end
    end
    return __TS__ArrayConcat(prefixes, {""})
end
local function snippetText(item, dialect)
    local own = dialect.snippets:get(item) or ""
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
--- Lets values follow the name of the user's snippet for a property, as in `name10`.
local function withOwnProperty(item, dialect)
    local name = leading(item, "^\\l+")
    local property = leading(
        dialect.snippets:get(name) or "",
        "^\\l[-a-z]*:"
    )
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
        declarations[#declarations + 1] = (((prefix .. name) .. ": ") .. value) .. ____end
    end
    return declarations
end
--- Returns a text in the form of a snippet.
function ____exports.declarationsText(abbreviation, dialect, oneLine)
    local parts = partsOf(abbreviation)
    local filters = withFilters(dialect, parts.filters).filters
    local declarations = {}
    for ____, item in ipairs(parts.items) do
        local meant = partsOf(dialect.aliases:get(item) or item).items
        for ____, each in ipairs(meant) do
            declarations = __TS__ArrayConcat(
                declarations,
                declarationsFor(each, dialect)
            )
        end
    end
    return table.concat(
        declarations,
        (oneLine or __TS__ArrayIncludes(filters, "s")) and " " or "\n" or ","
    )
end
--- For an abbreviation that is typed after a property's name and colon.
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
["emmet.engine.markup.tree"] = function(...) 
local ____exports = {}
--- The `repeat` of a `*` with no number.
____exports.EACH_LINE = -1
--- Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'.
____exports.DEEPEST = 30
____exports.TOO_DEEP = "the abbreviation is nested deeper than " .. tostring(____exports.DEEPEST)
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
--- The last node, its last child, and so on.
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
                        goto __continue11
                    end
                    local names = fullNames(attribute.value, block)
                    node.attributes[index + 1] = __TS__ObjectAssign(
                        {},
                        attribute,
                        {value = table.concat(names, " ")}
                    )
                    inner = leading(names[1] or block, "^[^_]+")
                end
                ::__continue11::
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
--- Recognises template code inside an abbreviation, where Emmet's operators mean nothing.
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
--- The piece of code that a text starts with, or nothing.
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
--- The length of the piece of code that a text ends with, or 0.
function ____exports.trailingCodeLength(text)
    do
        local index = 0
        while index < #OPENERS do
            do
                if not __TS__StringEndsWith(text, CLOSERS[index + 1]) then
                    goto __continue9
                end
                local start = -1
                local opener = OPENERS[index + 1]
                do
                    local hit = (string.find(text, opener, nil, true) or 0) - 1
                    while hit >= 0 do
                        start = hit
                        hit = (string.find(
                            text,
                            opener,
                            math.max(hit + 1 + 1, 1),
                            true
                        ) or 0) - 1
                    end
                end
                if start >= 0 then
                    return #text - start
                end
            end
            ::__continue9::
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
local toNumber = ____text.toNumber
local ____text = require("emmet.engine.text")
local fits = ____text.fits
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
        ((problem .. " at character ") .. tostring(position + 1)) .. " of the abbreviation",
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
    fail(("unexpected \"" .. character) .. "\"")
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
--- The `#` of `$#` starts no id, and the `/` of `w-1/2` closes nothing.
local function readWord()
    local word = readUntil(WORD_END)
    while true do
        local ____word_endsWith_result_0
        if __TS__StringEndsWith(word, "$") then
            ____word_endsWith_result_0 = take("#")
        else
            ____word_endsWith_result_0 = word ~= "" and fits(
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
--- A class or an id. Braces after a whole word are the element's text, as in `.a{{{b}}}`.
local function readSelector()
    local word = readWord()
    while __TS__StringCharAt(source, position) == "<" or fits(word, "^$|[-_:}>]$") do
        local code = readCode()
        if code == "" then
            break
        end
        word = word .. code .. readWord()
    end
    return word
end
--- Reads up to the `close` that matches an `open` just taken.
local function readEnclosed(open, close)
    local start = position
    local depth = 1
    while position < #source do
        do
            local character = __TS__StringCharAt(source, position)
            if open == close and __TS__StringIncludes("{<", character) and readCode() ~= "" then
                goto __continue15
            end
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
        ::__continue15::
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
    while fits(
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
    if fits(rest, "^%([\"']|[^\\] ={<]*[/?])") then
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
            name = ("{" .. readEnclosed("{", "}")) .. "}",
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
            ____node_attributes_1[#____node_attributes_1 + 1] = readAttribute()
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
    local value = readSelector()
    if value == "" then
        fail(("a name is missing after \"" .. sign) .. "\"")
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
    while dottedNames and fits(name, "^\\u") and fits(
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
            local ____node_attributes_2 = node.attributes
            ____node_attributes_2[#____node_attributes_2 + 1] = readShorthand(character)
        elseif take("[") then
            readAttributes(node)
        elseif take("{") then
            node.text = node.text .. readEnclosed("{", "}")
        elseif position > start and node["repeat"] == 0 and take("*") then
            node["repeat"] = readRepeat()
        elseif position > start and take("/") then
            node.selfClosing = true
        elseif node.name ~= "" and fits(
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
--- Takes the `)` of each group that ends here off `parents`. Returns the node that ends last.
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
            local ____parents_index_children_3 = parents[#parents].children
            ____parents_index_children_3[#____parents_index_children_3 + 1] = node
            if node.group then
                parents[#parents + 1] = node
                goto __continue59
            end
            local last = closeGroups(parents, node)
            if take(">") then
                parents[#parents + 1] = __TS__ObjectAssign({}, last, {group = false})
            elseif not take("+") then
                more = fits(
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
        ::__continue59::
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
        filters[#filters + 1] = readWord()
    end
    if position < #source then
        unexpected()
    end
    return {nodes = nodes, filters = filters}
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
local linesOf = ____layout.linesOf
local ____snippets = require("emmet.engine.snippets")
local CURSOR = ____snippets.CURSOR
local withoutCursor = ____snippets.withoutCursor
local ____text = require("emmet.engine.text")
local escapeMarkup = ____text.escapeMarkup
local leading = ____text.leading
local escapes = false
local oneLine = false
local baseWidth = 0
local pieces = {}
local length = 0
local firstMark = -1
local firstPoint = -1
--- `width` is the indent of the line that the text starts in.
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
--- Notes an edit point so many bytes before the end.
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
--- Each tab that starts a line of a snippet is a level. Returns the level of the last line.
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
["emmet.engine.markup.html-names"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
local function doctype(root, kind, address)
    return ((((("{<!DOCTYPE " .. root) .. " PUBLIC \"-//W3C//DTD ") .. kind) .. "//EN\" \"http://www.w3.org/TR/") .. address) .. ".dtd\">}"
end
local OLD_BODY = "(head>meta:utf+title)+body"
local HTML4 = "html[lang=${lang}]>" .. OLD_BODY
local XHTML = ("html:xml[xml:lang=${lang}]>" .. OLD_BODY) .. "|xhtml"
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
--- Each name with the attributes that it gets.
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
--- `short=long`.
local SHORT_NAMES = "acr=acronym adr=address art=article bq=blockquote btn=button cap=caption colg=colgroup datal=datalist det=details dlg=dialog emb=embed fig=figure figc=figcaption fset=fieldset fst=fieldset ftr=footer hdr=header ifr=iframe leg=legend mn=main obj=object opt=option optg=optgroup out=output pic=picture prog=progress sect=section src=source str=strong sum=summary tarea=textarea tem=template"
local INPUT_TYPES = "checkbox color date datetime datetime-local email file month number password radio range search tel text time url week"
local SNIPPETS = __TS__New(Map, {{"c", "<!-- ${child} -->"}, {"cc:ie", "<!--[if IE]>\n\t${child}\n<![endif]-->"}, {"cc:ie6", "<!--[if lte IE 6]>\n\t${child}\n<![endif]-->"}, {"cc:noie", "<!--[if !IE]><!-->\n\t${child}\n<!--<![endif]-->"}})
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
            ____pairs[#____pairs + 1] = {name, ((name .. "[") .. row[2]) .. "]"}
        end
    end
    for ____, pair in ipairs(wordsOf(SHORT_NAMES)) do
        ____pairs[#____pairs + 1] = wordsOf(pair, "=")
    end
    for ____, kind in ipairs(wordsOf(INPUT_TYPES)) do
        ____pairs[#____pairs + 1] = {"input:" .. kind, ("inp[type=" .. kind) .. "]"}
    end
    return ____pairs
end
local ALIASES = mapOf(allAliases())
function ____exports.htmlAlias(name)
    return ALIASES:get(name) or ""
end
function ____exports.htmlSnippet(name)
    return SNIPPETS:get(name) or ""
end
--- Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace.
function ____exports.takesVariants(prefix)
    return ALIASES:has(prefix) or fits(prefix, "^%(button|cc|fieldset|html|meta|ri|script|source)$")
end
return ____exports
 end,
["emmet.engine.markup.names"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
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
local ____html_2Dnames = require("emmet.engine.markup.html-names")
local takesVariants = ____html_2Dnames.takesVariants
local INLINE_NAMES = splitAt("a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var", " ")
____exports.BOOLEAN_ATTRIBUTES = splitAt("async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected", " ")
local CHILD_NAMES = __TS__New(Map, {
    {"p", "span"},
    {"ul", "li"},
    {"ol", "li"},
    {"table", "tr"},
    {"thead", "tr"},
    {"tbody", "tr"},
    {"tfoot", "tr"},
    {"tr", "td"},
    {"colgroup", "col"},
    {"select", "option"},
    {"optgroup", "option"},
    {"audio", "source"},
    {"video", "source"},
    {"object", "param"},
    {"map", "area"}
})
function ____exports.implicitName(parent)
    return CHILD_NAMES:get(parent) or (__TS__ArrayIncludes(INLINE_NAMES, parent) and "span" or "div")
end
--- Void in HTML, but common XML formats give them content.
local FILLED_IN_XML = {"link", "param", "source"}
function ____exports.isInlineName(name, dialect)
    local key = lowerAscii(name)
    if dialect.options:has("inline_elements") then
        return __TS__ArrayIncludes(
            listed(dialect, "inline_elements"),
            key
        )
    end
    local block = dialect.options:has("block_elements") and __TS__ArrayIncludes(
        listed(dialect, "block_elements"),
        key
    )
    return not block and __TS__ArrayIncludes(INLINE_NAMES, key)
end
function ____exports.isVoid(name, dialect)
    if dialect.options:has("empty_elements") then
        return __TS__ArrayIncludes(
            listed(dialect, "empty_elements"),
            name
        )
    end
    return isHtmlVoid(name) and (dialect.vocabulary ~= "xml" or not __TS__ArrayIncludes(FILLED_IN_XML, name))
end
--- Templates have namespaces of their own. Plain HTML has only those that the file already uses.
function ____exports.checkVariant(name, dialect)
    local colon = (string.find(name, ":", nil, true) or 0) - 1
    if colon <= 0 or dialect.vocabulary ~= "html" then
        return
    end
    local prefix = __TS__StringSlice(name, 0, colon)
    if dialect.traits.name ~= "html" and not takesVariants(prefix) then
        return
    end
    if not documentHolds(("xmlns:" .. prefix) .. "=") and not documentHolds(("<" .. prefix) .. ":") then
        error(("\"" .. name) .. "\" is no known abbreviation or namespace", 0)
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
local toNumber = ____text.toNumber
local ____snippets = require("emmet.engine.snippets")
local leadingVariable = ____snippets.leadingVariable
local variableText = ____snippets.variableText
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local leadingCode = ____template_2Dcode.leadingCode
local SPECIAL = anyOf("$\\{<")
--- `mark` is `$$`, `$@-`, `$@3` or the like.
local function numberFor(mark, counter)
    local width = matchEnd(mark, "^\\$+")
    local digits = __TS__StringSlice(
        mark,
        matchEnd(mark, "^\\$+\\@?-?")
    )
    local base = digits == "" and 1 or toNumber(string.sub(digits, 1, 8))
    local steps = __TS__StringIncludes(mark, "-") and counter.count - counter.index - 1 or counter.index
    local number = tostring(counter.count == 0 and 1 or base + steps)
    return string.rep(
        "0",
        math.floor(math.max(0, width - #number))
    ) .. number
end
--- The mark that a text starts with. The last `$` before a known variable belongs to that.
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
    return fits(mark, "[{<]") and mark or numberFor(mark, counter)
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
            local kept = hit < codeEnd and fits(rest, "^[$\\\\][A-Za-z_]")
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
local ____layout = require("elements.engine.layout")
local trim = ____layout.trim
local ____snippets = require("emmet.engine.snippets")
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local replaceAll = ____text.replaceAll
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
--- A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
local ADDRESS = "^%(#|mailto:|tel:|[^:@]*\\.\\w+$)"
local DIRECTIVE = "^[vx]-"
--- Classes add up. Of other attributes, the last value wins at the first one's place.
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
            local value = trim((merged[index + 1].value .. " ") .. attribute.value)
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
        filled[#filled + 1] = {
            name = name,
            value = fill(each.value, counter, dialect),
            form = each.form
        }
    end
    return ____exports.mergeAttributes(filled)
end
function ____exports.defaultAttributes(name, dialect)
    local row = dialect.defaultAttributes:get(name) or ({})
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
    return fits(attribute.name, ADDRESS) and not fits(attribute.name, DIRECTIVE)
end
--- Gives each value that names no attribute to the first attribute that waits for one.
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
            local ____node_attributes_0 = node.attributes
            ____node_attributes_0[#____node_attributes_0 + 1] = each
        else
            error(((("<" .. node.name) .. "> has no default attribute for \"") .. value) .. "\"", 0)
        end
    end
end
function ____exports.attributeName(attribute, dialect)
    local name = attribute.name
    local react = dialect.traits.react and dialect.output == "tags"
    local usual = react and name == "class" and "className" or (react and name == "for" and "htmlFor" or name)
    return dialect.attributeNames:get(name) or usual
end
function ____exports.quoted(value, dialect)
    local quote = (dialect.options:get("quote_char") or "\"") == "'" and "'" or "\""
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
        return ((name .. "={") .. attribute.value) .. "}"
    end
    if not ____exports.isFlag(attribute) then
        return (name .. "=") .. ____exports.quoted(attribute.value, dialect)
    end
    local ____temp_1
    if attribute.form == "flag" then
        ____temp_1 = not dialect.wellFormed
    else
        ____temp_1 = dialect.traits.jsx
    end
    local alone = ____temp_1
    return (alone or fits(name, "^[{<]")) and name or (name .. "=") .. ____exports.quoted(name, dialect)
end
return ____exports
 end,
["emmet.engine.markup.print-indented"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____layout = require("elements.engine.layout")
local linesOf = ____layout.linesOf
local trim = ____layout.trim
local ____output = require("emmet.engine.output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local wordsOf = ____text.wordsOf
local ____attributes = require("emmet.engine.markup.attributes")
local attributeName = ____attributes.attributeName
local isFlag = ____attributes.isFlag
local quoted = ____attributes.quoted
local ____tree = require("emmet.engine.markup.tree")
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
--- Other classes, such as `w-1/2`, cannot follow a dot.
local PLAIN_NAMES = "^[A-Za-z_][-A-Za-z0-9_ ]*$"
local function attributeText(attribute, dialect)
    local name = attributeName(attribute, dialect)
    local output = dialect.output
    if isFlag(attribute) then
        return output == "pug" and name or name .. "=true"
    end
    if attribute.form ~= "code" then
        return (name .. "=") .. quoted(attribute.value, dialect)
    end
    if output == "pug" or fits(attribute.value, "^\\@?\\w+$") then
        return (name .. "=") .. attribute.value
    end
    return output == "haml" and ((name .. "=\"#{") .. attribute.value) .. "}\"" or ((name .. "=(") .. attribute.value) .. ")"
end
local function writeHead(node, dialect)
    local output = dialect.output
    local selector = ""
    local texts = {}
    for ____, each in ipairs(node.attributes) do
        local plain = each.form == "text" and fits(each.value, PLAIN_NAMES)
        if plain and each.name == "class" then
            selector = selector .. "." .. table.concat(
                wordsOf(each.value),
                "."
            )
        elseif plain and each.name == "id" and not __TS__StringIncludes(each.value, " ") then
            selector = selector .. "#" .. each.value
        else
            texts[#texts + 1] = attributeText(each, dialect)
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
            if fits(texts[index + 1], "\\=%(\"\"|'')$") then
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
    return fits(text, "^[-%.#=~/!&:\\\\]") and "\\" .. text or text
end
local function writeLines(text, level, dialect)
    local first = true
    for ____, line in ipairs(linesOf(text)) do
        do
            if trim(line) == "" then
                goto __continue25
            end
            if not first then
                breakLine(level)
            end
            write(textLine(
                trim(line),
                dialect
            ))
            first = false
        end
        ::__continue25::
    end
end
--- Writes an element's own line and text. Returns the children that are left to write.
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
--- A first node continues the line unless it is `nested`.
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
local ____output = require("emmet.engine.output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet.engine.text")
local fits = ____text.fits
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
--- So many inline elements in a row go on lines of their own.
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
--- JSX drops the spaces beside a line break, so none may come among these siblings.
local function mustTouch(before, nodes, dialect)
    if not dialect.traits.react then
        return false
    end
    for ____, node in ipairs(nodes) do
        if isText(node) and fits(node.text, "^ | $") then
            return true
        end
    end
    return __TS__StringEndsWith(before, " ")
end
--- For each of some siblings, whether it starts a line. At the `top`, a first one never does.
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
--- Wrapped text keeps the indent that it had, which is relative to the base.
local function writeText(text, level, dialect)
    write(__TS__ArrayIncludes(dialect.filters, "s") and text or shiftText(
        text,
        levels(level)
    ))
end
--- What the `c` filter calls an element, or nothing if it gets no comment.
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
    write((((dialect.traits.comment[1] .. " ") .. text) .. " ") .. dialect.traits.comment[2])
end
local function emptyEnd(name, dialect)
    local needsSlash = dialect.wellFormed or not __TS__ArrayIncludes(dialect.traits.voidNames, name)
    local usual = dialect.traits.name == "xml" and "/>" or (needsSlash and " />" or ">")
    local chosen = dialect.options:get("empty_element_suffix") or usual
    return needsSlash and not __TS__StringIncludes(chosen, "/") and usual or chosen
end
--- Writes all that comes before an element's children.
local function openElement(node, level, dialect)
    local label = commentLabel(node, dialect)
    if label ~= "" and (dialect.options:get("comment_type") or "") == "both" then
        writeComment(label, dialect)
        breakLine(level)
    end
    write("<" .. node.name)
    for ____, attribute in ipairs(node.attributes) do
        local text = printAttribute(attribute, dialect)
        write(" " .. text)
        if fits(text, "\\=%(\"\"|''|\\{\\})$") then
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
        write(("</" .. node.name) .. ">")
    end
    local label = commentLabel(node, dialect)
    if label == "" then
        return
    end
    breakLine(level)
    writeComment("/" .. label, dialect)
end
--- `outer` is the level of the parent's closing tag, or -1 if none follows.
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
["emmet.engine.markup.xml-names"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____text = require("emmet.engine.text")
local mapOf = ____text.mapOf
local wordsOf = ____text.wordsOf
local XML_ALIASES = __TS__New(Map, {{"!!!", "{<?xml version=\"1.0\" encoding=\"${charset}\"?>}"}, {"xsd:w3c", "{<?xml version=\"1.0\"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/"}})
--- The short names, and the instruction that they stand for, without its `xsl:`.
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
    return XML_ALIASES:get(name) or ""
end
function ____exports.xslAlias(name)
    return XSL_ALIASES:get(name) or ""
end
return ____exports
 end,
["emmet.engine.markup.aliases"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____html_2Dnames = require("emmet.engine.markup.html-names")
local htmlAlias = ____html_2Dnames.htmlAlias
local htmlSnippet = ____html_2Dnames.htmlSnippet
local ____xml_2Dnames = require("emmet.engine.markup.xml-names")
local xmlAlias = ____xml_2Dnames.xmlAlias
local xslAlias = ____xml_2Dnames.xslAlias
--- The abbreviation that a name stands for, or nothing.
function ____exports.aliasFor(name, dialect)
    if dialect.aliases:has(name) then
        return dialect.aliases:get(name) or ""
    end
    if dialect.defaultAttributes:has(name) and not __TS__StringIncludes(name, ":") then
        return ""
    end
    local vocabulary = dialect.vocabulary
    local alias = vocabulary == "xsl" and xslAlias(name) or ""
    if alias == "" and vocabulary ~= "html" then
        alias = xmlAlias(name)
    end
    return alias == "" and vocabulary ~= "xml" and htmlAlias(name) or alias
end
--- The text that a name stands for, or nothing.
function ____exports.snippetFor(name, dialect)
    if dialect.snippets:has(name) then
        return dialect.snippets:get(name) or ""
    end
    local ours = dialect.vocabulary == "html" and dialect.output == "tags" and not dialect.traits.react
    return ours and not dialect.aliases:has(name) and htmlSnippet(name) or ""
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
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
local toNumber = ____text.toNumber
local WORDS = splitAt("Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.", " ")
local USUAL_LENGTH = 30
--- How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name.
function ____exports.loremLength(name)
    if matchEnd(name, "^%([Ll]orem|lipsum)\\d*$") < 0 then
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
            ("the abbreviation makes more than " .. tostring(MOST_BYTES)) .. " bytes",
            0
        )
    end
end
--- The nodes are made so many `times`, at this `depth` from 0.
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
                ("the abbreviation makes more than " .. tostring(MOST_ELEMENTS)) .. " elements",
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
local placesText, appendText, dropIfEmpty, firstField, adopt, parseAlias, unrollAlias, snippetNode, unrollHead, unrollAll, MOST_ALIASES
local ____layout = require("elements.engine.layout")
local linesOf = ____layout.linesOf
local trim = ____layout.trim
local ____structure = require("elements.engine.structure")
local checkName = ____structure.checkName
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local ____snippets = require("emmet.engine.snippets")
local CHILD = ____snippets.CHILD
local CURSOR = ____snippets.CURSOR
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local replaceAll = ____text.replaceAll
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
function placesText(nodes, byLine)
    for ____, node in ipairs(nodes) do
        local marks = node.name .. node.text
        for ____, attribute in ipairs(node.attributes) do
            marks = marks .. " " .. attribute.value
        end
        if fits(marks, "%(^|[^\\\\])\\$#") or byLine and node["repeat"] == EACH_LINE then
            return true
        end
        if placesText(node.children, byLine) then
            return true
        end
    end
    return false
end
function appendText(nodes, text)
    local branch = lastBranch(nodes)
    local node = branch[#branch]
    if node.selfClosing and text ~= "" then
        error(("<" .. node.name) .. "> cannot hold the text to wrap", 0)
    end
    node.text = node.text .. text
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
    if #children > 0 and fits(parent.name, "^xsl:%(variable|%(with-)?param)$") then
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
                (("in the alias \"" .. name) .. "\", ") .. tostring(____error),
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
            ((("the alias \"" .. scope.aliases[1]) .. "\" leads through more than ") .. tostring(MOST_ALIASES)) .. " others",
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
                goto __continue31
            end
            node.attributes = mergeAttributes(__TS__ArrayConcat(node.attributes, element.attributes))
            placeLoneValues(node)
            node.selfClosing = node.selfClosing or element.selfClosing
            if element.text ~= "" then
                node.text = element.text
            end
        end
        ::__continue31::
    end
    return nodes
end
function snippetNode(job, element, snippet)
    if #element.attributes > 0 then
        error(("the snippet \"" .. element.name) .. "\" takes no attributes", 0)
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
        error(("\"" .. element.name) .. "\" is no expando, and no sibling follows it", 0)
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
                if byLine and not placesText({node}, false) then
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
local LIST_MARKER = "^%(\\d+[.)]|[*#+-]+) +"
--- `parent` names the element that the markup goes into. `wrapped` is one text or none.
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
    if not placesText(nodes, true) then
        appendText(unrolled, whole)
    end
    return {nodes = unrolled, filters = job.filters}
end
return ____exports
 end,
["emmet.engine.indented"] = function(...) 
local ____lualib = require("lualib_bundle")
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local lineStart = ____layout.lineStart
local ____document = require("emmet.engine.document")
local characterAt = ____document.characterAt
local lineEnd = ____document.lineEnd
local textAt = ____document.textAt
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local VALUE = "%(\"[^\"]*\"|'[^']*'|[^ ]+)"
local SELECTOR = "[-A-Za-z0-9_:.#]+"
local BRACKETS = "%(\\(%(\"[^\"]*\"|[^)\"])*\\)|\\{%(\"[^\"]*\"|[^}\"])*\\})*"
--- An element's line as far as its attributes go.
local HEADS = __TS__New(Map, {{"haml", ("^[%.#]" .. SELECTOR) .. BRACKETS}, {"pug", (("^[A-Za-z.#]%(" .. SELECTOR) .. ")?") .. BRACKETS}, {"slim", ((((("^[A-Za-z.#]%(" .. SELECTOR) .. ")?") .. BRACKETS) .. "%( +[-A-Za-z0-9_:@]+\\=") .. VALUE) .. ")*"}})
local COMMENTS = __TS__New(Map, {{"haml", "-# "}, {"pug", "//- "}, {"slim", "/"}})
--- From the first character that is not blank.
local function lineText(offset)
    local start = blanksEnd(lineStart(offset))
    return textAt(
        start,
        lineEnd(start)
    )
end
--- The start of the nearest line above with less indent, or -1.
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
--- The end of the last line that is nested in the line at an offset.
local function blockEnd(offset)
    local width = indentAt(offset)
    local ____end = lineEnd(offset)
    do
        local start = ____end + 1
        while characterAt(start) ~= "" do
            do
                if lineText(start) == "" then
                    goto __continue9
                end
                if indentAt(start) <= width then
                    break
                end
                ____end = lineEnd(start)
            end
            ::__continue9::
            start = lineEnd(start) + 1
        end
    end
    return ____end
end
local function headOf(offset, output)
    return leading(
        lineText(offset),
        HEADS:get(output) or ""
    )
end
--- Where the element on the cursor's line starts, or the one that holds that line.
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
--- A comment takes in the lines that are nested in it.
function ____exports.toggleIndentedComment(cursor, output)
    local mark = COMMENTS:get(output) or ""
    local sign = output == "haml" and "^-# ?" or (output == "pug" and "^//-? ?" or "^/!? ?")
    do
        local line = lineStart(cursor)
        while line >= 0 do
            local from = blanksEnd(line)
            local present = leading(
                lineText(line),
                sign
            )
            if present ~= "" then
                return {splices = {{from = from, to = from + #present, text = ""}}, cursor = 0}
            end
            line = parentLine(line)
        end
    end
    local start = elementStart(cursor, output)
    return {splices = {{from = start, to = start, text = mark}}, cursor = #mark}
end
--- Drops what an element holds, or makes room for text in one that holds nothing.
function ____exports.toggleIndentedContent(cursor, output)
    local start = elementStart(cursor, output)
    local from = start + #headOf(start, output)
    local to = blockEnd(start)
    if fits(
        textAt(from, to),
        "[^ \t]"
    ) then
        return {splices = {{from = from, to = to, text = ""}}, cursor = 0}
    end
    local text = output == "haml" and " " or ("\n" .. indentation(indentAt(start) + levels(1))) .. "| "
    return {splices = {{from = from, to = to, text = text}}, cursor = #text}
end
function ____exports.removeIndented(cursor, output)
    local start = lineStart(elementStart(cursor, output))
    local ____end = blockEnd(start)
    local last = characterAt(____end + 1) == ""
    local from = last and math.max(0, start - 1) or start
    return {splices = {{from = from, to = last and ____end or ____end + 1, text = ""}}, cursor = 0}
end
return ____exports
 end,
["emmet.engine.site"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local lineStart = ____layout.lineStart
local setIndenting = ____layout.setIndenting
local ____dialect = require("emmet.engine.dialect")
local dialectFor = ____dialect.dialectFor
local isStylesheet = ____dialect.isStylesheet
local listed = ____dialect.listed
local withFilters = ____dialect.withFilters
local ____document = require("emmet.engine.document")
local bufferTraits = ____document.bufferTraits
local surroundingsOf = ____document.surroundingsOf
local textAt = ____document.textAt
local ____indented = require("emmet.engine.indented")
local parentLineName = ____indented.parentLineName
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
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
        return {dialect = dialect, parent = "", inValue = false}
    end
    if dialect.output ~= "tags" then
        return {
            dialect = dialect,
            parent = parentLineName(from),
            inValue = false
        }
    end
    local around = surroundingsOf(from, to)
    local parent = around.parentNames[1] or ""
    local inValue = fits(around.inTag, "^%(style|STYLE) *\\= *[\"']")
    if not inValue and parent ~= "style" then
        return {dialect = dialect, parent = parent, inValue = inValue}
    end
    local style = useSettings(request.styleSettings)
    if not inValue and fits(around.parentText, "lang\\=[\"']?%(sass|styl)") then
        style.output = "sass"
    end
    return {dialect = style, parent = parent, inValue = inValue}
end
--- The property whose value is being written at an offset, or nothing.
function ____exports.propertyBefore(offset)
    local line = textAt(
        lineStart(offset),
        offset
    )
    local earlier = leading(line, "^%(.*[;{}>]|.*\\= *[\"'])?[ \t]*")
    local declaration = __TS__StringSlice(line, #earlier)
    return fits(declaration, "^[-a-z]+ *:") and leading(declaration, "^[-a-z]+") or ""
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
local ____declarations = require("emmet.engine.css.declarations")
local declarationsText = ____declarations.declarationsText
local valueText = ____declarations.valueText
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local withFilters = ____dialect.withFilters
local ____document = require("emmet.engine.document")
local characterAt = ____document.characterAt
local ____bem = require("emmet.engine.markup.bem")
local applyBem = ____bem.applyBem
local ____parse = require("emmet.engine.markup.parse")
local parse = ____parse.parse
local ____print_2Dindented = require("emmet.engine.markup.print-indented")
local writeIndented = ____print_2Dindented.writeIndented
local ____print_2Dtags = require("emmet.engine.markup.print-tags")
local writeTags = ____print_2Dtags.writeTags
local ____unroll = require("emmet.engine.markup.unroll")
local unroll = ____unroll.unroll
local ____output = require("emmet.engine.output")
local finishOutput = ____output.finishOutput
local startOutput = ____output.startOutput
local writeSnippet = ____output.writeSnippet
local ____site = require("emmet.engine.site")
local propertyBefore = ____site.propertyBefore
--- `from` is where the text will start, and so gives it its indent.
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
    return ____exports.printNodes(unrolled.nodes, filtered, from)
end
local function printCss(site, abbreviation, from, to)
    local property = propertyBefore(from)
    local text = property == "" and declarationsText(abbreviation, site.dialect, site.inValue) or valueText(abbreviation, property)
    if __TS__StringEndsWith(text, ";") and characterAt(to) == ";" then
        text = __TS__StringSlice(text, 0, #text - 1)
    end
    startOutput(
        {},
        indentAt(from)
    )
    writeSnippet(text, 0)
    return finishOutput()
end
--- Replaces the text between two offsets.
function ____exports.expand(site, abbreviation, from, to)
    if abbreviation == "" then
        error("the abbreviation is empty", 0)
    end
    local printed = isStylesheet(site.dialect) and printCss(site, abbreviation, from, to) or printMarkup(site, abbreviation, from, {})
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
    return {splices = {{from = target.from, to = target.to, text = printed.text}}, cursor = 0}
end
return ____exports
 end,
["emmet.engine.highlight"] = function(...) 
local ____exports = {}
local ____document = require("emmet.engine.document")
local textAt = ____document.textAt
local ____attributes = require("emmet.engine.markup.attributes")
local printAttribute = ____attributes.printAttribute
local ____text = require("emmet.engine.text")
local escapeCode = ____text.escapeCode
local escapeMarkup = ____text.escapeMarkup
local leading = ____text.leading
local replaceAll = ____text.replaceAll
local function opener(name, className, dialect)
    return ((("<" .. name) .. " ") .. printAttribute({name = "class", value = className, form = "text"}, dialect)) .. ">"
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
--- `runs` holds a highlight group and its text in turn. Plain text has no group.
function ____exports.writeHighlighted(from, to, filetype, runs, dialect)
    local indent = leading(
        textAt(from, to),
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
            pieces[#pieces + 1] = runs[index + 1] == "" and text or (opener("span", runs[index + 1], dialect) .. text) .. "</span>"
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
["emmet.engine.update"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local lineStart = ____layout.lineStart
local trim = ____layout.trim
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local splitAt = ____text.splitAt
local ____document = require("emmet.engine.document")
local openingTagAt = ____document.openingTagAt
local renamingAt = ____document.renamingAt
local ____attributes = require("emmet.engine.markup.attributes")
local attributeName = ____attributes.attributeName
local fillAttributes = ____attributes.fillAttributes
local mergeAttributes = ____attributes.mergeAttributes
local printAttribute = ____attributes.printAttribute
local ____parse = require("emmet.engine.markup.parse")
local parse = ____parse.parse
local ____tree = require("emmet.engine.markup.tree")
local newNode = ____tree.newNode
local ____unroll = require("emmet.engine.markup.unroll")
local unroll = ____unroll.unroll
local ____snippets = require("emmet.engine.snippets")
local withoutCursor = ____snippets.withoutCursor
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local ONE_TAG = "an update takes one name, with classes, an id and attributes"
function ____exports.nameOfAttribute(attribute)
    return trim(splitAt(attribute.text, "=")[1])
end
--- With its quotes or braces.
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
    local isQuoted = fits(value, "^[\"']")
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
    return (((name .. "=") .. quote) .. merged) .. quote
end
local function updated(present, wanted, dialect)
    local merges = wanted.name == "class" and wanted.form ~= "code"
    return withoutCursor(merges and withClasses(present, wanted.value) or printAttribute(wanted, dialect))
end
--- The first splice is empty, and only anchors the cursor to the tag.
function ____exports.attributeSplices(tag, wanted, buffer)
    local dialect = __TS__ObjectAssign({}, buffer, {traits = tag.traits})
    local splices = {{from = tag.start, to = tag.start, text = ""}}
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
                    goto __continue12
                end
                present[#present + 1] = each.name
                splices[#splices + 1] = {
                    from = attribute.start,
                    to = attribute["end"],
                    text = updated(attribute, each, dialect)
                }
            end
            ::__continue12::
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
local function onlyTag(nodes)
    local node = nodes[1]
    local holds = #node.children > 0 or node.text ~= "" or #node.snippet > 0
    if #nodes > 1 or holds or node["repeat"] ~= 0 then
        error(ONE_TAG, 0)
    end
    return node
end
--- An alias gives its element's name, and the values that set it apart from that element's own.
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
            defaults[#defaults + 1] = (each.name .. "=") .. each.value
        end
    end
    local attributes = {}
    for ____, each in ipairs(node.attributes) do
        local isDefault = __TS__ArrayIncludes(defaults, (each.name .. "=") .. each.value)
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
            error(("an update needs a name for \"" .. each.value) .. "\"", 0)
        end
    end
    if node.name == "" then
        return {
            splices = ____exports.attributeSplices(tag, own, dialect),
            cursor = 1
        }
    end
    local named = resolveAlias(node.name, dialect)
    local splices = ____exports.attributeSplices(
        tag,
        mergeAttributes(__TS__ArrayConcat(named.attributes, own)),
        dialect
    )
    local renames = renamingAt(cursor, named.name)
    return {
        splices = __TS__ArrayConcat(
            __TS__ArrayConcat(
                {splices[1], renames[1]},
                __TS__ArraySlice(splices, 1)
            ),
            __TS__ArraySlice(renames, 1)
        ),
        cursor = 1
    }
end
return ____exports
 end,
["emmet.engine.image"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local lowerAscii = ____text.lowerAscii
local ____document = require("emmet.engine.document")
local openingTagAt = ____document.openingTagAt
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local replaceAll = ____text.replaceAll
local ____update = require("emmet.engine.update")
local attributeSplices = ____update.attributeSplices
local nameOfAttribute = ____update.nameOfAttribute
local valueOfAttribute = ____update.valueOfAttribute
function ____exports.imageSource(cursor)
    local tag = openingTagAt(cursor)
    for ____, attribute in ipairs(tag.attributes) do
        do
            local name = nameOfAttribute(attribute)
            if lowerAscii(name) ~= "src" then
                goto __continue3
            end
            local value = valueOfAttribute(attribute)
            local source = fits(value, "^[\"']") and __TS__StringSlice(value, 1, #value - 1) or value
            if fits(source, "[{<]") then
                error("the src is code, so its file is not known", 0)
            end
            if source ~= "" then
                return replaceAll(source, "&amp;", "&")
            end
        end
        ::__continue3::
    end
    error(("<" .. tag.name) .. "> has no src", 0)
end
function ____exports.setImageSize(cursor, size, dialect)
    local wanted = {{name = "width", value = size[1], form = "text"}, {name = "height", value = size[2], form = "text"}}
    return {
        splices = attributeSplices(
            openingTagAt(cursor),
            wanted,
            dialect
        ),
        cursor = 1
    }
end
return ____exports
 end,
["emmet.engine.page"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____layout = require("elements.engine.layout")
local trim = ____layout.trim
local ____text = require("host.text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local lowerAscii = ____text.lowerAscii
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
local ____text = require("emmet.engine.text")
local escapeAngles = ____text.escapeAngles
local escapeCode = ____text.escapeCode
local escapeMarkup = ____text.escapeMarkup
local fits = ____text.fits
local leading = ____text.leading
local replaceAll = ____text.replaceAll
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
--- The page's own entities stay. Every other sign is escaped.
local function fromMarkup(text)
    local escaped = ""
    local rest = oneLine(text)
    do
        local hit = (string.find(rest, "&", nil, true) or 0) - 1
        while hit >= 0 do
            escaped = escaped .. __TS__StringSlice(rest, 0, hit)
            rest = __TS__StringSlice(rest, hit + 1)
            escaped = escaped .. (fits(rest, "^#?\\w+;") and "&" or "&amp;")
            hit = (string.find(rest, "&", nil, true) or 0) - 1
        end
    end
    return escapeCode(escapeAngles(escaped .. rest))
end
--- A program that prints no page is taken to print the title alone.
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
    if fits(lower, "\\<%(!doctype|html|head|body)") then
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
                if start < 0 or not fits(tag, "%(name|property) *\\= *[\"']?%(og:)?description") then
                    goto __continue16
                end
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
            ::__continue16::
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
local lineStart = ____layout.lineStart
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local splitAt = ____text.splitAt
local ____document = require("emmet.engine.document")
local lineEnd = ____document.lineEnd
local surroundingsOf = ____document.surroundingsOf
local textAt = ____document.textAt
local ____expand = require("emmet.engine.expand")
local printNodes = ____expand.printNodes
local ____tree = require("emmet.engine.markup.tree")
local newNode = ____tree.newNode
local ____page = require("emmet.engine.page")
local pageDescription = ____page.pageDescription
local pageTitle = ____page.pageTitle
local ____text = require("emmet.engine.text")
local escapeCode = ____text.escapeCode
local escapeMarkup = ____text.escapeMarkup
local fits = ____text.fits
local leading = ____text.leading
local replaceAll = ____text.replaceAll
local SCHEME = "%(https?://|ftp://|mailto:|www\\.)"
local REST = "^[^ \t<>\"`{}|\\\\^]+"
--- Leaves out the punctuation of the sentence around it.
local function withoutPunctuation(text)
    local address = text
    while fits(address, "[.,;:!?'*]$") or __TS__StringEndsWith(address, ")") and #splitAt(address, ")") > #splitAt(address, "(") or __TS__StringEndsWith(address, "]") and not __TS__StringIncludes(address, "[") do
        address = __TS__StringSlice(address, 0, #address - 1)
    end
    return address
end
--- The address as it stands in the buffer. The cursor may be just past it, as after typing it.
local function addressAt(cursor)
    local offset = lineStart(cursor)
    local rest = textAt(
        offset,
        lineEnd(cursor)
    )
    do
        local hit = matchEnd(rest, SCHEME)
        while hit >= 0 do
            local start = hit - 1
            while not fits(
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
    if dialect.output == "tags" then
        local around = surroundingsOf(address.from, address.to)
        if around.inTag ~= "" then
            error("the address is inside a tag", 0)
        end
        if __TS__ArrayIncludes(around.parentNames, "a") then
            error("the address is in a link already", 0)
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
--- `page` is what was fetched, or nothing.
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
    ____quotation_children_1[#____quotation_children_1 + 1] = __TS__ObjectAssign(
        {},
        newNode(),
        {
            name = "p",
            text = pageDescription(page)
        }
    )
    local ____quotation_children_2 = quotation.children
    ____quotation_children_2[#____quotation_children_2 + 1] = __TS__ObjectAssign(
        {},
        newNode(),
        {
            name = "cite",
            children = {linkNode(address, page)}
        }
    )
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
local ____layout = require("elements.engine.layout")
local linesOf = ____layout.linesOf
local trim = ____layout.trim
local ____document = require("emmet.engine.document")
local textAt = ____document.textAt
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local leading = ____text.leading
local function touch(before, after)
    if __TS__StringStartsWith(after, "</") or fits(after, "^\\>") then
        return true
    end
    return fits(
        before,
        __TS__StringStartsWith(after, "<") and "[^=]\\>$" or "\\<\\a%([^<>]*[^<>/=])?\\>$"
    )
end
function ____exports.mergeLines(from, to)
    local text = textAt(from, to)
    local lines = linesOf(text)
    if #lines == 1 then
        error("select two lines or more to merge", 0)
    end
    if fits(text, "\\<%(pre|textarea)[ >]") then
        error("the lines hold text whose line breaks matter", 0)
    end
    local indent = leading(lines[1], "^[ \t]*")
    local pieces = {indent}
    local previous = ""
    for ____, line in ipairs(lines) do
        do
            local next = trim(line)
            if next == "" then
                goto __continue7
            end
            if fits(previous, "%(^|[ \t;])//") then
                error("a // comment would swallow the rest of the merged line", 0)
            end
            pieces[#pieces + 1] = (previous == "" or touch(previous, next)) and next or " " .. next
            previous = next
        end
        ::__continue7::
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
local lineStart = ____layout.lineStart
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet.engine.document")
local tagEnds = ____document.tagEnds
local textAt = ____document.textAt
local ____template_2Dcode = require("emmet.engine.markup.template-code")
local trailingCodeLength = ____template_2Dcode.trailingCodeLength
local ____text = require("emmet.engine.text")
local fits = ____text.fits
local LONGEST_TYPED = 1000
--- `ends` are the places in the line where a tag ends. Such a `>` is no operator.
local function markupStart(line, ends)
    local depth = 0
    local groups = 0
    local start = #line
    while start > 0 do
        do
            local character = __TS__StringCharAt(line, start - 1)
            if depth == 0 and character == ">" then
                local code = trailingCodeLength(__TS__StringSlice(line, 0, start))
                if code > 0 and fits(
                    __TS__StringSlice(line, 0, start - code),
                    "[.#][-A-Za-z0-9_]*$"
                ) then
                    start = start - code
                    goto __continue3
                end
                if code > 0 or __TS__ArrayIncludes(ends, start) then
                    break
                end
            end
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
        ::__continue3::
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
function ____exports.typedStart(____end, dialect)
    local floor = math.max(
        lineStart(____end),
        ____end - LONGEST_TYPED
    )
    local line = textAt(floor, ____end)
    if isStylesheet(dialect) then
        return floor + cssStart(line)
    end
    local ends = {}
    if dialect.output == "tags" then
        for ____, offset in ipairs(tagEnds(floor, ____end)) do
            ends[#ends + 1] = offset - floor
        end
    end
    return floor + markupStart(line, ends)
end
function ____exports.wordStart(____end)
    local floor = math.max(
        lineStart(____end),
        ____end - LONGEST_TYPED
    )
    local line = textAt(floor, ____end)
    local start = #line
    while start > 0 and fits(
        __TS__StringCharAt(line, start - 1),
        "[-A-Za-z0-9_$:]"
    ) do
        start = start - 1
    end
    return floor + start
end
return ____exports
 end,
["emmet.engine.commands"] = function(...) 
local ____exports = {}
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local standsAlone = ____layout.standsAlone
local trim = ____layout.trim
local ____result = require("elements.engine.result")
local failed = ____result.failed
local resultOf = ____result.resultOf
local ____comment = require("emmet.engine.css.comment")
local toggleLineComment = ____comment.toggleLineComment
local ____dialect = require("emmet.engine.dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet.engine.document")
local closeDocument = ____document.closeDocument
local offsetAt = ____document.offsetAt
local openDocument = ____document.openDocument
local targetToWrap = ____document.targetToWrap
local textAt = ____document.textAt
local ____expand = require("emmet.engine.expand")
local expand = ____expand.expand
local wrap = ____expand.wrap
local ____highlight = require("emmet.engine.highlight")
local writeHighlighted = ____highlight.writeHighlighted
local ____image = require("emmet.engine.image")
local imageSource = ____image.imageSource
local setImageSize = ____image.setImageSize
local ____indented = require("emmet.engine.indented")
local removeIndented = ____indented.removeIndented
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
local siteAt = ____site.siteAt
local ____typed = require("emmet.engine.typed")
local typedStart = ____typed.typedStart
local wordStart = ____typed.wordStart
local ____update = require("emmet.engine.update")
local update = ____update.update
--- For the languages that have no tags. In the others, elements/ does these.
local function changeLines(action, cursor, dialect)
    if isStylesheet(dialect) and action == "comment" then
        return toggleLineComment(cursor)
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
            at
        )
    end
    if action == "wrap" then
        local target = targetToWrap(request.range, cursor)
        return wrap(
            siteAt(request, target.from, target.to),
            argument,
            target
        )
    end
    if action == "update" then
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
    if action ~= "merge" and action ~= "highlight" then
        return changeLines(action, cursor, dialect)
    end
    local from = offsetAt(request.range[1])
    local to = offsetAt(request.range[2])
    return action == "merge" and mergeLines(from, to) or writeHighlighted(
        from,
        to,
        argument,
        request.data,
        dialect
    )
end
local function expandTyped(request, cursor)
    local site = siteAt(request, cursor, cursor)
    local start = request.action == "expand-word" and wordStart(cursor) or typedStart(cursor, site.dialect)
    if start == cursor then
        error("no abbreviation before the cursor", 0)
    end
    local found = textAt(start, cursor)
    return {
        result = resultOf(
            expand(site, found, start, cursor),
            request.place
        ),
        found = found
    }
end
local function planFor(request)
    local action = request.action
    local cursor = offsetAt(request.place)
    if action == "expand-typed" or action == "expand-word" then
        return expandTyped(request, cursor)
    end
    if action ~= "find-image" and action ~= "find-address" then
        return {
            result = resultOf(
                changeFor(request, cursor),
                request.place
            ),
            found = ""
        }
    end
    local found = action == "find-image" and imageSource(cursor) or findAddress(
        cursor,
        bufferDialect(request)
    )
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
            closeDocument()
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
