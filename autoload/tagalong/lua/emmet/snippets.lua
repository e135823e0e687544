-- Generated from ts-src/emmet/engine/snippets.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____text = require("host/text")
local anyOf = ____text.anyOf
local indexOfAny = ____text.indexOfAny
local ____text = require("emmet/text")
local leading = ____text.leading
____exports.CURSOR = "\f\r\f"
____exports.CHILD = "\f\t\r"
local SPECIAL = anyOf("$\\|")
function ____exports.variableText(variable, dialect)
    local name = string.sub(variable, 2 + 1, -1 - 1)
    if name == "cursor" then
        return ____exports.CURSOR
    end
    local ____found_0 = ____library.matchFrom(name, "\\%#=1\\C\\v^\\d+%(:|$)", 0, {})
    local stop = ____found_0 and ____native.fromItem(____found_0[1])
    return not ____native.isFalsy(stop) and ____exports.CURSOR .. string.sub(name, #stop + 1) or (dialect.variables[name] or variable)
end
function ____exports.leadingVariable(text)
    local ____found_1 = ____library.matchFrom(text, "\\%#=1\\c\\v^\\$\\{%(\\h+|\\d+%(:[^{}]*)?)\\}", 0, {})
    return ____found_1 and ____native.fromItem(____found_1[1])
end
function ____exports.fillSnippet(snippet, dialect)
    local pipes = (dialect.options["use_pipe_for_cursor"] ~= "0")
    local filled = ""
    local rest = snippet
    do
        local hit = indexOfAny(rest, SPECIAL, 0)
        while hit >= 0 do
            do
                filled = filled .. string.sub(rest, 1, hit)
                rest = string.sub(rest, hit + 1)
                local variable = ____exports.leadingVariable(rest)
                local mark = variable or leading(rest, "\\%#=1\\C\\v^%(\\\\[$|]|\\|+|.)")
                if mark == "${child}" then
                    filled = filled .. ____exports.CHILD
                elseif variable then
                    filled = filled .. ____exports.variableText(variable, dialect)
                elseif mark == "|" and pipes then
                    filled = filled .. ____exports.CURSOR
                else
                    filled = filled .. ((mark == "\\$" or mark == "\\|") and string.sub(mark, 1 + 1) or mark)
                end
                rest = string.sub(rest, #mark + 1)
            end
            hit = indexOfAny(rest, SPECIAL, 0)
        end
    end
    return filled .. rest
end
function ____exports.withoutCursor(text)
    return replaceAll(text, ____exports.CURSOR, "")
end
return ____exports
