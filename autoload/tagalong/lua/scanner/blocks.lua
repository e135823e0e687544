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
    if blocks.open == "" or (____native.matchEnd(code, vimPattern(blocks.fork .. "|" .. blocks["end"] .. "|" .. blocks.open)) < 0) then
        return false
    end
    local marked = blocks.noise == "" and code or ____native.substitute(code, vimPattern(blocks.noise, "g"), "'", "g")
    marked = ____native.substitute(marked, vimPattern(blocks.fork, "g"), "\fF;", "g")
    marked = ____native.substitute(marked, vimPattern(blocks["end"], "g"), "\fE;", "g")
    marked = ____native.substitute(marked, vimPattern(blocks.open, "g"), "\fO;", "g")
    for ____, piece in ipairs(____native.slice(____native.split(marked, "\f"), 1)) do
        local mark = string.sub(piece, 1, 2)
        if mark == "O;" then
            beginConditional(nest)
        elseif mark == "F;" then
            forkConditional(nest)
        elseif mark == "E;" then
            endConditional(nest)
        end
    end
    return true
end
local function opensOwnBlock(markup, statement, ____end)
    local pattern = markup.language.blocks.custom
    local length = pattern == "" and -1 or matchEnd(
        statement,
        vimPattern(pattern)
    )
    if length < 0 then
        return false
    end
    local ender = ____native.charAt(statement, 0) .. "end" .. string.sub(statement, 1 + 1, length)
    if (markup.hasEnder[ender] == nil) then
        markup.hasEnder[ender] = find(ender, ____end, markup.limit) < markup.limit
    end
    local ____found_0 = markup.hasEnder[ender]
    local ____chosen_1
    if (____found_0 ~= nil) then
        ____chosen_1 = ____found_0
    else
        ____chosen_1 = false
    end
    return ____chosen_1
end
function ____exports.obey(markup, start, ____end)
    if ____end - start > LONGEST_STATEMENT then
        return ____end
    end
    local statement = textBetween(start, ____end)
    local blocks = markup.language.blocks
    if blocks.comment ~= "" and (____native.matchEnd(statement, vimPattern(blocks.comment)) >= 0) then
        return find("endcomment", ____end, markup.limit)
    end
    if blocks.verbatim ~= "" and (____native.matchEnd(statement, vimPattern(blocks.verbatim)) >= 0) then
        local ender = (____native.matchEnd(statement, "\\%#=1\\C\\v^\\W*raw") >= 0) and "endraw" or "endverbatim"
        markup.verbatimEnd = find(ender, ____end, markup.limit)
    elseif not ____exports.steer(markup.nest, statement, blocks) and opensOwnBlock(markup, statement, ____end) then
        beginConditional(markup.nest)
    end
    return ____end
end
return ____exports
