-- Generated from ts-src/closing/engine/reading.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____starts = require("elements/starts")
local isOutermost = ____starts.isOutermost
local startAbove = ____starts.startAbove
local ____tag_2Dat = require("elements/tag_at")
local scanToPlace = ____tag_2Dat.scanToPlace
local startForTag = ____tag_2Dat.startForTag
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____reader = require("text/reader")
local offsetOf = ____reader.offsetOf
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readText = ____buffer.readText
local QUOTES = " \"'`]/"
local GROWTH = 4
local function scanToCursor(____bindingPattern0, start, ending)
    local cursor
    local deadline
    local language
    language = ____bindingPattern0.language
    deadline = ____bindingPattern0.deadline
    cursor = ____bindingPattern0.cursor
    local row = cursor.row
    local column = cursor.column
    local last = string.sub(readText(row, row + 1), 1, column) .. ending .. QUOTES
    setHunks({{first = row, count = lineCount() - row, oldFirst = row, before = {last}, replaced = false}})
    local scan = scanToPlace(language, start, {row = row, column = column - 1}, deadline)
    setHunks({})
    return scan
end
function ____exports.tagAtCursor(typed, ending)
    local language = typed.language
    local cursor = typed.cursor
    local tag = ____native.at(scanToCursor(typed, startForTag(language, cursor.row), ending).sought, 0)
    if ((tag and tag["end"]) ~= (offsetOf(cursor) + #ending)) or tag.kind == "close" then
        return nil
    end
    local ____chosen_0
    if tag.realm == "markup" and (tag.jsx == language.jsx) then
        ____chosen_0 = tag
    else
        ____chosen_0 = nil
    end
    return ____chosen_0
end
local function innermostOpener(____bindingPattern0, closer, language)
    local tags
    tags = ____bindingPattern0.tags
    local ____kept_1 = {}
    for ____, ____item_2 in ipairs(tags) do
        local kind = ____item_2.kind
        if kind == "open" then
            ____kept_1[#____kept_1 + 1] = ____item_2
        end
    end
    local openers = ____native.sort(____kept_1, function(____one_3, ____other_4) return ____other_4.start - ____one_3.start end)
    local ____found_5 = nil
    local ____index_6 = -1
    for ____, ____tag_7 in ipairs(openers) do
        ____index_6 = ____index_6 + 1
        local isMet = ____tag_7.nest ~= closer.nest or ____tag_7.start <= closer.reach
        local isEnded = ____index_6 > 0 and openers[____index_6 - 1 + 1].key == ____tag_7.key and (____native.indexIn(language.omittedClosers, ____tag_7.key) >= 0)
        if (____tag_7.partner == nil) and ____tag_7.reach > closer.start and isMet and not isEnded then
            ____found_5 = ____tag_7
            break
        end
    end
    return ____found_5
end
function ____exports.openElement(typed)
    local language = typed.language
    local cursor = typed.cursor
    do
        local row = cursor.row
        while true do
            local start = startAbove(language, row, cursor.row)
            local scan = scanToCursor(typed, start, "x:_>")
            local closer = ____native.at(scan.sought, 0)
            if ((closer and closer.kind) ~= "close") or closer.realm == "string" or closer.realm == "comment" then
                return nil
            end
            local opener = innermostOpener(scan, closer, language)
            local isSure = (opener ~= nil) and (opener.nest ~= closer.nest or opener.strays == closer.strays)
            if isSure or isOutermost(language, start, closer.strays) then
                local ____chosen_8
                if closer.realm == "markup" or (____native.indexIn(language.rawNames, opener and opener.key or "") >= 0) then
                    ____chosen_8 = opener
                else
                    ____chosen_8 = nil
                end
                return ____chosen_8
            end
            row = cursor.row - 1 - (cursor.row - start.row) * GROWTH
        end
    end
end
return ____exports
