-- Generated from ts-src/elements/engine/prose.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____characters = require("scanner/characters")
local cachedSet = ____characters.cachedSet
local ____nesting = require("scanner/nesting")
local NO_TAG = ____nesting.NO_TAG
local ____reader = require("text/reader")
local findAny = ____reader.findAny
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local CONDITIONAL = "^\\[if .*\\]\\>|\\<!\\[endif\\]$"
local XML_MARKUP = "^%(\\<[!?]|\\&#?[-.:_0-9A-Za-z]+;)"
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
        return ""
    end
    local survey = surveyAt(buffer, offsets)
    local tagEnd = 0
    for ____, offset in ipairs(offsets) do
        tagEnd = math.max(tagEnd, (survey.tagsByStart[offset] or NO_TAG)["end"])
        local context = contextAt(survey, offset)
        if offset < tagEnd or context.ground ~= "text" or context.start ~= from then
        else
            local text = textBetween(offset, offset + LONGEST_ENTITY)
            if buffer.name ~= "xml" or (____native.matchEnd(text, vimPattern(XML_MARKUP)) < 0) then
                return ____native.charAt(text, 0)
            end
        end
    end
    return ""
end
function ____exports.checkNoProse(buffer, from, to)
    local ____value_0 = textBetween(from, to)
    if (____native.matchEnd(____value_0, vimPattern(CONDITIONAL)) >= 0) then
        error("this is a conditional comment", 0)
    end
    local jsx = buffer.script and textBetween(from - 2, from) == "/*"
    if not jsx and buffer.name ~= "xml" then
        return
    end
    local sign = straySign(buffer, from, to, jsx and "<>}" or "<&")
    if sign ~= "" then
        error("the comment holds a \"" .. sign .. "\", which text cannot", 0)
    end
end
return ____exports
