-- Generated from ts-src/elements/engine/join.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local ____attributes = require("elements/attributes")
local partsOf = ____attributes.partsOf
local ____change = require("elements/change")
local atName = ____change.atName
local ____edges = require("elements/edges")
local checkNotPreserved = ____edges.checkNotPreserved
local edgesOf = ____edges.edgesOf
local hidesSpace = ____edges.hidesSpace
local spacingIn = ____edges.spacingIn
local ____element = require("elements/element")
local languageOf = ____element.languageOf
local requireContent = ____element.requireContent
local ____gaps = require("elements/gaps")
local checkNoLineComment = ____gaps.checkNoLineComment
local jointFor = ____gaps.jointFor
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local ____layout = require("elements/layout")
local indentAt = ____layout.indentAt
local ____passage = require("elements/passage")
local passageOf = ____passage.passageOf
local readPassage = ____passage.readPassage
local ____spacing = require("elements/spacing")
local shows = ____spacing.shows
local function holdsBreak(from, to)
    return find("\n", from, to) < to
end
local function breaksAmongAttributes(parts)
    local ____end = parts.headEnd
    for ____, attribute in ipairs(parts.attributes) do
        if holdsBreak(____end, attribute.start) then
            return true
        end
        ____end = attribute["end"]
    end
    return holdsBreak(____end, parts.tailStart)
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
    local splices = {}
    local ____end = parts.headEnd
    for ____, attribute in ipairs(parts.attributes) do
        local ____value_0 = joining(passage, ____end, attribute.start, " ")
        splices[#splices + 1] = ____value_0
        ____end = attribute["end"]
        local gaps = movableGaps(passage, attribute.start, ____end)
        splices = ____native.append(____native.slice(splices, 0), shifting(
            gaps,
            base - indentAt(attribute.start)
        ))
    end
    local spaced = ____end < parts.tailStart and charAt(parts.tailStart) == "/"
    local ____value_1 = joining(passage, ____end, parts.tailStart, spaced and " " or "")
    splices[#splices + 1] = ____value_1
    return splices
end
local function padding(passage, elements, edge)
    local spacing = spacingIn(passage, elements[1])
    if edge.run == "" or hidesSpace(passage, elements, edge) then
        return ""
    end
    if (string.find(edge.run, "\n", 1, true) == nil) then
        return edge.run
    end
    if spacing == "xml" then
        error(
            "white space in <" .. nameOfTag(elements[1].opener) .. "> is part of its text",
            0
        )
    end
    return shows(spacing, edge.run, "edge", edge.side) and " " or ""
end
local function joinContent(elements, buffer)
    local element = requireContent(elements[1])
    local passage = passageOf(buffer, element)
    checkNotPreserved(passage, element)
    local edges = edgesOf(passage, element)
    local first = edges[1]
    local last = edges[2]
    local splices = {joining(
        passage,
        first.from,
        first.to,
        padding(passage, elements, first)
    )}
    for ____, gap in ipairs(passage.gaps) do
        if gap.from > first.to and gap.to < last.from then
            local ____value_2 = {
                from = gap.from,
                to = gap.to,
                text = jointFor(passage, gap)
            }
            splices[#splices + 1] = ____value_2
        end
    end
    local ____value_3 = joining(
        passage,
        last.from,
        last.to,
        padding(passage, elements, last)
    )
    splices[#splices + 1] = ____value_3
    return splices
end
function ____exports.join(elements, buffer, cursor)
    local element = elements[1]
    if cursor < element.opener["end"] then
        local parts = partsOf(
            element.opener,
            languageOf(element.opener, buffer)
        )
        if breaksAmongAttributes(parts) then
            return atName(
                element.opener,
                joinAttributes(element, parts, buffer)
            )
        end
    end
    return atName(
        element.opener,
        joinContent(elements, buffer)
    )
end
return ____exports
