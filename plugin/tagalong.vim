" Generated from ts-src/plugin.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Loaded at start-up, so it only defines things. The work is in autoload/.

if v:version < 800 || has('nvim') && !has('nvim-0.7')
  echomsg 'Tagalong: needs Vim 8.0 or Neovim 0.7'
elseif !exists('g:loaded_tagalong')
  let g:loaded_tagalong = '1.1.0'
  call extend(g:, {
        \   'tagalong_filetypes': [
        \     'angular', 'ant', 'aspnet', 'aspperl', 'aspvbs', 'aspx', 'astro',
        \     'blade', 'cshtml', 'django', 'docbk', 'eco', 'eelixir', 'eex', 'ejs',
        \     'eruby', 'glimmer', 'gohtml', 'gohtmltmpl', 'gotmpl', 'handlebars',
        \     'hbs', 'heex', 'html', 'htmlangular', 'htmldjango', 'htmljinja',
        \     'javascriptreact', 'jinja', 'jinja2', 'jsp', 'jst', 'jsx', 'leex',
        \     'liquid', 'mdx', 'mustache', 'njk', 'nunjucks', 'php', 'phtml', 'razor',
        \     'sgml', 'smarty', 'surface', 'svelte', 'svg', 'templ', 'tera', 'tsx',
        \     'twig', 'typescriptreact', 'vue', 'xaml', 'xhtml', 'xml', 'xsd', 'xslt',
        \   ],
        \   'tagalong_additional_filetypes': [],
        \   'tagalong_excluded_filetype_combinations': ['eruby.yaml'],
        \   'tagalong_languages': {},
        \   'tagalong_mappings': ['c', 'C', 'v', 'i', 'a', 'A'],
        \   'tagalong_verbose': 0,
        \   'tagalong_timeout': 500,
        \   'tagalong_engine': 'auto',
        \   'tagalong_live': 0,
        \   'tagalong_close': 0,
        \   'tagalong_highlight': 0,
        \   'tagalong_report': 1,
        \   'tagalong_flash': 300,
        \   'tagalong_watch_max_lines': 2000000,
        \ }, 'keep')

  " With -count, `:TagalongRename 3d` would lose its 3, so the count is a range. Without -addr,
  " newer editors refuse a range beyond the last line.
  let s:countInFront = has('patch-8.1.1241') || has('nvim') ? '-range=0 -addr=other' : '-range=0'
  let s:ranged = '(<q-args>, <count> > 0, <line1>, <line2>)'
  let s:commands = [
        \   ['Init', '-bar', 'tagalong#Init()'],
        \   ['Deinit', '-bar', 'tagalong#Deinit()'],
        \   ['Info', '-bar', 'tagalong#info#editor#show#ShowInfo()'],
        \   [
        \     'Unwrap', '-bar -count',
        \     "tagalong#elements#editor#commands#RunEx('unwrap', <count>)",
        \   ],
        \   [
        \     'Remove', '-bar -count',
        \     "tagalong#elements#editor#commands#RunEx('remove', <count>)",
        \   ],
        \   [
        \     'ToggleEmpty', '-bar -count',
        \     "tagalong#elements#editor#commands#RunEx('toggle-empty', <count>)",
        \   ],
        \   [
        \     'Split', '-bar -count',
        \     "tagalong#elements#editor#commands#RunEx('split', <count>)",
        \   ],
        \   [
        \     'Join', '-bar -count',
        \     "tagalong#elements#editor#commands#RunEx('join', <count>)",
        \   ],
        \   [
        \     'Comment', '-bar -nargs=? -range=0',
        \     'tagalong#elements#editor#commands#Comment' . s:ranged,
        \   ],
        \   [
        \     'Rename',
        \     '-nargs=? ' . s:countInFront . ' -complete=custom,tagalong#elements#editor#completion#TagNames',
        \     'tagalong#elements#editor#commands#Rename(<count>, <q-args>)',
        \   ],
        \   [
        \     'Update', '-nargs=1',
        \     "tagalong#emmet#editor#commands#RunOnLines('update', <q-args>, 0)",
        \   ],
        \   [
        \     'Expand', '-nargs=1',
        \     "tagalong#emmet#editor#commands#RunOnLines('expand', <q-args>, 0)",
        \   ],
        \   [
        \     'Wrap', '-nargs=1 -range=0',
        \     'tagalong#emmet#editor#commands#WrapRange' . s:ranged,
        \   ],
        \   [
        \     'Emmet',
        \     '-nargs=1 -range=0 -complete=custom,tagalong#emmet#editor#subcommands#Subcommands',
        \     'tagalong#emmet#editor#subcommands#RunSubcommand' . s:ranged,
        \   ],
        \ ]
  for [s:name, s:attributes, s:call_] in s:commands
    execute 'command! ' . s:attributes . ' Tagalong' . s:name . ' call ' . s:call_
  endfor

  let s:plugs = [
        \   [
        \     'nnoremap', 'unwrap',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('unwrap', v:count)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'remove',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('remove', v:count)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'toggle-empty',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('toggle-empty', v:count)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'split',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('split', v:count)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'join',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('join', v:count)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'comment',
        \     ":<C-U>call tagalong#elements#editor#commands#Run('comment', v:count)<CR>",
        \   ],
        \   [
        \     'xnoremap', 'comment',
        \     ':<C-U>call tagalong#elements#editor#commands#CommentSelection()<CR>',
        \   ],
        \   [
        \     'nnoremap', 'rename',
        \     ":<C-U>call tagalong#elements#editor#commands#Rename(v:count, '')<CR>",
        \   ],
        \   [
        \     'nnoremap', 'repeat',
        \     ':<C-U>call tagalong#elements#editor#perform#RepeatLast()<CR>',
        \   ],
        \   [
        \     'noremap <expr>', 'jump',
        \     "tagalong#elements#editor#motions#KeysFor('jump')",
        \   ],
        \   [
        \     'noremap <expr>', 'inner',
        \     "tagalong#elements#editor#motions#KeysFor('inner')",
        \   ],
        \   [
        \     'noremap <expr>', 'around',
        \     "tagalong#elements#editor#motions#KeysFor('around')",
        \   ],
        \   [
        \     'noremap <expr>', 'outward',
        \     "tagalong#elements#editor#motions#KeysFor('outward')",
        \   ],
        \   [
        \     'noremap <expr>', 'inward',
        \     "tagalong#elements#editor#motions#KeysFor('inward')",
        \   ],
        \   [
        \     'noremap <expr>', 'next-point',
        \     "tagalong#elements#editor#motions#KeysFor('next-point')",
        \   ],
        \   [
        \     'noremap <expr>', 'previous-point',
        \     "tagalong#elements#editor#motions#KeysFor('previous-point')",
        \   ],
        \   [
        \     'inoremap', 'next-point',
        \     '<C-\><C-O>:call tagalong#elements#editor#motions#Move(''next-point'', 1, 0)<CR>',
        \   ],
        \   [
        \     'inoremap', 'previous-point',
        \     '<C-\><C-O>:call tagalong#elements#editor#motions#Move(''previous-point'', 1, 0)<CR>',
        \   ],
        \   [
        \     'nnoremap', 'update',
        \     ":<C-U>call tagalong#emmet#editor#commands#Prompt('update', 0)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'wrap',
        \     ":<C-U>call tagalong#emmet#editor#commands#Prompt('wrap', 0)<CR>",
        \   ],
        \   [
        \     'xnoremap', 'wrap',
        \     ":<C-U>call tagalong#emmet#editor#commands#Prompt('wrap', 1)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'expand',
        \     ":<C-U>call tagalong#emmet#editor#commands#ExpandTyped('expand-typed', 0)<CR>",
        \   ],
        \   [
        \     'inoremap', 'expand',
        \     "<C-R>=tagalong#emmet#editor#commands#ExpandTyped('expand-typed', 1)<CR>",
        \   ],
        \   [
        \     'nnoremap', 'expand-word',
        \     ":<C-U>call tagalong#emmet#editor#commands#ExpandTyped('expand-word', 0)<CR>",
        \   ],
        \   [
        \     'inoremap', 'expand-word',
        \     "<C-R>=tagalong#emmet#editor#commands#ExpandTyped('expand-word', 1)<CR>",
        \   ],
        \   ['noremap', 'image-size', ':<C-U>TagalongEmmet image-size<CR>'],
        \   ['noremap', 'link', ':<C-U>TagalongEmmet link<CR>'],
        \   ['noremap', 'quote', ':<C-U>TagalongEmmet quote<CR>'],
        \   ['noremap', 'highlight', ':TagalongEmmet highlight<CR>'],
        \   ['noremap', 'merge', ':TagalongEmmet merge<CR>'],
        \ ]
  for [s:command, s:name, s:keys] in s:plugs
    execute s:command . ' <silent> <Plug>(tagalong-' . s:name . ') ' . s:keys
  endfor
  nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>

  augroup tagalong
  autocmd! FileType * call tagalong#editor#filetypes#OnFileType()
  autocmd! BufNewFile,BufRead,BufFilePost *.{xaml,axaml,vue,svelte,astro,blade.php,eco,eex,leex,ejs,jst,aspx,ascx,master,heex,j2,jinja,jinja2,njk,nunjucks,twig,tera,liquid,hbs,handlebars,mustache,gohtml,gotmpl,tmpl,templ,jspf,cshtml,razor,mdx} call tagalong#editor#filetypes#OnFileType()
  execute "autocmd FileType * if exists('g:tagalong_leader_key') | call tagalong#emmet#editor#leader#MapForFiletype() | endif"
  if exists('##CmdlineLeave')
    execute 'autocmd! CmdlineLeave : let g:_tagalong_marks = getcmdline() =~# "''<,''> *Tag"'
  endif
  augroup END
  if v:vim_did_enter
    call tagalong#editor#filetypes#AdoptOpenBuffers()
  endif
endif

let &cpoptions = s:cpoptions
