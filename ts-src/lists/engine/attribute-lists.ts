/** Splits and joins the arrays and objects in the value of a JSX or Vue attribute. */
import type { Splice } from '../../elements/engine/change';
import { type Group, groupsAround, joinGroup, spansLines } from './brackets';
import { type Source, indentAt, trimmed } from './source';

const BEFORE_LIST: RegExp = /(?:[-+*([{,=:?&|!;]|=>|\.\.\.|return)[ \t\n\r\f]*$/;

/** Neither an index, nor a block, nor a call's arguments. */
function isList(source: Source, group: Group): boolean {
  const before = source.mask.slice(Math.max(0, group.open - 200), group.open);
  const isBody = group.bracket === '{' && /(?:=>|;)[ \t\n]*$/.test(before);
  return group.bracket !== '(' && BEFORE_LIST.test(before) && !isBody;
}

function splitGroup(source: Source, group: Group): Splice {
  const indent = indentAt(source, group.open);
  const level = source.spaces ? ' '.repeat(source.shiftwidth) : '\t';
  let text = group.bracket;
  let sign = group.open;
  for (const next of [...group.commas, group.close]) {
    const item = trimmed(source, sign + 1, next);
    if (next < group.close) text += `\n${indent}${level}${item},`;
    else if (item !== '') text += `\n${indent}${level}${item}`;
    sign = next;
  }
  return {
    from: group.open,
    to: group.close + 1,
    text: `${text}\n${indent}${source.text.charAt(group.close)}`,
  };
}

/** The outermost one that is on one line. */
export function splitAttributeList(source: Source): Splice | undefined {
  const isFilled = ({ open, close }: Group): boolean => trimmed(source, open + 1, close) !== '';
  const group = groupsAround(source).findLast(
    (each) => isFilled(each) && isList(source, each) && !spansLines(source, each),
  );
  return group && splitGroup(source, group);
}

/** The innermost one that spans lines. */
export function joinAttributeList(source: Source): Splice | undefined {
  const group = groupsAround(source).find(
    (each) => isList(source, each) && spansLines(source, each),
  );
  if (!group) return undefined;
  // A statement may end with its line.
  if (/(?:=>|\))[ \t]*\{[^\n}]*\n/.test(source.mask.slice(group.open, group.close)))
    throw 'the list holds a block, whose line breaks matter';
  return joinGroup(source, group, true);
}
