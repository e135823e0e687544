-- Generated from ts-src/engine/text/old-text.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local readText = ____buffer.readText
local ____ascending = require("text/ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local edit = {hunks = {}, oldFirsts = ascendingOf({})}
function ____exports.setHunks(ascending)
    for ____, hunk in ipairs(ascending) do
        local typed = hunk.before
        hunk.before = typed
    end
    edit.hunks = ascending
    local ____mapped_0 = {}
    for ____, ____hunk_1 in ipairs(ascending) do
        ____mapped_0[#____mapped_0 + 1] = ____hunk_1.oldFirst
    end
    edit.oldFirsts = ascendingOf(____mapped_0)
end
function ____exports.hunkAbove(oldRow)
    return floorIndex(edit.oldFirsts, oldRow)
end
function ____exports.shiftBelow(index)
    if index < 0 then
        return 0
    end
    local hunk = edit.hunks[index + 1]
    return hunk.first + hunk.count - hunk.oldFirst - #hunk.before
end
function ____exports.oldLineCount()
    return lineCount() - ____exports.shiftBelow(#edit.hunks - 1)
end
function ____exports.oldLines(first, ____end)
    local lines = {}
    local row = first
    while row < ____end do
        local index = floorIndex(edit.oldFirsts, row)
        local ____chosen_2
        if index < 0 then
            ____chosen_2 = nil
        else
            ____chosen_2 = edit.hunks[index + 1]
        end
        local hunk = ____chosen_2
        if (hunk ~= nil) and row < hunk.oldFirst + #hunk.before then
            ____native.append(lines, ____native.slice(hunk.before, row - hunk.oldFirst, ____end - hunk.oldFirst))
            row = first + #lines
        else
            local stop = math.min(____end, edit.oldFirsts.values[index + 1 + 1] or ____end)
            local shift = ____exports.shiftBelow(index)
            ____native.append(lines, readLines(row + shift, stop + shift))
            row = stop
        end
    end
    return lines
end
function ____exports.oldText(first, ____end)
    local index = floorIndex(edit.oldFirsts, ____end - 1)
    if index < 0 then
        return readText(first, ____end)
    end
    local hunk = edit.hunks[index + 1]
    local inside = first - hunk.oldFirst
    if inside >= 0 and ____end - hunk.oldFirst <= #hunk.before then
        return table.concat(____native.slice(hunk.before, inside, ____end - hunk.oldFirst), "\n")
    end
    if inside < #hunk.before then
        return table.concat(____exports.oldLines(first, ____end), "\n")
    end
    local shift = ____exports.shiftBelow(index)
    return readText(first + shift, ____end + shift)
end
return ____exports
