/** The compiled engines give what their source gives in Node, on generated and garbled texts. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { planCommand } from '../../ts-src/elements/engine/commands';
import { planMotion } from '../../ts-src/elements/engine/motions';
import { planRename } from '../../ts-src/engine/rename/plan';
import { HTML, LANGUAGES } from '../../ts-src/engine/languages/table';
import { setBuffer } from '../../ts-src/host/buffer';
import { SEEDED, anyDocuments, garbled, repetitiveDocuments } from '../engine/documents';
import { runBatch } from '../harness/batch';
import { PROJECT } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const ENTRIES = {
  'rename#plan#PlanRename': planRename,
  'elements#commands#PlanCommand': planCommand,
  'elements#motions#PlanMotion': planMotion,
};
const COMMANDS = ['unwrap', 'remove', 'toggle-empty', 'split', 'join', 'comment', 'rename'];
const MOTIONS = ['jump', 'next-point', 'previous-point', 'inner', 'around', 'outward', 'inward'];

const samples = fc.sample(
  fc.tuple(
    fc.constantFrom(...LANGUAGES),
    fc.array(garbled(anyDocuments), { minLength: 1, maxLength: 3 }),
    fc.nat(),
  ),
  { ...SEEDED, numRuns: SEEDED.numRuns * 4 },
);

/** Long enough for the bulk skip. The edit is in the root, the tag after `<i>`. */
const longSamples = fc
  .sample(repetitiveDocuments(600), { ...SEEDED, numRuns: 4 })
  .map((text) => [HTML, [text], 1] as const);

/** What begins a delimiter in one language or another, and unquoted values, for the bulk skip. */
const LONE_STOPS = '<b c=d/ e=f>$ g ~ h \\ i { j } k @ l</b>\n'.repeat(40);
const stopSamples = LANGUAGES.map((language) => [language, [LONE_STOPS], 0] as const);

const fixedSamples = [...longSamples, ...stopSamples];

const jobs = [...fixedSamples, ...samples].flatMap(([language, texts, choice]) => {
  const before = `<i>${texts.join('\n')}</i>`.replace(/[^\n -~]/g, '?').split('\n');
  const angles = before.flatMap((line, row) =>
    [...line.matchAll(/<\/?(?=\w)/g)].map((found) => ({
      row,
      column: found.index + found[0].length,
    })),
  );
  const place = angles[choice % angles.length];
  const { row, column } = place;
  const query = { filetypes: [language.name], timeout: 0, place };
  const after = before.with(row, `${before[row].slice(0, column)}x${before[row].slice(column)}`);
  const hunks = [{ first: row, count: 1, oldFirst: row, before: [before[row]], replaced: false }];
  const command = {
    command: COMMANDS[choice % COMMANDS.length],
    argument: 'b',
  };
  const indenting = { shiftwidth: 4, tabstop: 8, spaces: choice % 2 === 1 };
  return [
    [
      after,
      'rename#plan#PlanRename',
      {
        ...query,
        hunks,
        links: [],
        typed: false,
        habits: { written: [] },
      },
    ],
    [before, 'elements#commands#PlanCommand', { ...query, ...command, count: 1, indenting }],
    [
      before,
      'elements#motions#PlanMotion',
      { ...query, motion: MOTIONS[choice % MOTIONS.length], count: 1 + (choice % 2), end: place },
    ],
  ] as [string[], keyof typeof ENTRIES, never][];
});

const inNode = jobs.map(([lines, entry, request]) => {
  setBuffer(lines);
  return ENTRIES[entry](request);
});

const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('Node makes plans, and fails only with a reason', () => {
  expect(inNode.filter(({ failure }) => /^\w*Error/.test(failure ?? ''))).toEqual([]);
  expect(inNode.filter((plan) => 'edits' in plan && plan.edits.length > 0).length).toBeGreaterThan(
    samples.length / 2,
  );
});

test.each(TARGETS)('$engine agrees with Node', (target) => {
  // Lua runs them all, so that its loops get hot enough to be compiled.
  const count = target.engine === 'lua' ? jobs.length : SEEDED.numRuns + fixedSamples.length * 3;
  writeFileSync(join(folder, 'jobs'), JSON.stringify(jobs.slice(0, count)));
  const commands = [
    `let [&runtimepath, g:tagalong_engine, g:result] = ['${PROJECT}', '${target.engine}', []]`,
    "for [s:lines, s:entry, s:request] in json_decode(readfile('jobs')[0])",
    'silent %delete _',
    'call setline(1, s:lines)',
    'call add(g:result, deepcopy(tagalong#editor#engine#RunEngine(s:entry, s:request), 1))',
    'endfor',
  ];
  // An absent field is v:null in Vim.
  const answers = JSON.stringify(runBatch(target, folder, commands));
  expect(JSON.parse(answers, (_, value) => value ?? undefined)).toEqual(inNode.slice(0, count));
});
