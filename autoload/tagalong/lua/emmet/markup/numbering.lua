-- Generated from ts-src/emmet/engine/markup/numbering.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local matchEnd = ____text.matchEnd
local ____snippets = require("emmet/snippets")
local leadingVariable = ____snippets.leadingVariable
local variableText = ____snippets.variableText
local ____text = require("emmet/text")
local leading = ____text.leading
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
local SPECIAL = anyOf("$\\{<")
local function numberFor(mark, ____bindingPattern0)
    local copy
    copy = ____bindingPattern0.copy
    local digits = ____native.substitute(mark, "\\%#=1\\C\\v^\\$+\\@?-?", "", "")
    local base = digits == "" and 1 or ____native.readNumber(string.sub(digits, 1, 8), 10)
    local number = (copy ~= nil) and base + ((string.find(mark, "-", 1, true) ~= nil) and copy.count - copy.index - 1 or copy.index) or 1
    return ____library.padStart(string.format("%d", number), matchEnd(mark, "\\%#=1\\C\\v^\\$+"), "0")
end
local function leadingMark(text, dialect)
    local variable = leadingVariable(text)
    if not ____native.isFalsy(variable) then
        return variable
    end
    local mark = leading(text, "\\%#=1\\C\\v^%(\\\\[ -,.-[_-~\\-\\\\\\]\\^]?|\\$[#{]|\\$+%(\\@-?\\d*)?|[<{])")
    local next = leadingVariable(string.sub(text, #mark - 1 + 1))
    return not ____native.isFalsy(next) and variableText(next, dialect) ~= next and string.sub(mark, 0 + 1, -1 - 1) or mark
end
local function textFor(mark, counter, dialect)
    if (string.sub(mark, 1, #"\\") == "\\") then
        return string.sub(mark, 1 + 1)
    end
    if mark == "$#" then
        return counter.text
    end
    if (string.sub(mark, -1) == "}") then
        return variableText(mark, dialect)
    end
    return (____native.matchEnd(mark, "\\%#=1\\C\\v[<{]") >= 0) and mark or numberFor(mark, counter)
end
function ____exports.fill(template, counter, dialect)
    local filled = ""
    local position = 0
    local codeEnd = 0
    local hit = indexOfAny(template, SPECIAL, 0)
    while hit >= 0 do
        local rest = string.sub(template, hit + 1)
        if hit >= codeEnd then
            local ____hit_1 = hit
            local ____found_0 = leadingCode(rest)
            codeEnd = ____hit_1 + (____found_0 and #____found_0 or 0)
        end
        local startsWord = (____native.matchEnd(string.sub(template, 1, hit), "\\%#=1\\C\\v[0-9A-Z_a-z\\-]$") < 0)
        local ____found_2 = ____library.matchFrom(rest, "\\%#=1\\c\\v^%(\\$+|\\\\)\\h", 0, {})
        local name = ____found_2 and ____native.fromItem(____found_2[1])
        local ____chosen_3
        if hit < codeEnd or startsWord and (string.sub(rest, 1, #"$") == "$") then
            ____chosen_3 = name
        else
            ____chosen_3 = nil
        end
        local kept = ____chosen_3
        local mark = kept or leadingMark(rest, dialect)
        filled = filled .. string.sub(template, position + 1, hit) .. (kept or textFor(mark, counter, dialect))
        position = hit + #mark
        hit = indexOfAny(template, SPECIAL, position)
    end
    return filled .. string.sub(template, position + 1)
end
return ____exports
