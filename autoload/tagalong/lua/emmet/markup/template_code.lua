-- Generated from ts-src/emmet/engine/markup/template-code.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local OPENERS = {
    "{{{",
    "{{",
    "{%",
    "{!!",
    "<%",
    "<?"
}
local CLOSERS = {
    "}}}",
    "}}",
    "%}",
    "!!}",
    "%>",
    "?>"
}
function ____exports.leadingCode(text)
    if (string.sub(text, 1, #"{") ~= "{") and (string.sub(text, 1, #"<") ~= "<") then
        return ""
    end
    do
        local index = 0
        while index < #OPENERS do
            do
                local closer = CLOSERS[index + 1]
                local ____end = (string.sub(text, 1, #OPENERS[index + 1]) == OPENERS[index + 1]) and ____native.indexOf(text, closer, 2) or -1
                if ____end >= 0 then
                    return string.sub(text, 1, ____end + #closer)
                end
            end
            index = index + 1
        end
    end
    return ""
end
function ____exports.trailingCodeLength(text)
    do
        local index = 0
        while index < #OPENERS do
            if not ____native.endsWith(text, CLOSERS[index + 1]) then
            else
                local start = ____native.lastIndexOf(text, OPENERS[index + 1])
                if start >= 0 then
                    return #text - start
                end
            end
            index = index + 1
        end
    end
    return 0
end
return ____exports
