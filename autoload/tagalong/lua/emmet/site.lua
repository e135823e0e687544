-- Generated from ts-src/emmet/engine/site.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local setIndenting = ____layout.setIndenting
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____dialect = require("emmet/dialect")
local dialectFor = ____dialect.dialectFor
local isIndented = ____dialect.isIndented
local isStylesheet = ____dialect.isStylesheet
local listed = ____dialect.listed
local withFilters = ____dialect.withFilters
local ____document = require("emmet/document")
local bufferTraits = ____document.bufferTraits
local surroundingsOf = ____document.surroundingsOf
local ____indented = require("emmet/indented")
local parentLineName = ____indented.parentLineName
local ____text = require("emmet/text")
local leading = ____text.leading
local HOLDS_ELEMENTS = "^%(style)@![^=]*\\= *\\{"
local function useSettings(settings)
    setIndenting(settings.indenting)
    local dialect = dialectFor(
        settings,
        bufferTraits()
    )
    return withFilters(
        dialect,
        listed(dialect, "filters")
    )
end
function ____exports.bufferDialect(request)
    return useSettings(request.settings)
end
function ____exports.siteAt(request, from, to)
    local dialect = ____exports.bufferDialect(request)
    if isStylesheet(dialect) then
        return {dialect = dialect, parent = "", quote = "", inTag = false}
    end
    if dialect.output ~= "tags" then
        return {
            dialect = dialect,
            parent = parentLineName(from),
            quote = "",
            inTag = false
        }
    end
    local around = surroundingsOf(from, to)
    local parent = around.parentNames[1] or ""
    if parent == "template" and (____native.matchEnd(around.parentText, "\\%#=1\\C\\vlang\\=[\"']?pug") >= 0) then
        return {
            dialect = ____native.merge(____native.merge({}, dialect), {output = "pug"}),
            parent = parentLineName(from),
            quote = "",
            inTag = false
        }
    end
    local opening = leading(around.inTag, "^%(style|STYLE) *\\= *[\"']")
    local inValue = opening ~= ""
    if not inValue and parent ~= "style" then
        local inTag = around.inTag ~= "" and (____native.matchEnd(around.inTag, vimPattern(HOLDS_ELEMENTS)) < 0)
        return {dialect = dialect, parent = parent, quote = "", inTag = inTag}
    end
    local style = useSettings(request.styleSettings)
    if not inValue and (____native.matchEnd(around.parentText, "\\%#=1\\C\\vlang\\=[\"']?%(sass|styl)") >= 0) then
        style.output = "sass"
    end
    return {
        dialect = style,
        parent = parent,
        quote = inValue and string.sub(opening, #opening - 1 + 1) or "",
        inTag = false
    }
end
function ____exports.embeddedOutput(request, from, to)
    if ____exports.bufferDialect(request).output ~= "tags" then
        return ""
    end
    local start = lineStart(from)
    local ____end = lineEnd(to)
    local site = ____exports.siteAt(request, start, ____end)
    if site.dialect.output == "tags" or site.quote ~= "" then
        return ""
    end
    return isStylesheet(site.dialect) and (string.find(textBetween(start, ____end), "`", 1, true) ~= nil) and "" or site.dialect.output
end
function ____exports.checkHasTags(request, cursor)
    if isStylesheet(____exports.bufferDialect(request)) then
        error("a stylesheet has no elements", 0)
    end
    local dialect = ____exports.siteAt(request, cursor, cursor).dialect
    if isIndented(dialect) and (string.find(textBetween(
        lineStart(cursor),
        lineEnd(cursor)
    ), "<", 1, true) == nil) then
        error("this changes a tag, and cannot change a line of " .. dialect.output, 0)
    end
end
return ____exports
