-- Generated from ts-src/emmet/engine/output.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local indentation = ____layout.indentation
local levels = ____layout.levels
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local ____escape = require("emmet/escape")
local escapeMarkup = ____escape.escapeMarkup
local ____snippets = require("emmet/snippets")
local CURSOR = ____snippets.CURSOR
local withoutCursor = ____snippets.withoutCursor
local ____text = require("emmet/text")
local leading = ____text.leading
local escapes = false
local oneLine = false
local baseWidth = 0
local pieces = {}
local length = 0
local firstMark = -1
local firstPoint = -1
function ____exports.startOutput(filters, width)
    escapes = (____native.indexIn(filters, "e") >= 0)
    oneLine = (____native.indexIn(filters, "s") >= 0)
    baseWidth = width
    pieces = {}
    length = 0
    firstMark = -1
    firstPoint = -1
end
function ____exports.write(text)
    local piece = escapes and escapeMarkup(text) or text
    local mark = ____native.indexOf(piece, CURSOR, 0)
    if mark >= 0 then
        if firstMark < 0 then
            firstMark = length + mark
        end
        piece = withoutCursor(piece)
    end
    pieces[#pieces + 1] = piece
    length = length + #piece
end
function ____exports.notePoint(back)
    if firstPoint < 0 then
        firstPoint = length - back
    end
end
function ____exports.breakLine(level)
    if not oneLine then
        ____exports.write("\n" .. indentation(baseWidth + levels(level)))
    end
end
function ____exports.writeSnippet(text, level)
    local lines = linesOf(text)
    local reached = level
    ____exports.write(lines[1])
    do
        local index = 1
        while index < #lines do
            do
                local tabs = #leading(lines[index + 1], "^\t*")
                reached = level + tabs
                if (lines[index + 1] == "") and index + 1 < #lines and not oneLine then
                    ____exports.write("\n")
                else
                    ____exports.breakLine(reached)
                end
                ____exports.write(string.sub(lines[index + 1], tabs + 1))
            end
            index = index + 1
        end
    end
    return reached
end
function ____exports.finishOutput()
    local text = table.concat(pieces, "")
    pieces = {}
    return {text = text, point = firstMark >= 0 and firstMark or (firstPoint >= 0 and firstPoint or length)}
end
return ____exports
