-- Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____nesting = require("scanner/nesting")
local addTag = ____nesting.addTag
local newNest = ____nesting.newNest
local ____reader = require("text/reader")
local END = ____reader.END
local LEAST_DISTANCE = 500
local noted = {checkpoints = {}, nextPosition = 0}
function ____exports.forgetCheckpoints()
    noted.checkpoints = {}
    noted.nextPosition = LEAST_DISTANCE
end
function ____exports.isPlain(frame)
    if frame.kind == "tag" or (frame.resume ~= nil) then
        return false
    end
    if frame.kind == "code" then
        return not frame.steers
    end
    if frame.kind ~= "markup" then
        return true
    end
    return #frame.nest.conditionals == 0 and not not ____native.isFalsy(frame.language.controlPrefix)
end
function ____exports.noteCheckpoint(scan, top, limit)
    if top.position < noted.nextPosition or top.position >= limit or top.kind == "tag" then
        return
    end
    noted.nextPosition = top.position + LEAST_DISTANCE
    local ____every_0 = true
    for ____, ____item_1 in ipairs(scan.frames) do
        if not ____exports.isPlain(____item_1) then
            ____every_0 = false
            break
        end
    end
    if not ____every_0 then
        return
    end
    local ____mapped_2 = {}
    for ____, ____frame_3 in ipairs(scan.frames) do
        ____mapped_2[#____mapped_2 + 1] = {
            frame = ____native.merge({}, ____frame_3),
            open = ____frame_3.kind == "markup" and ____native.slice(____frame_3.nest.open, 0) or ({})
        }
    end
    local stack = ____mapped_2
    noted.checkpoints[#noted.checkpoints + 1] = {position = top.position, stack = stack, nests = scan.nests}
end
local function reopened(scan, frame, open)
    local nest = newNest(frame.nest.id)
    for ____, tag in ipairs(open) do
        local copy = ____native.merge(____library.withField(____native.merge({}, tag), "partner", nil), {reach = END})
        addTag(nest, copy)
        scan.tags[#scan.tags + 1] = copy
        scan.tagsByStart[copy.start] = copy
    end
    return ____native.merge(____native.merge({}, frame), {nest = nest, controls = nest})
end
function ____exports.resumeBefore(scan, offset)
    local ____items_4 = noted.checkpoints
    local ____found_5 = nil
    local ____index_6 = #____items_4
    while ____index_6 > 0 do
        ____index_6 = ____index_6 - 1
        local ____item_7 = ____items_4[____index_6 + 1]
        local position = ____item_7.position
        if position < offset then
            ____found_5 = ____item_7
            break
        end
    end
    local checkpoint = ____found_5
    if (checkpoint == nil) then
        return false
    end
    scan.nests = checkpoint.nests
    for ____, ____item_8 in ipairs(checkpoint.stack) do
        local frame = ____item_8.frame
        local open = ____item_8.open
        local ____value_9 = frame.kind == "markup" and reopened(scan, frame, open) or ____native.merge({}, frame)
        scan.frames[#scan.frames + 1] = ____value_9
    end
    return true
end
return ____exports
