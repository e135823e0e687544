-- Generated from ts-src/emmet/engine/markup/names.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local HTML = ____table.HTML
local ____reader = require("text/reader")
local END = ____reader.END
local find = ____reader.find
local ____dialect = require("emmet/dialect")
local listed = ____dialect.listed
local ____text = require("emmet/text")
local tableOf = ____text.tableOf
local wordsOf = ____text.wordsOf
local ____html_2Daliases = require("emmet/markup/html_aliases")
local takesVariants = ____html_2Daliases.takesVariants
local INLINE_NAMES = wordsOf(
    "a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var"
)
____exports.BOOLEAN_ATTRIBUTES = wordsOf(
    "async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected"
)
local CHILD_NAMES = tableOf(
    {
        {"p", "span"},
        {"ul ol", "li"},
        {"table thead tbody tfoot", "tr"},
        {"tr", "td"},
        {"colgroup", "col"},
        {"select optgroup", "option"},
        {"audio video", "source"},
        {"object", "param"},
        {"map", "area"}
    }
)
function ____exports.implicitName(parent)
    if not not ____native.isFalsy(parent) then
        return "div"
    end
    return CHILD_NAMES[parent] or ((____native.indexIn(INLINE_NAMES, parent) >= 0) and "span" or "div")
end
local FILLED_IN_XML = {"link", "param", "source"}
function ____exports.isInlineName(name, dialect)
    local key = ____native.toLowerCase(name)
    local inline = listed(dialect, "inline_elements", INLINE_NAMES)
    return (____native.indexIn(inline, key) >= 0) and (____native.indexIn(listed(dialect, "block_elements", {}), key) < 0)
end
function ____exports.isVoid(name, dialect)
    local filled = dialect.vocabulary == "xml" and (____native.indexIn(FILLED_IN_XML, name) >= 0)
    return (____native.indexIn(listed(dialect, "empty_elements", filled and ({}) or HTML.voidNames), name) >= 0)
end
function ____exports.checkVariant(name, dialect)
    local colon = ____native.indexOf(name, ":", 0)
    if colon <= 0 or dialect.vocabulary ~= "html" then
        return
    end
    local prefix = string.sub(name, 1, colon)
    if dialect.traits.name ~= "html" and not takesVariants(prefix) then
        return
    end
    local ____some_0 = false
    for ____, ____use_1 in ipairs({"xmlns:" .. prefix .. "=", "<" .. prefix .. ":"}) do
        if find(____use_1, 0, END) < END then
            ____some_0 = true
            break
        end
    end
    if not ____some_0 then
        error("\"" .. name .. "\" is no known abbreviation or namespace", 0)
    end
end
return ____exports
