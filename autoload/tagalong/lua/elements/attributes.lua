-- Generated from ts-src/elements/engine/attributes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local cachedSet = ____characters.cachedSet
local ____scan = require("scanner/scan")
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local ____scanner = require("scanner/scanner")
local step = ____scanner.step
local ____tag = require("scanner/tag")
local enterTag = ____tag.enterTag
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local SPACES = ____tag_2Dtext.SPACES
local function collectGaps(frame, gaps)
    local stop = findAny(cachedSet("<>=" .. frame.markup.stops.inTag), frame.position, frame.limit)
    local from = charAt(frame.position - 1) == "\n" and frame.position - 1 or frame.position
    local start = findAny(cachedSet(SPACES), from, stop)
    while start < stop do
        local ____end = findAny(NOT_SPACE, start, stop)
        if charAt(____end) ~= "=" then
            gaps[#gaps + 1] = {from = start, to = ____end}
        end
        start = findAny(cachedSet(SPACES), ____end, stop)
    end
end
function ____exports.partsOf(tag, language)
    local gaps = {}
    local bareFrom = tag.nameEnd
    local scan = newScan({}, deadlineIn(0))
    local frames = scan.frames
    enterTag(scan, enterMarkup(scan, language, {from = tag.start, to = tag["end"]}), tag.start)
    while #frames > 1 do
        local frame = frames[#frames - 1 + 1]
        if #frames == 2 and frame.kind == "tag" and not not ____native.isFalsy(frame.quote) then
            collectGaps(frame, gaps)
            bareFrom = frame.position
        end
        step(scan, frame)
    end
    local slash = tag["end"] - 2
    local tailStart = slash >= bareFrom and charAt(slash) == "/" and slash or slash + 1
    local ____mapped_0 = {}
    local ____index_1 = -1
    for ____, ____item_2 in ipairs(gaps) do
        ____index_1 = ____index_1 + 1
        local start = ____item_2.to
        local ____found_3 = gaps[____index_1 + 1 + 1]
        local ____end = ____found_3 and ____found_3.from or tailStart
        ____native.append(____mapped_0, ____end > start and ({{start = start, ["end"] = ____end, text = textBetween(start, ____end)}}) or ({}))
    end
    local attributes = ____mapped_0
    local ____found_4 = gaps[1]
    return {headEnd = ____found_4 and ____found_4.from or tailStart, attributes = attributes, tailStart = tailStart}
end
function ____exports.attributesEnd(parts, count)
    local ____found_5 = parts.attributes[(count or #parts.attributes) - 1 + 1]
    return ____found_5 and ____found_5["end"] or parts.headEnd
end
return ____exports
