-- Generated from ts-src/emmet/engine/markup/lorem.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local WORDS = ____native.split("Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.", " ")
local USUAL_LENGTH = 30
function ____exports.loremLength(name)
    if (____native.matchEnd(name, "\\%#=1\\C\\v^%([Ll]orem|lipsum)\\d*$") < 0) then
        return 0
    end
    local digits = string.sub(name, ((string.sub(name, 1, #"lipsum") == "lipsum") and 6 or 5) + 1)
    return digits == "" and USUAL_LENGTH or math.max(1, ____native.readNumber(string.sub(digits, 1, 8), 10))
end
function ____exports.lorem(length)
    local words = {}
    while #words < length do
        for ____, word in ipairs(____native.slice(WORDS, 0, length - #words)) do
            words[#words + 1] = word
        end
    end
    local text = table.concat(words, " ")
    return (((string.sub(text, -1) == ",") or (string.sub(text, -1) == ".")) and string.sub(text, 1, #text - 1) or text) .. "."
end
return ____exports
