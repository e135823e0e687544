/** The element commands, and the mappings that run them. */
import type { Place } from '../../engine/places';
import { bufferQuery, runEngine } from '../../editor/engine';
import { flushEdits, ignoreEdits } from '../../editor/pending';
import { warn } from '../../editor/messages';
import { offerRepeat } from '../../editor/repeat';
import { areStrings, reject } from '../../editor/settings';
import {
  type Dictionary,
  b,
  call,
  cursor,
  g,
  get,
  getline,
  histget,
  input,
  keys,
  line,
  nameOf,
  options,
  shiftwidth,
  string,
  type,
  v,
  values,
  visualmode,
} from '../../host/vim';
import { matchEnd } from '../../host/text';
import { planCommand } from '../engine/commands';
import type { CommandName } from '../engine/request';
import { afterCharacter, selectedRange } from './selection';
import { makeEdits } from './text-edits';

/** What `.` repeats. A range is repeated over as many lines. */
let lastCommand: CommandName = 'unwrap';
let lastArgument: string = '';
let lastLineCount: number = 0;

function ownAliases(): string[][] {
  const aliases = get<Dictionary>(g, 'tagalong_aliases', {});
  const pairs: string[][] = [];
  if (type(aliases) !== v.t_dict || !areStrings(values(aliases))) {
    reject('g:tagalong_aliases', 'a dictionary from name to abbreviation');
    return pairs;
  }
  for (const name of keys(aliases)) pairs.push([name, get(aliases, name, '')]);
  return pairs;
}

/** Whether one of the buffer's callbacks did the work, or none can be tried. */
function runCallbacks(variable: string): boolean {
  const callbacks = get<unknown[]>(b, variable, []);
  if (type(callbacks) !== v.t_list) {
    reject(`b:${variable}`, 'a list of function names');
    return false;
  }
  // Legacy script cannot put a function in a variable of ours, so they are reached by index.
  for (let index = 0; index < callbacks.length; index++) {
    try {
      if (['1', 'v:true'].includes(string(call(callbacks[index], [])))) return true;
    } catch (error) {
      warn(`${string(callbacks[index])} in b:${variable} failed: ${String(error)}`);
      return true;
    }
  }
  return false;
}

/** Returns the argument to repeat it with, as a list of one, or none if it failed. */
function edit(command: CommandName, argument: string, place: Place, range: Place[]): string[] {
  if ((command === 'split' || command === 'join') && runCallbacks(`tagalong_${command}_callbacks`))
    return [''];
  const indenting = {
    shiftwidth: shiftwidth(),
    tabstop: options.tabstop,
    spaces: options.expandtab ? 1 : 0,
  };
  const result = runEngine(nameOf(planCommand), {
    ...bufferQuery(),
    place,
    command,
    argument,
    range,
    indenting,
    aliases: ownAliases(),
  });
  if (result.failure !== '') {
    warn(result.failure);
    return [];
  }
  makeEdits(result.edits);
  cursor(result.cursor.row + 1, result.cursor.column + 1);
  return [result.typed === '' ? argument : result.typed];
}

function perform(
  command: CommandName,
  argument: string,
  range: Place[],
  pastCursor: boolean,
): void {
  if (!options.modifiable) {
    warn("the buffer is not 'modifiable'");
    return;
  }
  flushEdits();
  const here = bufferQuery().place;
  const done = edit(command, argument, pastCursor ? afterCharacter(here) : here, range);
  ignoreEdits();
  if (done.length === 0) return;
  lastCommand = command.startsWith('expand') ? 'expand' : command;
  lastArgument = done[0];
  lastLineCount = range.length === 0 ? 0 : range[1].row - range[0].row + 1;
  offerRepeat('<Plug>(tagalong-repeat)');
}

function lineRange(first: number, last: number): Place[] {
  return [
    { row: first - 1, column: 0 },
    { row: last - 1, column: getline(last).length },
  ];
}

export function run(command: CommandName, argument: string = ''): void {
  perform(command, argument, [], false);
}

export function repeatLast(): void {
  const last = Math.min(line('$'), line('.') + lastLineCount - 1);
  perform(lastCommand, lastArgument, lastLineCount === 0 ? [] : lineRange(line('.'), last), false);
}

/** A range of just the selected lines means the selection, unless it was typed as numbers. */
export function wrapRange(abbreviation: string, given: number, first: number, last: number): void {
  const typedLines = matchEnd(histget(':'), "^[^'T]+TagalongW") >= 0;
  const selected =
    first === line("'<") && last === line("'>") && visualmode() === 'v' && !typedLines;
  perform(
    'wrap',
    abbreviation,
    given === 0 ? [] : selected ? selectedRange() : lineRange(first, last),
    false,
  );
}

/** Asks for the argument. `selected` says that the mapping was used in Visual mode. */
export function prompt(command: CommandName, selected: boolean): void {
  const argument = input(command === 'rename' ? 'Name: ' : 'Abbreviation: ');
  const range = !selected
    ? []
    : visualmode() === 'v'
      ? selectedRange()
      : lineRange(line("'<"), line("'>"));
  if (argument !== '') perform(command, argument, range, false);
}

/** In Normal mode the abbreviation ends with the cursor's character. Returns nothing to insert. */
export function expandTyped(command: CommandName, inserting: boolean): string {
  perform(command, '', [], !inserting);
  return '';
}
