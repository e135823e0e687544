/** Sorts a scan's tags into groups of twins, and pairs those that no single nest holds. */
import { ascending, matches } from '../../host/text';
import type { Language } from '../languages/language';
import type { Tag } from '../scanner/nesting';
import { type Scan, tagAt } from '../scanner/scan';
import { startOf } from './layout';

/** The tags of one name that may pair with each other, ascending, and those left without a partner. */
export interface Twins {
  all: Tag[];
  unpaired: Tag[];
}

/** The tags that have one of these keys, ascending. */
export function tagsWithKeys(scan: Scan, keys: string[]): Tag[] {
  const starts: number[] = [];
  for (const tag of scan.tags) {
    if (tag.kind !== 'empty' && keys.includes(tag.key)) starts.push(tag.start);
  }
  const tags: Tag[] = [];
  for (const start of ascending(starts)) tags.push(tagAt(scan, start));
  return tags;
}

/** Sets each tag's partner by nesting alone. Returns whether all have one. */
function pairInOrder(tags: Tag[]): boolean {
  const open: Tag[] = [];
  let balanced = true;
  for (const tag of tags) {
    if (tag.kind === 'open') {
      open.push(tag);
    } else if (open.length === 0) {
      balanced = false;
    } else {
      const opener = open[open.length - 1];
      open.pop();
      opener.partner = tag.start;
      tag.partner = opener.start;
    }
  }
  return balanced && open.length === 0;
}

function isPrinted(language: Language, tag: Tag): boolean {
  const start = startOf(tag.start);
  return matches(start.line.slice(0, start.place.column), language.prints);
}

/**
 * Where code prints one end of an element and the other is markup, neither balances alone. If they
 * do together, they are paired so, as one nest.
 */
export function joinPrinted(language: Language, tags: Tag[], key: string): void {
  const page: Tag[] = [];
  const trial: Tag[] = [];
  let unpaired = false;
  for (const tag of tags) {
    if (tag.key !== key || (tag.realm !== 'markup' && tag.realm !== 'string')) continue;
    if (tag.realm === 'string' && (tag.partner >= 0 || !isPrinted(language, tag))) continue;
    if (tag.ambiguous) return;
    unpaired = unpaired || (tag.realm === 'markup' && tag.partner < 0);
    page.push(tag);
    trial.push({ ...tag });
  }
  if (!unpaired || !pairInOrder(trial)) return;
  pairInOrder(page);
  for (const each of page) {
    each.realm = 'markup';
    each.nest = 0;
  }
}

/** What a string leaves open, a later string may close; and so with comments. */
function joinsOthers(tag: Tag): boolean {
  return tag.partner < 0 && (tag.realm === 'string' || tag.realm === 'comment');
}

/** The twins of each tag, by its start. */
export function groupTwins(tags: Tag[]): Map<number, Twins> {
  const byGroup: Map<string, Twins> = new Map();
  const byStart: Map<number, Twins> = new Map();
  const groups: Twins[] = [];
  for (const tag of tags) {
    const name =
      joinsOthers(tag) || tag.realm === 'markup'
        ? `${tag.realm} ${tag.key}`
        : `${tag.nest} ${tag.key}`;
    const fresh: Twins = { all: [], unpaired: [] };
    const twins = byGroup.get(name) ?? fresh;
    if (twins.all.length === 0) groups.push(twins);
    twins.all.push(tag);
    byGroup.set(name, twins);
    byStart.set(tag.start, twins);
  }
  for (const group of groups) {
    if (joinsOthers(group.all[0])) pairInOrder(group.all);
    for (const twin of group.all) {
      if (twin.partner < 0 && !twin.ambiguous) group.unpaired.push(twin);
    }
  }
  return byStart;
}
