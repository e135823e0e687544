-- Generated from ts-src/engine/pairing/proposal.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local isBalancedIn, isBlockBalanced
local ____text = require("host/text")
local escapePattern = ____text.escapePattern
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____plain_2Delement = require("scanner/plain_element")
local LONG_ELEMENT = ____plain_2Delement.LONG_ELEMENT
local isPlainElement = ____plain_2Delement.isPlainElement
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local blockAround = ____layout.blockAround
local indentIn = ____layout.indentIn
local isDeeper = ____layout.isDeeper
local nextRow = ____layout.nextRow
local shallowTag = ____layout.shallowTag
local tagLine = ____layout.tagLine
local ____search = require("pairing/search")
local readChunk = ____search.readChunk
local ____way = require("pairing/way")
local isBalanced = ____way.isBalanced
local surplus = ____way.surplus
local walk = ____way.walk
function isBalancedIn(search, from, to, stem)
    local key = string.format("%d", from) .. ":" .. string.format("%d", to) .. " " .. stem
    local ____found_11 = search.balanced[key]
    local ____chosen_12
    if (____found_11 ~= nil) then
        ____chosen_12 = ____found_11
    else
        ____chosen_12 = isBalanced(readChunk(search, from, to), stem)
    end
    local balanced = ____chosen_12
    search.balanced[key] = balanced
    return balanced
end
function isBlockBalanced(search, ____bindingPattern0)
    local rows
    local stem
    stem = ____bindingPattern0.start.stem
    rows = ____bindingPattern0.rows
    local block = blockAround(search, rows)
    if isBalancedIn(search, block.from, block.to, stem) then
        return true
    end
    local ____whole_13 = blockAround(search, rows, true)
    local from = ____whole_13.from
    local to = ____whole_13.to
    return isBalancedIn(search, from, to, stem) and isBalancedIn(search, from + 1, to - 1, stem)
end
local PARTING = "\\%#=1\\C\\v^[^\n]*\n%([[:space:]]*|\\={7})\n[^\n]*$"
local function indenting(chunks, indent)
    local ____every_0 = true
    for ____, ____chunk_1 in ipairs(chunks) do
        if not isDeeper(____chunk_1, indent) then
            ____every_0 = false
            break
        end
    end
    if ____every_0 then
        return "all"
    end
    local text = table.concat(chunks, "")
    local isFlat = (____native.matchEnd(text, vimPattern("\n" .. indent .. "[ \t]")) < 0)
    local ____chosen_2
    if isFlat or (____native.matchEnd(text, vimPattern(shallowTag(#indent))) >= 0) then
        ____chosen_2 = nil
    else
        ____chosen_2 = "tags"
    end
    return ____chosen_2
end
function ____exports.propose(search, start)
    local row = start.place.row
    local ____whole_3 = walk(search, start, 0, oldLineCount())
    local ____end = ____whole_3["end"]
    local chunks = ____whole_3.chunks
    if (____end == nil) then
        return {start = start, rows = {from = row, to = row + 1}, chunks = chunks}
    end
    local partner = tagLine(____end)
    local rows = {from = math.min(row, ____end.row), to = math.max(row, ____end.row) + 1}
    local isLinedUp = start.indent == partner.indent and rows.to - rows.from > 2
    local ____chosen_4
    if isLinedUp then
        ____chosen_4 = indenting(chunks, start.indent)
    else
        ____chosen_4 = nil
    end
    return {start = start, partner = partner, rows = rows, chunks = chunks, indented = ____chosen_4}
end
function ____exports.mayHavePartner(____bindingPattern0, key)
    local chunks
    local start
    start = ____bindingPattern0.start
    chunks = ____bindingPattern0.chunks
    local candidate = vimPattern("\\c\\<" .. (start.closing and "" or "/") .. escapePattern(key))
    local column = start.place.column
    local side = start.closing and string.sub(start.line, 1, column) or string.sub(start.line, column + 1)
    local ____some_5 = false
    for ____, ____chunk_6 in ipairs(____native.append(____native.slice({side}, 0), chunks)) do
        if (____native.matchEnd(____chunk_6, candidate) >= 0) then
            ____some_5 = true
            break
        end
    end
    return ____some_5
end
function ____exports.hasLinedUpEnd(search, ____bindingPattern0)
    local indent
    local stem
    local closing
    local place
    place = ____bindingPattern0.place
    closing = ____bindingPattern0.closing
    stem = ____bindingPattern0.stem
    indent = ____bindingPattern0.indent
    local own = namePattern(stem, closing and "/" or "")
    local other = namePattern(stem, closing and "" or "/")
    local side = closing and readChunk(search, 0, place.row) or readChunk(search, place.row, oldLineCount())
    return (____native.matchEnd(side, vimPattern("\n" .. indent .. "%([ \t]|[^\n]*" .. own .. ")@![^\n]*" .. other)) >= 0)
end
local function mayBeParted(____bindingPattern0)
    local rows
    local start
    start = ____bindingPattern0.start
    rows = ____bindingPattern0.rows
    local above = oldText(math.max(0, rows.from - 2), rows.from + 1)
    local below = oldText(rows.to - 1, math.min(oldLineCount(), rows.to + 2))
    return (string.find(above, "</" .. start.stem, 1, true) ~= nil) or (string.find(below, "<" .. start.stem, 1, true) ~= nil)
end
local function hasNoEndBetween(search, proposal)
    local start = proposal.start
    local partner = proposal.partner
    local chunks = proposal.chunks
    local indented = proposal.indented
    if ((partner and partner.indent) ~= start.indent) then
        return false
    end
    local twin = "\\c" .. shallowTag(#start.indent, escapePattern(start.stem))
    local ____holds_9 = not not ____native.isFalsy(indented)
    if ____holds_9 then
        local ____some_7 = false
        for ____, ____chunk_8 in ipairs(chunks) do
            if (____native.matchEnd(____chunk_8, vimPattern(twin)) >= 0) then
                ____some_7 = true
                break
            end
        end
        ____holds_9 = ____some_7
    end
    if ____holds_9 then
        return false
    end
    if (indented ~= "all") and (mayBeParted(proposal) or not isBlockBalanced(search, proposal)) then
        return false
    end
    return not search.language.script or math.fmod(occurrences(table.concat(chunks, ""), "`"), 2) == 0
end
function ____exports.isEvident(search, proposal)
    local start = proposal.start
    local partner = proposal.partner
    local rows = proposal.rows
    if (partner == nil) or rows.to - rows.from > LONG_ELEMENT and not hasNoEndBetween(search, proposal) then
        return false
    end
    local ____whole_10 = start.closing and ({partner, start}) or ({start, partner})
    local opener = ____whole_10[1]
    local closer = ____whole_10[2]
    return surplus(string.sub(opener.line, 1, opener.place.column), start.stem) <= 0 and surplus(string.sub(closer.line, closer.place.column + 1 + 1), start.stem) >= 0 and isPlainElement(search.language, start.stem, opener.place, closer.place)
end
local function hasSpareBeside(search, start, row, up)
    local beside = nextRow(search, row, up, shallowTag(#start.indent))
    local line = oldText(beside, beside + 1)
    if beside == row or (string.find(line, start.stem, 1, true) == nil) or indentIn(line) ~= start.indent then
        return false
    end
    local between = oldText(math.min(row, beside), math.max(row, beside) + 1)
    return (____native.matchEnd(between, PARTING) < 0) and surplus(line, start.stem) * (up and 1 or -1) > 0
end
function ____exports.isWitnessed(search, proposal)
    local start = proposal.start
    local rows = proposal.rows
    if rows.to - rows.from == 1 then
        return true
    end
    local isClear = (proposal.indented ~= nil) and not hasSpareBeside(search, start, rows.from, true) and not hasSpareBeside(search, start, rows.to - 1, false)
    return isClear or isBlockBalanced(search, proposal)
end
return ____exports
