vim9script
# Generated from ts-src/engine/blocks.ts by `npm run build`. Do not edit.

import './nesting.vim' as nesting

# Recognises the template statements that open, fork and end a conditional.

export def Matches(text: string, pattern: string): bool
  return pattern != '' && matchend(text, printf('\%%#=1\C\v%s', pattern)) >= 0
enddef

# Returns whether the statement's braces were unbalanced.
def SteerByBraces(nest: dict<any>, statement: string): bool
  const surplus: number = len(split(statement, printf('\%%#=1\C\V%s', escape('{', '\')), 1)) - len(split(statement, printf('\%%#=1\C\V%s', escape('}', '\')), 1))
  if surplus == 0 && Matches(statement, '^[^{}]*\}\W*else\W')
    nesting.ForkConditional(nest)
    return true
  endif
  var opened: number = 0
  while opened < surplus
    nesting.BeginConditional(nest)
    opened += 1
  endwhile
  var ended: number = surplus
  while ended < 0
    nesting.EndConditional(nest)
    ended += 1
  endwhile
  return surplus != 0
enddef

export def Steer(nest: dict<any>, statement: string, blocks: dict<any>)
  if blocks.braces && SteerByBraces(nest, statement)
    return
  endif
  if Matches(statement, blocks.end)
    nesting.EndConditional(nest)
  elseif Matches(statement, blocks.open)
    # `if a then b end` is whole.
    if !Matches(statement, '[ ;]end[ -]*\%\>$')
      nesting.BeginConditional(nest)
    endif
  elseif Matches(statement, blocks.fork)
    nesting.ForkConditional(nest)
  endif
enddef
