-- Generated from ts-src/elements/engine/element.ts by `npm run build`. Do not edit.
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
local ____table = require("languages/table")
local HTML = ____table.HTML
local languageFor = ____table.languageFor
local ____whole = require("pairing/whole")
local reasonForNoPartner = ____whole.reasonForNoPartner
local ____nesting = require("scanner/nesting")
local nameOfTag = ____nesting.nameOfTag
local ____scan = require("scanner/scan")
local partnerOf = ____scan.partnerOf
local ____reader = require("text/reader")
local END = ____reader.END
local ____scanning = require("elements/scanning")
local scanAround = ____scanning.scanAround
function ____exports.fromCount(elements, count)
    if ____exports.innermost(elements).opener.kind == "close" then
        error(____exports.NO_ELEMENT, 0)
    end
    if count > #elements then
        error("the cursor is not in " .. string.format("%d", count) .. " elements", 0)
    end
    return ____native.slice(elements, count - 1)
end
function ____exports.innermost(elements)
    if #elements == 0 then
        error(____exports.NO_ELEMENT, 0)
    end
    return elements[1]
end
function ____exports.languageOf(tag, buffer)
    if tag.jsx then
        return buffer.jsx and buffer or languageFor({"jsx"})
    end
    return buffer.jsx and HTML or buffer
end
____exports.NO_ELEMENT = "no element at the cursor"
local VUE_BLOCKS = {"template", "script", "style", "i18n", "docs", "route"}
local function elementOf(scan, opener)
    local closer = partnerOf(scan, opener)
    return {opener = opener, closer = closer or opener, paired = (closer ~= nil)}
end
function ____exports.omitsCloser(element, language)
    local opener = element.opener
    if element.paired or opener.kind ~= "open" or opener.jsx then
        return false
    end
    return (____native.indexIn(____exports.languageOf(opener, language).omittedClosers, opener.key) >= 0)
end
local function withoutEnded(elements, language)
    local kept = {}
    local keys = {}
    local ended = false
    for ____, element in ipairs(elements) do
        local key = element.opener.key
        if ____exports.omitsCloser(element, language) then
            if not ended then
                ended = (____native.indexIn(keys, key) >= 0)
            end
        else
            keys = {}
            ended = false
        end
        keys[#keys + 1] = key
        if not ended then
            kept[#kept + 1] = element
        end
    end
    return kept
end
function ____exports.nearestElements(language, offset, ____end, count)
    local scan = scanAround(language, offset, ____end, count)
    local byStart = {}
    local starts = {}
    for ____, tag in ipairs(scan.tags) do
        if tag.start > offset or tag.kind == "close" and (tag.partner ~= nil) then
        else
            local element = elementOf(scan, tag)
            if (____exports.omitsCloser(element, language) and tag.reach or element.closer["end"]) <= offset then
            else
                byStart[tag.start] = element
                starts[#starts + 1] = tag.start
            end
        end
    end
    ____native.sort(starts, function(____one_0, ____other_1) return ____other_1 - ____one_0 end)
    local ____mapped_2 = {}
    for ____, ____start_3 in ipairs(starts) do
        ____mapped_2[#____mapped_2 + 1] = ____native.asItem(byStart[____start_3])
    end
    local ____kept_4 = {}
    for ____, ____each_5 in ipairs(____mapped_2) do
        local each = ____native.fromItem(____each_5)
        if (each ~= nil) then
            ____kept_4[#____kept_4 + 1] = ____each_5
        end
    end
    local elements = ____kept_4
    return withoutEnded(elements, language)
end
function ____exports.elementsAround(language, offset)
    return ____exports.nearestElements(language, offset, offset, END)
end
function ____exports.elementsFrom(language, offset, count)
    return ____exports.fromCount(____exports.nearestElements(language, offset, offset, count), count)
end
function ____exports.requireWhole(element)
    local opener = element.opener
    local ____chosen_6
    if opener.kind == "empty" then
        ____chosen_6 = nil
    else
        ____chosen_6 = reasonForNoPartner(opener)
    end
    local reason = ____chosen_6
    if not ____native.isFalsy(reason) then
        error("<" .. nameOfTag(opener) .. "> has no partner, since " .. reason, 0)
    end
    return element
end
function ____exports.requireContent(element)
    ____exports.requireWhole(element)
    if not element.paired then
        error("<" .. nameOfTag(element.opener) .. "> has no content", 0)
    end
    return element
end
function ____exports.checkNoVueBlock(elements, language)
    local key = elements[1].opener.key
    if language.name == "vue" and #elements == 1 and (____native.indexIn(VUE_BLOCKS, key) >= 0) then
        error("a Vue file needs its <" .. key .. "> at the top", 0)
    end
end
return ____exports
