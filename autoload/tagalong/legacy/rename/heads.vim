" Generated from ts-src/engine/rename/heads.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Cuts a text at its heads: each `<` with the slash and name after it.

let s:HEAD_START = '\<%([?%#])@!'

" How many heads a tag may hold in its attributes, and still be seen to end.
let s:MOST_INNER_HEADS = 30

let g:tagalong#legacy#rename#heads#ALL_BUT_SKELETON = '[^<>]+|\<[?%#]|(' . g:tagalong#legacy#text#tag_text#HEAD . '|\>)'

" The heads and each `>`, and nothing else.
function! tagalong#legacy#rename#heads#Skeleton(text) abort
  return substitute(a:text, '\%#=1\C\v' . g:tagalong#legacy#rename#heads#ALL_BUT_SKELETON, '\1', 'g')
endfunction

" `bare` is the text's skeleton, and `origin` its offset.
function! tagalong#legacy#rename#heads#HeadsOf(text, bare, origin) abort
  let pieces = split(a:text, '\%#=1\C\v' . s:HEAD_START, 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  let marks = split(a:bare, '\%#=1\C\v' . s:HEAD_START, 1)
  return {
        \   'marks': len(marks) == len(pieces) ? marks : pieces,
        \   'pieces': pieces,
        \   'offsets': offsets,
        \ }
endfunction

function! tagalong#legacy#rename#heads#TextFrom(heads, index) abort
  return '<' . join((a:index + s:MOST_INNER_HEADS) > 0 ? a:heads.pieces[a:index : a:index + s:MOST_INNER_HEADS - 1] : [], '<')
endfunction

" The indexes in a range, less whole elements, empty ones, and what only looks like a tag.
function! tagalong#legacy#rename#heads#LooseHeads(heads, first, end) abort
  let loose = []
  let names = []
  let tagEnd = 0
  let index = a:first
  while index < a:end
    if a:heads.offsets[index] < tagEnd
      let index += 1
      continue
    endif
    let text = tagalong#legacy#rename#heads#TextFrom(a:heads, index)
    let tag = tagalong#legacy#text#tag_text#WholeTag(text)
    let head = tagalong#legacy#text#tag_text#ReadHead(text)
    let tagEnd = a:heads.offsets[index] + strlen(tag)
    if tagalong#legacy#text#tag_text#IsSelfClosing(tag) || !tagalong#legacy#text#tag_text#IsName(head.stem) && tag !=# '<>' && tag !=# '</>'
      let index += 1
      continue
    endif
    if head.closing && ((len(names) - 1) < 0 ? '/' : get(names, len(names) - 1, '/')) ==# head.stem
      let unused = empty(loose) ? v:null : remove(loose, -1)
      let unused2 = empty(names) ? v:null : remove(names, -1)
    elseif head.closing || index(g:tagalong#legacy#text#tag_text#VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      call add(loose, index)
      call add(names, head.closing ? '/' : head.stem)
    endif
    let index += 1
  endwhile
  return loose
endfunction

let &cpoptions = s:cpoptions
