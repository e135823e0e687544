/** The entry for Emmet's commands: from an action to the edits that carry it out. */
import { type Change, failed, resultOf } from '../../elements/engine/change';
import { blanksEnd, lineStart, standsAlone } from '../../elements/engine/layout';
import type { CommandResult } from '../../elements/engine/request';
import { beginReading } from '../../elements/engine/scanning';
import { wrapTarget } from '../../elements/engine/wrap';
import { languageFor } from '../../engine/languages/table';
import { closeReader, offsetOf, textBetween } from '../../engine/text/reader';
import { toggleLineComment } from './css/comment';
import { checkDeclarationFits } from './css/context';
import { type Dialect, checkHasElements, isIndented, isStylesheet } from './dialect';
import { isAmidCode } from './document';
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
import type { Edit, EditTask, EmmetPlan, EmmetRequest } from './request';
import { type Job, bufferDialect, checkHasTags, embeddedOutput, siteAt } from './site';
import { typedEnd, typedStart, wordStart } from './typed';
import { update } from './update';

/** For text that has no tags. Elsewhere, elements/ does these. */
function changeLines(action: Edit, cursor: number, dialect: Dialect): Change {
  if (isStylesheet(dialect) && action === 'comment') return toggleLineComment(cursor, cursor);
  checkHasElements(dialect);
  if (action === 'comment') return toggleIndentedComment(cursor, dialect.output);
  if (action === 'remove') return removeIndented(cursor, dialect.output);
  return toggleIndentedContent(cursor, dialect.output);
}

/** The offsets of the range, or the cursor's twice. */
function spanOf({ range, place }: Job): [from: number, to: number] {
  return [offsetOf(range?.[0] ?? place), offsetOf(range?.[1] ?? place)];
}

function wrapSpan(job: Job, abbreviation: string, cursor: number): Change {
  const [from, to] = spanOf(job);
  // A selection by characters may take in its last line feed.
  const last = to > from && lineStart(to) === to ? to - 1 : to;
  const site = siteAt(job, from, last);
  if (isIndented(site.dialect)) {
    if (job.range && !standsAlone(from, last))
      throw `in ${site.dialect.output}, only whole lines can be wrapped`;
    if (!takesText(site.dialect, abbreviation)) return wrapBlocks(site, abbreviation);
  }
  const target = wrapTarget(job.language, job.range, cursor);
  return wrap(siteAt(job, target.from, target.to), abbreviation, target);
}

function changeFor(job: Job, task: EditTask, cursor: number): Change {
  const argument = job.argument.trim();
  const dialect = bufferDialect(job);
  const [from, to] = spanOf(job);
  switch (task.action) {
    case 'expand': {
      // On a blank line the text goes after the indent.
      const at = standsAlone(cursor, cursor) ? blanksEnd(cursor) : cursor;
      return expand(siteAt(job, at, at), argument, false);
    }
    case 'wrap':
      return wrapSpan(job, argument, cursor);
    case 'update':
      checkHasTags(job, cursor);
      return update(job.language, cursor, dialect, argument);
    case 'image-size':
      return setImageSize(job.language, cursor, task.size, dialect);
    case 'link':
      return makeLink(cursor, task.page, dialect);
    case 'quote':
      return makeQuotation(cursor, task.page, dialect);
    case 'merge':
      return mergeLines(from, to, dialect);
    case 'highlight':
      return writeHighlighted(from, to, argument, task.runs, dialect);
    default: {
      const local = siteAt(job, from, to).dialect;
      if (!job.range) return changeLines(task.action, cursor, local);
      if (isStylesheet(local)) return toggleLineComment(from, to);
      return toggleBlockComments(from, to, local.output);
    }
  }
}

function expandTyped(job: Job, cursor: number, inserting: boolean): EmmetPlan {
  const site = siteAt(job, cursor, cursor);
  const word = job.task.action === 'expand-word';
  const end = word ? cursor : typedEnd(cursor, site.dialect);
  const start = word ? wordStart(end) : typedStart(site, end);
  if (start === end) throw 'no abbreviation before the cursor';
  // `try-typed` is for a key such as Tab, which has another use, so it leaves code such as `a.b` alone.
  if (job.task.action === 'try-typed' && isAmidCode(job.language, start, end)) throw 'this is code';
  if (isStylesheet(site.dialect) && !site.quote) checkDeclarationFits(start, end);
  const found = textBetween(start, end);
  const change = expand({ ...site, from: start, to: end }, found, inserting);
  return { result: resultOf(change, job.place), found };
}

function planFor(job: Job): EmmetPlan {
  const { task, place, language } = job;
  const cursor = offsetOf(place);
  const result: CommandResult = { edits: [], cursor: place };
  switch (task.action) {
    case 'expand-typed':
    case 'expand-word':
    case 'try-typed':
      return expandTyped(job, cursor, task.inserting);
    case 'find-address':
      return { result, found: findAddress(language, cursor, bufferDialect(job)) };
    case 'find-image':
      checkHasTags(job, cursor);
      return { result, found: imageSource(language, cursor) };
    case 'find-embedded': {
      const [from, to] = spanOf(job);
      return { result, found: embeddedOutput(job, from, to) };
    }
    default:
      return { result: resultOf(changeFor(job, task, cursor), place) };
  }
}

export function planEmmet(request: EmmetRequest): EmmetPlan {
  beginReading(request.timeout);
  try {
    return planFor({ ...request, language: languageFor(request.filetypes) });
  } catch (error) {
    return { result: failed(String(error)) };
  } finally {
    closeReader();
  }
}
