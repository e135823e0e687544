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
function ____exports.edgesOf(passage, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local start = findAny(NOT_SPACE, opener["end"], closer.start)
    local ____end = spaceStart(closer.start, start)
    local ____whole_0 = contextAt(passage.survey, closer.start)
    local spacing = ____whole_0.spacing
    local function edge(tag, from, to, side)
        return {
            tag = tag,
            opening = tag.start == opener.start,
            from = from,
            to = to,
            run = textBetween(from, to),
            side = side,
            spacing = spacing
        }
    end
    return {
        edge(opener, opener["end"], start, sideAfter(passage, start)),
        edge(closer, ____end, closer.start, sideBefore(passage, ____end))
    }
end
function ____exports.checkNotPreserved(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        error("white space in <" .. nameOfTag(element.opener) .. "> is part of its text", 0)
    end
end
function ____exports.isSetApart(elements, spacing, opening)
    local ____index_1 = -1
    for ____, ____item_2 in ipairs(elements) do
        ____index_1 = ____index_1 + 1
        local opener = ____item_2.opener
        local ____end = ____item_2["end"]
        if isBlock(opener.key) then
            return true
        end
        local near = opening and opener.start or ____end
        local far = opening and spaceStart(near, 0) or spaceEnd(near)
        if far == 0 or far == END then
            return true
        end
        local dropped = spacing == "vue" and (string.find("<>", charAt(opening and far - 1 or far), 1, true) ~= nil)
        if far ~= near and (not dropped or isComponent(opener.key)) then
            return true
        end
        local parent = ____native.at(elements, ____index_1 + 1)
        local ____holds_4 = (parent == nil)
        if not ____holds_4 then
            local ____chosen_3
            if opening then
                ____chosen_3 = parent.opener["end"]
            else
                ____chosen_3 = parent.closer and parent.closer.start
            end
            ____holds_4 = (far ~= ____chosen_3)
        end
        if ____holds_4 then
            return false
        end
    end
    return false
end
function ____exports.hidesSpace(passage, elements, edge)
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
    return ____exports.isSetApart(elements, spacing, opening) or blank and ____exports.isSetApart(elements, spacing, false)
end
return ____exports
