/** Asks the engine to split or join the list at the cursor, and makes its edit. */
import { planList } from '../engine/commands';
import { runEngine } from '../../editor/engine';
import { reject } from '../../editor/settings';
import { applyResult } from '../../elements/editor/perform';
import { col, g, get, line, nameOf, options, shiftwidth, type, v } from '../../host/vim';
import type { ListAction, ListLanguage } from '../engine/request';

const USUAL_PADDING: string = '{';

function padding(): string {
  const brackets = get<string>(g, 'tagalong_list_padding', USUAL_PADDING);
  if (type(brackets) === v.t_string && /^[({[]*$/.test(brackets)) return brackets;
  reject('g:tagalong_list_padding', "opening brackets, such as '{[('");
  return USUAL_PADDING;
}

export function runListAction(language: ListLanguage, action: ListAction): boolean {
  const result = runEngine(nameOf(planList), {
    language,
    action,
    row: line('.') - 1,
    column: col('.') - 1,
    padding: padding(),
    shiftwidth: shiftwidth(),
    spaces: options.expandtab ? 1 : 0,
  });
  if (result.edits.length === 0 && result.failure === '') return false;
  applyResult(result);
  return true;
}
