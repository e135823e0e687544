" Generated from ts-src/engine/pairing/rivals.ts by `npm run build`. Do not edit.

" Looks around a pair for a twin that could be one of its ends instead.

" A word that starts another branch, in some template language.
let g:tagalong#legacy#pairing#rivals#FORK = "\\%#=1\\C\\v[\t\n %:@{}]%(els[ei]|elif|otherwise)|[<{]\\%-? *when"
" It holds one of these, which are far quicker to seek.
let s:FORK_WORDS = ['els', 'elif', 'otherwise', 'when']

" A blank line, or the one between the sides of a merge conflict.
let s:PARTING = "\\%#=1\\C\\v\n%(\\s*|\\={7})\r?\n"

" How many more openers than closers of a name a text holds. @rare
function! s:Surplus(text, stem) abort
  let openers = split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, ''), 1)
  let l:count = len(openers) - len(split(a:text, '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/'), 1))
  if stridx(a:text, '/>') < 0
    return l:count
  endif
  let kept = []
  for piece in openers[1 :]
    if stridx(piece, '/>') >= 0 && tagalong#legacy#text#tag_text#IsSelfClosing(tagalong#legacy#text#tag_text#WholeTag('<' . piece))
      call add(kept, piece)
    endif
  endfor
  return l:count - len(kept)
endfunction

" Whether each twin has a partner: no closer comes first, and no branch parts two closers. @rare
function! tagalong#legacy#pairing#rivals#IsBalanced(text, stem) abort
  let opener = '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '')
  let closer = '\%#=1\C\v' . tagalong#legacy#text#tag_text#NamePattern(a:stem, '/')
  if matchend(a:text, closer) < matchend(a:text, opener)
    return 0
  endif
  let mayFork = 0
  for word in s:FORK_WORDS
    if stridx(a:text, word) >= 0
      let mayFork = 1
      break
    endif
  endfor
  let pieces = mayFork ? split(a:text, closer, 1) : [a:text]
  let betweenClosers = (len(pieces) - 1) > 0 ? pieces[1 : len(pieces) - 1 - 1] : []
  let some2 = 0
  for piece in betweenClosers
    if piece =~# g:tagalong#legacy#pairing#rivals#FORK && piece !~# opener
      let some2 = 1
      break
    endif
  endfor
  if some2
    return 0
  endif
  return s:Surplus(a:text, a:stem) == 0
endfunction

" Whether the next line outside the pair, in its paragraph, lines up and has a tag to spare.
function! tagalong#legacy#pairing#rivals#HasRival(search, start, stem) abort
  let own = a:start.place.row
  let beside = max([0, own + (a:start.closing ? 1 : -1)])
  let line = tagalong#legacy#text#old_text#OldText(beside, beside + 1)
  " Mostly the line beside it shows that there is none.
  if stridx(line, a:stem) < 0 && ("\n" . line) =~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowLine(strlen(a:start.indent)))
    return 0
  endif
  let row = tagalong#legacy#pairing#layout#NextShallowRow(a:search, own, !a:start.closing, strlen(a:start.indent))
  let next = tagalong#legacy#pairing#layout#TagLine({'row': row, 'column': 0})
  if row == own || next.indent !=# a:start.indent || stridx(next.line, a:stem) < 0
    return 0
  endif
  let value = tagalong#legacy#text#old_text#OldText(min([own, row]), max([own, row]) + 1)
  if value =~# s:PARTING
    return 0
  endif
  return s:Surplus(next.line, a:stem) * (a:start.closing ? -1 : 1) > 0
endfunction

" Whether the name is balanced in the rows around one that are indented by `width` or more, and in
" the two that bound them: the parent may be a twin that has lost its closer. @rare
function! tagalong#legacy#pairing#rivals#IsBalancedAt(search, row, width, stem) abort
  let first = tagalong#legacy#pairing#layout#NextShallowRow(a:search, a:row, 1, a:width - 1)
  let end = tagalong#legacy#pairing#layout#NextShallowRow(a:search, a:row, 0, a:width - 1) + 1
  let key = first . ':' . end . ' ' . a:stem
  let found = get(a:search.balanced, key, v:null)
  let balanced = found isnot v:null ? found : tagalong#legacy#pairing#rivals#IsBalanced(tagalong#legacy#pairing#search#ReadChunk(a:search, first, end), a:stem)
  let a:search.balanced[key] = balanced ? v:true : v:false
  return balanced
endfunction
