/** Reads a tag from a string, the way that it looks in every language. */
import { escapePattern, matchEnd, occurrences, vimPattern } from '../../host/text';

export const SPACES: string = ' \t\n\r\f';
export const VOID_NAMES: string[] =
  'area base br col embed hr img input link meta param source track wbr'.split(' ');

/** A name may begin with `$` or `@`. Later on, those begin code. */
export const NAME_ENDERS: string = `${SPACES}<>="'{}%$@\\`;
const NOT_NAME_START: string = `${SPACES}<>="'0123456789!#%&()*+,-/;?[\\]^\`{|}~`;

/** These are Vim patterns, since they become parts of ones with atomic groups. */
const TEMPLATE_CODE: string = '\\<[?%][^\n]{-}[?%]\\>|\\{\\{[^\n]{-}\\}\\}';
const STEM: string = `^\\</?%(${TEMPLATE_CODE}|[$@]?[^${NAME_ENDERS}\\]*)`;
const CODE: string = `%(%(${TEMPLATE_CODE}|\\{[^{}\n]*\\}|\\@\\([^()\n]*\\)|[$%@])[-0-9A-Za-z_]*)*`;

/** The `<`, slash and name that begin a tag. Unlike the others, it is not anchored. */
export const HEAD: string = STEM.slice(1) + CODE;

/** Braces, with others nested in them. */
export function bracesPattern(depth: number): string {
  const nested = depth === 0 ? '' : `%(${bracesPattern(depth - 1)}[^{}]*)*`;
  return String.raw`\{%([^{}]*${nested})@>\}`;
}

function anglesPattern(depth: number): string {
  const nested = depth === 0 ? '' : `|${anglesPattern(depth - 1)}`;
  return String.raw`\<%([?%])@!%(%([^<>/=]+|\=\>?${nested})@>)*\>`;
}

const VALUE: string = `\\=[${SPACES}]*%("[^"]*"|'[^']*'|[^${SPACES}<>"'{]*)`;
const PARENTHESES: string = String.raw`\(%([^()<]*%(\([^()<]*\)[^()<]*)*)@>\)`;
const ATTRIBUTES: string = String.raw`%([^<>={}(]+|\=\>|${VALUE}|${PARENTHESES}|\(|${bracesPattern(6)}|\<[?%#].{-}[?%#]\>)`;
export const TYPE_ARGUMENTS: string = anglesPattern(4);
const OPENER: string = String.raw`^%(${HEAD})@>%(\=)@!%(${TYPE_ARGUMENTS})?%(%(${ATTRIBUTES})@>)*\>`;
const CLOSER: string = `^%(${HEAD})@>[${SPACES}]*\\>`;
/** Most tags match this, which is far quicker to compile. */
const PLAIN_TAG: RegExp = /^<(?:\/[-.:0-9A-Za-z]*|(?!\w+=)\w[^<>="{}(]*(?:="[^"]*"[^<>="{}(]*)*)>/;
const SLASH_IN_VALUE: RegExp = /=[^ \t\n\r\f"'{}<>]*\/>$/;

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
  return isNameStart(stem.charAt(0)) || vimPattern(`^%(${TEMPLATE_CODE})$`).test(stem);
}

/** The text starts with `<`. */
export function readHead(text: string): Head {
  const from = text.charAt(1) === '/' ? 2 : 1;
  const end = matchEnd(text, vimPattern(STEM));
  const next = text.charAt(end);
  const slashed = next === '>' && end > from && text.charAt(end - 1) === '/';
  const stem = text.slice(from, slashed ? end - 1 : end);
  const code = '> '.includes(next) ? '' : text.slice(end, matchEnd(text, vimPattern(STEM + CODE)));
  return { closing: from === 2, stem, code };
}

/** As much of the text as is one tag, up to its `>`. That is empty if the tag does not end there. */
export function wholeTag(text: string): string {
  const plain = matchEnd(text, PLAIN_TAG);
  if (plain >= 0) return text.slice(0, plain);
  const end = matchEnd(text, vimPattern(text.charAt(1) === '/' ? CLOSER : OPENER));
  return end < 0 ? '' : text.slice(0, end);
}

/** A slash at the end of an unquoted value, or of a tag in a value, does not count. */
export function isSelfClosing(tag: string): boolean {
  if (!tag.endsWith('/>') || tag === '</>' || SLASH_IN_VALUE.test(tag)) return false;
  return !tag.includes('<', 1) || occurrences(tag, '"') % 2 === 0;
}

/** Matches the `<` of each tag of a name. `slash` is a pattern for what may come after that. */
export function namePattern(stem: string, slash: string): string {
  const end = stem === '' ? '\\>' : `%([${NAME_ENDERS}\\]|/\\>|$)`;
  return `\\<%(${slash}${escapePattern(stem)}${end})@=`;
}
