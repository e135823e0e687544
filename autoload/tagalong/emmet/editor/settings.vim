" Generated from ts-src/emmet/editor/settings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads g:user_emmet_settings and g:tagalong_aliases. What is wrong is told once, and left out.

let s:ROOT = 'g:user_emmet_settings'

" The keys whose value is text: the pattern that it must match, and that in words.
let s:OPTIONS = {
      \   'filters': ['', 'names with commas between them'],
      \   'extends': ['', 'names with commas between them'],
      \   'empty_elements': ['', 'names with commas between them'],
      \   'inline_elements': ['', 'names with commas between them'],
      \   'block_elements': ['', 'names with commas between them'],
      \   'indentation': ["^%( +|\t+)$", 'spaces or tabs'],
      \   'quote_char': ['^["'']$', 'a single or a double quote'],
      \   'comment_type': ['^%(both|lastonly)$', "'both' or 'lastonly'"],
      \   'empty_element_suffix': ['^ ?/?\>$', "'>', '/>' or ' />'"],
      \   'use_pipe_for_cursor': ['^[01]$', '0 or 1'],
      \ }

" An alias with a space or a quote outside brackets is no abbreviation, but text.
let s:PLAIN_TEXT = '^[^[{(]*[ "'']'

function! s:IsDictionary(value) abort
  return type(a:value) == v:t_dict
endfunction

" A string, a number, or a list of strings with commas between them. One or none.
function! s:AsText(value) abort
  if type(a:value) == v:t_string
    return [a:value]
  endif
  if type(a:value) == v:t_number
    return [string(a:value)]
  endif
  if type(a:value) == v:t_bool
    return [empty(a:value) ? '0' : '1']
  endif
  let isList = type(a:value) == v:t_list && tagalong#editor#settings#AreStrings(a:value)
  return isList ? [join(a:value, ',')] : []
endfunction

function! s:PairsOf(table, path) abort
  let pairs = []
  let valid = s:IsDictionary(a:table)
  for name in valid ? sort(keys(a:table)) : []
    let text = s:AsText(get(a:table, name, ''))
    if len(text) == 0
      let valid = 0
    else
      call add(pairs, [name, text[0]])
    endif
  endfor
  if !valid
    call tagalong#editor#settings#Reject(a:path, 'a dictionary of strings')
  endif
  return valid ? pairs : []
endfunction

" An element's attributes are a dictionary, or a list of them where the order matters.
function! s:ReadDefaultAttributes(settings, table, path) abort
  if !s:IsDictionary(a:table)
    call tagalong#editor#settings#Reject(a:path, 'a dictionary from element to attributes')
    return
  endif
  for element in keys(a:table)
    let given = [get(a:table, element, '')]
    let row = [element]
    for part in type(given[0]) == v:t_list ? given[0] : given
      for pair in s:PairsOf(part, a:path . '.' . element)
        let row = row + pair
      endfor
    endfor
    call add(a:settings.defaultAttributes, row)
  endfor
endfunction

function! s:ReadOption(settings, key, value, path) abort
  let rule = get(s:OPTIONS, a:key, [])
  let text = s:AsText(a:value)
  if len(text) > 0 && text[0] =~# ('\%#=1\C\v' . rule[0])
    call add(a:settings.options, [a:key, text[0]])
  else
    call tagalong#editor#settings#Reject(a:path, rule[1])
  endif
endfunction

function! s:ReadNames(settings, key, pairs) abort
  for pair in a:pairs
    if a:key ==# 'attribute_name'
      call add(a:settings.attributeNames, pair)
    elseif a:key ==# 'variables'
      call add(a:settings.variables, pair)
    elseif a:key ==# 'expandos'
      call add(a:settings.aliases, [pair[0] . '+', pair[1]])
    elseif a:key ==# 'snippets' || pair[1] =~# ('\%#=1\C\v' . s:PLAIN_TEXT)
      call add(a:settings.snippets, pair)
    else
      call add(a:settings.aliases, pair)
    endif
    if a:key ==# 'variables' && get(pair, 0, v:null) is# 'indentation'
      call s:ReadOption(a:settings, pair[0], pair[1], s:ROOT . '.variables.indentation')
    endif
  endfor
endfunction

function! s:ReadKey(settings, key, value, path) abort
  if has_key(s:OPTIONS, a:key)
    call s:ReadOption(a:settings, a:key, a:value, a:path)
  elseif a:key ==# 'default_attributes'
    call s:ReadDefaultAttributes(a:settings, a:value, a:path)
  elseif index(['snippets', 'aliases', 'expandos', 'variables', 'attribute_name'], a:key) >= 0
    call s:ReadNames(a:settings, a:key, s:PairsOf(a:value, a:path))
  else
    call tagalong#editor#messages#WarnOnce(a:path . ' is not a setting that we know, and is ignored')
  endif
endfunction

" They are emmet-vim's own while it is loaded.
function! s:UserSettings() abort
  if exists('g:loaded_emmet_vim') || !has_key(g:, 'user_emmet_settings')
    return {}
  endif
  if s:IsDictionary(g:user_emmet_settings)
    return g:user_emmet_settings
  endif
  call tagalong#editor#settings#Reject(s:ROOT, 'a dictionary')
  return {}
endfunction

function! s:SectionOf(user, syntax) abort
  if s:IsDictionary(get(a:user, a:syntax, 0))
    return get(a:user, a:syntax, {})
  endif
  return {}
endfunction

" The filetypes and all that they extend, nearest first.
function! s:SyntaxesOf(filetypes, user) abort
  let syntaxes = []
  let waiting = a:filetypes
  let index = 0
  while index < len(waiting)
    let name = index < 0 ? v:null : get(waiting, index, v:null)
    if name is# '' || index(syntaxes, name) >= 0
      let index += 1
      continue
    endif
    call add(syntaxes, name)
    let extended = join(s:AsText(get(s:SectionOf(a:user, name), 'extends', '')), '')
    let waiting = (waiting + split(substitute(extended, ' ', '', 'g'), '\%#=1\C\V,', 1)) + [tagalong#emmet#editor#syntaxes#ParentSyntax(name)]
    let index += 1
  endwhile
  let isHtml = index(syntaxes, 'css') < 0 && index(syntaxes, 'xml') < 0 && index(syntaxes, 'html') < 0
  return isHtml ? (syntaxes + ['html']) : syntaxes
endfunction

function! s:UseIndentation(settings) abort
  for option in a:settings.options
    if get(option, 0, v:null) isnot# 'indentation'
      continue
    endif
    let tabs = stridx(option[1], "\t") == 0
    let shiftwidth = strlen(option[1]) * (tabs ? &tabstop : 1)
    let a:settings.indenting = {'shiftwidth': shiftwidth, 'tabstop': &tabstop, 'spaces': tabs ? 0 : 1}
  endfor
endfunction

function! tagalong#emmet#editor#settings#SettingsFor(filetypes) abort
  let user = s:UserSettings()
  let settings = {
        \   'syntaxes': s:SyntaxesOf(a:filetypes, user),
        \   'snippets': [],
        \   'aliases': [],
        \   'variables': [],
        \   'attributeNames': [],
        \   'defaultAttributes': [],
        \   'options': [],
        \   'indenting': tagalong#elements#editor#perform#BufferIndenting(),
        \ }
  " Any other dictionary at the top is some filetype's section.
  for key in sort(keys(user))
    if index(['variables', 'custom_expands'], key) >= 0 || !s:IsDictionary(get(user, key, 0))
      call s:ReadKey(settings, key, get(user, key, 0), s:ROOT . '.' . key)
    endif
  endfor
  let index = len(settings.syntaxes) - 1
  while index >= 0
    let syntax = settings.syntaxes[index]
    let section = s:SectionOf(user, syntax)
    for key in sort(keys(section))
      call s:ReadKey(settings, key, get(section, key, 0), s:ROOT . '.' . syntax . '.' . key)
    endfor
    let index -= 1
  endwhile
  call s:UseIndentation(settings)
  return settings
endfunction

function! tagalong#emmet#editor#settings#BufferSettings() abort
  let settings = tagalong#emmet#editor#settings#SettingsFor(([&filetype] + split(&filetype, '\%#=1\C\V.', 1)) + tagalong#editor#settings#FiletypeParts())
  let aliases = get(g:, 'tagalong_aliases', {})
  if !s:IsDictionary(aliases) || !tagalong#editor#settings#AreStrings(values(aliases))
    call tagalong#editor#settings#Reject('g:tagalong_aliases', 'a dictionary from name to abbreviation')
  elseif index(settings.syntaxes, 'css') < 0
    let settings.aliases = settings.aliases + s:PairsOf(aliases, 'g:tagalong_aliases')
  endif
  return settings
endfunction

let &cpoptions = s:cpoptions
