-- Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____snippets = require("emmet/snippets")
local fillSnippet = ____snippets.fillSnippet
local ____names = require("emmet/markup/names")
local BOOLEAN_ATTRIBUTES = ____names.BOOLEAN_ATTRIBUTES
local ____numbering = require("emmet/markup/numbering")
local fill = ____numbering.fill
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
function ____exports.isFlag(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "flag"
    end
    return (____native.indexIn(BOOLEAN_ATTRIBUTES, attribute.name) >= 0)
end
local ADDRESS = "\\%#=1\\C\\v^%(#|mailto:|tel:|[^:@]*\\.\\w+$)"
local DIRECTIVE = "\\%#=1\\C\\v^[vx]-"
local REACT_NAMES = {class = "className", ["for"] = "htmlFor"}
function ____exports.mergeAttributes(attributes)
    local merged = {}
    local names = {}
    for ____, attribute in ipairs(attributes) do
        local index = ____native.indexIn(names, attribute.name)
        if index < 0 or attribute.form == "lone" then
            names[#names + 1] = attribute.name
            merged[#merged + 1] = attribute
        elseif attribute.name == "class" and merged[index + 1].value ~= "" then
            if attribute.form == "code" or merged[index + 1].form == "code" then
                error("a class that is code cannot be joined with another", 0)
            end
            local value = ____native.trimEnd(____native.trimStart(merged[index + 1].value .. " " .. attribute.value))
            merged[index + 1] = ____native.merge(____native.merge({}, merged[index + 1]), {value = value})
        else
            merged[index + 1] = attribute
        end
    end
    return merged
end
function ____exports.fillAttributes(attributes, counter, dialect)
    local ____mapped_0 = {}
    for ____, ____item_1 in ipairs(attributes) do
        local name = ____item_1.name
        local value = ____item_1.value
        local form = ____item_1.form
        ____mapped_0[#____mapped_0 + 1] = {name = fill(name, counter, dialect), value = fill(value, counter, dialect), form = form}
    end
    local filled = ____mapped_0
    return ____exports.mergeAttributes(filled)
end
function ____exports.defaultAttributes(name, dialect)
    local ____mapped_2 = {}
    for ____, ____item_3 in ipairs(dialect.defaultAttributes[name] or ({})) do
        local attribute = ____item_3[1]
        local snippet = ____item_3[2]
        local value = fillSnippet(snippet, dialect)
        ____mapped_2[#____mapped_2 + 1] = {name = attribute, value = value, form = value == "" and "bare" or "text"}
    end
    return ____mapped_2
end
local function isLone(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "lone"
    end
    return (____native.matchEnd(attribute.name, ADDRESS) >= 0) and (____native.matchEnd(attribute.name, DIRECTIVE) < 0)
end
function ____exports.placeLoneValues(node)
    local ____kept_4 = {}
    for ____, ____item_5 in ipairs(node.attributes) do
        if isLone(____item_5) then
            ____kept_4[#____kept_4 + 1] = ____item_5
        end
    end
    local lone = ____kept_4
    if #lone == 0 then
        return
    end
    local ____kept_6 = {}
    for ____, ____each_7 in ipairs(node.attributes) do
        if not isLone(____each_7) then
            ____kept_6[#____kept_6 + 1] = ____each_7
        end
    end
    local named = ____kept_6
    if node.name == "script" then
        named[#named + 1] = {name = "src", value = "", form = "bare"}
    end
    node.attributes = ____exports.mergeAttributes(named)
    for ____, each in ipairs(lone) do
        local ____position_8 = -1
        local ____index_9 = -1
        for ____, ____other_10 in ipairs(node.attributes) do
            ____index_9 = ____index_9 + 1
            if ____other_10.form == "bare" and not ____exports.isFlag(____other_10) then
                ____position_8 = ____index_9
                break
            end
        end
        local index = ____position_8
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
function ____exports.attributeName(____bindingPattern0, dialect)
    local name
    name = ____bindingPattern0.name
    local react = dialect.traits.react and dialect.output == "tags"
    return dialect.attributeNames[name] or (react and (REACT_NAMES[name] or name) or name)
end
function ____exports.quoted(value, dialect)
    local quote = (dialect.options["quote_char"] == "'") and "'" or "\""
    local other = quote == "\"" and "'" or "\""
    if (string.find(value, quote, 1, true) == nil) then
        return quote .. value .. quote
    end
    if (string.find(value, other, 1, true) == nil) then
        return other .. value .. other
    end
    if not ____native.isFalsy(leadingCode(value)) then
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
    local ____chosen_11
    if attribute.form == "flag" then
        ____chosen_11 = not dialect.wellFormed
    else
        ____chosen_11 = dialect.traits.jsx
    end
    local alone = ____chosen_11
    return (alone or (____native.matchEnd(name, "\\%#=1\\C\\v^[<{]") >= 0)) and name or name .. "=" .. ____exports.quoted(name, dialect)
end
return ____exports
