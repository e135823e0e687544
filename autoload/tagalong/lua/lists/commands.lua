-- Generated from ts-src/lists/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____change = require("elements/change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____scanning = require("elements/scanning")
local beginReading = ____scanning.beginReading
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____attribute_2Dlists = require("lists/attribute_lists")
local joinAttributeList = ____attribute_2Dlists.joinAttributeList
local splitAttributeList = ____attribute_2Dlists.splitAttributeList
local ____attribute_2Dvalue = require("lists/attribute_value")
local valueAt = ____attribute_2Dvalue.valueAt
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
local function rewriteOf(source, ____bindingPattern0)
    local action
    local language
    language = ____bindingPattern0.language
    action = ____bindingPattern0.action
    if language == "attribute" then
        local ____chosen_0
        if action == "split" then
            ____chosen_0 = splitAttributeList(source)
        else
            ____chosen_0 = joinAttributeList(source)
        end
        return ____chosen_0
    end
    if action == "split" then
        return splitElmList(source) or splitElmCall(source)
    end
    return joinElmPipeline(source, true) or joinElmList(source) or joinElmPipeline(source, false)
end
local function planFor(request)
    local language = request.language
    local filetypes = request.filetypes
    local place = request.place
    local padding = request.padding
    local shiftwidth = request.shiftwidth
    local spaces = request.spaces
    local ____chosen_1
    if language == "elm" then
        ____chosen_1 = declarationAt(place)
    else
        ____chosen_1 = valueAt(languageFor(filetypes), offsetOf(place))
    end
    local excerpt = ____chosen_1
    if (excerpt == nil) then
        return nil
    end
    local from = excerpt.from
    local mask = excerpt.mask
    local cursor = excerpt.cursor
    local text = textBetween(from, from + #mask)
    local rewrite = rewriteOf({text = text, mask = mask, cursor = cursor, padding = padding, shiftwidth = shiftwidth, spaces = spaces}, request)
    if (rewrite == nil) then
        return nil
    end
    local splice = ____native.merge(____native.merge({}, rewrite), {from = from + rewrite.from, to = from + rewrite.to})
    return resultOf({splices = {splice}, cursor = leadLength(splice.text, "\\%#=1\\C\\v^\n *")}, place)
end
function ____exports.planList(request)
    beginReading(request.timeout)
    do
        local function ____catch(____error)
            return true, failed(____error)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, planFor(request)
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch(____hasReturned)
                end
            )
        end
        closeReader()
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
