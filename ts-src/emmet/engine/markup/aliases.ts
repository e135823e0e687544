/** What a name stands for in an abbreviation. An alias that names itself gives default attributes. */
import type { Dialect } from '../dialect';
import { HTML_ALIASES, HTML_SNIPPETS, takesVariants } from './html-aliases';
import { XML_ALIASES, XSL_ALIASES } from './xml-aliases';

/** The `input` of an `input:money` that the user has given default attributes. */
function variedName(name: string, { defaultAttributes }: Dialect): string | undefined {
  const [prefix] = name.split(':');
  const known = prefix !== name && defaultAttributes.some(({ element }) => element === name);
  return known && takesVariants(prefix) ? prefix : undefined;
}

/** The abbreviation that a name stands for. An empty one of the user's turns ours off. */
export function aliasFor(name: string, dialect: Dialect): string | undefined {
  if (dialect.aliases.has(name)) return dialect.aliases.get(name) || undefined;
  if (dialect.vocabulary === 'html') return HTML_ALIASES.get(name) ?? variedName(name, dialect);
  if (dialect.vocabulary === 'xml') return XML_ALIASES.get(name);
  return XSL_ALIASES.get(name) ?? XML_ALIASES.get(name) ?? HTML_ALIASES.get(name);
}

/** The text that a name stands for. */
export function snippetFor(name: string, dialect: Dialect): string | undefined {
  if (dialect.snippets.has(name)) return dialect.snippets.get(name) || undefined;
  if (name === '<>' && dialect.traits.jsx) return '<>\n\t${child}\n</>';
  const ours = dialect.vocabulary === 'html' && dialect.output === 'tags' && !dialect.traits.react;
  return ours && !dialect.aliases.has(name) ? HTML_SNIPPETS.get(name) : undefined;
}
