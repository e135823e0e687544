-- Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local newScan = ____scan.newScan
local ____scanner = require("scanner/scanner")
local enterText = ____scanner.enterText
local scanText = ____scanner.scanText
local step = ____scanner.step
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local openReader = ____reader.openReader
local ____checkpoints = require("elements/checkpoints")
local forgetCheckpoints = ____checkpoints.forgetCheckpoints
local isPlain = ____checkpoints.isPlain
local noteCheckpoint = ____checkpoints.noteCheckpoint
local ____spacing = require("elements/spacing")
local isBlock = ____spacing.isBlock
local TIMEOUTS_PER_COMMAND = 4
local STEPS_BETWEEN_CHECKS = 15
local reading = {deadline = deadlineIn(0)}
function ____exports.beginReading(timeout)
    reading.deadline = deadlineIn(timeout * TIMEOUTS_PER_COMMAND)
    forgetCheckpoints()
    openReader()
end
function ____exports.restartTimeout()
    reading.deadline = deadlineIn(reading.deadline.allowed)
end
function ____exports.scanAt(language, targets)
    return scanText(language, targets, reading.deadline)
end
local function isSettled(scan)
    local ____every_0 = true
    for ____, ____item_1 in ipairs(scan.frames) do
        if not isPlain(____item_1) then
            ____every_0 = false
            break
        end
    end
    return ____every_0
end
local function isBoundary(closer, language)
    return closer.jsx or language.name == "xml" or isBlock(closer.key)
end
function ____exports.scanAround(language, from, to, count)
    local scan = newScan({from}, reading.deadline)
    local frames = scan.frames
    local tags = scan.tags
    local deadline = scan.deadline
    local seen = 0
    local closed = 0
    local enough = false
    enterText(scan, language)
    while #frames > 0 and not (enough and isSettled(scan)) do
        checkDeadline(deadline)
        local top = frames[#frames - 1 + 1]
        noteCheckpoint(scan, top, from)
        if top.position < from then
            seen = #tags
        end
        do
            local steps = 0
            while steps < STEPS_BETWEEN_CHECKS and #frames > 0 do
                step(scan, frames[#frames - 1 + 1])
                steps = steps + 1
            end
        end
        if #frames > 0 and frames[#frames - 1 + 1].position <= to then
        else
            for ____, tag in ipairs(____native.slice(tags, seen)) do
                if (tag.partner == nil) or tag.partner > from or tag["end"] <= to then
                elseif tag.kind ~= "close" or tag.ambiguous then
                else
                    closed = closed + 1
                    if closed > count and isBoundary(tag, language) then
                        enough = true
                    end
                end
            end
            seen = #tags
        end
    end
    return scan
end
return ____exports
