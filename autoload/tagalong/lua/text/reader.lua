-- Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local indexOfAny = ____text.indexOfAny
local ____ascending = require("text/ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldLines = ____old_2Dtext.oldLines
local oldText = ____old_2Dtext.oldText
local ____places = require("text/places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
____exports.END = 2000000000
local CHUNK_ROWS = 256
local PIECE_BYTES = 4096
local stored = {length = 0, pieces = {}, chunkStarts = ascendingOf({}), rowStartsByChunk = {}}
local view = {text = "", start = 0, ["end"] = 0}
function ____exports.closeReader()
    stored.length = 0
    stored.chunkStarts = ascendingOf({})
    stored.rowStartsByChunk = {}
    stored.pieces = {}
    view["end"] = 0
end
local function keep(text, origin)
    if #text <= PIECE_BYTES then
        stored.pieces[origin] = text
        return #text < PIECE_BYTES and text or ""
    end
    local half = math.max(1, ____native.truncate(#text / (PIECE_BYTES * 2))) * PIECE_BYTES
    keep(string.sub(text, 1, half), origin)
    return keep(string.sub(text, half + 1), origin + half)
end
function ____exports.openReader()
    ____exports.closeReader()
    local rows = oldLineCount()
    local rest = ""
    do
        local row = 0
        while row < rows do
            do
                local chunk = oldText(row, math.min(row + CHUNK_ROWS, rows)) .. "\n"
                stored.chunkStarts.values[#stored.chunkStarts.values + 1] = stored.length
                rest = keep(rest .. chunk, stored.length - #rest)
                stored.length = stored.length + #chunk
            end
            row = row + CHUNK_ROWS
        end
    end
end
function ____exports.clamp(offset)
    return math.min(offset, stored.length)
end
local function moveView(offset)
    if offset < 0 or offset >= stored.length then
        return false
    end
    view.start = offset - math.fmod(offset, PIECE_BYTES)
    view.text = stored.pieces[view.start] or ""
    view["end"] = view.start + #view.text
    return true
end
function ____exports.charAt(offset)
    if (offset < view.start or offset >= view["end"]) and not moveView(offset) then
        return ""
    end
    return ____native.charAt(view.text, offset - view.start)
end
function ____exports.textBetween(from, to)
    if from >= view.start and to <= view["end"] then
        return string.sub(view.text, from - view.start + 1, to - view.start)
    end
    local parts = {}
    local offset = math.max(0, from)
    while offset < to and (offset >= view.start and offset < view["end"] or moveView(offset)) do
        parts[#parts + 1] = string.sub(view.text, offset - view.start + 1, math.min(to, view["end"]) - view.start)
        offset = view["end"]
    end
    return table.concat(parts, "")
end
function ____exports.hasAt(offset, text)
    return ____exports.textBetween(offset, offset + #text) == text
end
function ____exports.findAny(set, from, limit)
    local offset = from
    while offset < limit and (offset >= view.start and offset < view["end"] or moveView(offset)) do
        local hit = indexOfAny(view.text, set, offset - view.start)
        if hit >= 0 then
            return math.min(view.start + hit, limit)
        end
        offset = view["end"]
    end
    return limit
end
function ____exports.find(needle, from, limit)
    local offset = from
    while offset < limit and (offset >= view.start and offset < view["end"] or moveView(offset)) do
        local ____end = view["end"]
        local hit = ____native.indexOf(view.text, needle, offset - view.start)
        if hit >= 0 then
            hit = hit + view.start
        else
            local seam = math.max(offset, ____end - #needle + 1)
            hit = ____native.indexOf(____exports.textBetween(seam, ____end + #needle - 1), needle, 0)
            if hit >= 0 then
                hit = hit + seam
            end
        end
        if hit >= 0 then
            return hit + #needle <= limit and hit or limit
        end
        offset = ____end
    end
    return limit
end
local function rowStarts(chunk)
    local known = stored.rowStartsByChunk[chunk]
    if (known ~= nil) then
        return known
    end
    local first = chunk * CHUNK_ROWS
    local lines = oldLines(first, math.min(first + CHUNK_ROWS, oldLineCount()))
    local starts = lineStarts(lines, stored.chunkStarts.values[chunk + 1])
    stored.rowStartsByChunk[chunk] = starts
    return starts
end
function ____exports.offsetOf(place)
    local chunk = ____native.truncate(place.row / CHUNK_ROWS)
    return rowStarts(chunk).values[math.fmod(place.row, CHUNK_ROWS) + 1] + place.column
end
function ____exports.placeOf(offset)
    local chunk = floorIndex(stored.chunkStarts, offset)
    return placeAmong(rowStarts(chunk), chunk * CHUNK_ROWS, offset)
end
return ____exports
