/** Types each example of the help and the README into each engine, and checks the help's form. */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REASONS } from '../../ts-src/engine/pairing/verdict';
import { Editor, PROJECT } from '../harness/editor';
import { TARGETS, WATCHER, holds } from '../harness/targets';
import { examplesIn } from './manual-examples';

const HELP = readdirSync(join(PROJECT, 'doc'))
  .filter((name) => name.endsWith('.txt'))
  .map((name) => `doc/${name}`);
const read = (file: string) => readFileSync(join(PROJECT, file), 'utf8');
const squeezed = (text: string) => text.replace(/\s+/g, ' ');

/** The indent that the help assumes, and room for :TagalongInfo with no hit-enter prompt. */
const VIMRC = ['set shiftwidth=2 expandtab cmdheight=16'];

describe.each([...HELP, 'README.md'])('%s', (file) => {
  const examples = examplesIn(read(file));
  test('has examples', () => expect(examples).not.toEqual([]));

  describe.concurrent.each(TARGETS)('on $engine', (target) => {
    for (const { line, vimrc, filetype, before, keys, after, shows } of examples) {
      test.runIf(holds(target, WATCHER))(`line ${line}: ${keys}`, ({ expect }) => {
        const setup = { text: before, filetype, vimrc: [...VIMRC, ...vimrc] };
        return Editor.session(target, setup, async (editor) => {
          if (shows.length > 0) await editor.run('redir => g:shown');
          await editor.type(`${keys}<Esc>`);
          expect(await editor.text()).toBe(after);
          if (shows.length === 0) return;
          await editor.run('redir END');
          const shown = squeezed(await editor.evaluate<string>('g:shown'));
          for (const part of shows) expect(shown).toContain(squeezed(part));
        });
      });
    }
  });
});

describe('the form of an example', () => {
  const example = [
    'Prose. >',
    '\tVimrc:    set list',
    '\tFiletype: xml',
    '\tBefore:   <|a>',
    '\t            </a>',
    '\tType:     rb',
    '\tAfter:    <b>',
    '\t            </b>',
    '\tShows:    Done',
    '<',
  ].join('\n');

  test('is read', () => {
    expect(examplesIn(example)).toEqual([
      {
        line: 2,
        vimrc: ['set list'],
        filetype: 'xml',
        before: '<‸a>\n  </a>',
        keys: 'rb',
        after: '<b>\n  </b>',
        shows: ['Done'],
      },
    ]);
  });

  test.each([
    ['a misspelt label', 'Vimrc:', 'Vimcr:'],
    ['another word for a label', 'Type:', 'Keys:'],
    ['a label in lower case', 'Before', 'before'],
    ['labels without colons', /:/g, ' '],
    ['no keys', /\tType.*\n/, ''],
    ['no result', /\tAfter.*\n.*\n/, ''],
    ['no cursor', '|', ''],
    ['two cursors', '</a>', '</|a>'],
    ['a value out of line', 'Type:     ', 'Type: '],
    ['a blank line', '\tShows', '\n\tShows'],
  ])('is refused with %s', (_, from, to) => {
    expect(() => examplesIn(example.replace(from, to))).toThrow(/The example at line/);
  });
});

describe('the help', () => {
  test.each(HELP)('%s fits in 78 columns', (file) => {
    const width = (line: string) =>
      [...line].reduce((column, each) => column + (each === '\t' ? 8 - (column % 8) : 1), 0);
    const lines = read(file).split('\n');
    expect(lines.filter((line) => width(line) > 78)).toEqual([]);
  });

  test('explains each reason that :TagalongInfo gives', () => {
    const help = squeezed(read('doc/tagalong.txt'));
    expect(Object.values(REASONS).filter((reason) => !help.includes(reason))).toEqual([]);
  });

  test('has no link that leads nowhere', () => {
    const prose = HELP.map(read)
      .join('\n')
      .replace(/[ \n]>\n.*?\n</gs, '\n');
    const links = [...prose.matchAll(/(?<=[\s(])\|([^\s|]+)\|/g)].map(([, tag]) => tag);
    const files = Object.fromEntries(HELP.map((file) => [file, read(file)]));
    return Editor.session(TARGETS[0], { files }, async (editor) => {
      await editor.run('helptags doc');
      const lines = await editor.evaluate<string[]>(
        "readfile('doc/tags') + readfile($VIMRUNTIME . '/doc/tags')",
      );
      const tags = new Set(lines.map((line) => line.split('\t')[0]));
      expect(links).toContain('tagalong-usage');
      expect(links.filter((link) => !tags.has(link))).toEqual([]);
    });
  });
});
