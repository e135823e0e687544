/** With 'langremap', 'langmap' translates the keys of mappings and of `:normal` too. */
import { options, split } from '../host/vim';

/** For Vim's split(), which knows characters of several bytes. What follows has no backslash of its own. */
const UNESCAPED: string = String.raw`\\\@<!\%(\\\\\)*\zs`;

function characters(part: string): string[] {
  return split(part.replace(/\\(.)/gs, '$1'), String.raw`\zs`);
}

/** The key that the editor takes for this one. A part is `abc;ABC` or `aAbBcC`. */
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
