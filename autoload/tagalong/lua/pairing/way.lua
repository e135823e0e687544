-- Generated from ts-src/engine/pairing/way.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local FORK = ____layout.FORK
local isDeeper = ____layout.isDeeper
local ____search = require("pairing/search")
local FIRST_ROWS = ____search.FIRST_ROWS
local moreRows = ____search.moreRows
local readChunk = ____search.readChunk
local MOST_WALKED = 1000
local function looksEmpty(text)
    return (____native.matchEnd(text, "\\%#=1\\C\\v^%([^<>]*\\=\\>)*[^<>]*/\\>") >= 0)
end
function ____exports.surplus(text, stem)
    if (string.find(text, "<", 1, true) == nil) then
        return 0
    end
    local openers = ____native.splitAtPattern(text, vimPattern(namePattern(stem, "")))
    local count = #openers - #____native.splitAtPattern(text, vimPattern(namePattern(stem, "/")))
    local ____chosen_2
    if (string.find(text, "/>", 1, true) ~= nil) then
        local ____kept_0 = {}
        for ____, ____item_1 in ipairs(____native.slice(openers, 1)) do
            if looksEmpty(____item_1) then
                ____kept_0[#____kept_0 + 1] = ____item_1
            end
        end
        ____chosen_2 = count - #____kept_0
    else
        ____chosen_2 = count
    end
    return ____chosen_2
end
function ____exports.isBalanced(text, stem)
    local opener = vimPattern(namePattern(stem, ""))
    local pieces = ____native.splitAtPattern(text, vimPattern(namePattern(stem, "/")))
    local function isParted(piece)
        return (____native.matchEnd(piece, opener) < 0) and (____native.matchEnd(piece, FORK) >= 0)
    end
    local ____holds_5 = (____native.matchEnd(pieces[1], opener) >= 0) and ____exports.surplus(text, stem) == 0
    if ____holds_5 then
        local ____some_3 = false
        for ____, ____item_4 in ipairs(____library.sliceList(pieces, 1, -1)) do
            if isParted(____item_4) then
                ____some_3 = true
                break
            end
        end
        ____holds_5 = not ____some_3
    end
    return ____holds_5
end
local function walkText(way, text, stem, backward)
    if (string.find(text, stem, 1, true) == nil) then
        return nil
    end
    local pieces = ____native.splitAtPattern(text, vimPattern(namePattern(stem, "/?")))
    local step = backward and -1 or 1
    local offset = backward and #text or #pieces[1]
    way.walked = way.walked + #pieces
    do
        local left = #pieces - 1
        while left > 0 do
            do
                local piece = pieces[(backward and left or #pieces - left) + 1]
                if backward then
                    offset = offset - (#piece + 1)
                end
                if ____native.charAt(piece, 0) == "/" then
                    way.depth = way.depth - step
                elseif (string.find(piece, "/>", 1, true) == nil) or not looksEmpty(piece) then
                    way.depth = way.depth + step
                end
                if way.depth == 0 then
                    return offset
                end
                if not backward then
                    offset = offset + (#piece + 1)
                end
            end
            left = left - 1
        end
    end
    return nil
end
local function arrive(way, chunk, first, offset, backward)
    local lineStart = ____native.lastIndexOf(string.sub(chunk, 1, offset), "\n")
    local above = string.sub(chunk, 1, lineStart)
    local lineEnd = ____native.indexOf(chunk, "\n", offset)
    way["end"] = {row = first + occurrences(above, "\n"), column = offset - lineStart - 1}
    return not backward and above or (lineEnd < 0 and "" or string.sub(chunk, lineEnd + 1))
end
function ____exports.walk(search, start, top, bottom)
    local backward = start.closing
    local stem = start.stem
    local column = start.place.column
    local way = {chunks = {}, depth = 1, walked = 0}
    local side = backward and string.sub(start.line, 1, column) or string.sub(start.line, column + 1 + 1)
    local onLine = walkText(way, side, stem, backward)
    search.bytes = search.bytes + #side
    if (onLine ~= nil) then
        way["end"] = {row = start.place.row, column = onLine + (backward and 0 or column + 1)}
    end
    local edge = backward and start.place.row or start.place.row + 1
    local rows = FIRST_ROWS
    while true do
        local ____holds_7 = way.depth > 0
        if ____holds_7 then
            local ____chosen_6
            if backward then
                ____chosen_6 = edge > top
            else
                ____chosen_6 = edge < bottom
            end
            ____holds_7 = ____chosen_6
        end
        if not ____holds_7 then
            break
        end
        local first = backward and math.max(0, edge - rows) or edge
        local ____end = backward and edge or math.min(oldLineCount(), edge + rows)
        local chunk = readChunk(search, first, ____end)
        if way.walked > MOST_WALKED and isDeeper(chunk, start.indent) then
            local opened = occurrences(chunk, "<" .. stem) - occurrences(chunk, "</" .. stem)
            way.depth = way.depth + (backward and -opened or opened)
        else
            local offset = walkText(way, chunk, stem, backward)
            if (offset ~= nil) and occurrences(chunk, "\n") == ____end - first then
                chunk = arrive(way, chunk, first, offset, backward)
            end
        end
        way.chunks[#way.chunks + 1] = chunk
        edge = backward and first or ____end
        rows = moreRows(rows)
    end
    if backward then
        ____native.reverse(way.chunks)
    end
    return way
end
return ____exports
