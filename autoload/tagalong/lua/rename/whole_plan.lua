-- Generated from ts-src/engine/rename/whole-plan.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____whole = require("pairing/whole")
local wholePartners = ____whole.wholePartners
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
        local ____try, ____hasReturned, ____returnValue = pcall(
            function()
                local draft = draftPlan(request)
                local ____kept_0 = {}
                for ____, ____item_1 in ipairs(draft.sought) do
                    local pairing = ____item_1.pairing
                    if (pairing == nil) then
                        ____kept_0[#____kept_0 + 1] = ____item_1
                    end
                end
                local unsure = ____kept_0
                local ____mapped_2 = {}
                for ____, ____item_3 in ipairs(unsure) do
                    local change = ____item_3.change
                    ____mapped_2[#____mapped_2 + 1] = change.oldPlace
                end
                local places = ____mapped_2
                local ____index_4 = -1
                for ____, ____pairing_5 in ipairs(wholePartners(request, places)) do
                    ____index_4 = ____index_4 + 1
                    unsure[____index_4 + 1].pairing = ____pairing_5
                end
                return true, finishPlan(draft)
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
