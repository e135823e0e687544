-- Generated from ts-src/engine/pairing/search.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local deadlineIn = ____deadline.deadlineIn
local ____old_2Dtext = require("text/old_text")
local oldText = ____old_2Dtext.oldText
____exports.FIRST_ROWS = 12
local MOST_ROWS = 768
function ____exports.newSearch(language, timeout)
    return {language = language, deadline = deadlineIn(timeout), needsTwins = false, chunks = {}, bytes = 0, balanced = {}}
end
function ____exports.moreRows(rows)
    return math.min(rows * 4, MOST_ROWS)
end
function ____exports.readChunk(search, first, ____end)
    checkDeadline(search.deadline)
    local key = string.format("%d", first) .. ":" .. string.format("%d", ____end)
    local chunk = search.chunks[key] or "\n" .. oldText(first, ____end)
    search.chunks[key] = chunk
    search.bytes = search.bytes + #chunk
    return chunk
end
return ____exports
