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
    tagalong_report: 1,
    tagalong_flash: DEFAULT_FLASH,
    tagalong_watch_max_lines: DEFAULT_WATCH_MAX_LINES,
  });

  ex('command! -bar TagalongInit call tagalong#Init()');
  ex('command! -bar TagalongDeinit call tagalong#Deinit()');
  ex(`command! -bar TagalongInfo call ${nameOf(showInfo)}()`);
  ex('nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>');

  // The element commands.
  ex(`command! -bar -count TagalongUnwrap call ${nameOf(runEx)}('unwrap', <count>)`);
  ex(`command! -bar -count TagalongRemove call ${nameOf(runEx)}('remove', <count>)`);
  ex(`command! -bar -count TagalongToggleEmpty call ${nameOf(runEx)}('toggle-empty', <count>)`);
  ex(`command! -bar -count TagalongSplit call ${nameOf(runEx)}('split', <count>)`);
  ex(`command! -bar -count TagalongJoin call ${nameOf(runEx)}('join', <count>)`);
  ex(
    `command! -bar -nargs=? -range=0 TagalongComment call ${nameOf(comment)}(<q-args>, <count> > 0, <line1>, <line2>)`,
  );
  // -count would take the 3 of "3d". Without -addr, newer editors hold a count to the last line.
  const countInFront = has('patch-8.1.1241') || has('nvim') ? '-range=0 -addr=other' : '-range=0';
  ex(
    `command! -nargs=? ${countInFront} -complete=custom,${nameOf(tagNames)} TagalongRename call ${nameOf(rename)}(<count>, <q-args>)`,
  );
  ex(`nnoremap <silent> <Plug>(tagalong-unwrap) :<C-U>call ${nameOf(run)}('unwrap', v:count)<CR>`);
  ex(`nnoremap <silent> <Plug>(tagalong-remove) :<C-U>call ${nameOf(run)}('remove', v:count)<CR>`);
  ex(
    `nnoremap <silent> <Plug>(tagalong-toggle-empty) :<C-U>call ${nameOf(run)}('toggle-empty', v:count)<CR>`,
  );
  ex(`nnoremap <silent> <Plug>(tagalong-split) :<C-U>call ${nameOf(run)}('split', v:count)<CR>`);
  ex(`nnoremap <silent> <Plug>(tagalong-join) :<C-U>call ${nameOf(run)}('join', v:count)<CR>`);
  ex(
    `nnoremap <silent> <Plug>(tagalong-comment) :<C-U>call ${nameOf(run)}('comment', v:count)<CR>`,
  );
  ex(`xnoremap <silent> <Plug>(tagalong-comment) :<C-U>call ${nameOf(commentSelection)}()<CR>`);
  ex(`nnoremap <silent> <Plug>(tagalong-rename) :<C-U>call ${nameOf(rename)}(v:count, '')<CR>`);
  ex(`nnoremap <silent> <Plug>(tagalong-repeat) :<C-U>call ${nameOf(repeatLast)}()<CR>`);

  // Motions and text objects.
  ex(`noremap <silent><expr> <Plug>(tagalong-jump) ${nameOf(keysFor)}('jump')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-inner) ${nameOf(keysFor)}('inner')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-around) ${nameOf(keysFor)}('around')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-outward) ${nameOf(keysFor)}('outward')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-inward) ${nameOf(keysFor)}('inward')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-next-point) ${nameOf(keysFor)}('next-point')`);
  ex(`noremap <silent><expr> <Plug>(tagalong-previous-point) ${nameOf(keysFor)}('previous-point')`);
  ex(
    `inoremap <silent> <Plug>(tagalong-next-point) <C-\\><C-O>:call ${nameOf(move)}('next-point', 1, 0)<CR>`,
  );
  ex(
    `inoremap <silent> <Plug>(tagalong-previous-point) <C-\\><C-O>:call ${nameOf(move)}('previous-point', 1, 0)<CR>`,
  );

  // Emmet.
  ex(`command! -nargs=1 TagalongUpdate call ${nameOf(runOnLines)}('update', <q-args>, 0)`);
  ex(`command! -nargs=1 TagalongExpand call ${nameOf(runOnLines)}('expand', <q-args>, 0)`);
  ex(
    `command! -nargs=1 -range=0 TagalongWrap call ${nameOf(wrapRange)}(<q-args>, <count> > 0, <line1>, <line2>)`,
  );
  ex(
    `command! -nargs=1 -range=0 -complete=custom,${nameOf(subcommands)} TagalongEmmet call ${nameOf(runSubcommand)}(<q-args>, <count> > 0, <line1>, <line2>)`,
  );
  ex(`nnoremap <silent> <Plug>(tagalong-update) :<C-U>call ${nameOf(prompt)}('update', 0)<CR>`);
  ex(`nnoremap <silent> <Plug>(tagalong-wrap) :<C-U>call ${nameOf(prompt)}('wrap', 0)<CR>`);
  ex(`xnoremap <silent> <Plug>(tagalong-wrap) :<C-U>call ${nameOf(prompt)}('wrap', 1)<CR>`);
  ex(
    `nnoremap <silent> <Plug>(tagalong-expand) :<C-U>call ${nameOf(expandTyped)}('expand-typed', 0)<CR>`,
  );
  ex(
    `inoremap <silent> <Plug>(tagalong-expand) <C-R>=${nameOf(expandTyped)}('expand-typed', 1)<CR>`,
  );
  ex(
    `nnoremap <silent> <Plug>(tagalong-expand-word) :<C-U>call ${nameOf(expandTyped)}('expand-word', 0)<CR>`,
  );
  ex(
    `inoremap <silent> <Plug>(tagalong-expand-word) <C-R>=${nameOf(expandTyped)}('expand-word', 1)<CR>`,
  );
  ex('noremap <silent> <Plug>(tagalong-image-size) :<C-U>TagalongEmmet image-size<CR>');
  ex('noremap <silent> <Plug>(tagalong-link) :<C-U>TagalongEmmet link<CR>');
  ex('noremap <silent> <Plug>(tagalong-quote) :<C-U>TagalongEmmet quote<CR>');
  ex('noremap <silent> <Plug>(tagalong-highlight) :TagalongEmmet highlight<CR>');
  ex('noremap <silent> <Plug>(tagalong-merge) :TagalongEmmet merge<CR>');

  ex('augroup tagalong');
  ex(`autocmd! FileType * call ${nameOf(onFileType)}()`);
  ex(`autocmd! BufNewFile,BufRead,BufFilePost ${EXTENSION_GLOB} call ${nameOf(onFileType)}()`);
  ex(
    `autocmd FileType * if exists('g:tagalong_leader_key') | call ${nameOf(mapForFiletype)}() | endif`,
  );
  ex('augroup END');
  if (v.vim_did_enter) adoptOpenBuffers();
}
