-- Generated from ts-src/elements/engine/layout.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local endsLine, NOT_BLANK
local ____characters = require("scanner/characters")
local startsLine = ____characters.startsLine
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local anyBut = ____text.anyBut
local indexOfAny = ____text.indexOfAny
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
function ____exports.blanksEnd(offset)
    return findAny(NOT_BLANK, offset, END)
end
function endsLine(offset)
    return charAt(____exports.blanksEnd(offset)) == "\n"
end
NOT_BLANK = anyBut(" \t")
local indenting = {shiftwidth = 2, tabstop = 8, spaces = true}
function ____exports.setIndenting(buffer)
    indenting.shiftwidth = buffer.shiftwidth
    indenting.tabstop = buffer.tabstop
    indenting.spaces = buffer.spaces
end
function ____exports.levels(count)
    return count * indenting.shiftwidth
end
function ____exports.indentation(width)
    local tabs = indenting.spaces and 0 or ____native.truncate(width / indenting.tabstop)
    return string.rep("\t", tabs) .. string.rep(" ", width - tabs * indenting.tabstop)
end
function ____exports.indentWidth(line)
    local width = 0
    do
        local index = 0
        while index < #line and (string.find(" \t", ____native.charAt(line, index), 1, true) ~= nil) do
            width = width + (____native.charAt(line, index) == "\t" and indenting.tabstop - math.fmod(width, indenting.tabstop) or 1)
            index = index + 1
        end
    end
    return width
end
function ____exports.lineStart(offset)
    return offset - placeOf(offset).column
end
function ____exports.lineEnd(offset)
    return find("\n", offset, END)
end
function ____exports.pastIndent(offset)
    return startsLine(offset) and not endsLine(offset) and ____exports.blanksEnd(offset) or offset
end
function ____exports.standsAlone(from, to)
    return startsLine(from) and endsLine(to)
end
function ____exports.indentAt(offset)
    local start = ____exports.lineStart(offset)
    return ____exports.indentWidth(textBetween(start, ____exports.blanksEnd(start)))
end
function ____exports.shiftText(text, columns)
    if columns == 0 then
        return text
    end
    local ____mapped_0 = {}
    local ____index_1 = -1
    for ____, ____line_2 in ipairs(linesOf(text)) do
        ____index_1 = ____index_1 + 1
        local start = indexOfAny(____line_2, NOT_BLANK, 0)
        if ____index_1 == 0 or start < 0 then
            ____mapped_0[#____mapped_0 + 1] = ____line_2
        else
            ____mapped_0[#____mapped_0 + 1] = ____exports.indentation(math.max(0, ____exports.indentWidth(____line_2) + columns)) .. string.sub(____line_2, start + 1)
        end
    end
    local shifted = ____mapped_0
    return table.concat(shifted, "\n")
end
return ____exports
