vim9script
# Generated from ts-src/engine/skip-pattern.ts by `npm run build`. Do not edit.

# Builds, for a language, the pattern that skip.ts uses.

# The depth of the elements that it matches. Each level takes one of Vim's nine groups.
const DEPTH: number = 8

final patterns: dict<string> = {}

# A class of everything but some characters.
def But(characters: string): string
  return '[^' .. (stridx(characters, '\') >= 0 ? '\\' : '') .. join(split(characters, printf('\%%#=1\C\V%s', escape('\', '\')), 1), '') .. ']'
enddef

# Alternatives, each after a bar, for code in braces that holds no tag and steers nothing.
def InertCode(delimiters: list<dict<any>>): string
  var alternatives: string = ''
  for delimiter: dict<any> in delimiters
    const braces: number = strlen(delimiter.open)
    if delimiter.steers || delimiter.open != repeat('{', braces)
      continue
    endif
    const plain: string = '[^{}<"''`/]*'
    const strings: string = "\"[^\"{}<\\\\\n]*\"|'[^'{}<\\\\\n]*'"
    const nested: string = delimiter.kind == 'expression' ? '|\{' .. plain .. '%(%(' .. strings .. ')' .. plain .. ')*\}' : ''
    # The first character rules out the longer openers, such as `{{--`.
    const start: string = braces == 1 ? '%([ (.0-9A-Za-z_]|\{[^{}<"''`/]*\})' : '[ 0-9A-Za-z_]'
    alternatives ..= '|' .. repeat('\{', braces) .. start .. plain .. '%(%(' .. strings .. nested .. ')' .. plain .. ')*' .. repeat('\}', braces)
  endfor
  return alternatives
enddef

def BuildPattern(language: dict<any>, stops: dict<string>): string
  const text: string = But('<' .. stops.inText .. '}') .. '*'
  const bare: string = "[ \t\n]" .. But('<>="''/' .. stops.inTag) .. '*'
  const value: string = '"' .. But('"' .. stops.inValue) .. '*"|''' .. But("'" .. stops.inValue) .. "*'" .. InertCode(language.inTag)
  const attributes: string = '%(' .. bare .. '\=%(' .. value .. '))*%(' .. bare .. ')?'
  const name: string = language.foldsCase ? '[a-z][a-z0-9-]*' : '[A-Za-z][A-Za-z0-9:._-]*'
  const comment: string = language.script ? '' : '|\<!--[^->][^-]*%(-[^-]+)*--\>'
  const voids: string = len(language.voidNames) == 0 ? '' : '\<%(' .. join(language.voidNames, '|') .. ')' .. attributes .. '/?\>|'
  const leaves: string = comment .. InertCode(language.inText)

  var content: string = text
  var level: number = DEPTH
  while level > 0
    const element: string = '\<(' .. name .. ')' .. attributes .. '%(\>' .. content .. '\</\' .. level .. '\>|/\>)'
    content = text .. '%(%(%(' .. voids .. element .. leaves .. ')' .. text .. ')@>)*'
    level -= 1
  endwhile
  return '^' .. content
enddef

export def WellFormedPattern(language: dict<any>, stops: dict<string>): string
  if !has_key(patterns, language.name)
    patterns[language.name] = BuildPattern(language, stops)
  endif
  return get(patterns, language.name, '')
enddef
