" Generated from ts-src/emmet/editor/settings.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads g:user_emmet_settings and g:tagalong_aliases. What is wrong is told once, and left out.

let s:ROOT = 'g:user_emmet_settings'

let s:SWITCH = {'pattern': '\%#=1\C\v^[01]$', 'takes': '0 or 1'}
let s:NAMES = {'takes': 'names with commas between them'}

" The keys whose value is text.
let s:OPTIONS = {
      \   'filters': s:NAMES,
      \   'extends': s:NAMES,
      \   'empty_elements': s:NAMES,
      \   'inline_elements': s:NAMES,
      \   'block_elements': s:NAMES,
      \   'indentation': {'pattern': "\\%#=1\\C\\v^%( +|\t+)$", 'takes': 'spaces or tabs'},
      \   'quote_char': {'pattern': '\%#=1\C\v^["'']$', 'takes': 'a single or a double quote'},
      \   'comment_type': {
      \     'pattern': '\%#=1\C\v^%(both|lastonly)$',
      \     'takes': "'both' or 'lastonly'",
      \   },
      \   'empty_element_suffix': {'pattern': '\%#=1\C\v^ ?/?\>$', 'takes': "'>', '/>' or ' />'"},
      \   'use_pipe_for_cursor': s:SWITCH,
      \   'indent_blockelement': s:SWITCH,
      \ }

" Whether a setting's text is an abbreviation, such as `ul>li`, and not text to insert as it is. An alias is,
" and so is an HTML snippet with no `<`, `|` or the like. Neither is if a space or a quote comes before any
" bracket.
function! s:IsAbbreviation(text, path) abort
  let isMarked = a:text =~# "\\%#=1\\c\\v^[^!#(.A-Za-z]|^$|[\n<|]|\\$\\{child"
  let isAlias = strpart(a:path, strlen(a:path) - 8) ==# '.aliases' || strpart(a:path, strlen(a:path) - 14) ==# '.html.snippets' && !isMarked
  return isAlias && a:text !~# '\%#=1\C\v^[^([{]*[ "'']'
endfunction

function! s:IsDictionary(value) abort
  return type(a:value) == v:t_dict
endfunction

function! s:IsList(value) abort
  return type(a:value) == v:t_list
endfunction

" A string, a number, or a list of strings with commas between them.
function! s:AsText(value) abort
  if type(a:value) == v:t_string
    return a:value
  endif
  if type(a:value) == v:t_number
    return string(a:value)
  endif
  if type(a:value) == v:t_bool
    return empty(a:value) ? '0' : '1'
  endif
  return s:IsList(a:value) && tagalong#editor#settings#AreStrings(a:value) ? join(a:value, ',') : v:null
endfunction

function! s:PairsOf(table, path) abort
  if s:IsDictionary(a:table)
    let names = sort(tagalong#legacy#runtime#extras#KeysOf(a:table))
    let mapped = []
    for name in names
      call add(mapped, s:AsText(a:table[name]))
    endfor
    let texts = []
    for text in mapped
      if text isnot v:null
        call add(texts, text)
      endif
    endfor
    if len(texts) == len(names)
      let mapped2 = []
      let index = -1
      for name in names
        let index += 1
        call add(mapped2, [name, texts[index]])
      endfor
      return mapped2
    endif
  endif
  call tagalong#editor#settings#Reject(a:path, 'a dictionary of strings')
  return []
endfunction

" An element's attributes are a dictionary, or a list of them where the order matters.
function! s:AttributesOf(element, given, path) abort
  if s:IsList(a:given)
    let mapped = []
    for part in a:given
      call extend(mapped, s:AttributesOf(a:element, part, a:path))
    endfor
    return mapped
  endif
  let pairs = s:PairsOf(s:IsDictionary(a:given) ? filter(copy(a:given), 'v:val isnot v:null') : a:given, a:path)
  if s:IsDictionary(a:given)
    let mapped2 = []
    for name in sort(keys(filter(copy(a:given), 'v:val is v:null')))
      call add(mapped2, {'element': a:element, 'name': name})
    endfor
    let dropped = mapped2
  else
    let dropped = []
  endif
  let mapped3 = []
  for item in pairs
    let name = item[0]
    let value = item[1]
    call add(mapped3, {'element': a:element, 'name': name, 'value': value})
  endfor
  return dropped + mapped3
endfunction

function! s:ReadOption(settings, key, value, path) abort
  let rule = get(s:OPTIONS, a:key, v:null)
  let text = s:AsText(a:value)
  if rule is v:null
    call tagalong#editor#messages#WarnOnce(a:path . ' is not a setting that we know, and is ignored')
  else
    let holds = text is v:null
    if !holds
      let flag = get(rule, 'pattern', v:null) isnot v:null ? text =~# rule.pattern : v:null
      let holds = (flag isnot v:null ? (flag ? v:true : v:false) : v:null) is# v:false
    endif
    if holds
      call tagalong#editor#settings#Reject(a:path, rule.takes)
    else
      call add(a:settings.options, [a:key, text])
    endif
  endif
endfunction

function! s:ReadKey(settings, key, value, path) abort
  if a:key ==# 'default_attributes'
    if !s:IsDictionary(a:value)
      call tagalong#editor#settings#Reject(a:path, 'a dictionary from element to attributes')
    else
      for name in sort(tagalong#legacy#runtime#extras#KeysOf(a:value))
        call extend(a:settings.defaultAttributes, s:AttributesOf(name, a:value[name], a:path . '.' . name))
      endfor
    endif
  elseif a:key ==# 'attribute_name'
    call extend(a:settings.attributeNames, s:PairsOf(a:value, a:path))
  elseif a:key ==# 'snippets' || a:key ==# 'aliases'
    for pair in s:PairsOf(a:value, a:path)
      call add(s:IsAbbreviation(pair[1], a:path) ? a:settings.aliases : a:settings.snippets, pair)
    endfor
  elseif a:key ==# 'expandos'
    for [name, text] in s:PairsOf(a:value, a:path)
      call add(a:settings.aliases, [name . '+', text])
    endfor
  elseif a:key ==# 'variables'
    for [name, text] in s:PairsOf(a:value, a:path)
      call add(a:settings.variables, [name, text])
      if name ==# 'indentation'
        call s:ReadOption(a:settings, name, text, s:ROOT . '.variables.indentation')
      endif
    endfor
  else
    call s:ReadOption(a:settings, a:key, a:value, a:path)
  endif
endfunction

" Empty while emmet-vim is loaded, since g:user_emmet_settings is then meant for that plugin.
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
  " The value may be a function, which legacy script cannot put in a variable of ours.
  return s:IsDictionary(get(a:user, a:syntax, v:null)) ? a:user[a:syntax] : {}
endfunction

" The filetypes and all that they extend, nearest first.
function! s:SyntaxesOf(filetypes, user) abort
  let syntaxes = []
  let waiting = copy(a:filetypes)
  let name = empty(waiting) ? v:null : remove(waiting, 0)
  while name isnot v:null
    if name ==# '' || index(syntaxes, name) >= 0
      let name = empty(waiting) ? v:null : remove(waiting, 0)
      continue
    endif
    call add(syntaxes, name)
    let extended = s:AsText(get(s:SectionOf(a:user, name), 'extends', v:null))
    if !empty(extended)
      call extend(waiting, split(substitute(extended, '\%#=1\C\v ', '', 'g'), '\%#=1\C\V,', 1))
    endif
    let parent = tagalong#emmet#editor#syntaxes#ParentOf(name)
    if !empty(parent)
      call add(waiting, parent)
    endif
    let name = empty(waiting) ? v:null : remove(waiting, 0)
  endwhile
  let hasRoot = 0
  for name2 in syntaxes
    if index(['css', 'xml', 'html'], name2) >= 0
      let hasRoot = 1
      break
    endif
  endfor
  return hasRoot ? syntaxes : syntaxes + ['html']
endfunction

function! s:UseIndentation(settings) abort
  let items = a:settings.options
  let found = v:null
  let index = len(items)
  while index > 0
    let index -= 1
    let item = items[index]
    let key = item[0]
    if key ==# 'indentation'
      let found = item
      break
    endif
  endwhile
  let indentation = found isnot v:null ? get(found, 1, v:null) : v:null
  if empty(indentation)
    return
  endif
  let tabs = stridx(indentation, "\t") == 0
  let shiftwidth = strlen(indentation) * (tabs ? &tabstop : 1)
  let a:settings.indenting = {
        \   'shiftwidth': shiftwidth,
        \   'tabstop': &tabstop,
        \   'spaces': !tabs ? v:true : v:false,
        \ }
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
  " Any other dictionary at the top is some filetype's section. The keys are read in reverse, so that a
  " top-level `indentation` comes after `variables.indentation`, and wins.
  for key in reverse(copy(sort(tagalong#legacy#runtime#extras#KeysOf(user))))
    if index(['variables', 'custom_expands'], key) >= 0 || !s:IsDictionary(user[key])
      call s:ReadKey(settings, key, user[key], s:ROOT . '.' . key)
    endif
  endfor
  for syntax in ['*'] + reverse(copy(settings.syntaxes))
    let section = s:SectionOf(user, syntax)
    for key in sort(tagalong#legacy#runtime#extras#KeysOf(section))
      call s:ReadKey(settings, key, section[key], s:ROOT . '.' . syntax . '.' . key)
    endfor
  endfor
  call s:UseIndentation(settings)
  return settings
endfunction

function! tagalong#emmet#editor#settings#BufferSettings() abort
  let settings = tagalong#emmet#editor#settings#SettingsFor(([&filetype] + copy(split(&filetype, '\%#=1\C\V.', 1))) + tagalong#editor#settings#FiletypeParts())
  let aliases = get(g:, 'tagalong_aliases', {})
  if !s:IsDictionary(aliases) || !tagalong#editor#settings#AreStrings(values(aliases))
    call tagalong#editor#settings#Reject('g:tagalong_aliases', 'a dictionary from name to abbreviation')
  elseif index(settings.syntaxes, 'css') < 0
    call extend(settings.aliases, s:PairsOf(aliases, 'g:tagalong_aliases'))
  endif
  return settings
endfunction

let &cpoptions = s:cpoptions
