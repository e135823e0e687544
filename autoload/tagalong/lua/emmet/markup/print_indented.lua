-- Generated from ts-src/emmet/engine/markup/print-indented.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local trim = ____strings.trim
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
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
local isEmpty = ____tree.isEmpty
local isText = ____tree.isText
local PLAIN_NAMES = "^[A-Za-z_][-A-Za-z0-9_ ]*$"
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
local function writeHead(node, dialect)
    local output = dialect.output
    local selector = ""
    local texts = {}
    for ____, each in ipairs(node.attributes) do
        local plain = each.form == "text" and (____native.matchEnd(each.value, vimPattern(PLAIN_NAMES)) >= 0)
        if plain and each.name == "class" then
            selector = selector .. "." .. table.concat(wordsOf(each.value), ".")
        elseif plain and each.name == "id" and (string.find(each.value, " ", 1, true) == nil) then
            selector = selector .. "#" .. each.value
        else
            texts[#texts + 1] = attributeText(each, dialect)
        end
    end
    if node.name ~= "div" or selector == "" then
        write(output == "haml" and "%" .. node.name or node.name)
    end
    write(selector)
    do
        local index = 0
        while index < #texts do
            if index == 0 and output ~= "slim" then
                write("(")
            else
                write(output == "pug" and ", " or " ")
            end
            write(texts[index + 1])
            if (____native.matchEnd(texts[index + 1], "\\%#=1\\C\\v\\=%(\"\"|'')$") >= 0) then
                notePoint(1)
            end
            index = index + 1
        end
    end
    if #texts > 0 and output ~= "slim" then
        write(")")
    end
    if node.selfClosing and isEmpty(node) and output ~= "pug" then
        write("/")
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
local function writeLines(text, level, dialect)
    local first = true
    for ____, line in ipairs(linesOf(text)) do
        if trim(line) == "" then
        else
            if not first then
                breakLine(level)
            end
            write(textLine(
                trim(line),
                dialect
            ))
            first = false
        end
    end
end
local function writeElement(node, level, dialect)
    local onlyText = #node.children == 1 and isText(node.children[1])
    local text = onlyText and node.text .. node.children[1].text or node.text
    local children = onlyText and ({}) or node.children
    writeHead(node, dialect)
    if isEmpty(node) and not node.selfClosing then
        notePoint(0)
    end
    local fitsLine = (string.find(text, "\n", 1, true) == nil) and (#children == 0 or dialect.output == "pug")
    if text ~= "" and fitsLine then
        write(" " .. text)
    else
        if text ~= "" then
            breakLine(level + 1)
            writeLines(text, level + 1, dialect)
        end
    end
    return children
end
local function writeLevel(nodes, level, nested, dialect)
    do
        local index = 0
        while index < #nodes do
            do
                local node = nodes[index + 1]
                if nested or index > 0 then
                    breakLine(level)
                end
                if isText(node) then
                    writeLines(node.text, level, dialect)
                elseif #node.snippet > 0 then
                    local inner = writeSnippet(node.snippet[1], level)
                    writeSnippet(node.text, inner)
                    writeLevel(node.children, inner, false, dialect)
                    writeSnippet(node.snippet[2], level)
                else
                    writeLevel(
                        writeElement(node, level, dialect),
                        level + 1,
                        true,
                        dialect
                    )
                end
            end
            index = index + 1
        end
    end
end
function ____exports.writeIndented(nodes, dialect)
    writeLevel(nodes, 0, false, dialect)
end
return ____exports
