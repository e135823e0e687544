/** Finds out what is written at a place in the buffer: markup or CSS, and inside which element. */
import { lineStart, setIndenting } from '../../elements/engine/layout';
import { lowerAscii } from '../../host/text';
import { type Dialect, dialectFor, isStylesheet, listed, withFilters } from './dialect';
import { bufferTraits, lineEnd, surroundingsOf, textAt } from './document';
import { parentLineName } from './indented';
import type { EmmetRequest, Settings } from './request';
import { fits, leading } from './text';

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
  if (parent === 'template' && fits(around.parentText, 'lang\\=["\']?pug'))
    return {
      dialect: { ...dialect, output: 'pug' },
      parent: parentLineName(from),
      quote: '',
      inTag: false,
    };
  const opening = leading(around.inTag, '^%(style|STYLE) *\\= *["\']');
  const inValue = opening !== '';
  if (!inValue && parent !== 'style') {
    const inTag = around.inTag !== '' && !fits(around.inTag, HOLDS_ELEMENTS);
    return { dialect, parent, quote: '', inTag };
  }
  const style = useSettings(request.styleSettings);
  if (!inValue && fits(around.parentText, 'lang\\=["\']?%(sass|styl)')) style.output = 'sass';
  return {
    dialect: style,
    parent,
    quote: inValue ? opening.slice(opening.length - 1) : '',
    inTag: false,
  };
}

/** Whether the line at an offset is all CSS, in a `<style>`. */
export function isStyleLine(site: Site, offset: number): boolean {
  if (site.dialect.output !== 'css' || site.quote !== '') return false;
  return !fits(lowerAscii(textAt(lineStart(offset), lineEnd(offset))), '\\</?style|`');
}

/** The property whose value is being written at an offset, or nothing. */
export function propertyBefore(offset: number): string {
  const line = textAt(lineStart(offset), offset);
  const earlier = leading(line, '^%(.*[;{}>]|.*\\= *["\'])?[ \t]*');
  const declaration = line.slice(earlier.length);
  return fits(declaration, '^[-a-z]+ *:') ? leading(declaration, '^[-a-z]+') : '';
}
