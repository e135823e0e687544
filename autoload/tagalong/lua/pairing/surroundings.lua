-- Generated from ts-src/engine/pairing/surroundings.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____tag_2Dtext = require("text/tag_text")
local bracesPattern = ____tag_2Dtext.bracesPattern
local isOdd = ____tag_2Dtext.isOdd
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
local IN_STRING = "%(^|[ \t(,.+[])%(\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*|'[^']*)$"
local ANY_BRACKET = "[{}!?%*`\\]]|--|script|textarea"
local LONGEST_LEAD = 2000
local TYPE_ARGUMENT = "\\w\\<\\u$|\\<[.0-9A-Za-z_]+\\<.$"
local ENTERED = "%(^|[ \t;])%(//|# )|\\<\\a[^<>]*\\=%('[^']*|\"[^\"]*)$"
local COVERED = "\\<!--.{-}--\\>|\\w\\= *%(\"[^\"]*\"|'[^']*')|\\w\\<\\u\\w*\\>|" .. bracesPattern(3) .. "|\\<[?%].{-}[?%]\\>|\\<%(script|textarea|!\\[CDATA).{-}%(\\</%(script|textarea)|\\]\\]\\>)"
local function isLevel(texts, brackets)
    for ____, bracket in ipairs(brackets) do
        local open = bracket[1]
        local close = bracket[2]
        local level = 0
        for ____, text in ipairs(texts) do
            level = level + (occurrences(text, open) - ((open == close) and 0 or occurrences(text, close)))
        end
        if level ~= 0 and ((open ~= close) or isOdd(level)) then
            return false
        end
    end
    return true
end
local function lead(start)
    return string.sub(start.line, math.max(0, start.place.column - LONGEST_LEAD) + 1, start.place.column)
end
function ____exports.standAlike(opener, closer, between, linedUp)
    if linedUp and beginsLine(opener) and beginsLine(closer) then
        return isLevel(
            ____native.append(____native.slice(between, 0), {opener.line}),
            ____native.slice(BRACKETS, 0, 1)
        )
    end
    local from = opener.place.column + 1
    local first = lead(opener)
    local second = lead(closer)
    if (____native.matchEnd(first .. "<" .. ____native.charAt(opener.line, from), vimPattern(TYPE_ARGUMENT)) >= 0) then
        return false
    end
    local entered = (____native.matchEnd(first, vimPattern(ENTERED)) >= 0)
    local ____chosen_0
    if (____native.matchEnd(second, vimPattern(ENTERED)) >= 0) then
        ____chosen_0 = not entered
    else
        ____chosen_0 = entered
    end
    if ____chosen_0 then
        return false
    end
    local last = string.sub(closer.line, 1, closer.place.column)
    local oneRow = opener.place.row == closer.place.row
    local texts = ____native.append(____native.slice(between, 0), {oneRow and string.sub(last, from + 1) or string.sub(opener.line, from + 1) .. "\n" .. last})
    local quoted = (____native.matchEnd(first, vimPattern(IN_STRING)) >= 0) and (____native.matchEnd(second, vimPattern(IN_STRING)) >= 0)
    if not quoted and not isLevel(texts, QUOTES) then
        return false
    end
    for ____, text in ipairs(texts) do
        if (____native.matchEnd(text, vimPattern(ANY_BRACKET)) >= 0) then
            return isLevel(texts, BRACKETS)
        end
    end
    return true
end
function ____exports.hidesTwin(opener, closer, between, stem)
    local from = opener.place.column + 1 + #stem
    local text = opener.place.row == closer.place.row and string.sub(opener.line, from + 1, closer.place.column) or string.sub(opener.line, from + 1) .. table.concat(between, "") .. "\n" .. string.sub(closer.line, 1, closer.place.column)
    local twin = namePattern(stem, "/?")
    local twins = #____native.splitAtPattern(text, vimPattern(twin))
    return twins > 1 and twins ~= #____native.splitAtPattern(____native.substitute(text, vimPattern(COVERED, "g"), " ", "g"), vimPattern(twin))
end
return ____exports
