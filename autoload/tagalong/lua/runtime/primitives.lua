-- Generated from build/compiler/runtime/lua/primitives.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.slice(list, from, to)
    if to == nil then
        to = #list
    end
    local items = {}
    local ____end = math.min(to, #list)
    do
        local index = from
        while index < ____end do
            items[index - from + 1] = list[index + 1]
            index = index + 1
        end
    end
    return items
end
local byte = string.byte
local find = string.find
local sub = string.sub
local function callVim(name, args)
    return vim.api.nvim_call_function(name, args)
end
function ____exports.charAt(text, index)
    return index < 0 and "" or sub(text, index + 1, index + 1)
end
function ____exports.endsWith(text, ____end)
    return ____end == "" or sub(text, -#____end) == ____end
end
function ____exports.indexOf(text, needle, from)
    return (find(text, needle, math.max(from, 0) + 1, true) or 0) - 1
end
function ____exports.lastIndexOf(text, needle, from)
    if from == nil then
        from = #text
    end
    local first = byte(needle, 1)
    do
        local at = math.min(math.max(from, 0), #text - #needle)
        while at >= 0 do
            if needle == "" or byte(text, at + 1) == first and sub(text, at + 1, at + #needle) == needle then
                return at
            end
            at = at - 1
        end
    end
    return -1
end
function ____exports.split(text, separator)
    local pieces = {}
    local done = 0
    do
        local at = ____exports.indexOf(text, separator, 0)
        while at >= 0 do
            pieces[#pieces + 1] = sub(text, done + 1, at)
            done = at + #separator
            if separator == "" then
                error("a split at an empty text", 0)
            end
            at = ____exports.indexOf(text, separator, done)
        end
    end
    pieces[#pieces + 1] = sub(text, done + 1)
    return pieces
end
local OTHER_CASE = {}
do
    local letter = 0
    while letter < 26 do
        OTHER_CASE[string.char(65 + letter)] = string.char(97 + letter)
        OTHER_CASE[string.char(97 + letter)] = string.char(65 + letter)
        letter = letter + 1
    end
end
local function recased(text, first, letters)
    do
        local at = 1
        while at <= #text do
            do
                local __continue18
                repeat
                    local code = byte(text, at)
                    if code < first or code >= first + 26 then
                        __continue18 = true
                        break
                    end
                    local changed = string.gsub(text, letters, OTHER_CASE)
                    return changed
                until true
                if not __continue18 then
                    break
                end
            end
            at = at + 1
        end
    end
    return text
end
function ____exports.toLowerCase(text)
    return recased(text, 65, "[A-Z]")
end
function ____exports.toUpperCase(text)
    return recased(text, 97, "[a-z]")
end
local function isSpace(code)
    return code == 32 or code >= 9 and code <= 13
end
function ____exports.trimStart(text)
    local first = 1
    while first <= #text and isSpace(byte(text, first)) do
        first = first + 1
    end
    return sub(text, first)
end
function ____exports.trimEnd(text)
    local last = #text
    while last > 0 and isSpace(byte(text, last)) do
        last = last - 1
    end
    return sub(text, 1, last)
end
function ____exports.asText(value)
    return type(value) == "number" and string.format("%d", value) or value
end
function ____exports.readNumber(text, base)
    local digits = base == 16 and "%x*" or ("[0-" .. tostring(base - 1)) .. "]*"
    local sign, found = string.match(text, ("^%s*([-+]?)(" .. digits) .. ")")
    return (sign == "-" and -1 or 1) * (tonumber(found, base) or 0)
end
local compiled = setmetatable({}, {__mode = "v"})
local function regexOf(pattern)
    local ____compiled_0, ____pattern_1 = compiled, pattern
    if ____compiled_0[____pattern_1] == nil then
        ____compiled_0[____pattern_1] = vim.regex(pattern)
    end
    return compiled[pattern]
end
function ____exports.search(text, pattern)
    local start = regexOf(pattern):match_str(text)
    return start or -1
end
function ____exports.matchEnd(text, pattern)
    local ____, ____end = regexOf(pattern):match_str(text)
    return ____end or -1
end
function ____exports.matchList(text, pattern, from)
    return callVim("matchlist", {text, pattern, from, 1})
end
function ____exports.matchSpan(text, pattern, from)
    return ____exports.slice(callVim("matchstrpos", {text, pattern, from, 1}), 1)
end
function ____exports.substitute(text, pattern, by, flags)
    return callVim("substitute", {text, pattern, by, flags})
end
function ____exports.escape(text, characters)
    return callVim("escape", {text, characters})
end
function ____exports.splitAtPattern(text, pattern)
    return callVim("split", {text, pattern, 1})
end
function ____exports.truncate(quotient)
    return quotient < 0 and math.ceil(quotient) or math.floor(quotient)
end
function ____exports.combineBits(one, other, fewest, most)
    local result = 0
    do
        local ____bit = 1
        while ____bit <= one or ____bit <= other do
            local count = math.floor(one / ____bit) % 2 + math.floor(other / ____bit) % 2
            if count >= fewest and count <= most then
                result = result + ____bit
            end
            ____bit = ____bit * 2
        end
    end
    return result
end
function ____exports.max(numbers)
    local most = numbers[1]
    for ____, each in ipairs(numbers) do
        most = math.max(most, each)
    end
    return most
end
function ____exports.min(numbers)
    local least = numbers[1]
    for ____, each in ipairs(numbers) do
        least = math.min(least, each)
    end
    return least
end
function ____exports.isFalsy(value)
    return not value or value == 0 or value == ""
end
function ____exports.isIdentical(one, other)
    return one == other
end
function ____exports.asItem(value)
    local ____temp_3
    if value == nil then
        ____temp_3 = vim.NIL
    else
        ____temp_3 = value
    end
    return ____temp_3
end
function ____exports.fromItem(item)
    local ____temp_4
    if item == vim.NIL then
        ____temp_4 = nil
    else
        ____temp_4 = item
    end
    return ____temp_4
end
function ____exports.at(list, index)
    return list[(index < 0 and #list + index or index) + 1]
end
function ____exports.indexIn(list, sought)
    do
        local index = 0
        while index < #list do
            if list[index + 1] == sought then
                return index
            end
            index = index + 1
        end
    end
    return -1
end
function ____exports.insert(list, index, items)
    local length, count = #list, #items
    local added = items == list and ____exports.slice(items, 0) or items
    do
        local moved = length - 1
        while moved >= index do
            list[moved + count + 1] = list[moved + 1]
            moved = moved - 1
        end
    end
    do
        local nth = 0
        while nth < count do
            list[index + nth + 1] = added[nth + 1]
            nth = nth + 1
        end
    end
    return list
end
function ____exports.append(list, items)
    return ____exports.insert(list, #list, items)
end
function ____exports.remove(list, position)
    local ____temp_5
    if #list > 0 then
        ____temp_5 = table.remove(list, position)
    else
        ____temp_5 = nil
    end
    return ____temp_5
end
function ____exports.cut(list, from, to)
    local length = #list
    do
        local index = from
        while index < length do
            list[index + 1] = list[index + to - from + 1]
            index = index + 1
        end
    end
end
if jit and ____exports.indexOf(jit.version, "beta", 0) >= 0 then
    for ____, each in ipairs({____exports.remove, ____exports.cut}) do
        jit.off(each)
    end
end
function ____exports.makeAbsent(list, index)
    list[index + 1] = vim.NIL
end
function ____exports.reverse(list)
    do
        local low = 0
        local high = #list - 1
        while low < high do
            local item = list[low + 1]
            list[low + 1] = list[high + 1]
            list[high + 1] = item
            do
                low = low + 1
                high = high - 1
            end
        end
    end
    return list
end
function ____exports.filled(count, item)
    local list = {}
    do
        local index = 0
        while index < count do
            list[index + 1] = item
            index = index + 1
        end
    end
    return list
end
function ____exports.range(count)
    local list = {}
    do
        local index = 0
        while index < count do
            list[index + 1] = index
            index = index + 1
        end
    end
    return list
end
function ____exports.join(list, separator)
    local texts = {}
    for ____, item in ipairs(list) do
        texts[#texts + 1] = ____exports.asText(item)
    end
    return table.concat(texts, separator)
end
function ____exports.sortPlainly(list)
    table.sort(list)
    return list
end
function ____exports.sort(list, compare)
    local items = ____exports.slice(list, 0)
    local order = ____exports.range(#list)
    table.sort(
        order,
        function(one, other)
            local sign = compare(items[one + 1], items[other + 1])
            return sign < 0 or sign == 0 and one < other
        end
    )
    do
        local index = 0
        while index < #order do
            list[index + 1] = items[order[index + 1] + 1]
            index = index + 1
        end
    end
    return list
end
function ____exports.keys(fields)
    local all = {}
    for key in pairs(fields) do
        all[#all + 1] = key
    end
    return all
end
function ____exports.clear(fields)
    for key in pairs(fields) do
        fields[key] = nil
    end
end
function ____exports.merge(record, fields)
    for key in pairs(fields) do
        record[key] = fields[key]
    end
    return record
end
return ____exports
