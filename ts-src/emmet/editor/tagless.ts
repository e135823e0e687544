/** The leader's keys for text with no tags: a whole buffer, a `<style>` or a Pug `<template>`. */
import { warn } from '../../editor/messages';
import { commentSelection, run } from '../../elements/editor/commands';
import { selectedLines } from '../../elements/editor/selection';
import { searchFor } from '../../host/vim-emmet';
import { perform } from './commands';
import { plan } from './plan';

/** The element commands that can act on lines instead. */
type LineCommand = 'comment' | 'remove' | 'toggle-empty';

const EMPTY_VALUE = String.raw`\v"\zs"|'\zs'|\(\zs\)|: \zs;`;

export function moveToEmptyValue(forward: boolean): void {
  if (searchFor(EMPTY_VALUE, forward ? 'W' : 'bW') === 0)
    warn(`no ${forward ? 'next' : 'previous'} edit point`);
}

export function commentSelectedLines(): void {
  perform('comment', '', selectedLines());
}

/**
 * In a Pug `<template>`, acts on the Pug. In a `<style>`, only `comment` acts on the CSS, which has no
 * elements. Anything else, and any command with a count, acts on an element of the page.
 */
export function runInPage(command: LineCommand, count: number): void {
  const embedded = count === 0 ? plan({ action: 'find-embedded' }).found : undefined;
  if (embedded === 'pug' || (embedded && command === 'comment')) perform(command, '');
  else run(command, count);
}

export function commentSelectionInPage(): void {
  if (plan({ action: 'find-embedded' }, '', selectedLines()).found) commentSelectedLines();
  else commentSelection();
}
