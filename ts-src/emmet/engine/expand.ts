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

/** The elements to write, and the dialect with the filters that they ask for. */
function build(site: Site, abbreviation: string, wrapped?: string): [Node[], Dialect] {
  const parsed = parse(abbreviation, site.dialect.traits);
  const typed = withFilters(site.dialect, parsed.filters);
  const { nodes, filters } = unroll(parsed.nodes, typed, site, wrapped);
  const dialect = withFilters(typed, filters);
  if (dialect.filters.includes('bem')) applyBem(nodes);
  return [nodes, dialect];
}

function printMarkup(site: Site, abbreviation: string): Printed {
  const [nodes, dialect] = build(site, abbreviation);
  return printNodes(nodes, dialect, site.from);
}

function printCss(site: Site, abbreviation: string, inserting: boolean): Printed {
  const { from, to } = site;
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

/** Replaces the site's text. */
export function expand(site: Site, abbreviation: string, inserting: boolean): Change {
  if (abbreviation === '') throw 'the abbreviation is empty';
  if (site.inTag) throw 'markup cannot stand inside a tag';
  const printed = isStylesheet(site.dialect)
    ? printCss(site, abbreviation, inserting)
    : printMarkup(site, abbreviation);
  return { splices: [{ from: site.from, to: site.to, text: printed.text }], cursor: printed.point };
}

export function wrap(site: Site, abbreviation: string, target: WrapTarget): Change {
  if (isStylesheet(site.dialect)) throw 'CSS cannot be wrapped in an abbreviation';
  const oneLine = target.inline && site.dialect.output === 'tags';
  const laidOut = { ...site, dialect: withFilters(site.dialect, oneLine ? ['s'] : []) };
  const [nodes, dialect] = build(laidOut, abbreviation, target.text);
  const printed = printNodes(nodes, dialect, target.from);
  const { splices } = finishWrap(target, printed.text, nodes.length);
  // The first splice is what goes before the text.
  return { splices, cursor: printed.point < splices[0].text.length ? printed.point : 0 };
}

/** Whether the abbreviation says where text goes, and so takes what it wraps for text. */
export function takesText(dialect: Dialect, abbreviation: string): boolean {
  return placesText(parse(abbreviation, dialect.traits).nodes, true);
}

/** Nests lines of Haml, Pug or Slim as they are. The site runs from the first to the last. */
export function wrapBlocks(site: Site, abbreviation: string): Change {
  const [nodes, dialect] = build(site, abbreviation);
  const branch = lastBranch(nodes);
  const holder = branch[branch.length - 1];
  if (holder.selfClosing || isText(holder) || holder.snippet)
    throw 'the abbreviation must end in an element that can hold the lines';
  if (holder.text !== '' && dialect.output !== 'pug')
    throw `in ${dialect.output}, an element with text cannot hold the lines`;
  return nestBlocks(printNodes(nodes, dialect, site.from).text, branch.length, site.from, site.to);
}
