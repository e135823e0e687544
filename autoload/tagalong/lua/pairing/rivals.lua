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
____exports.FORK = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"
local FORK_WORDS = {"els", "elif", "otherwise", "when"}
local PARTING = "\\%#=1\\C\\v\n%(\\s*|\\={7})\r?\n"
local function surplus(text, stem)
    local openers = ____native.splitAtPattern(text, vimPattern(namePattern(stem, "")))
    local count = #openers - #____native.splitAtPattern(text, vimPattern(namePattern(stem, "/")))
    if (string.find(text, "/>", 1, true) == nil) then
        return count
    end
    local function isEmpty(piece)
        return (string.find(piece, "/>", 1, true) ~= nil) and isSelfClosing(wholeTag("<" .. piece))
    end
    local ____kept_0 = {}
    for ____, ____item_1 in ipairs(____native.slice(openers, 1)) do
        if isEmpty(____item_1) then
            ____kept_0[#____kept_0 + 1] = ____item_1
        end
    end
    return count - #____kept_0
end
function ____exports.isBalanced(text, stem)
    local opener = vimPattern(namePattern(stem, ""))
    local closer = vimPattern(namePattern(stem, "/"))
    if matchEnd(text, closer) < matchEnd(text, opener) then
        return false
    end
    local ____some_2 = false
    for ____, ____word_3 in ipairs(FORK_WORDS) do
        if (string.find(text, ____word_3, 1, true) ~= nil) then
            ____some_2 = true
            break
        end
    end
    local mayFork = ____some_2
    local pieces = mayFork and ____native.splitAtPattern(text, closer) or ({text})
    local betweenClosers = ____native.slice(pieces, 1, #pieces - 1)
    local ____some_4 = false
    for ____, ____piece_5 in ipairs(betweenClosers) do
        if (____native.matchEnd(____piece_5, ____exports.FORK) >= 0) and (____native.matchEnd(____piece_5, opener) < 0) then
            ____some_4 = true
            break
        end
    end
    if ____some_4 then
        return false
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
    local row = nextShallowRow(search, own, not start.closing, #start.indent)
    local next = tagLine({row = row, column = 0})
    if row == own or next.indent ~= start.indent or (string.find(next.line, stem, 1, true) == nil) then
        return false
    end
    local ____value_6 = oldText(math.min(own, row), math.max(own, row) + 1)
    if (____native.matchEnd(____value_6, PARTING) >= 0) then
        return false
    end
    return surplus(next.line, stem) * (start.closing and -1 or 1) > 0
end
function ____exports.isBalancedAt(search, row, width, stem)
    local first = nextShallowRow(search, row, true, width - 1)
    local ____end = nextShallowRow(search, row, false, width - 1) + 1
    local key = string.format("%d", first) .. ":" .. string.format("%d", ____end) .. " " .. stem
    local ____found_7 = search.balanced[key]
    local ____chosen_8
    if (____found_7 ~= nil) then
        ____chosen_8 = ____found_7
    else
        ____chosen_8 = ____exports.isBalanced(readChunk(search, first, ____end), stem)
    end
    local balanced = ____chosen_8
    search.balanced[key] = balanced
    return balanced
end
return ____exports
