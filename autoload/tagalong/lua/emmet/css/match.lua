-- Generated from ts-src/emmet/engine/css/match.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local initials = ____text.initials
local wordsOf = ____text.wordsOf
local ____properties = require("emmet/css/properties")
local allProperties = ____properties.allProperties
local COMMON_KEYWORDS = "auto none inherit initial unset revert var( calc("
local NO_FIT = 1000000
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
        local shortNames = ____item_3.shortNames
        if ____native.charAt(name, 0) == ____native.charAt(letters, 0) and #letters > (#shortNames > 0 and 2 or 3) and (string.sub(____native.substitute(name, "\\%#=1\\C\\v-", "", "g"), 1, #letters) == letters) then
            ____some_2 = true
            break
        end
    end
    return ____some_2
end
function ____exports.propertyBegun(letters)
    if #letters <= 2 then
        return nil
    end
    local ____found_4 = nil
    for ____, ____each_5 in ipairs(allProperties()) do
        local ____some_6 = false
        for ____, ____name_7 in ipairs(____each_5.shortNames) do
            if (string.sub(____name_7, 1, #letters) == letters) then
                ____some_6 = true
                break
            end
        end
        if ____some_6 then
            ____found_4 = ____each_5
            break
        end
    end
    return ____found_4
end
local function matchCost(letters, name)
    if ____native.charAt(letters, 0) ~= ____native.charAt(name, 0) then
        return NO_FIT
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
                    return NO_FIT
                end
                local word = ____native.indexOf(name, "-" .. letter, position) + 1
                local jumps = next > position and word > 0 and matchCost(string.sub(letters, index + 1), string.sub(name, word + 1)) < NO_FIT
                cost = cost + ((next == position or jumps and word == position + 1) and 0 or (jumps and 1 or 3))
                position = (jumps and word or next) + 1
            end
            index = index + 1
        end
    end
    return cost + 2 * (#wordsOf("." .. string.sub(name, position + 1), "-") - 1)
end
local function cheapest(costs)
    return ____native.indexIn(costs, ____native.min(____native.append(____native.slice({NO_FIT - 1}, 0), costs)))
end
function ____exports.nearestProperty(letters)
    local ____mapped_8 = {}
    for ____, ____item_9 in ipairs(allProperties()) do
        local name = ____item_9.name
        ____mapped_8[#____mapped_8 + 1] = matchCost(letters, name)
    end
    local index = cheapest(____mapped_8)
    local ____chosen_10
    if index < 0 then
        ____chosen_10 = nil
    else
        ____chosen_10 = allProperties()[index + 1]
    end
    return ____chosen_10
end
function ____exports.keywordsOf(property)
    return wordsOf(property.keywords .. " " .. COMMON_KEYWORDS)
end
local function keywordRank(letters, keyword)
    if ____native.charAt(keyword, 0) ~= ____native.charAt(letters, 0) then
        return NO_FIT
    end
    local name = ____native.substitute(____native.toLowerCase(keyword), "\\%#=1\\C\\v\\(", "", "")
    if name == ____native.toLowerCase(letters) then
        return 0
    end
    if #letters > 1 and initials(name) == letters then
        return 1
    end
    if (string.sub(name, 1, #letters) == letters) then
        return 2
    end
    local clipped = #letters <= 2 or (____native.matchEnd(string.sub(letters, 1 + 1), "\\%#=1\\C\\v[aeiou]") < 0)
    return clipped and matchCost(letters, name) < NO_FIT and 3 or NO_FIT
end
function ____exports.nearestKeyword(letters, keywords)
    local ____mapped_11 = {}
    for ____, ____keyword_12 in ipairs(keywords) do
        ____mapped_11[#____mapped_11 + 1] = keywordRank(letters, ____keyword_12)
    end
    local index = cheapest(____mapped_11)
    local ____chosen_13
    if index < 0 then
        ____chosen_13 = nil
    else
        ____chosen_13 = keywords[index + 1]
    end
    return ____chosen_13
end
return ____exports
