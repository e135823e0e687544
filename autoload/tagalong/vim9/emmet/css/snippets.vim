vim9script
# Generated from ts-src/emmet/engine/css/snippets.ts by `npm run build`. Do not edit.

import '../snippets.vim' as from_snippets
import '../text.vim' as from_text

# What a CSS abbreviation writes besides a property and the values that were typed.

# In these tables a `|` is where the cursor goes.
final SNIPPETS: dict<string> = tagalong#vim9#emmet#text#TableOf([
  ['@i @import', '@import url(|);'],
  ['@m @media', "@media screen {\n\t|\n}"],
  ['@kf', "@keyframes | {\n\t\n}"], ['@s', "@supports (|) {\n\t\n}"],
  ['@f', "@font-face {\n\tfont-family: |;\n\tsrc: url();\n}"],
  [
    '@ff',
    "@font-face {\n\tfont-family: |;\n\tsrc: url() format(\"woff2\");\n\tfont-display: swap;\n}",
  ],
  ['cr', 'color: rgb(|);'], ['cra', 'color: rgba(|);'],
  ['ffa', 'font-family: Arial, Helvetica, sans-serif;'],
  ['fft', 'font-family: "Times New Roman", Times, serif;'],
  ['ffv', 'font-family: Verdana, sans-serif;'],
  ['qen', 'quotes: ''\201C'' ''\201D'' ''\2018'' ''\2019'';'],
  ['qru', 'quotes: ''\AB'' ''\BB'' ''\201E'' ''\201C'';'],
  ['cm', '/* | */'], ['!', '!important'],
])

# Alone, these get their first keyword.
final PRESET: list<string> = tagalong#vim9#emmet#text#WordsOf('box-sizing clear cursor display float font-style overflow position user-select')

final USUAL_VALUES: dict<string> = tagalong#vim9#emmet#text#TableOf([
  ['background-color', '|#fff'], ['background-image', 'url(|)'],
  ['color', '|#000'], ['content', "'|'"],
])

# What a `+` after a shorthand property gives.
final FULL_VALUES: dict<string> = tagalong#vim9#emmet#text#TableOf([
  ['background', '|#fff url() 0 0 no-repeat'],
  [
    'border border-top border-right border-bottom border-left outline',
    '|1px solid #000',
  ],
  ['font', '|1em Arial, sans-serif'],
])

export def CssSnippet(name: string): any
  final found: any = get(SNIPPETS, name, null)
  return type(found) != v:t_none ? substitute(found, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '') : null
enddef

export def UsualValue(given: dict<any>): string
  var name: string = given.name
  var keywords: string = given.keywords
  if index(PRESET, name) >= 0
    return tagalong#vim9#emmet#text#WordsOf(keywords)[0]
  endif
  final found: any = get(USUAL_VALUES, name, null)
  return type(found) != v:t_none ? substitute(found, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '') : from_snippets.CURSOR
enddef

export def FullValue(property: string): string
  final value: any = get(FULL_VALUES, property, null)
  if empty(value)
    throw property .. ' has no full form, and nothing follows the "+"'
  endif
  return substitute(value, '\%#=1\C\v\|', escape(from_snippets.CURSOR, '\&'), '')
enddef

# In Insert mode, `c` gives `color: ;` and not `color: #000;`, since the user types the value next.
export def WithoutSampleColor(text: string): string
  final mark: number = stridx(text, from_snippets.CURSOR)
  if mark < 0
    return text
  endif
  final before: string = strpart(text, 0, mark + strlen(from_snippets.CURSOR))
  final rest: string = substitute(strpart(text, strlen(before)), '\%#=1\C\v^#[0-9a-f]+', '', '')
  return rest =~# "\\%#=1\\C\\v^%($|[\n;]| !)" ? before .. rest : text
enddef
