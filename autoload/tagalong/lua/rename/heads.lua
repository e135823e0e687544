-- Generated from ts-src/engine/rename/heads.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____lone_2Dtag = require("scanner/lone_tag")
local loneTag = ____lone_2Dtag.loneTag
local ____tag_2Dtext = require("text/tag_text")
local HEAD = ____tag_2Dtext.HEAD
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local isName = ____tag_2Dtext.isName
local readHead = ____tag_2Dtext.readHead
local HEAD_START = "\\%#=1\\C\\v\\<[#%?]@!"
local MOST_INNER_HEADS = 30
____exports.ALL_BUT_SKELETON = "\\%#=1\\C\\v[^<>]+|\\<[#%?]|(\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*|\\>)"
function ____exports.skeleton(text)
    return ____native.substitute(text, ____exports.ALL_BUT_SKELETON, "\\1", "g")
end
function ____exports.headsOf(language, text, bare, origin)
    local pieces = ____native.splitAtPattern(text, HEAD_START)
    local offsets = {}
    local offset = origin - 1
    for ____, piece in ipairs(pieces) do
        offsets[#offsets + 1] = offset
        offset = offset + (#piece + 1)
    end
    local marks = ____native.splitAtPattern(bare, HEAD_START)
    return {language = language, marks = #marks == #pieces and marks or pieces, pieces = pieces, offsets = offsets}
end
function ____exports.textFrom(heads, index)
    return "<" .. table.concat(____native.slice(heads.pieces, index, index + MOST_INNER_HEADS), "<")
end
function ____exports.looseHeads(heads, first, ____end)
    local loose = {}
    local tagEnd = 0
    do
        local index = first
        while index < ____end do
            if heads.offsets[index + 1] < tagEnd then
            else
                local text = ____exports.textFrom(heads, index)
                local tag = loneTag(heads.language, text)
                local head = readHead(text)
                tagEnd = heads.offsets[index + 1] + (tag and #tag.text or 0)
                local ____chosen_0
                if (tag ~= nil) then
                    ____chosen_0 = tag.selfClosing
                else
                    ____chosen_0 = not isName(head.stem) and (string.sub(text, 1, #"<<") ~= "<<")
                end
                if ____chosen_0 then
                else
                    local ____found_1 = ____native.at(loose, -1)
                    local last = ____found_1 and ____found_1.head
                    if head.closing and ((last and last.stem) == head.stem) and not last.closing then
                        ____native.remove(loose, #loose)
                    elseif head.closing or (____native.indexIn(VOID_NAMES, ____native.toLowerCase(head.stem)) < 0) then
                        loose[#loose + 1] = {index = index, head = head}
                    end
                end
            end
            index = index + 1
        end
    end
    local ____mapped_2 = {}
    for ____, ____each_3 in ipairs(loose) do
        ____mapped_2[#____mapped_2 + 1] = ____each_3.index
    end
    return ____mapped_2
end
return ____exports
