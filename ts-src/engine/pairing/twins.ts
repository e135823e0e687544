/** Sorts a scan's tags into groups of twins, and pairs those that no single nest holds. */
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import type { Scan } from '../scanner/scan';
import type { Range } from '../text/places';
import { textBetween } from '../text/reader';
import { areApart } from './tag-layout';

/** The tags of one name that may pair with each other, ascending, and those left without a partner. */
export interface Twins {
  all: Tag[];
  unpaired: Tag[];
}

const NEW_ELEMENT: RegExp = /(?:\$|jQuery)\( ?.<[^<]*>. ?[,)]/s;
const LONGEST_STATEMENT: number = 2000;

export function noTwins(): Twins {
  return { all: [], unpaired: [] };
}

/** Sets each tag's partner by nesting alone, unless strings stand too far apart for that. @rare */
function pairInOrder(tags: Tag[]): void {
  const open: Tag[] = [];
  // The nests of separators such as `</p><p>`, which close what no string has opened.
  const separators: number[] = [];
  for (const tag of tags) {
    if (tag.kind === 'open') {
      open.push(tag);
      continue;
    }
    const opener = open.pop();
    const separates = !opener || separators.includes(opener.nest);
    if (separates) separators.push(tag.nest);
    if (!opener || areApart(opener, tag, separates)) continue;
    opener.partner = tag.start;
    tag.partner = opener.start;
  }
}

/** Whether a tag is markup, or in a string that is printed into it. */
export function isOnPage(language: Language, tag: Tag): boolean {
  if (tag.realm !== 'string' || !language.prints) return tag.realm === 'markup';
  const statements = textBetween(tag.start - LONGEST_STATEMENT, tag.start).split(/[;{}][ \t]*\n/);
  return language.prints.test(statements[statements.length - 1]);
}

/** What a string leaves open, a later string may close; and so with comments and values. */
export function joinsOthers(tag: Tag): boolean {
  return tag.partner === undefined && tag.realm !== 'markup';
}

/**
 * Where code prints one end of an element and the other is markup, neither balances alone. If they
 * do together, they are paired so.
 */
function joinPrinted(language: Language, tags: Tag[]): void {
  const page: Tag[] = [];
  let unpaired = false;
  let depth = 0;
  for (const tag of tags) {
    if (tag.realm !== 'markup' && !(joinsOthers(tag) && isOnPage(language, tag))) continue;
    depth += tag.kind === 'open' ? 1 : -1;
    if (tag.ambiguous || depth < 0) return;
    unpaired ||= tag.realm === 'markup' && tag.partner === undefined;
    page.push(tag);
  }
  if (!unpaired || depth > 0 || page.every(({ realm }) => realm === 'markup')) return;
  for (const each of page) each.realm = 'markup';
  pairInOrder(page);
}

/** Settles what a name cannot: `$('<div>')` needs no closer, and a feed's `'<link>'` may have one in the next string. */
function settleKinds(tags: Tag[]): void {
  for (const [index, tag] of tags.entries()) {
    if (tag.realm === 'markup') continue;
    const next = tags.at(index + 1);
    const isClosed = next?.kind === 'close' && next.realm === tag.realm && joinsOthers(next);
    if (NEW_ELEMENT.test(textBetween(tag.start - 9, tag.end + 3))) tag.kind = 'empty';
    else if (isClosed && tag.kind === 'empty' && !tag.selfClosing) tag.kind = 'open';
  }
}

/** The openers and closers of a name, ascending. Where garbled text was read twice, the later reading counts. */
function tagsWithKey(scan: Scan, key: string, { from, to }: Range): Tag[] {
  const named = scan.tags.filter(
    (tag) =>
      tag.key === key &&
      tag.start >= from &&
      tag.start < to &&
      scan.tagsByStart.get(tag.start) === tag,
  );
  settleKinds(named.sort((one, other) => one.start - other.start));
  const tags = named.filter(({ kind }) => kind !== 'empty');
  // What an unbalanced string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  const unbalanced = new Set(tags.filter(joinsOthers).map(({ nest }) => nest));
  for (const tag of tags) if (unbalanced.has(tag.nest)) tag.partner = undefined;
  return tags;
}

/** The twins in a range of each tag that was sought, by its start. */
export function groupTwins(language: Language, scan: Scan, range: Range): Map<number, Twins> {
  const byGroup = new Map<string, Twins>();
  const byStart = new Map<number, Twins>();
  const groups: Twins[] = [];
  const keys = new Set<string>();
  for (const { key } of scan.sought) {
    if (keys.has(key)) continue;
    keys.add(key);
    const tags = tagsWithKey(scan, key, range);
    if (language.prints) joinPrinted(language, tags);
    for (const tag of tags) {
      const name = `${joinsOthers(tag) || tag.realm === 'markup' ? tag.realm : String(tag.nest)} ${key}`;
      const twins = byGroup.get(name) ?? noTwins();
      if (twins.all.length === 0) groups.push(twins);
      twins.all.push(tag);
      byGroup.set(name, twins);
      byStart.set(tag.start, twins);
    }
  }
  for (const group of groups) {
    if (joinsOthers(group.all[0])) pairInOrder(group.all);
    group.unpaired = group.all.filter((twin) => twin.partner === undefined);
  }
  return byStart;
}
