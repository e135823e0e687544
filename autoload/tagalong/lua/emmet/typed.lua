-- Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____dialect = require("emmet/dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet/document")
local tagEnds = ____document.tagEnds
local ____template_2Dcode = require("emmet/markup/template_code")
local trailingCodeLength = ____template_2Dcode.trailingCodeLength
local ____text = require("emmet/text")
local leading = ____text.leading
local LONGEST_TYPED = 1000
local TEMPLATE_TAGS = "^%(\\{[#:/%@][^{}]*\\}|\\{\\{[^{}]*\\}\\})+"
local function markupStart(line, ends)
    local depth = 0
    local groups = 0
    local start = #line
    while start > 0 do
        local character = ____native.charAt(line, start - 1)
        local ____left_0 = false
        if depth == 0 and character == ">" then
            local code = trailingCodeLength(string.sub(line, 1, start))
            if code > 0 and (____native.matchEnd(string.sub(line, 1, start - code), "\\%#=1\\C\\v[#.][0-9A-Z_a-z\\-]*$") >= 0) then
                start = start - code
                ____left_0 = true
            elseif code > 0 or (____native.indexIn(ends, start) >= 0) then
                break
            end
        end
        if not ____left_0 then
            if (string.find("]}", character, 1, true) ~= nil) then
                depth = depth + 1
            elseif (string.find("[{", character, 1, true) ~= nil) then
                depth = depth - 1
            elseif depth == 0 and character == ")" then
                groups = groups + 1
            elseif depth == 0 and character == "(" then
                groups = groups - 1
            elseif depth == 0 and (string.find(" \t\r\f<=\"'`,;&?", character, 1, true) ~= nil) then
                break
            end
            if depth < 0 or groups < 0 then
                break
            end
            start = start - 1
        end
    end
    return start
end
local function cssStart(line)
    local depth = 0
    local start = #line
    while start > 0 do
        local character = ____native.charAt(line, start - 1)
        if character == ")" then
            depth = depth + 1
        elseif character == "(" then
            depth = depth - 1
        end
        if depth < 0 or depth == 0 and (string.find(" \t;{}>\"'`", character, 1, true) ~= nil) then
            break
        end
        start = start - 1
    end
    return start
end
function ____exports.typedEnd(cursor, dialect)
    if isStylesheet(dialect) then
        return cursor
    end
    local line = textBetween(
        math.max(lineStart(cursor), cursor - LONGEST_TYPED),
        cursor
    )
    local inAttributes = (____native.matchEnd(line, "\\%#=1\\C\\v\\w\\[[^<>\\]]*$") >= 0)
    if not inAttributes and (____native.matchEnd(line, "\\%#=1\\C\\v[0-9A-Za-z\\]]\\{[^&(<>?{}]*$") < 0) then
        return cursor
    end
    local rest = textBetween(
        cursor,
        lineEnd(cursor)
    )
    if (string.find(rest, inAttributes and "]" or "}", 1, true) == nil) then
        error("unclosed " .. (inAttributes and "[" or "{") .. " in the abbreviation", 0)
    end
    return cursor + #leading(rest, inAttributes and "^[\"'}]?\\]" or "^\\}")
end
function ____exports.typedStart(____end, dialect)
    local floor = math.max(lineStart(____end), ____end - LONGEST_TYPED)
    local line = textBetween(floor, ____end)
    if isStylesheet(dialect) then
        return floor + cssStart(line)
    end
    local ends = {}
    if dialect.output == "tags" then
        for ____, offset in ipairs(tagEnds(floor, ____end)) do
            ends[#ends + 1] = offset - floor
        end
    end
    local start = markupStart(line, ends)
    local tags = leading(
        string.sub(line, start + 1),
        TEMPLATE_TAGS
    )
    return floor + start + ((____native.matchEnd(____native.charAt(line, start + #tags), "\\%#=1\\C\\v[#.A-Za-z]") >= 0) and #tags or 0)
end
function ____exports.wordStart(____end)
    local floor = math.max(lineStart(____end), ____end - LONGEST_TYPED)
    local line = textBetween(floor, ____end)
    local start = #line
    while start > 0 and (____native.matchEnd(____native.charAt(line, start - 1), "\\%#=1\\C\\v[$0-:A-Z_a-z\\-]") >= 0) do
        start = start - 1
    end
    return floor + start
end
return ____exports
