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

" No landmark is sought further back.
let s:LONGEST_FUNCTION = 40000

let g:tagalong#legacy#scanner#start#SCRIPT = tagalong#legacy#languages#table#Span('code', '<script', '</script', g:tagalong#legacy#languages#syntaxes#JSX)
let s:BLOCK_COMMENT = {'open': '/*', 'close': '*/'}

let s:enclosuresByLanguage = {}

" Its closer is found by reading the code, so the scanner can enter it anywhere.
function! s:IsProgram(given) abort
  let kind = a:given.kind
  let syntax = a:given.syntax
  return kind ==# 'expression' && !syntax.javascript && get(syntax, 'landmark', v:null) isnot v:null
endfunction

function! s:ListEnclosures(language) abort
  if a:language.script
    return [s:BLOCK_COMMENT]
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
  if a:language.frontMatter
    call add(enclosures, {'open': '---', 'close': '---'})
  endif
  return enclosures + [{'open': '<', 'close': '>'}, {'open': '="', 'close': '"'}]
endfunction

function! s:EnclosuresOf(language) abort
  let found = get(s:enclosuresByLanguage, a:language.name, v:null)
  let enclosures = found isnot v:null ? found : s:ListEnclosures(a:language)
  let s:enclosuresByLanguage[a:language.name] = enclosures
  return enclosures
endfunction

" Whether the near rows leave it unknown if an enclosure is open. `ahead` is what the scan will read.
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

" Where a text opens an enclosure that it does not end.
function! s:LeftOpenAt(given, text) abort
  let open = a:given.open
  let close = a:given.close
  let program = get(a:given, 'program', v:null)
  let start = strridx(a:text, open)
  if start < 0
    return v:null
  endif
  let isEnded = open ==# close ? (s:Count__(a:text, open) % 2) == 0 : stridx(a:text, close, start + strlen(open)) >= 0
  return isEnded || program is# g:tagalong#legacy#scanner#start#SCRIPT && !tagalong#legacy#scanner#tag#IsJavaScript(strpart(a:text, start)) ? v:null : start
endfunction

" The outermost enclosure that is open at a row, and the text from its opener down to that row.
function! tagalong#legacy#scanner#start#OpenAbove(language, row, ahead) abort
  if a:row == 0
    return v:null
  endif
  let enclosures = s:EnclosuresOf(a:language)
  let near = tagalong#legacy#text#old_text#OldText(max([0, a:row - s:NEAR_ROWS]), a:row) . "\n"
  let isFar = a:row > s:NEAR_ROWS
  if isFar
    let some = 0
    for each in enclosures
      if s:IsUnknown(each, near, a:ahead)
        let some = 1
        break
      endif
    endfor
    let isFar = some
  endif
  let above = isFar ? tagalong#legacy#text#old_text#OldText(0, a:row) . "\n" : near
  let opened = v:null
  for enclosure in enclosures
    let offset = s:LeftOpenAt(enclosure, above)
    if offset isnot v:null && strlen(above) - offset > (opened isnot v:null ? strlen(opened.text) : 0)
      let opened = {
            \   'text': strpart(above, offset),
            \   'program': get(enclosure, 'program', v:null),
            \ }
    endif
  endfor
  return opened
endfunction

" How many rows up the last line of some code is that begins outside any string or comment.
function! s:RowsToLandmark(code, row, given) abort
  let landmark = get(a:given, 'landmark', v:null)
  let comment = s:LeftOpenAt(s:BLOCK_COMMENT, a:code)
  let lead = comment is v:null ? a:code . strpart(tagalong#legacy#text#old_text#OldText(a:row, a:row + 1), 0, 200) : strpart(a:code, 0, comment)
  let pieces = !empty(landmark) ? split(tagalong#legacy#runtime#library#SliceText(lead, -s:LONGEST_FUNCTION), '\%#=1\C\v' . landmark, 1) : []
  if len(pieces) < 2
    return v:null
  endif
  return s:Count__(pieces[len(pieces) - 1] . strpart(a:code, comment isnot v:null ? comment : strlen(a:code)), "\n")
endfunction

" `ahead` is the text from that row on, as far as it is known to matter.
function! tagalong#legacy#scanner#start#StartNear(language, row, ahead) abort
  let start = a:row
  " The line that opens one enclosure may begin inside another.
  let opened = tagalong#legacy#scanner#start#OpenAbove(a:language, a:row, a:ahead)
  while opened isnot v:null
    let text = opened.text
    let program = get(opened, 'program', v:null)
    let rows = program isnot v:null ? s:RowsToLandmark(text, start, program.syntax) : program
    if rows isnot v:null
      return {'row': start - rows, 'program': program}
    endif
    let start -= s:Count__(text, "\n")
    let opened = tagalong#legacy#scanner#start#OpenAbove(a:language, start, tagalong#legacy#text#old_text#OldText(start, start + 1))
  endwhile
  if !a:language.script || start == 0
    return {'row': start}
  endif
  let first = max([0, start - s:NEAR_ROWS])
  let found = s:RowsToLandmark(tagalong#legacy#text#old_text#OldText(first, start) . "\n", start, g:tagalong#legacy#languages#syntaxes#JSX)
  return {'row': start - (found isnot v:null ? found : start - first)}
endfunction

let &cpoptions = s:cpoptions
