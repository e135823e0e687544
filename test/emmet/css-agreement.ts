/** Compares our CSS with the `emmet` package's, over each of its short names and their keywords. */
import emmet, { resolveConfig } from 'emmet';
import { expanded } from './command';

export interface Comparison {
  abbreviation: string;
  theirs: string;
  ours: string;
  agrees: boolean;
}

/** Its placeholders are there to be typed over, so ours need not be the same. */
const options = { 'output.field': () => '' };
/** Without it, the package parses all its snippets for each abbreviation. */
const cache = {};

function compared(abbreviation: string, part: (text: string) => string): Comparison {
  const theirs = emmet(abbreviation, { type: 'stylesheet', options, cache });
  const ours = expanded('css', abbreviation);
  return { abbreviation, theirs, ours, agrees: part(theirs) === part(ours) };
}

const firstWord = (text: string) => text.split(/[ :]/)[0];
const withoutArguments = (text: string) => text.replace(/\(.*\)/, '()');

/** In full, by its initials and by its first letters; after a colon, and joined to the name. */
function spellings(name: string, keyword: string): string[] {
  const initials = keyword.replace(/(?<=\w)\w|-/g, '');
  const short = [initials, keyword.slice(0, 1), keyword.slice(0, 2), keyword.slice(0, 3)];
  return [`${name}:${keyword}`, `${name}${initials}`, ...short.map((each) => `${name}:${each}`)];
}

export function comparisons(): { names: Comparison[]; keywords: Comparison[] } {
  const snippets = Object.entries(resolveConfig({ type: 'stylesheet' }).snippets);
  const keywords = snippets.flatMap(([name, snippet]) => {
    const [, property, values = ''] = /^([-a-z]+):(.*)/.exec(snippet ?? '') ?? [];
    const words = values.split('|').flatMap((value) => /^[a-z][-\w]*(?=\(|$)/.exec(value) ?? []);
    // A spelling counts if the package itself takes it for that keyword.
    return words.flatMap((word) =>
      spellings(name, word)
        .filter((abbreviation) => !abbreviation.endsWith('-'))
        .map((abbreviation) => compared(abbreviation, withoutArguments))
        .filter(({ theirs }) => theirs.replace(/\(.*|;/, '') === `${property}: ${word}`),
    );
  });
  return {
    names: snippets.map(([name]) => compared(name, firstWord)),
    keywords: [...new Map(keywords.map((each) => [each.abbreviation, each])).values()],
  };
}
