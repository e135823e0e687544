-- Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local ____brackets = require("lists/brackets")
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____script_2Dmask = require("lists/script_mask")
local expectsValue = ____script_2Dmask.expectsValue
local maskScript = ____script_2Dmask.maskScript
local ____source = require("lists/source")
local STRING = ____source.STRING
local indentAt = ____source.indentAt
local trimmed = ____source.trimmed
local NEAR_VALUES = 10
local JSX_NAME = "\\%#=1\\C\\v[\t\n ]\\a[0-:A-Z_a-z\\-]*$"
local VUE_NAME = "\\%#=1\\C\\v[\t\n ]%([#:@]|v-)[^\t\n \"'<=>]*$"
local function valueMask(text, equals)
    local name = string.sub(text, math.max(0, equals - 100) + 1, equals)
    local opener = ____native.charAt(text, equals + 1)
    if opener == "{" then
        local ____chosen_0
        if (____native.matchEnd(name, JSX_NAME) >= 0) then
            ____chosen_0 = maskScript(string.sub(text, equals + 2 + 1))
        else
            ____chosen_0 = nil
        end
        return ____chosen_0
    end
    if (____native.matchEnd(opener, "\\%#=1\\C\\v[\"']") < 0) or (____native.matchEnd(name, VUE_NAME) < 0) then
        return nil
    end
    local ____end = math.max(equals + 2, ____native.indexOf(text, opener, equals + 2))
    return maskScript(string.sub(text, equals + 2 + 1, ____end))
end
function ____exports.withinValue(source)
    local pieces = ____native.split(string.sub(source.text, 1, source.cursor), "=")
    local equals = source.cursor
    local unclosed = 0
    do
        local index = #pieces - 1
        while index > 0 do
            do
                local piece = pieces[index + 1]
                equals = equals - (#piece + 1)
                unclosed = unclosed + (occurrences(piece, "{") - occurrences(piece, "}"))
                local near = #pieces - index <= NEAR_VALUES
                local ____chosen_1
                if (string.sub(piece, 1, #"{") == "{") then
                    ____chosen_1 = unclosed > 0
                else
                    ____chosen_1 = (____native.matchEnd(piece, "\\%#=1\\C\\v^%(\"[^\"]*|'[^']*)$") >= 0)
                end
                local open = ____chosen_1
                local ____chosen_2
                if near or open then
                    ____chosen_2 = valueMask(source.text, equals)
                else
                    ____chosen_2 = nil
                end
                local mask = ____chosen_2
                local from = equals + 2
                if not ____native.isFalsy(mask) and source.cursor <= from + #mask then
                    local cursor = math.min(math.max(source.cursor, from), from + #mask - 1)
                    return ____native.merge(____native.merge({}, source), {mask = string.rep(STRING, from - 1) .. "=" .. mask, cursor = cursor})
                end
            end
            index = index - 1
        end
    end
    return nil
end
local function isList(source, group)
    local before = string.sub(source.mask, 1, group.open)
    local isBody = group.bracket == "{" and (____native.matchEnd(before, "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$") >= 0)
    return group.bracket ~= "(" and expectsValue(before) and not isBody
end
local function splitGroup(source, group)
    local indent = indentAt(source, group.open)
    local level = source.spaces and string.rep(" ", source.shiftwidth) or "\t"
    local text = group.bracket
    local sign = group.open
    for ____, next in ipairs(____native.append(____native.slice(group.commas, 0), {group.close})) do
        local item = trimmed(source, sign + 1, next)
        if next < group.close then
            text = text .. "\n" .. indent .. level .. item .. ","
        elseif item ~= "" then
            text = text .. "\n" .. indent .. level .. item
        end
        sign = next
    end
    return {from = group.open, to = group.close + 1, text = text .. "\n" .. indent .. ____native.charAt(source.text, group.close)}
end
function ____exports.splitAttributeList(source)
    local function isFilled(____bindingPattern0)
        local close
        local open
        open = ____bindingPattern0.open
        close = ____bindingPattern0.close
        return trimmed(source, open + 1, close) ~= ""
    end
    local ____items_3 = groupsAround(source)
    local ____found_4 = nil
    local ____index_5 = #____items_3
    while ____index_5 > 0 do
        ____index_5 = ____index_5 - 1
        local ____each_6 = ____items_3[____index_5 + 1]
        if isFilled(____each_6) and isList(source, ____each_6) and not spansLines(source, ____each_6) then
            ____found_4 = ____each_6
            break
        end
    end
    local group = ____found_4
    local ____chosen_7
    if (group ~= nil) then
        ____chosen_7 = splitGroup(source, group)
    else
        ____chosen_7 = group
    end
    return ____chosen_7
end
function ____exports.joinAttributeList(source)
    local ____found_8 = nil
    for ____, ____each_9 in ipairs(groupsAround(source)) do
        if isList(source, ____each_9) and spansLines(source, ____each_9) then
            ____found_8 = ____each_9
            break
        end
    end
    local group = ____found_8
    if (group == nil) then
        return nil
    end
    if (____native.matchEnd(string.sub(source.mask, group.open + 1, group.close), "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^\n}]*\n") >= 0) then
        error("the list holds a block, whose line breaks matter", 0)
    end
    return joinGroup(source, group, true)
end
return ____exports
