-- Generated from ts-src/elements/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local ____change = require("elements/change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____comment = require("elements/comment")
local toggleComment = ____comment.toggleComment
local toggleCommentIn = ____comment.toggleCommentIn
local ____element = require("elements/element")
local elementAt = ____element.elementAt
local languageOf = ____element.languageOf
local requireWhole = ____element.requireWhole
local ____join = require("elements/join")
local join = ____join.join
local ____layout = require("elements/layout")
local pastIndent = ____layout.pastIndent
local setIndenting = ____layout.setIndenting
local ____range = require("elements/range")
local checkWholeBlocks = ____range.checkWholeBlocks
local ____remove = require("elements/remove")
local remove = ____remove.remove
local ____rename = require("elements/rename")
local rename = ____rename.rename
local ____scanning = require("elements/scanning")
local beginReading = ____scanning.beginReading
local ____split = require("elements/split")
local split = ____split.split
local ____toggle_2Dempty = require("elements/toggle_empty")
local toggleEmpty = ____toggle_2Dempty.toggleEmpty
local ____unwrap = require("elements/unwrap")
local unwrap = ____unwrap.unwrap
local function changeFor(request, buffer, cursor)
    local command = request.command
    local range = request.range
    local count = request.count
    if (range ~= nil) then
        return toggleCommentIn(buffer, range)
    end
    if command == "comment" then
        return toggleComment(buffer, cursor, count)
    end
    local element = elementAt(buffer, cursor, count)
    if command == "split" then
        return split(element, buffer, cursor)
    end
    if command == "join" then
        return join(element, buffer, cursor)
    end
    requireWhole(element)
    local language = languageOf(element.opener, buffer)
    if command == "rename" then
        return rename(element, ____native.trimEnd(____native.trimStart(request.argument)), language)
    end
    if command == "unwrap" then
        return unwrap(element, buffer)
    end
    checkWholeBlocks(buffer, element.opener.start, element["end"])
    return command == "remove" and remove(element, buffer) or toggleEmpty(element, language)
end
function ____exports.planCommand(request)
    beginReading(request.timeout)
    setIndenting(request.indenting)
    do
        local function ____catch(____error)
            return true, failed(____error)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                local cursor = pastIndent(offsetOf(request.place))
                local change = changeFor(request, languageFor(request.filetypes), cursor)
                local result = resultOf(change, request.place)
                return true, #result.edits > 0 and result or failed("there is nothing to " .. request.command)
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
