-- Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____change = require("elements/change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local standsAlone = ____layout.standsAlone
local ____strings = require("elements/strings")
local trim = ____strings.trim
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____comment = require("emmet/css/comment")
local toggleLineComment = ____comment.toggleLineComment
local ____context = require("emmet/css/context")
local checkDeclarationFits = ____context.checkDeclarationFits
local ____dialect = require("emmet/dialect")
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet/document")
local openDocument = ____document.openDocument
local targetToWrap = ____document.targetToWrap
local ____expand = require("emmet/expand")
local expand = ____expand.expand
local takesText = ____expand.takesText
local wrap = ____expand.wrap
local wrapBlocks = ____expand.wrapBlocks
local ____highlight = require("emmet/highlight")
local writeHighlighted = ____highlight.writeHighlighted
local ____image = require("emmet/image")
local imageSource = ____image.imageSource
local setImageSize = ____image.setImageSize
local ____indented = require("emmet/indented")
local removeIndented = ____indented.removeIndented
local toggleBlockComments = ____indented.toggleBlockComments
local toggleIndentedComment = ____indented.toggleIndentedComment
local toggleIndentedContent = ____indented.toggleIndentedContent
local ____links = require("emmet/links")
local findAddress = ____links.findAddress
local makeLink = ____links.makeLink
local makeQuotation = ____links.makeQuotation
local ____merge = require("emmet/merge")
local mergeLines = ____merge.mergeLines
local ____site = require("emmet/site")
local bufferDialect = ____site.bufferDialect
local checkHasTags = ____site.checkHasTags
local embeddedOutput = ____site.embeddedOutput
local siteAt = ____site.siteAt
local ____typed = require("emmet/typed")
local typedEnd = ____typed.typedEnd
local typedStart = ____typed.typedStart
local wordStart = ____typed.wordStart
local ____update = require("emmet/update")
local update = ____update.update
local function changeLines(action, cursor, dialect)
    if isStylesheet(dialect) and action == "comment" then
        return toggleLineComment(cursor, cursor)
    end
    if isStylesheet(dialect) then
        error("a stylesheet has no elements", 0)
    end
    if action == "comment" then
        return toggleIndentedComment(cursor, dialect.output)
    end
    if action == "remove" then
        return removeIndented(cursor, dialect.output)
    end
    return toggleIndentedContent(cursor, dialect.output)
end
local function changeFor(request, cursor)
    local action = request.action
    local argument = trim(request.argument)
    local dialect = bufferDialect(request)
    if action == "expand" then
        local at = standsAlone(cursor, cursor) and blanksEnd(cursor) or cursor
        return expand(
            siteAt(request, at, at),
            argument,
            at,
            at,
            false
        )
    end
    local ranged = #request.range > 0
    local from = ranged and offsetOf(request.range[1]) or cursor
    local to = ranged and offsetOf(request.range[2]) or cursor
    if action == "wrap" then
        local last = to > from and lineStart(to) == to and to - 1 or to
        local site = siteAt(request, from, last)
        if isIndented(site.dialect) then
            if ranged and not standsAlone(from, last) then
                error("in " .. site.dialect.output .. ", only whole lines can be wrapped", 0)
            end
            if not takesText(site.dialect, argument) then
                return wrapBlocks(site, argument, from, last)
            end
        end
        local target = targetToWrap(request.range, cursor)
        return wrap(
            siteAt(request, target.from, target.to),
            argument,
            target
        )
    end
    if action == "update" then
        checkHasTags(request, cursor)
        return update(cursor, dialect, argument)
    end
    if action == "image-size" then
        return setImageSize(cursor, request.data, dialect)
    end
    if action == "link" then
        return makeLink(cursor, request.data[1], dialect)
    end
    if action == "quote" then
        return makeQuotation(cursor, request.data[1], dialect)
    end
    if action == "merge" then
        return mergeLines(from, to, dialect)
    end
    if action == "highlight" then
        return writeHighlighted(
            from,
            to,
            argument,
            request.data,
            dialect
        )
    end
    local ____local = siteAt(request, from, to).dialect
    if not ranged then
        return changeLines(action, cursor, ____local)
    end
    return isStylesheet(____local) and toggleLineComment(from, to) or toggleBlockComments(from, to, ____local.output)
end
local function expandTyped(request, cursor)
    local site = siteAt(request, cursor, cursor)
    local word = request.action == "expand-word"
    local ____end = word and cursor or typedEnd(cursor, site.dialect)
    local start = word and wordStart(____end) or typedStart(____end, site.dialect)
    if start == ____end then
        error("no abbreviation before the cursor", 0)
    end
    if isStylesheet(site.dialect) and site.quote == "" then
        checkDeclarationFits(start, ____end)
    end
    local found = textBetween(start, ____end)
    local change = expand(
        site,
        found,
        start,
        ____end,
        request.inserting == 1
    )
    return {
        result = resultOf(change, request.place),
        found = found
    }
end
local function foundAt(request, cursor)
    if request.action == "find-address" then
        return findAddress(
            cursor,
            bufferDialect(request)
        )
    end
    if request.action == "find-image" then
        checkHasTags(request, cursor)
        return imageSource(cursor)
    end
    local range = request.range
    if #range == 0 then
        return embeddedOutput(request, cursor, cursor)
    end
    return embeddedOutput(
        request,
        offsetOf(range[1]),
        offsetOf(range[2])
    )
end
local function planFor(request)
    local action = request.action
    local cursor = offsetOf(request.place)
    if action == "expand-typed" or action == "expand-word" then
        return expandTyped(request, cursor)
    end
    if (string.sub(action, 1, #"find-") ~= "find-") then
        return {
            result = resultOf(
                changeFor(request, cursor),
                request.place
            ),
            found = ""
        }
    end
    local found = foundAt(request, cursor)
    return {result = {edits = {}, cursor = request.place, failure = ""}, found = found}
end
function ____exports.planEmmet(request)
    openDocument(request)
    do
        local function ____catch(____error)
            return true, {
                result = failed(____error),
                found = ""
            }
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, planFor(request)
        end)
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(function()
                ____hasReturned, ____returnValue = ____catch(____hasReturned)
            end)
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
