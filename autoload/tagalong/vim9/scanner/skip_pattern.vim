vim9script
# Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../text/tag_text.vim' as from_tag_text

# Builds, for a language, the pattern that skip.ts uses.

# The depth of the elements that it can match. Each level takes one of Vim's nine groups.
final DEPTH: number = 6

# Code that holds no tag, brace, string or comment; and strings that hide none of those.
final BARE_CODE: string = '[^{}<"''`/]*'
final STRINGS: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
final TEMPLATE_LITERAL: string = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

# A class of everything but some characters.
def But(characters: string): string
  return '[^' .. substitute(characters, '\%#=1\C\v\\', '\\\\', 'g') .. ']'
enddef

# Alternatives, each after a bar, for code that holds no tag and steers nothing.
def InertCode(delimiters: list<dict<any>>): string
  var alternatives: string = ''
  for delimiter: dict<any> in delimiters
    if delimiter.kind == 'expression' && !empty(get(delimiter.syntax, 'idle', null))
      alternatives = alternatives .. '|' .. escape(delimiter.open, '!#$%&()*+,-./:;<=>?@[\]^{|}~') .. delimiter.syntax.idle .. escape(delimiter.close, '!#$%&()*+,-./:;<=>?@[\]^{|}~')
    endif
    final braces: number = strlen(delimiter.open)
    if delimiter.steers || delimiter.open != repeat('{', braces)
      continue
    endif
    var hidden: string = STRINGS
    if delimiter.kind == 'expression'
      hidden = hidden .. '|\{' .. BARE_CODE .. '%(%(' .. STRINGS .. ')' .. BARE_CODE .. ')*\}'
      if delimiter.syntax.javascript
        hidden = hidden .. '|' .. TEMPLATE_LITERAL .. '|/\*[^*]*\*/'
      endif
    endif
    # Where there are longer openers, such as `{{--`, the first character rules them out.
    final start: string = delimiter.kind == 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    final code: string = start .. BARE_CODE .. '%(%(' .. hidden .. ')' .. BARE_CODE .. ')*'
    alternatives = alternatives .. '|' .. repeat('\{', braces) .. code .. repeat('\}', braces)
  endfor
  return alternatives
enddef

# Alternatives, each after a bar, for the stops that the next character shows to be plain text.
def LoneStops(language: dict<any>, stops: string): string
  var alternatives: string = ''
  for stop: string in tagalong#vim9#runtime#library#Characters(stops)
    final kept: list<dict<any>> = []
    for item: dict<any> in language.inText
      var open: string = item.open
      if stridx(open, stop) == 0
        add(kept, item)
      endif
    endfor
    final seconds: list<string> = []
    for item2: dict<any> in kept
      var open: string = item2.open
      add(seconds, strpart(open, 1, 1))
    endfor
    if stop != '<' && len(seconds) > 0 && index(seconds, '') < 0
      alternatives = alternatives .. '|\' .. stop .. '%(' .. But(join(seconds, '')) .. ')@='
    endif
  endfor
  return alternatives
enddef

# Items between texts. Nothing that has matched is tried again in another way.
def RunOf(item: string, text: string): string
  return text .. '%(%(%(' .. item .. ')' .. text .. ')@>)*'
enddef

def AttributesPattern(language: dict<any>, stops: dict<string>): string
  final bare: string = "[ \t\n]" .. But('<>="''/' .. stops.inTag) .. '*'
  final code: string = InertCode(language.inValue)
  final inQuotes: string = But('"' .. stops.inValue) .. '*'
  final inDouble: string = code == '' ? inQuotes : RunOf(strpart(code, 1), inQuotes)
  final quoted: string = '"' .. inDouble .. '"|''' .. But("'" .. stops.inValue) .. "*'"
  final unquoted: string = language.jsx ? '' : '|' .. But(from_tag_text.SPACES .. '<>"''' .. stops.inTag) .. "+%([ \t\n>])@="
  final spread: string = language.script ? "|[ \t\n]+\\{[.0-9A-Za-z_]+\\}" : ''
  return '%(' .. bare .. '\=%(' .. quoted .. InertCode(language.inTag) .. unquoted .. ')' .. spread .. ')*%(' .. bare .. ')?'
enddef

# Vim tests a named class much faster than a listed one.
def AnyNamePattern(language: dict<any>): string
  return language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
enddef

# A pattern for a run of whole elements. Plain text ends at any of `textStops`.
export def WholeElementsPattern(language: dict<any>, stops: dict<string>, textStops: string): string
  final text: string = But(textStops) .. '*'
  final attributes: string = AttributesPattern(language, stops)
  final code: string = InertCode(language.inText) .. LoneStops(language, textStops)
  final comment: string = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  final voids: string = len(language.voidNames) == 0 ? '' : '%(' .. join(language.voidNames, '|') .. ')' .. attributes .. '/?\>|'
  final notRaw: string = len(language.rawNames) == 0 ? '' : '%(' .. join(language.rawNames, '|') .. ')@!'
  var content: string = text
  var level: number = DEPTH
  while level > 0
    final element: string = notRaw .. '(' .. AnyNamePattern(language) .. ')' .. attributes .. '%(\>' .. content .. '\</\' .. level .. '\>|/\>)'
    content = RunOf('\<%(' .. voids .. element .. comment .. ')' .. code, text)
    level -= 1
  endwhile
  return '^' .. content
enddef
