/** Writes what an abbreviation stands for into the text, alone or around something. */
import type { Change } from '../../elements/engine/change';
import { indentAt } from '../../elements/engine/layout';
import { replaceAll } from '../../elements/engine/strings';
import { type WrapTarget, finishWrap } from '../../elements/engine/wrap';
import { charAt } from '../../engine/text/reader';
import { propertyBefore } from './css/context';
import { declarationsText, valueText } from './css/declarations';
import { withoutSampleColor } from './css/snippets';
import { type Dialect, isStylesheet, withFilters } from './dialect';
import { nestBlocks } from './indented';
import { applyBem } from './markup/bem';
import { parse } from './markup/parse';
import { writeIndented } from './markup/print-indented';
import { writeTags } from './markup/print-tags';
import { type Node, isText, lastBranch } from './markup/tree';
import { placesText, unroll } from './markup/unroll';
import { type Printed, finishOutput, startOutput, writeSnippet } from './output';
import type { Site } from './site';

/** `from` is where the text will start, and so gives it its indent. */
export function printNodes(nodes: Node[], dialect: Dialect, from: number): Printed {
  if (dialect.output !== 'tags' && dialect.filters.includes('s'))
    throw `${dialect.output} cannot be kept to one line`;
  const out = startOutput(dialect.filters, indentAt(from));
  if (dialect.output === 'tags') writeTags(out, nodes, dialect);
  else writeIndented(out, nodes, dialect);
  return finishOutput(out);
}

interface Markup extends Printed {
  /** How many elements it has at its top. */
  roots: number;
}

function printMarkup(site: Site, abbreviation: string, from: number, wrapped?: string): Markup {
  const parsed = parse(abbreviation, site.dialect.traits);
  const dialect = withFilters(site.dialect, parsed.filters);
  const unrolled = unroll(parsed.nodes, dialect, site, wrapped);
  const filtered = withFilters(dialect, unrolled.filters);
  if (filtered.filters.includes('bem')) applyBem(unrolled.nodes);
  return { ...printNodes(unrolled.nodes, filtered, from), roots: unrolled.nodes.length };
}

function printCss(
  site: Site,
  abbreviation: string,
  from: number,
  to: number,
  inserting: boolean,
): Printed {
  const property = propertyBefore(from);
  let text =
    property === undefined
      ? declarationsText(abbreviation, site.dialect, site.quote !== undefined)
      : valueText(abbreviation, property);
  if (inserting) text = withoutSampleColor(text);
  if (site.quote) text = replaceAll(text, site.quote, site.quote === '"' ? "'" : '"');
  if (text.endsWith(';') && charAt(to) === ';') text = text.slice(0, -1);
  const out = startOutput([], indentAt(from));
  writeSnippet(out, text, 0);
  return finishOutput(out);
}

/** Replaces the text between two offsets. */
export function expand(
  site: Site,
  abbreviation: string,
  from: number,
  to: number,
  inserting: boolean,
): Change {
  if (abbreviation === '') throw 'the abbreviation is empty';
  if (site.inTag) throw 'markup cannot stand inside a tag';
  const printed = isStylesheet(site.dialect)
    ? printCss(site, abbreviation, from, to, inserting)
    : printMarkup(site, abbreviation, from);
  return { splices: [{ from, to, text: printed.text }], cursor: printed.point };
}

export function wrap(site: Site, abbreviation: string, target: WrapTarget): Change {
  if (isStylesheet(site.dialect)) throw 'CSS cannot be wrapped in an abbreviation';
  const oneLine = target.inline && site.dialect.output === 'tags';
  const dialect = oneLine ? withFilters(site.dialect, ['s']) : site.dialect;
  const printed = printMarkup({ ...site, dialect }, abbreviation, target.from, target.text);
  const { splices } = finishWrap(target, printed.text, printed.roots);
  // The first splice is what goes before the text.
  return { splices, cursor: printed.point < splices[0].text.length ? printed.point : 0 };
}

/** Whether the abbreviation says where text goes, and so takes what it wraps for text. */
export function takesText(dialect: Dialect, abbreviation: string): boolean {
  return placesText(parse(abbreviation, dialect.traits).nodes, true);
}

/** Nests lines of Haml, Pug or Slim as they are. The offsets are in the first line and in the last. */
export function wrapBlocks(site: Site, abbreviation: string, from: number, to: number): Change {
  const parsed = parse(abbreviation, site.dialect.traits);
  const dialect = withFilters(site.dialect, parsed.filters);
  const { nodes } = unroll(parsed.nodes, dialect, site);
  const branch = lastBranch(nodes);
  const holder = branch[branch.length - 1];
  if (holder.selfClosing || isText(holder) || holder.snippet)
    throw 'the abbreviation must end in an element that can hold the lines';
  if (holder.text !== '' && dialect.output !== 'pug')
    throw `in ${dialect.output}, an element with text cannot hold the lines`;
  if (dialect.filters.includes('bem')) applyBem(nodes);
  return nestBlocks(printNodes(nodes, dialect, from).text, branch.length, from, to);
}
