-- Generated from ts-src/elements/engine/edges.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local SPACES = ____tag_2Dtext.SPACES
local ____passage = require("elements/passage")
local isInXmlText = ____passage.isInXmlText
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local ____preserved = require("elements/preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements/spacing")
local isBlock = ____spacing.isBlock
local isComponent = ____spacing.isComponent
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
function ____exports.edgesOf(passage, element)
    local from = element.opener["end"]
    local to = element.closer.start
    local start = findAny(NOT_SPACE, from, to)
    local ____end = spaceStart(to, start)
    local first = sideAfter(passage, start)
    local last = sideBefore(passage, ____end)
    return {
        {opening = true, from = from, to = start, run = textBetween(from, start), side = first},
        {opening = false, from = ____end, to = to, run = textBetween(____end, to), side = last}
    }
end
function ____exports.spacingIn(passage, element)
    return contextAt(passage.survey, element.closer.start).spacing
end
function ____exports.checkNotPreserved(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        error("white space in <" .. nameOfTag(element.opener) .. "> is part of its text", 0)
    end
end
function ____exports.isSetApart(elements, spacing, opening)
    local ____index_0 = -1
    for ____, ____item_1 in ipairs(elements) do
        ____index_0 = ____index_0 + 1
        local opener = ____item_1.opener
        local closer = ____item_1.closer
        if isBlock(opener.key) then
            return true
        end
        local near = opening and opener.start or closer["end"]
        local far = opening and spaceStart(near, 0) or spaceEnd(near)
        if far == 0 or far == END then
            return true
        end
        local dropped = spacing == "vue" and (string.find("<>", charAt(opening and far - 1 or far), 1, true) ~= nil)
        if far ~= near and (not dropped or isComponent(opener.key)) then
            return true
        end
        local parent = ____native.at(elements, ____index_0 + 1)
        if (parent == nil) or far ~= (opening and parent.opener["end"] or parent.closer.start) then
            return false
        end
    end
    return false
end
function ____exports.hidesSpace(passage, elements, edge)
    local element = elements[1]
    local spacing = ____exports.spacingIn(passage, element)
    if spacing == "jsx" then
        return false
    end
    if spacing == "xml" then
        local outside = charAt(edge.opening and element.opener.start - 1 or element.closer["end"])
        return not isInXmlText(passage, edge.from) and (string.find(SPACES .. "<>", outside, 1, true) ~= nil)
    end
    if spacing == "vue" and edge.side ~= "text" then
        return true
    end
    local blank = edge.side == "edge"
    return ____exports.isSetApart(elements, spacing, edge.opening) or blank and ____exports.isSetApart(elements, spacing, false)
end
return ____exports
