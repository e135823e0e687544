" Generated from ts-src/elements/engine/template-blocks.ts by `npm run build`. Do not edit.

" Guards a template's blocks, which may begin outside an element and end inside it.

" Throws if taking the element's text away would leave one end of a block.
function! tagalong#legacy#elements#template_blocks#CheckWholeBlocks(element, buffer) abort
  if get(a:buffer, 'blocks', v:null) is v:null || get(a:element, 'closer', v:null) is v:null
    return
  endif
  let from = a:element.opener.start
  let to = a:element.end
  let survey = tagalong#legacy#elements#survey#SurveyAt(a:buffer, [from, to])
  let before = tagalong#legacy#elements#survey#ContextAt(survey, from)
  let after = tagalong#legacy#elements#survey#ContextAt(survey, to)
  if before.start == after.start && before.blocks != after.blocks
    throw '<' . tagalong#legacy#scanner#nesting#NameOfTag(a:element.opener) . "> holds only one end of a template's block"
  endif
endfunction
