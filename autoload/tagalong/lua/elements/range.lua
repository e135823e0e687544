-- Generated from ts-src/elements/engine/range.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____passage = require("elements/passage")
local readPassage = ____passage.readPassage
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local function isInside(tag, offset)
    return tag.start < offset and offset < tag["end"]
end
function ____exports.passageIn(buffer, range)
    local ____end = offsetOf(range[2])
    local from = findAny(
        NOT_SPACE,
        offsetOf(range[1]),
        ____end
    )
    return readPassage(
        buffer,
        from,
        spaceStart(____end, from),
        {}
    )
end
local function straddles(text, offset)
    if #text < 2 then
        return false
    end
    return (string.find(textBetween(
        math.max(0, offset - #text + 1),
        offset + #text - 1
    ), text, 1, true) ~= nil)
end
local function cutsDelimiter(passage, buffer)
    for ____, delimiter in ipairs(buffer.inText) do
        local closes = delimiter.kind == "comment" or delimiter.kind == "code"
        if not closes and delimiter.kind ~= "expression" then
        else
            if closes and hasAt(passage.from, delimiter.close) then
                return true
            end
            for ____, offset in ipairs({passage.from, passage.to}) do
                if straddles(delimiter.open, offset) or straddles(delimiter.close, offset) then
                    return true
                end
            end
        end
    end
    return false
end
function ____exports.checkBalanced(passage, buffer)
    local from = passage.from
    local to = passage.to
    for ____, tag in ipairs(passage.survey.tags) do
        if tag.start >= passage.home.start and (isInside(tag, from) or isInside(tag, to)) then
            error("the range takes in a part of a tag", 0)
        end
        local held = tag.start >= from and tag["end"] <= to
        if held and tag.partner >= 0 and (tag.partner < from or tag.partner >= to) then
            error(
                "the range takes in only one end of <" .. nameOfTag(tag) .. ">",
                0
            )
        end
    end
    local last = contextAt(passage.survey, to - 1)
    local endsAtHome = contextAt(passage.survey, to).start == passage.home.start
    for ____, enclosure in ipairs(to > from and last.enclosures or ({})) do
        if enclosure.to == to then
            endsAtHome = enclosure.from == passage.home.start
        end
    end
    if not endsAtHome or cutsDelimiter(passage, buffer) then
        error("the range takes in a part of a comment, a string or a piece of code", 0)
    end
end
return ____exports
