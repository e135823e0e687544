-- Generated from ts-src/emmet/engine/css/comment.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
function ____exports.toggleLineComment(first, last)
    local start = lineStart(first)
    local whole = textBetween(start, lineEnd(last))
    local line = ____native.trimEnd(____native.trimStart(whole))
    if line == "" then
        error("the line is blank", 0)
    end
    local from = start + ____native.indexOf(whole, line, 0)
    local commented = #line >= 4 and (string.sub(line, 1, #"/*") == "/*") and (string.sub(line, -2) == "*/")
    local inside = commented and ____native.trimEnd(____native.trimStart(string.sub(line, 2 + 1, -2 - 1))) or line
    if (____native.matchEnd(inside, "\\%#=1\\C\\v/\\*|\\*/") >= 0) then
        error("the line holds a part of another comment", 0)
    end
    local text = commented and inside or "/* " .. line .. " */"
    return {splices = {{from = from, to = from + #line, text = text}}, cursor = 0}
end
return ____exports
