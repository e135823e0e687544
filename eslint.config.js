import js from '@eslint/js';
import regexp from 'eslint-plugin-regexp';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Ways of writing that the compiler has no need of. */
const NEEDLESS = {
  'Program > VariableDeclaration[kind="let"]':
    'Pass state along, or keep it in a record. Where a measurement demands this, give it in a comment that disables the rule.',
  'CallExpression[callee.name="vimPattern"] > Literal.arguments:first-child:not([value=/@>/])':
    'Write a regular expression literal.',
  'ForOfStatement > BlockStatement.body[body.length=1] > IfStatement[alternate=null] > ReturnStatement.consequent':
    'Use find(), some() or every().',
  'ForOfStatement > IfStatement.body[alternate=null] > ReturnStatement.consequent':
    'Use find(), some() or every().',
  'ConditionalExpression[consequent.raw=/^[01]$/][alternate.raw=/^[01]$/]':
    'Use a boolean, or Number() where it is counted.',
};

export default defineConfig(
  globalIgnores(['.stryker-tmp', '.dependency-cruiser.cjs']),
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-dynamic-delete': 'off' } },
  {
    files: ['ts-src/**', 'build/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // `this: void` is how typescript-to-lua is told that a function takes no `self`.
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
    },
  },
  {
    files: ['ts-src/**'],
    // These run in Node or in Neovim alone.
    ignores: ['ts-src/host/**', 'ts-src/neovim/**'],
    extends: [regexp.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'logical-assignment-operators': 'error',
      // With the flag, Vim also folds letters outside ASCII.
      'regexp/use-ignore-case': 'off',
      'no-restricted-syntax': [
        'error',
        ...Object.entries(NEEDLESS).map(([selector, message]) => ({ selector, message })),
      ],
      '@typescript-eslint/prefer-find': 'error',
      '@typescript-eslint/prefer-for-of': 'error',
      '@typescript-eslint/prefer-includes': 'error',
      '@typescript-eslint/prefer-optional-chain': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
);
