-- Generated from ts-src/lists/engine/source.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
____exports.STRING = "\""
____exports.LINE_COMMENT = "\r"
____exports.BLOCK_COMMENT = "\f"
function ____exports.leadLength(text, pattern)
    return math.max(0, matchEnd(
        text,
        vimPattern(pattern)
    ))
end
function ____exports.lineStart(text, offset)
    return ____native.lastIndexOf(string.sub(text, 1, offset), "\n") + 1
end
function ____exports.lineEnd(text, offset)
    local ____end = ____native.indexOf(text, "\n", offset)
    return ____end < 0 and #text or ____end
end
function ____exports.trimmedStart(source, from, to)
    return from + ____exports.leadLength(
        string.sub(source.mask, from + 1, to),
        "^[ \t\n]*"
    )
end
function ____exports.trimmedEnd(source, from, to)
    return from + ____exports.leadLength(
        string.sub(source.mask, from + 1, to),
        "^.*[^ \t\n]"
    )
end
function ____exports.trimmed(source, from, to)
    local start = ____exports.trimmedStart(source, from, to)
    local ____end = ____exports.trimmedEnd(source, start, to)
    return string.sub(source.text, start + 1, ____end)
end
function ____exports.indentAt(source, offset)
    local line = string.sub(source.text, ____exports.lineStart(source.text, offset) + 1)
    local length = ____exports.leadLength(line, "^[ \t]*")
    return string.sub(line, 1, length)
end
function ____exports.nextStop(source, column)
    local width = source.shiftwidth
    return string.rep(" ", (____native.truncate(column / width) + 1) * width)
end
return ____exports
