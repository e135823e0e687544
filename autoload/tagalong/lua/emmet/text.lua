-- Generated from ts-src/emmet/engine/text.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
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
function ____exports.tableOf(rows)
    local ____mapped_2 = {}
    for ____, ____item_3 in ipairs(rows) do
        local names = ____item_3[1]
        local value = ____item_3[2]
        local ____mapped_4 = {}
        for ____, ____name_5 in ipairs(____exports.wordsOf(names)) do
            ____mapped_4[#____mapped_4 + 1] = {____name_5, value}
        end
        ____native.append(____mapped_2, ____mapped_4)
    end
    return ____library.tableOfEntries(____mapped_2)
end
function ____exports.initials(name)
    local ____result_6 = ""
    for ____, ____word_7 in ipairs(____exports.wordsOf(name, "-")) do
        ____result_6 = ____result_6 .. ____native.charAt(____word_7, 0)
    end
    return ____result_6
end
function ____exports.leadingCharacter(text)
    return ____exports.leading(text, "\\%#=1\\C\\v^%([ -,.-[_-~\\-\\\\\\]\\^]|[^ -,.-[_-~\\-\\\\\\]\\^]+)")
end
return ____exports
