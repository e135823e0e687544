import { execFileSync } from 'node:child_process';

export interface Target {
  engine: 'vim9' | 'legacy' | 'lua';
  binary: string;
  neovim: boolean;
}

const VIM = process.env.VIM_BIN ?? 'vim';
const NEOVIM = process.env.NVIM_BIN ?? 'nvim';

/** Starts the editor clean and with no screen. */
export function batchArguments(target: Target): string[] {
  return [
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-n',
    '-N',
    '-es',
    '--cmd',
    target.neovim ? '' : 'set encoding=utf-8',
  ];
}

const answers = new Map<string, boolean>();

/** Whether a Vim expression is true in this editor. An editor that is missing fails the run. */
export function holds(target: Target, expression: string): boolean {
  const key = `${target.binary} ${expression}`;
  if (!answers.has(key)) {
    try {
      const command = `if ${expression} | quit | else | cquit | endif`;
      execFileSync(target.binary, [...batchArguments(target), '-c', command]);
      answers.set(key, true);
    } catch (error) {
      if ((error as { status: number }).status !== 1) throw error;
      answers.set(key, false);
    }
  }
  return answers.get(key) === true;
}

export const LEGACY: Target = { engine: 'legacy', binary: VIM, neovim: false };
const LUA: Target = { engine: 'lua', binary: NEOVIM, neovim: true };
const VIM9: Target = { engine: 'vim9', binary: VIM, neovim: false };

/** The engines that the chosen editors can run. `ENGINES=legacy,lua` picks some. */
export const TARGETS: Target[] = [VIM9, LEGACY, LUA]
  .filter((target) => process.env.ENGINES?.split(',').includes(target.engine) ?? true)
  .filter((target) => target !== VIM9 || holds(target, 'v:version >= 900'));

export const WATCHER = "has('nvim') || v:version >= 802";
