/** Builds, for a language, the pattern that skip.ts uses. */
import { splitAt } from '../host/text';
import type { Stops } from './frames';
import type { Delimiter, Language } from './language';

/** The depth of the elements that it matches. Each level takes one of Vim's nine groups. */
const DEPTH: number = 8;

const patterns: Map<string, string> = new Map();

/** A class of everything but some characters. */
function but(characters: string): string {
  return `[^${characters.includes('\\') ? '\\\\' : ''}${splitAt(characters, '\\').join('')}]`;
}

/** Alternatives, each after a bar, for code in braces that holds no tag and steers nothing. */
function inertCode(delimiters: Delimiter[]): string {
  let alternatives = '';
  for (const delimiter of delimiters) {
    const braces = delimiter.open.length;
    if (delimiter.steers || delimiter.open !== '{'.repeat(braces)) continue;
    const plain = '[^{}<"\'`/]*';
    const strings = '"[^"{}<\\\\\n]*"|\'[^\'{}<\\\\\n]*\'';
    const nested =
      delimiter.kind === 'expression' ? `|\\{${plain}%(%(${strings})${plain})*\\}` : '';
    // The first character rules out the longer openers, such as `{{--`.
    const start = braces === 1 ? '%([ (.0-9A-Za-z_]|\\{[^{}<"\'`/]*\\})' : '[ 0-9A-Za-z_]';
    alternatives += `|${'\\{'.repeat(braces)}${start}${plain}%(%(${strings}${nested})${plain})*${'\\}'.repeat(braces)}`;
  }
  return alternatives;
}

function buildPattern(language: Language, stops: Stops): string {
  const text = `${but(`<${stops.inText}}`)}*`;
  const bare = `[ \t\n]${but(`<>="'/${stops.inTag}`)}*`;
  const value = `"${but(`"${stops.inValue}`)}*"|'${but(`'${stops.inValue}`)}*'${inertCode(language.inTag)}`;
  const attributes = `%(${bare}\\=%(${value}))*%(${bare})?`;
  const name = language.foldsCase ? '[a-z][a-z0-9-]*' : '[A-Za-z][A-Za-z0-9:._-]*';
  const comment = language.script ? '' : '|\\<!--[^->][^-]*%(-[^-]+)*--\\>';
  const voids =
    language.voidNames.length === 0
      ? ''
      : `\\<%(${language.voidNames.join('|')})${attributes}/?\\>|`;
  const leaves = comment + inertCode(language.inText);

  let content = text;
  for (let level = DEPTH; level > 0; level--) {
    const element = `\\<(${name})${attributes}%(\\>${content}\\</\\${level}\\>|/\\>)`;
    content = `${text}%(%(%(${voids}${element}${leaves})${text})@>)*`;
  }
  return `^${content}`;
}

export function wellFormedPattern(language: Language, stops: Stops): string {
  if (!patterns.has(language.name)) patterns.set(language.name, buildPattern(language, stops));
  return patterns.get(language.name) ?? '';
}
