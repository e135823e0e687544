-- Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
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
    local ____holds_2 = not unpaired or depth > 0
    if not ____holds_2 then
        local ____every_0 = true
        for ____, ____item_1 in ipairs(page) do
            local realm = ____item_1.realm
            if realm ~= "markup" then
                ____every_0 = false
                break
            end
        end
        ____holds_2 = ____every_0
    end
    if ____holds_2 then
        return
    end
    for ____, each in ipairs(page) do
        each.realm = "markup"
    end
    pairInOrder(page)
end
local function settleKinds(tags)
    local ____index_3 = -1
    for ____, ____tag_4 in ipairs(tags) do
        ____index_3 = ____index_3 + 1
        if ____tag_4.realm == "markup" then
        else
            local next = ____native.at(tags, ____index_3 + 1)
            local isClosed = ((next and next.kind) == "close") and next.realm == ____tag_4.realm and ____exports.joinsOthers(next)
            local ____value_5 = textBetween(____tag_4.start - 9, ____tag_4["end"] + 3)
            if (____native.matchEnd(____value_5, NEW_ELEMENT) >= 0) then
                ____tag_4.kind = "empty"
            elseif isClosed and ____tag_4.kind == "empty" and not ____tag_4.selfClosing then
                ____tag_4.kind = "open"
            end
        end
    end
end
local function tagsWithKey(scan, key, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____kept_6 = {}
    for ____, ____tag_7 in ipairs(scan.tags) do
        if ____tag_7.key == key and ____tag_7.start >= from and ____tag_7.start < to and (scan.tagsByStart[____tag_7.start] == ____tag_7) then
            ____kept_6[#____kept_6 + 1] = ____tag_7
        end
    end
    local named = ____kept_6
    settleKinds(____native.sort(named, function(____one_8, ____other_9) return ____one_8.start - ____other_9.start end))
    local ____kept_10 = {}
    for ____, ____item_11 in ipairs(named) do
        local kind = ____item_11.kind
        if kind ~= "empty" then
            ____kept_10[#____kept_10 + 1] = ____item_11
        end
    end
    local tags = ____kept_10
    local ____kept_12 = {}
    for ____, ____item_13 in ipairs(tags) do
        if ____exports.joinsOthers(____item_13) then
            ____kept_12[#____kept_12 + 1] = ____item_13
        end
    end
    local ____mapped_14 = {}
    for ____, ____item_15 in ipairs(____kept_12) do
        local nest = ____item_15.nest
        ____mapped_14[#____mapped_14 + 1] = nest
    end
    local unbalanced = ____library.tableOfKeys(____mapped_14)
    for ____, tag in ipairs(tags) do
        if (unbalanced[tag.nest] ~= nil) then
            tag.partner = nil
        end
    end
    return tags
end
function ____exports.groupTwins(language, scan, range)
    local byGroup = {}
    local byStart = {}
    local groups = {}
    local keys = {}
    for ____, ____item_16 in ipairs(scan.sought) do
        local key = ____item_16.key
        if (keys[key] ~= nil) then
        else
            keys[key] = true
            local tags = tagsWithKey(scan, key, range)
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
    end
    for ____, group in ipairs(groups) do
        if ____exports.joinsOthers(group.all[1]) then
            pairInOrder(group.all)
        end
        local ____kept_17 = {}
        for ____, ____twin_18 in ipairs(group.all) do
            if (____twin_18.partner == nil) then
                ____kept_17[#____kept_17 + 1] = ____twin_18
            end
        end
        group.unpaired = ____kept_17
    end
    return byStart
end
return ____exports
