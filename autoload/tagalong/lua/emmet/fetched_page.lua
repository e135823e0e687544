-- Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____escape = require("emmet/escape")
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local LONGEST = 1000
local function isText(text)
    local due = 0
    for ____, byte in ipairs(____library.characters(text)) do
        local code = string.byte(byte, 0 + 1)
        local continues = code >= 128 and code < 192
        if (continues ~= (due > 0)) or code < 32 or code > 244 then
            return false
        end
        due = continues and due - 1 or (code >= 192 and 1 or 0) + (code >= 224 and 1 or 0) + (code >= 240 and 1 or 0)
    end
    return due == 0
end
local function oneLine(text)
    local ____result_0 = text
    for ____, ____blank_1 in ipairs(____library.characters("\n\r\t\f")) do
        ____result_0 = replaceAll(____result_0, ____blank_1, " ")
    end
    local line = ____result_0
    local length = 0
    local ____kept_2 = {}
    for ____, ____word_3 in ipairs(wordsOf(line)) do
        length = length + (#____word_3 + 1)
        if length <= LONGEST then
            ____kept_2[#____kept_2 + 1] = ____word_3
        end
    end
    local kept = ____kept_2
    local ____every_4 = true
    for ____, ____item_5 in ipairs(kept) do
        if not isText(____item_5) then
            ____every_4 = false
            break
        end
    end
    return ____every_4 and table.concat(kept, " ") or ""
end
local function fromMarkup(text)
    return escapeCode(____native.substitute(escapeMarkup(oneLine(text)), "\\%#=1\\C\\v\\&amp;%(#?\\w+;)@=", "\\&", "g"))
end
function ____exports.pageTitle(page)
    if (____native.matchEnd(page, "\\%#=1\\C\\v^[^!-,.-[_-~\\-\\\\\\]\\^]*\\<") < 0) then
        local isTitle = (____native.matchEnd(____native.trimEnd(____native.trimStart(page)), "\\%#=1\\C\\v^%([%{]|\\[[\"{])|\n") < 0)
        local ____chosen_6
        if isTitle then
            ____chosen_6 = escapeCode(escapeMarkup(oneLine(page)))
        else
            ____chosen_6 = nil
        end
        return ____chosen_6
    end
    local ____whole_7 = ____native.split(____native.toLowerCase(page), "<body")
    local head = ____whole_7[0 + 1]
    local start = matchEnd(head, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
    local ____end = ____native.indexOf(head, "</title", math.max(0, start))
    local ____chosen_8
    if start >= 0 and ____end >= 0 then
        ____chosen_8 = fromMarkup(string.sub(page, start + 1, ____end))
    else
        ____chosen_8 = nil
    end
    return ____chosen_8
end
function ____exports.pageDescription(page)
    local lower = ____native.toLowerCase(page)
    do
        local hit = ____native.indexOf(lower, "<meta", 0)
        while hit >= 0 do
            do
                local tag = leading(string.sub(lower, hit + 1, hit + 4 * LONGEST), "\\%#=1\\C\\v^%(\"[^\"]*\"|'[^']*'|[^\"'>])*")
                local start = matchEnd(tag, "\\%#=1\\C\\vcontent *\\= *[\"']")
                if start < 0 or (____native.matchEnd(tag, "\\%#=1\\C\\v%(name|property) *\\= *[\"']?%(og:)?description") < 0) then
                else
                    local ____end = math.max(start, ____native.indexOf(tag, ____native.charAt(tag, start - 1), start))
                    return fromMarkup(string.sub(page, hit + start + 1, hit + ____end))
                end
            end
            hit = ____native.indexOf(lower, "<meta", hit + 1)
        end
    end
    return nil
end
return ____exports
