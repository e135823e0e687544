-- Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
function ____exports.leading(text, pattern)
    return string.sub(text, 1, math.max(0, matchEnd(text, pattern)))
end
function ____exports.wordsOf(text, separator)
    if separator == nil then
        separator = " "
    end
    local ____kept_0 = {}
    for ____, ____word_1 in ipairs(____native.split(text, separator)) do
        if ____word_1 ~= "" then
            ____kept_0[#____kept_0 + 1] = ____word_1
        end
    end
    return ____kept_0
end
function ____exports.leadingCharacter(text)
    return ____exports.leading(text, "\\%#=1\\C\\v^%([ -,.-[_-~\\-\\\\\\]\\^]|[^ -,.-[_-~\\-\\\\\\]\\^]+)")
end
return ____exports
