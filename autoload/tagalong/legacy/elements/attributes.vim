" Generated from ts-src/elements/engine/attributes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Takes an opening tag apart, by watching the scanner read it.

" Adds the start and end of each run of white space between the frame's position and its next stop.
function! s:CollectGaps(frame, gaps) abort
  let stop = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  " A comment takes its line feed with it.
  let from = tagalong#legacy#text#reader#CharAt(a:frame.position - 1) ==# "\n" ? a:frame.position - 1 : a:frame.position
  let start = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#text#tag_text#SPACES), from, stop)
  while start < stop
    let end = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, start, stop)
    if tagalong#legacy#text#reader#CharAt(end) !=# '='
      call add(a:gaps, start)
      call add(a:gaps, end)
    endif
    let start = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#text#tag_text#SPACES), end, stop)
  endwhile
endfunction

function! tagalong#legacy#elements#attributes#PartsOf(tag, language) abort
  let gaps = []
  let bareFrom = a:tag.nameEnd
  let scan = tagalong#legacy#scanner#scan#NewScan([], tagalong#legacy#text#deadline#DeadlineIn(0))
  let frames = scan.frames
  call tagalong#legacy#scanner#tag#ReadTag(scan, tagalong#legacy#scanner#scan#EnterMarkup(scan, a:language, {'from': a:tag.start, 'to': a:tag.end}), a:tag.start)
  while len(frames) > 1
    let frame = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind ==# 'tag' && frame.quote ==# ''
      call s:CollectGaps(frame, gaps)
      let bareFrom = frame.position
    endif
    call tagalong#legacy#scanner#scanner#Step(scan, frame)
  endwhile
  let slash = a:tag.end - 2
  let tailStart = slash >= bareFrom && tagalong#legacy#text#reader#CharAt(slash) ==# '/' ? slash : slash + 1
  call add(gaps, tailStart)

  let attributes = []
  let index = 1
  while index + 1 < len(gaps)
    let start = gaps[index]
    let end = gaps[index + 1]
    if end > start
      call add(attributes, {
            \   'start': start,
            \   'end': end,
            \   'text': tagalong#legacy#text#reader#TextBetween(start, end),
            \ })
    endif
    let index += 2
  endwhile
  return {'headEnd': gaps[0], 'attributes': attributes, 'tailStart': tailStart}
endfunction

" Past the last attribute, or past the name if there is none.
function! tagalong#legacy#elements#attributes#AttributesEnd(parts) abort
  let l:count = len(a:parts.attributes)
  return l:count == 0 ? a:parts.headEnd : a:parts.attributes[l:count - 1].end
endfunction

let &cpoptions = s:cpoptions
