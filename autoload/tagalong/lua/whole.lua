-- Generated from ts-src/bundles/whole.ts by `npm run build`. Do not edit.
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
["engine.text.query"] = function(...) 
local ____exports = {}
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
["engine.rename.whole-plan"] = function(...) 
local ____exports = {}
local ____whole = require("engine.pairing.whole")
local settleUnsure = ____whole.settleUnsure
local ____old_2Dtext = require("engine.text.old-text")
local setHunks = ____old_2Dtext.setHunks
local ____draft = require("engine.rename.draft")
local draftPlan = ____draft.draftPlan
local ____plan = require("engine.rename.plan")
local failedPlan = ____plan.failedPlan
local finishPlan = ____plan.finishPlan
function ____exports.planWhole(request)
    do
        local function ____catch(____error)
            return true, failedPlan(
                request,
                tostring(____error)
            )
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local draft = draftPlan(request)
            settleUnsure(request, draft.places, draft.pairings)
            return true, finishPlan(draft)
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
["info.engine.describe"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____table = require("engine.languages.table")
local languageFor = ____table.languageFor
local ____layout = require("engine.pairing.layout")
local tagLine = ____layout.tagLine
local ____near = require("engine.pairing.near")
local nearPartners = ____near.nearPartners
local ____search = require("engine.pairing.search")
local newSearch = ____search.newSearch
local ____whole = require("engine.pairing.whole")
local settleUnsure = ____whole.settleUnsure
local ____scanner = require("engine.scanner.scanner")
local scanText = ____scanner.scanText
local ____deadline = require("engine.text.deadline")
local deadlineIn = ____deadline.deadlineIn
local ____places = require("engine.text.places")
local NOWHERE = ____places.NOWHERE
local ____reader = require("engine.text.reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local placeOf = ____reader.placeOf
local ____tag_2Dtext = require("engine.text.tag-text")
local isName = ____tag_2Dtext.isName
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local ____text = require("host.text")
local lastIndexOf = ____text.lastIndexOf
local function label(place)
    local head = readHead(__TS__StringSlice(
        tagLine(place).line,
        place.column
    ))
    local name = (head.closing and "/" or "") .. head.stem
    return "<" .. name .. "> at line " .. ____format("%d", place.row + 1) .. ", column " .. ____format("%d", place.column + 1)
end
local function tagAround(language, query)
    local place = query.place
    local scan = scanText(
        language,
        {offsetOf(place)},
        deadlineIn(query.timeout)
    )
    if #scan.sought > 0 then
        return placeOf(scan.sought[1].start)
    end
    local line = tagLine(place).line
    local column = lastIndexOf(
        __TS__StringSlice(line, 0, place.column + 1),
        "<"
    )
    local tag = column < 0 and "" or wholeTag(__TS__StringSlice(line, column))
    local holds = column + #tag > place.column and isName(readHead(tag).stem)
    return holds and ({row = place.row, column = column}) or NOWHERE
end
local function describeTag(language, query)
    local place = tagAround(language, query)
    if place.row < 0 then
        return {language = language.name, tag = "none", partner = "none"}
    end
    local pairings = nearPartners(
        newSearch(query.timeout),
        {place}
    )
    settleUnsure(query, {place}, pairings)
    local found = pairings[1]
    local partner = found.partner.row < 0 and "none, since " .. found.reason or label(found.partner) .. ", " .. found.reason
    return {
        language = language.name,
        tag = label(place),
        partner = partner
    }
end
function ____exports.describe(query)
    local language = languageFor(query.filetypes)
    openReader()
    do
        local function ____catch(____error)
            return true, {
                language = language.name,
                tag = "unknown, since " .. tostring(____error),
                partner = "unknown"
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, describeTag(language, query)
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
["bundles.whole"] = function(...) 
local ____exports = {}
do
    local ____whole_2Dplan = require("engine.rename.whole-plan")
    ____exports.planWhole = ____whole_2Dplan.planWhole
end
do
    local ____describe = require("info.engine.describe")
    ____exports.describe = ____describe.describe
end
return ____exports
 end,
}
local ____entry = require("bundles.whole", ...)
return ____entry
