vim9script
# Generated from ts-src/engine/scanner/frames.ts by `npm run build`. Do not edit.

# The scanner's stack: what is being read, inside what. A stack of our own, where recursion would
# be the obvious way, keeps deep nesting clear of 'maxfuncdepth'.

# The markup that a frame reads, or whose tag it reads.
export def MarkupOf(frame: dict<any>): dict<any>
  return frame.kind == 'tag' ? frame.markup : frame
enddef
