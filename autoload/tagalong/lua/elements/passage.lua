-- Generated from ts-src/elements/engine/passage.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local spaceStart = ____characters.spaceStart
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
        local ____value_0 = {from = spaceStart(firstBreak, from), to = ____end, firstBreak = firstBreak, indent = indent}
        gaps[#gaps + 1] = ____value_0
        firstBreak = find("\n", ____end, to)
    end
    return gaps
end
function ____exports.readPassage(buffer, from, to, others)
    local gaps = gapsBetween(from, to)
    local offsets = {}
    local ____mapped_1 = {}
    for ____, ____gap_2 in ipairs(gaps) do
        ____mapped_1[#____mapped_1 + 1] = ____gap_2.firstBreak
    end
    for ____, offset in ipairs(____native.append(____native.slice(____native.append(____native.slice(others, 0), {from, to}), 0), ____mapped_1)) do
        ____native.append(offsets, {offset, math.max(0, spaceStart(offset, 0) - 1), ____exports.spaceEnd(offset)})
        if buffer.name == "xml" then
            local ____value_3 = math.max(0, backOverComments(offset) - 1)
            offsets[#offsets + 1] = ____value_3
        end
    end
    local survey = surveyAt(buffer, offsets)
    local preserved = preservedBounds(survey.tags, buffer)
    return {
        buffer = buffer,
        from = from,
        to = to,
        gaps = gaps,
        survey = survey,
        home = contextAt(survey, from),
        preserved = preserved
    }
end
function ____exports.passageOf(buffer, ____bindingPattern0)
    local ____end
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    ____end = ____bindingPattern0["end"]
    return ____exports.readPassage(buffer, opener.start, ____end, (closer ~= nil) and ({opener["end"], closer.start}) or ({}))
end
function ____exports.tagStarting(passage, offset)
    return passage.survey.tagsByStart[offset]
end
function ____exports.tagEnding(passage, offset)
    return passage.survey.tagsByEnd[offset]
end
function ____exports.isOneElement(passage, from, to)
    local last = ____exports.tagEnding(passage, to)
    local ____holds_5 = (last ~= nil)
    if ____holds_5 then
        local ____chosen_4
        if last.kind == "empty" then
            ____chosen_4 = last.start
        else
            ____chosen_4 = last.partner
        end
        ____holds_5 = (____chosen_4 == from)
    end
    return ____holds_5
end
function ____exports.sideBefore(passage, offset)
    local tag = ____exports.tagEnding(passage, offset)
    if (tag ~= nil) then
        return tag.kind == "open" and "edge" or "element"
    end
    local before = textBetween(math.max(0, offset - 3), offset)
    if before == "-->" then
        return "comment"
    end
    return ____native.endsWith(before, passage.home.spacing == "vue" and "}}" or "}") and "code" or "text"
end
function ____exports.sideAfter(passage, offset)
    local tag = ____exports.tagStarting(passage, offset)
    if (tag ~= nil) then
        return tag.kind == "close" and "edge" or "element"
    end
    if hasAt(offset, "<!--") then
        return "comment"
    end
    return hasAt(offset, passage.home.spacing == "vue" and "{{" or "{") and "code" or "text"
end
function ____exports.beside(passage, start, ____end)
    local from = spaceStart(start, 0)
    local to = ____exports.spaceEnd(____end)
    local lead = textBetween(from, start)
    local trail = textBetween(____end, to)
    return {
        from = from,
        to = to,
        lead = lead,
        trail = trail,
        before = ____exports.sideBefore(passage, from),
        after = ____exports.sideAfter(passage, to)
    }
end
function ____exports.isInXmlText(passage, offset)
    local next = forwardOverComments(offset)
    local tagFollows = charAt(next) == "<" and (string.find("!?", charAt(next + 1), 1, true) == nil)
    return not tagFollows or (____exports.tagEnding(passage, backOverComments(offset)) == nil)
end
function ____exports.standsInCode(passage)
    return passage.home.ground ~= "text"
end
function ____exports.takesLineBreaks(passage)
    local ____every_6 = true
    for ____, ____item_7 in ipairs(passage.home.enclosures) do
        local from = ____item_7.from
        local to = ____item_7.to
        local inMarkup = ____item_7.inMarkup
        if not (inMarkup or charAt(from - 1) == "`" or find("\n", from, to) ~= to) then
            ____every_6 = false
            break
        end
    end
    return ____every_6
end
return ____exports
