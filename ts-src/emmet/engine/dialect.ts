/** How abbreviations are read and written in one place: its language and the user's settings. */
import { trim } from '../../elements/engine/strings';
import type { Traits } from './document';
import type { Settings } from './request';
import { mapOf, wordsOf } from './text';

/** `sass` is a stylesheet with no semicolons. */
export type Output = 'tags' | 'haml' | 'pug' | 'slim' | 'css' | 'sass';

export interface Dialect {
  output: Output;
  /** Whose names are known. */
  vocabulary: 'html' | 'xml' | 'xsl';
  traits: Traits;
  /** Whether every element must be closed, and every attribute have a value. */
  wellFormed: boolean;
  filters: string[];
  snippets: Map<string, string>;
  aliases: Map<string, string>;
  variables: Map<string, string>;
  attributeNames: Map<string, string>;
  defaultAttributes: Map<string, string[]>;
  options: Map<string, string>;
}

/** By filetype or by filter. */
const OUTPUTS: Map<string, Output> = new Map<string, Output>([
  ['haml', 'haml'],
  ['pug', 'pug'],
  ['jade', 'pug'],
  ['slim', 'slim'],
  ['sass', 'sass'],
  ['stylus', 'sass'],
  ['css', 'css'],
]);

const VARIABLES: string[][] = [
  ['lang', 'en'],
  ['locale', 'en-US'],
  ['charset', 'UTF-8'],
  ['newline', '\n'],
  ['nr', '\n'],
  ['indentation', '\t'],
];

/** `html`, `xsl` and `fc` ask for what is done anyway. */
const FILTERS: string[] = wordsOf('e c s t bem haml pug jade slim xhtml html xsl fc');

export function isStylesheet(dialect: Dialect): boolean {
  return dialect.output === 'css' || dialect.output === 'sass';
}

/** Haml, Pug and Slim. */
export function isIndented(dialect: Dialect): boolean {
  return dialect.output !== 'tags' && !isStylesheet(dialect);
}

/** The items of a setting that lists them with commas. */
export function listed(dialect: Dialect, key: string): string[] {
  const items: string[] = [];
  for (const item of wordsOf(dialect.options.get(key) ?? '', ',')) items.push(trim(item));
  return items;
}

export function withFilters(dialect: Dialect, filters: string[]): Dialect {
  let output = dialect.output;
  for (const filter of filters) {
    if (!FILTERS.includes(filter))
      throw `"${filter}" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml`;
    if (!isStylesheet(dialect)) output = OUTPUTS.get(filter) ?? output;
  }
  const wellFormed = dialect.wellFormed || filters.includes('xhtml');
  return { ...dialect, output, wellFormed, filters: dialect.filters.concat(filters) };
}

function outputFor(syntaxes: string[]): Output {
  for (const syntax of syntaxes) {
    if (syntax === 'html') break;
    if (OUTPUTS.has(syntax)) return OUTPUTS.get(syntax) ?? 'tags';
  }
  return 'tags';
}

export function dialectFor(settings: Settings, traits: Traits): Dialect {
  const syntaxes = settings.syntaxes;
  const defaultAttributes: Map<string, string[]> = new Map();
  for (const row of settings.defaultAttributes) defaultAttributes.set(row[0], row.slice(1));
  const xml = traits.name === 'xml';
  return {
    output: outputFor(syntaxes),
    vocabulary: syntaxes.includes('xsl')
      ? 'xsl'
      : xml && !syntaxes.includes('html')
        ? 'xml'
        : 'html',
    traits,
    wellFormed: xml || syntaxes.includes('xhtml'),
    filters: [],
    snippets: mapOf(settings.snippets),
    aliases: mapOf(settings.aliases),
    variables: mapOf(VARIABLES.concat(settings.variables)),
    attributeNames: mapOf(settings.attributeNames),
    defaultAttributes,
    options: mapOf(settings.options),
  };
}
