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
local beginReading = ____scanning.beginReading
local scanAt = ____scanning.scanAt
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____wrap = require("elements/wrap")
local wrapTarget = ____wrap.wrapTarget
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local textBetween = ____reader.textBetween
local bufferLanguage = HTML
function ____exports.openDocument(query)
    bufferLanguage = languageFor(query.filetypes)
    beginReading(query.timeout)
end
function ____exports.documentHolds(text)
    return find(text, 0, END) < END
end
local function traitsOf(language)
    local braceValues = false
    for ____, delimiter in ipairs(language.inTag) do
        braceValues = braceValues or delimiter.open == "{" and delimiter.kind == "expression"
    end
    return {
        name = language.name,
        jsx = language.jsx,
        react = language.jsx and not language.frontMatter,
        braceValues = braceValues,
        foldsCase = language.foldsCase,
        voidNames = language.voidNames,
        comment = language.script and commentForms(language) or HTML_COMMENT
    }
end
function ____exports.bufferTraits()
    return traitsOf(bufferLanguage)
end
function ____exports.isHtmlVoid(name)
    return (____native.indexIn(HTML.voidNames, name) >= 0)
end
function ____exports.tagEnds(from, to)
    local targets = {}
    do
        local offset = find(">", from, to)
        while offset < to do
            targets[#targets + 1] = offset
            offset = find(">", offset + 1, to)
        end
    end
    local ends = {}
    if #targets == 0 then
        return ends
    end
    for ____, tag in ipairs(scanAt(bufferLanguage, targets).sought) do
        ends[#ends + 1] = tag["end"]
    end
    return ends
end
local function textInTag(element, offset)
    local opener = element.opener
    if opener.kind == "close" or offset <= opener.start or offset >= opener["end"] then
        return ""
    end
    for ____, attribute in ipairs(partsOf(
        opener,
        languageOf(opener, bufferLanguage)
    ).attributes) do
        if attribute.start < offset and offset < attribute["end"] then
            return textBetween(attribute.start, offset)
        end
    end
    return textBetween(opener.start, offset)
end
function ____exports.surroundingsOf(from, to)
    local elements = elementsAround(bufferLanguage, from)
    local parentNames = {}
    local parentText = ""
    for ____, element in ipairs(elements) do
        if not element.paired or element.opener["end"] > from or element.closer.start < to then
        else
            if #parentNames == 0 then
                parentText = textBetween(element.opener.start, element.opener["end"])
            end
            parentNames[#parentNames + 1] = element.opener.key
        end
    end
    return {
        parentNames = parentNames,
        parentText = parentText,
        inTag = #elements == 0 and "" or textInTag(elements[1], from)
    }
end
function ____exports.isInString(offset)
    for ____, enclosure in ipairs(contextAt(
        surveyAt(bufferLanguage, {offset}),
        offset
    ).enclosures) do
        if enclosure.kind == "string" and charAt(enclosure.from - 1) ~= "`" then
            return true
        end
    end
    return false
end
function ____exports.targetToWrap(range, cursor)
    return wrapTarget(bufferLanguage, range, cursor)
end
function ____exports.openingTagAt(cursor)
    local opener = innermost(elementsAround(bufferLanguage, cursor)).opener
    if opener.kind == "close" then
        error(NO_ELEMENT, 0)
    end
    local language = languageOf(opener, bufferLanguage)
    local parts = partsOf(opener, language)
    return {
        name = nameOfTag(opener),
        start = opener.start,
        attributes = parts.attributes,
        attributesEnd = attributesEnd(parts),
        traits = traitsOf(language)
    }
end
function ____exports.renamingAt(cursor, name)
    return renameSplices(
        requireWhole(innermost(elementsAround(bufferLanguage, cursor))),
        name
    )
end
return ____exports
