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
local LANDMARK_ROWS = 20
local LONGEST_FUNCTION = 40000
local ENDS_IN_STRING = "\\%#=1\\C\\v%(\\<\\?xml[^>]*|[^\t\n )0-;A-Z_a-z}\\]])$"
local TAG_LINE = "\n%([ \t]*\\<)@="
____exports.SCRIPT = span("code", "<script", "</script", JSX)
local VALUE = {open = "=\"", close = "\""}
local BLOCK_COMMENT = {open = "/*", close = "*/"}
local enclosuresByLanguage = {}
local function isProgram(____bindingPattern0)
    local syntax
    local kind
    kind = ____bindingPattern0.kind
    syntax = ____bindingPattern0.syntax
    return kind == "expression" and not syntax.javascript and (syntax.landmark ~= nil)
end
local function hasBlockComments(delimiter)
    return delimiter.kind == "expression" and #delimiter.syntax.lineComments > 0
end
local function listEnclosures(language)
    if language.script then
        return {BLOCK_COMMENT, VALUE}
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
    if (____native.indexIn(language.rawNames, "textarea") >= 0) then
        enclosures[#enclosures + 1] = {open = "<textarea", close = "</textarea"}
    end
    local ____some_4 = false
    for ____, ____item_5 in ipairs(language.inText) do
        if hasBlockComments(____item_5) then
            ____some_4 = true
            break
        end
    end
    if ____some_4 then
        enclosures[#enclosures + 1] = BLOCK_COMMENT
    end
    if language.frontMatter then
        enclosures[#enclosures + 1] = {open = "---", close = "---"}
    end
    return ____native.append(____native.slice(enclosures, 0), {VALUE})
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
    local ____chosen_6
    if (program == ____exports.SCRIPT) then
        ____chosen_6 = (____native.matchEnd(near, "\\%#=1\\C\\v\n\\s*\\</") < 0)
    else
        ____chosen_6 = (program ~= nil)
    end
    return ____chosen_6
end
local function leftOpen(____bindingPattern0, above)
    local program
    local close
    local open
    open = ____bindingPattern0.open
    close = ____bindingPattern0.close
    program = ____bindingPattern0.program
    local start = ____native.lastIndexOf(above, open)
    if start < 0 then
        return nil
    end
    local text = string.sub(above, start + 1)
    if open == close then
        local ____chosen_7
        if math.fmod(occurrences(above, open), 2) == 1 then
            ____chosen_7 = {text = text}
        else
            ____chosen_7 = nil
        end
        return ____chosen_7
    end
    local ____end = ____native.indexOf(text, close, #open)
    if (program == ____exports.SCRIPT) then
        local ____chosen_8
        if ____end < 0 and isJavaScript(text) then
            ____chosen_8 = {text = text, program = program}
        else
            ____chosen_8 = nil
        end
        return ____chosen_8
    end
    if ____end < 0 then
        return {text = text, program = program}
    end
    local ____chosen_9
    if (program ~= nil) and (____native.matchEnd(string.sub(text, math.max(0, ____end - 100) + 1, ____end), ENDS_IN_STRING) >= 0) then
        ____chosen_9 = {text = text}
    else
        ____chosen_9 = nil
    end
    return ____chosen_9
end
function ____exports.openAbove(language, row, ahead)
    if row == 0 then
        return nil
    end
    local enclosures = enclosuresOf(language)
    local near = oldText(math.max(0, row - NEAR_ROWS), row) .. "\n"
    local far
    local opened
    for ____, enclosure in ipairs(enclosures) do
        local isFar = row > NEAR_ROWS and isUnknown(enclosure, near, ahead)
        local ____chosen_10
        if isFar then
            if (far == nil) then
                far = oldText(0, row) .. "\n"
            end
            ____chosen_10 = far
        else
            ____chosen_10 = near
        end
        local each = leftOpen(enclosure, ____chosen_10)
        if (each ~= nil) and #each.text > (opened and #opened.text or 0) then
            opened = each
        end
    end
    return opened
end
local function rowsToLandmark(text, row, landmark)
    local line = string.sub(oldText(row, row + 1), 1, 200)
    local pieces = ____native.splitAtPattern(____library.sliceText(text, -LONGEST_FUNCTION) .. line, vimPattern(landmark))
    local ____chosen_11
    if #pieces < 2 then
        ____chosen_11 = nil
    else
        ____chosen_11 = occurrences(pieces[#pieces - 1 + 1], "\n")
    end
    return ____chosen_11
end
local function startInProgram(____bindingPattern0, row)
    local program
    local text
    text = ____bindingPattern0.text
    program = ____bindingPattern0.program
    local landmark = program and program.syntax.landmark
    if not not ____native.isFalsy(landmark) then
        return nil
    end
    local ____template_result_13 = #text
    local ____found_12 = leftOpen(BLOCK_COMMENT, text)
    local comment = ____template_result_13 - (____found_12 and #____found_12.text or 0)
    local code = string.sub(text, 1, ____native.lastIndexOf(string.sub(text, 1, comment), "\n") + 1)
    local last = math.max(0, row - occurrences(string.sub(text, #code + 1), "\n"))
    local rows = rowsToLandmark(code, last, landmark)
    local ____chosen_14
    if (rows == nil) then
        ____chosen_14 = nil
    else
        ____chosen_14 = {row = math.max(0, last - rows), program = program}
    end
    return ____chosen_14
end
function ____exports.startNear(language, row, ahead)
    local ____chosen_15
    if language.script then
        ____chosen_15 = JSX.landmark
    else
        ____chosen_15 = nil
    end
    local landmark = ____chosen_15 or TAG_LINE
    local start = row
    while start > 0 do
        local line = oldText(start, start + 1)
        local opened = ____exports.openAbove(language, start, start == row and ahead or line)
        local ____chosen_16
        if (opened ~= nil) then
            ____chosen_16 = startInProgram(opened, start)
        else
            ____chosen_16 = opened
        end
        local inProgram = ____chosen_16
        if (inProgram ~= nil) then
            return inProgram
        end
        local near = "\n" .. oldText(math.max(0, start - LANDMARK_ROWS), start) .. "\n"
        local ____chosen_17
        if (opened ~= nil) then
            ____chosen_17 = occurrences(opened.text, "\n")
        else
            ____chosen_17 = rowsToLandmark(near, start, landmark)
        end
        local rows = ____chosen_17
        if (rows == nil) and start <= LANDMARK_ROWS then
            return {row = 0}
        end
        if ____native.isFalsy(rows) then
            break
        end
        start = start - rows
    end
    return {row = math.max(0, start)}
end
return ____exports
