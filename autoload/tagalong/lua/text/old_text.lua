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
local hunks = {}
local oldFirsts = ascendingOf({})
function ____exports.setHunks(ascending)
    hunks = ascending
    local firsts = {}
    for ____, hunk in ipairs(ascending) do
        firsts[#firsts + 1] = hunk.oldFirst
    end
    oldFirsts = ascendingOf(firsts)
end
function ____exports.hunkAbove(oldRow)
    return floorIndex(oldFirsts, oldRow)
end
function ____exports.shiftBelow(index)
    if index < 0 then
        return 0
    end
    local hunk = hunks[index + 1]
    return hunk.first + hunk.count - hunk.oldFirst - #hunk.before
end
function ____exports.oldLineCount()
    return lineCount() - ____exports.shiftBelow(#hunks - 1)
end
function ____exports.oldLines(first, ____end)
    local lines = {}
    local row = first
    while row < ____end do
        local index = floorIndex(oldFirsts, row)
        local inside = index < 0 and 0 or row - hunks[index + 1].oldFirst
        if index >= 0 and inside < #hunks[index + 1].before then
            lines = ____native.append(____native.slice(lines, 0), ____native.slice(hunks[index + 1].before, inside, inside + ____end - row))
            row = first + #lines
        else
            local stop = math.min(____end, oldFirsts.values[index + 1 + 1] or ____end)
            local shift = ____exports.shiftBelow(index)
            lines = ____native.append(____native.slice(lines, 0), readLines(row + shift, stop + shift))
            row = stop
        end
    end
    return lines
end
function ____exports.oldText(first, ____end)
    local index = floorIndex(oldFirsts, ____end - 1)
    if index < 0 then
        return readText(first, ____end)
    end
    local hunk = hunks[index + 1]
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
