-- Generated from ts-src/elements/engine/join.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local hasAt = ____reader.hasAt
local ____attributes = require("elements/attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____change = require("elements/change")
local atName = ____change.atName
local ____edges = require("elements/edges")
local checkNotPreserved = ____edges.checkNotPreserved
local edgesOf = ____edges.edgesOf
local hidesSpace = ____edges.hidesSpace
local ____element = require("elements/element")
local languageOf = ____element.languageOf
local requireContent = ____element.requireContent
local ____gaps = require("elements/gaps")
local checkNoLineComment = ____gaps.checkNoLineComment
local jointFor = ____gaps.jointFor
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local lineStart = ____layout.lineStart
local ____passage = require("elements/passage")
local passageOf = ____passage.passageOf
local readPassage = ____passage.readPassage
local ____spacing = require("elements/spacing")
local shows = ____spacing.shows
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local function holdsBreak(from, to)
    return find("\n", from, to) < to
end
local function breaksAmongAttributes(____bindingPattern0)
    local tailStart
    local attributes
    local headEnd
    headEnd = ____bindingPattern0.headEnd
    attributes = ____bindingPattern0.attributes
    tailStart = ____bindingPattern0.tailStart
    local ____mapped_0 = {}
    for ____, ____item_1 in ipairs(attributes) do
        local ____end = ____item_1["end"]
        ____mapped_0[#____mapped_0 + 1] = ____end
    end
    local ends = ____native.append(____native.slice({headEnd}, 0), ____mapped_0)
    local ____some_2 = false
    local ____index_3 = -1
    for ____, ____end_4 in ipairs(ends) do
        ____index_3 = ____index_3 + 1
        local ____found_5 = attributes[____index_3 + 1]
        if holdsBreak(____end_4, ____found_5 and ____found_5.start or tailStart) then
            ____some_2 = true
            break
        end
    end
    return ____some_2
end
local function joining(passage, from, to, text)
    for ____, gap in ipairs(passage.gaps) do
        if gap.firstBreak >= from and gap.firstBreak < to then
            checkNoLineComment(passage, gap)
        end
    end
    return {from = from, to = to, text = text}
end
local function joinAttributes(element, parts, buffer)
    local passage = readPassage(buffer, element.opener.start, element.opener["end"], {})
    local base = indentAt(element.opener.start)
    local ____mapped_6 = {}
    local ____index_7 = -1
    for ____, ____item_8 in ipairs(parts.attributes) do
        ____index_7 = ____index_7 + 1
        local start = ____item_8.start
        local ____end = ____item_8["end"]
        ____native.append(____mapped_6, ____native.append(____native.slice({joining(passage, attributesEnd(parts, ____index_7), start, " ")}, 0), shifting(movableGaps(passage, start, ____end), base - indentAt(start))))
    end
    local splices = ____mapped_6
    local ____end = attributesEnd(parts)
    local spaced = ____end < parts.tailStart and charAt(parts.tailStart) == "/"
    return ____native.append(____native.slice(____native.slice(splices, 0), 0), {joining(passage, ____end, parts.tailStart, spaced and " " or "")})
end
local function padding(passage, edge)
    if edge.run == "" or hidesSpace(passage, edge) then
        return ""
    end
    if (string.find(edge.run, "\n", 1, true) == nil) then
        return edge.run
    end
    if edge.spacing == "xml" then
        error("white space in <" .. nameOfTag(edge.element.opener) .. "> is part of its text", 0)
    end
    return shows(edge.spacing, edge.run, "edge", edge.side) and " " or ""
end
local function isInCode(____bindingPattern0, buffer, cursor)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if cursor < opener["end"] or cursor >= closer.start then
        return false
    end
    local lead = blanksEnd(lineStart(cursor))
    local ____some_9 = false
    for ____, ____item_10 in ipairs(buffer.inText) do
        local open = ____item_10.open
        if hasAt(lead, open) then
            ____some_9 = true
            break
        end
    end
    if ____some_9 then
        return true
    end
    local survey = surveyAt(buffer, {opener["end"], cursor})
    return contextAt(survey, cursor).start ~= contextAt(survey, opener["end"]).start
end
local function joinContent(element, buffer, cursor)
    local passage = passageOf(buffer, element)
    checkNotPreserved(passage, element)
    local ____whole_11 = edgesOf(passage, element)
    local first = ____whole_11[1]
    local last = ____whole_11[2]
    local ____kept_12 = {}
    for ____, ____gap_13 in ipairs(passage.gaps) do
        if ____gap_13.from > first.to and ____gap_13.to < last.from then
            ____kept_12[#____kept_12 + 1] = ____gap_13
        end
    end
    local inner = ____kept_12
    if #inner > 0 and isInCode(element, buffer, cursor) then
        error("the cursor is in code or a comment; join <" .. nameOfTag(element.opener) .. "> from its tag", 0)
    end
    local ____value_16 = joining(passage, first.from, first.to, padding(passage, first))
    local ____mapped_14 = {}
    for ____, ____gap_15 in ipairs(inner) do
        ____mapped_14[#____mapped_14 + 1] = {from = ____gap_15.from, to = ____gap_15.to, text = jointFor(passage, ____gap_15)}
    end
    return ____native.append(____native.slice(____native.append(____native.slice({____value_16}, 0), ____native.slice(____mapped_14, 0)), 0), {joining(passage, last.from, last.to, padding(passage, last))})
end
function ____exports.join(element, buffer, cursor)
    if cursor < element.opener["end"] then
        local parts = partsOf(element.opener, languageOf(element.opener, buffer))
        if breaksAmongAttributes(parts) then
            return atName(element.opener, joinAttributes(element, parts, buffer))
        end
    end
    return atName(element.opener, joinContent(requireContent(element), buffer, cursor))
end
return ____exports
