import { planEmmet } from '../../ts-src/emmet/engine/commands';
import type { EmmetRequest, Settings, Size, Task } from '../../ts-src/emmet/engine/request';
import { INDENTING, openMarked, outcome } from '../elements/command';

export interface Extras {
  /** Whether the range is the whole text. */
  everyLine?: boolean;
  settings?: Partial<Settings>;
  page?: string;
  size?: Size;
}

function settingsFor(syntax: string, own: Partial<Settings> = {}): Settings {
  const tables = {
    snippets: [],
    aliases: [],
    variables: [],
    attributeNames: [],
    defaultAttributes: [],
  };
  return { syntaxes: [syntax], ...tables, options: [], indenting: INDENTING, ...own };
}

/** Opens a text with a `‸`. `command` is an action, and its argument after a space. */
export function requestFor(filetype: string, marked: string, command: string, extras: Extras = {}) {
  const { lines, place } = openMarked(marked);
  const [, action, argument] = /^(\S+) ?(.*)/s.exec(command) ?? [];
  const end = { row: lines.length - 1, column: lines[lines.length - 1].length };
  const request: EmmetRequest = {
    filetypes: [filetype],
    timeout: 0,
    place,
    task: { action, inserting: false, page: extras.page, size: extras.size } as Task,
    argument,
    range: extras.everyLine ? [{ row: 0, column: 0 }, end] : undefined,
    settings: settingsFor(filetype, extras.settings),
    styleSettings: settingsFor('css'),
  };
  return { lines, request };
}

/** Returns the new text, or `! ` and the failure. */
export function runCommand(filetype: string, marked: string, command: string, extras: Extras = {}) {
  const { lines, request } = requestFor(filetype, marked, command, extras);
  return outcome(lines, planEmmet(request).result);
}

export function expanded(filetype: string, abbreviation: string, settings: Partial<Settings> = {}) {
  return runCommand(filetype, '‸', `expand ${abbreviation}`, { settings });
}
