/** Names that mean something else in Vim, and are printed with one more underscore. */

const RESERVED = [
  // Vim9's own words, and the commands that it sees before it looks for a variable.
  'null(_[a-z]+)?|is|isnot|call?|endif|endd(ef?)?|endf(u|un|unc|unct|uncti|unctio|unction)?',
  'vim9(c|cm|cmd)?',
  // Legacy script gives these to every function.
  'firstline|lastline',
  // What the printer declares.
  'cpoptions|from_\\w+',
];

const PATTERN = new RegExp(`^(${RESERVED.join('|')})(?=_*(\\d\\w*)?$)`);

export function unreserved(name: string): string {
  return name.replace(PATTERN, '$1_');
}
