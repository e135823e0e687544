-- Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____document = require("emmet/document")
local openingTagAt = ____document.openingTagAt
local renamingAt = ____document.renamingAt
local ____attributes = require("emmet/markup/attributes")
local fillAttributes = ____attributes.fillAttributes
local mergeAttributes = ____attributes.mergeAttributes
local ____parse = require("emmet/markup/parse")
local parse = ____parse.parse
local ____tree = require("emmet/markup/tree")
local newNode = ____tree.newNode
local ____unroll = require("emmet/markup/unroll")
local unroll = ____unroll.unroll
local ____tag_2Dattributes = require("emmet/tag_attributes")
local attributeSplices = ____tag_2Dattributes.attributeSplices
local function onlyTag(nodes)
    local node = nodes[0 + 1]
    local holds = #node.children > 0 or node.text ~= "" or (node.snippet ~= nil)
    if #nodes > 1 or holds or (node["repeat"] ~= nil) then
        error("an update takes one name, with classes, an id and attributes", 0)
    end
    return node
end
local function resolveAlias(name, dialect)
    local node = onlyTag(unroll({____native.merge(____native.merge({}, newNode()), {name = name})}, dialect).nodes)
    local ____whole_0 = unroll({____native.merge(____native.merge({}, newNode()), {name = node.name})}, dialect)
    local nodes = ____whole_0.nodes
    local ____mapped_1 = {}
    for ____, ____plain_2 in ipairs(nodes) do
        ____native.append(____mapped_1, ____plain_2.attributes)
    end
    local defaults = ____mapped_1
    local ____kept_3 = {}
    for ____, ____each_4 in ipairs(node.attributes) do
        local ____some_5 = false
        for ____, ____usual_6 in ipairs(defaults) do
            if ____usual_6.name == ____each_4.name and ____usual_6.value == ____each_4.value then
                ____some_5 = true
                break
            end
        end
        local isDefault = ____some_5
        if ____each_4.value ~= "" and (not isDefault or (string.find(name, ":", 1, true) ~= nil)) then
            ____kept_3[#____kept_3 + 1] = ____each_4
        end
    end
    local attributes = ____kept_3
    return ____native.merge(____native.merge({}, node), {attributes = attributes})
end
function ____exports.update(language, cursor, dialect, abbreviation)
    local tag = openingTagAt(language, cursor)
    local node = onlyTag(parse(abbreviation, tag.traits).nodes)
    if node.name == "" and tag.name == "" then
        error("a fragment takes no attributes", 0)
    end
    local own = fillAttributes(node.attributes, {text = ""}, dialect)
    local ____found_7 = nil
    for ____, ____item_8 in ipairs(own) do
        local form = ____item_8.form
        if form == "lone" then
            ____found_7 = ____item_8
            break
        end
    end
    local lone = ____found_7
    if (lone ~= nil) then
        error("an update needs a name for \"" .. lone.value .. "\"", 0)
    end
    if node.name == "" then
        return {splices = attributeSplices(tag, own, dialect)}
    end
    local named = resolveAlias(node.name, dialect)
    local splices = attributeSplices(tag, mergeAttributes(____native.append(____native.slice(named.attributes, 0), own)), dialect)
    local ____whole_9 = renamingAt(language, cursor, named.name)
    local inOpener = ____whole_9[0 + 1]
    local inCloser = ____native.slice(____whole_9, 1)
    return {splices = ____native.append(____native.slice(____native.append(____native.slice({inOpener}, 0), splices), 0), inCloser)}
end
return ____exports
