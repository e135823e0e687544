import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['.stryker-tmp', '.dependency-cruiser.cjs']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['ts-src/**', 'build/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // `this: void` is how typescript-to-lua is told that a function takes no `self`.
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
    },
  },
);
