" Generated from ts-src/engine/scanner/blocks.ts by `npm run build`. Do not edit.

" Acts on the template statements that open, fork and end a conditional.

" Longer code is not searched for an `if` or an `else`. Only indentation then checks the pairs around it.
let s:LONGEST_STATEMENT = 8000

" Opens, forks and ends conditionals as some code says, and returns whether it steers. `<?php } if ($b) { ?>`
" does two of these, so each is replaced by a mark, and the marks are then obeyed in order.
function! tagalong#legacy#scanner#blocks#Steer(nest, code, blocks) abort
  if a:code !~# ('\%#=1\C\v' . a:blocks.fork . '|' . a:blocks.end . '|' . a:blocks.open)
    return 0
  endif
  let marked = !empty(get(a:blocks, 'noise', v:null)) ? substitute(a:code, '\%#=1\C\v' . a:blocks.noise, "'", 'g') : a:code
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.fork, "\fF;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.end, "\fE;", 'g')
  let marked = substitute(marked, '\%#=1\C\v' . a:blocks.open, "\fO;", 'g')
  for piece in split(marked, "\\%#=1\\C\\V\f", 1)[1 :]
    let value = strpart(piece, 0, 2)
    if value ==# 'O;'
      call tagalong#legacy#scanner#nesting#BeginConditional(a:nest)
    elseif value ==# 'F;'
      call tagalong#legacy#scanner#nesting#ForkConditional(a:nest)
    elseif value ==# 'E;'
      call tagalong#legacy#scanner#nesting#EndConditional(a:nest)
    endif
  endfor
  return 1
endfunction

" Blade's directives cannot all be listed, since users add their own. `@role` opens a block if an `@endrole`
" comes later.
function! s:OpensOwnBlock(markup, statement, end) abort
  let pattern = get(a:markup.language, 'blocks', v:null) isnot v:null ? get(a:markup.language.blocks, 'custom', v:null) : v:null
  if pattern is v:null
    return 0
  endif
  let length = matchend(a:statement, pattern)
  if length < 0
    return 0
  endif
  let ender = strpart(a:statement, 0, 1) . 'end' . strpart(a:statement, 1, length - 1)
  let found2 = get(a:markup.hasEnder, ender, v:null)
  let found = found2 isnot v:null ? found2 : tagalong#legacy#text#reader#Find(ender, a:end, a:markup.limit) < a:markup.limit
  let a:markup.hasEnder[ender] = found ? v:true : v:false
  return found
endfunction

function! s:StretchBegunBy(statement, stretches) abort
  let lead = substitute(strpart(a:statement, 0, matchend(a:statement, '\%#=1\C\v^\W*\w*')), "\\%#=1\\C\\v[\t\n ]+", ' ', '')
  for item in a:stretches
    let opens = item.opens
    if index(opens, lead) >= 0
      return item
    endif
  endfor
  return v:null
endfunction

" Acts on the code between two offsets, and returns where reading goes on.
function! tagalong#legacy#scanner#blocks#Obey(markup, start, end) abort
  let blocks = get(a:markup.language, 'blocks', v:null)
  if blocks is v:null || a:end - a:start > s:LONGEST_STATEMENT
    return a:end
  endif
  let statement = tagalong#legacy#text#reader#TextBetween(a:start, a:end)
  let stretch = get(blocks, 'stretches', v:null) isnot v:null ? s:StretchBegunBy(statement, blocks.stretches) : get(blocks, 'stretches', v:null)
  if (stretch isnot v:null ? stretch.kind : v:null) is# 'comment'
    return tagalong#legacy#text#reader#Find(stretch.close, a:end, a:markup.limit)
  endif
  if stretch isnot v:null
    let a:markup.verbatimEnd = tagalong#legacy#text#reader#Find(stretch.close, a:end, a:markup.limit)
  elseif !tagalong#legacy#scanner#blocks#Steer(a:markup.nest, statement, blocks) && s:OpensOwnBlock(a:markup, statement, a:end)
    call tagalong#legacy#scanner#nesting#BeginConditional(a:markup.nest)
  endif
  return a:end
endfunction
