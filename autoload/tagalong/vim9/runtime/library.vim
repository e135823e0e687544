vim9script
# Generated from build/compiler/runtime/library.ts by `npm run build`. Do not edit.

# The methods that a target has no short way to write. operations.ts says what calls each.

# A position that counts from the end if it is negative.
def Within(position: number, length: number): number
  return position < 0 ? max([0, length + position]) : min([position, length])
enddef

# Strings

export def CharacterOrNone(text: string, index: number): any
  final value: string = strpart(text, index, 1)
  return value != '' ? value : null
enddef

export def CharacterAt(text: string, index: number): any
  return CharacterOrNone(text, index < 0 ? strlen(text) + index : index)
enddef

export def Characters(text: string): list<string>
  final mapped: list<string> = []
  var index: number = -1
  for unused: any in range(max([0, strlen(text)]))
    index += 1
    add(mapped, strpart(text, index, 1))
  endfor
  return mapped
enddef

def Padding(text: string, length: number, filler: string): string
  final missing: number = max([0, length - strlen(text)])
  return strpart(repeat(filler, missing), 0, missing)
enddef

export def PadStart(text: string, length: number, filler: string): string
  return Padding(text, length, filler) .. text
enddef

export def PadEnd(text: string, length: number, filler: string): string
  return text .. Padding(text, length, filler)
enddef

export def SliceText(text: string, from: number, to: number = strlen(text)): string
  final start: number = Within(from, strlen(text))
  final end: number = Within(to, strlen(text))
  return strpart(text, start, end - start)
enddef

export def Substring(text: string, from: number, to: number = strlen(text)): string
  return strpart(text, max([0, min([from, to])]), max([0, from, to]) - max([0, min([from, to])]))
enddef

# Unicode's order for ASCII: signs, digits and letters, and a capital later only to break a tie.
export def CompareTexts(one: string, other: string): number
  final order: string = "\t\n\u000b\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz"
  final text: string = one
  final mapped: list<string> = []
  for char: string in Characters(text =~# '\%#=1[A-Z]' ? substitute(text, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : text)
    add(mapped, '' .. (stridx(order, char) + 100))
  endfor
  final first: string = join(mapped, '')
  final text2: string = other
  final mapped2: list<string> = []
  for char: string in Characters(text2 =~# '\%#=1[A-Z]' ? substitute(text2, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : text2)
    add(mapped2, '' .. (stridx(order, char) + 100))
  endfor
  final second: string = join(mapped2, '')
  if first != second
    return first < second ? -1 : 1
  endif
  return (one < other ? 1 : 0) - (one > other ? 1 : 0)
enddef

# Patterns

# With the groups' `names`, the match has `index` and `groups` in a record after its ten items.
export def MatchFrom(text: string, pattern: string, from: number, groups: list<list<number>>, names: any = null): any
  final found: list<string> = matchlist(text, pattern, from, 1)
  if len(found) == 0
    return null
  endif
  final match: list<any> = [found[0]]
  for item: list<number> in groups
    final own: number = item[0]
    add(match, found[own])
  endfor
  final named: dict<any> = {}
  if type(names) != v:t_none
    while len(match) < 10
      add(match, '')
    endwhile
    add(match, {index: matchstrpos(text, pattern, from, 1)[1 :][0], groups: named})
  endif
  var index: number = -1
  for item2: list<number> in groups
    index += 1
    final own: number = item2[0]
    final witness: number = item2[1]
    if witness > 0 && [witness < 0 ? null : get(found, witness, null)] == ['']
      match[index + 1] = null
    elseif !empty(type(names) != v:t_none ? (index < 0 ? null : get(names, index, null)) : null)
      named[names[index]] = found[own]
    endif
  endfor
  return match
enddef

export def EndFrom(text: string, pattern: string, from: number): number
  return max([0, matchstrpos(text, pattern, from, 1)[1 :][1]])
enddef

export def MatchedSpans(text: string, pattern: string, all: bool): list<list<number>>
  final spans: list<list<number>> = []
  var span: list<number> = matchstrpos(text, pattern, 0, 1)[1 :]
  while span[0] >= 0
    add(spans, [span[0], span[1]])
    if !all
      break
    endif
    span = matchstrpos(text, pattern, max([span[1], span[0] + 1]), 1)[1 :]
  endwhile
  return spans
enddef

export def MatchedTexts(text: string, pattern: string): any
  final texts: list<string> = []
  for span: list<number> in MatchedSpans(text, pattern, true)
    add(texts, strpart(text, span[0], span[1] - span[0]))
  endfor
  return len(texts) > 0 ? texts : null
enddef

export def AllMatches(text: string, pattern: string, groups: list<list<number>>, names: any = null): list<list<any>>
  final mapped: list<list<any>> = []
  for span: list<number> in MatchedSpans(text, pattern, true)
    final found: any = MatchFrom(text, pattern, span[0], groups, names)
    add(mapped, type(found) != v:t_none ? found : [])
  endfor
  return mapped
enddef

export def ReplaceSpans(text: string, spans: list<list<number>>, texts: list<string>): string
  final pieces: list<string> = []
  var done: number = 0
  var index: number = -1
  for span: list<number> in spans
    index += 1
    extend(pieces, [strpart(text, done, span[0] - done), texts[index]])
    done = span[1]
  endfor
  return join(pieces, '') .. strpart(text, done)
enddef

export def SplitWithGroups(text: string, pattern: string, groups: list<list<number>>): list<any>
  if text == ''
    return text =~# pattern ? [] : [text]
  endif
  final pieces: list<any> = []
  var done: number = 0
  for span: list<number> in MatchedSpans(text, pattern, true)
    if get(span, 1, null) == done || get(span, 0, null) == strlen(text)
      continue
    endif
    final found: any = MatchFrom(text, pattern, span[0], groups)
    final match: list<any> = type(found) != v:t_none ? found : []
    extend(pieces, [strpart(text, done, span[0] - done)] + match[1 :])
    done = span[1]
  endfor
  add(pieces, strpart(text, done))
  return pieces
enddef

# Numbers

export def FloorOfQuotient(dividend: number, divisor: number): number
  final quotient: number = dividend / divisor
  return (dividend % divisor) != 0 && (dividend < 0) != (divisor < 0) ? quotient - 1 : quotient
enddef

export def Power(base: number, exponent: number): number
  var result: number = 1
  var count: number = 0
  while count < exponent
    result = result * base
    count += 1
  endwhile
  return result
enddef

# Lists

export def IsSame(one: any, other: any): bool
  return type(one) == type(other) && (type(one) == v:t_list || type(one) == v:t_dict ? one is other : [one] == [other])
enddef

export def IndexIn(list: list<any>, sought: any): number
  var index: number = -1
  for item: any in list
    index += 1
    if type(item) == type(sought) && (type(item) == v:t_list || type(item) == v:t_dict ? item is sought : [item] == [sought])
      return index
    endif
  endfor
  return -1
enddef

export def LastIndexIn(list: list<any>, sought: any): number
  var index: number = len(list)
  while index > 0
    index -= 1
    final item: any = list[index]
    if type(item) == type(sought) && (type(item) == v:t_list || type(item) == v:t_dict ? item is sought : [item] == [sought])
      return index
    endif
  endwhile
  return -1
enddef

export def SliceList(list: list<any>, from: number, to: number = len(list)): list<any>
  final start: number = Within(from, len(list))
  final end: number = Within(to, len(list))
  return slice(list, start, end)
enddef

export def Splice(list: list<any>, from: number, count: number, added: list<any>): list<any>
  final start: number = Within(from, len(list))
  final removed: list<any> = slice(list, start, start + min([max([0, count]), len(list)]))
  final items: list<any> = copy(added)
  if len(removed) > 0
    remove(list, start, start + len(removed) - 1)
  endif
  extend(list, items, start)
  return removed
enddef

export def Flatten(lists: list<list<any>>): list<any>
  final mapped: list<any> = []
  for list: list<any> in lists
    extend(mapped, list)
  endfor
  return mapped
enddef

export def Distinct(list: list<any>): list<any>
  final seen: dict<any> = {}
  final kept: list<any> = []
  for item: any in list
    if type(get(seen, type(item) == v:t_string || type(item) == v:t_number ? item : '', null)) == v:t_none
      seen[type(item) == v:t_string || type(item) == v:t_number ? item : ''] = []
    endif
    final twins: list<any> = seen[type(item) == v:t_string || type(item) == v:t_number ? item : '']
    if IndexIn(twins, item) >= 0
    else
      add(twins, item)
      add(kept, item)
    endif
  endfor
  return kept
enddef

# Records, Maps and Sets

export def WithField(record: dict<any>, key: any, value: any): dict<any>
  record[key] = value
  return record
enddef

export def DeleteKey(table: dict<any>, key: any): bool
  final had: bool = !!has_key(table, key)
  if has_key(table, key)
    remove(table, key)
  endif
  return had
enddef

export def TableOfEntries(entries: list<list<any>>): dict<any>
  var result: dict<any> = {}
  for entry: list<any> in entries
    result = WithField(result, entry[0], entry[1])
  endfor
  return result
enddef

export def RecordOfEntries(entries: list<list<any>>): dict<any>
  var result: dict<any> = {}
  for entry: list<any> in entries
    result = WithField(result, '' .. entry[0], entry[1])
  endfor
  return result
enddef

export def TableOfKeys(keys: list<any>): dict<any>
  var result: dict<any> = {}
  for key: any in keys
    result = WithField(result, key, true)
  endfor
  return result
enddef

export def SetInOrder(ordered: dict<any>, key: any, value: any)
  if !has_key(ordered.table, key)
    add(ordered.keys, key)
  endif
  ordered.table[key] = value
enddef

export def DeleteInOrder(ordered: dict<any>, key: any): bool
  final had: bool = DeleteKey(ordered.table, key)
  if had
    Splice(ordered.keys, IndexIn(ordered.keys, key), 1, [])
  endif
  return had
enddef

export def ClearOrdered(ordered: dict<any>)
  ordered.keys = []
  ordered.table = {}
enddef

export def OrderedOfEntries(entries: list<list<any>>): dict<any>
  final mapped: list<any> = []
  for entry: list<any> in entries
    add(mapped, entry[0])
  endfor
  return {keys: Distinct(mapped), table: TableOfEntries(entries)}
enddef

export def OrderedOfKeys(keys: list<any>): dict<any>
  return {keys: Distinct(keys), table: TableOfKeys(keys)}
enddef

export def ValuesInOrder(given: dict<any>): list<any>
  var keys: list<any> = given.keys
  var table: dict<any> = given.table
  final mapped: list<any> = []
  for key: any in keys
    add(mapped, table[key])
  endfor
  return mapped
enddef

export def EntriesInOrder(given: dict<any>): list<list<any>>
  var keys: list<any> = given.keys
  var table: dict<any> = given.table
  final mapped: list<list<any>> = []
  for key: any in keys
    add(mapped, [key, table[key]])
  endfor
  return mapped
enddef
