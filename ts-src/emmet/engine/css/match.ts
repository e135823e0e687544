/** Finds the property or the keyword that a few letters stand for. */
import { initials, wordsOf } from '../text';
import { type Property, allProperties } from './properties';

const COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc(';
const NO_FIT: number = 1000000;

/** By its name or a short name. */
export function propertyNamed(name: string): Property | undefined {
  return allProperties().find((each) => each.name === name || each.shortNames.includes(name));
}

/**
 * Whether the letters begin a property's name, hyphens aside, as `backg` does. It takes three letters, or
 * four for a property that has no short name.
 */
export function startsProperty(letters: string): boolean {
  return allProperties().some(
    ({ name, shortNames }) =>
      name.charAt(0) === letters.charAt(0) &&
      letters.length > (shortNames.length > 0 ? 2 : 3) &&
      name.replaceAll('-', '').startsWith(letters),
  );
}

/** By the start of a short name, as `bgs` is of `bgsz`. */
export function propertyBegun(letters: string): Property | undefined {
  if (letters.length <= 2) return undefined;
  return allProperties().find((each) => each.shortNames.some((name) => name.startsWith(letters)));
}

/** The letters must come in the name in order, from its first. Fewer jumps cost less. */
function matchCost(letters: string, name: string): number {
  if (letters.charAt(0) !== name.charAt(0)) return NO_FIT;
  let cost = 0;
  let position = 1;
  for (let index = 1; index < letters.length; index++) {
    const letter = letters.charAt(index);
    const next = name.indexOf(letter, position);
    if (next < 0) return NO_FIT;
    // A jump to the start of a word is the likelier, if the rest is still found from there.
    const word = name.indexOf(`-${letter}`, position) + 1;
    const jumps =
      next > position && word > 0 && matchCost(letters.slice(index), name.slice(word)) < NO_FIT;
    cost += next === position || (jumps && word === position + 1) ? 0 : jumps ? 1 : 3;
    position = (jumps ? word : next) + 1;
  }
  // Each word that no letter reached counts too.
  return cost + 2 * (wordsOf(`.${name.slice(position)}`, '-').length - 1);
}

/** The index of the first that costs least, or -1 if none fits. */
function cheapest(costs: number[]): number {
  return costs.indexOf(Math.min(NO_FIT - 1, ...costs));
}

/** The property that the letters fit best. */
export function nearestProperty(letters: string): Property | undefined {
  const index = cheapest(allProperties().map(({ name }) => matchCost(letters, name)));
  return index < 0 ? undefined : allProperties()[index];
}

export function keywordsOf(property: Property): string[] {
  return wordsOf(`${property.keywords} ${COMMON_KEYWORDS}`);
}

/** 0 for the keyword itself, then its initials, its start, and some of its letters. */
function keywordRank(letters: string, keyword: string): number {
  if (keyword.charAt(0) !== letters.charAt(0)) return NO_FIT;
  const name = keyword.toLowerCase().replace('(', '');
  if (name === letters.toLowerCase()) return 0;
  // For one letter the order decides, in which a property's own keywords come first.
  if (letters.length > 1 && initials(name) === letters) return 1;
  if (name.startsWith(letters)) return 2;
  // A longer word with a vowel is more likely meant as it stands, as `tan` is.
  const clipped = letters.length <= 2 || !/[aeiou]/.test(letters.slice(1));
  return clipped && matchCost(letters, name) < NO_FIT ? 3 : NO_FIT;
}

/** The keyword that the letters stand for. */
export function nearestKeyword(letters: string, keywords: string[]): string | undefined {
  const index = cheapest(keywords.map((keyword) => keywordRank(letters, keyword)));
  return index < 0 ? undefined : keywords[index];
}
