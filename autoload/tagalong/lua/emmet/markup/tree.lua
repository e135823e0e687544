-- Generated from ts-src/emmet/engine/markup/tree.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
____exports.DEEPEST = 30
____exports.TOO_DEEP = "the abbreviation is nested deeper than " .. string.format("%d", ____exports.DEEPEST)
function ____exports.newNode()
    return {group = false, name = "", attributes = {}, text = "", selfClosing = false, children = {}}
end
function ____exports.isText(node)
    return node.name == "" and (node.snippet == nil)
end
function ____exports.isEmpty(node)
    return node.text == "" and #node.children == 0
end
function ____exports.isClosedAtOnce(node)
    return node.selfClosing and ____exports.isEmpty(node)
end
function ____exports.lastBranch(nodes)
    local branch = {}
    do
        local last = ____native.at(nodes, -1)
        while (last ~= nil) do
            branch[#branch + 1] = last
            last = ____native.at(last.children, -1)
        end
    end
    return branch
end
return ____exports
