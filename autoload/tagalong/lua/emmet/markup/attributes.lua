-- Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.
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
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____snippets = require("emmet/snippets")
local fillSnippet = ____snippets.fillSnippet
local ____names = require("emmet/markup/names")
local BOOLEAN_ATTRIBUTES = ____names.BOOLEAN_ATTRIBUTES
local ____numbering = require("emmet/markup/numbering")
local fill = ____numbering.fill
local ____template_2Dcode = require("emmet/markup/template_code")
local leadingCode = ____template_2Dcode.leadingCode
function ____exports.isFlag(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "flag"
    end
    return (____native.indexIn(BOOLEAN_ATTRIBUTES, attribute.name) >= 0)
end
local ADDRESS = "\\%#=1\\C\\v^%(#|mailto:|tel:|[^:@]*\\.\\w+$)"
local DIRECTIVE = "\\%#=1\\C\\v^[vx]-"
local REACT_NAMES = {class = "className", ["for"] = "htmlFor"}
function ____exports.mergeAttributes(attributes)
    local merged = {}
    local names = {}
    for ____, attribute in ipairs(attributes) do
        local index = ____native.indexIn(names, attribute.name)
        if index < 0 or attribute.form == "lone" then
            names[#names + 1] = attribute.name
            merged[#merged + 1] = attribute
        elseif attribute.name == "class" and merged[index + 1].value ~= "" then
            if attribute.form == "code" or merged[index + 1].form == "code" then
                error("a class that is code cannot be joined with another", 0)
            end
            local value = ____native.trimEnd(____native.trimStart(merged[index + 1].value .. " " .. attribute.value))
            merged[index + 1] = ____native.merge(____native.merge({}, merged[index + 1]), {value = value})
        else
            merged[index + 1] = attribute
        end
    end
    return merged
end
function ____exports.fillAttributes(attributes, counter, dialect)
    local ____mapped_0 = {}
    for ____, ____item_1 in ipairs(attributes) do
        local name = ____item_1.name
        local value = ____item_1.value
        local form = ____item_1.form
        ____mapped_0[#____mapped_0 + 1] = {name = fill(name, counter, dialect), value = fill(value, counter, dialect), form = form}
    end
    local filled = ____mapped_0
    return ____exports.mergeAttributes(filled)
end
function ____exports.defaultAttributes(name, dialect)
    local ____mapped_2 = {}
    for ____, ____item_3 in ipairs(dialect.defaultAttributes[name] or ({})) do
        local attribute = ____item_3[1]
        local snippet = ____item_3[2]
        local value = fillSnippet(snippet, dialect)
        ____mapped_2[#____mapped_2 + 1] = {name = attribute, value = value, form = value == "" and "bare" or "text"}
    end
    return ____mapped_2
end
local function isLone(attribute)
    if attribute.form ~= "bare" then
        return attribute.form == "lone"
    end
    return (____native.matchEnd(attribute.name, ADDRESS) >= 0) and (____native.matchEnd(attribute.name, DIRECTIVE) < 0)
end
function ____exports.placeLoneValues(node)
    local ____kept_4 = {}
    for ____, ____item_5 in ipairs(node.attributes) do
        if isLone(____item_5) then
            ____kept_4[#____kept_4 + 1] = ____item_5
        end
    end
    local lone = ____kept_4
    if #lone == 0 then
        return
    end
    local ____kept_6 = {}
    for ____, ____each_7 in ipairs(node.attributes) do
        if not isLone(____each_7) then
            ____kept_6[#____kept_6 + 1] = ____each_7
        end
    end
    local named = ____kept_6
    if node.name == "script" then
        named[#named + 1] = {name = "src", value = "", form = "bare"}
    end
    node.attributes = ____exports.mergeAttributes(named)
    for ____, each in ipairs(lone) do
        local ____position_8 = -1
        local ____index_9 = -1
        for ____, ____other_10 in ipairs(node.attributes) do
            ____index_9 = ____index_9 + 1
            if ____other_10.form == "bare" and not ____exports.isFlag(____other_10) then
                ____position_8 = ____index_9
                break
            end
        end
        local index = ____position_8
        local value = each.form == "lone" and each.value or each.name
        if index >= 0 then
            node.attributes[index + 1] = ____native.merge(____native.merge({}, node.attributes[index + 1]), {value = value, form = "text"})
        elseif each.form == "bare" then
            node.attributes[#node.attributes + 1] = each
        else
            error("<" .. node.name .. "> has no default attribute for \"" .. value .. "\"", 0)
        end
    end
end
function ____exports.attributeName(____bindingPattern0, dialect)
    local name
    name = ____bindingPattern0.name
    local react = dialect.traits.react and dialect.output == "tags"
    return dialect.attributeNames[name] or (react and (REACT_NAMES[name] or name) or name)
end
function ____exports.quoted(value, dialect)
    local quote = (dialect.options["quote_char"] == "'") and "'" or "\""
    local other = quote == "\"" and "'" or "\""
    if (string.find(value, quote, 1, true) == nil) then
        return quote .. value .. quote
    end
    if (string.find(value, other, 1, true) == nil) then
        return other .. value .. other
    end
    if not ____native.isFalsy(leadingCode(value)) then
        return quote .. value .. quote
    end
    return quote .. replaceAll(value, quote, quote == "\"" and "&quot;" or "&apos;") .. quote
end
function ____exports.printAttribute(attribute, dialect)
    local name = ____exports.attributeName(attribute, dialect)
    if attribute.form == "code" then
        return name .. "={" .. attribute.value .. "}"
    end
    if not ____exports.isFlag(attribute) then
        return name .. "=" .. ____exports.quoted(attribute.value, dialect)
    end
    local ____chosen_11
    if attribute.form == "flag" then
        ____chosen_11 = not dialect.wellFormed
    else
        ____chosen_11 = dialect.traits.jsx
    end
    local alone = ____chosen_11
    return (alone or (____native.matchEnd(name, "\\%#=1\\C\\v^[<{]") >= 0)) and name or name .. "=" .. ____exports.quoted(name, dialect)
end
return ____exports
