-- Generated from ts-src/host/lua/text.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____primitives = require("runtime/primitives")
local escape = ____primitives.escape
local indexOf = ____primitives.indexOf
local endOfMatch = ____primitives.matchEnd
local byteAt = string.byte
local function charSet(members, listed)
    local set = {}
    do
        local byte = 0
        while byte < 256 do
            set[byte + 1] = not listed
            byte = byte + 1
        end
    end
    do
        local position = 1
        while position <= #members do
            set[byteAt(members, position) + 1] = listed
            position = position + 1
        end
    end
    return set
end
function ____exports.anyOf(members)
    return charSet(members, true)
end
function ____exports.anyBut(members)
    return charSet(members, false)
end
function ____exports.indexOfAny(text, set, from)
    local length = #text
    do
        local position = from
        while position < length do
            if set[byteAt(text, position + 1) + 1] then
                return position
            end
            position = position + 1
        end
    end
    return -1
end
function ____exports.vimPattern(source)
    return "\\%#=1\\C\\v" .. source
end
____exports.matchEnd = endOfMatch
function ____exports.escapePattern(text)
    return escape(text, "!#$%&()*+,-./:;<=>?@[\\]^{|}~")
end
function ____exports.occurrences(text, needle)
    local count = 0
    do
        local hit = indexOf(text, needle, 0)
        while hit >= 0 do
            count = count + 1
            hit = indexOf(text, needle, hit + #needle)
        end
    end
    return count
end
return ____exports
