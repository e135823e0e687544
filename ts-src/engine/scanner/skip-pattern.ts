/** Builds, for a language, the pattern that skip.ts uses. */
import { escapePattern } from '../../host/text';
import type { Delimiter, Language } from '../languages/language';
import { SPACES } from '../text/tag-text';
import type { Stops } from './frames';

/** The depth of the elements that it can match. Each level takes one of Vim's nine groups. */
const DEPTH: number = 6;

/** Code that holds no tag, brace, string or comment; and strings that hide none of those. */
const BARE_CODE: string = '[^{}<"\'`/]*';
const STRINGS: string = '"[^"{}<\\\\\n]*"|\'[^\'{}<\\\\\n]*\'';
const TEMPLATE_LITERAL: string = '`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`';

/** A class of everything but some characters. */
function but(characters: string): string {
  return `[^${characters.replaceAll('\\', '\\\\')}]`;
}

/** Alternatives, each after a bar, for code that holds no tag and steers nothing. */
function inertCode(delimiters: Delimiter[]): string {
  let alternatives = '';
  for (const delimiter of delimiters) {
    if (delimiter.kind === 'expression' && delimiter.syntax.idle)
      alternatives += `|${escapePattern(delimiter.open)}${delimiter.syntax.idle}${escapePattern(delimiter.close)}`;
    const braces = delimiter.open.length;
    if (delimiter.steers || delimiter.open !== '{'.repeat(braces)) continue;
    let hidden = STRINGS;
    if (delimiter.kind === 'expression') {
      hidden += `|\\{${BARE_CODE}%(%(${STRINGS})${BARE_CODE})*\\}`;
      if (delimiter.syntax.javascript) hidden += `|${TEMPLATE_LITERAL}|/\\*[^*]*\\*/`;
    }
    // Where there are longer openers, such as `{{--`, the first character rules them out.
    const start =
      delimiter.kind === 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]';
    const code = `${start}${BARE_CODE}%(%(${hidden})${BARE_CODE})*`;
    alternatives += `|${'\\{'.repeat(braces)}${code}${'\\}'.repeat(braces)}`;
  }
  return alternatives;
}

/** Alternatives, each after a bar, for the stops that the next character shows to be plain text. */
function loneStops(language: Language, stops: string): string {
  let alternatives = '';
  for (const stop of stops) {
    const seconds = language.inText
      .filter(({ open }) => open.startsWith(stop))
      .map(({ open }) => open.charAt(1));
    if (stop !== '<' && seconds.length > 0 && !seconds.includes(''))
      alternatives += `|\\${stop}%(${but(seconds.join(''))})@=`;
  }
  return alternatives;
}

/** Items between texts. Nothing that has matched is tried again in another way. */
function runOf(item: string, text: string): string {
  return `${text}%(%(%(${item})${text})@>)*`;
}

function attributesPattern(language: Language, stops: Stops): string {
  const bare = `[ \t\n]${but(`<>="'/${stops.inTag}`)}*`;
  const code = inertCode(language.inValue);
  const inQuotes = `${but(`"${stops.inValue}`)}*`;
  const inDouble = code === '' ? inQuotes : runOf(code.slice(1), inQuotes);
  const quoted = `"${inDouble}"|'${but(`'${stops.inValue}`)}*'`;
  const unquoted = language.jsx ? '' : `|${but(`${SPACES}<>"'${stops.inTag}`)}+%([ \t\n>])@=`;
  const spread = language.script ? '|[ \t\n]+\\{[.0-9A-Za-z_]+\\}' : '';
  return `%(${bare}\\=%(${quoted}${inertCode(language.inTag)}${unquoted})${spread})*%(${bare})?`;
}

/** Vim tests a named class much faster than a listed one. */
function anyNamePattern(language: Language): string {
  return language.foldsCase ? '\\l+\\d?%(-\\l+)*' : '\\a\\w*%([:.-]\\w+)*';
}

/** A pattern for a run of whole elements. Plain text ends at any of `textStops`. */
export function wholeElementsPattern(language: Language, stops: Stops, textStops: string): string {
  const text = `${but(textStops)}*`;
  const attributes = attributesPattern(language, stops);
  const code = inertCode(language.inText) + loneStops(language, textStops);
  const comment = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\\>';
  const voids =
    language.voidNames.length === 0 ? '' : `%(${language.voidNames.join('|')})${attributes}/?\\>|`;
  const notRaw = language.rawNames.length === 0 ? '' : `%(${language.rawNames.join('|')})@!`;
  let content = text;
  for (let level = DEPTH; level > 0; level--) {
    const element = `${notRaw}(${anyNamePattern(language)})${attributes}%(\\>${content}\\</\\${level}\\>|/\\>)`;
    content = runOf(`\\<%(${voids}${element}${comment})${code}`, text);
  }
  return `^${content}`;
}
