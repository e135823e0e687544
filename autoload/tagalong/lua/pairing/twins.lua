-- Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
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
local ____reader = require("text/reader")
local placeOf = ____reader.placeOf
local textBetween = ____reader.textBetween
local ____tag_2Dlayout = require("pairing/tag_layout")
local areApart = ____tag_2Dlayout.areApart
local NEW_ELEMENT = "\\%#=1\\C\\v%(\\$|jQuery)\\( ?.\\<[^<]*\\>. ?[),]"
function ____exports.noTwins()
    return {all = {}, unpaired = {}}
end
local function pairInOrder(tags)
    local open = {}
    local separators = {}
    for ____, tag in ipairs(tags) do
        if tag.kind == "open" then
            open[#open + 1] = tag
        else
            local opener = ____native.remove(open, #open)
            local separates = (opener == nil) or (____native.indexIn(separators, opener.nest) >= 0)
            if separates then
                separators[#separators + 1] = tag.nest
            end
            if (opener == nil) or tag.realm == "string" and areApart(opener, tag, separates) then
            else
                opener.partner = tag.start
                tag.partner = opener.start
            end
        end
    end
end
function ____exports.isOnPage(language, tag)
    if tag.realm ~= "string" or (language.prints == nil) then
        return tag.realm == "markup"
    end
    local lead = textBetween(tag.start - placeOf(tag.start).column, tag.start)
    return (____native.matchEnd(lead, language.prints) >= 0)
end
function ____exports.joinsOthers(tag)
    return (tag.partner == nil) and (tag.realm == "string" or tag.realm == "comment")
end
local function joinPrinted(language, tags)
    local page = {}
    local unpaired = false
    local depth = 0
    for ____, tag in ipairs(tags) do
        if tag.realm ~= "markup" and not (____exports.joinsOthers(tag) and ____exports.isOnPage(language, tag)) then
        else
            depth = depth + (tag.kind == "open" and 1 or -1)
            if tag.ambiguous or depth < 0 then
                return
            end
            if not unpaired then
                unpaired = tag.realm == "markup" and (tag.partner == nil)
            end
            page[#page + 1] = tag
        end
    end
    if not unpaired or depth > 0 then
        return
    end
    for ____, each in ipairs(page) do
        each.realm = "markup"
    end
    pairInOrder(page)
end
local function tagsWithKey(scan, key)
    local starts = {}
    local unbalanced = {}
    for ____, tag in ipairs(scan.tags) do
        if tag.key ~= key then
        else
            local ____holds_1 = tag.realm == "string"
            if ____holds_1 then
                local ____value_0 = textBetween(tag.start - 9, tag["end"] + 3)
                ____holds_1 = (____native.matchEnd(____value_0, NEW_ELEMENT) >= 0)
            end
            if ____holds_1 then
                tag.kind = "empty"
            end
            if tag.kind == "empty" then
            else
                starts[#starts + 1] = tag.start
                if ____exports.joinsOthers(tag) then
                    unbalanced[tag.nest] = true
                end
            end
        end
    end
    ____native.sortPlainly(starts)
    local ____mapped_2 = {}
    for ____, ____start_3 in ipairs(starts) do
        ____mapped_2[#____mapped_2 + 1] = ____native.asItem(scan.tagsByStart[____start_3])
    end
    local ____kept_4 = {}
    for ____, ____tag_5 in ipairs(____mapped_2) do
        local tag = ____native.fromItem(____tag_5)
        if (tag ~= nil) then
            ____kept_4[#____kept_4 + 1] = ____tag_5
        end
    end
    local tags = ____kept_4
    for ____, each in ipairs(tags) do
        if (unbalanced[each.nest] ~= nil) then
            each.partner = nil
        end
    end
    return tags
end
function ____exports.groupTwins(language, scan)
    local byGroup = {}
    local byStart = {}
    local groups = {}
    local ____mapped_6 = {}
    for ____, ____tag_7 in ipairs(scan.sought) do
        ____mapped_6[#____mapped_6 + 1] = ____tag_7.key
    end
    for ____, key in ipairs(____library.distinct(____mapped_6)) do
        local tags = tagsWithKey(scan, key)
        if (language.prints ~= nil) then
            joinPrinted(language, tags)
        end
        for ____, tag in ipairs(tags) do
            local name = ((____exports.joinsOthers(tag) or tag.realm == "markup") and tag.realm or string.format("%d", tag.nest)) .. " " .. key
            local twins = byGroup[name] or ____exports.noTwins()
            if #twins.all == 0 then
                groups[#groups + 1] = twins
            end
            twins.all[#twins.all + 1] = tag
            byGroup[name] = twins
            byStart[tag.start] = twins
        end
    end
    for ____, group in ipairs(groups) do
        if ____exports.joinsOthers(group.all[1]) then
            pairInOrder(group.all)
        end
        local ____kept_8 = {}
        for ____, ____twin_9 in ipairs(group.all) do
            if (____twin_9.partner == nil) then
                ____kept_8[#____kept_8 + 1] = ____twin_9
            end
        end
        group.unpaired = ____kept_8
    end
    return byStart
end
return ____exports
