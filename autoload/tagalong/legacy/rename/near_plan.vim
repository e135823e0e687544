" Generated from ts-src/engine/rename/near-plan.ts by `npm run build`. Do not edit.

" The entry of the small bundle, which is all that most renames load.

" The plan as a list of one, or none if it needs the whole reading.
function! tagalong#legacy#rename#near_plan#PlanNearby(request) abort
  try
    let draft = tagalong#legacy#rename#draft#DraftPlan(a:request)
    for pairing in draft.pairings
      if pairing.reason ==# ''
        return []
      endif
    endfor
    return [tagalong#legacy#rename#plan#FinishPlan(draft)]
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return [tagalong#legacy#rename#plan#FailedPlan(a:request, error)]
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
  endtry
endfunction
