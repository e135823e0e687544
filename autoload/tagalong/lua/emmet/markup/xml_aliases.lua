-- Generated from ts-src/emmet/engine/markup/xml-aliases.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____text = require("emmet/text")
local tableOf = ____text.tableOf
____exports.XML_ALIASES = {
    ["!!!"] = "{<?xml version=\"1.0\" encoding=\"${charset}\"?>}",
    ["xsd:w3c"] = "{<?xml version=\"1.0\"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/"
}
local INSTRUCTIONS = {
    {"ap", "apply-templates[select mode]"},
    {"api", "apply-imports/"},
    {"attr", "attribute[name]"},
    {"attrs", "attribute-set[name]"},
    {"call", "call-template[name]"},
    {"ch", "choose"},
    {"choose choose+", "choose>xsl:when[test]+xsl:otherwise"},
    {"co", "copy-of[select]/"},
    {"com", "comment"},
    {"cp", "copy"},
    {"each for", "for-each[select]"},
    {"elem", "element[name]"},
    {"fall", "fallback"},
    {"if", "if[test]"},
    {"imp", "import[href]/"},
    {"inc", "include[href]/"},
    {"key", "key[name match use]/"},
    {"msg", "message[terminate=no]"},
    {"nam", "namespace-alias[stylesheet-prefix result-prefix]/"},
    {"num", "number[value]/"},
    {"ot", "otherwise"},
    {"par", "param[name]"},
    {"pare", "param[name select]/"},
    {"pres", "preserve-space[elements]/"},
    {"proc", "processing-instruction[name]"},
    {"sort", "sort[select order]/"},
    {"strip", "strip-space[elements]/"},
    {"tex", "text"},
    {"tm tmatch", "template[match mode]"},
    {"tn tname", "template[name]"},
    {"val", "value-of[select]/"},
    {"var vari", "variable[name]"},
    {"vare", "variable[name select]/"},
    {"wh", "when[test]"},
    {"wp", "with-param[name select]"},
    {"xsl", "stylesheet[version=1.0 xmlns:xsl=http://www.w3.org/1999/XSL/Transform]"}
}
local ____mapped_0 = {}
for ____, ____item_1 in ipairs(INSTRUCTIONS) do
    local names = ____item_1[1]
    local tail = ____item_1[2]
    ____mapped_0[#____mapped_0 + 1] = {names, "xsl:" .. tail}
end
____exports.XSL_ALIASES = tableOf(____mapped_0)
return ____exports
