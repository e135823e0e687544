" Generated from ts-src/lists/engine/attribute-value.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds the attribute's code that holds the cursor, and masks it by watching the scanner read it.

" A name and what opens its value, as in JSX's `a={` and Vue's `:a="`.
let s:BEFORE_CODE = '\%#=1\C\v^%(\a[0-:A-Z_a-z\-]*\=\{|%([#:@]|v-)[^=]*\=["''])'

" Hides strings, comments, patterns, elements and type arguments.
function! s:MaskOf(from, to) abort
  let scan = tagalong#legacy#scanner#scan#NewScan([], tagalong#legacy#text#deadline#DeadlineIn(0))
  let code = tagalong#legacy#scanner#scan#EnterCode(scan, tagalong#legacy#languages#table#LanguageFor(['jsx']), g:tagalong#legacy#languages#syntaxes#JSX, a:from)
  let code.limit = a:to
  let signs = tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#languages#syntaxes#JSX.quotes . '/<')
  let mask = ''
  let hit = tagalong#legacy#text#reader#FindAny(signs, a:from, a:to)
  while hit < a:to
    call tagalong#legacy#scanner#scanner#Step(scan, code)
    while len(scan.frames) > 1
      call tagalong#legacy#scanner#scanner#Step(scan, tagalong#legacy#scanner#scan#TopFrame(scan))
    endwhile
    let value = tagalong#legacy#text#reader#TextBetween(hit - 1, hit + 1)
    let isTyped = value =~# '\%#=1\C\v^\w\<'
    let end = min([a:to, max([code.position, isTyped ? tagalong#legacy#scanner#javascript#SkipTypeArguments(hit) : 0])])
    " An operator is one sign long, and type arguments may have hidden this already.
    if end <= max([hit + 1, a:from + strlen(mask)])
      let hit = tagalong#legacy#text#reader#FindAny(signs, code.position, a:to)
      continue
    endif
    let sign = tagalong#legacy#text#reader#HasAt(hit, '//') ? g:tagalong#legacy#lists#source#LINE_COMMENT : tagalong#legacy#text#reader#HasAt(hit, '/*') ? g:tagalong#legacy#lists#source#BLOCK_COMMENT : g:tagalong#legacy#lists#source#STRING
    let mask .= tagalong#legacy#text#reader#TextBetween(a:from + strlen(mask), hit)
    let mask .= repeat(sign, end - a:from - strlen(mask))
    let hit = tagalong#legacy#text#reader#FindAny(signs, code.position, a:to)
  endwhile
  return mask . tagalong#legacy#text#reader#TextBetween(a:from + strlen(mask), a:to)
endfunction

" The innermost attribute's code that holds the cursor. In the mask, the line before the code is blotted out
" and ends in `=`, so that a bracket at the code's start is taken for a list.
" @rare
function! tagalong#legacy#lists#attribute_value#ValueAt(language, cursor) abort
  for tag in tagalong#legacy#elements#scanning#ScanAround(a:language, {'from': a:cursor, 'to': a:cursor}, 'parent').sought
    for item in tagalong#legacy#elements#attributes#PartsOf(tag, tagalong#legacy#elements#element#LanguageOf(tag, a:language)).attributes
      let start = item.start
      let end = item.end
      let text = item.text
      let code = start + tagalong#legacy#lists#source#LeadLength(text, s:BEFORE_CODE)
      if code == start || a:cursor < code - 1 || a:cursor >= end
        continue
      endif
      let from = tagalong#legacy#elements#layout#LineStart(code)
      let mask = repeat(g:tagalong#legacy#lists#source#STRING, code - 1 - from) . '=' . s:MaskOf(code, end - 1)
      " A cursor on the outer brace of `a={[1, 2]}`, or on a quote in Vue, is moved in onto the list.
      return {
            \   'from': from,
            \   'mask': mask,
            \   'cursor': min([max([a:cursor, code]), end - 2]) - from,
            \ }
    endfor
  endfor
  return v:null
endfunction

let &cpoptions = s:cpoptions
