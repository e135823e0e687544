/** Finds edit points: empty values and empty elements. */
import type { Language } from '../../engine/language';
import { tagAt } from '../../engine/nesting';
import { charAt, clamp, find } from '../../engine/reader';
import { scan } from '../../engine/scanner';
import { soughtTags } from '../../engine/tag';
import { ascending } from '../../host/text';

const SIGNS: string[] = ['=""', "=''", '={}', '></'];
const FIRST_REACH: number = 2000;

function isInTag(offset: number): boolean {
  for (const tag of soughtTags) {
    if (tag.start < offset && offset < tag.end) return true;
  }
  return false;
}

function isPoint(offset: number): boolean {
  if (charAt(offset) !== '<') return isInTag(offset);
  const closer = tagAt(offset);
  return closer.partner >= 0 && tagAt(closer.partner).end === offset;
}

/** The edit points from `from` up to `to`, ascending. */
function pointsBetween(language: Language, from: number, to: number): number[] {
  const spots: number[] = [];
  for (const sign of SIGNS) {
    const lead = sign === '></' ? 1 : 2;
    const limit = to + sign.length - lead - 1;
    for (
      let hit = find(sign, Math.max(0, from - lead), limit);
      hit < limit;
      hit = find(sign, hit + 1, limit)
    ) {
      spots.push(hit + lead);
    }
  }
  if (spots.length === 0) return spots;
  scan(language, ascending(spots), 'enough');
  const points: number[] = [];
  for (const spot of spots) {
    if (isPoint(spot)) points.push(spot);
  }
  return points;
}

/** The `count`th edit point after the cursor, or before it if `count` is negative. */
export function findPoint(language: Language, cursor: number, count: number): number {
  for (let reach = FIRST_REACH; reach > 0; reach = reach * 8) {
    const from = count > 0 ? cursor + 1 : Math.max(0, cursor - reach);
    const to = count > 0 ? clamp(cursor + reach) : cursor;
    const points = pointsBetween(language, from, to);
    const point = points[count > 0 ? count - 1 : points.length + count] ?? -1;
    if (point >= 0) return point;
    if (count > 0 ? to < cursor + reach : from === 0) break;
  }
  throw `no ${count > 0 ? 'next' : 'previous'} edit point`;
}
