/** Finds out what is written at a place in the buffer: markup or CSS, and inside which element. */
import { lineEnd, lineStart, setIndenting } from '../../elements/engine/layout';
import type { Language } from '../../engine/languages/language';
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

export interface Site {
  dialect: Dialect;
  /** The name of the element around it, which decides implicit names. */
  parent?: string;
  /** The quote of the `style` attribute that it is in. */
  quote?: string;
  /** Whether it is in a tag, where no element can stand. */
  inTag?: boolean;
}

/** A value in braces, such as a JSX prop, unless it is a style. */
const HOLDS_ELEMENTS: RegExp = /^(?!style)[^=]*= *\{/;

function useSettings(job: Job, settings: Settings): Dialect {
  setIndenting(settings.indenting);
  const dialect = dialectFor(settings, traitsOf(job.language));
  return withFilters(dialect, listed(dialect, 'filters'));
}

export function bufferDialect(job: Job): Dialect {
  return useSettings(job, job.settings);
}

export function siteAt(job: Job, from: number, to: number): Site {
  const dialect = bufferDialect(job);
  if (isStylesheet(dialect)) return { dialect };
  if (isIndented(dialect)) return { dialect, parent: parentLineName(from) };
  const around = surroundingsOf(job.language, from, to);
  const { inTag, parentText = '' } = around;
  const parent = around.parentNames.at(0);
  if (parent === 'template' && /lang=["']?pug/.test(parentText))
    return { dialect: { ...dialect, output: 'pug' }, parent: parentLineName(from) };
  const quote = inTag?.match(/^(?:style|STYLE) *= *(["'])/)?.[1];
  if (!quote && parent !== 'style')
    return { dialect, parent, inTag: inTag !== undefined && !HOLDS_ELEMENTS.test(inTag) };
  const style = useSettings(job, job.styleSettings);
  if (!quote && /lang=["']?(?:sass|styl)/.test(parentText)) style.output = 'sass';
  return { dialect: style, parent, quote };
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
