-- Generated from ts-src/elements/engine/toggle-empty.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local startsLine = ____characters.startsLine
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____attributes = require("elements/attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____change = require("elements/change")
local atName = ____change.atName
function ____exports.toggleEmpty(element, language)
    local opener = element.opener
    local name = nameOfTag(opener)
    if name == "" then
        error("a fragment cannot be self-closing", 0)
    end
    if (____native.indexIn(language.voidNames, opener.key) >= 0) then
        error("<" .. name .. "> is void, and takes no closing tag", 0)
    end
    local parts = partsOf(opener, language)
    local ownLine = startsLine(parts.tailStart)
    local from = ownLine and parts.tailStart or attributesEnd(parts)
    local text = (element.closer == nil) and "></" .. name .. ">" or (ownLine and "/>" or " />")
    return atName(opener, {{from = from, to = element["end"], text = text}})
end
return ____exports
