/** Large and awkward files: long searches as each engine runs them, the timeout and CTRL-C. */
import { existsSync } from 'node:fs';
import { describe, test } from 'vitest';
import * as documents from '../bench/documents';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const NO_TIMEOUT = 'let g:tagalong_timeout = 0';
const SLOW = documents.unclosed(400_000).join('\n');

/** Leaves a file when a search begins. Only a script of this name may replace the function. */
const SPY = 'spy/tagalong/editor/engine.vim';
const SPY_SCRIPT = `runtime autoload/tagalong/editor/engine.vim
let s:Run = funcref('tagalong#editor#engine#RunEngine')
function! tagalong#editor#engine#RunEngine(entry, request) abort
  if a:entry =~# 'PlanRename' | call writefile([], 'searching') | endif
  return s:Run(a:entry, a:request)
endfunction`;

/** The first and last `div` of each, or the element at the search, must be renamed and no more. */
const FILES: Record<string, [lines: string[], filetype: string, start: string, ends: RegExp]> = {
  'the root among twins': [documents.page(1500), 'html', 'l', /^<zz [^]*<\/zz>$/],
  'the root from its closer': [documents.page(1500), 'html', 'Gll', /^<zz [^]*<\/zz>$/],
  'a unique root': [documents.page(1500, 'main'), 'xml', 'Gll', /^<zz [^]*<\/zz>$/],
  'a closer far down': [
    documents.page(1500),
    'html',
    'Gk^ll',
    /<zz class="row" id="r1499">[^]{0,120}<\/zz>\n<\/div>$/,
  ],
  'one long line': [documents.minified(1000), 'html', 'l', /^<zz [^]*<\/zz>$/],
  'deep nesting': [documents.deep(500), 'html', 'l', /^<zz [^]*<\/zz>$/],
  'deep JSX': [
    ['<div a={'.repeat(200) + '1' + '}></div>'.repeat(200)],
    'jsx',
    'l',
    /^<zz [^]*<\/zz>$/,
  ],
  'one long component': [documents.oneComponent(), 'tsx', 'jl', /\n<zz [^]*<\/zz>\n\);$/],
  'the last of many components': [
    documents.manyComponents(),
    'tsx',
    'G?<sec<CR>l',
    /Card249[^]*<zz [^]*<\/zz>/,
  ],
  Vue: [documents.vueComponent(), 'vue', 'jl', /\n<zz [^]*<\/zz>\n<\/template>$/],
};

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.for(Object.entries(FILES))('%s', ([, [lines, filetype, start, ends]], { expect }) =>
    Editor.session(
      target,
      { text: lines.join('\n'), filetype, vimrc: [NO_TIMEOUT] },
      async (editor) => {
        await editor.type(`${start}cwzz<Esc>`);
        const text = await editor.text();
        expect(text.match(/<\/?zz/g)).toHaveLength(2);
        expect(ends.test(text)).toBe(true);
      },
    ),
  );

  test("a low 'maxmempattern' only slows it", ({ expect }) =>
    Editor.session(
      target,
      { text: documents.page(200).join('\n'), vimrc: [NO_TIMEOUT, 'set maxmempattern=40'] },
      async (editor) => {
        await editor.type('lcwzz<Esc>');
        expect(await editor.evaluate("getline('$')")).toBe('</zz>');
      },
    ));

  test('past the timeout nothing changes, and one line says so', ({ expect }) =>
    Editor.session(
      target,
      { text: SLOW, vimrc: ['let g:tagalong_timeout = 1'] },
      async (editor) => {
        await editor.type('lcwzz<Esc>');
        expect(await editor.evaluate("getline('$')")).toBe('</div>');
        expect(
          (await editor.messages()).filter((line) => line.includes('NOT updated')),
        ).toHaveLength(1);
      },
    ));

  test('CTRL-C interrupts a search, and the next edit is followed', ({ expect }) =>
    Editor.session(
      target,
      {
        text: `${SLOW.replace('\n', '<b></b>\n')}`,
        vimrc: [NO_TIMEOUT],
        files: { [SPY]: SPY_SCRIPT, 'short.html': documents.unclosed(2000).join('\n') },
      },
      async (editor) => {
        // Vim never finishes loading a script that CTRL-C has cut short, so a shorter search goes first.
        await editor.run('split short.html');
        await editor.type('lcwzz<Esc>');
        await editor.run('bwipeout!', `source ${SPY}`);
        await editor.type('lcwzz');
        editor.send('<Esc>');
        await editor.waitUntil(() => existsSync(editor.path('searching')));
        await editor.type('<C-c><CR>');
        await editor.type('gg0f<lcwi<Esc>');
        expect(await editor.evaluate("[getline(1), getline('$')]")).toEqual([
          '<zz id="root"><i></i>',
          '</div>',
        ]);
        await editor.run('messages clear', "let v:errmsg = ''");
      },
    ));
});
