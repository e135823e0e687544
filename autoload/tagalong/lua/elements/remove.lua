-- Generated from ts-src/elements/engine/remove.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local ____change = require("elements/change")
local cut = ____change.cut
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local standsAlone = ____layout.standsAlone
local ____passage = require("elements/passage")
local beside = ____passage.beside
local isInXmlText = ____passage.isInXmlText
local readPassage = ____passage.readPassage
local standsInCode = ____passage.standsInCode
local tagEnding = ____passage.tagEnding
local ____preserved = require("elements/preserved")
local isPreserved = ____preserved.isPreserved
local ____spacing = require("elements/spacing")
local shows = ____spacing.shows
function ____exports.removal(from, to)
    if not standsAlone(from, to) then
        return cut(from, to)
    end
    local start = lineStart(from)
    local ____end = blanksEnd(to)
    return charAt(____end + 1) == "" and cut(math.max(0, start - 1), ____end) or cut(start, ____end + 1)
end
function ____exports.dropsBreak(passage, offset)
    local tag = tagEnding(passage, offset)
    local html = passage.home.spacing ~= "xml" and passage.home.spacing ~= "jsx"
    return html and ((tag and tag.key) == "pre") and tag.kind == "open"
end
function ____exports.exactRemoval(passage, from, to)
    return {from = from, to = to, text = charAt(to) == "\n" and ____exports.dropsBreak(passage, from) and "\n" or ""}
end
local function spacedRemoval(passage, start, ____end)
    local spacing = passage.home.spacing
    local ____whole_0 = beside(passage, start, ____end)
    local from = ____whole_0.from
    local to = ____whole_0.to
    local lead = ____whole_0.lead
    local trail = ____whole_0.trail
    local before = ____whole_0.before
    local after = ____whole_0.after
    local spaced = shows(spacing, lead, before, "element") or shows(spacing, trail, "element", after)
    local lost = spaced and not shows(spacing, lead .. trail, before, after)
    return lost and before ~= "edge" and after ~= "edge" and ({from = from, to = to, text = " "}) or ____exports.removal(start, ____end)
end
function ____exports.remove(element, buffer)
    local from = element.opener.start
    local to = element["end"]
    local passage = readPassage(buffer, from, from, {to})
    local inText = passage.home.spacing == "xml" and (isInXmlText(passage, from) or isInXmlText(passage, to))
    local splice = spacedRemoval(passage, from, to)
    if standsInCode(passage) and element.opener.jsx then
        splice = {from = from, to = to, text = "<></>"}
    elseif inText or isPreserved(passage.preserved, from) then
        splice = ____exports.exactRemoval(passage, from, to)
    end
    return {splices = {splice}, cursor = 0}
end
return ____exports
