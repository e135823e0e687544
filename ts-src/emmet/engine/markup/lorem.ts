/** Filler text. It is the same each time, so that a repeated command gives the same result. */

const WORDS: string[] =
  'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.'.split(
    ' ',
  );
const USUAL_LENGTH: number = 30;

/** How many words a name such as `lorem` or `lorem5` asks for; 0 for any other name. */
export function loremLength(name: string): number {
  if (!/^(?:[Ll]orem|lipsum)\d*$/.test(name)) return 0;
  const digits = name.slice(name.startsWith('lipsum') ? 6 : 5);
  return digits === '' ? USUAL_LENGTH : Math.max(1, Number(digits.slice(0, 8)));
}

export function lorem(length: number): string {
  const words: string[] = [];
  while (words.length < length) {
    for (const word of WORDS.slice(0, length - words.length)) words.push(word);
  }
  const text = words.join(' ');
  return `${text.endsWith(',') || text.endsWith('.') ? text.slice(0, text.length - 1) : text}.`;
}
