-- Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____snippets = require("emmet/snippets")
local CURSOR = ____snippets.CURSOR
local ____text = require("emmet/text")
local tableOf = ____text.tableOf
local wordsOf = ____text.wordsOf
local SNIPPETS = tableOf(
    {
        {"@i @import", "@import url(|);"},
        {"@m @media", "@media screen {\n\t|\n}"},
        {"@kf", "@keyframes | {\n\t\n}"},
        {"@s", "@supports (|) {\n\t\n}"},
        {"@f", "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}"},
        {"@ff", "@font-face {\n\tfont-family: |;\n\tsrc: url() format(\"woff2\");\n\tfont-display: swap;\n}"},
        {"cr", "color: rgb(|);"},
        {"cra", "color: rgba(|);"},
        {"ffa", "font-family: Arial, Helvetica, sans-serif;"},
        {"fft", "font-family: \"Times New Roman\", Times, serif;"},
        {"ffv", "font-family: Verdana, sans-serif;"},
        {"qen", "quotes: '\\201C' '\\201D' '\\2018' '\\2019';"},
        {"qru", "quotes: '\\AB' '\\BB' '\\201E' '\\201C';"},
        {"cm", "/* | */"},
        {"!", "!important"}
    }
)
local PRESET = wordsOf("box-sizing clear cursor display float font-style overflow position user-select")
local USUAL_VALUES = tableOf({{"background-color", "|#fff"}, {"background-image", "url(|)"}, {"color", "|#000"}, {"content", "'|'"}})
local FULL_VALUES = tableOf(
    {
        {"background", "|#fff url() 0 0 no-repeat"},
        {"border border-top border-right border-bottom border-left outline", "|1px solid #000"},
        {"font", "|1em Arial, sans-serif"}
    }
)
function ____exports.cssSnippet(name)
    local ____found_0 = SNIPPETS[name]
    return ____found_0 and ____native.substitute(____found_0, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "")
end
function ____exports.usualValue(____bindingPattern0)
    local keywords
    local name
    name = ____bindingPattern0.name
    keywords = ____bindingPattern0.keywords
    if (____native.indexIn(PRESET, name) >= 0) then
        return wordsOf(keywords)[1]
    end
    local ____found_1 = USUAL_VALUES[name]
    return ____found_1 and ____native.substitute(____found_1, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "") or CURSOR
end
function ____exports.fullValue(property)
    local value = FULL_VALUES[property]
    if not not ____native.isFalsy(value) then
        error(property .. " has no full form, and nothing follows the \"+\"", 0)
    end
    return ____native.substitute(value, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "")
end
function ____exports.withoutSampleColor(text)
    local mark = ____native.indexOf(text, CURSOR, 0)
    if mark < 0 then
        return text
    end
    local before = string.sub(text, 1, mark + #CURSOR)
    local rest = ____native.substitute(string.sub(text, #before + 1), "\\%#=1\\C\\v^#[0-9a-f]+", "", "")
    return (____native.matchEnd(rest, "\\%#=1\\C\\v^%($|[\n;]| !)") >= 0) and before .. rest or text
end
return ____exports
