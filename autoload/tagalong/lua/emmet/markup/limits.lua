-- Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.
local ____exports = {}
local MOST_ELEMENTS = 10000
local MOST_BYTES = 1000000
function ____exports.checkCount(elements)
    if elements > MOST_ELEMENTS then
        error("the abbreviation makes more than " .. string.format("%d", MOST_ELEMENTS) .. " elements", 0)
    end
end
function ____exports.spend(made, elements, bytes)
    made.elements = made.elements + elements
    made.bytes = made.bytes + bytes
    ____exports.checkCount(made.elements)
    if made.bytes > MOST_BYTES then
        error("the abbreviation makes more than " .. string.format("%d", MOST_BYTES) .. " bytes", 0)
    end
end
return ____exports
