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
local MOST_BYTES = 20000000
local function tagAtStart(start)
    local text = string.sub(start.line, start.place.column + 1)
    local next = start.place.row + 1
    local ____value_0 = wholeTag(text)
    return ____value_0 ~= "" and ____value_0 or wholeTag(text .. "\n" .. oldText(next, math.min(next + LONGEST_TAG_ROWS, oldLineCount())))
end
local function mixesCase(texts, stem)
    local small = ____native.toLowerCase(stem)
    if stem ~= small and (____native.matchEnd(stem, "\\%#=1\\C\\v\\l") >= 0) then
        return false
    end
    local ____some_1 = false
    for ____, ____text_2 in ipairs(texts) do
        local ____chosen_3
        if stem == small then
            ____chosen_3 = (____native.matchEnd(____text_2, "\\%#=1\\C\\v\\</\\u+\\d?\\>") >= 0)
        else
            ____chosen_3 = (string.find(____text_2, "</" .. small .. ">", 1, true) ~= nil)
        end
        if ____chosen_3 then
            ____some_1 = true
            break
        end
    end
    return ____some_1
end
local function witness(search, opener, closer, between, stem)
    local rows = closer.place.row - opener.place.row
    local ____holds_6 = rows > 1 and opener.indent == closer.indent
    if ____holds_6 then
        local ____every_4 = true
        for ____, ____chunk_5 in ipairs(between) do
            if not isDeeper(____chunk_5, opener.indent) then
                ____every_4 = false
                break
            end
        end
        ____holds_6 = ____every_4
    end
    local linedUp = ____holds_6
    if not standAlike(opener, closer, between, linedUp) then
        return nil
    end
    local lines = rows == 0 and opener.line or opener.line .. "\n" .. closer.line
    if mixesCase(linedUp and ({lines}) or ____native.append(____native.slice(between, 0), {lines}), stem) then
        return nil
    end
    local twice = occurrences(lines, "<" .. stem) + occurrences(lines, "</" .. stem) == 2
    if rows == 0 and twice then
        return BY_BOTH
    end
    if not (linedUp and twice and beginsLine(closer)) and hidesTwin(opener, closer, between, stem) then
        return nil
    end
    local alone = (rows == 0 or linedUp) and (twice or isBalanced(lines, stem))
    if alone and not hasRival(search, opener, stem) and not hasRival(search, closer, stem) then
        return BY_BOTH
    end
    if opener.indent ~= closer.indent and beginsLine(opener) and beginsLine(closer) then
        return nil
    end
    local width = math.min(#opener.indent, #closer.indent)
    for ____, chunk in ipairs(between) do
        while width > 0 and (____native.matchEnd(chunk, vimPattern(shallowLine(width - 1))) >= 0) do
            width = width - 1
        end
    end
    local ____chosen_7
    if isBalancedAt(search, opener.place.row, width, stem) then
        ____chosen_7 = "by nesting"
    else
        ____chosen_7 = nil
    end
    return ____chosen_7
end
local function hasCandidate(____bindingPattern0, chunks, stem)
    local place
    local line
    local closing
    closing = ____bindingPattern0.closing
    line = ____bindingPattern0.line
    place = ____bindingPattern0.place
    local candidate = vimPattern("\\c" .. namePattern(stem, closing and "" or "/"))
    local side = closing and string.sub(line, 1, place.column) or string.sub(line, place.column + 1)
    local ____some_8 = false
    for ____, ____chunk_9 in ipairs(____native.append(____native.slice(chunks, 0), {side})) do
        if (____native.matchEnd(____chunk_9, candidate) >= 0) then
            ____some_8 = true
            break
        end
    end
    return ____some_8
end
function ____exports.nearPartner(search, place)
    search.deadline = deadlineIn(search.deadline.allowed)
    search.chunks = {}
    if search.bytes > MOST_BYTES then
        return nil
    end
    local start = tagLine(place)
    local tag = tagAtStart(start)
    if tag == "" then
        return nil
    end
    if isSelfClosing(tag) then
        return {reason = SELF_CLOSING}
    end
    local ____whole_10 = readHead(tag)
    local stem = ____whole_10.stem
    local ____whole_11 = walk(search, start, stem, 0, oldLineCount())
    local ____end = ____whole_11["end"]
    local chunks = ____whole_11.chunks
    if (____end == nil) then
        if hasCandidate(start, chunks, stem) then
            return nil
        end
        local isVoid = not start.closing and (____native.indexIn(VOID_NAMES, stem) >= 0)
        return {reason = isVoid and SELF_CLOSING or unpairedReason(start.closing)}
    end
    local other = tagLine(____end)
    local otherTag = tagAtStart(other)
    if otherTag == "" or isSelfClosing(otherTag) then
        return nil
    end
    local ____whole_12 = start.closing and ({other, start}) or ({start, other})
    local opener = ____whole_12[1]
    local closer = ____whole_12[2]
    local reason = witness(search, opener, closer, chunks, stem)
    local ____chosen_13
    if not ____native.isFalsy(reason) then
        ____chosen_13 = {partner = ____end, reason = reason}
    else
        ____chosen_13 = nil
    end
    return ____chosen_13
end
return ____exports
