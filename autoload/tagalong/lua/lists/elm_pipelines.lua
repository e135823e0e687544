-- Generated from ts-src/lists/engine/elm-pipelines.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
-- Lua Library inline imports
local function __TS__ArraySlice(self, first, last)
    local len = #self
    first = first or 0
    if first < 0 then
        first = len + first
        if first < 0 then
            first = 0
        end
    else
        if first > len then
            first = len
        end
    end
    last = last or len
    if last < 0 then
        last = len + last
        if last < 0 then
            last = 0
        end
    else
        if last > len then
            last = len
        end
    end
    local out = {}
    first = first + 1
    last = last + 1
    local n = 1
    while first < last do
        out[n] = self[first]
        first = first + 1
        n = n + 1
    end
    return out
end
-- End of Lua Library inline imports
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local ____brackets = require("lists/brackets")
local flattened = ____brackets.flattened
local groupsAround = ____brackets.groupsAround
local isLeftOpen = ____brackets.isLeftOpen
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
local TERM = "\\%#=1\\C\\v-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+"
local ONE_TERM = "\\%#=1\\C\\v^-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+$"
local CALL = "\\%#=1\\C\\v^[.A-Z_a-z][.0-9A-Z_a-z]*%(\\s+-?[^\t\f\r &(-,/:<=>|}\\-\\\\\\]\\^]+)+$"
local KEYWORD = "\\%#=1\\C\\v%(^|\\s)%(if|then|else|case|of|let|in)%(\\s|$)"
local LOOSE_SIGN = "\\%#=1\\C\\v[\f\r(),}\\\\\\]]|\\<\\||-\\>|\\s[:=]%(\\s|$)"
local function flatOf(source, span)
    return flattened(string.sub(source.mask, span.from + 1, span.to))
end
local function spanBetween(source, from, to)
    local start = trimmedStart(source, from, to)
    return {from = start, to = trimmedEnd(source, start, to)}
end
local function textOf(source, span)
    return string.sub(source.text, span.from + 1, span.to)
end
local function expressionOn(source, start)
    local ____end = lineEnd(source.text, start)
    local from = start + leadLength(string.sub(source.mask, start + 1, ____end), "\\%#=1\\C\\v^\\s*")
    while (____native.matchEnd(string.sub(source.mask, from + 1, ____end), "\\%#=1\\C\\v^[,|] ") >= 0) or isLeftOpen(string.sub(source.mask, from + 1, ____end)) do
        from = trimmedStart(source, from + 1, ____end)
    end
    from = from + leadLength(flatOf(source, {from = from, to = ____end}), "\\%#=1\\C\\v^[^\\\\]*\\s%(\\=|-\\>)\\s")
    return spanBetween(source, from, ____end)
end
local function stagesOf(source, span)
    local from = span.from
    local ____mapped_0 = {}
    for ____, ____piece_1 in ipairs(____native.split(flatOf(source, span), "|>")) do
        local stage = spanBetween(source, from, math.min(from + #____piece_1, span.to))
        from = from + (#____piece_1 + 2)
        ____mapped_0[#____mapped_0 + 1] = stage
    end
    return ____mapped_0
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
    local next = ____end + leadLength(string.sub(source.mask, ____end + 1), "\\%#=1\\C\\v^[\t\n\f\r ]*")
    if next >= #source.mask or (____native.matchEnd(____native.charAt(source.mask, next), "\\%#=1\\C\\v[),}\\]]") >= 0) then
        return true
    end
    return #indentAt(source, next) <= #indentAt(source, first) and (____native.matchEnd(____native.charAt(source.mask, next), "\\%#=1\\C\\v[&*+/:<=>|\\-\\^]") < 0)
end
local function isTight(source, stage)
    local flat = flatOf(source, stage)
    return stage.from ~= stage.to and (____native.matchEnd(flat, KEYWORD) < 0) and (____native.matchEnd(flat, LOOSE_SIGN) < 0)
end
local function isCall(source, span)
    return (____native.matchEnd(flatOf(source, span), CALL) >= 0) and isTight(source, span)
end
local function unnested(source, call)
    local stages = {}
    local span = call
    while isCall(source, span) do
        local last = span.from + matchEnd(flatOf(source, span), "\\%#=1\\C\\v^.*\\s")
        ____native.insert(stages, 0, {trimmed(source, span.from, last)})
        local inside = spanBetween(source, last + 1, span.to - 1)
        local wrapped = (____native.matchEnd(string.sub(source.mask, last + 1, span.to), "\\%#=1\\C\\v^\\(.*\\)$") >= 0)
        span = wrapped and isCall(source, inside) and inside or ({from = last, to = span.to})
    end
    return ____native.append(____native.slice({textOf(source, span)}, 0), stages)
end
function ____exports.splitElmCall(source)
    local ____some_2 = false
    for ____, ____group_3 in ipairs(groupsAround(source)) do
        if ____group_3.bracket ~= "(" and not spansLines(source, ____group_3) then
            ____some_2 = true
            break
        end
    end
    if ____some_2 then
        return nil
    end
    local start = lineStart(source.text, source.cursor)
    local span = expressionOn(source, start)
    local stages = stagesOf(source, span)
    local ____every_4 = true
    for ____, ____stage_5 in ipairs(stages) do
        if not isTight(source, ____stage_5) then
            ____every_4 = false
            break
        end
    end
    if not ____every_4 or not standsAlone(source, start, span.to) then
        return nil
    end
    local ____mapped_6 = {}
    for ____, ____stage_7 in ipairs(____native.slice(stages, 1)) do
        ____mapped_6[#____mapped_6 + 1] = textOf(source, ____stage_7)
    end
    local texts = ____native.append(____native.slice(unnested(source, stages[1]), 0), ____mapped_6)
    if #texts < 2 then
        return nil
    end
    local before = string.sub(source.mask, start + 1, span.from)
    local column = leadLength(before, ITEM_LEAD)
    local indent = nextStop(source, column)
    if column == #before then
        return ____native.merge(____native.merge({}, span), {text = table.concat(texts, "\n" .. indent .. "|> ")})
    end
    local text = "\n" .. indent .. table.concat(texts, "\n" .. nextStop(source, #indent) .. "|> ")
    return {from = trimmedEnd(source, start, span.from), to = span.to, text = text}
end
local function isPipeLine(source, start)
    return (____native.matchEnd(string.sub(source.mask, start + 1), "\\%#=1\\C\\v^\\s*\\|\\>") >= 0)
end
local function nested(source, ____bindingPattern0)
    local rest
    local first
    first = ____bindingPattern0[1]
    rest = __TS__ArraySlice(____bindingPattern0, 1)
    local start = textOf(source, first)
    local isSimple = (____native.matchEnd(flatOf(source, first), ONE_TERM) >= 0) and (string.sub(start, 1, #"-") ~= "-")
    local ____result_8 = start
    local ____index_9 = -1
    for ____, ____stage_10 in ipairs(rest) do
        ____index_9 = ____index_9 + 1
        local flat = flatOf(source, ____stage_10)
        local text = textOf(source, ____stage_10)
        local callee = ((____native.matchEnd(flat, CALL) >= 0) or (____native.matchEnd(flat, ONE_TERM) >= 0)) and text or "(" .. text .. ")"
        ____result_8 = callee .. " " .. (isSimple and ____index_9 == 0 and ____result_8 or "(" .. ____result_8 .. ")")
    end
    return ____result_8
end
function ____exports.joinElmPipeline(source, overLines)
    local first = lineStart(source.text, source.cursor)
    while first > 0 and isPipeLine(source, first) do
        first = lineStart(source.text, first - 1)
    end
    local head = expressionOn(source, first)
    local stages = stagesOf(source, head)
    local ____end = lineEnd(source.text, first)
    if (isPipeLine(source, ____end + 1) ~= overLines) then
        return nil
    end
    while isPipeLine(source, ____end + 1) do
        local from = ____native.indexOf(source.mask, "|>", ____end) + 2
        ____end = lineEnd(source.text, from)
        ____native.append(stages, stagesOf(source, {from = from, to = ____end}))
    end
    local ____holds_13 = #stages < 2
    if not ____holds_13 then
        local ____every_11 = true
        for ____, ____stage_12 in ipairs(stages) do
            if not isTight(source, ____stage_12) then
                ____every_11 = false
                break
            end
        end
        ____holds_13 = not ____every_11
    end
    if ____holds_13 then
        return nil
    end
    if not standsAlone(source, first, ____end) then
        return nil
    end
    return {from = head.from, to = ____end, text = nested(source, stages)}
end
return ____exports
