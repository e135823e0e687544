/** What a reference says of a text's tags. Offsets count bytes of UTF-8. */
export interface Verdict {
  /** The offsets of each opener's and closer's `<`. */
  pairs: [number, number][];
  /** The offset of each `<` that must have no partner. */
  single: number[];
}

/** Throws if the parser rejects the text. */
export type Parser = (text: string) => Verdict;

export function inBytes(parser: (text: string, verdict: Verdict) => void): Parser {
  return (text) => {
    const verdict: Verdict = { pairs: [], single: [] };
    parser(text, verdict);
    const bytes = new Uint32Array(text.length + 1);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const surrogate = code >= 0xd800 && code < 0xe000;
      bytes[index + 1] = bytes[index] + (code < 0x80 ? 1 : code < 0x800 || surrogate ? 2 : 3);
    }
    return {
      pairs: verdict.pairs.map(([open, close]) => [bytes[open], bytes[close]]),
      single: verdict.single.map((offset) => bytes[offset]),
    };
  };
}

export const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
