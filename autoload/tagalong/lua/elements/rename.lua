-- Generated from ts-src/elements/engine/rename.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local nameKey = ____characters.nameKey
local ____nesting = require("scanner/nesting")
local nameStart = ____nesting.nameStart
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local ____tag_2Dtext = require("text/tag_text")
local SPACES = ____tag_2Dtext.SPACES
local isNameStart = ____tag_2Dtext.isNameStart
local ____spacing = require("elements/spacing")
local isComponent = ____spacing.isComponent
local NOT_IN_NAME = "\\%#=1\\C\\v[\t\n\f\r \"'<=>]|/$"
function ____exports.checkName(name)
    if not isNameStart(____native.charAt(name, 0)) or (____native.matchEnd(name, NOT_IN_NAME) >= 0) then
        error("\"" .. name .. "\" is not a tag name", 0)
    end
end
function ____exports.renameSplices(____bindingPattern0, name)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    ____exports.checkName(name)
    local tags = (closer ~= nil) and ({opener, closer}) or ({opener})
    local ____mapped_0 = {}
    for ____, ____tag_1 in ipairs(tags) do
        ____mapped_0[#____mapped_0 + 1] = {from = nameStart(____tag_1), to = ____tag_1.nameEnd, text = name}
    end
    return ____mapped_0
end
function ____exports.rename(element, name, language)
    local splices = ____exports.renameSplices(element, name)
    local wasVoid = (____native.indexIn(language.voidNames, element.opener.key) >= 0)
    local isVoid = (____native.indexIn(language.voidNames, nameKey(name, language)) >= 0)
    if (element.closer ~= nil) and isVoid and not wasVoid then
        error("<" .. name .. "> is void, and takes no closing tag", 0)
    end
    local ignoredSlash = wasVoid and language.foldsCase and not isComponent(name)
    if (element.closer == nil) and not isVoid and (ignoredSlash or charAt(element.opener["end"] - 2) ~= "/") then
        error("<" .. name .. "> would need a closing tag", 0)
    end
    return {splices = splices}
end
return ____exports
