" Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

" What a name stands for in an abbreviation. An alias that names itself gives default attributes.

" The abbreviation that a name stands for. An empty one of the user's turns ours off.
function! tagalong#legacy#emmet#markup#aliases#AliasFor(name, dialect) abort
  if has_key(a:dialect.aliases, a:name)
    let value = get(a:dialect.aliases, a:name, v:null)
    return !empty(value) ? value : v:null
  endif
  " The user's default attributes replace ours.
  if has_key(a:dialect.defaultAttributes, a:name) && stridx(a:name, ':') < 0
    return v:null
  endif
  if a:dialect.vocabulary ==# 'html'
    return get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_ALIASES, a:name, v:null)
  elseif a:dialect.vocabulary ==# 'xml'
    return get(g:tagalong#legacy#emmet#markup#xml_aliases#XML_ALIASES, a:name, v:null)
  elseif a:dialect.vocabulary ==# 'xsl'
    let found = get(g:tagalong#legacy#emmet#markup#xml_aliases#XSL_ALIASES, a:name, v:null)
    let found2 = found isnot v:null ? found : get(g:tagalong#legacy#emmet#markup#xml_aliases#XML_ALIASES, a:name, v:null)
    return found2 isnot v:null ? found2 : get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_ALIASES, a:name, v:null)
  endif
  return v:null
endfunction

" The text that a name stands for.
function! tagalong#legacy#emmet#markup#aliases#SnippetFor(name, dialect) abort
  if has_key(a:dialect.snippets, a:name)
    let value = get(a:dialect.snippets, a:name, v:null)
    return !empty(value) ? value : v:null
  endif
  let ours = a:dialect.vocabulary ==# 'html' && a:dialect.output ==# 'tags' && !a:dialect.traits.react
  return ours && !has_key(a:dialect.aliases, a:name) ? get(g:tagalong#legacy#emmet#markup#html_aliases#HTML_SNIPPETS, a:name, v:null) : v:null
endfunction
