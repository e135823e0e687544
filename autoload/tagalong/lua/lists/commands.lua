-- Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____text = require("host/text")
local occurrences = ____text.occurrences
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
local REACH = 200
local function unmasked(request, ____bindingPattern0)
    local lines
    local firstRow
    firstRow = ____bindingPattern0.firstRow
    lines = ____bindingPattern0.lines
    local row = request.row
    local column = request.column
    local padding = request.padding
    local shiftwidth = request.shiftwidth
    local spaces = request.spaces
    local above = ____native.slice(lines, 0, row - firstRow)
    local ____result_0 = column
    for ____, ____line_1 in ipairs(above) do
        ____result_0 = ____result_0 + #____line_1 + 1
    end
    local cursor = ____result_0
    return {
        firstRow = firstRow,
        text = table.concat(lines, "\n"),
        cursor = cursor,
        padding = padding,
        shiftwidth = shiftwidth,
        spaces = spaces
    }
end
local function linesAround(row)
    local firstRow = math.max(0, row - REACH)
    return {firstRow = firstRow, lines = readLines(firstRow, math.min(lineCount(), row + REACH))}
end
local function rewriteOf(source, ____bindingPattern0)
    local action
    local language
    language = ____bindingPattern0.language
    action = ____bindingPattern0.action
    if language == "attribute" then
        local ____chosen_2
        if action == "split" then
            ____chosen_2 = splitAttributeList(source)
        else
            ____chosen_2 = joinAttributeList(source)
        end
        return ____chosen_2
    end
    if action == "split" then
        return splitElmList(source) or splitElmCall(source)
    end
    return joinElmPipeline(source, true) or joinElmList(source) or joinElmPipeline(source, false)
end
local function placeOf(____bindingPattern0, offset)
    local text
    local firstRow
    firstRow = ____bindingPattern0.firstRow
    text = ____bindingPattern0.text
    local row = firstRow + occurrences(string.sub(text, 1, offset), "\n")
    return {row = row, column = offset - lineStart(text, offset)}
end
local function planFor(request)
    local ____chosen_3
    if request.language == "elm" then
        ____chosen_3 = declarationAt(request.row)
    else
        ____chosen_3 = nil
    end
    local elm = ____chosen_3
    local read = elm or linesAround(request.row)
    local plain = unmasked(request, read)
    local ____chosen_4
    if (elm ~= nil) then
        ____chosen_4 = ____native.merge(____native.merge({}, plain), {mask = elm.mask})
    else
        ____chosen_4 = withinValue(plain)
    end
    local source = ____chosen_4
    if (source == nil) then
        return nil
    end
    if (string.find(table.concat(read.lines, ""), "\n", 1, true) ~= nil) then
        error("the text holds a NUL byte", 0)
    end
    local rewrite = rewriteOf(source, request)
    if (rewrite == nil) then
        return nil
    end
    local from = placeOf(source, rewrite.from)
    local to = placeOf(source, rewrite.to)
    local lines = ____native.split(rewrite.text, "\n")
    local cursor = not ____native.isFalsy(lines[1]) and from or ({row = from.row + 1, column = leadLength(lines[2], "\\%#=1\\C\\v^ *")})
    return {edits = {{from = from, to = to, lines = lines}}, cursor = cursor}
end
function ____exports.planList(request)
    do
        local function ____catch(____error)
            return true, {edits = {}, failure = ____error}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, planFor(request)
            end
        )
        if not ____try then
            ____hasReturned, ____returnValue = ____catch(____hasReturned)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
