-- Generated from ts-src/emmet/engine/highlight.ts by `npm run build`. Do not edit.
local require = ...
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
    local spaced = replaceAll(
        replaceAll(
            escapeCode(escaped),
            "\t",
            "&#9;"
        ),
        " ",
        "&nbsp;"
    )
    return replaceAll(spaced, "\n", "<br />\n")
end
function ____exports.writeHighlighted(from, to, filetype, runs, dialect)
    local indent = leading(
        textBetween(from, to),
        "^[ \t]*"
    )
    local pieces = {
        indent,
        "<pre>",
        opener("code", "language-" .. filetype, dialect)
    }
    do
        local index = 0
        while index + 1 < #runs do
            do
                local text = codeText(runs[index + 1 + 1], dialect)
                pieces[#pieces + 1] = (runs[index + 1] == "") and text or opener("span", runs[index + 1], dialect) .. text .. "</span>"
            end
            index = index + 2
        end
    end
    return {
        splices = {{
            from = from,
            to = to,
            text = table.concat(pieces, "") .. "</code></pre>"
        }},
        cursor = #indent
    }
end
return ____exports
