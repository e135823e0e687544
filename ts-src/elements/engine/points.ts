/** Finds edit points: empty values and empty elements. */
import type { Language } from '../../engine/languages/language';
import { type Scan, partnerOf } from '../../engine/scanner/scan';
import { charAt, clamp, find } from '../../engine/text/reader';
import { scanAt } from './scanning';

const SIGNS: string[] = ['=""', "=''", '={}', '></'];
const FIRST_REACH: number = 2000;

function isPoint(scan: Scan, offset: number): boolean {
  if (charAt(offset) !== '<')
    return scan.sought.some((tag) => tag.start < offset && offset < tag.end);
  const closer = scan.tagsByStart.get(offset);
  return closer !== undefined && partnerOf(scan, closer)?.end === offset;
}

/** The edit points from `from` up to `to`, ascending. */
function pointsBetween(language: Language, from: number, to: number): number[] {
  const targets: number[] = [];
  for (const sign of SIGNS) {
    const lead = sign === '></' ? 1 : 2;
    const limit = to + sign.length - lead - 1;
    const first = find(sign, Math.max(0, from - lead), limit);
    for (let hit = first; hit < limit; hit = find(sign, hit + 1, limit)) targets.push(hit + lead);
  }
  if (targets.length === 0) return targets;
  targets.sort((one, other) => one - other);
  const scan = scanAt(language, targets);
  return targets.filter((target) => isPoint(scan, target));
}

/** The `count`th edit point after the cursor, or before it if `count` is negative. */
export function findPoint(language: Language, cursor: number, count: number): number {
  for (let reach = FIRST_REACH; reach > 0; reach *= 8) {
    const from = count > 0 ? cursor + 1 : Math.max(0, cursor - reach);
    const to = count > 0 ? clamp(cursor + reach) : cursor;
    const point = pointsBetween(language, from, to).at(count > 0 ? count - 1 : count);
    if (point !== undefined) return point;
    if (count > 0 ? to < cursor + reach : from === 0) break;
  }
  throw `no ${count > 0 ? 'next' : 'previous'} edit point`;
}
