" Generated from ts-src/editor/tracking/preload.ts by `npm run build`. Do not edit.

" Loads the engine while the user types the first name, so that Esc need not wait for that.

let s:preload = {'started': !g:tagalong#editor#features#TIMERS ? v:true : v:false}

function! tagalong#editor#tracking#preload#LoadEngine(_timer) abort
  call tagalong#editor#engine#RunEngine('rename#warm_up#WarmUp', tagalong#editor#settings#FiletypeParts())
endfunction

" A timer runs only once the editor has drawn the screen and waits for a key.
function! tagalong#editor#tracking#preload#PreloadInName() abort
  if s:preload.started
    return
  endif
  let column = col('.') - 1
  let s:preload.started = (strpart(getline(line('.')), max([0, column - 100]), column - max([0, column - 100])) =~# '\%#=1\C\v\<[^ <>]*$') ? v:true : v:false
  if s:preload.started
    call timer_start(0, 'tagalong#editor#tracking#preload#LoadEngine')
  endif
endfunction
