/** Types each case of cases/ into each engine. The format is described in doc/testing.md. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS, WATCHER, holds } from '../harness/targets';

interface Case {
  text: string;
  keys: string;
  want: string;
  ft?: string;
  vimrc?: string[];
  files?: Record<string, string>;
  checks?: string[];
  needs?: string;
}

const FOLDER = join(import.meta.dirname, 'cases');

/** The renames must not depend on the mappings, which a user may leave out. */
const NO_MAPPINGS = ['let g:tagalong_mappings = []', 'let g:tagalong_watch = 1'];
const ABOUT_RENAMES = /^(watch(?!-file|-template)|jsx|markup|manners)/;

const RUNS = readdirSync(FOLDER).flatMap((file) => [
  { file, mode: [] as string[] },
  ...(ABOUT_RENAMES.test(file) ? [{ file, mode: NO_MAPPINGS }] : []),
]);

for (const { file, mode } of RUNS) {
  const title = mode.length > 0 ? `${file} with no mappings` : file;
  // The mode changes the editor layer alone, which Vim9 and legacy script share.
  const targets = TARGETS.filter(({ engine }) => mode.length === 0 || engine !== 'legacy');
  const cases = parse(readFileSync(join(FOLDER, file), 'utf8')) as unknown as Record<string, Case>;
  describe.concurrent.each(targets)(`${title} on $engine`, (target) => {
    for (const [name, each] of Object.entries(cases)) {
      if (mode.length > 0 && /tagalong_(mappings|watch)/.test(`${each.vimrc}`)) continue;
      const watched = mode.length > 0 || file.startsWith('watch');
      const needs = `(${each.needs ?? 1}) && (${watched ? WATCHER : 1})`;
      test.runIf(holds(target, needs))(name, ({ expect }) => {
        const setup = {
          text: each.text,
          filetype: each.ft,
          vimrc: [...mode, ...(each.vimrc ?? [])],
          files: each.files,
        };
        return Editor.session(target, setup, async (editor) => {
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
