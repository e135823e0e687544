-- Generated from ts-src/emmet/engine/tag-attributes.ts by `npm run build`. Do not edit.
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
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local lineStart = ____layout.lineStart
local ____attributes = require("emmet/markup/attributes")
local attributeName = ____attributes.attributeName
local printAttribute = ____attributes.printAttribute
local ____snippets = require("emmet/snippets")
local withoutCursor = ____snippets.withoutCursor
function ____exports.nameOfAttribute(attribute)
    return ____native.trimEnd(____native.trimStart(____native.split(attribute.text, "=")[1]))
end
function ____exports.valueOfAttribute(attribute)
    local equals = ____native.indexOf(attribute.text, "=", 0)
    return equals < 0 and "" or ____native.trimEnd(____native.trimStart(string.sub(attribute.text, equals + 1 + 1)))
end
function ____exports.unquoted(value)
    return (____native.matchEnd(value, "\\%#=1\\C\\v^[\"']") >= 0) and string.sub(value, 1 + 1, -1 - 1) or value
end
local function withClasses(present, classes)
    local name = ____exports.nameOfAttribute(present)
    local value = ____exports.valueOfAttribute(present)
    if (string.sub(value, 1, #"{") == "{") then
        error(name .. " is code, so no class can be added to it", 0)
    end
    local quote = (string.sub(value, 1, #"'") == "'") and "'" or "\""
    local merged = ____exports.unquoted(value)
    for ____, added in ipairs(____native.split(classes, " ")) do
        if (____native.indexIn(____native.split(merged, " "), added) < 0) then
            merged = merged .. (merged == "" and added or " " .. added)
        end
    end
    return name .. "=" .. quote .. merged .. quote
end
local function updated(present, wanted, dialect)
    local merges = wanted.name == "class" and wanted.form ~= "code"
    return withoutCursor(merges and withClasses(present, wanted.value) or printAttribute(wanted, dialect))
end
function ____exports.attributeSplices(tag, wanted, buffer)
    local dialect = ____native.merge(____native.merge({}, buffer), {traits = tag.traits})
    local splices = {}
    local present = {}
    for ____, attribute in ipairs(tag.attributes) do
        local written = ____exports.nameOfAttribute(attribute)
        for ____, each in ipairs(wanted) do
            local name = attributeName(each, dialect)
            local ____chosen_0
            if tag.traits.foldsCase then
                ____chosen_0 = ____native.toLowerCase(name) == ____native.toLowerCase(written)
            else
                ____chosen_0 = name == written
            end
            local same = ____chosen_0
            if not same or (present[each.name] ~= nil) then
            else
                present[each.name] = true
                local text = updated(attribute, each, dialect)
                splices[#splices + 1] = {from = attribute.start, to = attribute["end"], text = text}
            end
        end
    end
    local ____found_1 = ____native.at(tag.attributes, -1)
    local last = ____found_1 and ____found_1.start or tag.attributesEnd
    local gap = blanksEnd(lineStart(last)) == last and "\n" .. indentation(indentAt(last)) or " "
    local ____kept_2 = {}
    for ____, ____item_3 in ipairs(wanted) do
        local name = ____item_3.name
        if (present[name] == nil) then
            ____kept_2[#____kept_2 + 1] = ____item_3
        end
    end
    local ____mapped_4 = {}
    for ____, ____each_5 in ipairs(____kept_2) do
        ____mapped_4[#____mapped_4 + 1] = gap .. withoutCursor(printAttribute(____each_5, dialect))
    end
    local added = ____mapped_4
    return ____native.append(____native.slice(splices, 0), {{from = tag.attributesEnd, to = tag.attributesEnd, text = table.concat(added, "")}})
end
return ____exports
