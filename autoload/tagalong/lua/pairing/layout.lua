-- Generated from ts-src/engine/pairing/layout.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____search = require("pairing/search")
local FIRST_ROWS = ____search.FIRST_ROWS
local moreRows = ____search.moreRows
local readChunk = ____search.readChunk
function ____exports.tagLine(place)
    local line = oldText(place.row, place.row + 1)
    local closing = ____native.charAt(line, place.column + 1) == "/"
    return {place = place, closing = closing, line = line, indent = string.sub(line, 1, matchEnd(line, "\\%#=1\\C\\v^\\s*"))}
end
function ____exports.beginsLine(start)
    return start.place.column == #start.indent
end
function ____exports.shallowLine(width)
    return "\n[ \t]{0," .. string.format("%d", width) .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
end
function ____exports.isDeeper(chunk, indent)
    local plain = occurrences(chunk, "\n" .. indent .. " ") + occurrences(chunk, "\n<!")
    return plain == occurrences(chunk, "\n") or (____native.matchEnd(chunk, vimPattern(____exports.shallowLine(#indent))) < 0)
end
function ____exports.nextShallowRow(search, row, up, width)
    local last = up and 0 or oldLineCount() - 1
    local edge = width < 0 and last or row
    do
        local rows = FIRST_ROWS
        while edge ~= last do
            do
                local next = up and math.max(last, edge - rows) or math.min(last, edge + rows)
                local chunk = up and readChunk(search, next, edge) or readChunk(search, edge + 1, next + 1)
                local parts = ____native.splitAtPattern(chunk, vimPattern(____exports.shallowLine(width)))
                local passed = occurrences(parts[(up and #parts - 1 or 0) + 1], "\n") + 1
                if #parts > 1 then
                    return up and math.max(next, edge - passed) or math.min(next, edge + passed)
                end
                edge = next
            end
            rows = moreRows(rows)
        end
    end
    return last
end
return ____exports
