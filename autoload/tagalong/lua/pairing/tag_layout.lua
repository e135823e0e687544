-- Generated from ts-src/engine/pairing/tag-layout.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____reader = require("text/reader")
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local indentAt = ____layout.indentAt
local indentIn = ____layout.indentIn
local nextRow = ____layout.nextRow
local shallowLine = ____layout.shallowLine
function ____exports.linedUpTwin(search, start)
    local twin = vimPattern(namePattern(start.stem, "/?"))
    local own = ____native.splitAtPattern(start.line, twin)
    local ____whole_0 = start.place
    local ownRow = ____whole_0.row
    local column = ____whole_0.column
    if #own > 3 then
        return nil
    end
    if #own == 3 then
        return {row = ownRow, column = #own[1] + (column == #own[1] and #own[2] + 1 or 0)}
    end
    local row = nextRow(search, ownRow, start.closing, shallowLine(#start.indent))
    local line = oldText(row, row + 1)
    local pieces = ____native.splitAtPattern(line, twin)
    local isLinedUp = indentIn(line) == start.indent and #pieces == 2
    local ____chosen_1
    if isLinedUp then
        ____chosen_1 = {row = row, column = #pieces[1]}
    else
        ____chosen_1 = nil
    end
    return ____chosen_1
end
function ____exports.indentOf(tag)
    return indentAt(placeOf(tag.start).row)
end
function ____exports.hasLinedUpPartner(tag)
    return (tag.partner ~= nil) and indentAt(placeOf(tag.partner).row) == ____exports.indentOf(tag)
end
function ____exports.isBetween(one, other, pattern)
    local to = math.max(one.start, other.start)
    local ____value_2 = textBetween(____native.min({to, one["end"], other["end"]}), to)
    return (____native.matchEnd(____value_2, pattern) >= 0)
end
function ____exports.areTogether(one, other)
    return not ____exports.isBetween(one, other, one.realm == "string" and "\\%#=1\\C\\v[;>{}][\t\r ]*\n" or "\\%#=1\\C\\v\n")
end
function ____exports.isOneBlock(one, other)
    local width = math.min(#____exports.indentOf(one), #____exports.indentOf(other))
    return width == 0 or not ____exports.isBetween(one, other, vimPattern(shallowLine(width - 1)))
end
function ____exports.areApart(opener, closer, separator)
    if closer.realm ~= "string" then
        return closer.realm == "text" and not ____exports.areTogether(opener, closer)
    end
    if ____exports.isOneBlock(opener, closer) then
        return separator and ____exports.isBetween(opener, closer, "\\%#=1\\C\\v[%?]\\>")
    end
    local linedUp = ____exports.indentOf(opener) == ____exports.indentOf(closer)
    return separator or not linedUp and ____exports.isBetween(opener, closer, "\\%#=1\\C\\v\\Wfunction[ (].*\\Wfunction[ (]")
end
return ____exports
