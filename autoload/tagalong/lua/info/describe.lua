-- Generated from ts-src/info/engine/describe.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____layout = require("pairing/layout")
local tagLine = ____layout.tagLine
local ____near = require("pairing/near")
local nearPartner = ____near.nearPartner
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local ____whole = require("pairing/whole")
local wholePartners = ____whole.wholePartners
local ____scanner = require("scanner/scanner")
local scanText = ____scanner.scanText
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local placeOf = ____reader.placeOf
local ____tag_2Dtext = require("text/tag_text")
local isName = ____tag_2Dtext.isName
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local function label(place)
    local head = readHead(string.sub(tagLine(place).line, place.column + 1))
    local name = (head.closing and "/" or "") .. head.stem
    return "<" .. name .. "> at line " .. string.format("%d", place.row + 1) .. ", column " .. string.format("%d", place.column + 1)
end
local function tagAround(language, ____bindingPattern0)
    local timeout
    local place
    place = ____bindingPattern0.place
    timeout = ____bindingPattern0.timeout
    local scan = scanText(language, {offsetOf(place)}, deadlineIn(timeout))
    if #scan.sought > 0 then
        return placeOf(scan.sought[1].start)
    end
    local line = tagLine(place).line
    local column = ____native.lastIndexOf(string.sub(line, 1, place.column + 1), "<")
    local tag = column < 0 and "" or wholeTag(string.sub(line, column + 1))
    local holds = column + #tag > place.column and isName(readHead(tag).stem)
    local ____chosen_0
    if holds then
        ____chosen_0 = {row = place.row, column = column}
    else
        ____chosen_0 = nil
    end
    return ____chosen_0
end
local function describeTag(language, query)
    local place = tagAround(language, query)
    if (place == nil) then
        return {language = language.name, tag = "none", partner = "none"}
    end
    local found = nearPartner(newSearch(query.timeout), place) or wholePartners(query, {place})[1]
    local partner = (found.partner ~= nil) and label(found.partner) .. ", " .. found.reason or "none, since " .. found.reason
    return {language = language.name, tag = label(place), partner = partner}
end
function ____exports.describe(query)
    local language = languageFor(query.filetypes)
    openReader()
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
