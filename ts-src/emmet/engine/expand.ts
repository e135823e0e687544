/** Writes what an abbreviation stands for into the text, alone or around something. */
import { indentAt } from '../../elements/engine/layout';
import type { Change } from '../../elements/engine/request';
import { type WrapTarget, finishWrap } from '../../elements/engine/wrap';
import { declarationsText, valueText } from './css/declarations';
import { type Dialect, isStylesheet, withFilters } from './dialect';
import { characterAt } from './document';
import { applyBem } from './markup/bem';
import { parse } from './markup/parse';
import { writeIndented } from './markup/print-indented';
import { writeTags } from './markup/print-tags';
import type { Node } from './markup/tree';
import { unroll } from './markup/unroll';
import { type Printed, finishOutput, startOutput, writeSnippet } from './output';
import { type Site, propertyBefore } from './site';

/** `from` is where the text will start, and so gives it its indent. */
export function printNodes(nodes: Node[], dialect: Dialect, from: number): Printed {
  if (dialect.output !== 'tags' && dialect.filters.includes('s'))
    throw `${dialect.output} cannot be kept to one line`;
  startOutput(dialect.filters, indentAt(from));
  if (dialect.output === 'tags') writeTags(nodes, dialect);
  else writeIndented(nodes, dialect);
  return finishOutput();
}

interface Markup {
  text: string;
  point: number;
  /** How many elements it has at its top. */
  roots: number;
}

function printMarkup(site: Site, abbreviation: string, from: number, wrapped: string[]): Markup {
  const parsed = parse(abbreviation, site.dialect.traits);
  const dialect = withFilters(site.dialect, parsed.filters);
  const unrolled = unroll(parsed.nodes, dialect, site.parent, wrapped);
  const filtered = withFilters(dialect, unrolled.filters);
  if (filtered.filters.includes('bem')) applyBem(unrolled.nodes, '');
  const printed = printNodes(unrolled.nodes, filtered, from);
  return { text: printed.text, point: printed.point, roots: unrolled.nodes.length };
}

function printCss(site: Site, abbreviation: string, from: number, to: number): Printed {
  const property = propertyBefore(from);
  let text =
    property === ''
      ? declarationsText(abbreviation, site.dialect, site.inValue)
      : valueText(abbreviation, property);
  if (text.endsWith(';') && characterAt(to) === ';') text = text.slice(0, text.length - 1);
  startOutput([], indentAt(from));
  writeSnippet(text, 0);
  return finishOutput();
}

/** Replaces the text between two offsets. */
export function expand(site: Site, abbreviation: string, from: number, to: number): Change {
  if (abbreviation === '') throw 'the abbreviation is empty';
  const printed = isStylesheet(site.dialect)
    ? printCss(site, abbreviation, from, to)
    : printMarkup(site, abbreviation, from, []);
  return { splices: [{ from, to, text: printed.text }], cursor: printed.point };
}

export function wrap(site: Site, abbreviation: string, target: WrapTarget): Change {
  if (isStylesheet(site.dialect)) throw 'CSS cannot be wrapped in an abbreviation';
  const oneLine = target.inline && site.dialect.output === 'tags';
  const dialect = oneLine ? withFilters(site.dialect, ['s']) : site.dialect;
  const printed = printMarkup({ ...site, dialect }, abbreviation, target.from, [target.text]);
  return finishWrap(target, printed.text, printed.roots);
}
