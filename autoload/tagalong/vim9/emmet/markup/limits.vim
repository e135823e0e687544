vim9script
# Generated from ts-src/emmet/engine/markup/limits.ts by `npm run build`. Do not edit.

# Counts what an abbreviation makes, and refuses one that comes to too much.

final MOST_ELEMENTS: number = 10000
final MOST_BYTES: number = 1000000

export def CheckCount(elements: number)
  if elements > MOST_ELEMENTS
    throw 'the abbreviation makes more than ' .. MOST_ELEMENTS .. ' elements'
  endif
enddef

export def Spend(made: dict<number>, elements: number, bytes: number)
  made.elements += elements
  made.bytes += bytes
  CheckCount(made.elements)
  if made.bytes > MOST_BYTES
    throw 'the abbreviation makes more than ' .. MOST_BYTES .. ' bytes'
  endif
enddef
