-- Generated from ts-src/emmet/engine/document.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____attributes = require("elements/attributes")
local attributesEnd = ____attributes.attributesEnd
local partsOf = ____attributes.partsOf
local ____comment_2Dforms = require("elements/comment_forms")
local HTML_COMMENT = ____comment_2Dforms.HTML_COMMENT
local commentForms = ____comment_2Dforms.commentForms
local ____element = require("elements/element")
local NO_ELEMENT = ____element.NO_ELEMENT
local elementsAround = ____element.elementsAround
local innermost = ____element.innermost
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local ____rename = require("elements/rename")
local renameSplices = ____rename.renameSplices
local ____scanning = require("elements/scanning")
local scanAt = ____scanning.scanAt
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local textBetween = ____reader.textBetween
function ____exports.traitsOf(language)
    local ____some_0 = false
    for ____, ____item_1 in ipairs(language.inTag) do
        local open = ____item_1.open
        local kind = ____item_1.kind
        if open == "{" and kind == "expression" then
            ____some_0 = true
            break
        end
    end
    return {
        name = language.name,
        jsx = language.jsx,
        react = language.jsx and not language.frontMatter,
        braceValues = ____some_0,
        foldsCase = language.foldsCase,
        voidNames = language.voidNames,
        comment = language.script and commentForms(language)[1] or HTML_COMMENT
    }
end
function ____exports.tagEnds(language, from, to)
    local targets = {}
    do
        local offset = find(">", from, to)
        while offset < to do
            targets[#targets + 1] = offset
            offset = find(">", offset + 1, to)
        end
    end
    local ____chosen_4
    if #targets == 0 then
        ____chosen_4 = {}
    else
        local ____mapped_2 = {}
        for ____, ____tag_3 in ipairs(scanAt(language, targets).sought) do
            ____mapped_2[#____mapped_2 + 1] = ____tag_3["end"]
        end
        ____chosen_4 = ____mapped_2
    end
    return ____chosen_4
end
local function textInTag(language, ____bindingPattern0, offset)
    local opener
    opener = ____bindingPattern0.opener
    if opener.kind == "close" or offset <= opener.start or offset >= opener["end"] then
        return nil
    end
    local ____whole_5 = partsOf(opener, languageOf(opener, language))
    local attributes = ____whole_5.attributes
    local ____found_6 = nil
    for ____, ____item_7 in ipairs(attributes) do
        local start = ____item_7.start
        local ____end = ____item_7["end"]
        if start < offset and offset < ____end then
            ____found_6 = ____item_7
            break
        end
    end
    local holder = ____found_6
    return textBetween(holder and holder.start or opener.start, offset)
end
function ____exports.surroundingsOf(language, from, to)
    local elements = elementsAround(language, from)
    local ____kept_8 = {}
    for ____, ____item_9 in ipairs(elements) do
        local opener = ____item_9.opener
        local closer = ____item_9.closer
        if (closer ~= nil) and opener["end"] <= from and closer.start >= to then
            ____kept_8[#____kept_8 + 1] = ____item_9
        end
    end
    local parents = ____kept_8
    local ____found_10 = ____native.at(parents, 0)
    local parent = ____found_10 and ____found_10.opener
    local ____mapped_11 = {}
    for ____, ____item_12 in ipairs(parents) do
        local opener = ____item_12.opener
        ____mapped_11[#____mapped_11 + 1] = opener.key
    end
    local ____chosen_13
    if (parent ~= nil) then
        ____chosen_13 = textBetween(parent.start, parent["end"])
    else
        ____chosen_13 = parent
    end
    local ____chosen_14
    if #elements > 0 then
        ____chosen_14 = textInTag(language, elements[1], from)
    else
        ____chosen_14 = nil
    end
    return {parentNames = ____mapped_11, parentText = ____chosen_13, inTag = ____chosen_14}
end
function ____exports.isInString(language, offset)
    local ____whole_15 = contextAt(surveyAt(language, {offset}), offset)
    local enclosures = ____whole_15.enclosures
    local ____some_16 = false
    for ____, ____item_17 in ipairs(enclosures) do
        local kind = ____item_17.kind
        local from = ____item_17.from
        if kind == "string" and charAt(from - 1) ~= "`" then
            ____some_16 = true
            break
        end
    end
    return ____some_16
end
function ____exports.openingTagAt(buffer, cursor)
    local ____whole_18 = innermost(elementsAround(buffer, cursor))
    local opener = ____whole_18.opener
    if opener.kind == "close" then
        error(NO_ELEMENT, 0)
    end
    local language = languageOf(opener, buffer)
    local parts = partsOf(opener, language)
    return {
        name = nameOfTag(opener),
        start = opener.start,
        attributes = parts.attributes,
        attributesEnd = attributesEnd(parts),
        traits = ____exports.traitsOf(language)
    }
end
function ____exports.renamingAt(language, cursor, name)
    return renameSplices(requireWhole(innermost(elementsAround(language, cursor))), name)
end
return ____exports
