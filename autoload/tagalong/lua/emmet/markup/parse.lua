-- Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local fail, unread, readCode, readEnclosed
local ____text = require("host/text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____text = require("emmet/text")
local leading = ____text.leading
local leadingCharacter = ____text.leadingCharacter
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
local ____tree = require("emmet/markup/tree")
local DEEPEST = ____tree.DEEPEST
local TOO_DEEP = ____tree.TOO_DEEP
local newNode = ____tree.newNode
function fail(parser, problem)
    error(problem .. " at character " .. string.format("%d", parser.position + 1) .. " of the abbreviation", 0)
end
function unread(parser)
    return string.sub(parser.source, parser.position + 1)
end
function readCode(parser)
    local code = leadingCode(unread(parser))
    if not ____native.isFalsy(code) then
        parser.position = parser.position + #code
    end
    return code
end
function readEnclosed(parser, open, close)
    local source = parser.source
    local start = parser.position
    local depth = 1
    while parser.position < #source do
        local character = ____native.charAt(source, parser.position)
        if open == close and (string.find("{<", character, 1, true) ~= nil) and not ____native.isFalsy(readCode(parser)) then
        else
            parser.position = parser.position + (character == "\\" and 2 or 1)
            if character == close then
                depth = depth - 1
            elseif character == open then
                depth = depth + 1
            end
            if depth == 0 then
                return string.sub(source, start + 1, parser.position - 1)
            end
        end
    end
    parser.position = start - 1
    fail(parser, "unclosed " .. open)
end
local WORD_END = anyOf(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%")
local ATTRIBUTE_NAME_END = anyOf(" \t\n=[]{}<>\"'")
local VALUE_END = anyOf(" \t[]{<")
local NOT_DIGIT = anyBut("0123456789")
local EXPANDO = "\\%#=1\\C\\v^\\+%([)*+>|\\^]|$)"
local function unexpected(parser)
    if unread(parser) == "" then
        error("the abbreviation ends too soon", 0)
    end
    fail(parser, "unexpected \"" .. leadingCharacter(unread(parser)) .. "\"")
end
local function peek(parser)
    return ____native.charAt(parser.source, parser.position)
end
local function take(parser, character)
    if peek(parser) ~= character then
        return false
    end
    parser.position = parser.position + 1
    return true
end
local function readUntil(parser, ends)
    local source = parser.source
    local start = parser.position
    local ____end = indexOfAny(source, ends, start)
    parser.position = ____end < 0 and #source or ____end
    return string.sub(source, start + 1, parser.position)
end
local function readWord(parser)
    local word = readUntil(parser, WORD_END)
    while (string.sub(word, -1) == "$") and take(parser, "#") do
        word = word .. "#" .. readUntil(parser, WORD_END)
    end
    return word
end
local function readSelector(parser)
    local word = readWord(parser)
    while peek(parser) == "<" or (____native.matchEnd(word, "\\%#=1\\C\\v^$|[:>_}\\-]$") >= 0) do
        local code = readCode(parser)
        if ____native.isFalsy(code) then
            break
        end
        word = word .. code .. readWord(parser)
    end
    return word
end
local function readClassSigns(parser, word)
    local start = parser.position
    if (____native.matchEnd(word, "\\%#=1\\C\\v%(^|[!/:@\\-])$") >= 0) and take(parser, "[") then
        readEnclosed(parser, "[", "]")
    elseif (____native.matchEnd(word, "\\%#=1\\C\\v[/\\-]$") >= 0) and take(parser, "(") then
        readEnclosed(parser, "(", ")")
    elseif (____native.matchEnd(word, "\\%#=1\\C\\v[/\\-]\\d+$") >= 0) and (____native.matchEnd(unread(parser), "\\%#=1\\C\\v^\\.\\d%(\\d*\\l+:)@!") >= 0) then
        parser.position = parser.position + 1
    else
        parser.position = parser.position + #leading(unread(parser), "\\%#=1\\C\\v^%(/[$(0-9A-[_a-z]@=|\\*\\*?:|\\%)")
    end
    local signs = string.sub(parser.source, start + 1, parser.position)
    if (string.find(signs, " ", 1, true) ~= nil) then
        error("a class cannot hold the space in " .. signs, 0)
    end
    return ____native.substitute(signs, "\\%#=1\\C\\v\\\\|\\$[\"'=]@=", "\\\\\\0", "g")
end
local function readClass(parser)
    local word = readSelector(parser)
    do
        local signs = readClassSigns(parser, word)
        while signs ~= "" do
            word = word .. signs .. readWord(parser)
            signs = readClassSigns(parser, word)
        end
    end
    return word
end
local function readBraced(parser)
    return readEnclosed(parser, "{", "}")
end
local function readBare(parser, ends)
    local start = parser.position
    while true do
        readUntil(parser, ends)
        if not ____native.isFalsy(readCode(parser)) or take(parser, "<") then
        else
            if take(parser, "[") then
                readEnclosed(parser, "[", "]")
            elseif take(parser, "{") then
                readBraced(parser)
            else
                return string.sub(parser.source, start + 1, parser.position)
            end
        end
    end
end
local function readValue(parser)
    local quote = peek(parser)
    if take(parser, "\"") or take(parser, "'") then
        return readEnclosed(parser, quote, quote)
    end
    return readBare(parser, VALUE_END)
end
local function readAttribute(parser)
    if (____native.matchEnd(unread(parser), "\\%#=1\\C\\v^%([\"']|[^ <={\\]]*[/?])") >= 0) then
        return {name = "", value = readValue(parser), form = "lone"}
    end
    local code = readCode(parser)
    if not ____native.isFalsy(code) then
        return {name = code, value = "", form = "flag"}
    end
    if parser.braceValues and take(parser, "{") then
        return {name = "{" .. readBraced(parser) .. "}", value = "", form = "flag"}
    end
    local name = readBare(parser, ATTRIBUTE_NAME_END)
    if name == "" then
        unexpected(parser)
    end
    if not take(parser, "=") then
        return (string.sub(name, -1) == ".") and ({name = string.sub(name, 0 + 1, -1 - 1), value = "", form = "flag"}) or ({name = name, value = "", form = "bare"})
    end
    local template = not parser.braceValues and (leadingCode(unread(parser)) ~= nil)
    if not template and take(parser, "{") then
        return {name = name, value = readBraced(parser), form = "code"}
    end
    return {name = name, value = readValue(parser), form = "text"}
end
local function readAttributes(parser, node)
    while not take(parser, "]") do
        if peek(parser) == "" then
            error("unclosed [ in the abbreviation", 0)
        end
        if not take(parser, " ") then
            local ____value_0 = readAttribute(parser)
            node.attributes[#node.attributes + 1] = ____value_0
        end
    end
end
local function readShorthand(parser, sign)
    local name = sign == "." and "class" or "id"
    if parser.braceValues and take(parser, "{") then
        return {name = name, value = readBraced(parser), form = "code"}
    end
    return {name = name, value = sign == "." and readClass(parser) or readSelector(parser), form = "text"}
end
local function readRepeat(parser)
    local digits = readUntil(parser, NOT_DIGIT)
    local ____chosen_1
    if digits == "" then
        ____chosen_1 = "each line"
    else
        ____chosen_1 = math.max(1, ____native.readNumber(string.sub(digits, 1, 8), 10))
    end
    return ____chosen_1
end
local function readName(parser)
    if (string.sub(unread(parser), 1, #"<>") == "<>") and take(parser, "<") and take(parser, ">") then
        return "<>"
    end
    local name = readWord(parser)
    while parser.dottedNames and (____native.matchEnd(name, "\\%#=1\\C\\v^\\u") >= 0) and (____native.matchEnd(unread(parser), "\\%#=1\\C\\v^\\.\\u") >= 0) do
        parser.position = parser.position + 1
        name = name .. "." .. readWord(parser)
    end
    return name
end
local function readElement(parser)
    local start = parser.position
    local node = ____native.merge(____native.merge({}, newNode()), {name = readName(parser)})
    while parser.position < #parser.source do
        local character = peek(parser)
        local begun = parser.position > start
        if take(parser, ".") or take(parser, "#") then
            local ____value_2 = readShorthand(parser, character)
            node.attributes[#node.attributes + 1] = ____value_2
        elseif take(parser, "[") then
            readAttributes(parser, node)
        elseif take(parser, "{") then
            node.text = node.text .. readBraced(parser)
        elseif begun and (node["repeat"] == nil) and take(parser, "*") then
            node["repeat"] = readRepeat(parser)
        elseif begun and take(parser, "/") then
            node.selfClosing = true
        elseif node.name ~= "" and (____native.matchEnd(unread(parser), EXPANDO) >= 0) and take(parser, "+") then
            node.name = node.name .. "+"
        else
            break
        end
    end
    if parser.position == start then
        unexpected(parser)
    end
    return node
end
local function closeGroups(parser, parents, last)
    local node = last
    while peek(parser) == ")" do
        while not parents[#parents - 1 + 1].group do
            ____native.remove(parents, #parents)
        end
        if #parents == 1 then
            unexpected(parser)
        end
        parser.position = parser.position + 1
        node = parents[#parents - 1 + 1]
        ____native.remove(parents, #parents)
        if take(parser, "*") then
            node["repeat"] = readRepeat(parser)
        end
    end
    return node
end
local function readTree(parser)
    local parents = {____native.merge(____native.merge({}, newNode()), {group = true})}
    while true do
        if #parents > DEEPEST then
            error(TOO_DEEP, 0)
        end
        local node = take(parser, "(") and ____native.merge(____native.merge({}, newNode()), {group = true}) or readElement(parser)
        parents[#parents - 1 + 1].children[#parents[#parents - 1 + 1].children + 1] = node
        if node.group then
            parents[#parents + 1] = node
        else
            local last = closeGroups(parser, parents, node)
            if take(parser, ">") then
                parents[#parents + 1] = ____native.merge(____native.merge({}, last), {group = false})
            elseif not take(parser, "+") then
                if (____native.matchEnd(peek(parser), "\\%#=1\\C\\v[<\\^]") < 0) then
                    break
                end
                while take(parser, "^") or take(parser, "<") do
                    if not parents[#parents - 1 + 1].group then
                        ____native.remove(parents, #parents)
                    end
                end
            end
        end
    end
    local ____some_3 = false
    for ____, ____parent_4 in ipairs(____native.slice(parents, 1)) do
        if ____parent_4.group then
            ____some_3 = true
            break
        end
    end
    if not ____some_3 then
        return parents[1].children
    end
    if peek(parser) == "" then
        error("unclosed ( in the abbreviation", 0)
    end
    unexpected(parser)
end
function ____exports.parse(source, ____bindingPattern0)
    local jsx
    jsx = ____bindingPattern0.jsx
    local braceValues = ____bindingPattern0.braceValues
    if source == "" then
        error("the abbreviation is empty", 0)
    end
    local parser = {source = source, position = 0, dottedNames = jsx, braceValues = braceValues}
    local nodes = readTree(parser)
    local filters = {}
    while take(parser, "|") do
        local ____value_5 = readWord(parser)
        filters[#filters + 1] = ____value_5
    end
    if peek(parser) ~= "" then
        unexpected(parser)
    end
    return {nodes = nodes, filters = filters}
end
return ____exports
