-- Generated from ts-src/emmet/engine/markup/numbering.ts by `npm run build`. Do not edit.
local require = ...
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
local function numberFor(mark, counter)
    local width = matchEnd(mark, "\\%#=1\\C\\v^\\$+")
    local digits = string.sub(mark, matchEnd(mark, "\\%#=1\\C\\v^\\$+\\@?-?") + 1)
    local base = digits == "" and 1 or ____native.readNumber(string.sub(digits, 1, 8), 10)
    local steps = (string.find(mark, "-", 1, true) ~= nil) and counter.count - counter.index - 1 or counter.index
    local number = string.format("%d", counter.count == 0 and 1 or base + steps)
    return string.rep("0", math.max(0, width - #number)) .. number
end
local function leadingMark(text, dialect)
    local variable = leadingVariable(text)
    if variable ~= "" then
        return variable
    end
    local mark = leading(text, "^%(\\\\[ -~]?|\\$[#{]|\\$+%(\\@-?\\d*)?|[{<])")
    local next = leadingVariable(string.sub(text, #mark - 1 + 1))
    local known = next ~= "" and variableText(
        string.sub(next, 2 + 1, #next - 1),
        dialect
    ) ~= next
    return known and string.sub(mark, 1, #mark - 1) or mark
end
local function textFor(mark, counter, dialect)
    if (string.sub(mark, 1, #"\\") == "\\") then
        return string.sub(mark, 1 + 1)
    end
    if mark == "$#" then
        return counter.text
    end
    if (string.sub(mark, -1) == "}") then
        return variableText(
            string.sub(mark, 2 + 1, #mark - 1),
            dialect
        )
    end
    return (____native.matchEnd(mark, "\\%#=1\\C\\v[<{]") >= 0) and mark or numberFor(mark, counter)
end
function ____exports.fill(template, counter, dialect)
    local filled = ""
    local position = 0
    local codeEnd = 0
    do
        local hit = indexOfAny(template, SPECIAL, 0)
        while hit >= 0 do
            do
                local rest = string.sub(template, hit + 1)
                if hit >= codeEnd then
                    codeEnd = hit + #leadingCode(rest)
                end
                local kept = hit < codeEnd and (____native.matchEnd(rest, "\\%#=1\\C\\v^[$\\\\]\\h") >= 0)
                local mark = kept and ____native.charAt(rest, 0) or leadingMark(rest, dialect)
                filled = filled .. string.sub(template, position + 1, hit) .. (kept and mark or textFor(mark, counter, dialect))
                position = hit + #mark
            end
            hit = indexOfAny(template, SPECIAL, position)
        end
    end
    return filled .. string.sub(template, position + 1)
end
return ____exports
