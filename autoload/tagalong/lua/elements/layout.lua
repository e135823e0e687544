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
local indenting = {shiftwidth = 2, tabstop = 8, spaces = 1}
function ____exports.setIndenting(buffer)
    indenting = buffer
end
function ____exports.levels(count)
    return count * indenting.shiftwidth
end
function ____exports.indentation(width)
    local tabs = indenting.spaces == 1 and 0 or ____native.truncate(width / indenting.tabstop)
    return string.rep("\t", tabs) .. string.rep(" ", width - tabs * indenting.tabstop)
end
function ____exports.indentWidth(line)
    local width = 0
    do
        local index = 0
        while index < #line and (string.find(" \t", ____native.charAt(line, index), 1, true) ~= nil) do
            do
                local nextStop = (____native.truncate(width / indenting.tabstop) + 1) * indenting.tabstop
                width = ____native.charAt(line, index) == "\t" and nextStop or width + 1
            end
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
    return ____exports.indentWidth(textBetween(
        start,
        ____exports.blanksEnd(start)
    ))
end
function ____exports.shiftText(text, columns)
    if columns == 0 then
        return text
    end
    local shifted = {}
    for ____, line in ipairs(linesOf(text)) do
        local start = indexOfAny(line, NOT_BLANK, 0)
        local stays = #shifted == 0 or start < 0
        shifted[#shifted + 1] = stays and line or ____exports.indentation(math.max(0, ____exports.indentWidth(line) + columns)) .. string.sub(line, start + 1)
    end
    return table.concat(shifted, "\n")
end
return ____exports
