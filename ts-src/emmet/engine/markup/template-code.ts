/** Recognises template code inside an abbreviation, where Emmet's operators mean nothing. */

const OPENERS: string[] = ['{{{', '{{', '{%', '{!!', '<%', '<?'];
const CLOSERS: string[] = ['}}}', '}}', '%}', '!!}', '%>', '?>'];

/** The piece of code that a text starts with, or nothing. */
export function leadingCode(text: string): string {
  if (!text.startsWith('{') && !text.startsWith('<')) return '';
  for (let index = 0; index < OPENERS.length; index++) {
    const closer = CLOSERS[index];
    const end = text.startsWith(OPENERS[index]) ? text.indexOf(closer, 2) : -1;
    if (end >= 0) return text.slice(0, end + closer.length);
  }
  return '';
}

/** The length of the piece of code that a text ends with, or 0. */
export function trailingCodeLength(text: string): number {
  for (let index = 0; index < OPENERS.length; index++) {
    if (!text.endsWith(CLOSERS[index])) continue;
    const start = text.lastIndexOf(OPENERS[index]);
    if (start >= 0) return text.length - start;
  }
  return 0;
}
