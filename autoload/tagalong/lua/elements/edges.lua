-- Generated from ts-src/elements/engine/edges.ts by `npm run build`. Do not edit.
local require = ...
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
local ____element = require("elements/element")
local parentOf = ____element.parentOf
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
    local opener = element.opener
    local closer = element.closer
    local start = findAny(NOT_SPACE, opener["end"], closer.start)
    local ____end = spaceStart(closer.start, start)
    local ____whole_0 = contextAt(passage.survey, closer.start)
    local spacing = ____whole_0.spacing
    local function edge(tag, from, to, side)
        local opening = tag.start == opener.start
        return {
            element = element,
            tag = tag,
            opening = opening,
            from = from,
            to = to,
            run = textBetween(from, to),
            side = side,
            spacing = spacing
        }
    end
    local ____value_1 = edge
    local ____value_3 = ____value_1(opener, opener["end"], start, sideAfter(passage, start))
    local ____value_2 = edge
    return {____value_3, ____value_2(closer, ____end, closer.start, sideBefore(passage, ____end))}
end
function ____exports.checkNotPreserved(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        error("white space in <" .. nameOfTag(element.opener) .. "> is part of its text", 0)
    end
end
function ____exports.isSetApart(____bindingPattern0, ____bindingPattern1, opening)
    local buffer
    buffer = ____bindingPattern0.buffer
    local spacing
    local element
    element = ____bindingPattern1.element
    spacing = ____bindingPattern1.spacing
    local opener = element.opener
    local ____end = element["end"]
    while not isBlock(opener.key) do
        local near = opening and opener.start or ____end
        local far = opening and spaceStart(near, 0) or spaceEnd(near)
        if far == 0 or far == END then
            return true
        end
        local touchesTag = (string.find("<>", charAt(opening and far - 1 or far), 1, true) ~= nil)
        if far ~= near and (spacing ~= "vue" or not touchesTag or isComponent(opener.key)) then
            return true
        end
        local ____chosen_4
        if touchesTag then
            ____chosen_4 = parentOf({opener = opener, ["end"] = ____end}, buffer)
        else
            ____chosen_4 = nil
        end
        local parent = ____chosen_4
        local ____holds_6 = (parent == nil)
        if not ____holds_6 then
            local ____chosen_5
            if opening then
                ____chosen_5 = parent.opener["end"]
            else
                ____chosen_5 = parent.closer and parent.closer.start
            end
            ____holds_6 = (far ~= ____chosen_5)
        end
        if ____holds_6 then
            return false
        end
        opener = parent.opener
        ____end = parent["end"]
    end
    return true
end
function ____exports.hidesSpace(passage, edge)
    local tag = edge.tag
    local opening = edge.opening
    local spacing = edge.spacing
    if spacing == "jsx" then
        return false
    end
    if spacing == "xml" then
        local outside = charAt(opening and tag.start - 1 or tag["end"])
        return not isInXmlText(passage, edge.from) and (string.find(SPACES .. "<>", outside, 1, true) ~= nil)
    end
    if spacing == "vue" and edge.side ~= "text" then
        return true
    end
    local blank = edge.side == "edge"
    return ____exports.isSetApart(passage, edge, opening) or blank and ____exports.isSetApart(passage, edge, false)
end
return ____exports
