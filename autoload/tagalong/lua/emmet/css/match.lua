-- Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local holdsInOrder
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____text = require("emmet/text")
local wordsOf = ____text.wordsOf
local ____properties = require("emmet/css/properties")
local allProperties = ____properties.allProperties
function holdsInOrder(name, letters)
    local position = 0
    do
        local index = 0
        while index < #letters do
            position = ____native.indexOf(name, ____native.charAt(letters, index), position) + 1
            if position == 0 then
                return false
            end
            index = index + 1
        end
    end
    return true
end
local COMMON_KEYWORDS = "auto none inherit initial unset revert var( calc("
function ____exports.propertyNamed(name)
    for ____, property in ipairs(allProperties()) do
        if property.name == name or (____native.indexIn(property.shortNames, name) >= 0) then
            return {property}
        end
    end
    return {}
end
function ____exports.startsProperty(letters)
    for ____, property in ipairs(allProperties()) do
        local name = property.name
        if ____native.charAt(name, 0) == ____native.charAt(letters, 0) and (string.sub(replaceAll(name, "-", ""), 1, #letters) == letters) then
            return true
        end
    end
    return false
end
local function matchCost(letters, name)
    if ____native.charAt(letters, 0) ~= ____native.charAt(name, 0) then
        return -1
    end
    local cost = 0
    local position = 1
    do
        local index = 1
        while index < #letters do
            do
                local letter = ____native.charAt(letters, index)
                local next = ____native.indexOf(name, letter, position)
                if next < 0 then
                    return -1
                end
                local word = ____native.indexOf(name, "-" .. letter, position) + 1
                local jumps = next > position and word > 0 and holdsInOrder(
                    string.sub(name, word + 1),
                    string.sub(letters, index + 1)
                )
                cost = cost + (next == position and 0 or (jumps and 1 or 3))
                position = (jumps and word or next) + 1
            end
            index = index + 1
        end
    end
    return cost + 2 * (#wordsOf(
        "." .. string.sub(name, position + 1),
        "-"
    ) - 1)
end
function ____exports.nearestProperty(letters)
    local nearest = {}
    local least = -1
    for ____, property in ipairs(allProperties()) do
        local cost = matchCost(letters, property.name)
        if cost < 0 or least >= 0 and cost >= least then
        else
            nearest = {property}
            least = cost
        end
    end
    return nearest
end
function ____exports.keywordsOf(property)
    return wordsOf(property.keywords .. " " .. COMMON_KEYWORDS)
end
local function initials(keyword)
    local letters = ""
    for ____, word in ipairs(wordsOf(keyword, "-")) do
        letters = letters .. ____native.charAt(word, 0)
    end
    return letters
end
local function keywordRank(letters, keyword)
    local name = replaceAll(
        ____native.toLowerCase(keyword),
        "(",
        ""
    )
    if name == letters then
        return 0
    end
    if initials(name) == letters then
        return 1
    end
    if (string.sub(name, 1, #letters) == letters) then
        return 2
    end
    local clipped = #letters <= 2 or (____native.matchEnd(string.sub(letters, 1 + 1), "\\%#=1\\C\\v[aeiou]") < 0)
    return clipped and matchCost(letters, name) >= 0 and 3 or -1
end
function ____exports.nearestKeyword(letters, keywords)
    local nearest = ""
    local least = -1
    for ____, keyword in ipairs(keywords) do
        local rank = ____native.charAt(keyword, 0) == ____native.charAt(letters, 0) and keywordRank(letters, keyword) or -1
        if rank < 0 or least >= 0 and rank >= least then
        else
            nearest = keyword
            least = rank
        end
    end
    return nearest
end
return ____exports
