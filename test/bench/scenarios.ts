import * as documents from './documents';

export interface Scenario {
  name: string;
  lines: () => string[];
  filetype?: string;
  vimrc?: string[];
  /** Keys that are not timed, then keys that are. */
  before: string;
  keys: string;
  /** How many `<zz` and `</zz` the buffer must hold afterwards. */
  renamed: number;
  /** Whether the time includes loading the engine. */
  cold?: boolean;
  /** The time is divided by this. */
  count?: number;
  /** The goal as n in T/n: for Vim9 and Lua, and for legacy script. */
  goal?: [number, number];
}

const page = () => documents.page(20_000);
const RENAME = 'cwzz<Esc>';
const NO_TIMEOUT = ['let g:tagalong_timeout = 0'];
const LIVE = ['let g:tagalong_live = 1'];
const MIDDLE = ':call search(\'id="r10001"\') | normal! ^l<CR>';
const TWENTY_KEYS = 'abcdefghijklmnopqrst';

export const EDITS: Scenario[] = [
  {
    name: 'root among twins, from the opener',
    lines: page,
    before: 'l',
    keys: RENAME,
    renamed: 2,
    goal: [10, 3],
  },
  {
    name: 'root among twins, from the closer',
    lines: page,
    before: 'Gll',
    keys: RENAME,
    renamed: 2,
    goal: [10, 3],
  },
  {
    name: 'root with a unique name',
    lines: () => documents.page(20_000, 'main'),
    before: 'l',
    keys: RENAME,
    renamed: 2,
    goal: [15, 10],
  },
  {
    name: 'five lines in the middle',
    lines: page,
    before: MIDDLE,
    keys: RENAME,
    renamed: 2,
    goal: [60, 30],
  },
  {
    name: 'the same, loading the engine',
    lines: page,
    before: MIDDLE,
    keys: RENAME,
    renamed: 2,
    cold: true,
  },
  {
    name: 'attribute of the root',
    lines: page,
    before: 'fr',
    keys: RENAME,
    renamed: 0,
    goal: [100, 100],
  },
  {
    name: 'a key in text',
    lines: page,
    before: `${MIDDLE}jj$ax`,
    keys: TWENTY_KEYS,
    count: 20,
    renamed: 0,
    goal: [500, 500],
  },
  {
    name: 'a key in live mode',
    lines: page,
    vimrc: LIVE,
    before: 'lcwzz',
    keys: TWENTY_KEYS,
    count: 20,
    renamed: 2,
    goal: [500, 500],
  },
  {
    name: 'TSX, last of 250 components',
    lines: documents.manyComponents,
    filetype: 'typescriptreact',
    before: 'G?<sec<CR>l',
    keys: RENAME,
    renamed: 2,
    goal: [20, 0],
  },
  {
    name: 'TSX, root of one component',
    lines: documents.oneComponent,
    filetype: 'typescriptreact',
    before: 'jl',
    keys: RENAME,
    renamed: 2,
    goal: [20, 0],
  },
  {
    name: 'Vue, root',
    lines: documents.vueComponent,
    filetype: 'vue',
    before: 'jl',
    keys: RENAME,
    renamed: 2,
    goal: [20, 0],
  },
];

function growth(
  name: string,
  make: (size: number) => string[],
  size: number,
  substitute = false,
): [Scenario, Scenario] {
  const at = (scaled: number): Scenario => ({
    name,
    lines: () => make(scaled),
    vimrc: NO_TIMEOUT,
    before: substitute ? ':%s/<div /<zz /' : 'l',
    keys: substitute ? '<CR>' : RENAME,
    renamed: substitute ? scaled * 2 : 2,
  });
  return [at(size / 10), at(size)];
}

/** Each at a tenth of its size and at its size. */
export const GROWTH = [
  growth('1,000,000 lines', documents.page, 200_000),
  growth('one line of 2 MB', documents.minified, 17_000),
  growth('a value of 1 MB', documents.longValue, 1_000_000),
  growth('depth 10,000', documents.deep, 10_000),
  growth('10,000 unclosed <', documents.unclosed, 10_000),
  growth(':substitute over 10,000 tags', documents.flat, 10_000, true),
];
