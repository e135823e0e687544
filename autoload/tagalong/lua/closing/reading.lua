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
local QUOTES = " \"'`"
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
local function innermostOpener(____bindingPattern0, language)
    local tags
    local frames
    frames = ____bindingPattern0.frames
    tags = ____bindingPattern0.tags
    local ____kept_1 = {}
    for ____, ____frame_2 in ipairs(frames) do
        if ____frame_2.kind == "markup" then
            ____kept_1[#____kept_1 + 1] = ____frame_2
        end
    end
    local ____mapped_3 = {}
    for ____, ____item_4 in ipairs(____kept_1) do
        local nest = ____item_4.nest
        local controls = ____item_4.controls
        ____native.append(____mapped_3, ____native.append(____native.slice(nest.open, 0), controls.open))
    end
    local open = ____native.sort(____mapped_3, function(____one_5, ____other_6) return ____other_6.start - ____one_5.start end)
    local function isEnded(____bindingPattern0)
        local start
        local key
        key = ____bindingPattern0.key
        start = ____bindingPattern0.start
        local ____holds_12 = (____native.indexIn(language.omittedClosers, key) >= 0)
        if ____holds_12 then
            local ____some_7 = false
            for ____, ____tag_8 in ipairs(tags) do
                local ____holds_11 = ____tag_8.key == key and ____tag_8.start > start and ____tag_8.kind == "open"
                if ____holds_11 then
                    local ____some_9 = false
                    for ____, ____inner_10 in ipairs(open) do
                        if ____inner_10.start > start and ____inner_10.start < ____tag_8.start then
                            ____some_9 = true
                            break
                        end
                    end
                    ____holds_11 = not ____some_9
                end
                if ____holds_11 then
                    ____some_7 = true
                    break
                end
            end
            ____holds_12 = ____some_7
        end
        return ____holds_12
    end
    local ____found_13 = nil
    for ____, ____tag_14 in ipairs(open) do
        if not isEnded(____tag_14) then
            ____found_13 = ____tag_14
            break
        end
    end
    return ____found_13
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
            local opener = innermostOpener(scan, language)
            local isSure = (opener ~= nil) and (opener.nest ~= closer.nest or opener.strays == closer.strays)
            if isSure or isOutermost(language, start, closer.strays) then
                local ____chosen_15
                if closer.realm == "markup" or (____native.indexIn(language.rawNames, opener and opener.key or "") >= 0) then
                    ____chosen_15 = opener
                else
                    ____chosen_15 = nil
                end
                return ____chosen_15
            end
            row = cursor.row - 1 - (cursor.row - start.row) * GROWTH
        end
    end
end
return ____exports
