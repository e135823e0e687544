-- Generated from ts-src/elements/engine/element.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____verdict = require("pairing/verdict")
local REASONS = ____verdict.REASONS
local lackOf = ____verdict.lackOf
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____scan = require("scanner/scan")
local partnerOf = ____scan.partnerOf
local ____reader = require("text/reader")
local END = ____reader.END
local ____scanning = require("elements/scanning")
local scanAround = ____scanning.scanAround
function ____exports.fromCount(elements, count)
    if ____exports.innermost(elements).opener.kind == "close" then
        error(____exports.NO_ELEMENT, 0)
    end
    if count > #elements then
        error("the cursor is not in " .. string.format("%d", count) .. " elements", 0)
    end
    return ____native.slice(elements, count - 1)
end
function ____exports.innermost(elements)
    if #elements == 0 then
        error(____exports.NO_ELEMENT, 0)
    end
    return elements[1]
end
function ____exports.languageOf(tag, buffer)
    if tag.jsx then
        return buffer.jsx and buffer or languageFor({"jsx"})
    end
    return buffer.jsx and HTML or buffer
end
____exports.NO_ELEMENT = "no element at the cursor"
local VUE_BLOCKS = {"template", "script", "style", "i18n", "docs", "route"}
local function elementOf(scan, opener)
    local closer = partnerOf(scan, opener)
    return {opener = opener, closer = closer, ["end"] = (closer or opener)["end"]}
end
function ____exports.omitsCloser(____bindingPattern0, language)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    if (closer ~= nil) or opener.kind ~= "open" or opener.jsx then
        return false
    end
    return (____native.indexIn(____exports.languageOf(opener, language).omittedClosers, opener.key) >= 0)
end
local function withoutEnded(elements, language)
    local kept = {}
    local keys = {}
    local ended = false
    for ____, element in ipairs(elements) do
        local key = element.opener.key
        if ____exports.omitsCloser(element, language) then
            if not ended then
                ended = (____native.indexIn(keys, key) >= 0)
            end
        else
            keys = {}
            ended = false
        end
        keys[#keys + 1] = key
        if not ended then
            kept[#kept + 1] = element
        end
    end
    return kept
end
function ____exports.nearestElements(language, offset, ____end, count)
    local scan = scanAround(language, offset, ____end, count)
    local byStart = {}
    local starts = {}
    for ____, tag in ipairs(scan.tags) do
        if tag.start > offset or tag.kind == "close" and (tag.partner ~= nil) then
        else
            local element = elementOf(scan, tag)
            if (____exports.omitsCloser(element, language) and tag.reach or element["end"]) <= offset then
            else
                byStart[tag.start] = element
                starts[#starts + 1] = tag.start
            end
        end
    end
    ____native.sort(starts, function(____one_0, ____other_1) return ____other_1 - ____one_0 end)
    local ____mapped_2 = {}
    for ____, ____start_3 in ipairs(starts) do
        ____mapped_2[#____mapped_2 + 1] = ____native.asItem(byStart[____start_3])
    end
    local ____kept_4 = {}
    for ____, ____each_5 in ipairs(____mapped_2) do
        local each = ____native.fromItem(____each_5)
        if (each ~= nil) then
            ____kept_4[#____kept_4 + 1] = ____each_5
        end
    end
    local elements = ____kept_4
    return withoutEnded(elements, language)
end
function ____exports.elementsAround(language, offset)
    return ____exports.nearestElements(language, offset, offset, END)
end
function ____exports.elementsFrom(language, offset, count)
    return ____exports.fromCount(____exports.nearestElements(language, offset, offset, count), count)
end
function ____exports.requireWhole(element)
    local opener = element.opener
    local lack = lackOf(opener)
    if not ____native.isFalsy(lack) and lack ~= "empty" then
        error("<" .. nameOfTag(opener) .. "> has no partner, since " .. REASONS[lack], 0)
    end
    return element
end
function ____exports.requireContent(element)
    local ____whole_6 = ____exports.requireWhole(element)
    local opener = ____whole_6.opener
    local closer = ____whole_6.closer
    local ____end = ____whole_6["end"]
    if (closer == nil) then
        error("<" .. nameOfTag(opener) .. "> has no content", 0)
    end
    return {opener = opener, closer = closer, ["end"] = ____end}
end
function ____exports.checkNoVueBlock(elements, language)
    local key = elements[1].opener.key
    if language.name == "vue" and #elements == 1 and (____native.indexIn(VUE_BLOCKS, key) >= 0) then
        error("a Vue file needs its <" .. key .. "> at the top", 0)
    end
end
return ____exports
