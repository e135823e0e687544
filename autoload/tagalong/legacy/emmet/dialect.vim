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
let s:FILTERS = tagalong#legacy#emmet#text#WordsOf('e c s t bem haml pug jade slim xhtml html xsl fc')

function! tagalong#legacy#emmet#dialect#IsStylesheet(dialect) abort
  return a:dialect.output ==# 'css' || a:dialect.output ==# 'sass'
endfunction

" Haml, Pug and Slim.
function! tagalong#legacy#emmet#dialect#IsIndented(dialect) abort
  return a:dialect.output !=# 'tags' && !tagalong#legacy#emmet#dialect#IsStylesheet(a:dialect)
endfunction

" The items of a setting that lists them with commas.
function! tagalong#legacy#emmet#dialect#Listed(dialect, key) abort
  let items = []
  for item in tagalong#legacy#emmet#text#WordsOf(get(a:dialect.options, a:key, ''), ',')
    call add(items, tagalong#legacy#elements#strings#Trim(item))
  endfor
  return items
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
  for syntax in a:syntaxes
    if syntax ==# 'html'
      break
    endif
    if has_key(s:OUTPUTS, syntax)
      return get(s:OUTPUTS, syntax, 'tags')
    endif
  endfor
  return 'tags'
endfunction

function! tagalong#legacy#emmet#dialect#DialectFor(settings, traits) abort
  let syntaxes = a:settings.syntaxes
  let defaultAttributes = {}
  for row in a:settings.defaultAttributes
    let defaultAttributes[row[0]] = row[1 :]
  endfor
  let xml = a:traits.name ==# 'xml'
  return {
        \   'output': s:OutputFor(syntaxes),
        \   'vocabulary': index(syntaxes, 'xsl') >= 0 ? 'xsl' : xml && index(syntaxes, 'html') < 0 ? 'xml' : 'html',
        \   'traits': a:traits,
        \   'wellFormed': (xml || index(syntaxes, 'xhtml') >= 0) ? v:true : v:false,
        \   'filters': [],
        \   'snippets': tagalong#legacy#emmet#text#MapOf(a:settings.snippets),
        \   'aliases': tagalong#legacy#emmet#text#MapOf(a:settings.aliases),
        \   'variables': tagalong#legacy#emmet#text#MapOf(s:VARIABLES + a:settings.variables),
        \   'attributeNames': tagalong#legacy#emmet#text#MapOf(a:settings.attributeNames),
        \   'defaultAttributes': defaultAttributes,
        \   'options': tagalong#legacy#emmet#text#MapOf(a:settings.options),
        \ }
endfunction

let &cpoptions = s:cpoptions
