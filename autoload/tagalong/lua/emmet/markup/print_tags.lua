-- Generated from ts-src/emmet/engine/markup/print-tags.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local levels = ____layout.levels
local shiftText = ____layout.shiftText
local ____output = require("emmet/output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____attributes = require("emmet/markup/attributes")
local printAttribute = ____attributes.printAttribute
local ____names = require("emmet/markup/names")
local isInlineName = ____names.isInlineName
local ____tree = require("emmet/markup/tree")
local isClosedAtOnce = ____tree.isClosedAtOnce
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
local INLINE_BREAK = 3
local function isInline(node, dialect)
    if (node.snippet ~= nil) then
        return (string.find(node.snippet.before .. node.snippet.after, "\n", 1, true) == nil)
    end
    return node.name == "" or isInlineName(node.name, dialect)
end
local function mustTouch(before, nodes, dialect)
    if not dialect.traits.react then
        return false
    end
    local ____holds_2 = (string.sub(before, -1) == " ")
    if not ____holds_2 then
        local ____some_0 = false
        for ____, ____node_1 in ipairs(nodes) do
            if isText(____node_1) and (____native.matchEnd(____node_1.text, "\\%#=1\\C\\v^ | $") >= 0) then
                ____some_0 = true
                break
            end
        end
        ____holds_2 = ____some_0
    end
    return ____holds_2
end
local function lineBreaks(before, nodes, top, dialect)
    local touching = mustTouch(before, nodes, dialect)
    local ____mapped_3 = {}
    for ____, ____node_4 in ipairs(nodes) do
        ____mapped_3[#____mapped_3 + 1] = isInline(____node_4, dialect)
    end
    local inline = ____mapped_3
    local ____mapped_5 = {}
    local ____index_6 = -1
    for ____, ____node_7 in ipairs(nodes) do
        ____index_6 = ____index_6 + 1
        local first = ____index_6
        while ____index_6 - first < INLINE_BREAK and not ____native.isFalsy(inline[first - 1 + 1]) do
            first = first - 1
        end
        local last = ____index_6
        while last - ____index_6 < INLINE_BREAK and not ____native.isFalsy(inline[last + 1 + 1]) do
            last = last + 1
        end
        local besideText = first < ____index_6 and isText(nodes[____index_6 - 1 + 1]) or last > ____index_6 and isText(nodes[____index_6 + 1 + 1])
        local ____chosen_8
        if ____index_6 == 0 then
            ____chosen_8 = (____native.indexIn(inline, false) >= 0)
        else
            ____chosen_8 = first == ____index_6
        end
        local afterBlock = ____chosen_8
        local crowded = last - first + 1 >= INLINE_BREAK or isText(____node_7) and (besideText or (string.find(____node_7.text, "\n", 1, true) ~= nil))
        local broken = not not ____native.isFalsy(inline[____index_6 + 1]) or afterBlock or crowded or (____native.indexIn(lineBreaks(____node_7.text, ____node_7.children, top, dialect), true) >= 0)
        local afterBreak = ____index_6 > 0 and isText(nodes[____index_6 - 1 + 1]) and (string.sub(nodes[____index_6 - 1 + 1].text, -1) == "\n")
        ____mapped_5[#____mapped_5 + 1] = broken and not touching and not afterBreak and (____index_6 > 0 or not top)
    end
    return ____mapped_5
end
local function needsOwnLines(text, dialect)
    local ____found_9 = ____library.matchFrom(text, "\\%#=1\\c\\v^\\<(\\a[^\t\n />]*)", 0, {{1, 0}})
    local name = ____found_9 and ____native.fromItem(____found_9[2])
    return (string.find(text, "\n", 1, true) ~= nil) or (name ~= nil) and not isInlineName(name, dialect)
end
local function writeText(out, text, level, dialect)
    write(out, (____native.indexIn(dialect.filters, "s") >= 0) and text or shiftText(text, levels(level)))
end
local function commentLabel(node, dialect)
    if (____native.indexIn(dialect.filters, "c") < 0) or isClosedAtOnce(node) then
        return nil
    end
    local ____items_10 = node.attributes
    local ____found_11 = nil
    local ____index_12 = #____items_10
    while ____index_12 > 0 do
        ____index_12 = ____index_12 - 1
        local ____item_13 = ____items_10[____index_12 + 1]
        local name = ____item_13.name
        if name == "id" then
            ____found_11 = ____item_13
            break
        end
    end
    local id = ____found_11
    local ____items_14 = node.attributes
    local ____found_15 = nil
    local ____index_16 = #____items_14
    while ____index_16 > 0 do
        ____index_16 = ____index_16 - 1
        local ____item_17 = ____items_14[____index_16 + 1]
        local name = ____item_17.name
        if name == "class" then
            ____found_15 = ____item_17
            break
        end
    end
    local classes = ____found_15
    local ____value_18 = ((id ~= nil) and "#" .. id.value or "") .. ((classes ~= nil) and "." .. classes.value or "")
    local ____chosen_19
    if ____value_18 ~= "" then
        ____chosen_19 = ____value_18
    else
        ____chosen_19 = nil
    end
    return ____chosen_19
end
local function writeComment(out, text, dialect)
    write(out, dialect.traits.comment[1] .. " " .. text .. " " .. dialect.traits.comment[2])
end
local function emptyEnd(name, dialect)
    local needsSlash = dialect.wellFormed or (____native.indexIn(dialect.traits.voidNames, name) < 0)
    local usual = dialect.traits.name == "xml" and "/>" or (needsSlash and " />" or ">")
    local chosen = dialect.options["empty_element_suffix"] or usual
    return needsSlash and (string.find(chosen, "/", 1, true) == nil) and usual or chosen
end
local function openElement(out, node, level, dialect)
    local label = commentLabel(node, dialect)
    if not ____native.isFalsy(label) and (dialect.options["comment_type"] == "both") then
        writeComment(out, label, dialect)
        breakLine(out, level)
    end
    write(out, "<" .. node.name)
    for ____, attribute in ipairs(node.attributes) do
        local text = printAttribute(attribute, dialect)
        write(out, " " .. text)
        if (____native.matchEnd(text, "\\%#=1\\C\\v\\=%(\"\"|''|\\{\\})$") >= 0) then
            notePoint(out, 1)
        end
    end
    write(out, isClosedAtOnce(node) and emptyEnd(node.name, dialect) or ">")
    if isClosedAtOnce(node) then
        return
    end
    local verbatim = node.name == "pre" or node.name == "textarea"
    local opensBlocks = (dialect.options["indent_blockelement"] == "1")
    local opens = node.name == "body" or opensBlocks and not isInline(node, dialect)
    local framed = not verbatim and (needsOwnLines(node.text, dialect) or opens and isEmpty(node))
    if framed then
        breakLine(out, level + 1)
    end
    if isEmpty(node) then
        notePoint(out, 0)
    end
    writeText(out, node.text, verbatim and 0 or level + 1, dialect)
    if framed and #node.children == 0 then
        breakLine(out, level)
    end
end
local function closeElement(out, node, level, dialect)
    if not isClosedAtOnce(node) then
        write(out, "</" .. node.name .. ">")
    end
    local label = commentLabel(node, dialect)
    if not not ____native.isFalsy(label) then
        return
    end
    local trails = (dialect.options["comment_type"] == "lastonly")
    if not trails then
        breakLine(out, level)
    end
    writeComment(out, trails and label or "/" .. label, dialect)
end
local function writeNodes(out, before, nodes, level, dialect, outer)
    local breaks = lineBreaks(before, nodes, (outer == nil), dialect)
    local ____index_20 = -1
    for ____, ____node_21 in ipairs(nodes) do
        ____index_20 = ____index_20 + 1
        if not ____native.isFalsy(breaks[____index_20 + 1]) then
            breakLine(out, level)
        end
        if isText(____node_21) then
            writeText(out, ____node_21.text, level, dialect)
        elseif ____node_21.snippet then
            local inner = writeSnippet(out, ____node_21.snippet.before, level)
            if isEmpty(____node_21) and ____node_21.snippet.after ~= "" then
                notePoint(out, 0)
            end
            writeText(out, ____node_21.text, inner, dialect)
            writeNodes(out, ____node_21.text, ____node_21.children, inner, dialect)
            writeSnippet(out, ____node_21.snippet.after, level)
        else
            openElement(out, ____node_21, level, dialect)
            local inner = ____node_21.name == "html" and level or level + 1
            writeNodes(out, ____node_21.text, ____node_21.children, inner, dialect, level)
            closeElement(out, ____node_21, level, dialect)
        end
    end
    if (outer ~= nil) and not ____native.isFalsy(____native.at(breaks, -1)) then
        breakLine(out, outer)
    end
end
function ____exports.writeTags(out, nodes, dialect)
    writeNodes(out, "", nodes, 0, dialect)
end
return ____exports
