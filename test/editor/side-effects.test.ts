/** After a rename, all but the partner's name is as it would be with no plugin. */
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const TEXT = 'top\n<‸div id="a">\n  <p>x</p>\n  y\n</div>\nbottom';
const BEFORE = ['normal! ggyiwjjmavl\x1bGk$mb', '/y', '4,5fold', 'call cursor(2, 2)'];
const STATE =
  `[execute('registers'), execute('marks ab<>[]^.'), execute('jumps'), map(split(execute('changes'), "\\n"), 'v:val[:16]'),
  @/, visualmode(), winsaveview(), foldclosed(5), execute('set all'), changenr(), v:operator]`.replace(
    '\n',
    '',
  );

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.for([
    ['', 'cwmain<Esc>'],
    ['', 'G?div<CR>zvcwmain<Esc>'],
    [
      'set selection=exclusive virtualedit=onemore iskeyword+=<,>,/ ignorecase smartcase',
      '"ac3lmain<Esc>',
    ],
    ['set selection=old virtualedit=all whichwrap=h,l nomagic cpoptions+=$lC', 'vllcmain<Esc>'],
  ])('%s %s', async ([options, keys], { expect }) => {
    const play = (plugins?: string[]) =>
      Editor.session(target, { text: TEXT, plugins }, async (editor) => {
        await editor.run(...BEFORE, options);
        await editor.type(keys);
        await editor.run('set runtimepath= packpath= backupskip=');
        const state = JSON.stringify(await editor.evaluate(STATE));
        return { text: await editor.text(), state: state.replace(/div|main|tagalong \w+/g, '') };
      });
    const [ours, plain] = await Promise.all([play(), play([])]);
    expect(ours.text.match(/main/g)).toHaveLength(2);
    expect(ours.state).toBe(plain.state);
  });
});

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test('the report waits while an error is shown', async ({ expect }) => {
    const text = `<‸div>${'\n'.repeat(60)}</div>`;
    const vimrc = ['set cmdheight=1', 'inoremap <C-b> <Esc>:write no/such/folder<CR>'];
    await Editor.session(target, { text, vimrc }, async (editor) => {
      await editor.type('cwmain<C-b>');
      await editor.waitUntil(() => editor.output.includes('E212'));
      expect(editor.output).not.toContain('Tagalong');
      await editor.type('<CR>');
      await editor.run("messages clear | let v:errmsg = ''");
      expect(await editor.text()).toContain('</main>');
    });
  });
});
