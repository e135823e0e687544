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
local FIRST_CHUNK_ROWS = 5
local MOST_CHUNK_ROWS = 256
local PIECE_BYTES = 4096
local stored = {
    unread = {from = 0, to = 0},
    length = 0,
    pieces = {},
    rest = "",
    chunks = {},
    chunkRows = ascendingOf({}),
    chunkStarts = ascendingOf({})
}
local view = {text = "", start = 0, ["end"] = 0}
function ____exports.closeReader()
    stored.unread = {from = 0, to = 0}
    stored.length = 0
    stored.pieces = {}
    stored.rest = ""
    stored.chunks = {}
    stored.chunkRows = ascendingOf({})
    stored.chunkStarts = ascendingOf({})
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
local function append(text)
    stored.rest = keep(stored.rest .. text, stored.length - #stored.rest)
    stored.length = stored.length + #text
end
function ____exports.openReader(first)
    if first == nil then
        first = 0
    end
    ____exports.closeReader()
    stored.unread = {from = first, to = oldLineCount()}
end
function ____exports.openText(text)
    ____exports.closeReader()
    append(text)
end
local function fetchChunk()
    local rows = stored.unread
    if rows.from >= rows.to then
        return false
    end
    local size = math.min(FIRST_CHUNK_ROWS + ____native.truncate(stored.length / 8), MOST_CHUNK_ROWS)
    local chunk = {from = rows.from, to = math.min(rows.from + size, rows.to)}
    stored.chunks[#stored.chunks + 1] = chunk
    stored.chunkRows.values[#stored.chunkRows.values + 1] = chunk.from
    stored.chunkStarts.values[#stored.chunkStarts.values + 1] = stored.length
    append(oldText(chunk.from, chunk.to) .. "\n")
    rows.from = chunk.to
    return true
end
function ____exports.clamp(offset)
    while stored.length < offset do
        if not fetchChunk() then
            return stored.length
        end
    end
    return offset
end
local function moveView(offset)
    if offset < 0 or ____exports.clamp(offset + 1) <= offset then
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
local function rowStarts(index)
    local chunk = stored.chunks[index + 1]
    if (chunk.rowStarts == nil) then
        chunk.rowStarts = lineStarts(oldLines(chunk.from, chunk.to), stored.chunkStarts.values[index + 1])
    end
    return chunk.rowStarts
end
function ____exports.offsetOf(____bindingPattern0)
    local column
    local row
    row = ____bindingPattern0.row
    column = ____bindingPattern0.column
    while stored.unread.from <= row do
        if not fetchChunk() then
            break
        end
    end
    local index = floorIndex(stored.chunkRows, row)
    return rowStarts(index).values[row - stored.chunks[index + 1].from + 1] + column
end
function ____exports.placeOf(offset)
    ____exports.clamp(offset + 1)
    local index = floorIndex(stored.chunkStarts, offset)
    return placeAmong(rowStarts(index), stored.chunks[index + 1].from, offset)
end
return ____exports
