-- Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.EACH_LINE = -1
____exports.DEEPEST = 30
____exports.TOO_DEEP = "the abbreviation is nested deeper than " .. string.format("%d", ____exports.DEEPEST)
function ____exports.newNode()
    return {
        group = false,
        name = "",
        attributes = {},
        text = "",
        snippet = {},
        selfClosing = false,
        ["repeat"] = 0,
        children = {}
    }
end
function ____exports.isText(node)
    return node.name == "" and #node.snippet == 0
end
function ____exports.isEmpty(node)
    return node.text == "" and #node.children == 0
end
function ____exports.lastBranch(nodes)
    local branch = {}
    local level = nodes
    while #level > 0 do
        local last = level[#level - 1 + 1]
        branch[#branch + 1] = last
        level = last.children
    end
    return branch
end
return ____exports
