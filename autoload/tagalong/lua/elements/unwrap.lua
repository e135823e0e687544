-- Generated from ts-src/elements/engine/unwrap.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local nameStart = ____nesting.nameStart
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local ____attributes = require("elements/attributes")
local partsOf = ____attributes.partsOf
local ____change = require("elements/change")
local cut = ____change.cut
local ____edges = require("elements/edges")
local edgesOf = ____edges.edgesOf
local isSetApart = ____edges.isSetApart
local ____element = require("elements/element")
local checkNoVueBlock = ____element.checkNoVueBlock
local languageOf = ____element.languageOf
local parentOf = ____element.parentOf
local ____gaps = require("elements/gaps")
local movableGaps = ____gaps.movableGaps
local shifting = ____gaps.shifting
local widthAfter = ____gaps.widthAfter
local ____layout = require("elements/layout")
local indentAt = ____layout.indentAt
local standsAlone = ____layout.standsAlone
local ____passage = require("elements/passage")
local beside = ____passage.beside
local isInXmlText = ____passage.isInXmlText
local isOneElement = ____passage.isOneElement
local passageOf = ____passage.passageOf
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
local function checkIndependent(element, language)
    local opener = element.opener
    local closer = element.closer
    local ____end = closer and closer.start or opener["end"]
    local name = nameOfTag(opener)
    if (____native.indexIn(language.rawNames, opener.key) >= 0) and find("<", opener["end"], ____end) < ____end then
        error("the text of <" .. name .. "> would be read as markup", 0)
    end
    checkNoVueBlock(element, language)
    if language.name ~= "xml" then
        return
    end
    for ____, attribute in ipairs(partsOf(opener, language).attributes) do
        local declared = ____library.matchFrom(attribute.text, "\\%#=1\\C\\v^xmlns%(:([^\n =]+))?[\n =]", 0, {{1, 1}})
        if (declared ~= nil) and find(
            not ____native.isFalsy(____native.fromItem(declared[2])) and ____native.fromItem(declared[2]) .. ":" or "<",
            opener["end"],
            ____end
        ) < ____end then
            error("the content needs the namespace that <" .. name .. "> declares", 0)
        end
    end
end
local function unwrapRoot(passage, ____bindingPattern0, first, last)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local start = first.to
    local ____end = last.from
    local padded = shows("jsx", first.run, "edge", "element") or shows("jsx", last.run, "element", "edge")
    if isOneElement(passage, start, ____end) and not (opener.jsx and padded) then
        local gaps = movableGaps(passage, start + 1, ____end)
        local dedents = shifting(gaps, indentAt(opener.start) - indentAt(start))
        return ____native.append(____native.slice(____native.append(____native.slice({cut(opener.start, start)}, 0), dedents), 0), {cut(____end, closer["end"])})
    end
    if not opener.jsx or opener.key == "" then
        error("the content needs one element around it here", 0)
    end
    return {cut(nameStart(opener), opener["end"] - 1), cut(nameStart(closer), closer["end"] - 1)}
end
local function tagRemoval(passage, edge)
    local tag = edge.tag
    local opening = edge.opening
    local spacing = edge.spacing
    local ____whole_0 = beside(passage, tag.start, tag["end"])
    local from = ____whole_0.from
    local to = ____whole_0.to
    local lead = ____whole_0.lead
    local trail = ____whole_0.trail
    local before = ____whole_0.before
    local after = ____whole_0.after
    local spaced = shows(spacing, lead, before, opening and "element" or "edge") or shows(spacing, trail, opening and "edge" or "element", after)
    local unseen = not spaced and spacing == "vue" and isSetApart(passage, edge, opening)
    local merged = shows(spacing, lead .. trail, before, after)
    if isBlock(tag.key) or unseen or (spaced == merged) then
        return removal(tag.start, tag["end"])
    end
    return {from = from, to = to, text = spaced and " " or ""}
end
local function touchesText(passage, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if isPreserved(passage.preserved, opener["end"]) then
        return true
    end
    local ends = {opener.start, opener["end"], closer.start, closer["end"]}
    local ____holds_3 = passage.home.spacing == "xml"
    if ____holds_3 then
        local ____some_1 = false
        for ____, ____end_2 in ipairs(ends) do
            if isInXmlText(passage, ____end_2) then
                ____some_1 = true
                break
            end
        end
        ____holds_3 = ____some_1
    end
    return ____holds_3
end
local function unwrapping(element, buffer)
    local opener = element.opener
    local closer = element.closer
    local passage = passageOf(buffer, element)
    local ____whole_4 = edgesOf(passage, element)
    local opening = ____whole_4[1]
    local closing = ____whole_4[2]
    local document = buffer.name == "xml" and opener.realm == "markup" and (parentOf(element, buffer) == nil)
    if standsInCode(passage) or document then
        return unwrapRoot(passage, element, opening, closing)
    end
    local unseenBreak = charAt(opener["end"]) == "\n" and dropsBreak(passage, opener["end"])
    local tags = {
        exactRemoval(passage, opener.start, unseenBreak and opener["end"] + 1 or opener["end"]),
        cut(closer.start, closer["end"])
    }
    if touchesText(passage, element) then
        return tags
    end
    if opening.to == closer.start then
        return standsAlone(opener.start, closer["end"]) and ({removal(opener.start, closer["end"])}) or tags
    end
    local first = tagRemoval(passage, opening)
    local last = tagRemoval(passage, closing)
    if not standsAlone(opener.start, opener["end"]) then
        return {first, last}
    end
    local gaps = movableGaps(passage, first.to, math.min(last.from, closer.start - 1))
    local ____result_5 = END
    for ____, ____gap_6 in ipairs(gaps) do
        ____result_5 = math.min(____result_5, widthAfter(____gap_6))
    end
    local least = ____result_5
    return ____native.append(____native.slice(____native.append(____native.slice({first}, 0), shifting(gaps, math.min(0, indentAt(opener.start) - least))), 0), {last})
end
function ____exports.unwrap(element, buffer)
    local opener = element.opener
    local closer = element.closer
    local ____end = element["end"]
    checkIndependent(element, languageOf(opener, buffer))
    if (closer == nil) or opener["end"] >= closer.start then
        return remove(element, buffer)
    end
    return {splices = unwrapping({opener = opener, closer = closer, ["end"] = ____end}, buffer), cursor = 0}
end
return ____exports
