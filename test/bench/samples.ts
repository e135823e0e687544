/** Single measurements, each in a new editor, in milliseconds or bytes. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { residentBytes } from '../harness/activity';
import { Editor, PROJECT, type Setup } from '../harness/editor';
import type { Target } from '../harness/targets';
import type { Scenario } from './scenarios';

/** Loads the engine by a rename in another buffer. */
async function warmUp(editor: Editor): Promise<void> {
  await editor.run(
    'new',
    'let &filetype = getbufvar(1, "&filetype")',
    'call setline(1, "<b>x</b>")',
  );
  await editor.type('0lcwi <BS><Esc>');
  if ((await editor.text()) !== '<i>x</i>') throw new Error('The engine has not been loaded');
  await editor.run('bwipeout!', "let v:errmsg = ''");
}

/** The editor's processor time for the scenario's keys. Throws if they did not rename. */
export function editTime(target: Target, scenario: Scenario, plugin = PROJECT): Promise<number> {
  const { filetype, vimrc } = scenario;
  const setup = { text: scenario.lines().join('\n'), filetype, vimrc, plugins: [plugin] };
  return Editor.session(target, setup, async (editor) => {
    if (!scenario.cold) await warmUp(editor);
    await editor.type(scenario.before);
    const start = editor.cpuMs();
    await editor.type(scenario.keys);
    const spent = editor.cpuMs() - start;
    await editor.type('<Esc>');
    // The original leaves an error behind when vim-repeat is missing.
    await editor.run('silent write', plugin === PROJECT ? '' : "let v:errmsg = ''");
    const renamed = readFileSync(editor.path('page'), 'latin1').match(/<\/?zz/g)?.length ?? 0;
    if (renamed !== scenario.renamed)
      throw new Error(`${scenario.name}: ${renamed} tags renamed on ${target.engine}`);
    return spent / (scenario.count ?? 1);
  });
}

const timed = (command: string) => [
  'let g:start = reltime()',
  command,
  'let g:spent = reltimefloat(reltime(g:start))',
];
const spentMs = async (editor: Editor) =>
  (await editor.evaluate<number>('float2nr(g:spent * 1.0e6)')) / 1000;

export function commandTime(target: Target, setup: Setup, command: string): Promise<number> {
  return Editor.session(target, setup, async (editor) => {
    await editor.run(...timed(command));
    return spentMs(editor);
  });
}

export function loadTime(target: Target, plugin: string): Promise<number> {
  const vimrc = [...timed(`source ${join(plugin, 'plugin/tagalong.vim')}`), 'autocmd! tagalong'];
  return Editor.session(target, { plugins: [], filetype: 'text', vimrc }, spentMs);
}

export function commandMemory(target: Target, setup: Setup, command: string): Promise<number> {
  return Editor.session(target, setup, async (editor) => {
    const before = residentBytes(editor.pid);
    await editor.run(command);
    return residentBytes(editor.pid) - before;
  });
}
