-- Generated from ts-src/engine/scanner/skip.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local patternKilobytes = ____buffer.patternKilobytes
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____nesting = require("scanner/nesting")
local isDirectlyInBlock = ____nesting.isDirectlyInBlock
local ____scan = require("scanner/scan")
local nextTarget = ____scan.nextTarget
local ____skip_2Dpattern = require("scanner/skip_pattern")
local wholeElements = ____skip_2Dpattern.wholeElements
local BYTES_PER_KILOBYTE = 25
local MOST_KILOBYTES = 1300
local FIRST_CHUNK = 4096
local SHORTEST_CHUNK = 80
local FAILURES_FOR_A_PAUSE = 4
function ____exports.skipMatch(scan, frame, pattern)
    local start = frame.position
    local stop = math.min(frame.limit, nextTarget(scan, start))
    local affordable = math.min(patternKilobytes(), MOST_KILOBYTES) * BYTES_PER_KILOBYTE
    local bytes = FIRST_CHUNK
    while stop - frame.position >= SHORTEST_CHUNK do
        checkDeadline(scan.deadline)
        bytes = math.min(bytes, affordable)
        local chunk = textBetween(frame.position, math.min(stop, frame.position + bytes))
        local length = matchEnd(chunk, pattern)
        frame.position = frame.position + length
        if length * 2 <= bytes then
            break
        end
        bytes = bytes + bytes
    end
    return frame.position - start
end
function ____exports.skipWholeElements(scan, frame, stops)
    scan.skipWait = scan.skipWait - 1
    local position = frame.position
    if scan.skipWait > 0 or nextTarget(scan, position) - position < SHORTEST_CHUNK then
        return
    end
    if position < frame.verbatimEnd or (frame.language.bareCode ~= nil) and isDirectlyInBlock(frame.nest) then
        return
    end
    local length = ____exports.skipMatch(scan, frame, wholeElements(frame.language, stops))
    scan.skipFailures = length < SHORTEST_CHUNK and scan.skipFailures + 1 or 0
    scan.skipWait = ____native.truncate(scan.skipFailures / FAILURES_FOR_A_PAUSE)
end
return ____exports
