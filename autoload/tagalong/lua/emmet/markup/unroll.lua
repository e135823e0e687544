-- Generated from ts-src/emmet/engine/markup/unroll.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local writtenText, textUses, isUnfilled, appendText, dropIfEmpty, firstField, adopt, parseAlias, unrollAlias, snippetNode, unrollHead, unrollAll, MOST_ALIASES, ADDRESS
local ____rename = require("elements/rename")
local checkName = ____rename.checkName
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local replaceAll = ____strings.replaceAll
local ____text = require("host/text")
local occurrences = ____text.occurrences
local ____site = require("emmet/site")
local parentAt = ____site.parentAt
local ____snippets = require("emmet/snippets")
local CHILD = ____snippets.CHILD
local CURSOR = ____snippets.CURSOR
local fillSnippet = ____snippets.fillSnippet
local ____aliases = require("emmet/markup/aliases")
local aliasFor = ____aliases.aliasFor
local snippetFor = ____aliases.snippetFor
local ____attributes = require("emmet/markup/attributes")
local fillAttributes = ____attributes.fillAttributes
local placeLoneValues = ____attributes.placeLoneValues
local withDefaults = ____attributes.withDefaults
local ____limits = require("emmet/markup/limits")
local checkCount = ____limits.checkCount
local spend = ____limits.spend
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
local TOO_DEEP = ____tree.TOO_DEEP
local isText = ____tree.isText
local lastBranch = ____tree.lastBranch
local newNode = ____tree.newNode
function writtenText(____bindingPattern0)
    local attributes
    local text
    local name
    name = ____bindingPattern0.name
    text = ____bindingPattern0.text
    attributes = ____bindingPattern0.attributes
    local ____mapped_0 = {}
    for ____, ____each_1 in ipairs(attributes) do
        ____mapped_0[#____mapped_0 + 1] = " " .. ____each_1.name .. "=" .. ____each_1.value
    end
    return name .. text .. table.concat(____mapped_0, "")
end
function textUses(node)
    return occurrences(writtenText(node), "$#") - occurrences(writtenText(node), "\\$#")
end
function ____exports.placesText(nodes, byLine)
    local ____some_2 = false
    for ____, ____node_3 in ipairs(nodes) do
        local places = textUses(____node_3) > 0 or byLine and (____node_3["repeat"] == "each line")
        if places or ____exports.placesText(____node_3.children, byLine) then
            ____some_2 = true
            break
        end
    end
    return ____some_2
end
function isUnfilled(attribute, name)
    return attribute.name == name and attribute.value == ""
end
function appendText(job, nodes, text)
    spend(job.made, 0, #text)
    local branch = lastBranch(nodes)
    local node = branch[#branch - 1 + 1]
    if node.selfClosing and text ~= "" then
        error("<" .. node.name .. "> cannot hold the text to wrap", 0)
    end
    node.text = node.text .. text
    if node.name ~= "a" or (____native.matchEnd(text, ADDRESS) < 0) then
        return
    end
    local href = {name = "href", value = text, form = "text"}
    local ____mapped_4 = {}
    for ____, ____each_5 in ipairs(node.attributes) do
        ____mapped_4[#____mapped_4 + 1] = isUnfilled(____each_5, "href") and href or ____each_5
    end
    node.attributes = ____mapped_4
end
function dropIfEmpty(node, name)
    local ____kept_6 = {}
    for ____, ____each_7 in ipairs(node.attributes) do
        if not isUnfilled(____each_7, name) then
            ____kept_6[#____kept_6 + 1] = ____each_7
        end
    end
    node.attributes = ____kept_6
end
function firstField(nodes)
    for ____, node in ipairs(nodes) do
        local ____chosen_8
        if (____native.indexIn({"input", "textarea"}, node.name) >= 0) then
            ____chosen_8 = node
        else
            ____chosen_8 = firstField(node.children)
        end
        local found = ____chosen_8
        if (found ~= nil) then
            return found
        end
    end
    return nil
end
function adopt(parent, children)
    parent.children = children
    if #children > 0 and (____native.matchEnd(parent.name, "\\%#=1\\C\\v^xsl:%(variable|%(with-)?param)$") >= 0) then
        dropIfEmpty(parent, "select")
    end
    local ____chosen_9
    if parent.name == "label" then
        ____chosen_9 = firstField(children)
    else
        ____chosen_9 = nil
    end
    local field = ____chosen_9
    if (field == nil) then
        return
    end
    dropIfEmpty(parent, "for")
    dropIfEmpty(field, "id")
end
function parseAlias(name, alias, dialect)
    do
        local function ____catch(____error)
            error("in the alias \"" .. name .. "\", " .. ____error, 0)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                return true, parse(alias, dialect.traits)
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
function unrollAlias(job, element, alias, scope)
    if #scope.aliases >= MOST_ALIASES then
        error("the alias \"" .. scope.aliases[1] .. "\" leads through more than " .. string.format("%d", MOST_ALIASES) .. " others", 0)
    end
    local parsed = parseAlias(element.name, alias, job.dialect)
    ____native.append(job.filters, parsed.filters)
    local aliases = ____native.append(____native.slice(scope.aliases, 0), {element.name})
    local nodes = unrollAll(job, parsed.nodes, ____native.merge(____native.merge({}, scope), {aliases = aliases}))
    for ____, node in ipairs(nodes) do
        if isText(node) then
        else
            node.attributes = withDefaults(element, node.attributes, job.dialect)
            placeLoneValues(node)
            if not node.selfClosing then
                node.selfClosing = element.selfClosing
            end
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
    spend(job.made, 1, #snippet)
    local text = fillSnippet(snippet, job.dialect)
    local mark = (string.find(text, CHILD, 1, true) ~= nil) and ____native.indexOf(text, CHILD, 0) or ____native.indexOf(text, CURSOR, 0)
    local split = mark < 0 and #text or mark
    local after = replaceAll(string.sub(text, split + 1), CHILD, "")
    return ____native.merge(____native.merge({}, newNode()), {text = element.text, snippet = {before = string.sub(text, 1, split), after = after}})
end
function unrollHead(job, node, scope)
    local dialect = job.dialect
    local words = loremLength(node.name)
    local filling = textUses(node) * #scope.counter.text + (words or 0) * 6
    spend(job.made, 0, #node.name + #writtenText(node) + filling)
    local element = ____native.merge(____native.merge({}, newNode()), {selfClosing = node.selfClosing})
    element.name = fill(node.name, scope.counter, dialect)
    element.text = fill(node.text, scope.counter, dialect)
    local counter = job.wrapping and scope.counter or ____native.merge(____native.merge({}, scope.counter), {text = element.text})
    element.attributes = fillAttributes(node.attributes, counter, dialect)
    if (____native.indexIn(scope.aliases, element.name) < 0) then
        local snippet = snippetFor(element.name, dialect)
        if not ____native.isFalsy(snippet) then
            return {snippetNode(job, element, snippet)}
        end
        local alias = aliasFor(element.name, dialect)
        if not ____native.isFalsy(alias) then
            return unrollAlias(job, element, alias, scope)
        end
        element.attributes = withDefaults(element, {}, dialect)
    end
    if (string.sub(element.name, -1) == "+") then
        error("\"" .. element.name .. "\" is no expando, and no sibling follows it", 0)
    end
    if #scope.aliases == 0 then
        checkVariant(element.name, dialect)
    end
    spend(job.made, 1, 0)
    if not ____native.isFalsy(words) then
        element.name = ""
        element.text = lorem(words)
    end
    local ____chosen_10
    if not ____native.isFalsy(words) then
        ____chosen_10 = (node["repeat"] ~= nil) and scope.depth > 0
    else
        ____chosen_10 = node.text == ""
    end
    local needsTag = ____chosen_10
    if element.name == "" and (needsTag or #element.attributes > 0) then
        local ____holds_12 = scope.parent
        if not ____holds_12 then
            local ____chosen_11
            if (job.site ~= nil) then
                ____chosen_11 = parentAt(job.site)
            else
                ____chosen_11 = job.site
            end
            ____holds_12 = ____chosen_11
        end
        element.name = implicitName(____holds_12)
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
        local count = math.max(1, (node["repeat"] == "each line") and #job.lines or (node["repeat"] or 1))
        local copies = scope.copies * count
        checkCount(copies)
        local byLine = (node["repeat"] == "each line") and #job.lines > 0
        do
            local index = 0
            while index < count do
                do
                    local text = byLine and job.lines[index + 1] or scope.counter.text
                    local counter = {copy = {index = index, count = count}, text = text}
                    local own = (node["repeat"] == nil) and scope or ____native.merge(____native.merge({}, scope), {counter = counter, copies = copies})
                    local made = node.group and ({}) or unrollHead(job, node, own)
                    local branch = lastBranch(made)
                    local last = ____native.at(branch, -1)
                    local ____chosen_13
                    if (last ~= nil) and not isText(last) then
                        ____chosen_13 = last
                    else
                        ____chosen_13 = nil
                    end
                    local holder = ____chosen_13
                    local ____chosen_14
                    if (holder ~= nil) then
                        ____chosen_14 = ____native.toLowerCase(holder.name)
                    else
                        ____chosen_14 = scope.parent
                    end
                    local children = unrollAll(
                        job,
                        node.children,
                        ____native.merge(____library.withField(____native.merge({}, own), "parent", ____chosen_14), {depth = own.depth + math.max(1, #branch)})
                    )
                    if (holder ~= nil) then
                        adopt(holder, children)
                    else
                        ____native.append(made, children)
                    end
                    if byLine and not ____exports.placesText({node}, false) then
                        appendText(job, made, text)
                    end
                    ____native.append(unrolled, made)
                end
                index = index + 1
            end
        end
    end
    return unrolled
end
MOST_ALIASES = 10
ADDRESS = "\\%#=1\\C\\v^%(https?://|mailto:)[^\t\n\f \"'<>{}]+$"
local LIST_MARKER = "\\%#=1\\C\\v^%(\\d+[).]|[#*+\\-]+) +"
function ____exports.unroll(nodes, dialect, site, wrapped)
    local trims = (____native.indexIn(dialect.filters, "t") >= 0)
    local ____mapped_15 = {}
    for ____, ____line_16 in ipairs(linesOf(wrapped or "")) do
        ____mapped_15[#____mapped_15 + 1] = trims and ____native.substitute(____native.trimEnd(____native.trimStart(____line_16)), LIST_MARKER, "", "") or ____native.trimEnd(____native.trimStart(____line_16))
    end
    local ____kept_17 = {}
    for ____, ____line_18 in ipairs(____mapped_15) do
        if ____line_18 ~= "" then
            ____kept_17[#____kept_17 + 1] = ____line_18
        end
    end
    local lines = ____kept_17
    local whole = trims and table.concat(lines, "\n") or (wrapped or "")
    local made = {elements = 0, bytes = 0}
    local job = {dialect = dialect, site = site, made = made, wrapping = (wrapped ~= nil), lines = lines, filters = {}}
    local top = {depth = 0, copies = 1, counter = {text = whole}, aliases = {}}
    local unrolled = unrollAll(job, nodes, top)
    if not ____exports.placesText(nodes, true) then
        appendText(job, unrolled, whole)
    end
    return {nodes = unrolled, filters = job.filters}
end
return ____exports
