/** The commands that take an abbreviation, and the mappings that run them. */
import { planEmmet } from '../../bundles/emmet';
import { bufferQuery, runEngine } from '../../editor/engine';
import {
  applyResult,
  beginCommand,
  bufferIndenting,
  repeatWith,
} from '../../elements/editor/perform';
import {
  afterCharacter,
  commandRange,
  lineRange,
  visualRange,
} from '../../elements/editor/selection';
import type { Place } from '../../engine/text/places';
import { input, line, nameOf } from '../../host/vim';
import { ownAliases } from './settings';

function perform(action: string, argument: string, range: Place[], pastCursor: boolean): void {
  if (!beginCommand()) return;
  const query = bufferQuery();
  const plan = runEngine(nameOf(planEmmet), {
    ...query,
    place: pastCursor ? afterCharacter(query.place) : query.place,
    action,
    argument,
    range,
    indenting: bufferIndenting(),
    aliases: ownAliases(),
  });
  if (!applyResult(plan.result)) return;
  const lineCount = range.length === 0 ? 0 : range[1].row - range[0].row + 1;
  repeatWith(nameOf(runOnLines), [
    action.startsWith('expand') ? 'expand' : action,
    plan.abbreviation,
    lineCount,
  ]);
}

/** Acts on so many lines from the cursor, or with 0 at the cursor. */
export function runOnLines(action: string, argument: string, lineCount: number): void {
  const last = Math.min(line('$'), line('.') + lineCount - 1);
  perform(action, argument, lineCount === 0 ? [] : lineRange(line('.'), last), false);
}

export function wrapRange(abbreviation: string, given: number, first: number, last: number): void {
  perform('wrap', abbreviation, commandRange(given, first, last), false);
}

/** Asks for the abbreviation. `selected` says that the mapping was used in Visual mode. */
export function prompt(action: string, selected: boolean): void {
  const argument = input('Abbreviation: ');
  if (argument !== '') perform(action, argument, selected ? visualRange() : [], false);
}

/** In Normal mode the abbreviation ends with the cursor's character. Returns nothing to insert. */
export function expandTyped(action: string, inserting: boolean): string {
  perform(action, '', [], !inserting);
  return '';
}
