-- Generated from ts-src/engine/rename/revision.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local readLines = ____buffer.readLines
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____old_2Dtext = require("text/old_text")
local hunkAbove = ____old_2Dtext.hunkAbove
local shiftBelow = ____old_2Dtext.shiftBelow
local ____places = require("text/places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
local ____tag_2Dtext = require("text/tag_text")
local readHead = ____tag_2Dtext.readHead
local ____alignment = require("rename/alignment")
local alignHeads = ____alignment.alignHeads
local ____difference = require("rename/difference")
local MARGIN = ____difference.MARGIN
local differingRange = ____difference.differingRange
local ____heads = require("rename/heads")
local headsOf = ____heads.headsOf
local skeleton = ____heads.skeleton
local textFrom = ____heads.textFrom
local FEW_LINES = 100
function ____exports.tagChange(oldPlace, oldText, newPlace, newText)
    local oldHead = readHead(oldText)
    local newHead = readHead(newText)
    local renamed = oldHead.stem ~= newHead.stem or oldHead.code ~= newHead.code or (oldHead.closing ~= newHead.closing)
    return {
        oldPlace = oldPlace,
        newPlace = newPlace,
        oldText = oldText,
        newText = newText,
        oldHead = oldHead,
        newHead = newHead,
        renamed = renamed
    }
end
local function tally(revision, text, sign)
    local head = readHead(text)
    local key = "<" .. head.stem
    revision.gained[key] = (revision.gained[key] or 0) + (head.closing and -sign or sign)
    revision.structural = true
end
local function isJoin(before, after)
    return ____native.substitute(before, "\\%#=1\\C\\v[\t\n ]+", "", "g") == ____native.substitute(after, "\\%#=1\\C\\v[\t\n ]+", "", "g")
end
local function compareHunk(revision, index, always)
    local hunk = revision.hunks[index + 1]
    local lines = readLines(hunk.first, hunk.first + hunk.count)
    local was = table.concat(hunk.before, "\n")
    local is = table.concat(lines, "\n")
    local shift = #is - #was
    local range = #was > MARGIN and differingRange(was, is) or ({from = 0, to = #was})
    was = string.sub(was, range.from + 1, range.to)
    is = string.sub(is, range.from + 1, range.to + shift)
    local oldBare = skeleton(was)
    local newBare = skeleton(is)
    if oldBare == newBare and not always then
        return
    end
    local before = headsOf(revision.language, was, oldBare, range.from)
    local after = headsOf(revision.language, is, newBare, range.from)
    local oldStarts = lineStarts(hunk.before, 0)
    local newStarts = lineStarts(lines, 0)
    local moved = {}
    revision.moves[index] = {range = range, shift = shift, moved = moved, oldStarts = oldStarts, newStarts = newStarts}
    local ____whole_0 = alignHeads(before, after, moved)
    local olds = ____whole_0.olds
    local news = ____whole_0.news
    local shared = ____whole_0.shared
    local swapped = hunk.replaced or hunk.count < #hunk.before and isJoin(was, is)
    local went = ____native.slice(olds, shared)
    local came = ____native.slice(news, shared)
    local ____nth_1 = -1
    for ____, ____from_2 in ipairs(____native.slice(olds, 0, shared)) do
        ____nth_1 = ____nth_1 + 1
        local to = news[____nth_1 + 1]
        local same = (before.marks[____from_2 + 1] == after.marks[to + 1])
        if swapped and not same then
            went[#went + 1] = ____from_2
            came[#came + 1] = to
        else
            moved[before.offsets[____from_2 + 1]] = after.offsets[to + 1]
            if same then
            else
                local oldPlace = placeAmong(oldStarts, hunk.oldFirst, before.offsets[____from_2 + 1])
                local newPlace = placeAmong(newStarts, hunk.first, after.offsets[to + 1])
                revision.changes[#revision.changes + 1] = ____exports.tagChange(oldPlace, textFrom(before, ____from_2), newPlace, textFrom(after, to))
            end
        end
    end
    for ____, gone in ipairs(went) do
        tally(revision, textFrom(before, gone), -1)
    end
    for ____, come in ipairs(came) do
        tally(revision, textFrom(after, come), 1)
    end
end
function ____exports.compareHunks(language, hunks)
    local revision = {language = language, hunks = hunks, changes = {}, gained = {}, structural = false, moves = {}}
    do
        local index = 0
        while index < #hunks do
            compareHunk(revision, index, false)
            index = index + 1
        end
    end
    return revision
end
function ____exports.placeNow(revision, old)
    local index = hunkAbove(old.row)
    if index < 0 then
        return old
    end
    local hunk = revision.hunks[index + 1]
    if old.row >= hunk.oldFirst + #hunk.before then
        return {row = old.row + shiftBelow(index), column = old.column}
    end
    if (revision.moves[index] == nil) then
        compareHunk(revision, index, true)
    end
    local moves = revision.moves[index]
    if (moves == nil) then
        return nil
    end
    local range = moves.range
    local shift = moves.shift
    local moved = moves.moved
    local oldStarts = moves.oldStarts
    local newStarts = moves.newStarts
    local was = oldStarts.values[old.row - hunk.oldFirst + 1] + old.column
    local ____chosen_4
    if was >= range.to then
        ____chosen_4 = was + shift
    else
        local ____chosen_3
        if was >= range.from then
            ____chosen_3 = moved[was]
        else
            ____chosen_3 = was
        end
        ____chosen_4 = ____chosen_3
    end
    local is = ____chosen_4
    local ____chosen_5
    if (is == nil) then
        ____chosen_5 = nil
    else
        ____chosen_5 = placeAmong(newStarts, hunk.first, is)
    end
    return ____chosen_5
end
function ____exports.addsOnlyElements(____bindingPattern0)
    local hunks
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    hunks = ____bindingPattern0.hunks
    local ____some_6 = false
    for ____, ____hunk_7 in ipairs(hunks) do
        if ____hunk_7.count > FEW_LINES then
            ____some_6 = true
            break
        end
    end
    if ____some_6 then
        return false
    end
    local ____whole_8 = ____exports.compareHunks(languageFor(filetypes), hunks)
    local changes = ____whole_8.changes
    local structural = ____whole_8.structural
    return #changes == 0 and not structural
end
return ____exports
