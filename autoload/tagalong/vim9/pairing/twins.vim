vim9script
# Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './tag_layout.vim' as from_tag_layout

# Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

final NEW_ELEMENT: string = '\%#=1\C\v%(\$|jQuery)\( ?.\<[^<]*\>. ?[),]'
final LONGEST_STATEMENT: number = 2000

export def NoTwins(): dict<any>
  return {
    all: tagalong#vim9#runtime#primitives#AsListDictAny([]),
    unpaired: tagalong#vim9#runtime#primitives#AsListDictAny([]),
  }
enddef

# Sets each tag's partner by nesting alone, unless strings stand too far apart for that. @rare
def PairInOrder(tags: list<dict<any>>)
  final open: list<dict<any>> = []
  # The nests of separators such as `</p><p>`, which close what no string has opened.
  final separators: list<number> = []
  for tag: dict<any> in tags
    if tag.kind == 'open'
      add(open, tag)
      continue
    endif
    final opener: any = empty(open) ? null : remove(open, -1)
    final separates: bool = opener == null || index(separators, opener.nest) >= 0
    if separates
      add(separators, tag.nest)
    endif
    if opener == null || tagalong#vim9#pairing#tag_layout#AreApart(opener, tag, separates)
      continue
    endif
    opener.partner = tag.start
    tag.partner = opener.start
  endfor
enddef

# Whether a tag is markup, or in a string that is printed into it.
export def IsOnPage(language: dict<any>, tag: dict<any>): bool
  if tag.realm != 'string' || type(get(language, 'prints', null)) == v:t_none
    return tag.realm == 'markup'
  endif
  final statements: list<string> = split(tagalong#vim9#text#reader#TextBetween(tag.start - LONGEST_STATEMENT, tag.start), "\\%#=1\\C\\v[;{}]\\s*\n", 1)
  return statements[len(statements) - 1] =~# language.prints
enddef

# What a string leaves open, a later string may close; and so with comments and values.
export def JoinsOthers(tag: dict<any>): bool
  return type(get(tag, 'partner', null)) == v:t_none && tag.realm != 'markup'
enddef

# Where code prints one end of an element and the other is markup, neither balances alone. If they
# do together, they are paired so.
def JoinPrinted(language: dict<any>, tags: list<dict<any>>)
  final page: list<dict<any>> = []
  var unpaired: bool = false
  var depth: number = 0
  for tag: dict<any> in tags
    if tag.realm != 'markup' && !(JoinsOthers(tag) && IsOnPage(language, tag))
      continue
    endif
    depth += tag.kind == 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    if !unpaired
      unpaired = tag.realm == 'markup' && type(get(tag, 'partner', null)) == v:t_none
    endif
    add(page, tag)
  endfor
  var holds: bool = !unpaired || depth > 0
  if !holds
    var every: bool = true
    for item: dict<any> in page
      var realm: string = item.realm
      if realm != 'markup'
        every = false
        break
      endif
    endfor
    holds = every
  endif
  if holds
    return
  endif
  for each: dict<any> in page
    each.realm = 'markup'
  endfor
  call('PairInOrder', [page])
enddef

# Settles what a name cannot: `$('<div>')` needs no closer, and a feed's `'<link>'` may have one in the next string.
def SettleKinds(tags: list<dict<any>>)
  var index: number = -1
  for tag: dict<any> in tags
    index += 1
    if tag.realm == 'markup'
      continue
    endif
    final next: any = get(tags, index + 1, null)
    final isClosed: bool = (next != null ? next.kind : null) == 'close' && next.realm == tag.realm && JoinsOthers(next)
    final value: string = tagalong#vim9#text#reader#TextBetween(tag.start - 9, tag.end + 3)
    if value =~# NEW_ELEMENT
      tag.kind = 'empty'
    elseif isClosed && tag.kind == 'empty' && !tag.selfClosing
      tag.kind = 'open'
    endif
  endfor
enddef

# The openers and closers of a name, ascending. Where garbled text was read twice, the later reading counts.
def TagsWithKey(scan: dict<any>, key: string, given: dict<any>): list<dict<any>>
  var from: number = given.from
  var to: number = given.to
  final named: list<dict<any>> = []
  for tag: dict<any> in scan.tags
    if tag.key == key && tag.start >= from && tag.start < to && tagalong#vim9#runtime#library#IsSame(get(scan.tagsByStart, tag.start, null), tag)
      add(named, tag)
    endif
  endfor
  SettleKinds(sort(named, (one2, other2) => one2.start - other2.start))
  final tags: list<dict<any>> = []
  for item: dict<any> in named
    var kind: string = item.kind
    if kind != 'empty'
      add(tags, item)
    endif
  endfor
  # What an unbalanced string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  final kept3: list<dict<any>> = []
  for item2: dict<any> in tags
    if JoinsOthers(item2)
      add(kept3, item2)
    endif
  endfor
  final mapped: list<number> = []
  for item3: dict<any> in kept3
    var nest: number = item3.nest
    add(mapped, nest)
  endfor
  final unbalanced: dict<bool> = tagalong#vim9#runtime#library#TableOfKeys(mapped)
  for tag: dict<any> in tags
    if has_key(unbalanced, tag.nest)
      tag.partner = null
    endif
  endfor
  return tags
enddef

# The twins in a range of each tag that was sought, by its start.
export def GroupTwins(language: dict<any>, scan: dict<any>, range: dict<any>): dict<dict<any>>
  final byGroup: dict<dict<any>> = {}
  final byStart: dict<dict<any>> = {}
  final groups: list<dict<any>> = []
  final keys: dict<bool> = {}
  for item: dict<any> in scan.sought
    final key: string = item.key
    if has_key(keys, key)
      continue
    endif
    keys[key] = true
    final tags: list<dict<any>> = TagsWithKey(scan, key, range)
    if type(get(language, 'prints', null)) != v:t_none
      JoinPrinted(language, tags)
    endif
    for tag: dict<any> in tags
      final name: string = (JoinsOthers(tag) || tag.realm == 'markup' ? tag.realm : '' .. tag.nest) .. ' ' .. key
      final found: any = get(byGroup, name, null)
      final twins: dict<any> = found != null ? found : NoTwins()
      if len(twins.all) == 0
        add(groups, twins)
      endif
      add(twins.all, tag)
      byGroup[name] = twins
      byStart[tag.start] = twins
    endfor
  endfor
  for group: dict<any> in groups
    if JoinsOthers(group.all[0])
      call('PairInOrder', [group.all])
    endif
    final kept: list<dict<any>> = []
    for twin: dict<any> in group.all
      if type(get(twin, 'partner', null)) == v:t_none
        add(kept, twin)
      endif
    endfor
    group.unpaired = kept
  endfor
  return byStart
enddef
