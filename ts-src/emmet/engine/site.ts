/** Finds out what is written at a place in the buffer: markup or CSS, and inside which element. */
import { lineEnd, lineStart, setIndenting } from '../../elements/engine/layout';
import { readParent, scanAround } from '../../elements/engine/scanning';
import type { Language } from '../../engine/languages/language';
import { HTML } from '../../engine/languages/table';
import type { Range } from '../../engine/text/places';
import { textBetween } from '../../engine/text/reader';
import {
  type Dialect,
  type Output,
  checkHasElements,
  dialectFor,
  isIndented,
  isStylesheet,
  listed,
  withFilters,
} from './dialect';
import { surroundingsOf, traitsOf } from './document';
import { parentLineName } from './indented';
import type { EmmetRequest, Settings } from './request';

/** A request, and the language that its filetypes select. */
export interface Job extends EmmetRequest {
  language: Language;
}

export interface Site extends Range {
  language: Language;
  dialect: Dialect;
  /** What `parentAt()` has found. */
  parent?: string;
  /** The quote of the `style` attribute that it is in. */
  quote?: string;
  /** Whether it is in a tag, where no element can stand. */
  inTag?: boolean;
  tagEnds?: number[];
}

/** A value in braces, such as a JSX prop, unless it is a style. */
const HOLDS_ELEMENTS: RegExp = /^(?!style)[^=]*= *\{/;

/** What stands before a template literal of CSS: a tag of the CSS-in-JS libraries, or Angular's key. */
const CSS_TAG: RegExp =
  /(?:^|\W)(?:styled(?:\.\w+|[.(<][^`]*[)>])|css(?:\.\w+)?|keyframes|createGlobalStyle|injectGlobal|styles:[ \t\n[]*)$/;

function useSettings(job: Job, settings: Settings): Dialect {
  setIndenting(settings.indenting);
  const dialect = dialectFor(settings, traitsOf(job.language));
  return withFilters(dialect, listed(dialect, 'filters', []));
}

export function bufferDialect(job: Job): Dialect {
  return useSettings(job, job.settings);
}

export function siteAt(job: Job, from: number, to: number): Site {
  const site: Site = { language: job.language, from, to, dialect: bufferDialect(job) };
  if (isStylesheet(site.dialect) || isIndented(site.dialect)) return site;
  const { inTag, tagEnds, literalTag, parentText = '' } = surroundingsOf(job.language, site);
  if (/^<template[ \t\n].*lang=["']?pug/s.test(parentText))
    return { ...site, dialect: { ...site.dialect, output: 'pug' } };
  const quote = inTag?.match(/^(?:style|STYLE) *= *(["'])/)?.[1];
  const inStyle = /^<(?:style|STYLE)[ \t\n>]/.test(parentText) || CSS_TAG.test(literalTag ?? '');
  if (!quote && !inStyle) {
    if (literalTag === undefined)
      return { ...site, tagEnds, inTag: inTag !== undefined && !HOLDS_ELEMENTS.test(inTag) };
    // A literal holds HTML, whatever the code around it calls its attributes.
    const html: Dialect = { ...site.dialect, traits: traitsOf(HTML), attributeNames: new Map() };
    return { ...site, dialect: html, tagEnds, inTag: inTag !== undefined };
  }
  const style = useSettings(job, job.styleSettings);
  if (!quote && /lang=["']?(?:sass|styl)/.test(parentText)) style.output = 'sass';
  return { ...site, dialect: style, quote };
}

/**
 * The name of the element around a site: in a `<ul>`, `.a` makes an `<li>`. It may open far above, so it is
 * sought only for an element that has no name.
 */
export function parentAt(site: Site): string {
  const { language, dialect, from } = site;
  if (isIndented(dialect)) return parentLineName(from) ?? '';
  site.parent ??=
    readParent(scanAround(language, site, 'parent'), language, site)?.opener.key ?? '';
  return site.parent;
}

/** The output of the `<style>` or the Pug `<template>` that holds all of some lines. */
export function embeddedOutput(job: Job, from: number, to: number): Output | undefined {
  if (bufferDialect(job).output !== 'tags') return undefined;
  const start = lineStart(from);
  const end = lineEnd(to);
  const { dialect, quote } = siteAt(job, start, end);
  if (dialect.output === 'tags' || quote) return undefined;
  // A backquote may open or close the template literal that holds a style sheet in JSX.
  if (isStylesheet(dialect) && textBetween(start, end).includes('`')) return undefined;
  return dialect.output;
}

/** Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text. */
export function checkHasTags(job: Job, cursor: number): void {
  checkHasElements(bufferDialect(job));
  const { dialect } = siteAt(job, cursor, cursor);
  if (isIndented(dialect) && !textBetween(lineStart(cursor), lineEnd(cursor)).includes('<'))
    throw `this changes a tag, and cannot change a line of ${dialect.output}`;
}
