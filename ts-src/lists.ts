/** The public callbacks for bracketed lists. Each returns whether it found something to act on. */
import { runListAction } from './lists/editor/perform';

export function splitElm(): boolean {
  return runListAction('elm', 'split');
}

export function joinElm(): boolean {
  return runListAction('elm', 'join');
}

export function splitAttribute(): boolean {
  return runListAction('attribute', 'split');
}

export function joinAttribute(): boolean {
  return runListAction('attribute', 'join');
}
