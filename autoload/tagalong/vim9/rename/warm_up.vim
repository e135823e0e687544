vim9script
# Generated from ts-src/engine/rename/warm-up.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../pairing/partners.vim' as from_partners
import '../runtime/primitives.vim' as from_primitives
import '../text/old_text.vim' as from_old_text
import './plan.vim' as from_plan

# Loads and compiles what a rename needs, by planning one on a text of its own.

# The first pair is a plain one. The second holds an unclosed tag, and so needs the scanner.
final SAMPLE: list<string> = ['', '<b c>', '  d', '</b>', '<i c>', '  {d}<u>', '</i>']

export def WarmUp(filetypes: list<string>): bool
  tagalong#vim9#text#old_text#SetHunks([
    {first: 0, count: line('$'), oldFirst: 0, before: SAMPLE, replaced: false},
  ])
  tagalong#vim9#pairing#partners#FindPartners(tagalong#vim9#languages#table#LanguageFor(filetypes), 0, [{row: 1, column: 0}, {row: 4, column: 0}])
  # This also lets go of the sample.
  final habits: dict<any> = {written: []}
  return !!empty(get(tagalong#vim9#rename#plan#PlanRename({
    filetypes: filetypes,
    timeout: 0,
    hunks: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    typed: false,
    links: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    habits: habits,
  }), 'failure', null))
enddef
