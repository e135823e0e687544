/** Work that renames nothing, which is most work. It is timed with highlighting on, as people edit. */
import { Editor, PROJECT } from '../harness/editor';
import type { Target } from '../harness/targets';

export interface Chore {
  name: string;
  /** Ex commands that are not timed, then keys that are. */
  before: string[];
  keys: string;
  /** In the original's time, for Vim9 and Lua. */
  goal: number;
}

export const LINES = 2000;

const MARKUP = ['<ul class="menu">', '<li><a href="/about">About <b>us</b></a></li>', '</ul>'];
const TYPING = `${LINES / 2}Go${MARKUP.join('<CR>')}<Esc>o<p>The end</p><Esc>`;
const UNDO_STEPS = [
  'set undolevels=10000',
  'for step in range(5000)',
  "call setline('$', 'step ' . step)",
  'let &undolevels = &undolevels',
  'endfor',
];

export const CHORES: Chore[] = [
  { name: 'typing markup', before: [], keys: TYPING, goal: 1.5 },
  { name: 'typing after 5,000 undo steps', before: UNDO_STEPS, keys: TYPING, goal: 1.5 },
  {
    name: 'a macro over 2,000 lines',
    before: ['let @q = "A!\\<Esc>j"'],
    keys: `${LINES}@q`,
    goal: 1.5,
  },
  { name: ':g/^/normal A!', before: [], keys: ':g/^/normal A!<CR>', goal: 1 },
];

/** The editor's processor time for the chore. Throws if the keys changed nothing. */
export function choreTime(
  target: Target,
  chore: Chore,
  page: { text: string; filetype: string },
  plugin: string,
): Promise<number> {
  const setup = { ...page, plugins: [plugin], vimrc: ['syntax on'] };
  return Editor.session(target, setup, async (editor) => {
    await editor.run(...chore.before);
    const before = await editor.text();
    const start = editor.cpuMs();
    await editor.type(chore.keys);
    const spent = editor.cpuMs() - start;
    if ((await editor.text()) === before) throw new Error(`${chore.name}: nothing changed`);
    // The original leaves an error behind when vim-repeat is missing.
    await editor.run(plugin === PROJECT ? '' : "let v:errmsg = ''");
    return spent;
  });
}
