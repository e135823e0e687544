/**
 * Finds partners. A plain search proposes the rows of the element, and the scanner reads them. If they
 * do not settle it, it reads the block around them, and so on, and last the whole text.
 */
import type { Language } from '../languages/language';
import { nameKey } from '../scanner/characters';
import { loneTag } from '../scanner/lone-tag';
import { LONG_ELEMENT } from '../scanner/plain-element';
import { deadlineIn } from '../text/deadline';
import { oldLineCount } from '../text/old-text';
import { type Place, type Range, placeKey } from '../text/places';
import { type TagLine, blockAround, tagLine } from './layout';
import {
  type Proposal,
  hasLinedUpEnd,
  isEvident,
  isWitnessed,
  mayHavePartner,
  propose,
} from './proposal';
import { type Finding, readRows } from './reading';
import { type Search, newSearch } from './search';
import type { Verdict } from './verdict';

/** Each reading has so many times the rows of the one before, so that all cost little more than the last. */
const GROWTH: number = 4;
/** Reading outward from each of many nested tags could take the square of the text's length. */
const MOST_BYTES: number = 20_000_000;

/** A search nearby costs as much as reading so many rows. */
const ROWS_FOR_ONE_SEARCH: number = 20;

/** The partner of a tag in a string or a comment is sought so many rows beyond those that were proposed. */
export const HIDDEN_REACH: number = 100;

function sizeOf(rows: Range): number {
  return rows.to - rows.from;
}

/** More than half of the text is rounded up to all, which would have to be read next. @rare */
function widened(search: Search, rows: Range): Range {
  let wider = blockAround(search, rows);
  while (sizeOf(wider) < Math.min(sizeOf(rows) * GROWTH, oldLineCount()))
    wider = blockAround(search, wider);
  return sizeOf(wider) * 2 > oldLineCount() ? { from: 0, to: oldLineCount() } : wider;
}

/** Whether the rows hold the block around a tag and its partner, and with it each twin that could cast doubt. @rare */
function isSettled(search: Search, rows: Range, start: TagLine, finding: Finding): boolean {
  if (finding.needs === 'more') return false;
  const [own, other] = [start.place.row, (finding.verdict.partner ?? start.place).row];
  const block = blockAround(search, { from: Math.min(own, other), to: Math.max(own, other) + 1 });
  return rows.from <= block.from && block.to <= rows.to;
}

/** Whether a finding on some rows holds for the whole text. */
function holds(search: Search, proposal: Proposal, rows: Range, finding: Finding): boolean {
  const { start, partner: proposed } = proposal;
  const found = finding.verdict.partner;
  if (finding.needs === 'nothing') return true;
  if (!proposed && !mayHavePartner(proposal, nameKey(start.stem, search.language))) return true;
  const isProposed = proposed && found && placeKey(found) === placeKey(proposed.place);
  if (isProposed && finding.needs === 'witness' && isWitnessed(search, proposal)) return true;
  return isSettled(search, rows, start, finding);
}

/** The rows to read next. A lone tag in a string or a comment gets few, unless the layout promises more. @rare */
function nextRows(search: Search, proposal: Proposal, rows: Range, finding: Finding): Range {
  const wider = widened(search, rows);
  if (!finding.isHidden || finding.verdict.partner || hasLinedUpEnd(search, proposal.start))
    return wider;
  return {
    from: Math.max(wider.from, proposal.rows.from - HIDDEN_REACH),
    to: Math.min(wider.to, proposal.rows.to + HIDDEN_REACH),
  };
}

/** Gives nothing if only the whole text can tell. */
function partnerNearby(search: Search, start: TagLine): Verdict | undefined {
  const tag = loneTag(search.language, start.line.slice(start.place.column));
  if (tag?.selfClosing) return { kind: 'empty' };
  const proposal = propose(search, start);
  if (proposal.partner && isEvident(search, proposal) && isWitnessed(search, proposal))
    return { kind: 'nesting', partner: proposal.partner.place };
  let rows = proposal.rows;
  // Without a witness these rows will hardly do, and a long element would be read twice.
  if (sizeOf(rows) > LONG_ELEMENT && !isWitnessed(search, proposal)) rows = widened(search, rows);
  while (sizeOf(rows) < oldLineCount() && search.bytes < MOST_BYTES) {
    const [finding] = readRows(search, [start], rows);
    if (holds(search, proposal, rows, finding)) return finding.verdict;
    const next = nextRows(search, proposal, rows, finding);
    if (sizeOf(next) <= sizeOf(rows)) return finding.verdict;
    rows = next;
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
