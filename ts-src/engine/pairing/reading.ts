/** Has the scanner read some rows, and judges what it finds there. */
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { type Scan, newScan, partnerOf } from '../scanner/scan';
import { enterText, scanTo } from '../scanner/scanner';
import { type Start, startNear } from '../scanner/start';
import { checkDeadline } from '../text/deadline';
import { oldLineCount, oldText } from '../text/old-text';
import type { Range } from '../text/places';
import { END, charAt, clamp, find, offsetOf, openReader, textBetween } from '../text/reader';
import { NAME_ENDERS } from '../text/tag-text';
import { type Case, judge } from './judge';
import type { TagLine } from './layout';
import type { Search } from './search';
import { indentOf, linedUpTwin } from './tag-layout';
import { groupTwins, joinsOthers, noTwins } from './twins';
import type { Verdict } from './verdict';

/** A verdict on some rows, and what it needs in order to hold for the whole text. */
export interface Finding {
  verdict: Verdict;
  /** A `witness` outside the rows; the `block` around the tags among them; or `more` rows in any case. */
  needs: 'nothing' | 'witness' | 'block' | 'more';
  /** Whether the tag stands in a string, a comment or code. */
  isHidden?: boolean;
}

/** The scanner takes about so many times as long over a byte as a plain search does. */
const SCANNER_COST: number = 20;

/** Where the names stand as tags would, be it in a string or a comment. */
function mentionsOf(starts: TagLine[], from: number, to: number): number[] {
  const offsets: number[] = [];
  const stems = [...new Set(starts.map(({ stem }) => stem))];
  for (const head of stems.flatMap((stem) => [`<${stem}`, `</${stem}`])) {
    for (let hit = find(head, from, to); hit < to; hit = find(head, hit + 1, to)) {
      if (NAME_ENDERS.includes(charAt(hit + head.length))) offsets.push(hit);
    }
  }
  return offsets;
}

function scanRows(search: Search, start: Start, targets: number[], end: number): Scan {
  const scan = newScan(
    [...targets, end].sort((one, other) => one - other),
    search.deadline,
  );
  enterText(scan, search.language, start);
  scanTo(scan, end - 1);
  search.bytes += clamp(end) * SCANNER_COST;
  return scan;
}

/** Whether its partner may be in another string or comment, or be void. */
function needsTwins(language: Language, tag: Tag): boolean {
  const mayBeVoid = tag.kind === 'close' && language.voidNames.includes(tag.key);
  return tag.realm === 'string' || joinsOthers(tag) || mayBeVoid;
}

/** Whether some twin lacks a partner, which PHP may print: `<b><?php echo '</b>' ?>`. */
function mayBePrinted(language: Language, scan: Scan): boolean {
  if (!language.prints) return false;
  const keys = new Set(scan.sought.map(({ key }) => key));
  return scan.tags.some(
    ({ key, kind, partner }) => partner === undefined && kind !== 'empty' && keys.has(key),
  );
}

/** A scan passes over the strings, comments and whole elements that hold no target. Some tags need those read. */
function scanFor(
  search: Search,
  start: Start,
  starts: TagLine[],
  targets: number[],
  { from, to }: Range,
): Scan {
  const language = search.language;
  if (!search.needsTwins) {
    const scan = scanRows(search, start, targets, to);
    search.needsTwins = scan.sought.some((tag) => needsTwins(language, tag));
    if (!search.needsTwins && !mayBePrinted(language, scan)) return scan;
  }
  return scanRows(search, start, [...targets, ...mentionsOf(starts, from, to)], to);
}

/** An `<li>` or a `<td>` holds a twin only inside some other element, which would be left unclosed. */
function isAlone(language: Language, scan: Scan, { tag, nested }: Case): boolean {
  if (tag.realm !== 'markup' || !language.omittedClosers.includes(tag.key)) return false;
  if (nested?.nest !== tag.nest || indentOf(tag) !== indentOf(nested)) return false;
  const end = Math.max(tag.start, nested.start);
  return !scan.tags.some(({ kind, reach }) => kind === 'open' && reach === end);
}

/** Whether a whole parent keeps an unpaired tag from any partner further off: `<p><b></p>`. */
function isShutIn(scan: Scan, tag: Tag): boolean {
  return tag.realm === 'markup' && scan.tagsByStart.get(tag.reach)?.partner !== undefined;
}

function needsOf(
  scan: Scan,
  { tag, twins, nested }: Case,
  { kind, partner }: Verdict,
  from: number,
): Finding['needs'] {
  if (kind === 'empty' || tag.ambiguous) return 'nothing';
  if (!nested && !partner && isShutIn(scan, tag)) return 'block';
  if (!nested || !partner || offsetOf(partner) !== nested.start) return 'more';
  // The scan may have started above the rows. An opener there says nothing of whether they balance.
  if (from > 0 && twins.all.some((twin) => (twin.partner ?? from) < from)) return 'more';
  // What begins or ends between the two, and not both, reaches beyond them.
  const isWhole = tag.strays === nested.strays && tag.blocks === nested.blocks;
  if (!isWhole && tag.nest === nested.nest) return 'more';
  return kind === 'layout' ? 'block' : 'witness';
}

export function readRows(search: Search, starts: TagLine[], rows: Range): Finding[] {
  const language = search.language;
  const ahead = rows.from === 0 ? '' : oldText(rows.from, rows.to);
  const start = startNear(language, rows.from, ahead);
  openReader(start.row);
  const from = offsetOf({ row: rows.from, column: 0 });
  const to = rows.to < oldLineCount() ? offsetOf({ row: rows.to, column: 0 }) : END;
  const sought = starts.map((each) => {
    const twin = linedUpTwin(search, each);
    const isRead = twin && twin.row >= rows.from && twin.row < rows.to;
    return { offset: offsetOf(each.place), linedUp: isRead ? offsetOf(twin) : undefined };
  });
  const targets = sought.flatMap(({ offset, linedUp }) => [offset, linedUp ?? offset]);
  const scan = scanFor(search, start, starts, targets, { from, to });
  // A script is read as code from its start on, so the text among JSX elements can look like a string.
  const mayBeChildren = language.script && start.row > 0 && /^\s*</.test(textBetween(0, 200));
  const groups = groupTwins(language, scan, { from, to });
  return sought.map(({ offset, linedUp }): Finding => {
    checkDeadline(search.deadline);
    const tag = scan.tagsByStart.get(offset);
    const isHidden = tag?.realm !== 'markup';
    if (mayBeChildren && isHidden) return { verdict: { kind: 'undecided' }, needs: 'more' };
    if (!tag) return { verdict: { kind: 'no-tag' }, needs: 'more', isHidden };
    const nested = partnerOf(scan, tag);
    const twin = linedUp === undefined ? undefined : scan.tagsByStart.get(linedUp);
    const own: Case = { tag, twins: groups.get(offset) ?? noTwins(), nested, linedUp: twin };
    const verdict = judge(language, own);
    const needs = needsOf(scan, own, verdict, from);
    const isSure = needs === 'witness' && isAlone(language, scan, own);
    return { verdict, needs: isSure ? 'nothing' : needs, isHidden };
  });
}
