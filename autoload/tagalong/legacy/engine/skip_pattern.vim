" Generated from ts-src/engine/skip-pattern.ts by `npm run build`. Do not edit.

" Builds, for a language, the pattern that skip.ts uses.

" The depth of the elements that it matches. Each level takes one of Vim's nine groups.
let s:DEPTH = 8

let s:patterns = {}

" A class of everything but some characters.
function! s:But(characters) abort
  return '[^' . (stridx(a:characters, '\') >= 0 ? '\\' : '') . join(split(a:characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '') . ']'
endfunction

" Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
function! s:InertCode(delimiters) abort
  let alternatives = ''
  for delimiter in a:delimiters
    let braces = strlen(delimiter.open)
    if delimiter.steers || delimiter.open !=# repeat('{', braces)
      continue
    endif
    let plain = '[^{}<"''`/]*'
    let strings = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
    let nested = delimiter.kind ==# 'expression' ? '|\{' . plain . '%(%(' . strings . ')' . plain . ')*\}' : ''
    " The first character rules out the longer openers, such as `{{--`.
    let start = braces == 1 ? '%([ (.0-9A-Za-z_]|\{[^{}<"''`/]*\})' : '[ 0-9A-Za-z_]'
    let alternatives .= '|' . repeat('\{', braces) . start . plain . '%(%(' . strings . nested . ')' . plain . ')*' . repeat('\}', braces)
  endfor
  return alternatives
endfunction

function! s:BuildPattern(language, stops) abort
  let text = s:But('<' . a:stops.inText . '}') . '*'
  let bare = "[ \t\n]" . s:But('<>="''/' . a:stops.inTag) . '*'
  let value = '"' . s:But('"' . a:stops.inValue) . '*"|''' . s:But("'" . a:stops.inValue) . "*'" . s:InertCode(a:language.inTag)
  let attributes = '%(' . bare . '\=%(' . value . '))*%(' . bare . ')?'
  let name = a:language.foldsCase ? '[a-z][a-z0-9-]*' : '[A-Za-z][A-Za-z0-9:._-]*'
  let comment = a:language.script ? '' : '|\<!--[^->][^-]*%(-[^-]+)*--\>'
  let voids = len(a:language.voidNames) == 0 ? '' : '\<%(' . join(a:language.voidNames, '|') . ')' . attributes . '/?\>|'
  let leaves = comment . s:InertCode(a:language.inText)

  let content = text
  let level = s:DEPTH
  while level > 0
    let element = '\<(' . name . ')' . attributes . '%(\>' . content . '\</\' . level . '\>|/\>)'
    let content = text . '%(%(%(' . voids . element . leaves . ')' . text . ')@>)*'
    let level -= 1
  endwhile
  return '^' . content
endfunction

function! tagalong#legacy#engine#skip_pattern#WellFormedPattern(language, stops) abort
  if !has_key(s:patterns, a:language.name)
    let s:patterns[a:language.name] = s:BuildPattern(a:language, a:stops)
  endif
  return get(s:patterns, a:language.name, '')
endfunction
