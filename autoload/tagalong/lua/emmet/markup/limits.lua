-- Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____lorem = require("emmet/markup/lorem")
local loremLength = ____lorem.loremLength
local ____tree = require("emmet/markup/tree")
local DEEPEST = ____tree.DEEPEST
local TOO_DEEP = ____tree.TOO_DEEP
local MOST_ELEMENTS = 10000
local MOST_BYTES = 1000000
function ____exports.newBudget(lines)
    return {elements = MOST_ELEMENTS, bytes = MOST_BYTES, lines = lines}
end
function ____exports.repeatCount(node, budget)
    return math.max(1, (node["repeat"] == "each line") and budget.lines or (node["repeat"] or 1))
end
function ____exports.spendBytes(budget, bytes)
    budget.bytes = budget.bytes - bytes
    if budget.bytes < 0 then
        error("the abbreviation makes more than " .. string.format("%d", MOST_BYTES) .. " bytes", 0)
    end
end
function ____exports.spend(budget, nodes, times, depth)
    for ____, node in ipairs(nodes) do
        if depth >= DEEPEST then
            error(TOO_DEEP, 0)
        end
        local copies = times * math.min(____exports.repeatCount(node, budget), MOST_ELEMENTS + 1)
        if not node.group then
            budget.elements = budget.elements - copies
        end
        if budget.elements < 0 or copies > MOST_ELEMENTS then
            error("the abbreviation makes more than " .. string.format("%d", MOST_ELEMENTS) .. " elements", 0)
        end
        local bytes = #node.name * 2 + #node.text + (loremLength(node.name) or 0) * 6
        for ____, ____item_0 in ipairs(node.attributes) do
            local name = ____item_0.name
            local value = ____item_0.value
            bytes = bytes + (#name + #value)
        end
        ____exports.spendBytes(budget, copies * bytes)
        ____exports.spend(budget, node.children, copies, depth + 1)
    end
end
return ____exports
