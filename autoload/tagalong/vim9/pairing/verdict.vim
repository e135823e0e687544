vim9script
# Generated from ts-src/engine/pairing/verdict.ts by `npm run build`. Do not edit.

# What becomes of the search for a partner, and the words for it.

export final REASONS: dict<string> = {
  nesting: 'by nesting',
  layout: 'by layout, since a tag of its name is unpaired',
  'no-tag': 'it is not a tag',
  empty: 'it is self-closing or void',
  unclosed: 'it is not closed',
  unopened: 'it closes nothing',
  ambiguous: 'the branches of a conditional make its partner ambiguous',
  undecided: 'a tag of its name is unpaired, and the layout does not decide',
}

# Why nesting gives a tag no partner, if it gives none.
export def LackOf(tag: dict<any>): any
  if tag.kind == 'empty'
    return 'empty'
  endif
  if tag.ambiguous
    return 'ambiguous'
  endif
  if type(get(tag, 'partner', null)) != v:t_none
    return null
  endif
  return tag.kind == 'open' ? 'unclosed' : 'unopened'
enddef
