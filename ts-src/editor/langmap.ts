/**
 * With `langmap=jc,cj` and 'langremap', Vim turns the `c` that our mapping sends into `j`. This
 * finds the key to send in its place.
 */
import { options, split } from '../host/vim';

/**
 * Put before `,` or `;`, matches one that no backslash escapes. It is a Vim pattern because Vim's
 * split() knows characters of several bytes.
 */
const UNESCAPED: string = String.raw`\\\@<!\%(\\\\\)*\zs`;

function characters(part: string): string[] {
  return split(part.replace(/\\(.)/gs, '$1'), String.raw`\zs`);
}

/** The key that 'langmap' turns into `key`. A part of that option is `abc;ABC` or `aAbBcC`. */
function typedFor(key: string): string {
  let typed = key;
  let translated = false;
  for (const part of split(options.langmap, `${UNESCAPED},`)) {
    const halves = split(part, `${UNESCAPED};`);
    const from = characters(halves[0]);
    const to = halves.length > 1 ? characters(halves[1]) : from.slice(1);
    const step = halves.length > 1 ? 1 : 2;
    for (let index = 0; index < Math.min(from.length, to.length); index += step) {
      translated ||= from[index] === key;
      if (to[index] === key) typed = from[index];
    }
  }
  return translated ? typed : key;
}

export function unlangmapped(key: string): string {
  return options.langmap === '' || options.langnoremap ? key : typedFor(key);
}
