/** Builds, from a language's row, the patterns for markup that hides no tag and steers nothing. */
import { escapePattern, vimPattern } from '../../host/text';
import type { Delimiter, Language } from '../languages/language';
import { SPACES } from '../text/tag-text';
import { stopsOf } from './stops';

/** The depth of the elements that it can match. Vim compiles it anew for each match, so it is kept short. */
const DEPTH: number = 4;

/** Code that holds no tag, brace, string or comment; and strings that hide none of those. */
const BARE_CODE: string = '[^{}<"\'`/]*';
const STRINGS: string = '"[^"{}<\\\\\n]*"|\'[^\'{}<\\\\\n]*\'';
const TEMPLATE_LITERAL: string = '`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`';

/** The patterns built so far, by the language's name. The key of `runPatterns` has the `textStops` too. */
const tagPatterns: Map<string, RegExp> = new Map();
const runPatterns: Map<string, RegExp> = new Map();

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
    // `{{` must not match the comment `{{-- a --}}`, so the code must start with a space or a word character.
    const start =
      delimiter.kind === 'expression' && delimiter.syntax.elements ? '' : '[ 0-9A-Za-z_]';
    const code = `${start}${BARE_CODE}%(%(${hidden})${BARE_CODE})*`;
    alternatives += `|${'\\{'.repeat(braces)}${code}${'\\}'.repeat(braces)}`;
  }
  return alternatives;
}

/**
 * Alternatives, each after a bar, for a character that could begin a delimiter but does not: in Jinja, a `{`
 * with no `{`, `%` or `#` after it.
 */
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

function attributesPattern(language: Language): string {
  const stops = stopsOf(language);
  const bare = `[ \t\n]${but(`<>="'/${stops.inTag}`)}*`;
  const inValue = inertCode(language.inValue);
  const inQuotes = `${but(`"${stops.inValue}`)}*`;
  const inDouble = inValue === '' ? inQuotes : runOf(inValue.slice(1), inQuotes);
  const quoted = `"${inDouble}"|'${but(`'${stops.inValue}`)}*'`;
  const word = `|${but(`${SPACES}<>"'${stops.inTag}`)}+%(/)@1<!%([ \t\n>])@=`;
  const inTag = inertCode(language.inTag);
  const code = inTag === '' ? '' : `|\\=?%(${inTag.slice(1)})`;
  return `%(%(${bare}|\\=%(${quoted}${language.jsx ? '' : word})${code})@>)*`;
}

/** Matches the tag that begins a text, if the scanner need not read it piece by piece. */
export function plainTag(language: Language): RegExp {
  const pattern =
    tagPatterns.get(language.name) ??
    vimPattern(`^\\</?%(\\a[-.:0-9A-Za-z_]*)@>%([ \t\n]*\\=)@!${attributesPattern(language)}/?\\>`);
  tagPatterns.set(language.name, pattern);
  return pattern;
}

/** Vim tests a named class much faster than a listed one. */
function anyNamePattern(language: Language): string {
  return language.foldsCase ? '\\l+\\d?%(-\\l+)*' : '\\a\\w*%([:.-]\\w+)*';
}

/** @rare */
function wholeElementsSource(language: Language, textStops: string): string {
  const text = `${but(textStops)}*`;
  const attributes = attributesPattern(language);
  const code = inertCode(language.inText) + loneStops(language, textStops);
  const comment = language.script ? '' : '|!--[^->][^-]*%(-[^-]+)*--\\>';
  const voids = language.voidNames.join('|');
  // The group captures the name for the closer to match. For `<br>` it captures nothing, and `rest` then
  // takes the `>` alone, with no content or closer.
  const isVoid = voids === '' ? '' : `%(%(${voids})[ \t\n/>])@=|`;
  const notRaw = language.rawNames.length === 0 ? '' : `%(${language.rawNames.join('|')})@!`;
  const opener = `(${isVoid}${notRaw}${anyNamePattern(language)}%(\\l)@!)\\l*${attributes}`;
  let content = text;
  for (let level = DEPTH; level > 0; level--) {
    const rest = `/\\>|%(\\>)@=%(\\${level}\\>|\\>${content}\\</\\${level}\\>)`;
    content = runOf(`\\<%(${opener}%(${rest})${comment})${code}`, text);
  }
  return `^${content}`;
}

/** Matches a run of whole elements and text. Plain text ends at any of `textStops`. */
export function wholeElements(language: Language, textStops: string): RegExp {
  const key = language.name + textStops;
  const pattern = runPatterns.get(key) ?? vimPattern(wholeElementsSource(language, textStops));
  runPatterns.set(key, pattern);
  return pattern;
}
