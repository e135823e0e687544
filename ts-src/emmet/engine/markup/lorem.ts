/** Filler text. It is the same each time, so that a repeated command gives the same result. */

const WORDS =
  'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat.'.split(
    ' ',
  );
const USUAL_LENGTH: number = 30;

/** How many words a name such as `lorem` or `lorem5` asks for. */
export function loremLength(name: string): number | undefined {
  if (!/^(?:[Ll]orem|lipsum)\d*$/.test(name)) return undefined;
  const digits = name.replace(/^\D+/, '');
  return digits === '' ? USUAL_LENGTH : Math.max(1, Number(digits.slice(0, 8)));
}

export function lorem(length: number): string {
  const words = Array.from({ length }, (_, index) => WORDS[index % WORDS.length]);
  return words.join(' ').replace(/[,.]?$/, '.');
}
