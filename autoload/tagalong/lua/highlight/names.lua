-- Generated from ts-src/highlight/engine/names.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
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
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local placeOf = ____reader.placeOf
local function nameAt(place)
    local ____whole_0 = tagLine(place)
    local closing = ____whole_0.closing
    local stem = ____whole_0.stem
    return {row = place.row, column = place.column + (closing and 2 or 1), length = #stem ~= 0 and #stem or 1}
end
local function tagAround(____bindingPattern0)
    local place
    local timeout
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    timeout = ____bindingPattern0.timeout
    place = ____bindingPattern0.place
    local language = languageFor(filetypes)
    local tag = ____native.at(scanToPlace(language, startForTag(language, place.row), place, deadlineIn(timeout)).sought, 0)
    local ____chosen_1
    if (tag ~= nil) and tag.kind ~= "empty" then
        ____chosen_1 = placeOf(tag.start)
    else
        ____chosen_1 = nil
    end
    return ____chosen_1
end
function ____exports.namesAt(query)
    do
        local function ____catch()
            return true, {}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                local tag = tagAround(query)
                local ____chosen_2
                if (tag ~= nil) then
                    ____chosen_2 = findPartners(languageFor(query.filetypes), query.timeout, {tag})[1].partner
                else
                    ____chosen_2 = tag
                end
                local partner = ____chosen_2
                return true, (tag ~= nil) and (partner ~= nil) and ({nameAt(tag), nameAt(partner)}) or ({})
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch()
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
