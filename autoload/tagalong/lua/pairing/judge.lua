-- Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local placeOf = ____reader.placeOf
local ____doubt = require("pairing/doubt")
local hasAlternative = ____doubt.hasAlternative
local hasLooseTwin = ____doubt.hasLooseTwin
local hasLostCloser = ____doubt.hasLostCloser
local ____rivals = require("pairing/rivals")
local isBorneOut = ____rivals.isBorneOut
local ____tag_2Dlayout = require("pairing/tag_layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local isBetween = ____tag_2Dlayout.isBetween
local ____twins = require("pairing/twins")
local isOnPage = ____twins.isOnPage
local ____verdict = require("pairing/verdict")
local lackOf = ____verdict.lackOf
local function pairOf(language, ____bindingPattern0, other)
    local tag
    tag = ____bindingPattern0.tag
    local twins = ____bindingPattern0.twins
    local opens = tag.kind == "open"
    return {language = language, twins = twins, opener = opens and tag or other, closer = opens and other or tag}
end
local function isInDoubt(pair)
    return hasLooseTwin(pair) or pair.opener.nest ~= pair.closer.nest and hasAlternative(pair)
end
local function needsNoIndent(____bindingPattern0)
    local closer
    local opener
    local language
    language = ____bindingPattern0.language
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    return opener.realm ~= "markup" or (language.prints ~= nil) or areTogether(opener, closer)
end
local function isFree(____bindingPattern0)
    local closer
    local opener
    local language
    language = ____bindingPattern0.language
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if opener.kind ~= "open" or closer.kind ~= "close" or opener.start > closer.start then
        return false
    end
    local isAlike = opener.realm == closer.realm or isOnPage(language, opener) and isOnPage(language, closer)
    local isOneLine = not isBetween(opener, closer, "\\%#=1\\C\\v\n")
    local function isTaken(tag)
        local ____holds_1 = tag.ambiguous
        if not ____holds_1 then
            local ____chosen_0
            if isOneLine then
                ____chosen_0 = (tag.partner ~= nil)
            else
                ____chosen_0 = hasLinedUpPartner(tag)
            end
            ____holds_1 = ____chosen_0
        end
        return ____holds_1
    end
    return isAlike and not isTaken(opener) and not isTaken(closer)
end
function ____exports.judge(language, own)
    local tag = own.tag
    local nested = own.nested
    local linedUp = own.linedUp
    local lack = {kind = lackOf(tag) or "undecided"}
    if tag.kind == "empty" or tag.ambiguous then
        return lack
    end
    if (nested ~= nil) then
        local pair = pairOf(language, own, nested)
        local isRaw = (____native.indexIn(language.rawNames, tag.key) >= 0) and tag.realm == "markup"
        if isRaw and hasLostCloser(pair) then
            return lack
        end
        if isRaw or not isInDoubt(pair) then
            return {kind = "nesting", partner = placeOf(nested.start)}
        end
        if ((linedUp == nested) or needsNoIndent(pair)) and isBorneOut(pair) then
            return {kind = "layout", partner = placeOf(nested.start)}
        end
    end
    if (linedUp == nil) then
        return lack
    end
    local pair = pairOf(language, own, linedUp)
    return isFree(pair) and isBorneOut(pair) and ({kind = "layout", partner = placeOf(linedUp.start)}) or lack
end
return ____exports
