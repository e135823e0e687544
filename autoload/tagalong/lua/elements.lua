-- Generated from ts-src/bundles/elements.ts by `npm run build`. Do not edit.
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
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ArraySlice = __TS__ArraySlice,
  Map = Map,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf
}
 end,
["engine.languages.language"] = function(...) 
local ____exports = {}
____exports.LONGEST_OPENER = 12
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
["elements.engine.prose"] = function(...) 
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local cachedSet = ____characters.cachedSet
local ____nesting = require("engine.scanner.nesting")
local NO_TAG = ____nesting.NO_TAG
local ____reader = require("engine.text.reader")
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local CONDITIONAL = "^\\[if .*\\]\\>|\\<!\\[endif\\]$"
local XML_MARKUP = "^%(\\<[!?]|\\&#?[-.:_0-9A-Za-z]+;)"
local LONGEST_ENTITY = 40
local function straySign(buffer, from, to, signs)
    local set = cachedSet(signs)
    local offsets = {}
    do
        local hit = findAny(set, from, to)
        while hit < to do
            offsets[#offsets + 1] = hit
            hit = findAny(set, hit + 1, to)
        end
    end
    if #offsets == 0 then
        return ""
    end
    local survey = surveyAt(buffer, offsets)
    local tagEnd = 0
    for ____, offset in ipairs(offsets) do
        do
            tagEnd = math.max(tagEnd, (survey.tagsByStart[offset] or NO_TAG)["end"])
            local context = contextAt(survey, offset)
            if offset < tagEnd or context.ground ~= "text" or context.start ~= from then
            else
                local text = textBetween(offset, offset + LONGEST_ENTITY)
                if buffer.name ~= "xml" or not matches(text, XML_MARKUP) then
                    return string.sub(text, 1, 1)
                end
            end
        end
    end
    return ""
end
function ____exports.checkNoProse(buffer, from, to)
    if matches(
        textBetween(from, to),
        CONDITIONAL
    ) then
        error("this is a conditional comment", 0)
    end
    local jsx = buffer.script and textBetween(from - 2, from) == "/*"
    if not jsx and buffer.name ~= "xml" then
        return
    end
    local sign = straySign(buffer, from, to, jsx and "<>}" or "<&")
    if sign ~= "" then
        error("the comment holds a \"" .. sign .. "\", which text cannot", 0)
    end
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
["elements.engine.template-blocks"] = function(...) 
local ____exports = {}
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
function ____exports.checkWholeBlocks(element, buffer)
    if buffer.blocks.open == "" or not element.paired then
        return
    end
    local from = element.opener.start
    local to = element.closer["end"]
    local survey = surveyAt(buffer, {from, to})
    local before = contextAt(survey, from)
    local after = contextAt(survey, to)
    if before.start == after.start and before.blocks ~= after.blocks then
        error(
            "<" .. nameOfTag(element.opener) .. "> holds only one end of a template's block",
            0
        )
    end
end
return ____exports
 end,
["elements.engine.comment"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____table = require("engine.languages.table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____characters = require("engine.scanner.characters")
local spaceStart = ____characters.spaceStart
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matches = ____text.matches
local ____comment_2Dforms = require("elements.engine.comment-forms")
local HTML_COMMENT = ____comment_2Dforms.HTML_COMMENT
local commentForms = ____comment_2Dforms.commentForms
local ____element = require("elements.engine.element")
local fromCount = ____element.fromCount
local nearestElements = ____element.nearestElements
local requireWhole = ____element.requireWhole
local ____passage = require("elements.engine.passage")
local isOneElement = ____passage.isOneElement
local readPassage = ____passage.readPassage
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local ____prose = require("elements.engine.prose")
local checkNoProse = ____prose.checkNoProse
local ____range = require("elements.engine.range")
local checkBalanced = ____range.checkBalanced
local passageIn = ____range.passageIn
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____template_2Dblocks = require("elements.engine.template-blocks")
local checkWholeBlocks = ____template_2Dblocks.checkWholeBlocks
local STAND_IN = "null "
local LONGEST_DELIMITER = 20
local function codeComment(survey, buffer, enclosure)
    local start = enclosure.from - 2
    local ____end = enclosure.to + 2
    local comment = {
        start = start,
        from = enclosure.from,
        to = enclosure.to,
        ["end"] = ____end,
        inCode = true
    }
    local before = spaceStart(start, 0) - 1
    local after = spaceEnd(____end)
    if charAt(before) == "{" and charAt(after) == "}" then
        local known = survey.contexts[before] ~= nil and survey or surveyAt(buffer, {before})
        local brace = contextAt(known, before)
        if brace.ground == "text" then
            return __TS__ObjectAssign({}, comment, {start = before, ["end"] = after + 1, inCode = false})
        end
    end
    if textBetween(
        math.max(0, start - #STAND_IN),
        start
    ) == STAND_IN then
        comment.start = comment.start - #STAND_IN
    end
    return comment
end
local function commentOf(survey, buffer, enclosure)
    local from = enclosure.from
    local before = textBetween(
        math.max(0, from - LONGEST_DELIMITER),
        from
    )
    if enclosure.kind ~= "comment" then
        return {}
    end
    local forms = __TS__ArrayConcat(
        buffer.jsx and ({}) or commentForms(buffer),
        HTML_COMMENT
    )
    do
        local index = 0
        while index < #forms do
            do
                if not __TS__StringEndsWith(before, forms[index + 1]) then
                else
                    local to = find(forms[index + 1 + 1], from, END)
                    if to == END then
                    else
                        local start = from - #forms[index + 1]
                        return {{
                            start = start,
                            from = from,
                            to = to,
                            ["end"] = to + #forms[index + 1 + 1],
                            inCode = false
                        }}
                    end
                end
            end
            index = index + 2
        end
    end
    local inCode = not enclosure.inMarkup and __TS__StringEndsWith(before, "/*") and hasAt(enclosure.to, "*/")
    return inCode and ({codeComment(survey, buffer, enclosure)}) or ({})
end
local function commentAt(buffer, offset)
    local near = {}
    do
        local each = offset - LONGEST_DELIMITER
        while each <= offset + LONGEST_DELIMITER do
            if each >= 0 then
                near[#near + 1] = each
            end
            each = each + 1
        end
    end
    local survey = surveyAt(buffer, near)
    local seen = {}
    for ____, probe in ipairs(near) do
        for ____, enclosure in ipairs(contextAt(survey, probe).enclosures) do
            do
                if __TS__ArrayIncludes(seen, enclosure.from) then
                else
                    seen[#seen + 1] = enclosure.from
                    for ____, comment in ipairs(commentOf(survey, buffer, enclosure)) do
                        if comment.start <= offset and offset < comment["end"] then
                            return {comment}
                        end
                    end
                end
            end
        end
    end
    return {}
end
local function checkUncommentable(comment)
    if not matches(
        trim(textBetween(comment.from, comment.to)),
        "^\\<.*\\>$"
    ) then
        error("the comment holds no element", 0)
    end
    if hasAt(comment.start, STAND_IN) then
        return
    end
    local before = charAt(spaceStart(comment.start, 0) - 1)
    if not __TS__StringIncludes("({[,;=?:&|>", before) or not __TS__StringIncludes(
        ")}],;:",
        charAt(spaceEnd(comment["end"]))
    ) then
        error("the code has no room for the element in the comment", 0)
    end
end
local function uncomment(comment, buffer)
    if comment.inCode then
        checkUncommentable(comment)
    else
        checkNoProse(buffer, comment.from, comment.to)
    end
    local first = comment.from
    local last = comment.to
    if hasAt(comment.start, "{#-") then
        first = first + 1
    end
    if last > first and hasAt(last - 1, "-#}") then
        last = last - 1
    end
    if first < last and charAt(first) == " " then
        first = first + 1
    end
    if first < last and charAt(last - 1) == " " then
        last = last - 1
    end
    local splices = {{from = comment.start, to = first, text = ""}, {from = last, to = comment["end"], text = ""}}
    return {splices = splices, cursor = 0}
end
local function formFor(passage, buffer, text)
    local home = passage.home
    for ____, enclosure in ipairs(home.enclosures) do
        if enclosure.kind == "comment" then
            error("the text is in a comment already", 0)
        end
        if not isOneElement(passage, passage.from, passage.to) then
            error("in a string, a value or raw text, a comment would be text too", 0)
        end
    end
    if standsInCode(passage) then
        if home.ground == "tag" or not isOneElement(passage, passage.from, passage.to) then
            error("only markup, or one element in code, can be put in a comment", 0)
        end
        if home.ground == "code" then
            return {STAND_IN .. "/*", "*/"}
        end
    end
    local language = buffer
    if home.spacing == "jsx" then
        language = languageFor({"jsx"})
    elseif buffer.script then
        language = HTML
    end
    local forms = commentForms(language)
    return __TS__ArraySlice(
        forms,
        __TS__StringIncludes(text, "\n") and #forms - 2 or 0
    )
end
local function putInComment(passage, buffer)
    local text = textBetween(passage.from, passage.to)
    if text == "" then
        error("the range is blank", 0)
    end
    local form = formFor(passage, buffer, text)
    local enders = {__TS__StringIncludes(form[2], "*/") and "*/" or form[2]}
    if __TS__StringIncludes(form[2], "endcomment") then
        enders = {"endcomment"}
    end
    if form[2] == "-->" then
        enders = buffer.name == "xml" and ({"--"}) or ({"-->", "--!>"})
    end
    for ____, ender in ipairs(enders) do
        if __TS__StringIncludes(text, ender) then
            error("the text holds \"" .. ender .. "\", which a comment cannot", 0)
        end
    end
    local splices = {{from = passage.from, to = passage.from, text = form[1] .. " "}, {from = passage.to, to = passage.to, text = " " .. form[2]}}
    return {
        splices = splices,
        cursor = #form[1] + (__TS__StringStartsWith(text, "<") and 2 or 1)
    }
end
function ____exports.toggleComment(buffer, cursor, count)
    local elements = nearestElements(buffer, cursor, cursor, count)
    for ____, comment in ipairs(count > 1 and ({}) or commentAt(buffer, cursor)) do
        return uncomment(comment, buffer)
    end
    local element = requireWhole(fromCount(elements, count)[1])
    if commentForms(buffer)[1] ~= HTML_COMMENT[1] then
        checkWholeBlocks(element, buffer)
    end
    local from = element.opener.start
    local to = element.closer["end"]
    return putInComment(
        __TS__ObjectAssign(
            {},
            readPassage(buffer, from, from, {to}),
            {to = to}
        ),
        buffer
    )
end
function ____exports.toggleCommentIn(buffer, range)
    local passage = passageIn(buffer, range)
    for ____, comment in ipairs(commentAt(buffer, passage.from)) do
        if passage.to <= comment["end"] then
            return uncomment(comment, buffer)
        end
    end
    checkBalanced(passage, buffer)
    return putInComment(passage, buffer)
end
return ____exports
 end,
["elements.engine.edges"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("engine.text.reader")
local END = ____reader.END
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("engine.text.tag-text")
local SPACES = ____tag_2Dtext.SPACES
local ____passage = require("elements.engine.passage")
local isInXmlText = ____passage.isInXmlText
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local ____preserved = require("elements.engine.preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements.engine.spacing")
local isBlock = ____spacing.isBlock
local isComponent = ____spacing.isComponent
local ____survey = require("elements.engine.survey")
local contextAt = ____survey.contextAt
function ____exports.edgesOf(passage, element)
    local from = element.opener["end"]
    local to = element.closer.start
    local start = findAny(NOT_SPACE, from, to)
    local ____end = spaceStart(to, start)
    local first = sideAfter(passage, start)
    local last = sideBefore(passage, ____end)
    return {
        {
            opening = true,
            from = from,
            to = start,
            run = textBetween(from, start),
            side = first
        },
        {
            opening = false,
            from = ____end,
            to = to,
            run = textBetween(____end, to),
            side = last
        }
    }
end
function ____exports.spacingIn(passage, element)
    local context = contextAt(passage.survey, element.closer.start)
    return context.spacing
end
function ____exports.checkNotPreserved(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        error(
            "white space in <" .. nameOfTag(element.opener) .. "> is part of its text",
            0
        )
    end
end
function ____exports.isSetApart(elements, spacing, opening)
    do
        local index = 0
        while index < #elements do
            local key = elements[index + 1].opener.key
            if isBlock(key) then
                return true
            end
            local near = opening and elements[index + 1].opener.start or elements[index + 1].closer["end"]
            local far = opening and spaceStart(near, 0) or spaceEnd(near)
            if far == 0 or far == END then
                return true
            end
            local dropped = spacing == "vue" and __TS__StringIncludes(
                "<>",
                charAt(opening and far - 1 or far)
            )
            if far ~= near and (not dropped or isComponent(key)) then
                return true
            end
            if index + 1 == #elements then
                return false
            end
            local parent = elements[index + 1 + 1]
            if far ~= (opening and parent.opener["end"] or parent.closer.start) then
                return false
            end
            index = index + 1
        end
    end
    return false
end
function ____exports.hidesSpace(passage, elements, edge)
    local element = elements[1]
    local spacing = ____exports.spacingIn(passage, element)
    if spacing == "jsx" then
        return false
    end
    if spacing == "xml" then
        local outside = charAt(edge.opening and element.opener.start - 1 or element.closer["end"])
        return not isInXmlText(passage, edge.from) and __TS__StringIncludes(SPACES .. "<>", outside)
    end
    if spacing == "vue" and edge.side ~= "text" then
        return true
    end
    local blank = edge.side == "edge"
    return ____exports.isSetApart(elements, spacing, edge.opening) or blank and ____exports.isSetApart(elements, spacing, false)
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
["elements.engine.join"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local ____attributes = require("elements.engine.attributes")
local partsOf = ____attributes.partsOf
local ____change = require("elements.engine.change")
local atName = ____change.atName
local ____edges = require("elements.engine.edges")
local checkNotPreserved = ____edges.checkNotPreserved
local edgesOf = ____edges.edgesOf
local hidesSpace = ____edges.hidesSpace
local spacingIn = ____edges.spacingIn
local ____element = require("elements.engine.element")
local languageOf = ____element.languageOf
local requireContent = ____element.requireContent
local ____gaps = require("elements.engine.gaps")
local checkNoLineComment = ____gaps.checkNoLineComment
local jointFor = ____gaps.jointFor
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local ____layout = require("elements.engine.layout")
local indentAt = ____layout.indentAt
local ____passage = require("elements.engine.passage")
local passageOf = ____passage.passageOf
local readPassage = ____passage.readPassage
local ____spacing = require("elements.engine.spacing")
local shows = ____spacing.shows
local function holdsBreak(from, to)
    return find("\n", from, to) < to
end
local function breaksAmongAttributes(parts)
    local ____end = parts.headEnd
    for ____, attribute in ipairs(parts.attributes) do
        if holdsBreak(____end, attribute.start) then
            return true
        end
        ____end = attribute["end"]
    end
    return holdsBreak(____end, parts.tailStart)
end
local function joining(passage, from, to, text)
    for ____, gap in ipairs(passage.gaps) do
        if gap.firstBreak >= from and gap.firstBreak < to then
            checkNoLineComment(passage, gap)
        end
    end
    return {from = from, to = to, text = text}
end
local function joinAttributes(element, parts, buffer)
    local passage = readPassage(buffer, element.opener.start, element.opener["end"], {})
    local base = indentAt(element.opener.start)
    local splices = {}
    local ____end = parts.headEnd
    for ____, attribute in ipairs(parts.attributes) do
        local ____splices_0 = splices
        local ____joining_result_1 = joining(passage, ____end, attribute.start, " ")
        ____splices_0[#____splices_0 + 1] = ____joining_result_1
        ____end = attribute["end"]
        local gaps = movableGaps(passage, attribute.start, ____end)
        splices = __TS__ArrayConcat(
            splices,
            shifting(
                gaps,
                base - indentAt(attribute.start)
            )
        )
    end
    local spaced = ____end < parts.tailStart and charAt(parts.tailStart) == "/"
    local ____splices_2 = splices
    local ____joining_result_3 = joining(passage, ____end, parts.tailStart, spaced and " " or "")
    ____splices_2[#____splices_2 + 1] = ____joining_result_3
    return splices
end
local function padding(passage, elements, edge)
    local spacing = spacingIn(passage, elements[1])
    if edge.run == "" or hidesSpace(passage, elements, edge) then
        return ""
    end
    if not __TS__StringIncludes(edge.run, "\n") then
        return edge.run
    end
    if spacing == "xml" then
        error(
            "white space in <" .. nameOfTag(elements[1].opener) .. "> is part of its text",
            0
        )
    end
    return shows(spacing, edge.run, "edge", edge.side) and " " or ""
end
local function joinContent(elements, buffer)
    local element = requireContent(elements[1])
    local passage = passageOf(buffer, element)
    checkNotPreserved(passage, element)
    local edges = edgesOf(passage, element)
    local first = edges[1]
    local last = edges[2]
    local splices = {joining(
        passage,
        first.from,
        first.to,
        padding(passage, elements, first)
    )}
    for ____, gap in ipairs(passage.gaps) do
        if gap.from > first.to and gap.to < last.from then
            local ____splices_4 = splices
            local ____temp_5 = {
                from = gap.from,
                to = gap.to,
                text = jointFor(passage, gap)
            }
            ____splices_4[#____splices_4 + 1] = ____temp_5
        end
    end
    local ____splices_6 = splices
    local ____joining_result_7 = joining(
        passage,
        last.from,
        last.to,
        padding(passage, elements, last)
    )
    ____splices_6[#____splices_6 + 1] = ____joining_result_7
    return splices
end
function ____exports.join(elements, buffer, cursor)
    local element = elements[1]
    if cursor < element.opener["end"] then
        local parts = partsOf(
            element.opener,
            languageOf(element.opener, buffer)
        )
        if breaksAmongAttributes(parts) then
            return atName(
                element.opener,
                joinAttributes(element, parts, buffer)
            )
        end
    end
    return atName(
        element.opener,
        joinContent(elements, buffer)
    )
end
return ____exports
 end,
["elements.engine.remove"] = function(...) 
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local spaceStart = ____characters.spaceStart
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____layout = require("elements.engine.layout")
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local standsAlone = ____layout.standsAlone
local ____passage = require("elements.engine.passage")
local isInXmlText = ____passage.isInXmlText
local readPassage = ____passage.readPassage
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local tagEnding = ____passage.tagEnding
local ____preserved = require("elements.engine.preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements.engine.spacing")
local shows = ____spacing.shows
function ____exports.removal(from, to)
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
function ____exports.dropsBreak(passage, offset)
    local tag = tagEnding(passage, offset)
    local html = passage.home.spacing ~= "xml" and passage.home.spacing ~= "jsx"
    return html and tag.key == "pre" and tag.kind == "open"
end
function ____exports.exactRemoval(passage, from, to)
    return {
        from = from,
        to = to,
        text = charAt(to) == "\n" and ____exports.dropsBreak(passage, from) and "\n" or ""
    }
end
local function spacedRemoval(passage, start, ____end)
    local spacing = passage.home.spacing
    local from = spaceStart(start, 0)
    local to = spaceEnd(____end)
    local lead = textBetween(from, start)
    local trail = textBetween(____end, to)
    local before = sideBefore(passage, from)
    local after = sideAfter(passage, to)
    local spaced = shows(spacing, lead, before, "element") or shows(spacing, trail, "element", after)
    local lost = spaced and not shows(spacing, lead .. trail, before, after)
    return lost and before ~= "edge" and after ~= "edge" and ({from = from, to = to, text = " "}) or ____exports.removal(start, ____end)
end
function ____exports.remove(element, buffer)
    local from = element.opener.start
    local to = element.closer["end"]
    local passage = readPassage(buffer, from, from, {to})
    local inText = passage.home.spacing == "xml" and (isInXmlText(passage, from) or isInXmlText(passage, to))
    local splice = spacedRemoval(passage, from, to)
    if standsInCode(passage) and element.opener.jsx then
        splice = {from = from, to = to, text = "<></>"}
    elseif inText or isPreserved(passage.preserved, from) then
        splice = ____exports.exactRemoval(passage, from, to)
    end
    return {splices = {splice}, cursor = 0}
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
["elements.engine.split"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local startsLine = ____characters.startsLine
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local ____attributes = require("elements.engine.attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____change = require("elements.engine.change")
local atName = ____change.atName
local ____edges = require("elements.engine.edges")
local checkNotPreserved = ____edges.checkNotPreserved
local edgesOf = ____edges.edgesOf
local hidesSpace = ____edges.hidesSpace
local spacingIn = ____edges.spacingIn
local ____element = require("elements.engine.element")
local languageOf = ____element.languageOf
local requireContent = ____element.requireContent
local ____gaps = require("elements.engine.gaps")
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local widthAfter = ____gaps.widthAfter
local ____layout = require("elements.engine.layout")
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local ____passage = require("elements.engine.passage")
local passageOf = ____passage.passageOf
local readPassage = ____passage.readPassage
local takesLineBreaks = ____passage.takesLineBreaks
local ____spacing = require("elements.engine.spacing")
local shows = ____spacing.shows
local function lineBreak(from, to, width)
    return {
        from = from,
        to = to,
        text = "\n" .. indentation(width)
    }
end
local function checkRoom(passage)
    if not takesLineBreaks(passage) then
        error("the element stands in a string or comment of one line", 0)
    end
end
local function isSplit(parts)
    for ____, attribute in ipairs(parts.attributes) do
        if not startsLine(attribute.start) then
            return false
        end
    end
    return true
end
local function splitAttributes(element, parts, buffer)
    local passage = readPassage(buffer, element.opener.start, element.opener["end"], {})
    checkRoom(passage)
    local base = indentAt(element.opener.start)
    local inner = base + levels(1)
    local splices = {}
    local ____end = parts.headEnd
    for ____, attribute in ipairs(parts.attributes) do
        splices[#splices + 1] = lineBreak(____end, attribute.start, inner)
        ____end = attribute["end"]
        local gaps = movableGaps(passage, attribute.start, ____end)
        splices = __TS__ArrayConcat(
            splices,
            shifting(
                gaps,
                inner - indentAt(attribute.start)
            )
        )
    end
    if attributesEnd(parts) < parts.tailStart or charAt(parts.tailStart) == ">" then
        splices[#splices + 1] = lineBreak(____end, parts.tailStart, base)
    end
    return splices
end
local function takesBreak(passage, elements, edge)
    local spacing = spacingIn(passage, elements[1])
    if spacing == "jsx" then
        return not shows(spacing, edge.run, "edge", edge.side)
    end
    return hidesSpace(passage, elements, edge) or spacing ~= "xml" and edge.run ~= ""
end
local function splitContent(elements, buffer)
    local element = requireContent(elements[1])
    local passage = passageOf(buffer, element)
    checkRoom(passage)
    checkNotPreserved(passage, element)
    local edges = edgesOf(passage, element)
    local first = edges[1]
    local last = edges[2]
    local blank = first.to == element.closer.start
    if not takesBreak(passage, elements, first) or not (blank or takesBreak(passage, elements, last)) then
        error(
            "a line break would change the text of <" .. nameOfTag(element.opener) .. ">",
            0
        )
    end
    local base = indentAt(element.opener.start)
    if blank then
        return {lineBreak(first.from, first.to, base)}
    end
    local inner = base + levels(1)
    local gaps = movableGaps(passage, first.to + 1, last.from)
    local least = inner
    for ____, gap in ipairs(gaps) do
        least = math.min(
            least,
            widthAfter(gap)
        )
    end
    local splices = __TS__StringIncludes(first.run, "\n") and ({}) or __TS__ArrayConcat(
        {lineBreak(first.from, first.to, inner)},
        shifting(gaps, inner - least)
    )
    if not __TS__StringIncludes(last.run, "\n") then
        splices[#splices + 1] = lineBreak(last.from, last.to, base)
    end
    return splices
end
function ____exports.split(elements, buffer, cursor)
    local element = elements[1]
    if cursor < element.opener["end"] then
        local parts = partsOf(
            element.opener,
            languageOf(element.opener, buffer)
        )
        if not isSplit(parts) then
            return atName(
                element.opener,
                splitAttributes(element, parts, buffer)
            )
        end
    end
    return atName(
        element.opener,
        splitContent(elements, buffer)
    )
end
return ____exports
 end,
["elements.engine.toggle-empty"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local startsLine = ____characters.startsLine
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local ____attributes = require("elements.engine.attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____change = require("elements.engine.change")
local atName = ____change.atName
function ____exports.toggleEmpty(element, language)
    local opener = element.opener
    local name = nameOfTag(opener)
    if name == "" then
        error("a fragment cannot be self-closing", 0)
    end
    if __TS__ArrayIncludes(language.voidNames, opener.key) then
        error("<" .. name .. "> is void, and takes no closing tag", 0)
    end
    local parts = partsOf(opener, language)
    local ownLine = startsLine(parts.tailStart)
    local from = ownLine and parts.tailStart or attributesEnd(parts)
    local text = not element.paired and "></" .. name .. ">" or (ownLine and "/>" or " />")
    return atName(opener, {{from = from, to = element.closer["end"], text = text}})
end
return ____exports
 end,
["elements.engine.unwrap"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____characters = require("engine.scanner.characters")
local spaceStart = ____characters.spaceStart
local ____nesting = require("engine.scanner.nesting")
local nameOfTag = ____nesting.nameOfTag
local nameStart = ____nesting.nameStart
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local find = ____reader.find
local textBetween = ____reader.textBetween
local ____text = require("host.text")
local matchEnd = ____text.matchEnd
local ____attributes = require("elements.engine.attributes")
local partsOf = ____attributes.partsOf
local ____edges = require("elements.engine.edges")
local edgesOf = ____edges.edgesOf
local isSetApart = ____edges.isSetApart
local spacingIn = ____edges.spacingIn
local ____element = require("elements.engine.element")
local checkNoVueBlock = ____element.checkNoVueBlock
local languageOf = ____element.languageOf
local ____gaps = require("elements.engine.gaps")
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local widthAfter = ____gaps.widthAfter
local ____layout = require("elements.engine.layout")
local indentAt = ____layout.indentAt
local standsAlone = ____layout.standsAlone
local ____passage = require("elements.engine.passage")
local isInXmlText = ____passage.isInXmlText
local isOneElement = ____passage.isOneElement
local passageOf = ____passage.passageOf
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local ____preserved = require("elements.engine.preserved")
local isPreserved = ____preserved.isPreserved
local ____remove = require("elements.engine.remove")
local dropsBreak = ____remove.dropsBreak
local exactRemoval = ____remove.exactRemoval
local removal = ____remove.removal
local remove = ____remove.remove
local ____spacing = require("elements.engine.spacing")
local isBlock = ____spacing.isBlock
local shows = ____spacing.shows
local function cut(from, to)
    return {from = from, to = to, text = ""}
end
local function checkIndependent(elements, language)
    local opener = elements[1].opener
    local ____end = elements[1].closer.start
    local name = nameOfTag(opener)
    if __TS__ArrayIncludes(language.rawNames, opener.key) and find("<", opener["end"], ____end) < ____end then
        error("the text of <" .. name .. "> would be read as markup", 0)
    end
    checkNoVueBlock(elements, language)
    if language.name ~= "xml" then
        return
    end
    for ____, attribute in ipairs(partsOf(opener, language).attributes) do
        local length = matchEnd(attribute.text, "^xmlns%(:[^ \n=]+)?%([ \n=])@=")
        local use = length > 5 and __TS__StringSlice(attribute.text, 6, length) .. ":" or "<"
        if length >= 0 and find(use, opener["end"], ____end) < ____end then
            error("the content needs the namespace that <" .. name .. "> declares", 0)
        end
    end
end
local function unwrapRoot(passage, element, edges)
    local opener = element.opener
    local closer = element.closer
    local start = edges[1].to
    local ____end = edges[2].from
    local padded = shows("jsx", edges[1].run, "edge", "element") or shows("jsx", edges[2].run, "element", "edge")
    if isOneElement(passage, start, ____end) and not (opener.jsx and padded) then
        local gaps = movableGaps(passage, start + 1, ____end)
        return __TS__ArrayConcat(
            __TS__ArrayConcat(
                {cut(opener.start, start)},
                shifting(
                    gaps,
                    indentAt(opener.start) - indentAt(start)
                )
            ),
            {cut(____end, closer["end"])}
        )
    end
    if not opener.jsx or opener.key == "" then
        error("the content needs one element around it here", 0)
    end
    return {
        cut(
            nameStart(opener),
            opener["end"] - 1
        ),
        cut(
            nameStart(closer),
            closer["end"] - 1
        )
    }
end
local function tagRemoval(passage, elements, edge)
    local element = elements[1]
    local spacing = spacingIn(passage, element)
    local tag = edge.opening and element.opener or element.closer
    local from = spaceStart(tag.start, 0)
    local to = spaceEnd(tag["end"])
    local lead = textBetween(from, tag.start)
    local trail = textBetween(tag["end"], to)
    local before = sideBefore(passage, from)
    local after = sideAfter(passage, to)
    local spaced = shows(spacing, lead, before, edge.opening and "element" or "edge") or shows(spacing, trail, edge.opening and "edge" or "element", after)
    local unseen = not spaced and spacing == "vue" and isSetApart(elements, spacing, edge.opening)
    local merged = shows(spacing, lead .. trail, before, after)
    local ____temp_1 = isBlock(tag.key) or unseen
    if not ____temp_1 then
        local ____spaced_0
        if spaced then
            ____spaced_0 = merged
        else
            ____spaced_0 = not merged
        end
        ____temp_1 = ____spaced_0
    end
    if ____temp_1 then
        return removal(tag.start, tag["end"])
    end
    return {from = from, to = to, text = spaced and " " or ""}
end
local function touchesText(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        return true
    end
    if passage.home.spacing ~= "xml" then
        return false
    end
    for ____, tag in ipairs({element.opener, element.closer}) do
        if isInXmlText(passage, tag.start) or isInXmlText(passage, tag["end"]) then
            return true
        end
    end
    return false
end
function ____exports.unwrap(elements, buffer)
    local element = elements[1]
    local opener = element.opener
    local closer = element.closer
    checkIndependent(
        elements,
        languageOf(opener, buffer)
    )
    if opener["end"] >= closer.start then
        return remove(element, buffer)
    end
    local passage = passageOf(buffer, element)
    local edges = edgesOf(passage, element)
    local document = buffer.name == "xml" and #elements == 1 and opener.realm == "markup"
    if standsInCode(passage) or document then
        return {
            splices = unwrapRoot(passage, element, edges),
            cursor = 0
        }
    end
    local unseenBreak = charAt(opener["end"]) == "\n" and dropsBreak(passage, opener["end"])
    local tags = {
        exactRemoval(passage, opener.start, unseenBreak and opener["end"] + 1 or opener["end"]),
        cut(closer.start, closer["end"])
    }
    if touchesText(passage, element) then
        return {splices = tags, cursor = 0}
    end
    if edges[1].to == closer.start then
        local alone = standsAlone(opener.start, closer["end"])
        return {
            splices = alone and ({removal(opener.start, closer["end"])}) or tags,
            cursor = 0
        }
    end
    local first = tagRemoval(passage, elements, edges[1])
    local last = tagRemoval(passage, elements, edges[2])
    if not standsAlone(opener.start, opener["end"]) then
        return {splices = {first, last}, cursor = 0}
    end
    local gaps = movableGaps(
        passage,
        first.to,
        math.min(last.from, closer.start - 1)
    )
    local base = indentAt(opener.start)
    local least = #gaps == 0 and base or widthAfter(gaps[1])
    for ____, gap in ipairs(gaps) do
        least = math.min(
            least,
            widthAfter(gap)
        )
    end
    local dedents = shifting(
        gaps,
        math.min(0, base - least)
    )
    return {
        splices = __TS__ArrayConcat(
            __TS__ArrayConcat({first}, dedents),
            {last}
        ),
        cursor = 0
    }
end
return ____exports
 end,
["elements.engine.commands"] = function(...) 
local ____exports = {}
local ____table = require("engine.languages.table")
local languageFor = ____table.languageFor
local ____reader = require("engine.text.reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local ____change = require("elements.engine.change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____comment = require("elements.engine.comment")
local toggleComment = ____comment.toggleComment
local toggleCommentIn = ____comment.toggleCommentIn
local ____element = require("elements.engine.element")
local elementsFrom = ____element.elementsFrom
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local ____join = require("elements.engine.join")
local join = ____join.join
local ____layout = require("elements.engine.layout")
local pastIndent = ____layout.pastIndent
local setIndenting = ____layout.setIndenting
local ____remove = require("elements.engine.remove")
local remove = ____remove.remove
local ____rename = require("elements.engine.rename")
local rename = ____rename.rename
local ____scanning = require("elements.engine.scanning")
local beginReading = ____scanning.beginReading
local ____split = require("elements.engine.split")
local split = ____split.split
local ____strings = require("elements.engine.strings")
local trim = ____strings.trim
local ____template_2Dblocks = require("elements.engine.template-blocks")
local checkWholeBlocks = ____template_2Dblocks.checkWholeBlocks
local ____toggle_2Dempty = require("elements.engine.toggle-empty")
local toggleEmpty = ____toggle_2Dempty.toggleEmpty
local ____unwrap = require("elements.engine.unwrap")
local unwrap = ____unwrap.unwrap
local function changeFor(request, buffer, cursor)
    local command = request.command
    if #request.range > 0 then
        return toggleCommentIn(buffer, request.range)
    end
    if command == "comment" then
        return toggleComment(buffer, cursor, request.count)
    end
    local elements = elementsFrom(buffer, cursor, request.count)
    if command == "split" then
        return split(elements, buffer, cursor)
    end
    if command == "join" then
        return join(elements, buffer, cursor)
    end
    local element = requireWhole(elements[1])
    local language = languageOf(element.opener, buffer)
    if command == "rename" then
        return rename(
            element,
            trim(request.argument),
            language
        )
    end
    if command == "unwrap" then
        return unwrap(elements, buffer)
    end
    checkWholeBlocks(element, buffer)
    if command == "remove" then
        return remove(element, buffer)
    end
    return toggleEmpty(element, language)
end
function ____exports.planCommand(request)
    beginReading(request.timeout)
    setIndenting(request.indenting)
    do
        local function ____catch(____error)
            return true, failed(tostring(____error))
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local cursor = pastIndent(offsetOf(request.place))
            local change = changeFor(
                request,
                languageFor(request.filetypes),
                cursor
            )
            local result = resultOf(change, request.place)
            return true, #result.edits > 0 and result or failed("there is nothing to " .. request.command)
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
["elements.engine.points"] = function(...) 
local ____exports = {}
local ____scan = require("engine.scanner.scan")
local tagAt = ____scan.tagAt
local ____reader = require("engine.text.reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local ____text = require("host.text")
local ascending = ____text.ascending
local ____scanning = require("elements.engine.scanning")
local scanAt = ____scanning.scanAt
local SIGNS = {"=\"\"", "=''", "={}", "></"}
local FIRST_REACH = 2000
local function isInTag(scan, offset)
    for ____, tag in ipairs(scan.sought) do
        if tag.start < offset and offset < tag["end"] then
            return true
        end
    end
    return false
end
local function isPoint(scan, offset)
    if charAt(offset) ~= "<" then
        return isInTag(scan, offset)
    end
    local closer = tagAt(scan, offset)
    return closer.partner >= 0 and tagAt(scan, closer.partner)["end"] == offset
end
local function pointsBetween(language, from, to)
    local targets = {}
    for ____, sign in ipairs(SIGNS) do
        local lead = sign == "></" and 1 or 2
        local limit = to + #sign - lead - 1
        do
            local hit = find(
                sign,
                math.max(0, from - lead),
                limit
            )
            while hit < limit do
                targets[#targets + 1] = hit + lead
                hit = find(sign, hit + 1, limit)
            end
        end
    end
    if #targets == 0 then
        return targets
    end
    local scan = scanAt(
        language,
        ascending(targets)
    )
    local points = {}
    for ____, target in ipairs(targets) do
        if isPoint(scan, target) then
            points[#points + 1] = target
        end
    end
    return points
end
function ____exports.findPoint(language, cursor, count)
    do
        local reach = FIRST_REACH
        while reach > 0 do
            local from = count > 0 and cursor + 1 or math.max(0, cursor - reach)
            local to = count > 0 and clamp(cursor + reach) or cursor
            local points = pointsBetween(language, from, to)
            local point = points[(count > 0 and count - 1 or #points + count) + 1] or -1
            if point >= 0 then
                return point
            end
            local ____temp_0
            if count > 0 then
                ____temp_0 = to < cursor + reach
            else
                ____temp_0 = from == 0
            end
            if ____temp_0 then
                break
            end
            reach = reach * 8
        end
    end
    error("no " .. (count > 0 and "next" or "previous") .. " edit point", 0)
end
return ____exports
 end,
["elements.engine.motions"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____table = require("engine.languages.table")
local languageFor = ____table.languageFor
local ____nesting = require("engine.scanner.nesting")
local nameStart = ____nesting.nameStart
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
local ____reader = require("engine.text.reader")
local closeReader = ____reader.closeReader
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local ____element = require("elements.engine.element")
local NO_ELEMENT = ____element.NO_ELEMENT
local innermost = ____element.innermost
local nearestElements = ____element.nearestElements
local omitsCloser = ____element.omitsCloser
local requireWhole = ____element.requireWhole
local ____layout = require("elements.engine.layout")
local pastIndent = ____layout.pastIndent
local ____points = require("elements.engine.points")
local findPoint = ____points.findPoint
local ____scanning = require("elements.engine.scanning")
local beginReading = ____scanning.beginReading
local function outerRange(element)
    return {from = element.opener.start, to = element.closer["end"]}
end
local function innerRange(element)
    return {from = element.opener["end"], to = element.closer.start}
end
local function hasKnownEnd(element)
    return element.paired and not element.opener.ambiguous or element.opener.kind == "empty"
end
local function jumpTarget(language, cursor, count)
    local elements = nearestElements(language, cursor, cursor, count)
    if count == 1 and #elements > 0 and elements[1].opener.kind ~= "empty" then
        requireWhole(elements[1])
    end
    local left = count
    for ____, element in ipairs(elements) do
        do
            if not element.paired or not hasKnownEnd(element) then
            else
                left = left - 1
                if left == 0 then
                    return nameStart(cursor < element.opener["end"] and element.closer or element.opener)
                end
            end
        end
    end
    error(NO_ELEMENT, 0)
end
local function widen(language, motion, selection, count)
    local selects = selection.to > selection.from
    local left = count
    for ____, element in ipairs(nearestElements(language, selection.from, selection.to, count)) do
        do
            if not hasKnownEnd(element) then
                if motion == "outward" or not omitsCloser(element, language) then
                else
                    if left == 1 and not selects then
                        requireWhole(element)
                    end
                    if not selects then
                        left = left - 1
                    end
                end
            else
                local inner = innerRange(element)
                local ranges = {}
                local holdsCursor = inner.from <= selection.from and selection.from < inner.to
                if element.paired and (motion == "inner" or motion == "outward" and holdsCursor) then
                    ranges[#ranges + 1] = inner
                end
                if motion ~= "inner" then
                    ranges[#ranges + 1] = outerRange(element)
                end
                for ____, range in ipairs(ranges) do
                    do
                        local larger = range.from <= selection.from and range.to >= selection.to and range.to - range.from > selection.to - selection.from
                        if selects and not larger then
                        else
                            left = left - 1
                            if left == 0 then
                                return range
                            end
                        end
                    end
                end
            end
        end
    end
    error(NO_ELEMENT, 0)
end
local function firstChild(language, range)
    do
        local start = find("<", range.from, range.to)
        while start < range.to do
            local elements = nearestElements(language, start, start, 1)
            local child = #elements > 0 and elements[1].opener.start == start and hasKnownEnd(elements[1])
            if child and elements[1].closer["end"] <= range.to then
                return outerRange(elements[1])
            end
            start = find("<", start + 1, range.to)
        end
    end
    return range
end
local function narrow(language, selection)
    local elements = nearestElements(language, selection.from, selection.from, 1)
    local element = requireWhole(innermost(elements))
    if selection.to == selection.from then
        return outerRange(element)
    end
    if element.opener.start ~= selection.from or element.closer["end"] ~= selection.to then
        return firstChild(language, selection)
    end
    return element.paired and element.opener["end"] < element.closer.start and innerRange(element) or selection
end
local function findRange(request)
    local language = languageFor(request.filetypes)
    local motion = request.motion
    local range = {
        from = offsetOf(request.place),
        to = offsetOf(request["end"])
    }
    if range.from == range.to and not __TS__StringEndsWith(motion, "point") then
        local cursor = pastIndent(range.from)
        range = {from = cursor, to = cursor}
    end
    if motion == "inward" then
        do
            local step = 0
            while step < request.count do
                range = narrow(language, range)
                step = step + 1
            end
        end
        return range
    end
    if motion == "inner" or motion == "around" or motion == "outward" then
        return widen(language, motion, range, request.count)
    end
    local target = motion == "jump" and jumpTarget(language, range.from, request.count) or findPoint(language, range.from, motion == "next-point" and request.count or -request.count)
    return {from = target, to = target}
end
function ____exports.planMotion(request)
    beginReading(request.timeout)
    do
        local function ____catch(____error)
            return true, {
                from = NOWHERE,
                to = NOWHERE,
                failure = tostring(____error)
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local range = findRange(request)
            return true, {
                from = placeOf(range.from),
                to = placeOf(range.to),
                failure = ""
            }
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
["bundles.elements"] = function(...) 
local ____exports = {}
do
    local ____commands = require("elements.engine.commands")
    ____exports.planCommand = ____commands.planCommand
end
do
    local ____motions = require("elements.engine.motions")
    ____exports.planMotion = ____motions.planMotion
end
return ____exports
 end,
}
local ____entry = require("bundles.elements", ...)
return ____entry
