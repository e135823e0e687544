-- Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local leading = ____text.leading
local wordsOf = ____text.wordsOf
local function fullNames(classes, block)
    local names = {}
    for ____, written in ipairs(wordsOf(classes)) do
        local sign = leading(written, "\\%#=1\\C\\v^%(-+|_+)")
        local ____chosen_0
        if (string.sub(sign, 1, #"_") == "_") then
            ____chosen_0 = names[1] or block
        else
            ____chosen_0 = block
        end
        local owner = ____chosen_0
        local joint = (string.sub(sign, 1, #"-") == "-") and "__" or "_"
        local name = sign ~= "" and not ____native.isFalsy(owner) and owner .. joint .. string.sub(written, #sign + 1) or written
        local modified = leading(name, "\\%#=1\\C\\v^[^_]+%(__[^_]+)?")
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
        local ____index_1 = -1
        for ____, ____attribute_2 in ipairs(node.attributes) do
            ____index_1 = ____index_1 + 1
            if ____attribute_2.name ~= "class" or ____attribute_2.form ~= "text" then
            else
                local names = fullNames(____attribute_2.value, block)
                node.attributes[____index_1 + 1] = ____native.merge(____native.merge({}, ____attribute_2), {value = table.concat(names, " ")})
                if #names > 0 then
                    local ____found_3 = ____library.matchFrom(names[1], "\\%#=1\\C\\v^[^_]+", 0, {})
                    inner = ____found_3 and ____native.fromItem(____found_3[1])
                end
            end
        end
        ____exports.applyBem(node.children, inner)
    end
end
return ____exports
