/** The entry for Emmet's commands: from an action to the edits that carry it out. */
import { blanksEnd, standsAlone, trim } from '../../elements/engine/layout';
import type { Change } from '../../elements/engine/request';
import { failed, resultOf } from '../../elements/engine/result';
import { toggleLineComment } from './css/comment';
import { type Dialect, isStylesheet } from './dialect';
import { closeDocument, offsetAt, openDocument, targetToWrap, textAt } from './document';
import { expand, wrap } from './expand';
import { writeHighlighted } from './highlight';
import { imageSource, setImageSize } from './image';
import { removeIndented, toggleIndentedComment, toggleIndentedContent } from './indented';
import { findAddress, makeLink, makeQuotation } from './links';
import { mergeLines } from './merge';
import type { Action, EmmetPlan, EmmetRequest } from './request';
import { bufferDialect, siteAt } from './site';
import { typedStart, wordStart } from './typed';
import { update } from './update';

/** For the languages that have no tags. In the others, elements/ does these. */
function changeLines(action: Action, cursor: number, dialect: Dialect): Change {
  if (isStylesheet(dialect) && action === 'comment') return toggleLineComment(cursor);
  if (isStylesheet(dialect)) throw 'a stylesheet has no elements';
  if (action === 'comment') return toggleIndentedComment(cursor, dialect.output);
  if (action === 'remove') return removeIndented(cursor, dialect.output);
  return toggleIndentedContent(cursor, dialect.output);
}

function changeFor(request: EmmetRequest, cursor: number): Change {
  const action = request.action;
  const argument = trim(request.argument);
  const dialect = bufferDialect(request);
  if (action === 'expand') {
    // On a blank line the text goes after the indent.
    const at = standsAlone(cursor, cursor) ? blanksEnd(cursor) : cursor;
    return expand(siteAt(request, at, at), argument, at, at);
  }
  if (action === 'wrap') {
    const target = targetToWrap(request.range, cursor);
    return wrap(siteAt(request, target.from, target.to), argument, target);
  }
  if (action === 'update') return update(cursor, dialect, argument);
  if (action === 'image-size') return setImageSize(cursor, request.data, dialect);
  if (action === 'link') return makeLink(cursor, request.data[0], dialect);
  if (action === 'quote') return makeQuotation(cursor, request.data[0], dialect);
  if (action !== 'merge' && action !== 'highlight') return changeLines(action, cursor, dialect);
  const from = offsetAt(request.range[0]);
  const to = offsetAt(request.range[1]);
  return action === 'merge'
    ? mergeLines(from, to)
    : writeHighlighted(from, to, argument, request.data, dialect);
}

function expandTyped(request: EmmetRequest, cursor: number): EmmetPlan {
  const site = siteAt(request, cursor, cursor);
  const start =
    request.action === 'expand-word' ? wordStart(cursor) : typedStart(cursor, site.dialect);
  if (start === cursor) throw 'no abbreviation before the cursor';
  const found = textAt(start, cursor);
  return { result: resultOf(expand(site, found, start, cursor), request.place), found };
}

function planFor(request: EmmetRequest): EmmetPlan {
  const action = request.action;
  const cursor = offsetAt(request.place);
  if (action === 'expand-typed' || action === 'expand-word') return expandTyped(request, cursor);
  if (action !== 'find-image' && action !== 'find-address')
    return { result: resultOf(changeFor(request, cursor), request.place), found: '' };
  const found =
    action === 'find-image' ? imageSource(cursor) : findAddress(cursor, bufferDialect(request));
  return { result: { edits: [], cursor: request.place, failure: '' }, found };
}

export function planEmmet(request: EmmetRequest): EmmetPlan {
  openDocument(request);
  try {
    return planFor(request);
  } catch (error) {
    return { result: failed(String(error)), found: '' };
  } finally {
    closeDocument();
  }
}
