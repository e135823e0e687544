vim9script
# Generated from ts-src/emmet/engine/markup/attributes.ts by `npm run build`. Do not edit.

import '../../elements/strings.vim' as from_strings
import '../snippets.vim' as from_snippets
import './names.vim' as from_names
import './numbering.vim' as from_numbering
import './template_code.vim' as from_template_code

# Merges and fills the attributes that an abbreviation gives, and writes one.

# A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither.
final ADDRESS: string = '\%#=1\C\v^%(#|mailto:|tel:|[^:@]*\.\w+$)'
final DIRECTIVE: string = '\%#=1\C\v^[vx]-'

final REACT_NAMES: dict<string> = {class: 'className', for: 'htmlFor'}

# Classes add up. Of other attributes, the last value wins at the first one's place.
export def MergeAttributes(attributes: list<dict<any>>): list<dict<any>>
  final merged: list<dict<any>> = []
  final names: list<string> = []
  for attribute: dict<any> in attributes
    final index: number = index(names, attribute.name)
    if index < 0 || attribute.form == 'lone'
      add(names, attribute.name)
      add(merged, attribute)
    elseif attribute.name == 'class' && merged[index].value != ''
      if attribute.form == 'code' || merged[index].form == 'code'
        throw 'a class that is code cannot be joined with another'
      endif
      final value: string = trim(merged[index].value .. ' ' .. attribute.value, " \t\n\r\f\x0b", 0)
      final found: any = index < 0 ? null : get(merged, index, null)
      merged[index] = extend(extend({}, found != null ? found : {}), {value: value})
    else
      merged[index] = attribute
    endif
  endfor
  return merged
enddef

export def FillAttributes(attributes: list<dict<any>>, counter: dict<any>, dialect: dict<any>): list<dict<any>>
  final filled: list<dict<any>> = []
  for item: dict<any> in attributes
    var name: string = item.name
    var value: string = item.value
    var form: string = item.form
    add(filled, {
      name: tagalong#vim9#emmet#markup#numbering#Fill(name, counter, dialect),
      value: tagalong#vim9#emmet#markup#numbering#Fill(value, counter, dialect),
      form: form,
    })
  endfor
  return MergeAttributes(filled)
enddef

# Our default attributes, as the user's settings add to them and drop them, and then its own.
export def WithDefaults(node: dict<any>, ours: list<dict<any>>, dialect: dict<any>): list<dict<any>>
  var defaults: list<dict<any>> = ours
  for item: dict<any> in dialect.defaultAttributes
    final element: string = item.element
    final name: string = item.name
    final value: any = get(item, 'value', null)
    if element != node.name
      continue
    endif
    final text: string = tagalong#vim9#emmet#snippets#FillSnippet(type(value) != v:t_none ? value : '', dialect)
    if type(value) == v:t_none
      final kept: list<dict<any>> = []
      for other: dict<any> in defaults
        if other.name != name
          add(kept, other)
        endif
      endfor
      defaults = kept
    else
      defaults = defaults + [{name: name, value: text, form: text == '' ? 'bare' : 'text'}]
    endif
  endfor
  return MergeAttributes(defaults + node.attributes)
enddef

def IsLone(attribute: dict<any>): bool
  if attribute.form != 'bare'
    return attribute.form == 'lone'
  endif
  return attribute.name =~# ADDRESS && attribute.name !~# DIRECTIVE
enddef

# Gives each value that names no attribute to the first that has no value: `a[/home]` sets the `href`.
export def PlaceLoneValues(node: dict<any>)
  final lone: list<dict<any>> = []
  for item: dict<any> in node.attributes
    if IsLone(item)
      add(lone, item)
    endif
  endfor
  if len(lone) == 0
    return
  endif
  final named: list<dict<any>> = []
  for each: dict<any> in node.attributes
    if !IsLone(each)
      add(named, each)
    endif
  endfor
  if node.name == 'script'
    add(named, {name: 'src', value: '', form: 'bare'})
  endif
  node.attributes = MergeAttributes(named)
  for each: dict<any> in lone
    var index: number = -1
    var index2: number = -1
    for other: dict<any> in node.attributes
      index2 += 1
      if other.form == 'bare' && !IsFlag(other)
        index = index2
        break
      endif
    endfor
    final value: string = each.form == 'lone' ? each.value : each.name
    if index >= 0
      final found: any = index < 0 ? null : get(node.attributes, index, null)
      node.attributes[index] = extend(extend({}, found != null ? found : {}), {value: value, form: 'text'})
    elseif each.form == 'bare'
      add(node.attributes, each)
    else
      throw '<' .. node.name .. '> has no default attribute for "' .. value .. '"'
    endif
  endfor
enddef

export def IsFlag(attribute: dict<any>): bool
  if attribute.form != 'bare'
    return attribute.form == 'flag'
  endif
  return index(from_names.BOOLEAN_ATTRIBUTES, attribute.name) >= 0
enddef

export def AttributeName(given: dict<any>, dialect: dict<any>): string
  var name: string = given.name
  final react: bool = dialect.traits.react && dialect.output == 'tags'
  final found: any = get(dialect.attributeNames, name, null)
  return type(found) != v:t_none ? found : react ? get(REACT_NAMES, name, name) : name
enddef

export def Quoted(value: string, dialect: dict<any>): string
  final quote: string = get(dialect.options, 'quote_char', null) == "'" ? "'" : '"'
  final other: string = quote == '"' ? "'" : '"'
  if stridx(value, quote) < 0
    return quote .. value .. quote
  endif
  if stridx(value, other) < 0
    return other .. value .. other
  endif
  # An entity would break template code.
  if !empty(tagalong#vim9#emmet#markup#template_code#LeadingCode(value))
    return quote .. value .. quote
  endif
  return quote .. tagalong#vim9#elements#strings#ReplaceAll(value, quote, quote == '"' ? '&quot;' : '&apos;') .. quote
enddef

export def PrintAttribute(attribute: dict<any>, dialect: dict<any>): string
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
