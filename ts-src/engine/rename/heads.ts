/** Cuts a text at its heads: each `<` with the slash and name after it. */
import type { Language } from '../languages/language';
import { loneTag } from '../scanner/lone-tag';
import { type Head, HEAD, VOID_NAMES, isName, readHead } from '../text/tag-text';

/** Index 0 stands for the text before the first head. */
export interface Heads {
  language: Language;
  /** What is compared to find a change: each head less its `<`, and every `>` up to the next head. */
  marks: string[];
  /** The text from each head to the next, without the `<`. */
  pieces: string[];
  offsets: number[];
}

const HEAD_START: RegExp = /<(?![?%#])/;

/** How many heads a tag may hold in its attributes, and still be seen to end. */
const MOST_INNER_HEADS: number = 30;

/** Its group keeps each head and each `>`. */
export const ALL_BUT_SKELETON = new RegExp(`[^<>]+|<[?%#]|(${HEAD.source}|>)`, 'g');

/** The heads and each `>`, and nothing else: `<a href="x">b</a>` gives `<a></a>`. */
export function skeleton(text: string): string {
  return text.replace(ALL_BUT_SKELETON, '$1');
}

/** `bare` is the text's skeleton, and `origin` its offset. */
export function headsOf(language: Language, text: string, bare: string, origin: number): Heads {
  const pieces = text.split(HEAD_START);
  const offsets: number[] = [];
  let offset = origin - 1;
  for (const piece of pieces) {
    offsets.push(offset);
    offset += piece.length + 1;
  }
  const marks = bare.split(HEAD_START);
  return { language, marks: marks.length === pieces.length ? marks : pieces, pieces, offsets };
}

export function textFrom(heads: Heads, index: number): string {
  return `<${heads.pieces.slice(index, index + MOST_INNER_HEADS).join('<')}`;
}

/**
 * The indexes of the "loose" heads in a range: those whose partner is not in it. In `<p><b>x</b><br> 1 < 2`
 * that is only `<p`, since whole elements, empty ones and what only looks like a tag are left out.
 */
export function looseHeads(heads: Heads, first: number, end: number): number[] {
  const loose: { index: number; head: Head }[] = [];
  let tagEnd = 0;
  for (let index = first; index < end; index++) {
    if (heads.offsets[index] < tagEnd) continue;
    const text = textFrom(heads, index);
    const tag = loneTag(heads.language, text);
    const head = readHead(text);
    tagEnd = heads.offsets[index] + (tag?.text.length ?? 0);
    // In `<<b>div>`, a tag was put in front of a name. The first `<` still counts as a tag's.
    if (tag ? tag.selfClosing : !isName(head.stem) && !text.startsWith('<<')) continue;
    const last = loose.at(-1)?.head;
    if (head.closing && last?.stem === head.stem && !last.closing) loose.pop();
    else if (head.closing || !VOID_NAMES.includes(head.stem.toLowerCase()))
      loose.push({ index, head });
  }
  return loose.map((each) => each.index);
}
