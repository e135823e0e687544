-- Generated from ts-src/engine/scanner/nesting.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local BEFORE_TEXT = -1
function ____exports.nameStart(tag)
    return tag.start + (tag.kind == "close" and 2 or 1)
end
function ____exports.nameOfTag(tag)
    return textBetween(____exports.nameStart(tag), tag.nameEnd)
end
function ____exports.newNest(id)
    return {id = id, open = {}, openCounts = {}, closers = {}, voids = {}, conditionals = {}, branch = 0, branches = 0, strays = 0}
end
local function push(nest, tag)
    nest.open[#nest.open + 1] = tag
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) + 1
end
local function pop(nest)
    local tag = ____native.remove(nest.open, #nest.open)
    nest.openCounts[tag.key] = (nest.openCounts[tag.key] or 0) - 1
    return tag
end
local function innermostStart(nest)
    local ____found_0 = ____native.at(nest.open, -1)
    return ____found_0 and ____found_0.start or BEFORE_TEXT
end
local function close(nest, closer)
    if (nest.openCounts[closer.key] or 0) == 0 then
        closer.reach = innermostStart(nest)
        local last = nest.voids[closer.key]
        if ((last and last.kind) ~= "empty") or last.reach ~= closer.reach then
            nest.strays = nest.strays + 1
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
    if (opener.partner ~= nil) then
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
    local block = ____native.at(nest.conditionals, -1)
    return (block ~= nil) and #nest.open <= #block.base
end
local function newBranch(nest)
    nest.branches = nest.branches + 1
    return nest.branches
end
function ____exports.beginConditional(nest)
    nest.conditionals[#nest.conditionals + 1] = {base = ____native.slice(nest.open, 0), opened = {}, kept = #nest.open, forked = false, outer = nest.branch}
    nest.branch = newBranch(nest)
end
local function finishBranch(nest, conditional)
    local kept = math.min(#nest.open, #conditional.base)
    while kept > 0 and nest.open[kept - 1 + 1].start ~= conditional.base[kept - 1 + 1].start do
        kept = kept - 1
    end
    local ____mapped_1 = {}
    for ____, ____earlier_2 in ipairs(conditional.opened) do
        ____mapped_1[#____mapped_1 + 1] = ____earlier_2.key
    end
    local unmatched = ____mapped_1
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
    local conditional = ____native.at(nest.conditionals, -1)
    nest.branch = newBranch(nest)
    if (conditional == nil) then
        nest.strays = nest.strays + 1
        return
    end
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
                if closed.key ~= opened.key or (closed.partner == nil) then
                else
                    for ____, tag in ipairs({closed, opened, nest.closers[closed.start] or closed}) do
                        tag.ambiguous = true
                    end
                end
            end
            index = index - 1
        end
    end
end
function ____exports.endConditional(nest)
    local conditional = ____native.remove(nest.conditionals, #nest.conditionals)
    nest.branch = (conditional ~= nil) and conditional.outer or newBranch(nest)
    if (conditional == nil) then
        nest.strays = nest.strays + 1
        return
    end
    if not conditional.forked then
        markReopened(nest, conditional.base)
        return nil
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
