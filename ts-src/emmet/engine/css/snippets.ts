/** What a CSS abbreviation writes besides a property and the values that were typed. */
import { CURSOR } from '../snippets';
import { tableOf, wordsOf } from '../text';
import type { Property } from './properties';

/** In these tables a `|` is where the cursor goes. */
const SNIPPETS = tableOf([
  ['@i @import', '@import url(|);'],
  ['@m @media', '@media screen {\n\t|\n}'],
  ['@kf', '@keyframes | {\n\t\n}'],
  ['@s', '@supports (|) {\n\t\n}'],
  ['@f', '@font-face {\n\tfont-family: |;\n\tsrc: url();\n}'],
  [
    '@ff',
    '@font-face {\n\tfont-family: |;\n\tsrc: url() format("woff2");\n\tfont-display: swap;\n}',
  ],
  ['cr', 'color: rgb(|);'],
  ['cra', 'color: rgba(|);'],
  ['ffa', 'font-family: Arial, Helvetica, sans-serif;'],
  ['fft', 'font-family: "Times New Roman", Times, serif;'],
  ['ffv', 'font-family: Verdana, sans-serif;'],
  ['qen', `quotes: '\\201C' '\\201D' '\\2018' '\\2019';`],
  ['qru', `quotes: '\\AB' '\\BB' '\\201E' '\\201C';`],
  ['cm', '/* | */'],
  ['!', '!important'],
]);

/** Alone, these get their first keyword. */
const PRESET = wordsOf(
  'box-sizing clear cursor display float font-style overflow position user-select',
);

const USUAL_VALUES = tableOf([
  ['background-color', '|#fff'],
  ['background-image', 'url(|)'],
  ['color', '|#000'],
  ['content', "'|'"],
]);

/** What a `+` after a shorthand property gives. */
const FULL_VALUES = tableOf([
  ['background', '|#fff url() 0 0 no-repeat'],
  ['border border-top border-right border-bottom border-left outline', '|1px solid #000'],
  ['font', '|1em Arial, sans-serif'],
]);

export function cssSnippet(name: string): string | undefined {
  return SNIPPETS.get(name)?.replace('|', CURSOR);
}

export function usualValue({ name, keywords }: Property): string {
  if (PRESET.includes(name)) return wordsOf(keywords)[0];
  return USUAL_VALUES.get(name)?.replace('|', CURSOR) ?? CURSOR;
}

export function fullValue(property: string): string {
  const value = FULL_VALUES.get(property);
  if (!value) throw `${property} has no full form, and nothing follows the "+"`;
  return value.replace('|', CURSOR);
}

/** In Insert mode, `c` gives `color: ;` and not `color: #000;`, since the user types the value next. */
export function withoutSampleColor(text: string): string {
  const mark = text.indexOf(CURSOR);
  if (mark < 0) return text;
  const before = text.slice(0, mark + CURSOR.length);
  const rest = text.slice(before.length).replace(/^#[0-9a-f]+/, '');
  return /^(?:$|[;\n]| !)/.test(rest) ? before + rest : text;
}
