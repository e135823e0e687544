-- Generated from ts-src/engine/scanner/javascript.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____table = require("languages/table")
local QUOTED_MARKUP = ____table.QUOTED_MARKUP
local span = ____table.span
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local isNameStart = ____tag_2Dtext.isNameStart
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local WORD_CHARACTERS = ____characters.WORD_CHARACTERS
local cachedSet = ____characters.cachedSet
local readName = ____characters.readName
local spaceStart = ____characters.spaceStart
local ____scan = require("scanner/scan")
local enterExpression = ____scan.enterExpression
local leave = ____scan.leave
local passMarkup = ____scan.passMarkup
local BEFORE_A_VALUE = ____native.split("await case default delete do else in new of return throw typeof void yield", " ")
local TYPE_LOOKAHEAD = 20000
function ____exports.endsInValue(from, to, before)
    local ____end = spaceStart(to, from)
    while ____end > from and charAt(____end - 1) == "!" do
        ____end = ____end - 1
    end
    if ____end == from then
        return before
    end
    local last = charAt(____end - 1)
    if last == "+" or last == "-" then
        return charAt(____end - 2) == last
    end
    if (string.find(" \t\n({[}<>=,;:?&|*/%^~", last, 1, true) ~= nil) then
        return false
    end
    local start = ____end
    while start > from and ____end - start < 8 and (string.find(WORD_CHARACTERS, charAt(start - 1), 1, true) ~= nil) do
        start = start - 1
    end
    return (____native.indexIn(BEFORE_A_VALUE, textBetween(start, ____end)) < 0) or charAt(start - 1) == "."
end
function ____exports.skipRegExp(start, limit)
    local inClass = false
    local position = start + 1
    while position < limit do
        local hit = findAny(cachedSet("/[]\\\n"), position, limit)
        local character = hit < limit and charAt(hit) or "\n"
        if character == "\n" then
            break
        end
        if character == "/" and not inClass then
            return hit + 1
        end
        if character == "[" or character == "]" then
            inClass = character == "["
        end
        position = hit + (character == "\\" and 2 or 1)
    end
    return start + 1
end
function ____exports.startsElement(language, start, limit)
    local first = charAt(start + 1)
    if first == ">" then
        return language.jsx
    end
    if not isNameStart(first) then
        return false
    end
    local name = readName(start + 1, limit)
    local nameEnd = start + 1 + #name
    if (string.find(name, ",", 1, true) ~= nil) or (string.find(name, "[", 1, true) ~= nil) or name == "const" then
        return false
    end
    local next = findAny(NOT_SPACE, nameEnd, limit)
    local ahead = textBetween(next, next + 200)
    if (____native.matchEnd(ahead, "\\%#=1\\C\\v^%([,=|]|extends[\t\n ]+[^ /=>]|\\>[\t\n ]*\\([^)<{]*\\)[^<{]*\\=\\>)") >= 0) then
        return false
    end
    if not language.casts and (____native.matchEnd(ahead, "\\%#=1\\C\\v^\\>[\t\n ]*\\(") < 0) then
        return true
    end
    local reach = math.min(limit, start + TYPE_LOOKAHEAD)
    return find("</" .. name, nameEnd, reach) < reach or (____native.matchEnd(ahead, "\\%#=1\\C\\v^[^<>]*/\\>") >= 0)
end
local function anglesPattern(depth)
    local nested = depth == 0 and "" or "|" .. anglesPattern(depth - 1)
    return "\\<%([?%])@!%(%([^<>/=]+|\\=\\>?" .. nested .. ")@>)*\\>"
end
function ____exports.skipTypeArguments(start)
    local length = matchEnd(textBetween(start, start + 2000), vimPattern("^" .. anglesPattern(4)))
    return start + math.max(0, length)
end
function ____exports.stepInTemplateLiteral(scan, frame)
    local hit = findAny(cachedSet("`\\$"), frame.position, frame.limit)
    local character = hit < frame.limit and charAt(hit) or "`"
    if character == "`" then
        leave(scan, frame, hit + 1)
        passMarkup(scan, QUOTED_MARKUP, "string", {from = frame.start, to = hit})
    elseif character == "$" and charAt(hit + 1) == "{" then
        frame.position = hit + 2
        enterExpression(scan, span("expression", "${", "}", frame.syntax), hit)
    else
        frame.position = hit + (character == "$" and 1 or 2)
    end
end
return ____exports
