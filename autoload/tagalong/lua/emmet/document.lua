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
local startFor = ____scanning.startFor
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local occurrences = ____text.occurrences
local LONGEST_TYPED = 1000
local LONGEST_LITERAL_TAG = 500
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
local function stringAt(language, offset)
    local ____whole_5 = contextAt(surveyAt(language, {offset}), offset)
    local enclosures = ____whole_5.enclosures
    local ____found_6 = nil
    local ____index_7 = #enclosures
    while ____index_7 > 0 do
        ____index_7 = ____index_7 - 1
        local ____item_8 = enclosures[____index_7 + 1]
        local kind = ____item_8.kind
        if kind == "string" then
            ____found_6 = ____item_8
            break
        end
    end
    return ____found_6
end
local function literalTagAt(language, offset)
    local quoted = stringAt(language, charAt(offset) == "`" and offset - 1 or offset)
    if (quoted == nil) or charAt(quoted.from - 1) ~= "`" then
        return nil
    end
    local inside = textBetween(quoted.from, offset)
    local start = quoted.from + (math.fmod(occurrences(inside, "`"), 2) == 1 and ____native.lastIndexOf(inside, "`") or -1)
    return textBetween(math.max(0, start - LONGEST_LITERAL_TAG), start)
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
    local top = startFor(language, ____native.at(signs, 0) or from, to)
    local scan = scanAt(language, ____native.append(____native.slice(signs, 0), {from, to}), top)
    local afterBackquote = find("`", offsetOf({row = top.row, column = 0}), from) < from
    local ____found_9 = readParent(scan, language, range)
    local parent = ____found_9 and ____found_9.opener
    local ____found_10 = nil
    for ____, ____item_11 in ipairs(scan.sought) do
        local start = ____item_11.start
        local ____end = ____item_11["end"]
        if start <= from and from < ____end then
            ____found_10 = ____item_11
            break
        end
    end
    local tag = ____found_10
    local ____chosen_12
    if (tag ~= nil) then
        ____chosen_12 = tag.start > (parent and parent.start or -1)
    else
        ____chosen_12 = tag
    end
    local isTagNearer = ____chosen_12
    local ____chosen_13
    if (parent ~= nil) then
        ____chosen_13 = textBetween(parent.start, parent["end"])
    else
        ____chosen_13 = parent
    end
    local ____chosen_14
    if not ____native.isFalsy(isTagNearer) then
        ____chosen_14 = textInTag(language, tag, from)
    else
        ____chosen_14 = nil
    end
    local ____mapped_15 = {}
    for ____, ____item_16 in ipairs(scan.sought) do
        local ____end = ____item_16["end"]
        ____mapped_15[#____mapped_15 + 1] = ____end
    end
    local ____chosen_17
    if afterBackquote then
        ____chosen_17 = literalTagAt(language, from)
    else
        ____chosen_17 = nil
    end
    return {parentText = ____chosen_13, inTag = ____chosen_14, tagEnds = ____mapped_15, literalTag = ____chosen_17}
end
function ____exports.isInString(language, offset)
    local quoted = stringAt(language, offset)
    return (quoted ~= nil) and charAt(quoted.from - 1) ~= "`"
end
function ____exports.openingTagAt(buffer, cursor)
    local ____whole_18 = elementAt(buffer, cursor, 1)
    local opener = ____whole_18.opener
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
function ____exports.isAmidCode(language, from, to)
    local ____whole_19 = contextAt(surveyAt(language, {to - 1}), to - 1)
    local ground = ____whole_19.ground
    if ground ~= "code" and ground ~= "opaque" then
        return false
    end
    local ____holds_21 = not language.jsx
    if not ____holds_21 then
        local ____value_20 = textBetween(lineStart(from), from)
        ____holds_21 = (____native.matchEnd(____value_20, "\\%#=1\\C\\v%(^|[^)0-9A-Z_a-z]\\(|return|\\=\\>)[[:space:]]*$") < 0)
    end
    return ____holds_21
end
return ____exports
