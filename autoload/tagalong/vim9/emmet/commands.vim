vim9script
# Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.

import '../elements/change.vim' as from_change
import '../elements/layout.vim' as from_layout
import '../elements/scanning.vim' as from_scanning
import '../elements/wrap.vim' as from_wrap
import '../languages/table.vim' as from_table
import '../runtime/primitives.vim' as from_primitives
import '../text/reader.vim' as from_reader
import './css/comment.vim' as from_comment
import './css/context.vim' as from_context
import './dialect.vim' as from_dialect
import './document.vim' as from_document
import './expand.vim' as from_expand
import './highlight.vim' as from_highlight
import './image.vim' as from_image
import './indented.vim' as from_indented
import './links.vim' as from_links
import './merge.vim' as from_merge
import './site.vim' as from_site
import './typed.vim' as from_typed
import './update.vim' as from_update

# The entry for Emmet's commands: from an action to the edits that carry it out.

# For text that has no tags. Elsewhere, elements/ does these.
def ChangeLines(action: string, cursor: number, dialect: dict<any>): dict<any>
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect) && action == 'comment'
    return tagalong#vim9#emmet#css#comment#ToggleLineComment(cursor, cursor)
  endif
  tagalong#vim9#emmet#dialect#CheckHasElements(dialect)
  if action == 'comment'
    return tagalong#vim9#emmet#indented#ToggleIndentedComment(cursor, dialect.output)
  endif
  if action == 'remove'
    return tagalong#vim9#emmet#indented#RemoveIndented(cursor, dialect.output)
  endif
  return tagalong#vim9#emmet#indented#ToggleIndentedContent(cursor, dialect.output)
enddef

# The offsets of the range, or the cursor's twice.
def SpanOf(given: dict<any>): list<number>
  var range: any = get(given, 'range', null)
  var place: dict<any> = given.place
  return [
    tagalong#vim9#text#reader#OffsetOf(type(range) != v:t_none ? get(range, 0, place) : place),
    tagalong#vim9#text#reader#OffsetOf(type(range) != v:t_none ? get(range, 1, place) : place),
  ]
enddef

def WrapSpan(job: dict<any>, abbreviation: string, cursor: number): dict<any>
  final whole: list<number> = SpanOf(job)
  final from: number = whole[0]
  final to: number = whole[1]
  # A selection by characters may take in its last line feed.
  final last: number = to > from && tagalong#vim9#elements#layout#LineStart(to) == to ? to - 1 : to
  final site: dict<any> = tagalong#vim9#emmet#site#SiteAt(job, from, last)
  if tagalong#vim9#emmet#dialect#IsIndented(site.dialect)
    if type(get(job, 'range', null)) != v:t_none && !tagalong#vim9#elements#layout#StandsAlone(from, last)
      throw 'in ' .. site.dialect.output .. ', only whole lines can be wrapped'
    endif
    if !tagalong#vim9#emmet#expand#TakesText(site.dialect, abbreviation)
      return tagalong#vim9#emmet#expand#WrapBlocks(site, abbreviation)
    endif
  endif
  final target: dict<any> = tagalong#vim9#elements#wrap#WrapTarget(job.language, get(job, 'range', null), cursor)
  return tagalong#vim9#emmet#expand#Wrap(tagalong#vim9#emmet#site#SiteAt(job, target.from, target.to), abbreviation, target)
enddef

def ChangeFor(job: dict<any>, task: dict<any>, cursor: number): dict<any>
  final argument: string = trim(job.argument, " \t\n\r\f\x0b", 0)
  final dialect: dict<any> = tagalong#vim9#emmet#site#BufferDialect(job)
  final whole: list<number> = SpanOf(job)
  final from: number = whole[0]
  final to: number = whole[1]
  if task.action == 'expand'
    # On a blank line the text goes after the indent.
    final at: number = tagalong#vim9#elements#layout#StandsAlone(cursor, cursor) ? tagalong#vim9#elements#layout#BlanksEnd(cursor) : cursor
    return tagalong#vim9#emmet#expand#Expand(tagalong#vim9#emmet#site#SiteAt(job, at, at), argument, false)
  elseif task.action == 'wrap'
    return WrapSpan(job, argument, cursor)
  elseif task.action == 'update'
    tagalong#vim9#emmet#site#CheckHasTags(job, cursor)
    return tagalong#vim9#emmet#update#Update(job.language, cursor, dialect, argument)
  elseif task.action == 'image-size'
    return tagalong#vim9#emmet#image#SetImageSize(job.language, cursor, task.size, dialect)
  elseif task.action == 'link'
    return tagalong#vim9#emmet#links#MakeLink(cursor, get(task, 'page', null), dialect)
  elseif task.action == 'quote'
    return tagalong#vim9#emmet#links#MakeQuotation(cursor, get(task, 'page', null), dialect)
  elseif task.action == 'merge'
    return tagalong#vim9#emmet#merge#MergeLines(from, to, dialect)
  elseif task.action == 'highlight'
    return tagalong#vim9#emmet#highlight#WriteHighlighted(from, to, argument, task.runs, dialect)
  else
    final local: dict<any> = tagalong#vim9#emmet#site#SiteAt(job, from, to).dialect
    if type(get(job, 'range', null)) == v:t_none
      return ChangeLines(task.action, cursor, local)
    endif
    if tagalong#vim9#emmet#dialect#IsStylesheet(local)
      return tagalong#vim9#emmet#css#comment#ToggleLineComment(from, to)
    endif
    return tagalong#vim9#emmet#indented#ToggleBlockComments(from, to, local.output)
  endif
enddef

def ExpandTyped(job: dict<any>, cursor: number, inserting: bool): dict<any>
  final site: dict<any> = tagalong#vim9#emmet#site#SiteAt(job, cursor, cursor)
  final word: bool = job.task.action == 'expand-word'
  final end: number = word ? cursor : tagalong#vim9#emmet#typed#TypedEnd(cursor, site.dialect)
  final start: number = word ? tagalong#vim9#emmet#typed#WordStart(end) : tagalong#vim9#emmet#typed#TypedStart(site, end)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  # `try-typed` is for a key such as Tab, which has another use, so it leaves code such as `a.b` alone.
  if job.task.action == 'try-typed' && tagalong#vim9#emmet#document#IsAmidCode(job.language, start, end)
    throw 'this is code'
  endif
  if tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect) && empty(get(site, 'quote', null))
    tagalong#vim9#emmet#css#context#CheckDeclarationFits(start, end)
  endif
  final found: string = tagalong#vim9#text#reader#TextBetween(start, end)
  final change: dict<any> = tagalong#vim9#emmet#expand#Expand(extendnew(site, {from: start, to: end}), found, inserting)
  return {
    result: tagalong#vim9#elements#change#ResultOf(change, job.place),
    found: found,
  }
enddef

def PlanFor(job: dict<any>): dict<any>
  final task: dict<any> = job.task
  final place: dict<any> = job.place
  final language: dict<any> = job.language
  final cursor: number = tagalong#vim9#text#reader#OffsetOf(place)
  final result: dict<any> = {edits: tagalong#vim9#runtime#primitives#AsListDictAny([]), cursor: place}
  if task.action == 'expand-typed' || (task.action == 'expand-word' || task.action == 'try-typed')
    return ExpandTyped(job, cursor, task.inserting)
  elseif task.action == 'find-address'
    return {
      result: result,
      found: tagalong#vim9#emmet#links#FindAddress(language, cursor, tagalong#vim9#emmet#site#BufferDialect(job)),
    }
  elseif task.action == 'find-image'
    tagalong#vim9#emmet#site#CheckHasTags(job, cursor)
    return {
      result: result,
      found: tagalong#vim9#emmet#image#ImageSource(language, cursor),
    }
  elseif task.action == 'find-embedded'
    final whole: list<number> = SpanOf(job)
    final from: number = whole[0]
    final to: number = whole[1]
    return {
      result: result,
      found: tagalong#vim9#emmet#site#EmbeddedOutput(job, from, to),
    }
  else
    return {
      result: tagalong#vim9#elements#change#ResultOf(ChangeFor(job, task, cursor), place),
    }
  endif
enddef

export def PlanEmmet(request: dict<any>): dict<any>
  tagalong#vim9#elements#scanning#BeginReading(request.timeout)
  for _ in [0]
    try
      return PlanFor(extendnew(request, {language: tagalong#vim9#languages#table#LanguageFor(request.filetypes)}))
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {result: tagalong#vim9#elements#change#Failed(error)}
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
