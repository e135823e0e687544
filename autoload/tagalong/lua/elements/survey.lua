-- Generated from ts-src/elements/engine/survey.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____scan = require("scanner/scan")
local newScan = ____scan.newScan
local nextTarget = ____scan.nextTarget
local ____scanner = require("scanner/scanner")
local enterText = ____scanner.enterText
local step = ____scanner.step
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local END = ____reader.END
local clamp = ____reader.clamp
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____preserved = require("elements/preserved")
local PRESERVING_SIGN = ____preserved.PRESERVING_SIGN
local ____scanning = require("elements/scanning")
local restartTimeout = ____scanning.restartTimeout
local startFor = ____scanning.startFor
local ____spacing = require("elements/spacing")
local spacingOf = ____spacing.spacingOf
local PLAIN_TEXT = {ground = "text", start = 0, spacing = "html", hidesComments = false, branch = 0, enclosures = {}}
local DATA_OPENER = "\\%#=1\\C\\v%(CDATA\\[|\\<\\?%(php|\\=)?|\\<\\%|\\{literal\\}|`)$"
local VALUE_WITH_TAGS = "\\%#=1\\C\\v\\=%(\"[^\"]*\n\\s*\\<\\a|'[^']*\n\\s*\\<\\a)@="
local function enclosureKind(____bindingPattern0, outer)
    local start
    local realm
    realm = ____bindingPattern0.realm
    start = ____bindingPattern0.start
    if realm == "string" then
        return "string"
    end
    if realm ~= "text" then
        local ____value_0 = textBetween(math.max(0, start - 9), start)
        return (____native.matchEnd(____value_0, DATA_OPENER) >= 0) and "raw" or "comment"
    end
    if outer.kind == "tag" then
        return "value"
    end
    local ____kept_1 = {}
    for ____, ____item_2 in ipairs(outer.language.inText) do
        local kind = ____item_2.kind
        if kind == "match" then
            ____kept_1[#____kept_1 + 1] = ____item_2
        end
    end
    local matches = ____kept_1
    local ____some_3 = false
    for ____, ____item_4 in ipairs(matches) do
        local open = ____item_4.open
        if hasAt(start - 1, open) then
            ____some_3 = true
            break
        end
    end
    return ____some_3 and "statement" or "raw"
end
local function contextOf(frames, depth)
    local enclosures = {}
    do
        local index = 1
        while index < depth do
            do
                local each = frames[index + 1]
                if each.kind ~= "markup" or (each.resume == nil) then
                else
                    local outer = frames[index - 1 + 1]
                    local kind = enclosureKind(each, outer)
                    enclosures[#enclosures + 1] = {kind = kind, from = each.start, to = each.limit, inMarkup = outer.kind == "markup"}
                end
            end
            index = index + 1
        end
    end
    local frame = frames[depth - 1 + 1]
    local start = frame.kind == "tag" and frame.tag.start or frame.start
    local context = ____native.merge(____native.merge({}, PLAIN_TEXT), {start = start, spacing = spacingOf(frame.language), enclosures = enclosures})
    if frame.kind == "tag" then
        context.ground = "tag"
    elseif frame.kind ~= "markup" then
        local syntax = frame.syntax
        context.ground = (syntax.javascript or syntax.multilineStrings) and "code" or "opaque"
        context.hidesComments = #syntax.lineComments == 0
    end
    return context
end
local function watchStep(scan, contexts)
    local frames = scan.frames
    local frame = frames[#frames - 1 + 1]
    local first = nextTarget(scan, frame.position)
    local before = ____native.slice(frames, 0)
    local branch = frame.kind == "markup" and frame.nest.branch or 0
    step(scan, frame)
    local reached = #frames == 0 and END or frames[#frames - 1 + 1].position
    local ____end = math.min(frame.limit, math.max(frame.position, reached))
    if first >= ____end then
        return
    end
    local context = ____native.merge(____native.merge({}, contextOf(before, #before)), {branch = branch})
    do
        local offset = first
        while offset < ____end do
            contexts[offset] = context
            offset = nextTarget(scan, offset + 1)
        end
    end
    if frame.kind == "markup" and frame.single and first == frame.start then
        contexts[first] = contextOf(before, #before - 1)
    end
end
local function isDone(frames, first, last)
    if #frames == 0 then
        return true
    end
    local frame = frames[#frames - 1 + 1]
    if frame.position <= last then
        return false
    end
    if frame.kind ~= "markup" then
        return #frames == 1
    end
    local ____found_5 = ____native.at(frame.nest.open, -1)
    local ____found_6 = ____native.at(frame.controls.open, -1)
    local newest = math.max(____found_5 and ____found_5.start or -1, ____found_6 and ____found_6.start or -1)
    return newest < first and (#frames == 1 or frame.single and newest >= 0)
end
local function firstInfluence(language, offset)
    if language.script then
        return offset
    end
    if language.jsx or (language.bareCode ~= nil) then
        return 0
    end
    local above = textBetween(0, offset)
    local signs = {
        matchEnd(above, PRESERVING_SIGN),
        matchEnd(above, VALUE_WITH_TAGS),
        not ____native.isFalsy(language.verbatimAttribute) and ____native.indexOf(above, language.verbatimAttribute, 0) or -1
    }
    local ____result_7 = offset
    for ____, ____sign_8 in ipairs(signs) do
        ____result_7 = ____sign_8 < 0 and ____result_7 or math.min(____result_7, ____sign_8)
    end
    return ____result_7
end
function ____exports.surveyAt(language, offsets)
    local targets = ____native.sortPlainly(offsets)
    local scan = newScan(targets, deadlineIn(0))
    local last = targets[#targets - 1 + 1]
    local contexts = {}
    local frames = scan.frames
    enterText(scan, language, startFor(language, firstInfluence(language, targets[1]), clamp(last)))
    while not isDone(frames, targets[1], last) do
        watchStep(scan, contexts)
    end
    restartTimeout()
    local tagsByEnd = {}
    for ____, tag in ipairs(scan.tags) do
        tagsByEnd[tag["end"]] = tag
    end
    return {contexts = contexts, tags = scan.tags, tagsByStart = scan.tagsByStart, tagsByEnd = tagsByEnd}
end
function ____exports.contextAt(survey, offset)
    return survey.contexts[offset] or PLAIN_TEXT
end
return ____exports
