-- Generated from ts-src/elements/engine/scanning.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local newScan = ____scan.newScan
local partnerOf = ____scan.partnerOf
local topFrame = ____scan.topFrame
local ____scanner = require("scanner/scanner")
local enterText = ____scanner.enterText
local scanTo = ____scanner.scanTo
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local END = ____reader.END
local openReader = ____reader.openReader
local placeOf = ____reader.placeOf
local ____starts = require("elements/starts")
local isOutermost = ____starts.isOutermost
local startAbove = ____starts.startAbove
local TIMEOUTS_PER_COMMAND = 4
local GROWTH = 4
local reading = {deadline = deadlineIn(0), row = END}
function ____exports.beginReading(timeout)
    reading.deadline = deadlineIn(timeout * TIMEOUTS_PER_COMMAND)
    reading.row = END
    openReader()
end
function ____exports.restartTimeout()
    reading.deadline = deadlineIn(reading.deadline.allowed)
end
function ____exports.startFor(language, from, to)
    return startAbove(language, math.min(reading.row, placeOf(from).row), placeOf(to).row)
end
function ____exports.scanAt(language, targets, start)
    local last = targets[#targets - 1 + 1]
    local scan = newScan(targets, reading.deadline)
    enterText(scan, language, start or ____exports.startFor(language, targets[1], last))
    scanTo(scan, last + 1)
    return scan
end
local function nestsOf(____bindingPattern0)
    local frames
    frames = ____bindingPattern0.frames
    local ____kept_0 = {}
    for ____, ____frame_1 in ipairs(frames) do
        if ____frame_1.kind == "markup" then
            ____kept_0[#____kept_0 + 1] = ____frame_1
        end
    end
    local ____mapped_2 = {}
    for ____, ____item_3 in ipairs(____kept_0) do
        local language = ____item_3.language
        local nest = ____item_3.nest
        local controls = ____item_3.controls
        ____native.append(____mapped_2, not ____native.isFalsy(language.controlPrefix) and ({nest, controls}) or ({nest}))
    end
    return ____mapped_2
end
local function holdersOf(scan, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local holders = {}
    for ____, ____item_4 in ipairs(nestsOf(scan)) do
        local open = ____item_4.open
        local strays = ____item_4.strays
        for ____, opener in ipairs(open) do
            if opener.start <= from then
                holders[#holders + 1] = {opener = opener, hasStray = strays > opener.strays}
            end
        end
    end
    for ____, closer in ipairs(scan.tags) do
        if closer["end"] <= to or (closer.partner or END) > from then
        else
            local opener = partnerOf(scan, closer)
            if (opener ~= nil) then
                holders[#holders + 1] = {opener = opener, closer = closer, hasStray = closer.strays > opener.strays}
            end
        end
    end
    return ____native.sort(holders, function(____one_5, ____other_6) return ____other_6.opener.start - ____one_5.opener.start end)
end
local function readOn(scan, ____bindingPattern0)
    local to
    to = ____bindingPattern0.to
    local position = topFrame(scan).position
    scanTo(scan, position + 1 + ____native.truncate(math.max(0, position - to) / 2))
end
local function isUnsettled(____bindingPattern0, start)
    local voids
    local conditionals
    conditionals = ____bindingPattern0.conditionals
    voids = ____bindingPattern0.voids
    if start < 0 then
        return #conditionals + #____native.keys(voids) > 0
    end
    local ____some_7 = false
    for ____, ____item_8 in ipairs(conditionals) do
        local base = ____item_8.base
        local ____found_9 = ____native.at(base, -1)
        if (____found_9 and ____found_9.start or -1) >= start then
            ____some_7 = true
            break
        end
    end
    return ____some_7
end
local function readClosers(scan, range, count, isFinal)
    while true do
        local holders = holdersOf(scan, range)
        local ____kept_10 = {}
        for ____, ____item_11 in ipairs(holders) do
            local opener = ____item_11.opener
            if not opener.ambiguous then
                ____kept_10[#____kept_10 + 1] = ____item_11
            end
        end
        local ____found_12 = ____kept_10[count - 1 + 1]
        local start = ____found_12 and ____found_12.opener.start or -1
        local ____kept_13 = {}
        for ____, ____item_14 in ipairs(holders) do
            local opener = ____item_14.opener
            if opener.start >= start then
                ____kept_13[#____kept_13 + 1] = ____item_14
            end
        end
        local needed = ____kept_13
        local ____holds_18 = not isFinal
        if ____holds_18 then
            local ____holds_17 = start < 0
            if not ____holds_17 then
                local ____some_15 = false
                for ____, ____item_16 in ipairs(needed) do
                    local hasStray = ____item_16.hasStray
                    if hasStray then
                        ____some_15 = true
                        break
                    end
                end
                ____holds_17 = ____some_15
            end
            ____holds_18 = ____holds_17
        end
        if ____holds_18 then
            return false
        end
        local ____every_19 = true
        for ____, ____item_20 in ipairs(needed) do
            local closer = ____item_20.closer
            if (closer == nil) then
                ____every_19 = false
                break
            end
        end
        local isClosed = ____every_19
        local ____holds_23 = isClosed
        if ____holds_23 then
            local ____some_21 = false
            for ____, ____nest_22 in ipairs(nestsOf(scan)) do
                if isUnsettled(____nest_22, start) then
                    ____some_21 = true
                    break
                end
            end
            ____holds_23 = not ____some_21
        end
        if ____holds_23 then
            return true
        end
        readOn(scan, range)
    end
end
function ____exports.readParent(scan, language, range)
    while true do
        local ____found_24 = nil
        for ____, ____item_25 in ipairs(holdersOf(scan, range)) do
            local opener = ____item_25.opener
            local closer = ____item_25.closer
            if opener["end"] <= range.from and (closer and closer.start or END) >= range.to then
                ____found_24 = ____item_25
                break
            end
        end
        local parent = ____found_24
        if (parent == nil) or (parent.closer ~= nil) or parent.hasStray then
            return parent
        end
        local ____whole_26 = parent.opener
        local realm = ____whole_26.realm
        local key = ____whole_26.key
        if realm == "markup" and (____native.indexIn(language.omittedClosers, key) < 0) then
            return parent
        end
        readOn(scan, range)
    end
end
function ____exports.scanAround(language, range, need)
    local last = placeOf(range.to).row
    while true do
        local start = ____exports.startFor(language, range.from, range.to)
        local scan = ____exports.scanAt(language, {range.from, range.to}, start)
        local ____found_27 = ____native.at(nestsOf(scan), 0)
        local isFinal = isOutermost(language, start, ____found_27 and ____found_27.strays or 0)
        reading.row = start.row
        if (need ~= "parent") and readClosers(scan, range, need, isFinal) then
            return scan
        end
        local ____holds_30 = (need == "parent")
        if ____holds_30 then
            local ____holds_29 = isFinal
            if not ____holds_29 then
                local ____found_28 = ____exports.readParent(scan, language, range)
                ____holds_29 = ((____found_28 and ____found_28.hasStray) == false)
            end
            ____holds_30 = ____holds_29
        end
        if ____holds_30 then
            return scan
        end
        reading.row = last - 1 - (last - start.row) * GROWTH
    end
end
return ____exports
