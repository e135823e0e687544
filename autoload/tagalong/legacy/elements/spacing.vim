" Generated from ts-src/elements/engine/spacing.ts by `npm run build`. Do not edit.

" What white space between tags means in each family of languages.

let s:INLINE_NAMES = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', '\%#=1\C\V ', 1)

function! tagalong#legacy#elements#spacing#SpacingOf(language) abort
  if a:language.name ==# 'xml'
    return 'xml'
  endif
  if a:language.name ==# 'vue'
    return 'vue'
  endif
  if a:language.script
    return 'jsx'
  endif
  let some = 0
  for item in a:language.inText
    let kind = item.kind
    if kind ==# 'fence'
      let some = 1
      break
    endif
  endfor
  if some
    return 'markdown'
  endif
  let holds = get(a:language, 'bareCode', v:null) isnot v:null
  if !holds
    let some2 = 0
    for each in a:language.inText
      if each.startsLine
        let some2 = 1
        break
      endif
    endfor
    let holds = some2
  endif
  return holds ? 'lines' : 'html'
endfunction

" A component or a custom element, of which we cannot know how it is shown.
function! tagalong#legacy#elements#spacing#IsComponent(key) abort
  return a:key ==# '' || a:key !=# (a:key =~# '\%#=1[A-Z]' ? substitute(a:key, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:key) || a:key =~# '\%#=1\C\v[.:\-]'
endfunction

" Whether the white space at the edges of such an element is never shown.
function! tagalong#legacy#elements#spacing#IsBlock(key) abort
  return !tagalong#legacy#elements#spacing#IsComponent(a:key) && index(s:INLINE_NAMES, a:key) < 0
endfunction

" Whether a run of white space reaches the page.
function! tagalong#legacy#elements#spacing#Shows(spacing, run, before, after) abort
  if a:run ==# ''
    return 0
  endif
  let breaks = stridx(a:run, "\n") >= 0
  if a:spacing ==# 'jsx'
    return !breaks || a:before ==# 'text' && a:after ==# 'text'
  endif
  if a:spacing !=# 'vue' || a:before ==# 'text' || a:after ==# 'text'
    return 1
  endif
  if a:before ==# 'edge' || a:after ==# 'edge'
    return 0
  endif
  if a:before ==# 'code' || a:after ==# 'code'
    return 1
  endif
  return a:before ==# 'element' && a:after ==# 'element' && !breaks
endfunction
