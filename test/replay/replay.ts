/** `npm run replay -- [--commits N] REPOSITORY…` patches files in a real editor. See doc/accuracy.md. */
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';
import { type FileChange, changesIn } from './history';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '200' } },
});

/** Patch() writes over lines where it can, as a formatter or a language server's client does. */
const VIMRC = [
  'set hidden',
  'function! Patch(count)',
  '  for patch in remove(g:patches, 0, a:count - 1)',
  '    let [first, shared] = [patch.first + g:shift, min([patch.count, len(patch.lines)])]',
  '    if shared > 0 | call setline(first + 1, patch.lines[: shared - 1]) | endif',
  '    call append(first + shared, patch.lines[shared :])',
  "    if patch.count > shared | call deletebufline('', first + shared + 1, first + patch.count) | endif",
  '    let g:shift += len(patch.lines) - patch.count',
  '  endfor',
  'endfunction',
  'nnoremap <silent> Q :call Patch(1)<CR>',
  'nnoremap <silent> K :call Patch(len(g:patches))<CR>',
];

async function isDamaged(editor: Editor, change: FileChange, keys: string): Promise<boolean> {
  const name = `old-${basename(change.path).replace(/[^\w.]/g, '')}`;
  writeFileSync(editor.path(name), `${change.before.join('\n')}\n`);
  writeFileSync(editor.path('patches'), JSON.stringify(change.patches));
  await editor.run(
    `silent edit! ${name}`,
    'TagalongInit',
    "let [g:patches, g:shift] = [json_decode(readfile('patches')[0]), 0]",
  );
  await editor.type(keys);
  const text = await editor.text();
  await editor.run('bwipeout!');
  const unmarked = (lines: string) => lines.replace(/^\ufeff/, '');
  return unmarked(text) !== unmarked(change.after.join('\n'));
}

const changes = positionals.flatMap((repository) => [
  ...changesIn(repository, Number(values.commits)),
]);
const commits = new Set(changes.map(({ commit }) => commit)).size;
for (const target of TARGETS) {
  const damaged = { 'as one command': 0, 'hunk by hunk': 0 };
  await Editor.session(target, { vimrc: VIMRC }, async (editor) => {
    for (const change of changes) {
      for (const [way, keys] of [
        ['as one command', 'K'],
        ['hunk by hunk', 'Q'.repeat(change.patches.length)],
      ] as const) {
        if (!(await isDamaged(editor, change, keys))) continue;
        damaged[way]++;
        console.log(`${target.engine}, ${way}: ${change.commit} ${change.path}`);
      }
    }
  });
  console.log(
    `${target.engine}: of ${changes.length} files in ${commits} commits, these differ:`,
    damaged,
  );
  if (damaged['as one command'] > 0 || damaged['hunk by hunk'] * 1000 > commits)
    process.exitCode = 1;
}
