-- Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local lineStart = ____layout.lineStart
local ____attributes = require("emmet/markup/attributes")
local attributeName = ____attributes.attributeName
local printAttribute = ____attributes.printAttribute
local ____snippets = require("emmet/snippets")
local withoutCursor = ____snippets.withoutCursor
local ____text = require("emmet/text")
local wordsOf = ____text.wordsOf
function ____exports.nameOfAttribute(attribute)
    return ____native.trimEnd(____native.trimStart(____native.split(attribute.text, "=")[1]))
end
function ____exports.valueOfAttribute(attribute)
    local equals = ____native.indexOf(attribute.text, "=", 0)
    return equals < 0 and "" or ____native.trimEnd(____native.trimStart(string.sub(attribute.text, equals + 1 + 1)))
end
function ____exports.unquoted(value)
    return (____native.matchEnd(value, "\\%#=1\\C\\v^[\"']") >= 0) and string.sub(value, 1 + 1, -1 - 1) or value
end
local function withClasses(present, classes)
    local name = ____exports.nameOfAttribute(present)
    local value = ____exports.valueOfAttribute(present)
    if (string.sub(value, 1, #"{") == "{") then
        error(name .. " is code, so no class can be added to it", 0)
    end
    local quote = (string.sub(value, 1, #"'") == "'") and "'" or "\""
    if (string.find(classes, quote, 1, true) ~= nil) then
        error("a " .. quote .. " in the class would end the value of " .. name, 0)
    end
    local merged = ____exports.unquoted(value)
    for ____, added in ipairs(wordsOf(classes)) do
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
            if not same or (present[each.name] ~= nil) then
            else
                present[each.name] = true
                local text = updated(attribute, each, dialect)
                splices[#splices + 1] = {from = attribute.start, to = attribute["end"], text = text}
            end
        end
    end
    local ____found_1 = ____native.at(tag.attributes, -1)
    local last = ____found_1 and ____found_1.start or tag.attributesEnd
    local gap = blanksEnd(lineStart(last)) == last and "\n" .. indentation(indentAt(last)) or " "
    local ____kept_2 = {}
    for ____, ____item_3 in ipairs(wanted) do
        local name = ____item_3.name
        if (present[name] == nil) then
            ____kept_2[#____kept_2 + 1] = ____item_3
        end
    end
    local ____mapped_4 = {}
    for ____, ____each_5 in ipairs(____kept_2) do
        ____mapped_4[#____mapped_4 + 1] = gap .. withoutCursor(printAttribute(____each_5, dialect))
    end
    local added = ____mapped_4
    return ____native.append(____native.slice(splices, 0), {{from = tag.attributesEnd, to = tag.attributesEnd, text = table.concat(added, "")}})
end
return ____exports
