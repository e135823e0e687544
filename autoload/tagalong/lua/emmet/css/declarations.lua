-- Generated from ts-src/emmet/engine/css/declarations.ts by `npm run build`. Do not edit.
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
local withoutPunctuation
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____dialect = require("emmet/dialect")
local withFilters = ____dialect.withFilters
local ____snippets = require("emmet/snippets")
local CHILD = ____snippets.CHILD
local fillSnippet = ____snippets.fillSnippet
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local ____match = require("emmet/css/match")
local keywordsOf = ____match.keywordsOf
local nearestKeyword = ____match.nearestKeyword
local nearestProperty = ____match.nearestProperty
local propertyNamed = ____match.propertyNamed
local startsProperty = ____match.startsProperty
local ____snippets = require("emmet/css/snippets")
local cssSnippet = ____snippets.cssSnippet
local fullValue = ____snippets.fullValue
local usualValue = ____snippets.usualValue
local ____values = require("emmet/css/values")
local enclosedLength = ____values.enclosedLength
local valuesText = ____values.valuesText
function withoutPunctuation(text)
    return replaceAll(
        replaceAll(
            replaceAll(text, ";", ""),
            " {",
            ""
        ),
        "\n}",
        ""
    )
end
local VENDORS = {w = "-webkit-", m = "-moz-", o = "-o-", s = "-ms-"}
local function partsOf(abbreviation)
    local items = {}
    local item = ""
    local groups = 0
    local rest = abbreviation
    while rest ~= "" and (string.sub(rest, 1, #"|") ~= "|") do
        local character = ____native.charAt(rest, 0)
        local opens = character == "(" and item == ""
        local length = not opens and (string.find("(\"'", character, 1, true) ~= nil) and enclosedLength(rest) or 1
        if opens then
            groups = groups + 1
        elseif character == ")" and groups > 0 then
            groups = groups - 1
        elseif character == "+" and (____native.matchEnd(rest, "\\%#=1\\C\\v^\\+%([!)+|]|$)") < 0) then
            items[#items + 1] = item
            item = ""
        else
            item = item .. string.sub(rest, 1, length)
        end
        rest = string.sub(rest, length + 1)
    end
    if groups > 0 then
        error("unclosed ( in the abbreviation", 0)
    end
    items[#items + 1] = item
    if (____native.indexIn(items, "") >= 0) then
        error("a property is missing in the abbreviation", 0)
    end
    return {
        items = items,
        filters = wordsOf(rest, "|")
    }
end
local function unlisted(name)
    return {name = name, shortNames = {}, keywords = ""}
end
local function withKeyword(name, item)
    do
        local length = #name - 1
        while length > 0 do
            do
                local letters = wordsOf(
                    string.sub(name, length + 1),
                    "-"
                )[1]
                for ____, property in ipairs(propertyNamed(string.sub(name, 1, length))) do
                    local keywords = ____native.charAt(name, length) == "-" and keywordsOf(property) or wordsOf(property.keywords)
                    if nearestKeyword(letters, keywords) ~= "" then
                        return {{
                            property = property,
                            values = string.sub(item, length + 1)
                        }}
                    end
                end
            end
            length = length - 1
        end
    end
    return {}
end
local function read(item)
    local custom = leading(item, "^%(--|\\$)\\a[-A-Za-z0-9_]*")
    if custom ~= "" then
        return {
            property = unlisted(custom),
            values = string.sub(item, #custom + 1)
        }
    end
    local name = leading(item, "^\\l+%(-\\l+)*")
    local values = string.sub(item, #name + 1)
    if name == "lg" then
        return {
            property = propertyNamed("bgi")[1],
            values = item
        }
    end
    for ____, property in ipairs(propertyNamed(name)) do
        return {property = property, values = values}
    end
    local joined = (values == "" or (string.sub(values, 1, #"(") == "(")) and not (#name > 2 and startsProperty(name))
    local readings = (joined or (string.find(name, "-", 1, true) ~= nil)) and withKeyword(name, item) or ({})
    if #readings > 0 then
        return readings[1]
    end
    for ____, property in ipairs(nearestProperty(name)) do
        return {property = property, values = values}
    end
    if (string.find(name, "-", 1, true) ~= nil) then
        return {
            property = unlisted(name),
            values = values
        }
    end
    error("\"" .. (name == "" and item or name) .. "\" stands for no CSS property", 0)
end
local function prefixesFor(mark)
    if mark == "" or (____native.matchEnd(mark, "\\%#=1\\C\\v^-%(webkit|moz|ms)-$") >= 0) then
        return {mark}
    end
    local letters = mark == "-" and "wmos" or string.sub(mark, 1 + 1, #mark - 1)
    local prefixes = {}
    do
        local index = 0
        while index < #letters do
            prefixes[#prefixes + 1] = VENDORS[____native.charAt(letters, index)] or ""
            index = index + 1
        end
    end
    return ____native.append(____native.slice(prefixes, 0), {""})
end
local function snippetText(item, dialect)
    local own = dialect.snippets[item] or ""
    if own ~= "" then
        return replaceAll(
            fillSnippet(own, dialect),
            CHILD,
            ""
        )
    end
    local text = cssSnippet(item)
    return dialect.output == "sass" and withoutPunctuation(text) or text
end
local function withOwnProperty(item, dialect)
    local name = leading(item, "^\\l+")
    local property = leading(
        dialect.snippets[name] or "",
        "^\\l[-a-z]*:"
    )
    return property == "" and item or property .. string.sub(item, #name + 1)
end
local function declarationsFor(item, dialect)
    local important = item ~= "!" and (string.sub(item, -1) == "!")
    local body = important and string.sub(item, 1, #item - 1) or item
    local snippet = snippetText(body, dialect)
    if snippet ~= "" then
        return {important and replaceAll(snippet, ";", " !important;") or snippet}
    end
    local mark = (string.sub(body, 1, #"--") == "--") and "" or leading(body, "^-%(%(webkit|moz|[wmos]+)-)?")
    local reading = read(withOwnProperty(
        string.sub(body, #mark + 1),
        dialect
    ))
    local name = reading.property.name
    local value = reading.values == "+" and fullValue(name) or valuesText(reading.values, reading.property)
    if value == "" then
        value = usualValue(name)
    end
    local ____end = (important and " !important" or "") .. (dialect.output == "sass" and "" or ";")
    local declarations = {}
    for ____, prefix in ipairs(prefixesFor(mark)) do
        declarations[#declarations + 1] = prefix .. name .. ": " .. value .. ____end
    end
    return declarations
end
function ____exports.declarationsText(abbreviation, dialect, oneLine)
    local parts = partsOf(abbreviation)
    local filters = withFilters(dialect, parts.filters).filters
    local declarations = {}
    for ____, item in ipairs(parts.items) do
        local meant = partsOf(dialect.aliases[item] or item).items
        for ____, each in ipairs(meant) do
            declarations = ____native.append(____native.slice(declarations, 0), declarationsFor(each, dialect))
        end
    end
    return table.concat(declarations, (oneLine or (____native.indexIn(filters, "s") >= 0)) and " " or "\n")
end
function ____exports.valueText(abbreviation, name)
    local important = (string.sub(abbreviation, -1) == "!")
    local values = important and string.sub(abbreviation, 1, #abbreviation - 1) or abbreviation
    local known = propertyNamed(name)
    local text = valuesText(
        values,
        #known > 0 and known[1] or unlisted(name)
    )
    return not important and text or (text == "" and "!important" or text .. " !important")
end
return ____exports
