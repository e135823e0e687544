-- Generated from ts-src/emmet/engine/markup/print-indented.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local ____output = require("emmet/output")
local breakLine = ____output.breakLine
local notePoint = ____output.notePoint
local write = ____output.write
local writeSnippet = ____output.writeSnippet
local ____text = require("emmet/text")
local wordsOf = ____text.wordsOf
local ____attributes = require("emmet/markup/attributes")
local attributeName = ____attributes.attributeName
local isFlag = ____attributes.isFlag
local quoted = ____attributes.quoted
local ____tree = require("emmet/markup/tree")
local isClosedAtOnce = ____tree.isClosedAtOnce
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
local PLAIN_NAMES = "\\%#=1\\c\\v^\\h[ 0-9A-Z_a-z\\-]*$"
local function attributeText(attribute, dialect)
    local name = attributeName(attribute, dialect)
    local output = dialect.output
    if isFlag(attribute) then
        return output == "pug" and name or name .. "=true"
    end
    if attribute.form ~= "code" then
        return name .. "=" .. quoted(attribute.value, dialect)
    end
    if output == "pug" or (____native.matchEnd(attribute.value, "\\%#=1\\C\\v^\\@?\\w+$") >= 0) then
        return name .. "=" .. attribute.value
    end
    return output == "haml" and name .. "=\"#{" .. attribute.value .. "}\"" or name .. "=(" .. attribute.value .. ")"
end
local function writeHead(out, node, dialect)
    local output = dialect.output
    local selector = ""
    local texts = {}
    for ____, each in ipairs(node.attributes) do
        local plain = each.form == "text" and (____native.matchEnd(each.value, PLAIN_NAMES) >= 0)
        if plain and each.name == "class" then
            selector = selector .. "." .. table.concat(wordsOf(each.value), ".")
        elseif plain and each.name == "id" and (string.find(each.value, " ", 1, true) == nil) then
            selector = selector .. "#" .. each.value
        else
            texts[#texts + 1] = attributeText(each, dialect)
        end
    end
    if node.name ~= "div" or selector == "" then
        write(out, output == "haml" and "%" .. node.name or node.name)
    end
    write(out, selector)
    local ____index_0 = -1
    for ____, ____text_1 in ipairs(texts) do
        ____index_0 = ____index_0 + 1
        if ____index_0 == 0 and output ~= "slim" then
            write(out, "(")
        else
            write(out, output == "pug" and ", " or " ")
        end
        write(out, ____text_1)
        if (____native.matchEnd(____text_1, "\\%#=1\\C\\v\\=%(\"\"|'')$") >= 0) then
            notePoint(out, 1)
        end
    end
    if #texts > 0 and output ~= "slim" then
        write(out, ")")
    end
    if isClosedAtOnce(node) and output ~= "pug" then
        write(out, "/")
    end
end
local function textLine(text, dialect)
    if text == "<!DOCTYPE html>" then
        return dialect.output == "haml" and "!!! 5" or "doctype html"
    end
    if (string.sub(text, 1, #"<!") == "<!") then
        return text
    end
    if dialect.output ~= "haml" then
        return "| " .. text
    end
    return (____native.matchEnd(text, "\\%#=1\\C\\v^[!#%&./:=~\\-\\\\]") >= 0) and "\\" .. text or text
end
local function writeLines(out, text, level, dialect)
    local ____mapped_2 = {}
    for ____, ____line_3 in ipairs(linesOf(text)) do
        ____mapped_2[#____mapped_2 + 1] = ____native.trimEnd(____native.trimStart(____line_3))
    end
    local lines = ____mapped_2
    local ____kept_4 = {}
    for ____, ____each_5 in ipairs(lines) do
        if ____each_5 ~= "" then
            ____kept_4[#____kept_4 + 1] = ____each_5
        end
    end
    local ____index_6 = -1
    for ____, ____line_7 in ipairs(____kept_4) do
        ____index_6 = ____index_6 + 1
        if ____index_6 > 0 then
            breakLine(out, level)
        end
        write(out, textLine(____line_7, dialect))
    end
end
local function writeElement(out, node, level, dialect)
    local onlyText = #node.children == 1 and isText(node.children[1])
    local text = onlyText and node.text .. node.children[1].text or node.text
    local children = onlyText and ({}) or node.children
    writeHead(out, node, dialect)
    if isEmpty(node) and not node.selfClosing then
        notePoint(out, 0)
    end
    local fitsLine = (string.find(text, "\n", 1, true) == nil) and (#children == 0 or dialect.output == "pug")
    if text ~= "" and fitsLine then
        write(out, " " .. text)
    else
        if text ~= "" then
            breakLine(out, level + 1)
            writeLines(out, text, level + 1, dialect)
        end
    end
    return children
end
local function writeLevel(out, nodes, level, nested, dialect)
    local ____index_8 = -1
    for ____, ____node_9 in ipairs(nodes) do
        ____index_8 = ____index_8 + 1
        if nested or ____index_8 > 0 then
            breakLine(out, level)
        end
        if isText(____node_9) then
            writeLines(out, ____node_9.text, level, dialect)
        elseif ____node_9.snippet then
            local inner = writeSnippet(out, ____node_9.snippet.before, level)
            writeSnippet(out, ____node_9.text, inner)
            writeLevel(out, ____node_9.children, inner, false, dialect)
            writeSnippet(out, ____node_9.snippet.after, level)
        else
            writeLevel(out, writeElement(out, ____node_9, level, dialect), level + 1, true, dialect)
        end
    end
end
function ____exports.writeIndented(out, nodes, dialect)
    writeLevel(out, nodes, 0, false, dialect)
end
return ____exports
