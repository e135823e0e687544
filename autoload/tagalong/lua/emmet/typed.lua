-- Generated from ts-src/emmet/engine/typed.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____dialect = require("emmet/dialect")
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet/document")
local typedFloor = ____document.typedFloor
local ____template_2Dcode = require("emmet/markup/template_code")
local trailingCodeLength = ____template_2Dcode.trailingCodeLength
local ____text = require("emmet/text")
local leading = ____text.leading
local leadingCharacter = ____text.leadingCharacter
local TEMPLATE_TAGS = "\\%#=1\\C\\v^%(\\{[#%/:@][^{}]*\\}|\\{\\{[^{}]*\\}\\})*"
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
            if character == "=" and (____native.matchEnd(string.sub(line, 1, start), "\\%#=1\\C\\v\\.[0-:A-Z_a-z]*-[0-:A-Z_a-z\\-]*\\=$") >= 0) then
                start = start - 1
            elseif (string.find("]}", character, 1, true) ~= nil) then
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
    local line = textBetween(typedFloor(cursor), cursor)
    local inAttributes = (____native.matchEnd(line, "\\%#=1\\C\\v\\w\\[[^<>\\]]*$") >= 0)
    if not inAttributes and (____native.matchEnd(line, "\\%#=1\\c\\v[0-9A-Za-z\\]]\\{[^&(<>?{}]*$") < 0) then
        return cursor
    end
    local rest = textBetween(cursor, lineEnd(cursor))
    if (string.find(rest, inAttributes and "]" or "}", 1, true) == nil) then
        error("unclosed " .. (inAttributes and "[" or "{") .. " in the abbreviation", 0)
    end
    return cursor + math.max(0, matchEnd(rest, inAttributes and "\\%#=1\\C\\v^[\"'}]?\\]" or "\\%#=1\\C\\v^\\}"))
end
local function proseLength(text)
    local ____items_1 = ____library.characters(leading(text, "\\%#=1\\C\\v^[^#(+.>[{]*"))
    local ____position_2 = -1
    local ____index_3 = #____items_1
    while ____index_3 > 0 do
        ____index_3 = ____index_3 - 1
        local ____byte_4 = ____items_1[____index_3 + 1]
        if string.byte(____byte_4, 0 + 1) >= 224 then
            ____position_2 = ____index_3
            break
        end
    end
    local last = ____position_2
    return last < 0 and 0 or last + #leadingCharacter(string.sub(text, last + 1))
end
function ____exports.typedStart(____bindingPattern0, ____end)
    local tagEnds
    local dialect
    dialect = ____bindingPattern0.dialect
    tagEnds = ____bindingPattern0.tagEnds
    if tagEnds == nil then
        tagEnds = {}
    end
    local floor = typedFloor(____end)
    local line = textBetween(floor, ____end)
    if isStylesheet(dialect) then
        return floor + cssStart(line)
    end
    local ____mapped_5 = {}
    for ____, ____offset_6 in ipairs(tagEnds) do
        ____mapped_5[#____mapped_5 + 1] = ____offset_6 - floor
    end
    local ends = ____mapped_5
    local start = markupStart(line, ends)
    local pastTags = start + matchEnd(string.sub(line, start + 1), TEMPLATE_TAGS)
    local pastText = pastTags + proseLength(string.sub(line, pastTags + 1))
    return floor + ((____native.matchEnd(____native.charAt(line, pastText), "\\%#=1\\c\\v[#.A-Za-z]") >= 0) and pastText or start)
end
function ____exports.wordStart(____end)
    local line = textBetween(typedFloor(____end), ____end)
    return ____end - #line + ____native.search(line, "\\%#=1\\C\\v[$0-:A-Z_a-z\\-]*$")
end
return ____exports
