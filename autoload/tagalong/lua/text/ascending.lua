-- Generated from ts-src/engine/text/ascending.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
function ____exports.ascendingOf(values)
    return {values = values, at = -1}
end
function ____exports.floorIndex(sorted, value)
    local values = sorted.values
    if #values == 1 then
        return value < values[1] and -1 or 0
    end
    local low = sorted.at
    if value < (values[low + 1 + 1] or value + 1) and (low < 0 or values[low + 1] <= value) then
        return low
    end
    local last = #values - 1
    local high = low
    local stride = 1
    while low >= 0 and values[low + 1] > value do
        high = low - 1
        low = math.max(-1, low - stride)
        stride = stride + stride
    end
    while high < last and values[high + 1 + 1] <= value do
        low = high + 1
        high = math.min(last, low + stride - 1)
        stride = stride + stride
    end
    while low < high do
        local middle = ____native.truncate((low + high + 1) / 2)
        if values[middle + 1] <= value then
            low = middle
        else
            high = middle - 1
        end
    end
    sorted.at = low
    return low
end
return ____exports
