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
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____change = require("elements/change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
local ____spacing = require("elements/spacing")
local isComponent = ____spacing.isComponent
function ____exports.checkName(name)
    if not isNameStart(____native.charAt(name, 0)) or (____native.matchEnd(name, vimPattern("[" .. SPACES .. "<>=\"']|/$")) >= 0) then
        error("\"" .. name .. "\" is not a tag name", 0)
    end
end
function ____exports.renameSplices(element, name)
    ____exports.checkName(name)
    local splices = {}
    for ____, tag in ipairs(element.paired and ({element.opener, element.closer}) or ({element.opener})) do
        splices[#splices + 1] = {
            from = nameStart(tag),
            to = tag.nameEnd,
            text = name
        }
    end
    return splices
end
function ____exports.rename(element, name, language)
    local splices = ____exports.renameSplices(element, name)
    local wasVoid = (____native.indexIn(language.voidNames, element.opener.key) >= 0)
    local isVoid = (____native.indexIn(language.voidNames, nameKey(name, language)) >= 0)
    if element.paired and isVoid and not wasVoid then
        error("<" .. name .. "> is void, and takes no closing tag", 0)
    end
    local ignoredSlash = wasVoid and language.foldsCase and not isComponent(name)
    if not element.paired and not isVoid and (ignoredSlash or charAt(element.opener["end"] - 2) ~= "/") then
        error("<" .. name .. "> would need a closing tag", 0)
    end
    return {splices = splices, cursor = KEEP_CURSOR}
end
return ____exports
