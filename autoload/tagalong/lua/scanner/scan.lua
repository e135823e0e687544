-- Generated from ts-src/engine/scanner/scan.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____ascending = require("text/ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____reader = require("text/reader")
local END = ____reader.END
local ____nesting = require("scanner/nesting")
local newNest = ____nesting.newNest
local ____stops = require("scanner/stops")
local stopsOf = ____stops.stopsOf
function ____exports.newScan(targets, deadline)
    return {
        deadline = deadline,
        targets = ascendingOf(targets),
        nearTargets = {from = 0, to = 0},
        frames = {},
        tags = {},
        sought = {},
        tagsByStart = {},
        codeEnds = {},
        nests = 0,
        skipFailures = 0,
        skipWait = 0
    }
end
function ____exports.partnerOf(scan, ____bindingPattern0)
    local partner
    partner = ____bindingPattern0.partner
    local ____chosen_0
    if (partner == nil) then
        ____chosen_0 = nil
    else
        ____chosen_0 = scan.tagsByStart[partner]
    end
    return ____chosen_0
end
function ____exports.nextTarget(scan, from)
    local near = scan.nearTargets
    if from <= near.from or from > near.to then
        local index = floorIndex(scan.targets, from - 1)
        near.from = scan.targets.values[index + 1] or -1
        near.to = scan.targets.values[index + 1 + 1] or END
    end
    return near.to
end
function ____exports.topFrame(scan)
    return scan.frames[#scan.frames - 1 + 1]
end
function ____exports.leave(scan, frame, ____end)
    ____native.remove(scan.frames, #scan.frames)
    if frame.kind == "markup" then
        for ____, unclosed in ipairs(frame.nest.open) do
            unclosed.reach = ____end
        end
    end
    if frame.kind == "code" and (frame.close ~= nil) then
        scan.codeEnds[frame.start] = ____end
    end
    local outer = ____native.at(scan.frames, -1)
    if (outer ~= nil) then
        outer.position = frame.resume or ____end
    end
end
function ____exports.enterMarkup(scan, language, range)
    scan.nests = scan.nests + 1
    local nest = newNest(scan.nests)
    local ____found_1 = ____native.at(scan.frames, -1)
    local frame = {
        kind = "markup",
        language = language,
        realm = ____found_1 and ____found_1.realm or "markup",
        position = range.from,
        limit = range.to,
        stops = stopsOf(language),
        nest = nest,
        controls = (language.controlPrefix == nil) and nest or newNest(-scan.nests),
        single = false,
        start = range.from,
        verbatimEnd = 0,
        hasEnder = {}
    }
    scan.frames[#scan.frames + 1] = frame
    return frame
end
function ____exports.enterElement(scan, outer, from)
    local ____value_2 = ____exports.enterMarkup(scan, outer.language, {from = from, to = outer.limit})
    ____value_2.single = true
end
function ____exports.enterCode(scan, language, syntax, from)
    local outer = ____native.at(scan.frames, -1)
    local frame = {
        kind = "code",
        language = language,
        realm = outer and outer.realm or "markup",
        position = from,
        limit = outer and outer.limit or END,
        syntax = syntax,
        start = from,
        depth = 0,
        afterValue = false,
        steers = false
    }
    scan.frames[#scan.frames + 1] = frame
    return frame
end
function ____exports.passMarkup(scan, language, realm, range)
    if ____exports.nextTarget(scan, range.from) >= range.to then
        return
    end
    local resume = ____exports.topFrame(scan).position
    local frame = ____exports.enterMarkup(scan, language, range)
    frame.resume = resume
    if frame.realm ~= "comment" then
        frame.realm = realm
    end
end
function ____exports.passCode(scan, language, syntax, range)
    if ____exports.nextTarget(scan, range.from) >= range.to then
        return
    end
    local resume = ____exports.topFrame(scan).position
    local frame = ____exports.enterCode(scan, language, syntax, range.from)
    frame.limit = range.to
    frame.resume = resume
end
function ____exports.enterExpression(scan, delimiter, start)
    local outer = ____exports.topFrame(scan)
    local ____end = scan.codeEnds[start]
    if (____end ~= nil) then
        outer.position = ____end
        return
    end
    local code = ____exports.enterCode(scan, outer.language, delimiter.syntax, outer.position)
    code.start = start
    code.close = delimiter.close
    code.steers = delimiter.steers
end
return ____exports
