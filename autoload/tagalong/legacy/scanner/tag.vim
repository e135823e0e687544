" Generated from ts-src/engine/scanner/tag.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads one tag, from its `<` to its `>`.

" A longer tag is read piece by piece.
let g:tagalong#legacy#scanner#tag#LOOKAHEAD = 600
let s:LONGEST_CUT_TAG = 2000
" The rest of a tag such as `'<a href="' . $user->url . '">'`. The `>` of `->` or `=>` does not end it.
let s:REST_OF_CUT_TAG = '\%#=1\C\v^%([^<>]*[=\-]\>)*[^<>]*\>'
let s:MARKUP_TYPE = '\%#=1\c\v^[^>]*type\=[^ ]*%(html|te?mpl|handlebars|xml)'

" Whether the `<script>` that begins a text holds JavaScript, and not a template.
function! tagalong#legacy#scanner#tag#IsJavaScript(text) abort
  return strpart(a:text, 0, 500) !~# s:MARKUP_TYPE
endfunction

function! tagalong#legacy#scanner#tag#FindRawEnd(markup, key, from) abort
  let close = tagalong#legacy#text#reader#Find('</', a:from, a:markup.limit)
  while close < a:markup.limit
    let nameEnd = close + 2 + strlen(a:key)
    let name = tagalong#legacy#scanner#characters#NameKey(tagalong#legacy#text#reader#TextBetween(close + 2, nameEnd), a:markup.language)
    if name ==# a:key && stridx(g:tagalong#legacy#text#tag_text#NAME_ENDERS, tagalong#legacy#text#reader#CharAt(nameEnd)) >= 0
      break
    endif
    let close = tagalong#legacy#text#reader#Find('</', close + 2, a:markup.limit)
  endwhile
  return close
endfunction

function! s:PassRawText(scan, markup, tag) abort
  let close = tagalong#legacy#scanner#tag#FindRawEnd(a:markup, a:tag.key, a:tag.end)
  let a:markup.position = close
  if a:tag.key ==# 'script' && tagalong#legacy#scanner#tag#IsJavaScript(tagalong#legacy#text#reader#TextBetween(a:tag.start, a:tag.end))
    call tagalong#legacy#scanner#scan#PassCode(a:scan, tagalong#legacy#languages#table#LanguageFor(['jsx']), g:tagalong#legacy#languages#syntaxes#JSX, {'from': a:tag.end, 'to': close})
  else
    call tagalong#legacy#scanner#scan#PassMarkup(a:scan, a:markup.language, a:markup.realm ==# 'string' ? 'string' : 'text', {'from': a:tag.end, 'to': close})
  endif
endfunction

" Hands a tag to the markup that it stands in, which must be the top frame.
function! s:FinishTag(scan, tag, end, selfClosing) abort
  let markup = tagalong#legacy#scanner#frames#MarkupOf(tagalong#legacy#scanner#scan#TopFrame(a:scan))
  let language = markup.language
  let a:tag.end = a:end
  let markup.position = a:end
  let a:tag.selfClosing = (a:selfClosing && a:tag.kind ==# 'open') ? v:true : v:false
  if a:tag.selfClosing
    let a:tag.kind = 'empty'
  endif
  call add(a:scan.tags, a:tag)
  let a:scan.tagsByStart[a:tag.start] = a:tag
  if tagalong#legacy#scanner#scan#NextTarget(a:scan, a:tag.start) < a:end
    call add(a:scan.sought, a:tag)
  endif
  if get(language, 'controlPrefix', v:null) isnot v:null && stridx(a:tag.key, language.controlPrefix) == 0
    call tagalong#legacy#scanner#nesting#AddTag(markup.controls, a:tag)
    if get(language, 'blocks', v:null) isnot v:null
      call tagalong#legacy#scanner#blocks#Steer(markup.nest, tagalong#legacy#text#reader#TextBetween(a:tag.start, a:tag.nameEnd + 1), language.blocks)
    endif
  elseif a:tag.kind ==# 'open' && index(language.voidNames, a:tag.key) >= 0
    call tagalong#legacy#scanner#nesting#AddVoidTag(markup.nest, a:tag)
  else
    call tagalong#legacy#scanner#nesting#AddTag(markup.nest, a:tag)
    if a:tag.kind !=# 'open'
      return
    endif
    let verbatim = get(language, 'verbatimAttribute', v:null)
    if index(language.rawNames, a:tag.key) >= 0
      call s:PassRawText(a:scan, markup, a:tag)
    elseif verbatim isnot v:null && tagalong#legacy#text#reader#Find(verbatim, a:tag.nameEnd, a:end) < a:end
      let markup.verbatimEnd = tagalong#legacy#scanner#tag#FindRawEnd(markup, a:tag.key, a:end)
    endif
  endif
endfunction

" Gives up a tag that has no `>`, such as a half-typed `<div`. But in `'<a href="' . $url . '">'` it is only
" the string that ends, so an opener that a string or a comment cuts off still counts.
function! s:LeaveUnfinished(scan, frame, resume) abort
  let tag = a:frame.tag
  call tagalong#legacy#scanner#scan#Leave(a:scan, a:frame, a:resume)
  let cutOff = get(a:frame, 'quote', v:null) isnot v:null || a:resume >= a:frame.limit
  if a:frame.realm ==# 'markup' || a:frame.realm ==# 'text' || tag.kind !=# 'open' || !cutOff
    return
  endif
  let rest = tagalong#legacy#text#reader#TextBetween(tag.nameEnd, tag.nameEnd + s:LONGEST_CUT_TAG)
  let end = matchend(rest, s:REST_OF_CUT_TAG)
  if end >= 0 || a:frame.realm ==# 'string' && tag.nameEnd < a:frame.limit
    call s:FinishTag(a:scan, tag, a:frame.limit, end > 1 && strpart(rest, end - 2, 1) ==# '/')
  endif
endfunction

" The name of a tag such as `<{{ name }}>`. @rare
function! s:ReadCodeName(text) abort
  let whole = tagalong#legacy#text#tag_text#ReadHead(a:text)
  let stem = whole.stem
  return tagalong#legacy#text#tag_text#IsName(stem) ? stem : v:null
endfunction

function! s:NewTag(markup, start, closing, name) abort
  let nameEnd = a:start + (a:closing ? 2 : 1) + strlen(a:name)
  return {
        \   'realm': a:markup.realm,
        \   'kind': a:closing ? 'close' : 'open',
        \   'selfClosing': v:false,
        \   'key': tagalong#legacy#scanner#characters#NameKey(a:name, a:markup.language),
        \   'start': a:start,
        \   'nameEnd': nameEnd,
        \   'end': nameEnd,
        \   'jsx': a:markup.language.jsx ? v:true : v:false,
        \   'nest': a:markup.nest.id,
        \   'ambiguous': v:false,
        \   'reach': g:tagalong#legacy#text#reader#END,
        \   'strays': a:markup.nest.strays,
        \   'blocks': len(a:markup.nest.conditionals),
        \ }
endfunction

" If a tag begins at the `<` at `start`, enters it, to read it piece by piece.
function! tagalong#legacy#scanner#tag#EnterTag(scan, markup, start) abort
  let ahead = tagalong#legacy#text#reader#TextBetween(a:start, min([a:start + g:tagalong#legacy#scanner#tag#LOOKAHEAD, a:markup.limit]))
  let language = a:markup.language
  let closing = stridx(ahead, '</') == 0
  let first = strpart(ahead, closing ? 2 : 1, 1)
  let code = stridx('<{$', first) >= 0 ? s:ReadCodeName(ahead) : v:null
  if empty(code) && !tagalong#legacy#text#tag_text#IsNameStart(first) && !(language.jsx && first ==# '>')
    return 0
  endif
  let name = code isnot v:null ? code : tagalong#legacy#scanner#characters#ReadName(a:start + (closing ? 2 : 1), a:markup.limit)
  let tag = s:NewTag(a:markup, a:start, closing, name)
  let hasTypes = language.jsx && tagalong#legacy#text#reader#CharAt(tag.nameEnd) ==# '<'
  call add(a:scan.frames, {
        \   'kind': 'tag',
        \   'realm': a:markup.realm,
        \   'language': language,
        \   'position': hasTypes ? tagalong#legacy#scanner#javascript#SkipTypeArguments(tag.nameEnd) : tag.nameEnd,
        \   'limit': a:markup.limit,
        \   'markup': a:markup,
        \   'tag': tag,
        \   'valueStart': 0,
        \ })
  return 1
endfunction

" The same, but a plain tag is read at once.
function! tagalong#legacy#scanner#tag#ReadTag(scan, markup, start) abort
  let ahead = tagalong#legacy#text#reader#TextBetween(a:start, min([a:start + g:tagalong#legacy#scanner#tag#LOOKAHEAD, a:markup.limit]))
  let length = matchend(ahead, tagalong#legacy#scanner#skip_pattern#PlainTag(a:markup.language))
  if length < 0 || tagalong#legacy#scanner#scan#NextTarget(a:scan, a:start + 1) < a:start + length
    return tagalong#legacy#scanner#tag#EnterTag(a:scan, a:markup, a:start)
  endif
  let closing = strpart(ahead, 1, 1) ==# '/'
  let name = strpart(ahead, closing ? 2 : 1, matchend(ahead, "\\%#=1\\C\\v^[^\n\r][^\n\r][.0-:A-Z_a-z\\-]*") - (closing ? 2 : 1))
  call s:FinishTag(a:scan, s:NewTag(a:markup, a:start, closing, name), a:start + length, strpart(ahead, length - 2, 1) ==# '/')
  return 1
endfunction

function! s:StepInValue(scan, frame, quote) abort
  let language = a:frame.language
  let stops = tagalong#legacy#scanner#characters#CachedSet(a:quote . a:frame.markup.stops.inValue)
  let hit = tagalong#legacy#text#reader#FindAny(stops, a:frame.position, a:frame.limit)
  if hit >= a:frame.limit
    call s:LeaveUnfinished(a:scan, a:frame, a:frame.valueStart)
  elseif tagalong#legacy#text#reader#CharAt(hit) ==# a:quote
    let a:frame.quote = v:null
    let a:frame.position = hit + 1
    call tagalong#legacy#scanner#scan#PassMarkup(a:scan, language.jsx ? g:tagalong#legacy#languages#table#HTML : language, 'text', {'from': a:frame.valueStart, 'to': hit})
  elseif !tagalong#legacy#scanner#delimiters#ReadDelimiter(a:scan, a:frame, hit)
    let a:frame.position = hit + 1
  endif
endfunction

function! s:BeginValue(scan, frame, equals) abort
  let start = tagalong#legacy#text#reader#FindAny(g:tagalong#legacy#scanner#characters#NOT_SPACE, a:equals + 1, a:frame.limit)
  let first = tagalong#legacy#text#reader#CharAt(start)
  if first ==# '"' || first ==# "'"
    let a:frame.quote = first
    let a:frame.valueStart = start + 1
    let a:frame.position = start + 1
    call s:StepInValue(a:scan, a:frame, first)
  elseif first ==# '<' && a:frame.language.jsx
    let a:frame.position = start
    call tagalong#legacy#scanner#scan#EnterElement(a:scan, a:frame, start)
  else
    " A slash at the end of an unquoted value belongs to the value.
    let code = a:frame.language.jsx ? '{`' : a:frame.markup.stops.inTag
    let a:frame.position = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet(g:tagalong#legacy#text#tag_text#SPACES . '<>' . code), start, a:frame.limit)
  endif
endfunction

function! tagalong#legacy#scanner#tag#StepInTag(scan, frame) abort
  if get(a:frame, 'quote', v:null) isnot v:null
    call s:StepInValue(a:scan, a:frame, a:frame.quote)
    return
  endif
  let hit = tagalong#legacy#text#reader#FindAny(tagalong#legacy#scanner#characters#CachedSet('<>=' . a:frame.markup.stops.inTag), a:frame.position, a:frame.limit)
  let character = hit < a:frame.limit ? tagalong#legacy#text#reader#CharAt(hit) : ''
  if character ==# '='
    call s:BeginValue(a:scan, a:frame, hit)
  elseif character ==# '>' || character ==# '/' && tagalong#legacy#text#reader#CharAt(hit + 1) ==# '>'
    let end = character ==# '>' ? hit + 1 : hit + 2
    let unused = empty(a:scan.frames) ? v:null : remove(a:scan.frames, -1)
    call s:FinishTag(a:scan, a:frame.tag, end, end - 1 > a:frame.position && tagalong#legacy#text#reader#CharAt(end - 2) ==# '/')
  elseif character ==# '' || !tagalong#legacy#scanner#delimiters#ReadDelimiter(a:scan, a:frame, hit)
    if character ==# '' || character ==# '<'
      call s:LeaveUnfinished(a:scan, a:frame, hit)
    else
      let a:frame.position = hit + 1
    endif
  endif
endfunction

let &cpoptions = s:cpoptions
