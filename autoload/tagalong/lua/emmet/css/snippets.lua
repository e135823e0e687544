-- Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.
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
local ____snippets = require("emmet/snippets")
local CURSOR = ____snippets.CURSOR
local SNIPPETS = {
    ["@i"] = "@import url(|);",
    ["@import"] = "@import url(|);",
    ["@m"] = "@media screen {\n\t|\n}",
    ["@media"] = "@media screen {\n\t|\n}",
    ["@kf"] = "@keyframes | {\n\t\n}",
    ["@s"] = "@supports (|) {\n\t\n}",
    ["@f"] = "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
    cm = "/* | */",
    ["!"] = "!important"
}
local USUAL_VALUES = {
    ["background-color"] = "|#fff",
    ["background-image"] = "url(|)",
    ["box-sizing"] = "border-box",
    clear = "both",
    color = "|#000",
    content = "'|'",
    cursor = "pointer",
    display = "block",
    float = "left",
    ["font-style"] = "italic",
    overflow = "hidden",
    position = "relative",
    ["user-select"] = "none"
}
local FULL_VALUES = {
    background = "|#fff url() 0 0 no-repeat",
    border = "|1px solid #000",
    ["border-top"] = "|1px solid #000",
    ["border-right"] = "|1px solid #000",
    ["border-bottom"] = "|1px solid #000",
    ["border-left"] = "|1px solid #000",
    outline = "|1px solid #000",
    font = "|1em Arial, sans-serif"
}
function ____exports.cssSnippet(name)
    local ____found_0 = SNIPPETS[name]
    return ____found_0 and ____native.substitute(____found_0, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "")
end
function ____exports.usualValue(property)
    local ____found_1 = USUAL_VALUES[property]
    return ____found_1 and ____native.substitute(____found_1, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "") or CURSOR
end
function ____exports.fullValue(property)
    local value = FULL_VALUES[property]
    if not not ____native.isFalsy(value) then
        error(property .. " has no full form, and nothing follows the \"+\"", 0)
    end
    return ____native.substitute(value, "\\%#=1\\C\\v\\|", ____native.escape(CURSOR, "\\&"), "")
end
function ____exports.withoutSampleColor(text)
    local mark = ____native.indexOf(text, CURSOR, 0)
    if mark < 0 then
        return text
    end
    local before = string.sub(text, 1, mark + #CURSOR)
    local rest = ____native.substitute(string.sub(text, #before + 1), "\\%#=1\\C\\v^#[0-9a-f]+", "", "")
    return (____native.matchEnd(rest, "\\%#=1\\C\\v^%($|[\n;]| !)") >= 0) and before .. rest or text
end
return ____exports
