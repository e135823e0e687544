-- Generated from ts-src/engine/pairing/doubt.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("pairing/layout")
local shallowLine = ____layout.shallowLine
local ____rivals = require("pairing/rivals")
local FORK = ____rivals.FORK
local ____tag_2Dlayout = require("pairing/tag_layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local indentOf = ____tag_2Dlayout.indentOf
local isBetween = ____tag_2Dlayout.isBetween
local isOneBlock = ____tag_2Dlayout.isOneBlock
local ____twins = require("pairing/twins")
local isOnPage = ____twins.isOnPage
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
    for ____, twin in ipairs(twins.unpaired) do
        local opens = twin.kind == "open"
        if not isBeyond(twin, opener, closer) then
        else
            local omitsCloser = twin.realm == "markup" and (____native.indexIn(language.omittedClosers, twin.key) >= 0)
            if opens and (omitsCloser or twin.ambiguous) then
                if indentOf(twin) == indentOf(closer) and #indentOf(opener) > #indentOf(closer) then
                    return true
                end
            else
                local ____holds_2 = nested
                if ____holds_2 then
                    local ____chosen_1
                    if opens then
                        ____chosen_1 = twin.reach <= opener.start
                    else
                        ____chosen_1 = twin.reach >= closer.start
                    end
                    ____holds_2 = ____chosen_1
                end
                if ____holds_2 then
                else
                    if nested and language.prints == "" then
                        return true
                    end
                    if isOneBlock(twin, opens and opener or closer) then
                        return true
                    end
                end
            end
        end
    end
    return false
end
function ____exports.hasAlternative(twins, opener, closer)
    local ends = {opener.start, closer.start}
    do
        local index = 1
        while index < #twins.all do
            do
                local one = twins.all[index - 1 + 1]
                local other = twins.all[index + 1]
                if (____native.indexIn(ends, one.start) < 0) and (____native.indexIn(ends, other.start) < 0) then
                else
                    local alike = one.kind == other.kind and indentOf(one) == indentOf(other)
                    if alike and isBetween(one, other, FORK) then
                        return true
                    end
                end
            end
            index = index + 1
        end
    end
    return false
end
local function isRival(twin, ____end, tidy)
    local indent = indentOf(____end)
    if tidy and isBetween(twin, ____end, "\n" .. indent .. "[ \t]+[^ \t\r\n]") then
        return false
    end
    return indentOf(twin) == indent and isOneBlock(twin, ____end)
end
function ____exports.isLinedUp(language, twins, opener, closer)
    local indent = indentOf(opener)
    if indent ~= indentOf(closer) then
        return false
    end
    local tidy = opener.realm == "markup" and not isBetween(
        opener,
        closer,
        shallowLine(#indent)
    )
    local together = areTogether(opener, closer)
    local printed = language.prints ~= "" and isOnPage(language, opener)
    local closesMore = printed or together and opener.realm == "string"
    for ____, twin in ipairs(twins.all) do
        if not isBeyond(twin, opener, closer) or hasLinedUpPartner(twin) then
        elseif together and opener.nest == closer.nest and twin.nest ~= opener.nest then
        else
            local ____end = twin.kind == "open" and opener or closer
            if closesMore and twin.kind == "close" and not isBetween(____end, twin, "^%(\\</|$)@!|\\>%(\\</|$)@!") then
            else
                local ____chosen_3
                if together then
                    ____chosen_3 = areTogether(twin, ____end)
                else
                    ____chosen_3 = isRival(twin, ____end, tidy)
                end
                if ____chosen_3 then
                    return false
                end
            end
        end
    end
    return together or not ____exports.hasAlternative(twins, opener, closer)
end
return ____exports
