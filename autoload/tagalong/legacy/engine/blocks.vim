" Generated from ts-src/engine/blocks.ts by `npm run build`. Do not edit.

" Recognises the template statements that open, fork and end a conditional.

function! tagalong#legacy#engine#blocks#Matches(text, pattern) abort
  return a:pattern !=# '' && matchend(a:text, printf('\%%#=1\C\v%s', a:pattern)) >= 0
endfunction

" Returns whether the statement's braces were unbalanced.
function! s:SteerByBraces(nest, statement) abort
  let surplus = len(split(a:statement, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(a:statement, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
  if surplus == 0 && tagalong#legacy#engine#blocks#Matches(a:statement, '^[^{}]*\}\W*else\W')
    call tagalong#legacy#engine#nesting#ForkConditional(a:nest)
    return 1
  endif
  let opened = 0
  while opened < surplus
    call tagalong#legacy#engine#nesting#BeginConditional(a:nest)
    let opened += 1
  endwhile
  let ended = surplus
  while ended < 0
    call tagalong#legacy#engine#nesting#EndConditional(a:nest)
    let ended += 1
  endwhile
  return surplus != 0
endfunction

function! tagalong#legacy#engine#blocks#Steer(nest, statement, blocks) abort
  if a:blocks.braces && s:SteerByBraces(a:nest, a:statement)
    return
  endif
  if tagalong#legacy#engine#blocks#Matches(a:statement, a:blocks.end)
    call tagalong#legacy#engine#nesting#EndConditional(a:nest)
  elseif tagalong#legacy#engine#blocks#Matches(a:statement, a:blocks.open)
    " `if a then b end` is whole.
    if !tagalong#legacy#engine#blocks#Matches(a:statement, '[ ;]end[ -]*\%\>$')
      call tagalong#legacy#engine#nesting#BeginConditional(a:nest)
    endif
  elseif tagalong#legacy#engine#blocks#Matches(a:statement, a:blocks.fork)
    call tagalong#legacy#engine#nesting#ForkConditional(a:nest)
  endif
endfunction
