-- Generated from ts-src/lists/engine/brackets.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local gapBetween, isClosedIn, repadded, closedEvenly, OPENERS, CLOSERS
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
    do
        local index = 0
        while index < #mask do
            do
                local character = ____native.charAt(mask, index)
                if (string.find(OPENERS, character, 1, true) ~= nil) then
                    depth = depth + 1
                end
                flat = flat .. (depth > 0 and "_" or character)
                if depth > 0 and (string.find(CLOSERS, character, 1, true) ~= nil) then
                    depth = depth - 1
                end
            end
            index = index + 1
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
function isClosedIn(mask)
    return (____native.matchEnd(____exports.flattened(mask), "\\%#=1\\C\\v^_*\\($") < 0)
end
function repadded(line, source)
    local start = 1
    while ____native.charAt(line, start) == " " do
        start = start + 1
    end
    return ____native.charAt(line, 0) .. gapBetween(
        ____native.charAt(line, 0),
        string.sub(line, start + 1),
        source
    ) .. string.sub(line, start + 1)
end
function closedEvenly(joined, source)
    local ____end = #joined - 1
    while ____native.charAt(joined, ____end - 1) == " " do
        ____end = ____end - 1
    end
    local closer = ____native.charAt(joined, #joined - 1)
    return string.sub(joined, 1, ____end) .. (____end > 1 and gapBetween("x", closer, source) or "") .. closer
end
local SIGNS = anyOf("([{}]),")
OPENERS = "([{"
CLOSERS = ")]}"
function ____exports.groupsAround(source)
    local around = {}
    local open = {}
    local offset = 0
    for ____, line in ipairs(____native.split(source.mask, "\n")) do
        do
            local hit = indexOfAny(line, SIGNS, 0)
            while hit >= 0 do
                do
                    local sign = ____native.charAt(line, hit)
                    if (string.find(OPENERS, sign, 1, true) ~= nil) then
                        open[#open + 1] = {bracket = sign, open = offset + hit, close = -1, commas = {}}
                    elseif #open > 0 then
                        local group = open[#open - 1 + 1]
                        if sign == "," then
                            group.commas[#group.commas + 1] = offset + hit
                        else
                            if ____native.indexOf(CLOSERS, sign, 0) ~= ____native.indexOf(OPENERS, group.bracket, 0) then
                                return around
                            end
                            group.close = offset + hit
                            ____native.remove(open, #open)
                            if group.open <= source.cursor and source.cursor <= group.close then
                                around[#around + 1] = group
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
    local last = ""
    local start = 0
    for ____, line in ipairs(____native.split(mask, "\n")) do
        local piece = ____native.merge(____native.merge({}, source), {mask = line})
        local from = trimmedStart(
            piece,
            0,
            #line
        )
        local to = trimmedEnd(
            piece,
            from,
            #line
        )
        local next = string.sub(line, from + 1, to)
        if next ~= "" then
            if last == "," and (string.find(CLOSERS, ____native.charAt(next, 0), 1, true) ~= nil) and (____native.matchEnd(joined, "\\%#=1\\C\\v[,[] ?,$") < 0) then
                joined = string.sub(joined, 1, #joined - 1)
            end
            local chained = chains and (____native.matchEnd(next, "\\%#=1\\C\\v^\\??\\.[^.0-9]") >= 0)
            if last ~= "" and not chained then
                joined = joined .. gapBetween(last, next, source)
            end
            local kept = string.sub(text, start + from + 1, start + to)
            local opens = start == 0 or (____native.matchEnd(next, "\\%#=1\\C\\v^[([{] ") >= 0) and not isClosedIn(next)
            joined = joined .. (opens and #next > 1 and repadded(kept, source) or kept)
            last = ____native.charAt(next, #next - 1)
        end
        start = start + (#line + 1)
    end
    return {
        from = group.open,
        to = group.close + 1,
        text = closedEvenly(joined, source)
    }
end
return ____exports
