-- Generated from ts-src/elements/engine/motions.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____nesting = require("scanner/nesting")
local nameStart = ____nesting.nameStart
local ____reader = require("text/reader")
local closeReader = ____reader.closeReader
local find = ____reader.find
local offsetOf = ____reader.offsetOf
local placeOf = ____reader.placeOf
local ____element = require("elements/element")
local NO_ELEMENT = ____element.NO_ELEMENT
local elementAt = ____element.elementAt
local nearestElements = ____element.nearestElements
local omitsCloser = ____element.omitsCloser
local requireWhole = ____element.requireWhole
local ____layout = require("elements/layout")
local pastIndent = ____layout.pastIndent
local ____points = require("elements/points")
local findPoint = ____points.findPoint
local ____scanning = require("elements/scanning")
local beginReading = ____scanning.beginReading
local function emptyAt(offset)
    return {from = offset, to = offset}
end
local function outerRange(____bindingPattern0)
    local ____end
    local opener
    opener = ____bindingPattern0.opener
    ____end = ____bindingPattern0["end"]
    return {from = opener.start, to = ____end}
end
local function innerRange(____bindingPattern0)
    local ____end
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    ____end = ____bindingPattern0["end"]
    return {from = opener["end"], to = closer and closer.start or ____end}
end
local function hasKnownEnd(____bindingPattern0)
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    return (closer ~= nil) and not opener.ambiguous or opener.kind == "empty"
end
local function jumpTarget(language, cursor, count)
    local elements = nearestElements(language, cursor, cursor, count)
    if count == 1 and #elements > 0 and elements[1].opener.kind ~= "empty" then
        requireWhole(elements[1])
    end
    local ____kept_0 = {}
    for ____, ____each_1 in ipairs(elements) do
        if (____each_1.closer ~= nil) and hasKnownEnd(____each_1) then
            ____kept_0[#____kept_0 + 1] = ____each_1
        end
    end
    local element = ____native.at(____kept_0, count - 1)
    if ((element and element.closer) == nil) then
        error(NO_ELEMENT, 0)
    end
    return nameStart(cursor < element.opener["end"] and element.closer or element.opener)
end
local function widen(language, ____bindingPattern0, count)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____kept_2 = {}
    for ____, ____item_3 in ipairs(nearestElements(language, from, to, count + (to > from and 1 or 0))) do
        if hasKnownEnd(____item_3) then
            ____kept_2[#____kept_2 + 1] = ____item_3
        end
    end
    local ____mapped_4 = {}
    for ____, ____each_5 in ipairs(____kept_2) do
        ____native.append(____mapped_4, {innerRange(____each_5), outerRange(____each_5)})
    end
    local ____kept_6 = {}
    for ____, ____each_7 in ipairs(____mapped_4) do
        if ____each_7.from <= from and from < ____each_7.to and to <= ____each_7.to then
            ____kept_6[#____kept_6 + 1] = ____each_7
        end
    end
    local ____kept_8 = {}
    for ____, ____each_9 in ipairs(____kept_6) do
        if ____each_9.to - ____each_9.from > to - from then
            ____kept_8[#____kept_8 + 1] = ____each_9
        end
    end
    local range = ____native.at(____kept_8, count - 1)
    if (range == nil) then
        error(NO_ELEMENT, 0)
    end
    return range
end
local function holds(____bindingPattern0, from, to)
    local ____end
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    ____end = ____bindingPattern0["end"]
    return opener.start < from and to <= ((closer ~= nil) and closer.start + 1 or ____end)
end
local function objectAt(language, ____bindingPattern0, count, inner)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local selects = to > from
    local ____kept_10 = {}
    for ____, ____each_11 in ipairs(nearestElements(language, from, to, count + (selects and 1 or 0))) do
        if hasKnownEnd(____each_11) or not selects and omitsCloser(____each_11, language) then
            ____kept_10[#____kept_10 + 1] = ____each_11
        end
    end
    local ____kept_12 = {}
    for ____, ____each_13 in ipairs(____kept_10) do
        if not inner or ____each_13.opener.kind ~= "empty" then
            ____kept_12[#____kept_12 + 1] = ____each_13
        end
    end
    local ____kept_14 = {}
    for ____, ____each_15 in ipairs(____kept_12) do
        if not selects or holds(____each_15, from, from + 1) then
            ____kept_14[#____kept_14 + 1] = ____each_15
        end
    end
    local ____found_16 = nil
    for ____, ____each_17 in ipairs(____native.slice(____kept_14, count - 1)) do
        if not selects or holds(____each_17, from, to) then
            ____found_16 = ____each_17
            break
        end
    end
    local element = ____found_16
    if (element == nil) then
        error(NO_ELEMENT, 0)
    end
    requireWhole(element)
    return inner and innerRange(element) or outerRange(element)
end
local function firstChild(language, range)
    local from = range.from
    local to = range.to
    do
        local start = find("<", from, to)
        while start < to do
            do
                local child = ____native.at(nearestElements(language, start, start, 1), 0)
                if ((child and child.opener.start) == start) and hasKnownEnd(child) and child["end"] <= to then
                    return outerRange(child)
                end
            end
            start = find("<", start + 1, to)
        end
    end
    return range
end
local function narrow(language, selection)
    local element = requireWhole(elementAt(language, selection.from, 1))
    if selection.to == selection.from then
        return outerRange(element)
    end
    if element.opener.start ~= selection.from or element["end"] ~= selection.to then
        return firstChild(language, selection)
    end
    local inner = innerRange(element)
    return inner.from < inner.to and inner or selection
end
local function findRange(____bindingPattern0)
    local ____end
    local place
    local count
    local motion
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    motion = ____bindingPattern0.motion
    count = ____bindingPattern0.count
    place = ____bindingPattern0.place
    ____end = ____bindingPattern0["end"]
    local language = languageFor(filetypes)
    local range = {from = offsetOf(place), to = offsetOf(____end)}
    if range.from == range.to and (string.sub(motion, -5) ~= "point") then
        range = emptyAt(pastIndent(range.from))
    end
    if motion == "jump" then
        return emptyAt(jumpTarget(language, range.from, count))
    elseif motion == "next-point" then
        return emptyAt(findPoint(language, range.from, count))
    elseif motion == "previous-point" then
        return emptyAt(findPoint(language, range.from, -count))
    elseif motion == "inward" then
        do
            local step = 0
            while step < count do
                range = narrow(language, range)
                step = step + 1
            end
        end
        return range
    elseif motion == "outward" then
        return widen(language, range, count)
    else
        return objectAt(language, range, count, motion == "inner")
    end
end
function ____exports.planMotion(request)
    beginReading(request.timeout)
    do
        local function ____catch(____error)
            return true, {failure = ____error}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                local ____whole_18 = findRange(request)
                local from = ____whole_18.from
                local to = ____whole_18.to
                return true, {range = {placeOf(from), placeOf(to)}}
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch(____hasReturned)
                end
            )
        end
        closeReader()
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
