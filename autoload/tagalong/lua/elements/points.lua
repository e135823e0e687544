-- Generated from ts-src/elements/engine/points.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local partnerOf = ____scan.partnerOf
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local ____scanning = require("elements/scanning")
local scanAt = ____scanning.scanAt
local SIGNS = {"=\"\"", "=''", "={}", "></"}
local FIRST_REACH = 2000
local function isPoint(scan, offset)
    if charAt(offset) ~= "<" then
        local ____some_0 = false
        for ____, ____tag_1 in ipairs(scan.sought) do
            if ____tag_1.start < offset and offset < ____tag_1["end"] then
                ____some_0 = true
                break
            end
        end
        return ____some_0
    end
    local closer = scan.tagsByStart[offset]
    local ____holds_3 = (closer ~= nil)
    if ____holds_3 then
        local ____found_2 = partnerOf(scan, closer)
        ____holds_3 = ((____found_2 and ____found_2["end"]) == offset)
    end
    return ____holds_3
end
local function pointsBetween(language, from, to)
    local targets = {}
    for ____, sign in ipairs(SIGNS) do
        local lead = sign == "></" and 1 or 2
        local limit = to + #sign - lead - 1
        local first = find(sign, math.max(0, from - lead), limit)
        do
            local hit = first
            while hit < limit do
                targets[#targets + 1] = hit + lead
                hit = find(sign, hit + 1, limit)
            end
        end
    end
    if #targets == 0 then
        return targets
    end
    ____native.sortPlainly(targets)
    local scan = scanAt(language, targets)
    local ____kept_4 = {}
    for ____, ____target_5 in ipairs(targets) do
        if isPoint(scan, ____target_5) then
            ____kept_4[#____kept_4 + 1] = ____target_5
        end
    end
    return ____kept_4
end
function ____exports.findPoint(language, cursor, count)
    do
        local reach = FIRST_REACH
        while reach > 0 do
            do
                local from = count > 0 and cursor + 1 or math.max(0, cursor - reach)
                local to = count > 0 and clamp(cursor + reach) or cursor
                local point = ____native.at(pointsBetween(language, from, to), count > 0 and count - 1 or count)
                if (point ~= nil) then
                    return point
                end
                local ____chosen_6
                if count > 0 then
                    ____chosen_6 = to < cursor + reach
                else
                    ____chosen_6 = from == 0
                end
                if ____chosen_6 then
                    break
                end
            end
            reach = reach * 8
        end
    end
    error("no " .. (count > 0 and "next" or "previous") .. " edit point", 0)
end
return ____exports
