/** Reads g:user_emmet_settings and g:tagalong_aliases. What is wrong is told once, and left out. */
import { warnOnce } from '../../editor/messages';
import { areStrings, filetypeParts, reject } from '../../editor/settings';
import { bufferIndenting } from '../../elements/editor/perform';
import {
  type Dictionary,
  empty,
  exists,
  g,
  get,
  options,
  string,
  type,
  v,
  values,
} from '../../host/vim';
import { nullKeys, withoutNulls } from '../../host/vim-emmet';
import type { DefaultAttribute, Pair, Settings } from '../engine/request';
import { parentOf } from './syntaxes';

const ROOT: string = 'g:user_emmet_settings';

/** What an option's text must match, and that in words. */
interface Rule {
  pattern?: RegExp;
  takes: string;
}

const SWITCH: Rule = { pattern: /^[01]$/, takes: '0 or 1' };
const NAMES: Rule = { takes: 'names with commas between them' };

/** The keys whose value is text. */
const OPTIONS = new Map<string, Rule>([
  ['filters', NAMES],
  ['extends', NAMES],
  ['empty_elements', NAMES],
  ['inline_elements', NAMES],
  ['block_elements', NAMES],
  ['indentation', { pattern: /^(?: +|\t+)$/, takes: 'spaces or tabs' }],
  ['quote_char', { pattern: /^["']$/, takes: 'a single or a double quote' }],
  ['comment_type', { pattern: /^(?:both|lastonly)$/, takes: "'both' or 'lastonly'" }],
  ['empty_element_suffix', { pattern: /^ ?\/?>$/, takes: "'>', '/>' or ' />'" }],
  ['use_pipe_for_cursor', SWITCH],
  ['indent_blockelement', SWITCH],
]);

/**
 * Whether a setting's text is an abbreviation, such as `ul>li`, and not text to insert as it is. An alias is,
 * and so is an HTML snippet with no `<`, `|` or the like. Neither is if a space or a quote comes before any
 * bracket.
 */
function isAbbreviation(text: string, path: string): boolean {
  const isMarked = /^[^a-z.#!(]|^$|[\n|<]|\$\{child/i.test(text);
  const isAlias = path.endsWith('.aliases') || (path.endsWith('.html.snippets') && !isMarked);
  return isAlias && !/^[^[{(]*[ "']/.test(text);
}

function isDictionary(value: unknown): value is Dictionary {
  return type(value) === v.t_dict;
}

function isList(value: unknown): value is unknown[] {
  return type(value) === v.t_list;
}

/** A string, a number, or a list of strings with commas between them. */
function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (type(value) === v.t_number) return string(value);
  if (type(value) === v.t_bool) return empty(value) ? '0' : '1';
  return isList(value) && areStrings(value) ? (value as string[]).join(',') : undefined;
}

function pairsOf(table: unknown, path: string): Pair[] {
  if (isDictionary(table)) {
    const names = Object.keys(table).sort();
    const texts = names.map((name) => asText(table[name])).filter((text) => text !== undefined);
    if (texts.length === names.length) return names.map((name, index) => [name, texts[index]]);
  }
  reject(path, 'a dictionary of strings');
  return [];
}

/** An element's attributes are a dictionary, or a list of them where the order matters. */
function attributesOf(element: string, given: unknown, path: string): DefaultAttribute[] {
  if (isList(given)) return given.flatMap((part) => attributesOf(element, part, path));
  const pairs = pairsOf(isDictionary(given) ? withoutNulls(given) : given, path);
  const dropped = isDictionary(given) ? nullKeys(given).map((name) => ({ element, name })) : [];
  return [...dropped, ...pairs.map(([name, value]) => ({ element, name, value }))];
}

function readOption(settings: Settings, key: string, value: unknown, path: string): void {
  const rule = OPTIONS.get(key);
  const text = asText(value);
  if (!rule) warnOnce(`${path} is not a setting that we know, and is ignored`);
  else if (text === undefined || rule.pattern?.test(text) === false) reject(path, rule.takes);
  else settings.options.push([key, text]);
}

function readKey(settings: Settings, key: string, value: unknown, path: string): void {
  switch (key) {
    case 'default_attributes':
      if (!isDictionary(value)) reject(path, 'a dictionary from element to attributes');
      else
        for (const name of Object.keys(value).sort())
          settings.defaultAttributes.push(...attributesOf(name, value[name], `${path}.${name}`));
      break;
    case 'attribute_name':
      settings.attributeNames.push(...pairsOf(value, path));
      break;
    case 'snippets':
    case 'aliases':
      for (const pair of pairsOf(value, path))
        (isAbbreviation(pair[1], path) ? settings.aliases : settings.snippets).push(pair);
      break;
    case 'expandos':
      for (const [name, text] of pairsOf(value, path)) settings.aliases.push([`${name}+`, text]);
      break;
    case 'variables':
      for (const [name, text] of pairsOf(value, path)) {
        settings.variables.push([name, text]);
        if (name === 'indentation')
          readOption(settings, name, text, `${ROOT}.variables.indentation`);
      }
      break;
    default:
      readOption(settings, key, value, path);
  }
}

/** Empty while emmet-vim is loaded, since g:user_emmet_settings is then meant for that plugin. */
function userSettings(): Dictionary {
  if (exists('g:loaded_emmet_vim') || !('user_emmet_settings' in g)) return {};
  if (isDictionary(g.user_emmet_settings)) return g.user_emmet_settings;
  reject(ROOT, 'a dictionary');
  return {};
}

function sectionOf(user: Dictionary, syntax: string): Dictionary {
  // The value may be a function, which legacy script cannot put in a variable of ours.
  return isDictionary(get<unknown>(user, syntax, undefined)) ? (user[syntax] as Dictionary) : {};
}

/** The filetypes and all that they extend, nearest first. */
function syntaxesOf(filetypes: string[], user: Dictionary): string[] {
  const syntaxes: string[] = [];
  const waiting = [...filetypes];
  for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
    if (name === '' || syntaxes.includes(name)) continue;
    syntaxes.push(name);
    const extended = asText(get<unknown>(sectionOf(user, name), 'extends', undefined));
    if (extended) waiting.push(...extended.replaceAll(' ', '').split(','));
    const parent = parentOf(name);
    if (parent) waiting.push(parent);
  }
  const hasRoot = syntaxes.some((name) => ['css', 'xml', 'html'].includes(name));
  return hasRoot ? syntaxes : [...syntaxes, 'html'];
}

function useIndentation(settings: Settings): void {
  const indentation = settings.options.findLast(([key]) => key === 'indentation')?.[1];
  if (!indentation) return;
  const tabs = indentation.startsWith('\t');
  const shiftwidth = indentation.length * (tabs ? options.tabstop : 1);
  settings.indenting = { shiftwidth, tabstop: options.tabstop, spaces: !tabs };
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
  // Any other dictionary at the top is some filetype's section. The keys are read in reverse, so that a
  // top-level `indentation` comes after `variables.indentation`, and wins.
  for (const key of Object.keys(user).sort().toReversed()) {
    if (['variables', 'custom_expands'].includes(key) || !isDictionary(user[key]))
      readKey(settings, key, user[key], `${ROOT}.${key}`);
  }
  for (const syntax of ['*', ...settings.syntaxes.toReversed()]) {
    const section = sectionOf(user, syntax);
    for (const key of Object.keys(section).sort())
      readKey(settings, key, section[key], `${ROOT}.${syntax}.${key}`);
  }
  useIndentation(settings);
  return settings;
}

export function bufferSettings(): Settings {
  const settings = settingsFor([
    options.filetype,
    ...options.filetype.split('.'),
    ...filetypeParts(),
  ]);
  const aliases = get<Dictionary>(g, 'tagalong_aliases', {});
  if (!isDictionary(aliases) || !areStrings(values(aliases)))
    reject('g:tagalong_aliases', 'a dictionary from name to abbreviation');
  else if (!settings.syntaxes.includes('css'))
    settings.aliases.push(...pairsOf(aliases, 'g:tagalong_aliases'));
  return settings;
}
