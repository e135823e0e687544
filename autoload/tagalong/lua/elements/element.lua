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
local ____scanning = require("elements/scanning")
local scanAround = ____scanning.scanAround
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
    local scan = scanAround(language, {from = offset, to = ____end}, count)
    local ____kept_0 = {}
    for ____, ____tag_1 in ipairs(scan.tags) do
        if ____tag_1.start <= offset and (____tag_1.kind ~= "close" or (____tag_1.partner == nil)) then
            ____kept_0[#____kept_0 + 1] = ____tag_1
        end
    end
    local ____mapped_2 = {}
    for ____, ____tag_3 in ipairs(____kept_0) do
        ____mapped_2[#____mapped_2 + 1] = elementOf(scan, scan.tagsByStart[____tag_3.start] or ____tag_3)
    end
    local ____kept_4 = {}
    for ____, ____each_5 in ipairs(____mapped_2) do
        if (____exports.omitsCloser(____each_5, language) and ____each_5.opener.reach or ____each_5["end"]) > offset then
            ____kept_4[#____kept_4 + 1] = ____each_5
        end
    end
    local elements = ____kept_4
    ____native.sort(elements, function(____one_6, ____other_7) return ____other_7.opener.start - ____one_6.opener.start end)
    return withoutEnded(elements, language)
end
function ____exports.parentOf(____bindingPattern0, language)
    local ____end
    local opener
    opener = ____bindingPattern0.opener
    ____end = ____bindingPattern0["end"]
    local elements = ____exports.nearestElements(language, opener.start, ____end, 1)
    local ____found_8 = nil
    for ____, ____each_9 in ipairs(elements) do
        if ____each_9.opener.start < opener.start then
            ____found_8 = ____each_9
            break
        end
    end
    return ____found_8
end
function ____exports.elementAt(language, offset, count)
    local elements = ____exports.nearestElements(language, offset, offset, count)
    if #elements == 0 or elements[1].opener.kind == "close" then
        error(____exports.NO_ELEMENT, 0)
    end
    if count > #elements then
        error("the cursor is not in " .. string.format("%d", count) .. " elements", 0)
    end
    return elements[count - 1 + 1]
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
    local ____whole_10 = ____exports.requireWhole(element)
    local opener = ____whole_10.opener
    local closer = ____whole_10.closer
    local ____end = ____whole_10["end"]
    if (closer == nil) then
        error("<" .. nameOfTag(opener) .. "> has no content", 0)
    end
    return {opener = opener, closer = closer, ["end"] = ____end}
end
function ____exports.checkNoVueBlock(element, language)
    local key = element.opener.key
    if language.name == "vue" and (____native.indexIn(VUE_BLOCKS, key) >= 0) and (____exports.parentOf(element, language) == nil) then
        error("a Vue file needs its <" .. key .. "> at the top", 0)
    end
end
return ____exports
