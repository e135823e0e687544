-- Generated from ts-src/engine/pairing/proposal.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local escapePattern = ____text.escapePattern
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____start = require("scanner/start")
local openAbove = ____start.openAbove
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local blockAround = ____layout.blockAround
local indentIn = ____layout.indentIn
local isIndented = ____layout.isIndented
local nextRow = ____layout.nextRow
local shallowLine = ____layout.shallowLine
local shallowTag = ____layout.shallowTag
local tagLine = ____layout.tagLine
local ____search = require("pairing/search")
local readChunk = ____search.readChunk
local ____way = require("pairing/way")
local isBalanced = ____way.isBalanced
local surplus = ____way.surplus
local walk = ____way.walk
local LEAST_SKIPPED_ROWS = 8
local TALLEST_TAG = 40
local ONLY_BLANK_LINES = "\\%#=1\\C\\v^[^\n]*\n[[:space:]]*\n[^\n]*$"
function ____exports.propose(search, start)
    local row = start.place.row
    local ____whole_0 = walk(search, start, 0, oldLineCount())
    local ____end = ____whole_0["end"]
    local chunks = ____whole_0.chunks
    if (____end == nil) then
        return {start = start, rows = {from = row, to = row + 1}, chunks = chunks, tidy = false}
    end
    local partner = tagLine(____end)
    local rows = {from = math.min(row, ____end.row), to = math.max(row, ____end.row) + 1}
    local tidy = start.indent == partner.indent and isIndented(chunks, start.indent)
    return {start = start, partner = partner, rows = rows, chunks = chunks, tidy = tidy}
end
function ____exports.mayHavePartner(____bindingPattern0, key)
    local chunks
    local start
    start = ____bindingPattern0.start
    chunks = ____bindingPattern0.chunks
    local candidate = vimPattern("\\c\\<" .. (start.closing and "" or "/") .. escapePattern(key))
    local column = start.place.column
    local side = start.closing and string.sub(start.line, 1, column) or string.sub(start.line, column + 1)
    local ____some_1 = false
    for ____, ____chunk_2 in ipairs(____native.append(____native.slice({side}, 0), chunks)) do
        if (____native.matchEnd(____chunk_2, candidate) >= 0) then
            ____some_1 = true
            break
        end
    end
    return ____some_1
end
local function mayBeParted(____bindingPattern0)
    local chunks
    local rows
    local start
    start = ____bindingPattern0.start
    rows = ____bindingPattern0.rows
    chunks = ____bindingPattern0.chunks
    local above = oldText(math.max(0, rows.from - 2), rows.from + 1)
    local below = oldText(rows.to - 1, math.min(oldLineCount(), rows.to + 2))
    if (string.find(above, "</" .. start.stem, 1, true) == nil) and (string.find(below, "<" .. start.stem, 1, true) == nil) then
        return false
    end
    local shallow = vimPattern(shallowLine(#start.indent))
    local ____some_3 = false
    for ____, ____chunk_4 in ipairs(chunks) do
        if (____native.matchEnd(____chunk_4, shallow) >= 0) then
            ____some_3 = true
            break
        end
    end
    return ____some_3
end
function ____exports.contentToSkip(language, proposal)
    local start = proposal.start
    local partner = proposal.partner
    local rows = proposal.rows
    local chunks = proposal.chunks
    local tidy = proposal.tidy
    if ((partner and partner.indent) ~= start.indent) or rows.to - rows.from <= LEAST_SKIPPED_ROWS then
        return nil
    end
    local twin = vimPattern(namePattern(start.stem, "/?"))
    local ____holds_7 = not tidy
    if ____holds_7 then
        local ____some_5 = false
        for ____, ____chunk_6 in ipairs(chunks) do
            if (____native.matchEnd(____chunk_6, twin) >= 0) then
                ____some_5 = true
                break
            end
        end
        ____holds_7 = ____some_5
    end
    if ____holds_7 or mayBeParted(proposal) then
        return nil
    end
    local text = oldText(rows.from, math.min(rows.to, rows.from + TALLEST_TAG))
    local opener = loneTag(language, string.sub(text, (start.closing and partner or start).place.column + 1))
    if (opener == nil) then
        return nil
    end
    local gap = {from = rows.from + 1 + occurrences(opener.text, "\n"), to = rows.to - 1}
    local ____some_8 = false
    for ____, ____row_9 in ipairs({gap.from, gap.to}) do
        if (openAbove(language, ____row_9, "") ~= nil) then
            ____some_8 = true
            break
        end
    end
    local isCut = ____some_8
    local ____chosen_10
    if not isCut and gap.from < gap.to then
        ____chosen_10 = gap
    else
        ____chosen_10 = nil
    end
    return ____chosen_10
end
local function hasSpareBeside(search, start, row, up)
    local beside = nextRow(search, row, up, shallowTag(#start.indent))
    local line = oldText(beside, beside + 1)
    if beside == row or (string.find(line, start.stem, 1, true) == nil) or indentIn(line) ~= start.indent then
        return false
    end
    local between = oldText(math.min(row, beside), math.max(row, beside) + 1)
    return (____native.matchEnd(between, ONLY_BLANK_LINES) < 0) and surplus(line, start.stem) * (up and 1 or -1) > 0
end
local function isBlockBalanced(search, ____bindingPattern0, tagsOnly)
    local rows
    local start
    start = ____bindingPattern0.start
    rows = ____bindingPattern0.rows
    local ____whole_11 = blockAround(search, rows, tagsOnly)
    local from = ____whole_11.from
    local to = ____whole_11.to
    local key = string.format("%d", from) .. ":" .. string.format("%d", to) .. " " .. start.stem
    local ____found_12 = search.balanced[key]
    local ____chosen_13
    if (____found_12 ~= nil) then
        ____chosen_13 = ____found_12
    else
        ____chosen_13 = isBalanced(readChunk(search, from, to), start.stem)
    end
    local balanced = ____chosen_13
    search.balanced[key] = balanced
    return balanced
end
function ____exports.isWitnessed(search, proposal)
    local start = proposal.start
    local rows = proposal.rows
    if rows.to - rows.from == 1 then
        return true
    end
    local isClear = proposal.tidy and not hasSpareBeside(search, start, rows.from, true) and not hasSpareBeside(search, start, rows.to - 1, false)
    return isClear or isBlockBalanced(search, proposal, false) or isBlockBalanced(search, proposal, true)
end
return ____exports
