-- Generated from ts-src/emmet/engine/highlight.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____escape = require("emmet/escape")
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____attributes = require("emmet/markup/attributes")
local printAttribute = ____attributes.printAttribute
local ____text = require("emmet/text")
local leading = ____text.leading
local function opener(name, className, dialect)
    return "<" .. name .. " " .. printAttribute({name = "class", value = className, form = "text"}, dialect) .. ">"
end
local function codeText(text, dialect)
    local escaped = escapeMarkup(text)
    if dialect.traits.name == "html" or dialect.traits.name == "xml" then
        return escaped
    end
    if not dialect.traits.react then
        return escapeCode(escaped)
    end
    local spaced = replaceAll(replaceAll(escapeCode(escaped), "\t", "&#9;"), " ", "&nbsp;")
    return replaceAll(spaced, "\n", "<br />\n")
end
function ____exports.writeHighlighted(from, to, filetype, runs, dialect)
    local ____mapped_0 = {}
    for ____, ____item_1 in ipairs(runs) do
        local text = ____item_1.text
        local group = ____item_1.group
        local code = codeText(text, dialect)
        ____mapped_0[#____mapped_0 + 1] = not ____native.isFalsy(group) and opener("span", group, dialect) .. code .. "</span>" or code
    end
    local spans = ____mapped_0
    local code = opener("code", "language-" .. filetype, dialect) .. table.concat(spans, "") .. "</code>"
    local indent = leading(textBetween(from, to), "\\%#=1\\C\\v^\\s*")
    return {splices = {{from = from, to = to, text = indent .. "<pre>" .. code .. "</pre>"}}, cursor = #indent}
end
return ____exports
