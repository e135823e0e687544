-- Generated from ts-src/elements/engine/passage.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
local ____nesting = require("scanner/nesting")
local NO_TAG = ____nesting.NO_TAG
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____preserved = require("elements/preserved")
local preservedBounds = ____preserved.preservedBounds
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local LONGEST_COMMENT = 20000
function ____exports.spaceEnd(offset)
    return findAny(NOT_SPACE, offset, END)
end
local function backOverComments(offset)
    local ____end = spaceStart(offset, 0)
    while ____end >= 3 and hasAt(____end - 3, "-->") do
        local floor = math.max(0, ____end - LONGEST_COMMENT)
        local start = ____native.lastIndexOf(textBetween(floor, ____end), "<!--")
        if start < 0 then
            break
        end
        ____end = spaceStart(floor + start, 0)
    end
    return ____end
end
local function forwardOverComments(offset)
    local start = ____exports.spaceEnd(offset)
    while start < END and hasAt(start, "<!--") do
        start = ____exports.spaceEnd(find("-->", start, END - 3) + 3)
    end
    return start
end
local function gapsBetween(from, to)
    local gaps = {}
    local firstBreak = find("\n", from, to)
    while firstBreak < to do
        local ____end = findAny(NOT_SPACE, firstBreak, to)
        local indent = firstBreak + ____native.lastIndexOf(textBetween(firstBreak, ____end), "\n") + 1
        if placeOf(indent).column ~= 0 then
            error("the text holds a NUL byte", 0)
        end
        local ____value_0 = {
            from = spaceStart(firstBreak, from),
            to = ____end,
            firstBreak = firstBreak,
            indent = indent
        }
        gaps[#gaps + 1] = ____value_0
        firstBreak = find("\n", ____end, to)
    end
    return gaps
end
function ____exports.readPassage(buffer, from, to, others)
    local gaps = gapsBetween(from, to)
    local asked = ____native.append(____native.slice(others, 0), {from, to})
    for ____, gap in ipairs(gaps) do
        asked[#asked + 1] = gap.firstBreak
    end
    local offsets = {}
    for ____, offset in ipairs(asked) do
        offsets[#offsets + 1] = offset
        local ____value_1 = math.max(0, spaceStart(offset, 0) - 1)
        offsets[#offsets + 1] = ____value_1
        local ____value_2 = ____exports.spaceEnd(offset)
        offsets[#offsets + 1] = ____value_2
        if buffer.name == "xml" then
            local ____value_3 = math.max(0, backOverComments(offset) - 1)
            offsets[#offsets + 1] = ____value_3
        end
    end
    local survey = surveyAt(buffer, offsets)
    local preserved = preservedBounds(survey.tags, buffer)
    return {
        from = from,
        to = to,
        gaps = gaps,
        survey = survey,
        home = contextAt(survey, from),
        preserved = preserved
    }
end
function ____exports.passageOf(buffer, element)
    local opener = element.opener
    local closer = element.closer
    return ____exports.readPassage(buffer, opener.start, closer["end"], {opener["end"], closer.start})
end
function ____exports.tagStarting(passage, offset)
    return passage.survey.tagsByStart[offset] or NO_TAG
end
function ____exports.tagEnding(passage, offset)
    return passage.survey.tagsByEnd[offset] or NO_TAG
end
function ____exports.isOneElement(passage, from, to)
    local last = ____exports.tagEnding(passage, to)
    return last.start >= 0 and (last.kind == "empty" and last.start or last.partner) == from
end
function ____exports.sideBefore(passage, offset)
    local tag = ____exports.tagEnding(passage, offset)
    if tag.start >= 0 then
        return tag.kind == "open" and "edge" or "element"
    end
    local before = textBetween(
        math.max(0, offset - 3),
        offset
    )
    if before == "-->" then
        return "comment"
    end
    return ____native.endsWith(before, passage.home.spacing == "vue" and "}}" or "}") and "code" or "text"
end
function ____exports.sideAfter(passage, offset)
    local tag = ____exports.tagStarting(passage, offset)
    if tag.start >= 0 then
        return tag.kind == "close" and "edge" or "element"
    end
    if hasAt(offset, "<!--") then
        return "comment"
    end
    return hasAt(offset, passage.home.spacing == "vue" and "{{" or "{") and "code" or "text"
end
function ____exports.isInXmlText(passage, offset)
    local next = forwardOverComments(offset)
    local tagFollows = charAt(next) == "<" and (string.find("!?", charAt(next + 1), 1, true) == nil)
    return not tagFollows or ____exports.tagEnding(
        passage,
        backOverComments(offset)
    ).start < 0
end
function ____exports.standsInCode(passage)
    return passage.home.ground ~= "text"
end
function ____exports.takesLineBreaks(passage)
    for ____, enclosure in ipairs(passage.home.enclosures) do
        local block = enclosure.inMarkup or charAt(enclosure.from - 1) == "`"
        if not block and find("\n", enclosure.from, enclosure.to) == enclosure.to then
            return false
        end
    end
    return true
end
return ____exports
