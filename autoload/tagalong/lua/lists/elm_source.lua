-- Generated from ts-src/lists/engine/elm-source.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____source = require("lists/source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local LONG_SIGNS = "\"\"\"|\\{-|-\\}|\\[glsl\\||\\|\\]"
local SHORT_STRING = "^%(\"%(\\\\.|[^\"\\\\])*\"?|'%(\\\\[^']*'?|[^'\\\\]+)'|'\\\\'')"
local function maskPiece(rest, pending)
    if pending.comments > 0 or pending.closer == "" and (string.sub(rest, 1, #"{-") == "{-") then
        if (string.sub(rest, 1, #"{-") == "{-") then
            pending.comments = pending.comments + 1
        end
        if (string.sub(rest, 1, #"-}") == "-}") then
            pending.comments = pending.comments - 1
        end
        return string.rep(BLOCK_COMMENT, leadLength(rest, "^%(\\{-|-\\}|.[^-{]*)"))
    end
    if pending.closer ~= "" then
        local length = (string.sub(rest, 1, #pending.closer) == pending.closer) and #pending.closer or leadLength(rest, "^%(\\\\.|.[^\"|\\\\]*)")
        if (string.sub(rest, 1, #pending.closer) == pending.closer) then
            pending.closer = ""
        end
        return string.rep(STRING, length)
    end
    if (string.sub(rest, 1, #"--") == "--") then
        return string.rep(LINE_COMMENT, #rest)
    end
    local opener = leadLength(rest, "^%(\"\"\"|\\[glsl\\|)")
    if opener > 0 then
        pending.closer = opener == 3 and "\"\"\"" or "|]"
    end
    local quoted = opener > 0 and opener or leadLength(rest, SHORT_STRING)
    local plain = leadLength(rest, "^.[^-\"'{[]*")
    return quoted > 0 and string.rep(STRING, quoted) or string.sub(rest, 1, plain)
end
local function isInCode(pending)
    return pending.comments == 0 and pending.closer == ""
end
local function maskLine(line, pending)
    local mask = ""
    while #mask < #line do
        mask = mask .. maskPiece(
            string.sub(line, #mask + 1),
            pending
        )
    end
    return mask
end
local function firstRowOf(row)
    local pending = {comments = 0, closer = ""}
    local first = 0
    local index = 0
    for ____, line in ipairs(readLines(0, row + 1)) do
        if (____native.matchEnd(line, "\\%#=1\\C\\v^\\a") >= 0) and isInCode(pending) then
            first = index
        end
        if (____native.matchEnd(line, vimPattern(LONG_SIGNS)) >= 0) then
            maskLine(line, pending)
        end
        index = index + 1
    end
    return first
end
function ____exports.declarationAt(row)
    local pending = {comments = 0, closer = ""}
    local found = {
        firstRow = firstRowOf(row),
        lines = {},
        mask = ""
    }
    for ____, line in ipairs(readLines(
        found.firstRow,
        lineCount()
    )) do
        if #found.lines > 0 then
            if (____native.matchEnd(line, "\\%#=1\\C\\v^\\a") >= 0) and isInCode(pending) then
                break
            end
            found.mask = found.mask .. (isInCode(pending) and "\n" or STRING)
        end
        found.mask = found.mask .. maskLine(line, pending)
        found.lines[#found.lines + 1] = line
    end
    return found
end
return ____exports
