/** Loads the engine while the user types the first name, so that Esc need not wait for that. */
import { warmUp } from '../../engine/rename/warm-up';
import { col, getline, line, nameOf, timer_start } from '../../host/vim';
import { runEngine } from '../engine';
import { TIMERS } from '../features';
import { filetypeParts } from '../settings';

const preload: { started: boolean } = { started: !TIMERS };

export function loadEngine(_timer: number): void {
  runEngine(nameOf(warmUp), filetypeParts());
}

/** A timer runs only once the editor has drawn the screen and waits for a key. */
export function preloadInName(): void {
  if (preload.started) return;
  const column = col('.') - 1;
  preload.started = /<[^ <>]*$/.test(getline(line('.')).slice(Math.max(0, column - 100), column));
  if (preload.started) timer_start(0, nameOf(loadEngine));
}
