vim9script
# Generated from ts-src/engine/rename/heads.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives
import '../scanner/lone_tag.vim' as from_lone_tag
import '../text/tag_text.vim' as from_tag_text

# Cuts a text at its heads: each `<` with the slash and name after it.

final HEAD_START: string = '\%#=1\C\v\<[#%?]@!'

# How many heads a tag may hold in its attributes, and still be seen to end.
final MOST_INNER_HEADS: number = 30

# Its group keeps each head and each `>`.
export final ALL_BUT_SKELETON: string = "\\%#=1\\C\\v[^<>]+|\\<[#%?]|(\\</?%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|[$@]?[^\t\n\f\r \"$%'<=>@{}\\\\]*)%(%(\\<[%?][^\n]{-}[%?]\\>|\\{\\{[^\n]{-}\\}\\}|\\$\\{[^\n{}]*\\}|\\{[^\n{}]*\\}|\\@\\([^\n()]*\\)|[$%@])[0-9A-Z_a-z\\-]*)*|\\>)"

# The heads and each `>`, and nothing else: `<a href="x">b</a>` gives `<a></a>`.
export def Skeleton(text: string): string
  return substitute(text, ALL_BUT_SKELETON, '\1', 'g')
enddef

# `bare` is the text's skeleton, and `origin` its offset.
export def HeadsOf(language: dict<any>, text: string, bare: string, origin: number): dict<any>
  final pieces: list<string> = split(text, HEAD_START, 1)
  final offsets: list<number> = []
  var offset: number = origin - 1
  for piece: string in pieces
    add(offsets, offset)
    offset += strlen(piece) + 1
  endfor
  final marks: list<string> = split(bare, HEAD_START, 1)
  return {
    language: language,
    marks: tagalong#vim9#runtime#primitives#AsListString(len(marks) == len(pieces) ? marks : pieces),
    pieces: pieces,
    offsets: offsets,
  }
enddef

export def TextFrom(heads: dict<any>, index: number): string
  return '<' .. join(slice(heads.pieces, index, index + MOST_INNER_HEADS), '<')
enddef

# The indexes of the "loose" heads in a range: those whose partner is not in it. In `<p><b>x</b><br> 1 < 2`
# that is only `<p`, since whole elements, empty ones and what only looks like a tag are left out.
export def LooseHeads(heads: dict<any>, first: number, end: number): list<number>
  final loose: list<dict<any>> = []
  var tagEnd: number = 0
  var index: number = first
  while index < end
    if heads.offsets[index] < tagEnd
      index += 1
      continue
    endif
    final text: string = TextFrom(heads, index)
    final tag: any = tagalong#vim9#scanner#lone_tag#LoneTag(heads.language, text)
    final head: dict<any> = tagalong#vim9#text#tag_text#ReadHead(text)
    tagEnd = heads.offsets[index] + (tag != null ? strlen(tag.text) : 0)
    # In `<<b>div>`, a tag was put in front of a name. The first `<` still counts as a tag's.
    if tag != null ? tag.selfClosing : !tagalong#vim9#text#tag_text#IsName(head.stem) && stridx(text, '<<') != 0
      index += 1
      continue
    endif
    final found: any = get(loose, -1, null)
    final last: any = found != null ? found.head : null
    if head.closing && [last != null ? last.stem : null] == [head.stem] && !last.closing
      final unused: any = empty(loose) ? null : remove(loose, -1)
    elseif head.closing || index(from_tag_text.VOID_NAMES, head.stem =~# '\%#=1[A-Z]' ? substitute(head.stem, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : head.stem) < 0
      add(loose, {index: index, head: head})
    endif
    index += 1
  endwhile
  final mapped: list<number> = []
  for each: dict<any> in loose
    add(mapped, each.index)
  endfor
  return mapped
enddef
