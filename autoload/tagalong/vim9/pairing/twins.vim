vim9script
# Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../scanner/nesting.vim' as from_nesting
import '../scanner/scan.vim' as from_scan
import '../text/reader.vim' as from_reader
import './tag_layout.vim' as from_tag_layout

# Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

# jQuery's `$('<div>')`, which needs no closer.
final NEW_ELEMENT: string = '%(\$|jQuery)\( ?.\<[^<]*\>. ?[,)]'

export def NoTwins(): dict<any>
  return {
    all: tagalong#vim9#runtime#library#AsListDictAny([]),
    unpaired: tagalong#vim9#runtime#library#AsListDictAny([]),
  }
enddef

# Sets each tag's partner by nesting alone, unless strings stand too far apart for that.
def PairInOrder(tags: list<dict<any>>)
  final open: list<dict<any>> = []
  # The nests of separators such as `</p><p>`, which close what no string has opened.
  final separators: list<number> = []
  for tag: dict<any> in tags
    final opener: dict<any> = (len(open) - 1) < 0 ? from_nesting.NO_TAG : get(open, len(open) - 1, from_nesting.NO_TAG)
    if tag.kind == 'open'
      add(open, tag)
      continue
    endif
    final unused: any = empty(open) ? null : remove(open, -1)
    final separates: bool = opener.start < 0 || index(separators, opener.nest) >= 0
    if separates
      add(separators, tag.nest)
    endif
    if opener.start < 0 || tag.realm == 'string' && tagalong#vim9#pairing#tag_layout#AreApart(opener, tag, separates)
      continue
    endif
    opener.partner = tag.start
    tag.partner = opener.start
  endfor
enddef

# Whether a tag is markup, or in a string that is printed into it.
export def IsOnPage(language: dict<any>, tag: dict<any>): bool
  if tag.realm != 'string' || language.prints == ''
    return tag.realm == 'markup'
  endif
  final value: string = '\%#=1\C\v' .. language.prints
  final value2: string = tagalong#vim9#text#reader#TextBetween(tag.start - tagalong#vim9#text#reader#PlaceOf(tag.start).column, tag.start)
  return value2 =~# value
enddef

# What a string leaves open, a later string may close; and so with comments.
export def JoinsOthers(tag: dict<any>): bool
  return tag.partner < 0 && (tag.realm == 'string' || tag.realm == 'comment')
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
    unpaired = unpaired || tag.realm == 'markup' && tag.partner < 0
    add(page, tag)
  endfor
  if !unpaired || depth > 0
    return
  endif
  for each: dict<any> in page
    each.realm = 'markup'
  endfor
  PairInOrder(page)
enddef

# The openers and closers of a name, ascending.
def TagsWithKey(scan: dict<any>, key: string): list<dict<any>>
  final starts: list<number> = []
  final unbalanced: dict<bool> = {}
  for tag: dict<any> in scan.tags
    if tag.key != key
      continue
    endif
    var holds: bool = tag.realm == 'string'
    if holds
      final value: string = tagalong#vim9#text#reader#TextBetween(tag.start - 9, tag.end + 3)
      holds = value =~# ('\%#=1\C\v' .. NEW_ELEMENT)
    endif
    if holds
      tag.kind = 'empty'
    endif
    if tag.kind == 'empty'
      continue
    endif
    add(starts, tag.start)
    if JoinsOthers(tag)
      unbalanced[tag.nest] = true
    endif
  endfor
  final tags: list<dict<any>> = []
  for start: number in sort(starts, 'n')
    add(tags, tagalong#vim9#scanner#scan#TagAt(scan, start))
  endfor
  # What such a string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  for each: dict<any> in tags
    if has_key(unbalanced, each.nest)
      each.partner = -1
    endif
  endfor
  return tags
enddef

# The twins of each tag that was sought, by its start.
export def GroupTwins(language: dict<any>, scan: dict<any>): dict<dict<any>>
  final byGroup: dict<dict<any>> = {}
  final byStart: dict<dict<any>> = {}
  final groups: list<dict<any>> = []
  final keys: list<string> = []
  for sought: dict<any> in scan.sought
    if index(keys, sought.key) >= 0
      continue
    endif
    add(keys, sought.key)
    final tags: list<dict<any>> = TagsWithKey(scan, sought.key)
    if language.prints != ''
      JoinPrinted(language, tags)
    endif
    for tag: dict<any> in tags
      final name: string = (JoinsOthers(tag) || tag.realm == 'markup' ? tag.realm : '' .. tag.nest) .. ' ' .. tag.key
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
      PairInOrder(group.all)
    endif
    for twin: dict<any> in group.all
      if twin.partner < 0
        add(group.unpaired, twin)
      endif
    endfor
  endfor
  return byStart
enddef
