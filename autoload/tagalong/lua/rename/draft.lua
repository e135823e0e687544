-- Generated from ts-src/engine/rename/draft.ts by `npm run build`. Do not edit.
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

local function __TS__New(target, ...)
    local instance = setmetatable({}, target.prototype)
    instance:____constructor(...)
    return instance
end

local Set
do
    Set = __TS__Class()
    Set.name = "Set"
    function Set.prototype.____constructor(self, values)
        self[Symbol.toStringTag] = "Set"
        self.size = 0
        self.nextKey = {}
        self.previousKey = {}
        if values == nil then
            return
        end
        local iterable = values
        if iterable[Symbol.iterator] then
            local iterator = iterable[Symbol.iterator](iterable)
            while true do
                local result = iterator:next()
                if result.done then
                    break
                end
                self:add(result.value)
            end
        else
            local array = values
            for ____, value in ipairs(array) do
                self:add(value)
            end
        end
    end
    function Set.prototype.add(self, value)
        local isNewValue = not self:has(value)
        if isNewValue then
            self.size = self.size + 1
        end
        if self.firstKey == nil then
            self.firstKey = value
            self.lastKey = value
        elseif isNewValue then
            self.nextKey[self.lastKey] = value
            self.previousKey[value] = self.lastKey
            self.lastKey = value
        end
        return self
    end
    function Set.prototype.clear(self)
        self.nextKey = {}
        self.previousKey = {}
        self.firstKey = nil
        self.lastKey = nil
        self.size = 0
    end
    function Set.prototype.delete(self, value)
        local contains = self:has(value)
        if contains then
            self.size = self.size - 1
            local next = self.nextKey[value]
            local previous = self.previousKey[value]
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
            self.nextKey[value] = nil
            self.previousKey[value] = nil
        end
        return contains
    end
    function Set.prototype.forEach(self, callback)
        for ____, key in __TS__Iterator(self:keys()) do
            callback(nil, key, key, self)
        end
    end
    function Set.prototype.has(self, value)
        return self.nextKey[value] ~= nil or self.lastKey == value
    end
    Set.prototype[Symbol.iterator] = function(self)
        return self:values()
    end
    function Set.prototype.entries(self)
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
                return {done = not key, value = {key, key}}
            end
        }
    end
    function Set.prototype.keys(self)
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
    function Set.prototype.values(self)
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
    function Set.prototype.union(self, other)
        local result = __TS__New(Set, self)
        for ____, item in __TS__Iterator(other) do
            result:add(item)
        end
        return result
    end
    function Set.prototype.intersection(self, other)
        local result = __TS__New(Set)
        for ____, item in __TS__Iterator(self) do
            if other:has(item) then
                result:add(item)
            end
        end
        return result
    end
    function Set.prototype.difference(self, other)
        local result = __TS__New(Set, self)
        for ____, item in __TS__Iterator(other) do
            result:delete(item)
        end
        return result
    end
    function Set.prototype.symmetricDifference(self, other)
        local result = __TS__New(Set, self)
        for ____, item in __TS__Iterator(other) do
            if self:has(item) then
                result:delete(item)
            else
                result:add(item)
            end
        end
        return result
    end
    function Set.prototype.isSubsetOf(self, other)
        for ____, item in __TS__Iterator(self) do
            if not other:has(item) then
                return false
            end
        end
        return true
    end
    function Set.prototype.isSupersetOf(self, other)
        for ____, item in __TS__Iterator(other) do
            if not self:has(item) then
                return false
            end
        end
        return true
    end
    function Set.prototype.isDisjointFrom(self, other)
        for ____, item in __TS__Iterator(self) do
            if other:has(item) then
                return false
            end
        end
        return true
    end
    Set[Symbol.species] = Set
end
-- End of Lua Library inline imports
local ____exports = {}
local ____near = require("pairing/near")
local nearPartner = ____near.nearPartner
local ____search = require("pairing/search")
local newSearch = ____search.newSearch
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____places = require("text/places")
local placeKey = ____places.placeKey
local ____tag_2Dtext = require("text/tag_text")
local isName = ____tag_2Dtext.isName
local wholeTag = ____tag_2Dtext.wholeTag
local ____link = require("rename/link")
local confirmed = ____link.confirmed
local hasBrokenUp = ____link.hasBrokenUp
local ____revision = require("rename/revision")
local compareHunks = ____revision.compareHunks
local function isShuffle(changes)
    local surplus = {}
    local heads = {}
    for ____, change in ipairs(changes) do
        local bracket = change.oldHead.closing and "</" or "<"
        local was = bracket .. change.oldHead.stem
        local is = bracket .. change.newHead.stem
        surplus[was] = (surplus[was] or 0) + 1
        surplus[is] = (surplus[is] or 0) - 1
        if was ~= is then
            heads[#heads + 1] = was
        end
    end
    local ____some_0 = false
    for ____, ____head_1 in ipairs(heads) do
        if (surplus[____head_1] ~= 0) then
            ____some_0 = true
            break
        end
    end
    if ____some_0 then
        return false
    end
    return #heads > 0 and changes[1].oldPlace.row ~= changes[#changes - 1 + 1].oldPlace.row
end
local function notedChanges(changes, ____bindingPattern0)
    local column
    local row
    row = ____bindingPattern0.row
    column = ____bindingPattern0.column
    local ____found_2 = nil
    local ____index_3 = #changes
    while ____index_3 > 0 do
        ____index_3 = ____index_3 - 1
        local ____item_4 = changes[____index_3 + 1]
        local oldPlace = ____item_4.oldPlace
        if oldPlace.row < row or oldPlace.row == row and oldPlace.column <= column then
            ____found_2 = ____item_4
            break
        end
    end
    local change = ____found_2
    if (change == nil) then
        return {}
    end
    local tag = wholeTag(change.oldText)
    local reaches = tag == "" or change.oldPlace.row < row or column < change.oldPlace.column + #tag
    return reaches and ({change}) or ({})
end
local function wanting(____bindingPattern0)
    local gained
    local changes
    changes = ____bindingPattern0.changes
    gained = ____bindingPattern0.gained
    if isShuffle(changes) then
        return {}
    end
    local ____kept_5 = {}
    for ____, ____item_6 in ipairs(changes) do
        local oldHead = ____item_6.oldHead
        local newHead = ____item_6.newHead
        if not not ____native.isFalsy(gained["<" .. oldHead.stem]) and not not ____native.isFalsy(gained["<" .. newHead.stem]) then
            ____kept_5[#____kept_5 + 1] = ____item_6
        end
    end
    return ____kept_5
end
function ____exports.draftPlan(request)
    setHunks(request.hunks)
    local revision = compareHunks(request.hunks)
    local taken = {}
    for ____, each in ipairs(revision.changes) do
        if each.renamed or #revision.changes == 1 then
            local ____value_7 = placeKey(each.oldPlace)
            taken[____value_7] = true
        end
    end
    local ____mapped_8 = {}
    for ____, ____item_9 in ipairs(request.links) do
        ____mapped_8[#____mapped_8 + 1] = ____native.asItem(confirmed(____item_9))
    end
    local ____kept_10 = {}
    for ____, ____link_11 in ipairs(____mapped_8) do
        local link = ____native.fromItem(____link_11)
        if (link ~= nil) then
            ____kept_10[#____kept_10 + 1] = ____link_11
        end
    end
    local links = ____kept_10
    local ____mapped_12 = {}
    for ____, ____link_13 in ipairs(links) do
        ____mapped_12[#____mapped_12 + 1] = placeKey(____link_13.place)
    end
    local keys = ____mapped_12
    local search = newSearch(request.timeout)
    local draft = {request = request, revision = revision, search = search, links = links, taken = taken, linked = {}, sought = {}}
    local alone = #revision.changes < 2 and not revision.structural
    local changes = alone and revision.changes or wanting(revision)
    for ____, change in ipairs((request.noted ~= nil) and notedChanges(changes, request.noted) or changes) do
        local index = ____native.indexIn(keys, placeKey(change.oldPlace))
        local wasTag = isName(change.oldHead.stem) or (____native.matchEnd(change.oldText, "\\%#=1\\C\\v^\\</?\\>") >= 0)
        if index >= 0 then
            draft.linked[#draft.linked + 1] = {change = change, link = links[index + 1]}
        elseif wasTag and (change.renamed or hasBrokenUp(change)) then
            local ____value_14 = {change = change, pairing = nearPartner(search, change.oldPlace)}
            draft.sought[#draft.sought + 1] = ____value_14
        end
    end
    return draft
end
return ____exports
