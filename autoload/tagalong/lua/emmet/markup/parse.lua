-- Generated from ts-src/emmet/engine/markup/parse.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local anyBut = ____text.anyBut
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____text = require("emmet/text")
local leading = ____text.leading
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
local ____tree = require("emmet/markup/tree")
local DEEPEST = ____tree.DEEPEST
local EACH_LINE = ____tree.EACH_LINE
local TOO_DEEP = ____tree.TOO_DEEP
local newNode = ____tree.newNode
local WORD_END = anyOf(" \t\n>+^*()[]{}.#/|<=\"'\\`,;&?~%")
local ATTRIBUTE_NAME_END = anyOf(" \t\n=[]{}<>\"'")
local VALUE_END = anyOf(" \t]{<")
local NOT_DIGIT = anyBut("0123456789")
local source = ""
local position = 0
local dottedNames = false
local braceValues = false
local function fail(problem)
    error(
        problem .. " at character " .. string.format("%d", position + 1) .. " of the abbreviation",
        0
    )
end
local function unexpected()
    if position >= #source then
        error("the abbreviation ends too soon", 0)
    end
    local character = leading(
        string.sub(source, position + 1),
        "^%([ -~]|[^ -~]+)"
    )
    fail("unexpected \"" .. character .. "\"")
end
local function take(text)
    local found = string.sub(source, position + 1, position + #text) == text
    if found then
        position = position + #text
    end
    return found
end
local function readUntil(ends)
    local start = position
    local ____end = indexOfAny(source, ends, start)
    position = ____end < 0 and #source or ____end
    return string.sub(source, start + 1, position)
end
local function readCode()
    local code = leadingCode(string.sub(source, position + 1))
    position = position + #code
    return code
end
local function readWord()
    local word = readUntil(WORD_END)
    while true do
        local ____chosen_0
        if (string.sub(word, -1) == "$") then
            ____chosen_0 = take("#")
        else
            ____chosen_0 = word ~= "" and (____native.matchEnd(string.sub(source, position - 1 + 1), "\\%#=1\\C\\v^\\d/\\d") >= 0) and take("/")
        end
        if not ____chosen_0 then
            break
        end
        word = word .. ____native.charAt(source, position - 1)
        word = word .. readUntil(WORD_END)
    end
    return word
end
local function readSelector()
    local word = readWord()
    while ____native.charAt(source, position) == "<" or (____native.matchEnd(word, "\\%#=1\\C\\v^$|[:>_}\\-]$") >= 0) do
        local code = readCode()
        if code == "" then
            break
        end
        word = word .. code .. readWord()
    end
    return word
end
local function readClass()
    local word = readSelector()
    while word ~= "" do
        local rest = string.sub(source, position + 1)
        local piece = ""
        if (____native.matchEnd(word, "\\%#=1\\C\\v-\\d+$") >= 0) then
            piece = leading(rest, "^\\.\\d+")
        elseif (string.sub(word, -1) == "-") then
            piece = leading(rest, "^\\[[^\\] =\"]+\\]")
        end
        if piece == "" then
            break
        end
        position = position + #piece
        word = word .. piece .. readWord()
    end
    return word
end
local function readEnclosed(open, close)
    local start = position
    local depth = 1
    while position < #source do
        local character = ____native.charAt(source, position)
        if open == close and (string.find("{<", character, 1, true) ~= nil) and readCode() ~= "" then
        else
            position = position + (character == "\\" and 2 or 1)
            if character == close then
                depth = depth - 1
            elseif character == open then
                depth = depth + 1
            end
            if depth == 0 then
                return string.sub(source, start + 1, position - 1)
            end
        end
    end
    position = start - 1
    fail("unclosed " .. open)
    return ""
end
local function readValue()
    local quote = ____native.charAt(source, position)
    if take("\"") or take("'") then
        return readEnclosed(quote, quote)
    end
    local start = position
    readUntil(VALUE_END)
    while (____native.matchEnd(____native.charAt(source, position), "\\%#=1\\C\\v[<{]") >= 0) do
        if readCode() == "" then
            if take("{") then
                readEnclosed("{", "}")
            else
                position = position + 1
            end
        end
        readUntil(VALUE_END)
    end
    return string.sub(source, start + 1, position)
end
local function readAttribute()
    local rest = string.sub(source, position + 1)
    if (____native.matchEnd(rest, "\\%#=1\\C\\v^%([\"']|[^ <={\\]]*[/?])") >= 0) then
        return {
            name = "",
            value = readValue(),
            form = "lone"
        }
    end
    if leadingCode(rest) ~= "" then
        return {
            name = readCode(),
            value = "",
            form = "flag"
        }
    end
    if braceValues and take("{") then
        return {
            name = "{" .. readEnclosed("{", "}") .. "}",
            value = "",
            form = "flag"
        }
    end
    local name = readUntil(ATTRIBUTE_NAME_END)
    if name == "" then
        unexpected()
    end
    if not take("=") then
        return (string.sub(name, -1) == ".") and ({
            name = string.sub(name, 1, #name - 1),
            value = "",
            form = "flag"
        }) or ({name = name, value = "", form = "bare"})
    end
    local template = not braceValues and leadingCode(string.sub(source, position + 1)) ~= ""
    if not template and take("{") then
        return {
            name = name,
            value = readEnclosed("{", "}"),
            form = "code"
        }
    end
    return {
        name = name,
        value = readValue(),
        form = "text"
    }
end
local function readAttributes(node)
    while not take("]") do
        if position >= #source then
            error("unclosed [ in the abbreviation", 0)
        end
        if not take(" ") then
            local ____value_1 = readAttribute()
            node.attributes[#node.attributes + 1] = ____value_1
        end
    end
end
local function readShorthand(sign)
    local name = sign == "." and "class" or "id"
    if braceValues and take("{") then
        return {
            name = name,
            value = readEnclosed("{", "}"),
            form = "code"
        }
    end
    local value = sign == "." and readClass() or readSelector()
    if value == "" then
        fail("a name is missing after \"" .. sign .. "\"")
    end
    return {name = name, value = value, form = "text"}
end
local function readRepeat()
    local digits = readUntil(NOT_DIGIT)
    return digits == "" and EACH_LINE or math.max(1, ____native.readNumber(string.sub(digits, 1, 8), 10))
end
local function readName()
    local name = readWord()
    while dottedNames and (____native.matchEnd(name, "\\%#=1\\C\\v^\\u") >= 0) and (____native.matchEnd(string.sub(source, position + 1), "\\%#=1\\C\\v^\\.\\u") >= 0) do
        position = position + 1
        name = name .. "." .. readWord()
    end
    return name
end
local function readElement()
    local start = position
    local node = newNode()
    node.name = readName()
    while position < #source do
        local character = ____native.charAt(source, position)
        if take(".") or take("#") then
            local ____value_2 = readShorthand(character)
            node.attributes[#node.attributes + 1] = ____value_2
        elseif take("[") then
            readAttributes(node)
        elseif take("{") then
            node.text = node.text .. readEnclosed("{", "}")
        elseif position > start and node["repeat"] == 0 and take("*") then
            node["repeat"] = readRepeat()
        elseif position > start and take("/") then
            node.selfClosing = true
        elseif node.name ~= "" and (____native.matchEnd(string.sub(source, position + 1), "\\%#=1\\C\\v^\\+%([)*+>|\\^]|$)") >= 0) then
            position = position + 1
            node.name = node.name .. "+"
        else
            break
        end
    end
    if position == start then
        unexpected()
    end
    return node
end
local function closeGroups(parents, last)
    local node = last
    while ____native.charAt(source, position) == ")" do
        while not parents[#parents - 1 + 1].group do
            ____native.remove(parents, #parents)
        end
        if #parents == 1 then
            unexpected()
        end
        position = position + 1
        node = parents[#parents - 1 + 1]
        ____native.remove(parents, #parents)
        if take("*") then
            node["repeat"] = readRepeat()
        end
    end
    return node
end
local function readTree()
    local parents = {____native.merge(____native.merge({}, newNode()), {group = true})}
    local more = true
    while more do
        if #parents > DEEPEST then
            error(TOO_DEEP, 0)
        end
        local node = take("(") and ____native.merge(____native.merge({}, newNode()), {group = true}) or readElement()
        parents[#parents - 1 + 1].children[#parents[#parents - 1 + 1].children + 1] = node
        if node.group then
            parents[#parents + 1] = node
        else
            local last = closeGroups(parents, node)
            if take(">") then
                parents[#parents + 1] = ____native.merge(____native.merge({}, last), {group = false})
            elseif not take("+") then
                more = (____native.matchEnd(____native.charAt(source, position), "\\%#=1\\C\\v[<\\^]") >= 0)
                while take("^") or take("<") do
                    if not parents[#parents - 1 + 1].group then
                        ____native.remove(parents, #parents)
                    end
                end
            end
        end
    end
    for ____, parent in ipairs(____native.slice(parents, 1)) do
        if parent.group and position >= #source then
            error("unclosed ( in the abbreviation", 0)
        end
        if parent.group then
            unexpected()
        end
    end
    return parents[1].children
end
function ____exports.parse(abbreviation, traits)
    source = abbreviation
    position = 0
    dottedNames = traits.jsx
    braceValues = traits.braceValues
    if source == "" then
        error("the abbreviation is empty", 0)
    end
    local nodes = readTree()
    local filters = {}
    while take("|") do
        local ____value_3 = readWord()
        filters[#filters + 1] = ____value_3
    end
    if position < #source then
        unexpected()
    end
    return {nodes = nodes, filters = filters}
end
return ____exports
