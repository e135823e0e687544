-- Generated from ts-src/lists/engine/source.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
____exports.STRING = "\""
____exports.LINE_COMMENT = "\r"
____exports.BLOCK_COMMENT = "\f"
function ____exports.leadLength(text, pattern)
    return math.max(0, matchEnd(text, pattern))
end
function ____exports.lineStart(text, offset)
    return ____native.lastIndexOf(string.sub(text, 1, offset), "\n") + 1
end
function ____exports.lineEnd(text, offset)
    local ____end = ____native.indexOf(text, "\n", offset)
    return ____end < 0 and #text or ____end
end
function ____exports.trimmedStart(source, from, to)
    return from + ____exports.leadLength(string.sub(source.mask, from + 1, to), "\\%#=1\\C\\v^[\t\n ]*")
end
function ____exports.trimmedEnd(source, from, to)
    return from + ____exports.leadLength(string.sub(source.mask, from + 1, to), "\\%#=1\\C\\v^.*[^\t\n ]")
end
function ____exports.trimmed(source, from, to)
    local start = ____exports.trimmedStart(source, from, to)
    return string.sub(source.text, start + 1, ____exports.trimmedEnd(source, start, to))
end
function ____exports.indentAt(source, offset)
    local line = string.sub(source.text, ____exports.lineStart(source.text, offset) + 1)
    return string.sub(line, 1, ____exports.leadLength(line, "\\%#=1\\C\\v^\\s*"))
end
function ____exports.nextStop(____bindingPattern0, column)
    local shiftwidth
    shiftwidth = ____bindingPattern0.shiftwidth
    return string.rep(" ", column - math.fmod(column, shiftwidth) + shiftwidth)
end
return ____exports
