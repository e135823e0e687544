-- Generated from ts-src/emmet/engine/indented.ts by `npm run build`. Do not edit.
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
local ____layout = require("elements/layout")
local blanksEnd = ____layout.blanksEnd
local indentAt = ____layout.indentAt
local indentation = ____layout.indentation
local levels = ____layout.levels
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____reader = require("text/reader")
local charAt = ____reader.charAt
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local BRACKETS = "\\%#=1\\C\\v%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local PUG_HEAD = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*"
local SLIM_ATTRIBUTES = "(?: +[-\\w:@]+=(?:\"[^\"]*\"|'[^']*'|[^ ]+))*"
local HEADS = {
    haml = "\\%#=1\\C\\v^[#%.][#.0-:A-Z_a-z\\-]+%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*",
    pug = PUG_HEAD,
    slim = "\\%#=1\\c\\v^[#.A-Za-z][#.0-:A-Z_a-z\\-]*%(\\(%(\"[^\"]*\"|[^\")])*\\)|\\{%(\"[^\"]*\"|[^\"}])*\\})*%( +[0-:@-Z_a-z\\-]+\\=%(\"[^\"]*\"|'[^']*'|[^ ]+))*"
}
local COMMENTS = {haml = "-# ", pug = "//- ", slim = "/"}
local function lineText(offset)
    local start = blanksEnd(lineStart(offset))
    return textBetween(start, lineEnd(start))
end
local function parentLine(offset)
    local width = indentAt(offset)
    local start = lineStart(offset)
    while start > 0 and width > 0 do
        start = lineStart(start - 1)
        if indentAt(start) < width and lineText(start) ~= "" then
            return start
        end
    end
    return nil
end
function ____exports.parentLineName(offset)
    local parent = parentLine(offset)
    local ____chosen_1
    if (parent == nil) then
        ____chosen_1 = nil
    else
        local ____found_0 = ____library.matchFrom(lineText(parent), "\\%#=1\\C\\v^\\%?(\\l+)", 0, {{1, 0}})
        ____chosen_1 = ____found_0 and ____native.fromItem(____found_0[2])
    end
    return ____chosen_1
end
local function blockEnd(offset)
    local width = indentAt(offset)
    local ____end = lineEnd(offset)
    do
        local start = ____end + 1
        while charAt(start) ~= "" do
            if lineText(start) == "" then
            else
                if indentAt(start) <= width then
                    break
                end
                ____end = lineEnd(start)
            end
            start = lineEnd(start) + 1
        end
    end
    return ____end
end
local function headLength(offset, output)
    local head = HEADS[output]
    return (head ~= nil) and math.max(0, matchEnd(lineText(offset), head)) or 0
end
local function elementStart(cursor, output)
    local start = lineStart(cursor)
    while (start ~= nil) and headLength(start, output) == 0 do
        start = parentLine(start)
    end
    if (start == nil) then
        error("no element at the cursor", 0)
    end
    return blanksEnd(start)
end
local function uncommenting(offset, output)
    local sign = output == "haml" and "\\%#=1\\C\\v^-# ?" or (output == "pug" and "\\%#=1\\C\\v^//-? ?" or "\\%#=1\\C\\v^/!? ?")
    local length = matchEnd(lineText(offset), sign)
    local from = blanksEnd(lineStart(offset))
    local ____chosen_2
    if length < 0 then
        ____chosen_2 = nil
    else
        ____chosen_2 = {from = from, to = from + length, text = ""}
    end
    return ____chosen_2
end
local function commenting(start, output)
    return {from = start, to = start, text = COMMENTS[output] or ""}
end
local function blockStarts(from, to)
    local starts = {}
    local line = lineStart(from)
    while line <= to do
        local blank = lineText(line) == ""
        if not blank then
            local ____value_3 = blanksEnd(line)
            starts[#starts + 1] = ____value_3
        end
        line = (blank and lineEnd(line) or blockEnd(line)) + 1
    end
    if #starts == 0 then
        error("the lines are blank", 0)
    end
    return starts
end
function ____exports.toggleBlockComments(from, to, output)
    local starts = blockStarts(from, to)
    local ____mapped_4 = {}
    for ____, ____start_5 in ipairs(starts) do
        ____mapped_4[#____mapped_4 + 1] = ____native.asItem(uncommenting(____start_5, output))
    end
    local ____kept_6 = {}
    for ____, ____removal_7 in ipairs(____mapped_4) do
        local removal = ____native.fromItem(____removal_7)
        if (removal ~= nil) then
            ____kept_6[#____kept_6 + 1] = ____removal_7
        end
    end
    local removals = ____kept_6
    if #removals == #starts then
        return {splices = removals, cursor = 0}
    end
    local ____mapped_8 = {}
    for ____, ____start_9 in ipairs(starts) do
        ____mapped_8[#____mapped_8 + 1] = commenting(____start_9, output)
    end
    return {splices = ____mapped_8, cursor = 0}
end
function ____exports.nestBlocks(head, depth, from, to)
    local starts = blockStarts(from, to)
    local first = starts[1]
    local last = starts[#starts - 1 + 1]
    if indentAt(last) < indentAt(first) then
        error("the lines have different parents", 0)
    end
    local text = head .. "\n" .. indentation(indentAt(first) + levels(depth))
    local splices = {{from = first, to = first, text = text}}
    local ____end = blockEnd(last)
    do
        local line = lineEnd(first) + 1
        while line < ____end do
            do
                local indent = indentation(indentAt(line) + levels(depth))
                if lineText(line) ~= "" then
                    local ____value_10 = {from = line, to = blanksEnd(line), text = indent}
                    splices[#splices + 1] = ____value_10
                end
            end
            line = lineEnd(line) + 1
        end
    end
    return {splices = splices, cursor = 0}
end
function ____exports.toggleIndentedComment(cursor, output)
    local line = lineStart(cursor)
    while (line ~= nil) do
        local removal = uncommenting(line, output)
        if (removal ~= nil) then
            return {splices = {removal}, cursor = 0}
        end
        line = parentLine(line)
    end
    local mark = commenting(elementStart(cursor, output), output)
    return {splices = {mark}, cursor = #mark.text}
end
function ____exports.toggleIndentedContent(cursor, output)
    local start = elementStart(cursor, output)
    local from = start + headLength(start, output)
    local to = blockEnd(start)
    local ____value_11 = textBetween(from, to)
    if (____native.matchEnd(____value_11, "\\%#=1\\C\\v\\S") >= 0) then
        return {splices = {{from = from, to = to, text = ""}}, cursor = 0}
    end
    local text = output == "haml" and " " or "\n" .. indentation(indentAt(start) + levels(1)) .. "| "
    return {splices = {{from = from, to = to, text = text}}, cursor = #text}
end
function ____exports.removeIndented(cursor, output)
    local start = lineStart(elementStart(cursor, output))
    local ____end = blockEnd(start)
    local last = charAt(____end + 1) == ""
    local from = last and math.max(0, start - 1) or start
    return {splices = {{from = from, to = last and ____end or ____end + 1, text = ""}}, cursor = 0}
end
return ____exports
