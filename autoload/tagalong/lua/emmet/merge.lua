-- Generated from ts-src/emmet/engine/merge.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local trim = ____strings.trim
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____text = require("emmet/text")
local leading = ____text.leading
local function touch(before, after)
    if (string.sub(after, 1, #"</") == "</") or (____native.matchEnd(after, "\\%#=1\\C\\v^\\>") >= 0) then
        return true
    end
    return (____native.matchEnd(before, vimPattern((string.sub(after, 1, #"<") == "<") and "[^=]\\>$" or "\\<\\a%([^<>]*[^<>/=])?\\>$")) >= 0)
end
function ____exports.mergeLines(from, to, dialect)
    if dialect.output ~= "tags" and dialect.output ~= "css" then
        error("line breaks matter in this language", 0)
    end
    local text = textBetween(from, to)
    local lines = linesOf(text)
    if #lines == 1 then
        error("select two lines or more to merge", 0)
    end
    if (____native.matchEnd(text, "\\%#=1\\C\\v\\<%(pre|textarea)[ >]") >= 0) then
        error("the lines hold text whose line breaks matter", 0)
    end
    local indent = leading(lines[1], "^[ \t]*")
    local pieces = {indent}
    local previous = ""
    for ____, line in ipairs(lines) do
        local next = trim(line)
        if next == "" then
        else
            if (____native.matchEnd(previous, "\\%#=1\\C\\v%(^|[\t ;])//") >= 0) then
                error("a // comment would swallow the rest of the merged line", 0)
            end
            pieces[#pieces + 1] = (previous == "" or touch(previous, next)) and next or " " .. next
            previous = next
        end
    end
    return {
        splices = {{
            from = from,
            to = to,
            text = table.concat(pieces, "")
        }},
        cursor = #indent
    }
end
return ____exports
