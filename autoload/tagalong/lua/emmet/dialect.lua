-- Generated from ts-src/emmet/engine/dialect.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local wordsOf = ____text.wordsOf
local OUTPUTS = {haml = "haml", pug = "pug", jade = "pug", slim = "slim", sass = "sass", stylus = "sass", css = "css"}
local VARIABLES = {{"lang", "en"}, {"locale", "en-US"}, {"charset", "UTF-8"}, {"newline", "\n"}, {"nr", "\n"}, {"indentation", "\t"}}
local FILTERS = ____native.split("e c s t bem haml pug jade slim xhtml html xsl fc", " ")
function ____exports.isStylesheet(dialect)
    return dialect.output == "css" or dialect.output == "sass"
end
function ____exports.checkHasElements(dialect)
    if ____exports.isStylesheet(dialect) then
        error("a stylesheet has no elements", 0)
    end
end
function ____exports.isIndented(dialect)
    return dialect.output ~= "tags" and not ____exports.isStylesheet(dialect)
end
function ____exports.listed(dialect, key, usual)
    local items = dialect.options[key]
    local ____chosen_2
    if (items == nil) then
        ____chosen_2 = usual
    else
        local ____mapped_0 = {}
        for ____, ____item_1 in ipairs(wordsOf(items, ",")) do
            ____mapped_0[#____mapped_0 + 1] = ____native.trimEnd(____native.trimStart(____item_1))
        end
        ____chosen_2 = ____mapped_0
    end
    return ____chosen_2
end
function ____exports.withFilters(dialect, filters)
    local output = dialect.output
    for ____, filter in ipairs(filters) do
        if (____native.indexIn(FILTERS, filter) < 0) then
            error("\"" .. filter .. "\" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml", 0)
        end
        if not ____exports.isStylesheet(dialect) then
            output = OUTPUTS[filter] or output
        end
    end
    local wellFormed = dialect.wellFormed or (____native.indexIn(filters, "xhtml") >= 0)
    return ____native.merge(____native.merge({}, dialect), {output = output, wellFormed = wellFormed, filters = ____native.append(____native.slice(dialect.filters, 0), filters)})
end
local function outputFor(syntaxes)
    local ____found_3 = nil
    for ____, ____syntax_4 in ipairs(syntaxes) do
        if ____syntax_4 == "html" or (OUTPUTS[____syntax_4] ~= nil) then
            ____found_3 = ____syntax_4
            break
        end
    end
    local nearest = ____found_3
    return OUTPUTS[nearest or "html"] or "tags"
end
function ____exports.dialectFor(settings, traits)
    local syntaxes = settings.syntaxes
    local xml = traits.name == "xml"
    local vocabulary = xml and (____native.indexIn(syntaxes, "html") < 0) and "xml" or "html"
    return {
        output = outputFor(syntaxes),
        vocabulary = (____native.indexIn(syntaxes, "xsl") >= 0) and "xsl" or vocabulary,
        traits = traits,
        wellFormed = xml or (____native.indexIn(syntaxes, "xhtml") >= 0),
        filters = {},
        snippets = ____library.tableOfEntries(settings.snippets),
        aliases = ____library.tableOfEntries(settings.aliases),
        variables = ____library.tableOfEntries(____native.append(____native.slice(VARIABLES, 0), settings.variables)),
        attributeNames = ____library.tableOfEntries(settings.attributeNames),
        defaultAttributes = settings.defaultAttributes,
        options = ____library.tableOfEntries(settings.options)
    }
end
return ____exports
