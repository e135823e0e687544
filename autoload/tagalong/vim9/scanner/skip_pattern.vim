vim9script
# Generated from ts-src/engine/scanner/skip-pattern.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../text/tag_text.vim' as from_tag_text
import './stops.vim' as from_stops

# Builds, from a language's row, the patterns for markup that hides no tag and steers nothing.

# The depth of the elements that it can match. Vim compiles it anew for each match, so it is kept short.
final DEPTH: number = 4

# Code that holds no tag, brace, string or comment; and strings that hide none of those.
final BARE_CODE: string = '[^{}<"''`/]*'
final STRINGS: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
final TEMPLATE_LITERAL: string = '`[^`{}<\\]*%(\{[ .0-9A-Za-z_]*\}[^`{}<\\]*)*`'

# The patterns built so far, by the language's name. The key of `runPatterns` has the `textStops` too.
final tagPatterns: dict<string> = {}
final runPatterns: dict<string> = {}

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
    # `{{` must not match the comment `{{-- a --}}`, so the code must start with a space or a word character.
    final start: string = delimiter.kind == 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]'
    final code: string = start .. BARE_CODE .. '%(%(' .. hidden .. ')' .. BARE_CODE .. ')*'
    alternatives = alternatives .. '|' .. repeat('\{', braces) .. code .. repeat('\}', braces)
  endfor
  return alternatives
enddef

# Alternatives, each after a bar, for a character that could begin a delimiter but does not: in Jinja, a `{`
# with no `{`, `%` or `#` after it.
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

def AttributesPattern(language: dict<any>): string
  final stops: dict<string> = tagalong#vim9#scanner#stops#StopsOf(language)
  final bare: string = "[ \t\n]" .. But('<>="''/' .. stops.inTag) .. '*'
  final inValue: string = InertCode(language.inValue)
  final inQuotes: string = But('"' .. stops.inValue) .. '*'
  final inDouble: string = inValue == '' ? inQuotes : RunOf(strpart(inValue, 1), inQuotes)
  final quoted: string = '"' .. inDouble .. '"|''' .. But("'" .. stops.inValue) .. "*'"
  final word: string = '|' .. But(from_tag_text.SPACES .. '<>"''' .. stops.inTag) .. "+%(/)@1<!%([ \t\n>])@="
  final inTag: string = InertCode(language.inTag)
  final code: string = inTag == '' ? '' : '|\=?%(' .. strpart(inTag, 1) .. ')'
  return '%(%(' .. bare .. '|\=%(' .. quoted .. (language.jsx ? '' : word) .. ')' .. code .. ')@>)*'
enddef

# Matches the tag that begins a text, if the scanner need not read it piece by piece.
export def PlainTag(language: dict<any>): string
  final found: any = get(tagPatterns, language.name, null)
  final pattern: string = type(found) != v:t_none ? found : "\\%#=1\\C\\v^\\</?%(\\a[-.:0-9A-Za-z_]*)@>%([ \t\n]*\\=)@!" .. AttributesPattern(language) .. '/?\>'
  tagPatterns[language.name] = pattern
  return pattern
enddef

# Vim tests a named class much faster than a listed one.
def AnyNamePattern(language: dict<any>): string
  return language.foldsCase ? '\l+\d?%(-\l+)*' : '\a\w*%([:.-]\w+)*'
enddef

# @rare
def WholeElementsSource(language: dict<any>, textStops: string): string
  final text: string = But(textStops) .. '*'
  final attributes: string = AttributesPattern(language)
  final code: string = InertCode(language.inText) .. LoneStops(language, textStops)
  final comment: string = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\>'
  final voids: string = join(language.voidNames, '|')
  # The group captures the name for the closer to match. For `<br>` it captures nothing, and `rest` then
  # takes the `>` alone, with no content or closer.
  final isVoid: string = voids == '' ? '' : '%(%(' .. voids .. ")[ \t\n/>])@=|"
  final notRaw: string = len(language.rawNames) == 0 ? '' : '%(' .. join(language.rawNames, '|') .. ')@!'
  final opener: string = '(' .. isVoid .. notRaw .. AnyNamePattern(language) .. '%(\l)@!)\l*' .. attributes
  var content: string = text
  var level: number = DEPTH
  while level > 0
    final rest: string = '/\>|%(\>)@=%(\' .. level .. '\>|\>' .. content .. '\</\' .. level .. '\>)'
    content = RunOf('\<%(' .. opener .. '%(' .. rest .. ')' .. comment .. ')' .. code, text)
    level -= 1
  endwhile
  return '^' .. content
enddef

# Matches a run of whole elements and text. Plain text ends at any of `textStops`.
export def WholeElements(language: dict<any>, textStops: string): string
  final key: string = language.name .. textStops
  final found: any = get(runPatterns, key, null)
  final pattern: string = type(found) != v:t_none ? found : '\%#=1\C\v' .. call('WholeElementsSource', [language, textStops])
  runPatterns[key] = pattern
  return pattern
enddef
