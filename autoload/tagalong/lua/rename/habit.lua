-- Generated from ts-src/engine/rename/habit.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____difference = require("rename/difference")
local isCutShort = ____difference.isCutShort
local sharedEnds = ____difference.sharedEnds
local MOST_WRITTEN = 20
local function hasTypedIn(was, is, typed)
    local shared = sharedEnds(was, is)
    do
        local at = 0
        while at <= shared.start do
            do
                local rest = string.sub(is, at + #typed + 1)
                if string.sub(is, at + 1, at + #typed) == typed and ____native.endsWith(was, rest) then
                    return is ~= typed
                end
            end
            at = at + 1
        end
    end
    return false
end
local function repeats(written, was, is)
    local shared = sharedEnds(written.from, written.to)
    local typed = string.sub(written.to, shared.start + 1, #written.to - shared["end"])
    if hasTypedIn(was, is, written.to) then
        return true
    end
    if typed ~= "" then
        return hasTypedIn(was, is, typed)
    end
    local count = #written.from - #written.to
    local before = math.max(0, #was - shared["end"] - count)
    return is == string.sub(was, 1, shared.start) .. string.sub(was, shared.start + count + 1) or is == string.sub(was, 1, before) .. string.sub(was, before + count + 1)
end
function ____exports.isDoneTwice(habits, bracket, was, is)
    local earlier = was
    for ____, written in ipairs(is == was and ({}) or habits.written) do
        local led = written.bracket == bracket and (written.to == was or written.to == earlier)
        if led and repeats(written, was, is) then
            return true
        end
        earlier = led and written.from or was
    end
    return false
end
function ____exports.withWritten(habits, bracket, from, to)
    local written = {{bracket = bracket, from = from, to = to}}
    for ____, each in ipairs(____native.slice(habits.written, 0, MOST_WRITTEN)) do
        if isCutShort(each.from, each.to) then
        elseif each.bracket ~= bracket or each.from ~= from or each.to ~= to then
            written[#written + 1] = each
        end
    end
    return {written = written, refused = habits.refused}
end
return ____exports
