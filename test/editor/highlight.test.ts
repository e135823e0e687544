/** The highlight of the partner, which comes by a timer and so is waited for. */
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const SHOWN = `map(filter(getmatches(), 'v:val.group ==# "TagalongPartner"'), '[v:val.pos1, v:val.pos2]')`;
const setup = {
  text: '‸<nav>\n  <nav\n    id="a">b</nav><br>\n</nav>',
  vimrc: ['let g:tagalong_highlight = 1'],
};

async function shown(editor: Editor): Promise<number[][]> {
  let matches: number[][][] = [];
  // A search that a busy machine makes too slow is given up, and made again at the next move.
  await editor.waitUntil(async () => {
    await editor.run('doautocmd CursorMoved', 'sleep 100m');
    matches = await editor.evaluate(SHOWN);
    return matches.length > 0;
  });
  return matches.flat();
}

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test('both names are shown, from any line of a tag', ({ expect }) =>
    Editor.session(target, setup, async (editor) => {
      expect(await shown(editor)).toEqual([
        [1, 2, 3],
        [4, 3, 3],
      ]);
      await editor.type('jjfi');
      expect(await shown(editor)).toEqual([
        [2, 4, 3],
        [3, 15, 3],
      ]);
    }));

  test.for([
    ['in text', 'jjfb'],
    ['on a void tag', 'jj$'],
    ['when the setting is off', ':let b:tagalong_highlight = 0<CR>l'],
    ['on Deinit', ':TagalongDeinit<CR>'],
    ['with the window', ':new<CR>:set eventignore=all<CR>:wincmd p<CR>'],
  ])('it goes %s, and other matches stay', ([, keys], { expect }) =>
    Editor.session(target, setup, async (editor) => {
      await editor.run("call matchadd('Search', 'b')");
      await shown(editor);
      await editor.run(`call feedkeys("${keys.replaceAll('<', '\\<')}", 't')`);
      await editor.run('sleep 150m');
      expect(await editor.evaluate("map(getmatches(), 'v:val.group')")).toEqual(['Search']);
    }),
  );
});
