/** Builds, for a language, the pattern that skip.ts uses. */
import { splitAt } from '../host/text';
import type { Stops } from './frames';
import type { Delimiter, Language } from './language';

/** The depth of the elements that it matches. Each level takes one of Vim's nine groups. */
const DEPTH: number = 8;

/** Code that holds no tag, brace, string or comment; and strings that hide none of those. */
const BARE_CODE: string = '[^{}<"\'`/]*';
const STRINGS: string = '"[^"{}<\\\\\n]*"|\'[^\'{}<\\\\\n]*\'';
const TEMPLATE_LITERAL: string = '`[^`{}<\\\\]*%(\\{[ .0-9A-Za-z_]*\\}[^`{}<\\\\]*)*`';

const patterns: Map<string, string> = new Map();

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

function attributesPattern(language: Language, stops: Stops): string {
  const bare = `[ \t\n]${but(`<>="'/${stops.inTag}`)}*`;
  const quoted = `"${but(`"${stops.inValue}`)}*"|'${but(`'${stops.inValue}`)}*'`;
  const spread = language.script ? '|[ \t\n]+\\{[.0-9A-Za-z_]+\\}' : '';
  return `%(${bare}\\=%(${quoted}${inertCode(language.inTag)})${spread})*%(${bare})?`;
}

/** Vim tests a named class much faster than a listed one. */
function namePattern(language: Language): string {
  return language.foldsCase ? '\\l+\\d?%(-\\l+)*' : '\\a\\w*%([:.-]\\w+)*';
}

function markupPattern(language: Language, stops: Stops, voidNames: string[]): string {
  const text = `${but(`<}${stops.inText}`)}*`;
  const attributes = attributesPattern(language, stops);
  const comment = '!--[^->][^-]*%(-[^-]+)*--\\>';
  const voids = voidNames.length === 0 ? '' : `%(${voidNames.join('|')})${attributes}/?\\>|`;
  let content = text;
  for (let level = DEPTH; level > 0; level--) {
    const element = `(${namePattern(language)})${attributes}%(\\>${content}\\</\\${level}\\>|/\\>)`;
    content = `${text}%(%(\\<%(${voids}${element}|${comment})${inertCode(language.inText)})@>${text})*`;
  }
  return content;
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
  for (let level = DEPTH; level > 0; level--) {
    const opener = `%(\\<%(\\a)@=|%(\\{)@=)(${name}|)%(\\{|${attributes}\\>)`;
    const nested = `${opener}${content}%(\\</%(\\a)@=\\${level}\\>|\\${level}\\})`;
    const text = level === 1 ? '[^<{}]*' : BARE_CODE;
    content = `${text}%(%(${leaves}|${nested}|\\<${name}${attributes}/\\>)@>${text})*`;
  }
  return content;
}

/** A pattern for a run of whole elements. It stops at a void tag whose name is not listed. */
export function wellFormedPattern(language: Language, stops: Stops, voidNames: string[]): string {
  const key = `${language.name} ${voidNames.join(' ')}`;
  if (!patterns.has(key)) {
    const run = language.script
      ? jsxPattern(language, stops)
      : markupPattern(language, stops, voidNames);
    patterns.set(key, `^${run}`);
  }
  return patterns.get(key) ?? '';
}
