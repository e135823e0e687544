" Generated from build/compiler/runtime/extras.ts by `npm run build`. Do not edit.

" More of library.ts, which few programs need. It stands apart so that the others do not load it.

" The key under which a record that may be walked has the Set of its other keys.
let s:ORDER = "\forder"

" One that is empty, or that Vim made, has none yet.
function! s:OrderOf(record) abort
  let found = get(a:record, s:ORDER, v:null)
  return found isnot v:null ? found : tagalong#legacy#runtime#library#OrderedOfKeys(sort(keys(a:record)))
endfunction

function! tagalong#legacy#runtime#extras#SetField(record, key, value) abort
  let order = s:OrderOf(a:record)
  call tagalong#legacy#runtime#library#SetInOrder(order, '' . a:key, v:true)
  let a:record[s:ORDER] = order
  let key2 = '' . a:key
  let a:record[key2] = a:value
endfunction

function! tagalong#legacy#runtime#extras#DeleteField(record, key) abort
  call tagalong#legacy#runtime#library#DeleteInOrder(s:OrderOf(a:record), '' . a:key)
  let key2 = '' . a:key
  if has_key(a:record, key2)
    call remove(a:record, key2)
  endif
endfunction

function! tagalong#legacy#runtime#extras#RecordInOrder(entries) abort
  let record = {}
  for [key, value] in a:entries
    call tagalong#legacy#runtime#extras#SetField(record, key, value)
  endfor
  return record
endfunction

" JavaScript puts first the keys that could be a list's indexes.
function! s:IsIndex(key) abort
  let value = str2nr(a:key, 10)
  let number = value != 0 ? value : 0
  return '' . number ==# a:key && number >= 0 && number < 4294967295
endfunction

function! tagalong#legacy#runtime#extras#KeysOf(record) abort
  let all = s:OrderOf(a:record).keys
  let kept = []
  for item in all
    if s:IsIndex(item)
      call add(kept, item)
    endif
  endfor
  let indexes = []
  for item2 in kept
    call add(indexes, str2nr(item2, 10))
  endfor
  let mapped2 = []
  for item3 in sort(indexes, 'n')
    call add(mapped2, '' . item3)
  endfor
  let value = copy(mapped2)
  let kept2 = []
  for key in all
    if !s:IsIndex(key)
      call add(kept2, key)
    endif
  endfor
  return value + kept2
endfunction

function! tagalong#legacy#runtime#extras#ValuesOf(record) abort
  let mapped = []
  for key in tagalong#legacy#runtime#extras#KeysOf(a:record)
    call add(mapped, get(a:record, key, v:null))
  endfor
  return mapped
endfunction

function! tagalong#legacy#runtime#extras#EntriesOf(record) abort
  let mapped = []
  for key in tagalong#legacy#runtime#extras#KeysOf(a:record)
    call add(mapped, [key, get(a:record, key, v:null)])
  endfor
  return mapped
endfunction

function! tagalong#legacy#runtime#extras#Without(record, dropped) abort
  let rest = has_key(a:record, s:ORDER) ? tagalong#legacy#runtime#extras#RecordInOrder(tagalong#legacy#runtime#extras#EntriesOf(a:record)) : copy(a:record)
  for key in a:dropped
    call tagalong#legacy#runtime#extras#DeleteField(rest, key)
  endfor
  return rest
endfunction

function! tagalong#legacy#runtime#extras#TypeName(value, ifAbsent) abort
  if type(a:value) == v:t_string
    return 'string'
  endif
  if type(a:value) == v:t_number
    return 'number'
  endif
  if type(a:value) == v:t_bool
    return 'boolean'
  endif
  if type(a:value) == v:t_dict && type(get(a:value, 'Run')) == v:t_func
    return 'function'
  endif
  return a:value is v:null ? a:ifAbsent : 'object'
endfunction

function! tagalong#legacy#runtime#extras#PrimitiveAsText(value) abort
  if type(a:value) != v:t_bool
    return '' . a:value
  endif
  return a:value ? 'true' : 'false'
endfunction

function! tagalong#legacy#runtime#extras#Quoted(text) abort
  let escapes = []
  for char in tagalong#legacy#runtime#library#Characters(a:text)
    let code = char2nr(strpart(char, 0, 1))
    if code >= 32
      call add(escapes, char ==# '"' || char ==# '\' ? '\' . char : char)
    elseif code >= 8 && code <= 13 && code != 11
      call add(escapes, '\' . strpart('btn fr', code - 8, 1))
    else
      call add(escapes, '\u' . tagalong#legacy#runtime#library#PadStart(tagalong#legacy#runtime#extras#InBase(code, 16), 4, '0'))
    endif
  endfor
  return '"' . join(escapes, '') . '"'
endfunction

function! tagalong#legacy#runtime#extras#InBase(number, base) abort
  if a:number < 0
    return '-' . tagalong#legacy#runtime#extras#InBase(-a:number, a:base)
  endif
  let last = strpart('0123456789abcdefghijklmnopqrstuvwxyz', a:number % a:base, 1)
  return a:number < a:base ? last : tagalong#legacy#runtime#extras#InBase(a:number / a:base, a:base) . last
endfunction

" From a text that is escaped for a regular expression to the same for a very magic pattern.
function! tagalong#legacy#runtime#extras#EscapedForVim(text) abort
  return substitute(substitute(a:text, '\%#=1\C\v\\(.)', '\1', 'g'), '\%#=1\C\v[$%&(-+.<-@[{-~\\\]\^]', '\\\0', 'g')
endfunction
