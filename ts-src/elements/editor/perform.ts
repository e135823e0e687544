/** What every command that edits does before and after its engine plans the edits. */
import { warn } from '../../editor/messages';
import { flushEdits, ignoreEdits } from '../../editor/tracking/requests';
import { offerRepeat } from '../../editor/writing/repeat';
import { call, cursor, options, shiftwidth } from '../../host/vim';
import type { CommandResult, Indenting } from '../engine/request';
import { rangeWidth, setRepeatedWidth } from './selection';
import { makeEdits } from './text-edits';

/** The call that `.` repeats. */
let lastFunction: string = '';
let lastArguments: unknown[] = [];
let lastWidth: number = 0;

export function bufferIndenting(): Indenting {
  return { shiftwidth: shiftwidth(), tabstop: options.tabstop, spaces: options.expandtab ? 1 : 0 };
}

/** Returns whether the buffer may be edited. */
export function beginCommand(): boolean {
  if (options.modifiable) flushEdits();
  else warn("the buffer is not 'modifiable'");
  return options.modifiable;
}

/** Makes the edits, which are no rename, or says why there are none. Returns whether it made them. */
export function applyResult(result: CommandResult): boolean {
  if (result.failure !== '') {
    warn(result.failure);
    return false;
  }
  makeEdits(result.edits);
  cursor(result.cursor.row + 1, result.cursor.column + 1);
  ignoreEdits();
  return true;
}

export function repeatWith(functionName: string, args: unknown[]): void {
  lastFunction = functionName;
  lastArguments = args;
  lastWidth = rangeWidth();
  offerRepeat('<Plug>(tagalong-repeat)');
}

export function repeatLast(): void {
  if (lastFunction === '') {
    warn('there is no command to repeat');
    return;
  }
  setRepeatedWidth(lastWidth);
  try {
    call(lastFunction, lastArguments);
  } finally {
    setRepeatedWidth(0);
  }
}
