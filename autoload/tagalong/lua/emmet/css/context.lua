-- Generated from ts-src/emmet/engine/css/context.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("emmet/text")
local leading = ____text.leading
local LONGEST_COMMENT = 2000
local function isInComment(offset)
    local before = textBetween(math.max(0, offset - LONGEST_COMMENT), offset)
    local opener = ____native.lastIndexOf(before, "/*")
    local apart = opener == 0 or opener > 0 and (____native.matchEnd(____native.charAt(before, opener - 1), "\\%#=1\\C\\v[\t\n ;>{}]") >= 0)
    if apart and (string.find(string.sub(before, opener + 1), "*/", 1, true) == nil) then
        return true
    end
    local ____value_0 = textBetween(lineStart(offset), offset)
    return (____native.matchEnd(____value_0, "\\%#=1\\C\\v%(^|[\t ;])//") >= 0)
end
function ____exports.checkDeclarationFits(from, to)
    if isInComment(from) then
        error("the cursor is in a comment", 0)
    end
    local ____value_1 = textBetween(to, lineEnd(to))
    if (____native.matchEnd(____value_1, "\\%#=1\\C\\v^%([^;<`{}]*[^#$;<@`{}])?\\{") >= 0) then
        error("the cursor is in a selector", 0)
    end
end
function ____exports.propertyBefore(offset)
    local line = textBetween(lineStart(offset), offset)
    local earlier = leading(line, "\\%#=1\\C\\v^%(.*[;>`{}]|.*\\= *[\"'])?\\s*")
    local ____found_2 = ____library.matchFrom(string.sub(line, #earlier + 1), "\\%#=1\\C\\v^([a-z\\-]+) *:", 0, {{1, 0}})
    return ____found_2 and ____native.fromItem(____found_2[2])
end
return ____exports
