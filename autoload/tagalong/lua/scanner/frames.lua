-- Generated from ts-src/engine/scanner/frames.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
function ____exports.markupOf(frame)
    return frame.kind == "tag" and frame.markup or frame
end
local function firstCharacters(delimiters)
    local characters = ""
    for ____, delimiter in ipairs(delimiters) do
        local first = ____native.charAt(delimiter.open, 0)
        if (string.find(characters, first, 1, true) == nil) then
            characters = characters .. first
        end
    end
    return characters
end
function ____exports.stopsOf(language)
    return {
        inText = firstCharacters(language.inText),
        inTag = firstCharacters(language.inTag),
        inValue = firstCharacters(language.inValue)
    }
end
return ____exports
