-- Generated from ts-src/emmet/engine/markup/lorem.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local WORDS = ____native.split("Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.", " ")
local USUAL_LENGTH = 30
function ____exports.loremLength(name)
    if (____native.matchEnd(name, "\\%#=1\\C\\v^%([Ll]orem|lipsum)\\d*$") < 0) then
        return nil
    end
    local digits = ____native.substitute(name, "\\%#=1\\C\\v^\\D+", "", "")
    return digits == "" and USUAL_LENGTH or math.max(1, ____native.readNumber(string.sub(digits, 1, 8), 10))
end
function ____exports.lorem(length)
    local ____mapped_0 = {}
    local ____index_1 = -1
    for ____, _____2 in ipairs(____native.range(length)) do
        ____index_1 = ____index_1 + 1
        ____mapped_0[#____mapped_0 + 1] = WORDS[math.fmod(____index_1, #WORDS) + 1]
    end
    local words = ____mapped_0
    return ____native.substitute(table.concat(words, " "), "\\%#=1\\C\\v[,.]?$", ".", "")
end
return ____exports
