/** How abbreviations are read and written in one place: its language and the user's settings. */
import type { Traits } from './document';
import type { DefaultAttribute, Pair, Settings } from './request';
import { wordsOf } from './text';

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
  defaultAttributes: DefaultAttribute[];
  options: Map<string, string>;
}

/** By filetype or by filter. */
const OUTPUTS = new Map<string, Output>([
  ['haml', 'haml'],
  ['pug', 'pug'],
  ['jade', 'pug'],
  ['slim', 'slim'],
  ['sass', 'sass'],
  ['stylus', 'sass'],
  ['css', 'css'],
]);

const VARIABLES: Pair[] = [
  ['lang', 'en'],
  ['locale', 'en-US'],
  ['charset', 'UTF-8'],
  ['newline', '\n'],
  ['nr', '\n'],
  ['indentation', '\t'],
];

/** `html`, `xsl` and `fc` ask for what is done anyway. */
const FILTERS = 'e c s t bem haml pug jade slim xhtml html xsl fc'.split(' ');

export function isStylesheet(dialect: Dialect): boolean {
  return dialect.output === 'css' || dialect.output === 'sass';
}

export function checkHasElements(dialect: Dialect): void {
  if (isStylesheet(dialect)) throw 'a stylesheet has no elements';
}

/** Haml, Pug and Slim. */
export function isIndented(dialect: Dialect): boolean {
  return dialect.output !== 'tags' && !isStylesheet(dialect);
}

/** The items of a setting that lists them with commas. */
export function listed(dialect: Dialect, key: string, usual: string[]): string[] {
  const items = dialect.options.get(key);
  return items === undefined ? usual : wordsOf(items, ',').map((item) => item.trim());
}

export function withFilters(dialect: Dialect, filters: string[]): Dialect {
  let output = dialect.output;
  for (const filter of filters) {
    if (!FILTERS.includes(filter))
      throw `"${filter}" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml`;
    if (!isStylesheet(dialect)) output = OUTPUTS.get(filter) ?? output;
  }
  const wellFormed = dialect.wellFormed || filters.includes('xhtml');
  return { ...dialect, output, wellFormed, filters: [...dialect.filters, ...filters] };
}

function outputFor(syntaxes: string[]): Output {
  const nearest = syntaxes.find((syntax) => syntax === 'html' || OUTPUTS.has(syntax));
  return OUTPUTS.get(nearest ?? 'html') ?? 'tags';
}

export function dialectFor(settings: Settings, traits: Traits): Dialect {
  const { syntaxes } = settings;
  const xml = traits.name === 'xml';
  const vocabulary = xml && !syntaxes.includes('html') ? 'xml' : 'html';
  return {
    output: outputFor(syntaxes),
    vocabulary: syntaxes.includes('xsl') ? 'xsl' : vocabulary,
    traits,
    wellFormed: xml || syntaxes.includes('xhtml'),
    filters: [],
    snippets: new Map(settings.snippets),
    aliases: new Map(settings.aliases),
    variables: new Map([...VARIABLES, ...settings.variables]),
    attributeNames: new Map(settings.attributeNames),
    defaultAttributes: settings.defaultAttributes,
    options: new Map(settings.options),
  };
}
