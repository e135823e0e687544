-- Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____tag_2Dat = require("elements/tag_at")
local scanToPlace = ____tag_2Dat.scanToPlace
local startForTag = ____tag_2Dat.startForTag
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____layout = require("pairing/layout")
local tagLine = ____layout.tagLine
local ____partners = require("pairing/partners")
local findPartners = ____partners.findPartners
local ____verdict = require("pairing/verdict")
local REASONS = ____verdict.REASONS
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local placeOf = ____reader.placeOf
local function label(place)
    local ____whole_0 = tagLine(place)
    local closing = ____whole_0.closing
    local stem = ____whole_0.stem
    return "<" .. (closing and "/" or "") .. stem .. "> at line " .. string.format("%d", place.row + 1) .. ", column " .. string.format("%d", place.column + 1)
end
local function describeTag(language, ____bindingPattern0)
    local timeout
    local place
    place = ____bindingPattern0.place
    timeout = ____bindingPattern0.timeout
    local scan = scanToPlace(language, startForTag(language, place.row), place, deadlineIn(timeout))
    if #scan.sought == 0 then
        return {language = language.name, tag = "none", partner = "none"}
    end
    local start = placeOf(scan.sought[1].start)
    local ____whole_1 = findPartners(language, timeout, {start})
    local ____whole_2 = ____whole_1[0 + 1]
    local kind = ____whole_2.kind
    local partner = ____whole_2.partner
    local found = (partner ~= nil) and label(partner) .. ", " .. REASONS[kind] or "none, since " .. REASONS[kind]
    return {language = language.name, tag = label(start), partner = found}
end
function ____exports.describe(query)
    local language = languageFor(query.filetypes)
    do
        local function ____catch(____error)
            return true, {language = language.name, tag = "unknown, since " .. ____error, partner = "unknown"}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, describeTag(language, query)
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch(____hasReturned)
                end
            )
        end
        closeReader()
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
