" Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Merges and fills the attributes that an abbreviation gives, and writes one.

" A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
let s:ADDRESS = '\%#=1\C\v^%(#|mailto:|tel:|[^:@]*\.\w+$)'
let s:DIRECTIVE = '\%#=1\C\v^[vx]-'

let s:REACT_NAMES = {'class': 'className', 'for': 'htmlFor'}

" Classes add up. Of other attributes, the last value wins at the first one's place.
function! tagalong#legacy#emmet#markup#attributes#MergeAttributes(attributes) abort
  let merged = []
  let names = []
  for attribute in a:attributes
    let index = index(names, attribute.name)
    if index < 0 || attribute.form ==# 'lone'
      call add(names, attribute.name)
      call add(merged, attribute)
    elseif attribute.name ==# 'class' && merged[index].value !=# ''
      if attribute.form ==# 'code' || merged[index].form ==# 'code'
        throw 'a class that is code cannot be joined with another'
      endif
      let value = substitute(merged[index].value . ' ' . attribute.value, '\%#=1\v^[[:space:]]+|[[:space:]]+$', '', 'g')
      let found = index < 0 ? v:null : get(merged, index, v:null)
      let merged[index] = extend(copy(found isnot v:null ? found : {}), {'value': value})
    else
      let merged[index] = attribute
    endif
  endfor
  return merged
endfunction

function! tagalong#legacy#emmet#markup#attributes#FillAttributes(attributes, counter, dialect) abort
  let filled = []
  for item in a:attributes
    let name = item.name
    let value = item.value
    let form = item.form
    call add(filled, {
          \   'name': tagalong#legacy#emmet#markup#numbering#Fill(name, a:counter, a:dialect),
          \   'value': tagalong#legacy#emmet#markup#numbering#Fill(value, a:counter, a:dialect),
          \   'form': form,
          \ })
  endfor
  return tagalong#legacy#emmet#markup#attributes#MergeAttributes(filled)
endfunction

" Our default attributes, as the user's settings add to them and drop them, and then its own.
function! tagalong#legacy#emmet#markup#attributes#WithDefaults(node, ours, dialect) abort
  let defaults = a:ours
  for item in a:dialect.defaultAttributes
    let element = item.element
    let name = item.name
    let value = get(item, 'value', v:null)
    if element !=# a:node.name
      continue
    endif
    let text = tagalong#legacy#emmet#snippets#FillSnippet(value isnot v:null ? value : '', a:dialect)
    if value is v:null
      let kept = []
      for other in defaults
        if other.name !=# name
          call add(kept, other)
        endif
      endfor
      let defaults = kept
    else
      let defaults = defaults + [{'name': name, 'value': text, 'form': text ==# '' ? 'bare' : 'text'}]
    endif
  endfor
  return tagalong#legacy#emmet#markup#attributes#MergeAttributes(defaults + a:node.attributes)
endfunction

function! s:IsLone(attribute) abort
  if a:attribute.form !=# 'bare'
    return a:attribute.form ==# 'lone'
  endif
  return a:attribute.name =~# s:ADDRESS && a:attribute.name !~# s:DIRECTIVE
endfunction

" Gives each value that names no attribute to the first that has no value: `a[/home]` sets the `href`.
function! tagalong#legacy#emmet#markup#attributes#PlaceLoneValues(node) abort
  let lone = []
  for item in a:node.attributes
    if s:IsLone(item)
      call add(lone, item)
    endif
  endfor
  if len(lone) == 0
    return
  endif
  let named = []
  for each in a:node.attributes
    if !s:IsLone(each)
      call add(named, each)
    endif
  endfor
  if a:node.name ==# 'script'
    call add(named, {'name': 'src', 'value': '', 'form': 'bare'})
  endif
  let a:node.attributes = tagalong#legacy#emmet#markup#attributes#MergeAttributes(named)
  for each in lone
    let index = -1
    let index2 = -1
    for other in a:node.attributes
      let index2 += 1
      if other.form ==# 'bare' && !tagalong#legacy#emmet#markup#attributes#IsFlag(other)
        let index = index2
        break
      endif
    endfor
    let value = each.form ==# 'lone' ? each.value : each.name
    if index >= 0
      let found = index < 0 ? v:null : get(a:node.attributes, index, v:null)
      let a:node.attributes[index] = extend(copy(found isnot v:null ? found : {}), {'value': value, 'form': 'text'})
    elseif each.form ==# 'bare'
      call add(a:node.attributes, each)
    else
      throw '<' . a:node.name . '> has no default attribute for "' . value . '"'
    endif
  endfor
endfunction

function! tagalong#legacy#emmet#markup#attributes#IsFlag(attribute) abort
  if a:attribute.form !=# 'bare'
    return a:attribute.form ==# 'flag'
  endif
  return index(g:tagalong#legacy#emmet#markup#names#BOOLEAN_ATTRIBUTES, a:attribute.name) >= 0
endfunction

function! tagalong#legacy#emmet#markup#attributes#AttributeName(given, dialect) abort
  let name = a:given.name
  let react = a:dialect.traits.react && a:dialect.output ==# 'tags'
  let found = get(a:dialect.attributeNames, name, v:null)
  return found isnot v:null ? found : react ? get(s:REACT_NAMES, name, name) : name
endfunction

function! tagalong#legacy#emmet#markup#attributes#Quoted(value, dialect) abort
  let quote = get(a:dialect.options, 'quote_char', v:null) is# "'" ? "'" : '"'
  let other = quote ==# '"' ? "'" : '"'
  if stridx(a:value, quote) < 0
    return quote . a:value . quote
  endif
  if stridx(a:value, other) < 0
    return other . a:value . other
  endif
  " An entity would break template code.
  if !empty(tagalong#legacy#emmet#markup#template_code#LeadingCode(a:value))
    return quote . a:value . quote
  endif
  return quote . tagalong#legacy#elements#strings#ReplaceAll(a:value, quote, quote ==# '"' ? '&quot;' : '&apos;') . quote
endfunction

function! tagalong#legacy#emmet#markup#attributes#PrintAttribute(attribute, dialect) abort
  let name = tagalong#legacy#emmet#markup#attributes#AttributeName(a:attribute, a:dialect)
  if a:attribute.form ==# 'code'
    return name . '={' . a:attribute.value . '}'
  endif
  if !tagalong#legacy#emmet#markup#attributes#IsFlag(a:attribute)
    return name . '=' . tagalong#legacy#emmet#markup#attributes#Quoted(a:attribute.value, a:dialect)
  endif
  " In JSX a value would make the flag a string.
  let alone = a:attribute.form ==# 'flag' ? !a:dialect.wellFormed : a:dialect.traits.jsx
  return alone || name =~# '\%#=1\C\v^[<{]' ? name : name . '=' . tagalong#legacy#emmet#markup#attributes#Quoted(name, a:dialect)
endfunction

let &cpoptions = s:cpoptions
