/** Settings are read when they are used. One of the wrong type is reported and gets its default. */
import {
  DEFAULT_EXCLUDED_FILETYPES,
  DEFAULT_FILETYPES,
  DEFAULT_MAPPINGS,
  EXTENSION,
  EXTENSION_LANGUAGES,
  LANGUAGE_SELECTORS,
} from '../host/constants';
import {
  type Dictionary,
  b,
  empty,
  equalLists,
  expand,
  g,
  get,
  matchstr,
  options,
  string,
  tolower,
  type,
  v,
  values,
} from '../host/vim';
import { warnOnce } from './messages';

/** `'c'` maps that key. `{'c': '_c'}` maps `_c` to act as Vim's own `c`. */
type MappingEntry = string | Record<string, string>;

export function reject(variable: string, takes: string): void {
  warnOnce(`${variable} takes ${takes}; using the default`);
}

export function areStrings(items: unknown[]): boolean {
  return items.every((item) => typeof item === 'string');
}

/** A setting that is on or off. The buffer's value wins over the global one. */
export function flag(name: string, fallback: boolean): boolean {
  const value = get<unknown>(b, `tagalong_${name}`, get<unknown>(g, `tagalong_${name}`, fallback));
  if (typeof value === 'number' || type(value) === v.t_bool) return !empty(value);
  reject(`${`tagalong_${name}` in b ? 'b' : 'g'}:tagalong_${name}`, '0 or 1');
  return fallback;
}

/** Which keys close tags: `all` of them, or the `slash` of `</` alone. */
export function closingMode(): 'all' | 'slash' | undefined {
  const value = get<unknown>(b, 'tagalong_close', get<unknown>(g, 'tagalong_close', 0));
  if (typeof value === 'number' || type(value) === v.t_bool)
    return empty(value) ? undefined : 'all';
  if (typeof value === 'string' && value === 'slash') return 'slash';
  reject(`${'tagalong_close' in b ? 'b' : 'g'}:tagalong_close`, "0, 1 or 'slash'");
  return undefined;
}

export function amount(name: string, unit: string, fallback: number): number {
  const value = get<unknown>(g, `tagalong_${name}`, fallback);
  if (typeof value === 'number' && value >= 0) return value;
  reject(`g:tagalong_${name}`, `a number of ${unit}, 0 or more`);
  return fallback;
}

function strings(name: string, fallback: string[]): string[] {
  const value = get(g, `tagalong_${name}`, fallback);
  if (type(value) === v.t_list && areStrings(value)) return value;
  reject(`g:tagalong_${name}`, 'a list of strings');
  return fallback;
}

export function additionalFiletypes(): string[] {
  return strings('additional_filetypes', []);
}

export function enabledFiletypes(): string[] {
  return [...strings('filetypes', DEFAULT_FILETYPES), ...additionalFiletypes()];
}

export function excludedFiletypes(): string[] {
  return strings('excluded_filetype_combinations', DEFAULT_EXCLUDED_FILETYPES);
}

function isMappingEntry(entry: unknown): boolean {
  if (typeof entry === 'string') return entry !== '';
  if (type(entry) !== v.t_dict) return false;
  const keys = values(entry as Dictionary);
  return areStrings(keys) && !keys.includes('');
}

export function mappingEntries(): MappingEntry[] {
  const entries = get<MappingEntry[]>(g, 'tagalong_mappings', DEFAULT_MAPPINGS);
  if (type(entries) === v.t_list && entries.every(isMappingEntry)) return entries;
  reject('g:tagalong_mappings', "a list of keys or of {'c': '_c'} pairs");
  return DEFAULT_MAPPINGS;
}

/**
 * With `g:tagalong_mappings = ['c']`, the user expects `i` to leave the partner alone. So every
 * edit is followed only with the default list, unless g:tagalong_watch says otherwise.
 */
export function wantsWatch(): boolean {
  const entries = get<unknown[]>(g, 'tagalong_mappings', DEFAULT_MAPPINGS);
  const usual = type(entries) === v.t_list && equalLists(entries, DEFAULT_MAPPINGS);
  return flag('watch', usual || equalLists(mappingEntries(), DEFAULT_MAPPINGS));
}

/** The language that the file's name gives, unless the user has a list of filetypes. */
export function languageByName(): string | undefined {
  const language: string | undefined =
    EXTENSION_LANGUAGES[matchstr(tolower(expand('%:t')), EXTENSION)];
  return language && equalLists(strings('filetypes', DEFAULT_FILETYPES), DEFAULT_FILETYPES)
    ? language
    : undefined;
}

/**
 * The words from which the engine picks a language: the parts of the filetype, and then the
 * language of the file's name. `page.twig` as `html` gives `['html', 'jinja']`. If
 * g:tagalong_languages names a language for one of them, it is that language alone.
 */
export function filetypeParts(): string[] {
  const named = languageByName();
  const parts = (named ? `${options.filetype}.${named}` : options.filetype).split('.');
  const languages = get<Record<string, string>>(g, 'tagalong_languages', {});
  // An empty table from Lua arrives as a list.
  if ([v.t_dict, v.t_list].includes(type(languages)) && empty(languages)) return parts;
  if (type(languages) !== v.t_dict || !areStrings(values(languages))) {
    reject('g:tagalong_languages', 'a dictionary from filetype to language');
    return parts;
  }
  for (const filetype of [options.filetype, ...parts]) {
    if (filetype === '' || !(filetype in languages)) continue;
    const language = languages[filetype];
    if (LANGUAGE_SELECTORS.includes(language)) return [language];
    warnOnce(`g:tagalong_languages names ${string(language)}, which is no language of ours`);
  }
  return parts;
}
