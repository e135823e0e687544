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
local ____tag_2Dtext = require("text/tag_text")
local readHead = ____tag_2Dtext.readHead
local ____search = require("pairing/search")
local FIRST_ROWS = ____search.FIRST_ROWS
local moreRows = ____search.moreRows
local readChunk = ____search.readChunk
function ____exports.indentIn(line)
    return string.sub(line, 1, matchEnd(line, "\\%#=1\\C\\v^\\s*"))
end
function ____exports.indentAt(row)
    return ____exports.indentIn(oldText(row, row + 1))
end
function ____exports.tagLine(place)
    local line = oldText(place.row, place.row + 1)
    local ____whole_0 = readHead(string.sub(line, place.column + 1))
    local closing = ____whole_0.closing
    local stem = ____whole_0.stem
    return {place = place, closing = closing, stem = stem, line = line, indent = ____exports.indentIn(line)}
end
____exports.FORK = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"
function ____exports.shallowLine(width)
    return "\n[ \t]{0," .. string.format("%d", width) .. "}%([^ \t\r\n<>=|]|\\<%([<!])@!)"
end
function ____exports.shallowTag(width, name)
    if name == nil then
        name = "[A-Za-z>]"
    end
    return "\n[ \t]{0," .. string.format("%d", width) .. "}%([ \t>]|\\<!)@![^\n]{-}\\</?" .. name
end
function ____exports.isDeeper(chunk, indent)
    local plain = occurrences(chunk, "\n" .. indent .. " ") + occurrences(chunk, "\n<!")
    return plain == occurrences(chunk, "\n") or (____native.matchEnd(chunk, vimPattern(____exports.shallowLine(#indent))) < 0)
end
function ____exports.nextRow(search, row, up, pattern)
    local last = up and 0 or oldLineCount() - 1
    local edge = row
    do
        local rows = FIRST_ROWS
        while edge ~= last do
            do
                local next = up and math.max(last, edge - rows) or math.min(last, edge + rows)
                local chunk = up and readChunk(search, next, edge) or readChunk(search, edge + 1, next + 1)
                local parts = ____native.splitAtPattern(chunk, vimPattern(pattern))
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
function ____exports.blockAround(search, rows, tagsOnly)
    if tagsOnly == nil then
        tagsOnly = false
    end
    local function shallow(width)
        return tagsOnly and ____exports.shallowTag(width) or ____exports.shallowLine(width)
    end
    local text = readChunk(search, rows.from, rows.to)
    local width = #____exports.indentIn(string.sub(text, 1 + 1)) - 1
    while width >= 0 and (____native.matchEnd(text, vimPattern(shallow(width))) >= 0) do
        width = width - 1
    end
    if width < 0 then
        return {from = 0, to = oldLineCount()}
    end
    local from = ____exports.nextRow(search, rows.from, true, shallow(width))
    return {from = from, to = ____exports.nextRow(search, rows.to - 1, false, shallow(width)) + 1}
end
return ____exports
