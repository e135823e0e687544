-- Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____html_2Daliases = require("emmet/markup/html_aliases")
local HTML_ALIASES = ____html_2Daliases.HTML_ALIASES
local HTML_SNIPPETS = ____html_2Daliases.HTML_SNIPPETS
local ____xml_2Daliases = require("emmet/markup/xml_aliases")
local XML_ALIASES = ____xml_2Daliases.XML_ALIASES
local XSL_ALIASES = ____xml_2Daliases.XSL_ALIASES
function ____exports.aliasFor(name, dialect)
    if (dialect.aliases[name] ~= nil) then
        local ____value_0 = dialect.aliases[name]
        local ____chosen_1
        if not ____native.isFalsy(____value_0) then
            ____chosen_1 = ____value_0
        else
            ____chosen_1 = nil
        end
        return ____chosen_1
    end
    if (dialect.defaultAttributes[name] ~= nil) and (string.find(name, ":", 1, true) == nil) then
        return nil
    end
    if dialect.vocabulary == "html" then
        return HTML_ALIASES[name]
    elseif dialect.vocabulary == "xml" then
        return XML_ALIASES[name]
    elseif dialect.vocabulary == "xsl" then
        return XSL_ALIASES[name] or XML_ALIASES[name] or HTML_ALIASES[name]
    end
end
function ____exports.snippetFor(name, dialect)
    if (dialect.snippets[name] ~= nil) then
        local ____value_2 = dialect.snippets[name]
        local ____chosen_3
        if not ____native.isFalsy(____value_2) then
            ____chosen_3 = ____value_2
        else
            ____chosen_3 = nil
        end
        return ____chosen_3
    end
    local ours = dialect.vocabulary == "html" and dialect.output == "tags" and not dialect.traits.react
    local ____chosen_4
    if ours and (dialect.aliases[name] == nil) then
        ____chosen_4 = HTML_SNIPPETS[name]
    else
        ____chosen_4 = nil
    end
    return ____chosen_4
end
return ____exports
