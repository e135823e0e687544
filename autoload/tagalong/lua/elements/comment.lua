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
local ____comment_2Dforms = require("elements/comment_forms")
local HTML_COMMENT = ____comment_2Dforms.HTML_COMMENT
local commentForms = ____comment_2Dforms.commentForms
local ____element = require("elements/element")
local fromCount = ____element.fromCount
local nearestElements = ____element.nearestElements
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
local passageIn = ____range.passageIn
local ____strings = require("elements/strings")
local trim = ____strings.trim
local ____survey = require("elements/survey")
local contextAt = ____survey.contextAt
local surveyAt = ____survey.surveyAt
local ____template_2Dblocks = require("elements/template_blocks")
local checkWholeBlocks = ____template_2Dblocks.checkWholeBlocks
local STAND_IN = "null "
local LONGEST_DELIMITER = 20
local function codeComment(survey, buffer, enclosure)
    local start = enclosure.from - 2
    local ____end = enclosure.to + 2
    local comment = {
        start = start,
        from = enclosure.from,
        to = enclosure.to,
        ["end"] = ____end,
        inCode = true
    }
    local before = spaceStart(start, 0) - 1
    local after = spaceEnd(____end)
    if charAt(before) == "{" and charAt(after) == "}" then
        local known = (survey.contexts[before] ~= nil) and survey or surveyAt(buffer, {before})
        local brace = contextAt(known, before)
        if brace.ground == "text" then
            return ____native.merge(____native.merge({}, comment), {start = before, ["end"] = after + 1, inCode = false})
        end
    end
    if textBetween(
        math.max(0, start - #STAND_IN),
        start
    ) == STAND_IN then
        comment.start = comment.start - #STAND_IN
    end
    return comment
end
local function commentOf(survey, buffer, enclosure)
    local from = enclosure.from
    local before = textBetween(
        math.max(0, from - LONGEST_DELIMITER),
        from
    )
    if enclosure.kind ~= "comment" then
        return {}
    end
    local forms = ____native.append(____native.slice(buffer.jsx and ({}) or commentForms(buffer), 0), HTML_COMMENT)
    do
        local index = 0
        while index < #forms do
            if not ____native.endsWith(before, forms[index + 1]) then
            else
                local to = find(forms[index + 1 + 1], from, END)
                if to == END then
                else
                    local start = from - #forms[index + 1]
                    return {{
                        start = start,
                        from = from,
                        to = to,
                        ["end"] = to + #forms[index + 1 + 1],
                        inCode = false
                    }}
                end
            end
            index = index + 2
        end
    end
    local inCode = not enclosure.inMarkup and (string.sub(before, -2) == "/*") and hasAt(enclosure.to, "*/")
    return inCode and ({codeComment(survey, buffer, enclosure)}) or ({})
end
local function commentAt(buffer, offset)
    local near = {}
    do
        local each = offset - LONGEST_DELIMITER
        while each <= offset + LONGEST_DELIMITER do
            if each >= 0 then
                near[#near + 1] = each
            end
            each = each + 1
        end
    end
    local survey = surveyAt(buffer, near)
    local seen = {}
    for ____, probe in ipairs(near) do
        for ____, enclosure in ipairs(contextAt(survey, probe).enclosures) do
            if (____native.indexIn(seen, enclosure.from) >= 0) then
            else
                seen[#seen + 1] = enclosure.from
                for ____, comment in ipairs(commentOf(survey, buffer, enclosure)) do
                    if comment.start <= offset and offset < comment["end"] then
                        return {comment}
                    end
                end
            end
        end
    end
    return {}
end
local function checkUncommentable(comment)
    local ____value_0 = trim(textBetween(comment.from, comment.to))
    if (____native.matchEnd(____value_0, "\\%#=1\\C\\v^\\<.*\\>$") < 0) then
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
    local splices = {{from = comment.start, to = first, text = ""}, {from = last, to = comment["end"], text = ""}}
    return {splices = splices, cursor = 0}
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
    return ____native.slice(forms, (string.find(text, "\n", 1, true) ~= nil) and #forms - 2 or 0)
end
local function putInComment(passage, buffer)
    local text = textBetween(passage.from, passage.to)
    if text == "" then
        error("the range is blank", 0)
    end
    local form = formFor(passage, buffer, text)
    local enders = {(string.find(form[2], "*/", 1, true) ~= nil) and "*/" or form[2]}
    if (string.find(form[2], "endcomment", 1, true) ~= nil) then
        enders = {"endcomment"}
    end
    if (form[2] == "-->") then
        enders = buffer.name == "xml" and ({"--"}) or ({"-->", "--!>"})
    end
    for ____, ender in ipairs(enders) do
        if (string.find(text, ender, 1, true) ~= nil) then
            error("the text holds \"" .. ender .. "\", which a comment cannot", 0)
        end
    end
    local splices = {{from = passage.from, to = passage.from, text = form[1] .. " "}, {from = passage.to, to = passage.to, text = " " .. form[2]}}
    return {
        splices = splices,
        cursor = #form[1] + ((string.sub(text, 1, #"<") == "<") and 2 or 1)
    }
end
function ____exports.toggleComment(buffer, cursor, count)
    local elements = nearestElements(buffer, cursor, cursor, count)
    for ____, comment in ipairs(count > 1 and ({}) or commentAt(buffer, cursor)) do
        return uncomment(comment, buffer)
    end
    local element = requireWhole(fromCount(elements, count)[1])
    if (commentForms(buffer)[1] ~= HTML_COMMENT[1]) then
        checkWholeBlocks(element, buffer)
    end
    local from = element.opener.start
    local to = element.closer["end"]
    return putInComment(
        ____native.merge(____native.merge({}, readPassage(buffer, from, from, {to})), {to = to}),
        buffer
    )
end
function ____exports.toggleCommentIn(buffer, range)
    local passage = passageIn(buffer, range)
    for ____, comment in ipairs(commentAt(buffer, passage.from)) do
        if passage.to <= comment["end"] then
            return uncomment(comment, buffer)
        end
    end
    checkBalanced(passage, buffer)
    return putInComment(passage, buffer)
end
return ____exports
