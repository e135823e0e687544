vim9script
# Generated from ts-src/elements/engine/range.ts by `npm run build`. Do not edit.

import '../scanner/characters.vim' as from_characters
import '../scanner/nesting.vim' as from_nesting
import '../text/reader.vim' as from_reader
import './passage.vim' as from_passage
import './scanning.vim' as from_scanning
import './survey.vim' as from_survey

# A range of the user's, or an element's, must not take apart what belongs together.

def IsInside(tag: dict<any>, offset: number): bool
  return tag.start < offset && offset < tag.end
enddef

# The range without the white space at its ends.
export def PassageIn(buffer: dict<any>, range: list<dict<any>>): dict<any>
  final end: number = tagalong#vim9#text#reader#OffsetOf(range[1])
  final from: number = tagalong#vim9#text#reader#FindAny(from_characters.NOT_SPACE, tagalong#vim9#text#reader#OffsetOf(range[0]), end)
  final to: number = tagalong#vim9#scanner#characters#SpaceStart(end, from)
  # Within a whole element, each closer's opener is known.
  tagalong#vim9#elements#scanning#ScanAround(buffer, {from: from, to: to}, 1)
  return tagalong#vim9#elements#passage#ReadPassage(buffer, from, to, [])
enddef

# Whether a text stands across an offset.
def Straddles(text: string, offset: number): bool
  final reach: number = strlen(text) - 1
  return reach > 0 && stridx(tagalong#vim9#text#reader#TextBetween(max([0, offset - reach]), offset + reach), text) >= 0
enddef

# Whether the range starts or ends within a delimiter such as `<!--`. The survey cannot tell, since the
# scanner reads a delimiter in one step with the text beside it.
def CutsDelimiter(given: dict<any>, buffer: dict<any>): bool
  var from: number = given.from
  var to: number = given.to
  for delimiter: dict<any> in buffer.inText
    final kind: string = delimiter.kind
    final open: string = delimiter.open
    if kind != 'comment' && kind != 'code' && kind != 'expression'
    else
      final close: string = delimiter.close
      if kind != 'expression' && tagalong#vim9#text#reader#HasAt(from, close)
        return true
      endif
      var some: bool = false
      for text: string in [open, close]
        if Straddles(text, from) || Straddles(text, to)
          some = true
          break
        endif
      endfor
      if some
        return true
      endif
    endif
  endfor
  return false
enddef

# Throws unless two offsets of one text stand in the same branch of a template's blocks.
export def CheckWholeBlocks(buffer: dict<any>, from: number, to: number)
  var some: bool = false
  for item: dict<any> in buffer.inText
    var steers: bool = item.steers
    if steers
      some = true
      break
    endif
  endfor
  if !some
    return
  endif
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, [from, to])
  final before: dict<any> = tagalong#vim9#elements#survey#ContextAt(survey, from)
  final after: dict<any> = tagalong#vim9#elements#survey#ContextAt(survey, to)
  if before.start == after.start && before.branch != after.branch
    throw "the text holds only one end of a template's block"
  endif
enddef

export def CheckBalanced(passage: dict<any>, buffer: dict<any>)
  final from: number = passage.from
  final to: number = passage.to
  final survey: dict<any> = passage.survey
  final home: dict<any> = passage.home
  for tag: dict<any> in survey.tags
    # A tag that starts before the passage's own text or code holds it in an attribute.
    if tag.start >= home.start && (IsInside(tag, from) || IsInside(tag, to))
      throw 'the range takes in a part of a tag'
    endif
    final held: bool = tag.start >= from && tag.end <= to
    if held && type(get(tag, 'partner', null)) != v:t_none && (tag.partner < from || tag.partner >= to)
      throw 'the range takes in only one end of <' .. tagalong#vim9#scanner#nesting#NameOfTag(tag) .. '>'
    endif
  endfor
  # The delimiter after a string or a comment is not in it.
  final enclosures: list<dict<any>> = to > from ? tagalong#vim9#elements#survey#ContextAt(survey, to - 1).enclosures : []
  var ended: any = null
  var index: number = len(enclosures)
  while index > 0
    index -= 1
    final each: dict<any> = enclosures[index]
    if each.to == to && each.kind != 'statement'
      ended = each
      break
    endif
  endwhile
  final found2: any = ended != null ? ended.from : null
  if (type(found2) != v:t_none ? found2 : tagalong#vim9#elements#survey#ContextAt(survey, to).start) != home.start || CutsDelimiter(passage, buffer)
    throw 'the range takes in a part of a comment, a string or a piece of code'
  endif
  CheckWholeBlocks(buffer, from, to)
enddef
