/** Reads g:user_emmet_settings and g:tagalong_aliases. What is wrong is told once, and left out. */
import { warnOnce } from '../../editor/messages';
import { areStrings, filetypeParts, reject } from '../../editor/settings';
import { bufferIndenting } from '../../elements/editor/perform';
import { vimPattern } from '../../host/text';
import {
  type Dictionary,
  empty,
  exists,
  g,
  get,
  has_key,
  keys,
  options,
  sort,
  string,
  substitute,
  type,
  v,
  values,
} from '../../host/vim';
import type { Settings } from '../engine/request';
import { parentSyntax } from './syntaxes';

const ROOT: string = 'g:user_emmet_settings';

/** The keys whose value is text: the pattern that it must match, and that in words. */
const OPTIONS: Map<string, string[]> = new Map([
  ['filters', ['', 'names with commas between them']],
  ['extends', ['', 'names with commas between them']],
  ['empty_elements', ['', 'names with commas between them']],
  ['inline_elements', ['', 'names with commas between them']],
  ['block_elements', ['', 'names with commas between them']],
  ['indentation', ['^%( +|\t+)$', 'spaces or tabs']],
  ['quote_char', ['^["\']$', 'a single or a double quote']],
  ['comment_type', ['^%(both|lastonly)$', "'both' or 'lastonly'"]],
  ['empty_element_suffix', ['^ ?/?\\>$', "'>', '/>' or ' />'"]],
  ['use_pipe_for_cursor', ['^[01]$', '0 or 1']],
]);

/** An alias with a space or a quote outside brackets is no abbreviation, but text. */
const PLAIN_TEXT: string = '^[^[{(]*[ "\']';

function isDictionary(value: unknown): boolean {
  return type(value) === v.t_dict;
}

/** A string, a number, or a list of strings with commas between them. One or none. */
function asText(value: unknown): string[] {
  if (type(value) === v.t_string) return [value as string];
  if (type(value) === v.t_number) return [string(value)];
  if (type(value) === v.t_bool) return [empty(value) ? '0' : '1'];
  const isList = type(value) === v.t_list && areStrings(value as unknown[]);
  return isList ? [(value as string[]).join(',')] : [];
}

function pairsOf(table: unknown, path: string): string[][] {
  const pairs: string[][] = [];
  let valid = isDictionary(table);
  for (const name of valid ? sort(keys(table as Dictionary)) : []) {
    const text = asText(get<unknown>(table as Dictionary, name, ''));
    if (text.length === 0) valid = false;
    else pairs.push([name, text[0]]);
  }
  if (!valid) reject(path, 'a dictionary of strings');
  return valid ? pairs : [];
}

/** An element's attributes are a dictionary, or a list of them where the order matters. */
function readDefaultAttributes(settings: Settings, table: unknown, path: string): void {
  if (!isDictionary(table)) {
    reject(path, 'a dictionary from element to attributes');
    return;
  }
  for (const element of keys(table as Dictionary)) {
    const given = [get<unknown>(table as Dictionary, element, '')];
    let row = [element];
    for (const part of type(given[0]) === v.t_list ? (given[0] as unknown[]) : given) {
      for (const pair of pairsOf(part, `${path}.${element}`)) row = row.concat(pair);
    }
    settings.defaultAttributes.push(row);
  }
}

function readOption(settings: Settings, key: string, value: unknown, path: string): void {
  const rule = OPTIONS.get(key) ?? [];
  const text = asText(value);
  if (text.length > 0 && vimPattern(rule[0]).test(text[0])) settings.options.push([key, text[0]]);
  else reject(path, rule[1]);
}

function readNames(settings: Settings, key: string, pairs: string[][]): void {
  for (const pair of pairs) {
    if (key === 'attribute_name') settings.attributeNames.push(pair);
    else if (key === 'variables') settings.variables.push(pair);
    else if (key === 'expandos') settings.aliases.push([`${pair[0]}+`, pair[1]]);
    else if (key === 'snippets' || vimPattern(PLAIN_TEXT).test(pair[1]))
      settings.snippets.push(pair);
    else settings.aliases.push(pair);
    if (key === 'variables' && pair[0] === 'indentation')
      readOption(settings, pair[0], pair[1], `${ROOT}.variables.indentation`);
  }
}

function readKey(settings: Settings, key: string, value: unknown, path: string): void {
  if (OPTIONS.has(key)) readOption(settings, key, value, path);
  else if (key === 'default_attributes') readDefaultAttributes(settings, value, path);
  else if (['snippets', 'aliases', 'expandos', 'variables', 'attribute_name'].includes(key))
    readNames(settings, key, pairsOf(value, path));
  else warnOnce(`${path} is not a setting that we know, and is ignored`);
}

/** They are emmet-vim's own while it is loaded. */
function userSettings(): Dictionary {
  if (exists('g:loaded_emmet_vim') || !has_key(g, 'user_emmet_settings')) return {};
  if (isDictionary(g.user_emmet_settings)) return g.user_emmet_settings as Dictionary;
  reject(ROOT, 'a dictionary');
  return {};
}

function sectionOf(user: Dictionary, syntax: string): Dictionary {
  if (isDictionary(get<unknown>(user, syntax, 0))) return get<Dictionary>(user, syntax, {});
  return {};
}

/** The filetypes and all that they extend, nearest first. */
function syntaxesOf(filetypes: string[], user: Dictionary): string[] {
  const syntaxes: string[] = [];
  let waiting = filetypes;
  for (let index = 0; index < waiting.length; index++) {
    const name = waiting[index];
    if (name === '' || syntaxes.includes(name)) continue;
    syntaxes.push(name);
    const extended = asText(get<unknown>(sectionOf(user, name), 'extends', '')).join('');
    waiting = waiting
      .concat(substitute(extended, ' ', '', 'g').split(','))
      .concat([parentSyntax(name)]);
  }
  const isHtml =
    !syntaxes.includes('css') && !syntaxes.includes('xml') && !syntaxes.includes('html');
  return isHtml ? syntaxes.concat(['html']) : syntaxes;
}

function useIndentation(settings: Settings): void {
  for (const option of settings.options) {
    if (option[0] !== 'indentation') continue;
    const tabs = option[1].startsWith('\t');
    const shiftwidth = option[1].length * (tabs ? options.tabstop : 1);
    settings.indenting = { shiftwidth, tabstop: options.tabstop, spaces: tabs ? 0 : 1 };
  }
}

export function settingsFor(filetypes: string[]): Settings {
  const user = userSettings();
  const settings: Settings = {
    syntaxes: syntaxesOf(filetypes, user),
    snippets: [],
    aliases: [],
    variables: [],
    attributeNames: [],
    defaultAttributes: [],
    options: [],
    indenting: bufferIndenting(),
  };
  // Any other dictionary at the top is some filetype's section.
  for (const key of sort(keys(user))) {
    if (['variables', 'custom_expands'].includes(key) || !isDictionary(get<unknown>(user, key, 0)))
      readKey(settings, key, get<unknown>(user, key, 0), `${ROOT}.${key}`);
  }
  for (let index = settings.syntaxes.length - 1; index >= 0; index--) {
    const syntax = settings.syntaxes[index];
    const section = sectionOf(user, syntax);
    for (const key of sort(keys(section)))
      readKey(settings, key, get<unknown>(section, key, 0), `${ROOT}.${syntax}.${key}`);
  }
  useIndentation(settings);
  return settings;
}

export function bufferSettings(): Settings {
  const settings = settingsFor(
    [options.filetype].concat(options.filetype.split('.')).concat(filetypeParts()),
  );
  const aliases = get<Dictionary>(g, 'tagalong_aliases', {});
  if (!isDictionary(aliases) || !areStrings(values(aliases)))
    reject('g:tagalong_aliases', 'a dictionary from name to abbreviation');
  else if (!settings.syntaxes.includes('css'))
    settings.aliases = settings.aliases.concat(pairsOf(aliases, 'g:tagalong_aliases'));
  return settings;
}
