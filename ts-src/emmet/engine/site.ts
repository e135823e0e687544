/** Finds out what is written at a place in the buffer: markup or CSS, and inside which element. */
import { lineEnd, lineStart, setIndenting } from '../../elements/engine/layout';
import { textBetween } from '../../engine/text/reader';
import { vimPattern } from '../../host/text';
import { type Dialect, dialectFor, isIndented, isStylesheet, listed, withFilters } from './dialect';
import { bufferTraits, surroundingsOf } from './document';
import { parentLineName } from './indented';
import type { EmmetRequest, Settings } from './request';
import { leading } from './text';

export interface Site {
  dialect: Dialect;
  /** The name of the element around it, which decides implicit names. */
  parent: string;
  /** The quote of the `style` attribute that it is in, or nothing. */
  quote: string;
  /** Whether it is in a tag, where no element can stand. */
  inTag: boolean;
}

/** A value in braces, such as a JSX prop, unless it is a style. */
const HOLDS_ELEMENTS: string = '^%(style)@![^=]*\\= *\\{';

function useSettings(settings: Settings): Dialect {
  setIndenting(settings.indenting);
  const dialect = dialectFor(settings, bufferTraits());
  return withFilters(dialect, listed(dialect, 'filters'));
}

export function bufferDialect(request: EmmetRequest): Dialect {
  return useSettings(request.settings);
}

export function siteAt(request: EmmetRequest, from: number, to: number): Site {
  const dialect = bufferDialect(request);
  if (isStylesheet(dialect)) return { dialect, parent: '', quote: '', inTag: false };
  if (dialect.output !== 'tags')
    return { dialect, parent: parentLineName(from), quote: '', inTag: false };
  const around = surroundingsOf(from, to);
  const parent = around.parentNames[0] ?? '';
  if (parent === 'template' && /lang=["']?pug/.test(around.parentText))
    return {
      dialect: { ...dialect, output: 'pug' },
      parent: parentLineName(from),
      quote: '',
      inTag: false,
    };
  const opening = leading(around.inTag, '^%(style|STYLE) *\\= *["\']');
  const inValue = opening !== '';
  if (!inValue && parent !== 'style') {
    const inTag = around.inTag !== '' && !vimPattern(HOLDS_ELEMENTS).test(around.inTag);
    return { dialect, parent, quote: '', inTag };
  }
  const style = useSettings(request.styleSettings);
  if (!inValue && /lang=["']?(?:sass|styl)/.test(around.parentText)) style.output = 'sass';
  return {
    dialect: style,
    parent,
    quote: inValue ? opening.slice(opening.length - 1) : '',
    inTag: false,
  };
}

/** The output of the `<style>` or the Pug `<template>` that holds all of some lines, or nothing. */
export function embeddedOutput(request: EmmetRequest, from: number, to: number): string {
  if (bufferDialect(request).output !== 'tags') return '';
  const start = lineStart(from);
  const end = lineEnd(to);
  const site = siteAt(request, start, end);
  if (site.dialect.output === 'tags' || site.quote !== '') return '';
  // A backquote may open or close the template literal that holds a style sheet in JSX.
  return isStylesheet(site.dialect) && textBetween(start, end).includes('`')
    ? ''
    : site.dialect.output;
}

/** Throws where elements are not written as tags. Haml, Pug and Slim take a tag amid text. */
export function checkHasTags(request: EmmetRequest, cursor: number): void {
  if (isStylesheet(bufferDialect(request))) throw 'a stylesheet has no elements';
  const dialect = siteAt(request, cursor, cursor).dialect;
  if (isIndented(dialect) && !textBetween(lineStart(cursor), lineEnd(cursor)).includes('<'))
    throw `this changes a tag, and cannot change a line of ${dialect.output}`;
}
