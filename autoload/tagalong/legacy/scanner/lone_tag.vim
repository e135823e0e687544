" Generated from ts-src/engine/scanner/lone-tag.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Reads the one tag that begins a string, such as a line that has just been edited.

" @rare
function! s:ScanLoneTag(language, text) abort
  let rest = strpart(a:text, matchend(a:text, g:tagalong#legacy#text#tag_text#FIRST_HEAD))
  " A closer has no attributes, and a word with a value is an attribute and no name.
  if stridx(a:text, '</') == 0 ? rest !~# '\%#=1\C\v^[[:space:]]*\>' : rest =~# '\%#=1\C\v^[[:space:]]*\='
    return v:null
  endif
  if stridx(a:text, '<>') == 0
    return {'text': '<>', 'selfClosing': v:false}
  endif
  call tagalong#legacy#text#reader#OpenText(a:text)
  let scan = tagalong#legacy#scanner#scan#NewScan([], tagalong#legacy#text#deadline#DeadlineIn(0))
  call tagalong#legacy#scanner#tag#EnterTag(scan, tagalong#legacy#scanner#scan#EnterMarkup(scan, a:language, {'from': 0, 'to': g:tagalong#legacy#text#reader#END}), 0)
  while len(scan.frames) > 1
    call tagalong#legacy#scanner#scanner#Step(scan, tagalong#legacy#scanner#scan#TopFrame(scan))
  endwhile
  call tagalong#legacy#text#reader#CloseReader()
  let tag = get(scan.tagsByStart, 0, v:null)
  return tag isnot v:null ? {
        \   'text': strpart(a:text, 0, tag.end),
        \   'selfClosing': tag.selfClosing ? v:true : v:false,
        \ } : tag
endfunction

" Gives nothing if the tag does not end in the text. It may close the reader, so do not call it during a
" scan.
function! tagalong#legacy#scanner#lone_tag#LoneTag(language, text) abort
  let isCloser = stridx(a:text, '</') == 0
  let end = matchend(strpart(a:text, 0, g:tagalong#legacy#scanner#tag#LOOKAHEAD), isCloser ? '\%#=1\C\v^\</[.0-:A-Z_a-z\-]*\>' : tagalong#legacy#scanner#skip_pattern#PlainTag(a:language))
  if end < 0
    return s:ScanLoneTag(a:language, a:text)
  endif
  return {
        \   'text': strpart(a:text, 0, end),
        \   'selfClosing': (!isCloser && strpart(a:text, end - 2, 1) ==# '/') ? v:true : v:false,
        \ }
endfunction

" For a message. A tag that does not end in the text is given as its name alone.
function! tagalong#legacy#scanner#lone_tag#TagOnOneLine(given) abort
  let filetypes = a:given.filetypes
  let text = a:given.text
  let found = tagalong#legacy#scanner#lone_tag#LoneTag(tagalong#legacy#languages#table#LanguageFor(filetypes), text)
  let found2 = found isnot v:null ? found.text : v:null
  let tag = found2 isnot v:null ? found2 : strpart(text, 0, matchend(text, g:tagalong#legacy#text#tag_text#FIRST_HEAD))
  return substitute(tag, "\\%#=1\\C\\v[\t\n ]+", ' ', 'g')
endfunction

let &cpoptions = s:cpoptions
