-- Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local DELIMITERS = {{"{{{", "}}}"}, {"{{", "}}"}, {"{%", "%}"}, {"{!!", "!!}"}, {"<%", "%>"}, {"<?", "?>"}}
function ____exports.leadingCode(text)
    if (string.sub(text, 1, #"{") ~= "{") and (string.sub(text, 1, #"<") ~= "<") then
        return nil
    end
    local ____found_0 = nil
    for ____, ____item_1 in ipairs(DELIMITERS) do
        local opener = ____item_1[1]
        local closer = ____item_1[2]
        if (string.sub(text, 1, #opener) == opener) and (____native.indexOf(text, closer, 2) >= 0) then
            ____found_0 = ____item_1
            break
        end
    end
    local pair = ____found_0
    local ____chosen_2
    if (pair ~= nil) then
        ____chosen_2 = string.sub(text, 1, ____native.indexOf(text, pair[2], 2) + #pair[2])
    else
        ____chosen_2 = pair
    end
    return ____chosen_2
end
function ____exports.trailingCodeLength(text)
    local ____found_3 = nil
    for ____, ____item_4 in ipairs(DELIMITERS) do
        local opener = ____item_4[1]
        local closer = ____item_4[2]
        if ____native.endsWith(text, closer) and (string.find(text, opener, 1, true) ~= nil) then
            ____found_3 = ____item_4
            break
        end
    end
    local pair = ____found_3
    return (pair ~= nil) and #text - ____native.lastIndexOf(text, pair[1]) or 0
end
return ____exports
