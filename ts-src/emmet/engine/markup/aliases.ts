/** What a name stands for in an abbreviation. An alias that names itself gives default attributes. */
import type { Dialect } from '../dialect';
import { htmlAlias, htmlSnippet } from './html-aliases';
import { xmlAlias, xslAlias } from './xml-aliases';

/** The abbreviation that a name stands for, or nothing. */
export function aliasFor(name: string, dialect: Dialect): string {
  if (dialect.aliases.has(name)) return dialect.aliases.get(name) ?? '';
  // The user's default attributes replace ours.
  if (dialect.defaultAttributes.has(name) && !name.includes(':')) return '';
  const vocabulary = dialect.vocabulary;
  let alias = vocabulary === 'xsl' ? xslAlias(name) : '';
  if (alias === '' && vocabulary !== 'html') alias = xmlAlias(name);
  return alias === '' && vocabulary !== 'xml' ? htmlAlias(name) : alias;
}

/** The text that a name stands for, or nothing. */
export function snippetFor(name: string, dialect: Dialect): string {
  if (dialect.snippets.has(name)) return dialect.snippets.get(name) ?? '';
  const ours = dialect.vocabulary === 'html' && dialect.output === 'tags' && !dialect.traits.react;
  return ours && !dialect.aliases.has(name) ? htmlSnippet(name) : '';
}
