-- Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____tag_2Dtext = require("text/tag_text")
local SPACES = ____tag_2Dtext.SPACES
local DEPTH = 6
local BARE_CODE = "[^{}<\"'`/]*"
local STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
local TEMPLATE_LITERAL = "`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`"
local function but(characters)
    return "[^" .. table.concat(____native.split(characters, "\\"), "\\\\") .. "]"
end
local function inertCode(delimiters)
    local alternatives = ""
    for ____, delimiter in ipairs(delimiters) do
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
            local start = delimiter.syntax.elements and "" or "[ 0-9A-Za-z_]"
            local code = start .. BARE_CODE .. "%(%(" .. hidden .. ")" .. BARE_CODE .. ")*"
            alternatives = alternatives .. "|" .. string.rep("\\{", braces) .. code .. string.rep("\\}", braces)
        end
    end
    return alternatives
end
local function loneStops(language, stops)
    local alternatives = ""
    do
        local index = 0
        while index < #stops do
            do
                local stop = ____native.charAt(stops, index)
                local seconds = {}
                for ____, delimiter in ipairs(language.inText) do
                    if (string.sub(delimiter.open, 1, #stop) == stop) then
                        seconds[#seconds + 1] = ____native.charAt(delimiter.open, 1)
                    end
                end
                if stop ~= "<" and #seconds > 0 and (____native.indexIn(seconds, "") < 0) then
                    alternatives = alternatives .. "|\\" .. stop .. "%(" .. but(table.concat(seconds, "")) .. ")@="
                end
            end
            index = index + 1
        end
    end
    return alternatives
end
local function attributesPattern(language, stops)
    local bare = "[ \t\n]" .. but("<>=\"'/" .. stops.inTag) .. "*"
    local quoted = "\"" .. but("\"" .. stops.inValue) .. "*\"|'" .. but("'" .. stops.inValue) .. "*'"
    local unquoted = language.jsx and "" or "|" .. but(SPACES .. "<>\"'" .. stops.inTag) .. "+%([ \t\n>])@="
    local spread = language.script and "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" or ""
    return "%(" .. bare .. "\\=%(" .. quoted .. inertCode(language.inTag) .. unquoted .. ")" .. spread .. ")*%(" .. bare .. ")?"
end
local function anyNamePattern(language)
    return language.foldsCase and "\\l+\\d?%(-\\l+)*" or "\\a\\w*%([:.-]\\w+)*"
end
local function runOf(item, text)
    return text .. "%(%(%(" .. item .. ")" .. text .. ")@>)*"
end
function ____exports.wholeElementsPattern(language, stops, textStops)
    local text = but(textStops) .. "*"
    local attributes = attributesPattern(language, stops)
    local code = inertCode(language.inText) .. loneStops(language, textStops)
    local comment = language.script and "" or "|!--[^->][^-]*%(-[^-]+)*--\\>"
    local voids = #language.voidNames == 0 and "" or "%(" .. table.concat(language.voidNames, "|") .. ")" .. attributes .. "/?\\>|"
    local notRaw = #language.rawNames == 0 and "" or "%(" .. table.concat(language.rawNames, "|") .. ")@!"
    local content = text
    do
        local level = DEPTH
        while level > 0 do
            do
                local element = notRaw .. "(" .. anyNamePattern(language) .. ")" .. attributes .. "%(\\>" .. content .. "\\</\\" .. string.format("%d", level) .. "\\>|/\\>)"
                content = runOf("\\<%(" .. voids .. element .. comment .. ")" .. code, text)
            end
            level = level - 1
        end
    end
    return "^" .. content
end
return ____exports
