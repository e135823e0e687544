" Generated from ts-src/engine/markup.ts by `npm run build`. Do not edit.

" Reads the text between tags.

function! tagalong#legacy#engine#markup#StepInMarkup(frame) abort
  let outside = a:frame.single && len(a:frame.nest.open) == 0
  if outside && a:frame.position > a:frame.start
    call tagalong#legacy#engine#frames#Leave(a:frame, a:frame.position)
    return
  endif
  if !outside
    call tagalong#legacy#engine#skip#SkipWellFormed(a:frame)
  endif
  " JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  let stops = '<' . a:frame.stops.inText . (a:frame.single ? '}' : '')
  let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet(stops), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#engine#reader#CharAt(hit) : ''
  if character ==# '' || character ==# '}' && a:frame.single
    call tagalong#legacy#engine#frames#Leave(a:frame, hit)
    return
  endif
  " Tags come first, since no delimiter in text looks like one.
  if character ==# '<' && tagalong#legacy#engine#tag#ReadTag(a:frame, hit)
    return
  endif
  if !tagalong#legacy#engine#delimiters#ReadDelimiter(a:frame, a:frame, a:frame.language.inText, hit)
    let a:frame.position = hit + 1
  endif
endfunction
