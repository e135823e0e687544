" Generated from ts-src/engine/rename/whole-plan.ts by `npm run build`. Do not edit.

" From the text before an edit and the text after, the partners' edits, by either reading.

function! tagalong#legacy#rename#whole_plan#PlanWhole(request) abort
  try
    let draft = tagalong#legacy#rename#draft#DraftPlan(a:request)
    let unsure = []
    for item in draft.sought
      let pairing = get(item, 'pairing', v:null)
      if pairing is v:null
        call add(unsure, item)
      endif
    endfor
    let places = []
    for item2 in unsure
      let change = item2.change
      call add(places, change.oldPlace)
    endfor
    let index = -1
    for pairing in tagalong#legacy#pairing#whole#WholePartners(a:request, places)
      let index += 1
      let unsure[index].pairing = pairing
    endfor
    return tagalong#legacy#rename#plan#FinishPlan(draft)
  catch /^\%(Vim:Interrupt\)\@!/
    let error = v:exception
    return tagalong#legacy#rename#plan#FailedPlan(a:request, error)
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
  endtry
endfunction
