/** Says of each program whether it is refused, or gives Node's result on every target. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompileError } from '../../build/compiler/diagnostics';
import { lowerAll } from '../../build/compiler/compile';
import { createProgram, sourceFile } from '../../build/compiler/program';
import { ANYWHERE, type Outcome, type Subject, runEverywhere } from './everywhere';
import { loadGuarded } from './guards/load';

export interface Verdict {
  kind: 'refused' | 'agrees' | 'differs' | 'fails';
  /** The refusal, or each target's result on a line. */
  detail: string;
}

/**
 * Legacy script has 0 and 1 for booleans. Lua has one empty table for a list and a record, and no
 * field that is absent. A Map or a Set is compared by its table, and a record without its order.
 */
function canonical(key: string, value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value ?? null;
  if (value instanceof Set) return canonical(key, new Map([...value].map((item) => [item, true])));
  if (Object.keys(value).sort().join() === 'keys,table')
    return canonical(key, Reflect.get(value, 'table'));
  const entries = (value instanceof Map ? [...value] : Object.entries(value))
    .filter(([name, field]) => name !== '\forder' && field !== undefined && field !== null)
    .sort();
  return entries.length === 0 ? [] : Object.fromEntries(entries);
}

function show(outcome: NonNullable<Outcome>): string {
  return 'error' in outcome ? `failed: ${outcome.error}` : JSON.stringify(outcome.value, canonical);
}

export function inNode({ file, name }: Subject): Outcome {
  try {
    return { value: loadGuarded(file)[name]() };
  } catch (error) {
    return { error: String(error) };
  }
}

function refusalIn(error: unknown): Verdict {
  if (!(error instanceof CompileError)) throw error;
  return { kind: 'refused', detail: error.message.trim() };
}

function compare(subjects: Subject[]): Verdict[] {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
  try {
    const byTarget = Object.entries({
      node: subjects.map(inNode),
      ...runEverywhere(subjects, folder),
    });
    return subjects.map((_, index) => {
      const outcomes = byTarget.flatMap(([target, all]) =>
        all[index] ? { target, ...all[index] } : [],
      );
      const results = outcomes.map(show);
      const detail = outcomes.map(({ target }, row) => `${target}: ${results[row]}`).join('\n');
      if (outcomes.some((outcome) => 'error' in outcome)) return { kind: 'fails', detail };
      return { kind: new Set(results).size > 1 ? 'differs' : 'agrees', detail };
    });
  } catch (error) {
    const verdict = refusalIn(error);
    return subjects.map(() => verdict);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The programs are compiled together, since loading TypeScript's own declarations is most of the cost. */
export function judge(subjects: Subject[]): Verdict[] {
  const program = createProgram(subjects.map(({ file }) => file));
  const verdicts = new Map<Subject, Verdict>();
  const accepted = subjects.filter((subject) => {
    try {
      lowerAll(program, [sourceFile(program, subject.file)], ANYWHERE);
    } catch (error) {
      verdicts.set(subject, refusalIn(error));
    }
    return !verdicts.has(subject);
  });
  let results = accepted.length > 0 ? compare(accepted) : [];
  // One program can crash an editor.
  if (accepted.length > 1 && results.every(({ kind }) => kind !== 'agrees')) {
    results = accepted.flatMap((subject) => compare([subject]));
  }
  return subjects.map((subject) => verdicts.get(subject) ?? results[accepted.indexOf(subject)]);
}
