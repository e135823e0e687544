-- Generated from ts-src/elements/engine/gaps.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____layout = require("elements/layout")
local indentWidth = ____layout.indentWidth
local indentation = ____layout.indentation
local ____passage = require("elements/passage")
local isInXmlText = ____passage.isInXmlText
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local tagEnding = ____passage.tagEnding
local tagStarting = ____passage.tagStarting
local ____preserved = require("elements/preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements/spacing")
local isBlock = ____spacing.isBlock
local shows = ____spacing.shows
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local CONTINUING_END = "\\%#=1\\C\\v%([%&(*,:;=?[{|]|\\=\\>|[^+]\\+|[^\\-]-)$"
local CONTINUING_START = "})].,;?:&|="
local LONGEST_DIRECTIVE = 40
local function enclosureOf(____bindingPattern0, gap)
    local home
    local survey
    survey = ____bindingPattern0.survey
    home = ____bindingPattern0.home
    local depth = #home.enclosures
    local atBreak = contextAt(survey, gap.firstBreak).enclosures[depth + 1]
    return atBreak or contextAt(survey, gap.to).enclosures[depth + 1]
end
function ____exports.isMovable(passage, gap)
    local enclosure = enclosureOf(passage, gap)
    if (enclosure ~= nil) then
        if enclosure.kind ~= "raw" then
            return enclosure.kind == "comment"
        end
        local ____found_0 = tagEnding(passage, enclosure.from)
        local holder = ____found_0 and ____found_0.key
        return (holder == "style") or (holder == "title")
    end
    local context = contextAt(passage.survey, gap.firstBreak)
    if context.ground == "tag" then
        return true
    end
    if context.ground == "opaque" or passage.home.spacing == "markdown" then
        return false
    end
    if context.ground == "code" then
        return true
    end
    if isPreserved(passage.preserved, gap.firstBreak) then
        return false
    end
    return context.spacing ~= "xml" or not isInXmlText(passage, gap.firstBreak)
end
function ____exports.movableGaps(passage, from, to)
    local ____kept_1 = {}
    for ____, ____gap_2 in ipairs(passage.gaps) do
        if ____gap_2.indent >= from and ____gap_2.to <= to and ____exports.isMovable(passage, ____gap_2) then
            ____kept_1[#____kept_1 + 1] = ____gap_2
        end
    end
    return ____kept_1
end
function ____exports.widthAfter(gap)
    return indentWidth(textBetween(gap.indent, gap.to))
end
function ____exports.shifting(gaps, columns)
    if columns == 0 then
        return {}
    end
    local ____mapped_3 = {}
    for ____, ____gap_4 in ipairs(gaps) do
        local text = indentation(math.max(0, ____exports.widthAfter(____gap_4) + columns))
        ____mapped_3[#____mapped_3 + 1] = {from = ____gap_4.indent, to = ____gap_4.to, text = text}
    end
    return ____mapped_3
end
function ____exports.checkNoLineComment(____bindingPattern0, gap)
    local home
    local survey
    survey = ____bindingPattern0.survey
    home = ____bindingPattern0.home
    local inText = contextAt(survey, gap.firstBreak).ground == "text"
    local ____holds_6 = not inText
    if ____holds_6 then
        local ____value_5 = textBetween(gap.from - 2, gap.from)
        ____holds_6 = (____native.matchEnd(____value_5, "\\%#=1\\C\\v%(//|#)$") >= 0)
    end
    local empty = ____holds_6
    local enclosures = ____native.slice(contextAt(survey, gap.from - 1).enclosures, #home.enclosures)
    local ____some_7 = false
    for ____, ____item_8 in ipairs(enclosures) do
        local kind = ____item_8.kind
        local to = ____item_8.to
        if to == gap.firstBreak and not (kind == "statement" and charAt(to - 1) == "}") then
            ____some_7 = true
            break
        end
    end
    local ends = ____some_7
    if empty or ends then
        error("a line comment would swallow the rest of the joined line", 0)
    end
end
local function endsInDirective(gap)
    local ____value_9 = textBetween(math.max(0, gap.from - LONGEST_DIRECTIVE), gap.from)
    return (____native.matchEnd(____value_9, "\\%#=1\\C\\v\\W\\@\\w+$") >= 0)
end
local function jointInText(passage, gap)
    local spacing = contextAt(passage.survey, gap.firstBreak).spacing
    if spacing == "lines" then
        error("a line break in this text may end a statement", 0)
    end
    if spacing == "html" and charAt(gap.to) == "(" and endsInDirective(gap) then
        error("the directive would take the next line for its arguments", 0)
    end
    local before = sideBefore(passage, gap.from)
    local after = sideAfter(passage, gap.to)
    if not shows(spacing, "\n", before, after) then
        return ""
    end
    if spacing == "jsx" then
        return " "
    end
    if spacing == "xml" then
        return (before == "edge" or after == "edge") and "" or " "
    end
    local opener = tagEnding(passage, gap.from)
    local closer = tagStarting(passage, gap.to)
    local opens = ((opener and opener.kind) == "open") and isBlock(opener.key)
    local closes = ((closer and closer.kind) == "close") and isBlock(closer.key)
    return (opens or closes) and "" or " "
end
function ____exports.jointFor(passage, gap)
    local enclosure = enclosureOf(passage, gap)
    if (enclosure ~= nil) then
        local name = enclosure.kind == "raw" and "raw text" or "a " .. enclosure.kind
        error("the content holds " .. name .. " of several lines", 0)
    end
    ____exports.checkNoLineComment(passage, gap)
    local context = contextAt(passage.survey, gap.firstBreak)
    local next = charAt(gap.to)
    if context.ground == "tag" then
        return next == ">" and "" or " "
    end
    if context.ground == "text" then
        if not ____exports.isMovable(passage, gap) then
            error("a line break in the content is part of its text", 0)
        end
        return jointInText(passage, gap)
    end
    local before = textBetween(gap.from - 2, gap.from)
    if context.hidesComments or not ((____native.matchEnd(before, CONTINUING_END) >= 0) or (string.find(CONTINUING_START, next, 1, true) ~= nil)) then
        error("a line break in the code may end a statement", 0)
    end
    return ((____native.matchEnd(before, "\\%#=1\\C\\v[([]$") >= 0) or (string.find(")]", next, 1, true) ~= nil)) and "" or " "
end
return ____exports
