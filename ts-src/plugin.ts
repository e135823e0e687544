// Loaded at start-up, so it only defines things. The work is in autoload/.
import { adoptOpenBuffers, onFileType } from './editor/filetypes';
import { showInfo } from './info/editor/show';
import { comment, commentSelection, rename, run, runEx } from './elements/editor/commands';
import { tagNames } from './elements/editor/completion';
import { keysFor, move } from './elements/editor/motions';
import { repeatLast } from './elements/editor/perform';
import { expandTyped, prompt, runOnLines, wrapRange } from './emmet/editor/commands';
import { mapForFiletype } from './emmet/editor/leader';
import { runSubcommand, subcommands } from './emmet/editor/subcommands';
import {
  DEFAULT_EXCLUDED_FILETYPES,
  DEFAULT_FILETYPES,
  DEFAULT_FLASH,
  DEFAULT_MAPPINGS,
  DEFAULT_TIMEOUT,
  DEFAULT_WATCH_MAX_LINES,
  EXTENSION_GLOB,
  VERSION,
} from './host/constants';
import { echomsg, ex, exists, extendMissing, g, has, nameOf, v } from './host/vim';

/** Each command's name, its attributes, and what it calls. */
type Command = [name: string, attributes: string, call: string];
/** Each mapping's command, the name in `<Plug>(tagalong-…)`, and its keys. */
type Plug = [command: string, name: string, keys: string];

if (v.version < 800 || (has('nvim') && !has('nvim-0.7'))) {
  echomsg('Tagalong: needs Vim 8.0 or Neovim 0.7');
} else if (!exists('g:loaded_tagalong')) {
  g.loaded_tagalong = VERSION;
  extendMissing(g, {
    tagalong_filetypes: DEFAULT_FILETYPES,
    tagalong_additional_filetypes: [],
    tagalong_excluded_filetype_combinations: DEFAULT_EXCLUDED_FILETYPES,
    tagalong_languages: {},
    tagalong_mappings: DEFAULT_MAPPINGS,
    tagalong_verbose: 0,
    tagalong_timeout: DEFAULT_TIMEOUT,
    tagalong_engine: 'auto',
    tagalong_live: 0,
    tagalong_close: 0,
    tagalong_highlight: 0,
    tagalong_report: 1,
    tagalong_flash: DEFAULT_FLASH,
    tagalong_watch_max_lines: DEFAULT_WATCH_MAX_LINES,
  });

  // With -count, `:TagalongRename 3d` would lose its 3, so the count is a range. Without -addr,
  // newer editors refuse a range beyond the last line.
  const countInFront = has('patch-8.1.1241') || has('nvim') ? '-range=0 -addr=other' : '-range=0';
  const ranged = '(<q-args>, <count> > 0, <line1>, <line2>)';
  const commands: Command[] = [
    ['Init', '-bar', 'tagalong#Init()'],
    ['Deinit', '-bar', 'tagalong#Deinit()'],
    ['Info', '-bar', `${nameOf(showInfo)}()`],
    ['Unwrap', '-bar -count', `${nameOf(runEx)}('unwrap', <count>)`],
    ['Remove', '-bar -count', `${nameOf(runEx)}('remove', <count>)`],
    ['ToggleEmpty', '-bar -count', `${nameOf(runEx)}('toggle-empty', <count>)`],
    ['Split', '-bar -count', `${nameOf(runEx)}('split', <count>)`],
    ['Join', '-bar -count', `${nameOf(runEx)}('join', <count>)`],
    ['Comment', '-bar -nargs=? -range=0', nameOf(comment) + ranged],
    [
      'Rename',
      `-nargs=? ${countInFront} -complete=custom,${nameOf(tagNames)}`,
      `${nameOf(rename)}(<count>, <q-args>)`,
    ],
    ['Update', '-nargs=1', `${nameOf(runOnLines)}('update', <q-args>, 0)`],
    ['Expand', '-nargs=1', `${nameOf(runOnLines)}('expand', <q-args>, 0)`],
    ['Wrap', '-nargs=1 -range=0', nameOf(wrapRange) + ranged],
    [
      'Emmet',
      `-nargs=1 -range=0 -complete=custom,${nameOf(subcommands)}`,
      nameOf(runSubcommand) + ranged,
    ],
  ];
  for (const [name, attributes, call] of commands)
    ex(`command! ${attributes} Tagalong${name} call ${call}`);

  const plugs: Plug[] = [
    ['nnoremap', 'unwrap', `:<C-U>call ${nameOf(run)}('unwrap', v:count)<CR>`],
    ['nnoremap', 'remove', `:<C-U>call ${nameOf(run)}('remove', v:count)<CR>`],
    ['nnoremap', 'toggle-empty', `:<C-U>call ${nameOf(run)}('toggle-empty', v:count)<CR>`],
    ['nnoremap', 'split', `:<C-U>call ${nameOf(run)}('split', v:count)<CR>`],
    ['nnoremap', 'join', `:<C-U>call ${nameOf(run)}('join', v:count)<CR>`],
    ['nnoremap', 'comment', `:<C-U>call ${nameOf(run)}('comment', v:count)<CR>`],
    ['xnoremap', 'comment', `:<C-U>call ${nameOf(commentSelection)}()<CR>`],
    ['nnoremap', 'rename', `:<C-U>call ${nameOf(rename)}(v:count, '')<CR>`],
    ['nnoremap', 'repeat', `:<C-U>call ${nameOf(repeatLast)}()<CR>`],
    ['noremap <expr>', 'jump', `${nameOf(keysFor)}('jump')`],
    ['noremap <expr>', 'inner', `${nameOf(keysFor)}('inner')`],
    ['noremap <expr>', 'around', `${nameOf(keysFor)}('around')`],
    ['noremap <expr>', 'outward', `${nameOf(keysFor)}('outward')`],
    ['noremap <expr>', 'inward', `${nameOf(keysFor)}('inward')`],
    ['noremap <expr>', 'next-point', `${nameOf(keysFor)}('next-point')`],
    ['noremap <expr>', 'previous-point', `${nameOf(keysFor)}('previous-point')`],
    ['inoremap', 'next-point', `<C-\\><C-O>:call ${nameOf(move)}('next-point', 1, 0)<CR>`],
    ['inoremap', 'previous-point', `<C-\\><C-O>:call ${nameOf(move)}('previous-point', 1, 0)<CR>`],
    ['nnoremap', 'update', `:<C-U>call ${nameOf(prompt)}('update', 0)<CR>`],
    ['nnoremap', 'wrap', `:<C-U>call ${nameOf(prompt)}('wrap', 0)<CR>`],
    ['xnoremap', 'wrap', `:<C-U>call ${nameOf(prompt)}('wrap', 1)<CR>`],
    ['nnoremap', 'expand', `:<C-U>call ${nameOf(expandTyped)}('expand-typed', 0)<CR>`],
    ['inoremap', 'expand', `<C-R>=${nameOf(expandTyped)}('expand-typed', 1)<CR>`],
    ['nnoremap', 'expand-word', `:<C-U>call ${nameOf(expandTyped)}('expand-word', 0)<CR>`],
    ['inoremap', 'expand-word', `<C-R>=${nameOf(expandTyped)}('expand-word', 1)<CR>`],
    ['noremap', 'image-size', ':<C-U>TagalongEmmet image-size<CR>'],
    ['noremap', 'link', ':<C-U>TagalongEmmet link<CR>'],
    ['noremap', 'quote', ':<C-U>TagalongEmmet quote<CR>'],
    ['noremap', 'highlight', ':TagalongEmmet highlight<CR>'],
    ['noremap', 'merge', ':TagalongEmmet merge<CR>'],
  ];
  for (const [command, name, keys] of plugs)
    ex(`${command} <silent> <Plug>(tagalong-${name}) ${keys}`);
  ex('nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>');

  ex('augroup tagalong');
  ex(`autocmd! FileType * call ${nameOf(onFileType)}()`);
  ex(`autocmd! BufNewFile,BufRead,BufFilePost ${EXTENSION_GLOB} call ${nameOf(onFileType)}()`);
  ex(
    `autocmd FileType * if exists('g:tagalong_leader_key') | call ${nameOf(mapForFiletype)}() | endif`,
  );
  if (exists('##CmdlineLeave'))
    ex(`autocmd! CmdlineLeave : let g:_tagalong_marks = getcmdline() =~# "'<,'> *Tag"`);
  ex('augroup END');
  if (v.vim_did_enter) adoptOpenBuffers();
}
