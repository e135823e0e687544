-- Generated from ts-src/engine/rename/whole-plan.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____whole = require("pairing/whole")
local settleUnsure = ____whole.settleUnsure
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____draft = require("rename/draft")
local draftPlan = ____draft.draftPlan
local ____plan = require("rename/plan")
local failedPlan = ____plan.failedPlan
local finishPlan = ____plan.finishPlan
function ____exports.planWhole(request)
    do
        local function ____catch(____error)
            return true, failedPlan(request, ____error)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local draft = draftPlan(request)
            settleUnsure(request, draft.places, draft.pairings)
            return true, finishPlan(draft)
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
