-- Generated from ts-src/emmet/engine/fetched-page.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host/text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local matchEnd = ____text.matchEnd
local ____escape = require("emmet/escape")
local escapeAngles = ____escape.escapeAngles
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local LONGEST = 1000
local SPACE = anyOf("\n\r\t\f")
local function oneLine(text)
    local line = text
    do
        local hit = indexOfAny(line, SPACE, 0)
        while hit >= 0 do
            line = replaceAll(
                line,
                ____native.charAt(line, hit),
                " "
            )
            hit = indexOfAny(line, SPACE, 0)
        end
    end
    local kept = {}
    local length = 0
    for ____, word in ipairs(wordsOf(line)) do
        length = length + (#word + 1)
        if length <= LONGEST then
            kept[#kept + 1] = word
        end
    end
    return table.concat(kept, " ")
end
local function fromMarkup(text)
    local escaped = ""
    local rest = oneLine(text)
    do
        local hit = ____native.indexOf(rest, "&", 0)
        while hit >= 0 do
            escaped = escaped .. string.sub(rest, 1, hit)
            rest = string.sub(rest, hit + 1 + 1)
            escaped = escaped .. ((____native.matchEnd(rest, "\\%#=1\\C\\v^#?\\w+;") >= 0) and "&" or "&amp;")
            hit = ____native.indexOf(rest, "&", 0)
        end
    end
    return escapeCode(escapeAngles(escaped .. rest))
end
function ____exports.pageTitle(page)
    local lower = ____native.toLowerCase(page)
    local start = matchEnd(lower, "\\%#=1\\C\\v\\<title%([\t\n ][^>]*)?\\>")
    local ____end = start < 0 and -1 or ____native.indexOf(lower, "</title", start)
    if ____end >= 0 then
        return fromMarkup(string.sub(page, start + 1, ____end))
    end
    if (____native.matchEnd(lower, "\\%#=1\\C\\v\\<%(!doctype|html|head|body)") >= 0) then
        return ""
    end
    return escapeCode(escapeMarkup(oneLine(____native.split(trim(page), "\n")[1])))
end
function ____exports.pageDescription(page)
    local lower = ____native.toLowerCase(page)
    do
        local hit = ____native.indexOf(lower, "<meta", 0)
        while hit >= 0 do
            do
                local tag = leading(
                    string.sub(lower, hit + 1, hit + 4 * LONGEST),
                    "^%(\"[^\"]*\"|'[^']*'|[^>\"'])*"
                )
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
    return ""
end
return ____exports
