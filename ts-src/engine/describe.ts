/** Answers `:TagalongInfo`: the language, and the tag at a place with its partner. */
import { reasonForNoPartner } from './bonds';
import { startClock } from './deadline';
import type { Language } from './language';
import { languageFor } from './languages';
import { type Tag, tagAt } from './nesting';
import type { Place } from './places';
import { placeOf, textBetween } from './reader';
import { releaseText, scanFrom } from './scanner';
import { soughtTags } from './tag';

/** A question about one place in the buffer as it is. */
export interface Query {
  filetypes: string[];
  timeout: number;
  place: Place;
}

export interface Description {
  language: string;
  tag: string;
  partner: string;
}

function label(tag: Tag): string {
  const place = placeOf(tag.start);
  return `${textBetween(tag.start, tag.nameEnd)}> at line ${place.row + 1}, column ${place.column + 1}`;
}

function describeTag(language: Language, place: Place): Description {
  scanFrom(0, language, [place], 'enough');
  if (soughtTags.length === 0) return { language: language.name, tag: 'none', partner: 'none' };
  // A tag in another's attribute ends first.
  const tag = soughtTags[0];
  const reason = reasonForNoPartner(tag);
  const partner = reason === '' ? label(tagAt(tag.partner)) : `none, since ${reason}`;
  return { language: language.name, tag: label(tag), partner };
}

export function describe(query: Query): Description {
  const language = languageFor(query.filetypes);
  startClock(query.timeout);
  try {
    return describeTag(language, query.place);
  } catch (error) {
    return { language: language.name, tag: `unknown, since ${String(error)}`, partner: 'unknown' };
  } finally {
    releaseText();
  }
}
