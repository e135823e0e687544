" Generated from ts-src/emmet/engine/markup/names.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" What HTML's names mean for an abbreviation.

" Emmet's own list, which decides layout. What shows white space is in elements/engine/spacing.ts.
let s:INLINE_NAMES = tagalong#legacy#emmet#text#WordsOf('a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input ins kbd label map object q s samp select small span strike strong sub sup textarea tt u var')

let g:tagalong#legacy#emmet#markup#names#BOOLEAN_ATTRIBUTES = tagalong#legacy#emmet#text#WordsOf('async autofocus autoplay checked contenteditable controls defer disabled formnovalidate hidden ismap loop multiple muted novalidate readonly required reversed selected')

let s:CHILD_NAMES = tagalong#legacy#emmet#text#TableOf([
      \   ['p', 'span'], ['ul ol', 'li'], ['table thead tbody tfoot', 'tr'],
      \   ['tr', 'td'], ['colgroup', 'col'], ['select optgroup', 'option'],
      \   ['audio video', 'source'], ['object', 'param'], ['map', 'area'],
      \ ])

function! tagalong#legacy#emmet#markup#names#ImplicitName(parent) abort
  if empty(a:parent)
    return 'div'
  endif
  let found = get(s:CHILD_NAMES, a:parent, v:null)
  return found isnot v:null ? found : index(s:INLINE_NAMES, a:parent) >= 0 ? 'span' : 'div'
endfunction

" Void in HTML, but common XML formats give them content.
let s:FILLED_IN_XML = ['link', 'param', 'source']

function! tagalong#legacy#emmet#markup#names#IsInlineName(name, dialect) abort
  let key = a:name =~# '\%#=1[A-Z]' ? substitute(a:name, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:name
  let inline = tagalong#legacy#emmet#dialect#Listed(a:dialect, 'inline_elements', s:INLINE_NAMES)
  return index(inline, key) >= 0 && index(tagalong#legacy#emmet#dialect#Listed(a:dialect, 'block_elements', []), key) < 0
endfunction

function! tagalong#legacy#emmet#markup#names#IsVoid(name, dialect) abort
  let filled = a:dialect.vocabulary ==# 'xml' && index(s:FILLED_IN_XML, a:name) >= 0
  return index(tagalong#legacy#emmet#dialect#Listed(a:dialect, 'empty_elements', filled ? [] : g:tagalong#legacy#languages#table#HTML.voidNames), a:name) >= 0
endfunction

" Throws for a mistyped name such as `input:txet`, unless the file uses that prefix as a namespace. In a
" template language, a prefix that is none of HTML's names, as in `c:if`, is always allowed.
function! tagalong#legacy#emmet#markup#names#CheckVariant(name, dialect) abort
  let colon = stridx(a:name, ':')
  if colon <= 0 || a:dialect.vocabulary !=# 'html'
    return
  endif
  let prefix = strpart(a:name, 0, colon)
  if a:dialect.traits.name !=# 'html' && !tagalong#legacy#emmet#markup#html_aliases#TakesVariants(prefix)
    return
  endif
  let some = 0
  for use in ['xmlns:' . prefix . '=', '<' . prefix . ':']
    if tagalong#legacy#text#reader#Find(use, 0, g:tagalong#legacy#text#reader#END) < g:tagalong#legacy#text#reader#END
      let some = 1
      break
    endif
  endfor
  if !some
    throw '"' . a:name . '" is no known abbreviation or namespace'
  endif
endfunction

let &cpoptions = s:cpoptions
