-- Generated from ts-src/emmet/engine/image.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____document = require("emmet/document")
local openingTagAt = ____document.openingTagAt
local ____tag_2Dattributes = require("emmet/tag_attributes")
local attributeSplices = ____tag_2Dattributes.attributeSplices
local nameOfAttribute = ____tag_2Dattributes.nameOfAttribute
local unquoted = ____tag_2Dattributes.unquoted
local valueOfAttribute = ____tag_2Dattributes.valueOfAttribute
function ____exports.imageSource(language, cursor)
    local tag = openingTagAt(language, cursor)
    for ____, attribute in ipairs(tag.attributes) do
        if ____native.toLowerCase(nameOfAttribute(attribute)) ~= "src" then
        else
            local source = unquoted(valueOfAttribute(attribute))
            if (____native.matchEnd(source, "\\%#=1\\C\\v[<{]") >= 0) then
                error("the src is code, so its file is not known", 0)
            end
            if source ~= "" then
                return replaceAll(source, "&amp;", "&")
            end
        end
    end
    error("<" .. tag.name .. "> has no src", 0)
end
local function dimension(tag, name, pixels)
    local value = string.format("%d", pixels)
    for ____, attribute in ipairs(tag.attributes) do
        local written = ____native.toLowerCase(nameOfAttribute(attribute))
        local present = valueOfAttribute(attribute)
        if written == name and (____native.matchEnd(present, "\\%#=1\\C\\v^\\{\\d+\\}$") >= 0) then
            return {name = name, value = value, form = "code"}
        end
        local bound = (____native.indexIn({":" .. name, "v-bind:" .. name, "[" .. name .. "]"}, written) >= 0)
        if bound or written == name and (____native.matchEnd(present, "\\%#=1\\C\\v[<{]") >= 0) then
            error("the " .. name .. " is set by code", 0)
        end
    end
    return {name = name, value = value, form = "text"}
end
function ____exports.setImageSize(language, cursor, ____bindingPattern0, dialect)
    local height
    local width
    width = ____bindingPattern0[1]
    height = ____bindingPattern0[2]
    local tag = openingTagAt(language, cursor)
    local wanted = {dimension(tag, "width", width), dimension(tag, "height", height)}
    return {splices = attributeSplices(tag, wanted, dialect)}
end
return ____exports
