/** Emmet's commands, and the mappings that run them. */
import { warn } from '../../editor/messages';
import { applyResult, beginCommand, repeatWith } from '../../elements/editor/perform';
import { commandRange, lineRange, visualRange } from '../../elements/editor/selection';
import type { Place } from '../../engine/text/places';
import { input, line, nameOf } from '../../host/vim';
import type { Action } from '../engine/request';
import { fetchPage } from './fetch';
import { highlightedRuns } from './highlight';
import { imageSize } from './image';
import { makeRoomForMessage } from './inserting';
import { find, plan } from './plan';

/** What the engine cannot read by itself. Throws the reason if it is not to be had. */
function dataFor(action: Action, argument: string, range: Place[]): string[] {
  if (action === 'image-size') return imageSize(find('find-image'));
  if (action === 'link' || action === 'quote') return [fetchPage(find('find-address'))];
  if (action === 'highlight') return highlightedRuns(range[0].row + 1, range[1].row + 1, argument);
  return [];
}

export function perform(action: Action, argument: string, range: Place[]): void {
  if (!beginCommand()) return;
  try {
    const data = dataFor(action, argument, range);
    if (!applyResult(plan(action, argument, range, data).result)) return;
  } catch (error) {
    warn(String(error));
    return;
  }
  const lineCount = range.length === 0 ? 0 : range[1].row - range[0].row + 1;
  repeatWith(nameOf(runOnLines), [action, argument, lineCount]);
}

/** Acts on so many lines from the cursor, or with 0 at the cursor. */
export function runOnLines(action: Action, argument: string, lineCount: number): void {
  const last = Math.min(line('$'), line('.') + lineCount - 1);
  perform(action, argument, lineCount === 0 ? [] : lineRange(line('.'), last));
}

export function wrapRange(
  abbreviation: string,
  ranged: boolean,
  first: number,
  last: number,
): void {
  perform('wrap', abbreviation, commandRange(ranged, first, last));
}

/** Asks for the abbreviation. `selected` says that the mapping was used in Visual mode. */
export function prompt(action: Action, selected: boolean): void {
  const argument = input('Abbreviation: ');
  if (argument !== '') perform(action, argument, selected ? visualRange() : []);
}

/** Returns nothing to insert, so that `<C-R>=` can call it. */
export function expandTyped(action: Action, inserting: boolean): string {
  if (!beginCommand()) return '';
  const planned = plan(action, '', [], [], inserting);
  if (inserting && planned.result.failure !== '') makeRoomForMessage();
  if (applyResult(planned.result)) repeatWith(nameOf(runOnLines), ['expand', planned.found, 0]);
  return '';
}
