" Generated from ts-src/engine/scanner/start.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

if has('patch-8.0.0794')
  let s:Count__ = function('count')
else
  function! s:Count__(text, needle) abort
    return len(split(a:text, '\C\V' . escape(a:needle, '\'), 1)) - 1
  endfunction
endif
" Finds a row at which the scanner can start, and read on as it would from the top. That is the row
" itself, unless a comment or code is still open there.

" So many rows above are always looked at. All are, if these do not show how the text stands.
let s:NEAR_ROWS = 100

" How far up a landmark (see Syntax) is sought: in rows for markup and JSX, in bytes within `<?php` or
" `<script>`.
let s:LANDMARK_ROWS = 20
let s:LONGEST_FUNCTION = 40000

" What precedes the `?>` of `'<?xml version="1.0" ?>'`, or of the pattern `<br/?>`.
let s:ENDS_IN_STRING = "\\%#=1\\C\\v%(\\<\\?xml[^>]*|[^\t\n )0-;A-Z_a-z}\\]])$"
" A line that begins with a tag is not in the middle of one.
let s:TAG_LINE = "\n%([ \t]*\\<)@="

let g:tagalong#legacy#scanner#start#SCRIPT = tagalong#legacy#languages#table#Span('code', '<script', '</script', g:tagalong#legacy#languages#syntaxes#JSX)
let s:VALUE = {'open': '="', 'close': '"'}
let s:BLOCK_COMMENT = {'open': '/*', 'close': '*/'}

let s:enclosuresByLanguage = {}

" Whether it is code like `<?php … ?>`, which has landmarks at which the scanner can enter it halfway.
function! s:IsProgram(given) abort
  let kind = a:given.kind
  let syntax = a:given.syntax
  return kind ==# 'expression' && !syntax.javascript && get(syntax, 'landmark', v:null) isnot v:null
endfunction

function! s:HasBlockComments(delimiter) abort
  return a:delimiter.kind ==# 'expression' && len(a:delimiter.syntax.lineComments) > 0
endfunction

function! s:ListEnclosures(language) abort
  if a:language.script
    return [s:BLOCK_COMMENT, s:VALUE]
  endif
  let enclosures = []
  for delimiter in a:language.inText
    let open = delimiter.open
    if delimiter.kind ==# 'fence'
      call add(enclosures, {
            \   'open': repeat(strpart(open, 0, 1), 3),
            \   'close': repeat(strpart(open, 0, 1), 3),
            \ })
    elseif delimiter.kind ==# 'match'
      if !empty(get(delimiter, 'close', v:null))
        call add(enclosures, {'open': open, 'close': delimiter.close})
      endif
    elseif delimiter.kind ==# 'comment' || (delimiter.kind ==# 'code' || delimiter.kind ==# 'expression')
      call add(enclosures, {
            \   'open': open,
            \   'close': delimiter.close,
            \   'program': s:IsProgram(delimiter) ? delimiter : v:null,
            \ })
    endif
  endfor
  if get(a:language, 'blocks', v:null) isnot v:null
    let found = get(a:language.blocks, 'stretches', v:null)
    let chosen = found isnot v:null ? found : []
  else
    let chosen = []
  endif
  for item in chosen
    let opens = item.opens
    let close = item.close
    let mapped = []
    for open in opens
      call add(mapped, {'open': open, 'close': close})
    endfor
    call extend(enclosures, mapped)
  endfor
  if index(a:language.rawNames, 'script') >= 0
    call add(enclosures, {
          \   'open': g:tagalong#legacy#scanner#start#SCRIPT.open,
          \   'close': g:tagalong#legacy#scanner#start#SCRIPT.close,
          \   'program': g:tagalong#legacy#scanner#start#SCRIPT,
          \ })
  endif
  if index(a:language.rawNames, 'textarea') >= 0
    call add(enclosures, {'open': '<textarea', 'close': '</textarea'})
  endif
  " In `<?php /* <?= $a ?> */ ?>`, the first `?>` ends nothing.
  let some = 0
  for item2 in a:language.inText
    if s:HasBlockComments(item2)
      let some = 1
      break
    endif
  endfor
  if some
    call add(enclosures, s:BLOCK_COMMENT)
  endif
  if a:language.frontMatter
    call add(enclosures, {'open': '---', 'close': '---'})
  endif
  return enclosures + [s:VALUE]
endfunction

function! s:EnclosuresOf(language) abort
  let found = get(s:enclosuresByLanguage, a:language.name, v:null)
  let enclosures = found isnot v:null ? found : s:ListEnclosures(a:language)
  let s:enclosuresByLanguage[a:language.name] = enclosures
  return enclosures
endfunction

" Whether all the rows above must be searched for an opener such as `<!--`, because `near` does not settle
" it. That is so if `ahead`, the text to be scanned, has a `-->` with no `<!--` before it.
function! s:IsUnknown(given, near, ahead) abort
  let open = a:given.open
  let close = a:given.close
  let program = get(a:given, 'program', v:null)
  if open ==# close
    return 1
  endif
  let end = stridx(a:ahead, close)
  if end < 0 && program is v:null
    return 0
  endif
  if stridx(a:near, open) >= 0 || stridx(a:near, close) >= 0
    return 0
  endif
  if end >= 0 && stridx(strpart(a:ahead, 0, end + 1), open) < 0
    return 1
  endif
  " Lines of markup are a sign that no script is open. PHP may well hold them in a string.
  return program is# g:tagalong#legacy#scanner#start#SCRIPT ? a:near !~# "\\%#=1\\C\\v\n\\s*\\</" : program isnot v:null
endfunction

" The text from the last opener of an enclosure on, if nothing surely ends that.
function! s:LeftOpen(given, above) abort
  let open = a:given.open
  let close = a:given.close
  let program = get(a:given, 'program', v:null)
  let start = strridx(a:above, open)
  if start < 0
    return v:null
  endif
  let text = strpart(a:above, start)
  if open ==# close
    return (s:Count__(a:above, open) % 2) == 1 ? {'text': text} : v:null
  endif
  let end = stridx(text, close, strlen(open))
  if program is# g:tagalong#legacy#scanner#start#SCRIPT
    return end < 0 && tagalong#legacy#scanner#tag#IsJavaScript(text) ? {'text': text, 'program': program} : v:null
  endif
  if end < 0
    return {'text': text, 'program': program}
  endif
  return program isnot v:null && strpart(text, max([0, end - 100]), end - max([0, end - 100])) =~# s:ENDS_IN_STRING ? {'text': text} : v:null
endfunction

" The outermost enclosure that is open at a row, and the text from its opener down to that row.
function! tagalong#legacy#scanner#start#OpenAbove(language, row, ahead) abort
  if a:row == 0
    return v:null
  endif
  let enclosures = s:EnclosuresOf(a:language)
  let near = tagalong#legacy#text#old_text#OldText(max([0, a:row - s:NEAR_ROWS]), a:row) . "\n"
  let far = v:null
  let opened = v:null
  for enclosure in enclosures
    let isFar = a:row > s:NEAR_ROWS && s:IsUnknown(enclosure, near, a:ahead)
    if isFar
      if far is v:null
        let far = tagalong#legacy#text#old_text#OldText(0, a:row) . "\n"
      endif
      let chosen = far
    else
      let chosen = near
    endif
    let each = s:LeftOpen(enclosure, chosen)
    if each isnot v:null && strlen(each.text) > (opened isnot v:null ? strlen(opened.text) : 0)
      let opened = each
    endif
  endfor
  return opened
endfunction

" How many rows up the last landmark is. The text ends with the line feed before a row.
function! s:RowsToLandmark(text, row, landmark) abort
  let line = strpart(tagalong#legacy#text#old_text#OldText(a:row, a:row + 1), 0, 200)
  let pieces = split(tagalong#legacy#runtime#library#SliceText(a:text, -s:LONGEST_FUNCTION) . line, '\%#=1\C\v' . a:landmark, 1)
  return len(pieces) < 2 ? v:null : s:Count__(pieces[len(pieces) - 1], "\n")
endfunction

" A start in the middle of the program that is open at a row, above any comment that is open too.
function! s:StartInProgram(given, row) abort
  let text = a:given.text
  let program = get(a:given, 'program', v:null)
  let landmark = program isnot v:null ? get(program.syntax, 'landmark', v:null) : v:null
  if empty(landmark)
    return v:null
  endif
  let found = s:LeftOpen(s:BLOCK_COMMENT, text)
  let comment = strlen(text) - (found isnot v:null ? strlen(found.text) : 0)
  let code = strpart(text, 0, strridx(strpart(text, 0, comment), "\n") + 1)
  let last = max([0, a:row - s:Count__(strpart(text, strlen(code)), "\n")])
  let rows = s:RowsToLandmark(code, last, landmark)
  return rows is v:null ? v:null : {'row': max([0, last - rows]), 'program': program}
endfunction

" `ahead` is the text from that row on, as far as it is known to matter.
function! tagalong#legacy#scanner#start#StartNear(language, row, ahead) abort
  let found = a:language.script ? get(g:tagalong#legacy#languages#syntaxes#JSX, 'landmark', v:null) : v:null
  let landmark = found isnot v:null ? found : s:TAG_LINE
  let start = a:row
  " A line that opens an enclosure, or that looks like a landmark, may begin inside another.
  while start > 0
    let line = tagalong#legacy#text#old_text#OldText(start, start + 1)
    let opened = tagalong#legacy#scanner#start#OpenAbove(a:language, start, start == a:row ? a:ahead : line)
    let inProgram = opened isnot v:null ? s:StartInProgram(opened, start) : opened
    if inProgram isnot v:null
      return inProgram
    endif
    let near = "\n" . tagalong#legacy#text#old_text#OldText(max([0, start - s:LANDMARK_ROWS]), start) . "\n"
    let rows = opened isnot v:null ? s:Count__(opened.text, "\n") : s:RowsToLandmark(near, start, landmark)
    if rows is v:null && start <= s:LANDMARK_ROWS
      return {'row': 0}
    endif
    if empty(rows)
      break
    endif
    let start -= rows
  endwhile
  " A NUL reads as a line feed, so the count may overshoot.
  return {'row': max([0, start])}
endfunction

let &cpoptions = s:cpoptions
