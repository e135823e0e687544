" Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.

" Builds, from a language's row, the patterns for markup that hides no tag and steers nothing.

" The depth of the elements that it can match. Vim compiles it anew for each match, so it is kept short.
let s:DEPTH = 4

" Code that holds no tag, brace, string or comment; and strings that hide none of those.
let s:BARE_CODE = '[^{}<"''`/]*'
let s:STRINGS = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
let s:TEMPLATE_LITERAL = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

" The patterns built so far, by the language's name. The key of `runPatterns` has the `textStops` too.
let s:tagPatterns = {}
let s:runPatterns = {}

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
    " `{{` must not match the comment `{{-- a --}}`, so the code must start with a space or a word character.
    let start = delimiter.kind ==# 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    let code = start . s:BARE_CODE . '%(%(' . hidden . ')' . s:BARE_CODE . ')*'
    let alternatives = alternatives . '|' . repeat('\{', braces) . code . repeat('\}', braces)
  endfor
  return alternatives
endfunction

" Alternatives, each after a bar, for a character that could begin a delimiter but does not: in Jinja, a `{`
" with no `{`, `%` or `#` after it.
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

function! s:AttributesPattern(language) abort
  let stops = tagalong#legacy#scanner#stops#StopsOf(a:language)
  let bare = "[ \t\n]" . s:But('<>="''/' . stops.inTag) . '*'
  let inValue = s:InertCode(a:language.inValue)
  let inQuotes = s:But('"' . stops.inValue) . '*'
  let inDouble = inValue ==# '' ? inQuotes : s:RunOf(strpart(inValue, 1), inQuotes)
  let quoted = '"' . inDouble . '"|''' . s:But("'" . stops.inValue) . "*'"
  let word = '|' . s:But(g:tagalong#legacy#text#tag_text#SPACES . '<>"''' . stops.inTag) . "+%(/)@1<!%([ \t\n>])@="
  let inTag = s:InertCode(a:language.inTag)
  let code = inTag ==# '' ? '' : '|\=?%(' . strpart(inTag, 1) . ')'
  return '%(%(' . bare . '|\=%(' . quoted . (a:language.jsx ? '' : word) . ')' . code . ')@>)*'
endfunction

" Matches the tag that begins a text, if the scanner need not read it piece by piece.
function! tagalong#legacy#scanner#skip_pattern#PlainTag(language) abort
  let found = get(s:tagPatterns, a:language.name, v:null)
  let pattern = found isnot v:null ? found : "\\%#=1\\C\\v^\\</?%(\\a[-.:0-9A-Za-z_]*)@>%([ \t\n]*\\=)@!" . s:AttributesPattern(a:language) . '/?\>'
  let s:tagPatterns[a:language.name] = pattern
  return pattern
endfunction

" Vim tests a named class much faster than a listed one.
function! s:AnyNamePattern(language) abort
  return a:language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
endfunction

" @rare
function! s:WholeElementsSource(language, textStops) abort
  let text = s:But(a:textStops) . '*'
  let attributes = s:AttributesPattern(a:language)
  let code = s:InertCode(a:language.inText) . s:LoneStops(a:language, a:textStops)
  let comment = a:language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = join(a:language.voidNames, '|')
  " The group captures the name for the closer to match. For `<br>` it captures nothing, and `rest` then
  " takes the `>` alone, with no content or closer.
  let isVoid = voids ==# '' ? '' : '%(%(' . voids . ")[ \t\n/>])@=|"
  let notRaw = len(a:language.rawNames) == 0 ? '' : '%(' . join(a:language.rawNames, '|') . ')@!'
  let opener = '(' . isVoid . notRaw . s:AnyNamePattern(a:language) . '%(\l)@!)\l*' . attributes
  let content = text
  let level = s:DEPTH
  while level > 0
    let rest = '/\>|%(\>)@=%(\' . level . '\>|\>' . content . '\</\' . level . '\>)'
    let content = s:RunOf('\<%(' . opener . '%(' . rest . ')' . comment . ')' . code, text)
    let level -= 1
  endwhile
  return '^' . content
endfunction

" Matches a run of whole elements and text. Plain text ends at any of `textStops`.
function! tagalong#legacy#scanner#skip_pattern#WholeElements(language, textStops) abort
  let key = a:language.name . a:textStops
  let found = get(s:runPatterns, key, v:null)
  let pattern = found isnot v:null ? found : '\%#=1\C\v' . s:WholeElementsSource(a:language, a:textStops)
  let s:runPatterns[key] = pattern
  return pattern
endfunction
