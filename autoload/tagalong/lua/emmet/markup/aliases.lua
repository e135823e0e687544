-- Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____html_2Daliases = require("emmet/markup/html_aliases")
local htmlAlias = ____html_2Daliases.htmlAlias
local htmlSnippet = ____html_2Daliases.htmlSnippet
local ____xml_2Daliases = require("emmet/markup/xml_aliases")
local xmlAlias = ____xml_2Daliases.xmlAlias
local xslAlias = ____xml_2Daliases.xslAlias
function ____exports.aliasFor(name, dialect)
    if (dialect.aliases[name] ~= nil) then
        return dialect.aliases[name] or ""
    end
    if (dialect.defaultAttributes[name] ~= nil) and (string.find(name, ":", 1, true) == nil) then
        return ""
    end
    local vocabulary = dialect.vocabulary
    local alias = vocabulary == "xsl" and xslAlias(name) or ""
    if alias == "" and vocabulary ~= "html" then
        alias = xmlAlias(name)
    end
    return alias == "" and vocabulary ~= "xml" and htmlAlias(name) or alias
end
function ____exports.snippetFor(name, dialect)
    if (dialect.snippets[name] ~= nil) then
        return dialect.snippets[name] or ""
    end
    local ours = dialect.vocabulary == "html" and dialect.output == "tags" and not dialect.traits.react
    return ours and (dialect.aliases[name] == nil) and htmlSnippet(name) or ""
end
return ____exports
