-- Generated from ts-src/engine/scanner/markup.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____syntaxes = require("languages/syntaxes")
local PLAIN_CODE = ____syntaxes.PLAIN_CODE
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____characters = require("scanner/characters")
local cachedSet = ____characters.cachedSet
local ____delimiters = require("scanner/delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____nesting = require("scanner/nesting")
local isDirectlyInBlock = ____nesting.isDirectlyInBlock
local ____scan = require("scanner/scan")
local leave = ____scan.leave
local passCode = ____scan.passCode
local ____skip = require("scanner/skip")
local skipWholeElements = ____skip.skipWholeElements
local ____tag = require("scanner/tag")
local readTag = ____tag.readTag
local LONGEST_STATEMENTS = 4000
local function passStatements(scan, frame)
    if (frame.language.bareCode == nil) or not isDirectlyInBlock(frame.nest) then
        return false
    end
    local from = frame.position
    local text = textBetween(from, math.min(from + LONGEST_STATEMENTS, frame.limit))
    frame.position = frame.position + matchEnd(text, frame.language.bareCode)
    if frame.position == from then
        return false
    end
    passCode(scan, frame.language, PLAIN_CODE, {from = from, to = frame.position})
    return true
end
function ____exports.stepInMarkup(scan, frame)
    local outside = frame.single and #frame.nest.open == 0
    if outside and frame.position > frame.start then
        leave(scan, frame, frame.position)
        return nil
    end
    if passStatements(scan, frame) then
        return
    end
    local stops = "<" .. frame.stops.inText .. (frame.single and "}" or "")
    if not outside then
        skipWholeElements(scan, frame, stops)
    end
    local hit = findAny(cachedSet(stops), frame.position, frame.limit)
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "" or character == "}" and frame.single then
        leave(scan, frame, hit)
        return nil
    end
    if character == "<" and readTag(scan, frame, hit) then
        return
    end
    if not readDelimiter(scan, frame, hit) then
        frame.position = hit + 1
    end
end
return ____exports
