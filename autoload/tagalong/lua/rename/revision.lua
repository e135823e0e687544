-- Generated from ts-src/engine/rename/revision.ts by `npm run build`. Do not edit.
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
local ____buffer = require("host/buffer")
local readLines = ____buffer.readLines
local ____old_2Dtext = require("text/old_text")
local hunkAbove = ____old_2Dtext.hunkAbove
local shiftBelow = ____old_2Dtext.shiftBelow
local ____places = require("text/places")
local lineStarts = ____places.lineStarts
local placeAmong = ____places.placeAmong
local ____tag_2Dtext = require("text/tag_text")
local readHead = ____tag_2Dtext.readHead
local ____alignment = require("rename/alignment")
local alignHeads = ____alignment.alignHeads
local ____difference = require("rename/difference")
local MARGIN = ____difference.MARGIN
local differingRange = ____difference.differingRange
local ____heads = require("rename/heads")
local headsOf = ____heads.headsOf
local skeleton = ____heads.skeleton
local textFrom = ____heads.textFrom
local FEW_LINES = 100
function ____exports.tagChange(oldPlace, oldText, newPlace, newText)
    local oldHead = readHead(oldText)
    local newHead = readHead(newText)
    local renamed = oldHead.stem ~= newHead.stem or oldHead.code ~= newHead.code or (oldHead.closing ~= newHead.closing)
    return {
        oldPlace = oldPlace,
        newPlace = newPlace,
        oldText = oldText,
        newText = newText,
        oldHead = oldHead,
        newHead = newHead,
        renamed = renamed
    }
end
local function tally(revision, text, sign)
    local head = readHead(text)
    local key = "<" .. head.stem
    revision.gained[key] = (revision.gained[key] or 0) + (head.closing and -sign or sign)
    revision.structural = true
end
local function isJoin(before, after)
    return ____native.substitute(before, "\\%#=1\\C\\v[\t\n ]+", "", "g") == ____native.substitute(after, "\\%#=1\\C\\v[\t\n ]+", "", "g")
end
local function compareHunk(revision, index, always)
    local hunk = revision.hunks[index + 1]
    local lines = readLines(hunk.first, hunk.first + hunk.count)
    local was = table.concat(hunk.before, "\n")
    local is = table.concat(lines, "\n")
    local shift = #is - #was
    local range = #was > MARGIN and differingRange(was, is) or ({from = 0, to = #was})
    was = string.sub(was, range.from + 1, range.to)
    is = string.sub(is, range.from + 1, range.to + shift)
    local oldBare = skeleton(was)
    local newBare = skeleton(is)
    if oldBare == newBare and not always then
        return
    end
    local before = headsOf(was, oldBare, range.from)
    local after = headsOf(is, newBare, range.from)
    local oldStarts = lineStarts(hunk.before, 0)
    local newStarts = lineStarts(lines, 0)
    local moved = {}
    revision.moves[index] = {range = range, shift = shift, moved = moved, oldStarts = oldStarts, newStarts = newStarts}
    local ____whole_0 = alignHeads(before, after, moved)
    local olds = ____whole_0.olds
    local news = ____whole_0.news
    local shared = ____whole_0.shared
    local swapped = hunk.replaced or hunk.count < #hunk.before and isJoin(was, is)
    local went = ____native.slice(olds, shared)
    local came = ____native.slice(news, shared)
    local ____nth_1 = -1
    for ____, ____from_2 in ipairs(____native.slice(olds, 0, shared)) do
        ____nth_1 = ____nth_1 + 1
        local to = news[____nth_1 + 1]
        local same = (before.marks[____from_2 + 1] == after.marks[to + 1])
        if swapped and not same then
            went[#went + 1] = ____from_2
            came[#came + 1] = to
        else
            moved[before.offsets[____from_2 + 1]] = after.offsets[to + 1]
            if same then
            else
                local oldPlace = placeAmong(oldStarts, hunk.oldFirst, before.offsets[____from_2 + 1])
                local newPlace = placeAmong(newStarts, hunk.first, after.offsets[to + 1])
                revision.changes[#revision.changes + 1] = ____exports.tagChange(oldPlace, textFrom(before, ____from_2), newPlace, textFrom(after, to))
            end
        end
    end
    for ____, gone in ipairs(went) do
        tally(revision, textFrom(before, gone), -1)
    end
    for ____, come in ipairs(came) do
        tally(revision, textFrom(after, come), 1)
    end
end
function ____exports.compareHunks(hunks)
    local revision = {hunks = hunks, changes = {}, gained = {}, structural = false, moves = {}}
    do
        local index = 0
        while index < #hunks do
            compareHunk(revision, index, false)
            index = index + 1
        end
    end
    return revision
end
function ____exports.placeNow(revision, old)
    local index = hunkAbove(old.row)
    if index < 0 then
        return old
    end
    local hunk = revision.hunks[index + 1]
    if old.row >= hunk.oldFirst + #hunk.before then
        return {row = old.row + shiftBelow(index), column = old.column}
    end
    if (revision.moves[index] == nil) then
        compareHunk(revision, index, true)
    end
    local moves = revision.moves[index]
    if (moves == nil) then
        return nil
    end
    local range = moves.range
    local shift = moves.shift
    local moved = moves.moved
    local oldStarts = moves.oldStarts
    local newStarts = moves.newStarts
    local was = oldStarts.values[old.row - hunk.oldFirst + 1] + old.column
    local ____chosen_4
    if was >= range.to then
        ____chosen_4 = was + shift
    else
        local ____chosen_3
        if was >= range.from then
            ____chosen_3 = moved[was]
        else
            ____chosen_3 = was
        end
        ____chosen_4 = ____chosen_3
    end
    local is = ____chosen_4
    local ____chosen_5
    if (is == nil) then
        ____chosen_5 = nil
    else
        ____chosen_5 = placeAmong(newStarts, hunk.first, is)
    end
    return ____chosen_5
end
function ____exports.addsOnlyElements(hunks)
    local ____some_6 = false
    for ____, ____hunk_7 in ipairs(hunks) do
        if ____hunk_7.count > FEW_LINES then
            ____some_6 = true
            break
        end
    end
    if ____some_6 then
        return false
    end
    local ____whole_8 = ____exports.compareHunks(hunks)
    local changes = ____whole_8.changes
    local structural = ____whole_8.structural
    return #changes == 0 and not structural
end
return ____exports
