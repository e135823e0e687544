vim9script
# Generated from ts-src/engine/tag.ts by `npm run build`. Do not edit.

import './blocks.vim' as blocks
import './characters.vim' as characters
import './deadline.vim' as deadline
import './delimiters.vim' as delimiters
import './frames.vim' as frames
import './languages.vim' as languages
import './nesting.vim' as nesting
import './reader.vim' as reader
import './syntaxes.vim' as syntaxes

# Reads one tag, from its `<` to its `>`.

# The tags that hold a spot, in the order in which they ended.
export final soughtTags: list<dict<any>> = []

export def ForgetSoughtTags()
  while len(soughtTags) > 0
    remove(soughtTags, -1)
  endwhile
enddef

# Skips the `<Row>` of `<List<Row> rows={rows}>`.
def SkipTypeArguments(from: number, limit: number): number
  var depth: number = 1
  var position: number = from + 1
  while depth > 0
    const hit: number = reader.FindAny(characters.CachedSet('<>/'), position, limit)
    if hit >= limit || reader.CharAt(hit) == '/'
      return from
    endif
    if reader.CharAt(hit) == '<'
      depth += 1
    elseif reader.CharAt(hit - 1) != '='
      depth -= 1
    endif
    if depth > 8
      return from
    endif
    position = hit + 1
  endwhile
  return position
enddef

def FindRawEnd(markup: dict<any>, key: string, from: number): number
  var close: number = reader.Find('</', from, markup.limit)
  while close < markup.limit
    const nameEnd: number = close + 2 + strlen(key)
    const name: string = characters.NameKey(reader.TextBetween(close + 2, nameEnd), markup.language)
    if name == key && stridx(characters.NAME_ENDERS, reader.CharAt(nameEnd)) >= 0
      break
    endif
    deadline.Tick()
    close = reader.Find('</', close + 2, markup.limit)
  endwhile
  return close
enddef

def PassRawText(markup: dict<any>, tag: dict<any>)
  const close: number = FindRawEnd(markup, tag.key, tag.end)
  const attributes: string = reader.TextBetween(tag.nameEnd, min([tag.end, tag.nameEnd + 500]))
  if tag.key == 'script' && !blocks.Matches(attributes =~# '\%#=1[A-Z]' ? substitute(attributes, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : attributes, 'type\=[^ ]*%(html|te?mpl|handlebars|xml)')
    frames.PassCode(markup, languages.LanguageFor(['jsx']), syntaxes.JSX, tag.end, close, close)
  else
    frames.PassMarkup(markup, markup.language, tag.end, close, close)
  endif
enddef

def FinishTag(markup: dict<any>, tag: dict<any>, end: number, selfClosing: bool)
  final language: dict<any> = markup.language
  tag.end = end
  markup.position = end
  if tag.kind == 'open' && (selfClosing || index(language.voidNames, tag.key) >= 0)
    tag.kind = 'empty'
  endif
  if frames.NextSpot(tag.start) < end
    add(soughtTags, tag)
  endif
  if language.controlPrefix != '' && (stridx(tag.key, language.controlPrefix) == 0)
    nesting.AddTag(markup.controls, tag)
    blocks.Steer(markup.nest, reader.TextBetween(tag.start, tag.nameEnd + 1), language.blocks)
    return
  endif
  nesting.AddTag(markup.nest, tag)
  if tag.kind == 'open' && index(language.rawNames, tag.key) >= 0
    PassRawText(markup, tag)
  endif
enddef

# If a tag begins at the `<` at `start`, reads it or enters it.
export def ReadTag(markup: dict<any>, start: number): bool
  final language: dict<any> = markup.language
  const ahead: string = reader.TextBetween(start + 1, start + 3)
  const closing: bool = stridx(ahead, '/') == 0
  const first: string = strpart(ahead, closing ? 1 : 0, 1)
  if !characters.IsNameStart(first) && !(language.jsx && first == '>')
    return false
  endif

  const nameStart: number = start + (closing ? 2 : 1)
  const nameEnd: number = characters.FindNameEnd(nameStart, markup.limit)
  if nameEnd >= markup.limit
    return false
  endif
  final tag: dict<any> = {
    kind: closing ? 'close' : 'open',
    key: characters.NameKey(reader.TextBetween(nameStart, nameEnd), language),
    start: start,
    nameEnd: nameEnd,
    end: nameEnd,
    jsx: language.jsx,
    nest: -1,
    partner: -1,
    doubtful: false,
    pending: false,
  }
  const next: string = reader.CharAt(nameEnd)
  if next == '>'
    FinishTag(markup, tag, nameEnd + 1, false)
    return true
  endif
  const generic: bool = next == '<' && language.jsx && !closing
  add(frames.frames, {
    kind: 'tag',
    language: language,
    position: generic ? SkipTypeArguments(nameEnd, markup.limit) : nameEnd,
    limit: markup.limit,
    resume: -1,
    markup: markup,
    tag: tag,
    quote: '',
    valueStart: 0,
  })
  return true
enddef

def StepInValue(frame: dict<any>)
  final language: dict<any> = frame.language
  const hit: number = reader.FindAny(characters.CachedSet(frame.quote .. frame.markup.stops.inValue), frame.position, frame.limit)
  if hit >= frame.limit
    frames.Leave(frame, frame.valueStart)
  elseif reader.CharAt(hit) == frame.quote
    frame.quote = ''
    frames.PassMarkup(frame, language.jsx ? languages.HTML : language, frame.valueStart, hit, hit + 1)
  elseif !delimiters.ReadDelimiter(frame, frame.markup, language.inValue, hit)
    frame.position = hit + 1
  endif
enddef

def BeginValue(frame: dict<any>, equals: number)
  const start: number = reader.FindAny(characters.NOT_SPACE, equals + 1, frame.limit)
  const first: string = reader.CharAt(start)
  if first == '"' || first == "'"
    frame.quote = first
    frame.valueStart = start + 1
    frame.position = start + 1
    StepInValue(frame)
  elseif first == '<' && frame.language.jsx
    frame.position = start
    frames.EnterElement(frame.language, start, frame.limit)
  else
    # A slash at the end of an unquoted value belongs to the value.
    const code: string = frame.language.jsx ? '{`' : frame.markup.stops.inTag
    frame.position = reader.FindAny(characters.CachedSet(characters.SPACES .. '<>' .. code), start, frame.limit)
  endif
enddef

export def StepInTag(frame: dict<any>)
  if frame.quote != ''
    StepInValue(frame)
    return
  endif
  final markup: dict<any> = frame.markup
  const hit: number = reader.FindAny(characters.CachedSet('<>=' .. markup.stops.inTag), frame.position, frame.limit)
  const character: string = hit < frame.limit ? reader.CharAt(hit) : ''
  if character == '='
    BeginValue(frame, hit)
  elseif character == '>'
    remove(frames.frames, -1)
    FinishTag(markup, frame.tag, hit + 1, hit > frame.position && reader.CharAt(hit - 1) == '/')
  elseif character != '' && delimiters.ReadDelimiter(frame, markup, frame.language.inTag, hit)
    return
  elseif character == '' || character == '<'
    # A half-typed tag is no tag.
    frames.Leave(frame, hit)
  elseif character == '/' && reader.CharAt(hit + 1) == '>'
    remove(frames.frames, -1)
    FinishTag(markup, frame.tag, hit + 2, true)
  else
    frame.position = hit + 1
  endif
enddef
