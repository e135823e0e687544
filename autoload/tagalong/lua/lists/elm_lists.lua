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
____exports.ITEM_LEAD = "^[ \t]*%([[{(,|] +)*"
local function separatorsOf(source, group)
    if group.bracket ~= "{" then
        return group.commas
    end
    local bar = matchEnd(
        flattened(string.sub(source.mask, group.open + 1 + 1, group.close)),
        "\\%#=1\\C\\v^[^,:=|]*\\|"
    )
    return bar < 0 and group.commas or ____native.append(____native.slice({group.open + bar}, 0), group.commas)
end
local function splitGroup(source, group, separators)
    local start = lineStart(source.text, group.open)
    local before = string.sub(source.mask, start + 1, group.open)
    local inPlace = leadLength(before, ____exports.ITEM_LEAD) == #before
    local column = leadLength(before, ____exports.ITEM_LEAD .. "%(let +)?")
    local lineBreak = "\n" .. (inPlace and string.rep(" ", #before) or nextStop(source, column))
    local text = inPlace and "" or lineBreak
    local sign = group.open
    for ____, next in ipairs(____native.append(____native.slice(separators, 0), {group.close})) do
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
        if not spansLines(source, group) or group.bracket == "(" and #group.commas == 0 then
        else
            if (____native.matchEnd(string.sub(source.mask, group.open + 1, group.close), "\\%#=1\\C\\v[^.0-9A-Z_a-z]%(let|of)[\t\n ].*\n|[^.0-9A-Z_a-z]%(let|of)\n") >= 0) then
                error("the list holds a let or a case, whose line breaks matter", 0)
            end
            return {joinGroup(source, group, false)}
        end
    end
    return {}
end
return ____exports
