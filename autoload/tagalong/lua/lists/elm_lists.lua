-- Generated from ts-src/lists/engine/elm-lists.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____brackets = require("lists/brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____source = require("lists/source")
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
____exports.ITEM_LEAD = "\\%#=1\\C\\v^\\s*%([(,[{|] +)*"
local BINDING_LEAD = "\\%#=1\\C\\v^\\s*%([(,[{|] +)*%(let +)?"
local function separatorsOf(source, group)
    if group.bracket ~= "{" then
        return group.commas
    end
    local bar = matchEnd(flattened(string.sub(source.mask, group.open + 1 + 1, group.close)), "\\%#=1\\C\\v^[^,:=|]*\\|")
    return bar < 0 and group.commas or ____native.append(____native.slice({group.open + bar}, 0), group.commas)
end
local function splitGroup(source, group)
    local start = lineStart(source.text, group.open)
    local before = string.sub(source.mask, start + 1, group.open)
    local inPlace = leadLength(before, ____exports.ITEM_LEAD) == #before
    local column = leadLength(before, BINDING_LEAD)
    local lineBreak = "\n" .. (inPlace and string.rep(" ", #before) or nextStop(source, column))
    local text = inPlace and "" or lineBreak
    local sign = group.open
    for ____, next in ipairs(____native.append(____native.slice(separatorsOf(source, group), 0), {group.close})) do
        text = text .. ____native.charAt(source.text, sign) .. " " .. trimmed(source, sign + 1, next) .. lineBreak
        sign = next
    end
    text = text .. ____native.charAt(source.text, group.close)
    local from = inPlace and group.open or trimmedEnd(source, start, group.open)
    local ____end = lineEnd(source.text, group.close)
    local following = trimmedStart(source, group.close + 1, ____end)
    if ____native.charAt(source.mask, following) == "[" then
        return {from = from, to = following, text = text .. lineBreak}
    end
    return {from = from, to = group.close + 1, text = text}
end
function ____exports.splitElmList(source)
    local ____items_0 = groupsAround(source)
    local ____found_1 = nil
    local ____index_2 = #____items_0
    while ____index_2 > 0 do
        ____index_2 = ____index_2 - 1
        local ____each_3 = ____items_0[____index_2 + 1]
        if not spansLines(source, ____each_3) and #separatorsOf(source, ____each_3) > 0 then
            ____found_1 = ____each_3
            break
        end
    end
    local group = ____found_1
    local ____chosen_4
    if (group ~= nil) then
        ____chosen_4 = splitGroup(source, group)
    else
        ____chosen_4 = group
    end
    return ____chosen_4
end
function ____exports.joinElmList(source)
    local ____found_5 = nil
    for ____, ____each_6 in ipairs(groupsAround(source)) do
        if spansLines(source, ____each_6) and (____each_6.bracket ~= "(" or #____each_6.commas > 0) then
            ____found_5 = ____each_6
            break
        end
    end
    local group = ____found_5
    if (group == nil) then
        return nil
    end
    if (____native.matchEnd(string.sub(source.mask, group.open + 1, group.close), "\\%#=1\\C\\v[^.0-9A-Z_a-z]%(let|of)%([\t\n ].*)?\n") >= 0) then
        error("the list holds a let or a case, whose line breaks matter", 0)
    end
    return joinGroup(source, group, false)
end
return ____exports
