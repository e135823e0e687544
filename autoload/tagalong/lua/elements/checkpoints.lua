-- Generated from ts-src/elements/engine/checkpoints.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____nesting = require("scanner/nesting")
local addTag = ____nesting.addTag
local newNest = ____nesting.newNest
local ____reader = require("text/reader")
local END = ____reader.END
local LEAST_DISTANCE = 500
local checkpoints = {}
local nextPosition = 0
function ____exports.forgetCheckpoints()
    checkpoints = {}
    nextPosition = LEAST_DISTANCE
end
function ____exports.isPlain(frame)
    if frame.kind == "tag" or frame.resume >= 0 then
        return false
    end
    if frame.kind == "code" then
        return not frame.steers
    end
    if frame.kind ~= "markup" then
        return true
    end
    return #frame.nest.conditionals == 0 and frame.language.controlPrefix == ""
end
local function copyOf(frame)
    return ____native.merge({}, frame)
end
function ____exports.noteCheckpoint(scan, top, limit)
    if top.position < nextPosition or top.position >= limit or top.kind == "tag" then
        return
    end
    local frames = {}
    local open = {}
    for ____, frame in ipairs(scan.frames) do
        if not ____exports.isPlain(frame) then
            nextPosition = top.position + LEAST_DISTANCE
            return
        end
        frames[#frames + 1] = copyOf(frame)
        open[#open + 1] = frame.kind == "markup" and ____native.slice(frame.nest.open, 0) or ({})
    end
    checkpoints[#checkpoints + 1] = {position = top.position, frames = frames, open = open, nests = scan.nests}
    nextPosition = top.position + LEAST_DISTANCE
end
local function reopened(scan, frame, open)
    local nest = newNest(frame.nest.id)
    for ____, tag in ipairs(open) do
        local copy = ____native.merge(____native.merge({}, tag), {partner = -1, reach = END})
        addTag(nest, copy)
        scan.tags[#scan.tags + 1] = copy
        scan.tagsByStart[copy.start] = copy
    end
    return ____native.merge(____native.merge({}, frame), {nest = nest, controls = nest})
end
function ____exports.resumeBefore(scan, offset)
    local last = #checkpoints - 1
    while last >= 0 and checkpoints[last + 1].position >= offset do
        last = last - 1
    end
    if last < 0 then
        return false
    end
    local checkpoint = checkpoints[last + 1]
    scan.nests = checkpoint.nests
    do
        local index = 0
        while index < #checkpoint.frames do
            do
                local frame = checkpoint.frames[index + 1]
                if frame.kind == "markup" then
                    local ____value_0 = reopened(scan, frame, checkpoint.open[index + 1])
                    scan.frames[#scan.frames + 1] = ____value_0
                else
                    scan.frames[#scan.frames + 1] = copyOf(frame)
                end
            end
            index = index + 1
        end
    end
    return true
end
return ____exports
