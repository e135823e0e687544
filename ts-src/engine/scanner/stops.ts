/** Where the scanner must stop and look, as worked out from a language's row. */
import type { Delimiter, Language } from '../languages/language';

/** The characters that a language's delimiters begin with, in each place. */
export interface Stops {
  inText: string;
  inTag: string;
  inValue: string;
}

function firstCharacters(delimiters: Delimiter[]): string {
  return delimiters.reduce(
    (all, { open }) => (all.includes(open.charAt(0)) ? all : all + open.charAt(0)),
    '',
  );
}

const stopsByLanguage: Map<string, Stops> = new Map();

export function stopsOf(language: Language): Stops {
  const stops = stopsByLanguage.get(language.name) ?? {
    inText: firstCharacters(language.inText),
    inTag: firstCharacters(language.inTag),
    inValue: firstCharacters(language.inValue),
  };
  stopsByLanguage.set(language.name, stops);
  return stops;
}
