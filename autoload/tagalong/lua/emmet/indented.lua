-- Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____change = require("elements/change")
local cut = ____change.cut
local ____element = require("elements/element")
local NO_ELEMENT = ____element.NO_ELEMENT
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____remove = require("elements/remove")
local removal = ____remove.removal
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local BRACKETS = "\\%#=1\\C\\v%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local HAML_HEAD = "\\%#=1\\C\\v^[#%.][#.0-:A-Z_a-z\\-]+%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local PUG_HEAD = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local SLIM_ATTRIBUTES = "(?: +[-\\w:@]+=(?:\"[^\"]*\"|'[^']*'|[^ ]+))*"
local SLIM_HEAD = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*%( +[0-:@-Z_a-z\\-]+\\=%(\"[^\"]*\"|'[^']*'|[^ ]+))*"
local SYNTAXES = {
    haml = {head = HAML_HEAD, comment = "-# ", commented = "\\%#=1\\C\\v^-# ?"},
    pug = {head = PUG_HEAD, comment = "//- ", commented = "\\%#=1\\C\\v^//-? ?"},
    slim = {head = SLIM_HEAD, comment = "/", commented = "\\%#=1\\C\\v^/!? ?"}
}
local function syntaxOf(output)
    local syntax = SYNTAXES[output]
    if (syntax == nil) then
        error(NO_ELEMENT, 0)
    end
    return syntax
end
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
local function elementStart(cursor, output)
    local ____whole_2 = syntaxOf(output)
    local head = ____whole_2.head
    local start = lineStart(cursor)
    while true do
        local ____holds_4 = (start ~= nil)
        if ____holds_4 then
            local ____value_3 = lineText(start)
            ____holds_4 = (____native.matchEnd(____value_3, head) < 0)
        end
        if not ____holds_4 then
            break
        end
        start = parentLine(start)
    end
    if (start == nil) then
        error(NO_ELEMENT, 0)
    end
    return blanksEnd(start)
end
local function uncommenting(offset, output)
    local length = matchEnd(lineText(offset), syntaxOf(output).commented)
    local from = blanksEnd(lineStart(offset))
    local ____chosen_5
    if length < 0 then
        ____chosen_5 = nil
    else
        ____chosen_5 = cut(from, from + length)
    end
    return ____chosen_5
end
local function commenting(start, output)
    return {from = start, to = start, text = syntaxOf(output).comment}
end
local function blockStarts(from, to)
    local starts = {}
    local line = lineStart(from)
    while line <= to do
        local blank = lineText(line) == ""
        if not blank then
            local ____value_6 = blanksEnd(line)
            starts[#starts + 1] = ____value_6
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
    local ____mapped_7 = {}
    for ____, ____start_8 in ipairs(starts) do
        ____mapped_7[#____mapped_7 + 1] = ____native.asItem(uncommenting(____start_8, output))
    end
    local ____kept_9 = {}
    for ____, ____splice_10 in ipairs(____mapped_7) do
        local splice = ____native.fromItem(____splice_10)
        if (splice ~= nil) then
            ____kept_9[#____kept_9 + 1] = ____splice_10
        end
    end
    local removals = ____kept_9
    if #removals == #starts then
        return {splices = removals, cursor = 0}
    end
    local ____mapped_11 = {}
    for ____, ____start_12 in ipairs(starts) do
        ____mapped_11[#____mapped_11 + 1] = commenting(____start_12, output)
    end
    return {splices = ____mapped_11, cursor = 0}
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
                    local ____value_13 = {from = line, to = blanksEnd(line), text = indent}
                    splices[#splices + 1] = ____value_13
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
        local splice = uncommenting(line, output)
        if (splice ~= nil) then
            return {splices = {splice}, cursor = 0}
        end
        line = parentLine(line)
    end
    local mark = commenting(elementStart(cursor, output), output)
    return {splices = {mark}, cursor = #mark.text}
end
function ____exports.toggleIndentedContent(cursor, output)
    local start = elementStart(cursor, output)
    local from = start + matchEnd(lineText(start), syntaxOf(output).head)
    local to = blockEnd(start)
    local ____value_14 = textBetween(from, to)
    if (____native.matchEnd(____value_14, "\\%#=1\\C\\v\\S") >= 0) then
        return {splices = {cut(from, to)}, cursor = 0}
    end
    local text = output == "haml" and " " or "\n" .. indentation(indentAt(start) + levels(1)) .. "| "
    return {splices = {{from = from, to = to, text = text}}, cursor = #text}
end
function ____exports.removeIndented(cursor, output)
    local start = elementStart(cursor, output)
    return {splices = {removal(start, blockEnd(start))}, cursor = 0}
end
return ____exports
