-- Generated from ts-src/elements/engine/starts.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____start = require("scanner/start")
local SCRIPT = ____start.SCRIPT
local startNear = ____start.startNear
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local readLines = ____buffer.readLines
local readText = ____buffer.readText
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local occurrences = ____text.occurrences
local INDENT = "\\%#=1\\C\\v^\\s*%(\\</@=)?"
local OPENER = "\\%#=1\\C\\v^\\s*\\<\\a"
local STATEMENT = "(?:export|async|function|class|const|let|var|return|if|private) .*(?:[({]|=>)\\r?$"
local OPEN_ELEMENT = "[ \\t]<[A-Za-z](?!.*(?:</|/>|\\\\$))"
local SCRIPT_HEAD = "\\%#=1\\C\\v^\\s*%(\\<script|%(export|async|function|class|const|let|var|return|if|private) [^\n\r]*%([({]|\\=\\>)\r?$|\\s\\<\\a%([^\n\r]*%(\\</|/\\>|\\\\$))@!)"
local function ancestorRow(first, last, head)
    local least = 9007199254740991
    do
        local row = last
        while row > 0 do
            do
                local line = readLines(row, row + 1)[1]
                local indent = matchEnd(line, INDENT)
                if indent == #line or indent >= least and indent > 0 then
                else
                    if row <= first and (____native.matchEnd(line, head) >= 0) then
                        return row
                    end
                    least = indent
                end
            end
            row = row - 1
        end
    end
    return 0
end
local function scriptRow(first, last)
    local row = ancestorRow(first, last, SCRIPT_HEAD)
    while row > 0 and math.fmod(occurrences(readText(0, row), "`"), 2) == 1 do
        row = ancestorRow(row - 1 - (last - row), last, SCRIPT_HEAD)
    end
    return row
end
function ____exports.startAbove(language, first, last)
    local row = first
    while row > 0 do
        local start = startNear(language, row, readText(row, lineCount()))
        local inScript = language.script or (start.program == SCRIPT)
        if (start.program ~= nil) and not inScript then
            return start
        end
        local tried = row
        row = inScript and scriptRow(start.row, last) or ancestorRow(start.row, start.row, OPENER)
        if row == tried then
            return start
        end
    end
    return {row = 0}
end
function ____exports.isOutermost(language, ____bindingPattern0, strays)
    local program
    local row
    row = ____bindingPattern0.row
    program = ____bindingPattern0.program
    if row == 0 then
        return true
    end
    if language.script then
        return matchEnd(readLines(row, row + 1)[1], INDENT) == 0
    end
    return (program ~= nil) and (program ~= SCRIPT) and strays == 0
end
return ____exports
