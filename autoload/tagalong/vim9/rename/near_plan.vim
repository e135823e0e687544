vim9script
# Generated from ts-src/engine/rename/near-plan.ts by `npm run build`. Do not edit.

import '../text/old_text.vim' as from_old_text
import './draft.vim' as from_draft
import './plan.vim' as from_plan

# The entry that most renames need alone. It loads no scanner and no language.

# Gives nothing if the plan needs the whole reading.
export def PlanNearby(request: dict<any>): any
  for _ in [0]
    try
      final draft: dict<any> = tagalong#vim9#rename#draft#DraftPlan(request)
      var some: bool = false
      for item: dict<any> in draft.sought
        var pairing: any = get(item, 'pairing', null)
        if pairing == null
          some = true
          break
        endif
      endfor
      return some ? null : tagalong#vim9#rename#plan#FinishPlan(draft)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return call('tagalong#vim9#rename#plan#FailedPlan', [request, error])
    finally
      tagalong#vim9#text#old_text#SetHunks([])
    endtry
  endfor
  return null
enddef
