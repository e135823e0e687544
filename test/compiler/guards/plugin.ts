/** Has vitest run the engines with the checks of checks.ts. */
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vitest/config';
import { CHECKS, transpile } from './transform.ts';

const CHECKS_FILE = fileURLToPath(new URL('checks.ts', import.meta.url));

export const guardEngine: Plugin = {
  name: 'guard-engine',
  enforce: 'pre',
  transform(source, file) {
    if (!/\/ts-src\/(\w+\/)?engine\/.*\.ts$/.test(file)) return undefined;
    const { outputText, sourceMapText } = transpile(source, file, ts.ModuleKind.ESNext);
    // Last, the import moves no line.
    const code = outputText.replace(/\/\/# sourceMappingURL=.*$/, '');
    return {
      code: `${code}\nimport * as ${CHECKS} from ${JSON.stringify(CHECKS_FILE)};`,
      map: sourceMapText,
    };
  },
};
