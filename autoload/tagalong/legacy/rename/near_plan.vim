" Generated from ts-src/engine/rename/near-plan.ts by `npm run build`. Do not edit.

" The entry that most renames need alone. It loads no scanner and no language.

" Gives nothing if the plan needs the whole reading.
function! tagalong#legacy#rename#near_plan#PlanNearby(request) abort
  try
    let draft = tagalong#legacy#rename#draft#DraftPlan(a:request)
    let some = 0
    for item in draft.sought
      let pairing = get(item, 'pairing', v:null)
      if pairing is v:null
        let some = 1
        break
      endif
    endfor
    return some ? v:null : tagalong#legacy#rename#plan#FinishPlan(draft)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return tagalong#legacy#rename#plan#FailedPlan(a:request, error)
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
  endtry
  return v:null
endfunction
