-- Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local setIndenting = ____layout.setIndenting
local ____scanning = require("elements/scanning")
local readParent = ____scanning.readParent
local scanAround = ____scanning.scanAround
local ____table = require("languages/table")
local HTML = ____table.HTML
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____dialect = require("emmet/dialect")
local checkHasElements = ____dialect.checkHasElements
local dialectFor = ____dialect.dialectFor
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local listed = ____dialect.listed
local withFilters = ____dialect.withFilters
local ____document = require("emmet/document")
local surroundingsOf = ____document.surroundingsOf
local traitsOf = ____document.traitsOf
local ____indented = require("emmet/indented")
local parentLineName = ____indented.parentLineName
local HOLDS_ELEMENTS = "\\%#=1\\C\\v^%(style)@![^=]*\\= *\\{"
local CSS_TAG = "\\%#=1\\C\\v%(^|\\W)%(styled%(\\.\\w+|[(.<][^`]*[)>])|css%(\\.\\w+)?|keyframes|createGlobalStyle|injectGlobal|styles:[\t\n []*)$"
local function useSettings(job, settings)
    setIndenting(settings.indenting)
    local dialect = dialectFor(settings, traitsOf(job.language))
    return withFilters(dialect, listed(dialect, "filters", {}))
end
function ____exports.bufferDialect(job)
    return useSettings(job, job.settings)
end
function ____exports.siteAt(job, from, to)
    local site = {language = job.language, from = from, to = to, dialect = ____exports.bufferDialect(job)}
    if isStylesheet(site.dialect) or isIndented(site.dialect) then
        return site
    end
    local ____whole_0 = surroundingsOf(job.language, site)
    local inTag = ____whole_0.inTag
    local tagEnds = ____whole_0.tagEnds
    local literalTag = ____whole_0.literalTag
    local ____found_1 = ____whole_0.parentText
    local parentText = (____found_1 ~= nil) and ____found_1 or ""
    if (____native.matchEnd(parentText, "\\%#=1\\C\\v^\\<template[\t\n ].*lang\\=[\"']?pug") >= 0) then
        return ____native.merge(____native.merge({}, site), {dialect = ____native.merge(____native.merge({}, site.dialect), {output = "pug"})})
    end
    local ____holds_3 = inTag
    if ____holds_3 then
        local ____found_2 = ____library.matchFrom(inTag, "\\%#=1\\C\\v^%(style|STYLE) *\\= *([\"'])", 0, {{1, 0}})
        ____holds_3 = ____found_2 and ____native.fromItem(____found_2[2])
    end
    local quote = ____holds_3
    local inStyle = (____native.matchEnd(parentText, "\\%#=1\\C\\v^\\<%(style|STYLE)[\t\n >]") >= 0) or (____native.matchEnd(literalTag or "", CSS_TAG) >= 0)
    if not not ____native.isFalsy(quote) and not inStyle then
        if (literalTag == nil) then
            return ____native.merge(____native.merge({}, site), {tagEnds = tagEnds, inTag = (inTag ~= nil) and (____native.matchEnd(inTag, HOLDS_ELEMENTS) < 0)})
        end
        local html = ____native.merge(____native.merge({}, site.dialect), {traits = traitsOf(HTML), attributeNames = {}})
        return ____native.merge(____native.merge({}, site), {dialect = html, tagEnds = tagEnds, inTag = (inTag ~= nil)})
    end
    local style = useSettings(job, job.styleSettings)
    if not not ____native.isFalsy(quote) and (____native.matchEnd(parentText, "\\%#=1\\C\\vlang\\=[\"']?%(sass|styl)") >= 0) then
        style.output = "sass"
    end
    return ____library.withField(____native.merge(____native.merge({}, site), {dialect = style}), "quote", quote)
end
function ____exports.parentAt(site)
    local language = site.language
    local dialect = site.dialect
    local from = site.from
    if isIndented(dialect) then
        return parentLineName(from) or ""
    end
    if (site.parent == nil) then
        local ____found_4 = readParent(scanAround(language, site, "parent"), language, site)
        site.parent = ____found_4 and ____found_4.opener.key or ""
    end
    return site.parent
end
function ____exports.embeddedOutput(job, from, to)
    if ____exports.bufferDialect(job).output ~= "tags" then
        return nil
    end
    local start = lineStart(from)
    local ____end = lineEnd(to)
    local ____whole_5 = ____exports.siteAt(job, start, ____end)
    local dialect = ____whole_5.dialect
    local quote = ____whole_5.quote
    if dialect.output == "tags" or not ____native.isFalsy(quote) then
        return nil
    end
    if isStylesheet(dialect) and (string.find(textBetween(start, ____end), "`", 1, true) ~= nil) then
        return nil
    end
    return dialect.output
end
function ____exports.checkHasTags(job, cursor)
    checkHasElements(____exports.bufferDialect(job))
    local ____whole_6 = ____exports.siteAt(job, cursor, cursor)
    local dialect = ____whole_6.dialect
    if isIndented(dialect) and (string.find(textBetween(lineStart(cursor), lineEnd(cursor)), "<", 1, true) == nil) then
        error("this changes a tag, and cannot change a line of " .. dialect.output, 0)
    end
end
return ____exports
