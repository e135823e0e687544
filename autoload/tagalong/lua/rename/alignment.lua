-- Generated from ts-src/engine/rename/alignment.ts by `npm run build`. Do not edit.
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
local ____tag_2Dtext = require("text/tag_text")
local isSelfClosing = ____tag_2Dtext.isSelfClosing
local wholeTag = ____tag_2Dtext.wholeTag
local ____heads = require("rename/heads")
local looseHeads = ____heads.looseHeads
local textFrom = ____heads.textFrom
local function kindOf(heads, index)
    local piece = heads.pieces[index + 1]
    if (string.sub(piece, 1, #"/") == "/") then
        return "closer"
    end
    local empty = (string.find(piece, "/>", 1, true) ~= nil) and isSelfClosing(wholeTag(textFrom(heads, index)))
    return empty and "empty" or "opener"
end
local function order(heads, indexes)
    local ____mapped_0 = {}
    for ____, ____index_1 in ipairs(indexes) do
        ____mapped_0[#____mapped_0 + 1] = kindOf(heads, ____index_1)
    end
    return table.concat(____mapped_0, " ")
end
local function sharedHeads(before, olds, after, news)
    local was = order(before, olds)
    if was == order(after, news) then
        return #olds
    end
    if was ~= order(after, ____native.slice(news, 0, 1)) or (olds[1] ~= news[1]) then
        return 0
    end
    local tail = table.concat(____native.slice(after.pieces, news[1], news[2]), "<")
    return (string.find(before.pieces[olds[1] + 1], "\n", 1, true) == nil) and (____native.matchEnd(tail, "\\%#=1\\C\\v\n\\s") >= 0) and 1 or 0
end
local function alignSeveral(before, after, first, oldEnd)
    local newEnd = oldEnd + #after.marks - #before.marks
    local olds = looseHeads(before, first, oldEnd)
    local news = looseHeads(after, first, newEnd)
    local replaced = table.concat(____native.slice(before.pieces, first, oldEnd - 1), "<")
    local shared = (string.find(replaced, "\n", 1, true) ~= nil) and 0 or sharedHeads(before, olds, after, news)
    if oldEnd ~= newEnd or shared == 1 and (olds[1] ~= news[1]) then
        return {olds = olds, news = news, shared = shared}
    end
    local all = {}
    do
        local index = first
        while index < oldEnd do
            all[#all + 1] = index
            index = index + 1
        end
    end
    if order(before, all) ~= order(after, all) then
        return {olds = olds, news = news, shared = shared}
    end
    return {olds = all, news = all, shared = #all}
end
function ____exports.alignHeads(before, after, moved)
    local first = 1
    local oldEnd = #before.marks
    local newEnd = #after.marks
    while first < oldEnd and first < newEnd and (before.marks[first + 1] == after.marks[first + 1]) do
        moved[before.offsets[first + 1]] = after.offsets[first + 1]
        first = first + 1
    end
    while first < oldEnd and first < newEnd and (before.marks[oldEnd - 1 + 1] == after.marks[newEnd - 1 + 1]) do
        oldEnd = oldEnd - 1
        newEnd = newEnd - 1
        moved[before.offsets[oldEnd + 1]] = after.offsets[newEnd + 1]
    end
    if oldEnd == first + 1 and newEnd == oldEnd then
        return {olds = {first}, news = {first}, shared = 1}
    end
    return alignSeveral(before, after, first, oldEnd)
end
return ____exports
