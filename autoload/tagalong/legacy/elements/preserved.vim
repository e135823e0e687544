" Generated from ts-src/elements/engine/preserved.ts by `npm run build`. Do not edit.

" Finds the elements that keep the white space in them as it is written.

let g:tagalong#legacy#elements#preserved#PREFORMATTED = 'pre|textarea|listing|xmp|plaintext'
let s:PRESERVING = "\\%#=1\\C\\v^%(xml:space[\n ]*\\=[\n ]*.preserve|style[\n ]*\\=.*white-space:[\n ]*%(pre|break-spaces))"
let s:VUE_FOREIGN = '\%#=1\C\v^lang\=%(.?html)@!'
let s:VUE_CUSTOM = 'i18n|docs|route'

" A quick test for text that may hold a tag such as `<pre>`. It may match too much, but misses none.
let g:tagalong#legacy#elements#preserved#PRESERVING_SIGN = "\\%#=1\\c\\v\\<%(pre|textarea|listing|xmp|plaintext|i18n|docs|route|template[^>]*lang\\=)|:%(text[\t\n >]|space|[\n ]*%(pre|break-spaces))"

function! s:HasAttribute(tag, language, pattern) abort
  for item in tagalong#legacy#elements#attributes#PartsOf(a:tag, a:language).attributes
    let text = item.text
    if text =~# a:pattern
      return 1
    endif
  endfor
  return 0
endfunction

function! s:Preserves(tag, language) abort
  " JSX has settled its white space before any element sees it.
  if a:tag.kind !=# 'open' || a:tag.jsx && !a:language.frontMatter
    return 0
  endif
  let xml = a:language.name ==# 'xml'
  if xml ? strpart(a:tag.key, strlen(a:tag.key) - 5) ==# ':text' : a:tag.key =~# '\%#=1\C\v^%(pre|textarea|listing|xmp|plaintext)$'
    return 1
  endif
  let text = tagalong#legacy#text#reader#TextBetween(a:tag.nameEnd, a:tag.end)
  if stridx(text, 'space') >= 0 && s:HasAttribute(a:tag, a:language, s:PRESERVING)
    return 1
  endif
  " A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  let block = a:language.name ==# 'vue' && a:tag.key =~# '\%#=1\C\v^%(template|i18n|docs|route)$'
  return block && (a:tag.key !=# 'template' || s:HasAttribute(a:tag, a:language, s:VUE_FOREIGN))
endfunction

" Where the content of each outermost `<pre>` or the like starts and ends: `[start, end, start, end, …]`.
function! tagalong#legacy#elements#preserved#PreservedBounds(tags, language) abort
  " Of a tag that was read twice, the later reading counts.
  let kept = []
  for tag in a:tags
    if s:Preserves(tag, a:language)
      call add(kept, tag)
    endif
  endfor
  let openers = reverse(kept)
  let bounds = []
  let covered = 0
  for opener in sort(openers, {one2, other2 -> one2.end - other2.end})
    if opener.end < covered
      continue
    endif
    let covered = (get(opener, 'partner', v:null) isnot v:null ? opener.partner : opener.reach) + 1
    call extend(bounds, [opener.end, covered])
  endfor
  return tagalong#legacy#text#ascending#AscendingOf(bounds)
endfunction

function! tagalong#legacy#elements#preserved#IsPreserved(bounds, offset) abort
  return (tagalong#legacy#text#ascending#FloorIndex(a:bounds, a:offset) % 2) == 0
endfunction
