-- Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local appendText, dropIfEmpty, firstField, adopt, parseAlias, unrollAlias, snippetNode, unrollHead, unrollAll, MOST_ALIASES, ADDRESS
local ____rename = require("elements/rename")
local checkName = ____rename.checkName
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local replaceAll = ____strings.replaceAll
local trim = ____strings.trim
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____snippets = require("emmet/snippets")
local CHILD = ____snippets.CHILD
local CURSOR = ____snippets.CURSOR
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet/text")
local leading = ____text.leading
local ____aliases = require("emmet/markup/aliases")
local aliasFor = ____aliases.aliasFor
local snippetFor = ____aliases.snippetFor
local ____attributes = require("emmet/markup/attributes")
local defaultAttributes = ____attributes.defaultAttributes
local fillAttributes = ____attributes.fillAttributes
local mergeAttributes = ____attributes.mergeAttributes
local placeLoneValues = ____attributes.placeLoneValues
local ____limits = require("emmet/markup/limits")
local newBudget = ____limits.newBudget
local repeatCount = ____limits.repeatCount
local spend = ____limits.spend
local spendBytes = ____limits.spendBytes
local ____lorem = require("emmet/markup/lorem")
local lorem = ____lorem.lorem
local loremLength = ____lorem.loremLength
local ____names = require("emmet/markup/names")
local checkVariant = ____names.checkVariant
local implicitName = ____names.implicitName
local isVoid = ____names.isVoid
local ____numbering = require("emmet/markup/numbering")
local fill = ____numbering.fill
local ____parse = require("emmet/markup/parse")
local parse = ____parse.parse
local ____tree = require("emmet/markup/tree")
local DEEPEST = ____tree.DEEPEST
local EACH_LINE = ____tree.EACH_LINE
local TOO_DEEP = ____tree.TOO_DEEP
local isText = ____tree.isText
local lastBranch = ____tree.lastBranch
local newNode = ____tree.newNode
function ____exports.placesText(nodes, byLine)
    for ____, node in ipairs(nodes) do
        local marks = node.name .. node.text
        for ____, attribute in ipairs(node.attributes) do
            marks = marks .. " " .. attribute.value
        end
        if (____native.matchEnd(marks, "\\%#=1\\C\\v%(^|[^\\\\])\\$#") >= 0) or byLine and node["repeat"] == EACH_LINE then
            return true
        end
        if ____exports.placesText(node.children, byLine) then
            return true
        end
    end
    return false
end
function appendText(nodes, text)
    local branch = lastBranch(nodes)
    local node = branch[#branch - 1 + 1]
    if node.selfClosing and text ~= "" then
        error("<" .. node.name .. "> cannot hold the text to wrap", 0)
    end
    node.text = node.text .. text
    if node.name ~= "a" or (____native.matchEnd(text, vimPattern(ADDRESS)) < 0) then
        return
    end
    local href = {name = "href", value = text, form = "text"}
    local attributes = {}
    for ____, each in ipairs(node.attributes) do
        attributes[#attributes + 1] = each.name == "href" and each.value == "" and href or each
    end
    node.attributes = attributes
end
function dropIfEmpty(node, name)
    local attributes = node.attributes
    node.attributes = {}
    for ____, each in ipairs(attributes) do
        if each.name ~= name or each.value ~= "" then
            node.attributes[#node.attributes + 1] = each
        end
    end
end
function firstField(nodes)
    for ____, node in ipairs(nodes) do
        local found = (node.name == "input" or node.name == "textarea") and ({node}) or firstField(node.children)
        if #found > 0 then
            return found
        end
    end
    return {}
end
function adopt(parent, children)
    parent.children = children
    if #children > 0 and (____native.matchEnd(parent.name, "\\%#=1\\C\\v^xsl:%(variable|%(with-)?param)$") >= 0) then
        dropIfEmpty(parent, "select")
    end
    if parent.name ~= "label" then
        return
    end
    for ____, field in ipairs(firstField(children)) do
        dropIfEmpty(parent, "for")
        dropIfEmpty(field, "id")
    end
end
function parseAlias(name, alias, dialect)
    do
        local function ____catch(____error)
            error("in the alias \"" .. name .. "\", " .. ____error, 0)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            return true, parse(alias, dialect.traits)
        end)
        if not ____try then
            ____hasReturned, ____returnValue = ____catch(____hasReturned)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
function unrollAlias(job, element, alias, scope)
    if #scope.aliases >= MOST_ALIASES then
        error(
            "the alias \"" .. scope.aliases[1] .. "\" leads through more than " .. string.format("%d", MOST_ALIASES) .. " others",
            0
        )
    end
    local parsed = parseAlias(element.name, alias, job.dialect)
    for ____, filter in ipairs(parsed.filters) do
        job.filters[#job.filters + 1] = filter
    end
    job.budget.elements = job.budget.elements + 1
    spend(job.budget, parsed.nodes, 1, scope.depth)
    local nodes = unrollAll(
        job,
        parsed.nodes,
        ____native.merge(____native.merge({}, scope), {aliases = ____native.append(____native.slice(scope.aliases, 0), {element.name})})
    )
    for ____, node in ipairs(nodes) do
        if isText(node) then
        else
            node.attributes = mergeAttributes(____native.append(____native.slice(node.attributes, 0), element.attributes))
            placeLoneValues(node)
            node.selfClosing = node.selfClosing or element.selfClosing
            if element.text ~= "" then
                node.text = element.text
            end
        end
    end
    return nodes
end
function snippetNode(job, element, snippet)
    if #element.attributes > 0 then
        error("the snippet \"" .. element.name .. "\" takes no attributes", 0)
    end
    spendBytes(
        job.budget,
        #snippet
    )
    local text = fillSnippet(snippet, job.dialect)
    local mark = (string.find(text, CHILD, 1, true) ~= nil) and ____native.indexOf(text, CHILD, 0) or ____native.indexOf(text, CURSOR, 0)
    local split = mark < 0 and #text or mark
    local after = replaceAll(
        string.sub(text, split + 1),
        CHILD,
        ""
    )
    return ____native.merge(____native.merge({}, newNode()), {
        text = element.text,
        snippet = {
            string.sub(text, 1, split),
            after
        }
    })
end
function unrollHead(job, node, scope)
    local dialect = job.dialect
    local element = newNode()
    element.name = fill(node.name, scope.counter, dialect)
    element.text = fill(node.text, scope.counter, dialect)
    element.selfClosing = node.selfClosing
    local counter = job.wrapping and scope.counter or ____native.merge(____native.merge({}, scope.counter), {text = element.text})
    local own = fillAttributes(node.attributes, counter, dialect)
    element.attributes = mergeAttributes(____native.append(____native.slice(defaultAttributes(element.name, dialect), 0), own))
    if (____native.indexIn(scope.aliases, element.name) < 0) then
        local snippet = snippetFor(element.name, dialect)
        if snippet ~= "" then
            return {snippetNode(job, element, snippet)}
        end
        local alias = aliasFor(element.name, dialect)
        if alias ~= "" then
            return unrollAlias(job, element, alias, scope)
        end
    end
    if (string.sub(element.name, -1) == "+") then
        error("\"" .. element.name .. "\" is no expando, and no sibling follows it", 0)
    end
    if #scope.aliases == 0 then
        checkVariant(element.name, dialect)
    end
    local words = loremLength(node.name)
    if words > 0 then
        element.name = ""
        element.text = lorem(words)
    end
    local ____chosen_0
    if words > 0 then
        ____chosen_0 = node["repeat"] ~= 0 and scope.depth > 0
    else
        ____chosen_0 = node.text == ""
    end
    local needsTag = ____chosen_0
    if element.name == "" and (needsTag or #element.attributes > 0) then
        element.name = implicitName(scope.parent)
    end
    if element.name ~= "" then
        checkName(element.name)
    end
    if isVoid(element.name, dialect) then
        element.selfClosing = true
    end
    placeLoneValues(element)
    return {element}
end
function unrollAll(job, nodes, scope)
    if #nodes > 0 and scope.depth >= DEEPEST then
        error(TOO_DEEP, 0)
    end
    local unrolled = {}
    for ____, node in ipairs(nodes) do
        local count = repeatCount(node, job.budget)
        local byLine = node["repeat"] == EACH_LINE and #job.lines > 0
        do
            local index = 0
            while index < count do
                do
                    local text = byLine and job.lines[index + 1] or scope.counter.text
                    local own = node["repeat"] == 0 and scope or ____native.merge(____native.merge({}, scope), {counter = {index = index, count = count, text = text}})
                    local copy = node.group and ({}) or unrollHead(job, node, own)
                    local branch = lastBranch(copy)
                    local holds = #branch > 0 and not isText(branch[#branch - 1 + 1])
                    local children = unrollAll(
                        job,
                        node.children,
                        ____native.merge(____native.merge({}, own), {
                            parent = holds and ____native.toLowerCase(branch[#branch - 1 + 1].name) or scope.parent,
                            depth = own.depth + math.max(1, #branch)
                        })
                    )
                    if holds then
                        adopt(
                            branch[#branch - 1 + 1],
                            children
                        )
                    else
                        copy = ____native.append(____native.slice(copy, 0), children)
                    end
                    if byLine and not ____exports.placesText({node}, false) then
                        appendText(copy, text)
                    end
                    for ____, made in ipairs(copy) do
                        unrolled[#unrolled + 1] = made
                    end
                end
                index = index + 1
            end
        end
    end
    return unrolled
end
MOST_ALIASES = 10
ADDRESS = "^%(https?://|mailto:)[^ \t\n\f<>\"'{}]+$"
local LIST_MARKER = "^%(\\d+[.)]|[*#+-]+) +"
function ____exports.unroll(nodes, dialect, parent, wrapped)
    local trims = (____native.indexIn(dialect.filters, "t") >= 0)
    local lines = {}
    for ____, line in ipairs(linesOf(table.concat(wrapped, ""))) do
        local text = trim(line)
        local marker = trims and leading(text, LIST_MARKER) or ""
        if text ~= "" then
            lines[#lines + 1] = string.sub(text, #marker + 1)
        end
    end
    local whole = trims and table.concat(lines, "\n") or table.concat(wrapped, "")
    local budget = newBudget(#lines)
    spend(budget, nodes, 1, 0)
    local job = {
        dialect = dialect,
        budget = budget,
        wrapping = #wrapped > 0,
        lines = lines,
        filters = {}
    }
    local counter = {index = 0, count = 0, text = whole}
    local unrolled = unrollAll(job, nodes, {parent = parent, depth = 0, counter = counter, aliases = {}})
    if not ____exports.placesText(nodes, true) then
        appendText(unrolled, whole)
    end
    return {nodes = unrolled, filters = job.filters}
end
return ____exports
