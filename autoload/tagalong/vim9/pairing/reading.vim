vim9script
# Generated from ts-src/engine/pairing/reading.ts by `npm run build`. Do not edit.

import '../runtime/library.vim' as from_library
import '../scanner/scan.vim' as from_scan
import '../scanner/scanner.vim' as from_scanner
import '../scanner/start.vim' as from_start
import '../text/deadline.vim' as from_deadline
import '../text/old_text.vim' as from_old_text
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './judge.vim' as from_judge
import './tag_layout.vim' as from_tag_layout
import './twins.vim' as from_twins

# Has the scanner read some rows, and judges what it finds there.

# The scanner takes about so many times as long over a byte as a plain search does.
final SCANNER_COST: number = 20

# Where the names stand as tags would, be it in a string or a comment.
def MentionsOf(starts: list<dict<any>>, from: number, to: number): list<number>
  final offsets: list<number> = []
  final mapped: list<string> = []
  for item: dict<any> in starts
    var stem: string = item.stem
    add(mapped, stem)
  endfor
  final stems: list<string> = tagalong#vim9#runtime#library#Distinct(mapped)
  final mapped2: list<string> = []
  for stem: string in stems
    extend(mapped2, ['<' .. stem, '</' .. stem])
  endfor
  for head: string in mapped2
    var hit: number = tagalong#vim9#text#reader#Find(head, from, to)
    while hit < to
      if stridx(from_tag_text.NAME_ENDERS, tagalong#vim9#text#reader#CharAt(hit + strlen(head))) >= 0
        add(offsets, hit)
      endif
      hit = tagalong#vim9#text#reader#Find(head, hit + 1, to)
    endwhile
  endfor
  return offsets
enddef

def ScanRows(search: dict<any>, start: dict<any>, targets: list<number>, end: number): dict<any>
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan(sort(targets + [end], 'n'), search.deadline)
  tagalong#vim9#scanner#scanner#EnterText(scan, search.language, start)
  tagalong#vim9#scanner#scanner#ScanTo(scan, end - 1)
  search.bytes += tagalong#vim9#text#reader#Clamp(end) * SCANNER_COST
  return scan
enddef

# Whether its partner may be in another string or comment, or be void.
def NeedsTwins(language: dict<any>, tag: dict<any>): bool
  final mayBeVoid: bool = tag.kind == 'close' && index(language.voidNames, tag.key) >= 0
  return tag.realm == 'string' || tagalong#vim9#pairing#twins#JoinsOthers(tag) || mayBeVoid
enddef

# Whether some twin lacks a partner, which PHP may print: `<b><?php echo '</b>' ?>`.
def MayBePrinted(language: dict<any>, scan: dict<any>): bool
  if type(get(language, 'prints', null)) == v:t_none
    return false
  endif
  final mapped: list<string> = []
  for item: dict<any> in scan.sought
    var key: string = item.key
    add(mapped, key)
  endfor
  final keys: dict<bool> = tagalong#vim9#runtime#library#TableOfKeys(mapped)
  for item2: dict<any> in scan.tags
    var key: string = item2.key
    var kind: string = item2.kind
    var partner: any = get(item2, 'partner', null)
    if type(partner) == v:t_none && kind != 'empty' && has_key(keys, key)
      return true
    endif
  endfor
  return false
enddef

# A scan passes over the strings, comments and whole elements that hold no target. Some tags need those read.
def ScanFor(search: dict<any>, start: dict<any>, starts: list<dict<any>>, targets: list<number>, given: dict<any>): dict<any>
  var from: number = given.from
  var to: number = given.to
  final language: dict<any> = search.language
  if !search.needsTwins
    final scan: dict<any> = ScanRows(search, start, targets, to)
    var some: bool = false
    for tag: dict<any> in scan.sought
      if NeedsTwins(language, tag)
        some = true
        break
      endif
    endfor
    search.needsTwins = some
    if !search.needsTwins && !MayBePrinted(language, scan)
      return scan
    endif
  endif
  return ScanRows(search, start, copy(targets) + MentionsOf(starts, from, to), to)
enddef

# An `<li>` or a `<td>` holds a twin only inside some other element, which would be left unclosed.
def IsAlone(language: dict<any>, scan: dict<any>, given: dict<any>): bool
  var tag: dict<any> = given.tag
  var nested: any = get(given, 'nested', null)
  if tag.realm != 'markup' || index(language.omittedClosers, tag.key) < 0
    return false
  endif
  if (nested != null ? nested.nest : null) != tag.nest || tagalong#vim9#pairing#tag_layout#IndentOf(tag) != tagalong#vim9#pairing#tag_layout#IndentOf(nested)
    return false
  endif
  final end: number = max([tag.start, nested.start])
  var some: bool = false
  for item: dict<any> in scan.tags
    var kind: string = item.kind
    var reach: number = item.reach
    if kind == 'open' && reach == end
      some = true
      break
    endif
  endfor
  return !some
enddef

# Whether a whole parent keeps an unpaired tag from any partner further off: `<p><b></p>`.
def IsShutIn(scan: dict<any>, tag: dict<any>): bool
  var holds: bool = tag.realm == 'markup'
  if holds
    final found: any = get(scan.tagsByStart, tag.reach, null)
    holds = type(found != null ? get(found, 'partner', null) : null) != v:t_none
  endif
  return holds
enddef

def NeedsOf(scan: dict<any>, given: dict<any>, given2: dict<any>, from: number): string
  var tag: dict<any> = given.tag
  var twins: dict<any> = given.twins
  var nested: any = get(given, 'nested', null)
  var kind: string = given2.kind
  var partner: any = get(given2, 'partner', null)
  if kind == 'empty' || tag.ambiguous
    return 'nothing'
  endif
  if nested == null && partner == null && IsShutIn(scan, tag)
    return 'block'
  endif
  if nested == null || partner == null || tagalong#vim9#text#reader#OffsetOf(partner) != nested.start
    return 'more'
  endif
  # The scan may have started above the rows. An opener there says nothing of whether they balance.
  var holds: bool = from > 0
  if holds
    var some: bool = false
    for twin: dict<any> in twins.all
      if (type(get(twin, 'partner', null)) != v:t_none ? twin.partner : from) < from
        some = true
        break
      endif
    endfor
    holds = some
  endif
  if holds
    return 'more'
  endif
  # What begins or ends between the two, and not both, reaches beyond them.
  final isWhole: bool = tag.strays == nested.strays && tag.blocks == nested.blocks
  if !isWhole && tag.nest == nested.nest
    return 'more'
  endif
  return kind == 'layout' ? 'block' : 'witness'
enddef

export def ReadRows(search: dict<any>, starts: list<dict<any>>, rows: dict<any>): list<dict<any>>
  final language: dict<any> = search.language
  final ahead: string = rows.from == 0 ? '' : tagalong#vim9#text#old_text#OldText(rows.from, rows.to)
  final start: dict<any> = tagalong#vim9#scanner#start#StartNear(language, rows.from, ahead)
  tagalong#vim9#text#reader#OpenReader(start.row)
  final from: number = tagalong#vim9#text#reader#OffsetOf({row: rows.from, column: 0})
  final to: number = rows.to < tagalong#vim9#text#old_text#OldLineCount() ? tagalong#vim9#text#reader#OffsetOf({row: rows.to, column: 0}) : from_reader.END
  final sought: list<dict<any>> = []
  for each: dict<any> in starts
    final twin: any = call('tagalong#vim9#pairing#tag_layout#LinedUpTwin', [search, each])
    final isRead: any = !empty(twin != null ? twin.row >= rows.from : twin) ? twin.row < rows.to : twin != null ? twin.row >= rows.from : twin
    add(sought, {
      offset: tagalong#vim9#text#reader#OffsetOf(each.place),
      linedUp: !empty(isRead) ? tagalong#vim9#text#reader#OffsetOf(twin) : null,
    })
  endfor
  final targets: list<number> = []
  for item: dict<any> in sought
    var offset: number = item.offset
    var linedUp: any = get(item, 'linedUp', null)
    extend(targets, [offset, type(linedUp) != v:t_none ? linedUp : offset])
  endfor
  final scan: dict<any> = ScanFor(search, start, starts, targets, {from: from, to: to})
  # A script is read as code from its start on, so the text among JSX elements can look like a string.
  var mayBeChildren: bool = language.script && start.row > 0
  if mayBeChildren
    final value: string = tagalong#vim9#text#reader#TextBetween(0, 200)
    mayBeChildren = value =~# '\%#=1\C\v^[[:space:]]*\<'
  endif
  final groups: dict<dict<any>> = tagalong#vim9#pairing#twins#GroupTwins(language, scan, {from: from, to: to})
  final mapped3: list<dict<any>> = []
  for item2: dict<any> in sought
    var offset: number = item2.offset
    var linedUp: any = get(item2, 'linedUp', null)
    tagalong#vim9#text#deadline#CheckDeadline(search.deadline)
    final tag: any = get(scan.tagsByStart, offset, null)
    final isHidden: bool = (tag != null ? tag.realm : null) != 'markup'
    if mayBeChildren && isHidden
      add(mapped3, {verdict: {kind: 'undecided'}, needs: 'more'})
    elseif tag == null
      add(mapped3, {verdict: {kind: 'no-tag'}, needs: 'more', isHidden: isHidden})
    else
      final nested: any = tagalong#vim9#scanner#scan#PartnerOf(scan, tag)
      final twin: any = type(linedUp) == v:t_none ? null : get(scan.tagsByStart, linedUp, null)
      final found: any = get(groups, offset, null)
      final own: dict<any> = {
        tag: tag,
        twins: found != null ? found : tagalong#vim9#pairing#twins#NoTwins(),
        nested: nested,
        linedUp: twin,
      }
      final verdict: dict<any> = tagalong#vim9#pairing#judge#Judge(language, own)
      final needs: string = NeedsOf(scan, own, verdict, from)
      final isSure: bool = needs == 'witness' && IsAlone(language, scan, own)
      add(mapped3, {verdict: verdict, needs: isSure ? 'nothing' : needs, isHidden: isHidden})
    endif
  endfor
  return mapped3
enddef
