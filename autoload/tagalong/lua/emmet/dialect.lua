-- Generated from ts-src/emmet/engine/dialect.ts by `npm run build`. Do not edit.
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
local OUTPUTS = {haml = "haml", pug = "pug", jade = "pug", slim = "slim", sass = "sass", stylus = "sass", css = "css"}
local VARIABLES = {{"lang", "en"}, {"locale", "en-US"}, {"charset", "UTF-8"}, {"newline", "\n"}, {"nr", "\n"}, {"indentation", "\t"}}
local FILTERS = ____native.split("e c s t bem haml pug jade slim xhtml html xsl fc", " ")
function ____exports.isStylesheet(dialect)
    return dialect.output == "css" or dialect.output == "sass"
end
function ____exports.isIndented(dialect)
    return dialect.output ~= "tags" and not ____exports.isStylesheet(dialect)
end
function ____exports.listed(dialect, key)
    local ____found_0 = dialect.options[key]
    local items = ____found_0 and ____native.split(____found_0, ",") or ({})
    local ____kept_1 = {}
    for ____, ____item_2 in ipairs(items) do
        if ____item_2 ~= "" then
            ____kept_1[#____kept_1 + 1] = ____item_2
        end
    end
    local ____mapped_3 = {}
    for ____, ____item_4 in ipairs(____kept_1) do
        ____mapped_3[#____mapped_3 + 1] = ____native.trimEnd(____native.trimStart(____item_4))
    end
    return ____mapped_3
end
function ____exports.withFilters(dialect, filters)
    local output = dialect.output
    for ____, filter in ipairs(filters) do
        if (____native.indexIn(FILTERS, filter) < 0) then
            error("\"" .. filter .. "\" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml", 0)
        end
        if not ____exports.isStylesheet(dialect) then
            output = OUTPUTS[filter] or output
        end
    end
    local wellFormed = dialect.wellFormed or (____native.indexIn(filters, "xhtml") >= 0)
    return ____native.merge(____native.merge({}, dialect), {output = output, wellFormed = wellFormed, filters = ____native.append(____native.slice(dialect.filters, 0), filters)})
end
local function outputFor(syntaxes)
    local ____found_5 = nil
    for ____, ____syntax_6 in ipairs(syntaxes) do
        if ____syntax_6 == "html" or (OUTPUTS[____syntax_6] ~= nil) then
            ____found_5 = ____syntax_6
            break
        end
    end
    local nearest = ____found_5
    return OUTPUTS[nearest or "html"] or "tags"
end
function ____exports.dialectFor(settings, traits)
    local syntaxes = settings.syntaxes
    local xml = traits.name == "xml"
    local vocabulary = xml and (____native.indexIn(syntaxes, "html") < 0) and "xml" or "html"
    return {
        output = outputFor(syntaxes),
        vocabulary = (____native.indexIn(syntaxes, "xsl") >= 0) and "xsl" or vocabulary,
        traits = traits,
        wellFormed = xml or (____native.indexIn(syntaxes, "xhtml") >= 0),
        filters = {},
        snippets = ____library.tableOfEntries(settings.snippets),
        aliases = ____library.tableOfEntries(settings.aliases),
        variables = ____library.tableOfEntries(____native.append(____native.slice(VARIABLES, 0), settings.variables)),
        attributeNames = ____library.tableOfEntries(settings.attributeNames),
        defaultAttributes = ____library.tableOfEntries(settings.defaultAttributes),
        options = ____library.tableOfEntries(settings.options)
    }
end
return ____exports
