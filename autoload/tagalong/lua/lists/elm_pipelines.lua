-- Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____brackets = require("lists/brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local spansLines = ____brackets.spansLines
local ____elm_2Dlists = require("lists/elm_lists")
local ITEM_LEAD = ____elm_2Dlists.ITEM_LEAD
local ____source = require("lists/source")
local indentAt = ____source.indentAt
local leadLength = ____source.leadLength
local lineEnd = ____source.lineEnd
local lineStart = ____source.lineStart
local nextStop = ____source.nextStop
local trimmed = ____source.trimmed
local trimmedEnd = ____source.trimmedEnd
local trimmedStart = ____source.trimmedStart
local TERM = "-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+"
local CALL = "^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+" .. TERM .. ")+$"
local KEYWORD = "%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)"
local LOOSE = KEYWORD .. "|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)"
local function flatOf(source, span)
    return flattened(string.sub(source.mask, span.from + 1, span.to))
end
local function spanBetween(source, from, to)
    local start = trimmedStart(source, from, to)
    return {
        from = start,
        to = trimmedEnd(source, start, to)
    }
end
local function textOf(source, span)
    return string.sub(source.text, span.from + 1, span.to)
end
local function expressionOn(source, start)
    local ____end = lineEnd(source.text, start)
    local from = start + leadLength(
        string.sub(source.mask, start + 1, ____end),
        "^[ \t]*"
    )
    while (____native.matchEnd(string.sub(source.mask, from + 1, ____end), "\\%#=1\\C\\v^[,|] ") >= 0) or (____native.matchEnd(flatOf(source, {from = from, to = ____end}), "\\%#=1\\C\\v^_*\\($") >= 0) and (____native.matchEnd(string.sub(source.mask, from + 1, ____end), "\\%#=1\\C\\v^[([{]") >= 0) do
        from = trimmedStart(source, from + 1, ____end)
    end
    from = from + leadLength(
        flatOf(source, {from = from, to = ____end}),
        "^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]"
    )
    return spanBetween(source, from, ____end)
end
local function stagesOf(source, span)
    local flat = flatOf(source, span)
    local stages = {}
    local start = 0
    do
        local pipe = ____native.indexOf(flat, "|>", 0)
        while pipe >= 0 do
            stages[#stages + 1] = spanBetween(source, span.from + start, span.from + pipe)
            start = pipe + 2
            pipe = ____native.indexOf(flat, "|>", start)
        end
    end
    stages[#stages + 1] = spanBetween(source, span.from + start, span.to)
    return stages
end
local function standsAlone(source, first, ____end)
    if (____native.matchEnd(source.mask, "\\%#=1\\C\\v^%(type|import|module|port|\\w+[\t\n ]*:)[\t\n ]") >= 0) then
        return false
    end
    local span = expressionOn(source, first)
    local bound = (____native.matchEnd(string.sub(source.mask, first + 1, span.from), "\\%#=1\\C\\v\\S") >= 0)
    local above = string.sub(source.mask, 1, first)
    if not bound and (____native.matchEnd(above, "\\%#=1\\C\\v%([\t\n ]%(\\=|-\\>|\\<\\||then|else|in)|[(,[])[\t\n\f\r ]*$") < 0) then
        return false
    end
    local next = ____end + leadLength(
        string.sub(source.mask, ____end + 1),
        "^[ \t\n\r\f]*"
    )
    if next >= #source.mask or (____native.matchEnd(____native.charAt(source.mask, next), "\\%#=1\\C\\v[),}\\]]") >= 0) then
        return true
    end
    return #indentAt(source, next) <= #indentAt(source, first) and (____native.matchEnd(____native.charAt(source.mask, next), "\\%#=1\\C\\v[&*+/:<=>|\\-\\^]") < 0)
end
local function areTight(source, stages)
    for ____, stage in ipairs(stages) do
        if stage.from == stage.to or (____native.matchEnd(flatOf(source, stage), vimPattern(LOOSE)) >= 0) then
            return false
        end
    end
    return true
end
local function unnested(source, call)
    local stages = {}
    local span = call
    while (____native.matchEnd(flatOf(source, span), vimPattern(CALL)) >= 0) and areTight(source, {span}) do
        local last = span.from + matchEnd(
            flatOf(source, span),
            "\\%#=1\\C\\v^.*\\s"
        )
        stages = ____native.append(____native.slice({trimmed(source, span.from, last)}, 0), stages)
        span = {from = last, to = span.to}
        local inside = spanBetween(source, last + 1, span.to - 1)
        local wrapped = (____native.matchEnd(string.sub(source.mask, last + 1, span.to), "\\%#=1\\C\\v^\\(.*\\)$") >= 0)
        if wrapped and (____native.matchEnd(flatOf(source, inside), vimPattern(CALL)) >= 0) and areTight(source, {inside}) then
            span = inside
        end
    end
    return ____native.append(____native.slice({textOf(source, span)}, 0), stages)
end
function ____exports.splitElmCall(source)
    for ____, group in ipairs(groupsAround(source)) do
        if group.bracket ~= "(" and not spansLines(source, group) then
            return {}
        end
    end
    local start = lineStart(source.text, source.cursor)
    local span = expressionOn(source, start)
    local stages = stagesOf(source, span)
    if not areTight(source, stages) or not standsAlone(source, start, span.to) then
        return {}
    end
    local texts = unnested(source, stages[1])
    for ____, stage in ipairs(____native.slice(stages, 1)) do
        texts[#texts + 1] = textOf(source, stage)
    end
    if #texts < 2 then
        return {}
    end
    local before = string.sub(source.mask, start + 1, span.from)
    local column = leadLength(before, ITEM_LEAD)
    if column == #before then
        return {{
            from = span.from,
            to = span.to,
            text = table.concat(texts, "\n" .. nextStop(source, column) .. "|> ")
        }}
    end
    local indent = nextStop(source, column)
    local text = "\n" .. indent .. table.concat(texts, "\n" .. nextStop(
        source,
        #indent
    ) .. "|> ")
    return {{
        from = trimmedEnd(source, start, span.from),
        to = span.to,
        text = text
    }}
end
local function isPipeLine(source, start)
    return (____native.matchEnd(string.sub(source.mask, start + 1), "\\%#=1\\C\\v^\\s*\\|\\>") >= 0)
end
local function nested(source, stages)
    local text = textOf(source, stages[1])
    local simple = (____native.matchEnd(flatOf(source, stages[1]), vimPattern("^" .. TERM .. "$")) >= 0) and (string.sub(text, 1, #"-") ~= "-")
    for ____, stage in ipairs(____native.slice(stages, 1)) do
        local flat = flatOf(source, stage)
        local callee = ((____native.matchEnd(flat, vimPattern(CALL)) >= 0) or (____native.matchEnd(flat, vimPattern("^" .. TERM .. "$")) >= 0)) and textOf(source, stage) or "(" .. textOf(source, stage) .. ")"
        text = callee .. " " .. (simple and text or "(" .. text .. ")")
        simple = false
    end
    return text
end
function ____exports.joinElmPipeline(source, overLines)
    local first = lineStart(source.text, source.cursor)
    while first > 0 and isPipeLine(source, first) do
        first = lineStart(source.text, first - 1)
    end
    local head = expressionOn(source, first)
    local stages = stagesOf(source, head)
    local ____end = lineEnd(source.text, first)
    local isLong = isPipeLine(source, ____end + 1)
    while isPipeLine(source, ____end + 1) do
        local from = ____native.indexOf(source.mask, "|>", ____end) + 2
        ____end = lineEnd(source.text, from)
        stages = ____native.append(____native.slice(stages, 0), stagesOf(source, {from = from, to = ____end}))
    end
    local ____holds_1 = #stages < 2
    if not ____holds_1 then
        local ____chosen_0
        if overLines then
            ____chosen_0 = not isLong
        else
            ____chosen_0 = isLong
        end
        ____holds_1 = ____chosen_0
    end
    if ____holds_1 then
        return {}
    end
    if not areTight(source, stages) or not standsAlone(source, first, ____end) then
        return {}
    end
    return {{
        from = head.from,
        to = ____end,
        text = nested(source, stages)
    }}
end
return ____exports
