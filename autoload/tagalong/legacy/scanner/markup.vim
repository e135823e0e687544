" Generated from ts-src/engine/scanner/markup.ts by `npm run build`. Do not edit.

" Reads the text between tags.

let s:LONGEST_STATEMENTS = 4000

" Passes over code with no delimiter, as the `n++;` of Razor's `@if (a) { n++; }`. Returns whether it did.
function! s:PassStatements(scan, frame) abort
  if get(a:frame.language, 'bareCode', v:null) is v:null || !tagalong#legacy#scanner#nesting#IsDirectlyInBlock(a:frame.nest)
    return 0
  endif
  let from = a:frame.position
  let text = tagalong#legacy#text#reader#TextBetween(from, min([from + s:LONGEST_STATEMENTS, a:frame.limit]))
  let a:frame.position += matchend(text, a:frame.language.bareCode)
  if a:frame.position == from
    return 0
  endif
  call tagalong#legacy#scanner#scan#PassCode(a:scan, a:frame.language, g:tagalong#legacy#languages#syntaxes#PLAIN_CODE, {'from': from, 'to': a:frame.position})
  return 1
endfunction

function! tagalong#legacy#scanner#markup#StepInMarkup(scan, frame) abort
  let outside = a:frame.single && len(a:frame.nest.open) == 0
  if outside && a:frame.position > a:frame.start
    call tagalong#legacy#scanner#scan#Leave(a:scan, a:frame, a:frame.position)
    return
  endif
  if s:PassStatements(a:scan, a:frame)
    return
  endif
  " JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  let stops = '<' . a:frame.stops.inText . (a:frame.single ? '}' : '')
  if !outside
    call tagalong#legacy#scanner#skip#SkipWholeElements(a:scan, a:frame, stops)
  endif
  let hit = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(stops), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#text#reader#CharAt(hit) : ''
  if character ==# '' || character ==# '}' && a:frame.single
    call tagalong#legacy#scanner#scan#Leave(a:scan, a:frame, hit)
    return
  endif
  " Tags come first, since no delimiter in text looks like one.
  if character ==# '<' && tagalong#legacy#scanner#tag#ReadTag(a:scan, a:frame, hit)
    return
  endif
  if !tagalong#legacy#scanner#delimiters#ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction
