" Generated from ts-src/engine/rename/whole-plan.ts by `npm run build`. Do not edit.

" From the text before an edit and the text after, the partners' edits, by either reading.

function! tagalong#legacy#rename#whole_plan#PlanWhole(request) abort
  try
    let draft = tagalong#legacy#rename#draft#DraftPlan(a:request)
    call tagalong#legacy#pairing#whole#SettleUnsure(a:request, draft.places, draft.pairings)
    return tagalong#legacy#rename#plan#FinishPlan(draft)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return tagalong#legacy#rename#plan#FailedPlan(a:request, error)
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
  endtry
endfunction
