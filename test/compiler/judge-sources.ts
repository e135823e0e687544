import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import * as intrinsics from '../../ts-src/host/text';
import type { Subject } from './everywhere';
import { type Verdict, judge } from './judge';

const TEXT = relative(
  join(tmpdir(), 'folder'),
  join(import.meta.dirname, '../../ts-src/host/text'),
);

/** Imports the intrinsics into a module that lies in a temporary folder. */
export const INTRINSICS = `import { ${Object.keys(intrinsics).join(', ')} } from ${JSON.stringify(TEXT)};`;

/** Writes out the texts of modules that each export `f()`, for as long as they are used. */
export function withSubjects<Result>(
  sources: string[],
  use: (subjects: Subject[]) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
  try {
    return use(
      sources.map((source, index) => {
        const subject = { file: join(folder, `program${index}.ts`), name: 'f' };
        writeFileSync(subject.file, source);
        return subject;
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function judgeSources(sources: string[]): Verdict[] {
  return withSubjects(sources, judge);
}
