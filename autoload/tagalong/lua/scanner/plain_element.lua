-- Generated from ts-src/engine/scanner/plain-element.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local indexOfAny = ____text.indexOfAny
local matchEnd = ____text.matchEnd
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____characters = require("scanner/characters")
local cachedSet = ____characters.cachedSet
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____skip_2Dpattern = require("scanner/skip_pattern")
local plainTag = ____skip_2Dpattern.plainTag
local wholeElements = ____skip_2Dpattern.wholeElements
local ____start = require("scanner/start")
local openAbove = ____start.openAbove
local ____stops = require("scanner/stops")
local stopsOf = ____stops.stopsOf
____exports.LONG_ELEMENT = 100
local ROWS_AHEAD = 500
local TALLEST_CLOSER = 3
local LONGEST_CONTENT = 4000
local ONLY_WORDS = "\\%#=1\\C\\v^\\<[^\n*<>{}]*\\>[^\n\"'-*/<>@`{}~\\\\]*$"
local CODE_BEFORE = "\\%#=1\\C\\v^[^\"'/<`]*[\t ({]$"
local function hidesNothing(language, before)
    local rest = ____native.trimEnd(____native.trimStart(before))
    while rest ~= "" do
        local length = matchEnd(rest, plainTag(language))
        if length < 0 then
            return language.script and (____native.matchEnd(before, CODE_BEFORE) >= 0)
        end
        rest = ____native.trimEnd(____native.trimStart(string.sub(rest, length + 1)))
    end
    return true
end
function ____exports.isPlainElement(language, name, opener, closer)
    local key = ____native.toLowerCase(name)
    if (____native.indexIn(language.rawNames, key) >= 0) or (____native.indexIn(language.voidNames, key) >= 0) then
        return false
    end
    local isLong = closer.row - opener.row >= ____exports.LONG_ELEMENT
    local head = oldText(opener.row, math.min(closer.row + 1, opener.row + ROWS_AHEAD))
    local foot = oldText(closer.row, closer.row + (isLong and ROWS_AHEAD or TALLEST_CLOSER))
    local tag = loneTag(language, string.sub(head, opener.column + 1))
    if (tag == nil) or tag.selfClosing or (loneTag(language, string.sub(foot, closer.column + 1)) == nil) then
        return false
    end
    local tagEnd = opener.column + #tag.text
    local ____end = isLong and ____native.indexOf(head, "\n", tagEnd) + 1 or ____native.lastIndexOf(head, "\n") + 1 + closer.column
    if not isLong and tagEnd > ____end then
        return false
    end
    local content = string.sub(head, tagEnd + 1, ____end) .. (isLong and string.sub(foot, 1, closer.column) or "")
    if #content > LONGEST_CONTENT then
        return false
    end
    if (____native.matchEnd(tag.text .. content, ONLY_WORDS) >= 0) then
        return true
    end
    local stops = "<" .. stopsOf(language).inText .. (language.script and "}`" or "")
    return (indexOfAny(content, cachedSet(stops), 0) < 0 or matchEnd(content, wholeElements(language, stops)) == #content) and hidesNothing(language, string.sub(head, 1, opener.column)) and (openAbove(language, opener.row, head) == nil) and not (isLong and (openAbove(language, closer.row, foot) ~= nil))
end
return ____exports
