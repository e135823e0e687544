vim9script
# Generated from ts-src/emmet/engine/commands.ts by `npm run build`. Do not edit.

import '../elements/change.vim' as from_change
import '../elements/layout.vim' as from_layout
import '../elements/strings.vim' as from_strings
import '../runtime/library.vim' as from_library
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
  if tagalong#vim9#emmet#dialect#IsStylesheet(dialect)
    throw 'a stylesheet has no elements'
  endif
  if action == 'comment'
    return tagalong#vim9#emmet#indented#ToggleIndentedComment(cursor, dialect.output)
  endif
  if action == 'remove'
    return tagalong#vim9#emmet#indented#RemoveIndented(cursor, dialect.output)
  endif
  return tagalong#vim9#emmet#indented#ToggleIndentedContent(cursor, dialect.output)
enddef

def ChangeFor(request: dict<any>, cursor: number): dict<any>
  final action: string = request.action
  final argument: string = tagalong#vim9#elements#strings#Trim(request.argument)
  final dialect: dict<any> = tagalong#vim9#emmet#site#BufferDialect(request)
  if action == 'expand'
    # On a blank line the text goes after the indent.
    final at: number = tagalong#vim9#elements#layout#StandsAlone(cursor, cursor) ? tagalong#vim9#elements#layout#BlanksEnd(cursor) : cursor
    return tagalong#vim9#emmet#expand#Expand(tagalong#vim9#emmet#site#SiteAt(request, at, at), argument, at, at, false)
  endif
  final ranged: bool = len(request.range) > 0
  final from: number = ranged ? tagalong#vim9#text#reader#OffsetOf(request.range[0]) : cursor
  final to: number = ranged ? tagalong#vim9#text#reader#OffsetOf(request.range[1]) : cursor
  if action == 'wrap'
    # A selection by characters may take in its last line feed.
    final last: number = to > from && tagalong#vim9#elements#layout#LineStart(to) == to ? to - 1 : to
    final site: dict<any> = tagalong#vim9#emmet#site#SiteAt(request, from, last)
    if tagalong#vim9#emmet#dialect#IsIndented(site.dialect)
      if ranged && !tagalong#vim9#elements#layout#StandsAlone(from, last)
        throw 'in ' .. site.dialect.output .. ', only whole lines can be wrapped'
      endif
      if !tagalong#vim9#emmet#expand#TakesText(site.dialect, argument)
        return tagalong#vim9#emmet#expand#WrapBlocks(site, argument, from, last)
      endif
    endif
    final target: dict<any> = tagalong#vim9#emmet#document#TargetToWrap(request.range, cursor)
    return tagalong#vim9#emmet#expand#Wrap(tagalong#vim9#emmet#site#SiteAt(request, target.from, target.to), argument, target)
  endif
  if action == 'update'
    tagalong#vim9#emmet#site#CheckHasTags(request, cursor)
    return tagalong#vim9#emmet#update#Update(cursor, dialect, argument)
  endif
  if action == 'image-size'
    return tagalong#vim9#emmet#image#SetImageSize(cursor, request.data, dialect)
  endif
  if action == 'link'
    return tagalong#vim9#emmet#links#MakeLink(cursor, request.data[0], dialect)
  endif
  if action == 'quote'
    return tagalong#vim9#emmet#links#MakeQuotation(cursor, request.data[0], dialect)
  endif
  if action == 'merge'
    return tagalong#vim9#emmet#merge#MergeLines(from, to, dialect)
  endif
  if action == 'highlight'
    return tagalong#vim9#emmet#highlight#WriteHighlighted(from, to, argument, request.data, dialect)
  endif
  final local: dict<any> = tagalong#vim9#emmet#site#SiteAt(request, from, to).dialect
  if !ranged
    return ChangeLines(action, cursor, local)
  endif
  return tagalong#vim9#emmet#dialect#IsStylesheet(local) ? tagalong#vim9#emmet#css#comment#ToggleLineComment(from, to) : tagalong#vim9#emmet#indented#ToggleBlockComments(from, to, local.output)
enddef

def ExpandTyped(request: dict<any>, cursor: number): dict<any>
  final site: dict<any> = tagalong#vim9#emmet#site#SiteAt(request, cursor, cursor)
  final word: bool = request.action == 'expand-word'
  final end: number = word ? cursor : tagalong#vim9#emmet#typed#TypedEnd(cursor, site.dialect)
  final start: number = word ? tagalong#vim9#emmet#typed#WordStart(end) : tagalong#vim9#emmet#typed#TypedStart(end, site.dialect)
  if start == end
    throw 'no abbreviation before the cursor'
  endif
  if tagalong#vim9#emmet#dialect#IsStylesheet(site.dialect) && site.quote == ''
    tagalong#vim9#emmet#css#context#CheckDeclarationFits(start, end)
  endif
  final found: string = tagalong#vim9#text#reader#TextBetween(start, end)
  final change: dict<any> = tagalong#vim9#emmet#expand#Expand(site, found, start, end, request.inserting == 1)
  return {
    result: tagalong#vim9#elements#change#ResultOf(change, request.place),
    found: found,
  }
enddef

def FoundAt(request: dict<any>, cursor: number): string
  if request.action == 'find-address'
    return tagalong#vim9#emmet#links#FindAddress(cursor, tagalong#vim9#emmet#site#BufferDialect(request))
  endif
  if request.action == 'find-image'
    tagalong#vim9#emmet#site#CheckHasTags(request, cursor)
    return tagalong#vim9#emmet#image#ImageSource(cursor)
  endif
  final range: list<dict<any>> = request.range
  if len(range) == 0
    return tagalong#vim9#emmet#site#EmbeddedOutput(request, cursor, cursor)
  endif
  return tagalong#vim9#emmet#site#EmbeddedOutput(request, tagalong#vim9#text#reader#OffsetOf(range[0]), tagalong#vim9#text#reader#OffsetOf(range[1]))
enddef

def PlanFor(request: dict<any>): dict<any>
  final action: string = request.action
  final cursor: number = tagalong#vim9#text#reader#OffsetOf(request.place)
  if action == 'expand-typed' || action == 'expand-word'
    return ExpandTyped(request, cursor)
  endif
  if stridx(action, 'find-') != 0
    return {
      result: tagalong#vim9#elements#change#ResultOf(ChangeFor(request, cursor), request.place),
      found: '',
    }
  endif
  final found: string = FoundAt(request, cursor)
  return {
    result: {
      edits: tagalong#vim9#runtime#library#AsListDictAny([]),
      cursor: request.place,
      failure: '',
    },
    found: found,
  }
enddef

export def PlanEmmet(request: dict<any>): dict<any>
  tagalong#vim9#emmet#document#OpenDocument(request)
  for _ in [0]
    try
      return PlanFor(request)
    catch /^\%(Vim:Interrupt\)\@!/
      var error: any = v:exception
      return {result: tagalong#vim9#elements#change#Failed(error), found: ''}
    finally
      tagalong#vim9#text#reader#CloseReader()
    endtry
  endfor
  return {}
enddef
