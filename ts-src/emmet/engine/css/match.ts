/** Finds the property or the keyword that a few letters stand for. */
import { replaceAll } from '../../../elements/engine/strings';
import { wordsOf } from '../text';
import { type Property, allProperties } from './properties';

const COMMON_KEYWORDS: string = 'auto none inherit initial unset revert var( calc(';

/** By its name or a short name, as a list of one or none. */
export function propertyNamed(name: string): Property[] {
  for (const property of allProperties()) {
    if (property.name === name || property.shortNames.includes(name)) return [property];
  }
  return [];
}

/** Whether a property's name starts with these letters, apart from its hyphens. */
export function startsProperty(letters: string): boolean {
  for (const property of allProperties()) {
    const name = property.name;
    if (name.charAt(0) === letters.charAt(0) && replaceAll(name, '-', '').startsWith(letters))
      return true;
  }
  return false;
}

/** -1 unless the letters come in the name in order, from its first. Fewer jumps cost less. */
function matchCost(letters: string, name: string): number {
  if (letters.charAt(0) !== name.charAt(0)) return -1;
  let cost = 0;
  let position = 1;
  for (let index = 1; index < letters.length; index++) {
    const letter = letters.charAt(index);
    const next = name.indexOf(letter, position);
    if (next < 0) return -1;
    // A jump to the start of a word is the likelier, if the rest is still found from there.
    const word = name.indexOf(`-${letter}`, position) + 1;
    const jumps =
      next > position && word > 0 && holdsInOrder(name.slice(word), letters.slice(index));
    cost += next === position ? 0 : jumps ? 1 : 3;
    position = (jumps ? word : next) + 1;
  }
  // Each word that no letter reached counts too.
  return cost + 2 * (wordsOf(`.${name.slice(position)}`, '-').length - 1);
}

function holdsInOrder(name: string, letters: string): boolean {
  let position = 0;
  for (let index = 0; index < letters.length; index++) {
    position = name.indexOf(letters.charAt(index), position) + 1;
    if (position === 0) return false;
  }
  return true;
}

/** The property that the letters fit best, as a list of one or none. */
export function nearestProperty(letters: string): Property[] {
  let nearest: Property[] = [];
  let least = -1;
  for (const property of allProperties()) {
    const cost = matchCost(letters, property.name);
    if (cost < 0 || (least >= 0 && cost >= least)) continue;
    nearest = [property];
    least = cost;
  }
  return nearest;
}

export function keywordsOf(property: Property): string[] {
  return wordsOf(`${property.keywords} ${COMMON_KEYWORDS}`);
}

function initials(keyword: string): string {
  let letters = '';
  for (const word of wordsOf(keyword, '-')) letters += word.charAt(0);
  return letters;
}

/** 0 for the keyword itself, then its initials, its start, and some of its letters; else -1. */
function keywordRank(letters: string, keyword: string): number {
  const name = replaceAll(keyword.toLowerCase(), '(', '');
  if (name === letters) return 0;
  if (initials(name) === letters) return 1;
  if (name.startsWith(letters)) return 2;
  // A longer word with a vowel is more likely meant as it stands, as `tan` is.
  const clipped = letters.length <= 2 || !/[aeiou]/.test(letters.slice(1));
  return clipped && matchCost(letters, name) >= 0 ? 3 : -1;
}

/** The keyword that the letters stand for, or nothing. */
export function nearestKeyword(letters: string, keywords: string[]): string {
  let nearest = '';
  let least = -1;
  for (const keyword of keywords) {
    const rank = keyword.charAt(0) === letters.charAt(0) ? keywordRank(letters, keyword) : -1;
    if (rank < 0 || (least >= 0 && rank >= least)) continue;
    nearest = keyword;
    least = rank;
  }
  return nearest;
}
