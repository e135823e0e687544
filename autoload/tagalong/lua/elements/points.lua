-- Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local tagAt = ____scan.tagAt
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local ____scanning = require("elements/scanning")
local scanAt = ____scanning.scanAt
local SIGNS = {"=\"\"", "=''", "={}", "></"}
local FIRST_REACH = 2000
local function isInTag(scan, offset)
    for ____, tag in ipairs(scan.sought) do
        if tag.start < offset and offset < tag["end"] then
            return true
        end
    end
    return false
end
local function isPoint(scan, offset)
    if charAt(offset) ~= "<" then
        return isInTag(scan, offset)
    end
    local closer = tagAt(scan, offset)
    return closer.partner >= 0 and tagAt(scan, closer.partner)["end"] == offset
end
local function pointsBetween(language, from, to)
    local targets = {}
    for ____, sign in ipairs(SIGNS) do
        local lead = sign == "></" and 1 or 2
        local limit = to + #sign - lead - 1
        do
            local hit = find(
                sign,
                math.max(0, from - lead),
                limit
            )
            while hit < limit do
                targets[#targets + 1] = hit + lead
                hit = find(sign, hit + 1, limit)
            end
        end
    end
    if #targets == 0 then
        return targets
    end
    local scan = scanAt(
        language,
        ____native.sortPlainly(targets)
    )
    local points = {}
    for ____, target in ipairs(targets) do
        if isPoint(scan, target) then
            points[#points + 1] = target
        end
    end
    return points
end
function ____exports.findPoint(language, cursor, count)
    do
        local reach = FIRST_REACH
        while reach > 0 do
            do
                local from = count > 0 and cursor + 1 or math.max(0, cursor - reach)
                local to = count > 0 and clamp(cursor + reach) or cursor
                local points = pointsBetween(language, from, to)
                local point = points[(count > 0 and count - 1 or #points + count) + 1] or -1
                if point >= 0 then
                    return point
                end
                local ____chosen_0
                if count > 0 then
                    ____chosen_0 = to < cursor + reach
                else
                    ____chosen_0 = from == 0
                end
                if ____chosen_0 then
                    break
                end
            end
            reach = reach * 8
        end
    end
    error("no " .. (count > 0 and "next" or "previous") .. " edit point", 0)
end
return ____exports
