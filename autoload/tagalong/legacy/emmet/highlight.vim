" Generated from ts-src/emmet/engine/highlight.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Writes code that the editor has highlighted as a `<pre>` of `<span>`s.

function! s:Opener(name, className, dialect) abort
  return '<' . a:name . ' ' . tagalong#legacy#emmet#markup#attributes#PrintAttribute({'name': 'class', 'value': a:className, 'form': 'text'}, a:dialect) . '>'
endfunction

function! s:CodeText(text, dialect) abort
  let escaped = tagalong#legacy#emmet#escape#EscapeMarkup(a:text)
  if a:dialect.traits.name ==# 'html' || a:dialect.traits.name ==# 'xml'
    return escaped
  endif
  if !a:dialect.traits.react
    return tagalong#legacy#emmet#escape#EscapeCode(escaped)
  endif
  " JSX drops line breaks, and the white space beside them.
  let spaced = tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#elements#strings#ReplaceAll(tagalong#legacy#emmet#escape#EscapeCode(escaped), "\t", '&#9;'), ' ', '&nbsp;')
  return tagalong#legacy#elements#strings#ReplaceAll(spaced, "\n", "<br />\n")
endfunction

function! tagalong#legacy#emmet#highlight#WriteHighlighted(from, to, filetype, runs, dialect) abort
  let spans = []
  for item in a:runs
    let text = item.text
    let group = get(item, 'group', v:null)
    let code = s:CodeText(text, a:dialect)
    call add(spans, !empty(group) ? s:Opener('span', group, a:dialect) . code . '</span>' : code)
  endfor
  let code = s:Opener('code', 'language-' . a:filetype, a:dialect) . join(spans, '') . '</code>'
  let indent = tagalong#legacy#emmet#text#Leading(tagalong#legacy#text#reader#TextBetween(a:from, a:to), '\%#=1\C\v^\s*')
  return {
        \   'splices': [{'from': a:from, 'to': a:to, 'text': indent . '<pre>' . code . '</pre>'}],
        \   'cursor': strlen(indent),
        \ }
endfunction

let &cpoptions = s:cpoptions
