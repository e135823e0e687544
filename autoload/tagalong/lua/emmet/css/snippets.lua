-- Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____snippets = require("emmet/snippets")
local CURSOR = ____snippets.CURSOR
local SNIPPETS = {
    ["@i"] = "@import url(|);",
    ["@import"] = "@import url(|);",
    ["@m"] = "@media screen {\n\t|\n}",
    ["@media"] = "@media screen {\n\t|\n}",
    ["@kf"] = "@keyframes | {\n\t\n}",
    ["@s"] = "@supports (|) {\n\t\n}",
    ["@f"] = "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
    cm = "/* | */",
    ["!"] = "!important"
}
local USUAL_VALUES = {
    ["background-color"] = "|#fff",
    ["background-image"] = "url(|)",
    ["box-sizing"] = "border-box",
    clear = "both",
    color = "|#000",
    content = "'|'",
    cursor = "pointer",
    display = "block",
    float = "left",
    ["font-style"] = "italic",
    overflow = "hidden",
    position = "relative",
    ["user-select"] = "none"
}
local FULL_VALUES = {
    background = "|#fff url() 0 0 no-repeat",
    border = "|1px solid #000",
    ["border-top"] = "|1px solid #000",
    ["border-right"] = "|1px solid #000",
    ["border-bottom"] = "|1px solid #000",
    ["border-left"] = "|1px solid #000",
    outline = "|1px solid #000",
    font = "|1em Arial, sans-serif"
}
function ____exports.cssSnippet(name)
    local ____found_0 = SNIPPETS[name]
    return ____found_0 and ____native.substitute(____found_0, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "")
end
function ____exports.usualValue(property)
    local ____found_1 = USUAL_VALUES[property]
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
