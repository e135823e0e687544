vim9script
# Generated from ts-src/engine/markup.ts by `npm run build`. Do not edit.

import './characters.vim' as characters
import './delimiters.vim' as delimiters
import './frames.vim' as frames
import './reader.vim' as reader
import './skip.vim' as skip
import './tag.vim' as tag

# Reads the text between tags.

export def StepInMarkup(frame: dict<any>)
  const outside: bool = frame.single && len(frame.nest.open) == 0
  if outside && frame.position > frame.start
    frames.Leave(frame, frame.position)
    return
  endif
  if !outside
    skip.SkipWellFormed(frame)
  endif
  # JSX text cannot hold a `}`, so one there ends the code around an element left unclosed.
  const stops: string = '<' .. frame.stops.inText .. (frame.single ? '}' : '')
  const hit: number = reader.FindAny(characters.CachedSet(stops), frame.position, frame.limit)
  const character: string = hit < frame.limit ? reader.CharAt(hit) : ''
  if character == '' || character == '}' && frame.single
    frames.Leave(frame, hit)
    return
  endif
  # Tags come first, since no delimiter in text looks like one.
  if character == '<' && tag.ReadTag(frame, hit)
    return
  endif
  if !delimiters.ReadDelimiter(frame, frame, frame.language.inText, hit)
    frame.position = hit + 1
  endif
enddef
