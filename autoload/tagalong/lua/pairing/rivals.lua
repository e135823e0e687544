-- Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____doubt = require("pairing/doubt")
local hasAlternative = ____doubt.hasAlternative
local isBeyond = ____doubt.isBeyond
local ____layout = require("pairing/layout")
local shallowLine = ____layout.shallowLine
local ____tag_2Dlayout = require("pairing/tag_layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local indentOf = ____tag_2Dlayout.indentOf
local isBetween = ____tag_2Dlayout.isBetween
local isOneBlock = ____tag_2Dlayout.isOneBlock
local ____twins = require("pairing/twins")
local isOnPage = ____twins.isOnPage
local NOT_ONLY_CLOSERS = "\\%#=1\\C\\v%(^|\\>)%(\\</|$)@!"
local function followsEmpty(twin, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    return twin.kind == "close" and opener["end"] == closer.start
end
local function isInOtherString(twin, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    return opener.nest == closer.nest and twin.nest ~= opener.nest and areTogether(opener, closer)
end
local function endsAnother(twin, ____bindingPattern0)
    local closer
    local opener
    local language
    language = ____bindingPattern0.language
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if twin.kind ~= "close" or isBetween(closer, twin, NOT_ONLY_CLOSERS) then
        return false
    end
    local isPrinted = (language.prints ~= nil) and isOnPage(language, opener)
    return isPrinted or opener.realm == "string" and areTogether(opener, closer)
end
local function hasOwnContent(twin, ____end, ____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local indent = indentOf(____end)
    return opener.realm == "markup" and isBetween(twin, ____end, vimPattern("\n" .. indent .. "[ \t]+[^ \t\r\n]")) and not isBetween(opener, closer, vimPattern(shallowLine(#indent)))
end
local function isRival(twin, pair)
    if not isBeyond(twin, pair) or hasLinedUpPartner(twin) then
        return false
    end
    local ____end = twin.kind == "open" and pair.opener or pair.closer
    local ____chosen_0
    if areTogether(pair.opener, pair.closer) then
        ____chosen_0 = areTogether(twin, ____end)
    else
        ____chosen_0 = indentOf(twin) == indentOf(____end) and isOneBlock(twin, ____end) and not hasOwnContent(twin, ____end, pair)
    end
    local standsAlike = ____chosen_0
    return standsAlike and not followsEmpty(twin, pair) and not isInOtherString(twin, pair) and not endsAnother(twin, pair)
end
function ____exports.isBorneOut(pair)
    local twins = pair.twins
    local opener = pair.opener
    local closer = pair.closer
    if indentOf(opener) ~= indentOf(closer) then
        return false
    end
    local ____some_1 = false
    for ____, ____twin_2 in ipairs(twins.all) do
        if isRival(____twin_2, pair) then
            ____some_1 = true
            break
        end
    end
    if ____some_1 then
        return false
    end
    return areTogether(opener, closer) or not hasAlternative(pair)
end
return ____exports
