vim9script
# Generated from ts-src/elements/engine/attributes.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../scanner/tag.vim' as from_tag
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text

# Takes an opening tag apart, by watching the scanner read it.

# Adds each run of white space between the frame's position and its next stop.
def CollectGaps(frame: dict<any>, gaps: list<dict<any>>)
  final stop: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet('<>=' .. frame.markup.stops.inTag), frame.position, frame.limit)
  # A comment takes its line feed with it.
  final from: number = tagalong#vim9#text#reader#CharAt(frame.position - 1) == "\n" ? frame.position - 1 : frame.position
  var start: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet(from_tag_text.SPACES), from, stop)
  while start < stop
    final end: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, start, stop)
    if tagalong#vim9#text#reader#CharAt(end) != '='
      add(gaps, {from: start, to: end})
    endif
    start = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet(from_tag_text.SPACES), end, stop)
  endwhile
enddef

export def PartsOf(tag: dict<any>, language: dict<any>): dict<any>
  final gaps: list<dict<any>> = []
  var bareFrom: number = tag.nameEnd
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan([], tagalong#vim9#text#deadline#DeadlineIn(0))
  final frames: list<dict<any>> = scan.frames
  tagalong#vim9#scanner#tag#EnterTag(scan, tagalong#vim9#scanner#scan#EnterMarkup(scan, language, {from: tag.start, to: tag.end}), tag.start)
  while len(frames) > 1
    final frame: dict<any> = frames[len(frames) - 1]
    if len(frames) == 2 && frame.kind == 'tag' && empty(get(frame, 'quote', null))
      CollectGaps(frame, gaps)
      bareFrom = frame.position
    endif
    tagalong#vim9#scanner#scanner#Step(scan, frame)
  endwhile
  final slash: number = tag.end - 2
  final tailStart: number = slash >= bareFrom && tagalong#vim9#text#reader#CharAt(slash) == '/' ? slash : slash + 1
  final attributes: list<dict<any>> = []
  var index: number = -1
  for item: dict<any> in gaps
    index += 1
    var start: number = item.to
    final found: any = (index + 1) < 0 ? null : get(gaps, index + 1, null)
    final end: number = found != null ? found.from : tailStart
    extend(attributes, end > start ? [
      {
        start: start,
        end: end,
        text: tagalong#vim9#text#reader#TextBetween(start, end),
      },
    ] : [])
  endfor
  final found2: any = get(gaps, 0, null)
  return {
    headEnd: found2 != null ? found2.from : tailStart,
    attributes: attributes,
    tailStart: tailStart,
  }
enddef

# Past the first `count` attributes, or all of them. With none, past the name.
export def AttributesEnd(parts: dict<any>, count: any = null): number
  final found: any = ((type(count) != v:t_none ? count : len(parts.attributes)) - 1) < 0 ? null : get(parts.attributes, (type(count) != v:t_none ? count : len(parts.attributes)) - 1, null)
  return found != null ? found.end : parts.headEnd
enddef
