-- Generated from ts-src/lists/engine/attribute-lists.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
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
local JSX_NAME = "[ \t\n][A-Za-z][-A-Za-z0-9_:]*$"
local VUE_NAME = "[ \t\n]%([:@#]|v-)[^ \t\n=\"'<>]*$"
local function valueMask(text, equals)
    local name = string.sub(text, math.max(0, equals - 100) + 1, equals)
    local opener = ____native.charAt(text, equals + 1)
    if opener == "{" then
        return (____native.matchEnd(name, vimPattern(JSX_NAME)) >= 0) and maskScript(string.sub(text, equals + 2 + 1)) or ""
    end
    if (____native.matchEnd(opener, "\\%#=1\\C\\v[\"']") < 0) or (____native.matchEnd(name, vimPattern(VUE_NAME)) < 0) then
        return ""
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
                unclosed = unclosed + (#____native.split(piece, "{") - #____native.split(piece, "}"))
                local near = #pieces - index <= NEAR_VALUES
                local ____chosen_0
                if (string.sub(piece, 1, #"{") == "{") then
                    ____chosen_0 = unclosed > 0
                else
                    ____chosen_0 = (____native.matchEnd(piece, "\\%#=1\\C\\v^%(\"[^\"]*|'[^']*)$") >= 0)
                end
                local open = ____chosen_0
                local mask = (near or open) and valueMask(source.text, equals) or ""
                local from = equals + 2
                if mask ~= "" and source.cursor <= from + #mask then
                    local cursor = math.min(math.max(source.cursor, from), from + #mask - 1)
                    return {____native.merge(____native.merge({}, source), {
                        mask = string.rep(STRING, from - 1) .. "=" .. mask,
                        cursor = cursor
                    })}
                end
            end
            index = index - 1
        end
    end
    return {}
end
local function isList(source, group)
    local before = string.sub(source.mask, 1, group.open)
    local isBody = group.bracket == "{" and (____native.matchEnd(before, "\\%#=1\\C\\v%(\\=\\>|;)[\t\n ]*$") >= 0)
    return group.bracket ~= "(" and expectsValue(before) and not isBody
end
local function splitGroup(source, group)
    local indent = indentAt(source, group.open)
    local level = source.spaces == 1 and string.rep(" ", source.shiftwidth) or "\t"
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
    return {
        from = group.open,
        to = group.close + 1,
        text = text .. "\n" .. indent .. ____native.charAt(source.text, group.close)
    }
end
function ____exports.splitAttributeList(source)
    local groups = groupsAround(source)
    do
        local index = #groups - 1
        while index >= 0 do
            do
                local group = groups[index + 1]
                local filled = trimmed(source, group.open + 1, group.close) ~= ""
                if filled and isList(source, group) and not spansLines(source, group) then
                    return {splitGroup(source, group)}
                end
            end
            index = index - 1
        end
    end
    return {}
end
function ____exports.joinAttributeList(source)
    for ____, group in ipairs(groupsAround(source)) do
        if not isList(source, group) or not spansLines(source, group) then
        else
            if (____native.matchEnd(string.sub(source.mask, group.open + 1, group.close), "\\%#=1\\C\\v%(\\=\\>|\\))\\s*\\{[^}]*\n") >= 0) then
                error("the list holds a block, whose line breaks matter", 0)
            end
            return {joinGroup(source, group, true)}
        end
    end
    return {}
end
return ____exports
