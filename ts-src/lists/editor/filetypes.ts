/** Which of the callbacks for bracketed lists a buffer gets. */
import { warn } from '../../editor/messages';
import { filetypeParts } from '../../editor/settings';
import { nameOf } from '../../host/vim';
import { joinAttribute, joinElm, splitAttribute, splitElm } from '../../lists';

const CODE_IN_ATTRIBUTES: string[] =
  'javascript javascriptreact typescriptreact jsx tsx vue svelte astro mdx'.split(' ');

/** Elm has no tags to fall back on. */
export function refuseElm(): boolean {
  warn('no list, tuple, record or call to act on at the cursor');
  return true;
}

export function listCallbacks(command: string): string[] {
  const splits = command === 'split';
  for (const filetype of filetypeParts()) {
    if (filetype === 'elm') return [splits ? nameOf(splitElm) : nameOf(joinElm), nameOf(refuseElm)];
    if (CODE_IN_ATTRIBUTES.includes(filetype))
      return [splits ? nameOf(splitAttribute) : nameOf(joinAttribute)];
  }
  return [];
}
