vim9script
# Generated from ts-src/elements/engine/spacing.ts by `npm run build`. Do not edit.

# What white space between tags means in each family of languages.

final INLINE_NAMES: list<string> = split('a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var', '\%#=1\C\V ', 1)

export def SpacingOf(language: dict<any>): string
  if language.name == 'xml'
    return 'xml'
  endif
  if language.name == 'vue'
    return 'vue'
  endif
  if language.script
    return 'jsx'
  endif
  var some: bool = false
  for item: dict<any> in language.inText
    var kind: string = item.kind
    if kind == 'fence'
      some = true
      break
    endif
  endfor
  if some
    return 'markdown'
  endif
  var holds: bool = type(get(language, 'bareCode', null)) != v:t_none
  if !holds
    var some2: bool = false
    for each: dict<any> in language.inText
      if each.startsLine
        some2 = true
        break
      endif
    endfor
    holds = some2
  endif
  return holds ? 'lines' : 'html'
enddef

# A component or a custom element, of which we cannot know how it is shown.
export def IsComponent(key: string): bool
  return key == '' || key != (key =~# '\%#=1[A-Z]' ? substitute(key, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : key) || key =~# '\%#=1\C\v[.:\-]'
enddef

# Whether the white space at the edges of such an element is never shown.
export def IsBlock(key: string): bool
  return !IsComponent(key) && index(INLINE_NAMES, key) < 0
enddef

# Whether a run of white space reaches the page.
export def Shows(spacing: string, run: string, before: string, after: string): bool
  if run == ''
    return false
  endif
  final breaks: bool = stridx(run, "\n") >= 0
  if spacing == 'jsx'
    return !breaks || before == 'text' && after == 'text'
  endif
  if spacing != 'vue' || before == 'text' || after == 'text'
    return true
  endif
  if before == 'edge' || after == 'edge'
    return false
  endif
  if before == 'code' || after == 'code'
    return true
  endif
  return before == 'element' && after == 'element' && !breaks
enddef
