-- Generated from ts-src/engine/text/reader.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
-- Lua Library inline imports
local function __TS__Class(self)
    local c = {prototype = {}}
    c.prototype.__index = c.prototype
    c.prototype.constructor = c
    return c
end

local __TS__Symbol, Symbol
do
    local symbolMetatable = {__tostring = function(self)
        return ("Symbol(" .. (self.description or "")) .. ")"
    end}
    function __TS__Symbol(description)
        return setmetatable({description = description}, symbolMetatable)
    end
    Symbol = {
        asyncDispose = __TS__Symbol("Symbol.asyncDispose"),
        dispose = __TS__Symbol("Symbol.dispose"),
        iterator = __TS__Symbol("Symbol.iterator"),
        hasInstance = __TS__Symbol("Symbol.hasInstance"),
        species = __TS__Symbol("Symbol.species"),
        toStringTag = __TS__Symbol("Symbol.toStringTag")
    }
end

local __TS__Iterator
do
    local function iteratorGeneratorStep(self)
        local co = self.____coroutine
        local status, value = coroutine.resume(co)
        if not status then
            error(value, 0)
        end
        if coroutine.status(co) == "dead" then
            return
        end
        return true, value
    end
    local function iteratorIteratorStep(self)
        local result = self:next()
        if result.done then
            return
        end
        return true, result.value
    end
    local function iteratorStringStep(self, index)
        index = index + 1
        if index > #self then
            return
        end
        return index, string.sub(self, index, index)
    end
    function __TS__Iterator(iterable)
        if type(iterable) == "string" then
            return iteratorStringStep, iterable, 0
        elseif iterable.____coroutine ~= nil then
            return iteratorGeneratorStep, iterable
        elseif iterable[Symbol.iterator] then
            local iterator = iterable[Symbol.iterator](iterable)
            return iteratorIteratorStep, iterator
        else
            return ipairs(iterable)
        end
    end
end

local Map
do
    Map = __TS__Class()
    Map.name = "Map"
    function Map.prototype.____constructor(self, entries)
        self[Symbol.toStringTag] = "Map"
        self.items = {}
        self.size = 0
        self.nextKey = {}
        self.previousKey = {}
        if entries == nil then
            return
        end
        local iterable = entries
        if iterable[Symbol.iterator] then
            local iterator = iterable[Symbol.iterator](iterable)
            while true do
                local result = iterator:next()
                if result.done then
                    break
                end
                local value = result.value
                self:set(value[1], value[2])
            end
        else
            local array = entries
            for ____, kvp in ipairs(array) do
                self:set(kvp[1], kvp[2])
            end
        end
    end
    function Map.prototype.clear(self)
        self.items = {}
        self.nextKey = {}
        self.previousKey = {}
        self.firstKey = nil
        self.lastKey = nil
        self.size = 0
    end
    function Map.prototype.delete(self, key)
        local contains = self:has(key)
        if contains then
            self.size = self.size - 1
            local next = self.nextKey[key]
            local previous = self.previousKey[key]
            if next ~= nil and previous ~= nil then
                self.nextKey[previous] = next
                self.previousKey[next] = previous
            elseif next ~= nil then
                self.firstKey = next
                self.previousKey[next] = nil
            elseif previous ~= nil then
                self.lastKey = previous
                self.nextKey[previous] = nil
            else
                self.firstKey = nil
                self.lastKey = nil
            end
            self.nextKey[key] = nil
            self.previousKey[key] = nil
        end
        self.items[key] = nil
        return contains
    end
    function Map.prototype.forEach(self, callback)
        for ____, key in __TS__Iterator(self:keys()) do
            callback(nil, self.items[key], key, self)
        end
    end
    function Map.prototype.get(self, key)
        return self.items[key]
    end
    function Map.prototype.has(self, key)
        return self.nextKey[key] ~= nil or self.lastKey == key
    end
    function Map.prototype.set(self, key, value)
        local isNewValue = not self:has(key)
        if isNewValue then
            self.size = self.size + 1
        end
        self.items[key] = value
        if self.firstKey == nil then
            self.firstKey = key
            self.lastKey = key
        elseif isNewValue then
            self.nextKey[self.lastKey] = key
            self.previousKey[key] = self.lastKey
            self.lastKey = key
        end
        return self
    end
    Map.prototype[Symbol.iterator] = function(self)
        return self:entries()
    end
    function Map.prototype.entries(self)
        local function getFirstKey()
            return self.firstKey
        end
        local items = self.items
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = {key, items[key]}}
            end
        }
    end
    function Map.prototype.keys(self)
        local function getFirstKey()
            return self.firstKey
        end
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = key}
            end
        }
    end
    function Map.prototype.values(self)
        local function getFirstKey()
            return self.firstKey
        end
        local items = self.items
        local nextKey = self.nextKey
        local key
        local started = false
        return {
            [Symbol.iterator] = function(self)
                return self
            end,
            next = function(self)
                if not started then
                    started = true
                    key = getFirstKey(nil)
                else
                    key = nextKey[key]
                end
                return {done = not key, value = items[key]}
            end
        }
    end
    Map[Symbol.species] = Map
end
-- End of Lua Library inline imports
local ____exports = {}
local ____text = require("host/text")
local indexOfAny = ____text.indexOfAny
local ____ascending = require("text/ascending")
local ascendingOf = ____ascending.ascendingOf
local floorIndex = ____ascending.floorIndex
local ____old_2Dtext = require("text/old_text")
local oldLineCount = ____old_2Dtext.oldLineCount
local oldLines = ____old_2Dtext.oldLines
local oldText = ____old_2Dtext.oldText
local ____places = require("text/places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
____exports.END = 2000000000
local CHUNK_ROWS = 256
local PIECE_BYTES = 4096
local length = 0
local chunkStarts = ascendingOf({})
local rowStartsByChunk = {}
local pieces = {}
local view = ""
local viewStart = 0
local viewEnd = 0
function ____exports.closeReader()
    length = 0
    chunkStarts = ascendingOf({})
    rowStartsByChunk = {}
    pieces = {}
    viewEnd = 0
end
local function keep(text, origin)
    if #text <= PIECE_BYTES then
        pieces[origin] = text
        return #text < PIECE_BYTES and text or ""
    end
    local half = math.max(1, ____native.truncate(#text / (PIECE_BYTES * 2))) * PIECE_BYTES
    keep(
        string.sub(text, 1, half),
        origin
    )
    return keep(
        string.sub(text, half + 1),
        origin + half
    )
end
function ____exports.openReader()
    ____exports.closeReader()
    local rows = oldLineCount()
    local rest = ""
    do
        local row = 0
        while row < rows do
            do
                local chunk = oldText(
                    row,
                    math.min(row + CHUNK_ROWS, rows)
                ) .. "\n"
                chunkStarts.values[#chunkStarts.values + 1] = length
                rest = keep(
                    rest .. chunk,
                    length - #rest
                )
                length = length + #chunk
            end
            row = row + CHUNK_ROWS
        end
    end
end
function ____exports.clamp(offset)
    return math.min(offset, length)
end
local function moveView(offset)
    if offset < 0 or offset >= length then
        return false
    end
    viewStart = ____native.truncate(offset / PIECE_BYTES) * PIECE_BYTES
    view = pieces[viewStart] or ""
    viewEnd = viewStart + #view
    return true
end
function ____exports.charAt(offset)
    if (offset < viewStart or offset >= viewEnd) and not moveView(offset) then
        return ""
    end
    return ____native.charAt(view, offset - viewStart)
end
function ____exports.textBetween(from, to)
    if from >= viewStart and to <= viewEnd then
        return string.sub(view, from - viewStart + 1, to - viewStart)
    end
    local parts = {}
    local offset = math.max(0, from)
    while offset < to and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        parts[#parts + 1] = string.sub(view, offset - viewStart + 1, math.min(to, viewEnd) - viewStart)
        offset = viewEnd
    end
    return table.concat(parts, "")
end
function ____exports.hasAt(offset, text)
    return ____exports.textBetween(
        offset,
        offset + #text
    ) == text
end
function ____exports.findAny(set, from, limit)
    local offset = from
    while offset < limit and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        local hit = indexOfAny(view, set, offset - viewStart)
        if hit >= 0 then
            return math.min(viewStart + hit, limit)
        end
        offset = viewEnd
    end
    return limit
end
function ____exports.find(needle, from, limit)
    local offset = from
    while offset < limit and (offset >= viewStart and offset < viewEnd or moveView(offset)) do
        local ____end = viewEnd
        local hit = ____native.indexOf(view, needle, offset - viewStart)
        if hit >= 0 then
            hit = hit + viewStart
        else
            local seam = math.max(offset, ____end - #needle + 1)
            hit = ____native.indexOf(____exports.textBetween(
                seam,
                ____end + #needle - 1
            ), needle, 0)
            if hit >= 0 then
                hit = hit + seam
            end
        end
        if hit >= 0 then
            return hit + #needle <= limit and hit or limit
        end
        offset = ____end
    end
    return limit
end
local function rowStarts(chunk)
    if (rowStartsByChunk[chunk] == nil) then
        local first = chunk * CHUNK_ROWS
        local lines = oldLines(
            first,
            math.min(first + CHUNK_ROWS, oldLineCount())
        )
        rowStartsByChunk[chunk] = lineStarts(lines, chunkStarts.values[chunk + 1])
    end
    return rowStartsByChunk[chunk] or chunkStarts
end
function ____exports.offsetOf(place)
    local chunk = ____native.truncate(place.row / CHUNK_ROWS)
    return rowStarts(chunk).values[place.row - chunk * CHUNK_ROWS + 1] + place.column
end
function ____exports.placeOf(offset)
    local chunk = floorIndex(chunkStarts, offset)
    return placeAmong(
        rowStarts(chunk),
        chunk * CHUNK_ROWS,
        offset
    )
end
return ____exports
