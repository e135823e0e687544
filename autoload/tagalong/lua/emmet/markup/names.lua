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
local ____html_2Daliases = require("emmet/markup/html_aliases")
local takesVariants = ____html_2Daliases.takesVariants
local INLINE_NAMES = ____native.split("a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var", " ")
____exports.BOOLEAN_ATTRIBUTES = ____native.split("async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected", " ")
local CHILD_NAMES = {
    p = "span",
    ul = "li",
    ol = "li",
    table = "tr",
    thead = "tr",
    tbody = "tr",
    tfoot = "tr",
    tr = "td",
    colgroup = "col",
    select = "option",
    optgroup = "option",
    audio = "source",
    video = "source",
    object = "param",
    map = "area"
}
function ____exports.implicitName(parent)
    if not not ____native.isFalsy(parent) then
        return "div"
    end
    return CHILD_NAMES[parent] or ((____native.indexIn(INLINE_NAMES, parent) >= 0) and "span" or "div")
end
local FILLED_IN_XML = {"link", "param", "source"}
function ____exports.isInlineName(name, dialect)
    local key = ____native.toLowerCase(name)
    if (dialect.options["inline_elements"] ~= nil) then
        return (____native.indexIn(listed(dialect, "inline_elements"), key) >= 0)
    end
    local block = (dialect.options["block_elements"] ~= nil) and (____native.indexIn(listed(dialect, "block_elements"), key) >= 0)
    return not block and (____native.indexIn(INLINE_NAMES, key) >= 0)
end
function ____exports.isVoid(name, dialect)
    if (dialect.options["empty_elements"] ~= nil) then
        return (____native.indexIn(listed(dialect, "empty_elements"), name) >= 0)
    end
    return (____native.indexIn(HTML.voidNames, name) >= 0) and (dialect.vocabulary ~= "xml" or (____native.indexIn(FILLED_IN_XML, name) < 0))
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
