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
        \     'angular', 'astro', 'blade', 'cshtml', 'django', 'eco', 'eelixir',
        \     'eex', 'ejs', 'eruby', 'glimmer', 'gohtml', 'gohtmltmpl', 'gotmpl',
        \     'handlebars', 'hbs', 'heex', 'html', 'htmlangular', 'htmldjango',
        \     'htmljinja', 'javascriptreact', 'jinja', 'jinja2', 'jsp', 'jst', 'jsx',
        \     'leex', 'liquid', 'mdx', 'mustache', 'njk', 'nunjucks', 'php', 'phtml',
        \     'razor', 'surface', 'svelte', 'svg', 'templ', 'tera', 'tsx', 'twig',
        \     'typescriptreact', 'vue', 'xhtml', 'xml', 'xsd', 'xslt',
        \   ],
        \   'tagalong_additional_filetypes': [],
        \   'tagalong_excluded_filetype_combinations': ['eruby.yaml'],
        \   'tagalong_languages': {},
        \   'tagalong_mappings': ['c', 'C', 'v', 'i', 'a', 'A'],
        \   'tagalong_verbose': 0,
        \   'tagalong_timeout': 500,
        \   'tagalong_engine': 'auto',
        \   'tagalong_live': 0,
        \   'tagalong_flash': 300,
        \   'tagalong_watch_max_lines': 2000000,
        \ }, 'keep')

  command! -bar TagalongInit call tagalong#Init()
  command! -bar TagalongDeinit call tagalong#Deinit()
  command! -bar TagalongInfo call tagalong#editor#info#ShowInfo()
  nnoremap <silent> <Plug>TagalongReapply :<C-U>call tagalong#Reapply()<CR>

  augroup tagalong
  autocmd! FileType * call tagalong#editor#filetypes#OnFileType()
  augroup END
  if v:vim_did_enter
    call tagalong#editor#filetypes#AdoptOpenBuffers()
  endif
endif

let &cpoptions = s:cpoptions
