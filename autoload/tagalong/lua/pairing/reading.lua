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
local function needsAllTwins(language, scan, tag)
    local mayBeVoid = tag.kind == "close" and (____native.indexIn(language.voidNames, tag.key) >= 0)
    if tag.realm == "string" or joinsOthers(tag) or mayBeVoid then
        return true
    end
    local function isLoose(twin)
        return twin.key == tag.key and twin.kind ~= "empty" and (twin.partner == nil)
    end
    local ____holds_6 = (language.prints ~= nil)
    if ____holds_6 then
        local ____some_4 = false
        for ____, ____item_5 in ipairs(scan.tags) do
            if isLoose(____item_5) then
                ____some_4 = true
                break
            end
        end
        ____holds_6 = ____some_4
    end
    return ____holds_6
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
    local ____some_7 = false
    for ____, ____item_8 in ipairs(scan.tags) do
        local kind = ____item_8.kind
        local reach = ____item_8.reach
        if kind == "open" and reach == ____end then
            ____some_7 = true
            break
        end
    end
    return not ____some_7
end
local function isShutIn(scan, tag)
    local ____holds_10 = tag.realm == "markup"
    if ____holds_10 then
        local ____found_9 = scan.tagsByStart[tag.reach]
        ____holds_10 = ((____found_9 and ____found_9.partner) ~= nil)
    end
    return ____holds_10
end
local function needsOf(scan, ____bindingPattern0, ____bindingPattern1, from)
    local nested
    local twins
    local tag
    tag = ____bindingPattern0.tag
    twins = ____bindingPattern0.twins
    nested = ____bindingPattern0.nested
    local partner
    local kind
    kind = ____bindingPattern1.kind
    partner = ____bindingPattern1.partner
    if kind == "empty" or tag.ambiguous then
        return "nothing"
    end
    if (nested == nil) and (partner == nil) and isShutIn(scan, tag) then
        return "block"
    end
    if (nested == nil) or (partner == nil) or offsetOf(partner) ~= nested.start then
        return "more"
    end
    local ____some_11 = false
    for ____, ____twin_12 in ipairs(twins.all) do
        if (____twin_12.partner or from) < from then
            ____some_11 = true
            break
        end
    end
    if ____some_11 then
        return "more"
    end
    local isWhole = tag.strays == nested.strays and tag.blocks == nested.blocks
    if not isWhole and tag.nest == nested.nest then
        return "more"
    end
    return kind == "layout" and "block" or "witness"
end
function ____exports.readRows(search, starts, rows)
    local language = search.language
    local ahead = rows.from == 0 and "" or oldText(rows.from, rows.to)
    local start = startNear(language, rows.from, ahead)
    openReader(start.row)
    local from = offsetOf({row = rows.from, column = 0})
    local to = rows.to < oldLineCount() and offsetOf({row = rows.to, column = 0}) or END
    local ____mapped_13 = {}
    for ____, ____each_14 in ipairs(starts) do
        local twin = linedUpTwin(search, ____each_14)
        local ____chosen_15
        if (twin ~= nil) then
            ____chosen_15 = twin.row >= rows.from
        else
            ____chosen_15 = twin
        end
        local ____chosen_16
        if not ____native.isFalsy(____chosen_15) then
            ____chosen_16 = twin.row < rows.to
        else
            ____chosen_16 = ____chosen_15
        end
        local isRead = ____chosen_16
        local ____value_18 = offsetOf(____each_14.place)
        local ____chosen_17
        if not ____native.isFalsy(isRead) then
            ____chosen_17 = offsetOf(twin)
        else
            ____chosen_17 = nil
        end
        ____mapped_13[#____mapped_13 + 1] = {offset = ____value_18, linedUp = ____chosen_17}
    end
    local sought = ____mapped_13
    local ____mapped_19 = {}
    for ____, ____item_20 in ipairs(sought) do
        local offset = ____item_20.offset
        local linedUp = ____item_20.linedUp
        ____native.append(____mapped_19, {offset, linedUp or offset})
    end
    local targets = ____mapped_19
    local quick = scanRows(search, start, targets, to)
    local ____some_21 = false
    for ____, ____tag_22 in ipairs(quick.sought) do
        if needsAllTwins(language, quick, ____tag_22) then
            ____some_21 = true
            break
        end
    end
    local scan = ____some_21 and scanRows(search, start, ____native.append(____native.slice(____native.slice(targets, 0), 0), mentionsOf(starts, from, to)), to) or quick
    local ____holds_24 = language.script and start.row > 0
    if ____holds_24 then
        local ____value_23 = textBetween(0, 200)
        ____holds_24 = (____native.matchEnd(____value_23, "\\%#=1\\C\\v^[[:space:]]*\\<") >= 0)
    end
    local mayBeChildren = ____holds_24
    local groups = groupTwins(language, scan, {from = from, to = to})
    local ____mapped_25 = {}
    for ____, ____item_26 in ipairs(sought) do
        local offset = ____item_26.offset
        local linedUp = ____item_26.linedUp
        checkDeadline(search.deadline)
        local tag = scan.tagsByStart[offset]
        local isHidden = ((tag and tag.realm) ~= "markup")
        if mayBeChildren and isHidden then
            ____mapped_25[#____mapped_25 + 1] = {verdict = {kind = "undecided"}, needs = "more"}
        elseif (tag == nil) then
            ____mapped_25[#____mapped_25 + 1] = {verdict = {kind = "no-tag"}, needs = "more", isHidden = isHidden}
        else
            local nested = partnerOf(scan, tag)
            local ____chosen_27
            if (linedUp == nil) then
                ____chosen_27 = nil
            else
                ____chosen_27 = scan.tagsByStart[linedUp]
            end
            local twin = ____chosen_27
            local own = {tag = tag, twins = groups[offset] or noTwins(), nested = nested, linedUp = twin}
            local verdict = judge(language, own)
            local needs = needsOf(scan, own, verdict, from)
            local isSure = needs == "witness" and isAlone(language, scan, own)
            ____mapped_25[#____mapped_25 + 1] = {verdict = verdict, needs = isSure and "nothing" or needs, isHidden = isHidden}
        end
    end
    return ____mapped_25
end
return ____exports
