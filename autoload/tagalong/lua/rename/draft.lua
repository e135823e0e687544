-- Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____places = require("text/places")
local placeKey = ____places.placeKey
local ____tag_2Dtext = require("text/tag_text")
local isName = ____tag_2Dtext.isName
local ____link = require("rename/link")
local confirmed = ____link.confirmed
local hasBrokenUp = ____link.hasBrokenUp
local ____revision = require("rename/revision")
local compareHunks = ____revision.compareHunks
local function isShuffle(changes)
    local surplus = {}
    local heads = {}
    for ____, change in ipairs(changes) do
        local bracket = change.oldHead.closing and "</" or "<"
        local was = bracket .. change.oldHead.stem
        local is = bracket .. change.newHead.stem
        surplus[was] = (surplus[was] or 0) + 1
        surplus[is] = (surplus[is] or 0) - 1
        if was ~= is then
            heads[#heads + 1] = was
        end
    end
    local ____some_0 = false
    for ____, ____head_1 in ipairs(heads) do
        if (surplus[____head_1] ~= 0) then
            ____some_0 = true
            break
        end
    end
    if ____some_0 then
        return false
    end
    return #heads > 0 and changes[1].oldPlace.row ~= changes[#changes - 1 + 1].oldPlace.row
end
local function notedChanges(language, changes, ____bindingPattern0)
    local column
    local row
    row = ____bindingPattern0.row
    column = ____bindingPattern0.column
    local ____found_2 = nil
    local ____index_3 = #changes
    while ____index_3 > 0 do
        ____index_3 = ____index_3 - 1
        local ____item_4 = changes[____index_3 + 1]
        local oldPlace = ____item_4.oldPlace
        if oldPlace.row < row or oldPlace.row == row and oldPlace.column <= column then
            ____found_2 = ____item_4
            break
        end
    end
    local change = ____found_2
    if (change == nil) then
        return {}
    end
    local tag = loneTag(language, change.oldText)
    local reaches = (tag == nil) or change.oldPlace.row < row or column < change.oldPlace.column + #tag.text
    return reaches and ({change}) or ({})
end
local function wanting(____bindingPattern0)
    local gained
    local changes
    changes = ____bindingPattern0.changes
    gained = ____bindingPattern0.gained
    if isShuffle(changes) then
        return {}
    end
    local ____kept_5 = {}
    for ____, ____item_6 in ipairs(changes) do
        local oldHead = ____item_6.oldHead
        local newHead = ____item_6.newHead
        if not not ____native.isFalsy(gained["<" .. oldHead.stem]) and not not ____native.isFalsy(gained["<" .. newHead.stem]) then
            ____kept_5[#____kept_5 + 1] = ____item_6
        end
    end
    return ____kept_5
end
function ____exports.draftPlan(request)
    setHunks(request.hunks)
    local language = languageFor(request.filetypes)
    local revision = compareHunks(language, request.hunks)
    local taken = {}
    for ____, each in ipairs(revision.changes) do
        if each.renamed or #revision.changes == 1 then
            local ____value_7 = placeKey(each.oldPlace)
            taken[____value_7] = true
        end
    end
    local ____mapped_8 = {}
    for ____, ____item_9 in ipairs(request.links) do
        ____mapped_8[#____mapped_8 + 1] = ____native.asItem(confirmed(____item_9))
    end
    local ____kept_10 = {}
    for ____, ____link_11 in ipairs(____mapped_8) do
        local link = ____native.fromItem(____link_11)
        if (link ~= nil) then
            ____kept_10[#____kept_10 + 1] = ____link_11
        end
    end
    local links = ____kept_10
    local ____mapped_12 = {}
    for ____, ____link_13 in ipairs(links) do
        ____mapped_12[#____mapped_12 + 1] = placeKey(____link_13.place)
    end
    local keys = ____mapped_12
    local draft = {request = request, language = language, revision = revision, links = links, taken = taken, linked = {}, sought = {}}
    local alone = #revision.changes < 2 and not revision.structural
    local changes = alone and revision.changes or wanting(revision)
    for ____, change in ipairs((request.noted ~= nil) and notedChanges(language, changes, request.noted) or changes) do
        local index = ____native.indexIn(keys, placeKey(change.oldPlace))
        local wasTag = isName(change.oldHead.stem) or (____native.matchEnd(change.oldText, "\\%#=1\\C\\v^\\</?\\>") >= 0)
        if index >= 0 then
            draft.linked[#draft.linked + 1] = {change = change, link = links[index + 1]}
        elseif wasTag and (change.renamed or hasBrokenUp(language, change)) then
            draft.sought[#draft.sought + 1] = change
        end
    end
    return draft
end
return ____exports
