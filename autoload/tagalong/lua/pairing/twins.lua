-- Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local HTML = ____table.HTML
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____tag_2Dlayout = require("pairing/tag_layout")
local areApart = ____tag_2Dlayout.areApart
local NEW_ELEMENT = "\\%#=1\\C\\v%(\\$|jQuery)\\( ?.\\<[^<]*\\>. ?[),]"
local LONGEST_STATEMENT = 2000
function ____exports.noTwins()
    return {all = {}, unpaired = {}}
end
local function pairInOrder(tags)
    local open = {}
    local separators = {}
    for ____, tag in ipairs(tags) do
        if tag.kind == "open" then
            open[#open + 1] = tag
        else
            local opener = ____native.remove(open, #open)
            local separates = (opener == nil) or (____native.indexIn(separators, opener.nest) >= 0)
            if separates then
                separators[#separators + 1] = tag.nest
            end
            if (opener == nil) or areApart(opener, tag, separates) then
            else
                opener.partner = tag.start
                tag.partner = opener.start
            end
        end
    end
end
function ____exports.isOnPage(language, tag)
    if tag.realm ~= "string" or (language.prints == nil) then
        return tag.realm == "markup"
    end
    local statements = ____native.splitAtPattern(textBetween(tag.start - LONGEST_STATEMENT, tag.start), "\\%#=1\\C\\v[;{}]\\s*\n")
    return (____native.matchEnd(statements[#statements - 1 + 1], language.prints) >= 0)
end
function ____exports.joinsOthers(tag)
    return (tag.partner == nil) and tag.realm ~= "markup"
end
local function joinPrinted(language, tags)
    local page = {}
    local unpaired = false
    local depth = 0
    for ____, tag in ipairs(tags) do
        if tag.realm ~= "markup" and not (____exports.joinsOthers(tag) and ____exports.isOnPage(language, tag)) then
        else
            depth = depth + (tag.kind == "open" and 1 or -1)
            if tag.ambiguous or depth < 0 then
                return
            end
            if not unpaired then
                unpaired = tag.realm == "markup" and (tag.partner == nil)
            end
            page[#page + 1] = tag
        end
    end
    if not unpaired or depth > 0 then
        return
    end
    for ____, each in ipairs(page) do
        each.realm = "markup"
    end
    pairInOrder(page)
end
local function isVoid(tag)
    return tag.kind == "empty" and not tag.selfClosing and (____native.indexIn(HTML.voidNames, tag.key) >= 0)
end
local function tagsWithKey(scan, key, ____end)
    local starts = {}
    local unbalanced = {}
    local last
    for ____, tag in ipairs(scan.tags) do
        if tag.key ~= key or tag.start >= ____end then
        else
            local ____holds_1 = tag.realm == "string"
            if ____holds_1 then
                local ____value_0 = textBetween(tag.start - 9, tag["end"] + 3)
                ____holds_1 = (____native.matchEnd(____value_0, NEW_ELEMENT) >= 0)
            end
            if ____holds_1 then
                tag.kind = "empty"
            end
            if tag.kind == "close" and ____exports.joinsOthers(tag) and ((last and last.realm) == tag.realm) and isVoid(last) then
                last.kind = "open"
                starts[#starts + 1] = last.start
            end
            last = tag
            if tag.kind == "empty" then
            else
                starts[#starts + 1] = tag.start
                if ____exports.joinsOthers(tag) then
                    unbalanced[tag.nest] = true
                end
            end
        end
    end
    ____native.sortPlainly(starts)
    local ____mapped_2 = {}
    for ____, ____start_3 in ipairs(starts) do
        ____mapped_2[#____mapped_2 + 1] = ____native.asItem(scan.tagsByStart[____start_3])
    end
    local ____kept_4 = {}
    for ____, ____tag_5 in ipairs(____mapped_2) do
        local tag = ____native.fromItem(____tag_5)
        if (tag ~= nil) then
            ____kept_4[#____kept_4 + 1] = ____tag_5
        end
    end
    local tags = ____kept_4
    for ____, each in ipairs(tags) do
        if (unbalanced[each.nest] ~= nil) then
            each.partner = nil
        end
    end
    return tags
end
function ____exports.groupTwins(language, scan, ____end)
    local byGroup = {}
    local byStart = {}
    local groups = {}
    local ____mapped_6 = {}
    for ____, ____tag_7 in ipairs(scan.sought) do
        ____mapped_6[#____mapped_6 + 1] = ____tag_7.key
    end
    for ____, key in ipairs(____library.distinct(____mapped_6)) do
        local tags = tagsWithKey(scan, key, ____end)
        if (language.prints ~= nil) then
            joinPrinted(language, tags)
        end
        for ____, tag in ipairs(tags) do
            local name = ((____exports.joinsOthers(tag) or tag.realm == "markup") and tag.realm or string.format("%d", tag.nest)) .. " " .. key
            local twins = byGroup[name] or ____exports.noTwins()
            if #twins.all == 0 then
                groups[#groups + 1] = twins
            end
            twins.all[#twins.all + 1] = tag
            byGroup[name] = twins
            byStart[tag.start] = twins
        end
    end
    for ____, group in ipairs(groups) do
        if ____exports.joinsOthers(group.all[1]) then
            pairInOrder(group.all)
        end
        local ____kept_8 = {}
        for ____, ____twin_9 in ipairs(group.all) do
            if (____twin_9.partner == nil) then
                ____kept_8[#____kept_8 + 1] = ____twin_9
            end
        end
        group.unpaired = ____kept_8
    end
    return byStart
end
return ____exports
