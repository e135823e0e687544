-- Generated from ts-src/engine/pairing/whole.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____scan = require("scanner/scan")
local partnerOf = ____scan.partnerOf
local ____scanner = require("scanner/scanner")
local scanText = ____scanner.scanText
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local closeReader = ____reader.closeReader
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local openReader = ____reader.openReader
local placeOf = ____reader.placeOf
local ____tag_2Dtext = require("text/tag_text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local namePattern = ____tag_2Dtext.namePattern
local readHead = ____tag_2Dtext.readHead
local ____doubt = require("pairing/doubt")
local hasAlternative = ____doubt.hasAlternative
local isInDoubt = ____doubt.isInDoubt
local isLinedUp = ____doubt.isLinedUp
local ____layout = require("pairing/layout")
local tagLine = ____layout.tagLine
local ____pairing = require("pairing/pairing")
local SELF_CLOSING = ____pairing.SELF_CLOSING
local unpairedReason = ____pairing.unpairedReason
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local ____tag_2Dlayout = require("pairing/tag_layout")
local areTogether = ____tag_2Dlayout.areTogether
local hasLinedUpPartner = ____tag_2Dlayout.hasLinedUpPartner
local isBetween = ____tag_2Dlayout.isBetween
local linedUpTwin = ____tag_2Dlayout.linedUpTwin
local ____twins = require("pairing/twins")
local groupTwins = ____twins.groupTwins
local isOnPage = ____twins.isOnPage
local joinsOthers = ____twins.joinsOthers
local noTwins = ____twins.noTwins
local BY_LAYOUT = "by layout, since a tag of its name is unpaired"
local UNDECIDED = "a tag of its name is unpaired, and the layout does not decide"
function ____exports.reasonForNoPartner(tag)
    if tag.kind == "empty" then
        return SELF_CLOSING
    end
    if tag.ambiguous then
        return "the branches of a conditional make its partner ambiguous"
    end
    local ____chosen_0
    if (tag.partner == nil) then
        ____chosen_0 = unpairedReason(tag.kind == "close")
    else
        ____chosen_0 = nil
    end
    return ____chosen_0
end
local function pairOf(tag, partner, reason)
    local same = ____native.toLowerCase(nameOfTag(tag)) == ____native.toLowerCase(nameOfTag(partner))
    return same and ({partner = placeOf(partner.start), reason = reason}) or ({reason = "its closer has a short form"})
end
local function judge(language, twins, tag, nested, linedUp)
    local failure = {reason = ____exports.reasonForNoPartner(tag) or UNDECIDED}
    if tag.kind == "empty" or tag.ambiguous then
        return failure
    end
    local opens = tag.kind == "open"
    if (nested ~= nil) then
        local ____whole_1 = opens and ({tag, nested}) or ({nested, tag})
        local opener = ____whole_1[1]
        local closer = ____whole_1[2]
        local inner = vimPattern("\n[ \t]*" .. namePattern(nameOfTag(opener), ""))
        if (____native.indexIn(language.rawNames, tag.key) >= 0) and isBetween(opener, closer, inner) then
            return failure
        end
        local forked = opener.nest ~= closer.nest and hasAlternative(twins, opener, closer)
        if not forked and not isInDoubt(language, twins, opener, closer) then
            return pairOf(tag, nested, "by nesting")
        end
        local program = tag.realm ~= "markup" or (language.prints ~= nil)
        local laidOut = program or ((linedUp and linedUp.start) == nested.start) or areTogether(opener, closer)
        if laidOut and isLinedUp(language, twins, opener, closer) then
            return pairOf(tag, nested, BY_LAYOUT)
        end
    end
    if ((linedUp and linedUp.kind) ~= (opens and "close" or "open")) then
        return failure
    end
    local fits = (linedUp.realm == tag.realm or isOnPage(language, tag) and isOnPage(language, linedUp)) and not linedUp.ambiguous and not hasLinedUpPartner(tag) and not hasLinedUpPartner(linedUp) and isLinedUp(language, twins, opens and tag or linedUp, opens and linedUp or tag)
    return fits and pairOf(tag, linedUp, BY_LAYOUT) or failure
end
local function mentionsOf(stems)
    local offsets = {}
    local ____mapped_2 = {}
    for ____, ____stem_3 in ipairs(stems) do
        ____native.append(____mapped_2, {"<" .. ____stem_3, "</" .. ____stem_3})
    end
    for ____, head in ipairs(____mapped_2) do
        do
            local hit = find(head, 0, END)
            while hit < END do
                if (string.find(NAME_ENDERS, charAt(hit + #head), 1, true) ~= nil) then
                    offsets[#offsets + 1] = hit
                end
                hit = find(head, hit + 1, END)
            end
        end
    end
    return offsets
end
local function scanFor(language, targets, stems, deadline)
    local function needsTwins(tag)
        return tag.realm == "string" or joinsOthers(tag) or tag.kind == "close" and (____native.indexIn(language.voidNames, tag.key) >= 0)
    end
    if (language.prints == nil) then
        ____native.sortPlainly(targets)
        local scan = scanText(language, targets, deadline)
        local ____some_4 = false
        for ____, ____item_5 in ipairs(scan.sought) do
            if needsTwins(____item_5) then
                ____some_4 = true
                break
            end
        end
        if not ____some_4 then
            return scan
        end
    end
    local widened = ____native.sortPlainly(____native.append(____native.slice(____native.slice(targets, 0), 0), mentionsOf(stems)))
    return scanText(language, widened, deadline)
end
local function readPartners(language, search, places)
    local ____mapped_6 = {}
    for ____, ____place_7 in ipairs(places) do
        local start = tagLine(____place_7)
        local ____whole_8 = readHead(string.sub(start.line, ____place_7.column + 1))
        local stem = ____whole_8.stem
        ____mapped_6[#____mapped_6 + 1] = {stem = stem, offset = offsetOf(____place_7), linedUp = linedUpTwin(search, start, stem)}
    end
    local starts = ____mapped_6
    local ____mapped_9 = {}
    for ____, ____item_10 in ipairs(starts) do
        local offset = ____item_10.offset
        local linedUp = ____item_10.linedUp
        ____native.append(____mapped_9, (linedUp == nil) and ({offset}) or ({offset, linedUp}))
    end
    local targets = ____mapped_9
    local ____mapped_11 = {}
    for ____, ____item_12 in ipairs(starts) do
        local stem = ____item_12.stem
        ____mapped_11[#____mapped_11 + 1] = stem
    end
    local stems = ____library.distinct(____mapped_11)
    local scan = scanFor(language, targets, stems, search.deadline)
    local groups = groupTwins(language, scan)
    local tags = scan.tagsByStart
    local ____mapped_13 = {}
    for ____, ____item_14 in ipairs(starts) do
        local offset = ____item_14.offset
        local linedUp = ____item_14.linedUp
        checkDeadline(search.deadline)
        local tag = tags[offset]
        if (tag == nil) then
            ____mapped_13[#____mapped_13 + 1] = {reason = "it is not a tag"}
        else
            local ____chosen_15
            if (linedUp == nil) then
                ____chosen_15 = nil
            else
                ____chosen_15 = tags[linedUp]
            end
            local twin = ____chosen_15
            ____mapped_13[#____mapped_13 + 1] = judge(language, groups[offset] or noTwins(), tag, partnerOf(scan, tag), twin)
        end
    end
    return ____mapped_13
end
function ____exports.wholePartners(settings, places)
    if #places == 0 then
        return {}
    end
    local search = newSearch(settings.timeout * #places)
    openReader()
    do
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, readPartners(languageFor(settings.filetypes), search, places)
            end
        )
        closeReader()
        if not ____try then
            error(____hasReturned, 0)
        end
        if ____try and ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
