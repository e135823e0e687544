" Generated from ts-src/editor/settings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Settings are read when they are used. One of the wrong type is reported and gets its default.

function! tagalong#editor#settings#Reject(variable, takes) abort
  call tagalong#editor#messages#WarnOnce(a:variable . ' takes ' . a:takes . '; using the default')
endfunction

function! tagalong#editor#settings#AreStrings(items) abort
  for item in a:items
    if type(item) != v:t_string
      return 0
    endif
  endfor
  return 1
endfunction

" A setting that is on or off. The buffer's value wins over the global one.
function! tagalong#editor#settings#Flag(name, fallback) abort
  let value = get(b:, 'tagalong_' . a:name, get(g:, 'tagalong_' . a:name, a:fallback))
  if type(value) == v:t_number || type(value) == v:t_bool
    return !empty(value)
  endif
  call tagalong#editor#settings#Reject((has_key(b:, 'tagalong_' . a:name) ? 'b' : 'g') . ':tagalong_' . a:name, '0 or 1')
  return a:fallback
endfunction

" Which keys close tags: `all` of them, or the `slash` of `</` alone.
function! tagalong#editor#settings#ClosingMode() abort
  let value = get(b:, 'tagalong_close', get(g:, 'tagalong_close', 0))
  if type(value) == v:t_number || type(value) == v:t_bool
    return empty(value) ? v:null : 'all'
  endif
  if type(value) == v:t_string && value ==# 'slash'
    return 'slash'
  endif
  call tagalong#editor#settings#Reject((has_key(b:, 'tagalong_close') ? 'b' : 'g') . ':tagalong_close', "0, 1 or 'slash'")
  return v:null
endfunction

function! tagalong#editor#settings#Amount(name, unit, fallback) abort
  let value = get(g:, 'tagalong_' . a:name, a:fallback)
  if type(value) == v:t_number && value >= 0
    return value
  endif
  call tagalong#editor#settings#Reject('g:tagalong_' . a:name, 'a number of ' . a:unit . ', 0 or more')
  return a:fallback
endfunction

function! s:Strings(name, fallback) abort
  let value = get(g:, 'tagalong_' . a:name, a:fallback)
  if type(value) == v:t_list && tagalong#editor#settings#AreStrings(value)
    return value
  endif
  call tagalong#editor#settings#Reject('g:tagalong_' . a:name, 'a list of strings')
  return a:fallback
endfunction

function! tagalong#editor#settings#AdditionalFiletypes() abort
  return s:Strings('additional_filetypes', [])
endfunction

function! tagalong#editor#settings#EnabledFiletypes() abort
  return copy(s:Strings('filetypes', [
        \   'angular', 'ant', 'aspnet', 'aspperl', 'aspvbs', 'aspx', 'astro',
        \   'blade', 'cshtml', 'django', 'docbk', 'eco', 'eelixir', 'eex', 'ejs',
        \   'eruby', 'glimmer', 'gohtml', 'gohtmltmpl', 'gotmpl', 'handlebars',
        \   'hbs', 'heex', 'html', 'htmlangular', 'htmldjango', 'htmljinja',
        \   'javascriptreact', 'jinja', 'jinja2', 'jsp', 'jst', 'jsx', 'leex',
        \   'liquid', 'mdx', 'mustache', 'njk', 'nunjucks', 'php', 'phtml', 'razor',
        \   'sgml', 'smarty', 'surface', 'svelte', 'svg', 'templ', 'tera', 'tsx',
        \   'twig', 'typescriptreact', 'vue', 'xaml', 'xhtml', 'xml', 'xsd', 'xslt',
        \ ])) + tagalong#editor#settings#AdditionalFiletypes()
endfunction

function! tagalong#editor#settings#ExcludedFiletypes() abort
  return s:Strings('excluded_filetype_combinations', ['eruby.yaml'])
endfunction

function! s:IsMappingEntry(entry) abort
  if type(a:entry) == v:t_string
    return a:entry !=# ''
  endif
  if type(a:entry) != v:t_dict
    return 0
  endif
  let keys = values(a:entry)
  return tagalong#editor#settings#AreStrings(keys) && index(keys, '') < 0
endfunction

function! tagalong#editor#settings#MappingEntries() abort
  let entries = get(g:, 'tagalong_mappings', ['c', 'C', 'v', 'i', 'a', 'A'])
  let holds = type(entries) == v:t_list
  if holds
    let every = 1
    for item in entries
      if !s:IsMappingEntry(item)
        let every = 0
        break
      endif
    endfor
    let holds = every
  endif
  if holds
    return entries
  endif
  call tagalong#editor#settings#Reject('g:tagalong_mappings', "a list of keys or of {'c': '_c'} pairs")
  return ['c', 'C', 'v', 'i', 'a', 'A']
endfunction

" With `g:tagalong_mappings = ['c']`, the user expects `i` to leave the partner alone. So every
" edit is followed only with the default list, unless g:tagalong_watch says otherwise.
function! tagalong#editor#settings#WantsWatch() abort
  let entries = get(g:, 'tagalong_mappings', ['c', 'C', 'v', 'i', 'a', 'A'])
  let usual = type(entries) == v:t_list && entries ==# ['c', 'C', 'v', 'i', 'a', 'A']
  return tagalong#editor#settings#Flag('watch', usual || tagalong#editor#settings#MappingEntries() ==# ['c', 'C', 'v', 'i', 'a', 'A'])
endfunction

" The language that the file's name gives, unless the user has a list of filetypes.
function! tagalong#editor#settings#LanguageByName() abort
  let language = get({
        \   '.xaml': 'xml',
        \   '.axaml': 'xml',
        \   '.vue': 'vue',
        \   '.svelte': 'svelte',
        \   '.astro': 'astro',
        \   '.blade.php': 'blade',
        \   '.eco': 'erb',
        \   '.eex': 'eex',
        \   '.leex': 'eex',
        \   '.ejs': 'ejs',
        \   '.jst': 'ejs',
        \   '.aspx': 'asp',
        \   '.ascx': 'asp',
        \   '.master': 'asp',
        \   '.heex': 'heex',
        \   '.j2': 'jinja',
        \   '.jinja': 'jinja',
        \   '.jinja2': 'jinja',
        \   '.njk': 'jinja',
        \   '.nunjucks': 'jinja',
        \   '.twig': 'jinja',
        \   '.tera': 'jinja',
        \   '.liquid': 'liquid',
        \   '.hbs': 'handlebars',
        \   '.handlebars': 'handlebars',
        \   '.mustache': 'handlebars',
        \   '.gohtml': 'go',
        \   '.gotmpl': 'go',
        \   '.tmpl': 'go',
        \   '.templ': 'templ',
        \   '.jspf': 'jsp',
        \   '.cshtml': 'razor',
        \   '.razor': 'razor',
        \   '.mdx': 'mdx',
        \ }, matchstr(tolower(expand('%:t')), '\%#=1\C\v%(\.blade\.php|\.[^.]*)$'), v:null)
  return !empty(language) && s:Strings('filetypes', [
        \   'angular', 'ant', 'aspnet', 'aspperl', 'aspvbs', 'aspx', 'astro',
        \   'blade', 'cshtml', 'django', 'docbk', 'eco', 'eelixir', 'eex', 'ejs',
        \   'eruby', 'glimmer', 'gohtml', 'gohtmltmpl', 'gotmpl', 'handlebars',
        \   'hbs', 'heex', 'html', 'htmlangular', 'htmldjango', 'htmljinja',
        \   'javascriptreact', 'jinja', 'jinja2', 'jsp', 'jst', 'jsx', 'leex',
        \   'liquid', 'mdx', 'mustache', 'njk', 'nunjucks', 'php', 'phtml', 'razor',
        \   'sgml', 'smarty', 'surface', 'svelte', 'svg', 'templ', 'tera', 'tsx',
        \   'twig', 'typescriptreact', 'vue', 'xaml', 'xhtml', 'xml', 'xsd', 'xslt',
        \ ]) ==# [
        \   'angular', 'ant', 'aspnet', 'aspperl', 'aspvbs', 'aspx', 'astro',
        \   'blade', 'cshtml', 'django', 'docbk', 'eco', 'eelixir', 'eex', 'ejs',
        \   'eruby', 'glimmer', 'gohtml', 'gohtmltmpl', 'gotmpl', 'handlebars',
        \   'hbs', 'heex', 'html', 'htmlangular', 'htmldjango', 'htmljinja',
        \   'javascriptreact', 'jinja', 'jinja2', 'jsp', 'jst', 'jsx', 'leex',
        \   'liquid', 'mdx', 'mustache', 'njk', 'nunjucks', 'php', 'phtml', 'razor',
        \   'sgml', 'smarty', 'surface', 'svelte', 'svg', 'templ', 'tera', 'tsx',
        \   'twig', 'typescriptreact', 'vue', 'xaml', 'xhtml', 'xml', 'xsd', 'xslt',
        \ ] ? language : v:null
endfunction

" The words from which the engine picks a language: the parts of the filetype, and then the
" language of the file's name. `page.twig` as `html` gives `['html', 'jinja']`. If
" g:tagalong_languages names a language for one of them, it is that language alone.
function! tagalong#editor#settings#FiletypeParts() abort
  let named = tagalong#editor#settings#LanguageByName()
  let parts = split(!empty(named) ? &filetype . '.' . named : &filetype, '\%#=1\C\V.', 1)
  let languages = get(g:, 'tagalong_languages', {})
  " An empty table from Lua arrives as a list.
  if index([v:t_dict, v:t_list], type(languages)) >= 0 && empty(languages)
    return parts
  endif
  if type(languages) != v:t_dict || !tagalong#editor#settings#AreStrings(values(languages))
    call tagalong#editor#settings#Reject('g:tagalong_languages', 'a dictionary from filetype to language')
    return parts
  endif
  for filetype in [&filetype] + parts
    if filetype ==# '' || !has_key(languages, filetype)
      continue
    endif
    let language = languages[filetype]
    if index([
          \   'html', 'xhtml', 'sgml', 'xml', 'svg', 'xsd', 'xslt', 'ant', 'docbk',
          \   'xaml', 'docbkxml', 'plist', 'rss', 'wsdl', 'xsl', 'jsx',
          \   'javascriptreact', 'typescriptreact', 'tsx', 'javascript', 'js',
          \   'typescript', 'ts', 'vue', 'svelte', 'astro', 'php', 'phtml', 'blade',
          \   'erb', 'eruby', 'eco', 'eex', 'eelixir', 'leex', 'ejs', 'jst', 'asp',
          \   'aspvbs', 'aspperl', 'aspx', 'aspnet', 'smarty', 'heex', 'surface',
          \   'jinja', 'jinja2', 'htmljinja', 'nunjucks', 'njk', 'twig', 'tera',
          \   'django', 'htmldjango', 'liquid', 'handlebars', 'hbs', 'mustache',
          \   'glimmer', 'go', 'gohtmltmpl', 'gotmpl', 'gohtml', 'templ', 'angular',
          \   'htmlangular', 'jsp', 'razor', 'cshtml', 'markdown', 'pandoc', 'rmd',
          \   'quarto', 'mdx',
          \ ], language) >= 0
      return [language]
    endif
    call tagalong#editor#messages#WarnOnce('g:tagalong_languages names ' . string(language) . ', which is no language of ours')
  endfor
  return parts
endfunction

let &cpoptions = s:cpoptions
