// Loaded at start-up, so it only defines things. The work is in autoload/.
import {
  DEFAULT_EXCLUDED_FILETYPES,
  DEFAULT_FILETYPES,
  DEFAULT_FLASH,
  DEFAULT_MAPPINGS,
  DEFAULT_TIMEOUT,
  DEFAULT_WATCH_MAX_LINES,
  VERSION,
} from './host/constants';
import { adoptOpenBuffers, onFileType } from './editor/filetypes';
import { showInfo } from './editor/info';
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
    tagalong_flash: DEFAULT_FLASH,
    tagalong_watch_max_lines: DEFAULT_WATCH_MAX_LINES,
  });

  ex('command! -bar TagalongInit call tagalong#Init()');
  ex('command! -bar TagalongDeinit call tagalong#Deinit()');
  ex(`command! -bar TagalongInfo call ${nameOf(showInfo)}()`);
  ex('nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>');

  ex('augroup tagalong');
  ex(`autocmd! FileType * call ${nameOf(onFileType)}()`);
  ex('augroup END');
  if (v.vim_did_enter) adoptOpenBuffers();
}
