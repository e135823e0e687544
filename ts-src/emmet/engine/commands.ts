/** The entry for Emmet's commands: from an action to the edits that carry it out. */
import { type Change, failed, resultOf } from '../../elements/engine/change';
import { blanksEnd, lineStart, standsAlone } from '../../elements/engine/layout';
import { trim } from '../../elements/engine/strings';
import { closeReader, offsetOf, textBetween } from '../../engine/text/reader';
import { toggleLineComment } from './css/comment';
import { checkDeclarationFits } from './css/context';
import { type Dialect, isIndented, isStylesheet } from './dialect';
import { openDocument, targetToWrap } from './document';
import { expand, takesText, wrap, wrapBlocks } from './expand';
import { writeHighlighted } from './highlight';
import { imageSource, setImageSize } from './image';
import {
  removeIndented,
  toggleBlockComments,
  toggleIndentedComment,
  toggleIndentedContent,
} from './indented';
import { findAddress, makeLink, makeQuotation } from './links';
import { mergeLines } from './merge';
import type { Action, EmmetPlan, EmmetRequest } from './request';
import { bufferDialect, checkHasTags, embeddedOutput, siteAt } from './site';
import { typedEnd, typedStart, wordStart } from './typed';
import { update } from './update';

/** For text that has no tags. Elsewhere, elements/ does these. */
function changeLines(action: Action, cursor: number, dialect: Dialect): Change {
  if (isStylesheet(dialect) && action === 'comment') return toggleLineComment(cursor, cursor);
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
    return expand(siteAt(request, at, at), argument, at, at, false);
  }
  const ranged = request.range.length > 0;
  const from = ranged ? offsetOf(request.range[0]) : cursor;
  const to = ranged ? offsetOf(request.range[1]) : cursor;
  if (action === 'wrap') {
    // A selection by characters may take in its last line feed.
    const last = to > from && lineStart(to) === to ? to - 1 : to;
    const site = siteAt(request, from, last);
    if (isIndented(site.dialect)) {
      if (ranged && !standsAlone(from, last))
        throw `in ${site.dialect.output}, only whole lines can be wrapped`;
      if (!takesText(site.dialect, argument)) return wrapBlocks(site, argument, from, last);
    }
    const target = targetToWrap(request.range, cursor);
    return wrap(siteAt(request, target.from, target.to), argument, target);
  }
  if (action === 'update') {
    checkHasTags(request, cursor);
    return update(cursor, dialect, argument);
  }
  if (action === 'image-size') return setImageSize(cursor, request.data, dialect);
  if (action === 'link') return makeLink(cursor, request.data[0], dialect);
  if (action === 'quote') return makeQuotation(cursor, request.data[0], dialect);
  if (action === 'merge') return mergeLines(from, to, dialect);
  if (action === 'highlight') return writeHighlighted(from, to, argument, request.data, dialect);
  const local = siteAt(request, from, to).dialect;
  if (!ranged) return changeLines(action, cursor, local);
  return isStylesheet(local)
    ? toggleLineComment(from, to)
    : toggleBlockComments(from, to, local.output);
}

function expandTyped(request: EmmetRequest, cursor: number): EmmetPlan {
  const site = siteAt(request, cursor, cursor);
  const word = request.action === 'expand-word';
  const end = word ? cursor : typedEnd(cursor, site.dialect);
  const start = word ? wordStart(end) : typedStart(end, site.dialect);
  if (start === end) throw 'no abbreviation before the cursor';
  if (isStylesheet(site.dialect) && site.quote === '') checkDeclarationFits(start, end);
  const found = textBetween(start, end);
  const change = expand(site, found, start, end, request.inserting === 1);
  return { result: resultOf(change, request.place), found };
}

function foundAt(request: EmmetRequest, cursor: number): string {
  if (request.action === 'find-address') return findAddress(cursor, bufferDialect(request));
  if (request.action === 'find-image') {
    checkHasTags(request, cursor);
    return imageSource(cursor);
  }
  const range = request.range;
  if (range.length === 0) return embeddedOutput(request, cursor, cursor);
  return embeddedOutput(request, offsetOf(range[0]), offsetOf(range[1]));
}

function planFor(request: EmmetRequest): EmmetPlan {
  const action = request.action;
  const cursor = offsetOf(request.place);
  if (action === 'expand-typed' || action === 'expand-word') return expandTyped(request, cursor);
  if (!action.startsWith('find-'))
    return { result: resultOf(changeFor(request, cursor), request.place), found: '' };
  const found = foundAt(request, cursor);
  return { result: { edits: [], cursor: request.place, failure: '' }, found };
}

export function planEmmet(request: EmmetRequest): EmmetPlan {
  openDocument(request);
  try {
    return planFor(request);
  } catch (error) {
    return { result: failed(String(error)), found: '' };
  } finally {
    closeReader();
  }
}
