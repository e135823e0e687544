-- Generated from ts-src/engine/rename/link.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local occurrences = ____text.occurrences
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local UNFINISHED_NAME = ____tag_2Dtext.UNFINISHED_NAME
local isName = ____tag_2Dtext.isName
local readHead = ____tag_2Dtext.readHead
local function tailOf(text, tag)
    local tail = string.sub(text, #tag.text - 1 + 1)
    return string.sub(tail, 1, matchEnd(tail, "\\%#=1\\C\\v^[^\n<]*"))
end
function ____exports.newLink(language, change, partner)
    local tag = loneTag(language, change.oldText)
    local head = readHead(string.sub(oldText(partner.row, partner.row + 1), partner.column + 1))
    local code = head.closing and head.code or change.oldHead.code
    local name = (string.sub(head.code, 1, #code) == code) and head.stem .. code or head.stem
    local isShort = #head.stem < #change.oldHead.stem
    local ____chosen_0
    if (tag ~= nil) then
        ____chosen_0 = tailOf(change.oldText, tag)
    else
        ____chosen_0 = tag
    end
    local ____chosen_1
    if isShort then
        ____chosen_1 = language.shortPrefix
    else
        ____chosen_1 = nil
    end
    return {
        place = change.oldPlace,
        partner = partner,
        bracket = head.closing and "</" or "<",
        name = name,
        firstName = name,
        settled = name,
        tail = ____chosen_0,
        attributes = string.sub(change.oldHead.code, #code + 1),
        shortFor = ____chosen_1,
        broken = false
    }
end
function ____exports.confirmed(link)
    local text = string.sub(oldText(link.partner.row, link.partner.row + 1), link.partner.column + 1)
    local head = readHead("<" .. string.sub(text, 1 + 1))
    local ____found_2 = nil
    for ____, ____each_3 in ipairs({link.name, link.settled, link.firstName}) do
        if (string.sub(text, 1, #(link.bracket .. ____each_3)) == (link.bracket .. ____each_3)) and #____each_3 >= #head.stem then
            ____found_2 = ____each_3
            break
        end
    end
    local name = ____found_2
    if (name == nil) then
        return nil
    end
    return ____native.merge(____native.merge({}, link), {name = name, settled = name == link.name and link.settled or name})
end
local function goesOnAsBefore(change)
    local attributes = string.sub(change.oldText, 1 + #change.oldHead.stem + 1)
    local rewritten = occurrences(change.newText, "\n") > occurrences(attributes, "\n") and not ____native.endsWith(change.newText, attributes)
    return not rewritten and (____native.matchEnd(change.newText, "\\%#=1\\C\\v^[^\t\n ]*\\=") < 0)
end
function ____exports.isWhole(language, change, closing, tail)
    local head = change.newHead
    if (head.closing ~= closing) then
        return false
    end
    if not isName(head.stem) then
        return (____native.matchEnd(change.newText, "\\%#=1\\C\\v^\\</?\\>") >= 0)
    end
    local unfinished = head.code == "" and (____native.matchEnd(head.stem, UNFINISHED_NAME) >= 0)
    if unfinished and (____native.matchEnd(change.newText, "\\%#=1\\C\\v^[^ >]*[\"']") >= 0) then
        return false
    end
    local tag = loneTag(language, change.newText)
    if (tag == nil) then
        return (tail == nil) and goesOnAsBefore(change)
    end
    local now = tailOf(change.newText, tag)
    return not tag.selfClosing and ((tail == nil) or #now >= #tail or not ____native.endsWith(tail, now))
end
function ____exports.nameFor(language, link, head)
    if not ____native.isFalsy(link.shortFor) and (string.sub(head.stem, 1, #link.shortFor) == link.shortFor) then
        return link.firstName
    end
    local code = ____native.endsWith(head.code, link.attributes) and string.sub(head.code, 1, #head.code - #link.attributes) or head.code
    if code == "" then
        return head.stem
    end
    local named = head.closing or readHead("<" .. link.firstName).code ~= "" or (____native.matchEnd(head.stem, UNFINISHED_NAME) >= 0) or language.script and (____native.matchEnd(code, "\\%#=1\\C\\v^[$0-9A-Z_a-z]+$") >= 0)
    return named and head.stem .. code or head.stem
end
function ____exports.hasBrokenUp(language, change)
    local tag = loneTag(language, change.oldText)
    if (tag == nil) then
        return false
    end
    return not ____exports.isWhole(language, change, change.oldHead.closing, tailOf(change.oldText, tag))
end
return ____exports
