" Generated from ts-src/engine/rename/heads.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Cuts a text at its heads: each `<` with the slash and name after it.

let s:HEAD_START = '\%#=1\C\v\<[#%?]@!'

" How many heads a tag may hold in its attributes, and still be seen to end.
let s:MOST_INNER_HEADS = 30

" Its group keeps each head and each `>`.
let g:tagalong#legacy#rename#heads#ALL_BUT_SKELETON = "\\%#=1\\C\\v[^<>]+|\\<[#%?]|(\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*|\\>)"

" The heads and each `>`, and nothing else: `<a href="x">b</a>` gives `<a></a>`.
function! tagalong#legacy#rename#heads#Skeleton(text) abort
  return substitute(a:text, g:tagalong#legacy#rename#heads#ALL_BUT_SKELETON, '\1', 'g')
endfunction

" `bare` is the text's skeleton, and `origin` its offset.
function! tagalong#legacy#rename#heads#HeadsOf(language, text, bare, origin) abort
  let pieces = split(a:text, s:HEAD_START, 1)
  let offsets = []
  let offset = a:origin - 1
  for piece in pieces
    call add(offsets, offset)
    let offset += strlen(piece) + 1
  endfor
  let marks = split(a:bare, s:HEAD_START, 1)
  return {
        \   'language': a:language,
        \   'marks': len(marks) == len(pieces) ? marks : pieces,
        \   'pieces': pieces,
        \   'offsets': offsets,
        \ }
endfunction

function! tagalong#legacy#rename#heads#TextFrom(heads, index) abort
  return '<' . join((a:index + s:MOST_INNER_HEADS) > 0 ? a:heads.pieces[a:index : a:index + s:MOST_INNER_HEADS - 1] : [], '<')
endfunction

" The indexes of the "loose" heads in a range: those whose partner is not in it. In `<p><b>x</b><br> 1 < 2`
" that is only `<p`, since whole elements, empty ones and what only looks like a tag are left out.
function! tagalong#legacy#rename#heads#LooseHeads(heads, first, end) abort
  let loose = []
  let tagEnd = 0
  let index = a:first
  while index < a:end
    if a:heads.offsets[index] < tagEnd
      let index += 1
      continue
    endif
    let text = tagalong#legacy#rename#heads#TextFrom(a:heads, index)
    let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:heads.language, text)
    let head = tagalong#legacy#text#tag_text#ReadHead(text)
    let tagEnd = a:heads.offsets[index] + (tag isnot v:null ? strlen(tag.text) : 0)
    " In `<<b>div>`, a tag was put in front of a name. The first `<` still counts as a tag's.
    if tag isnot v:null ? tag.selfClosing : !tagalong#legacy#text#tag_text#IsName(head.stem) && stridx(text, '<<') != 0
      let index += 1
      continue
    endif
    let found = get(loose, -1, v:null)
    let last = found isnot v:null ? found.head : v:null
    if head.closing && (last isnot v:null ? last.stem : v:null) is# head.stem && !last.closing
      let unused = empty(loose) ? v:null : remove(loose, -1)
    elseif head.closing || index(g:tagalong#legacy#text#tag_text#VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      call add(loose, {'index': index, 'head': head})
    endif
    let index += 1
  endwhile
  let mapped = []
  for each in loose
    call add(mapped, each.index)
  endfor
  return mapped
endfunction

let &cpoptions = s:cpoptions
