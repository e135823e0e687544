-- Generated from ts-src/emmet/engine/update.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____change = require("elements/change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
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
local ONE_TAG = "an update takes one name, with classes, an id and attributes"
local function onlyTag(nodes)
    local node = nodes[1]
    local holds = #node.children > 0 or node.text ~= "" or #node.snippet > 0
    if #nodes > 1 or holds or node["repeat"] ~= 0 then
        error(ONE_TAG, 0)
    end
    return node
end
local function resolveAlias(name, dialect)
    local node = onlyTag(unroll(
        {____native.merge(____native.merge({}, newNode()), {name = name})},
        dialect,
        "",
        {}
    ).nodes)
    local defaults = {}
    for ____, plain in ipairs(unroll(
        {____native.merge(____native.merge({}, newNode()), {name = node.name})},
        dialect,
        "",
        {}
    ).nodes) do
        for ____, each in ipairs(plain.attributes) do
            defaults[#defaults + 1] = each.name .. "=" .. each.value
        end
    end
    local attributes = {}
    for ____, each in ipairs(node.attributes) do
        local isDefault = (____native.indexIn(defaults, each.name .. "=" .. each.value) >= 0)
        if each.value ~= "" and (not isDefault or (string.find(name, ":", 1, true) ~= nil)) then
            attributes[#attributes + 1] = each
        end
    end
    return ____native.merge(____native.merge({}, node), {attributes = attributes})
end
function ____exports.update(cursor, dialect, abbreviation)
    local tag = openingTagAt(cursor)
    local node = onlyTag(parse(abbreviation, tag.traits).nodes)
    if node.name == "" and tag.name == "" then
        error("a fragment takes no attributes", 0)
    end
    local own = fillAttributes(node.attributes, {index = 0, count = 0, text = ""}, dialect)
    for ____, each in ipairs(own) do
        if each.form == "lone" then
            error("an update needs a name for \"" .. each.value .. "\"", 0)
        end
    end
    if node.name == "" then
        return {
            splices = attributeSplices(tag, own, dialect),
            cursor = KEEP_CURSOR
        }
    end
    local named = resolveAlias(node.name, dialect)
    local splices = attributeSplices(
        tag,
        mergeAttributes(____native.append(____native.slice(named.attributes, 0), own)),
        dialect
    )
    local renames = renamingAt(cursor, named.name)
    return {
        splices = ____native.append(____native.slice(____native.append(____native.slice({renames[1]}, 0), splices), 0), ____native.slice(renames, 1)),
        cursor = KEEP_CURSOR
    }
end
return ____exports
