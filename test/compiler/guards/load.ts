import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import * as checks from './checks';
import { CHECKS, transpile } from './transform';

type Exports = Record<string, () => unknown>;

/** Runs a module and its imports afresh, with the checks. */
export function loadGuarded(file: string, loaded = new Map<string, Exports>()): Exports {
  const known = loaded.get(file);
  if (known) return known;
  const exports: Exports = {};
  loaded.set(file, exports);
  const { outputText } = transpile(readFileSync(file, 'utf8'), file, ts.ModuleKind.CommonJS);
  const require = (path: string) => loadGuarded(resolve(dirname(file), `${path}.ts`), loaded);
  // In a scope of its own, the module may have a variable named `require`.
  new Function('exports', 'require', CHECKS, `(() => {${outputText}\n})()`)(
    exports,
    require,
    checks,
  );
  return exports;
}
