/** `npm run demo` types into a real Vim and writes what its screen showed to doc/demo.svg. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { Editor, PROJECT } from '../harness/editor';
import { LEGACY } from '../harness/targets';

const [COLUMNS, ROWS, CELL_WIDTH, CELL_HEIGHT] = [56, 10, 9, 20];
const COLOURS = [
  '#24292f',
  '#ff7b72',
  '#7ee787',
  '#f2cc60',
  '#8b949e',
  '#d2a8ff',
  '#79c0ff',
  '#e6edf3',
];
const KEY_MS = 170;
const PAUSE_MS = 1100;
const SCENES = [
  ['l', 'c', 'w', ...'main', '<Esc>'],
  ['j', '0', 'f', '1', 'r', '2'],
  ['4', 'j', '$', 'b', 'c', 'w', ...'section', '<Esc>'],
  ['k', '0', 'f', 'b', 's', ...'strong', '<Esc>'],
  ['o', ...'    <p>New <i>tags', '<', '/', ...' close.', '<Esc>'],
  ['0', 'f', 'p'],
];

const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function box(column: number, row: number, fill: string): string {
  return `<rect x="${column * CELL_WIDTH}" y="${row * CELL_HEIGHT}" width="${CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${fill}" opacity=".45"/>`;
}

function drawScreen(caption: string): string {
  const screen = terminal.buffer.active;
  let drawing = box(screen.cursorX, screen.cursorY, COLOURS[7]);
  for (let row = 0; row < ROWS; row++) {
    const runs: { colour: string; column: number; text: string }[] = [];
    for (let column = 0; column < COLUMNS; column++) {
      const cell = screen.getLine(row)?.getCell(column);
      if (!cell?.getChars().trim()) continue;
      if (cell.isInverse()) drawing += box(column, row, COLOURS[3]);
      const colour = COLOURS[cell.isFgDefault() ? 7 : cell.getFgColor() % 8];
      const last = runs.at(-1);
      if (last?.colour === colour && last.column + last.text.length === column)
        last.text += cell.getChars();
      else runs.push({ colour, column, text: cell.getChars() });
    }
    for (const { colour, column, text } of runs) {
      drawing += `<text x="${column * CELL_WIDTH}" y="${row * CELL_HEIGHT + 15}" fill="${colour}">${escaped(text)}</text>`;
    }
  }
  return `${drawing}<text x="${COLUMNS * CELL_WIDTH}" y="${ROWS * CELL_HEIGHT - 5}" fill="${COLOURS[3]}" text-anchor="end">${escaped(caption)}</text>`;
}

const text = readFileSync(join(import.meta.dirname, 'page.html'), 'utf8')
  .split('\n')
  .slice(1, -1)
  .join('\n');
const vimrc = [
  'unlet g:tagalong_engine',
  'set cmdheight=1 shortmess+=F',
  'syntax on',
  'let [g:tagalong_close, g:tagalong_highlight] = [1, 1]',
  'highlight TagalongPartner cterm=reverse',
];
const frames = await Editor.session(
  LEGACY,
  { text, vimrc, columns: COLUMNS, rows: ROWS },
  async (editor) => {
    const drawn: { drawing: string; ms: number }[] = [];
    let seen = 0;
    const capture = async (caption: string, ms: number) => {
      // The highlight comes when the cursor rests.
      await wait(ms === PAUSE_MS ? 150 : 40);
      await new Promise<void>((done) => terminal.write(editor.output.slice(seen), done));
      seen = editor.output.length;
      drawn.push({ drawing: drawScreen(caption), ms });
    };
    await capture('', PAUSE_MS);
    for (const keys of SCENES) {
      for (const [index, key] of keys.entries()) {
        await editor.type(key);
        await capture(
          keys.slice(0, index + 1).join(''),
          index + 1 === keys.length ? PAUSE_MS : KEY_MS,
        );
      }
      await wait(400);
    }
    await editor.run('set cmdheight=4');
    return drawn;
  },
);

const total = frames.reduce((sum, { ms }) => sum + ms, 0);
let elapsed = 0;
const groups = frames.map(({ drawing, ms }) => {
  const times = [elapsed, (elapsed += ms)].map((time) => (time / total).toFixed(4));
  const show = `<animate attributeName="visibility" values="hidden;visible;hidden" keyTimes="0;${times.join(';')}" calcMode="discrete" dur="${total}ms" repeatCount="indefinite"/>`;
  return `<g visibility="hidden">${show}${drawing}</g>`;
});
const [width, height] = [COLUMNS * CELL_WIDTH + 24, ROWS * CELL_HEIGHT + 24];
writeFileSync(
  join(PROJECT, 'doc/demo.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="monospace" font-size="15">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/><g transform="translate(12 12)">
${groups.join('\n')}
</g></svg>
`,
);
