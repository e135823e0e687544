/** Names that mean something else in Vim, and are printed with one more underscore. */

const RESERVED = [
  // Vim9's own words, and the commands that it sees before it looks for a variable.
  '_|null(_[a-z]+)?|is|isnot|call?|endif|endd(ef?)?|endf(u|un|unc|unct|uncti|unctio|unction)?',
  'vim9(c|cm|cmd)?',
  // Legacy script gives these to every function.
  'firstline|lastline',
  // What the printer declares.
  'cpoptions|As(List|Dict)[A-Za-z]+',
];

const PATTERN = new RegExp(`^(${RESERVED.join('|')})_*$`);

export function unreserved(name: string): string {
  return PATTERN.test(name) ? `${name}_` : name;
}
