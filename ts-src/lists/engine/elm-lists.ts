/** Splits and joins Elm's lists, tuples and records, with leading commas. */
import { matchEnd } from '../../host/text';
import { type Group, flattened, groupsAround, joinGroup, spansLines } from './brackets';
import {
  type Rewrite,
  type Source,
  leadLength,
  lineEnd,
  lineStart,
  nextStop,
  trimmed,
  trimmedEnd,
  trimmedStart,
} from './source';

/** What may stand before an item on its line. */
export const ITEM_LEAD: string = '^[ \t]*%([[{(,|] +)*';

/** Its commas, and the `|` of a record's update. */
function separatorsOf(source: Source, group: Group): number[] {
  if (group.bracket !== '{') return group.commas;
  const bar = matchEnd(flattened(source.mask.slice(group.open + 1, group.close)), /^[^=:,|]*\|/);
  return bar < 0 ? group.commas : [group.open + bar].concat(group.commas);
}

function splitGroup(source: Source, group: Group, separators: number[]): Rewrite {
  const start = lineStart(source.text, group.open);
  const before = source.mask.slice(start, group.open);
  const inPlace = leadLength(before, ITEM_LEAD) === before.length;
  const column = leadLength(before, `${ITEM_LEAD}%(let +)?`);
  const lineBreak = `\n${inPlace ? ' '.repeat(before.length) : nextStop(source, column)}`;
  let text = inPlace ? '' : lineBreak;
  let sign = group.open;
  for (const next of separators.concat([group.close])) {
    text += `${source.text.charAt(sign)} ${trimmed(source, sign + 1, next)}${lineBreak}`;
    sign = next;
  }
  text += source.text.charAt(group.close);
  const from = inPlace ? group.open : trimmedEnd(source, start, group.open);
  // The children of an element go under its attributes.
  const end = lineEnd(source.text, group.close);
  const following = trimmedStart(source, group.close + 1, end);
  if (source.mask.charAt(following) === '[') return { from, to: following, text: text + lineBreak };
  return { from, to: group.close + 1, text };
}

/** The outermost one that is on one line and has two items or more. One rewrite or none. */
export function splitElmList(source: Source): Rewrite[] {
  const groups = groupsAround(source);
  for (let index = groups.length - 1; index >= 0; index--) {
    const group = groups[index];
    if (spansLines(source, group)) continue;
    const separators = separatorsOf(source, group);
    if (separators.length > 0) return [splitGroup(source, group, separators)];
  }
  return [];
}

/** The innermost one that spans lines. One rewrite or none. */
export function joinElmList(source: Source): Rewrite[] {
  for (const group of groupsAround(source)) {
    if (!spansLines(source, group) || (group.bracket === '(' && group.commas.length === 0))
      continue;
    if (
      /[^A-Za-z0-9_.](?:let|of)[ \t\n].*\n|[^A-Za-z0-9_.](?:let|of)\n/s.test(
        source.mask.slice(group.open, group.close),
      )
    )
      throw 'the list holds a let or a case, whose line breaks matter';
    return [joinGroup(source, group, false)];
  }
  return [];
}
