/** Recognises the template statements that open, fork and end a conditional. */
import { matchEnd, splitAt } from '../host/text';
import type { Blocks } from './language';
import { type Nest, beginConditional, endConditional, forkConditional } from './nesting';

export function matches(text: string, pattern: string): boolean {
  return pattern !== '' && matchEnd(text, pattern) >= 0;
}

/** Returns whether the statement's braces were unbalanced. */
function steerByBraces(nest: Nest, statement: string): boolean {
  const surplus = splitAt(statement, '{').length - splitAt(statement, '}').length;
  if (surplus === 0 && matches(statement, '^[^{}]*\\}\\W*else\\W')) {
    forkConditional(nest);
    return true;
  }
  for (let opened = 0; opened < surplus; opened++) beginConditional(nest);
  for (let ended = surplus; ended < 0; ended++) endConditional(nest);
  return surplus !== 0;
}

export function steer(nest: Nest, statement: string, blocks: Blocks): void {
  if (blocks.braces && steerByBraces(nest, statement)) return;
  if (matches(statement, blocks.end)) {
    endConditional(nest);
  } else if (matches(statement, blocks.open)) {
    // `if a then b end` is whole.
    if (!matches(statement, '[ ;]end[ -]*\\%\\>$')) beginConditional(nest);
  } else if (matches(statement, blocks.fork)) {
    forkConditional(nest);
  }
}
