-- Generated from ts-src/closing/engine/typing.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____layout = require("pairing/layout")
local blockAround = ____layout.blockAround
local indentAt = ____layout.indentAt
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local ____way = require("pairing/way")
local surplus = ____way.surplus
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local UNFINISHED_NAME = ____tag_2Dtext.UNFINISHED_NAME
local readHead = ____tag_2Dtext.readHead
local ____buffer = require("host/buffer")
local readText = ____buffer.readText
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____reading = require("closing/reading")
local openElement = ____reading.openElement
local tagAtCursor = ____reading.tagAtCursor
local BLANK_ROWS = 5
local NAME_AND_BRACKET = "\\%#=1\\C\\v^([^[:space:]<>]*)[\n ]?\\>$"
local NO_ELEMENT = "\\%#=1\\C\\v^\\<\\u\\>$|^\\<[^ >]*%(://|\\@\\w+\\.)"
local function openerOf(tag)
    local ____whole_0 = readHead(textBetween(tag.start, tag["end"]))
    local stem = ____whole_0.stem
    local code = ____whole_0.code
    local closer = "</" .. stem .. ((____native.matchEnd(stem, UNFINISHED_NAME) >= 0) and code or "") .. ">"
    return {stem = stem, closer = closer, row = placeOf(tag.start).row}
end
local function blockOf(____bindingPattern0, ____bindingPattern1)
    local cursor
    local language
    language = ____bindingPattern0.language
    cursor = ____bindingPattern0.cursor
    local row
    row = ____bindingPattern1.row
    return blockAround(newSearch(language, 0), {from = row, to = cursor.row + 1}, true)
end
local function closersLacking(line, opener)
    local ____whole_1 = blockOf(line, opener)
    local from = ____whole_1.from
    local to = ____whole_1.to
    return surplus(readText(from, to), opener.stem)
end
local function isClosed(line, opener)
    local below = line.after .. "\n" .. readText(line.cursor.row + 1, blockOf(line, opener).to)
    return surplus(below, opener.stem) < 0 and closersLacking(line, opener) <= 0
end
local function ownCloserIn(line, rest, opener, spare)
    if (line.added ~= opener.closer) then
        local ____chosen_2
        if (string.sub(rest, 1, #opener.closer) == opener.closer) and closersLacking(line, opener) + spare <= 0 then
            ____chosen_2 = opener.closer
        else
            ____chosen_2 = nil
        end
        return ____chosen_2
    end
    local text = rest .. "\n" .. readText(line.cursor.row + 1, line.cursor.row + BLANK_ROWS)
    local space = string.sub(text, 1, matchEnd(text, "\\%#=1\\C\\v^[[:space:]]*"))
    local ____chosen_3
    if (string.sub(text, #space + 1, #space + #opener.closer) == opener.closer) then
        ____chosen_3 = space .. opener.closer
    else
        ____chosen_3 = nil
    end
    return ____chosen_3
end
local function afterTypedName(____bindingPattern0, ____bindingPattern1)
    local before
    local cursor
    cursor = ____bindingPattern0.cursor
    before = ____bindingPattern0.before
    local stepped
    local closer
    closer = ____bindingPattern1.closer
    stepped = ____bindingPattern1.stepped
    local isAlone = ____native.trimStart(before) == ">" and cursor.row > 0
    local typed = isAlone and readText(cursor.row - 1, cursor.row) .. "\n>" or before
    local rest = string.sub(typed, ____native.lastIndexOf(typed, closer) + #closer + 1)
    local ____chosen_5
    if (string.find(typed, closer, 1, true) ~= nil) then
        local ____found_4 = ____library.matchFrom(rest, NAME_AND_BRACKET, 0, {{1, 0}})
        ____chosen_5 = ____found_4 and ____native.fromItem(____found_4[2])
    else
        ____chosen_5 = nil
    end
    local name = ____chosen_5
    if (name == nil) then
        return nil
    end
    if closer == "</" .. name .. ">" then
        return {erased = rest}
    end
    local ____chosen_6
    if stepped then
        ____chosen_6 = closer
    else
        ____chosen_6 = nil
    end
    return {erased = string.sub(closer, 2 + 1) .. rest, typed = name .. ">", ahead = ____chosen_6}
end
local function leftOver(line)
    local after = line.after
    local added = line.added
    local cursor = line.cursor
    if (string.sub(after, 1, #">") == ">") then
        return ">"
    end
    if (added == nil) or (string.sub(after, 1, #added) ~= added) then
        return ""
    end
    local lacking = closersLacking(line, {stem = readHead(added).stem, closer = added, row = cursor.row})
    return lacking < 0 and (string.find(line.before, "<" .. string.sub(added, 2 + 1, -1 - 1), 1, true) == nil) and added or ""
end
local function afterBracket(line, slashOnly)
    local cursor = line.cursor
    local before = line.before
    local after = line.after
    local added = line.added
    if (added ~= nil) and ____native.endsWith(before, added) then
        return {deleted = ownCloserIn(line, after, {stem = "", closer = added, row = cursor.row}, 0)}
    end
    local ____chosen_7
    if slashOnly then
        ____chosen_7 = nil
    else
        ____chosen_7 = tagAtCursor(line, "")
    end
    local tag = ____chosen_7
    if (tag == nil) then
        return nil
    end
    local deleted = leftOver(line)
    local isBeforeWord = (____native.matchEnd(string.sub(after, #deleted + 1), "\\%#=1\\C\\v^%(\\w|[^\t -,.-[_-~\\-\\\\\\]\\^])") >= 0)
    local ____holds_9 = tag.kind == "empty" or isBeforeWord
    if not ____holds_9 then
        local ____value_8 = textBetween(tag.start, tag["end"])
        ____holds_9 = (____native.matchEnd(____value_8, NO_ELEMENT) >= 0)
    end
    if ____holds_9 then
        return {deleted = deleted}
    end
    local opener = openerOf(tag)
    if not isClosed(line, opener) then
        return {deleted = deleted, ahead = opener.closer, added = opener.closer}
    end
    local ____chosen_10
    if (string.sub(after, 1, #opener.closer) == opener.closer) then
        ____chosen_10 = opener.closer
    else
        ____chosen_10 = nil
    end
    return {deleted = deleted, added = ____chosen_10}
end
local function afterCloserStart(line)
    local before = line.before
    local after = line.after
    local ____chosen_11
    if (____native.matchEnd(after, "\\%#=1\\C\\v^[.0-:A-Z_a-z\\-]+\\>") >= 0) then
        ____chosen_11 = nil
    else
        ____chosen_11 = openElement(line)
    end
    local tag = ____chosen_11
    if (tag == nil) then
        return nil
    end
    local opener = openerOf(tag)
    local bracket = (string.sub(after, 1, #">") == ">") and ">" or ""
    local own = ownCloserIn(line, string.sub(after, #bracket + 1), opener, bracket ~= "" and opener.stem == "" and 1 or 0)
    local deleted = bracket .. (own or "")
    local completed = {closer = opener.closer, stepped = (own ~= nil)}
    if not not ____native.isFalsy(own) or ____native.trimStart(before) ~= "</" then
        return {deleted = deleted, typed = string.sub(opener.closer, 2 + 1), completed = completed}
    end
    return {erased = "</", deleted = deleted, indent = indentAt(opener.row), typed = opener.closer, completed = completed}
end
local function maySelfClose(language, stem)
    return not language.foldsCase or language.name ~= "html" and (____native.matchEnd(stem, "\\%#=1\\C\\v[.:\\-]") >= 0)
end
local function afterSlash(line)
    local tag = tagAtCursor(line, ">")
    if not not ____native.isFalsy(tag and tag.selfClosing) then
        return nil
    end
    local opener = openerOf(tag)
    local deleted = ">" .. opener.closer
    local isOwn = (string.sub(line.after, 1, #deleted) == deleted) and (ownCloserIn(line, opener.closer, opener, 1) ~= nil)
    local ____chosen_12
    if isOwn and maySelfClose(line.language, opener.stem) then
        ____chosen_12 = {deleted = deleted, ahead = ">"}
    else
        ____chosen_12 = nil
    end
    return ____chosen_12
end
local function afterEnter(line)
    local row = line.cursor.row - 1
    local column = row < 0 and 0 or #____native.trimEnd(readText(row, row + 1))
    local ____chosen_13
    if column > 0 then
        ____chosen_13 = tagAtCursor(____native.merge(____native.merge({}, line), {cursor = {row = row, column = column}}), "")
    else
        ____chosen_13 = nil
    end
    local tag = ____chosen_13
    if ((tag and tag.kind) ~= "open") then
        return nil
    end
    local opener = openerOf(tag)
    local ____chosen_14
    if (string.sub(line.after, 1, #opener.closer) == opener.closer) then
        ____chosen_14 = {indent = indentAt(opener.row), opensLine = true}
    else
        ____chosen_14 = nil
    end
    return ____chosen_14
end
function ____exports.planTyping(____bindingPattern0)
    local completed
    local slashOnly
    local key
    local place
    local timeout
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    timeout = ____bindingPattern0.timeout
    place = ____bindingPattern0.place
    key = ____bindingPattern0.key
    slashOnly = ____bindingPattern0.slashOnly
    local added = ____bindingPattern0.added
    completed = ____bindingPattern0.completed
    local text = readText(place.row, place.row + 1)
    local line = {
        language = languageFor(filetypes),
        deadline = deadlineIn(timeout),
        cursor = place,
        before = string.sub(text, 1, place.column),
        after = string.sub(text, place.column + 1),
        added = added
    }
    do
        local function ____catch()
            return true, nil
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                if key == ">" then
                    local ____chosen_15
                    if (completed ~= nil) then
                        ____chosen_15 = afterTypedName(line, completed)
                    else
                        ____chosen_15 = completed
                    end
                    return true, ____chosen_15 or afterBracket(line, slashOnly)
                end
                if key == "</" then
                    return true, afterCloserStart(line)
                end
                if slashOnly then
                    return true, nil
                end
                local ____chosen_16
                if key == "/" then
                    ____chosen_16 = afterSlash(line)
                else
                    ____chosen_16 = afterEnter(line)
                end
                return true, ____chosen_16
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch()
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
