" Generated from ts-src/engine/tag.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads one tag, from its `<` to its `>`.

" The tags that hold a spot, in the order in which they ended.
let g:tagalong#legacy#engine#tag#soughtTags = []

function! tagalong#legacy#engine#tag#ForgetSoughtTags() abort
  while len(g:tagalong#legacy#engine#tag#soughtTags) > 0
    call remove(g:tagalong#legacy#engine#tag#soughtTags, -1)
  endwhile
endfunction

" Skips the `<Row>` of `<List<Row> rows={rows}>`.
function! s:SkipTypeArguments(from, limit) abort
  let depth = 1
  let position = a:from + 1
  while depth > 0
    let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet('<>/'), position, a:limit)
    if hit >= a:limit || tagalong#legacy#engine#reader#CharAt(hit) ==# '/'
      return a:from
    endif
    if tagalong#legacy#engine#reader#CharAt(hit) ==# '<'
      let depth += 1
    elseif tagalong#legacy#engine#reader#CharAt(hit - 1) !=# '='
      let depth -= 1
    endif
    if depth > 8
      return a:from
    endif
    let position = hit + 1
  endwhile
  return position
endfunction

function! s:FindRawEnd(markup, key, from) abort
  let close = tagalong#legacy#engine#reader#Find('</', a:from, a:markup.limit)
  while close < a:markup.limit
    let nameEnd = close + 2 + strlen(a:key)
    let name = tagalong#legacy#engine#characters#NameKey(tagalong#legacy#engine#reader#TextBetween(close + 2, nameEnd), a:markup.language)
    if name ==# a:key && stridx(g:tagalong#legacy#engine#characters#NAME_ENDERS, tagalong#legacy#engine#reader#CharAt(nameEnd)) >= 0
      break
    endif
    call tagalong#legacy#engine#deadline#Tick()
    let close = tagalong#legacy#engine#reader#Find('</', close + 2, a:markup.limit)
  endwhile
  return close
endfunction

function! s:PassRawText(markup, tag) abort
  let close = s:FindRawEnd(a:markup, a:tag.key, a:tag.end)
  let attributes = tagalong#legacy#engine#reader#TextBetween(a:tag.nameEnd, min([a:tag.end, a:tag.nameEnd + 500]))
  if a:tag.key ==# 'script' && !tagalong#legacy#engine#blocks#Matches(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, 'type\=[^ ]*%(html|te?mpl|handlebars|xml)')
    call tagalong#legacy#engine#frames#PassCode(a:markup, tagalong#legacy#engine#languages#LanguageFor(['jsx']), g:tagalong#legacy#engine#syntaxes#JSX, a:tag.end, close, close)
  else
    call tagalong#legacy#engine#frames#PassMarkup(a:markup, a:markup.language, a:tag.end, close, close)
  endif
endfunction

function! s:FinishTag(markup, tag, end, selfClosing) abort
  let language = a:markup.language
  let a:tag.end = a:end
  let a:markup.position = a:end
  if a:tag.kind ==# 'open' && (a:selfClosing || index(language.voidNames, a:tag.key) >= 0)
    let a:tag.kind = 'empty'
  endif
  if tagalong#legacy#engine#frames#NextSpot(a:tag.start) < a:end
    call add(g:tagalong#legacy#engine#tag#soughtTags, a:tag)
  endif
  if language.controlPrefix !=# '' && (stridx(a:tag.key, language.controlPrefix) == 0)
    call tagalong#legacy#engine#nesting#AddTag(a:markup.controls, a:tag)
    call tagalong#legacy#engine#blocks#Steer(a:markup.nest, tagalong#legacy#engine#reader#TextBetween(a:tag.start, a:tag.nameEnd + 1), language.blocks)
    return
  endif
  call tagalong#legacy#engine#nesting#AddTag(a:markup.nest, a:tag)
  if a:tag.kind ==# 'open' && index(language.rawNames, a:tag.key) >= 0
    call s:PassRawText(a:markup, a:tag)
  endif
endfunction

" If a tag begins at the `<` at `start`, reads it or enters it.
function! tagalong#legacy#engine#tag#ReadTag(markup, start) abort
  let language = a:markup.language
  let ahead = tagalong#legacy#engine#reader#TextBetween(a:start + 1, a:start + 3)
  let closing = stridx(ahead, '/') == 0
  let first = strpart(ahead, closing ? 1 : 0, 1)
  if !tagalong#legacy#engine#characters#IsNameStart(first) && !(language.jsx && first ==# '>')
    return 0
  endif

  let nameStart = a:start + (closing ? 2 : 1)
  let nameEnd = tagalong#legacy#engine#characters#FindNameEnd(nameStart, a:markup.limit)
  if nameEnd >= a:markup.limit
    return 0
  endif
  let tag = {
        \   'kind': closing ? 'close' : 'open',
        \   'key': tagalong#legacy#engine#characters#NameKey(tagalong#legacy#engine#reader#TextBetween(nameStart, nameEnd), language),
        \   'start': a:start,
        \   'nameEnd': nameEnd,
        \   'end': nameEnd,
        \   'jsx': language.jsx,
        \   'nest': -1,
        \   'partner': -1,
        \   'doubtful': 0,
        \   'pending': 0,
        \ }
  let next = tagalong#legacy#engine#reader#CharAt(nameEnd)
  if next ==# '>'
    call s:FinishTag(a:markup, tag, nameEnd + 1, 0)
    return 1
  endif
  let generic = next ==# '<' && language.jsx && !closing
  call add(g:tagalong#legacy#engine#frames#frames, {
        \   'kind': 'tag',
        \   'language': language,
        \   'position': generic ? s:SkipTypeArguments(nameEnd, a:markup.limit) : nameEnd,
        \   'limit': a:markup.limit,
        \   'resume': -1,
        \   'markup': a:markup,
        \   'tag': tag,
        \   'quote': '',
        \   'valueStart': 0,
        \ })
  return 1
endfunction

function! s:StepInValue(frame) abort
  let language = a:frame.language
  let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet(a:frame.quote . a:frame.markup.stops.inValue), a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call tagalong#legacy#engine#frames#Leave(a:frame, a:frame.valueStart)
  elseif tagalong#legacy#engine#reader#CharAt(hit) ==# a:frame.quote
    let a:frame.quote = ''
    call tagalong#legacy#engine#frames#PassMarkup(a:frame, language.jsx ? g:tagalong#legacy#engine#languages#HTML : language, a:frame.valueStart, hit, hit + 1)
  elseif !tagalong#legacy#engine#delimiters#ReadDelimiter(a:frame, a:frame.markup, language.inValue, hit)
    let a:frame.position = hit + 1
  endif
endfunction

function! s:BeginValue(frame, equals) abort
  let start = tagalong#legacy#engine#reader#FindAny(g:tagalong#legacy#engine#characters#NOT_SPACE, a:equals + 1, a:frame.limit)
  let first = tagalong#legacy#engine#reader#CharAt(start)
  if first ==# '"' || first ==# "'"
    let a:frame.quote = first
    let a:frame.valueStart = start + 1
    let a:frame.position = start + 1
    call s:StepInValue(a:frame)
  elseif first ==# '<' && a:frame.language.jsx
    let a:frame.position = start
    call tagalong#legacy#engine#frames#EnterElement(a:frame.language, start, a:frame.limit)
  else
    " A slash at the end of an unquoted value belongs to the value.
    let code = a:frame.language.jsx ? '{`' : a:frame.markup.stops.inTag
    let a:frame.position = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet(g:tagalong#legacy#engine#characters#SPACES . '<>' . code), start, a:frame.limit)
  endif
endfunction

function! tagalong#legacy#engine#tag#StepInTag(frame) abort
  if a:frame.quote !=# ''
    call s:StepInValue(a:frame)
    return
  endif
  let markup = a:frame.markup
  let hit = tagalong#legacy#engine#reader#FindAny(tagalong#legacy#engine#characters#CachedSet('<>=' . markup.stops.inTag), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#engine#reader#CharAt(hit) : ''
  if character ==# '='
    call s:BeginValue(a:frame, hit)
  elseif character ==# '>'
    call remove(g:tagalong#legacy#engine#frames#frames, -1)
    call s:FinishTag(markup, a:frame.tag, hit + 1, hit > a:frame.position && tagalong#legacy#engine#reader#CharAt(hit - 1) ==# '/')
  elseif character !=# '' && tagalong#legacy#engine#delimiters#ReadDelimiter(a:frame, markup, a:frame.language.inTag, hit)
    return
  elseif character ==# '' || character ==# '<'
    " A half-typed tag is no tag.
    call tagalong#legacy#engine#frames#Leave(a:frame, hit)
  elseif character ==# '/' && tagalong#legacy#engine#reader#CharAt(hit + 1) ==# '>'
    call remove(g:tagalong#legacy#engine#frames#frames, -1)
    call s:FinishTag(markup, a:frame.tag, hit + 2, 1)
  else
    let a:frame.position = hit + 1
  endif
endfunction

let &cpoptions = s:cpoptions
