" Generated from ts-src/emmet/engine/css/context.ts by `npm run build`. Do not edit.

" What stands around an abbreviation in a stylesheet: a comment, a selector or a property's name.

let s:LONGEST_COMMENT = 2000

" The `/*` of a path and the `//` of an address follow no space.
function! s:IsInComment(offset) abort
  let before = tagalong#legacy#text#reader#TextBetween(max([0, a:offset - s:LONGEST_COMMENT]), a:offset)
  let opener = strridx(before, '/*')
  let apart = opener == 0 || opener > 0 && strpart(before, opener - 1, 1) =~# "\\%#=1\\C\\v[\t\n ;>{}]"
  if apart && stridx(strpart(before, opener), '*/') < 0
    return 1
  endif
  let value = tagalong#legacy#text#reader#TextBetween(tagalong#legacy#elements#layout#LineStart(a:offset), a:offset)
  return value =~# "\\%#=1\\C\\v%(^|[\t ;])//"
endfunction

function! tagalong#legacy#emmet#css#context#CheckDeclarationFits(from, to) abort
  if s:IsInComment(a:from)
    throw 'the cursor is in a comment'
  endif
  " The brace of `#{`, `@{` and `${` opens no rule.
  let value = tagalong#legacy#text#reader#TextBetween(a:to, tagalong#legacy#elements#layout#LineEnd(a:to))
  if value =~# '\%#=1\C\v^%([^;<`{}]*[^#$;<@`{}])?\{'
    throw 'the cursor is in a selector'
  endif
endfunction

" The property whose value is being written at an offset.
function! tagalong#legacy#emmet#css#context#PropertyBefore(offset) abort
  let line = tagalong#legacy#text#reader#TextBetween(tagalong#legacy#elements#layout#LineStart(a:offset), a:offset)
  let earlier = tagalong#legacy#emmet#text#Leading(line, '\%#=1\C\v^%(.*[;>`{}]|.*\= *["''])?\s*')
  let found = tagalong#legacy#runtime#library#MatchFrom(strpart(line, strlen(earlier)), '\%#=1\C\v^([a-z\-]+) *:', 0, [[1, 0]])
  return found isnot v:null ? get(found, 1, v:null) : v:null
endfunction
