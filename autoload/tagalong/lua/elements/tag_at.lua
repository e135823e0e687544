-- Generated from ts-src/elements/engine/tag-at.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____scan = require("scanner/scan")
local newScan = ____scan.newScan
local ____scanner = require("scanner/scanner")
local enterText = ____scanner.enterText
local scanTo = ____scanner.scanTo
local ____start = require("scanner/start")
local startNear = ____start.startNear
local ____reader = require("text/reader")
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local ____starts = require("elements/starts")
local startAbove = ____starts.startAbove
function ____exports.startForTag(language, row)
    return language.jsx and startAbove(language, row, row) or startNear(language, row, "")
end
function ____exports.scanToPlace(language, start, place, deadline)
    openReader(start.row)
    local offset = offsetOf(place)
    local scan = newScan({offset}, deadline)
    enterText(scan, language, start)
    scanTo(scan, offset + 1)
    return scan
end
return ____exports
