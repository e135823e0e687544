-- Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local checkLines
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____attribute_2Dlists = require("lists/attribute_lists")
local joinAttributeList = ____attribute_2Dlists.joinAttributeList
local splitAttributeList = ____attribute_2Dlists.splitAttributeList
local withinValue = ____attribute_2Dlists.withinValue
local ____elm_2Dlists = require("lists/elm_lists")
local joinElmList = ____elm_2Dlists.joinElmList
local splitElmList = ____elm_2Dlists.splitElmList
local ____elm_2Dpipelines = require("lists/elm_pipelines")
local joinElmPipeline = ____elm_2Dpipelines.joinElmPipeline
local splitElmCall = ____elm_2Dpipelines.splitElmCall
local ____elm_2Dsource = require("lists/elm_source")
local declarationAt = ____elm_2Dsource.declarationAt
local ____source = require("lists/source")
local leadLength = ____source.leadLength
local lineStart = ____source.lineStart
function checkLines(lines)
    if (string.find(table.concat(lines, ""), "\n", 1, true) ~= nil) then
        error("the text holds a NUL byte", 0)
    end
end
local REACH = 200
local function sourceOf(request, firstRow, lines, mask)
    local cursor = request.column
    for ____, line in ipairs(____native.slice(lines, 0, request.row - firstRow)) do
        cursor = cursor + (#line + 1)
    end
    return {
        firstRow = firstRow,
        text = table.concat(lines, "\n"),
        mask = mask,
        cursor = cursor,
        padding = request.padding,
        shiftwidth = request.shiftwidth,
        spaces = request.spaces
    }
end
local function elmRewrites(source, action)
    local found = action == "split" and splitElmList(source) or joinElmPipeline(source, true)
    if #found == 0 then
        found = action == "split" and splitElmCall(source) or joinElmList(source)
    end
    return #found == 0 and action == "join" and joinElmPipeline(source, false) or found
end
local function editOf(source, rewrite)
    local text = source.text
    local firstRow = source.firstRow + #____native.split(string.sub(text, 1, rewrite.from), "\n") - 1
    local lastRow = source.firstRow + #____native.split(string.sub(text, 1, rewrite.to), "\n") - 1
    return {
        from = {
            row = firstRow,
            column = rewrite.from - lineStart(text, rewrite.from)
        },
        to = {
            row = lastRow,
            column = rewrite.to - lineStart(text, rewrite.to)
        },
        lines = ____native.split(rewrite.text, "\n")
    }
end
local function editsFor(request)
    local edits = {}
    if request.language == "elm" then
        local declaration = declarationAt(request.row)
        checkLines(declaration.lines)
        local elm = sourceOf(request, declaration.firstRow, declaration.lines, declaration.mask)
        for ____, rewrite in ipairs(elmRewrites(elm, request.action)) do
            edits[#edits + 1] = editOf(elm, rewrite)
        end
        return edits
    end
    local firstRow = math.max(0, request.row - REACH)
    local lines = readLines(
        firstRow,
        math.min(lineCount(), request.row + REACH)
    )
    for ____, source in ipairs(withinValue(sourceOf(request, firstRow, lines, ""))) do
        checkLines(lines)
        local rewrites = request.action == "split" and splitAttributeList(source) or joinAttributeList(source)
        for ____, rewrite in ipairs(rewrites) do
            edits[#edits + 1] = editOf(source, rewrite)
        end
    end
    return edits
end
function ____exports.planList(request)
    local here = {row = request.row, column = request.column}
    do
        local function ____catch(____error)
            return true, {edits = {}, cursor = here, failure = ____error}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local edits = editsFor(request)
            if #edits == 0 then
                return true, {edits = edits, cursor = here, failure = ""}
            end
            local edit = edits[1]
            if (edit.lines[1] ~= "") then
                return true, {edits = edits, cursor = edit.from, failure = ""}
            end
            return true, {
                edits = edits,
                cursor = {
                    row = edit.from.row + 1,
                    column = leadLength(edit.lines[2], "^ *")
                },
                failure = ""
            }
        end)
        if not ____try then
            ____hasReturned, ____returnValue = ____catch(____hasReturned)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
