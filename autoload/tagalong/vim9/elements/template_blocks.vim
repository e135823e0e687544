vim9script
# Generated from ts-src/elements/engine/template-blocks.ts by `npm run build`. Do not edit.

import '../scanner/nesting.vim' as from_nesting
import './survey.vim' as from_survey

# Guards a template's blocks, which may begin outside an element and end inside it.

# Throws if taking the element's text away would leave one end of a block.
export def CheckWholeBlocks(element: dict<any>, buffer: dict<any>)
  if get(buffer, 'blocks', null) == null || get(element, 'closer', null) == null
    return
  endif
  final from: number = element.opener.start
  final to: number = element.end
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, [from, to])
  final before: dict<any> = tagalong#vim9#elements#survey#ContextAt(survey, from)
  final after: dict<any> = tagalong#vim9#elements#survey#ContextAt(survey, to)
  if before.start == after.start && before.blocks != after.blocks
    throw '<' .. tagalong#vim9#scanner#nesting#NameOfTag(element.opener) .. "> holds only one end of a template's block"
  endif
enddef
