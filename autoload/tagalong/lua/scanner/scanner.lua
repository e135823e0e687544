-- Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____syntaxes = require("languages/syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____deadline = require("text/deadline")
local checkDeadline = ____deadline.checkDeadline
local ____reader = require("text/reader")
local END = ____reader.END
local find = ____reader.find
local hasAt = ____reader.hasAt
local ____code = require("scanner/code")
local stepInCode = ____code.stepInCode
local ____javascript = require("scanner/javascript")
local stepInTemplateLiteral = ____javascript.stepInTemplateLiteral
local ____markup = require("scanner/markup")
local stepInMarkup = ____markup.stepInMarkup
local ____scan = require("scanner/scan")
local enterCode = ____scan.enterCode
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local passCode = ____scan.passCode
local ____tag = require("scanner/tag")
local stepInTag = ____tag.stepInTag
local STEPS_BETWEEN_CHECKS = 32
function ____exports.enterText(scan, language)
    if language.script then
        enterCode(scan, language, JSX, 0)
        return
    end
    local markup = enterMarkup(scan, language, {from = 0, to = END})
    if language.frontMatter and hasAt(0, "---") then
        markup.position = find("\n---", 3, END)
        passCode(scan, languageFor({"typescript"}), JSX, {from = 3, to = markup.position})
    end
end
function ____exports.step(scan, frame)
    if frame.kind == "markup" then
        stepInMarkup(scan, frame)
    elseif frame.kind == "tag" then
        stepInTag(scan, frame)
    elseif frame.kind == "code" then
        stepInCode(scan, frame)
    elseif frame.kind == "template" then
        stepInTemplateLiteral(scan, frame)
    end
end
function ____exports.scanText(language, targets, deadline)
    local scan = newScan(targets, deadline)
    local frames = scan.frames
    ____exports.enterText(scan, language)
    while #frames > 0 do
        checkDeadline(deadline)
        do
            local steps = 0
            while steps < STEPS_BETWEEN_CHECKS and #frames > 0 do
                ____exports.step(scan, frames[#frames - 1 + 1])
                steps = steps + 1
            end
        end
    end
    return scan
end
return ____exports
