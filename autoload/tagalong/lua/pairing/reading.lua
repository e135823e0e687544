-- Generated from ts-src/engine/pairing/reading.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local newScan = ____scan.newScan
local partnerOf = ____scan.partnerOf
local ____scanner = require("scanner/scanner")
local enterText = ____scanner.enterText
local scanTo = ____scanner.scanTo
local ____start = require("scanner/start")
local startNear = ____start.startNear
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local ____judge = require("pairing/judge")
local judge = ____judge.judge
local ____tag_2Dlayout = require("pairing/tag_layout")
local indentOf = ____tag_2Dlayout.indentOf
local linedUpTwin = ____tag_2Dlayout.linedUpTwin
local ____twins = require("pairing/twins")
local groupTwins = ____twins.groupTwins
local joinsOthers = ____twins.joinsOthers
local noTwins = ____twins.noTwins
local SCANNER_COST = 20
local function mentionsOf(starts, from, to)
    local offsets = {}
    local ____mapped_0 = {}
    for ____, ____item_1 in ipairs(starts) do
        local stem = ____item_1.stem
        ____mapped_0[#____mapped_0 + 1] = stem
    end
    local stems = ____library.distinct(____mapped_0)
    local ____mapped_2 = {}
    for ____, ____stem_3 in ipairs(stems) do
        ____native.append(____mapped_2, {"<" .. ____stem_3, "</" .. ____stem_3})
    end
    for ____, head in ipairs(____mapped_2) do
        do
            local hit = find(head, from, to)
            while hit < to do
                if (string.find(NAME_ENDERS, charAt(hit + #head), 1, true) ~= nil) then
                    offsets[#offsets + 1] = hit
                end
                hit = find(head, hit + 1, to)
            end
        end
    end
    return offsets
end
local function scanRows(search, start, targets, ____end)
    local scan = newScan(____native.sortPlainly(____native.append(____native.slice(targets, 0), {____end})), search.deadline)
    enterText(scan, search.language, start)
    scanTo(scan, ____end - 1)
    search.bytes = search.bytes + clamp(____end) * SCANNER_COST
    return scan
end
local function needsTwins(language, tag)
    local mayBeVoid = tag.kind == "close" and (____native.indexIn(language.voidNames, tag.key) >= 0)
    return tag.realm == "string" or joinsOthers(tag) or mayBeVoid
end
local function isAlone(language, scan, ____bindingPattern0)
    local nested
    local tag
    tag = ____bindingPattern0.tag
    nested = ____bindingPattern0.nested
    if tag.realm ~= "markup" or (____native.indexIn(language.omittedClosers, tag.key) < 0) then
        return false
    end
    if ((nested and nested.nest) ~= tag.nest) or indentOf(tag) ~= indentOf(nested) then
        return false
    end
    local ____end = math.max(tag.start, nested.start)
    local ____some_4 = false
    for ____, ____item_5 in ipairs(scan.tags) do
        local kind = ____item_5.kind
        local reach = ____item_5.reach
        if kind == "open" and reach == ____end then
            ____some_4 = true
            break
        end
    end
    return not ____some_4
end
local function needsOf(____bindingPattern0, ____bindingPattern1)
    local nested
    local tag
    tag = ____bindingPattern0.tag
    nested = ____bindingPattern0.nested
    local partner
    local kind
    kind = ____bindingPattern1.kind
    partner = ____bindingPattern1.partner
    if kind == "empty" then
        return "nothing"
    end
    if (nested == nil) or (partner == nil) or offsetOf(partner) ~= nested.start then
        return "more"
    end
    local isWhole = tag.strays == nested.strays and tag.blocks == nested.blocks
    if not isWhole and tag.nest == nested.nest then
        return "more"
    end
    return kind == "layout" and "block" or "witness"
end
function ____exports.readRows(search, starts, rows, gap)
    local language = search.language
    local isAll = rows.to - rows.from == oldLineCount()
    local ahead = rows.from == 0 and "" or oldText(rows.from, gap and gap.from or rows.to)
    local start = startNear(language, rows.from, ahead)
    openReader(start.row, gap)
    local from = offsetOf({row = rows.from, column = 0})
    local ____end = rows.to < oldLineCount() and offsetOf({row = rows.to, column = 0}) or END
    local ____mapped_6 = {}
    for ____, ____each_7 in ipairs(starts) do
        local ____chosen_8
        if isAll and (gap == nil) then
            ____chosen_8 = linedUpTwin(search, ____each_7)
        else
            ____chosen_8 = nil
        end
        local twin = ____chosen_8
        local ____value_10 = offsetOf(____each_7.place)
        local ____chosen_9
        if (twin ~= nil) then
            ____chosen_9 = offsetOf(twin)
        else
            ____chosen_9 = twin
        end
        ____mapped_6[#____mapped_6 + 1] = {offset = ____value_10, linedUp = ____chosen_9}
    end
    local sought = ____mapped_6
    local ____mapped_11 = {}
    for ____, ____item_12 in ipairs(sought) do
        local offset = ____item_12.offset
        local linedUp = ____item_12.linedUp
        ____native.append(____mapped_11, {offset, linedUp or offset})
    end
    local targets = ____mapped_11
    local ____chosen_13
    if search.needsTwins then
        ____chosen_13 = nil
    else
        ____chosen_13 = scanRows(search, start, targets, ____end)
    end
    local scan = ____chosen_13
    local ____holds_16 = (scan == nil)
    if not ____holds_16 then
        local ____some_14 = false
        for ____, ____tag_15 in ipairs(scan.sought) do
            if needsTwins(language, ____tag_15) then
                ____some_14 = true
                break
            end
        end
        ____holds_16 = ____some_14
    end
    if ____holds_16 then
        search.needsTwins = true
        local mentions = mentionsOf(starts, from, ____end)
        scan = scanRows(search, start, ____native.append(____native.slice(targets, 0), mentions), ____end)
    end
    local ____holds_18 = language.script and start.row > 0
    if ____holds_18 then
        local ____value_17 = textBetween(0, 200)
        ____holds_18 = (____native.matchEnd(____value_17, "\\%#=1\\C\\v^[[:space:]]*\\<") >= 0)
    end
    local mayBeChildren = ____holds_18
    local groups = groupTwins(language, scan, {from = from, to = ____end})
    local ____mapped_19 = {}
    for ____, ____item_20 in ipairs(sought) do
        local offset = ____item_20.offset
        local linedUp = ____item_20.linedUp
        checkDeadline(search.deadline)
        local tag = scan.tagsByStart[offset]
        if (tag == nil) then
            ____mapped_19[#____mapped_19 + 1] = {verdict = {kind = "no-tag"}, needs = "more"}
        elseif mayBeChildren and tag.realm ~= "markup" then
            ____mapped_19[#____mapped_19 + 1] = {verdict = {kind = "undecided"}, needs = "more"}
        else
            local nested = partnerOf(scan, tag)
            local ____chosen_21
            if (linedUp == nil) then
                ____chosen_21 = nil
            else
                ____chosen_21 = scan.tagsByStart[linedUp]
            end
            local twin = ____chosen_21
            local own = {tag = tag, twins = groups[offset] or noTwins(), nested = nested, linedUp = twin}
            local verdict = judge(language, own)
            local needs = needsOf(own, verdict)
            local isSure = needs == "witness" and (gap == nil) and isAlone(language, scan, own)
            ____mapped_19[#____mapped_19 + 1] = {verdict = verdict, needs = isSure and "nothing" or needs}
        end
    end
    return ____mapped_19
end
return ____exports
