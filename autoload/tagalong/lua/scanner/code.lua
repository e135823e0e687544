-- Generated from ts-src/engine/scanner/code.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local HTML = ____table.HTML
local QUOTED_MARKUP = ____table.QUOTED_MARKUP
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local clamp = ____reader.clamp
local find = ____reader.find
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____blocks = require("scanner/blocks")
local obey = ____blocks.obey
local ____characters = require("scanner/characters")
local NOT_WORD = ____characters.NOT_WORD
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local startsLine = ____characters.startsLine
local ____frames = require("scanner/frames")
local markupOf = ____frames.markupOf
local ____javascript = require("scanner/javascript")
local endsInValue = ____javascript.endsInValue
local skipRegExp = ____javascript.skipRegExp
local startsElement = ____javascript.startsElement
local ____scan = require("scanner/scan")
local enterElement = ____scan.enterElement
local leave = ____scan.leave
local passMarkup = ____scan.passMarkup
local topFrame = ____scan.topFrame
local ____skip = require("scanner/skip")
local skipMatch = ____skip.skipMatch
local SHORT_CODE = 60
local STRAY_CLOSER = "\\%#=1\\C\\v^\\</[$.0-:A-Z_a-z\\-]*\\>"
local WHOLE_ELEMENT = "\\%#=1\\C\\v^ \\<(\\w+)\\>[^\n<]*\\</\\1\\>"
local LONGEST_CLOSER = 100
local function finishCode(scan, frame, ____end)
    leave(scan, frame, ____end)
    if not frame.steers then
        return
    end
    local markup = markupOf(topFrame(scan))
    local resume = obey(markup, frame.start, clamp(____end))
    if resume == clamp(____end) then
        return
    end
    local ____value_0 = topFrame(scan)
    ____value_0.position = resume
    passMarkup(scan, markup.language, "comment", {from = ____end, to = resume})
end
local function readString(scan, frame, start, quote)
    local escape = frame.syntax.escapes and "\\" or ""
    local stops = cachedSet(quote .. escape .. (frame.syntax.multilineStrings and "" or "\n"))
    local close = findAny(stops, start + 1, frame.limit)
    while close < frame.limit and charAt(close) == "\\" do
        close = findAny(stops, close + 2, frame.limit)
    end
    local closed = close < frame.limit and charAt(close) == quote
    frame.position = (closed and close or start) + 1
    if not closed then
        return
    end
    frame.afterValue = true
    passMarkup(scan, HTML, "string", {from = start + 1, to = close})
end
local function readComment(scan, frame, start)
    local language = frame.language.jsx and frame.language or QUOTED_MARKUP
    local opener = textBetween(start, start + 2)
    if opener == "/*" then
        local close = find("*/", start + 2, frame.limit)
        frame.position = close + 2
        passMarkup(scan, language, "comment", {from = start + 2, to = close})
        return true
    end
    local ____found_1 = nil
    for ____, ____each_2 in ipairs(frame.syntax.lineComments) do
        if (string.sub(opener, 1, #____each_2) == ____each_2) then
            ____found_1 = ____each_2
            break
        end
    end
    local marker = ____found_1
    if (marker == nil) then
        return false
    end
    local ____end = find("\n", start, frame.limit)
    if (frame.close == "?>") then
        ____end = find("?>", start, ____end)
    end
    frame.position = ____end
    passMarkup(scan, language, "comment", {from = start + #marker, to = ____end})
    return true
end
local function readHeredoc(scan, frame, start)
    local labelStart = (string.find(" \"'", charAt(start + 3), 1, true) ~= nil) and start + 4 or start + 3
    local labelEnd = findAny(NOT_WORD, labelStart, frame.limit)
    local label = textBetween(labelStart, labelEnd)
    frame.position = start + 3
    if label == "" then
        return
    end
    local close = find(label, labelEnd, frame.limit)
    while close < frame.limit do
        if startsLine(close) and (string.find(WORD_CHARACTERS, charAt(close + #label), 1, true) == nil) then
            break
        end
        close = find(label, close + 1, frame.limit)
    end
    frame.position = close + #label
    passMarkup(scan, HTML, "string", {from = labelEnd + 1, to = close})
end
local function standsOut(start)
    local ____holds_4 = startsLine(start)
    if not ____holds_4 then
        local ____value_3 = textBetween(start - 1, start + 300)
        ____holds_4 = (____native.matchEnd(____value_3, WHOLE_ELEMENT) >= 0)
    end
    return ____holds_4
end
local function readOperator(scan, frame, start, character)
    local syntax = frame.syntax
    local afterValue = frame.afterValue
    frame.position = start + 1
    frame.afterValue = false
    if character == "/" and syntax.javascript and not afterValue then
        frame.position = skipRegExp(start, frame.limit)
        frame.afterValue = frame.position > start + 1
    else
        if character ~= "<" then
            return
        elseif syntax.heredocs and hasAt(start, "<<<") then
            readHeredoc(scan, frame, start)
        else
            local ____holds_6 = syntax.elements
            if ____holds_6 then
                local ____value_5 = textBetween(start, start + LONGEST_CLOSER)
                ____holds_6 = (____native.matchEnd(____value_5, STRAY_CLOSER) >= 0)
            end
            if ____holds_6 then
                enterElement(scan, frame, start)
            elseif charAt(start + 1) == "<" or syntax.javascript and charAt(start + 1) == "/" then
                frame.position = start + 2
            elseif syntax.elements and (not afterValue or standsOut(start)) then
                if startsElement(frame.language, start, frame.limit) then
                    enterElement(scan, frame, start)
                end
            end
        end
    end
end
local function stopsInCode(syntax, closer)
    local opener = closer == "}" and "{" or (closer == ")" and "(" or "")
    local comments = table.concat(syntax.lineComments, "")
    return syntax.quotes .. comments .. opener .. closer .. ((syntax.elements or syntax.heredocs) and "<" or "")
end
function ____exports.stepInCode(scan, frame)
    local syntax = frame.syntax
    local close = frame.close or ""
    local maySkip = frame.position - frame.start > SHORT_CODE and close ~= "}" and close ~= ")"
    if maySkip and (syntax.inert ~= nil) and skipMatch(scan, frame, syntax.inert) > 0 then
        frame.afterValue = false
    end
    local hit = findAny(cachedSet(stopsInCode(syntax, ____native.charAt(close, 0))), frame.position, frame.limit)
    if hit >= frame.limit then
        finishCode(scan, frame, frame.limit)
        return nil
    end
    local character = charAt(hit)
    if frame.depth == 0 and (string.sub(close, 1, #character) == character) and hasAt(hit, close) then
        finishCode(scan, frame, hit + #close)
    elseif character == "`" and syntax.javascript then
        frame.afterValue = true
        scan.frames[#scan.frames + 1] = ____native.merge(____library.withField(____native.merge(____native.merge({}, frame), {kind = "template", position = hit + 1}), "resume", nil), {start = hit + 1})
    else
        if (string.find(syntax.quotes, character, 1, true) ~= nil) then
            readString(scan, frame, hit, character)
        elseif (string.find("{}()", character, 1, true) ~= nil) then
            frame.depth = math.max(0, frame.depth + ((string.find("{(", character, 1, true) ~= nil) and 1 or -1))
            frame.afterValue = character == ")"
            frame.position = hit + 1
        else
            frame.afterValue = endsInValue(frame.position, hit, frame.afterValue)
            if not readComment(scan, frame, hit) then
                readOperator(scan, frame, hit, character)
            end
        end
    end
end
return ____exports
