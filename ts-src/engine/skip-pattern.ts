/** Builds, for a language, the pattern that skip.ts uses. */
import { splitAt } from '../host/text';
import { SPACES } from './characters';
import type { Stops } from './frames';
import type { Delimiter, Language } from './language';
import { shapePattern } from './shape';

/** The depth of the elements that it can match. Each level takes one of Vim's nine groups. */
export const FULL_DEPTH: number = 8;

/** Code that holds no tag, brace, string or comment; and strings that hide none of those. */
const BARE_CODE: string = '[^{}<"\'`/]*';
const STRINGS: string = '"[^"{}<\\\\\n]*"|\'[^\'{}<\\\\\n]*\'';
const TEMPLATE_LITERAL: string = '`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`';

/** What has been met in a text so far. Whatever the pattern can leave out makes it faster. */
export interface Habits {
  /** The pattern stops at a void tag whose name is not here. */
  voidNames: string[];
  /** The characters that may end plain text. The pattern must be given no text with others. */
  textStops: string;
}

/** A class of everything but some characters. */
function but(characters: string): string {
  return `[^${splitAt(characters, '\\').join('\\\\')}]`;
}

/** Alternatives, each after a bar, for code in braces that holds no tag and steers nothing. */
function inertCode(delimiters: Delimiter[]): string {
  let alternatives = '';
  for (const delimiter of delimiters) {
    const braces = delimiter.open.length;
    if (delimiter.steers || delimiter.open !== '{'.repeat(braces)) continue;
    let hidden = STRINGS;
    if (delimiter.kind === 'expression') {
      hidden += `|\\{${BARE_CODE}%(%(${STRINGS})${BARE_CODE})*\\}`;
      if (delimiter.syntax.javascript) hidden += `|${TEMPLATE_LITERAL}|/\\*[^*]*\\*/`;
    }
    // Where there are longer openers, such as `{{--`, the first character rules them out.
    const start = delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]';
    const code = `${start}${BARE_CODE}%(%(${hidden})${BARE_CODE})*`;
    alternatives += `|${'\\{'.repeat(braces)}${code}${'\\}'.repeat(braces)}`;
  }
  return alternatives;
}

/** Alternatives, each after a bar, for the stops that the next character shows to be plain text. */
function loneStops(language: Language, stops: string): string {
  let alternatives = '';
  for (let index = 0; index < stops.length; index++) {
    const stop = stops.charAt(index);
    const seconds: string[] = [];
    for (const delimiter of language.inText) {
      if (delimiter.open.startsWith(stop)) seconds.push(delimiter.open.charAt(1));
    }
    if (stop !== '<' && seconds.length > 0 && !seconds.includes(''))
      alternatives += `|\\${stop}%(${but(seconds.join(''))})@=`;
  }
  return alternatives;
}

function attributesPattern(language: Language, stops: Stops): string {
  const bare = `[ \t\n]${but(`<>="'/${stops.inTag}`)}*`;
  const quoted = `"${but(`"${stops.inValue}`)}*"|'${but(`'${stops.inValue}`)}*'`;
  const unquoted = language.jsx ? '' : `|${but(`${SPACES}<>"'${stops.inTag}`)}+%([ \t\n>])@=`;
  const spread = language.script ? '|[ \t\n]+\\{[.0-9A-Za-z_]+\\}' : '';
  return `%(${bare}\\=%(${quoted}${inertCode(language.inTag)}${unquoted})${spread})*%(${bare})?`;
}

/** Vim tests a named class much faster than a listed one. */
function namePattern(language: Language): string {
  return language.foldsCase ? '\\l+\\d?%(-\\l+)*' : '\\a\\w*%([:.-]\\w+)*';
}

/** Items between texts. Nothing that has matched is tried again in another way. */
function runOf(item: string, text: string): string {
  return `${text}%(%(%(${item})${text})@>)*`;
}

/**
 * In JSX a level is an element or a pair of braces, which leaves its group empty. Both share one
 * pattern for their content, so that takes only what reads the same as text and as code.
 */
function jsxPattern(language: Language, stops: Stops): string {
  const attributes = attributesPattern(language, stops);
  const name = namePattern(language);
  const leaves = `${STRINGS}${inertCode(language.inText)}`;
  let content = BARE_CODE;
  for (let level = FULL_DEPTH; level > 0; level--) {
    const opener = `%(\\<%(\\a)@=|%(\\{)@=)(${name}|)%(\\{|${attributes}\\>)`;
    const nested = `${opener}${content}%(\\</%(\\a)@=\\${level}\\>|\\${level}\\})`;
    const text = level === 1 ? '[^<{}]*' : BARE_CODE;
    content = `${text}%(%(${leaves}|${nested}|\\<${name}${attributes}/\\>)@>${text})*`;
  }
  return content;
}

/** A pattern for a run of whole elements. A shape is tried first at each level, and below the last. */
export function wellFormedPattern(
  language: Language,
  stops: Stops,
  habits: Habits,
  shape: string,
  depth: number,
): string {
  if (language.script) return `^${jsxPattern(language, stops)}`;
  const text = `${but(habits.textStops)}*`;
  const attributes = attributesPattern(language, stops);
  const name = namePattern(language);
  const code = inertCode(language.inText) + loneStops(language, habits.textStops);
  const comment = '!--[^->][^-]*%(-[^-]+)*--\\>';
  const voids =
    habits.voidNames.length === 0 ? '' : `%(${habits.voidNames.join('|')})${attributes}/?\\>|`;
  const value = `${but(`"${stops.inValue}`)}*`;
  const shaped = shape === '' ? '' : `${shapePattern(shape, text, value)}|`;
  const leaves = `${shaped}${voids}`;
  let content = shape === '' ? text : runOf(`\\<%(${leaves}${comment})${code}`, text);
  for (let level = depth; level > 0; level--) {
    const element = `(${name})${attributes}%(\\>${content}\\</\\${level}\\>|/\\>)`;
    content = runOf(`\\<%(${leaves}${element}|${comment})${code}`, text);
  }
  return `^${content}`;
}
