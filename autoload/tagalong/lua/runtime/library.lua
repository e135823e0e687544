-- Generated from build/compiler/runtime/library.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____primitives = require("runtime/primitives")
local cut = ____primitives.cut
local insert = ____primitives.insert
local isIdentical = ____primitives.isIdentical
local makeAbsent = ____primitives.makeAbsent
local matchList = ____primitives.matchList
local matchSpan = ____primitives.matchSpan
local function within(position, length)
    return position < 0 and math.max(0, length + position) or math.min(position, length)
end
function ____exports.characterOrNone(text, index)
    local ____value_0 = ____native.charAt(text, index)
    local ____chosen_1
    if ____value_0 ~= "" then
        ____chosen_1 = ____value_0
    else
        ____chosen_1 = nil
    end
    return ____chosen_1
end
function ____exports.characterAt(text, index)
    return ____exports.characterOrNone(text, index < 0 and #text + index or index)
end
function ____exports.characters(text)
    local ____mapped_2 = {}
    local ____index_3 = -1
    for ____, _____4 in ipairs(____native.range(#text)) do
        ____index_3 = ____index_3 + 1
        ____mapped_2[#____mapped_2 + 1] = ____native.charAt(text, ____index_3)
    end
    return ____mapped_2
end
local function padding(text, length, filler)
    local missing = math.max(0, length - #text)
    return string.sub(string.rep(filler, missing), 1, missing)
end
function ____exports.padStart(text, length, filler)
    return padding(text, length, filler) .. text
end
function ____exports.padEnd(text, length, filler)
    return text .. padding(text, length, filler)
end
function ____exports.sliceText(text, from, to)
    if to == nil then
        to = #text
    end
    local start = within(from, #text)
    local ____end = within(to, #text)
    return string.sub(text, start + 1, ____end)
end
function ____exports.substring(text, from, to)
    if to == nil then
        to = #text
    end
    return string.sub(text, math.max(0, math.min(from, to)) + 1, ____native.max({0, from, to}))
end
function ____exports.compareTexts(one, other)
    local order = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz"
    local function ranks(text)
        local ____mapped_5 = {}
        for ____, ____char_6 in ipairs(____exports.characters(____native.toLowerCase(text))) do
            ____mapped_5[#____mapped_5 + 1] = string.format("%d", ____native.indexOf(order, ____char_6, 0) + 100)
        end
        return table.concat(____mapped_5, "")
    end
    local first = ranks(one)
    local second = ranks(other)
    if first ~= second then
        return first < second and -1 or 1
    end
    return (one < other and 1 or 0) - (one > other and 1 or 0)
end
function ____exports.matchFrom(text, pattern, from, groups, names)
    local found = matchList(text, pattern, from)
    if #found == 0 then
        return nil
    end
    local match = {found[1]}
    for ____, ____item_7 in ipairs(groups) do
        local own = ____item_7[1]
        match[#match + 1] = found[own + 1]
    end
    local named = {}
    if (names ~= nil) then
        while #match < 10 do
            match[#match + 1] = ""
        end
        match[#match + 1] = {index = matchSpan(text, pattern, from)[1], groups = named}
    end
    local ____index_8 = -1
    for ____, ____item_9 in ipairs(groups) do
        ____index_8 = ____index_8 + 1
        local own = ____item_9[1]
        local witness = ____item_9[2]
        if witness > 0 and (found[witness + 1] == "") then
            makeAbsent(match, ____index_8 + 1)
        elseif not ____native.isFalsy(names and names[____index_8 + 1]) then
            named[names[____index_8 + 1]] = found[own + 1]
        end
    end
    return match
end
function ____exports.endFrom(text, pattern, from)
    return math.max(0, matchSpan(text, pattern, from)[2])
end
function ____exports.matchedSpans(text, pattern, all)
    local spans = {}
    local span = matchSpan(text, pattern, 0)
    while span[1] >= 0 do
        spans[#spans + 1] = {span[1], span[2]}
        if not all then
            break
        end
        span = matchSpan(text, pattern, math.max(span[2], span[1] + 1))
    end
    return spans
end
function ____exports.matchedTexts(text, pattern)
    local ____mapped_10 = {}
    for ____, ____span_11 in ipairs(____exports.matchedSpans(text, pattern, true)) do
        ____mapped_10[#____mapped_10 + 1] = string.sub(text, ____span_11[1] + 1, ____span_11[2])
    end
    local texts = ____mapped_10
    local ____chosen_12
    if #texts > 0 then
        ____chosen_12 = texts
    else
        ____chosen_12 = nil
    end
    return ____chosen_12
end
function ____exports.allMatches(text, pattern, groups, names)
    local ____mapped_13 = {}
    for ____, ____span_14 in ipairs(____exports.matchedSpans(text, pattern, true)) do
        ____mapped_13[#____mapped_13 + 1] = ____exports.matchFrom(text, pattern, ____span_14[1], groups, names) or ({})
    end
    return ____mapped_13
end
function ____exports.replaceSpans(text, spans, texts)
    local pieces = {}
    local done = 0
    local ____index_15 = -1
    for ____, ____span_16 in ipairs(spans) do
        ____index_15 = ____index_15 + 1
        ____native.append(pieces, {string.sub(text, done + 1, ____span_16[1]), texts[____index_15 + 1]})
        done = ____span_16[2]
    end
    return table.concat(pieces, "") .. string.sub(text, done + 1)
end
function ____exports.splitWithGroups(text, pattern, groups)
    if text == "" then
        return (____native.matchEnd(text, pattern) >= 0) and ({}) or ({text})
    end
    local pieces = {}
    local done = 0
    for ____, span in ipairs(____exports.matchedSpans(text, pattern, true)) do
        if (span[2] == done) or (span[1] == #text) then
        else
            local match = ____exports.matchFrom(text, pattern, span[1], groups) or ({})
            ____native.append(pieces, ____native.append(____native.slice({string.sub(text, done + 1, span[1])}, 0), ____native.slice(match, 1)))
            done = span[2]
        end
    end
    pieces[#pieces + 1] = string.sub(text, done + 1)
    return pieces
end
function ____exports.floorOfQuotient(dividend, divisor)
    local quotient = ____native.truncate(dividend / divisor)
    return math.fmod(dividend, divisor) ~= 0 and ((dividend < 0) ~= (divisor < 0)) and quotient - 1 or quotient
end
function ____exports.power(base, exponent)
    local result = 1
    do
        local count = 0
        while count < exponent do
            result = result * base
            count = count + 1
        end
    end
    return result
end
function ____exports.isSame(one, other)
    return isIdentical(one, other)
end
function ____exports.indexIn(list, sought)
    local ____position_17 = -1
    local ____index_18 = -1
    for ____, ____item_19 in ipairs(list) do
        ____index_18 = ____index_18 + 1
        if isIdentical(____item_19, sought) then
            ____position_17 = ____index_18
            break
        end
    end
    return ____position_17
end
function ____exports.lastIndexIn(list, sought)
    local ____position_20 = -1
    local ____index_21 = #list
    while ____index_21 > 0 do
        ____index_21 = ____index_21 - 1
        local ____item_22 = list[____index_21 + 1]
        if isIdentical(____item_22, sought) then
            ____position_20 = ____index_21
            break
        end
    end
    return ____position_20
end
function ____exports.sliceList(list, from, to)
    if to == nil then
        to = #list
    end
    local start = within(from, #list)
    local ____end = within(to, #list)
    return ____native.slice(list, start, ____end)
end
function ____exports.splice(list, from, count, added)
    local start = within(from, #list)
    local removed = ____native.slice(list, start, start + math.min(math.max(0, count), #list))
    local items = ____native.slice(added, 0)
    if #removed > 0 then
        cut(list, start, start + #removed)
    end
    insert(list, start, items)
    return removed
end
function ____exports.flatten(lists)
    local ____mapped_23 = {}
    for ____, ____list_24 in ipairs(lists) do
        ____native.append(____mapped_23, ____list_24)
    end
    return ____mapped_23
end
function ____exports.distinct(list)
    local seen = {}
    local ____kept_25 = {}
    for ____, ____item_26 in ipairs(list) do
        local ____chosen_27
        if (type(____item_26) == "string") or (type(____item_26) == "number") then
            ____chosen_27 = ____item_26
        else
            ____chosen_27 = ""
        end
        if (seen[____native.asText(____chosen_27)] == nil) then
            seen[____native.asText(____chosen_27)] = {}
        end
        local twins = seen[____native.asText(____chosen_27)]
        if ____exports.indexIn(twins, ____item_26) >= 0 then
        else
            twins[#twins + 1] = ____item_26
            ____kept_25[#____kept_25 + 1] = ____item_26
        end
    end
    return ____kept_25
end
function ____exports.withField(record, key, value)
    record[key] = value
    return record
end
function ____exports.deleteKey(____table, key)
    local had = (____table[key] ~= nil)
    ____table[key] = nil
    return had
end
function ____exports.tableOfEntries(entries)
    local ____result_28 = {}
    for ____, ____entry_29 in ipairs(entries) do
        ____result_28 = ____exports.withField(____result_28, ____entry_29[1], ____entry_29[2])
    end
    return ____result_28
end
function ____exports.recordOfEntries(entries)
    local ____result_30 = {}
    for ____, ____entry_31 in ipairs(entries) do
        ____result_30 = ____exports.withField(____result_30, ____native.asText(____entry_31[1]), ____entry_31[2])
    end
    return ____result_30
end
function ____exports.tableOfKeys(keys)
    local ____result_32 = {}
    for ____, ____key_33 in ipairs(keys) do
        ____result_32 = ____exports.withField(____result_32, ____key_33, true)
    end
    return ____result_32
end
function ____exports.setInOrder(ordered, key, value)
    if (ordered.table[key] == nil) then
        ordered.keys[#ordered.keys + 1] = key
    end
    ordered.table[key] = value
end
function ____exports.deleteInOrder(ordered, key)
    local had = ____exports.deleteKey(ordered.table, key)
    if had then
        ____exports.splice(ordered.keys, ____exports.indexIn(ordered.keys, key), 1, {})
    end
    return had
end
function ____exports.clearOrdered(ordered)
    ordered.keys = {}
    ordered.table = {}
end
function ____exports.orderedOfEntries(entries)
    local ____mapped_34 = {}
    for ____, ____entry_35 in ipairs(entries) do
        ____mapped_34[#____mapped_34 + 1] = ____entry_35[1]
    end
    return {keys = ____exports.distinct(____mapped_34), table = ____exports.tableOfEntries(entries)}
end
function ____exports.orderedOfKeys(keys)
    return {keys = ____exports.distinct(keys), table = ____exports.tableOfKeys(keys)}
end
function ____exports.valuesInOrder(____bindingPattern0)
    local ____table
    local keys
    keys = ____bindingPattern0.keys
    ____table = ____bindingPattern0.table
    local ____mapped_36 = {}
    for ____, ____key_37 in ipairs(keys) do
        ____mapped_36[#____mapped_36 + 1] = ____table[____key_37]
    end
    return ____mapped_36
end
function ____exports.entriesInOrder(____bindingPattern0)
    local ____table
    local keys
    keys = ____bindingPattern0.keys
    ____table = ____bindingPattern0.table
    local ____mapped_38 = {}
    for ____, ____key_39 in ipairs(keys) do
        ____mapped_38[#____mapped_38 + 1] = {____key_39, ____table[____key_39]}
    end
    return ____mapped_38
end
return ____exports
