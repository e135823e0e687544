-- Generated from ts-src/engine/text/places.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____ascending = require("text/ascending")
local floorIndex = ____ascending.floorIndex
local ascendingOf = ____ascending.ascendingOf
function ____exports.placeKey(place)
    return string.format("%d", place.row) .. ":" .. string.format("%d", place.column)
end
function ____exports.lineStarts(lines, origin)
    local starts = {}
    local offset = origin
    for ____, line in ipairs(lines) do
        starts[#starts + 1] = offset
        offset = offset + (#line + 1)
    end
    return ascendingOf(starts)
end
function ____exports.placeAmong(starts, firstRow, offset)
    local index = floorIndex(starts, offset)
    return {row = firstRow + index, column = offset - starts.values[index + 1]}
end
return ____exports
