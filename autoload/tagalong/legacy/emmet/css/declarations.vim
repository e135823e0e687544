" Generated from ts-src/emmet/engine/css/declarations.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Turns a CSS abbreviation into declarations.

let s:VENDORS = {'w': '-webkit-', 'm': '-moz-', 'o': '-o-', 's': '-ms-'}

" Splits at each `+` between two abbreviations. Parentheses around some only group them.
function! s:PartsOf(abbreviation) abort
  let items = []
  let item = ''
  let groups = 0
  let rest = a:abbreviation
  while rest !=# '' && stridx(rest, '|') != 0
    let character = strpart(rest, 0, 1)
    let opens = character ==# '(' && item ==# ''
    let length = !opens && stridx('("''', character) >= 0 ? tagalong#legacy#emmet#css#values#EnclosedLength(rest) : 1
    if opens
      let groups += 1
    elseif character ==# ')' && groups > 0
      let groups -= 1
    elseif character ==# '+' && rest !~# '\%#=1\C\v^\+%([!)+|]|$)'
      call add(items, item)
      let item = ''
    else
      let item .= strpart(rest, 0, length)
    endif
    let rest = strpart(rest, length)
  endwhile
  if groups > 0
    throw 'unclosed ( in the abbreviation'
  endif
  call add(items, item)
  if index(items, '') >= 0
    throw 'a property is missing in the abbreviation'
  endif
  return {'items': items, 'filters': tagalong#legacy#emmet#text#WordsOf(rest, '|')}
endfunction

function! s:Unlisted(name) abort
  return {'name': a:name, 'shortNames': [], 'keywords': ''}
endfunction

" Reads `ov-h` and `dib`: the longest start that names a property, if a keyword follows.
function! s:WithKeyword(name, item) abort
  let length = strlen(a:name) - 1
  while length > 0
    let letters = tagalong#legacy#emmet#text#WordsOf(strpart(a:name, length), '-')[0]
    for property in tagalong#legacy#emmet#css#match#PropertyNamed(strpart(a:name, 0, length))
      let keywords = strpart(a:name, length, 1) ==# '-' ? tagalong#legacy#emmet#css#match#KeywordsOf(property) : tagalong#legacy#emmet#text#WordsOf(property.keywords)
      if tagalong#legacy#emmet#css#match#NearestKeyword(letters, keywords) !=# ''
        return [{'property': property, 'values': strpart(a:item, length)}]
      endif
    endfor
    let length -= 1
  endwhile
  return []
endfunction

function! s:Read(item) abort
  let custom = tagalong#legacy#emmet#text#Leading(a:item, '^%(--|\$)\a[-A-Za-z0-9_]*')
  if custom !=# ''
    return {
          \   'property': s:Unlisted(custom),
          \   'values': strpart(a:item, strlen(custom)),
          \ }
  endif
  let name = tagalong#legacy#emmet#text#Leading(a:item, '^\l+%(-\l+)*')
  let values = strpart(a:item, strlen(name))
  if name ==# 'lg'
    return {
          \   'property': tagalong#legacy#emmet#css#match#PropertyNamed('bgi')[0],
          \   'values': a:item,
          \ }
  endif
  for property in tagalong#legacy#emmet#css#match#PropertyNamed(name)
    return {'property': property, 'values': values}
  endfor
  " Before a colon or a number all the letters are the property's, as they are in `col` for `color`.
  let joined = (values ==# '' || stridx(values, '(') == 0) && !(strlen(name) > 2 && tagalong#legacy#emmet#css#match#StartsProperty(name))
  let readings = joined || stridx(name, '-') >= 0 ? s:WithKeyword(name, a:item) : []
  if len(readings) > 0
    return readings[0]
  endif
  for property in tagalong#legacy#emmet#css#match#NearestProperty(name)
    return {'property': property, 'values': values}
  endfor
  " CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {'property': s:Unlisted(name), 'values': values}
  endif
  throw '"' . (name ==# '' ? a:item : name) . '" stands for no CSS property'
endfunction

" The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
function! s:PrefixesFor(mark) abort
  if a:mark ==# '' || a:mark =~# '\%#=1\C\v^-%(webkit|moz|ms)-$'
    return [a:mark]
  endif
  let letters = a:mark ==# '-' ? 'wmos' : strpart(a:mark, 1, strlen(a:mark) - 1 - 1)
  let prefixes = []
  let index = 0
  while index < strlen(letters)
    call add(prefixes, get(s:VENDORS, strpart(letters, index, 1), ''))
    let index += 1
  endwhile
  return prefixes + ['']
endfunction

function! s:SnippetText(item, dialect) abort
  let own = get(a:dialect.snippets, a:item, '')
  if own !=# ''
    return tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#emmet#snippets#FillSnippet(own, a:dialect), g:tagalong#legacy#emmet#snippets#CHILD, '')
  endif
  let text = tagalong#legacy#emmet#css#snippets#CssSnippet(a:item)
  return a:dialect.output ==# 'sass' ? s:WithoutPunctuation(text) : text
endfunction

function! s:WithoutPunctuation(text) abort
  return tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(a:text, ';', ''), ' {', ''), "\n}", '')
endfunction

" Lets values follow the name of the user's snippet for a property, as in `name10`.
function! s:WithOwnProperty(item, dialect) abort
  let name = tagalong#legacy#emmet#text#Leading(a:item, '^\l+')
  let property = tagalong#legacy#emmet#text#Leading(get(a:dialect.snippets, name, ''), '^\l[-a-z]*:')
  return property ==# '' ? a:item : property . strpart(a:item, strlen(name))
endfunction

function! s:DeclarationsFor(item, dialect) abort
  let important = a:item !=# '!' && strpart(a:item, strlen(a:item) - 1) ==# '!'
  let body = important ? strpart(a:item, 0, strlen(a:item) - 1) : a:item
  let snippet = s:SnippetText(body, a:dialect)
  if snippet !=# ''
    return [
          \   important ? tagalong#legacy#elements#strings#ReplaceAll(snippet, ';', ' !important;') : snippet,
          \ ]
  endif
  let mark = stridx(body, '--') == 0 ? '' : tagalong#legacy#emmet#text#Leading(body, '^-%(%(webkit|moz|[wmos]+)-)?')
  let reading = s:Read(s:WithOwnProperty(strpart(body, strlen(mark)), a:dialect))
  let name = reading.property.name
  let value = reading.values ==# '+' ? tagalong#legacy#emmet#css#snippets#FullValue(name) : tagalong#legacy#emmet#css#values#ValuesText(reading.values, reading.property)
  if value ==# ''
    let value = tagalong#legacy#emmet#css#snippets#UsualValue(name)
  endif
  let end = (important ? ' !important' : '') . (a:dialect.output ==# 'sass' ? '' : ';')
  let declarations = []
  for prefix in s:PrefixesFor(mark)
    call add(declarations, prefix . name . ': ' . value . end)
  endfor
  return declarations
endfunction

" Returns a text in the form of a snippet.
function! tagalong#legacy#emmet#css#declarations#DeclarationsText(abbreviation, dialect, oneLine) abort
  let parts = s:PartsOf(a:abbreviation)
  let filters = tagalong#legacy#emmet#dialect#WithFilters(a:dialect, parts.filters).filters
  let declarations = []
  for item in parts.items
    let meant = s:PartsOf(get(a:dialect.aliases, item, item)).items
    for each in meant
      let declarations = declarations + s:DeclarationsFor(each, a:dialect)
    endfor
  endfor
  return join(declarations, a:oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
endfunction

" For an abbreviation that is typed after a property's name and colon.
function! tagalong#legacy#emmet#css#declarations#ValueText(abbreviation, name) abort
  let important = strpart(a:abbreviation, strlen(a:abbreviation) - 1) ==# '!'
  let values = important ? strpart(a:abbreviation, 0, strlen(a:abbreviation) - 1) : a:abbreviation
  let known = tagalong#legacy#emmet#css#match#PropertyNamed(a:name)
  let text = tagalong#legacy#emmet#css#values#ValuesText(values, len(known) > 0 ? known[0] : s:Unlisted(a:name))
  return !important ? text : text ==# '' ? '!important' : text . ' !important'
endfunction

let &cpoptions = s:cpoptions
