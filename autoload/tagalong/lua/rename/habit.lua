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
    local ____kept_0 = {}
    for ____, ____each_1 in ipairs(____native.slice(habits.written, 0, MOST_WRITTEN)) do
        local same = ____each_1.bracket == bracket and ____each_1.from == from and ____each_1.to == to
        if not same and not isCutShort(____each_1.from, ____each_1.to) then
            ____kept_0[#____kept_0 + 1] = ____each_1
        end
    end
    local earlier = ____kept_0
    return ____native.merge(____native.merge({}, habits), {written = ____native.append(____native.slice({{bracket = bracket, from = from, to = to}}, 0), earlier)})
end
return ____exports
