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
function ____exports.startOutput(filters, baseWidth)
    local escapes = (____native.indexIn(filters, "e") >= 0)
    return {escapes = escapes, oneLine = (____native.indexIn(filters, "s") >= 0), baseWidth = baseWidth, pieces = {}, length = 0}
end
function ____exports.write(out, text)
    local piece = out.escapes and escapeMarkup(text) or text
    local mark = ____native.indexOf(piece, CURSOR, 0)
    if mark >= 0 then
        if (out.firstMark == nil) then
            out.firstMark = out.length + mark
        end
        piece = withoutCursor(piece)
    end
    out.pieces[#out.pieces + 1] = piece
    out.length = out.length + #piece
end
function ____exports.notePoint(out, back)
    if (out.firstPoint == nil) then
        out.firstPoint = out.length - back
    end
end
function ____exports.breakLine(out, level)
    if not out.oneLine then
        ____exports.write(out, "\n" .. indentation(out.baseWidth + levels(level)))
    end
end
function ____exports.writeSnippet(out, text, level)
    local ____whole_0 = linesOf(text)
    local first = ____whole_0[0 + 1]
    local lines = ____native.slice(____whole_0, 1)
    local reached = level
    ____exports.write(out, first)
    local ____index_1 = -1
    for ____, ____line_2 in ipairs(lines) do
        ____index_1 = ____index_1 + 1
        local indent = leading(____line_2, "\\%#=1\\C\\v^%(\t| {4})*")
        reached = level + #____native.substitute(indent, "\\%#=1\\C\\v    ", "\t", "g")
        if ____line_2 == "" and ____index_1 + 1 < #lines and not out.oneLine then
            ____exports.write(out, "\n")
        else
            ____exports.breakLine(out, reached)
        end
        ____exports.write(out, string.sub(____line_2, #indent + 1))
    end
    return reached
end
function ____exports.finishOutput(out)
    return {text = table.concat(out.pieces, ""), point = out.firstMark or out.firstPoint or out.length}
end
return ____exports
