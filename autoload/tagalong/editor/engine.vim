" Generated from ts-src/editor/engine.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Calls the engine: the code that reads tags, which is compiled to Vim9, Lua and legacy script.
" This picks one of the three, and each is loaded when it is first called.

let s:LUA_FOLDER = expand('<sfile>:p:h:h') . '/lua'

" Lua that calls a function of the engine. Our Lua is not on `package.path`, so it first loads our
" own module loader by its path, once.
let s:LUA_CALL = "(function(path) package.loaded[path] = package.loaded[path] or dofile(path) return package.loaded[path] end)(_A[1] .. '/runtime/loader.lua').call(_A[1], _A[2], _A[3])"

function! tagalong#editor#engine#EngineName() abort
  let best = g:tagalong#editor#features#NEOVIM ? 'lua' : g:tagalong#editor#features#VIM9 ? 'vim9' : 'legacy'
  let wanted = get(g:, 'tagalong_engine', 'auto')
  if type(wanted) != v:t_string || index(['auto', 'vim9', 'lua', 'legacy'], wanted) < 0
    call tagalong#editor#settings#Reject('g:tagalong_engine', "'auto', 'vim9', 'lua' or 'legacy'")
  elseif wanted ==# 'legacy'
    return wanted
  elseif wanted !=# 'auto' && wanted !=# best
    let needs = wanted ==# 'lua' ? 'Neovim' : 'Vim 9.0'
    call tagalong#editor#messages#WarnOnce("g:tagalong_engine is '" . wanted . "', which needs " . needs . "; using '" . best . "'")
  endif
  return best
endfunction

function! tagalong#editor#engine#RunLua(entry, request) abort
  return luaeval(s:LUA_CALL, [s:LUA_FOLDER, a:entry, a:request])
endfunction

" The request and the answer cross between languages, so they must hold no Map or Set.
function! tagalong#editor#engine#RunEngine(entry, request) abort
  let engine = tagalong#editor#engine#EngineName()
  if engine ==# 'lua'
    return tagalong#editor#engine#RunLua(a:entry, a:request)
  endif
  return call('tagalong#' . engine . '#' . a:entry, [a:request])
endfunction

" What every request says of the buffer and the cursor.
function! tagalong#editor#engine#BufferQuery() abort
  return {
        \   'filetypes': tagalong#editor#settings#FiletypeParts(),
        \   'timeout': tagalong#editor#settings#Amount('timeout', 'milliseconds', 500),
        \   'place': {'row': line('.') - 1, 'column': col('.') - 1},
        \ }
endfunction

let &cpoptions = s:cpoptions
