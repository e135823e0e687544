/**
 * Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
 * do not settle it, it reads the block around them, and so on, and last the whole text.
 */
import type { Language } from '../languages/language';
import { nameKey } from '../scanner/characters';
import { loneTag } from '../scanner/lone-tag';
import { deadlineIn } from '../text/deadline';
import { oldLineCount } from '../text/old-text';
import { type Place, type Range, placeKey } from '../text/places';
import { type TagLine, blockAround, tagLine } from './layout';
import { contentToSkip, isWitnessed, mayHavePartner, propose } from './proposal';
import { type Finding, readRows } from './reading';
import { type Search, newSearch } from './search';
import type { Verdict } from './verdict';

/** Each reading has so many times the rows of the one before, so that all cost little more than the last. */
const GROWTH: number = 4;
/** Reading outward from each of many nested tags could take the square of the text's length. */
const MOST_BYTES: number = 20_000_000;

/** A search nearby costs as much as reading so many rows. */
const ROWS_FOR_ONE_SEARCH: number = 20;

function sizeOf(rows: Range): number {
  return rows.to - rows.from;
}

/** @rare */
function widened(search: Search, rows: Range): Range {
  let wider = blockAround(search, rows);
  while (sizeOf(wider) < Math.min(sizeOf(rows) * GROWTH, oldLineCount()))
    wider = blockAround(search, wider);
  return wider;
}

/** Whether the rows hold the block around a pair, and with it each twin that could cast doubt. @rare */
function isSettled(search: Search, rows: Range, start: TagLine, finding: Finding): boolean {
  const partner = finding.verdict.partner;
  if (!partner || finding.needs === 'more') return false;
  const [own, other] = [start.place.row, partner.row];
  const block = blockAround(search, { from: Math.min(own, other), to: Math.max(own, other) + 1 });
  return rows.from <= block.from && block.to <= rows.to;
}

/** Gives nothing if only the whole text can tell. */
function partnerNearby(search: Search, start: TagLine): Verdict | undefined {
  const tag = loneTag(search.language, start.line.slice(start.place.column));
  if (tag?.selfClosing) return { kind: 'empty' };
  const proposal = propose(search, start);
  const proposed = proposal.partner && placeKey(proposal.partner.place);
  let rows = proposal.rows;
  let gap = contentToSkip(search.language, proposal);
  while (gap || (sizeOf(rows) < oldLineCount() && search.bytes < MOST_BYTES)) {
    const [finding] = readRows(search, [start], rows, gap);
    const verdict = finding.verdict;
    if (finding.needs === 'nothing') return verdict;
    const isProposed = verdict.partner && placeKey(verdict.partner) === proposed;
    if (isProposed && finding.needs === 'witness' && isWitnessed(search, proposal)) return verdict;
    if (!proposed && !mayHavePartner(proposal, nameKey(start.stem, search.language)))
      return verdict;
    if (!gap && isSettled(search, rows, start, finding)) return verdict;
    rows = widened(search, rows);
    gap = undefined;
  }
  return undefined;
}

/** Each tag adds its share to the time. @rare */
function partnersFromTop(search: Search, starts: TagLine[]): Verdict[] {
  if (starts.length > 1) search.deadline = deadlineIn(search.deadline.allowed * starts.length);
  const verdicts = readRows(search, starts, { from: 0, to: oldLineCount() }).map(
    ({ verdict }) => verdict,
  );
  search.bytes = 0;
  return verdicts;
}

/** Takes the `<` of each tag. Where they are many, one reading of the whole text settles most. */
export function findPartners(language: Language, timeout: number, places: Place[]): Verdict[] {
  const search = newSearch(language, timeout);
  const starts = places.map(tagLine);
  const areMany = places.length > 10 + Math.trunc(oldLineCount() / ROWS_FOR_ONE_SEARCH);
  const fromTop = areMany ? partnersFromTop(search, starts) : [];
  const verdicts = starts.map((start, index) => {
    const known = fromTop.at(index);
    if (known?.kind === 'nesting' || search.bytes >= MOST_BYTES) return known;
    search.deadline = deadlineIn(timeout);
    search.chunks = new Map();
    return partnerNearby(search, start) ?? known;
  });
  const unsure = starts.filter((_, index) => !verdicts[index]);
  const rest = unsure.length > 0 ? partnersFromTop(search, unsure).reverse() : [];
  return verdicts.map((verdict) => verdict ?? (rest.pop() as Verdict));
}
