-- Generated from ts-src/engine/scanner/skip.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____buffer = require("host/buffer")
local patternKilobytes = ____buffer.patternKilobytes
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____nesting = require("scanner/nesting")
local isDirectlyInBlock = ____nesting.isDirectlyInBlock
local ____scan = require("scanner/scan")
local nextTarget = ____scan.nextTarget
local ____skip_2Dpattern = require("scanner/skip_pattern")
local wholeElementsPattern = ____skip_2Dpattern.wholeElementsPattern
local BYTES_PER_KILOBYTE = 25
local MOST_KILOBYTES = 1300
local FIRST_CHUNK = 4096
local SHORTEST_CHUNK = 300
local LONGEST_PAUSE = 32
local patterns = {}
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
local function patternFor(____bindingPattern0, textStops)
    local stops
    local language
    language = ____bindingPattern0.language
    stops = ____bindingPattern0.stops
    local key = language.name .. textStops
    local pattern = patterns[key] or vimPattern(wholeElementsPattern(language, stops, textStops))
    patterns[key] = pattern
    return pattern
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
    local pattern = patternFor(frame, stops)
    local length = ____exports.skipMatch(scan, frame, pattern)
    scan.skipPause = length > 100 and 0 or math.min(scan.skipPause * 2 + 1, LONGEST_PAUSE)
    scan.skipWait = scan.skipPause
end
return ____exports
