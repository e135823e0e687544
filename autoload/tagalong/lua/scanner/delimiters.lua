-- Generated from ts-src/engine/scanner/delimiters.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local anyBut = ____text.anyBut
local matchEnd = ____text.matchEnd
local ____language = require("languages/language")
local LONGEST_OPENER = ____language.LONGEST_OPENER
local ____syntaxes = require("languages/syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____blocks = require("scanner/blocks")
local obey = ____blocks.obey
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local startsLine = ____characters.startsLine
local ____frames = require("scanner/frames")
local markupOf = ____frames.markupOf
local ____nesting = require("scanner/nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
local ____scan = require("scanner/scan")
local enterExpression = ____scan.enterExpression
local passCode = ____scan.passCode
local passMarkup = ____scan.passMarkup
local NOT_DIRECTIVE_NAME = anyBut(WORD_CHARACTERS .. ".")
local KEYWORD = "\\%#=1\\C\\v^\\@%(if|else\\w*|unless|isset|for\\w*|while|switch|case|can\\w*|using|include\\w*|defer|php|lock)$"
local LONGEST_MATCH = 2000
local FURTHEST_CLOSE = 30000
local function readMatch(scan, frame, delimiter, start)
    local close = delimiter.close or ""
    local closed = close ~= "" and find(close, start, math.min(start + FURTHEST_CLOSE, frame.limit)) + #close or start
    local ahead = textBetween(start, math.min(math.max(closed, start + LONGEST_MATCH), frame.limit))
    local length = matchEnd(ahead, delimiter.pattern)
    if length < 0 then
        return false
    end
    frame.position = delimiter.steers and obey(markupOf(frame), start, start + length) or start + length
    passMarkup(scan, HTML, "text", {from = start + 1, to = frame.position})
    return true
end
local function readDirective(scan, frame, delimiter, start)
    local nameEnd = findAny(NOT_DIRECTIVE_NAME, start + 1, frame.limit)
    local ____holds_1 = charAt(nameEnd) == " "
    if ____holds_1 then
        local ____value_0 = textBetween(start, nameEnd)
        ____holds_1 = (____native.matchEnd(____value_0, KEYWORD) >= 0)
    end
    local spaced = ____holds_1
    local bracket = spaced and nameEnd + 1 or nameEnd
    if bracket < frame.limit and charAt(bracket) == "(" then
        frame.position = bracket + 1
        enterExpression(scan, delimiter, start)
    else
        frame.position = delimiter.steers and obey(markupOf(frame), start, nameEnd) or nameEnd
    end
end
local function readBrace(frame, start)
    local nest = markupOf(frame).nest
    frame.position = start + 1
    if charAt(start) == "{" then
        beginConditional(nest)
        return
    end
    local next = findAny(NOT_SPACE, start + 1, frame.limit)
    local ____value_2 = textBetween(next, next + 9)
    if (____native.matchEnd(____value_2, "\\%#=1\\C\\v^\\@?else\\W|^\\@%(empty|case|default)\\W") >= 0) then
        forkConditional(nest)
        frame.position = find("{", next, frame.limit) + 1
    else
        endConditional(nest)
    end
end
local function readFence(scan, frame, start)
    local others = anyBut(charAt(start))
    local from = findAny(others, start, frame.limit)
    local run = textBetween(start, from)
    local lineEnd = find("\n", from, frame.limit)
    local fenced = #run >= 3 and startsLine(start) and find(run, from, lineEnd) == lineEnd
    local limit = fenced and frame.limit or find("\n\n", from, frame.limit)
    local close = find(run, from, limit)
    local ____end = findAny(others, close, limit)
    while true do
        local ____holds_4 = close < limit
        if ____holds_4 then
            local ____chosen_3
            if fenced then
                ____chosen_3 = not startsLine(close)
            else
                ____chosen_3 = ____end - close ~= #run
            end
            ____holds_4 = ____chosen_3
        end
        if not ____holds_4 then
            break
        end
        close = find(run, ____end, limit)
        ____end = findAny(others, close, limit)
    end
    if not fenced then
        frame.position = close < limit and ____end or from
        if close < limit then
            passMarkup(scan, HTML, "text", {from = from, to = close})
        end
        return
    end
    local info = findAny(NOT_SPACE, from, lineEnd)
    local named = textBetween(info, findAny(NOT_WORD, info, lineEnd))
    local language = languageFor({____native.toLowerCase(named)})
    frame.position = ____end
    if language.script then
        passCode(scan, language, JSX, {from = lineEnd, to = close})
    else
        passMarkup(scan, language, "text", {from = lineEnd, to = close})
    end
end
local function readDelimited(scan, frame, delimiter, start)
    local from = start + #delimiter.open
    frame.position = from
    if delimiter.kind == "comment" or delimiter.kind == "code" then
        do
            local to = find(delimiter.close, from, frame.limit)
            local ____end = to + #delimiter.close
            frame.position = ____end
            if delimiter.kind == "comment" then
                passMarkup(scan, frame.language, "comment", {from = from, to = to})
            else
                passCode(scan, frame.language, delimiter.syntax, {from = from, to = to})
            end
            if delimiter.steers then
                obey(markupOf(frame), start, clamp(____end))
            end
            return
        end
    elseif delimiter.kind == "expression" then
        enterExpression(scan, delimiter, start)
        return nil
    elseif delimiter.kind == "directive" then
        readDirective(scan, frame, delimiter, start)
        return nil
    elseif delimiter.kind == "brace" then
        readBrace(frame, start)
        return nil
    elseif delimiter.kind == "fence" then
        readFence(scan, frame, start)
        return nil
    elseif delimiter.kind == "literal" then
    end
end
function ____exports.readDelimiter(scan, frame, start)
    local language = frame.language
    local inTag = frame.kind == "tag" and (frame.quote ~= nil) and language.inValue or language.inTag
    local ahead = textBetween(start, math.min(start + LONGEST_OPENER, frame.limit))
    for ____, delimiter in ipairs(frame.kind == "tag" and inTag or language.inText) do
        if (string.sub(ahead, 1, #delimiter.open) ~= delimiter.open) then
        elseif delimiter.startsLine and not startsLine(start) then
        elseif start < markupOf(frame).verbatimEnd and (string.sub(ahead, 1, #"<") ~= "<") then
        else
            local ____left_5 = false
            if delimiter.kind ~= "match" then
                readDelimited(scan, frame, delimiter, start)
            elseif not readMatch(scan, frame, delimiter, start) then
                ____left_5 = true
            end
            if not ____left_5 then
                return true
            end
        end
    end
    return false
end
return ____exports
