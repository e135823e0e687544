-- Generated from ts-src/elements/engine/preserved.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____ascending = require("text/ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____attributes = require("elements/attributes")
local partsOf = ____attributes.partsOf
____exports.PREFORMATTED = "pre|textarea|listing|xmp|plaintext"
local PRESERVING = "\\%#=1\\C\\v^%(xml:space[\n ]*\\=[\n ]*.preserve|style[\n ]*\\=.*white-space:[\n ]*%(pre|break-spaces))"
local VUE_FOREIGN = "\\%#=1\\C\\v^lang\\=%(.?html)@!"
local VUE_CUSTOM = "i18n|docs|route"
____exports.PRESERVING_SIGN = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext|i18n|docs|route|template[^>]*lang\\=)|:%(text[\t\n >]|space|[\n ]*%(pre|break-spaces))"
local function hasAttribute(tag, language, pattern)
    local ____some_0 = false
    for ____, ____item_1 in ipairs(partsOf(tag, language).attributes) do
        local text = ____item_1.text
        if (____native.matchEnd(text, pattern) >= 0) then
            ____some_0 = true
            break
        end
    end
    return ____some_0
end
local function preserves(tag, language)
    if tag.kind ~= "open" or tag.jsx and not language.frontMatter then
        return false
    end
    local xml = language.name == "xml"
    local ____chosen_2
    if xml then
        ____chosen_2 = (string.sub(tag.key, -5) == ":text")
    else
        ____chosen_2 = (____native.matchEnd(tag.key, "\\%#=1\\C\\v^%(pre|textarea|listing|xmp|plaintext)$") >= 0)
    end
    if ____chosen_2 then
        return true
    end
    local text = textBetween(tag.nameEnd, tag["end"])
    if (string.find(text, "space", 1, true) ~= nil) and hasAttribute(tag, language, PRESERVING) then
        return true
    end
    local block = language.name == "vue" and (____native.matchEnd(tag.key, "\\%#=1\\C\\v^%(template|i18n|docs|route)$") >= 0)
    return block and (tag.key ~= "template" or hasAttribute(tag, language, VUE_FOREIGN))
end
function ____exports.preservedBounds(tags, language)
    local ____kept_3 = {}
    for ____, ____tag_4 in ipairs(tags) do
        if preserves(____tag_4, language) then
            ____kept_3[#____kept_3 + 1] = ____tag_4
        end
    end
    local openers = ____native.reverse(____kept_3)
    local bounds = {}
    local covered = 0
    for ____, opener in ipairs(____native.sort(openers, function(____one_5, ____other_6) return ____one_5["end"] - ____other_6["end"] end)) do
        if opener["end"] < covered then
        else
            covered = (opener.partner or opener.reach) + 1
            ____native.append(bounds, {opener["end"], covered})
        end
    end
    return ascendingOf(bounds)
end
function ____exports.isPreserved(bounds, offset)
    return math.fmod(floorIndex(bounds, offset), 2) == 0
end
return ____exports
