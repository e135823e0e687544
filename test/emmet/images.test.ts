/** Image sizes, from headers that are built here. Each editor has its own way to read bytes. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runBatch } from '../harness/batch';
import { PROJECT } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const bytes = (...parts: (string | number[])[]) =>
  Buffer.concat(
    parts.map((part) =>
      typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part),
    ),
  );
const big = (value: number, length: number) =>
  Array.from({ length }, (_, index) => (value >> (8 * (length - 1 - index))) & 255);
const little = (value: number, length: number) => big(value, length).reverse();

const PNG = bytes(
  '\x89PNG\r\n\x1a\n',
  big(13, 4),
  'IHDR',
  big(266, 4),
  big(10, 4),
  [8, 6, 0, 0, 0],
);
const FRAME = [255, 194, 0, 17, 8, ...big(200, 2), ...big(2570, 2), 3];
const THUMBNAIL = [255, 192, 0, 17, 8, 0, 1, 0, 1, 10, 0];
const webp = (chunk: string, body: number[]) => bytes('RIFF\0\0\0\0WEBP', chunk, '\0\0\0\0', body);

const FILES: Record<string, Buffer | string> = {
  'site/pages/a b.png': PNG,
  'site/public/root.png': PNG,
  'site/pages/cut.png': PNG.subarray(0, 20),
  'site/pages/a.gif': bytes('GIF89a', little(300, 2), little(10, 2), [0]),
  'site/pages/a.jpg': bytes(
    [255, 216, 255, 226],
    big(55002, 2),
    Array(5000).fill(THUMBNAIL).flat(),
    FRAME,
  ),
  'site/pages/turned.jpg': bytes(
    [255, 216, 255, 225, 0, 30],
    'Exif\0\0II*\0',
    [8, 0, 0, 0, 1, 0, ...little(274, 2), 3, 0, 1, 0, 0, 0, 6, 0, 0, 0],
    FRAME,
  ),
  'site/pages/far.jpg': bytes(
    [255, 216, 255, 225, ...big(2030, 2)],
    'Exif\0\0MM\0*',
    [...big(2008, 4), ...Array(2000).fill(0), 0, 1, ...big(274, 2), 0, 3, 0, 0, 0, 1, 0, 8, 0, 0],
    FRAME,
  ),
  'site/pages/exponent.svg': '<svg width="1.5E2px" viewBox="-1E1 0 3e+2 +1e3"/>',
  'site/pages/huge.svg': '<svg viewBox="0 0 1e99 1"/>',
  'site/pages/lossy.webp': webp('VP8 ', [0, 0, 0, 157, 1, 42, ...little(500, 2), ...little(40, 2)]),
  'site/pages/lossless.webp': webp('VP8L', [47, ...little(499 + (2999 << 14) + (1 << 28), 4)]),
  'site/pages/extended.webp': webp('VP8X', [0, 0, 0, 0, ...little(69999, 3), ...little(9, 3)]),
  'site/pages/a.svg':
    '<?xml version="1.0"?>\n<!-- <svg width="1"> -->\n<svg stroke-width="3"\nwidth="1in" height="9.6px">',
  'site/pages/box.svg': '<svg width="100%" viewBox="0,0 24 12"><rect height="5"/></svg>',
  'site/pages/half.svg': '<svg height="6" viewBox="0 0 24 12"/>',
  'site/pages/empty.png': '',
};

const NO_SIZE = 'is no PNG, JPEG, GIF, WebP or SVG file that gives its size';
const SIZES: Record<string, string> = {
  'a%20b.png?v=1': '266 10',
  '/root.png': '266 10',
  'a.gif': '300 10',
  'a.jpg': '2570 200',
  'turned.jpg': '200 2570',
  'far.jpg': '200 2570',
  'exponent.svg': '150 500',
  'huge.svg': `Tagalong: huge.svg ${NO_SIZE}`,
  'lossy.webp': '500 40',
  'lossless.webp': '500 3000',
  'extended.webp': '70000 10',
  'a.svg': '96 10',
  'box.svg': '24 12',
  'half.svg': '12 6',
  'cut.png': `Tagalong: cut.png ${NO_SIZE}`,
  'empty.png': `Tagalong: empty.png ${NO_SIZE}`,
  '*.gif': 'Tagalong: the image *.gif was not found',
  '..': 'Tagalong: the image .. was not found',
  'https://example.com/a.png': 'Tagalong: https://example.com/a.png is not a local file',
};

const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const [name, content] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

test.each(TARGETS)('$engine', (target) => {
  const outcomes = runBatch(target, folder, [
    `let [&runtimepath, g:tagalong_engine, g:result] = ['${PROJECT}', '${target.engine}', {}]`,
    'runtime plugin/tagalong.vim',
    'edit site/pages/page.html',
    `for s:source in ${JSON.stringify(Object.keys(SIZES))}`,
    `call setline(1, '<img src="' . s:source . '" height=0>')`,
    "let s:said = substitute(execute('TagalongEmmet image-size'), '\\n', '', 'g')",
    `let s:size = matchlist(getline(1), 'height="\\(\\d*\\)" width="\\(\\d*\\)">')`,
    "let g:result[s:source] = s:said . (empty(s:size) ? '' : s:size[2] . ' ' . s:size[1])",
    'endfor',
  ]);
  expect(outcomes).toEqual(SIZES);
});

test.each(TARGETS)('$engine reads bytes the way that an old Vim must', (target) => {
  const file = FILES['site/pages/a.jpg'] as Buffer;
  const spans = [
    [0, 30],
    [15, 1],
    [16, 9],
    [55006, 9],
    [file.length - 3, 9],
    [file.length + 1, 9],
  ];
  const read = runBatch(target, folder, [
    `let &runtimepath = '${PROJECT}'`,
    `let g:result = map(${JSON.stringify(spans)}, 'call("tagalong#emmet#editor#bytes#ReadByLines", ["site/pages/a.jpg"] + v:val)')`,
  ]);
  expect(read).toEqual(spans.map(([offset, count]) => [...file.subarray(offset, offset + count)]));
});
