" Generated from ts-src/emmet/engine/dialect.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" How abbreviations are read and written in one place: its language and the user's settings.

" By filetype or by filter.
let s:OUTPUTS = {
      \   'haml': 'haml',
      \   'pug': 'pug',
      \   'jade': 'pug',
      \   'slim': 'slim',
      \   'sass': 'sass',
      \   'stylus': 'sass',
      \   'css': 'css',
      \ }

let s:VARIABLES = [
      \   ['lang', 'en'], ['locale', 'en-US'], ['charset', 'UTF-8'],
      \   ['newline', "\n"], ['nr', "\n"], ['indentation', "\t"],
      \ ]

" `html`, `xsl` and `fc` ask for what is done anyway.
let s:FILTERS = split('e c s t bem haml pug jade slim xhtml html xsl fc', '\%#=1\C\V ', 1)

function! tagalong#legacy#emmet#dialect#IsStylesheet(dialect) abort
  return a:dialect.output ==# 'css' || a:dialect.output ==# 'sass'
endfunction

function! tagalong#legacy#emmet#dialect#CheckHasElements(dialect) abort
  if tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
    throw 'a stylesheet has no elements'
  endif
endfunction

" Haml, Pug and Slim.
function! tagalong#legacy#emmet#dialect#IsIndented(dialect) abort
  return a:dialect.output !=# 'tags' && !tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
endfunction

" The items of a setting that lists them with commas.
function! tagalong#legacy#emmet#dialect#Listed(dialect, key, usual) abort
  let items = get(a:dialect.options, a:key, v:null)
  if items is v:null
    let chosen = a:usual
  else
    let mapped = []
    for item in tagalong#legacy#emmet#text#WordsOf(items, ',')
      call add(mapped, substitute(item, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g'))
    endfor
    let chosen = mapped
  endif
  return chosen
endfunction

function! tagalong#legacy#emmet#dialect#WithFilters(dialect, filters) abort
  let output = a:dialect.output
  for filter in a:filters
    if index(s:FILTERS, filter) < 0
      throw '"' . filter . '" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml'
    endif
    if !tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
      let output = get(s:OUTPUTS, filter, output)
    endif
  endfor
  let wellFormed = a:dialect.wellFormed || index(a:filters, 'xhtml') >= 0
  return extend(copy(a:dialect), {
        \   'output': output,
        \   'wellFormed': wellFormed ? v:true : v:false,
        \   'filters': a:dialect.filters + a:filters,
        \ })
endfunction

function! s:OutputFor(syntaxes) abort
  let nearest = v:null
  for syntax in a:syntaxes
    if syntax ==# 'html' || has_key(s:OUTPUTS, syntax)
      let nearest = syntax
      break
    endif
  endfor
  return get(s:OUTPUTS, nearest isnot v:null ? nearest : 'html', 'tags')
endfunction

function! tagalong#legacy#emmet#dialect#DialectFor(settings, traits) abort
  let syntaxes = a:settings.syntaxes
  let xml = a:traits.name ==# 'xml'
  let vocabulary = xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html'
  return {
        \   'output': s:OutputFor(syntaxes),
        \   'vocabulary': index(syntaxes, 'xsl') >= 0 ? 'xsl' : vocabulary,
        \   'traits': a:traits,
        \   'wellFormed': (xml || index(syntaxes, 'xhtml') >= 0) ? v:true : v:false,
        \   'filters': [],
        \   'snippets': tagalong#legacy#runtime#library#TableOfEntries(a:settings.snippets),
        \   'aliases': tagalong#legacy#runtime#library#TableOfEntries(a:settings.aliases),
        \   'variables': tagalong#legacy#runtime#library#TableOfEntries(s:VARIABLES + a:settings.variables),
        \   'attributeNames': tagalong#legacy#runtime#library#TableOfEntries(a:settings.attributeNames),
        \   'defaultAttributes': a:settings.defaultAttributes,
        \   'options': tagalong#legacy#runtime#library#TableOfEntries(a:settings.options),
        \ }
endfunction

let &cpoptions = s:cpoptions
