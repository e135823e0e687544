" Generated from ts-src/elements/engine/remove.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Removes an element, and keeps the meaning of the white space around it.

" Takes the lines too, if nothing else is on them.
function! tagalong#legacy#elements#remove#Removal(from, to) abort
  if !tagalong#legacy#elements#layout#StandsAlone(a:from, a:to)
    return tagalong#legacy#elements#change#Cut(a:from, a:to)
  endif
  let start = tagalong#legacy#elements#layout#LineStart(a:from)
  let end = tagalong#legacy#elements#layout#BlanksEnd(a:to)
  " The last line has no line after it to take the place of.
  return tagalong#legacy#text#reader#CharAt(end + 1) ==# '' ? tagalong#legacy#elements#change#Cut(max([0, start - 1]), end) : tagalong#legacy#elements#change#Cut(start, end + 1)
endfunction

" Whether a line break at an offset is no text, because it comes right after `<pre>`.
function! tagalong#legacy#elements#remove#DropsBreak(passage, offset) abort
  let tag = tagalong#legacy#elements#passage#TagEnding(a:passage, a:offset)
  let html = a:passage.home.spacing !=# 'xml' && a:passage.home.spacing !=# 'jsx'
  return html && (tag isnot v:null ? tag.key : v:null) is# 'pre' && tag.kind ==# 'open'
endfunction

" A removal that leaves all white space, as in a `<pre>`. A line break that ends up right after `<pre>` is
" doubled, since HTML drops the first.
function! tagalong#legacy#elements#remove#ExactRemoval(passage, from, to) abort
  return {
        \   'from': a:from,
        \   'to': a:to,
        \   'text': tagalong#legacy#text#reader#CharAt(a:to) ==# "\n" && tagalong#legacy#elements#remove#DropsBreak(a:passage, a:from) ? "\n" : '',
        \ }
endfunction

" A removal that keeps a space that JSX or Vue would drop once a line break is next to it.
function! s:SpacedRemoval(passage, start, end) abort
  let spacing = a:passage.home.spacing
  let whole = tagalong#legacy#elements#passage#Beside(a:passage, a:start, a:end)
  let from = whole.from
  let to = whole.to
  let lead = whole.lead
  let trail = whole.trail
  let before = whole.before
  let after = whole.after
  let spaced = tagalong#legacy#elements#spacing#Shows(spacing, lead, before, 'element') || tagalong#legacy#elements#spacing#Shows(spacing, trail, 'element', after)
  let lost = spaced && !tagalong#legacy#elements#spacing#Shows(spacing, lead . trail, before, after)
  return lost && before !=# 'edge' && after !=# 'edge' ? {'from': from, 'to': to, 'text': ' '} : tagalong#legacy#elements#remove#Removal(a:start, a:end)
endfunction

" Code needs a value where a JSX element was, and gets an empty fragment.
function! tagalong#legacy#elements#remove#Remove(element, buffer) abort
  let from = a:element.opener.start
  let to = a:element.end
  let passage = tagalong#legacy#elements#passage#ReadPassage(a:buffer, from, from, [to])
  let inText = passage.home.spacing ==# 'xml' && (tagalong#legacy#elements#passage#IsInXmlText(passage, from) || tagalong#legacy#elements#passage#IsInXmlText(passage, to))
  let splice = s:SpacedRemoval(passage, from, to)
  if tagalong#legacy#elements#passage#StandsInCode(passage) && a:element.opener.jsx
    let splice = {'from': from, 'to': to, 'text': '<></>'}
  elseif inText || tagalong#legacy#elements#preserved#IsPreserved(passage.preserved, from)
    let splice = tagalong#legacy#elements#remove#ExactRemoval(passage, from, to)
  endif
  return {'splices': [splice], 'cursor': 0}
endfunction

let &cpoptions = s:cpoptions
