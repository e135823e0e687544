-- Generated from ts-src/emmet/engine/expand.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local indentAt = ____layout.indentAt
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____wrap = require("elements/wrap")
local finishWrap = ____wrap.finishWrap
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local ____context = require("emmet/css/context")
local propertyBefore = ____context.propertyBefore
local ____declarations = require("emmet/css/declarations")
local declarationsText = ____declarations.declarationsText
local valueText = ____declarations.valueText
local ____snippets = require("emmet/css/snippets")
local withoutSampleColor = ____snippets.withoutSampleColor
local ____dialect = require("emmet/dialect")
local isStylesheet = ____dialect.isStylesheet
local withFilters = ____dialect.withFilters
local ____indented = require("emmet/indented")
local nestBlocks = ____indented.nestBlocks
local ____bem = require("emmet/markup/bem")
local applyBem = ____bem.applyBem
local ____parse = require("emmet/markup/parse")
local parse = ____parse.parse
local ____print_2Dindented = require("emmet/markup/print_indented")
local writeIndented = ____print_2Dindented.writeIndented
local ____print_2Dtags = require("emmet/markup/print_tags")
local writeTags = ____print_2Dtags.writeTags
local ____tree = require("emmet/markup/tree")
local isText = ____tree.isText
local lastBranch = ____tree.lastBranch
local ____unroll = require("emmet/markup/unroll")
local placesText = ____unroll.placesText
local unroll = ____unroll.unroll
local ____output = require("emmet/output")
local finishOutput = ____output.finishOutput
local startOutput = ____output.startOutput
local writeSnippet = ____output.writeSnippet
function ____exports.printNodes(nodes, dialect, from)
    if dialect.output ~= "tags" and (____native.indexIn(dialect.filters, "s") >= 0) then
        error(dialect.output .. " cannot be kept to one line", 0)
    end
    local out = startOutput(dialect.filters, indentAt(from))
    if dialect.output == "tags" then
        writeTags(out, nodes, dialect)
    else
        writeIndented(out, nodes, dialect)
    end
    return finishOutput(out)
end
local function build(site, abbreviation, wrapped)
    local parsed = parse(abbreviation, site.dialect.traits)
    local typed = withFilters(site.dialect, parsed.filters)
    local ____whole_0 = unroll(parsed.nodes, typed, site, wrapped)
    local nodes = ____whole_0.nodes
    local filters = ____whole_0.filters
    local dialect = withFilters(typed, filters)
    if (____native.indexIn(dialect.filters, "bem") >= 0) then
        applyBem(nodes)
    end
    return {nodes, dialect}
end
local function printMarkup(site, abbreviation)
    local ____whole_1 = build(site, abbreviation)
    local nodes = ____whole_1[1]
    local dialect = ____whole_1[2]
    return ____exports.printNodes(nodes, dialect, site.from)
end
local function printCss(site, abbreviation, inserting)
    local from = site.from
    local to = site.to
    local property = propertyBefore(from)
    local text = (property == nil) and declarationsText(abbreviation, site.dialect, (site.quote ~= nil)) or valueText(abbreviation, property)
    if inserting then
        text = withoutSampleColor(text)
    end
    if not ____native.isFalsy(site.quote) then
        text = replaceAll(text, site.quote, site.quote == "\"" and "'" or "\"")
    end
    if (string.sub(text, -1) == ";") and charAt(to) == ";" then
        text = string.sub(text, 0 + 1, -1 - 1)
    end
    local out = startOutput({}, indentAt(from))
    writeSnippet(out, text, 0)
    return finishOutput(out)
end
function ____exports.expand(site, abbreviation, inserting)
    if abbreviation == "" then
        error("the abbreviation is empty", 0)
    end
    if not ____native.isFalsy(site.inTag) then
        error("markup cannot stand inside a tag", 0)
    end
    local printed = isStylesheet(site.dialect) and printCss(site, abbreviation, inserting) or printMarkup(site, abbreviation)
    return {splices = {{from = site.from, to = site.to, text = printed.text}}, cursor = printed.point}
end
function ____exports.wrap(site, abbreviation, target)
    if isStylesheet(site.dialect) then
        error("CSS cannot be wrapped in an abbreviation", 0)
    end
    local oneLine = target.inline and site.dialect.output == "tags"
    local laidOut = ____native.merge(____native.merge({}, site), {dialect = withFilters(site.dialect, oneLine and ({"s"}) or ({}))})
    local ____whole_2 = build(laidOut, abbreviation, target.text)
    local nodes = ____whole_2[1]
    local dialect = ____whole_2[2]
    local printed = ____exports.printNodes(nodes, dialect, target.from)
    local ____whole_3 = finishWrap(target, printed.text, #nodes)
    local splices = ____whole_3.splices
    return {splices = splices, cursor = printed.point < #splices[1].text and printed.point or 0}
end
function ____exports.takesText(dialect, abbreviation)
    return placesText(parse(abbreviation, dialect.traits).nodes, true)
end
function ____exports.wrapBlocks(site, abbreviation)
    local ____whole_4 = build(site, abbreviation)
    local nodes = ____whole_4[1]
    local dialect = ____whole_4[2]
    local branch = lastBranch(nodes)
    local holder = branch[#branch - 1 + 1]
    if holder.selfClosing or isText(holder) or (holder.snippet ~= nil) then
        error("the abbreviation must end in an element that can hold the lines", 0)
    end
    if holder.text ~= "" and dialect.output ~= "pug" then
        error("in " .. dialect.output .. ", an element with text cannot hold the lines", 0)
    end
    return nestBlocks(____exports.printNodes(nodes, dialect, site.from).text, #branch, site.from, site.to)
end
return ____exports
