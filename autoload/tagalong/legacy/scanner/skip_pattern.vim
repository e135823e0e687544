" Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.

" Builds, for a language, the pattern that skip.ts uses.

" The depth of the elements that it can match. Each level takes one of Vim's nine groups.
let s:DEPTH = 6

" Code that holds no tag, brace, string or comment; and strings that hide none of those.
let s:BARE_CODE = '[^{}<"''`/]*'
let s:STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
let s:TEMPLATE_LITERAL = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

" A class of everything but some characters.
function! s:But(characters) abort
  return '[^' . substitute(a:characters, '\%#=1\C\v\\', '\\\\', 'g') . ']'
endfunction

" Alternatives, each after a bar, for code that holds no tag and steers nothing.
function! s:InertCode(delimiters) abort
  let alternatives = ''
  for delimiter in a:delimiters
    if delimiter.kind ==# 'expression' && !empty(get(delimiter.syntax, 'idle', v:null))
      let alternatives = alternatives . '|' . escape(delimiter.open, '!#$%&()*+,-./:;<=>?@[\]^{|}~') . delimiter.syntax.idle . escape(delimiter.close, '!#$%&()*+,-./:;<=>?@[\]^{|}~')
    endif
    let braces = strlen(delimiter.open)
    if delimiter.steers || delimiter.open !=# repeat('{', braces)
      continue
    endif
    let hidden = s:STRINGS
    if delimiter.kind ==# 'expression'
      let hidden = hidden . '|\{' . s:BARE_CODE . '%(%(' . s:STRINGS . ')' . s:BARE_CODE . ')*\}'
      if delimiter.syntax.javascript
        let hidden = hidden . '|' . s:TEMPLATE_LITERAL . '|/\*[^*]*\*/'
      endif
    endif
    " Where there are longer openers, such as `{{--`, the first character rules them out.
    let start = delimiter.kind ==# 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    let code = start . s:BARE_CODE . '%(%(' . hidden . ')' . s:BARE_CODE . ')*'
    let alternatives = alternatives . '|' . repeat('\{', braces) . code . repeat('\}', braces)
  endfor
  return alternatives
endfunction

" Alternatives, each after a bar, for the stops that the next character shows to be plain text.
function! s:LoneStops(language, stops) abort
  let alternatives = ''
  for stop in tagalong#legacy#runtime#library#Characters(a:stops)
    let kept = []
    for item in a:language.inText
      let open = item.open
      if stridx(open, stop) == 0
        call add(kept, item)
      endif
    endfor
    let seconds = []
    for item2 in kept
      let open = item2.open
      call add(seconds, strpart(open, 1, 1))
    endfor
    if stop !=# '<' && len(seconds) > 0 && index(seconds, '') < 0
      let alternatives = alternatives . '|\' . stop . '%(' . s:But(join(seconds, '')) . ')@='
    endif
  endfor
  return alternatives
endfunction

" Items between texts. Nothing that has matched is tried again in another way.
function! s:RunOf(item, text) abort
  return a:text . '%(%(%(' . a:item . ')' . a:text . ')@>)*'
endfunction

function! s:AttributesPattern(language, stops) abort
  let bare = "[ \t\n]" . s:But('<>="''/' . a:stops.inTag) . '*'
  let code = s:InertCode(a:language.inValue)
  let inQuotes = s:But('"' . a:stops.inValue) . '*'
  let inDouble = code ==# '' ? inQuotes : s:RunOf(strpart(code, 1), inQuotes)
  let quoted = '"' . inDouble . '"|''' . s:But("'" . a:stops.inValue) . "*'"
  let unquoted = a:language.jsx ? '' : '|' . s:But(g:tagalong#legacy#text#tag_text#SPACES . '<>"''' . a:stops.inTag) . "+%([ \t\n>])@="
  let spread = a:language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' . bare . '\=%(' . quoted . s:InertCode(a:language.inTag) . unquoted . ')' . spread . ')*%(' . bare . ')?'
endfunction

" Vim tests a named class much faster than a listed one.
function! s:AnyNamePattern(language) abort
  return a:language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
endfunction

" A pattern for a run of whole elements. Plain text ends at any of `textStops`.
function! tagalong#legacy#scanner#skip_pattern#WholeElementsPattern(language, stops, textStops) abort
  let text = s:But(a:textStops) . '*'
  let attributes = s:AttributesPattern(a:language, a:stops)
  let code = s:InertCode(a:language.inText) . s:LoneStops(a:language, a:textStops)
  let comment = a:language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = len(a:language.voidNames) == 0 ? '' : '%(' . join(a:language.voidNames, '|') . ')' . attributes . '/?\>|'
  let notRaw = len(a:language.rawNames) == 0 ? '' : '%(' . join(a:language.rawNames, '|') . ')@!'
  let content = text
  let level = s:DEPTH
  while level > 0
    let element = notRaw . '(' . s:AnyNamePattern(a:language) . ')' . attributes . '%(\>' . content . '\</\' . level . '\>|/\>)'
    let content = s:RunOf('\<%(' . voids . element . comment . ')' . code, text)
    let level -= 1
  endwhile
  return '^' . content
endfunction
