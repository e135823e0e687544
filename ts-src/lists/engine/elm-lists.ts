/** Splits and joins Elm's lists, tuples and records, with leading commas. */
import type { Splice } from '../../elements/engine/change';
import { matchEnd } from '../../host/text';
import { type Group, flattened, groupsAround, joinGroup, spansLines } from './brackets';
import {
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
export const ITEM_LEAD: RegExp = /^[ \t]*(?:[[{(,|] +)*/;
const BINDING_LEAD: RegExp = new RegExp(`${ITEM_LEAD.source}(?:let +)?`);

/** Its commas, and the `|` of a record's update. */
function separatorsOf(source: Source, group: Group): number[] {
  if (group.bracket !== '{') return group.commas;
  const bar = matchEnd(flattened(source.mask.slice(group.open + 1, group.close)), /^[^=:,|]*\|/);
  return bar < 0 ? group.commas : [group.open + bar, ...group.commas];
}

function splitGroup(source: Source, group: Group): Splice {
  const start = lineStart(source.text, group.open);
  const before = source.mask.slice(start, group.open);
  const inPlace = leadLength(before, ITEM_LEAD) === before.length;
  const column = leadLength(before, BINDING_LEAD);
  const lineBreak = `\n${inPlace ? ' '.repeat(before.length) : nextStop(source, column)}`;
  let text = inPlace ? '' : lineBreak;
  let sign = group.open;
  for (const next of [...separatorsOf(source, group), group.close]) {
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

/** The outermost one that is on one line and has two items or more. */
export function splitElmList(source: Source): Splice | undefined {
  const group = groupsAround(source).findLast(
    (each) => !spansLines(source, each) && separatorsOf(source, each).length > 0,
  );
  return group && splitGroup(source, group);
}

/** The innermost one that spans lines. */
export function joinElmList(source: Source): Splice | undefined {
  const group = groupsAround(source).find(
    (each) => spansLines(source, each) && (each.bracket !== '(' || each.commas.length > 0),
  );
  if (!group) return undefined;
  if (/[^\w.](?:let|of)(?:[ \t\n].*)?\n/s.test(source.mask.slice(group.open, group.close)))
    throw 'the list holds a let or a case, whose line breaks matter';
  return joinGroup(source, group, false);
}
