-- Generated from ts-src/elements/engine/change.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____strings = require("elements/strings")
local linesOf = ____strings.linesOf
function ____exports.cut(from, to)
    return {from = from, to = to, text = ""}
end
function ____exports.atName(tag, splices)
    return {splices = ____native.append(____native.slice({____exports.cut(tag.start, tag.start)}, 0), splices), cursor = 1}
end
local function placePast(start, text)
    local lines = linesOf(text)
    local added = #lines - 1
    return {row = start.row + added, column = (added == 0 and start.column or 0) + #lines[added + 1]}
end
local function followed(place, splices)
    local offset = offsetOf(place)
    local moved = place
    for ____, splice in ipairs(____native.reverse(____native.slice(splices, 0))) do
        if splice.from >= offset then
        else
            local start = placeOf(splice.from)
            if offset < splice.to then
                local kept = math.max(0, math.min(offset - splice.from, #splice.text - 1))
                moved = placePast(start, string.sub(splice.text, 1, kept))
            else
                local oldEnd = placeOf(splice.to)
                local newEnd = placePast(start, splice.text)
                local shift = moved.row == oldEnd.row and newEnd.column - oldEnd.column or 0
                moved = {row = moved.row + newEnd.row - oldEnd.row, column = moved.column + shift}
            end
        end
    end
    return moved
end
local function editsOf(splices)
    local edits = {}
    for ____, splice in ipairs(____native.reverse(____native.slice(splices, 0))) do
        local from = placeOf(splice.from)
        local to = placeOf(splice.to)
        local old = textBetween(splice.from, splice.to)
        local garbles = splice.text ~= "" and #linesOf(old) ~= to.row - from.row + 1
        if garbles then
            error("the text holds a NUL byte", 0)
        end
        if old ~= splice.text then
            edits[#edits + 1] = {from = from, to = to, lines = linesOf(splice.text)}
        end
    end
    return edits
end
function ____exports.resultOf(____bindingPattern0, place)
    local cursor
    local splices
    splices = ____bindingPattern0.splices
    cursor = ____bindingPattern0.cursor
    local edits = editsOf(splices)
    if (cursor == nil) then
        return {edits = edits, cursor = followed(place, splices)}
    end
    return {edits = edits, cursor = placePast(placeOf(splices[1].from), string.sub(splices[1].text, 1, cursor))}
end
function ____exports.failed(failure)
    return {edits = {}, failure = failure}
end
return ____exports
