/** Types random edits into a real editor: with no plugin, with the default, and in live mode. */
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS, type Target, WATCHER, holds } from '../harness/targets';
import { xml } from '../parsers/parsers';

const TEXT = [
  '<root>',
  '  <aa id="1">',
  '    <aa>one</aa>.',
  '    <bb><cc id="2">two</cc></bb>',
  '    <dd/>',
  '  </aa>',
  '  <bb>three</bb> <bb>four</bb>',
  '</root>',
].join('\n');

/** Each starts on the first letter of a name, and leaves a valid one. */
const RENAMES = [
  'cwxy<Esc>',
  'rz',
  'gUiw',
  'ip<Esc>',
  'Rk<Esc>',
  'ylP',
  'deiuv<Esc>',
  'vecmm<Esc>',
  ':Substitute<CR>',
  'cwab<Left><Right>c<Esc>',
  'cwab<Left>c<Esc>',
  'cwab<C-g>uc<Esc>',
  'cwabc<BS> <Esc>',
];

/** Each starts on the first letter of an opener's name, and leaves the text well formed. */
const opener = (name: string, rest: string) => `<${name}${rest}>`;
function restructurings(name: string, rest: string): string[] {
  const length = opener(name, rest).length;
  const closer = `</${name}>`;
  const toEnd = 'vat<Esc>';
  return [
    // Delete both tags key by key, from either side.
    `${toEnd}${'X'.repeat(closer.length - 1)}x\`<${'x'.repeat(length)}`,
    `${toEnd}a${'<BS>'.repeat(closer.length)}<Esc>\`<f>a${'<BS>'.repeat(length)}<Esc>`,
    // Take one tag apart, and type it again.
    `hf>${'X'.repeat(length - 1)}i<${name}${rest}<Esc>`,
    `${toEnd}a${'<BS>'.repeat(closer.length)}${closer}<Esc>`,
    `dei${name}<Esc>`,
    // Wrap, in a twin and in a new name.
    `${toEnd}a${closer}<Esc>\`<i<${name}><Esc>`,
    `${toEnd}a</ww><Esc>\`<i<ww><Esc>`,
    // Split, and split and merge again.
    `f>a${closer}<Esc>a<${name}><Esc>`,
    `f>a${closer}<${name}><Esc>${'X'.repeat(closer.length + name.length + 1)}x`,
    'cwxy<Esc>u',
    'xxu<C-r>uu',
  ];
}

/** Counts tags, not columns, since the plugin moves the columns. */
const VIMRC = [
  'function! Name(count, slash)',
  'call cursor(1, 1)',
  'for _ in range(a:count + 1)',
  "call search('<' . a:slash . '\\zs\\w\\ze[^<>/]*>')",
  'endfor',
  'endfunction',
  'command! Substitute s/\\%#\\w/w/',
];

type Mode = 'none' | 'default' | 'live';
type Step = [tag: number, choice: number];

/** The text at the end, and after each undo and then each redo. */
function play(
  target: Target,
  mode: Mode,
  steps: Step[],
  type: (editor: Editor, step: Step) => Promise<void>,
) {
  const vimrc = [...VIMRC, `let g:tagalong_live = ${Number(mode === 'live')}`];
  const setup = { text: TEXT, filetype: 'xml', vimrc, plugins: mode === 'none' ? [] : undefined };
  return Editor.session(target, setup, async (editor) => {
    for (const step of steps) await type(editor, step);
    const texts = [await editor.text()];
    if (type !== rename) return texts;
    const last = await editor.evaluate<number>('changenr()');
    for (const [key, end] of [
      ['u', 0],
      ['<C-r>', last],
    ] as const) {
      while ((await editor.evaluate<number>('changenr()')) !== end) {
        await editor.type(key);
        texts.push(await editor.text());
      }
    }
    return texts;
  });
}

async function rename(editor: Editor, [tag, choice]: Step): Promise<void> {
  await editor.run(`call Name(${tag}, '/\\=')`);
  await editor.type(RENAMES[choice % RENAMES.length]);
}

async function restructure(editor: Editor, [tag, choice]: Step): Promise<void> {
  await editor.run(`call Name(${tag}, '')`);
  const ahead = await editor.evaluate<string>("strpart(getline('.'), col('.') - 1)");
  const [, name, rest] = /^(\w+)([^>]*)/.exec(ahead) ?? [];
  const all = restructurings(name, rest);
  await editor.type(all[choice % all.length]);
}

function isWellFormed(text: string): boolean {
  try {
    return xml(text).pairs.length > 0;
  } catch {
    return false;
  }
}

const steps = fc.array(fc.tuple(fc.nat(20), fc.nat(200)), { minLength: 3, maxLength: 4 });
const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.EDITOR_RUNS ?? 5),
  unbiased: true,
};

describe.concurrent.each(TARGETS)('$engine', (target) => {
  const runs = test.runIf(holds(target, WATCHER));

  runs(
    'what is well formed with no plugin is the same with it',
    { timeout: 60_000 * RUNS.numRuns },
    async ({ expect }) => {
      let compared = 0;
      const property = fc.asyncProperty(steps, async (drawn) => {
        const modes: Mode[] = ['none', 'default', 'live'];
        const [[plain], [ours], [live]] = await Promise.all(
          modes.map((mode) => play(target, mode, drawn, restructure)),
        );
        expect(live).toBe(ours);
        if (!isWellFormed(plain)) return;
        expect(ours).toBe(plain);
        compared++;
      });
      await fc.assert(property, RUNS);
      expect(compared).toBeGreaterThan(0);
    },
  );

  runs(
    'no undo step holds half a rename, and live mode ends the same',
    { timeout: 60_000 * RUNS.numRuns },
    ({ expect }) => {
      const property = fc.asyncProperty(steps, async (drawn) => {
        const modes: Mode[] = ['default', 'live'];
        const [ours, live] = await Promise.all(
          modes.map((mode) => play(target, mode, drawn, rename)),
        );
        expect(live[0]).toBe(ours[0]);
        for (const texts of [ours, live]) {
          expect(texts).toContain(TEXT);
          expect(texts.length).toBeGreaterThan(drawn.length * 2);
          expect(texts.at(-1)).toBe(texts[0]);
          // An emptied name is a step of the user's own.
          expect(texts.filter((text) => !/<\/?[ >]/.test(text) && !isWellFormed(text))).toEqual([]);
        }
      });
      return fc.assert(property, RUNS);
    },
  );
});
