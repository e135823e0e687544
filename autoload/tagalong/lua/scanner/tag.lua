-- Generated from ts-src/engine/scanner/tag.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____syntaxes = require("languages/syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____tag_2Dtext = require("text/tag_text")
local NAME_ENDERS = ____tag_2Dtext.NAME_ENDERS
local SPACES = ____tag_2Dtext.SPACES
local isName = ____tag_2Dtext.isName
local isNameStart = ____tag_2Dtext.isNameStart
local readHead = ____tag_2Dtext.readHead
local ____blocks = require("scanner/blocks")
local steer = ____blocks.steer
local ____characters = require("scanner/characters")
local NOT_SPACE = ____characters.NOT_SPACE
local cachedSet = ____characters.cachedSet
local nameKey = ____characters.nameKey
local readName = ____characters.readName
local ____delimiters = require("scanner/delimiters")
local readDelimiter = ____delimiters.readDelimiter
local ____frames = require("scanner/frames")
local markupOf = ____frames.markupOf
local ____javascript = require("scanner/javascript")
local skipTypeArguments = ____javascript.skipTypeArguments
local ____nesting = require("scanner/nesting")
local addTag = ____nesting.addTag
local addVoidTag = ____nesting.addVoidTag
local ____scan = require("scanner/scan")
local enterElement = ____scan.enterElement
local leave = ____scan.leave
local nextTarget = ____scan.nextTarget
local passCode = ____scan.passCode
local passMarkup = ____scan.passMarkup
local topFrame = ____scan.topFrame
local ____skip_2Dpattern = require("scanner/skip_pattern")
local plainTag = ____skip_2Dpattern.plainTag
____exports.LOOKAHEAD = 600
local LONGEST_CUT_TAG = 2000
local REST_OF_CUT_TAG = "\\%#=1\\C\\v^%([^<>]*[=\\-]\\>)*[^<>]*\\>"
local MARKUP_TYPE = "\\%#=1\\c\\v^[^>]*type\\=[^ ]*%(html|te?mpl|handlebars|xml)"
function ____exports.isJavaScript(text)
    return (____native.matchEnd(string.sub(text, 1, 500), MARKUP_TYPE) < 0)
end
function ____exports.findRawEnd(markup, key, from)
    local close = find("</", from, markup.limit)
    while close < markup.limit do
        local nameEnd = close + 2 + #key
        local name = nameKey(textBetween(close + 2, nameEnd), markup.language)
        if name == key and (string.find(NAME_ENDERS, charAt(nameEnd), 1, true) ~= nil) then
            break
        end
        close = find("</", close + 2, markup.limit)
    end
    return close
end
local function passRawText(scan, markup, tag)
    local close = ____exports.findRawEnd(markup, tag.key, tag["end"])
    markup.position = close
    if tag.key == "script" and ____exports.isJavaScript(textBetween(tag.start, tag["end"])) then
        passCode(scan, languageFor({"jsx"}), JSX, {from = tag["end"], to = close})
    else
        passMarkup(scan, markup.language, markup.realm == "string" and "string" or "text", {from = tag["end"], to = close})
    end
end
local function finishTag(scan, tag, ____end, selfClosing)
    local markup = markupOf(topFrame(scan))
    local language = markup.language
    tag["end"] = ____end
    markup.position = ____end
    tag.selfClosing = selfClosing and tag.kind == "open"
    if tag.selfClosing then
        tag.kind = "empty"
    end
    scan.tags[#scan.tags + 1] = tag
    scan.tagsByStart[tag.start] = tag
    if nextTarget(scan, tag.start) < ____end then
        scan.sought[#scan.sought + 1] = tag
    end
    if (language.controlPrefix ~= nil) and (string.sub(tag.key, 1, #language.controlPrefix) == language.controlPrefix) then
        addTag(markup.controls, tag)
        if (language.blocks ~= nil) then
            steer(markup.nest, textBetween(tag.start, tag.nameEnd + 1), language.blocks)
        end
    elseif tag.kind == "open" and (____native.indexIn(language.voidNames, tag.key) >= 0) then
        addVoidTag(markup.nest, tag)
    else
        addTag(markup.nest, tag)
        if tag.kind ~= "open" then
            return
        end
        local verbatim = language.verbatimAttribute
        if (____native.indexIn(language.rawNames, tag.key) >= 0) then
            passRawText(scan, markup, tag)
        elseif (verbatim ~= nil) and find(verbatim, tag.nameEnd, ____end) < ____end then
            markup.verbatimEnd = ____exports.findRawEnd(markup, tag.key, ____end)
        end
    end
end
local function leaveUnfinished(scan, frame, resume)
    local tag = frame.tag
    leave(scan, frame, resume)
    local cutOff = (frame.quote ~= nil) or resume >= frame.limit
    if frame.realm == "markup" or frame.realm == "text" or tag.kind ~= "open" or not cutOff then
        return
    end
    local rest = textBetween(tag.nameEnd, tag.nameEnd + LONGEST_CUT_TAG)
    local ____end = matchEnd(rest, REST_OF_CUT_TAG)
    if ____end >= 0 or frame.realm == "string" and tag.nameEnd < frame.limit then
        finishTag(scan, tag, frame.limit, ____end > 1 and ____native.charAt(rest, ____end - 2) == "/")
    end
end
local function readCodeName(text)
    local ____whole_0 = readHead(text)
    local stem = ____whole_0.stem
    local ____chosen_1
    if isName(stem) then
        ____chosen_1 = stem
    else
        ____chosen_1 = nil
    end
    return ____chosen_1
end
local function newTag(markup, start, closing, name)
    local nameEnd = start + (closing and 2 or 1) + #name
    return {
        realm = markup.realm,
        kind = closing and "close" or "open",
        selfClosing = false,
        key = nameKey(name, markup.language),
        start = start,
        nameEnd = nameEnd,
        ["end"] = nameEnd,
        jsx = markup.language.jsx,
        nest = markup.nest.id,
        ambiguous = false,
        reach = END,
        strays = markup.nest.strays,
        blocks = #markup.nest.conditionals
    }
end
function ____exports.enterTag(scan, markup, start)
    local ahead = textBetween(start, math.min(start + ____exports.LOOKAHEAD, markup.limit))
    local language = markup.language
    local closing = (string.sub(ahead, 1, #"</") == "</")
    local first = ____native.charAt(ahead, closing and 2 or 1)
    local ____chosen_2
    if (string.find("<{$", first, 1, true) ~= nil) then
        ____chosen_2 = readCodeName(ahead)
    else
        ____chosen_2 = nil
    end
    local code = ____chosen_2
    if not not ____native.isFalsy(code) and not isNameStart(first) and not (language.jsx and first == ">") then
        return false
    end
    local name = code or readName(start + (closing and 2 or 1), markup.limit)
    local tag = newTag(markup, start, closing, name)
    local hasTypes = language.jsx and charAt(tag.nameEnd) == "<"
    local ____value_3 = {
        kind = "tag",
        realm = markup.realm,
        language = language,
        position = hasTypes and skipTypeArguments(tag.nameEnd) or tag.nameEnd,
        limit = markup.limit,
        markup = markup,
        tag = tag,
        valueStart = 0
    }
    scan.frames[#scan.frames + 1] = ____value_3
    return true
end
function ____exports.readTag(scan, markup, start)
    local ahead = textBetween(start, math.min(start + ____exports.LOOKAHEAD, markup.limit))
    local length = matchEnd(ahead, plainTag(markup.language))
    if length < 0 or nextTarget(scan, start + 1) < start + length then
        return ____exports.enterTag(scan, markup, start)
    end
    local closing = ____native.charAt(ahead, 1) == "/"
    local name = string.sub(ahead, (closing and 2 or 1) + 1, matchEnd(ahead, "\\%#=1\\C\\v^[^\n\r][^\n\r][.0-:A-Z_a-z\\-]*"))
    finishTag(scan, newTag(markup, start, closing, name), start + length, ____native.charAt(ahead, length - 2) == "/")
    return true
end
local function stepInValue(scan, frame, quote)
    local language = frame.language
    local stops = cachedSet(quote .. frame.markup.stops.inValue)
    local hit = findAny(stops, frame.position, frame.limit)
    if hit >= frame.limit then
        leaveUnfinished(scan, frame, frame.valueStart)
    elseif charAt(hit) == quote then
        frame.quote = nil
        frame.position = hit + 1
        passMarkup(scan, language.jsx and HTML or language, "text", {from = frame.valueStart, to = hit})
    elseif not readDelimiter(scan, frame, hit) then
        frame.position = hit + 1
    end
end
local function beginValue(scan, frame, equals)
    local start = findAny(NOT_SPACE, equals + 1, frame.limit)
    local first = charAt(start)
    if first == "\"" or first == "'" then
        frame.quote = first
        frame.valueStart = start + 1
        frame.position = start + 1
        stepInValue(scan, frame, first)
    elseif first == "<" and frame.language.jsx then
        frame.position = start
        enterElement(scan, frame, start)
    else
        local code = frame.language.jsx and "{`" or frame.markup.stops.inTag
        frame.position = findAny(cachedSet(SPACES .. "<>" .. code), start, frame.limit)
    end
end
function ____exports.stepInTag(scan, frame)
    if (frame.quote ~= nil) then
        stepInValue(scan, frame, frame.quote)
        return nil
    end
    local hit = findAny(cachedSet("<>=" .. frame.markup.stops.inTag), frame.position, frame.limit)
    local character = hit < frame.limit and charAt(hit) or ""
    if character == "=" then
        beginValue(scan, frame, hit)
    elseif character == ">" or character == "/" and charAt(hit + 1) == ">" then
        local ____end = character == ">" and hit + 1 or hit + 2
        ____native.remove(scan.frames, #scan.frames)
        finishTag(scan, frame.tag, ____end, ____end - 1 > frame.position and charAt(____end - 2) == "/")
    elseif character == "" or not readDelimiter(scan, frame, hit) then
        if character == "" or character == "<" then
            leaveUnfinished(scan, frame, hit)
        else
            frame.position = hit + 1
        end
    end
end
return ____exports
