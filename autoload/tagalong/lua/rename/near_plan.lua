-- Generated from ts-src/engine/rename/near-plan.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____draft = require("rename/draft")
local draftPlan = ____draft.draftPlan
local ____plan = require("rename/plan")
local failedPlan = ____plan.failedPlan
local finishPlan = ____plan.finishPlan
function ____exports.planNearby(request)
    do
        local function ____catch(____error)
            return true, {failedPlan(request, ____error)}
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local draft = draftPlan(request)
            for ____, pairing in ipairs(draft.pairings) do
                if pairing.reason == "" then
                    return true, {}
                end
            end
            return true, {finishPlan(draft)}
        end)
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(function()
                ____hasReturned, ____returnValue = ____catch(____hasReturned)
            end)
        end
        setHunks({})
        if not ____try then
            error(____rethrow, 0)
        end
        if ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
