import { anglesIn, asBytes, plainPartners, quickPartner } from './ours';
import type { Parser } from './parsers';

export interface Judgement {
  pairs: number;
  /** Offsets of tags that got no partner, that got another, and where a shortcut disagreed. */
  missed: number[];
  wrong: number[];
  shortcuts: number[];
}

/** How many tags of a text are also looked up one at a time, as a rename would. */
const SAMPLES = 12;

export function disagreeingShortcuts(
  bytes: string,
  filetype: string,
  ours: Map<number, number>,
  samples = SAMPLES,
): number[] {
  const angles = anglesIn(bytes);
  const stride = Math.ceil(angles.length / samples);
  return angles.filter(
    (offset, index) =>
      index % stride === 0 && quickPartner(bytes, filetype, offset) !== ours.get(offset),
  );
}

export function judge(text: string, filetype: string, parser: Parser): Judgement {
  const { pairs, single } = parser(text);
  const bytes = asBytes(text);
  const ours = plainPartners(bytes, filetype);
  const missed: number[] = [];
  const wrong = single.filter((offset) => (ours.get(offset) ?? -1) >= 0);
  for (const [open, close] of pairs) {
    const [forward, backward] = [ours.get(open) ?? -1, ours.get(close) ?? -1];
    if ((forward >= 0 && forward !== close) || (backward >= 0 && backward !== open))
      wrong.push(open);
    else if (forward < 0 || backward < 0) missed.push(open);
  }
  return {
    pairs: pairs.length,
    missed,
    wrong,
    shortcuts: disagreeingShortcuts(bytes, filetype, ours),
  };
}
