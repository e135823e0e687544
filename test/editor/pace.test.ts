/** The harness itself: it types a key only when the editor waits for one, and leaves no trace. */
import { existsSync } from 'node:fs';
import { describe, test } from 'vitest';
import { HAS_PROC } from '../harness/activity';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const SLOW_WORK = [
  'function! Work(...)',
  'for _ in range(100000) | endfor',
  "call writefile([], 'worked')",
  "return ''",
  'endfunction',
];

/** The last key starts the work, and leaves the editor waiting in that state. */
const STATES = [
  ['Normal mode', 'nnoremap Q :call Work()<CR>', 'Q'],
  ['Insert mode', 'inoremap <expr> Q Work()', 'iQ'],
  ['Normal mode after Esc', 'autocmd InsertLeave * call Work()', 'i<Esc>'],
  ['a pending operator', 'nnoremap Q :call Work()<CR>d', 'Q'],
  ['the command line', 'cnoremap <expr> Q Work()', ':Q'],
  ['a hit-enter prompt', `nnoremap Q :call Work() <Bar> echo repeat("a\\n", 20)<CR>`, 'Q'],
  ['getchar()', 'nnoremap Q :call Work() <Bar> call getchar()<CR>', 'Q'],
  ['a timer', "nnoremap Q :call timer_start(0, 'Work')<CR>", 'Q'],
];

const LOG_EVENTS = [
  'let g:log = []',
  "for s:event in ['CursorMoved', 'CursorMovedI', 'TextChanged', 'TextChangedI', 'InsertEnter', 'InsertLeave', 'InsertCharPre', 'ModeChanged', 'SafeState']",
  "if exists('##' . s:event)",
  `execute 'autocmd' s:event '* call add(g:log, "' . s:event . '")'`,
  'endif',
  'endfor',
];

describe.concurrent.each(TARGETS.filter(({ engine }) => engine !== 'vim9'))('$engine', (target) => {
  describe.for(['ask', 'watch'] as const)('%s', (pace) => {
    test.runIf(pace === 'ask' || HAS_PROC).for(STATES)(
      'waits for %s',
      ([, line, keys], { expect }) =>
        Editor.session(
          target,
          { pace, plugins: [], vimrc: [...SLOW_WORK, line] },
          async (editor) => {
            await editor.type(keys);
            expect(existsSync(editor.path('worked'))).toBe(true);
            await editor.type('<Esc>');
          },
        ),
    );
  });

  test.runIf(HAS_PROC)(
    'asking adds no event, and breaks neither undo nor .',
    async ({ expect }) => {
      const play = (pace: 'ask' | 'watch') =>
        Editor.session(target, { pace, plugins: [], text: 'a b c d' }, async (editor) => {
          await editor.run(...LOG_EVENTS);
          await editor.type('cw<x>y<BS><C-g>U<Left>z<Esc>W.Wdtdu');
          return editor.evaluate<unknown[]>('[getline(1), changenr(), undotree().seq_last, g:log]');
        });
      const asked = await play('ask');
      expect(asked.slice(0, 3)).toEqual(['<xz> <xz> c d', 2, 3]);
      expect(asked).toEqual(await play('watch'));
    },
  );
});
