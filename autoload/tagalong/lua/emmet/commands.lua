-- Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____change = require("elements/change")
local failed = ____change.failed
local resultOf = ____change.resultOf
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local lineStart = ____layout.lineStart
local standsAlone = ____layout.standsAlone
local ____scanning = require("elements/scanning")
local beginReading = ____scanning.beginReading
local ____wrap = require("elements/wrap")
local wrapTarget = ____wrap.wrapTarget
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local offsetOf = ____reader.offsetOf
local textBetween = ____reader.textBetween
local ____comment = require("emmet/css/comment")
local toggleLineComment = ____comment.toggleLineComment
local ____context = require("emmet/css/context")
local checkDeclarationFits = ____context.checkDeclarationFits
local ____dialect = require("emmet/dialect")
local checkHasElements = ____dialect.checkHasElements
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local ____document = require("emmet/document")
local isAmidCode = ____document.isAmidCode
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
    checkHasElements(dialect)
    if action == "comment" then
        return toggleIndentedComment(cursor, dialect.output)
    end
    if action == "remove" then
        return removeIndented(cursor, dialect.output)
    end
    return toggleIndentedContent(cursor, dialect.output)
end
local function spanOf(____bindingPattern0)
    local place
    local range
    range = ____bindingPattern0.range
    place = ____bindingPattern0.place
    return {offsetOf(range and range[1] or place), offsetOf(range and range[2] or place)}
end
local function wrapSpan(job, abbreviation, cursor)
    local ____whole_0 = spanOf(job)
    local from = ____whole_0[1]
    local to = ____whole_0[2]
    local last = to > from and lineStart(to) == to and to - 1 or to
    local site = siteAt(job, from, last)
    if isIndented(site.dialect) then
        if (job.range ~= nil) and not standsAlone(from, last) then
            error("in " .. site.dialect.output .. ", only whole lines can be wrapped", 0)
        end
        if not takesText(site.dialect, abbreviation) then
            return wrapBlocks(site, abbreviation)
        end
    end
    local target = wrapTarget(job.language, job.range, cursor)
    return wrap(siteAt(job, target.from, target.to), abbreviation, target)
end
local function changeFor(job, task, cursor)
    local argument = ____native.trimEnd(____native.trimStart(job.argument))
    local dialect = bufferDialect(job)
    local ____whole_1 = spanOf(job)
    local from = ____whole_1[1]
    local to = ____whole_1[2]
    if task.action == "expand" then
        do
            local at = standsAlone(cursor, cursor) and blanksEnd(cursor) or cursor
            return expand(siteAt(job, at, at), argument, false)
        end
    elseif task.action == "wrap" then
        return wrapSpan(job, argument, cursor)
    elseif task.action == "update" then
        checkHasTags(job, cursor)
        return update(job.language, cursor, dialect, argument)
    elseif task.action == "image-size" then
        return setImageSize(job.language, cursor, task.size, dialect)
    elseif task.action == "link" then
        return makeLink(cursor, task.page, dialect)
    elseif task.action == "quote" then
        return makeQuotation(cursor, task.page, dialect)
    elseif task.action == "merge" then
        return mergeLines(from, to, dialect)
    elseif task.action == "highlight" then
        return writeHighlighted(from, to, argument, task.runs, dialect)
    else
        do
            local ____local = siteAt(job, from, to).dialect
            if (job.range == nil) then
                return changeLines(task.action, cursor, ____local)
            end
            if isStylesheet(____local) then
                return toggleLineComment(from, to)
            end
            return toggleBlockComments(from, to, ____local.output)
        end
    end
end
local function expandTyped(job, cursor, inserting)
    local site = siteAt(job, cursor, cursor)
    local word = job.task.action == "expand-word"
    local ____end = word and cursor or typedEnd(cursor, site.dialect)
    local start = word and wordStart(____end) or typedStart(site, ____end)
    if start == ____end then
        error("no abbreviation before the cursor", 0)
    end
    if job.task.action == "try-typed" and isAmidCode(job.language, start, ____end) then
        error("this is code", 0)
    end
    if isStylesheet(site.dialect) and not not ____native.isFalsy(site.quote) then
        checkDeclarationFits(start, ____end)
    end
    local found = textBetween(start, ____end)
    local change = expand(____native.merge(____native.merge({}, site), {from = start, to = ____end}), found, inserting)
    return {result = resultOf(change, job.place), found = found}
end
local function planFor(job)
    local task = job.task
    local place = job.place
    local language = job.language
    local cursor = offsetOf(place)
    local result = {edits = {}, cursor = place}
    if task.action == "expand-typed" or (task.action == "expand-word" or task.action == "try-typed") then
        return expandTyped(job, cursor, task.inserting)
    elseif task.action == "find-address" then
        return {result = result, found = findAddress(language, cursor, bufferDialect(job))}
    elseif task.action == "find-image" then
        checkHasTags(job, cursor)
        return {result = result, found = imageSource(language, cursor)}
    elseif task.action == "find-embedded" then
        do
            local ____whole_2 = spanOf(job)
            local from = ____whole_2[1]
            local to = ____whole_2[2]
            return {result = result, found = embeddedOutput(job, from, to)}
        end
    else
        return {result = resultOf(changeFor(job, task, cursor), place)}
    end
end
function ____exports.planEmmet(request)
    beginReading(request.timeout)
    do
        local function ____catch(____error)
            return true, {result = failed(____error)}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, planFor(____native.merge(____native.merge({}, request), {language = languageFor(request.filetypes)}))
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
