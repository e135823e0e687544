-- Generated from ts-src/engine/pairing/near.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local namePattern = ____tag_2Dtext.namePattern
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local ____layout = require("pairing/layout")
local beginsLine = ____layout.beginsLine
local isDeeper = ____layout.isDeeper
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
local ____pairing = require("pairing/pairing")
local SELF_CLOSING = ____pairing.SELF_CLOSING
local UNSURE = ____pairing.UNSURE
local noPartner = ____pairing.noPartner
local unpairedReason = ____pairing.unpairedReason
local ____rivals = require("pairing/rivals")
local hasRival = ____rivals.hasRival
local isBalanced = ____rivals.isBalanced
local isBalancedAt = ____rivals.isBalancedAt
local ____surroundings = require("pairing/surroundings")
local hidesTwin = ____surroundings.hidesTwin
local standAlike = ____surroundings.standAlike
local ____way = require("pairing/way")
local walk = ____way.walk
local BY_BOTH = "by nesting and layout"
local LONGEST_TAG_ROWS = 300
local function tagAtStart(start)
    local text = string.sub(start.line, start.place.column + 1)
    local tag = wholeTag(text)
    if tag ~= "" then
        return tag
    end
    local next = start.place.row + 1
    return wholeTag(text .. "\n" .. oldText(
        next,
        math.min(next + LONGEST_TAG_ROWS, oldLineCount())
    ))
end
local function mixesCase(texts, stem)
    local small = ____native.toLowerCase(stem)
    if stem ~= small and (____native.matchEnd(stem, "\\%#=1\\C\\v\\l") >= 0) then
        return false
    end
    for ____, text in ipairs(texts) do
        local ____chosen_0
        if stem == small then
            ____chosen_0 = (____native.matchEnd(text, "\\%#=1\\C\\v\\</\\u+\\d?\\>") >= 0)
        else
            ____chosen_0 = (string.find(text, "</" .. small .. ">", 1, true) ~= nil)
        end
        if ____chosen_0 then
            return true
        end
    end
    return false
end
local function witness(search, opener, closer, way, stem)
    local between = way.chunks
    local rows = closer.place.row - opener.place.row
    local linedUp = rows > 1 and opener.indent == closer.indent
    for ____, chunk in ipairs(between) do
        linedUp = linedUp and isDeeper(chunk, opener.indent)
    end
    if not standAlike(opener, closer, between, linedUp) then
        return ""
    end
    local lines = rows == 0 and opener.line or opener.line .. "\n" .. closer.line
    if mixesCase(
        linedUp and ({lines}) or ____native.append(____native.slice(between, 0), {lines}),
        stem
    ) then
        return ""
    end
    local twice = occurrences(lines, "<" .. stem) + occurrences(lines, "</" .. stem) == 2
    if rows == 0 and twice then
        return BY_BOTH
    end
    if not (linedUp and twice and beginsLine(closer)) and hidesTwin(opener, closer, between, stem) then
        return ""
    end
    local alone = (rows == 0 or linedUp) and (twice or isBalanced(lines, stem))
    if alone and not hasRival(search, opener, stem) and not hasRival(search, closer, stem) then
        return BY_BOTH
    end
    if opener.indent ~= closer.indent and beginsLine(opener) and beginsLine(closer) then
        return ""
    end
    local width = math.min(#opener.indent, #closer.indent)
    for ____, each in ipairs(between) do
        while width > 0 and (____native.matchEnd(each, vimPattern(shallowLine(width - 1))) >= 0) do
            width = width - 1
        end
    end
    return isBalancedAt(search, opener.place.row, width, stem) and "by nesting" or ""
end
local function hasNoCandidate(start, way, stem)
    local candidate = "\\c" .. namePattern(stem, start.closing and "" or "/")
    local column = start.place.column
    local side = start.closing and string.sub(start.line, 1, column) or string.sub(start.line, column + 1)
    for ____, chunk in ipairs(____native.append(____native.slice(way.chunks, 0), {side})) do
        if (____native.matchEnd(chunk, vimPattern(candidate)) >= 0) then
            return false
        end
    end
    return true
end
local function nearPartner(search, place)
    local start = tagLine(place)
    local tag = tagAtStart(start)
    if tag == "" then
        return UNSURE
    end
    if isSelfClosing(tag) then
        return noPartner(SELF_CLOSING)
    end
    local stem = readHead(tag).stem
    local way = walk(
        search,
        start,
        stem,
        0,
        oldLineCount()
    )
    if way["end"].row < 0 then
        local isVoid = not start.closing and (____native.indexIn(VOID_NAMES, stem) >= 0)
        local reason = isVoid and SELF_CLOSING or unpairedReason(start.closing)
        return hasNoCandidate(start, way, stem) and noPartner(reason) or UNSURE
    end
    local other = tagLine(way["end"])
    local otherTag = tagAtStart(other)
    if otherTag == "" or isSelfClosing(otherTag) then
        return UNSURE
    end
    local opener = start.closing and other or start
    local closer = start.closing and start or other
    return {
        partner = way["end"],
        reason = witness(
            search,
            opener,
            closer,
            way,
            stem
        )
    }
end
local MOST_BYTES = 20000000
function ____exports.nearPartners(search, places)
    local pairings = {}
    for ____, place in ipairs(places) do
        search.deadline = deadlineIn(search.deadline.allowed)
        search.chunks = {}
        local ____value_1 = search.bytes > MOST_BYTES and UNSURE or nearPartner(search, place)
        pairings[#pairings + 1] = ____value_1
    end
    return pairings
end
return ____exports
