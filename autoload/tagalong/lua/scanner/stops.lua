-- Generated from ts-src/engine/scanner/stops.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local function firstCharacters(delimiters)
    local ____result_0 = ""
    for ____, ____item_1 in ipairs(delimiters) do
        local open = ____item_1.open
        ____result_0 = (string.find(____result_0, ____native.charAt(open, 0), 1, true) ~= nil) and ____result_0 or ____result_0 .. ____native.charAt(open, 0)
    end
    return ____result_0
end
local stopsByLanguage = {}
function ____exports.stopsOf(language)
    local stops = stopsByLanguage[language.name] or ({
        inText = firstCharacters(language.inText),
        inTag = firstCharacters(language.inTag),
        inValue = firstCharacters(language.inValue)
    })
    stopsByLanguage[language.name] = stops
    return stops
end
return ____exports
