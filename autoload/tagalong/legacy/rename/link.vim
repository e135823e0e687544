" Generated from ts-src/engine/rename/link.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" A link ties an edited tag to its partner while the user is still at that tag. `x` on the `d` of `<div>`
" makes the partner `</iv>`. If the `>` goes next, the tag is being deleted and not renamed, so the link
" gives the partner `div` back.

function! s:TailOf(text, tag) abort
  let tail = strpart(a:text, strlen(a:tag.text) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^\n<]*"))
endfunction

function! tagalong#legacy#rename#link#NewLink(language, change, partner) abort
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, a:change.oldText)
  let head = tagalong#legacy#text#tag_text#ReadHead(strpart(tagalong#legacy#text#old_text#OldText(a:partner.row, a:partner.row + 1), a:partner.column))
  let code = head.closing ? head.code : a:change.oldHead.code
  let name = stridx(head.code, code) == 0 ? head.stem . code : head.stem
  let isShort = strlen(head.stem) < strlen(a:change.oldHead.stem)
  return {
        \   'place': a:change.oldPlace,
        \   'partner': a:partner,
        \   'bracket': head.closing ? '</' : '<',
        \   'name': name,
        \   'firstName': name,
        \   'settled': name,
        \   'tail': tag isnot v:null ? s:TailOf(a:change.oldText, tag) : tag,
        \   'attributes': strpart(a:change.oldHead.code, strlen(code)),
        \   'shortFor': isShort ? get(a:language, 'shortPrefix', v:null) : v:null,
        \   'broken': v:false,
        \ }
endfunction

" Checks a link against the old text, since an undo may have given the partner an earlier name back. Gives
" nothing if the partner has none of the link's names.
" @rare
function! tagalong#legacy#rename#link#Confirmed(link) abort
  let text = strpart(tagalong#legacy#text#old_text#OldText(a:link.partner.row, a:link.partner.row + 1), a:link.partner.column)
  let head = tagalong#legacy#text#tag_text#ReadHead('<' . strpart(text, 1))
  let name = v:null
  for each in [a:link.name, a:link.settled, a:link.firstName]
    if stridx(text, a:link.bracket . each) == 0 && strlen(each) >= strlen(head.stem)
      let name = each
      break
    endif
  endfor
  if name is v:null
    return v:null
  endif
  return extend(copy(a:link), {'name': name, 'settled': name ==# a:link.name ? a:link.settled : name})
endfunction

" Guesses whether a tag is still whole when its `>` is beyond the text that was compared. It is not if new
" lines have replaced its attributes, or if an attribute stands where the name was, as in `<id="a"`.
" @rare
function! s:GoesOnAsBefore(change) abort
  let attributes = strpart(a:change.oldText, 1 + strlen(a:change.oldHead.stem))
  let rewritten = s:Count__(a:change.newText, "\n") > s:Count__(attributes, "\n") && strpart(a:change.newText, strlen(a:change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && a:change.newText !~# "\\%#=1\\C\\v^[^\t\n ]*\\="
endfunction

" Whether the tag is complete, with a name and a `>` of its own. If `<b>a > c` loses its first `>`, the
" second seems to end it. The link's `tail` shows that this one was text.
function! tagalong#legacy#rename#link#IsWhole(language, change, closing, ...) abort
  let tail = get(a:, 1, v:null)
  let head = a:change.newHead
  if !head.closing != !a:closing
    return 0
  endif
  if !tagalong#legacy#text#tag_text#IsName(head.stem)
    return a:change.newText =~# '\%#=1\C\v^\</?\>'
  endif
  " `'<h' . $level . '>'` goes on in another string.
  let unfinished = head.code ==# '' && head.stem =~# g:tagalong#legacy#text#tag_text#UNFINISHED_NAME
  if unfinished && a:change.newText =~# '\%#=1\C\v^[^ >]*["'']'
    return 0
  endif
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, a:change.newText)
  if tag is v:null
    return tail is v:null && s:GoesOnAsBefore(a:change)
  endif
  let now = s:TailOf(a:change.newText, tag)
  return !tag.selfClosing && (tail is v:null || strlen(now) >= strlen(tail) || strpart(tail, strlen(tail) - strlen(now)) !=# now)
endfunction

" The name that a whole tag gives its partner.
function! tagalong#legacy#rename#link#NameFor(language, link, head) abort
  if !empty(get(a:link, 'shortFor', v:null)) && stridx(a:head.stem, a:link.shortFor) == 0
    return a:link.firstName
  endif
  let code = strpart(a:head.code, strlen(a:head.code) - strlen(a:link.attributes)) ==# a:link.attributes ? strpart(a:head.code, 0, strlen(a:head.code) - strlen(a:link.attributes)) : a:head.code
  if code ==# ''
    return a:head.stem
  endif
  let named = a:head.closing || tagalong#legacy#text#tag_text#ReadHead('<' . a:link.firstName).code !=# '' || a:head.stem =~# g:tagalong#legacy#text#tag_text#UNFINISHED_NAME || a:language.script && code =~# '\%#=1\C\v^[$0-9A-Z_a-z]+$'
  return named ? a:head.stem . code : a:head.stem
endfunction

" @rare
function! tagalong#legacy#rename#link#HasBrokenUp(language, change) abort
  let tag = tagalong#legacy#scanner#lone_tag#LoneTag(a:language, a:change.oldText)
  if tag is v:null
    return 0
  endif
  return !tagalong#legacy#rename#link#IsWhole(a:language, a:change, a:change.oldHead.closing, s:TailOf(a:change.oldText, tag))
endfunction

let &cpoptions = s:cpoptions
