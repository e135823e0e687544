-- Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local FORK = ____layout.FORK
local ____tag_2Dlayout = require("pairing/tag_layout")
local indentOf = ____tag_2Dlayout.indentOf
local isBetween = ____tag_2Dlayout.isBetween
function ____exports.isBeyond(twin, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local ____chosen_0
    if twin.kind == "open" then
        ____chosen_0 = twin.start < opener.start
    else
        ____chosen_0 = twin.start > closer.start
    end
    return ____chosen_0
end
local function needsNoCloser(twin, ____bindingPattern0)
    local closer
    local opener
    local language
    language = ____bindingPattern0.language
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local isOptional = twin.realm == "markup" and (____native.indexIn(language.omittedClosers, twin.key) >= 0)
    if twin.kind ~= "open" or not (isOptional or twin.ambiguous) then
        return false
    end
    return indentOf(twin) ~= indentOf(closer) or #indentOf(opener) <= #indentOf(closer)
end
local function isShutOff(twin, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if opener.nest ~= closer.nest then
        return false
    end
    local ____chosen_1
    if twin.kind == "open" then
        ____chosen_1 = twin.reach <= opener.start
    else
        ____chosen_1 = twin.reach >= closer.start
    end
    return ____chosen_1
end
function ____exports.hasLooseTwin(pair)
    local ____some_2 = false
    for ____, ____twin_3 in ipairs(pair.twins.unpaired) do
        if ____exports.isBeyond(____twin_3, pair) and not needsNoCloser(____twin_3, pair) and not isShutOff(____twin_3, pair) then
            ____some_2 = true
            break
        end
    end
    return ____some_2
end
function ____exports.hasAlternative(____bindingPattern0)
    local closer
    local opener
    local twins
    twins = ____bindingPattern0.twins
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local ends = {opener.start, closer.start}
    local ____some_4 = false
    local ____index_5 = -1
    for ____, ____other_6 in ipairs(____native.slice(twins.all, 1)) do
        ____index_5 = ____index_5 + 1
        local one = twins.all[____index_5 + 1]
        if (____native.indexIn(ends, one.start) < 0) and (____native.indexIn(ends, ____other_6.start) < 0) then
        elseif one.kind == ____other_6.kind and indentOf(one) == indentOf(____other_6) and isBetween(one, ____other_6, FORK) then
            ____some_4 = true
            break
        end
    end
    return ____some_4
end
function ____exports.hasLostCloser(____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    return isBetween(opener, closer, vimPattern("\n[ \t]*" .. namePattern(nameOfTag(opener), "")))
end
return ____exports
