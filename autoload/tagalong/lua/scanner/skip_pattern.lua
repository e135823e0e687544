-- Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local escapePattern = ____text.escapePattern
local vimPattern = ____text.vimPattern
local ____tag_2Dtext = require("text/tag_text")
local SPACES = ____tag_2Dtext.SPACES
local ____stops = require("scanner/stops")
local stopsOf = ____stops.stopsOf
local DEPTH = 4
local BARE_CODE = "[^{}<\"'`/]*"
local STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
local TEMPLATE_LITERAL = "`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`"
local tagPatterns = {}
local runPatterns = {}
local function but(characters)
    return "[^" .. ____native.substitute(characters, "\\%#=1\\C\\v\\\\", "\\\\\\\\", "g") .. "]"
end
local function inertCode(delimiters)
    local alternatives = ""
    for ____, delimiter in ipairs(delimiters) do
        if delimiter.kind == "expression" and not ____native.isFalsy(delimiter.syntax.idle) then
            alternatives = alternatives .. "|" .. escapePattern(delimiter.open) .. delimiter.syntax.idle .. escapePattern(delimiter.close)
        end
        local braces = #delimiter.open
        if delimiter.steers or delimiter.open ~= string.rep("{", braces) then
        else
            local hidden = STRINGS
            if delimiter.kind == "expression" then
                hidden = hidden .. "|\\{" .. BARE_CODE .. "%(%(" .. STRINGS .. ")" .. BARE_CODE .. ")*\\}"
                if delimiter.syntax.javascript then
                    hidden = hidden .. "|" .. TEMPLATE_LITERAL .. "|/\\*[^*]*\\*/"
                end
            end
            local start = delimiter.kind == "expression" and delimiter.syntax.elements and "" or "[ 0-9A-Za-z_]"
            local code = start .. BARE_CODE .. "%(%(" .. hidden .. ")" .. BARE_CODE .. ")*"
            alternatives = alternatives .. "|" .. string.rep("\\{", braces) .. code .. string.rep("\\}", braces)
        end
    end
    return alternatives
end
local function loneStops(language, stops)
    local alternatives = ""
    for ____, stop in ipairs(____library.characters(stops)) do
        local ____kept_0 = {}
        for ____, ____item_1 in ipairs(language.inText) do
            local open = ____item_1.open
            if (string.sub(open, 1, #stop) == stop) then
                ____kept_0[#____kept_0 + 1] = ____item_1
            end
        end
        local ____mapped_2 = {}
        for ____, ____item_3 in ipairs(____kept_0) do
            local open = ____item_3.open
            ____mapped_2[#____mapped_2 + 1] = ____native.charAt(open, 1)
        end
        local seconds = ____mapped_2
        if stop ~= "<" and #seconds > 0 and (____native.indexIn(seconds, "") < 0) then
            alternatives = alternatives .. "|\\" .. stop .. "%(" .. but(table.concat(seconds, "")) .. ")@="
        end
    end
    return alternatives
end
local function runOf(item, text)
    return text .. "%(%(%(" .. item .. ")" .. text .. ")@>)*"
end
local function attributesPattern(language)
    local stops = stopsOf(language)
    local bare = "[ \t\n]" .. but("<>=\"'/" .. stops.inTag) .. "*"
    local inValue = inertCode(language.inValue)
    local inQuotes = but("\"" .. stops.inValue) .. "*"
    local inDouble = inValue == "" and inQuotes or runOf(string.sub(inValue, 1 + 1), inQuotes)
    local quoted = "\"" .. inDouble .. "\"|'" .. but("'" .. stops.inValue) .. "*'"
    local word = "|" .. but(SPACES .. "<>\"'" .. stops.inTag) .. "+%(/)@1<!%([ \t\n>])@="
    local inTag = inertCode(language.inTag)
    local code = inTag == "" and "" or "|\\=?%(" .. string.sub(inTag, 1 + 1) .. ")"
    return "%(%(" .. bare .. "|\\=%(" .. quoted .. (language.jsx and "" or word) .. ")" .. code .. ")@>)*"
end
function ____exports.plainTag(language)
    local pattern = tagPatterns[language.name] or vimPattern("^\\</?%(\\a[-.:0-9A-Za-z_]*)@>%([ \t\n]*\\=)@!" .. attributesPattern(language) .. "/?\\>")
    tagPatterns[language.name] = pattern
    return pattern
end
local function anyNamePattern(language)
    return language.foldsCase and "\\l+\\d?%(-\\l+)*" or "\\a\\w*%([:.-]\\w+)*"
end
local function wholeElementsSource(language, textStops)
    local text = but(textStops) .. "*"
    local attributes = attributesPattern(language)
    local code = inertCode(language.inText) .. loneStops(language, textStops)
    local comment = language.script and "" or "|!--[^->][^-]*%(-[^-]+)*--\\>"
    local voids = table.concat(language.voidNames, "|")
    local isVoid = voids == "" and "" or "%(%(" .. voids .. ")[ \t\n/>])@=|"
    local notRaw = #language.rawNames == 0 and "" or "%(" .. table.concat(language.rawNames, "|") .. ")@!"
    local opener = "(" .. isVoid .. notRaw .. anyNamePattern(language) .. "%(\\l)@!)\\l*" .. attributes
    local content = text
    do
        local level = DEPTH
        while level > 0 do
            do
                local rest = "/\\>|%(\\>)@=%(\\" .. string.format("%d", level) .. "\\>|\\>" .. content .. "\\</\\" .. string.format("%d", level) .. "\\>)"
                content = runOf("\\<%(" .. opener .. "%(" .. rest .. ")" .. comment .. ")" .. code, text)
            end
            level = level - 1
        end
    end
    return "^" .. content
end
function ____exports.wholeElements(language, textStops)
    local key = language.name .. textStops
    local pattern = runPatterns[key] or vimPattern(wholeElementsSource(language, textStops))
    runPatterns[key] = pattern
    return pattern
end
return ____exports
