/** The element commands, and the mappings that run them. */
import { planCommand } from '../../bundles/elements';
import { bufferQuery, runEngine } from '../../editor/engine';
import { warn } from '../../editor/messages';
import { reject } from '../../editor/settings';
import { ignoreEdits } from '../../editor/tracking/requests';
import { b, call, get, input, nameOf, string, type, v } from '../../host/vim';
import { listCallbacks } from '../../lists/editor/filetypes';
import type { CommandName } from '../engine/request';
import { applyResult, beginCommand, bufferIndenting, repeatWith } from './perform';

/** Whether a callback did the work or failed. The buffer's go before those for bracketed lists. */
function runCallbacks(command: CommandName): boolean {
  const variable = `tagalong_${command}_callbacks`;
  const own = get<unknown[]>(b, variable, []);
  if (type(own) !== v.t_list) reject(`b:${variable}`, 'a list of function names');
  const callbacks = (type(own) === v.t_list ? own : []).concat(listCallbacks(command));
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

export function run(command: CommandName, argument: string = ''): void {
  if (!beginCommand()) return;
  if ((command === 'split' || command === 'join') && runCallbacks(command)) {
    ignoreEdits();
  } else {
    const request = { ...bufferQuery(), command, argument, indenting: bufferIndenting() };
    if (!applyResult(runEngine(nameOf(planCommand), request))) return;
  }
  repeatWith(nameOf(run), [command, argument]);
}

export function promptForName(): void {
  const name = input('Name: ');
  if (name !== '') run('rename', name);
}
