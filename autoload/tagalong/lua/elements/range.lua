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
local ____scanning = require("elements/scanning")
local scanAround = ____scanning.scanAround
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local function isInside(tag, offset)
    return tag.start < offset and offset < tag["end"]
end
function ____exports.passageIn(buffer, range)
    local ____end = offsetOf(range[2])
    local from = findAny(NOT_SPACE, offsetOf(range[1]), ____end)
    local to = spaceStart(____end, from)
    scanAround(buffer, {from = from, to = to}, 1)
    return readPassage(buffer, from, to, {})
end
local function straddles(text, offset)
    local reach = #text - 1
    return reach > 0 and (string.find(textBetween(math.max(0, offset - reach), offset + reach), text, 1, true) ~= nil)
end
local function cutsDelimiter(____bindingPattern0, buffer)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____some_0 = false
    for ____, ____delimiter_1 in ipairs(buffer.inText) do
        if ____delimiter_1.kind ~= "comment" and ____delimiter_1.kind ~= "code" and ____delimiter_1.kind ~= "expression" then
        else
            local kind = ____delimiter_1.kind
            local open = ____delimiter_1.open
            local close = ____delimiter_1.close
            if kind ~= "expression" and hasAt(from, close) then
                ____some_0 = true
                break
            end
            local ____some_2 = false
            for ____, ____text_3 in ipairs({open, close}) do
                if straddles(____text_3, from) or straddles(____text_3, to) then
                    ____some_2 = true
                    break
                end
            end
            if ____some_2 then
                ____some_0 = true
                break
            end
        end
    end
    return ____some_0
end
function ____exports.checkBalanced(passage, buffer)
    local from = passage.from
    local to = passage.to
    local survey = passage.survey
    local home = passage.home
    for ____, tag in ipairs(survey.tags) do
        if tag.start >= home.start and (isInside(tag, from) or isInside(tag, to)) then
            error("the range takes in a part of a tag", 0)
        end
        local held = tag.start >= from and tag["end"] <= to
        if held and (tag.partner ~= nil) and (tag.partner < from or tag.partner >= to) then
            error("the range takes in only one end of <" .. nameOfTag(tag) .. ">", 0)
        end
    end
    local enclosures = to > from and contextAt(survey, to - 1).enclosures or ({})
    local ____found_4 = nil
    local ____index_5 = #enclosures
    while ____index_5 > 0 do
        ____index_5 = ____index_5 - 1
        local ____enclosure_6 = enclosures[____index_5 + 1]
        if ____enclosure_6.to == to then
            ____found_4 = ____enclosure_6
            break
        end
    end
    local ended = ____found_4
    if (ended and ended.from or contextAt(survey, to).start) ~= home.start or cutsDelimiter(passage, buffer) then
        error("the range takes in a part of a comment, a string or a piece of code", 0)
    end
end
return ____exports
