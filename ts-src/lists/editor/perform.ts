/** Asks the engine to split or join the list at the cursor, and makes its edit. */
import { type ListRequest, planList } from '../engine/commands';
import { bufferQuery, runEngine } from '../../editor/engine';
import { reject } from '../../editor/settings';
import { applyResult } from '../../elements/editor/perform';
import { g, get, nameOf, options, shiftwidth } from '../../host/vim';

const USUAL_PADDING: string = '{';

function padding(): string {
  const brackets = get<unknown>(g, 'tagalong_list_padding', USUAL_PADDING);
  if (typeof brackets === 'string' && /^[({[]*$/.test(brackets)) return brackets;
  reject('g:tagalong_list_padding', "opening brackets, such as '{[('");
  return USUAL_PADDING;
}

export function runListAction(
  language: ListRequest['language'],
  action: ListRequest['action'],
): boolean {
  const result = runEngine(nameOf(planList), {
    ...bufferQuery(),
    language,
    action,
    padding: padding(),
    shiftwidth: shiftwidth(),
    spaces: options.expandtab,
  });
  if (result) applyResult(result);
  return result !== undefined;
}
