vim9script
# Generated from ts-src/closing/engine/typing.ts by `npm run build`. Do not edit.

import '../languages/table.vim' as from_table
import '../pairing/layout.vim' as from_layout
import '../pairing/search.vim' as from_search
import '../pairing/way.vim' as from_way
import '../runtime/library.vim' as from_library
import '../text/deadline.vim' as from_deadline
import '../text/old_text.vim' as from_old_text
import '../text/reader.vim' as from_reader
import '../text/tag_text.vim' as from_tag_text
import './reading.vim' as from_reading

# The entry for closing: what to add to a key that has just been typed.

# A closer is sought over so many blank lines.
final BLANK_ROWS: number = 5
# The rest of a closer, which some put on two lines.
final NAME_AND_BRACKET: string = "\\%#=1\\C\\v^([^[:space:]<>]*)[\n ]?\\>$"
# These look like tags and get no closer: `<T>` mostly begins `<T>(a: T) => T`, and `<https://a.b>`
# is a link in Markdown.
final NO_ELEMENT: string = '\%#=1\C\v^\<\u\>$|^\<[^ >]*%(://|\@\w+\.)'

def OpenerOf(tag: dict<any>): dict<any>
  final whole: dict<any> = tagalong#vim9#text#tag_text#ReadHead(tagalong#vim9#text#reader#TextBetween(tag.start, tag.end))
  final stem: string = whole.stem
  final code: string = whole.code
  final closer: string = '</' .. stem .. (stem =~# from_tag_text.UNFINISHED_NAME ? code : '') .. '>'
  return {
    stem: stem,
    closer: closer,
    row: tagalong#vim9#text#reader#PlaceOf(tag.start).row,
  }
enddef

def BlockOf(given: dict<any>, given2: dict<any>): dict<any>
  var language: dict<any> = given.language
  var cursor: dict<any> = given.cursor
  var row: number = given2.row
  return tagalong#vim9#pairing#layout#BlockAround(tagalong#vim9#pairing#search#NewSearch(language, 0), {from: row, to: cursor.row + 1}, true)
enddef

# Openers less closers of this name, in the indented block around the opener. Below 0, there are
# closers to spare.
def ClosersLacking(line: dict<any>, opener: dict<any>): number
  final whole: dict<any> = BlockOf(line, opener)
  final from: number = whole.from
  final to: number = whole.to
  return tagalong#vim9#pairing#way#Surplus(join(getline(from + 1, to), "\n"), opener.stem)
enddef

# Whether the new opener has a closer already: one further down that no element around it needs.
def IsClosed(line: dict<any>, opener: dict<any>): bool
  final below: string = line.after .. "\n" .. join(getline(line.cursor.row + 1 + 1, BlockOf(line, opener).to), "\n")
  return tagalong#vim9#pairing#way#Surplus(below, opener.stem) < 0 && ClosersLacking(line, opener) <= 0
enddef

# The element's own closer, if that comes next in `rest`. In `<b><b></b>` with the cursor before
# `</b>`, a closer is still lacking, so that one does not count. One that this Insert has added may
# stand after white space. `spare` corrects the count for a closer that the key has made or made
# needless.
def OwnCloserIn(line: dict<any>, rest: string, opener: dict<any>, spare: number): any
  if [get(line, 'added', null)] != [opener.closer]
    return stridx(rest, opener.closer) == 0 && ClosersLacking(line, opener) + spare <= 0 ? opener.closer : null
  endif
  final text: string = rest .. "\n" .. join(getline(line.cursor.row + 1 + 1, line.cursor.row + BLANK_ROWS), "\n")
  final space: string = strpart(text, 0, matchend(text, '\%#=1\C\v^[[:space:]]*'))
  return strpart(text, strlen(space), strlen(opener.closer)) ==# opener.closer ? space .. opener.closer : null
enddef

# `</` has become `</b>`, and the user has typed `b>` anyway. That is erased. If it was another
# name, such as `i>`, the user's name replaces ours.
def AfterTypedName(given: dict<any>, given2: dict<any>): any
  var cursor: dict<any> = given.cursor
  var before: string = given.before
  var closer: string = given2.closer
  var stepped: bool = given2.stepped
  final isAlone: bool = trim(before, " \t\n\r\f\x0b", 1) == '>' && cursor.row > 0
  final typed: string = isAlone ? join(getline(cursor.row - 1 + 1, cursor.row), "\n") .. "\n>" : before
  final rest: string = strpart(typed, strridx(typed, closer) + strlen(closer))
  var name: any
  if stridx(typed, closer) >= 0
    final found: any = tagalong#vim9#runtime#library#MatchFrom(rest, NAME_AND_BRACKET, 0, [[1, 0]])
    name = type(found) != v:t_none ? get(found, 1, null) : null
  else
    name = null
  endif
  if type(name) == v:t_none
    return null
  endif
  if closer == '</' .. name .. '>'
    return {erased: rest}
  endif
  return {
    erased: strpart(closer, 2) .. rest,
    typed: name .. '>',
    ahead: stepped ? closer : null,
  }
enddef

# What to delete after the cursor: a second `>`, or the `</b>` that we added for a `<b>` which the
# user has since backspaced over.
def LeftOver(line: dict<any>): string
  final after: string = line.after
  final added: any = get(line, 'added', null)
  final cursor: dict<any> = line.cursor
  if stridx(after, '>') == 0
    return '>'
  endif
  if type(added) == v:t_none || stridx(after, added) != 0
    return ''
  endif
  final lacking: number = ClosersLacking(line, {
    stem: tagalong#vim9#text#tag_text#ReadHead(added).stem,
    closer: added,
    row: cursor.row,
  })
  return lacking < 0 && stridx(line.before, '<' .. strpart(added, 2, strlen(added) - 1 - 2)) < 0 ? added : ''
enddef

def AfterBracket(line: dict<any>, slashOnly: bool): any
  final cursor: dict<any> = line.cursor
  final before: string = line.before
  final after: string = line.after
  final added: any = get(line, 'added', null)
  # In a <textarea>, `</` completes nothing, so the user has typed the whole closer. The one that
  # we added goes.
  if type(added) != v:t_none && strpart(before, strlen(before) - strlen(added)) ==# added
    return {
      deleted: OwnCloserIn(line, after, {stem: '', closer: added, row: cursor.row}, 0),
    }
  endif
  final tag: any = slashOnly ? null : tagalong#vim9#closing#reading#TagAtCursor(line, '')
  if tag == null
    return null
  endif
  final deleted: string = LeftOver(line)
  final isBeforeWord: bool = strpart(after, strlen(deleted)) =~# "\\%#=1\\C\\v^%(\\w|[^\t -,.-[_-~\\-\\\\\\]\\^])"
  var holds: bool = tag.kind == 'empty' || isBeforeWord
  if !holds
    final value: string = tagalong#vim9#text#reader#TextBetween(tag.start, tag.end)
    holds = value =~# NO_ELEMENT
  endif
  if holds
    return {deleted: deleted}
  endif
  final opener: dict<any> = OpenerOf(tag)
  if !IsClosed(line, opener)
    return {deleted: deleted, ahead: opener.closer, added: opener.closer}
  endif
  return {
    deleted: deleted,
    added: stridx(after, opener.closer) == 0 ? opener.closer : null,
  }
enddef

# Where the element's own closer comes next, the typed one takes its place.
def AfterCloserStart(line: dict<any>): any
  final before: string = line.before
  final after: string = line.after
  final tag: any = after =~# '\%#=1\C\v^[.0-:A-Z_a-z\-]+\>' ? null : tagalong#vim9#closing#reading#OpenElement(line)
  if tag == null
    return null
  endif
  final opener: dict<any> = OpenerOf(tag)
  final bracket: string = stridx(after, '>') == 0 ? '>' : ''
  # If a pairing plugin has added `>`, the text reads `</>`, which counts as a fragment's closer.
  final own: any = OwnCloserIn(line, strpart(after, strlen(bracket)), opener, bracket != '' && opener.stem == '' ? 1 : 0)
  final deleted: string = bracket .. (type(own) != v:t_none ? own : '')
  final completed: dict<any> = {closer: opener.closer, stepped: type(own) != v:t_none}
  if empty(own) || trim(before, " \t\n\r\f\x0b", 1) != '</'
    return {deleted: deleted, typed: strpart(opener.closer, 2), completed: completed}
  endif
  return {
    erased: '</',
    deleted: deleted,
    indent: tagalong#vim9#pairing#layout#IndentAt(opener.row),
    typed: opener.closer,
    completed: completed,
  }
enddef

# `<div />` is not closed in HTML, but a template language does close its own `<x-icon />`.
def MaySelfClose(language: dict<any>, stem: string): bool
  return !language.foldsCase || language.name != 'html' && stem =~# '\%#=1\C\v[.:\-]'
enddef

def AfterSlash(line: dict<any>): any
  final tag: any = tagalong#vim9#closing#reading#TagAtCursor(line, '>')
  if empty(tag != null ? tag.selfClosing : null)
    return null
  endif
  final opener: dict<any> = OpenerOf(tag)
  final deleted: string = '>' .. opener.closer
  final isOwn: bool = stridx(line.after, deleted) == 0 && type(OwnCloserIn(line, opener.closer, opener, 1)) != v:t_none
  return isOwn && MaySelfClose(line.language, opener.stem) ? {deleted: deleted, ahead: '>'} : null
enddef

def AfterEnter(line: dict<any>): any
  final row: number = line.cursor.row - 1
  final column: number = row < 0 ? 0 : strlen(trim(join(getline(row + 1, row + 1), "\n"), " \t\n\r\f\x0b", 2))
  final tag: any = column > 0 ? tagalong#vim9#closing#reading#TagAtCursor(extendnew(line, {cursor: {row: row, column: column}}), '') : null
  if (tag != null ? tag.kind : null) != 'open'
    return null
  endif
  final opener: dict<any> = OpenerOf(tag)
  return stridx(line.after, opener.closer) == 0 ? {
    indent: tagalong#vim9#pairing#layout#IndentAt(opener.row),
    opensLine: true,
  } : null
enddef

# Gives nothing if the key is to stay as it is, as after a timeout.
export def PlanTyping(given: dict<any>): any
  var filetypes: list<string> = given.filetypes
  var timeout: number = given.timeout
  var place: dict<any> = given.place
  var key: string = given.key
  var slashOnly: bool = given.slashOnly
  var added: any = get(given, 'added', null)
  var completed: any = get(given, 'completed', null)
  final text: string = join(getline(place.row + 1, place.row + 1), "\n")
  final line: dict<any> = {
    language: tagalong#vim9#languages#table#LanguageFor(filetypes),
    deadline: tagalong#vim9#text#deadline#DeadlineIn(timeout),
    cursor: place,
    before: strpart(text, 0, place.column),
    after: strpart(text, place.column),
    added: added,
  }
  for _ in [0]
    try
      if key == '>'
        final found: any = completed != null ? AfterTypedName(line, completed) : completed
        return found != null ? found : AfterBracket(line, slashOnly)
      endif
      if key == '</'
        return AfterCloserStart(line)
      endif
      if slashOnly
        return null
      endif
      return key == '/' ? AfterSlash(line) : AfterEnter(line)
    catch /^\%(Vim:Interrupt\)\@!/
      return null
    finally
      tagalong#vim9#text#old_text#SetHunks([])
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return null
enddef
