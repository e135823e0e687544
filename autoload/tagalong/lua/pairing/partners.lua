-- Generated from ts-src/engine/pairing/partners.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local nameKey = ____characters.nameKey
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____plain_2Delement = require("scanner/plain_element")
local LONG_ELEMENT = ____plain_2Delement.LONG_ELEMENT
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local ____places = require("text/places")
local placeKey = ____places.placeKey
local ____layout = require("pairing/layout")
local blockAround = ____layout.blockAround
local tagLine = ____layout.tagLine
local ____proposal = require("pairing/proposal")
local hasLinedUpEnd = ____proposal.hasLinedUpEnd
local isEvident = ____proposal.isEvident
local isWitnessed = ____proposal.isWitnessed
local mayHavePartner = ____proposal.mayHavePartner
local propose = ____proposal.propose
local ____reading = require("pairing/reading")
local readRows = ____reading.readRows
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local GROWTH = 4
local MOST_BYTES = 20000000
local ROWS_FOR_ONE_SEARCH = 20
____exports.HIDDEN_REACH = 100
local function sizeOf(rows)
    return rows.to - rows.from
end
local function widened(search, rows)
    local wider = blockAround(search, rows)
    while sizeOf(wider) < math.min(sizeOf(rows) * GROWTH, oldLineCount()) do
        wider = blockAround(search, wider)
    end
    return sizeOf(wider) * 2 > oldLineCount() and ({from = 0, to = oldLineCount()}) or wider
end
local function isSettled(search, rows, start, finding)
    if finding.needs == "more" then
        return false
    end
    local own = start.place.row
    local other = (finding.verdict.partner or start.place).row
    local block = blockAround(search, {from = math.min(own, other), to = math.max(own, other) + 1})
    return rows.from <= block.from and block.to <= rows.to
end
local function holds(search, proposal, rows, finding)
    local start = proposal.start
    local proposed = proposal.partner
    local found = finding.verdict.partner
    if finding.needs == "nothing" then
        return true
    end
    if (proposed == nil) and not mayHavePartner(proposal, nameKey(start.stem, search.language)) then
        return true
    end
    local ____chosen_0
    if (proposed ~= nil) then
        ____chosen_0 = found
    else
        ____chosen_0 = proposed
    end
    local ____chosen_1
    if (____chosen_0 ~= nil) then
        ____chosen_1 = placeKey(found) == placeKey(proposed.place)
    else
        ____chosen_1 = ____chosen_0
    end
    local isProposed = ____chosen_1
    if not ____native.isFalsy(isProposed) and finding.needs == "witness" and isWitnessed(search, proposal) then
        return true
    end
    return isSettled(search, rows, start, finding)
end
local function nextRows(search, proposal, rows, finding)
    local wider = widened(search, rows)
    if not not ____native.isFalsy(finding.isHidden) or (finding.verdict.partner ~= nil) or hasLinedUpEnd(search, proposal.start) then
        return wider
    end
    return {
        from = math.max(wider.from, proposal.rows.from - ____exports.HIDDEN_REACH),
        to = math.min(wider.to, proposal.rows.to + ____exports.HIDDEN_REACH)
    }
end
local function partnerNearby(search, start)
    local tag = loneTag(search.language, string.sub(start.line, start.place.column + 1))
    if not ____native.isFalsy(tag and tag.selfClosing) then
        return {kind = "empty"}
    end
    local proposal = propose(search, start)
    if (proposal.partner ~= nil) and isEvident(search, proposal) and isWitnessed(search, proposal) then
        return {kind = "nesting", partner = proposal.partner.place}
    end
    local rows = proposal.rows
    if sizeOf(rows) > LONG_ELEMENT and not isWitnessed(search, proposal) then
        rows = widened(search, rows)
    end
    while sizeOf(rows) < oldLineCount() and search.bytes < MOST_BYTES do
        local ____whole_2 = readRows(search, {start}, rows)
        local finding = ____whole_2[0 + 1]
        if holds(search, proposal, rows, finding) then
            return finding.verdict
        end
        local next = nextRows(search, proposal, rows, finding)
        if sizeOf(next) <= sizeOf(rows) then
            return finding.verdict
        end
        rows = next
    end
    return nil
end
local function partnersFromTop(search, starts)
    if #starts > 1 then
        search.deadline = deadlineIn(search.deadline.allowed * #starts)
    end
    local ____mapped_3 = {}
    for ____, ____item_4 in ipairs(readRows(search, starts, {from = 0, to = oldLineCount()})) do
        local verdict = ____item_4.verdict
        ____mapped_3[#____mapped_3 + 1] = verdict
    end
    local verdicts = ____mapped_3
    search.bytes = 0
    return verdicts
end
function ____exports.findPartners(language, timeout, places)
    local search = newSearch(language, timeout)
    local ____mapped_5 = {}
    for ____, ____item_6 in ipairs(places) do
        ____mapped_5[#____mapped_5 + 1] = tagLine(____item_6)
    end
    local starts = ____mapped_5
    local areMany = #places > 10 + ____native.truncate(oldLineCount() / ROWS_FOR_ONE_SEARCH)
    local fromTop = areMany and partnersFromTop(search, starts) or ({})
    local ____mapped_7 = {}
    local ____index_8 = -1
    for ____, ____start_9 in ipairs(starts) do
        ____index_8 = ____index_8 + 1
        local known = ____native.at(fromTop, ____index_8)
        if ((known and known.kind) == "nesting") or search.bytes >= MOST_BYTES then
            ____mapped_7[#____mapped_7 + 1] = ____native.asItem(known)
        else
            search.deadline = deadlineIn(timeout)
            search.chunks = {}
            ____mapped_7[#____mapped_7 + 1] = ____native.asItem(partnerNearby(search, ____start_9) or known)
        end
    end
    local verdicts = ____mapped_7
    local ____kept_10 = {}
    local ____index_11 = -1
    for ____, _____12 in ipairs(starts) do
        ____index_11 = ____index_11 + 1
        if (____native.fromItem(verdicts[____index_11 + 1]) == nil) then
            ____kept_10[#____kept_10 + 1] = _____12
        end
    end
    local unsure = ____kept_10
    local rest = #unsure > 0 and ____native.reverse(partnersFromTop(search, unsure)) or ({})
    local ____mapped_13 = {}
    for ____, ____verdict_14 in ipairs(verdicts) do
        local verdict = ____native.fromItem(____verdict_14)
        ____mapped_13[#____mapped_13 + 1] = verdict or ____native.remove(rest, #rest)
    end
    return ____mapped_13
end
return ____exports
