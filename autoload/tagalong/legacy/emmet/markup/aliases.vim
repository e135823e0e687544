" Generated from ts-src/emmet/engine/markup/aliases.ts by `npm run build`. Do not edit.

" What a name stands for in an abbreviation. An alias that names itself gives default attributes.

" The abbreviation that a name stands for, or nothing.
function! tagalong#legacy#emmet#markup#aliases#AliasFor(name, dialect) abort
  if has_key(a:dialect.aliases, a:name)
    return get(a:dialect.aliases, a:name, '')
  endif
  " The user's default attributes replace ours.
  if has_key(a:dialect.defaultAttributes, a:name) && stridx(a:name, ':') < 0
    return ''
  endif
  let vocabulary = a:dialect.vocabulary
  let alias = vocabulary ==# 'xsl' ? tagalong#legacy#emmet#markup#xml_aliases#XslAlias(a:name) : ''
  if alias ==# '' && vocabulary !=# 'html'
    let alias = tagalong#legacy#emmet#markup#xml_aliases#XmlAlias(a:name)
  endif
  return alias ==# '' && vocabulary !=# 'xml' ? tagalong#legacy#emmet#markup#html_aliases#HtmlAlias(a:name) : alias
endfunction

" The text that a name stands for, or nothing.
function! tagalong#legacy#emmet#markup#aliases#SnippetFor(name, dialect) abort
  if has_key(a:dialect.snippets, a:name)
    return get(a:dialect.snippets, a:name, '')
  endif
  let ours = a:dialect.vocabulary ==# 'html' && a:dialect.output ==# 'tags' && !a:dialect.traits.react
  return ours && !has_key(a:dialect.aliases, a:name) ? tagalong#legacy#emmet#markup#html_aliases#HtmlSnippet(a:name) : ''
endfunction
