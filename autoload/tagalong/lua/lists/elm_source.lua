-- Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local offsetOf = ____reader.offsetOf
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____source = require("lists/source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local LONG_SIGNS = "\\%#=1\\C\\v\"\"\"|\\{-|-\\}|\\[glsl\\||\\|\\]"
local SHORT_STRING = "\\%#=1\\C\\v^%(\"%(\\\\.|[^\"\\\\])*\"?|'%(\\\\[^']*'?|[^'\\\\]+)')"
local function maskPiece(rest, pending)
    local comments = pending.comments
    local closer = pending.closer
    if comments > 0 or not not ____native.isFalsy(closer) and (string.sub(rest, 1, #"{-") == "{-") then
        if (string.sub(rest, 1, #"{-") == "{-") then
            pending.comments = pending.comments + 1
        end
        if (string.sub(rest, 1, #"-}") == "-}") then
            pending.comments = pending.comments - 1
        end
        return string.rep(BLOCK_COMMENT, leadLength(rest, "\\%#=1\\C\\v^%(\\{-|-\\}|.[^{\\-]*)"))
    end
    if not ____native.isFalsy(closer) then
        if (string.sub(rest, 1, #closer) ~= closer) then
            return string.rep(STRING, leadLength(rest, "\\%#=1\\C\\v^%(\\\\.|.[^\"|\\\\]*)"))
        end
        pending.closer = nil
        return string.rep(STRING, #closer)
    end
    if (string.sub(rest, 1, #"--") == "--") then
        return string.rep(LINE_COMMENT, #rest)
    end
    local opener = leadLength(rest, "\\%#=1\\C\\v^%(\"\"\"|\\[glsl\\|)")
    if opener > 0 then
        pending.closer = opener == 3 and "\"\"\"" or "|]"
    end
    local quoted = opener ~= 0 and opener or leadLength(rest, SHORT_STRING)
    return quoted > 0 and string.rep(STRING, quoted) or string.sub(rest, 1, leadLength(rest, "\\%#=1\\C\\v^.[^\"'[{\\-]*"))
end
local function isInCode(____bindingPattern0)
    local closer
    local comments
    comments = ____bindingPattern0.comments
    closer = ____bindingPattern0.closer
    return comments == 0 and not not ____native.isFalsy(closer)
end
local function startsDeclaration(line, pending)
    return (____native.matchEnd(line, "\\%#=1\\c\\v^\\a") >= 0) and isInCode(pending)
end
local function maskLine(line, pending)
    local mask = ""
    while #mask < #line do
        mask = mask .. maskPiece(string.sub(line, #mask + 1), pending)
    end
    return mask
end
local function firstRowOf(row)
    local pending = {comments = 0}
    local first = 0
    local ____index_0 = -1
    for ____, ____line_1 in ipairs(readLines(0, row + 1)) do
        ____index_0 = ____index_0 + 1
        if startsDeclaration(____line_1, pending) then
            first = ____index_0
        end
        if (____native.matchEnd(____line_1, LONG_SIGNS) >= 0) then
            maskLine(____line_1, pending)
        end
    end
    return first
end
function ____exports.declarationAt(place)
    local pending = {comments = 0}
    local first = firstRowOf(place.row)
    local mask = ""
    local ____index_2 = -1
    for ____, ____line_3 in ipairs(readLines(first, lineCount())) do
        ____index_2 = ____index_2 + 1
        if ____index_2 > 0 and startsDeclaration(____line_3, pending) then
            break
        end
        if ____index_2 > 0 then
            mask = mask .. (isInCode(pending) and "\n" or STRING)
        end
        mask = mask .. maskLine(____line_3, pending)
    end
    local from = offsetOf({row = first, column = 0})
    return {from = from, mask = mask, cursor = offsetOf(place) - from}
end
return ____exports
