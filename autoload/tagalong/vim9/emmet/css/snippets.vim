vim9script
# Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.

import '../snippets.vim' as from_snippets

# What a CSS abbreviation writes besides a property and the values that were typed.

# In these tables a `|` is where the cursor goes.
final SNIPPETS: dict<string> = {
  '@i': '@import url(|);',
  '@import': '@import url(|);',
  '@m': "@media screen {\n\t|\n}",
  '@media': "@media screen {\n\t|\n}",
  '@kf': "@keyframes | {\n\t\n}",
  '@s': "@supports (|) {\n\t\n}",
  '@f': "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}",
  cm: '/* | */',
  '!': '!important',
}

final USUAL_VALUES: dict<string> = {
  'background-color': '|#fff',
  'background-image': 'url(|)',
  'box-sizing': 'border-box',
  clear: 'both',
  color: '|#000',
  content: "'|'",
  cursor: 'pointer',
  display: 'block',
  float: 'left',
  'font-style': 'italic',
  overflow: 'hidden',
  position: 'relative',
  'user-select': 'none',
}

# What a `+` after a shorthand property gives.
final FULL_VALUES: dict<string> = {
  background: '|#fff url() 0 0 no-repeat',
  border: '|1px solid #000',
  'border-top': '|1px solid #000',
  'border-right': '|1px solid #000',
  'border-bottom': '|1px solid #000',
  'border-left': '|1px solid #000',
  outline: '|1px solid #000',
  font: '|1em Arial, sans-serif',
}

export def CssSnippet(name: string): any
  final found: any = get(SNIPPETS, name, null)
  return type(found) != v:t_none ? substitute(found, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '') : null
enddef

export def UsualValue(property: string): string
  final found: any = get(USUAL_VALUES, property, null)
  return type(found) != v:t_none ? substitute(found, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '') : from_snippets.CURSOR
enddef

export def FullValue(property: string): string
  final value: any = get(FULL_VALUES, property, null)
  if empty(value)
    throw property .. ' has no full form, and nothing follows the "+"'
  endif
  return substitute(value, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '')
enddef

# What is typed next is the value, so a colour that is all of it would be in the way.
export def WithoutSampleColor(text: string): string
  final mark: number = stridx(text, from_snippets.CURSOR)
  if mark < 0
    return text
  endif
  final before: string = strpart(text, 0, mark + strlen(from_snippets.CURSOR))
  final rest: string = substitute(strpart(text, strlen(before)), '\%#=1\C\v^#[0-9a-f]+', '', '')
  return rest =~# "\\%#=1\\C\\v^%($|[\n;]| !)" ? before .. rest : text
enddef
