" Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

" What a name stands for in an abbreviation. An alias that names itself gives default attributes.

" The `input` of an `input:money` that the user has given default attributes.
function! s:VariedName(name, given) abort
  let defaultAttributes = a:given.defaultAttributes
  let whole = split(a:name, '\%#=1\C\V:', 1)
  let prefix = get(whole, 0, v:null)
  let known = prefix isnot# a:name
  if known
    let some = 0
    for item in defaultAttributes
      let element = item.element
      if element ==# a:name
        let some = 1
        break
      endif
    endfor
    let known = some
  endif
  return known && tagalong#legacy#emmet#markup#html_aliases#TakesVariants(prefix) ? prefix : v:null
endfunction

" The abbreviation that a name stands for. An empty one of the user's turns ours off.
function! tagalong#legacy#emmet#markup#aliases#AliasFor(name, dialect) abort
  if has_key(a:dialect.aliases, a:name)
    let value = get(a:dialect.aliases, a:name, v:null)
    return !empty(value) ? value : v:null
  endif
  if a:dialect.vocabulary ==# 'html'
    let found = get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_ALIASES, a:name, v:null)
    return found isnot v:null ? found : s:VariedName(a:name, a:dialect)
  endif
  if a:dialect.vocabulary ==# 'xml'
    return get(g:tagalong#legacy#emmet#markup#xml_aliases#XML_ALIASES, a:name, v:null)
  endif
  let found2 = get(g:tagalong#legacy#emmet#markup#xml_aliases#XSL_ALIASES, a:name, v:null)
  let found3 = found2 isnot v:null ? found2 : get(g:tagalong#legacy#emmet#markup#xml_aliases#XML_ALIASES, a:name, v:null)
  return found3 isnot v:null ? found3 : get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_ALIASES, a:name, v:null)
endfunction

" The text that a name stands for.
function! tagalong#legacy#emmet#markup#aliases#SnippetFor(name, dialect) abort
  if has_key(a:dialect.snippets, a:name)
    let value = get(a:dialect.snippets, a:name, v:null)
    return !empty(value) ? value : v:null
  endif
  if a:name ==# '<>' && a:dialect.traits.jsx
    return "<>\n\t${child}\n</>"
  endif
  let ours = a:dialect.vocabulary ==# 'html' && a:dialect.output ==# 'tags' && !a:dialect.traits.react
  return ours && !has_key(a:dialect.aliases, a:name) ? get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_SNIPPETS, a:name, v:null) : v:null
endfunction
