-- Generated from ts-src/engine/text/tag-text.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local escapePattern = ____text.escapePattern
local matchEnd = ____text.matchEnd
local occurrences = ____text.occurrences
local vimPattern = ____text.vimPattern
____exports.SPACES = " \t\n\r\f"
____exports.VOID_NAMES = ____native.split("area base br col embed hr img input link meta param source track wbr", " ")
____exports.NAME_ENDERS = ____exports.SPACES .. "<>=\"'{}%$@\\"
local NOT_NAME_START = ____exports.SPACES .. "<>=\"'0123456789!#%&()*+,-/;?[\\]^`{|}~"
local TEMPLATE_CODE = "\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}"
local STEM = "^\\</?%(" .. TEMPLATE_CODE .. "|[$@]?[^" .. ____exports.NAME_ENDERS .. "\\]*)"
local CODE = "%(%(" .. TEMPLATE_CODE .. "|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*"
____exports.HEAD = string.sub(STEM, 1 + 1) .. CODE
function ____exports.bracesPattern(depth)
    local nested = depth == 0 and "" or "%(" .. ____exports.bracesPattern(depth - 1) .. "[^{}]*)*"
    return "\\{%([^{}]*" .. nested .. ")@>\\}"
end
local function anglesPattern(depth)
    local nested = depth == 0 and "" or "|" .. anglesPattern(depth - 1)
    return "\\<%([?%])@!%(%([^<>/=]+|\\=\\>?" .. nested .. ")@>)*\\>"
end
local VALUE = "\\=[" .. ____exports.SPACES .. "]*%(\"[^\"]*\"|'[^']*'|[^" .. ____exports.SPACES .. "<>\"'{]*)"
local PARENTHESES = "\\(%([^()<]*%(\\([^()<]*\\)[^()<]*)*)@>\\)"
local ATTRIBUTES = "%([^<>={}(]+|\\=\\>|" .. VALUE .. "|" .. PARENTHESES .. "|\\(|" .. ____exports.bracesPattern(6) .. "|\\<[?%#].{-}[?%#]\\>)"
____exports.TYPE_ARGUMENTS = anglesPattern(4)
local OPENER = "^%(" .. ____exports.HEAD .. ")@>%(\\=)@!%(" .. ____exports.TYPE_ARGUMENTS .. ")?%(%(" .. ATTRIBUTES .. ")@>)*\\>"
local CLOSER = "^%(" .. ____exports.HEAD .. ")@>[" .. ____exports.SPACES .. "]*\\>"
local PLAIN_TAG = "\\%#=1\\C\\v^\\<%(/[.0-:A-Za-z\\-]*|%(\\w+\\=)@!\\w[^\"(<=>{}]*%(\\=\"[^\"]*\"[^\"(<=>{}]*)*)\\>"
local SLASH_IN_VALUE = "\\%#=1\\C\\v\\=[^\t\n\f\r \"'<>{}]*/\\>$"
function ____exports.isNameStart(character)
    return (string.find(NOT_NAME_START, character, 1, true) == nil)
end
function ____exports.isName(stem)
    return ____exports.isNameStart(____native.charAt(stem, 0)) or (____native.matchEnd(stem, vimPattern("^%(" .. TEMPLATE_CODE .. ")$")) >= 0)
end
function ____exports.readHead(text)
    local from = ____native.charAt(text, 1) == "/" and 2 or 1
    local ____end = matchEnd(text, vimPattern(STEM))
    local next = ____native.charAt(text, ____end)
    local slashed = next == ">" and ____end > from and ____native.charAt(text, ____end - 1) == "/"
    local stem = string.sub(text, from + 1, slashed and ____end - 1 or ____end)
    local code = (string.find("> ", next, 1, true) ~= nil) and "" or string.sub(text, ____end + 1, matchEnd(text, vimPattern(STEM .. CODE)))
    return {closing = from == 2, stem = stem, code = code}
end
function ____exports.wholeTag(text)
    local plain = matchEnd(text, PLAIN_TAG)
    if plain >= 0 then
        return string.sub(text, 1, plain)
    end
    local ____end = matchEnd(text, vimPattern(____native.charAt(text, 1) == "/" and CLOSER or OPENER))
    return ____end < 0 and "" or string.sub(text, 1, ____end)
end
function ____exports.isSelfClosing(tag)
    if (string.sub(tag, -2) ~= "/>") or tag == "</>" or (____native.matchEnd(tag, SLASH_IN_VALUE) >= 0) then
        return false
    end
    return (____native.indexOf(tag, "<", 1) < 0) or math.fmod(occurrences(tag, "\""), 2) == 0
end
function ____exports.namePattern(stem, slash)
    local ____end = stem == "" and "\\>" or "%([" .. ____exports.NAME_ENDERS .. "\\]|/\\>|$)"
    return "\\<%(" .. slash .. escapePattern(stem) .. ____end .. ")@="
end
return ____exports
