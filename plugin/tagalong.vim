" Generated from ts-src/plugin.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Loaded at start-up, so it only defines things. The work is in autoload/.

if v:version < 800 || has('nvim') && !has('nvim-0.7')
  echomsg 'Tagalong: needs Vim 8.0 or Neovim 0.7'
elseif !exists('g:loaded_tagalong')
  let g:loaded_tagalong = '1.0.0'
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
        \   'tagalong_report': 1,
        \   'tagalong_flash': 300,
        \   'tagalong_watch_max_lines': 2000000,
        \ }, 'keep')

  command! -bar TagalongInit call tagalong#Init()
  command! -bar TagalongDeinit call tagalong#Deinit()
  command! -bar TagalongInfo call tagalong#info#editor#show#ShowInfo()
  nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>

  " The element commands.
  command! -bar -count TagalongUnwrap call tagalong#elements#editor#commands#RunEx('unwrap', <count>)
  command! -bar -count TagalongRemove call tagalong#elements#editor#commands#RunEx('remove', <count>)
  command! -bar -count TagalongToggleEmpty call tagalong#elements#editor#commands#RunEx('toggle-empty', <count>)
  command! -bar -count TagalongSplit call tagalong#elements#editor#commands#RunEx('split', <count>)
  command! -bar -count TagalongJoin call tagalong#elements#editor#commands#RunEx('join', <count>)
  command! -bar -nargs=? -range=0 TagalongComment call tagalong#elements#editor#commands#Comment(<q-args>, <count> > 0, <line1>, <line2>)
  " -count would take the 3 of "3d". Without -addr, newer editors hold a count to the last line.
  let s:countInFront = has('patch-8.1.1241') || has('nvim') ? '-range=0 -addr=other' : '-range=0'
  execute 'command! -nargs=? ' . s:countInFront . ' -complete=custom,tagalong#elements#editor#completion#TagNames TagalongRename call tagalong#elements#editor#commands#Rename(<count>, <q-args>)'
  nnoremap <silent> <Plug>(tagalong-unwrap) :<C-U>call tagalong#elements#editor#commands#Run('unwrap', v:count)<CR>
  nnoremap <silent> <Plug>(tagalong-remove) :<C-U>call tagalong#elements#editor#commands#Run('remove', v:count)<CR>
  nnoremap <silent> <Plug>(tagalong-toggle-empty) :<C-U>call tagalong#elements#editor#commands#Run('toggle-empty', v:count)<CR>
  nnoremap <silent> <Plug>(tagalong-split) :<C-U>call tagalong#elements#editor#commands#Run('split', v:count)<CR>
  nnoremap <silent> <Plug>(tagalong-join) :<C-U>call tagalong#elements#editor#commands#Run('join', v:count)<CR>
  nnoremap <silent> <Plug>(tagalong-comment) :<C-U>call tagalong#elements#editor#commands#Run('comment', v:count)<CR>
  xnoremap <silent> <Plug>(tagalong-comment) :<C-U>call tagalong#elements#editor#commands#CommentSelection()<CR>
  nnoremap <silent> <Plug>(tagalong-rename) :<C-U>call tagalong#elements#editor#commands#Rename(v:count, '')<CR>
  nnoremap <silent> <Plug>(tagalong-repeat) :<C-U>call tagalong#elements#editor#perform#RepeatLast()<CR>

  " Motions and text objects.
  noremap <silent><expr> <Plug>(tagalong-jump) tagalong#elements#editor#motions#KeysFor('jump')
  noremap <silent><expr> <Plug>(tagalong-inner) tagalong#elements#editor#motions#KeysFor('inner')
  noremap <silent><expr> <Plug>(tagalong-around) tagalong#elements#editor#motions#KeysFor('around')
  noremap <silent><expr> <Plug>(tagalong-outward) tagalong#elements#editor#motions#KeysFor('outward')
  noremap <silent><expr> <Plug>(tagalong-inward) tagalong#elements#editor#motions#KeysFor('inward')
  noremap <silent><expr> <Plug>(tagalong-next-point) tagalong#elements#editor#motions#KeysFor('next-point')
  noremap <silent><expr> <Plug>(tagalong-previous-point) tagalong#elements#editor#motions#KeysFor('previous-point')
  inoremap <silent> <Plug>(tagalong-next-point) <C-\><C-O>:call tagalong#elements#editor#motions#Move('next-point', 1, 0)<CR>
  inoremap <silent> <Plug>(tagalong-previous-point) <C-\><C-O>:call tagalong#elements#editor#motions#Move('previous-point', 1, 0)<CR>

  " Emmet.
  command! -nargs=1 TagalongUpdate call tagalong#emmet#editor#commands#RunOnLines('update', <q-args>, 0)
  command! -nargs=1 TagalongExpand call tagalong#emmet#editor#commands#RunOnLines('expand', <q-args>, 0)
  command! -nargs=1 -range=0 TagalongWrap call tagalong#emmet#editor#commands#WrapRange(<q-args>, <count> > 0, <line1>, <line2>)
  command! -nargs=1 -range=0 -complete=custom,tagalong#emmet#editor#subcommands#Subcommands TagalongEmmet call tagalong#emmet#editor#subcommands#RunSubcommand(<q-args>, <count> > 0, <line1>, <line2>)
  nnoremap <silent> <Plug>(tagalong-update) :<C-U>call tagalong#emmet#editor#commands#Prompt('update', 0)<CR>
  nnoremap <silent> <Plug>(tagalong-wrap) :<C-U>call tagalong#emmet#editor#commands#Prompt('wrap', 0)<CR>
  xnoremap <silent> <Plug>(tagalong-wrap) :<C-U>call tagalong#emmet#editor#commands#Prompt('wrap', 1)<CR>
  nnoremap <silent> <Plug>(tagalong-expand) :<C-U>call tagalong#emmet#editor#commands#ExpandTyped('expand-typed', 0)<CR>
  inoremap <silent> <Plug>(tagalong-expand) <C-R>=tagalong#emmet#editor#commands#ExpandTyped('expand-typed', 1)<CR>
  nnoremap <silent> <Plug>(tagalong-expand-word) :<C-U>call tagalong#emmet#editor#commands#ExpandTyped('expand-word', 0)<CR>
  inoremap <silent> <Plug>(tagalong-expand-word) <C-R>=tagalong#emmet#editor#commands#ExpandTyped('expand-word', 1)<CR>
  noremap <silent> <Plug>(tagalong-image-size) :<C-U>TagalongEmmet image-size<CR>
  noremap <silent> <Plug>(tagalong-link) :<C-U>TagalongEmmet link<CR>
  noremap <silent> <Plug>(tagalong-quote) :<C-U>TagalongEmmet quote<CR>
  noremap <silent> <Plug>(tagalong-highlight) :TagalongEmmet highlight<CR>
  noremap <silent> <Plug>(tagalong-merge) :TagalongEmmet merge<CR>

  augroup tagalong
  autocmd! FileType * call tagalong#editor#filetypes#OnFileType()
  autocmd! BufNewFile,BufRead,BufFilePost *.{xaml,axaml,vue,svelte,astro,blade.php,eco,eex,leex,ejs,jst,aspx,ascx,master,heex,j2,jinja,jinja2,njk,nunjucks,twig,tera,liquid,hbs,handlebars,mustache,gohtml,gotmpl,tmpl,templ,jspf,cshtml,razor,mdx} call tagalong#editor#filetypes#OnFileType()
  execute "autocmd FileType * if exists('g:tagalong_leader_key') | call tagalong#emmet#editor#leader#MapForFiletype() | endif"
  augroup END
  if v:vim_did_enter
    call tagalong#editor#filetypes#AdoptOpenBuffers()
  endif
endif

let &cpoptions = s:cpoptions
