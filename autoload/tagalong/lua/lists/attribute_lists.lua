-- Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____brackets = require("lists/brackets")
local groupsAround = ____brackets.groupsAround
local joinGroup = ____brackets.joinGroup
local spansLines = ____brackets.spansLines
local ____source = require("lists/source")
local indentAt = ____source.indentAt
local trimmed = ____source.trimmed
local BEFORE_LIST = "\\%#=1\\C\\v%([!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$"
local function isList(source, group)
    local before = string.sub(source.mask, math.max(0, group.open - 200) + 1, group.open)
    local isBody = group.bracket == "{" and (____native.matchEnd(before, "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$") >= 0)
    return group.bracket ~= "(" and (____native.matchEnd(before, BEFORE_LIST) >= 0) and not isBody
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
    local ____items_0 = groupsAround(source)
    local ____found_1 = nil
    local ____index_2 = #____items_0
    while ____index_2 > 0 do
        ____index_2 = ____index_2 - 1
        local ____each_3 = ____items_0[____index_2 + 1]
        if isFilled(____each_3) and isList(source, ____each_3) and not spansLines(source, ____each_3) then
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
function ____exports.joinAttributeList(source)
    local ____found_5 = nil
    for ____, ____each_6 in ipairs(groupsAround(source)) do
        if isList(source, ____each_6) and spansLines(source, ____each_6) then
            ____found_5 = ____each_6
            break
        end
    end
    local group = ____found_5
    if (group == nil) then
        return nil
    end
    if (____native.matchEnd(string.sub(source.mask, group.open + 1, group.close), "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^\n}]*\n") >= 0) then
        error("the list holds a block, whose line breaks matter", 0)
    end
    return joinGroup(source, group, true)
end
return ____exports
