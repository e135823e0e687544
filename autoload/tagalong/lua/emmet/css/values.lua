-- Generated from ts-src/emmet/engine/css/values.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____snippets = require("emmet/snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet/text")
local leading = ____text.leading
local leadingCharacter = ____text.leadingCharacter
local wordsOf = ____text.wordsOf
local ____colors = require("emmet/css/colors")
local colorText = ____colors.colorText
local leadingColor = ____colors.leadingColor
local ____match = require("emmet/css/match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local NUMBER = "\\%#=1\\C\\v^-?%(\\d+%(\\.\\d*)?|\\.\\d+)"
local SHORT_UNITS = {p = "%", e = "em", x = "ex", r = "rem", re = "rem"}
local UNITS = "\\%#=1\\C\\v^%(\\%|px|pt|pc|cm|mm|in|r?%(em|ex|ch|lh|cap|ic)|%([dls]?v|cq)%([bhiw]|min|max)|fr|m?s|deg|g?rad|turn|dp%(i|cm|px))$"
local UNITLESS = "\\%#=1\\C\\v^%(z-index|line-height|opacity|font-weight|zoom|flex%(-grow|-shrink)?|order|orphans|widows|scale|aspect-ratio|tab-size|line-clamp|grid-%(area|%(row|column)%(-start|-end)?)|counter-[^\n\r]*|[^\n\r]*-count)$"
local function usualUnit(number, property)
    local whole = (string.find(number, ".", 1, true) == nil)
    if (____native.matchEnd(property, UNITLESS) >= 0) then
        return ""
    end
    if (____native.matchEnd(property, "\\%#=1\\C\\v^%(transition|animation)") >= 0) then
        return whole and "ms" or "s"
    end
    if (____native.matchEnd(number, "\\%#=1\\C\\v[1-9]") < 0) then
        return ""
    end
    if property == "rotate" then
        return "deg"
    end
    return whole and "px" or "em"
end
local function plainNumber(number)
    local sign = leading(number, "\\%#=1\\C\\v^-?")
    local digits = string.sub(number, #sign + 1)
    if (string.sub(digits, 1, #".") == ".") then
        digits = "0" .. digits
    end
    while (____native.matchEnd(digits, "\\%#=1\\C\\v\\.%(\\d*0)?$") >= 0) do
        digits = string.sub(digits, 0 + 1, -1 - 1)
    end
    return digits == "0" and digits or sign .. digits
end
local function readNumber(text, property)
    local number = leading(text, NUMBER)
    local letters = leading(string.sub(text, #number + 1), "\\%#=1\\c\\v^%(\\%|\\a*)")
    local unit = SHORT_UNITS[letters] or letters
    if (____native.matchEnd(unit, UNITS) >= 0) then
        return {text = plainNumber(number) .. unit, length = #number + #letters}
    end
    if letters ~= "" and not not ____native.isFalsy(nearestKeyword(letters, keywordsOf(property))) then
        error("\"" .. letters .. "\" is no unit", 0)
    end
    return {text = plainNumber(number) .. usualUnit(number, property.name), length = #number}
end
function ____exports.enclosedLength(text)
    local depth = 0
    local quote
    do
        local index = 0
        while index < #text do
            do
                local character = ____native.charAt(text, index)
                if character == "\\" then
                    index = index + 1
                elseif quote then
                    local ____chosen_0
                    if character == quote then
                        ____chosen_0 = nil
                    else
                        ____chosen_0 = quote
                    end
                    quote = ____chosen_0
                elseif character == "\"" or character == "'" then
                    quote = character
                elseif character == "(" then
                    depth = depth + 1
                elseif character == ")" then
                    depth = depth - 1
                end
                if depth == 0 and not not ____native.isFalsy(quote) then
                    return index + 1
                end
            end
            index = index + 1
        end
    end
    error("unclosed " .. (quote or "(") .. " in the abbreviation", 0)
end
local function argumentsText(text)
    local written = ""
    local rest = ____native.trimEnd(____native.trimStart(text))
    while rest ~= "" do
        local ____chosen_1
        if (____native.matchEnd(rest, "\\%#=1\\C\\v^#\\{@!") >= 0) then
            ____chosen_1 = leadingColor(rest)
        else
            ____chosen_1 = nil
        end
        local color = ____chosen_1
        local piece = color or leading(rest, "\\%#=1\\C\\v^%(url\\([^)]*\\)|\"[^\"]*\"|'[^']*'|#\\{|, *|[^\"#',u]+|.)")
        written = written .. (not ____native.isFalsy(color) and colorText(color) or ((string.sub(piece, 1, #",") == ",") and ", " or piece))
        rest = string.sub(rest, #piece + 1)
    end
    return written
end
local function readFunction(text, name, keywords)
    local ____kept_2 = {}
    for ____, ____keyword_3 in ipairs(keywords) do
        if (string.sub(____keyword_3, -1) == "(") then
            ____kept_2[#____kept_2 + 1] = ____keyword_3
        end
    end
    local functions = ____kept_2
    local length = #name + ____exports.enclosedLength(string.sub(text, #name + 1))
    local inside = string.sub(text, #name + 1 + 1, length - 1)
    local ____chosen_4
    if name ~= "" and #name <= 2 then
        ____chosen_4 = nearestKeyword(name, functions)
    else
        ____chosen_4 = nil
    end
    local known = ____chosen_4
    local opener = known or name .. "("
    local written = inside == "" and CURSOR or (opener == "url(" and inside or argumentsText(inside))
    return {text = opener .. written .. ")", length = length}
end
local function readWord(text, keywords)
    local words = wordsOf(leading(text, "\\%#=1\\c\\v^\\a+%(-\\a+)*"), "-")
    do
        local count = #words
        while count > 1 do
            do
                local joined = table.concat(____native.slice(words, 0, count), "-")
                if (____native.indexIn(keywords, joined) >= 0) then
                    return {text = joined, length = #joined}
                end
            end
            count = count - 1
        end
    end
    local keyword = nearestKeyword(words[1], keywords)
    if not ____native.isFalsy(keyword) then
        local written = (string.sub(keyword, -1) == "(") and keyword .. CURSOR .. ")" or keyword
        return {text = written, length = #words[1]}
    end
    local ____position_5 = -1
    local ____index_6 = -1
    for ____, ____word_7 in ipairs(words) do
        ____index_6 = ____index_6 + 1
        if ____index_6 > 0 and (____native.indexIn(keywords, ____word_7) >= 0) then
            ____position_5 = ____index_6
            break
        end
    end
    local next = ____position_5
    local name = table.concat(next < 0 and words or ____native.slice(words, 0, next), "-")
    return {text = name, length = #name}
end
local function readValue(text, property)
    if (____native.matchEnd(text, NUMBER) >= 0) then
        return readNumber(text, property)
    end
    local color = leadingColor(text)
    if not ____native.isFalsy(color) then
        return {text = colorText(color), length = #color}
    end
    local ____found_8 = ____library.matchFrom(text, "\\%#=1\\c\\v^%([$@]|--)\\a[0-9A-Z_a-z\\-]*", 0, {})
    local variable = ____found_8 and ____native.fromItem(____found_8[1])
    if not ____native.isFalsy(variable) then
        local written = (string.sub(variable, 1, #"-") == "-") and "var(" .. variable .. ")" or variable
        return {text = written, length = #variable}
    end
    if (____native.matchEnd(text, "\\%#=1\\C\\v^[\"']") >= 0) then
        local length = ____exports.enclosedLength(text)
        return {text = string.sub(text, 1, length), length = length}
    end
    local call = ____library.matchFrom(text, "\\%#=1\\c\\v^(\\a[0-9A-Za-z\\-]*)?\\(", 0, {{1, 1}})
    if (call ~= nil) then
        return readFunction(text, ____native.fromItem(call[2]) or "", keywordsOf(property))
    end
    if (____native.matchEnd(text, "\\%#=1\\c\\v^\\a") >= 0) then
        return readWord(text, keywordsOf(property))
    end
    error("unexpected \"" .. leadingCharacter(text) .. "\" in the abbreviation", 0)
end
function ____exports.valuesText(abbreviation, property)
    local written = ""
    local gap = ""
    local rest = abbreviation
    local signed = true
    while rest ~= "" do
        local character = ____native.charAt(rest, 0)
        local minus = (____native.matchEnd(rest, "\\%#=1\\c\\v^--\\a") >= 0) or signed and (____native.matchEnd(rest, NUMBER) >= 0)
        if (string.find(" :,/", character, 1, true) ~= nil) or character == "-" and not minus then
            if character == "," then
                gap = ", "
            end
            if character == "/" then
                gap = " / "
            end
            rest = string.sub(rest, 1 + 1)
            signed = true
        else
            local value = readValue(rest, property)
            written = written .. gap .. value.text
            signed = (____native.matchEnd(string.sub(rest, 1, value.length), "\\%#=1\\C\\v^[.0-9\\-]+[%a-z]+$") >= 0)
            rest = string.sub(rest, value.length + 1)
            gap = " "
        end
    end
    return written
end
return ____exports
