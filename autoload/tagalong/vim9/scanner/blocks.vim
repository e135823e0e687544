vim9script
# Generated from ts-src/engine/scanner/blocks.ts by `npm run build`. Do not edit.

import '../text/reader.vim' as from_reader
import './nesting.vim' as from_nesting

# Acts on the template statements that open, fork and end a conditional.

# Longer code is not searched for an `if` or an `else`. Only indentation then checks the pairs around it.
final LONGEST_STATEMENT: number = 8000

# Opens, forks and ends conditionals as some code says, and returns whether it steers. `<?php } if ($b) { ?>`
# does two of these, so each is replaced by a mark, and the marks are then obeyed in order.
export def Steer(nest: dict<any>, code: string, blocks: dict<any>): bool
  if code !~# ('\%#=1\C\v' .. blocks.fork .. '|' .. blocks.end .. '|' .. blocks.open)
    return false
  endif
  var marked: string = !empty(get(blocks, 'noise', null)) ? substitute(code, '\%#=1\C\v' .. blocks.noise, "'", 'g') : code
  marked = substitute(marked, '\%#=1\C\v' .. blocks.fork, "\fF;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.end, "\fE;", 'g')
  marked = substitute(marked, '\%#=1\C\v' .. blocks.open, "\fO;", 'g')
  for piece: string in split(marked, "\\%#=1\\C\\V\f", 1)[1 :]
    final value: string = strpart(piece, 0, 2)
    if value == 'O;'
      tagalong#vim9#scanner#nesting#BeginConditional(nest)
    elseif value == 'F;'
      call('tagalong#vim9#scanner#nesting#ForkConditional', [nest])
    elseif value == 'E;'
      call('tagalong#vim9#scanner#nesting#EndConditional', [nest])
    endif
  endfor
  return true
enddef

# Blade's directives cannot all be listed, since users add their own. `@role` opens a block if an `@endrole`
# comes later.
def OpensOwnBlock(markup: dict<any>, statement: string, end: number): bool
  final pattern: any = get(markup.language, 'blocks', null) != null ? get(markup.language.blocks, 'custom', null) : null
  if type(pattern) == v:t_none
    return false
  endif
  final length: number = matchend(statement, pattern)
  if length < 0
    return false
  endif
  final ender: string = strpart(statement, 0, 1) .. 'end' .. strpart(statement, 1, length - 1)
  final found2: any = get(markup.hasEnder, ender, null)
  final found: bool = type(found2) != v:t_none ? found2 : tagalong#vim9#text#reader#Find(ender, end, markup.limit) < markup.limit
  markup.hasEnder[ender] = found
  return found
enddef

def StretchBegunBy(statement: string, stretches: list<dict<any>>): any
  final lead: string = substitute(strpart(statement, 0, matchend(statement, '\%#=1\C\v^\W*\w*')), "\\%#=1\\C\\v[\t\n ]+", ' ', '')
  for item: dict<any> in stretches
    var opens: list<string> = item.opens
    if index(opens, lead) >= 0
      return item
    endif
  endfor
  return null
enddef

# Acts on the code between two offsets, and returns where reading goes on.
export def Obey(markup: dict<any>, start: number, end: number): number
  final blocks: any = get(markup.language, 'blocks', null)
  if blocks == null || end - start > LONGEST_STATEMENT
    return end
  endif
  final statement: string = tagalong#vim9#text#reader#TextBetween(start, end)
  final stretch: any = type(get(blocks, 'stretches', null)) != v:t_none ? StretchBegunBy(statement, blocks.stretches) : get(blocks, 'stretches', null)
  if (stretch != null ? stretch.kind : null) == 'comment'
    return tagalong#vim9#text#reader#Find(stretch.close, end, markup.limit)
  endif
  if stretch != null
    markup.verbatimEnd = tagalong#vim9#text#reader#Find(stretch.close, end, markup.limit)
  elseif !Steer(markup.nest, statement, blocks) && OpensOwnBlock(markup, statement, end)
    tagalong#vim9#scanner#nesting#BeginConditional(markup.nest)
  endif
  return end
enddef
