vim9script
# Generated from ts-src/engine/rename/whole-plan.ts by `npm run build`. Do not edit.

import '../pairing/whole.vim' as from_whole
import '../text/old_text.vim' as from_old_text
import './draft.vim' as from_draft
import './plan.vim' as from_plan

# From the text before an edit and the text after, the partners' edits, by either reading.

export def PlanWhole(request: dict<any>): dict<any>
  for _ in [0]
    try
      final draft: dict<any> = tagalong#vim9#rename#draft#DraftPlan(request)
      final unsure: list<dict<any>> = []
      for item: dict<any> in draft.sought
        var pairing: any = get(item, 'pairing', null)
        if pairing == null
          add(unsure, item)
        endif
      endfor
      final places: list<dict<any>> = []
      for item2: dict<any> in unsure
        var change: dict<any> = item2.change
        add(places, change.oldPlace)
      endfor
      var index: number = -1
      for pairing: dict<any> in tagalong#vim9#pairing#whole#WholePartners(request, places)
        index += 1
        unsure[index].pairing = pairing
      endfor
      return tagalong#vim9#rename#plan#FinishPlan(draft)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return call('tagalong#vim9#rename#plan#FailedPlan', [request, error])
    finally
      tagalong#vim9#text#old_text#SetHunks([])
    endtry
  endfor
  return {}
enddef
