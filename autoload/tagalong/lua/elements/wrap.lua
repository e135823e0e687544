-- Generated from ts-src/elements/engine/wrap.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local occurrences = ____text.occurrences
local ____element = require("elements/element")
local checkNoVueBlock = ____element.checkNoVueBlock
local elementAt = ____element.elementAt
local requireWhole = ____element.requireWhole
local ____gaps = require("elements/gaps")
local isMovable = ____gaps.isMovable
local ____layout = require("elements/layout")
local levels = ____layout.levels
local pastIndent = ____layout.pastIndent
local shiftText = ____layout.shiftText
local standsAlone = ____layout.standsAlone
local ____passage = require("elements/passage")
local beside = ____passage.beside
local isOneElement = ____passage.isOneElement
local passageOf = ____passage.passageOf
local standsInCode = ____passage.standsInCode
local tagEnding = ____passage.tagEnding
local tagStarting = ____passage.tagStarting
local takesLineBreaks = ____passage.takesLineBreaks
local ____preserved = require("elements/preserved")
local isPreserved = ____preserved.isPreserved
local ____range = require("elements/range")
local checkBalanced = ____range.checkBalanced
local passageIn = ____range.passageIn
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
local replaceAll = ____strings.replaceAll
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local FIXED_BREAK = "\f_\r"
local DEEPEST_LEVEL = 40
local function isFixed(passage, gap, bare)
    local own = contextAt(passage.survey, gap.firstBreak).start == passage.home.start
    return not (bare and own) and not isMovable(passage, gap)
end
local function maskedText(passage)
    local text = textBetween(passage.from, passage.to)
    if (string.find(text, FIXED_BREAK, 1, true) ~= nil) then
        error("the text holds a control character", 0)
    end
    local bare = (string.find(text, "</", 1, true) == nil)
    local pieces = {}
    local done = passage.from
    for ____, gap in ipairs(passage.gaps) do
        if not isFixed(passage, gap, bare) then
        else
            ____native.append(pieces, {textBetween(done, gap.from), table.concat(linesOf(textBetween(gap.from, gap.to)), FIXED_BREAK)})
            done = gap.to
        end
    end
    return table.concat(pieces, "") .. textBetween(done, passage.to)
end
local function targetOf(passage)
    local from = passage.from
    local to = passage.to
    local home = passage.home
    local ____items_0 = home.enclosures
    local ____found_1 = nil
    local ____index_2 = #____items_0
    while ____index_2 > 0 do
        ____index_2 = ____index_2 - 1
        local ____item_3 = ____items_0[____index_2 + 1]
        local kind = ____item_3.kind
        if kind == "string" or kind == "value" then
            ____found_1 = ____item_3
            break
        end
    end
    local quoted = ____found_1
    local ____chosen_4
    if (quoted ~= nil) then
        ____chosen_4 = charAt(quoted.from - 1)
    else
        ____chosen_4 = quoted
    end
    local quote = ____chosen_4
    local tight = isPreserved(passage.preserved, from) or not takesLineBreaks(passage)
    local ____chosen_5
    if (quote == "\n") then
        ____chosen_5 = nil
    else
        ____chosen_5 = quote
    end
    return {
        from = from,
        to = to,
        text = maskedText(passage),
        inline = tight or not standsAlone(from, to),
        single = standsInCode(passage) and isOneElement(passage, from, to),
        quote = ____chosen_5
    }
end
local function partsWords(passage, offset)
    local ____whole_6 = beside(passage, offset, offset)
    local lead = ____whole_6.lead
    local trail = ____whole_6.trail
    local before = ____whole_6.before
    local after = ____whole_6.after
    return (string.find(lead .. trail, "\n", 1, true) ~= nil) and before == "text" and after == "text"
end
local function checkMeaning(passage)
    local from = passage.from
    local to = passage.to
    local home = passage.home
    local ____holds_9 = home.spacing == "xml"
    if ____holds_9 then
        local ____some_7 = false
        for ____, ____item_8 in ipairs(home.enclosures) do
            local kind = ____item_8.kind
            if kind == "value" then
                ____some_7 = true
                break
            end
        end
        ____holds_9 = ____some_7
    end
    if ____holds_9 then
        error("a value in XML cannot hold an element", 0)
    end
    if standsInCode(passage) then
        if (tagStarting(passage, from) ~= nil) and (tagEnding(passage, to) ~= nil) then
            return
        end
        local ____value_10 = textBetween(from, to)
        if (____native.matchEnd(____value_10, "\\%#=1\\C\\v[();->{}]") >= 0) then
            error("the range is code, which an element would turn into text", 0)
        end
    elseif home.spacing == "jsx" and (partsWords(passage, from) or partsWords(passage, to)) then
        error("next to a tag, JSX would drop the line break that parts two words", 0)
    end
end
function ____exports.wrapTarget(language, range, cursor)
    if (range ~= nil) then
        local passage = passageIn(language, range)
        checkBalanced(passage, language)
        checkMeaning(passage)
        return targetOf(passage)
    end
    local element = elementAt(language, pastIndent(cursor), 1)
    checkNoVueBlock(element, language)
    return targetOf(passageOf(language, requireWhole(element)))
end
local function wrappedStart(markup, text)
    local tight = ____native.indexOf(markup, ">" .. text .. "<", 0)
    if tight >= 0 then
        return tight + 1
    end
    do
        local level = 0
        while level <= DEEPEST_LEVEL do
            do
                local start = ____native.indexOf(markup, shiftText(text, levels(level)) .. "\n", 0)
                if start >= 0 then
                    return start
                end
            end
            level = level + 1
        end
    end
    return 0
end
local function aroundLines(target, markup, start)
    local splices = {}
    local offset = target.from
    local kept = target.from
    local done = 0
    for ____, line in ipairs(linesOf(textBetween(target.from, target.to))) do
        local words = ____native.trimEnd(____native.trimStart(line))
        local found = ____native.indexOf(markup, words, math.max(start, done))
        if words ~= "" and found >= 0 then
            local at = offset + ____native.indexOf(line, words, 0)
            splices[#splices + 1] = {from = kept, to = at, text = string.sub(markup, done + 1, found)}
            kept = at + #words
            done = found + #words
        end
        offset = offset + (#line + 1)
    end
    splices[#splices + 1] = {from = kept, to = target.to, text = string.sub(markup, done + 1)}
    return splices
end
function ____exports.finishWrap(target, markup, roots)
    if target.single and roots > 1 then
        error("only one element can stand here", 0)
    end
    local quote = target.quote
    if not ____native.isFalsy(quote) and occurrences(markup, quote) > occurrences(target.text, quote) then
        error("a " .. quote .. " in the markup would end the string around it", 0)
    end
    local unmasked = replaceAll(markup, FIXED_BREAK, "\n")
    return {splices = aroundLines(target, unmasked, wrappedStart(markup, target.text)), cursor = 0}
end
return ____exports
