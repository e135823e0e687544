/** A clean Vim or Neovim on a pseudo-terminal, typed into one key at a time. */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as nextLook } from 'node:timers/promises';
import { type IPty, spawn } from 'node-pty';
import { HAS_PROC, activity } from './activity';
import { splitKeys, terminalCodes } from './keys';
import type { Target } from './targets';
import { byAsking } from './waiting/asking';
import type { Pace } from './waiting/pace';
import { byWatching } from './waiting/watching';

export const PROJECT = resolve(import.meta.dirname, '../..');
export const CURSOR = '‸';

export interface Setup {
  /** The text of the file `page`, with `‸` before the cursor's character, or its bytes. */
  text?: string | Buffer;
  filetype?: string;
  vimrc?: string[];
  /** More files in the editor's home folder, which is also in 'runtimepath' and 'packpath'. */
  files?: Record<string, string>;
  /** Folders for 'runtimepath'; by default, this project. */
  plugins?: string[];
  columns?: number;
  rows?: number;
  /** How to learn that the editor waits for a key. */
  pace?: 'ask' | 'watch';
}

type Terminal = IPty & { fd: number };

const PACE = process.env.PACE ?? (HAS_PROC ? 'watch' : 'ask');
const PATIENCE_MS = Number(process.env.PATIENCE ?? 30_000);
/** Neovim's preview of `:substitute` leaves E476 or E486 behind with no plugin at all. */
const FAULT = /^(Error detected|Error in |E(?!476|486)\d+:|Tagalong: (internal error|Vim|.*\.lua))/;

function vimrcFor(target: Target, setup: Setup, home: string, pace: Pace): string[] {
  const folders = [...(setup.plugins ?? [PROJECT]), home].map((path) =>
    path.replaceAll(',', '\\,'),
  );
  return [
    'set nocompatible encoding=utf-8 noswapfile nofsync nomore cmdheight=8 shortmess+=I belloff=all',
    'set backspace=indent,eol,start ttimeout ttimeoutlen=0 noautoindent',
    `let &runtimepath = '${folders.join(',')},' . $VIMRUNTIME`,
    `let &packpath = '${home},' . $VIMRUNTIME`,
    `let g:tagalong_engine = '${target.engine}'`,
    // No terminal answers Vim's questions here, and start-up has been seen to hang on them.
    "if !has('nvim') | set t_RV= t_u7= t_RB= | endif",
    // Where Ruby is installed, its ftplugin would run it to learn a path.
    'let g:ruby_path = []',
    'filetype plugin on',
    'filetype indent off',
    'syntax off',
    // Turning indenting off and matchparen both leave a v:errmsg, which would be taken for ours.
    'let g:loaded_matchparen = 1',
    "let v:errmsg = ''",
    ...pace.vimrc,
    ...(setup.vimrc ?? []),
    `autocmd BufRead page set filetype=${setup.filetype ?? 'html'}`,
    "autocmd VimEnter * call writefile([], 'done')",
  ];
}

export class Editor {
  private readonly scratch = mkdtempSync(join(tmpdir(), 'tagalong-'));
  readonly home = join(this.scratch, 'my home');
  /** Everything that the editor has sent to its terminal. */
  output = '';
  private readonly terminal: Terminal;
  private exited = false;

  private constructor(
    target: Target,
    setup: Setup,
    private readonly pace: Pace,
  ) {
    const text = setup.text ?? '';
    const files = {
      page: typeof text === 'string' ? `${text.replace(CURSOR, '')}\n` : text,
      vimrc: vimrcFor(target, setup, this.home, pace).join('\n'),
      ...setup.files,
    };
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    this.terminal = spawn(target.binary, ['-u', 'vimrc', '-i', 'NONE', 'page'], {
      cwd: this.home,
      cols: setup.columns ?? 160,
      rows: setup.rows ?? 40,
      name: 'xterm',
      // The last keeps newer Neovims from waiting for a terminal's answers.
      env: {
        HOME: this.home,
        TMPDIR: this.scratch,
        LANG: 'C.UTF-8',
        PATH: process.env.PATH,
        NVIM_NOTTYFAST: '1',
      },
    }) as Terminal;
    this.terminal.onData((data) => (this.output += data));
    this.terminal.onExit(() => (this.exited = true));
  }

  /** Runs `use` in a new editor, and fails if the editor has shown an error by its end. */
  static async session<Result>(
    target: Target,
    setup: Setup,
    use: (editor: Editor) => Promise<Result>,
  ): Promise<Result> {
    const pace = (setup.pace ?? PACE) === 'ask' ? await byAsking(target) : byWatching(target);
    const editor = new Editor(target, setup, pace);
    try {
      await editor.finishCommands();
      if (typeof setup.text === 'string') await editor.moveToMark(setup.text);
      const result = await use(editor);
      const messages = await editor.messages();
      if (messages.some((line) => FAULT.test(line))) throw new Error(messages.join(' | '));
      return result;
    } finally {
      editor.terminal.kill('SIGKILL');
      pace.close();
      rmSync(editor.scratch, { recursive: true, force: true });
    }
  }

  get pid(): number {
    return this.terminal.pid;
  }

  path(name: string): string {
    return join(this.home, name);
  }

  private async moveToMark(text: string): Promise<void> {
    if (!text.includes(CURSOR)) return;
    const lines = text.slice(0, text.indexOf(CURSOR)).split('\n');
    await this.run(
      `call cursor(${lines.length}, ${Buffer.byteLength(lines[lines.length - 1]) + 1})`,
    );
  }

  async waitUntil(done: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await done())) {
      if (this.exited || Date.now() > deadline) {
        throw new Error(`The editor did not answer:\n${JSON.stringify(this.output.slice(-600))}`);
      }
      await nextLook(1);
    }
  }

  private async finishCommands(): Promise<void> {
    await this.waitUntil(() => existsSync(this.path('done')));
    rmSync(this.path('done'));
    await this.pace.settle(this);
  }

  /** Sends keys and does not wait, as for interrupting. */
  send(keys: string): void {
    // node-pty's own write() would send them some time later.
    writeSync(this.terminal.fd, terminalCodes(keys).join(''));
  }

  async type(keys: string): Promise<void> {
    for (const key of splitKeys(keys)) await this.pace.press(this, key);
  }

  /** Runs Ex commands, from Normal mode. */
  async run(...commands: string[]): Promise<void> {
    writeFileSync(
      this.path('commands'),
      [...commands, `call writefile([], '${this.path('done')}')`].join('\n'),
    );
    this.send(':source commands<CR>');
    await this.finishCommands();
  }

  async evaluate<Value = unknown>(expression: string): Promise<Value> {
    await this.run(`call writefile([json_encode(${expression})], 'value')`);
    if (!existsSync(this.path('value'))) throw new Error((await this.messages()).join('\n'));
    const value = JSON.parse(readFileSync(this.path('value'), 'utf8'));
    rmSync(this.path('value'));
    return value;
  }

  async text(): Promise<string> {
    return (await this.evaluate<string[]>("getline(1, '$')")).join('\n');
  }

  async messages(): Promise<string[]> {
    await this.run("call writefile(split(execute('messages'), '\\n') + [v:errmsg], 'messages')");
    return readFileSync(this.path('messages'), 'utf8')
      .split('\n')
      .filter((line) => !/^$|^Messages maintainer/.test(line));
  }

  cpuMs(): number {
    return activity(this.pid).cpuMs;
  }
}
