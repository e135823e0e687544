-- Generated from ts-src/elements/engine/template-blocks.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
function ____exports.checkWholeBlocks(element, buffer)
    if (buffer.blocks == nil) or (element.closer == nil) then
        return
    end
    local from = element.opener.start
    local to = element["end"]
    local survey = surveyAt(buffer, {from, to})
    local before = contextAt(survey, from)
    local after = contextAt(survey, to)
    if before.start == after.start and before.blocks ~= after.blocks then
        error("<" .. nameOfTag(element.opener) .. "> holds only one end of a template's block", 0)
    end
end
return ____exports
