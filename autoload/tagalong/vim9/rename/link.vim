vim9script
# Generated from ts-src/engine/rename/link.ts by `npm run build`. Do not edit.

import '../scanner/lone_tag.vim' as from_lone_tag
import '../text/old_text.vim' as from_old_text
import '../text/tag_text.vim' as from_tag_text

# A link ties an edited tag to its partner while the user is still at that tag. `x` on the `d` of `<div>`
# makes the partner `</iv>`. If the `>` goes next, the tag is being deleted and not renamed, so the link
# gives the partner `div` back.

def TailOf(text: string, tag: dict<any>): string
  final tail: string = strpart(text, strlen(tag.text) - 1)
  return strpart(tail, 0, matchend(tail, "\\%#=1\\C\\v^[^\n<]*"))
enddef

export def NewLink(language: dict<any>, change: dict<any>, partner: dict<any>): dict<any>
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(language, change.oldText)
  final head: dict<any> = tagalong#vim9#text#tag_text#ReadHead(strpart(tagalong#vim9#text#old_text#OldText(partner.row, partner.row + 1), partner.column))
  final code: string = head.closing ? head.code : change.oldHead.code
  final name: string = stridx(head.code, code) == 0 ? head.stem .. code : head.stem
  final isShort: bool = strlen(head.stem) < strlen(change.oldHead.stem)
  return {
    place: change.oldPlace,
    partner: partner,
    bracket: head.closing ? '</' : '<',
    name: name,
    firstName: name,
    settled: name,
    tail: tag != null ? TailOf(change.oldText, tag) : tag,
    attributes: strpart(change.oldHead.code, strlen(code)),
    shortFor: isShort ? get(language, 'shortPrefix', null) : null,
    broken: false,
  }
enddef

# Checks a link against the old text, since an undo may have given the partner an earlier name back. Gives
# nothing if the partner has none of the link's names.
# @rare
export def Confirmed(link: dict<any>): any
  final text: string = strpart(tagalong#vim9#text#old_text#OldText(link.partner.row, link.partner.row + 1), link.partner.column)
  final head: dict<any> = tagalong#vim9#text#tag_text#ReadHead('<' .. strpart(text, 1))
  var name: any = null
  for each: string in [link.name, link.settled, link.firstName]
    if stridx(text, link.bracket .. each) == 0 && strlen(each) >= strlen(head.stem)
      name = each
      break
    endif
  endfor
  if type(name) == v:t_none
    return null
  endif
  return extendnew(link, {name: name, settled: name == link.name ? link.settled : name})
enddef

# Guesses whether a tag is still whole when its `>` is beyond the text that was compared. It is not if new
# lines have replaced its attributes, or if an attribute stands where the name was, as in `<id="a"`.
# @rare
def GoesOnAsBefore(change: dict<any>): bool
  final attributes: string = strpart(change.oldText, 1 + strlen(change.oldHead.stem))
  final rewritten: bool = count(change.newText, "\n") > count(attributes, "\n") && strpart(change.newText, strlen(change.newText) - strlen(attributes)) !=# attributes
  return !rewritten && change.newText !~# "\\%#=1\\C\\v^[^\t\n ]*\\="
enddef

# Whether the tag is complete, with a name and a `>` of its own. If `<b>a > c` loses its first `>`, the
# second seems to end it. The link's `tail` shows that this one was text.
export def IsWhole(language: dict<any>, change: dict<any>, closing: bool, tail: any = null): bool
  final head: dict<any> = change.newHead
  if head.closing != closing
    return false
  endif
  if !tagalong#vim9#text#tag_text#IsName(head.stem)
    return change.newText =~# '\%#=1\C\v^\</?\>'
  endif
  # `'<h' . $level . '>'` goes on in another string.
  final unfinished: bool = head.code == '' && head.stem =~# from_tag_text.UNFINISHED_NAME
  if unfinished && change.newText =~# '\%#=1\C\v^[^ >]*["'']'
    return false
  endif
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(language, change.newText)
  if tag == null
    return type(tail) == v:t_none && call('GoesOnAsBefore', [change])
  endif
  final now: string = TailOf(change.newText, tag)
  return !tag.selfClosing && (type(tail) == v:t_none || strlen(now) >= strlen(tail) || strpart(tail, strlen(tail) - strlen(now)) !=# now)
enddef

# The name that a whole tag gives its partner.
export def NameFor(language: dict<any>, link: dict<any>, head: dict<any>): string
  if !empty(get(link, 'shortFor', null)) && stridx(head.stem, link.shortFor) == 0
    return link.firstName
  endif
  final code: string = strpart(head.code, strlen(head.code) - strlen(link.attributes)) ==# link.attributes ? strpart(head.code, 0, strlen(head.code) - strlen(link.attributes)) : head.code
  if code == ''
    return head.stem
  endif
  final named: bool = head.closing || tagalong#vim9#text#tag_text#ReadHead('<' .. link.firstName).code != '' || head.stem =~# from_tag_text.UNFINISHED_NAME || language.script && code =~# '\%#=1\C\v^[$0-9A-Z_a-z]+$'
  return named ? head.stem .. code : head.stem
enddef

# @rare
export def HasBrokenUp(language: dict<any>, change: dict<any>): bool
  final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(language, change.oldText)
  if tag == null
    return false
  endif
  return !IsWhole(language, change, change.oldHead.closing, TailOf(change.oldText, tag))
enddef
