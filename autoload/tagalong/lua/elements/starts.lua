-- Generated from ts-src/elements/engine/starts.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____syntaxes = require("languages/syntaxes")
local STATEMENT_WORDS = ____syntaxes.STATEMENT_WORDS
local ____layout = require("pairing/layout")
local nextRow = ____layout.nextRow
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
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
local INDENT = "\\%#=1\\C\\v^\\s*%(\\</@=|\\)%([^\n\r]*\\{\r?$)@=)?"
local OPENER = "\\%#=1\\C\\v^\\s*\\<\\a"
local STATEMENT = "(?:" .. STATEMENT_WORDS .. ") .*(?:[({]|=>)\\r?$"
local OPEN_ELEMENT = "[ \\t]<[A-Za-z](?!.*(?:</|/>|\\\\$))"
local SCRIPT_HEAD = "\\%#=1\\C\\v^\\s*%(\\<script|%(export|async|function|class|const|let|var|return|if|private|public|protected) [^\n\r]*%([({]|\\=\\>)\r?$|\\s\\<\\a%([^\n\r]*%(\\</|/\\>|\\\\$))@!)"
local function ancestorRow(language, first, last, head)
    local search = newSearch(language, 0)
    local least = 9007199254740991
    local row = last
    while row > 0 do
        local line = readLines(row, row + 1)[1]
        local indent = matchEnd(line, INDENT)
        if indent == #line then
            row = row - 1
        elseif indent >= least and indent > 0 then
            row = nextRow(search, row, true, "\n[ \t]{0," .. string.format("%d", math.max(0, least - 1)) .. "}[^ \t\n]")
        elseif row <= first and (____native.matchEnd(line, head) >= 0) then
            return row
        else
            least = indent
            row = row - 1
        end
    end
    return 0
end
local function scriptRow(language, first, last)
    local row = ancestorRow(language, first, last, SCRIPT_HEAD)
    while row > 0 and math.fmod(occurrences(readText(0, row), "`"), 2) == 1 do
        row = ancestorRow(language, row - 1 - (last - row), last, SCRIPT_HEAD)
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
        row = inScript and scriptRow(language, start.row, last) or ancestorRow(language, start.row, start.row, OPENER)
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
