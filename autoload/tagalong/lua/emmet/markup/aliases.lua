-- Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____html_2Daliases = require("emmet/markup/html_aliases")
local HTML_ALIASES = ____html_2Daliases.HTML_ALIASES
local HTML_SNIPPETS = ____html_2Daliases.HTML_SNIPPETS
local takesVariants = ____html_2Daliases.takesVariants
local ____xml_2Daliases = require("emmet/markup/xml_aliases")
local XML_ALIASES = ____xml_2Daliases.XML_ALIASES
local XSL_ALIASES = ____xml_2Daliases.XSL_ALIASES
local function variedName(name, ____bindingPattern0)
    local defaultAttributes
    defaultAttributes = ____bindingPattern0.defaultAttributes
    local ____whole_0 = ____native.split(name, ":")
    local prefix = ____whole_0[0 + 1]
    local ____holds_3 = (prefix ~= name)
    if ____holds_3 then
        local ____some_1 = false
        for ____, ____item_2 in ipairs(defaultAttributes) do
            local element = ____item_2.element
            if element == name then
                ____some_1 = true
                break
            end
        end
        ____holds_3 = ____some_1
    end
    local known = ____holds_3
    local ____chosen_4
    if known and takesVariants(prefix) then
        ____chosen_4 = prefix
    else
        ____chosen_4 = nil
    end
    return ____chosen_4
end
function ____exports.aliasFor(name, dialect)
    if (dialect.aliases[name] ~= nil) then
        local ____value_5 = dialect.aliases[name]
        local ____chosen_6
        if not ____native.isFalsy(____value_5) then
            ____chosen_6 = ____value_5
        else
            ____chosen_6 = nil
        end
        return ____chosen_6
    end
    if dialect.vocabulary == "html" then
        return HTML_ALIASES[name] or variedName(name, dialect)
    end
    if dialect.vocabulary == "xml" then
        return XML_ALIASES[name]
    end
    return XSL_ALIASES[name] or XML_ALIASES[name] or HTML_ALIASES[name]
end
function ____exports.snippetFor(name, dialect)
    if (dialect.snippets[name] ~= nil) then
        local ____value_7 = dialect.snippets[name]
        local ____chosen_8
        if not ____native.isFalsy(____value_7) then
            ____chosen_8 = ____value_7
        else
            ____chosen_8 = nil
        end
        return ____chosen_8
    end
    if name == "<>" and dialect.traits.jsx then
        return "<>\n\t${child}\n</>"
    end
    local ours = dialect.vocabulary == "html" and dialect.output == "tags" and not dialect.traits.react
    local ____chosen_9
    if ours and (dialect.aliases[name] == nil) then
        ____chosen_9 = HTML_SNIPPETS[name]
    else
        ____chosen_9 = nil
    end
    return ____chosen_9
end
return ____exports
