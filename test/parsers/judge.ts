/** Renames each tag of a text in turn, and holds what follows to a parser's verdict. */
import { asBytes, renamer } from '../harness/engine';
import type { Verdict } from './verdict';

export interface Judgement {
  pairs: number;
  /** Offsets of tags that got no partner, and that got another. */
  missed: number[];
  wrong: number[];
}

function judgeBytes(bytes: string, filetype: string, { pairs, single }: Verdict): Judgement {
  const rename = renamer(bytes, filetype);
  const missed: number[] = [];
  const wrong = single.filter((offset) => rename(offset) >= 0);
  for (const [open, close] of pairs) {
    const [forward, backward] = [rename(open), rename(close)];
    if (![close, -1].includes(forward) || ![open, -1].includes(backward)) wrong.push(open);
    else if (forward < 0 || backward < 0) missed.push(open);
  }
  return { pairs: pairs.length, missed, wrong };
}

export function judge(text: string, filetype: string, verdict: Verdict): Judgement {
  return judgeBytes(asBytes(text), filetype, verdict);
}

const indentAt = (bytes: string, offset: number) =>
  /^[ \t]*/.exec(bytes.slice(bytes.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
const isOneLine = (bytes: string, [open, close]: number[]) =>
  !bytes.slice(open, close).includes('\n');
const nameAt = (bytes: string, offset: number) =>
  /^<\/?([^\s<>]*)/.exec(bytes.slice(offset, offset + 200))?.[1] ?? '';

/** Whether each element that spans lines is lined up, and stands deeper than any twin around it. */
export function isIndented(text: string, { pairs }: Verdict): boolean {
  const bytes = asBytes(text);
  const around: [number, number][] = [];
  return pairs
    .toSorted(([a], [b]) => a - b)
    .every((pair) => {
      while (around.length > 0 && around[around.length - 1][1] < pair[0]) around.pop();
      const indent = indentAt(bytes, pair[0]);
      const level = around.some(
        ([open]) =>
          nameAt(bytes, open) === nameAt(bytes, pair[0]) &&
          indentAt(bytes, open).length >= indent.length,
      );
      around.push(pair);
      return !level && (isOneLine(bytes, pair) || indent === indentAt(bytes, pair[1]));
    });
}

/**
 * Deletes one tag, or adds a twin of it on a line of its own, and judges the other pairs of its
 * name. The tag that is left alone must get no partner. `choice` picks the tag and the change.
 */
export function judgeUnbalanced(
  text: string,
  filetype: string,
  { pairs }: Verdict,
  choice: number,
): Judgement {
  const bytes = asBytes(text);
  const chosen = pairs[(choice >> 2) % pairs.length];
  const [adds, end] = [choice & 2, choice & 1];
  const name = nameAt(bytes, chosen[1]);
  const twins = pairs.filter(([, close]) => nameAt(bytes, close) === name);
  const tag = chosen[end];
  if (adds) {
    // A new wrapper's opener goes above its first child, and its closer below the last.
    const at = end ? `${bytes}\n`.indexOf('\n', tag) : bytes.lastIndexOf('\n', tag) + 1;
    const indent = indentAt(bytes, tag);
    const alone = end
      ? /^<[^<>]*>\s*$/.test(bytes.slice(tag, at))
      : bytes.slice(at, tag) === indent;
    if (!alone) return { pairs: 0, missed: [], wrong: [] };
    const added = end ? `\n${indent}</${name}>` : `${indent}<${name}>\n`;
    const move = (offset: number) => (offset >= at ? offset + added.length : offset);
    return judgeBytes(bytes.slice(0, at) + added + bytes.slice(at), filetype, {
      pairs: twins.map(([open, close]) => [move(open), move(close)]),
      single: [at + added.indexOf('<')],
    });
  }
  const length = /^<(?:[^>"{]|"[^"]*"|\{(?:[^{}]|\{[^{}]*\})*\})*>/.exec(
    bytes.slice(tag, tag + 5000),
  )?.[0].length;
  if (length === undefined) return { pairs: 0, missed: [], wrong: [] };
  const move = (offset: number) => (offset > tag ? offset - length : offset);
  const gone = (offset: number) => offset >= tag && offset < tag + length;
  return judgeBytes(bytes.slice(0, tag) + bytes.slice(tag + length), filetype, {
    pairs: twins
      .filter((pair) => !pair.some(gone))
      .map(([open, close]) => [move(open), move(close)]),
    single: [move(chosen[1 - end])],
  });
}
