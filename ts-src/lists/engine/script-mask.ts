/** Masks the strings, comments, patterns and elements of a JavaScript expression. */
import { BLOCK_COMMENT, LINE_COMMENT, STRING, leadLength } from './source';

const QUOTED: RegExp = /^(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/s;
const PATTERN: RegExp = /^\/(?:\\.|\[[^\]\n]*\]|[^/[\\\n])+\//s;
const TYPE_ARGUMENTS: RegExp = /^<(?:[\w ,.|[\]]|<[\w ,.|[\]]*>)+>/;
const OPENER: RegExp = /^<[a-z>]/i;
const PLAIN: RegExp = /^.[^"'`/<{}]*/s;

/** Whether a value may start after this much of a mask. */
export function expectsValue(mask: string): boolean {
  return /(?:^|[-+*([{,=:?&|!;]|=>|\.\.\.|return)[ \t\n\r\f]*$/.test(mask.slice(-200));
}

/** Template literals nest through `${…}`. */
function templateLength(text: string): number {
  const closers: string[] = ['`'];
  let index = 1;
  while (index < text.length && closers.length > 0) {
    const piece = text.slice(index, index + 2);
    const inCode = closers.at(-1) === '}';
    if (piece.startsWith(inCode ? '}' : '`')) closers.pop();
    else if (inCode ? piece.startsWith('{') : piece === '${') closers.push('}');
    else if (piece.startsWith('`')) closers.push('`');
    index += piece.startsWith('\\') || (!inCode && piece === '${') ? 2 : 1;
  }
  return Math.min(index, text.length);
}

/** Counts tags until the first is closed. 0 if it never is. */
function elementLength(text: string): number {
  let depth = 0;
  let index = 0;
  while (index < text.length) {
    const rest = text.slice(index);
    const closer = leadLength(rest, /^(?:<\/[^>]*>|\/>)/);
    if (closer > 0) depth--;
    else if (OPENER.test(rest)) depth++;
    index += closer || leadLength(rest, /^.[^</]*/s);
    if (depth === 0) return index;
  }
  return 0;
}

/** How much of `rest` is to be masked as a string. `mask` is all that comes before it. */
function literalLength(rest: string, mask: string): number {
  if (rest.startsWith('`')) return templateLength(rest);
  if (rest.startsWith('/')) return expectsValue(mask) ? leadLength(rest, PATTERN) : 0;
  if (!rest.startsWith('<')) return leadLength(rest, QUOTED);
  if (expectsValue(mask)) return OPENER.test(rest) ? elementLength(rest) : 0;
  return /\w/.test(mask.slice(-1)) ? leadLength(rest, TYPE_ARGUMENTS) : 0;
}

/** Ends before a `}` that closes nothing, which is the end of a JSX value. */
export function maskScript(text: string): string {
  let mask = '';
  let depth = 0;
  while (mask.length < text.length) {
    const rest = text.slice(mask.length);
    if (rest.startsWith('//')) {
      mask += LINE_COMMENT.repeat(leadLength(rest, /^[^\n]*/));
    } else if (rest.startsWith('/*')) {
      const end = rest.indexOf('*/', 2);
      mask += BLOCK_COMMENT.repeat(end < 0 ? rest.length : end + 2);
    } else {
      if (rest.startsWith('{')) depth++;
      if (rest.startsWith('}')) depth--;
      if (depth < 0) break;
      const literal = literalLength(rest, mask);
      mask += literal > 0 ? STRING.repeat(literal) : rest.slice(0, leadLength(rest, PLAIN));
    }
  }
  return mask;
}
