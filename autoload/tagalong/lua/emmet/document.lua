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
local elementAt = ____element.elementAt
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local ____layout = require("elements/layout")
local lineStart = ____layout.lineStart
local ____rename = require("elements/rename")
local renameSplices = ____rename.renameSplices
local ____scanning = require("elements/scanning")
local readParent = ____scanning.readParent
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
local LONGEST_TYPED = 1000
function ____exports.typedFloor(____end)
    return math.max(lineStart(____end), ____end - LONGEST_TYPED)
end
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
local function textInTag(language, tag, offset)
    if tag.kind == "close" or offset == tag.start then
        return nil
    end
    local ____whole_2 = partsOf(tag, languageOf(tag, language))
    local attributes = ____whole_2.attributes
    local ____found_3 = nil
    for ____, ____item_4 in ipairs(attributes) do
        local start = ____item_4.start
        local ____end = ____item_4["end"]
        if start < offset and offset < ____end then
            ____found_3 = ____item_4
            break
        end
    end
    local holder = ____found_3
    return textBetween(holder and holder.start or tag.start, offset)
end
function ____exports.surroundingsOf(language, range)
    local from = range.from
    local to = range.to
    local signs = {}
    do
        local hit = find(">", ____exports.typedFloor(from), from)
        while hit < from do
            signs[#signs + 1] = hit
            hit = find(">", hit + 1, from)
        end
    end
    local scan = scanAt(language, ____native.append(____native.slice(signs, 0), {from, to}))
    local ____found_5 = readParent(scan, language, range)
    local parent = ____found_5 and ____found_5.opener
    local ____found_6 = nil
    for ____, ____item_7 in ipairs(scan.sought) do
        local start = ____item_7.start
        local ____end = ____item_7["end"]
        if start <= from and from < ____end then
            ____found_6 = ____item_7
            break
        end
    end
    local tag = ____found_6
    local ____chosen_8
    if (tag ~= nil) then
        ____chosen_8 = tag.start > (parent and parent.start or -1)
    else
        ____chosen_8 = tag
    end
    local isTagNearer = ____chosen_8
    local ____chosen_9
    if (parent ~= nil) then
        ____chosen_9 = textBetween(parent.start, parent["end"])
    else
        ____chosen_9 = parent
    end
    local ____chosen_10
    if not ____native.isFalsy(isTagNearer) then
        ____chosen_10 = textInTag(language, tag, from)
    else
        ____chosen_10 = nil
    end
    local ____mapped_11 = {}
    for ____, ____item_12 in ipairs(scan.sought) do
        local ____end = ____item_12["end"]
        ____mapped_11[#____mapped_11 + 1] = ____end
    end
    return {parentText = ____chosen_9, inTag = ____chosen_10, tagEnds = ____mapped_11}
end
function ____exports.isInString(language, offset)
    local ____whole_13 = contextAt(surveyAt(language, {offset}), offset)
    local enclosures = ____whole_13.enclosures
    local ____some_14 = false
    for ____, ____item_15 in ipairs(enclosures) do
        local kind = ____item_15.kind
        local from = ____item_15.from
        if kind == "string" and charAt(from - 1) ~= "`" then
            ____some_14 = true
            break
        end
    end
    return ____some_14
end
function ____exports.openingTagAt(buffer, cursor)
    local ____whole_16 = elementAt(buffer, cursor, 1)
    local opener = ____whole_16.opener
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
    return renameSplices(requireWhole(elementAt(language, cursor, 1)), name)
end
return ____exports
