vim9script
# Generated from ts-src/engine/scanner/tag.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './blocks.vim' as from_blocks
import './characters.vim' as from_characters
import './delimiters.vim' as from_delimiters
import './frames.vim' as from_frames
import './nesting.vim' as from_nesting
import './scan.vim' as from_scan
import './skip_pattern.vim' as from_skip_pattern

# Reads one tag, from its `<` to its `>`.

# A longer tag is read piece by piece.
export final LOOKAHEAD: number = 600
final LONGEST_CUT_TAG: number = 2000
# The rest of a tag such as `'<a href="' . $user->url . '">'`. The `>` of `->` or `=>` does not end it.
final REST_OF_CUT_TAG: string = '\%#=1\C\v^%([^<>]*[=\-]\>)*[^<>]*\>'
final MARKUP_TYPE: string = '\%#=1\c\v^[^>]*type\=[^ ]*%(html|te?mpl|handlebars|xml)'

# Whether the `<script>` that begins a text holds JavaScript, and not a template.
export def IsJavaScript(text: string): bool
  return strpart(text, 0, 500) !~# MARKUP_TYPE
enddef

export def FindRawEnd(markup: dict<any>, key: string, from: number): number
  var close: number = tagalong#vim9#text#reader#Find('</', from, markup.limit)
  while close < markup.limit
    final nameEnd: number = close + 2 + strlen(key)
    final name: string = tagalong#vim9#scanner#characters#NameKey(tagalong#vim9#text#reader#TextBetween(close + 2, nameEnd), markup.language)
    if name == key && stridx(from_tag_text.NAME_ENDERS, tagalong#vim9#text#reader#CharAt(nameEnd)) >= 0
      break
    endif
    close = tagalong#vim9#text#reader#Find('</', close + 2, markup.limit)
  endwhile
  return close
enddef

def PassRawText(scan: dict<any>, markup: dict<any>, tag: dict<any>)
  final close: number = FindRawEnd(markup, tag.key, tag.end)
  markup.position = close
  if tag.key == 'script' && IsJavaScript(tagalong#vim9#text#reader#TextBetween(tag.start, tag.end))
    tagalong#vim9#scanner#scan#PassCode(scan, tagalong#vim9#languages#table#LanguageFor(['jsx']), from_syntaxes.JSX, {from: tag.end, to: close})
  else
    tagalong#vim9#scanner#scan#PassMarkup(scan, markup.language, markup.realm == 'string' ? 'string' : 'text', {from: tag.end, to: close})
  endif
enddef

# Hands a tag to the markup that it stands in, which must be the top frame.
def FinishTag(scan: dict<any>, tag: dict<any>, end: number, selfClosing: bool)
  final markup: dict<any> = tagalong#vim9#scanner#frames#MarkupOf(tagalong#vim9#scanner#scan#TopFrame(scan))
  final language: dict<any> = markup.language
  tag.end = end
  markup.position = end
  tag.selfClosing = selfClosing && tag.kind == 'open'
  if tag.selfClosing
    tag.kind = 'empty'
  endif
  add(scan.tags, tag)
  scan.tagsByStart[tag.start] = tag
  if tagalong#vim9#scanner#scan#NextTarget(scan, tag.start) < end
    add(scan.sought, tag)
  endif
  if type(get(language, 'controlPrefix', null)) != v:t_none && stridx(tag.key, language.controlPrefix) == 0
    tagalong#vim9#scanner#nesting#AddTag(markup.controls, tag)
    if get(language, 'blocks', null) != null
      tagalong#vim9#scanner#blocks#Steer(markup.nest, tagalong#vim9#text#reader#TextBetween(tag.start, tag.nameEnd + 1), language.blocks)
    endif
  elseif tag.kind == 'open' && index(language.voidNames, tag.key) >= 0
    tagalong#vim9#scanner#nesting#AddVoidTag(markup.nest, tag)
  else
    tagalong#vim9#scanner#nesting#AddTag(markup.nest, tag)
    if tag.kind != 'open'
      return
    endif
    final verbatim: any = get(language, 'verbatimAttribute', null)
    if index(language.rawNames, tag.key) >= 0
      PassRawText(scan, markup, tag)
    elseif type(verbatim) != v:t_none && tagalong#vim9#text#reader#Find(verbatim, tag.nameEnd, end) < end
      markup.verbatimEnd = FindRawEnd(markup, tag.key, end)
    endif
  endif
enddef

# Gives up a tag that has no `>`, such as a half-typed `<div`. But in `'<a href="' . $url . '">'` it is only
# the string that ends, so an opener that a string or a comment cuts off still counts.
def LeaveUnfinished(scan: dict<any>, frame: dict<any>, resume: number)
  final tag: dict<any> = frame.tag
  tagalong#vim9#scanner#scan#Leave(scan, frame, resume)
  final cutOff: bool = type(get(frame, 'quote', null)) != v:t_none || resume >= frame.limit
  if frame.realm == 'markup' || frame.realm == 'text' || tag.kind != 'open' || !cutOff
    return
  endif
  final rest: string = tagalong#vim9#text#reader#TextBetween(tag.nameEnd, tag.nameEnd + LONGEST_CUT_TAG)
  final end: number = matchend(rest, REST_OF_CUT_TAG)
  if end >= 0 || frame.realm == 'string' && tag.nameEnd < frame.limit
    FinishTag(scan, tag, frame.limit, end > 1 && strpart(rest, end - 2, 1) == '/')
  endif
enddef

# The name of a tag such as `<{{ name }}>`. @rare
def ReadCodeName(text: string): any
  final whole: dict<any> = tagalong#vim9#text#tag_text#ReadHead(text)
  final stem: string = whole.stem
  return tagalong#vim9#text#tag_text#IsName(stem) ? stem : null
enddef

def NewTag(markup: dict<any>, start: number, closing: bool, name: string): dict<any>
  final nameEnd: number = start + (closing ? 2 : 1) + strlen(name)
  return {
    realm: markup.realm,
    kind: closing ? 'close' : 'open',
    selfClosing: false,
    key: tagalong#vim9#scanner#characters#NameKey(name, markup.language),
    start: start,
    nameEnd: nameEnd,
    end: nameEnd,
    jsx: markup.language.jsx,
    nest: markup.nest.id,
    ambiguous: false,
    reach: from_reader.END,
    strays: markup.nest.strays,
    blocks: len(markup.nest.conditionals),
  }
enddef

# If a tag begins at the `<` at `start`, enters it, to read it piece by piece.
export def EnterTag(scan: dict<any>, markup: dict<any>, start: number): bool
  final ahead: string = tagalong#vim9#text#reader#TextBetween(start, min([start + LOOKAHEAD, markup.limit]))
  final language: dict<any> = markup.language
  final closing: bool = stridx(ahead, '</') == 0
  final first: string = strpart(ahead, closing ? 2 : 1, 1)
  final code: any = stridx('<{$', first) >= 0 ? call('ReadCodeName', [ahead]) : null
  if empty(code) && !tagalong#vim9#text#tag_text#IsNameStart(first) && !(language.jsx && first == '>')
    return false
  endif
  final name: string = type(code) != v:t_none ? code : tagalong#vim9#scanner#characters#ReadName(start + (closing ? 2 : 1), markup.limit)
  final tag: dict<any> = NewTag(markup, start, closing, name)
  final hasTypes: bool = language.jsx && tagalong#vim9#text#reader#CharAt(tag.nameEnd) == '<'
  add(scan.frames, {
    kind: 'tag',
    realm: markup.realm,
    language: language,
    position: hasTypes ? call('tagalong#vim9#scanner#javascript#SkipTypeArguments', [tag.nameEnd]) : tag.nameEnd,
    limit: markup.limit,
    markup: markup,
    tag: tag,
    valueStart: 0,
  })
  return true
enddef

# The same, but a plain tag is read at once.
export def ReadTag(scan: dict<any>, markup: dict<any>, start: number): bool
  final ahead: string = tagalong#vim9#text#reader#TextBetween(start, min([start + LOOKAHEAD, markup.limit]))
  final length: number = matchend(ahead, tagalong#vim9#scanner#skip_pattern#PlainTag(markup.language))
  if length < 0 || tagalong#vim9#scanner#scan#NextTarget(scan, start + 1) < start + length
    return EnterTag(scan, markup, start)
  endif
  final closing: bool = strpart(ahead, 1, 1) == '/'
  final name: string = strpart(ahead, closing ? 2 : 1, matchend(ahead, "\\%#=1\\C\\v^[^\n\r][^\n\r][.0-:A-Z_a-z\\-]*") - (closing ? 2 : 1))
  FinishTag(scan, NewTag(markup, start, closing, name), start + length, strpart(ahead, length - 2, 1) == '/')
  return true
enddef

def StepInValue(scan: dict<any>, frame: dict<any>, quote: string)
  final language: dict<any> = frame.language
  final stops: string = tagalong#vim9#scanner#characters#CachedSet(quote .. frame.markup.stops.inValue)
  final hit: number = tagalong#vim9#text#reader#FindAny(stops, frame.position, frame.limit)
  if hit >= frame.limit
    LeaveUnfinished(scan, frame, frame.valueStart)
  elseif tagalong#vim9#text#reader#CharAt(hit) == quote
    frame.quote = null
    frame.position = hit + 1
    tagalong#vim9#scanner#scan#PassMarkup(scan, language.jsx ? from_table.HTML : language, 'text', {from: frame.valueStart, to: hit})
  elseif !tagalong#vim9#scanner#delimiters#ReadDelimiter(scan, frame, hit)
    frame.position = hit + 1
  endif
enddef

def BeginValue(scan: dict<any>, frame: dict<any>, equals: number)
  final start: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, equals + 1, frame.limit)
  final first: string = tagalong#vim9#text#reader#CharAt(start)
  if first == '"' || first == "'"
    frame.quote = first
    frame.valueStart = start + 1
    frame.position = start + 1
    StepInValue(scan, frame, first)
  elseif first == '<' && frame.language.jsx
    frame.position = start
    tagalong#vim9#scanner#scan#EnterElement(scan, frame, start)
  else
    # A slash at the end of an unquoted value belongs to the value.
    final code: string = frame.language.jsx ? '{`' : frame.markup.stops.inTag
    frame.position = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet(from_tag_text.SPACES .. '<>' .. code), start, frame.limit)
  endif
enddef

export def StepInTag(scan: dict<any>, frame: dict<any>)
  if type(get(frame, 'quote', null)) != v:t_none
    StepInValue(scan, frame, frame.quote)
    return
  endif
  final hit: number = tagalong#vim9#text#reader#FindAny(tagalong#vim9#scanner#characters#CachedSet('<>=' .. frame.markup.stops.inTag), frame.position, frame.limit)
  final character: string = hit < frame.limit ? tagalong#vim9#text#reader#CharAt(hit) : ''
  if character == '='
    BeginValue(scan, frame, hit)
  elseif character == '>' || character == '/' && tagalong#vim9#text#reader#CharAt(hit + 1) == '>'
    final end: number = character == '>' ? hit + 1 : hit + 2
    final unused: any = empty(scan.frames) ? null : remove(scan.frames, -1)
    FinishTag(scan, frame.tag, end, end - 1 > frame.position && tagalong#vim9#text#reader#CharAt(end - 2) == '/')
  elseif character == '' || !tagalong#vim9#scanner#delimiters#ReadDelimiter(scan, frame, hit)
    if character == '' || character == '<'
      LeaveUnfinished(scan, frame, hit)
    else
      frame.position = hit + 1
    endif
  endif
enddef
