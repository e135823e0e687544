-- Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local BRACKETS = "\\%#=1\\C\\v%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local PUG_HEAD = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local SLIM_ATTRIBUTES = "(?: +[-\\w:@]+=(?:\"[^\"]*\"|'[^']*'|[^ ]+))*"
local HEADS = {
    haml = "\\%#=1\\C\\v^[#%.][#.0-:A-Z_a-z\\-]+%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*",
    pug = PUG_HEAD,
    slim = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*%( +[0-:@-Z_a-z\\-]+\\=%(\"[^\"]*\"|'[^']*'|[^ ]+))*"
}
local COMMENTS = {haml = "-# ", pug = "//- ", slim = "/"}
local function lineText(offset)
    local start = blanksEnd(lineStart(offset))
    return textBetween(start, lineEnd(start))
end
local function parentLine(offset)
    local width = indentAt(offset)
    local start = lineStart(offset)
    while start > 0 and width > 0 do
        start = lineStart(start - 1)
        if indentAt(start) < width and lineText(start) ~= "" then
            return start
        end
    end
    return nil
end
function ____exports.parentLineName(offset)
    local parent = parentLine(offset)
    local ____chosen_1
    if (parent == nil) then
        ____chosen_1 = nil
    else
        local ____found_0 = ____library.matchFrom(lineText(parent), "\\%#=1\\C\\v^\\%?(\\l+)", 0, {{1, 0}})
        ____chosen_1 = ____found_0 and ____native.fromItem(____found_0[2])
    end
    return ____chosen_1
end
local function blockEnd(offset)
    local width = indentAt(offset)
    local ____end = lineEnd(offset)
    do
        local start = ____end + 1
        while charAt(start) ~= "" do
            if lineText(start) == "" then
            else
                if indentAt(start) <= width then
                    break
                end
                ____end = lineEnd(start)
            end
            start = lineEnd(start) + 1
        end
    end
    return ____end
end
local function headLength(offset, output)
    local head = HEADS[output]
    return (head ~= nil) and math.max(0, matchEnd(lineText(offset), head)) or 0
end
local function elementStart(cursor, output)
    local start = lineStart(cursor)
    while (start ~= nil) and headLength(start, output) == 0 do
        start = parentLine(start)
    end
    if (start == nil) then
        error("no element at the cursor", 0)
    end
    return blanksEnd(start)
end
local function uncommenting(offset, output)
    local sign = output == "haml" and "\\%#=1\\C\\v^-# ?" or (output == "pug" and "\\%#=1\\C\\v^//-? ?" or "\\%#=1\\C\\v^/!? ?")
    local length = matchEnd(lineText(offset), sign)
    local from = blanksEnd(lineStart(offset))
    local ____chosen_2
    if length < 0 then
        ____chosen_2 = nil
    else
        ____chosen_2 = {from = from, to = from + length, text = ""}
    end
    return ____chosen_2
end
local function commenting(start, output)
    return {from = start, to = start, text = COMMENTS[output] or ""}
end
local function blockStarts(from, to)
    local starts = {}
    local line = lineStart(from)
    while line <= to do
        local blank = lineText(line) == ""
        if not blank then
            local ____value_3 = blanksEnd(line)
            starts[#starts + 1] = ____value_3
        end
        line = (blank and lineEnd(line) or blockEnd(line)) + 1
    end
    if #starts == 0 then
        error("the lines are blank", 0)
    end
    return starts
end
function ____exports.toggleBlockComments(from, to, output)
    local starts = blockStarts(from, to)
    local ____mapped_4 = {}
    for ____, ____start_5 in ipairs(starts) do
        ____mapped_4[#____mapped_4 + 1] = ____native.asItem(uncommenting(____start_5, output))
    end
    local ____kept_6 = {}
    for ____, ____removal_7 in ipairs(____mapped_4) do
        local removal = ____native.fromItem(____removal_7)
        if (removal ~= nil) then
            ____kept_6[#____kept_6 + 1] = ____removal_7
        end
    end
    local removals = ____kept_6
    if #removals == #starts then
        return {splices = removals, cursor = 0}
    end
    local ____mapped_8 = {}
    for ____, ____start_9 in ipairs(starts) do
        ____mapped_8[#____mapped_8 + 1] = commenting(____start_9, output)
    end
    return {splices = ____mapped_8, cursor = 0}
end
function ____exports.nestBlocks(head, depth, from, to)
    local starts = blockStarts(from, to)
    local first = starts[1]
    local last = starts[#starts - 1 + 1]
    if indentAt(last) < indentAt(first) then
        error("the lines have different parents", 0)
    end
    local text = head .. "\n" .. indentation(indentAt(first) + levels(depth))
    local splices = {{from = first, to = first, text = text}}
    local ____end = blockEnd(last)
    do
        local line = lineEnd(first) + 1
        while line < ____end do
            do
                local indent = indentation(indentAt(line) + levels(depth))
                if lineText(line) ~= "" then
                    local ____value_10 = {from = line, to = blanksEnd(line), text = indent}
                    splices[#splices + 1] = ____value_10
                end
            end
            line = lineEnd(line) + 1
        end
    end
    return {splices = splices, cursor = 0}
end
function ____exports.toggleIndentedComment(cursor, output)
    local line = lineStart(cursor)
    while (line ~= nil) do
        local removal = uncommenting(line, output)
        if (removal ~= nil) then
            return {splices = {removal}, cursor = 0}
        end
        line = parentLine(line)
    end
    local mark = commenting(elementStart(cursor, output), output)
    return {splices = {mark}, cursor = #mark.text}
end
function ____exports.toggleIndentedContent(cursor, output)
    local start = elementStart(cursor, output)
    local from = start + headLength(start, output)
    local to = blockEnd(start)
    local ____value_11 = textBetween(from, to)
    if (____native.matchEnd(____value_11, "\\%#=1\\C\\v\\S") >= 0) then
        return {splices = {{from = from, to = to, text = ""}}, cursor = 0}
    end
    local text = output == "haml" and " " or "\n" .. indentation(indentAt(start) + levels(1)) .. "| "
    return {splices = {{from = from, to = to, text = text}}, cursor = #text}
end
function ____exports.removeIndented(cursor, output)
    local start = lineStart(elementStart(cursor, output))
    local ____end = blockEnd(start)
    local last = charAt(____end + 1) == ""
    local from = last and math.max(0, start - 1) or start
    return {splices = {{from = from, to = last and ____end or ____end + 1, text = ""}}, cursor = 0}
end
return ____exports
