-- Generated from ts-src/elements/engine/comment.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____characters = require("scanner/characters")
local spaceStart = ____characters.spaceStart
local ____reader = require("text/reader")
local END = ____reader.END
local charAt = ____reader.charAt
local find = ____reader.find
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____change = require("elements/change")
local cut = ____change.cut
local ____comment_2Dforms = require("elements/comment_forms")
local HTML_COMMENT = ____comment_2Dforms.HTML_COMMENT
local commentForms = ____comment_2Dforms.commentForms
local ____element = require("elements/element")
local elementAt = ____element.elementAt
local requireWhole = ____element.requireWhole
local ____passage = require("elements/passage")
local isOneElement = ____passage.isOneElement
local readPassage = ____passage.readPassage
local spaceEnd = ____passage.spaceEnd
local standsInCode = ____passage.standsInCode
local ____prose = require("elements/prose")
local checkNoProse = ____prose.checkNoProse
local ____range = require("elements/range")
local checkBalanced = ____range.checkBalanced
local checkWholeBlocks = ____range.checkWholeBlocks
local passageIn = ____range.passageIn
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local STAND_IN = "null "
local LONGEST_DELIMITER = 20
local function codeComment(survey, buffer, enclosure)
    local start = enclosure.from - 2
    local ____end = enclosure.to + 2
    local comment = {start = start, from = enclosure.from, to = enclosure.to, ["end"] = ____end, inCode = true}
    local before = spaceStart(start, 0) - 1
    local after = spaceEnd(____end)
    if charAt(before) == "{" and charAt(after) == "}" then
        local known = (survey.contexts[before] ~= nil) and survey or surveyAt(buffer, {before})
        if contextAt(known, before).ground == "text" then
            return ____native.merge(____native.merge({}, comment), {start = before, ["end"] = after + 1, inCode = false})
        end
    end
    if textBetween(math.max(0, start - #STAND_IN), start) == STAND_IN then
        comment.start = comment.start - #STAND_IN
    end
    return comment
end
local function commentOf(survey, buffer, enclosure)
    if enclosure.kind ~= "comment" then
        return nil
    end
    local from = enclosure.from
    local before = textBetween(math.max(0, from - LONGEST_DELIMITER), from)
    for ____, ____item_0 in ipairs(____native.append(____native.slice(buffer.jsx and ({}) or commentForms(buffer), 0), {HTML_COMMENT})) do
        local open = ____item_0[1]
        local close = ____item_0[2]
        if not ____native.endsWith(before, open) then
        else
            local to = find(close, from, END)
            if to < END then
                return {start = from - #open, from = from, to = to, ["end"] = to + #close, inCode = false}
            end
        end
    end
    local inCode = not enclosure.inMarkup and (string.sub(before, -2) == "/*") and hasAt(enclosure.to, "*/")
    local ____chosen_1
    if inCode then
        ____chosen_1 = codeComment(survey, buffer, enclosure)
    else
        ____chosen_1 = nil
    end
    return ____chosen_1
end
local function commentAt(buffer, offset)
    local first = math.max(0, offset - LONGEST_DELIMITER)
    local length = offset + LONGEST_DELIMITER + 1 - first
    local ____mapped_2 = {}
    local ____index_3 = -1
    for ____, _____4 in ipairs(____native.range(length)) do
        ____index_3 = ____index_3 + 1
        ____mapped_2[#____mapped_2 + 1] = first + ____index_3
    end
    local near = ____mapped_2
    local survey = surveyAt(buffer, near)
    local seen = {}
    local ____mapped_5 = {}
    for ____, ____probe_6 in ipairs(near) do
        ____native.append(____mapped_5, contextAt(survey, ____probe_6).enclosures)
    end
    for ____, enclosure in ipairs(____mapped_5) do
        if (seen[enclosure.from] ~= nil) then
        else
            seen[enclosure.from] = true
            local comment = commentOf(survey, buffer, enclosure)
            if (comment ~= nil) and comment.start <= offset and offset < comment["end"] then
                return comment
            end
        end
    end
    return nil
end
local function checkUncommentable(comment)
    local ____value_7 = ____native.trimEnd(____native.trimStart(textBetween(comment.from, comment.to)))
    if (____native.matchEnd(____value_7, "\\%#=1\\C\\v^\\<.*\\>$") < 0) then
        error("the comment holds no element", 0)
    end
    if hasAt(comment.start, STAND_IN) then
        return
    end
    local before = charAt(spaceStart(comment.start, 0) - 1)
    if (string.find("({[,;=?:&|>", before, 1, true) == nil) or (string.find(")}],;:", charAt(spaceEnd(comment["end"])), 1, true) == nil) then
        error("the code has no room for the element in the comment", 0)
    end
end
local function uncomment(comment, buffer)
    if comment.inCode then
        checkUncommentable(comment)
    else
        checkNoProse(buffer, comment.from, comment.to)
    end
    local first = comment.from
    local last = comment.to
    if hasAt(comment.start, "{#-") then
        first = first + 1
    end
    if last > first and hasAt(last - 1, "-#}") then
        last = last - 1
    end
    if first < last and charAt(first) == " " then
        first = first + 1
    end
    if first < last and charAt(last - 1) == " " then
        last = last - 1
    end
    return {splices = {cut(comment.start, first), cut(last, comment["end"])}, cursor = 0}
end
local function formFor(passage, buffer, text)
    local home = passage.home
    for ____, enclosure in ipairs(home.enclosures) do
        if enclosure.kind == "comment" then
            error("the text is in a comment already", 0)
        end
        if not isOneElement(passage, passage.from, passage.to) then
            error("in a string, a value or raw text, a comment would be text too", 0)
        end
    end
    if standsInCode(passage) then
        if home.ground == "tag" or not isOneElement(passage, passage.from, passage.to) then
            error("only markup, or one element in code, can be put in a comment", 0)
        end
        if home.ground == "code" then
            return {STAND_IN .. "/*", "*/"}
        end
    end
    local language = buffer
    if home.spacing == "jsx" then
        language = languageFor({"jsx"})
    elseif buffer.script then
        language = HTML
    end
    local forms = commentForms(language)
    return forms[((string.find(text, "\n", 1, true) ~= nil) and #forms - 1 or 0) + 1]
end
local function endersOf(close, buffer)
    if close == "-->" then
        return buffer.name == "xml" and ({"--"}) or ({"-->", "--!>"})
    end
    if (string.find(close, "endcomment", 1, true) ~= nil) then
        return {"endcomment"}
    end
    return {(string.find(close, "*/", 1, true) ~= nil) and "*/" or close}
end
local function putInComment(passage, buffer)
    local from = passage.from
    local to = passage.to
    local text = textBetween(from, to)
    if text == "" then
        error("the range is blank", 0)
    end
    local ____whole_8 = formFor(passage, buffer, text)
    local open = ____whole_8[1]
    local close = ____whole_8[2]
    local ____found_9 = nil
    for ____, ____each_10 in ipairs(endersOf(close, buffer)) do
        if (string.find(text, ____each_10, 1, true) ~= nil) then
            ____found_9 = ____each_10
            break
        end
    end
    local ender = ____found_9
    if not ____native.isFalsy(ender) then
        error("the text holds \"" .. ender .. "\", which a comment cannot", 0)
    end
    local splices = {{from = from, to = from, text = open .. " "}, {from = to, to = to, text = " " .. close}}
    return {splices = splices, cursor = #open + ((string.sub(text, 1, #"<") == "<") and 2 or 1)}
end
function ____exports.toggleComment(buffer, cursor, count)
    local ____chosen_11
    if count > 1 then
        ____chosen_11 = nil
    else
        ____chosen_11 = commentAt(buffer, cursor)
    end
    local comment = ____chosen_11
    if (comment ~= nil) then
        return uncomment(comment, buffer)
    end
    local ____whole_12 = requireWhole(elementAt(buffer, cursor, count))
    local opener = ____whole_12.opener
    local to = ____whole_12["end"]
    local from = opener.start
    if (commentForms(buffer)[1][1] ~= HTML_COMMENT[1]) then
        checkWholeBlocks(buffer, from, to)
    end
    return putInComment(____native.merge(____native.merge({}, readPassage(buffer, from, from, {to})), {to = to}), buffer)
end
function ____exports.toggleCommentIn(buffer, range)
    local passage = passageIn(buffer, range)
    local comment = commentAt(buffer, passage.from)
    if (comment ~= nil) and passage.to <= comment["end"] then
        return uncomment(comment, buffer)
    end
    checkBalanced(passage, buffer)
    return putInComment(passage, buffer)
end
return ____exports
