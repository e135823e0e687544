-- Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local escapePattern = ____text.escapePattern
local matchEnd = ____text.matchEnd
____exports.SPACES = " \t\n\r\f"
____exports.VOID_NAMES = ____native.split("area base br col embed hr img input link meta param source track wbr", " ")
____exports.NAME_ENDERS = ____exports.SPACES .. "<>=\"'{}%$@\\"
local NOT_NAME_START = ____exports.SPACES .. "<>=\"'0123456789!#%&()*+,-/;?[\\]^`{|}~"
local CODE_NAME = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}"
local CODE = "\\%#=1\\C\\v\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@]"
local STEM = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
____exports.HEAD = "\\%#=1\\C\\v\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"
local FIRST_STEM = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)"
____exports.FIRST_HEAD = "\\%#=1\\C\\v^\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*"
local ONLY_CODE = "\\%#=1\\C\\v^%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\})$"
____exports.UNFINISHED_NAME = "\\%#=1\\c\\v^h$|[.:_\\-]$"
local ____mapped_0 = {}
for ____, ____bytes_1 in ipairs({{194, 160}, {226, 128, 175}, {227, 128, 128}}) do
    local ____mapped_2 = {}
    for ____, ____byte_3 in ipairs(____bytes_1) do
        ____mapped_2[#____mapped_2 + 1] = string.char(____byte_3)
    end
    ____mapped_0[#____mapped_0 + 1] = table.concat(____mapped_2, "")
end
local ODD_SPACES = ____mapped_0
function ____exports.isNameStart(character)
    return (string.find(NOT_NAME_START, character, 1, true) == nil)
end
function ____exports.isName(stem)
    local ____some_4 = false
    for ____, ____space_5 in ipairs(ODD_SPACES) do
        if (string.find(stem, ____space_5, 1, true) ~= nil) then
            ____some_4 = true
            break
        end
    end
    if ____some_4 then
        return false
    end
    return ____exports.isNameStart(____native.charAt(stem, 0)) or (____native.matchEnd(stem, ONLY_CODE) >= 0)
end
function ____exports.readHead(text)
    local from = ____native.charAt(text, 1) == "/" and 2 or 1
    local ____end = matchEnd(text, FIRST_STEM)
    local next = ____native.charAt(text, ____end)
    local slashed = next == ">" and ____end > from and ____native.charAt(text, ____end - 1) == "/"
    local stem = string.sub(text, from + 1, slashed and ____end - 1 or ____end)
    local code = (string.find("> ", next, 1, true) ~= nil) and "" or string.sub(text, ____end + 1, matchEnd(text, ____exports.FIRST_HEAD))
    return {closing = from == 2, stem = stem, code = code}
end
function ____exports.namePattern(stem, slash)
    local ____end = stem == "" and "\\>" or "%([" .. ____exports.NAME_ENDERS .. "\\]|/\\>|$)"
    return "\\<%(" .. slash .. escapePattern(stem) .. ____end .. ")@="
end
return ____exports
