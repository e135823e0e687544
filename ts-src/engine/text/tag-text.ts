/** What the `<`, slash and name that begin a tag look like, which is the same in every language. */
import { escapePattern, matchEnd } from '../../host/text';

export const SPACES: string = ' \t\n\r\f';
export const VOID_NAMES: string[] =
  'area base br col embed hr img input link meta param source track wbr'.split(' ');

/** A name may begin with `$` or `@`. Later on, those begin code. */
export const NAME_ENDERS: string = `${SPACES}<>="'{}%$@\\`;
const NOT_NAME_START: string = `${SPACES}<>="'0123456789!#%&()*+,-/;?[\\]^\`{|}~`;

/** Template code that can be a whole name, as in `<{{ tag }}>`. CODE adds what can only end one: `<h{n}>`. */
const CODE_NAME: RegExp = /<[?%][^\n]*?[?%]>|\{\{[^\n]*?\}\}|\$\{[^{}\n]*\}/;
const CODE = new RegExp(String.raw`${CODE_NAME.source}|\{[^{}\n]*\}|@\([^()\n]*\)|[$%@]`);
const STEM = new RegExp(String.raw`<\/?(?:${CODE_NAME.source}|[$@]?[^ \t\n\r\f<>="'{}%$@\\]*)`);
export const HEAD = new RegExp(String.raw`${STEM.source}(?:(?:${CODE.source})[-\w]*)*`);

const FIRST_STEM = new RegExp(`^${STEM.source}`);
export const FIRST_HEAD = new RegExp(`^${HEAD.source}`);
const ONLY_CODE = new RegExp(`^(?:${CODE_NAME.source})$`);

/**
 * In `<h{{ n }}>` and `<my-{{ x }}>`, the code finishes the name. After a name that does not match this, as
 * in `<div{{ x }}>`, it is taken for attributes.
 */
export const UNFINISHED_NAME: RegExp = /^h$|[-:._]$/i;

/** The UTF-8 of spaces that get typed by mistake: the no-break one, and an input method's wide one. */
const ODD_SPACES: string[] = [
  [0xc2, 0xa0],
  [0xe2, 0x80, 0xaf],
  [0xe3, 0x80, 0x80],
].map((bytes) => bytes.map((byte) => String.fromCharCode(byte)).join(''));

export interface Head {
  closing: boolean;
  /** What tags pair by: `h` in `<h{{ level }}>`. */
  stem: string;
  /** The code that follows at once. It may go on with the name, or stand for attributes. */
  code: string;
}

export function isNameStart(character: string): boolean {
  return !NOT_NAME_START.includes(character);
}

export function isName(stem: string): boolean {
  if (ODD_SPACES.some((space) => stem.includes(space))) return false;
  return isNameStart(stem.charAt(0)) || ONLY_CODE.test(stem);
}

/** The text starts with `<`. */
export function readHead(text: string): Head {
  const from = text.charAt(1) === '/' ? 2 : 1;
  const end = matchEnd(text, FIRST_STEM);
  const next = text.charAt(end);
  const slashed = next === '>' && end > from && text.charAt(end - 1) === '/';
  const stem = text.slice(from, slashed ? end - 1 : end);
  const code = '> '.includes(next) ? '' : text.slice(end, matchEnd(text, FIRST_HEAD));
  return { closing: from === 2, stem, code };
}

/** Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that. */
export function namePattern(stem: string, slash: string): string {
  const end = stem === '' ? '\\>' : `%([${NAME_ENDERS}\\]|/\\>|$)`;
  return `\\<%(${slash}${escapePattern(stem)}${end})@=`;
}
