-- Generated from ts-src/engine/pairing/surroundings.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____tag_2Dtext = require("text/tag_text")
local bracesPattern = ____tag_2Dtext.bracesPattern
local namePattern = ____tag_2Dtext.namePattern
local ____layout = require("pairing/layout")
local beginsLine = ____layout.beginsLine
local BRACKETS = {
    {"<!--", "-->"},
    {"{", "}"},
    {"<?", "?>"},
    {"<%", "%>"},
    {"/*", "*/"},
    {"@*", "*@"},
    {"<![CDATA[", "]]>"},
    {"<script", "</script"},
    {"<textarea", "</textarea"},
    {"`", "`"},
    {"comment %}", "comment %}"}
}
local QUOTES = {{"\"", "\""}}
local IN_STRING = "\\%#=1\\C\\v%(^|[\t (+,.[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
local ANY_BRACKET = "\\%#=1\\C\\v[!%*?`{}\\]]|--|script|textarea"
local LONGEST_LEAD = 2000
local TYPE_ARGUMENT = "\\%#=1\\C\\v\\w\\<\\u$|\\<[.0-9A-Z_a-z]+\\<.$"
local ENTERED = "\\%#=1\\c\\v%(^|[\t ;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"
local COVERED = vimPattern(
    "\\<!--.{-}--\\>|\\w\\= *%(\"[^\"]*\"|'[^']*')|\\w\\<\\u\\w*\\>|" .. bracesPattern(3) .. "|\\<[?%].{-}[?%]\\>|\\<%(script|textarea|!\\[CDATA).{-}%(\\</%(script|textarea)|\\]\\]\\>)",
    "g"
)
local function isLevel(texts, brackets)
    local ____every_0 = true
    for ____, ____item_1 in ipairs(brackets) do
        local open = ____item_1[1]
        local close = ____item_1[2]
        local level = 0
        for ____, text in ipairs(texts) do
            level = level + (occurrences(text, open) - (open == close and 0 or occurrences(text, close)))
        end
        local ____chosen_2
        if open == close then
            ____chosen_2 = math.fmod(level, 2) == 0
        else
            ____chosen_2 = level == 0
        end
        if not ____chosen_2 then
            ____every_0 = false
            break
        end
    end
    return ____every_0
end
local function lead(start)
    return string.sub(start.line, math.max(0, start.place.column - LONGEST_LEAD) + 1, start.place.column)
end
function ____exports.standAlike(opener, closer, between, linedUp)
    if linedUp and beginsLine(opener) and beginsLine(closer) then
        return isLevel(____native.append(____native.slice(between, 0), {opener.line}), ____native.slice(BRACKETS, 0, 1))
    end
    local from = opener.place.column + 1
    local first = lead(opener)
    local second = lead(closer)
    if (____native.matchEnd(first .. "<" .. ____native.charAt(opener.line, from), TYPE_ARGUMENT) >= 0) then
        return false
    end
    if ((____native.matchEnd(first, ENTERED) >= 0) ~= (____native.matchEnd(second, ENTERED) >= 0)) then
        return false
    end
    local last = string.sub(closer.line, 1, closer.place.column)
    local oneRow = opener.place.row == closer.place.row
    local texts = ____native.append(____native.slice(between, 0), {oneRow and string.sub(last, from + 1) or string.sub(opener.line, from + 1) .. "\n" .. last})
    local quoted = (____native.matchEnd(first, IN_STRING) >= 0) and (____native.matchEnd(second, IN_STRING) >= 0)
    if not quoted and not isLevel(texts, QUOTES) then
        return false
    end
    local ____some_3 = false
    for ____, ____text_4 in ipairs(texts) do
        if (____native.matchEnd(____text_4, ANY_BRACKET) >= 0) then
            ____some_3 = true
            break
        end
    end
    return not ____some_3 or isLevel(texts, BRACKETS)
end
function ____exports.hidesTwin(opener, closer, between, stem)
    local from = opener.place.column + 1 + #stem
    local text = opener.place.row == closer.place.row and string.sub(opener.line, from + 1, closer.place.column) or string.sub(opener.line, from + 1) .. table.concat(between, "") .. "\n" .. string.sub(closer.line, 1, closer.place.column)
    local twin = vimPattern(namePattern(stem, "/?"))
    local pieces = #____native.splitAtPattern(text, twin)
    return pieces > 1 and pieces ~= #____native.splitAtPattern(____native.substitute(text, COVERED, " ", "g"), twin)
end
return ____exports
