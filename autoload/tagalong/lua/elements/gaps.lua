-- Generated from ts-src/elements/engine/gaps.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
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
local CONTINUING_END = "%([{([,;:?&|=*%]|\\=\\>|[^+]\\+|[^-]-)$"
local CONTINUING_START = "})].,;?:&|="
local LONGEST_DIRECTIVE = 40
local function enclosureOf(passage, gap)
    local depth = #passage.home.enclosures
    local atBreak = ____native.slice(contextAt(passage.survey, gap.firstBreak).enclosures, depth, depth + 1)
    if #atBreak > 0 then
        return atBreak
    end
    return ____native.slice(contextAt(passage.survey, gap.to).enclosures, depth, depth + 1)
end
function ____exports.isMovable(passage, gap)
    for ____, enclosure in ipairs(enclosureOf(passage, gap)) do
        local holder = tagEnding(passage, enclosure.from)
        if enclosure.kind == "raw" then
            return holder.key == "style" or holder.key == "title"
        end
        return enclosure.kind == "comment"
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
    local gaps = {}
    for ____, gap in ipairs(passage.gaps) do
        if gap.indent >= from and gap.to <= to and ____exports.isMovable(passage, gap) then
            gaps[#gaps + 1] = gap
        end
    end
    return gaps
end
function ____exports.widthAfter(gap)
    return indentWidth(textBetween(gap.indent, gap.to))
end
function ____exports.shifting(gaps, columns)
    local splices = {}
    if columns == 0 then
        return splices
    end
    for ____, gap in ipairs(gaps) do
        local text = indentation(math.max(0, ____exports.widthAfter(gap) + columns))
        splices[#splices + 1] = {from = gap.indent, to = gap.to, text = text}
    end
    return splices
end
function ____exports.checkNoLineComment(passage, gap)
    local enclosures = contextAt(passage.survey, gap.from - 1).enclosures
    local inText = contextAt(passage.survey, gap.firstBreak).ground == "text"
    local ____holds_1 = not inText
    if ____holds_1 then
        local ____value_0 = textBetween(gap.from - 2, gap.from)
        ____holds_1 = (____native.matchEnd(____value_0, "\\%#=1\\C\\v%(//|#)$") >= 0)
    end
    local ends = ____holds_1
    for ____, enclosure in ipairs(____native.slice(enclosures, #passage.home.enclosures)) do
        local closed = enclosure.kind == "raw" and charAt(enclosure.to - 1) == "}"
        if enclosure.to == gap.firstBreak and not closed then
            ends = true
        end
    end
    if ends then
        error("a line comment would swallow the rest of the joined line", 0)
    end
end
local function endsInDirective(gap)
    local ____value_2 = textBetween(
        math.max(0, gap.from - LONGEST_DIRECTIVE),
        gap.from
    )
    return (____native.matchEnd(____value_2, "\\%#=1\\C\\v\\W\\@\\w+$") >= 0)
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
    local opens = before == "edge" and isBlock(tagEnding(passage, gap.from).key)
    local closes = after == "edge" and isBlock(tagStarting(passage, gap.to).key)
    if spacing == "xml" then
        return (before == "edge" or after == "edge") and "" or " "
    end
    return (opens or closes) and "" or " "
end
function ____exports.jointFor(passage, gap)
    for ____, enclosure in ipairs(enclosureOf(passage, gap)) do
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
    if context.hidesComments or not ((____native.matchEnd(before, vimPattern(CONTINUING_END)) >= 0) or (string.find(CONTINUING_START, next, 1, true) ~= nil)) then
        error("a line break in the code may end a statement", 0)
    end
    return ((____native.matchEnd(before, "\\%#=1\\C\\v[([]$") >= 0) or (string.find(")]", next, 1, true) ~= nil)) and "" or " "
end
return ____exports
