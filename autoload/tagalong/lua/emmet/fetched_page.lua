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
    return table.concat(kept, " ")
end
local function fromMarkup(text)
    return escapeCode(____native.substitute(escapeMarkup(oneLine(text)), "\\%#=1\\C\\v\\&amp;%(#?\\w+;)@=", "\\&", "g"))
end
function ____exports.pageTitle(page)
    local lower = ____native.toLowerCase(page)
    local start = matchEnd(lower, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
    local ____end = ____native.indexOf(lower, "</title", math.max(0, start))
    if start >= 0 and ____end >= 0 then
        return fromMarkup(string.sub(page, start + 1, ____end))
    end
    if (____native.matchEnd(lower, "\\%#=1\\C\\v\\<%(!doctype|html|head|body)") >= 0) then
        return nil
    end
    return escapeCode(escapeMarkup(oneLine(____native.split(____native.trimEnd(____native.trimStart(page)), "\n")[1])))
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
