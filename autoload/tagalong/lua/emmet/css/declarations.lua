-- Generated from ts-src/emmet/engine/css/declarations.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____dialect = require("emmet/dialect")
local withFilters = ____dialect.withFilters
local ____snippets = require("emmet/snippets")
local CHILD = ____snippets.CHILD
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local ____match = require("emmet/css/match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local nearestProperty = ____match.nearestProperty
local propertyNamed = ____match.propertyNamed
local startsProperty = ____match.startsProperty
local propertyBegun = ____match.propertyBegun
local ____snippets = require("emmet/css/snippets")
local cssSnippet = ____snippets.cssSnippet
local fullValue = ____snippets.fullValue
local usualValue = ____snippets.usualValue
local ____values = require("emmet/css/values")
local enclosedLength = ____values.enclosedLength
local valuesText = ____values.valuesText
local VENDORS = {w = "-webkit-", m = "-moz-", o = "-o-", s = "-ms-"}
local function partsOf(abbreviation)
    local items = {}
    local item = ""
    local groups = 0
    local rest = abbreviation
    while rest ~= "" and (string.sub(rest, 1, #"|") ~= "|") do
        local character = ____native.charAt(rest, 0)
        local opens = character == "(" and item == ""
        local length = not opens and (string.find("(\"'", character, 1, true) ~= nil) and enclosedLength(rest) or 1
        if opens then
            groups = groups + 1
        elseif character == ")" and groups > 0 then
            groups = groups - 1
        elseif character == "+" and (____native.matchEnd(rest, "\\%#=1\\C\\v^\\+%([!)+|]|$)") < 0) then
            items[#items + 1] = item
            item = ""
        else
            item = item .. string.sub(rest, 1, length)
        end
        rest = string.sub(rest, length + 1)
    end
    if groups > 0 then
        error("unclosed ( in the abbreviation", 0)
    end
    items[#items + 1] = item
    if (____native.indexIn(items, "") >= 0) then
        error("a property is missing in the abbreviation", 0)
    end
    return {items = items, filters = wordsOf(rest, "|")}
end
local function unlisted(name)
    return {name = name, shortNames = {}, keywords = ""}
end
local function withKeyword(name, item)
    do
        local length = #name - 1
        while length > 0 do
            do
                local property = propertyNamed(string.sub(name, 1, length))
                if (property == nil) then
                else
                    local ____whole_0 = wordsOf(string.sub(name, length + 1), "-")
                    local letters = ____whole_0[0 + 1]
                    local keywords = ____native.charAt(name, length) == "-" and keywordsOf(property) or wordsOf(property.keywords)
                    if not ____native.isFalsy(nearestKeyword(letters, keywords)) then
                        return {property = property, values = string.sub(item, length + 1)}
                    end
                end
            end
            length = length - 1
        end
    end
    return nil
end
local function read(item)
    local ____found_1 = ____library.matchFrom(item, "\\%#=1\\c\\v^%(--|\\$)\\a[0-9A-Z_a-z\\-]*", 0, {})
    local custom = ____found_1 and ____native.fromItem(____found_1[1])
    if not ____native.isFalsy(custom) then
        return {property = unlisted(custom), values = string.sub(item, #custom + 1)}
    end
    local name = leading(item, "\\%#=1\\C\\v^\\l+%(-\\l+)*")
    local values = string.sub(item, #name + 1)
    local named = propertyNamed(name == "lg" and "bgi" or name)
    if (named ~= nil) then
        return {property = named, values = name == "lg" and item or values}
    end
    local spelt = startsProperty(name)
    local ____chosen_2
    if spelt then
        ____chosen_2 = nil
    else
        ____chosen_2 = propertyBegun(name)
    end
    local begun = ____chosen_2
    if (begun ~= nil) then
        return {property = begun, values = values}
    end
    local joined = (values == "" or (string.sub(values, 1, #"(") == "(")) and not spelt
    local ____chosen_3
    if joined or (string.find(name, "-", 1, true) ~= nil) then
        ____chosen_3 = withKeyword(name, item)
    else
        ____chosen_3 = nil
    end
    local reading = ____chosen_3
    if (reading ~= nil) then
        return reading
    end
    local nearest = nearestProperty(name)
    if (nearest ~= nil) then
        return {property = nearest, values = values}
    end
    if (string.find(name, "-", 1, true) ~= nil) then
        return {property = unlisted(name), values = values}
    end
    error("\"" .. (name ~= "" and name or item) .. "\" stands for no CSS property", 0)
end
local function prefixesFor(mark)
    if mark == "" or (____native.matchEnd(mark, "\\%#=1\\C\\v^-%(webkit|moz|ms)-$") >= 0) then
        return {mark}
    end
    local letters = mark == "-" and "wmos" or string.sub(mark, 1 + 1, -1 - 1)
    local ____mapped_4 = {}
    for ____, ____letter_5 in ipairs(____library.characters(letters)) do
        ____mapped_4[#____mapped_4 + 1] = VENDORS[____letter_5]
    end
    return ____native.append(____native.slice(____mapped_4, 0), {""})
end
local function snippetText(item, dialect)
    local own = dialect.snippets[item]
    if not ____native.isFalsy(own) then
        return replaceAll(fillSnippet(own, dialect), CHILD, "")
    end
    local text = cssSnippet(item)
    local ____chosen_6
    if dialect.output == "sass" then
        ____chosen_6 = text and ____native.substitute(text, "\\%#=1\\C\\v;| \\{|\n\\}", "", "g")
    else
        ____chosen_6 = text
    end
    return ____chosen_6
end
local function withOwnProperty(item, dialect)
    local name = leading(item, "\\%#=1\\C\\v^\\l+")
    local ____found_7 = dialect.snippets[name]
    local ____holds_9 = ____found_7
    if ____holds_9 then
        local ____found_8 = ____library.matchFrom(____found_7, "\\%#=1\\C\\v^\\l[a-z\\-]*:", 0, {})
        ____holds_9 = ____found_8 and ____native.fromItem(____found_8[1])
    end
    local property = ____holds_9
    return not ____native.isFalsy(property) and property .. string.sub(item, #name + 1) or item
end
local function declarationsFor(item, dialect)
    local important = item ~= "!" and (string.sub(item, -1) == "!")
    local body = important and string.sub(item, 0 + 1, -1 - 1) or item
    local snippet = snippetText(body, dialect)
    if not ____native.isFalsy(snippet) then
        return {important and replaceAll(snippet, ";", " !important;") or snippet}
    end
    local mark = (string.sub(body, 1, #"--") == "--") and "" or leading(body, "\\%#=1\\C\\v^-%(%(webkit|moz|[mosw]+)-)?")
    local ____whole_10 = read(withOwnProperty(string.sub(body, #mark + 1), dialect))
    local property = ____whole_10.property
    local values = ____whole_10.values
    local name = property.name
    local ____chosen_12
    if values == "+" then
        ____chosen_12 = fullValue(name)
    else
        local ____value_11 = valuesText(values, property)
        ____chosen_12 = ____value_11 ~= "" and ____value_11 or usualValue(property)
    end
    local value = ____chosen_12
    local ____end = (important and " !important" or "") .. (dialect.output == "sass" and "" or ";")
    local ____mapped_13 = {}
    for ____, ____prefix_14 in ipairs(prefixesFor(mark)) do
        ____mapped_13[#____mapped_13 + 1] = ____prefix_14 .. name .. ": " .. value .. ____end
    end
    return ____mapped_13
end
function ____exports.declarationsText(abbreviation, dialect, oneLine)
    local parts = partsOf(abbreviation)
    local ____whole_15 = withFilters(dialect, parts.filters)
    local filters = ____whole_15.filters
    local ____mapped_16 = {}
    for ____, ____item_17 in ipairs(parts.items) do
        local meant = partsOf(dialect.aliases[____item_17] or ____item_17).items
        local ____mapped_18 = {}
        for ____, ____each_19 in ipairs(meant) do
            ____native.append(____mapped_18, declarationsFor(____each_19, dialect))
        end
        ____native.append(____mapped_16, ____mapped_18)
    end
    local declarations = ____mapped_16
    return table.concat(declarations, (oneLine or (____native.indexIn(filters, "s") >= 0)) and " " or "\n")
end
function ____exports.valueText(abbreviation, name)
    local important = (string.sub(abbreviation, -1) == "!")
    local values = important and string.sub(abbreviation, 0 + 1, -1 - 1) or abbreviation
    local text = valuesText(values, propertyNamed(name) or unlisted(name))
    return not important and text or (text == "" and "!important" or text .. " !important")
end
return ____exports
