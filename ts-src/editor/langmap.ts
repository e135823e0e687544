/** With 'langremap', 'langmap' translates the keys of mappings and of `:normal` too. */
import { options, split, substitute } from '../host/vim';

/** The characters of one part of 'langmap', without their backslashes. */
function characters(part: string): string[] {
  return split(substitute(part, '\\\\\\(.\\)', '\\1', 'g'), '\\zs');
}

/** The key that the editor takes for this one. */
function typedFor(key: string): string {
  let typed = key;
  let translated = false;
  for (const part of split(options.langmap, '\\\\\\@<!\\%(\\\\\\\\\\)*\\zs,')) {
    const halves = split(part, '\\\\\\@<!\\%(\\\\\\\\\\)*\\zs;');
    const from = characters(halves[0]);
    const to = halves.length > 1 ? characters(halves[1]) : from.slice(1);
    for (
      let index = 0;
      index < to.length && index < from.length;
      index += halves.length > 1 ? 1 : 2
    ) {
      if (from[index] === key) translated = true;
      if (to[index] === key) typed = from[index];
    }
  }
  return translated ? typed : key;
}

export function unlangmapped(key: string): string {
  return options.langmap === '' || options.langnoremap ? key : typedFor(key);
}
