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
            local ____found_0 = merged[index + 1]
            merged[index + 1] = ____native.merge(____native.merge({}, (____found_0 ~= nil) and ____found_0 or ({})), {value = value})
        else
            merged[index + 1] = attribute
        end
    end
    return merged
end
function ____exports.fillAttributes(attributes, counter, dialect)
    local ____mapped_1 = {}
    for ____, ____item_2 in ipairs(attributes) do
        local name = ____item_2.name
        local value = ____item_2.value
        local form = ____item_2.form
        ____mapped_1[#____mapped_1 + 1] = {name = fill(name, counter, dialect), value = fill(value, counter, dialect), form = form}
    end
    local filled = ____mapped_1
    return ____exports.mergeAttributes(filled)
end
function ____exports.withDefaults(node, ours, dialect)
    local defaults = ours
    for ____, ____item_3 in ipairs(dialect.defaultAttributes) do
        local element = ____item_3.element
        local name = ____item_3.name
        local value = ____item_3.value
        if element ~= node.name then
        else
            local text = fillSnippet(value or "", dialect)
            if (value == nil) then
                local ____kept_4 = {}
                for ____, ____other_5 in ipairs(defaults) do
                    if ____other_5.name ~= name then
                        ____kept_4[#____kept_4 + 1] = ____other_5
                    end
                end
                defaults = ____kept_4
            else
                defaults = ____native.append(____native.slice(defaults, 0), {{name = name, value = text, form = text == "" and "bare" or "text"}})
            end
        end
    end
    return ____exports.mergeAttributes(____native.append(____native.slice(defaults, 0), node.attributes))
end
local function isLone(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "lone"
    end
    return (____native.matchEnd(attribute.name, ADDRESS) >= 0) and (____native.matchEnd(attribute.name, DIRECTIVE) < 0)
end
function ____exports.placeLoneValues(node)
    local ____kept_6 = {}
    for ____, ____item_7 in ipairs(node.attributes) do
        if isLone(____item_7) then
            ____kept_6[#____kept_6 + 1] = ____item_7
        end
    end
    local lone = ____kept_6
    if #lone == 0 then
        return
    end
    local ____kept_8 = {}
    for ____, ____each_9 in ipairs(node.attributes) do
        if not isLone(____each_9) then
            ____kept_8[#____kept_8 + 1] = ____each_9
        end
    end
    local named = ____kept_8
    if node.name == "script" then
        named[#named + 1] = {name = "src", value = "", form = "bare"}
    end
    node.attributes = ____exports.mergeAttributes(named)
    for ____, each in ipairs(lone) do
        local ____position_10 = -1
        local ____index_11 = -1
        for ____, ____other_12 in ipairs(node.attributes) do
            ____index_11 = ____index_11 + 1
            if ____other_12.form == "bare" and not ____exports.isFlag(____other_12) then
                ____position_10 = ____index_11
                break
            end
        end
        local index = ____position_10
        local value = each.form == "lone" and each.value or each.name
        if index >= 0 then
            local ____found_13 = node.attributes[index + 1]
            node.attributes[index + 1] = ____native.merge(____native.merge({}, (____found_13 ~= nil) and ____found_13 or ({})), {value = value, form = "text"})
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
    local ____chosen_14
    if attribute.form == "flag" then
        ____chosen_14 = not dialect.wellFormed
    else
        ____chosen_14 = dialect.traits.jsx
    end
    local alone = ____chosen_14
    return (alone or (____native.matchEnd(name, "\\%#=1\\C\\v^[<{]") >= 0)) and name or name .. "=" .. ____exports.quoted(name, dialect)
end
return ____exports
