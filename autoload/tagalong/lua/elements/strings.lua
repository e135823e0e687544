-- Generated from ts-src/elements/engine/strings.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
function ____exports.linesOf(text)
    local lines = {}
    for ____, piece in ipairs(____native.split(text, "\n")) do
        local start = 0
        do
            local ____end = ____native.indexOf(piece, "\n", 0)
            while ____end >= 0 do
                lines[#lines + 1] = string.sub(piece, start + 1, ____end)
                start = ____end + 1
                ____end = ____native.indexOf(piece, "\n", start)
            end
        end
        lines[#lines + 1] = string.sub(piece, start + 1)
    end
    return lines
end
function ____exports.replaceAll(text, needle, by)
    local replaced = ""
    local start = 0
    do
        local hit = ____native.indexOf(text, needle, 0)
        while hit >= 0 do
            replaced = replaced .. string.sub(text, start + 1, hit) .. by
            start = hit + #needle
            hit = ____native.indexOf(text, needle, start)
        end
    end
    return replaced .. string.sub(text, start + 1)
end
return ____exports
