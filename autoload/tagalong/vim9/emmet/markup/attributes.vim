vim9script
# Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../snippets.vim' as from_snippets
import './names.vim' as from_names
import './numbering.vim' as from_numbering
import './template_code.vim' as from_template_code

# Merges and fills the attributes that an abbreviation gives, and writes one.

# A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
final ADDRESS: string = '^%(#|mailto:|tel:|[^:@]*\.\w+$)'
final DIRECTIVE: string = '^[vx]-'

# Classes add up. Of other attributes, the last value wins at the first one's place.
export def MergeAttributes(attributes: list<dict<string>>): list<dict<string>>
  final merged: list<dict<string>> = []
  final names: list<string> = []
  for attribute: dict<string> in attributes
    final index: number = attribute.form == 'lone' ? -1 : index(names, attribute.name)
    if index < 0
      add(names, attribute.name)
      add(merged, attribute)
    elseif attribute.name == 'class' && merged[index].value != ''
      if attribute.form == 'code' || merged[index].form == 'code'
        throw 'a class that is code cannot be joined with another'
      endif
      final value: string = tagalong#vim9#elements#strings#Trim(merged[index].value .. ' ' .. attribute.value)
      merged[index] = extendnew(merged[index], {value: value})
    else
      merged[index] = attribute
    endif
  endfor
  return merged
enddef

export def FillAttributes(attributes: list<dict<string>>, counter: dict<any>, dialect: dict<any>): list<dict<string>>
  final filled: list<dict<string>> = []
  for each: dict<string> in attributes
    final name: string = tagalong#vim9#emmet#markup#numbering#Fill(each.name, counter, dialect)
    add(filled, {
      name: name,
      value: tagalong#vim9#emmet#markup#numbering#Fill(each.value, counter, dialect),
      form: each.form,
    })
  endfor
  return MergeAttributes(filled)
enddef

export def DefaultAttributes(name: string, dialect: dict<any>): list<dict<string>>
  final row: list<string> = get(dialect.defaultAttributes, name, [])
  final attributes: list<dict<string>> = []
  var index: number = 0
  while index + 1 < len(row)
    final value: string = tagalong#vim9#emmet#snippets#FillSnippet(row[index + 1], dialect)
    add(attributes, {name: row[index], value: value, form: value == '' ? 'bare' : 'text'})
    index += 2
  endwhile
  return attributes
enddef

def IsLone(attribute: dict<string>): bool
  if attribute.form != 'bare'
    return attribute.form == 'lone'
  endif
  return attribute.name =~# ('\%#=1\C\v' .. ADDRESS) && attribute.name !~# ('\%#=1\C\v' .. DIRECTIVE)
enddef

# Gives each value that names no attribute to the first attribute that waits for one.
export def PlaceLoneValues(node: dict<any>)
  final named: list<dict<string>> = []
  final lone: list<dict<string>> = []
  for each: dict<string> in node.attributes
    if IsLone(each)
      add(lone, each)
    else
      add(named, each)
    endif
  endfor
  if len(lone) == 0
    return
  endif
  if node.name == 'script'
    add(named, {name: 'src', value: '', form: 'bare'})
  endif
  node.attributes = MergeAttributes(named)
  for each: dict<string> in lone
    final index: number = FirstWaiting(node.attributes)
    final value: string = each.form == 'lone' ? each.value : each.name
    if index >= 0
      node.attributes[index] = extendnew(node.attributes[index], {value: value, form: 'text'})
    elseif each.form == 'bare'
      add(node.attributes, each)
    else
      throw '<' .. node.name .. '> has no default attribute for "' .. value .. '"'
    endif
  endfor
enddef

def FirstWaiting(attributes: list<dict<string>>): number
  var index: number = 0
  while index < len(attributes)
    if attributes[index].form == 'bare' && !IsFlag(attributes[index])
      return index
    endif
    index += 1
  endwhile
  return -1
enddef

export def IsFlag(attribute: dict<string>): bool
  if attribute.form != 'bare'
    return attribute.form == 'flag'
  endif
  return index(from_names.BOOLEAN_ATTRIBUTES, attribute.name) >= 0
enddef

export def AttributeName(attribute: dict<string>, dialect: dict<any>): string
  final name: string = attribute.name
  final react: bool = dialect.traits.react && dialect.output == 'tags'
  final usual: string = react && name == 'class' ? 'className' : react && name == 'for' ? 'htmlFor' : name
  return get(dialect.attributeNames, name, usual)
enddef

export def Quoted(value: string, dialect: dict<any>): string
  final quote: string = get(dialect.options, 'quote_char', '"') == "'" ? "'" : '"'
  final other: string = quote == '"' ? "'" : '"'
  if stridx(value, quote) < 0
    return quote .. value .. quote
  endif
  if stridx(value, other) < 0
    return other .. value .. other
  endif
  # An entity would break template code.
  if tagalong#vim9#emmet#markup#template_code#LeadingCode(value) != ''
    return quote .. value .. quote
  endif
  return quote .. tagalong#vim9#elements#strings#ReplaceAll(value, quote, quote == '"' ? '&quot;' : '&apos;') .. quote
enddef

export def PrintAttribute(attribute: dict<string>, dialect: dict<any>): string
  final name: string = AttributeName(attribute, dialect)
  if attribute.form == 'code'
    return name .. '={' .. attribute.value .. '}'
  endif
  if !IsFlag(attribute)
    return name .. '=' .. Quoted(attribute.value, dialect)
  endif
  # In JSX a value would make the flag a string.
  final alone: bool = attribute.form == 'flag' ? !dialect.wellFormed : dialect.traits.jsx
  return alone || name =~# '\%#=1\C\v^[<{]' ? name : name .. '=' .. Quoted(name, dialect)
enddef
