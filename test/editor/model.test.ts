/** Types random edits into a real editor, beside the same editor with no plugin. */
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS, type Target, WATCHER, holds } from '../harness/targets';
import { xml } from '../parsers/parsers';

const TEXT = [
  '<root>',
  '<aa id="1">',
  '<aa>one</aa>',
  '<bb><cc id="2">two</cc></bb>',
  '<dd/>',
  '</aa>',
  '<bb>three</bb>',
  '</root>',
].join('\n');

/** Each starts on the first letter of a name, and leaves a valid one. */
const RENAMES = [
  'cwxy<Esc>',
  'rz',
  'sqq<Esc>',
  'gUiw',
  '~',
  'ip<Esc>',
  'Rk<Esc>',
  'ylP',
  'deiuv<Esc>',
  'vecmm<Esc>',
  ':Substitute<CR>',
  'cwab<Left><Right>c<Esc>',
];
const OTHERS = [
  'yyp',
  'dd',
  'ddp',
  'J',
  '>>',
  'o<new></new><Esc>',
  'A text<Esc>',
  'da<',
  ':move 0<CR>',
  'cwno<C-c>',
  'Vjy:sort<CR>',
];

const edits = (keys: string[]) =>
  fc.array(fc.tuple(fc.nat(20), fc.constantFrom(...keys)), { minLength: 4, maxLength: 7 });

/** Counts tags, not columns, since the plugin moves the columns. */
const GO_TO_NAME = [
  'function! Name(count)',
  'call cursor(1, 1)',
  'for _ in range(a:count + 1)',
  "call search('</\\=\\zs\\w')",
  'endfor',
  'endfunction',
];

function play(target: Target, steps: [number, string][], plugin: boolean, live: boolean) {
  const vimrc = [
    ...GO_TO_NAME,
    'command! Substitute s/\\%#\\w/w/',
    `let g:tagalong_live = ${Number(live)}`,
  ];
  return Editor.session(
    target,
    { text: TEXT, filetype: 'xml', vimrc, plugins: plugin ? undefined : [] },
    async (editor) => {
      for (const [tag, keys] of steps) {
        await editor.run(`call Name(${tag})`);
        await editor.type(keys);
      }
      const text = await editor.text();
      const mirror = plugin ? await editor.evaluate<string[]>('b:tagalong_state.mirror.lines') : [];
      const undoSteps = await editor.evaluate('undotree().seq_last');
      await editor.type('99u');
      return { text, mirror: mirror.join('\n'), undoSteps, undone: await editor.text() };
    },
  );
}

const withoutNames = (text: string) => text.replace(/(<\/?)\w+/g, '$1');
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.EDITOR_RUNS ?? 6) };

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.runIf(holds(target, WATCHER)).for([
    ['renames keep the document well formed', RENAMES],
    ['any edits change names alone', [...RENAMES, ...OTHERS]],
  ] as const)('%s', ([, keys], { expect }) => {
    const property = fc.asyncProperty(edits([...keys]), fc.boolean(), async (steps, live) => {
      const [ours, plain] = await Promise.all([
        play(target, steps, true, live),
        play(target, steps, false, live),
      ]);
      // Sorting goes by the names, so after one the lines may differ in order.
      const shape = (text: string) =>
        steps.some(([, each]) => each.includes('sort'))
          ? withoutNames(text).split('\n').sort()
          : withoutNames(text);
      expect(shape(ours.text)).toEqual(shape(plain.text));
      expect(ours.undoSteps).toBe(plain.undoSteps);
      expect(ours.undone).toBe(TEXT);
      expect(ours.mirror).toBe(ours.text);
      if (keys === RENAMES) expect(xml(ours.text).pairs).toHaveLength(6);
    });
    return fc.assert(property, RUNS);
  });
});
