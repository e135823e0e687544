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
-- End of Lua Library inline imports
local ____exports = {}
local ____near = require("pairing/near")
local nearPartners = ____near.nearPartners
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
    for ____, head in ipairs(heads) do
        if (surplus[head] or 0) ~= 0 then
            return false
        end
    end
    return #heads > 0 and changes[1].oldPlace.row ~= changes[#changes - 1 + 1].oldPlace.row
end
local function notedChanges(changes, noted)
    local found = {}
    for ____, change in ipairs(changes) do
        local place = change.oldPlace
        if place.row > noted.row or place.row == noted.row and place.column > noted.column then
            break
        end
        local length = #wholeTag(change.oldText)
        local reaches = length == 0 or place.row < noted.row or noted.column < place.column + length
        found = reaches and ({change}) or ({})
    end
    return found
end
local function wanting(revision)
    if isShuffle(revision.changes) then
        return {}
    end
    local changes = {}
    for ____, change in ipairs(revision.changes) do
        local was = revision.gained["<" .. change.oldHead.stem] or 0
        if was == 0 and (revision.gained["<" .. change.newHead.stem] or 0) == 0 then
            changes[#changes + 1] = change
        end
    end
    return changes
end
function ____exports.draftPlan(request)
    setHunks(request.hunks)
    local revision = compareHunks(request.hunks)
    local taken = {}
    for ____, each in ipairs(revision.changes) do
        if each.renamed or #revision.changes == 1 then
            local ____value_0 = placeKey(each.oldPlace)
            taken[____value_0] = true
        end
    end
    local links = {}
    for ____, kept in ipairs(request.links) do
        links = ____native.append(____native.slice(links, 0), confirmed(kept))
    end
    local keys = {}
    for ____, link in ipairs(links) do
        keys[#keys + 1] = placeKey(link.place)
    end
    local linked = {}
    local sought = {}
    local places = {}
    local alone = #revision.changes < 2 and not revision.structural
    local changes = alone and revision.changes or wanting(revision)
    for ____, change in ipairs(request.noted.row < 0 and changes or notedChanges(changes, request.noted)) do
        local index = ____native.indexIn(keys, placeKey(change.oldPlace))
        if index >= 0 then
            linked[#linked + 1] = {change = change, link = links[index + 1]}
        elseif (isName(change.oldHead.stem) or (____native.matchEnd(change.oldText, "\\%#=1\\C\\v^\\</?\\>") >= 0)) and (change.renamed or hasBrokenUp(change)) then
            sought[#sought + 1] = change
            places[#places + 1] = change.oldPlace
        end
    end
    local search = newSearch(request.timeout)
    local pairings = nearPartners(search, places)
    return {
        request = request,
        revision = revision,
        search = search,
        links = links,
        taken = taken,
        linked = linked,
        sought = sought,
        places = places,
        pairings = pairings
    }
end
return ____exports
