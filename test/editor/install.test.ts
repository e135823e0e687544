/** Installed outside the checkout, under a path with a space, the plugin renames and has its help. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Editor, PROJECT } from '../harness/editor';
import { TARGETS } from '../harness/targets';

const root = mkdtempSync(join(tmpdir(), 'tagalong install '));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const packageFolder = (route: string, kind: string) =>
  join(root, route, 'pack/mine', kind, 'tagalong');

beforeAll(() => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const origin = join(root, 'origin');
  for (const folder of ['autoload', 'plugin', 'doc'])
    cpSync(join(PROJECT, folder), join(origin, folder), { recursive: true });
  run(origin, 'git', 'init');
  run(origin, 'git', 'add', '.');
  run(
    origin,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Test',
  );
  for (const kind of ['start', 'opt'])
    run(root, 'git', 'clone', pathToFileURL(origin).href, packageFolder(kind, kind));

  const tarball = run(PROJECT, 'npm', 'pack', '--silent', '--pack-destination', root).trim();
  mkdirSync(packageFolder('tarball', 'start'), { recursive: true });
  run(root, 'tar', 'xf', tarball, '--strip-components=1', '-C', packageFolder('tarball', 'start'));
}, 60_000);
afterAll(() => rmSync(root, { recursive: true }));

test('the tarball holds only what Vim needs', () => {
  const folder = packageFolder('tarball', 'start');
  expect(readdirSync(folder).sort()).toEqual([
    'LICENSE',
    'README.md',
    'autoload',
    'doc',
    'package.json',
    'plugin',
  ]);
  expect(readdirSync(join(folder, 'doc'))).toEqual([
    'tagalong-elements.txt',
    'tagalong-emmet.txt',
    'tagalong.txt',
  ]);
});

test('the help has a tag for every command, mapping and setting', async () => {
  const help = ['tagalong', 'tagalong-elements', 'tagalong-emmet']
    .map((name) => readFileSync(join(PROJECT, `doc/${name}.txt`), 'utf8'))
    .join('');
  const [commands, settings, mappings] = await Editor.session(
    TARGETS[0],
    { filetype: 'text' },
    (editor) =>
      editor.evaluate<string[][]>(
        "[getcompletion('Tagalong', 'command'), getcompletion('g:tagalong_', 'var'), split(execute('map') . execute('imap'))]",
      ),
  );
  const plugs = mappings.filter((word) => /^<Plug>\(?tagalong/i.test(word));
  expect(Math.min(commands.length, settings.length, plugs.length)).toBeGreaterThan(10);
  const tags = [
    ...commands.map((name) => `:${name}`),
    ...settings,
    ...plugs,
    ...['Init', 'Deinit', 'Trigger', 'Apply', 'Reapply'].map((name) => `tagalong#${name}()`),
    ...['', '-contents', '-installation', '-usage', '-settings', '-internals', '-issues'].map(
      (section) => `tagalong${section}`,
    ),
  ];
  expect(tags.filter((tag) => !help.includes(`*${tag}*`))).toEqual([]);
});

describe.each(TARGETS)('$engine', (target) => {
  test.each([
    ['start', 'start'],
    ['opt', 'opt'],
    ['tarball', 'start'],
  ])('from %s', (route, kind) => {
    const vimrc = [`let &packpath = '${join(root, route)},' . $VIMRUNTIME`];
    return Editor.session(target, { text: '<‸div>x</div>', plugins: [], vimrc }, async (editor) => {
      if (kind === 'opt') await editor.run('split other.html', 'packadd tagalong', 'close');
      await editor.type('cwmain<Esc>');
      expect(await editor.text()).toBe('<main>x</main>');
      await editor.run(
        `execute 'helptags' fnameescape('${packageFolder(route, kind)}/doc')`,
        'help tagalong',
      );
      expect(await editor.evaluate("expand('%:t')")).toBe('tagalong.txt');
    });
  });
});
