/** In a file as people save it, only the two names' bytes change. */
import { readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const page = (name: string, filler: string) =>
  `<${name} title="${filler}">\n${filler}<p>${filler}</p>\n${filler}</${name}>${filler}\n`;
const latin1 = (text: string) => Buffer.from(text, 'latin1');

const FORMS: Record<string, [save: (name: string) => Buffer, vimrc?: string]> = {
  CRLF: [(name) => Buffer.from(page(name, 'é').replaceAll('\n', '\r\n'))],
  'mixed line ends': [(name) => Buffer.from(page(name, 'é').replace('\n', '\r\n'))],
  'UTF-8 with a mark': [(name) => Buffer.from(`\ufeff${page(name, '😀')}`)],
  'UTF-16LE': [(name) => Buffer.from(`\ufeff${page(name, '語')}`, 'utf16le')],
  'UTF-16BE': [(name) => Buffer.from(`\ufeff${page(name, '語')}`, 'utf16le').swap16()],
  'Latin-1': [(name) => latin1(page(name, 'é'))],
  "Latin-1 as 'encoding'": [
    (name) => latin1(page(name, 'Ã©\xa0')),
    "if !has('nvim') | set encoding=latin1 | endif",
  ],
  'invalid bytes': [
    (name) => latin1(page(name, '\xe2\x80\xff\xc3')),
    'set fileencodings= | autocmd BufRead * set noreadonly',
  ],
  'combining marks after each delimiter': [(name) => Buffer.from(page(name, '\u0301'))],
  NUL: [(name) => Buffer.from(page(name, 'a\0b'))],
  'no final newline': [(name) => Buffer.from(page(name, 'a').trimEnd()), 'set nofixendofline'],
};

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.for(Object.entries(FORMS))('%s', ([, [save, vimrc = '']], { expect }) =>
    Editor.session(target, { text: save('div'), vimrc: [vimrc] }, async (editor) => {
      await editor.type('lcwp<Esc>:edit! ++bad=keep<CR>G');
      await editor.run("call search('<\\/\\zsdiv')");
      await editor.type('cwmain<Esc>:write<CR>');
      expect(readFileSync(editor.path('page')).toString('latin1')).toBe(
        save('main').toString('latin1'),
      );
    }),
  );
});
