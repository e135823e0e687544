import { execFileSync, spawnSync } from 'node:child_process';

export interface Target {
  engine: 'vim9' | 'legacy' | 'lua';
  binary: string;
  neovim: boolean;
}

const VIM = process.env.VIM_BIN ?? 'vim';
const NEOVIM = process.env.NVIM_BIN ?? 'nvim';

function isInstalled(binary: string): boolean {
  return spawnSync('sh', ['-c', 'command -v "$0"', binary]).status === 0;
}

/** Plain Lua 5.1, if there is any. build/setup.sh tells of what is missing, and fails in CI. */
export const PLAIN_LUA = ['lua5.1', ...(process.platform === 'darwin' ? ['luajit'] : [])].find(
  isInstalled,
);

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

function canRun(target: Target): boolean {
  if (target === LUA) return isInstalled(NEOVIM);
  return target === LEGACY || holds(target, 'v:version >= 900');
}

const WANTED = [VIM9, LEGACY, LUA].filter(
  ({ engine }) => process.env.ENGINES?.split(',').includes(engine) ?? true,
);

/** The engines that the chosen editors can run. `ENGINES=legacy,lua` picks some. */
export const TARGETS: Target[] = WANTED.filter(canRun);

if (TARGETS.length === 0) throw new Error(`No editor here runs ENGINES=${process.env.ENGINES}`);
if (process.env.CI && !process.env.VIM_BIN && WANTED.includes(VIM9) && !TARGETS.includes(VIM9))
  throw new Error('CI needs Vim 9.0 or later, to run every engine');

export const WATCHER = "has('nvim') || v:version >= 802";
