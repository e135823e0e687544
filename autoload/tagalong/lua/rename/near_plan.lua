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
            return true, failedPlan(request, ____error)
        end
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                local draft = draftPlan(request)
                local ____some_0 = false
                for ____, ____item_1 in ipairs(draft.sought) do
                    local pairing = ____item_1.pairing
                    if (pairing == nil) then
                        ____some_0 = true
                        break
                    end
                end
                local ____chosen_2
                if ____some_0 then
                    ____chosen_2 = nil
                else
                    ____chosen_2 = finishPlan(draft)
                end
                return true, ____chosen_2
            end
        )
        local ____rethrow
        if not ____try then
            ____try, ____rethrow = pcall(
                function()
                    ____hasReturned, ____returnValue = ____catch(____hasReturned)
                end
            )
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
