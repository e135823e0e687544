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
    let property = tagalong#legacy#emmet#css#match#PropertyNamed(strpart(a:name, 0, length))
    if property is v:null
      let length -= 1
      continue
    endif
    let whole = tagalong#legacy#emmet#text#WordsOf(strpart(a:name, length), '-')
    let letters = get(whole, 0, v:null)
    let keywords = strpart(a:name, length, 1) ==# '-' ? tagalong#legacy#emmet#css#match#KeywordsOf(property) : tagalong#legacy#emmet#text#WordsOf(property.keywords)
    if !empty(tagalong#legacy#emmet#css#match#NearestKeyword(letters, keywords))
      return {'property': property, 'values': strpart(a:item, length)}
    endif
    let length -= 1
  endwhile
  return v:null
endfunction

function! s:Read(item) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(a:item, '\%#=1\c\v^%(--|\$)\a[0-9A-Z_a-z\-]*', 0, [])
  let custom = found isnot v:null ? get(found, 0, v:null) : v:null
  if !empty(custom)
    return {
          \   'property': s:Unlisted(custom),
          \   'values': strpart(a:item, strlen(custom)),
          \ }
  endif
  let name = tagalong#legacy#emmet#text#Leading(a:item, '\%#=1\C\v^\l+%(-\l+)*')
  let values = strpart(a:item, strlen(name))
  " `lg(` is a gradient, and so itself the value of an image.
  let named = tagalong#legacy#emmet#css#match#PropertyNamed(name ==# 'lg' ? 'bgi' : name)
  if named isnot v:null
    return {'property': named, 'values': name ==# 'lg' ? a:item : values}
  endif
  let spelt = tagalong#legacy#emmet#css#match#StartsProperty(name)
  let begun = spelt ? v:null : tagalong#legacy#emmet#css#match#PropertyBegun(name)
  if begun isnot v:null
    return {'property': begun, 'values': values}
  endif
  " `dib` may be a property and a keyword run together. Before a colon or a number it is not, nor if the
  " letters begin a property's name, as `col` does.
  let joined = (values ==# '' || stridx(values, '(') == 0) && !spelt
  let reading = joined || stridx(name, '-') >= 0 ? s:WithKeyword(name, a:item) : v:null
  if reading isnot v:null
    return reading
  endif
  let nearest = tagalong#legacy#emmet#css#match#NearestProperty(name)
  if nearest isnot v:null
    return {'property': nearest, 'values': values}
  endif
  " CSS grows, so a name that is spelt out is trusted.
  if stridx(name, '-') >= 0
    return {'property': s:Unlisted(name), 'values': values}
  endif
  throw '"' . (name !=# '' ? name : a:item) . '" stands for no CSS property'
endfunction

" The prefixes that `-`, `-wm-` or `-webkit-` ask for. The empty one is the standard name.
function! s:PrefixesFor(mark) abort
  if a:mark ==# '' || a:mark =~# '\%#=1\C\v^-%(webkit|moz|ms)-$'
    return [a:mark]
  endif
  let letters = a:mark ==# '-' ? 'wmos' : strpart(a:mark, 1, strlen(a:mark) - 1 - 1)
  let mapped = []
  for letter in tagalong#legacy#runtime#library#Characters(letters)
    call add(mapped, s:VENDORS[letter])
  endfor
  return mapped + ['']
endfunction

function! s:SnippetText(item, dialect) abort
  let own = get(a:dialect.snippets, a:item, v:null)
  if !empty(own)
    return tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#emmet#snippets#FillSnippet(own, a:dialect), g:tagalong#legacy#emmet#snippets#CHILD, '')
  endif
  let text = tagalong#legacy#emmet#css#snippets#CssSnippet(a:item)
  return a:dialect.output ==# 'sass' ? (text isnot v:null ? substitute(text, "\\%#=1\\C\\v;| \\{|\n\\}", '', 'g') : v:null) : text
endfunction

" Lets values follow the name of the user's snippet for a property, as in `name10`.
function! s:WithOwnProperty(item, dialect) abort
  let name = tagalong#legacy#emmet#text#Leading(a:item, '\%#=1\C\v^\l+')
  let found = get(a:dialect.snippets, name, v:null)
  if found isnot v:null
    let found2 = tagalong#legacy#runtime#library#MatchFrom(found, '\%#=1\C\v^\l[a-z\-]*:', 0, [])
    let property = found2 isnot v:null ? get(found2, 0, v:null) : v:null
  else
    let property = v:null
  endif
  return !empty(property) ? property . strpart(a:item, strlen(name)) : a:item
endfunction

function! s:DeclarationsFor(item, dialect) abort
  let important = a:item !=# '!' && strpart(a:item, strlen(a:item) - 1) ==# '!'
  let body = important ? strpart(a:item, 0, strlen(a:item) - 1 - 0) : a:item
  let snippet = s:SnippetText(body, a:dialect)
  if !empty(snippet)
    return [
          \   important ? tagalong#legacy#elements#strings#ReplaceAll(snippet, ';', ' !important;') : snippet,
          \ ]
  endif
  let mark = stridx(body, '--') == 0 ? '' : tagalong#legacy#emmet#text#Leading(body, '\%#=1\C\v^-%(%(webkit|moz|[mosw]+)-)?')
  let whole = s:Read(s:WithOwnProperty(strpart(body, strlen(mark)), a:dialect))
  let property = whole.property
  let values = whole.values
  let name = property.name
  if values ==# '+'
    let value = tagalong#legacy#emmet#css#snippets#FullValue(name)
  else
    let value2 = tagalong#legacy#emmet#css#values#ValuesText(values, property)
    let value = value2 !=# '' ? value2 : tagalong#legacy#emmet#css#snippets#UsualValue(property)
  endif
  let end = (important ? ' !important' : '') . (a:dialect.output ==# 'sass' ? '' : ';')
  let mapped = []
  for prefix in s:PrefixesFor(mark)
    call add(mapped, prefix . name . ': ' . value . end)
  endfor
  return mapped
endfunction

" Returns a text in the form of a snippet.
function! tagalong#legacy#emmet#css#declarations#DeclarationsText(abbreviation, dialect, oneLine) abort
  let parts = s:PartsOf(a:abbreviation)
  let whole = tagalong#legacy#emmet#dialect#WithFilters(a:dialect, parts.filters)
  let filters = whole.filters
  let declarations = []
  for item in parts.items
    let meant = s:PartsOf(get(a:dialect.aliases, item, item)).items
    let mapped2 = []
    for each in meant
      call extend(mapped2, s:DeclarationsFor(each, a:dialect))
    endfor
    call extend(declarations, mapped2)
  endfor
  return join(declarations, a:oneLine || index(filters, 's') >= 0 ? ' ' : "\n")
endfunction

" For an abbreviation that is typed after a property's name and colon.
function! tagalong#legacy#emmet#css#declarations#ValueText(abbreviation, name) abort
  let important = strpart(a:abbreviation, strlen(a:abbreviation) - 1) ==# '!'
  let values = important ? strpart(a:abbreviation, 0, strlen(a:abbreviation) - 1 - 0) : a:abbreviation
  let found = tagalong#legacy#emmet#css#match#PropertyNamed(a:name)
  let text = tagalong#legacy#emmet#css#values#ValuesText(values, found isnot v:null ? found : s:Unlisted(a:name))
  return !important ? text : text ==# '' ? '!important' : text . ' !important'
endfunction

let &cpoptions = s:cpoptions
