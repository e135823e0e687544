-- Generated from ts-src/lists/engine/brackets.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local gapBetween, repadded, closedEvenly, OPENERS, CLOSERS
local ____text = require("host/text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____source = require("lists/source")
local LINE_COMMENT = ____source.LINE_COMMENT
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
function ____exports.flattened(mask)
    local flat = ""
    local depth = 0
    for ____, character in ipairs(____library.characters(mask)) do
        if (string.find(OPENERS, character, 1, true) ~= nil) then
            depth = depth + 1
        end
        flat = flat .. (depth > 0 and "_" or character)
        if depth > 0 and (string.find(CLOSERS, character, 1, true) ~= nil) then
            depth = depth - 1
        end
    end
    return depth > 0 and flat .. "(" or flat
end
function gapBetween(last, next, source)
    local opener = ____native.indexOf(OPENERS, last, 0)
    local closer = ____native.indexOf(CLOSERS, ____native.charAt(next, 0), 0)
    if opener >= 0 and closer >= 0 or (string.sub(next, 1, #",") == ",") then
        return ""
    end
    if opener < 0 and closer < 0 then
        return " "
    end
    return (string.find(source.padding, ____native.charAt(OPENERS, math.max(opener, closer)), 1, true) ~= nil) and " " or ""
end
function ____exports.isLeftOpen(mask)
    return (____native.matchEnd(mask, "\\%#=1\\C\\v^[([{]") >= 0) and (____native.matchEnd(____exports.flattened(mask), "\\%#=1\\C\\v^_*\\($") >= 0)
end
function repadded(line, source)
    local bracket = ____native.charAt(line, 0)
    local rest = ____native.substitute(string.sub(line, 1 + 1), "\\%#=1\\C\\v^ +", "", "")
    return bracket .. gapBetween(bracket, rest, source) .. rest
end
function closedEvenly(joined, source)
    local body = ____native.substitute(string.sub(joined, 0 + 1, -1 - 1), "\\%#=1\\C\\v +$", "", "")
    local closer = string.sub(joined, -1)
    return body .. (#body > 1 and gapBetween("x", closer, source) or "") .. closer
end
local SIGNS = anyOf("([{}]),")
OPENERS = "([{"
CLOSERS = ")]}"
function ____exports.groupsAround(source)
    local around = {}
    local unclosed = {}
    local offset = 0
    for ____, line in ipairs(____native.split(source.mask, "\n")) do
        do
            local hit = indexOfAny(line, SIGNS, 0)
            while hit >= 0 do
                do
                    local sign = ____native.charAt(line, hit)
                    local at = offset + hit
                    if (string.find(OPENERS, sign, 1, true) ~= nil) then
                        unclosed[#unclosed + 1] = {bracket = sign, open = at, commas = {}}
                    elseif sign == "," then
                        local ____found_0 = ____native.at(unclosed, -1)
                        if (____found_0 ~= nil) then
                            ____found_0.commas[#____found_0.commas + 1] = at
                        end
                    else
                        local group = ____native.remove(unclosed, #unclosed)
                        if (group == nil) then
                        else
                            if ____native.indexOf(CLOSERS, sign, 0) ~= ____native.indexOf(OPENERS, group.bracket, 0) then
                                return around
                            end
                            if group.open <= source.cursor and source.cursor <= at then
                                around[#around + 1] = ____native.merge(____native.merge({}, group), {close = at})
                            end
                        end
                    end
                end
                hit = indexOfAny(line, SIGNS, hit + 1)
            end
        end
        offset = offset + (#line + 1)
    end
    return around
end
function ____exports.spansLines(source, group)
    return (string.find(string.sub(source.text, group.open + 1, group.close), "\n", 1, true) ~= nil)
end
function ____exports.joinGroup(source, group, chains)
    local mask = string.sub(source.mask, group.open + 1, group.close + 1)
    local text = string.sub(source.text, group.open + 1, group.close + 1)
    if (string.find(mask, LINE_COMMENT, 1, true) ~= nil) then
        error("a comment would swallow the rest of the joined line", 0)
    end
    if #____native.split(mask, "\n") ~= #____native.split(text, "\n") then
        error("the list holds a string, a comment or an element whose line breaks matter", 0)
    end
    local joined = ""
    local last
    local start = 0
    for ____, line in ipairs(____native.split(mask, "\n")) do
        local piece = ____native.merge(____native.merge({}, source), {mask = line})
        local from = trimmedStart(piece, 0, #line)
        local to = trimmedEnd(piece, from, #line)
        local next = string.sub(line, from + 1, to)
        if next ~= "" then
            if (last == ",") and (string.find(CLOSERS, ____native.charAt(next, 0), 1, true) ~= nil) and (____native.matchEnd(joined, "\\%#=1\\C\\v[,[] ?,$") < 0) then
                joined = string.sub(joined, 0 + 1, -1 - 1)
            end
            local chained = chains and (____native.matchEnd(next, "\\%#=1\\C\\v^\\??\\.[^.0-9]") >= 0)
            if not ____native.isFalsy(last) and not chained then
                joined = joined .. gapBetween(last, next, source)
            end
            local kept = string.sub(text, start + from + 1, start + to)
            local opens = start == 0 or ____native.charAt(next, 1) == " " and ____exports.isLeftOpen(next)
            joined = joined .. (opens and #next > 1 and repadded(kept, source) or kept)
            last = string.sub(next, -1)
        end
        start = start + (#line + 1)
    end
    return {from = group.open, to = group.close + 1, text = closedEvenly(joined, source)}
end
return ____exports
