-- Generated from ts-src/engine/scanner/characters.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local SPACES = ____tag_2Dtext.SPACES
____exports.NOT_SPACE = anyBut(SPACES)
____exports.WORD_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$"
____exports.NOT_WORD = anyBut(____exports.WORD_CHARACTERS)
local NAME_END = anyOf(NAME_ENDERS)
local sets = {}
function ____exports.cachedSet(members)
    local known = sets[members]
    if (known ~= nil) then
        return known
    end
    local set = anyOf(members)
    sets[members] = set
    return set
end
function ____exports.readName(from, limit)
    local ____end = findAny(NAME_END, (string.find("$@", charAt(from), 1, true) ~= nil) and from + 1 or from, limit)
    local selfClosing = charAt(____end) == ">" and ____end > from and charAt(____end - 1) == "/"
    return textBetween(from, selfClosing and ____end - 1 or ____end)
end
function ____exports.nameKey(name, language)
    local prefix = language.shortPrefix
    if (prefix ~= nil) and (string.sub(name, 1, #prefix) == prefix) then
        return string.sub(prefix, 0 + 1, -1 - 1)
    end
    return language.foldsCase and ____native.toLowerCase(name) or name
end
function ____exports.spaceStart(offset, floor)
    local start = offset
    while start > floor and (string.find(SPACES, charAt(start - 1), 1, true) ~= nil) do
        start = start - 1
    end
    return start
end
function ____exports.startsLine(offset)
    local start = offset
    while start > 0 and (string.find(" \t", charAt(start - 1), 1, true) ~= nil) do
        start = start - 1
    end
    return start == 0 or charAt(start - 1) == "\n"
end
return ____exports
