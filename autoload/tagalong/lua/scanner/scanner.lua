-- Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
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
local offsetOf = ____reader.offsetOf
local ____code = require("scanner/code")
local stepInCode = ____code.stepInCode
local ____javascript = require("scanner/javascript")
local stepInTemplateLiteral = ____javascript.stepInTemplateLiteral
local ____markup = require("scanner/markup")
local stepInMarkup = ____markup.stepInMarkup
local ____scan = require("scanner/scan")
local enterCode = ____scan.enterCode
local enterExpression = ____scan.enterExpression
local enterMarkup = ____scan.enterMarkup
local newScan = ____scan.newScan
local passCode = ____scan.passCode
local ____start = require("scanner/start")
local SCRIPT = ____start.SCRIPT
local ____tag = require("scanner/tag")
local findRawEnd = ____tag.findRawEnd
local stepInTag = ____tag.stepInTag
local STEPS_BETWEEN_CHECKS = 32
function ____exports.enterText(scan, language, start)
    local from = (start ~= nil) and offsetOf({row = start.row, column = 0}) or 0
    if language.script then
        enterCode(scan, language, JSX, from)
        return
    end
    local markup = enterMarkup(scan, language, {from = from, to = END})
    if ((start and start.program) == SCRIPT) then
        markup.position = findRawEnd(markup, "script", from)
        passCode(scan, languageFor({"jsx"}), JSX, {from = from, to = markup.position})
    elseif start and start.program then
        enterExpression(scan, start.program, from)
    elseif language.frontMatter and not not ____native.isFalsy(start and start.row) and hasAt(0, "---") then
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
function ____exports.scanTo(scan, offset)
    local frames = scan.frames
    do
        local steps = 0
        while #frames > 0 do
            do
                local frame = frames[#frames - 1 + 1]
                local ____holds_2 = frame.position >= offset
                if ____holds_2 then
                    local ____every_0 = true
                    for ____, ____item_1 in ipairs(frames) do
                        local kind = ____item_1.kind
                        if not (kind == "markup" or kind == "code") then
                            ____every_0 = false
                            break
                        end
                    end
                    ____holds_2 = ____every_0
                end
                if ____holds_2 then
                    return
                end
                if math.fmod(steps, STEPS_BETWEEN_CHECKS) == 0 then
                    checkDeadline(scan.deadline)
                end
                ____exports.step(scan, frame)
            end
            steps = steps + 1
        end
    end
end
function ____exports.scanText(language, targets, deadline)
    local scan = newScan(targets, deadline)
    ____exports.enterText(scan, language)
    ____exports.scanTo(scan, 9007199254740991)
    return scan
end
return ____exports
