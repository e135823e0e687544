" Generated from ts-src/lists/engine/brackets.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Finds the brackets around the cursor, and puts what they hold on one line.

let s:SIGNS = printf('\%%#=1\C[%s]', escape('([{}]),', '\]^-'))
let s:OPENERS = '([{'
let s:CLOSERS = ')]}'

" The groups that hold the cursor, from the innermost. A bracket that matches none ends the search.
function! tagalong#legacy#lists#brackets#GroupsAround(source) abort
  let around = []
  let unclosed = []
  let offset = 0
  for line in split(a:source.mask, "\\%#=1\\C\\V\n", 1)
    let hit = match(line, s:SIGNS, 0)
    while hit >= 0
      let sign = strpart(line, hit, 1)
      let at = offset + hit
      if stridx(s:OPENERS, sign) >= 0
        call add(unclosed, {'bracket': sign, 'open': at, 'commas': []})
      elseif sign ==# ','
        let found = get(unclosed, -1, v:null)
        if found isnot v:null
          call add(found.commas, at)
        endif
      else
        let group = empty(unclosed) ? v:null : remove(unclosed, -1)
        if group is v:null
          let hit = match(line, s:SIGNS, hit + 1)
          continue
        endif
        if stridx(s:CLOSERS, sign) != stridx(s:OPENERS, group.bracket)
          return around
        endif
        if group.open <= a:source.cursor && a:source.cursor <= at
          call add(around, extend(copy(group), {'close': at}))
        endif
      endif
      let hit = match(line, s:SIGNS, hit + 1)
    endwhile
    let offset += strlen(line) + 1
  endfor
  return around
endfunction

function! tagalong#legacy#lists#brackets#SpansLines(source, group) abort
  return stridx(strpart(a:source.text, a:group.open, a:group.close - a:group.open), "\n") >= 0
endfunction

" Blots out brackets and all that they hold: `f (a, b) c` gives `f ______ c`. If one stays open, a `(` is
" added.
function! tagalong#legacy#lists#brackets#Flattened(mask) abort
  let flat = ''
  let depth = 0
  for character in tagalong#legacy#runtime#library#Characters(a:mask)
    if stridx(s:OPENERS, character) >= 0
      let depth += 1
    endif
    let flat .= depth > 0 ? '_' : character
    if depth > 0 && stridx(s:CLOSERS, character) >= 0
      let depth -= 1
    endif
  endfor
  return depth > 0 ? flat . '(' : flat
endfunction

" What stands between two characters where a line ended.
function! s:GapBetween(last, next, source) abort
  let opener = stridx(s:OPENERS, a:last)
  let closer = stridx(s:CLOSERS, strpart(a:next, 0, 1))
  if opener >= 0 && closer >= 0 || stridx(a:next, ',') == 0
    return ''
  endif
  if opener < 0 && closer < 0
    return ' '
  endif
  return stridx(a:source.padding, strpart(s:OPENERS, max([opener, closer]), 1)) >= 0 ? ' ' : ''
endfunction

" `chains` says that a line which begins with a dot continues the one before.
function! tagalong#legacy#lists#brackets#JoinGroup(source, group, chains) abort
  let mask = strpart(a:source.mask, a:group.open, a:group.close + 1 - a:group.open)
  let text = strpart(a:source.text, a:group.open, a:group.close + 1 - a:group.open)
  if stridx(mask, g:tagalong#legacy#lists#source#LINE_COMMENT) >= 0
    throw 'a comment would swallow the rest of the joined line'
  endif
  if len(split(mask, "\\%#=1\\C\\V\n", 1)) != len(split(text, "\\%#=1\\C\\V\n", 1))
    throw 'the list holds a string, a comment or an element whose line breaks matter'
  endif
  let joined = ''
  let last = v:null
  let start = 0
  for line in split(mask, "\\%#=1\\C\\V\n", 1)
    let piece = extend(copy(a:source), {'mask': line})
    let from = tagalong#legacy#lists#source#TrimmedStart(piece, 0, strlen(line))
    let to = tagalong#legacy#lists#source#TrimmedEnd(piece, from, strlen(line))
    let next = strpart(line, from, to - from)
    if next !=# ''
      " A trailing comma goes, unless it marks a hole in an array, as in `[a, ,]`.
      if last is# ',' && stridx(s:CLOSERS, strpart(next, 0, 1)) >= 0 && joined !~# '\%#=1\C\v[,[] ?,$'
        let joined = strpart(joined, 0, strlen(joined) - 1 - 0)
      endif
      let chained = a:chains && next =~# '\%#=1\C\v^\??\.[^.0-9]'
      if !empty(last) && !chained
        let joined .= s:GapBetween(last, next, a:source)
      endif
      let kept = strpart(text, start + from, start + to - (start + from))
      " Elm writes `[ a` to match the `, b` below. On one line, `padding` decides whether that space stays.
      let opens = start == 0 || strpart(next, 1, 1) ==# ' ' && tagalong#legacy#lists#brackets#IsLeftOpen(next)
      let joined .= opens && strlen(next) > 1 ? s:Repadded(kept, a:source) : kept
      let last = strpart(next, strlen(next) - 1)
    endif
    let start += strlen(line) + 1
  endfor
  return {
        \   'from': a:group.open,
        \   'to': a:group.close + 1,
        \   'text': s:ClosedEvenly(joined, a:source),
        \ }
endfunction

" Whether a mask starts with a bracket that it does not close.
function! tagalong#legacy#lists#brackets#IsLeftOpen(mask) abort
  return a:mask =~# '\%#=1\C\v^[([{]' && tagalong#legacy#lists#brackets#Flattened(a:mask) =~# '\%#=1\C\v^_*\($'
endfunction

function! s:Repadded(line, source) abort
  let bracket = strpart(a:line, 0, 1)
  let rest = substitute(strpart(a:line, 1), '\%#=1\C\v^ +', '', '')
  return bracket . s:GapBetween(bracket, rest, a:source) . rest
endfunction

" Gives the closing bracket the padding that the opening one got.
function! s:ClosedEvenly(joined, source) abort
  let body = substitute(strpart(a:joined, 0, strlen(a:joined) - 1 - 0), '\%#=1\C\v +$', '', '')
  let closer = strpart(a:joined, strlen(a:joined) - 1)
  return body . (strlen(body) > 1 ? s:GapBetween('x', closer, a:source) : '') . closer
endfunction

let &cpoptions = s:cpoptions
