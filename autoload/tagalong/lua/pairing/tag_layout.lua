-- Generated from ts-src/engine/pairing/tag-layout.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____reader = require("text/reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local nextShallowRow = ____layout.nextShallowRow
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
function ____exports.linedUpTwin(search, start, stem)
    local twin = vimPattern(namePattern(stem, "/?"))
    if #____native.splitAtPattern(start.line, twin) > 2 then
        return nil
    end
    local row = nextShallowRow(search, start.place.row, start.closing, #start.indent)
    local next = tagLine({row = row, column = 0})
    local pieces = ____native.splitAtPattern(next.line, twin)
    if next.indent ~= start.indent or #pieces ~= 2 then
        return nil
    end
    return offsetOf({row = row, column = #pieces[1]})
end
function ____exports.indentOf(tag)
    return tagLine(placeOf(tag.start)).indent
end
function ____exports.hasLinedUpPartner(tag)
    return (tag.partner ~= nil) and tagLine(placeOf(tag.partner)).indent == ____exports.indentOf(tag)
end
function ____exports.isBetween(one, other, pattern)
    local to = math.max(one.start, other.start)
    local ____value_0 = textBetween(____native.min({to, one["end"], other["end"]}), to)
    return (____native.matchEnd(____value_0, pattern) >= 0)
end
function ____exports.areTogether(one, other)
    return not ____exports.isBetween(one, other, one.realm == "string" and "\\%#=1\\C\\v[;>{}][\t\r ]*\n" or "\\%#=1\\C\\v\n")
end
function ____exports.isOneBlock(one, other)
    local width = math.min(#____exports.indentOf(one), #____exports.indentOf(other))
    return width == 0 or not ____exports.isBetween(one, other, vimPattern(shallowLine(width - 1)))
end
function ____exports.areApart(opener, closer, separator)
    if ____exports.isOneBlock(opener, closer) then
        return separator and ____exports.isBetween(opener, closer, "\\%#=1\\C\\v[%?]\\>")
    end
    local linedUp = ____exports.indentOf(opener) == ____exports.indentOf(closer)
    return separator or not linedUp and ____exports.isBetween(opener, closer, "\\%#=1\\C\\v\\Wfunction[ (].*\\Wfunction[ (]")
end
return ____exports
