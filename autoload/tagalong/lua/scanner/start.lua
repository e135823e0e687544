-- Generated from ts-src/engine/scanner/start.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
local ____syntaxes = require("languages/syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("languages/table")
local span = ____table.span
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____tag = require("scanner/tag")
local isJavaScript = ____tag.isJavaScript
local NEAR_ROWS = 100
local LONGEST_FUNCTION = 40000
____exports.SCRIPT = span("code", "<script", "</script", JSX)
local BLOCK_COMMENT = {open = "/*", close = "*/"}
local enclosuresByLanguage = {}
local function isProgram(____bindingPattern0)
    local syntax
    local kind
    kind = ____bindingPattern0.kind
    syntax = ____bindingPattern0.syntax
    return kind == "expression" and not syntax.javascript and (syntax.landmark ~= nil)
end
local function listEnclosures(language)
    if language.script then
        return {BLOCK_COMMENT}
    end
    local enclosures = {}
    for ____, delimiter in ipairs(language.inText) do
        local open = delimiter.open
        if delimiter.kind == "fence" then
            enclosures[#enclosures + 1] = {open = string.rep(____native.charAt(open, 0), 3), close = string.rep(____native.charAt(open, 0), 3)}
        elseif delimiter.kind == "match" then
            if not ____native.isFalsy(delimiter.close) then
                enclosures[#enclosures + 1] = {open = open, close = delimiter.close}
            end
        elseif delimiter.kind == "comment" or (delimiter.kind == "code" or delimiter.kind == "expression") then
            local ____chosen_0
            if isProgram(delimiter) then
                ____chosen_0 = delimiter
            else
                ____chosen_0 = nil
            end
            enclosures[#enclosures + 1] = {open = open, close = delimiter.close, program = ____chosen_0}
        end
    end
    for ____, ____item_1 in ipairs(language.blocks and language.blocks.stretches or ({})) do
        local opens = ____item_1.opens
        local close = ____item_1.close
        local ____mapped_2 = {}
        for ____, ____open_3 in ipairs(opens) do
            ____mapped_2[#____mapped_2 + 1] = {open = ____open_3, close = close}
        end
        ____native.append(enclosures, ____mapped_2)
    end
    if (____native.indexIn(language.rawNames, "script") >= 0) then
        enclosures[#enclosures + 1] = {open = ____exports.SCRIPT.open, close = ____exports.SCRIPT.close, program = ____exports.SCRIPT}
    end
    if language.frontMatter then
        enclosures[#enclosures + 1] = {open = "---", close = "---"}
    end
    return ____native.append(____native.slice(enclosures, 0), {{open = "<", close = ">"}, {open = "=\"", close = "\""}})
end
local function enclosuresOf(language)
    local enclosures = enclosuresByLanguage[language.name] or listEnclosures(language)
    enclosuresByLanguage[language.name] = enclosures
    return enclosures
end
local function isUnknown(____bindingPattern0, near, ahead)
    local program
    local close
    local open
    open = ____bindingPattern0.open
    close = ____bindingPattern0.close
    program = ____bindingPattern0.program
    if open == close then
        return true
    end
    local ____end = ____native.indexOf(ahead, close, 0)
    if ____end < 0 and (program == nil) then
        return false
    end
    if (string.find(near, open, 1, true) ~= nil) or (string.find(near, close, 1, true) ~= nil) then
        return false
    end
    if ____end >= 0 and (string.find(string.sub(ahead, 1, ____end + 1), open, 1, true) == nil) then
        return true
    end
    local ____chosen_4
    if (program == ____exports.SCRIPT) then
        ____chosen_4 = (____native.matchEnd(near, "\\%#=1\\C\\v\n\\s*\\</") < 0)
    else
        ____chosen_4 = (program ~= nil)
    end
    return ____chosen_4
end
local function leftOpenAt(____bindingPattern0, text)
    local program
    local close
    local open
    open = ____bindingPattern0.open
    close = ____bindingPattern0.close
    program = ____bindingPattern0.program
    local start = ____native.lastIndexOf(text, open)
    if start < 0 then
        return nil
    end
    local ____chosen_5
    if open == close then
        ____chosen_5 = math.fmod(occurrences(text, open), 2) == 0
    else
        ____chosen_5 = (____native.indexOf(text, close, start + #open) >= 0)
    end
    local isEnded = ____chosen_5
    local ____chosen_6
    if isEnded or (program == ____exports.SCRIPT) and not isJavaScript(string.sub(text, start + 1)) then
        ____chosen_6 = nil
    else
        ____chosen_6 = start
    end
    return ____chosen_6
end
function ____exports.openAbove(language, row, ahead)
    if row == 0 then
        return nil
    end
    local enclosures = enclosuresOf(language)
    local near = oldText(math.max(0, row - NEAR_ROWS), row) .. "\n"
    local ____holds_9 = row > NEAR_ROWS
    if ____holds_9 then
        local ____some_7 = false
        for ____, ____each_8 in ipairs(enclosures) do
            if isUnknown(____each_8, near, ahead) then
                ____some_7 = true
                break
            end
        end
        ____holds_9 = ____some_7
    end
    local isFar = ____holds_9
    local above = isFar and oldText(0, row) .. "\n" or near
    local opened
    for ____, enclosure in ipairs(enclosures) do
        local offset = leftOpenAt(enclosure, above)
        if (offset ~= nil) and #above - offset > (opened and #opened.text or 0) then
            opened = {text = string.sub(above, offset + 1), program = enclosure.program}
        end
    end
    return opened
end
local function rowsToLandmark(code, row, ____bindingPattern0)
    local landmark
    landmark = ____bindingPattern0.landmark
    local comment = leftOpenAt(BLOCK_COMMENT, code)
    local lead = (comment == nil) and code .. string.sub(oldText(row, row + 1), 1, 200) or string.sub(code, 1, comment)
    local pieces = not ____native.isFalsy(landmark) and ____native.splitAtPattern(____library.sliceText(lead, -LONGEST_FUNCTION), vimPattern(landmark)) or ({})
    if #pieces < 2 then
        return nil
    end
    return occurrences(pieces[#pieces - 1 + 1] .. string.sub(code, (comment or #code) + 1), "\n")
end
function ____exports.startNear(language, row, ahead)
    local start = row
    do
        local opened = ____exports.openAbove(language, row, ahead)
        while (opened ~= nil) do
            local text = opened.text
            local program = opened.program
            local ____chosen_10
            if (program ~= nil) then
                ____chosen_10 = rowsToLandmark(text, start, program.syntax)
            else
                ____chosen_10 = program
            end
            local rows = ____chosen_10
            if (rows ~= nil) then
                return {row = start - rows, program = program}
            end
            start = start - occurrences(text, "\n")
            opened = ____exports.openAbove(language, start, oldText(start, start + 1))
        end
    end
    if not language.script or start == 0 then
        return {row = start}
    end
    local first = math.max(0, start - NEAR_ROWS)
    return {row = start - (rowsToLandmark(oldText(first, start) .. "\n", start, JSX) or start - first)}
end
return ____exports
