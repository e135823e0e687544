" Generated from ts-src/elements/engine/attributes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Takes an opening tag apart, by watching the scanner read it.

" Adds each run of white space between the frame's position and its next stop.
function! s:CollectGaps(frame, gaps) abort
  let stop = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  " A comment takes its line feed with it.
  let from = tagalong#legacy#text#reader#CharAt(a:frame.position - 1) ==# "\n" ? a:frame.position - 1 : a:frame.position
  let start = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#text#tag_text#SPACES), from, stop)
  while start < stop
    let end = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, start, stop)
    if tagalong#legacy#text#reader#CharAt(end) !=# '='
      call add(a:gaps, {'from': start, 'to': end})
    endif
    let start = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#text#tag_text#SPACES), end, stop)
  endwhile
endfunction

function! tagalong#legacy#elements#attributes#PartsOf(tag, language) abort
  let gaps = []
  let bareFrom = a:tag.nameEnd
  let scan = tagalong#legacy#scanner#scan#NewScan([], tagalong#legacy#text#deadline#DeadlineIn(0))
  let frames = scan.frames
  call tagalong#legacy#scanner#tag#EnterTag(scan, tagalong#legacy#scanner#scan#EnterMarkup(scan, a:language, {'from': a:tag.start, 'to': a:tag.end}), a:tag.start)
  while len(frames) > 1
    let frame = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind ==# 'tag' && empty(get(frame, 'quote', v:null))
      call s:CollectGaps(frame, gaps)
      let bareFrom = frame.position
    endif
    call tagalong#legacy#scanner#scanner#Step(scan, frame)
  endwhile
  let slash = a:tag.end - 2
  let tailStart = slash >= bareFrom && tagalong#legacy#text#reader#CharAt(slash) ==# '/' ? slash : slash + 1
  let attributes = []
  let index = -1
  for item in gaps
    let index += 1
    let start = item.to
    let found = (index + 1) < 0 ? v:null : get(gaps, index + 1, v:null)
    let end = found isnot v:null ? found.from : tailStart
    call extend(attributes, end > start ? [
          \   {
          \     'start': start,
          \     'end': end,
          \     'text': tagalong#legacy#text#reader#TextBetween(start, end),
          \   },
          \ ] : [])
  endfor
  let found2 = get(gaps, 0, v:null)
  return {
        \   'headEnd': found2 isnot v:null ? found2.from : tailStart,
        \   'attributes': attributes,
        \   'tailStart': tailStart,
        \ }
endfunction

" Past the first `count` attributes, or all of them. With none, past the name.
function! tagalong#legacy#elements#attributes#AttributesEnd(parts, ...) abort
  let l:count = get(a:, 1, v:null)
  let found = ((l:count isnot v:null ? l:count : len(a:parts.attributes)) - 1) < 0 ? v:null : get(a:parts.attributes, (l:count isnot v:null ? l:count : len(a:parts.attributes)) - 1, v:null)
  return found isnot v:null ? found.end : a:parts.headEnd
endfunction

let &cpoptions = s:cpoptions
