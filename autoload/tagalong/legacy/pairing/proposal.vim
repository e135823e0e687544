" Generated from ts-src/engine/pairing/proposal.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" What a plain search for a name, and the indentation, suggest. They know no comments and no code, so
" they only say where the scanner should read, and bear out what it finds.

" Two lines with only blank ones between them, or the mark between the sides of a merge conflict.
let s:PARTING = "\\%#=1\\C\\v^[^\n]*\n%([[:space:]]*|\\={7})\n[^\n]*$"

function! s:Indenting(chunks, indent) abort
  let every = 1
  for chunk in a:chunks
    if !tagalong#legacy#pairing#layout#IsDeeper(chunk, a:indent)
      let every = 0
      break
    endif
  endfor
  if every
    return 'all'
  endif
  let text = join(a:chunks, '')
  let isFlat = text !~# ("\\%#=1\\C\\v\n" . a:indent . "[ \t]")
  return isFlat || text =~# ('\%#=1\C\v' . tagalong#legacy#pairing#layout#ShallowTag(strlen(a:indent))) ? v:null : 'tags'
endfunction

function! tagalong#legacy#pairing#proposal#Propose(search, start) abort
  let row = a:start.place.row
  let whole = tagalong#legacy#pairing#way#Walk(a:search, a:start, 0, tagalong#legacy#text#old_text#OldLineCount())
  let end = get(whole, 'end', v:null)
  let chunks = whole.chunks
  if end is v:null
    return {'start': a:start, 'rows': {'from': row, 'to': row + 1}, 'chunks': chunks}
  endif
  let partner = tagalong#legacy#pairing#layout#TagLine(end)
  let rows = {'from': min([row, end.row]), 'to': max([row, end.row]) + 1}
  let isLinedUp = a:start.indent ==# partner.indent && rows.to - rows.from > 2
  return {
        \   'start': a:start,
        \   'partner': partner,
        \   'rows': rows,
        \   'chunks': chunks,
        \   'indented': isLinedUp ? s:Indenting(chunks, a:start.indent) : v:null,
        \ }
endfunction

" Whether the searched text holds anything that could be the partner, in any case or form. @rare
function! tagalong#legacy#pairing#proposal#MayHavePartner(given, key) abort
  let start = a:given.start
  let chunks = a:given.chunks
  let candidate = '\%#=1\C\v\c\<' . (start.closing ? '' : '/') . escape(a:key, '!#$%&()*+,-./:;<=>?@[\]^{|}~')
  let column = start.place.column
  let side = start.closing ? strpart(start.line, 0, column) : strpart(start.line, column)
  for chunk in [side] + chunks
    if chunk =~# candidate
      return 1
    endif
  endfor
  return 0
endfunction

" Whether any line that is lined up with a tag, however far off, holds its other end and nothing like itself. @rare
function! tagalong#legacy#pairing#proposal#HasLinedUpEnd(search, given) abort
  let place = a:given.place
  let closing = a:given.closing
  let stem = a:given.stem
  let indent = a:given.indent
  let own = tagalong#legacy#text#tag_text#NamePattern(stem, closing ? '/' : '')
  let other = tagalong#legacy#text#tag_text#NamePattern(stem, closing ? '' : '/')
  let side = closing ? tagalong#legacy#pairing#search#ReadChunk(a:search, 0, place.row) : tagalong#legacy#pairing#search#ReadChunk(a:search, place.row, tagalong#legacy#text#old_text#OldLineCount())
  return side =~# ("\\%#=1\\C\\v\n" . indent . "%([ \t]|[^\n]*" . own . ")@![^\n]*" . other)
endfunction

" Whether the element may be one of two that a branch parts: `{% if full %}</tr><tr>{% endif %}`.
function! s:MayBeParted(given) abort
  let start = a:given.start
  let rows = a:given.rows
  let above = tagalong#legacy#text#old_text#OldText(max([0, rows.from - 2]), rows.from + 1)
  let below = tagalong#legacy#text#old_text#OldText(rows.to - 1, min([tagalong#legacy#text#old_text#OldLineCount(), rows.to + 2]))
  return stridx(above, '</' . start.stem) >= 0 || stridx(below, '<' . start.stem) >= 0
endfunction

" Whether the layout shows that the rows between two lined-up tags hold no other end for either. @rare
function! s:HasNoEndBetween(search, proposal) abort
  let start = a:proposal.start
  let partner = get(a:proposal, 'partner', v:null)
  let chunks = a:proposal.chunks
  let indented = get(a:proposal, 'indented', v:null)
  if (partner isnot v:null ? partner.indent : v:null) isnot# start.indent
    return 0
  endif
  let twin = '\c' . tagalong#legacy#pairing#layout#ShallowTag(strlen(start.indent), escape(start.stem, '!#$%&()*+,-./:;<=>?@[\]^{|}~'))
  let holds = empty(indented)
  if holds
    let some = 0
    for chunk in chunks
      if chunk =~# ('\%#=1\C\v' . twin)
        let some = 1
        break
      endif
    endfor
    let holds = some
  endif
  if holds
    return 0
  endif
  " Code at the margin may be an `else` or an `endif`, with a second opener or closer in another branch.
  if indented isnot# 'all' && (s:MayBeParted(a:proposal) || !s:IsBlockBalanced(a:search, a:proposal))
    return 0
  endif
  " No line shows by itself that it is in a template literal.
  return !a:search.language.script || (s:Count__(join(chunks, ''), '`') % 2) == 0
endfunction

" Whether the two are so plainly a pair that the scanner need not read their rows.
function! tagalong#legacy#pairing#proposal#IsEvident(search, proposal) abort
  let start = a:proposal.start
  let partner = get(a:proposal, 'partner', v:null)
  let rows = a:proposal.rows
  if partner is v:null || rows.to - rows.from > g:tagalong#legacy#scanner#plain_element#LONG_ELEMENT && !s:HasNoEndBetween(a:search, a:proposal)
    return 0
  endif
  let whole = start.closing ? [partner, start] : [start, partner]
  let opener = whole[0]
  let closer = whole[1]
  return tagalong#legacy#pairing#way#Surplus(strpart(opener.line, 0, opener.place.column), start.stem) <= 0 && tagalong#legacy#pairing#way#Surplus(strpart(closer.line, closer.place.column + 1), start.stem) >= 0 && tagalong#legacy#scanner#plain_element#IsPlainElement(a:search.language, start.stem, opener.place, closer.place)
endfunction

" Whether the next line of markup above or below is lined up, and has a twin that could be that end.
function! s:HasSpareBeside(search, start, row, up) abort
  let beside = tagalong#legacy#pairing#layout#NextRow(a:search, a:row, a:up, tagalong#legacy#pairing#layout#ShallowTag(strlen(a:start.indent)))
  let line = tagalong#legacy#text#old_text#OldText(beside, beside + 1)
  if beside == a:row || stridx(line, a:start.stem) < 0 || tagalong#legacy#pairing#layout#IndentIn(line) !=# a:start.indent
    return 0
  endif
  let between = tagalong#legacy#text#old_text#OldText(min([a:row, beside]), max([a:row, beside]) + 1)
  return between !~# s:PARTING && tagalong#legacy#pairing#way#Surplus(line, a:start.stem) * (a:up ? 1 : -1) > 0
endfunction

function! s:IsBalancedIn(search, from, to, stem) abort
  let key = a:from . ':' . a:to . ' ' . a:stem
  let found = get(a:search.balanced, key, v:null)
  let balanced = found isnot v:null ? found : tagalong#legacy#pairing#way#IsBalanced(tagalong#legacy#pairing#search#ReadChunk(a:search, a:from, a:to), a:stem)
  let a:search.balanced[key] = balanced ? v:true : v:false
  return balanced
endfunction

" Lines of markup that bound a block need not be one element's, so it must balance without them too. @rare
function! s:IsBlockBalanced(search, given) abort
  let whole = a:given.start
  let stem = whole.stem
  let rows = a:given.rows
  let block = tagalong#legacy#pairing#layout#BlockAround(a:search, rows)
  if s:IsBalancedIn(a:search, block.from, block.to, stem)
    return 1
  endif
  let whole2 = tagalong#legacy#pairing#layout#BlockAround(a:search, rows, 1)
  let from = whole2.from
  let to = whole2.to
  return s:IsBalancedIn(a:search, from, to, stem) && s:IsBalancedIn(a:search, from + 1, to - 1, stem)
endfunction

" Whether no twin outside the rows can have lost its partner to this pair: none is spare next to a pair
" that is indented or on one line, or the block around it has as many openers as closers.
function! tagalong#legacy#pairing#proposal#IsWitnessed(search, proposal) abort
  let start = a:proposal.start
  let rows = a:proposal.rows
  if rows.to - rows.from == 1
    return 1
  endif
  let isClear = get(a:proposal, 'indented', v:null) isnot v:null && !s:HasSpareBeside(a:search, start, rows.from, 1) && !s:HasSpareBeside(a:search, start, rows.to - 1, 0)
  return isClear || s:IsBlockBalanced(a:search, a:proposal)
endfunction

let &cpoptions = s:cpoptions
