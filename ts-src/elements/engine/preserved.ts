/** Finds the elements that keep the white space in them as it is written. */
import type { Language } from '../../engine/languages/language';
import type { Tag } from '../../engine/scanner/nesting';
import { type Ascending, ascendingOf, floorIndex } from '../../engine/text/ascending';
import { textBetween } from '../../engine/text/reader';
import { vimPattern } from '../../host/text';
import { partsOf } from './attributes';

const PREFORMATTED: string[] = ['pre', 'textarea', 'listing', 'xmp', 'plaintext'];
const PRESERVING: string =
  '^%(xml:space[ \n]*\\=[ \n]*.preserve|style[ \n]*\\=.*white-space:[ \n]*%(pre|break-spaces))';
const VUE_FOREIGN: string = '^lang\\=%(.?html)@!';

function hasAttribute(tag: Tag, language: Language, pattern: string): boolean {
  for (const attribute of partsOf(tag, language).attributes) {
    if (vimPattern(pattern).test(attribute.text)) return true;
  }
  return false;
}

function preserves(tag: Tag, language: Language): boolean {
  // JSX has settled its white space before any element sees it.
  if (tag.kind !== 'open' || (tag.jsx && !language.frontMatter)) return false;
  const xml = language.name === 'xml';
  if (xml ? tag.key.endsWith(':text') : PREFORMATTED.includes(tag.key)) return true;
  const text = textBetween(tag.nameEnd, tag.end);
  if (text.includes('space') && hasAttribute(tag, language, PRESERVING)) return true;
  // A Vue file's template and custom blocks may be in another language, such as Pug or YAML.
  const block = language.name === 'vue' && /^(?:template|i18n|docs|route)$/.test(tag.key);
  return block && (tag.key !== 'template' || hasAttribute(tag, language, VUE_FOREIGN));
}

/** The start and the end of each outermost such content, in turn. */
export function preservedBounds(tags: Tag[], language: Language): Ascending {
  const starts: number[] = [];
  const ends: Map<number, number> = new Map();
  for (const tag of tags) {
    if (!preserves(tag, language)) continue;
    starts.push(tag.end);
    ends.set(tag.end, (tag.partner >= 0 ? tag.partner : tag.reach) + 1);
  }
  const bounds: number[] = [];
  let covered = 0;
  for (const start of starts.sort((one, other) => one - other)) {
    if (start < covered) continue;
    covered = ends.get(start) ?? start;
    bounds.push(start);
    bounds.push(covered);
  }
  return ascendingOf(bounds);
}

export function isPreserved(bounds: Ascending, offset: number): boolean {
  const index = floorIndex(bounds, offset);
  return index >= 0 && Math.trunc(index / 2) * 2 === index;
}
