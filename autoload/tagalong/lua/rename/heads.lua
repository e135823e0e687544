-- Generated from ts-src/engine/rename/heads.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____tag_2Dtext = require("text/tag_text")
local HEAD = ____tag_2Dtext.HEAD
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local isName = ____tag_2Dtext.isName
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local readHead = ____tag_2Dtext.readHead
local wholeTag = ____tag_2Dtext.wholeTag
local HEAD_START = "\\<%([?%#])@!"
local MOST_INNER_HEADS = 30
____exports.ALL_BUT_SKELETON = "[^<>]+|\\<[?%#]|(" .. HEAD .. "|\\>)"
function ____exports.skeleton(text)
    return ____native.substitute(text, vimPattern(____exports.ALL_BUT_SKELETON, "g"), "\\1", "g")
end
function ____exports.headsOf(text, bare, origin)
    local pieces = ____native.splitAtPattern(text, vimPattern(HEAD_START))
    local offsets = {}
    local offset = origin - 1
    for ____, piece in ipairs(pieces) do
        offsets[#offsets + 1] = offset
        offset = offset + (#piece + 1)
    end
    local marks = ____native.splitAtPattern(bare, vimPattern(HEAD_START))
    return {
        marks = #marks == #pieces and marks or pieces,
        pieces = pieces,
        offsets = offsets
    }
end
function ____exports.textFrom(heads, index)
    return "<" .. table.concat(____native.slice(heads.pieces, index, index + MOST_INNER_HEADS), "<")
end
function ____exports.looseHeads(heads, first, ____end)
    local loose = {}
    local names = {}
    local tagEnd = 0
    do
        local index = first
        while index < ____end do
            if heads.offsets[index + 1] < tagEnd then
            else
                local text = ____exports.textFrom(heads, index)
                local tag = wholeTag(text)
                local head = readHead(text)
                tagEnd = heads.offsets[index + 1] + #tag
                if isSelfClosing(tag) or not isName(head.stem) and tag ~= "<>" and tag ~= "</>" then
                elseif head.closing and (names[#names - 1 + 1] or "/") == head.stem then
                    ____native.remove(loose, #loose)
                    ____native.remove(names, #names)
                elseif head.closing or (____native.indexIn(VOID_NAMES, ____native.toLowerCase(head.stem)) < 0) then
                    loose[#loose + 1] = index
                    names[#names + 1] = head.closing and "/" or head.stem
                end
            end
            index = index + 1
        end
    end
    return loose
end
return ____exports
