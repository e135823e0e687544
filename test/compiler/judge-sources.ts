import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Verdict, judge } from './judge';

/** Judges the texts of modules that each export `f()`. */
export function judgeSources(sources: string[]): Verdict[] {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
  try {
    return judge(
      sources.map((source, index) => {
        const subject = { file: join(folder, `program${index}.ts`), name: `f${index}` };
        writeFileSync(
          subject.file,
          source.replace('export function f(', `export function f${index}(`),
        );
        return subject;
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
