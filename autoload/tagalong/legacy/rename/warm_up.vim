" Generated from ts-src/engine/rename/warm-up.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Loads and compiles what a rename needs, by planning one on a text of its own.

" The first pair is a plain one. The second holds an unclosed tag, and so needs the scanner.
let s:SAMPLE = ['', '<b c>', '  d', '</b>', '<i c>', '  {d}<u>', '</i>']

function! tagalong#legacy#rename#warm_up#WarmUp(filetypes) abort
  call tagalong#legacy#text#old_text#SetHunks([
        \   {
        \     'first': 0,
        \     'count': line('$'),
        \     'oldFirst': 0,
        \     'before': s:SAMPLE,
        \     'replaced': v:false,
        \   },
        \ ])
  call tagalong#legacy#pairing#partners#FindPartners(tagalong#legacy#languages#table#LanguageFor(a:filetypes), 0, [{'row': 1, 'column': 0}, {'row': 4, 'column': 0}])
  " This also lets go of the sample.
  let habits = {'written': []}
  return empty(get(tagalong#legacy#rename#plan#PlanRename({
        \   'filetypes': a:filetypes,
        \   'timeout': 0,
        \   'hunks': [],
        \   'typed': v:false,
        \   'links': [],
        \   'habits': habits,
        \ }), 'failure', v:null))
endfunction

let &cpoptions = s:cpoptions
