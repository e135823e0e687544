-- Generated from ts-src/elements/engine/prose.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local cachedSet = ____characters.cachedSet
local ____reader = require("text/reader")
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local CONDITIONAL = "\\%#=1\\C\\v^\\[if .*\\]\\>|\\<!\\[endif\\]$"
local XML_MARKUP = "\\%#=1\\C\\v^%(\\<[!?]|\\&#?[.0-:A-Z_a-z\\-]+;)"
local LONGEST_ENTITY = 40
local function straySign(buffer, from, to, signs)
    local set = cachedSet(signs)
    local offsets = {}
    do
        local hit = findAny(set, from, to)
        while hit < to do
            offsets[#offsets + 1] = hit
            hit = findAny(set, hit + 1, to)
        end
    end
    if #offsets == 0 then
        return nil
    end
    local survey = surveyAt(buffer, offsets)
    local tagEnd = 0
    for ____, offset in ipairs(offsets) do
        local ____found_0 = survey.tagsByStart[offset]
        tagEnd = math.max(tagEnd, ____found_0 and ____found_0["end"] or 0)
        local context = contextAt(survey, offset)
        if offset < tagEnd or context.ground ~= "text" or context.start ~= from then
        else
            local text = textBetween(offset, offset + LONGEST_ENTITY)
            if buffer.name ~= "xml" or (____native.matchEnd(text, XML_MARKUP) < 0) then
                return ____native.charAt(text, 0)
            end
        end
    end
    return nil
end
function ____exports.checkNoProse(buffer, from, to)
    local ____value_1 = textBetween(from, to)
    if (____native.matchEnd(____value_1, CONDITIONAL) >= 0) then
        error("this is a conditional comment", 0)
    end
    local jsx = buffer.script and textBetween(from - 2, from) == "/*"
    if not jsx and buffer.name ~= "xml" then
        return
    end
    local sign = straySign(buffer, from, to, jsx and "<>}" or "<&")
    if not ____native.isFalsy(sign) then
        error("the comment holds a \"" .. sign .. "\", which text cannot", 0)
    end
end
return ____exports
