vim9script
# Generated from ts-src/engine/scanner/frames.ts by `npm run build`. Do not edit.

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

# The markup that a frame reads, or whose tag it reads.
export def MarkupOf(frame: dict<any>): dict<any>
  return frame.kind == 'tag' ? frame.markup : frame
enddef

def FirstCharacters(delimiters: list<dict<any>>): string
  var characters: string = ''
  for delimiter: dict<any> in delimiters
    final first: string = strpart(delimiter.open, 0, 1)
    if stridx(characters, first) < 0
      characters ..= first
    endif
  endfor
  return characters
enddef

export def StopsOf(language: dict<any>): dict<string>
  return {
    inText: FirstCharacters(language.inText),
    inTag: FirstCharacters(language.inTag),
    inValue: FirstCharacters(language.inValue),
  }
enddef
