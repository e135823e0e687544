-- Generated from ts-src/engine/rename/link.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local occurrences = ____text.occurrences
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local isName = ____tag_2Dtext.isName
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local UNFINISHED_NAME = "\\%#=1\\c\\v^h$|[.:_\\-]$"
local function tailOf(text, tag)
    if tag == "" then
        return ""
    end
    local tail = string.sub(text, #tag - 1 + 1)
    return string.sub(tail, 1, matchEnd(tail, "\\%#=1\\C\\v^[^\n<]*"))
end
function ____exports.newLink(change, partner)
    local head = readHead(string.sub(oldText(partner.row, partner.row + 1), partner.column + 1))
    local code = head.closing and head.code or change.oldHead.code
    local name = (string.sub(head.code, 1, #code) == code) and head.stem .. code or head.stem
    return {
        place = change.oldPlace,
        partner = partner,
        bracket = head.closing and "</" or "<",
        name = name,
        firstName = name,
        settled = name,
        tail = tailOf(change.oldText, wholeTag(change.oldText)),
        attributes = string.sub(change.oldHead.code, #code + 1),
        broken = false
    }
end
function ____exports.confirmed(link)
    local text = string.sub(oldText(link.partner.row, link.partner.row + 1), link.partner.column + 1)
    local head = readHead("<" .. string.sub(text, 1 + 1))
    local ____found_0 = nil
    for ____, ____each_1 in ipairs({link.name, link.settled, link.firstName}) do
        if (string.sub(text, 1, #(link.bracket .. ____each_1)) == (link.bracket .. ____each_1)) and #____each_1 >= #head.stem then
            ____found_0 = ____each_1
            break
        end
    end
    local name = ____found_0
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
function ____exports.isWhole(change, closing, tail)
    local head = change.newHead
    local tag = wholeTag(change.newText)
    if (head.closing ~= closing) then
        return false
    end
    if not isName(head.stem) then
        return tag == "<>" or tag == "</>"
    end
    local unfinished = head.code == "" and (____native.matchEnd(head.stem, UNFINISHED_NAME) >= 0)
    if unfinished and (____native.matchEnd(change.newText, "\\%#=1\\C\\v^[^ >]*[\"']") >= 0) then
        return false
    end
    if tag == "" then
        return tail == "" and goesOnAsBefore(change)
    end
    local now = tailOf(change.newText, tag)
    return not isSelfClosing(tag) and (#now >= #tail or not ____native.endsWith(tail, now))
end
function ____exports.nameFor(link, head)
    local code = ____native.endsWith(head.code, link.attributes) and string.sub(head.code, 1, #head.code - #link.attributes) or head.code
    if code == "" then
        return head.stem
    end
    local named = head.closing or readHead("<" .. link.firstName).code ~= "" or (____native.matchEnd(head.stem, UNFINISHED_NAME) >= 0)
    return named and head.stem .. code or head.stem
end
function ____exports.hasBrokenUp(change)
    local tag = wholeTag(change.oldText)
    if tag == "" then
        return false
    end
    return not ____exports.isWhole(change, change.oldHead.closing, tailOf(change.oldText, tag))
end
return ____exports
