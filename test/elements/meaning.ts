/** What a list of tokens means, as a string in which only white space that shows is left. */
import type { Token } from './tokens';

/** Stands where a space would not show, so that it matches one or none. */
const EITHER = '\0';

const names = (list: string) => new Set(list.split(' '));
/** From the default style sheet in the HTML standard, with what is not shown at all. */
const BLOCKS = names(
  'address article aside base blockquote body br caption center col colgroup datalist dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main menu meta nav noscript ol optgroup option p param pre rp rt script search section source style summary table tbody td template tfoot th thead title tr track ul',
);
/** Boxes in a line: a space beside one shows, and one at its inner edge does not. */
const BOXES = names(
  'audio button canvas embed iframe img input meter object picture progress select svg textarea video',
);

export type Model = 'html' | 'vue' | 'jsx' | 'xml';

/** Marks where a block's tag was taken out. */
export const BOUNDARY: Token = { kind: 'code', value: EITHER, at: -1 };

export const isBlock = (name: string) => BLOCKS.has(name) || BOXES.has(name);

const show = ({ kind, value, attributes }: Token) =>
  `⟨${kind} ${value}${attributes ?? ''}⟩`.replaceAll(' ', '·');

function xmlMeaning(tokens: Token[]): string {
  const preserving = [false];
  let meaning = '';
  let text = '';
  for (const token of tokens) {
    if (token.kind === 'text') text += token.value;
    else if (token.kind === 'comment') meaning += show(token);
    else {
      if (preserving.at(-1) || /[^ \t\n]/.test(text)) meaning += text;
      text = '';
      meaning += show(token);
      const own =
        token.value === 'xsl:text' || token.attributes?.includes('"xml:space":"preserve"');
      if (token.kind === 'open') preserving.push(own || (preserving.at(-1) ?? false));
      else if (token.kind === 'close') preserving.pop();
    }
  }
  return meaning;
}

export function meaningOf(tokens: Token[], model: Model): string {
  if (model === 'xml') return xmlMeaning(tokens);
  const parts: string[] = [];
  let space = EITHER;
  let preformatted = 0;
  let drawing = 0;
  const write = (content: string) => {
    parts.push(space, content);
    space = '';
  };
  for (const token of tokens) {
    const { kind, value } = token;
    if (token === BOUNDARY) space = EITHER;
    else if (kind === 'text' && value === '') continue;
    else if (kind === 'text' && preformatted > 0) write(value.replaceAll(' ', '·'));
    else if (kind === 'text') {
      for (const word of value.split(/([ \t\n]+)/)) {
        if (/^[ \t\n]/.test(word)) space ||= ' ';
        else if (word !== '') write(word);
      }
    } else if (model === 'jsx') write(show(token));
    else if (kind === 'open' || kind === 'close') {
      const step = kind === 'open' ? 1 : -1;
      if (value === 'pre' || value === 'textarea') preformatted += step;
      const shape = drawing > 0 && !['svg', 'text', 'tspan'].includes(value);
      if (value === 'svg') drawing += step;
      // A component is taken for a box.
      const box = BOXES.has(value) || (model === 'vue' && /[A-Z-]/.test(value));
      if (box && kind === 'open') write(show(token));
      else parts.push(show(token));
      if (BLOCKS.has(value) || shape) space = EITHER;
      else if (box) space = kind === 'open' ? EITHER : '';
    } else parts.push(show(token));
  }
  return parts.join('');
}

/** Where two meanings first differ, or nothing. */
export function difference(one: string, other: string): string {
  let [i, j] = [0, 0];
  while (i < one.length || j < other.length) {
    if (one[i] === other[j]) [i, j] = [i + 1, j + 1];
    else if (one[i] === EITHER) [i, j] = [i + 1, other[j] === ' ' ? j + 1 : j];
    else if (other[j] === EITHER) [i, j] = [one[i] === ' ' ? i + 1 : i, j + 1];
    else {
      const near = (text: string, at: number) => text.slice(Math.max(0, at - 40), at + 40);
      return `${JSON.stringify(near(one, i))} became ${JSON.stringify(near(other, j))}`;
    }
  }
  return '';
}
