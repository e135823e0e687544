-- Generated from ts-src/engine/scanner/blocks.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____reader = require("text/reader")
local find = ____reader.find
local textBetween = ____reader.textBetween
local ____nesting = require("scanner/nesting")
local beginConditional = ____nesting.beginConditional
local endConditional = ____nesting.endConditional
local forkConditional = ____nesting.forkConditional
local LONGEST_STATEMENT = 8000
function ____exports.steer(nest, code, blocks)
    if (____native.matchEnd(code, vimPattern(blocks.fork .. "|" .. blocks["end"] .. "|" .. blocks.open)) < 0) then
        return false
    end
    local marked = not ____native.isFalsy(blocks.noise) and ____native.substitute(code, vimPattern(blocks.noise, "g"), "'", "g") or code
    marked = ____native.substitute(marked, vimPattern(blocks.fork, "g"), "\fF;", "g")
    marked = ____native.substitute(marked, vimPattern(blocks["end"], "g"), "\fE;", "g")
    marked = ____native.substitute(marked, vimPattern(blocks.open, "g"), "\fO;", "g")
    for ____, piece in ipairs(____native.slice(____native.split(marked, "\f"), 1)) do
        local ____value_0 = string.sub(piece, 1, 2)
        if ____value_0 == "O;" then
            beginConditional(nest)
        elseif ____value_0 == "F;" then
            forkConditional(nest)
        elseif ____value_0 == "E;" then
            endConditional(nest)
        end
    end
    return true
end
local function opensOwnBlock(markup, statement, ____end)
    local pattern = markup.language.blocks and markup.language.blocks.custom
    if (pattern == nil) then
        return false
    end
    local length = matchEnd(statement, pattern)
    if length < 0 then
        return false
    end
    local ender = ____native.charAt(statement, 0) .. "end" .. string.sub(statement, 1 + 1, length)
    local ____found_1 = markup.hasEnder[ender]
    local ____chosen_2
    if (____found_1 ~= nil) then
        ____chosen_2 = ____found_1
    else
        ____chosen_2 = find(ender, ____end, markup.limit) < markup.limit
    end
    local found = ____chosen_2
    markup.hasEnder[ender] = found
    return found
end
local function stretchBegunBy(statement, stretches)
    local lead = ____native.substitute(string.sub(statement, 1, matchEnd(statement, "\\%#=1\\C\\v^\\W*\\w*")), "\\%#=1\\C\\v[\t\n ]+", " ", "")
    local ____found_3 = nil
    for ____, ____item_4 in ipairs(stretches) do
        local opens = ____item_4.opens
        if (____native.indexIn(opens, lead) >= 0) then
            ____found_3 = ____item_4
            break
        end
    end
    return ____found_3
end
function ____exports.obey(markup, start, ____end)
    local blocks = markup.language.blocks
    if (blocks == nil) or ____end - start > LONGEST_STATEMENT then
        return ____end
    end
    local statement = textBetween(start, ____end)
    local ____chosen_5
    if (blocks.stretches ~= nil) then
        ____chosen_5 = stretchBegunBy(statement, blocks.stretches)
    else
        ____chosen_5 = blocks.stretches
    end
    local stretch = ____chosen_5
    if ((stretch and stretch.kind) == "comment") then
        return find(stretch.close, ____end, markup.limit)
    end
    if (stretch ~= nil) then
        markup.verbatimEnd = find(stretch.close, ____end, markup.limit)
    elseif not ____exports.steer(markup.nest, statement, blocks) and opensOwnBlock(markup, statement, ____end) then
        beginConditional(markup.nest)
    end
    return ____end
end
return ____exports
