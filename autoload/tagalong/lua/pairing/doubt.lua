-- Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____layout = require("pairing/layout")
local FORK = ____layout.FORK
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
local function isBeyond(twin, opener, closer)
    local ____chosen_0
    if twin.kind == "open" then
        ____chosen_0 = twin.start < opener.start
    else
        ____chosen_0 = twin.start > closer.start
    end
    return ____chosen_0
end
function ____exports.isInDoubt(language, twins, opener, closer)
    local nested = opener.nest == closer.nest
    local ____some_1 = false
    for ____, ____twin_2 in ipairs(twins.unpaired) do
        if not isBeyond(____twin_2, opener, closer) then
        else
            local opens = ____twin_2.kind == "open"
            local omitsCloser = ____twin_2.realm == "markup" and (____native.indexIn(language.omittedClosers, ____twin_2.key) >= 0)
            if opens and (omitsCloser or ____twin_2.ambiguous) then
                if indentOf(____twin_2) == indentOf(closer) and #indentOf(opener) > #indentOf(closer) then
                    ____some_1 = true
                    break
                end
            else
                local ____holds_4 = nested
                if ____holds_4 then
                    local ____chosen_3
                    if opens then
                        ____chosen_3 = ____twin_2.reach <= opener.start
                    else
                        ____chosen_3 = ____twin_2.reach >= closer.start
                    end
                    ____holds_4 = ____chosen_3
                end
                if ____holds_4 then
                elseif nested and (language.prints == nil) or isOneBlock(____twin_2, opens and opener or closer) then
                    ____some_1 = true
                    break
                end
            end
        end
    end
    return ____some_1
end
function ____exports.hasAlternative(twins, opener, closer)
    local ends = {opener.start, closer.start}
    local ____some_5 = false
    local ____index_6 = -1
    for ____, ____other_7 in ipairs(____native.slice(twins.all, 1)) do
        ____index_6 = ____index_6 + 1
        local one = twins.all[____index_6 + 1]
        if (____native.indexIn(ends, one.start) < 0) and (____native.indexIn(ends, ____other_7.start) < 0) then
        elseif one.kind == ____other_7.kind and indentOf(one) == indentOf(____other_7) and isBetween(one, ____other_7, FORK) then
            ____some_5 = true
            break
        end
    end
    return ____some_5
end
local function isRival(twin, ____end, tidy)
    local indent = indentOf(____end)
    if tidy and isBetween(twin, ____end, vimPattern("\n" .. indent .. "[ \t]+[^ \t\r\n]")) then
        return false
    end
    return indentOf(twin) == indent and isOneBlock(twin, ____end)
end
function ____exports.isLinedUp(language, twins, opener, closer)
    local indent = indentOf(opener)
    if indent ~= indentOf(closer) then
        return false
    end
    local tidy = opener.realm == "markup" and not isBetween(opener, closer, vimPattern(shallowLine(#indent)))
    local together = areTogether(opener, closer)
    local printed = (language.prints ~= nil) and isOnPage(language, opener)
    local closesMore = printed or together and opener.realm == "string"
    local ____some_8 = false
    for ____, ____twin_9 in ipairs(twins.all) do
        if not isBeyond(____twin_9, opener, closer) or hasLinedUpPartner(____twin_9) then
        elseif together and opener.nest == closer.nest and ____twin_9.nest ~= opener.nest then
        else
            local ____end = ____twin_9.kind == "open" and opener or closer
            if closesMore and ____twin_9.kind == "close" and not isBetween(____end, ____twin_9, NOT_ONLY_CLOSERS) then
            else
                local ____chosen_10
                if together then
                    ____chosen_10 = areTogether(____twin_9, ____end)
                else
                    ____chosen_10 = isRival(____twin_9, ____end, tidy)
                end
                if ____chosen_10 then
                    ____some_8 = true
                    break
                end
            end
        end
    end
    local rivalled = ____some_8
    return not rivalled and (together or not ____exports.hasAlternative(twins, opener, closer))
end
return ____exports
