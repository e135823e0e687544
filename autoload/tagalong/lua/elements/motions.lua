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
local innermost = ____element.innermost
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
    local closer
    local opener
    opener = ____bindingPattern0.opener
    closer = ____bindingPattern0.closer
    local ____chosen_0
    if (closer ~= nil) then
        ____chosen_0 = {from = opener["end"], to = closer.start}
    else
        ____chosen_0 = closer
    end
    return ____chosen_0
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
    local ____kept_1 = {}
    for ____, ____each_2 in ipairs(elements) do
        if (____each_2.closer ~= nil) and hasKnownEnd(____each_2) then
            ____kept_1[#____kept_1 + 1] = ____each_2
        end
    end
    local element = ____native.at(____kept_1, count - 1)
    if ((element and element.closer) == nil) then
        error(NO_ELEMENT, 0)
    end
    return nameStart(cursor < element.opener["end"] and element.closer or element.opener)
end
local function widen(language, motion, selection, count)
    local selects = selection.to > selection.from
    local left = count
    local elements = nearestElements(language, selection.from, selection.to, count + (selects and 1 or 0))
    for ____, element in ipairs(elements) do
        if not hasKnownEnd(element) then
            if motion == "outward" or not omitsCloser(element, language) then
            else
                if left == 1 and not selects then
                    requireWhole(element)
                end
                if not selects then
                    left = left - 1
                end
            end
        else
            local inner = innerRange(element)
            local ranges = {}
            local ____chosen_3
            if (inner ~= nil) then
                ____chosen_3 = inner.from <= selection.from
            else
                ____chosen_3 = inner
            end
            local ____chosen_4
            if not ____native.isFalsy(____chosen_3) then
                ____chosen_4 = selection.from < inner.to
            else
                ____chosen_4 = ____chosen_3
            end
            local holdsCursor = ____chosen_4
            if (inner ~= nil) and (motion == "inner" or motion == "outward" and not ____native.isFalsy(holdsCursor)) then
                ranges[#ranges + 1] = inner
            end
            if motion ~= "inner" then
                ranges[#ranges + 1] = outerRange(element)
            end
            for ____, range in ipairs(ranges) do
                local larger = range.from <= selection.from and range.to >= selection.to and range.to - range.from > selection.to - selection.from
                if selects and not larger then
                else
                    left = left - 1
                    if left == 0 then
                        return range
                    end
                end
            end
        end
    end
    error(NO_ELEMENT, 0)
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
    local elements = nearestElements(language, selection.from, selection.from, 1)
    local element = requireWhole(innermost(elements))
    if selection.to == selection.from then
        return outerRange(element)
    end
    if element.opener.start ~= selection.from or element["end"] ~= selection.to then
        return firstChild(language, selection)
    end
    local inner = innerRange(element)
    return (inner ~= nil) and inner.from < inner.to and inner or selection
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
    else
        return widen(language, motion, range, count)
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
                local ____whole_5 = findRange(request)
                local from = ____whole_5.from
                local to = ____whole_5.to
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
