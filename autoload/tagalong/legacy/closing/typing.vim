" Generated from ts-src/closing/engine/typing.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The entry for closing: what to add to a key that has just been typed.

" A closer is sought over so many blank lines.
let s:BLANK_ROWS = 5
" The rest of a closer, which some put on two lines.
let s:NAME_AND_BRACKET = "\\%#=1\\C\\v^([^[:space:]<>]*)[\n ]?\\>$"
" These look like tags and get no closer: `<T>` mostly begins `<T>(a: T) => T`, and `<https://a.b>`
" is a link in Markdown.
let s:NO_ELEMENT = '\%#=1\C\v^\<\u\>$|^\<[^ >]*%(://|\@\w+\.)'

function! s:OpenerOf(tag) abort
  let whole = tagalong#legacy#text#tag_text#ReadHead(tagalong#legacy#text#reader#TextBetween(a:tag.start, a:tag.end))
  let stem = whole.stem
  let code = whole.code
  let closer = '</' . stem . (stem =~# g:tagalong#legacy#text#tag_text#UNFINISHED_NAME ? code : '') . '>'
  return {
        \   'stem': stem,
        \   'closer': closer,
        \   'row': tagalong#legacy#text#reader#PlaceOf(a:tag.start).row,
        \ }
endfunction

function! s:BlockOf(given, given2) abort
  let language = a:given.language
  let cursor = a:given.cursor
  let row = a:given2.row
  return tagalong#legacy#pairing#layout#BlockAround(tagalong#legacy#pairing#search#NewSearch(language, 0), {'from': row, 'to': cursor.row + 1}, 1)
endfunction

" Openers less closers of this name, in the indented block around the opener. Below 0, there are
" closers to spare.
function! s:ClosersLacking(line, opener) abort
  let whole = s:BlockOf(a:line, a:opener)
  let from = whole.from
  let to = whole.to
  return tagalong#legacy#pairing#way#Surplus(join(getline(from + 1, to), "\n"), a:opener.stem)
endfunction

" Whether the new opener has a closer already: one further down that no element around it needs.
function! s:IsClosed(line, opener) abort
  let below = a:line.after . "\n" . join(getline(a:line.cursor.row + 1 + 1, s:BlockOf(a:line, a:opener).to), "\n")
  return tagalong#legacy#pairing#way#Surplus(below, a:opener.stem) < 0 && s:ClosersLacking(a:line, a:opener) <= 0
endfunction

" The element's own closer, if that comes next in `rest`. In `<b><b></b>` with the cursor before
" `</b>`, a closer is still lacking, so that one does not count. One that this Insert has added may
" stand after white space. `spare` corrects the count for a closer that the key has made or made
" needless.
function! s:OwnCloserIn(line, rest, opener, spare) abort
  if get(a:line, 'added', v:null) isnot# a:opener.closer
    return stridx(a:rest, a:opener.closer) == 0 && s:ClosersLacking(a:line, a:opener) + a:spare <= 0 ? a:opener.closer : v:null
  endif
  let text = a:rest . "\n" . join(getline(a:line.cursor.row + 1 + 1, a:line.cursor.row + s:BLANK_ROWS), "\n")
  let space = strpart(text, 0, matchend(text, '\%#=1\C\v^[[:space:]]*'))
  return strpart(text, strlen(space), strlen(a:opener.closer)) ==# a:opener.closer ? space . a:opener.closer : v:null
endfunction

" `</` has become `</b>`, and the user has typed `b>` anyway. That is erased. If it was another
" name, such as `i>`, the user's name replaces ours.
function! s:AfterTypedName(given, given2) abort
  let cursor = a:given.cursor
  let before = a:given.before
  let closer = a:given2.closer
  let stepped = a:given2.stepped
  let isAlone = substitute(before, '\%#=1\v^[[:space:]]+', '', 'g') ==# '>' && cursor.row > 0
  let typed = isAlone ? join(getline(cursor.row - 1 + 1, cursor.row), "\n") . "\n>" : before
  let rest = strpart(typed, strridx(typed, closer) + strlen(closer))
  if stridx(typed, closer) >= 0
    let found = tagalong#legacy#runtime#library#MatchFrom(rest, s:NAME_AND_BRACKET, 0, [[1, 0]])
    let name = found isnot v:null ? get(found, 1, v:null) : v:null
  else
    let name = v:null
  endif
  if name is v:null
    return v:null
  endif
  if closer ==# '</' . name . '>'
    return {'erased': rest}
  endif
  return {
        \   'erased': strpart(closer, 2) . rest,
        \   'typed': name . '>',
        \   'ahead': stepped ? closer : v:null,
        \ }
endfunction

" What to delete after the cursor: a second `>`, or the `</b>` that we added for a `<b>` which the
" user has since backspaced over.
function! s:LeftOver(line) abort
  let after = a:line.after
  let added = get(a:line, 'added', v:null)
  let cursor = a:line.cursor
  if stridx(after, '>') == 0
    return '>'
  endif
  if added is v:null || stridx(after, added) != 0
    return ''
  endif
  let lacking = s:ClosersLacking(a:line, {
        \   'stem': tagalong#legacy#text#tag_text#ReadHead(added).stem,
        \   'closer': added,
        \   'row': cursor.row,
        \ })
  return lacking < 0 && stridx(a:line.before, '<' . strpart(added, 2, strlen(added) - 1 - 2)) < 0 ? added : ''
endfunction

function! s:AfterBracket(line, slashOnly) abort
  let cursor = a:line.cursor
  let before = a:line.before
  let after = a:line.after
  let added = get(a:line, 'added', v:null)
  " In a <textarea>, `</` completes nothing, so the user has typed the whole closer. The one that
  " we added goes.
  if added isnot v:null && strpart(before, strlen(before) - strlen(added)) ==# added
    return {
          \   'deleted': s:OwnCloserIn(a:line, after, {'stem': '', 'closer': added, 'row': cursor.row}, 0),
          \ }
  endif
  let tag = a:slashOnly ? v:null : tagalong#legacy#closing#reading#TagAtCursor(a:line, '')
  if tag is v:null
    return v:null
  endif
  let deleted = s:LeftOver(a:line)
  let isBeforeWord = strpart(after, strlen(deleted)) =~# "\\%#=1\\C\\v^%(\\w|[^\t -,.-[_-~\\-\\\\\\]\\^])"
  let holds = tag.kind ==# 'empty' || isBeforeWord
  if !holds
    let value = tagalong#legacy#text#reader#TextBetween(tag.start, tag.end)
    let holds = value =~# s:NO_ELEMENT
  endif
  if holds
    return {'deleted': deleted}
  endif
  let opener = s:OpenerOf(tag)
  if !s:IsClosed(a:line, opener)
    return {'deleted': deleted, 'ahead': opener.closer, 'added': opener.closer}
  endif
  return {
        \   'deleted': deleted,
        \   'added': stridx(after, opener.closer) == 0 ? opener.closer : v:null,
        \ }
endfunction

" Where the element's own closer comes next, the typed one takes its place.
function! s:AfterCloserStart(line) abort
  let before = a:line.before
  let after = a:line.after
  let tag = after =~# '\%#=1\C\v^[.0-:A-Z_a-z\-]+\>' ? v:null : tagalong#legacy#closing#reading#OpenElement(a:line)
  if tag is v:null
    return v:null
  endif
  let opener = s:OpenerOf(tag)
  let bracket = stridx(after, '>') == 0 ? '>' : ''
  " If a pairing plugin has added `>`, the text reads `</>`, which counts as a fragment's closer.
  let own = s:OwnCloserIn(a:line, strpart(after, strlen(bracket)), opener, bracket !=# '' && opener.stem ==# '' ? 1 : 0)
  let deleted = bracket . (own isnot v:null ? own : '')
  let completed = {
        \   'closer': opener.closer,
        \   'stepped': (own isnot v:null) ? v:true : v:false,
        \ }
  if empty(own) || substitute(before, '\%#=1\v^[[:space:]]+', '', 'g') !=# '</'
    return {
          \   'deleted': deleted,
          \   'typed': strpart(opener.closer, 2),
          \   'completed': completed,
          \ }
  endif
  return {
        \   'erased': '</',
        \   'deleted': deleted,
        \   'indent': tagalong#legacy#pairing#layout#IndentAt(opener.row),
        \   'typed': opener.closer,
        \   'completed': completed,
        \ }
endfunction

" `<div />` is not closed in HTML, but a template language does close its own `<x-icon />`.
function! s:MaySelfClose(language, stem) abort
  return !a:language.foldsCase || a:language.name !=# 'html' && a:stem =~# '\%#=1\C\v[.:\-]'
endfunction

function! s:AfterSlash(line) abort
  let tag = tagalong#legacy#closing#reading#TagAtCursor(a:line, '>')
  if empty(tag isnot v:null ? tag.selfClosing : v:null)
    return v:null
  endif
  let opener = s:OpenerOf(tag)
  let deleted = '>' . opener.closer
  let isOwn = stridx(a:line.after, deleted) == 0 && s:OwnCloserIn(a:line, opener.closer, opener, 1) isnot v:null
  return isOwn && s:MaySelfClose(a:line.language, opener.stem) ? {'deleted': deleted, 'ahead': '>'} : v:null
endfunction

function! s:AfterEnter(line) abort
  let row = a:line.cursor.row - 1
  let column = row < 0 ? 0 : strlen(substitute(join(getline(row + 1, row + 1), "\n"), '\%#=1\v[[:space:]]+$', '', 'g'))
  let tag = column > 0 ? tagalong#legacy#closing#reading#TagAtCursor(extend(copy(a:line), {'cursor': {'row': row, 'column': column}}), '') : v:null
  if (tag isnot v:null ? tag.kind : v:null) isnot# 'open'
    return v:null
  endif
  let opener = s:OpenerOf(tag)
  return stridx(a:line.after, opener.closer) == 0 ? {
        \   'indent': tagalong#legacy#pairing#layout#IndentAt(opener.row),
        \   'opensLine': v:true,
        \ } : v:null
endfunction

" Gives nothing if the key is to stay as it is, as after a timeout.
function! tagalong#legacy#closing#typing#PlanTyping(given) abort
  let filetypes = a:given.filetypes
  let timeout = a:given.timeout
  let place = a:given.place
  let key = a:given.key
  let slashOnly = a:given.slashOnly
  let added = get(a:given, 'added', v:null)
  let completed = get(a:given, 'completed', v:null)
  let text = join(getline(place.row + 1, place.row + 1), "\n")
  let line = {
        \   'language': tagalong#legacy#languages#table#LanguageFor(filetypes),
        \   'deadline': tagalong#legacy#text#deadline#DeadlineIn(timeout),
        \   'cursor': place,
        \   'before': strpart(text, 0, place.column),
        \   'after': strpart(text, place.column),
        \   'added': added,
        \ }
  try
    if key ==# '>'
      let found = completed isnot v:null ? s:AfterTypedName(line, completed) : completed
      return found isnot v:null ? found : s:AfterBracket(line, slashOnly)
    endif
    if key ==# '</'
      return s:AfterCloserStart(line)
    endif
    if slashOnly
      return v:null
    endif
    return key ==# '/' ? s:AfterSlash(line) : s:AfterEnter(line)
  catch /^\%(Vim:Interrupt\)\@!/
    return v:null
  finally
    call tagalong#legacy#text#old_text#SetHunks([])
    call tagalong#legacy#text#reader#CloseReader()
  endtry
  return v:null
endfunction

let &cpoptions = s:cpoptions
