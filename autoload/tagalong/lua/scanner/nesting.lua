-- Generated from ts-src/engine/scanner/nesting.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local END = ____reader.END
local textBetween = ____reader.textBetween
____exports.NO_TAG = {
    realm = "text",
    kind = "empty",
    key = "",
    start = -1,
    nameEnd = -1,
    ["end"] = -1,
    jsx = false,
    nest = -1,
    partner = -1,
    ambiguous = false,
    reach = END
}
function ____exports.nameStart(tag)
    return tag.start + (tag.kind == "close" and 2 or 1)
end
function ____exports.nameOfTag(tag)
    return textBetween(
        ____exports.nameStart(tag),
        tag.nameEnd
    )
end
function ____exports.newNest(id)
    return {
        id = id,
        open = {},
        openCounts = {},
        closers = {},
        voids = {},
        conditionals = {}
    }
end
local function push(nest, tag)
    nest.open[#nest.open + 1] = tag
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) + 1
end
local function pop(nest)
    local tag = nest.open[#nest.open - 1 + 1]
    ____native.remove(nest.open, #nest.open)
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) - 1
    return tag
end
local function innermostStart(nest)
    return #nest.open == 0 and -1 or nest.open[#nest.open - 1 + 1].start
end
local function close(nest, closer)
    if (nest.openCounts[closer.key] or 0) == 0 then
        closer.reach = innermostStart(nest)
        local last = nest.voids[closer.key] or ____exports.NO_TAG
        if last.start < 0 or last.kind ~= "empty" or last.reach ~= closer.reach then
            return
        end
        last.kind = "open"
        push(nest, last)
    end
    local opener = pop(nest)
    while opener.key ~= closer.key do
        opener.reach = closer.start
        opener = pop(nest)
    end
    if opener.partner >= 0 then
        opener.ambiguous = true
        local firstCloser = nest.closers[opener.start] or closer
        firstCloser.ambiguous = true
    end
    if #nest.conditionals > 0 then
        nest.closers[opener.start] = closer
    end
    opener.partner = closer.start
    closer.partner = opener.start
    closer.ambiguous = opener.ambiguous
end
function ____exports.addTag(nest, tag)
    tag.nest = nest.id
    if tag.kind == "open" then
        push(nest, tag)
    elseif tag.kind == "close" then
        close(nest, tag)
    end
end
function ____exports.addVoidTag(nest, tag)
    tag.nest = nest.id
    tag.kind = "empty"
    tag.reach = innermostStart(nest)
    nest.voids[tag.key] = tag
end
function ____exports.isDirectlyInBlock(nest)
    local count = #nest.conditionals
    return count > 0 and #nest.open <= #nest.conditionals[count - 1 + 1].base
end
function ____exports.beginConditional(nest)
    nest.conditionals[#nest.conditionals + 1] = {
        base = ____native.slice(nest.open, 0),
        opened = {},
        kept = #nest.open,
        forked = false
    }
end
local function finishBranch(nest, conditional)
    local kept = math.min(#nest.open, #conditional.base)
    while kept > 0 and nest.open[kept - 1 + 1].start ~= conditional.base[kept - 1 + 1].start do
        kept = kept - 1
    end
    local unmatched = {}
    for ____, earlier in ipairs(conditional.opened) do
        unmatched[#unmatched + 1] = earlier.key
    end
    for ____, tag in ipairs(____native.slice(nest.open, kept)) do
        local index = ____native.indexIn(unmatched, tag.key)
        if index < 0 then
            conditional.opened[#conditional.opened + 1] = tag
        else
            unmatched[index + 1] = "/"
            conditional.opened[index + 1].ambiguous = true
            tag.ambiguous = true
        end
    end
    while #nest.open > kept do
        pop(nest)
    end
    conditional.kept = math.min(conditional.kept, kept)
    return kept
end
function ____exports.forkConditional(nest)
    if #nest.conditionals == 0 then
        return
    end
    local conditional = nest.conditionals[#nest.conditionals - 1 + 1]
    conditional.forked = true
    local kept = finishBranch(nest, conditional)
    for ____, tag in ipairs(____native.slice(conditional.base, kept)) do
        push(nest, tag)
    end
end
local function markReopened(nest, base)
    do
        local index = math.min(#base, #nest.open) - 1
        while index >= 0 do
            do
                local closed = base[index + 1]
                local opened = nest.open[index + 1]
                if closed.start == opened.start then
                    return
                end
                if closed.key ~= opened.key or closed.partner < 0 then
                else
                    for ____, tag in ipairs({
                        closed,
                        opened,
                        nest.closers[closed.start] or closed
                    }) do
                        tag.ambiguous = true
                    end
                end
            end
            index = index - 1
        end
    end
end
function ____exports.endConditional(nest)
    if #nest.conditionals == 0 then
        return
    end
    local conditional = nest.conditionals[#nest.conditionals - 1 + 1]
    ____native.remove(nest.conditionals, #nest.conditionals)
    if not conditional.forked then
        markReopened(nest, conditional.base)
        return
    end
    finishBranch(nest, conditional)
    while #nest.open > conditional.kept do
        pop(nest)
    end
    for ____, tag in ipairs(conditional.opened) do
        push(nest, tag)
    end
end
return ____exports
