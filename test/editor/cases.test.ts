/** Types each case of cases/ into each engine. The format is described in doc/testing.md. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { describe, test } from 'vitest';
import { CURSOR, Editor } from '../harness/editor';
import { TARGETS, WATCHER, holds } from '../harness/targets';

interface Case {
  text: string;
  keys: string;
  want: string;
  ft?: string;
  vimrc?: string[];
  files?: Record<string, string>;
  eol?: string;
  encoding?: 'latin-1' | 'utf-16';
  checks?: string[];
  needs?: string;
}

const FOLDER = join(import.meta.dirname, 'cases');

function savedBytes({ text, eol = '\n', encoding }: Case): Buffer {
  const saved = `${text.replace(CURSOR, '')}\n`.replaceAll('\n', eol);
  if (encoding === 'utf-16') return Buffer.from(`\ufeff${saved}`, 'utf16le');
  return Buffer.from(saved, encoding === 'latin-1' ? 'latin1' : 'utf8');
}

for (const file of readdirSync(FOLDER)) {
  const cases = parse(readFileSync(join(FOLDER, file), 'utf8')) as unknown as Record<string, Case>;
  describe.concurrent.each(TARGETS)(`${file} on $engine`, (target) => {
    for (const [name, each] of Object.entries(cases)) {
      const needs = each.needs ?? (file.startsWith('watch') ? WATCHER : '1');
      test.runIf(holds(target, needs))(name, ({ expect }) => {
        const setup = {
          text: savedBytes(each),
          filetype: each.ft,
          vimrc: each.vimrc,
          files: each.files,
        };
        return Editor.session(target, setup, async (editor) => {
          await editor.moveToMark(each.text);
          await editor.type(`${each.keys}<Esc>`);
          const text = await editor.text();
          expect(text, text === each.want ? '' : (await editor.messages()).join(' | ')).toBe(
            each.want,
          );
          for (const check of each.checks ?? []) {
            expect(await editor.evaluate(`(${check}) ? 1 : 0`), check).toBe(1);
          }
        });
      });
    }
  });
}
