-- Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local function fullNames(classes, block)
    local names = {}
    for ____, written in ipairs(wordsOf(classes)) do
        local sign = leading(written, "^%(-+|_+)")
        local ____chosen_0
        if (string.sub(sign, 1, #"_") == "_") and #names > 0 then
            ____chosen_0 = names[1]
        else
            ____chosen_0 = block
        end
        local owner = ____chosen_0
        local joint = (string.sub(sign, 1, #"-") == "-") and "__" or "_"
        local name = (sign == "" or (owner == "")) and written or owner .. joint .. string.sub(written, #sign + 1)
        local modified = leading(name, "^[^_]+%(__[^_]+)?")
        for ____, each in ipairs({modified, name}) do
            if each ~= "" and (____native.indexIn(names, each) < 0) then
                names[#names + 1] = each
            end
        end
    end
    return names
end
function ____exports.applyBem(nodes, block)
    for ____, node in ipairs(nodes) do
        local inner = block
        do
            local index = 0
            while index < #node.attributes do
                do
                    local attribute = node.attributes[index + 1]
                    if attribute.name ~= "class" or attribute.form ~= "text" then
                    else
                        local names = fullNames(attribute.value, block)
                        node.attributes[index + 1] = ____native.merge(____native.merge({}, attribute), {value = table.concat(names, " ")})
                        inner = leading(names[1] or block, "^[^_]+")
                    end
                end
                index = index + 1
            end
        end
        ____exports.applyBem(node.children, inner)
    end
end
return ____exports
