-- Generated from ts-src/engine/rename/difference.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
____exports.MARGIN = 2000
local function sharedLength(one, other, atEnd)
    local half = ____native.truncate(#one / 2)
    if half * 4 < ____exports.MARGIN then
        return 0
    end
    local near = atEnd and #one - half or 0
    local left = string.sub(one, near + 1, near + half)
    local right = string.sub(other, near + 1, near + half)
    if left ~= right then
        return sharedLength(left, right, atEnd)
    end
    local far = atEnd and near - half or half
    return half + sharedLength(string.sub(one, far + 1, far + half), string.sub(other, far + 1, far + half), atEnd)
end
function ____exports.differingRange(before, after)
    local shorter = math.min(#before, #after)
    local prefix = sharedLength(string.sub(before, 1, shorter), string.sub(after, 1, shorter), false)
    local rest = shorter - prefix
    local oldEnd = string.sub(before, #before - rest + 1)
    local suffix = sharedLength(oldEnd, string.sub(after, #after - rest + 1), true)
    local start = ____native.lastIndexOf(string.sub(before, 1, math.max(0, prefix - ____exports.MARGIN)), "<")
    local ____end = ____native.indexOf(before, "<", #before - suffix + ____exports.MARGIN)
    return {from = math.max(0, start), to = ____end < 0 and #before or ____end}
end
function ____exports.sharedEnds(one, other)
    local most = math.min(#one, #other)
    local start = 0
    local ____end = 0
    while start < most and ____native.charAt(one, start) == ____native.charAt(other, start) do
        start = start + 1
    end
    while start + ____end < most and ____native.charAt(one, #one - ____end - 1) == ____native.charAt(other, #other - ____end - 1) do
        ____end = ____end + 1
    end
    return {start = start, ["end"] = ____end}
end
function ____exports.isCutShort(was, is)
    if #is >= #was then
        return false
    end
    local shared = ____exports.sharedEnds(was, is)
    return shared.start + shared["end"] == #is
end
return ____exports
