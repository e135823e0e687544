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
local surveyAt = ____survey.surveyAt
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
        local kind = ____delimiter_1.kind
        local open = ____delimiter_1.open
        if kind ~= "comment" and kind ~= "code" and kind ~= "expression" then
        else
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
function ____exports.checkWholeBlocks(buffer, from, to)
    local ____some_4 = false
    for ____, ____item_5 in ipairs(buffer.inText) do
        local steers = ____item_5.steers
        if steers then
            ____some_4 = true
            break
        end
    end
    if not ____some_4 then
        return
    end
    local survey = surveyAt(buffer, {from, to})
    local before = contextAt(survey, from)
    local after = contextAt(survey, to)
    if before.start == after.start and before.branch ~= after.branch then
        error("the text holds only one end of a template's block", 0)
    end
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
    local ____found_6 = nil
    local ____index_7 = #enclosures
    while ____index_7 > 0 do
        ____index_7 = ____index_7 - 1
        local ____each_8 = enclosures[____index_7 + 1]
        if ____each_8.to == to and ____each_8.kind ~= "statement" then
            ____found_6 = ____each_8
            break
        end
    end
    local ended = ____found_6
    if (ended and ended.from or contextAt(survey, to).start) ~= home.start or cutsDelimiter(passage, buffer) then
        error("the range takes in a part of a comment, a string or a piece of code", 0)
    end
    ____exports.checkWholeBlocks(buffer, from, to)
end
return ____exports
