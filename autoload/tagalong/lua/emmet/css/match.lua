-- Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local holdsInOrder
local ____text = require("emmet/text")
local wordsOf = ____text.wordsOf
local ____properties = require("emmet/css/properties")
local allProperties = ____properties.allProperties
function holdsInOrder(name, letters)
    local position = 0
    for ____, letter in ipairs(____library.characters(letters)) do
        position = ____native.indexOf(name, letter, position) + 1
        if position == 0 then
            return false
        end
    end
    return true
end
local COMMON_KEYWORDS = "auto none inherit initial unset revert var( calc("
function ____exports.propertyNamed(name)
    local ____found_0 = nil
    for ____, ____each_1 in ipairs(allProperties()) do
        if ____each_1.name == name or (____native.indexIn(____each_1.shortNames, name) >= 0) then
            ____found_0 = ____each_1
            break
        end
    end
    return ____found_0
end
function ____exports.startsProperty(letters)
    local ____some_2 = false
    for ____, ____item_3 in ipairs(allProperties()) do
        local name = ____item_3.name
        if ____native.charAt(name, 0) == ____native.charAt(letters, 0) and (string.sub(____native.substitute(name, "\\%#=1\\C\\v-", "", "g"), 1, #letters) == letters) then
            ____some_2 = true
            break
        end
    end
    return ____some_2
end
local function matchCost(letters, name)
    if ____native.charAt(letters, 0) ~= ____native.charAt(name, 0) then
        return nil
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
                    return nil
                end
                local word = ____native.indexOf(name, "-" .. letter, position) + 1
                local jumps = next > position and word > 0 and holdsInOrder(string.sub(name, word + 1), string.sub(letters, index + 1))
                cost = cost + (next == position and 0 or (jumps and 1 or 3))
                position = (jumps and word or next) + 1
            end
            index = index + 1
        end
    end
    return cost + 2 * (#wordsOf("." .. string.sub(name, position + 1), "-") - 1)
end
function ____exports.nearestProperty(letters)
    local nearest
    local least = 9007199254740991
    for ____, property in ipairs(allProperties()) do
        local cost = matchCost(letters, property.name)
        if (cost == nil) or cost >= least then
        else
            nearest = property
            least = cost
        end
    end
    return nearest
end
function ____exports.keywordsOf(property)
    return wordsOf(property.keywords .. " " .. COMMON_KEYWORDS)
end
local function initials(keyword)
    local ____result_4 = ""
    for ____, ____word_5 in ipairs(wordsOf(keyword, "-")) do
        ____result_4 = ____result_4 .. ____native.charAt(____word_5, 0)
    end
    return ____result_4
end
local function keywordRank(letters, keyword)
    local name = ____native.substitute(____native.toLowerCase(keyword), "\\%#=1\\C\\v\\(", "", "")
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
    local ____chosen_6
    if clipped and (matchCost(letters, name) ~= nil) then
        ____chosen_6 = 3
    else
        ____chosen_6 = nil
    end
    return ____chosen_6
end
function ____exports.nearestKeyword(letters, keywords)
    local nearest
    local least = 9007199254740991
    for ____, keyword in ipairs(keywords) do
        if ____native.charAt(keyword, 0) ~= ____native.charAt(letters, 0) then
        else
            local rank = keywordRank(letters, keyword)
            if (rank == nil) or rank >= least then
            else
                nearest = keyword
                least = rank
            end
        end
    end
    return nearest
end
return ____exports
