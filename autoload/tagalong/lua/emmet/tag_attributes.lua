-- Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local lineStart = ____layout.lineStart
local ____strings = require("elements/strings")
local trim = ____strings.trim
local ____attributes = require("emmet/markup/attributes")
local attributeName = ____attributes.attributeName
local printAttribute = ____attributes.printAttribute
local ____snippets = require("emmet/snippets")
local withoutCursor = ____snippets.withoutCursor
function ____exports.nameOfAttribute(attribute)
    return trim(____native.split(attribute.text, "=")[1])
end
function ____exports.valueOfAttribute(attribute)
    local equals = ____native.indexOf(attribute.text, "=", 0)
    return equals < 0 and "" or trim(string.sub(attribute.text, equals + 1 + 1))
end
local function withClasses(present, classes)
    local name = ____exports.nameOfAttribute(present)
    local value = ____exports.valueOfAttribute(present)
    if (string.sub(value, 1, #"{") == "{") then
        error(name .. " is code, so no class can be added to it", 0)
    end
    local isQuoted = (____native.matchEnd(value, "\\%#=1\\C\\v^[\"']") >= 0)
    local quote = isQuoted and ____native.charAt(value, 0) or "\""
    local merged = isQuoted and string.sub(value, 1 + 1, #value - 1) or value
    for ____, added in ipairs(____native.split(classes, " ")) do
        if (____native.indexIn(____native.split(merged, " "), added) < 0) then
            merged = merged .. (merged == "" and added or " " .. added)
        end
    end
    return name .. "=" .. quote .. merged .. quote
end
local function updated(present, wanted, dialect)
    local merges = wanted.name == "class" and wanted.form ~= "code"
    return withoutCursor(merges and withClasses(present, wanted.value) or printAttribute(wanted, dialect))
end
function ____exports.attributeSplices(tag, wanted, buffer)
    local dialect = ____native.merge(____native.merge({}, buffer), {traits = tag.traits})
    local splices = {}
    local present = {}
    for ____, attribute in ipairs(tag.attributes) do
        local written = ____exports.nameOfAttribute(attribute)
        for ____, each in ipairs(wanted) do
            local name = attributeName(each, dialect)
            local ____chosen_0
            if tag.traits.foldsCase then
                ____chosen_0 = ____native.toLowerCase(name) == ____native.toLowerCase(written)
            else
                ____chosen_0 = name == written
            end
            local same = ____chosen_0
            if not same or (____native.indexIn(present, each.name) >= 0) then
            else
                present[#present + 1] = each.name
                local ____value_1 = {
                    from = attribute.start,
                    to = attribute["end"],
                    text = updated(attribute, each, dialect)
                }
                splices[#splices + 1] = ____value_1
            end
        end
    end
    local count = #tag.attributes
    local last = count == 0 and tag.attributesEnd or tag.attributes[count - 1 + 1].start
    local gap = blanksEnd(lineStart(last)) == last and "\n" .. indentation(indentAt(last)) or " "
    local added = ""
    for ____, each in ipairs(wanted) do
        if (____native.indexIn(present, each.name) < 0) then
            added = added .. gap .. withoutCursor(printAttribute(each, dialect))
        end
    end
    splices[#splices + 1] = {from = tag.attributesEnd, to = tag.attributesEnd, text = added}
    return splices
end
return ____exports
