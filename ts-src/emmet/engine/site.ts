/** Finds out what is written at a place in the buffer: markup or CSS, and inside which element. */
import { lineStart, setIndenting } from '../../elements/engine/layout';
import { type Dialect, dialectFor, isStylesheet, listed, withFilters } from './dialect';
import { bufferTraits, surroundingsOf, textAt } from './document';
import { parentLineName } from './indented';
import type { EmmetRequest, Settings } from './request';
import { fits, leading } from './text';

export interface Site {
  dialect: Dialect;
  /** The name of the element around it, which decides implicit names. */
  parent: string;
  /** Whether it is in a `style` attribute. */
  inValue: boolean;
}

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
  if (isStylesheet(dialect)) return { dialect, parent: '', inValue: false };
  if (dialect.output !== 'tags') return { dialect, parent: parentLineName(from), inValue: false };
  const around = surroundingsOf(from, to);
  const parent = around.parentNames[0] ?? '';
  const inValue = fits(around.inTag, '^%(style|STYLE) *\\= *["\']');
  if (!inValue && parent !== 'style') return { dialect, parent, inValue };
  const style = useSettings(request.styleSettings);
  if (!inValue && fits(around.parentText, 'lang\\=["\']?%(sass|styl)')) style.output = 'sass';
  return { dialect: style, parent, inValue };
}

/** The property whose value is being written at an offset, or nothing. */
export function propertyBefore(offset: number): string {
  const line = textAt(lineStart(offset), offset);
  const earlier = leading(line, '^%(.*[;{}>]|.*\\= *["\'])?[ \t]*');
  const declaration = line.slice(earlier.length);
  return fits(declaration, '^[-a-z]+ *:') ? leading(declaration, '^[-a-z]+') : '';
}
