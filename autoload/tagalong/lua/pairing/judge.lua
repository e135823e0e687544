-- Generated from ts-src/engine/pairing/judge.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local placeOf = ____reader.placeOf
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____doubt = require("pairing/doubt")
local hasAlternative = ____doubt.hasAlternative
local isInDoubt = ____doubt.isInDoubt
local isLinedUp = ____doubt.isLinedUp
local ____tag_2Dlayout = require("pairing/tag_layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local isBetween = ____tag_2Dlayout.isBetween
local ____twins = require("pairing/twins")
local isOnPage = ____twins.isOnPage
local ____verdict = require("pairing/verdict")
local lackOf = ____verdict.lackOf
function ____exports.judge(language, twins, tag, nested, linedUp)
    local failure = {kind = lackOf(tag) or "undecided"}
    if tag.kind == "empty" or tag.ambiguous then
        return failure
    end
    local opens = tag.kind == "open"
    if (nested ~= nil) then
        local ____whole_0 = opens and ({tag, nested}) or ({nested, tag})
        local opener = ____whole_0[1]
        local closer = ____whole_0[2]
        local inner = vimPattern("\n[ \t]*" .. namePattern(nameOfTag(opener), ""))
        if (____native.indexIn(language.rawNames, tag.key) >= 0) and isBetween(opener, closer, inner) then
            return failure
        end
        local forked = opener.nest ~= closer.nest and hasAlternative(twins, opener, closer)
        if not forked and not isInDoubt(language, twins, opener, closer) then
            return {kind = "nesting", partner = placeOf(nested.start)}
        end
        local program = tag.realm ~= "markup" or (language.prints ~= nil)
        local laidOut = program or ((linedUp and linedUp.start) == nested.start) or areTogether(opener, closer)
        if laidOut and isLinedUp(language, twins, opener, closer) then
            return {kind = "layout", partner = placeOf(nested.start)}
        end
    end
    if ((linedUp and linedUp.kind) ~= (opens and "close" or "open")) then
        return failure
    end
    local fits = (linedUp.realm == tag.realm or isOnPage(language, tag) and isOnPage(language, linedUp)) and not linedUp.ambiguous and not hasLinedUpPartner(tag) and not hasLinedUpPartner(linedUp) and isLinedUp(language, twins, opens and tag or linedUp, opens and linedUp or tag)
    return fits and ({kind = "layout", partner = placeOf(linedUp.start)}) or failure
end
return ____exports
