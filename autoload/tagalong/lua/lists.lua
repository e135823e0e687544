-- Generated from ts-src/bundles/lists.ts by `npm run build`. Do not edit.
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

return {
  __TS__StringSplit = __TS__StringSplit,
  __TS__Number = __TS__Number,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArrayReverse = __TS__ArrayReverse,
  __TS__StringSlice = __TS__StringSlice,
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArraySlice = __TS__ArraySlice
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
["lists.engine.source"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("host.text")
local divide = ____text.divide
local lastIndexOf = ____text.lastIndexOf
local matchEnd = ____text.matchEnd
____exports.STRING = "\""
____exports.LINE_COMMENT = "\r"
____exports.BLOCK_COMMENT = "\f"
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
function ____exports.trimmedStart(source, from, to)
    return from + ____exports.leadLength(
        __TS__StringSlice(source.mask, from, to),
        "^[ \t\n]*"
    )
end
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
function ____exports.nextStop(source, column)
    local width = source.shiftwidth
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
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____source = require("lists.engine.source")
local LINE_COMMENT = ____source.LINE_COMMENT
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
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
    return not matches(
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
                        else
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
                end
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
            ) and not matches(joined, "[,[] ?,$") then
                joined = __TS__StringSlice(joined, 0, #joined - 1)
            end
            local chained = chains and matches(next, "^\\??\\.[^.0-9]")
            if last ~= "" and not chained then
                joined = joined .. gapBetween(last, next, source)
            end
            local kept = __TS__StringSlice(text, start + from, start + to)
            local opens = start == 0 or matches(next, "^[[{(] ") and not isClosedIn(next)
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
local ____text = require("host.text")
local matches = ____text.matches
local ____source = require("lists.engine.source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local QUOTED = "^%(\"%(\\\\.|[^\"\\\\\n])*\"|'%(\\\\.|[^'\\\\\n])*')"
local PATTERN = "^/%(\\\\.|\\[[^\\]\n]*\\]|[^/[\\\\\n])+/"
local TYPE_ARGUMENTS = "^\\<%([A-Za-z0-9_ ,.|[\\]]|\\<[A-Za-z0-9_ ,.|[\\]]*\\>)+\\>"
local PLAIN = "^.[^\"'`/<{}]*"
function ____exports.expectsValue(mask)
    local tail = __TS__StringSlice(
        mask,
        math.max(0, #mask - 200)
    )
    return matches(tail, "%(^|[-+*([{,=:?&|!;]|\\=\\>|\\.\\.\\.|return)[ \t\n\r\f]*$")
end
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
local function elementLength(text)
    local depth = 0
    local index = 0
    while index < #text do
        local rest = __TS__StringSlice(text, index)
        local closer = leadLength(rest, "^%(\\</[^>]*\\>|/\\>)")
        if closer > 0 then
            depth = depth - 1
        elseif matches(rest, "^\\<[A-Za-z>]") then
            depth = depth + 1
        end
        index = index + (closer > 0 and closer or leadLength(rest, "^.[^</]*"))
        if depth == 0 then
            return index
        end
    end
    return 0
end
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
        return matches(rest, "^\\<[A-Za-z>]") and elementLength(rest) or 0
    end
    return matches(
        __TS__StringCharAt(mask, #mask - 1),
        "\\w"
    ) and leadLength(rest, TYPE_ARGUMENTS) or 0
end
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
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("host.text")
local matches = ____text.matches
local splitAt = ____text.splitAt
local ____brackets = require("lists.engine.brackets")
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____script_2Dmask = require("lists.engine.script-mask")
local expectsValue = ____script_2Dmask.expectsValue
local maskScript = ____script_2Dmask.maskScript
local ____source = require("lists.engine.source")
local STRING = ____source.STRING
local indentAt = ____source.indentAt
local trimmed = ____source.trimmed
local NEAR_VALUES = 10
local JSX_NAME = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
local VUE_NAME = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"
local function valueMask(text, equals)
    local name = __TS__StringSlice(
        text,
        math.max(0, equals - 100),
        equals
    )
    local opener = __TS__StringCharAt(text, equals + 1)
    if opener == "{" then
        return matches(name, JSX_NAME) and maskScript(__TS__StringSlice(text, equals + 2)) or ""
    end
    if not matches(opener, "[\"']") or not matches(name, VUE_NAME) then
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
function ____exports.withinValue(source)
    local pieces = splitAt(
        __TS__StringSlice(source.text, 0, source.cursor),
        "="
    )
    local equals = source.cursor
    local unclosed = 0
    do
        local index = #pieces - 1
        while index > 0 do
            local piece = pieces[index + 1]
            equals = equals - (#piece + 1)
            unclosed = unclosed + (#splitAt(piece, "{") - #splitAt(piece, "}"))
            local near = #pieces - index <= NEAR_VALUES
            local ____piece_startsWith_result_0
            if __TS__StringStartsWith(piece, "{") then
                ____piece_startsWith_result_0 = unclosed > 0
            else
                ____piece_startsWith_result_0 = matches(piece, "^%(\"[^\"]*|'[^']*)$")
            end
            local open = ____piece_startsWith_result_0
            local mask = (near or open) and valueMask(source.text, equals) or ""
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
                        mask = string.rep(
                            STRING,
                            math.floor(from - 1)
                        ) .. "=" .. mask,
                        cursor = cursor
                    }
                )}
            end
            index = index - 1
        end
    end
    return {}
end
local function isList(source, group)
    local before = __TS__StringSlice(source.mask, 0, group.open)
    local isBody = group.bracket == "{" and matches(before, "%(\\=\\>|;)[ \t\n]*$")
    return group.bracket ~= "(" and expectsValue(before) and not isBody
end
local function splitGroup(source, group)
    local indent = indentAt(source, group.open)
    local level = source.spaces == 1 and string.rep(
        " ",
        math.floor(source.shiftwidth)
    ) or "\t"
    local text = group.bracket
    local sign = group.open
    for ____, next in ipairs(__TS__ArrayConcat(group.commas, {group.close})) do
        local item = trimmed(source, sign + 1, next)
        if next < group.close then
            text = text .. "\n" .. indent .. level .. item .. ","
        elseif item ~= "" then
            text = text .. "\n" .. indent .. level .. item
        end
        sign = next
    end
    return {
        from = group.open,
        to = group.close + 1,
        text = text .. "\n" .. indent .. __TS__StringCharAt(source.text, group.close)
    }
end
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
function ____exports.joinAttributeList(source)
    for ____, group in ipairs(groupsAround(source)) do
        do
            if not isList(source, group) or not spansLines(source, group) then
            else
                if matches(
                    __TS__StringSlice(source.mask, group.open, group.close),
                    "%(\\=\\>|\\))[ \t]*\\{[^}]*\n"
                ) then
                    error("the list holds a block, whose line breaks matter", 0)
                end
                return {joinGroup(source, group, true)}
            end
        end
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
local matches = ____text.matches
local ____brackets = require("lists.engine.brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____source = require("lists.engine.source")
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
____exports.ITEM_LEAD = "^[ \t]*%([[{(,|] +)*"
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
        text = text .. __TS__StringCharAt(source.text, sign) .. " " .. trimmed(source, sign + 1, next) .. lineBreak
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
function ____exports.splitElmList(source)
    local groups = groupsAround(source)
    do
        local index = #groups - 1
        while index >= 0 do
            do
                local group = groups[index + 1]
                if spansLines(source, group) then
                else
                    local separators = separatorsOf(source, group)
                    if #separators > 0 then
                        return {splitGroup(source, group, separators)}
                    end
                end
            end
            index = index - 1
        end
    end
    return {}
end
function ____exports.joinElmList(source)
    for ____, group in ipairs(groupsAround(source)) do
        do
            if not spansLines(source, group) or group.bracket == "(" and #group.commas == 0 then
            else
                if matches(
                    __TS__StringSlice(source.mask, group.open, group.close),
                    "[^A-Za-z0-9_.]%(let|of)[ \t\n].*\n|[^A-Za-z0-9_.]%(let|of)\n"
                ) then
                    error("the list holds a let or a case, whose line breaks matter", 0)
                end
                return {joinGroup(source, group, false)}
            end
        end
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
local matches = ____text.matches
local ____brackets = require("lists.engine.brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local spansLines = ____brackets.spansLines
local ____elm_2Dlists = require("lists.engine.elm-lists")
local ITEM_LEAD = ____elm_2Dlists.ITEM_LEAD
local ____source = require("lists.engine.source")
local indentAt = ____source.indentAt
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
local TERM = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
local CALL = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" .. TERM .. ")+$"
local KEYWORD = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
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
local function expressionOn(source, start)
    local ____end = lineEnd(source.text, start)
    local from = start + leadLength(
        __TS__StringSlice(source.mask, start, ____end),
        "^[ \t]*"
    )
    while matches(
        __TS__StringSlice(source.mask, from, ____end),
        "^[,|] "
    ) or matches(
        flatOf(source, {from = from, to = ____end}),
        "^_*\\($"
    ) and matches(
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
local function stagesOf(source, span)
    local flat = flatOf(source, span)
    local stages = {}
    local start = 0
    do
        local pipe = (string.find(flat, "|>", nil, true) or 0) - 1
        while pipe >= 0 do
            local ____stages_0 = stages
            local ____spanBetween_result_1 = spanBetween(source, span.from + start, span.from + pipe)
            ____stages_0[#____stages_0 + 1] = ____spanBetween_result_1
            start = pipe + 2
            pipe = (string.find(
                flat,
                "|>",
                math.max(start + 1, 1),
                true
            ) or 0) - 1
        end
    end
    local ____stages_2 = stages
    local ____spanBetween_result_3 = spanBetween(source, span.from + start, span.to)
    ____stages_2[#____stages_2 + 1] = ____spanBetween_result_3
    return stages
end
local function standsAlone(source, first, ____end)
    if matches(source.mask, "^%(type|import|module|port|\\w+[ \t\n]*:)[ \t\n]") then
        return false
    end
    local span = expressionOn(source, first)
    local bound = matches(
        __TS__StringSlice(source.mask, first, span.from),
        "[^ \t]"
    )
    local above = __TS__StringSlice(source.mask, 0, first)
    if not bound and not matches(above, "%([ \t\n]%(\\=|-\\>|\\<\\||then|else|in)|[[(,])[ \t\n\r\f]*$") then
        return false
    end
    local next = ____end + leadLength(
        __TS__StringSlice(source.mask, ____end),
        "^[ \t\n\r\f]*"
    )
    if next >= #source.mask or matches(
        __TS__StringCharAt(source.mask, next),
        "[,)\\]}]"
    ) then
        return true
    end
    return #indentAt(source, next) <= #indentAt(source, first) and not matches(
        __TS__StringCharAt(source.mask, next),
        "[-+*/^<>=&|:]"
    )
end
local function areTight(source, stages)
    for ____, stage in ipairs(stages) do
        if stage.from == stage.to or matches(
            flatOf(source, stage),
            LOOSE
        ) then
            return false
        end
    end
    return true
end
local function unnested(source, call)
    local stages = {}
    local span = call
    while matches(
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
        local wrapped = matches(
            __TS__StringSlice(source.mask, last, span.to),
            "^\\(.*\\)$"
        )
        if wrapped and matches(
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
                "\n" .. nextStop(source, column) .. "|> "
            )
        }}
    end
    local indent = nextStop(source, column)
    local text = "\n" .. indent .. table.concat(
        texts,
        "\n" .. nextStop(source, #indent) .. "|> "
    )
    return {{
        from = trimmedEnd(source, start, span.from),
        to = span.to,
        text = text
    }}
end
local function isPipeLine(source, start)
    return matches(
        __TS__StringSlice(source.mask, start),
        "^[ \t]*\\|\\>"
    )
end
local function nested(source, stages)
    local text = textOf(source, stages[1])
    local simple = matches(
        flatOf(source, stages[1]),
        "^" .. TERM .. "$"
    ) and not __TS__StringStartsWith(text, "-")
    for ____, stage in ipairs(__TS__ArraySlice(stages, 1)) do
        local flat = flatOf(source, stage)
        local callee = (matches(flat, CALL) or matches(flat, "^" .. TERM .. "$")) and textOf(source, stage) or "(" .. textOf(source, stage) .. ")"
        text = callee .. " " .. (simple and text or "(" .. text .. ")")
        simple = false
    end
    return text
end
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
    local ____temp_5 = #stages < 2
    if not ____temp_5 then
        local ____overLines_4
        if overLines then
            ____overLines_4 = not isLong
        else
            ____overLines_4 = isLong
        end
        ____temp_5 = ____overLines_4
    end
    if ____temp_5 then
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
local matches = ____text.matches
local ____source = require("lists.engine.source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local LONG_SIGNS = "\"\"\"|\\{-|-\\}|\\[glsl\\||\\|\\]"
local SHORT_STRING = "^%(\"%(\\\\.|[^\"\\\\])*\"?|'%(\\\\[^']*'?|[^'\\\\]+)'|'\\\\'')"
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
local function isInCode(pending)
    return pending.comments == 0 and pending.closer == ""
end
local function maskLine(line, pending)
    local mask = ""
    while #mask < #line do
        mask = mask .. maskPiece(
            __TS__StringSlice(line, #mask),
            pending
        )
    end
    return mask
end
local function firstRowOf(row)
    local pending = {comments = 0, closer = ""}
    local first = 0
    local index = 0
    for ____, line in ipairs(readLines(0, row + 1)) do
        if matches(line, "^\\a") and isInCode(pending) then
            first = index
        end
        if matches(line, LONG_SIGNS) then
            maskLine(line, pending)
        end
        index = index + 1
    end
    return first
end
function ____exports.declarationAt(row)
    local pending = {comments = 0, closer = ""}
    local found = {
        firstRow = firstRowOf(row),
        lines = {},
        mask = ""
    }
    for ____, line in ipairs(readLines(
        found.firstRow,
        lineCount()
    )) do
        if #found.lines > 0 then
            if matches(line, "^\\a") and isInCode(pending) then
                break
            end
            found.mask = found.mask .. (isInCode(pending) and "\n" or STRING)
        end
        found.mask = found.mask .. maskLine(line, pending)
        local ____found_lines_0 = found.lines
        ____found_lines_0[#____found_lines_0 + 1] = line
    end
    return found
end
return ____exports
 end,
["lists.engine.request"] = function(...) 
local ____exports = {}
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
        shiftwidth = request.shiftwidth,
        spaces = request.spaces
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
