-- Generated from ts-src/elements/engine/split.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local startsLine = ____characters.startsLine
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local charAt = ____reader.charAt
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
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local widthAfter = ____gaps.widthAfter
local ____layout = require("elements/layout")
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local ____passage = require("elements/passage")
local passageOf = ____passage.passageOf
local readPassage = ____passage.readPassage
local takesLineBreaks = ____passage.takesLineBreaks
local ____spacing = require("elements/spacing")
local shows = ____spacing.shows
local function lineBreak(from, to, width)
    return {from = from, to = to, text = "\n" .. indentation(width)}
end
local function checkRoom(passage)
    if not takesLineBreaks(passage) then
        error("the element stands in a string or comment of one line", 0)
    end
end
local function splitAttributes(element, parts, buffer)
    local passage = readPassage(buffer, element.opener.start, element.opener["end"], {})
    checkRoom(passage)
    local base = indentAt(element.opener.start)
    local inner = base + levels(1)
    local ____mapped_0 = {}
    local ____index_1 = -1
    for ____, ____item_2 in ipairs(parts.attributes) do
        ____index_1 = ____index_1 + 1
        local start = ____item_2.start
        local ____end = ____item_2["end"]
        ____native.append(____mapped_0, ____native.append(____native.slice({lineBreak(attributesEnd(parts, ____index_1), start, inner)}, 0), shifting(movableGaps(passage, start, ____end), inner - indentAt(start))))
    end
    local splices = ____mapped_0
    local ____end = attributesEnd(parts)
    if ____end < parts.tailStart or charAt(parts.tailStart) == ">" then
        splices[#splices + 1] = lineBreak(____end, parts.tailStart, base)
    end
    return splices
end
local function takesBreak(passage, edge)
    local spacing = edge.spacing
    local run = edge.run
    local side = edge.side
    if spacing == "jsx" then
        return not shows(spacing, run, "edge", side)
    end
    return hidesSpace(passage, edge) or spacing ~= "xml" and run ~= ""
end
local function splitContent(element, buffer)
    local passage = passageOf(buffer, element)
    checkRoom(passage)
    checkNotPreserved(passage, element)
    local ____whole_3 = edgesOf(passage, element)
    local first = ____whole_3[1]
    local last = ____whole_3[2]
    local blank = first.to == element.closer.start
    if not takesBreak(passage, first) or not (blank or takesBreak(passage, last)) then
        error("a line break would change the text of <" .. nameOfTag(element.opener) .. ">", 0)
    end
    local base = indentAt(element.opener.start)
    if blank then
        return {lineBreak(first.from, first.to, base)}
    end
    local inner = base + levels(1)
    local gaps = movableGaps(passage, first.to + 1, last.from)
    local ____result_4 = inner
    for ____, ____gap_5 in ipairs(gaps) do
        ____result_4 = math.min(____result_4, widthAfter(____gap_5))
    end
    local least = ____result_4
    local splices = (string.find(first.run, "\n", 1, true) ~= nil) and ({}) or ____native.append(____native.slice({lineBreak(first.from, first.to, inner)}, 0), shifting(gaps, inner - least))
    if (string.find(last.run, "\n", 1, true) == nil) then
        splices[#splices + 1] = lineBreak(last.from, last.to, base)
    end
    return splices
end
function ____exports.split(element, buffer, cursor)
    if cursor < element.opener["end"] then
        local parts = partsOf(element.opener, languageOf(element.opener, buffer))
        local ____every_6 = true
        for ____, ____item_7 in ipairs(parts.attributes) do
            local start = ____item_7.start
            if not startsLine(start) then
                ____every_6 = false
                break
            end
        end
        if not ____every_6 then
            return atName(element.opener, splitAttributes(element, parts, buffer))
        end
    end
    return atName(element.opener, splitContent(requireContent(element), buffer))
end
return ____exports
