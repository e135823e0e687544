-- Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local spaceStart = ____characters.spaceStart
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local nameStart = ____nesting.nameStart
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____attributes = require("elements/attributes")
local partsOf = ____attributes.partsOf
local ____edges = require("elements/edges")
local edgesOf = ____edges.edgesOf
local isSetApart = ____edges.isSetApart
local spacingIn = ____edges.spacingIn
local ____element = require("elements/element")
local checkNoVueBlock = ____element.checkNoVueBlock
local languageOf = ____element.languageOf
local ____gaps = require("elements/gaps")
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local widthAfter = ____gaps.widthAfter
local ____layout = require("elements/layout")
local indentAt = ____layout.indentAt
local standsAlone = ____layout.standsAlone
local ____passage = require("elements/passage")
local isInXmlText = ____passage.isInXmlText
local isOneElement = ____passage.isOneElement
local passageOf = ____passage.passageOf
local sideAfter = ____passage.sideAfter
local sideBefore = ____passage.sideBefore
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local ____preserved = require("elements/preserved")
local isPreserved = ____preserved.isPreserved
local ____remove = require("elements/remove")
local dropsBreak = ____remove.dropsBreak
local exactRemoval = ____remove.exactRemoval
local removal = ____remove.removal
local remove = ____remove.remove
local ____spacing = require("elements/spacing")
local isBlock = ____spacing.isBlock
local shows = ____spacing.shows
local function cut(from, to)
    return {from = from, to = to, text = ""}
end
local function checkIndependent(elements, language)
    local opener = elements[1].opener
    local ____end = elements[1].closer.start
    local name = nameOfTag(opener)
    if (____native.indexIn(language.rawNames, opener.key) >= 0) and find("<", opener["end"], ____end) < ____end then
        error("the text of <" .. name .. "> would be read as markup", 0)
    end
    checkNoVueBlock(elements, language)
    if language.name ~= "xml" then
        return
    end
    for ____, attribute in ipairs(partsOf(opener, language).attributes) do
        local length = matchEnd(attribute.text, "\\%#=1\\C\\v^xmlns%(:[^\n =]+)?%(%([\n =]))@=")
        local use = length > 5 and string.sub(attribute.text, 6 + 1, length) .. ":" or "<"
        if length >= 0 and find(use, opener["end"], ____end) < ____end then
            error("the content needs the namespace that <" .. name .. "> declares", 0)
        end
    end
end
local function unwrapRoot(passage, element, edges)
    local opener = element.opener
    local closer = element.closer
    local start = edges[1].to
    local ____end = edges[2].from
    local padded = shows("jsx", edges[1].run, "edge", "element") or shows("jsx", edges[2].run, "element", "edge")
    if isOneElement(passage, start, ____end) and not (opener.jsx and padded) then
        local gaps = movableGaps(passage, start + 1, ____end)
        return ____native.append(____native.slice(____native.append(____native.slice({cut(opener.start, start)}, 0), shifting(
            gaps,
            indentAt(opener.start) - indentAt(start)
        )), 0), {cut(____end, closer["end"])})
    end
    if not opener.jsx or opener.key == "" then
        error("the content needs one element around it here", 0)
    end
    return {
        cut(
            nameStart(opener),
            opener["end"] - 1
        ),
        cut(
            nameStart(closer),
            closer["end"] - 1
        )
    }
end
local function tagRemoval(passage, elements, edge)
    local element = elements[1]
    local spacing = spacingIn(passage, element)
    local tag = edge.opening and element.opener or element.closer
    local from = spaceStart(tag.start, 0)
    local to = spaceEnd(tag["end"])
    local lead = textBetween(from, tag.start)
    local trail = textBetween(tag["end"], to)
    local before = sideBefore(passage, from)
    local after = sideAfter(passage, to)
    local spaced = shows(spacing, lead, before, edge.opening and "element" or "edge") or shows(spacing, trail, edge.opening and "edge" or "element", after)
    local unseen = not spaced and spacing == "vue" and isSetApart(elements, spacing, edge.opening)
    local merged = shows(spacing, lead .. trail, before, after)
    local ____holds_1 = isBlock(tag.key) or unseen
    if not ____holds_1 then
        local ____chosen_0
        if spaced then
            ____chosen_0 = merged
        else
            ____chosen_0 = not merged
        end
        ____holds_1 = ____chosen_0
    end
    if ____holds_1 then
        return removal(tag.start, tag["end"])
    end
    return {from = from, to = to, text = spaced and " " or ""}
end
local function touchesText(passage, element)
    if isPreserved(passage.preserved, element.opener["end"]) then
        return true
    end
    if passage.home.spacing ~= "xml" then
        return false
    end
    for ____, tag in ipairs({element.opener, element.closer}) do
        if isInXmlText(passage, tag.start) or isInXmlText(passage, tag["end"]) then
            return true
        end
    end
    return false
end
function ____exports.unwrap(elements, buffer)
    local element = elements[1]
    local opener = element.opener
    local closer = element.closer
    checkIndependent(
        elements,
        languageOf(opener, buffer)
    )
    if opener["end"] >= closer.start then
        return remove(element, buffer)
    end
    local passage = passageOf(buffer, element)
    local edges = edgesOf(passage, element)
    local document = buffer.name == "xml" and #elements == 1 and opener.realm == "markup"
    if standsInCode(passage) or document then
        return {
            splices = unwrapRoot(passage, element, edges),
            cursor = 0
        }
    end
    local unseenBreak = charAt(opener["end"]) == "\n" and dropsBreak(passage, opener["end"])
    local tags = {
        exactRemoval(passage, opener.start, unseenBreak and opener["end"] + 1 or opener["end"]),
        cut(closer.start, closer["end"])
    }
    if touchesText(passage, element) then
        return {splices = tags, cursor = 0}
    end
    if edges[1].to == closer.start then
        local alone = standsAlone(opener.start, closer["end"])
        return {
            splices = alone and ({removal(opener.start, closer["end"])}) or tags,
            cursor = 0
        }
    end
    local first = tagRemoval(passage, elements, edges[1])
    local last = tagRemoval(passage, elements, edges[2])
    if not standsAlone(opener.start, opener["end"]) then
        return {splices = {first, last}, cursor = 0}
    end
    local gaps = movableGaps(
        passage,
        first.to,
        math.min(last.from, closer.start - 1)
    )
    local base = indentAt(opener.start)
    local least = #gaps == 0 and base or widthAfter(gaps[1])
    for ____, gap in ipairs(gaps) do
        least = math.min(least, widthAfter(gap))
    end
    local dedents = shifting(
        gaps,
        math.min(0, base - least)
    )
    return {
        splices = ____native.append(____native.slice(____native.append(____native.slice({first}, 0), dedents), 0), {last}),
        cursor = 0
    }
end
return ____exports
