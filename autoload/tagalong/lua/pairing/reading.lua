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
local function mayBePrinted(language, scan)
    if (language.prints == nil) then
        return false
    end
    local ____mapped_4 = {}
    for ____, ____item_5 in ipairs(scan.sought) do
        local key = ____item_5.key
        ____mapped_4[#____mapped_4 + 1] = key
    end
    local keys = ____library.tableOfKeys(____mapped_4)
    local ____some_6 = false
    for ____, ____item_7 in ipairs(scan.tags) do
        local key = ____item_7.key
        local kind = ____item_7.kind
        local partner = ____item_7.partner
        if (partner == nil) and kind ~= "empty" and (keys[key] ~= nil) then
            ____some_6 = true
            break
        end
    end
    return ____some_6
end
local function scanFor(search, start, starts, targets, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local language = search.language
    if not search.needsTwins then
        local scan = scanRows(search, start, targets, to)
        local ____some_8 = false
        for ____, ____tag_9 in ipairs(scan.sought) do
            if needsTwins(language, ____tag_9) then
                ____some_8 = true
                break
            end
        end
        search.needsTwins = ____some_8
        if not search.needsTwins and not mayBePrinted(language, scan) then
            return scan
        end
    end
    return scanRows(search, start, ____native.append(____native.slice(____native.slice(targets, 0), 0), mentionsOf(starts, from, to)), to)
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
    local ____some_10 = false
    for ____, ____item_11 in ipairs(scan.tags) do
        local kind = ____item_11.kind
        local reach = ____item_11.reach
        if kind == "open" and reach == ____end then
            ____some_10 = true
            break
        end
    end
    return not ____some_10
end
local function isShutIn(scan, tag)
    local ____holds_13 = tag.realm == "markup"
    if ____holds_13 then
        local ____found_12 = scan.tagsByStart[tag.reach]
        ____holds_13 = ((____found_12 and ____found_12.partner) ~= nil)
    end
    return ____holds_13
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
    local ____holds_16 = from > 0
    if ____holds_16 then
        local ____some_14 = false
        for ____, ____twin_15 in ipairs(twins.all) do
            if (____twin_15.partner or from) < from then
                ____some_14 = true
                break
            end
        end
        ____holds_16 = ____some_14
    end
    if ____holds_16 then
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
    local ____mapped_17 = {}
    for ____, ____each_18 in ipairs(starts) do
        local twin = linedUpTwin(search, ____each_18)
        local ____chosen_19
        if (twin ~= nil) then
            ____chosen_19 = twin.row >= rows.from
        else
            ____chosen_19 = twin
        end
        local ____chosen_20
        if not ____native.isFalsy(____chosen_19) then
            ____chosen_20 = twin.row < rows.to
        else
            ____chosen_20 = ____chosen_19
        end
        local isRead = ____chosen_20
        local ____value_22 = offsetOf(____each_18.place)
        local ____chosen_21
        if not ____native.isFalsy(isRead) then
            ____chosen_21 = offsetOf(twin)
        else
            ____chosen_21 = nil
        end
        ____mapped_17[#____mapped_17 + 1] = {offset = ____value_22, linedUp = ____chosen_21}
    end
    local sought = ____mapped_17
    local ____mapped_23 = {}
    for ____, ____item_24 in ipairs(sought) do
        local offset = ____item_24.offset
        local linedUp = ____item_24.linedUp
        ____native.append(____mapped_23, {offset, linedUp or offset})
    end
    local targets = ____mapped_23
    local scan = scanFor(search, start, starts, targets, {from = from, to = to})
    local ____holds_26 = language.script and start.row > 0
    if ____holds_26 then
        local ____value_25 = textBetween(0, 200)
        ____holds_26 = (____native.matchEnd(____value_25, "\\%#=1\\C\\v^[[:space:]]*\\<") >= 0)
    end
    local mayBeChildren = ____holds_26
    local groups = groupTwins(language, scan, {from = from, to = to})
    local ____mapped_27 = {}
    for ____, ____item_28 in ipairs(sought) do
        local offset = ____item_28.offset
        local linedUp = ____item_28.linedUp
        checkDeadline(search.deadline)
        local tag = scan.tagsByStart[offset]
        local isHidden = ((tag and tag.realm) ~= "markup")
        if mayBeChildren and isHidden then
            ____mapped_27[#____mapped_27 + 1] = {verdict = {kind = "undecided"}, needs = "more"}
        elseif (tag == nil) then
            ____mapped_27[#____mapped_27 + 1] = {verdict = {kind = "no-tag"}, needs = "more", isHidden = isHidden}
        else
            local nested = partnerOf(scan, tag)
            local ____chosen_29
            if (linedUp == nil) then
                ____chosen_29 = nil
            else
                ____chosen_29 = scan.tagsByStart[linedUp]
            end
            local twin = ____chosen_29
            local own = {tag = tag, twins = groups[offset] or noTwins(), nested = nested, linedUp = twin}
            local verdict = judge(language, own)
            local needs = needsOf(scan, own, verdict, from)
            local isSure = needs == "witness" and isAlone(language, scan, own)
            ____mapped_27[#____mapped_27 + 1] = {verdict = verdict, needs = isSure and "nothing" or needs, isHidden = isHidden}
        end
    end
    return ____mapped_27
end
return ____exports
