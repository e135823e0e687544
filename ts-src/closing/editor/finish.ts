/**
 * After the `>` of `<p>`, this sends the keys that type `</p>` and move back. They are keys, and
 * not a change to the line, so that `u`, `.` and a block insert take them as typed.
 */
import { bufferQuery, runEngine } from '../../editor/engine';
import { closingMode } from '../../editor/settings';
import { foresee } from '../../editor/tracking/plan';
import { bufferState } from '../../editor/tracking/state';
import {
  b,
  col,
  ex,
  getline,
  keyCode,
  line,
  mode,
  nameOf,
  options,
  shiftwidth,
  string,
  strchars,
  strtrans,
  v,
} from '../../host/vim';
import { type ClosingKey, type Typing, type TypingRequest, planTyping } from '../engine/typing';

interface Insert extends Pick<TypingRequest, 'completed'> {
  /** The closers that it has added, and that still stand after the cursor. The innermost is last. */
  closers: string[];
  /**
   * `3i<p>` would repeat inside the element that it has just closed, so with a count `>` adds
   * nothing.
   */
  isCounted: boolean;
  /** Whether it goes on in a line that Enter has opened. */
  goesOn?: boolean;
}

const insert: Insert = { closers: [], isCounted: false };

export function beginInsert(): void {
  if (!insert.goesOn) insert.closers = [];
  insert.isCounted = v.count > 1;
  insert.goesOn = false;
  insert.completed = undefined;
}

function repeated(keys: string, text: string): string {
  return keyCode(keys).repeat(strchars(text, 1));
}

/** Whatever the indent options have made of the line's start, this replaces it. */
function indentKeys(indent: string): string {
  return `0${keyCode('<C-D>')}${indent.replaceAll('\t', keyCode('<C-V><Tab>'))}`;
}

/** <Del> joins lines only if 'backspace' lets it. */
function allowJoins(): void {
  const saved = options.backspace;
  if (/eol|[123]/.test(saved)) return;
  options.backspace = saved.length > 1 ? `${saved},eol` : 'eol';
  ex('augroup tagalong_backspace');
  ex(`autocmd InsertLeave * let &backspace = ${string(saved)} | autocmd! tagalong_backspace`);
  ex('augroup END');
}

function keysFor({
  erased = '',
  deleted = '',
  indent,
  typed = '',
  ahead = '',
  opensLine,
}: Typing): string {
  if ((erased + deleted).includes('\n')) allowJoins();
  const lines = erased.split('\n').map((each) => repeated('<BS>', each));
  const keys = [lines.reverse().join(indentKeys('') + keyCode('<BS>')), repeated('<Del>', deleted)];
  if (indent !== undefined) keys.push(indentKeys(indent));
  keys.push(typed, ahead, repeated('<C-G>U<Left>', ahead));
  if (opensLine) {
    const level =
      options.expandtab || shiftwidth() !== options.tabstop ? ' '.repeat(shiftwidth()) : '\t';
    keys.push(keyCode('<C-Bslash><C-O>O'), indentKeys((indent ?? '') + level));
  }
  return keys.join('');
}

/**
 * A quick test, so that most keys never reach the engine: the `/` of `a/b` cannot matter, and that
 * of `</` can. Returns the key if it can.
 */
function keyBeforeCursor(lhs: string): ClosingKey | undefined {
  const text = getline(line('.'));
  const column = col('.') - 1;
  const before = text.slice(Math.max(0, column - 200), column);
  if (lhs === '>') return before.endsWith('>') ? '>' : undefined;
  if (lhs === '<CR>')
    return /^\s*$/.test(before) && text.startsWith('</', column) ? 'enter' : undefined;
  if (before.endsWith('</')) return '</';
  return before.endsWith('/') && text.startsWith('></', column) ? '/' : undefined;
}

export function finishKey(lhs: string): string {
  const closes = b.tagalong_closing && mode(0) === 'i' ? closingMode() : undefined;
  const key = closes && keyBeforeCursor(lhs);
  if (!key) return '';
  const typing = runEngine(nameOf(planTyping), {
    ...bufferQuery(),
    key,
    slashOnly: closes === 'slash' || insert.isCounted,
    added: insert.closers.at(-1),
    completed: insert.completed,
  });
  // Some styles put a closer's `>` on the next line, so Enter does not end a closer that is being
  // typed.
  if (key !== 'enter') insert.completed = typing?.completed;
  // A name comes from the buffer, and an unprintable byte in it would be run as a key.
  const name = (typing?.typed ?? '') + (typing?.ahead ?? '');
  if (!typing || strtrans(name) !== name) return '';
  // `<div>` retyped as `<main>` looks unclosed, but its `</div>` is about to follow. It needs no
  // second closer.
  const isRenamed = key === '>' && typing.ahead !== undefined && foresee(bufferState()).length > 0;
  if (isRenamed) return keysFor({ deleted: typing.deleted });
  if (typing.deleted?.includes('</')) insert.closers.pop();
  if (typing.added) insert.closers.push(typing.added);
  insert.goesOn = typing.opensLine;
  return keysFor(typing);
}
