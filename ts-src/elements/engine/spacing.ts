/** What white space between tags means in each family of languages. */
import type { Language } from '../../engine/languages/language';

/**
 * - `html`: a run of white space shows as one space, except at the edge of a block.
 * - `lines`: the same, but statements in the text end with their lines.
 * - `vue`: as `html`, but a line break between two elements shows as nothing.
 * - `jsx`: a line break shows only between two words, and a space always does.
 * - `xml`: text is data, to its last space. Only white space with no text beside it is layout.
 * - `markdown`: line breaks and indents are syntax.
 */
export type Spacing = 'html' | 'lines' | 'vue' | 'jsx' | 'xml' | 'markdown';

/** What stands beside a run of white space. `edge` is a tag of the element that holds the run. */
export type Side = 'edge' | 'element' | 'comment' | 'code' | 'text';

const INLINE_NAMES: string[] =
  'a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var'.split(
    ' ',
  );

export function spacingOf(language: Language): Spacing {
  if (language.name === 'xml') return 'xml';
  if (language.name === 'vue') return 'vue';
  if (language.script) return 'jsx';
  if (language.inText.some(({ kind }) => kind === 'fence')) return 'markdown';
  return language.bareCode || language.inText.some((each) => each.startsLine) ? 'lines' : 'html';
}

/** A component or a custom element, of which we cannot know how it is shown. */
export function isComponent(key: string): boolean {
  return key === '' || key !== key.toLowerCase() || /[-.:]/.test(key);
}

/** Whether the white space at the edges of such an element is never shown. */
export function isBlock(key: string): boolean {
  return !isComponent(key) && !INLINE_NAMES.includes(key);
}

/** Whether a run of white space reaches the page. */
export function shows(spacing: Spacing, run: string, before: Side, after: Side): boolean {
  if (run === '') return false;
  const breaks = run.includes('\n');
  if (spacing === 'jsx') return !breaks || (before === 'text' && after === 'text');
  if (spacing !== 'vue' || before === 'text' || after === 'text') return true;
  if (before === 'edge' || after === 'edge') return false;
  if (before === 'code' || after === 'code') return true;
  return before === 'element' && after === 'element' && !breaks;
}
