-- Generated from ts-src/engine/rename/alignment.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____heads = require("rename/heads")
local looseHeads = ____heads.looseHeads
local textFrom = ____heads.textFrom
local function kindOf(heads, index)
    local piece = heads.pieces[index + 1]
    if (string.sub(piece, 1, #"/") == "/") then
        return "closer"
    end
    local ____value_0 = (string.find(piece, "/>", 1, true) ~= nil)
    local ____chosen_2
    if ____value_0 then
        local ____found_1 = loneTag(heads.language, textFrom(heads, index))
        ____chosen_2 = ____found_1 and ____found_1.selfClosing
    else
        ____chosen_2 = ____value_0
    end
    local empty = ____chosen_2
    return not ____native.isFalsy(empty) and "empty" or "opener"
end
local function order(heads, indexes)
    local ____mapped_3 = {}
    for ____, ____index_4 in ipairs(indexes) do
        ____mapped_3[#____mapped_3 + 1] = kindOf(heads, ____index_4)
    end
    return table.concat(____mapped_3, " ")
end
local function sharedHeads(before, olds, after, news)
    local was = order(before, olds)
    if was == order(after, news) then
        return #olds
    end
    if was ~= order(after, ____native.slice(news, 0, 1)) or (olds[1] ~= news[1]) then
        return 0
    end
    local tail = table.concat(____native.slice(after.pieces, news[1], news[2]), "<")
    return (string.find(before.pieces[olds[1] + 1], "\n", 1, true) == nil) and (____native.matchEnd(tail, "\\%#=1\\C\\v\n\\s") >= 0) and 1 or 0
end
local function alignSeveral(before, after, first, oldEnd)
    local newEnd = oldEnd + #after.marks - #before.marks
    local olds = looseHeads(before, first, oldEnd)
    local news = looseHeads(after, first, newEnd)
    local replaced = table.concat(____native.slice(before.pieces, first, oldEnd - 1), "<")
    local shared = (string.find(replaced, "\n", 1, true) ~= nil) and 0 or sharedHeads(before, olds, after, news)
    if oldEnd ~= newEnd or shared == 1 and (olds[1] ~= news[1]) then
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
    while first < oldEnd and first < newEnd and (before.marks[first + 1] == after.marks[first + 1]) do
        moved[before.offsets[first + 1]] = after.offsets[first + 1]
        first = first + 1
    end
    while first < oldEnd and first < newEnd and (before.marks[oldEnd - 1 + 1] == after.marks[newEnd - 1 + 1]) do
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
