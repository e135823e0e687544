-- Generated from ts-src/engine/scanner/lone-tag.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local END = ____reader.END
local closeReader = ____reader.closeReader
local openText = ____reader.openText
local ____tag_2Dtext = require("text/tag_text")
local FIRST_HEAD = ____tag_2Dtext.FIRST_HEAD
local ____scan = require("scanner/scan")
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local topFrame = ____scan.topFrame
local ____scanner = require("scanner/scanner")
local step = ____scanner.step
local ____skip_2Dpattern = require("scanner/skip_pattern")
local plainTag = ____skip_2Dpattern.plainTag
local ____tag = require("scanner/tag")
local LOOKAHEAD = ____tag.LOOKAHEAD
local enterTag = ____tag.enterTag
local function scanLoneTag(language, text)
    local rest = string.sub(text, matchEnd(text, FIRST_HEAD) + 1)
    local ____chosen_0
    if (string.sub(text, 1, #"</") == "</") then
        ____chosen_0 = (____native.matchEnd(rest, "\\%#=1\\C\\v^[[:space:]]*\\>") < 0)
    else
        ____chosen_0 = (____native.matchEnd(rest, "\\%#=1\\C\\v^[[:space:]]*\\=") >= 0)
    end
    if ____chosen_0 then
        return nil
    end
    if (string.sub(text, 1, #"<>") == "<>") then
        return {text = "<>", selfClosing = false}
    end
    openText(text)
    local scan = newScan({}, deadlineIn(0))
    enterTag(scan, enterMarkup(scan, language, {from = 0, to = END}), 0)
    while #scan.frames > 1 do
        step(scan, topFrame(scan))
    end
    closeReader()
    local tag = scan.tagsByStart[0]
    local ____chosen_1
    if (tag ~= nil) then
        ____chosen_1 = {text = string.sub(text, 1, tag["end"]), selfClosing = tag.selfClosing}
    else
        ____chosen_1 = tag
    end
    return ____chosen_1
end
function ____exports.loneTag(language, text)
    local isCloser = (string.sub(text, 1, #"</") == "</")
    local ____end = matchEnd(string.sub(text, 1, LOOKAHEAD), isCloser and "\\%#=1\\C\\v^\\</[.0-:A-Z_a-z\\-]*\\>" or plainTag(language))
    if ____end < 0 then
        return scanLoneTag(language, text)
    end
    return {text = string.sub(text, 1, ____end), selfClosing = not isCloser and ____native.charAt(text, ____end - 2) == "/"}
end
function ____exports.tagOnOneLine(____bindingPattern0)
    local text
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    text = ____bindingPattern0.text
    local ____found_2 = ____exports.loneTag(languageFor(filetypes), text)
    local tag = ____found_2 and ____found_2.text or string.sub(text, 1, matchEnd(text, FIRST_HEAD))
    return ____native.substitute(tag, "\\%#=1\\C\\v[\t\n ]+", " ", "g")
end
return ____exports
