-- Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local isClosedAtOnce
local ____layout = require("elements/layout")
local levels = ____layout.levels
local shiftText = ____layout.shiftText
local ____output = require("emmet/output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet/text")
local leading = ____text.leading
local ____attributes = require("emmet/markup/attributes")
local printAttribute = ____attributes.printAttribute
local ____names = require("emmet/markup/names")
local isInlineName = ____names.isInlineName
local ____tree = require("emmet/markup/tree")
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
function isClosedAtOnce(node)
    return node.selfClosing and isEmpty(node)
end
local INLINE_BREAK = 3
local function isInline(node, dialect)
    if #node.snippet > 0 then
        return (string.find(table.concat(node.snippet, ""), "\n", 1, true) == nil)
    end
    return node.name == "" or isInlineName(node.name, dialect)
end
local function mustTouch(before, nodes, dialect)
    if not dialect.traits.react then
        return false
    end
    for ____, node in ipairs(nodes) do
        if isText(node) and (____native.matchEnd(node.text, "\\%#=1\\C\\v^ | $") >= 0) then
            return true
        end
    end
    return (string.sub(before, -1) == " ")
end
local function lineBreaks(before, nodes, top, dialect)
    local touching = mustTouch(before, nodes, dialect)
    local inline = {}
    for ____, node in ipairs(nodes) do
        inline[#inline + 1] = isInline(node, dialect)
    end
    local breaks = {}
    do
        local index = 0
        while index < #nodes do
            do
                local node = nodes[index + 1]
                local first = index
                while true do
                    local ____holds_2 = index - first < INLINE_BREAK
                    if ____holds_2 then
                        local ____found_0 = inline[first - 1 + 1]
                        local ____chosen_1
                        if (____found_0 ~= nil) then
                            ____chosen_1 = ____found_0
                        else
                            ____chosen_1 = false
                        end
                        ____holds_2 = ____chosen_1
                    end
                    if not ____holds_2 then
                        break
                    end
                    first = first - 1
                end
                local last = index
                while true do
                    local ____holds_5 = last - index < INLINE_BREAK
                    if ____holds_5 then
                        local ____found_3 = inline[last + 1 + 1]
                        local ____chosen_4
                        if (____found_3 ~= nil) then
                            ____chosen_4 = ____found_3
                        else
                            ____chosen_4 = false
                        end
                        ____holds_5 = ____chosen_4
                    end
                    if not ____holds_5 then
                        break
                    end
                    last = last + 1
                end
                local besideText = first < index and isText(nodes[index - 1 + 1]) or last > index and isText(nodes[index + 1 + 1])
                local ____chosen_6
                if index == 0 then
                    ____chosen_6 = (____native.indexIn(inline, false) >= 0)
                else
                    ____chosen_6 = first == index
                end
                local afterBlock = ____chosen_6
                local crowded = last - first + 1 >= INLINE_BREAK or isText(node) and (besideText or (string.find(node.text, "\n", 1, true) ~= nil))
                local broken = not not ____native.isFalsy(inline[index + 1]) or afterBlock or crowded or (____native.indexIn(lineBreaks(node.text, node.children, top, dialect), true) >= 0)
                local afterBreak = index > 0 and isText(nodes[index - 1 + 1]) and (string.sub(nodes[index - 1 + 1].text, -1) == "\n")
                breaks[#breaks + 1] = broken and not touching and not afterBreak and (index > 0 or not top)
            end
            index = index + 1
        end
    end
    return breaks
end
local function needsOwnLines(text, dialect)
    local name = string.sub(leading(text, "^\\<[A-Za-z][^ \t\n/>]*"), 1 + 1)
    return (string.find(text, "\n", 1, true) ~= nil) or name ~= "" and not isInlineName(name, dialect)
end
local function writeText(text, level, dialect)
    write((____native.indexIn(dialect.filters, "s") >= 0) and text or shiftText(
        text,
        levels(level)
    ))
end
local function commentLabel(node, dialect)
    local id = ""
    local classes = ""
    for ____, attribute in ipairs(node.attributes) do
        if attribute.name == "id" then
            id = "#" .. attribute.value
        end
        if attribute.name == "class" then
            classes = "." .. attribute.value
        end
    end
    return (____native.indexIn(dialect.filters, "c") >= 0) and not isClosedAtOnce(node) and id .. classes or ""
end
local function writeComment(text, dialect)
    write(dialect.traits.comment[1] .. " " .. text .. " " .. dialect.traits.comment[2])
end
local function emptyEnd(name, dialect)
    local needsSlash = dialect.wellFormed or (____native.indexIn(dialect.traits.voidNames, name) < 0)
    local usual = dialect.traits.name == "xml" and "/>" or (needsSlash and " />" or ">")
    local chosen = dialect.options["empty_element_suffix"] or usual
    return needsSlash and (string.find(chosen, "/", 1, true) == nil) and usual or chosen
end
local function openElement(node, level, dialect)
    local label = commentLabel(node, dialect)
    if label ~= "" and (dialect.options["comment_type"] or "") == "both" then
        writeComment(label, dialect)
        breakLine(level)
    end
    write("<" .. node.name)
    for ____, attribute in ipairs(node.attributes) do
        local text = printAttribute(attribute, dialect)
        write(" " .. text)
        if (____native.matchEnd(text, "\\%#=1\\C\\v\\=%(\"\"|''|\\{\\})$") >= 0) then
            notePoint(1)
        end
    end
    write(isClosedAtOnce(node) and emptyEnd(node.name, dialect) or ">")
    if isClosedAtOnce(node) then
        return
    end
    local verbatim = node.name == "pre" or node.name == "textarea"
    local framed = not verbatim and (needsOwnLines(node.text, dialect) or node.name == "body" and isEmpty(node))
    if framed then
        breakLine(level + 1)
    end
    if isEmpty(node) then
        notePoint(0)
    end
    writeText(node.text, verbatim and 0 or level + 1, dialect)
    if framed and #node.children == 0 then
        breakLine(level)
    end
end
local function closeElement(node, level, dialect)
    if not isClosedAtOnce(node) then
        write("</" .. node.name .. ">")
    end
    local label = commentLabel(node, dialect)
    if label == "" then
        return
    end
    breakLine(level)
    writeComment("/" .. label, dialect)
end
local function writeNodes(before, nodes, level, outer, dialect)
    local breaks = lineBreaks(before, nodes, outer < 0, dialect)
    do
        local index = 0
        while index < #nodes do
            do
                local node = nodes[index + 1]
                if not ____native.isFalsy(breaks[index + 1]) then
                    breakLine(level)
                end
                if isText(node) then
                    writeText(node.text, level, dialect)
                elseif #node.snippet > 0 then
                    local inner = writeSnippet(node.snippet[1], level)
                    if isEmpty(node) and (node.snippet[2] ~= "") then
                        notePoint(0)
                    end
                    writeText(node.text, inner, dialect)
                    writeNodes(
                        node.text,
                        node.children,
                        inner,
                        -1,
                        dialect
                    )
                    writeSnippet(node.snippet[2], level)
                else
                    openElement(node, level, dialect)
                    writeNodes(
                        node.text,
                        node.children,
                        node.name == "html" and level or level + 1,
                        level,
                        dialect
                    )
                    closeElement(node, level, dialect)
                end
            end
            index = index + 1
        end
    end
    local ____holds_9 = outer >= 0
    if ____holds_9 then
        local ____found_7 = breaks[#breaks - 1 + 1]
        local ____chosen_8
        if (____found_7 ~= nil) then
            ____chosen_8 = ____found_7
        else
            ____chosen_8 = false
        end
        ____holds_9 = ____chosen_8
    end
    if ____holds_9 then
        breakLine(outer)
    end
end
function ____exports.writeTags(nodes, dialect)
    writeNodes(
        "",
        nodes,
        0,
        -1,
        dialect
    )
end
return ____exports
