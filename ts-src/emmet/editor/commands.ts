/** Emmet's commands, and the mappings that run them. */
import type { PlaceRange } from '../../elements/engine/request';
import { warn } from '../../editor/messages';
import { applyResult, beginCommand, repeatWith } from '../../elements/editor/perform';
import { commandRange, linesFromCursor, visualRange } from '../../elements/editor/selection';
import { input, nameOf } from '../../host/vim';
import type { Edit, Task } from '../engine/request';
import { fetchPage } from './fetch';
import { highlightedRuns } from './highlight';
import { imageSize } from './image';
import { makeRoomForMessage } from './inserting';
import { find, plan } from './plan';

/** Reads what the engine cannot read by itself. Throws the reason if it is not to be had. */
function taskFor(action: Edit, argument: string, range?: PlaceRange): Task {
  switch (action) {
    case 'image-size':
      return { action, size: imageSize(find('find-image')) };
    case 'link':
    case 'quote':
      return { action, page: fetchPage(find('find-address')) };
    case 'highlight':
      return { action, runs: range ? highlightedRuns(range[0].row, range[1].row, argument) : [] };
    default:
      return { action };
  }
}

export function perform(action: Edit, argument: string, range?: PlaceRange): void {
  if (!beginCommand()) return;
  try {
    if (!applyResult(plan(taskFor(action, argument, range), argument, range).result)) return;
  } catch (error) {
    warn(String(error));
    return;
  }
  repeatWith(nameOf(runOnLines), [action, argument, range ? range[1].row - range[0].row + 1 : 0]);
}

/** Acts on so many lines from the cursor, or with 0 at the cursor. */
export function runOnLines(action: Edit, argument: string, lineCount: number): void {
  perform(action, argument, lineCount > 0 ? linesFromCursor(lineCount) : undefined);
}

export function wrapRange(
  abbreviation: string,
  ranged: boolean,
  first: number,
  last: number,
): void {
  perform('wrap', abbreviation, ranged ? commandRange(first, last) : undefined);
}

/** Asks for the abbreviation. `selected` says that the mapping was used in Visual mode. */
export function prompt(action: Edit, selected: boolean): void {
  const argument = input('Abbreviation: ');
  if (argument !== '') perform(action, argument, selected ? visualRange() : undefined);
}

/** Returns nothing to insert, so that `<C-R>=` can call it. */
export function expandTyped(action: 'expand-typed' | 'expand-word', inserting: boolean): string {
  if (!beginCommand()) return '';
  const { result, found } = plan({ action, inserting });
  if (inserting && result.failure) makeRoomForMessage();
  if (applyResult(result) && found) repeatWith(nameOf(runOnLines), ['expand', found, 0]);
  return '';
}
