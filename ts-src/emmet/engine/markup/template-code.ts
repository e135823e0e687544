/** Recognises template code inside an abbreviation, where Emmet's operators mean nothing. */

const DELIMITERS: [opener: string, closer: string][] = [
  ['{{{', '}}}'],
  ['{{', '}}'],
  ['{%', '%}'],
  ['{!!', '!!}'],
  ['<%', '%>'],
  ['<?', '?>'],
];

/** The piece of code that a text starts with. */
export function leadingCode(text: string): string | undefined {
  if (!text.startsWith('{') && !text.startsWith('<')) return undefined;
  const pair = DELIMITERS.find(
    ([opener, closer]) => text.startsWith(opener) && text.includes(closer, 2),
  );
  return pair && text.slice(0, text.indexOf(pair[1], 2) + pair[1].length);
}

/** How many bytes at the end of a text are a piece of code. */
export function trailingCodeLength(text: string): number {
  const pair = DELIMITERS.find(
    ([opener, closer]) => text.endsWith(closer) && text.includes(opener),
  );
  return pair ? text.length - text.lastIndexOf(pair[0]) : 0;
}
