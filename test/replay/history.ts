/** The changes to markup in a git repository's history. */
import { execFileSync } from 'node:child_process';

/** Replaces `count` lines from `first`, counted from zero in the old text. */
export interface Patch {
  first: number;
  count: number;
  lines: string[];
}

export interface FileChange {
  commit: string;
  path: string;
  before: string[];
  after: string[];
  patches: Patch[];
}

const MARKUP = ['html', 'xml', 'xsl', 'tsx', 'jsx', 'vue', 'svelte', 'erb', 'php', 'hbs'].map(
  (extension) => `*.${extension}`,
);
const FILES_IN_A_COMMIT = 3;

const heads = (lines: string[]) =>
  lines
    .join('\n')
    .match(/<\/?[A-Za-z][\w.:-]*/g)
    ?.join() ?? '';

/** The newest commits that alter tags, with up to three such files each. */
export function* changesIn(repository: string, commits: number): Generator<FileChange> {
  const git = (...args: string[]) =>
    execFileSync('git', ['-C', repository, ...args], {
      encoding: 'utf8',
      maxBuffer: 1e9,
      stdio: 'pipe',
    });
  const linesOf = (blob: string) =>
    git('cat-file', 'blob', blob)
      .replace(/\r?\n$/, '')
      .split(/\r?\n/);
  const log = git(
    'log',
    '--no-merges',
    '--no-renames',
    '--diff-filter=M',
    '--raw',
    '--no-abbrev',
    '--format=%x00%H',
    `-${commits * 10}`,
    '--',
    ...MARKUP,
  );
  let found = 0;
  for (const entry of log.split('\0').slice(1)) {
    const [commit] = entry.split('\n');
    const changes: FileChange[] = [];
    for (const [, old, now, path] of [
      ...entry.matchAll(/^:100\d+ 100\d+ (\w+) (\w+) M\t(.*)/gm),
    ].slice(0, FILES_IN_A_COMMIT)) {
      const [before, after] = [linesOf(old), linesOf(now)];
      if (heads(before) === heads(after) || `${before}${after}`.includes('\0')) continue;
      const hunks = git('diff', '-U0', '--no-color', '--text', old, now).matchAll(
        /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm,
      );
      const patches = [...hunks].map(([, from, count = '1', to, added = '1']) => ({
        first: Number(from) - Math.min(1, Number(count)),
        count: Number(count),
        lines: after.slice(Number(to) - 1, Number(to) - 1 + Number(added)),
      }));
      changes.push({ commit, path, before, after, patches });
    }
    yield* changes;
    if (changes.length > 0 && ++found === commits) return;
  }
}
