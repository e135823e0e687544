-- Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local firstWaiting
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____snippets = require("emmet/snippets")
local fillSnippet = ____snippets.fillSnippet
local ____names = require("emmet/markup/names")
local BOOLEAN_ATTRIBUTES = ____names.BOOLEAN_ATTRIBUTES
local ____numbering = require("emmet/markup/numbering")
local fill = ____numbering.fill
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
function firstWaiting(attributes)
    do
        local index = 0
        while index < #attributes do
            if attributes[index + 1].form == "bare" and not ____exports.isFlag(attributes[index + 1]) then
                return index
            end
            index = index + 1
        end
    end
    return -1
end
function ____exports.isFlag(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "flag"
    end
    return (____native.indexIn(BOOLEAN_ATTRIBUTES, attribute.name) >= 0)
end
local ADDRESS = "^%(#|mailto:|tel:|[^:@]*\\.\\w+$)"
local DIRECTIVE = "^[vx]-"
function ____exports.mergeAttributes(attributes)
    local merged = {}
    local names = {}
    for ____, attribute in ipairs(attributes) do
        local index = attribute.form == "lone" and -1 or ____native.indexIn(names, attribute.name)
        if index < 0 then
            names[#names + 1] = attribute.name
            merged[#merged + 1] = attribute
        elseif attribute.name == "class" and merged[index + 1].value ~= "" then
            if attribute.form == "code" or merged[index + 1].form == "code" then
                error("a class that is code cannot be joined with another", 0)
            end
            local value = trim(merged[index + 1].value .. " " .. attribute.value)
            merged[index + 1] = ____native.merge(____native.merge({}, merged[index + 1]), {value = value})
        else
            merged[index + 1] = attribute
        end
    end
    return merged
end
function ____exports.fillAttributes(attributes, counter, dialect)
    local filled = {}
    for ____, each in ipairs(attributes) do
        local name = fill(each.name, counter, dialect)
        filled[#filled + 1] = {
            name = name,
            value = fill(each.value, counter, dialect),
            form = each.form
        }
    end
    return ____exports.mergeAttributes(filled)
end
function ____exports.defaultAttributes(name, dialect)
    local row = dialect.defaultAttributes[name] or ({})
    local attributes = {}
    do
        local index = 0
        while index + 1 < #row do
            do
                local value = fillSnippet(row[index + 1 + 1], dialect)
                attributes[#attributes + 1] = {name = row[index + 1], value = value, form = value == "" and "bare" or "text"}
            end
            index = index + 2
        end
    end
    return attributes
end
local function isLone(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "lone"
    end
    return (____native.matchEnd(attribute.name, vimPattern(ADDRESS)) >= 0) and (____native.matchEnd(attribute.name, vimPattern(DIRECTIVE)) < 0)
end
function ____exports.placeLoneValues(node)
    local named = {}
    local lone = {}
    for ____, each in ipairs(node.attributes) do
        if isLone(each) then
            lone[#lone + 1] = each
        else
            named[#named + 1] = each
        end
    end
    if #lone == 0 then
        return
    end
    if node.name == "script" then
        named[#named + 1] = {name = "src", value = "", form = "bare"}
    end
    node.attributes = ____exports.mergeAttributes(named)
    for ____, each in ipairs(lone) do
        local index = firstWaiting(node.attributes)
        local value = each.form == "lone" and each.value or each.name
        if index >= 0 then
            node.attributes[index + 1] = ____native.merge(____native.merge({}, node.attributes[index + 1]), {value = value, form = "text"})
        elseif each.form == "bare" then
            node.attributes[#node.attributes + 1] = each
        else
            error("<" .. node.name .. "> has no default attribute for \"" .. value .. "\"", 0)
        end
    end
end
function ____exports.attributeName(attribute, dialect)
    local name = attribute.name
    local react = dialect.traits.react and dialect.output == "tags"
    local usual = react and name == "class" and "className" or (react and name == "for" and "htmlFor" or name)
    return dialect.attributeNames[name] or usual
end
function ____exports.quoted(value, dialect)
    local quote = (dialect.options["quote_char"] or "\"") == "'" and "'" or "\""
    local other = quote == "\"" and "'" or "\""
    if (string.find(value, quote, 1, true) == nil) then
        return quote .. value .. quote
    end
    if (string.find(value, other, 1, true) == nil) then
        return other .. value .. other
    end
    if leadingCode(value) ~= "" then
        return quote .. value .. quote
    end
    return quote .. replaceAll(value, quote, quote == "\"" and "&quot;" or "&apos;") .. quote
end
function ____exports.printAttribute(attribute, dialect)
    local name = ____exports.attributeName(attribute, dialect)
    if attribute.form == "code" then
        return name .. "={" .. attribute.value .. "}"
    end
    if not ____exports.isFlag(attribute) then
        return name .. "=" .. ____exports.quoted(attribute.value, dialect)
    end
    local ____chosen_0
    if attribute.form == "flag" then
        ____chosen_0 = not dialect.wellFormed
    else
        ____chosen_0 = dialect.traits.jsx
    end
    local alone = ____chosen_0
    return (alone or (____native.matchEnd(name, "\\%#=1\\C\\v^[<{]") >= 0)) and name or name .. "=" .. ____exports.quoted(name, dialect)
end
return ____exports
