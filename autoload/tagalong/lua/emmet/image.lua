-- Generated from ts-src/emmet/engine/image.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____change = require("elements/change")
local KEEP_CURSOR = ____change.KEEP_CURSOR
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____document = require("emmet/document")
local openingTagAt = ____document.openingTagAt
local ____tag_2Dattributes = require("emmet/tag_attributes")
local attributeSplices = ____tag_2Dattributes.attributeSplices
local nameOfAttribute = ____tag_2Dattributes.nameOfAttribute
local valueOfAttribute = ____tag_2Dattributes.valueOfAttribute
function ____exports.imageSource(cursor)
    local tag = openingTagAt(cursor)
    for ____, attribute in ipairs(tag.attributes) do
        local name = nameOfAttribute(attribute)
        if ____native.toLowerCase(name) ~= "src" then
        else
            local value = valueOfAttribute(attribute)
            local source = (____native.matchEnd(value, "\\%#=1\\C\\v^[\"']") >= 0) and string.sub(value, 1 + 1, #value - 1) or value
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
local function dimension(tag, name, value)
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
function ____exports.setImageSize(cursor, size, dialect)
    local tag = openingTagAt(cursor)
    local wanted = {
        dimension(tag, "width", size[1]),
        dimension(tag, "height", size[2])
    }
    return {
        splices = attributeSplices(tag, wanted, dialect),
        cursor = KEEP_CURSOR
    }
end
return ____exports
