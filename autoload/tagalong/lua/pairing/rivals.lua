-- Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
local ____tag_2Dtext = require("text/tag_text")
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local namePattern = ____tag_2Dtext.namePattern
local wholeTag = ____tag_2Dtext.wholeTag
local ____layout = require("pairing/layout")
local nextShallowRow = ____layout.nextShallowRow
local shallowLine = ____layout.shallowLine
local tagLine = ____layout.tagLine
local ____search = require("pairing/search")
local readChunk = ____search.readChunk
____exports.FORK = "[ \t\n{}@:%]%(els[ei]|elif|otherwise)|\\{\\%-? *when|\\<\\%-? *when"
local FORK_WORDS = {"els", "elif", "otherwise", "when"}
local PARTING = "\n%([ \t]*|\\={7})\r?\n"
local function surplus(text, stem)
    local openers = ____native.splitAtPattern(text, vimPattern(namePattern(stem, "")))
    local count = #openers - #____native.splitAtPattern(text, vimPattern(namePattern(stem, "/")))
    for ____, piece in ipairs((string.find(text, "/>", 1, true) ~= nil) and ____native.slice(openers, 1) or ({})) do
        if (string.find(piece, "/>", 1, true) ~= nil) and isSelfClosing(wholeTag("<" .. piece)) then
            count = count - 1
        end
    end
    return count
end
function ____exports.isBalanced(text, stem)
    local closer = namePattern(stem, "/")
    if matchEnd(
        text,
        vimPattern(closer)
    ) < matchEnd(
        text,
        vimPattern(namePattern(stem, ""))
    ) then
        return false
    end
    local mayFork = false
    for ____, word in ipairs(FORK_WORDS) do
        mayFork = mayFork or (string.find(text, word, 1, true) ~= nil)
    end
    local afterClosers = mayFork and ____native.splitAtPattern(text, vimPattern(closer)) or ({""})
    for ____, piece in ipairs(____native.slice(afterClosers, 1, #afterClosers - 1)) do
        if (____native.matchEnd(piece, vimPattern(____exports.FORK)) >= 0) and (____native.matchEnd(piece, vimPattern(namePattern(stem, ""))) < 0) then
            return false
        end
    end
    return surplus(text, stem) == 0
end
function ____exports.hasRival(search, start, stem)
    local own = start.place.row
    local beside = math.max(0, own + (start.closing and 1 or -1))
    local line = oldText(beside, beside + 1)
    if (string.find(line, stem, 1, true) == nil) and (____native.matchEnd("\n" .. line, vimPattern(shallowLine(#start.indent))) >= 0) then
        return false
    end
    local row = nextShallowRow(
        search,
        own,
        not start.closing,
        #start.indent
    )
    local next = tagLine({row = row, column = 0})
    if row == own or next.indent ~= start.indent or (string.find(next.line, stem, 1, true) == nil) then
        return false
    end
    local ____value_0 = oldText(
        math.min(own, row),
        math.max(own, row) + 1
    )
    if (____native.matchEnd(____value_0, vimPattern(PARTING)) >= 0) then
        return false
    end
    return surplus(next.line, stem) * (start.closing and -1 or 1) > 0
end
function ____exports.isBalancedAt(search, row, width, stem)
    local first = nextShallowRow(search, row, true, width - 1)
    local ____end = nextShallowRow(search, row, false, width - 1) + 1
    local key = string.format("%d", first) .. ":" .. string.format("%d", ____end) .. " " .. stem
    local ____found_1 = search.balanced[key]
    local ____chosen_2
    if (____found_1 ~= nil) then
        ____chosen_2 = ____found_1
    else
        ____chosen_2 = ____exports.isBalanced(
            readChunk(search, first, ____end),
            stem
        )
    end
    local balanced = ____chosen_2
    search.balanced[key] = balanced
    return balanced
end
return ____exports
