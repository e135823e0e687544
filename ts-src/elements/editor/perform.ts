/** What every command that edits does before and after its engine plans the edits. */
import { warn } from '../../editor/messages';
import { flushEdits, ignoreEdits } from '../../editor/tracking/requests';
import { offerRepeat } from '../../editor/writing/repeat';
import { call, cursor, options, shiftwidth } from '../../host/vim';
import type { CommandResult, Indenting } from '../engine/request';
import { widths } from './selection';
import { makeEdits } from './text-edits';

/** The call that `.` repeats. */
const repeated: { functionName?: string; args: unknown[]; width?: number } = { args: [] };

export function bufferIndenting(): Indenting {
  return { shiftwidth: shiftwidth(), tabstop: options.tabstop, spaces: options.expandtab };
}

/** Returns whether the buffer may be edited. */
export function beginCommand(): boolean {
  if (options.modifiable) flushEdits();
  else warn("the buffer is not 'modifiable'");
  return options.modifiable;
}

/** Makes the edits, which are no rename, or says why there are none. Returns whether it made them. */
export function applyResult(result: CommandResult): boolean {
  if (result.failure) {
    warn(result.failure);
    return false;
  }
  makeEdits(result.edits);
  if (result.cursor) cursor(result.cursor.row + 1, result.cursor.column + 1);
  ignoreEdits();
  return true;
}

export function repeatWith(functionName: string, args: unknown[]): void {
  repeated.functionName = functionName;
  repeated.args = args;
  repeated.width = widths.last;
  offerRepeat('<Plug>(tagalong-repeat)');
}

export function repeatLast(): void {
  if (!repeated.functionName) {
    warn('there is no command to repeat');
    return;
  }
  widths.repeated = repeated.width;
  try {
    call(repeated.functionName, repeated.args);
  } finally {
    widths.repeated = undefined;
  }
}
