vim9script
# Generated from ts-src/elements/engine/comment.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../scanner/characters.vim' as from_characters
import '../text/reader.vim' as from_reader
import './change.vim' as from_change
import './comment_forms.vim' as from_comment_forms
import './element.vim' as from_element
import './passage.vim' as from_passage
import './prose.vim' as from_prose
import './range.vim' as from_range
import './survey.vim' as from_survey

# Puts an element or a range in a comment, or takes away the comment at the cursor.

# Code needs a value where the element was.
final STAND_IN: string = 'null '
final LONGEST_DELIMITER: number = 20

# A block comment in code, together with what was added to write it: JSX's braces, or the `null` before it.
def CodeComment(survey: dict<any>, buffer: dict<any>, enclosure: dict<any>): dict<any>
  final start: number = enclosure.from - 2
  final end: number = enclosure.to + 2
  final comment: dict<any> = {
    start: start,
    from: enclosure.from,
    to: enclosure.to,
    end: end,
    inCode: true,
  }
  final before: number = tagalong#vim9#scanner#characters#SpaceStart(start, 0) - 1
  final after: number = tagalong#vim9#elements#passage#SpaceEnd(end)
  if tagalong#vim9#text#reader#CharAt(before) == '{' && tagalong#vim9#text#reader#CharAt(after) == '}'
    final known: dict<any> = has_key(survey.contexts, before) ? survey : tagalong#vim9#elements#survey#SurveyAt(buffer, [before])
    if tagalong#vim9#elements#survey#ContextAt(known, before).ground == 'text'
      return extendnew(comment, {start: before, end: after + 1, inCode: false})
    endif
  endif
  if tagalong#vim9#text#reader#TextBetween(max([0, start - strlen(STAND_IN)]), start) == STAND_IN
    comment.start -= strlen(STAND_IN)
  endif
  return comment
enddef

# The comment that an enclosure is the text of, if it has a form that we write.
def CommentOf(survey: dict<any>, buffer: dict<any>, enclosure: dict<any>): any
  if enclosure.kind != 'comment'
    return null
  endif
  final from: number = enclosure.from
  final before: string = tagalong#vim9#text#reader#TextBetween(max([0, from - LONGEST_DELIMITER]), from)
  for [open: string, close: string] in (buffer.jsx ? [] : tagalong#vim9#elements#comment_forms#CommentForms(buffer)) + [from_comment_forms.HTML_COMMENT]
    if strpart(before, strlen(before) - strlen(open)) !=# open
      continue
    endif
    final to: number = tagalong#vim9#text#reader#Find(close, from, from_reader.END)
    if to < from_reader.END
      return {
        start: from - strlen(open),
        from: from,
        to: to,
        end: to + strlen(close),
        inCode: false,
      }
    endif
  endfor
  final inCode: bool = !enclosure.inMarkup && strpart(before, strlen(before) - 2) ==# '/*' && tagalong#vim9#text#reader#HasAt(enclosure.to, '*/')
  return inCode ? CodeComment(survey, buffer, enclosure) : null
enddef

# The outermost comment that holds an offset, delimiters and all.
def CommentAt(buffer: dict<any>, offset: number): any
  final first: number = max([0, offset - LONGEST_DELIMITER])
  final length: number = offset + LONGEST_DELIMITER + 1 - first
  final near: list<number> = []
  var index: number = -1
  for unused: any in range(max([0, length]))
    index += 1
    add(near, first + index)
  endfor
  final survey: dict<any> = tagalong#vim9#elements#survey#SurveyAt(buffer, near)
  final seen: dict<bool> = {}
  final mapped2: list<dict<any>> = []
  for probe: number in near
    extend(mapped2, tagalong#vim9#elements#survey#ContextAt(survey, probe).enclosures)
  endfor
  for enclosure: dict<any> in mapped2
    if has_key(seen, enclosure.from)
      continue
    endif
    seen[enclosure.from] = true
    final comment: any = CommentOf(survey, buffer, enclosure)
    if comment != null && comment.start <= offset && offset < comment.end
      return comment
    endif
  endfor
  return null
enddef

# In code, only an element comes out of a comment, and only where no other value stands.
def CheckUncommentable(comment: dict<any>)
  final value: string = trim(tagalong#vim9#text#reader#TextBetween(comment.from, comment.to), " \t\n\r\f\x0b", 0)
  if value !~# '\%#=1\C\v^\<.*\>$'
    throw 'the comment holds no element'
  endif
  if tagalong#vim9#text#reader#HasAt(comment.start, STAND_IN)
    return
  endif
  final before: string = tagalong#vim9#text#reader#CharAt(tagalong#vim9#scanner#characters#SpaceStart(comment.start, 0) - 1)
  if stridx('({[,;=?:&|>', before) < 0 || stridx(')}],;:', tagalong#vim9#text#reader#CharAt(tagalong#vim9#elements#passage#SpaceEnd(comment.end))) < 0
    throw 'the code has no room for the element in the comment'
  endif
enddef

def Uncomment(comment: dict<any>, buffer: dict<any>): dict<any>
  if comment.inCode
    CheckUncommentable(comment)
  else
    tagalong#vim9#elements#prose#CheckNoProse(buffer, comment.from, comment.to)
  endif
  var first: number = comment.from
  var last: number = comment.to
  # The dashes of `{#- -#}` belong to the delimiters.
  if tagalong#vim9#text#reader#HasAt(comment.start, '{#-')
    first += 1
  endif
  if last > first && tagalong#vim9#text#reader#HasAt(last - 1, '-#}')
    last -= 1
  endif
  if first < last && tagalong#vim9#text#reader#CharAt(first) == ' '
    first += 1
  endif
  if first < last && tagalong#vim9#text#reader#CharAt(last - 1) == ' '
    last -= 1
  endif
  return {
    splices: tagalong#vim9#runtime#primitives#AsListDictAny([
      tagalong#vim9#elements#change#Cut(comment.start, first),
      tagalong#vim9#elements#change#Cut(last, comment.end),
    ]),
    cursor: 0,
  }
enddef

def FormFor(passage: dict<any>, buffer: dict<any>, text: string): list<string>
  final home: dict<any> = passage.home
  for enclosure: dict<any> in home.enclosures
    if enclosure.kind == 'comment'
      throw 'the text is in a comment already'
    endif
    if !tagalong#vim9#elements#passage#IsOneElement(passage, passage.from, passage.to)
      throw 'in a string, a value or raw text, a comment would be text too'
    endif
  endfor
  if tagalong#vim9#elements#passage#StandsInCode(passage)
    if home.ground == 'tag' || !tagalong#vim9#elements#passage#IsOneElement(passage, passage.from, passage.to)
      throw 'only markup, or one element in code, can be put in a comment'
    endif
    if home.ground == 'code'
      return [STAND_IN .. '/*', '*/']
    endif
  endif
  var language: dict<any> = buffer
  if home.spacing == 'jsx'
    language = tagalong#vim9#languages#table#LanguageFor(['jsx'])
  elseif buffer.script
    language = from_table.HTML
  endif
  final forms: list<list<string>> = tagalong#vim9#elements#comment_forms#CommentForms(language)
  return forms[stridx(text, "\n") >= 0 ? len(forms) - 1 : 0]
enddef

# What would end a comment before its closer.
def EndersOf(close: string, buffer: dict<any>): list<string>
  if close == '-->'
    return buffer.name == 'xml' ? ['--'] : ['-->', '--!>']
  endif
  # The statement may be written with other spaces.
  if stridx(close, 'endcomment') >= 0
    return ['endcomment']
  endif
  return [stridx(close, '*/') >= 0 ? '*/' : close]
enddef

def PutInComment(passage: dict<any>, buffer: dict<any>): dict<any>
  final from: number = passage.from
  final to: number = passage.to
  final text: string = tagalong#vim9#text#reader#TextBetween(from, to)
  if text == ''
    throw 'the range is blank'
  endif
  final whole: list<string> = FormFor(passage, buffer, text)
  final open: string = whole[0]
  final close: string = whole[1]
  var ender: any = null
  for each: string in EndersOf(close, buffer)
    if stridx(text, each) >= 0
      ender = each
      break
    endif
  endfor
  if !empty(ender)
    throw 'the text holds "' .. ender .. '", which a comment cannot'
  endif
  final splices: list<dict<any>> = [
    {from: from, to: from, text: open .. ' '},
    {from: to, to: to, text: ' ' .. close},
  ]
  return {
    splices: splices,
    cursor: strlen(open) + (stridx(text, '<') == 0 ? 2 : 1),
  }
enddef

export def ToggleComment(buffer: dict<any>, cursor: number, count: number): dict<any>
  final comment: any = count > 1 ? null : CommentAt(buffer, cursor)
  if comment != null
    return Uncomment(comment, buffer)
  endif
  final whole: dict<any> = tagalong#vim9#elements#element#RequireWhole(tagalong#vim9#elements#element#ElementAt(buffer, cursor, count))
  final opener: dict<any> = whole.opener
  final to: number = whole.end
  final from: number = opener.start
  # A template's code still runs in an HTML comment.
  if [get(tagalong#vim9#elements#comment_forms#CommentForms(buffer)[0], 0, null)] != [get(from_comment_forms.HTML_COMMENT, 0, null)]
    tagalong#vim9#elements#range#CheckWholeBlocks(buffer, from, to)
  endif
  return PutInComment(extendnew(tagalong#vim9#elements#passage#ReadPassage(buffer, from, from, [to]), {to: to}), buffer)
enddef

# A range that lies within one comment takes it away.
export def ToggleCommentIn(buffer: dict<any>, range: list<dict<any>>): dict<any>
  final passage: dict<any> = tagalong#vim9#elements#range#PassageIn(buffer, range)
  final comment: any = CommentAt(buffer, passage.from)
  if comment != null && passage.to <= comment.end
    return Uncomment(comment, buffer)
  endif
  tagalong#vim9#elements#range#CheckBalanced(passage, buffer)
  return PutInComment(passage, buffer)
enddef
