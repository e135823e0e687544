-- Generated from ts-src/engine/rename/plan.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readText = ____buffer.readText
local ____layout = require("pairing/layout")
local tagLine = ____layout.tagLine
local ____partners = require("pairing/partners")
local findPartners = ____partners.findPartners
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local ____verdict = require("pairing/verdict")
local REASONS = ____verdict.REASONS
local ____way = require("pairing/way")
local walk = ____way.walk
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldText = ____old_2Dtext.oldText
local setHunks = ____old_2Dtext.setHunks
local ____places = require("text/places")
local placeKey = ____places.placeKey
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local ____difference = require("rename/difference")
local isCutShort = ____difference.isCutShort
local ____draft = require("rename/draft")
local draftPlan = ____draft.draftPlan
local ____habit = require("rename/habit")
local isDoneTwice = ____habit.isDoneTwice
local withWritten = ____habit.withWritten
local ____link = require("rename/link")
local isWhole = ____link.isWhole
local nameFor = ____link.nameFor
local newLink = ____link.newLink
local ____revision = require("rename/revision")
local placeNow = ____revision.placeNow
local tagChange = ____revision.tagChange
local FEW_ROWS = 200
local TALLEST_TAG = 30
local MOST_LINKS = 100
local function mends(draft, link, stem)
    local partner = link.partner
    local top = math.min(link.place.row, partner.row)
    local bottom = math.max(link.place.row, partner.row) + 1
    local mender = link.bracket .. stem
    if bottom - top <= FEW_ROWS and (string.find(oldText(top, bottom), mender, 1, true) == nil) then
        return false
    end
    local start = ____native.merge(____native.merge({}, tagLine(link.place)), {closing = link.bracket == "<", stem = stem})
    local ____whole_0 = walk(newSearch(draft.language, draft.request.timeout), start, top, bottom)
    local ____end = ____whole_0["end"]
    if (____end == nil) then
        return false
    end
    local beyond = ____end.row == partner.row and ____end.column - partner.column or ____end.row - partner.row
    local ____chosen_1
    if start.closing then
        ____chosen_1 = beyond <= 0
    else
        ____chosen_1 = beyond >= 0
    end
    if ____chosen_1 then
        return false
    end
    return #tagLine(____end).indent <= #start.indent
end
local function rename(plan, link, partner, newName)
    if newName == link.name then
        return
    end
    local bracket = link.bracket
    local oldName = link.name
    local column = partner.column + #bracket
    plan.edits[#plan.edits + 1] = {row = partner.row, column = column, bracket = bracket, oldName = oldName, newName = newName, putBack = false}
    plan.habits = withWritten(plan.habits, bracket, oldName, newName)
end
local function putBack(plan, draft, change, link, name)
    local habits = draft.request.habits
    local bracket = link.bracket == "<" and "</" or "<"
    if not isDoneTwice(habits, bracket, link.name, name) then
        return false
    end
    local first = draft.revision.changes[1] or change
    local refusal = placeKey(first.newPlace) .. " " .. first.newHead.stem
    if (refusal == habits.refused) then
        return false
    end
    plan.habits.refused = refusal
    local row = change.newPlace.row
    local column = change.newPlace.column + #bracket
    plan.edits[#plan.edits + 1] = {row = row, column = column, bracket = bracket, oldName = name, newName = link.name, putBack = true}
    return true
end
local function follow(plan, draft, change, link)
    local key = placeKey(link.partner)
    if (draft.taken[key] ~= nil) then
        return "the edit changed both ends"
    end
    draft.taken[key] = true
    local partner = placeNow(draft.revision, link.partner)
    if (partner == nil) then
        return "the edit changed its partner too"
    end
    local language = draft.language
    local named = change.newHead.stem ~= "" or language.jsx
    local whole = named and isWhole(language, change, link.bracket == "<", link.tail)
    local mending = whole and mends(draft, link, change.newHead.stem)
    local name = whole and not mending and nameFor(language, link, change.newHead) or link.settled
    if whole and putBack(plan, draft, change, link, name) then
        return "put back, since it was already renamed"
    end
    rename(plan, link, partner, name)
    local deleting = not draft.request.typed and (name == link.name or isCutShort(link.name, name))
    local settled = deleting and link.settled or name
    plan.links[#plan.links + 1] = ____native.merge(____native.merge({}, link), {place = change.newPlace, partner = partner, name = name, settled = settled, broken = not whole})
    if mending then
        return "it now pairs with a tag that had no partner"
    end
    return whole and "followed on line " .. string.format("%d", partner.row + 1) or "its partner waits until the tag is whole"
end
local function carryLink(plan, draft, link)
    if (draft.taken[placeKey(link.place)] ~= nil) or (draft.taken[placeKey(link.partner)] ~= nil) then
        return
    end
    local place = placeNow(draft.revision, link.place)
    local partner = placeNow(draft.revision, link.partner)
    if (partner == nil) then
        return
    end
    if (place == nil) and oldLineCount() == lineCount() then
        rename(plan, link, partner, link.settled)
    end
    if (place == nil) or not link.broken then
        return
    end
    local was = string.sub(oldText(link.place.row, link.place.row + TALLEST_TAG), link.place.column + 1)
    local is = string.sub(readText(place.row, place.row + TALLEST_TAG), place.column + 1)
    local isMended = (loneTag(draft.language, was) == nil) and (loneTag(draft.language, is) ~= nil)
    if isMended then
        follow(plan, draft, tagChange(link.place, was, place, is), link)
    else
        plan.links[#plan.links + 1] = ____native.merge(____native.merge({}, link), {place = place, partner = partner})
    end
end
local function afterEdits(place, edits)
    local column = place.column
    for ____, edit in ipairs(edits) do
        if edit.row == place.row and edit.column <= place.column then
            column = column + (#edit.newName - #edit.oldName)
        end
    end
    return {row = place.row, column = column}
end
local function outcomeOf(change, what)
    return "\"" .. change.oldHead.stem .. "\" became \"" .. change.newHead.stem .. "\": " .. what
end
local function finishPlan(draft)
    local habits = {written = draft.request.habits.written}
    local plan = {edits = {}, links = {}, habits = habits}
    for ____, ____item_2 in ipairs(draft.linked) do
        local change = ____item_2.change
        local link = ____item_2.link
        plan.outcome = outcomeOf(change, follow(plan, draft, change, link))
    end
    local language = draft.language
    local sought = draft.sought
    local ____mapped_3 = {}
    for ____, ____item_4 in ipairs(sought) do
        local oldPlace = ____item_4.oldPlace
        ____mapped_3[#____mapped_3 + 1] = oldPlace
    end
    local places = ____mapped_3
    local ____index_5 = -1
    for ____, ____verdict_6 in ipairs(findPartners(language, draft.request.timeout, places)) do
        ____index_5 = ____index_5 + 1
        local change = sought[____index_5 + 1]
        local what = (____verdict_6.partner ~= nil) and follow(plan, draft, change, newLink(language, change, ____verdict_6.partner)) or "no partner, since " .. REASONS[____verdict_6.kind]
        plan.outcome = outcomeOf(change, what)
    end
    for ____, link in ipairs(draft.links) do
        if link.broken or link.name == "" then
            carryLink(plan, draft, link)
        end
    end
    if #plan.links > MOST_LINKS then
        plan.links = {}
    end
    for ____, next in ipairs(plan.links) do
        next.place = afterEdits(next.place, plan.edits)
        next.partner = afterEdits(next.partner, plan.edits)
    end
    return plan
end
function ____exports.planRename(request)
    do
        local function ____catch(____error)
            local failure = ____error
            return true, {edits = {}, links = {}, habits = request.habits, outcome = failure, failure = failure}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, finishPlan(draftPlan(request))
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch(____hasReturned)
                end
            )
        end
        setHunks({})
        closeReader()
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
