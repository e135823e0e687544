-- Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____preserved = require("elements/preserved")
local PREFORMATTED = ____preserved.PREFORMATTED
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("emmet/text")
local leading = ____text.leading
local PREFORMATTED_OPENER = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext)[\t\n\r >]"
local function touch(before, after)
    if (____native.matchEnd(after, "\\%#=1\\C\\v^%(\\</|\\>)") >= 0) then
        return true
    end
    if (string.sub(after, 1, #"<") == "<") then
        return (____native.matchEnd(before, "\\%#=1\\C\\v[^=]\\>$") >= 0)
    end
    return (____native.matchEnd(before, "\\%#=1\\c\\v\\<\\a%([^<>]*[^/<=>])?\\>$") >= 0)
end
function ____exports.mergeLines(from, to, dialect)
    if dialect.output ~= "tags" and dialect.output ~= "css" then
        error("line breaks matter in this language", 0)
    end
    local text = textBetween(from, to)
    local lines = linesOf(text)
    if #lines == 1 then
        error("select two lines or more to merge", 0)
    end
    if (____native.matchEnd(text, PREFORMATTED_OPENER) >= 0) then
        error("the lines hold text whose line breaks matter", 0)
    end
    local indent = leading(text, "\\%#=1\\C\\v^\\s*")
    local ____mapped_0 = {}
    for ____, ____line_1 in ipairs(lines) do
        ____mapped_0[#____mapped_0 + 1] = ____native.trimEnd(____native.trimStart(____line_1))
    end
    local ____kept_2 = {}
    for ____, ____line_3 in ipairs(____mapped_0) do
        if ____line_3 ~= "" then
            ____kept_2[#____kept_2 + 1] = ____line_3
        end
    end
    local filled = ____kept_2
    local ____some_4 = false
    for ____, ____line_5 in ipairs(____library.sliceList(filled, 0, -1)) do
        if (____native.matchEnd(____line_5, "\\%#=1\\C\\v%(^|[\t ;])//") >= 0) then
            ____some_4 = true
            break
        end
    end
    if ____some_4 then
        error("a // comment would swallow the rest of the merged line", 0)
    end
    local ____mapped_6 = {}
    local ____index_7 = -1
    for ____, ____line_8 in ipairs(filled) do
        ____index_7 = ____index_7 + 1
        ____mapped_6[#____mapped_6 + 1] = (____index_7 == 0 or touch(filled[____index_7 - 1 + 1], ____line_8)) and ____line_8 or " " .. ____line_8
    end
    local pieces = ____mapped_6
    return {splices = {{from = from, to = to, text = indent .. table.concat(pieces, "")}}, cursor = #indent}
end
return ____exports
