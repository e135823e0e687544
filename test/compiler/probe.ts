/** `npm run probe -- FILE...`: what becomes of each module's `f()` on every target. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { judge } from './judge';

const paths = process.argv.slice(2);
// npm runs a script at the project's root, and says here where it was typed.
const files = paths.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const missing = files.find((file) => !file.endsWith('.ts') || !existsSync(file));
if (files.length === 0 || missing) {
  if (missing) console.error(`${missing} is not a TypeScript file`);
  console.error('Usage: npm run probe -- FILE...   (modules that export f())');
  process.exit(2);
}

files.forEach((file, index) => {
  const [{ kind, detail }] = judge([{ file, name: 'f' }]);
  console.log(`${paths[index]}: ${kind}`);
  if (kind !== 'agrees') console.log(detail.replace(/^/gm, '  '));
  if (kind === 'differs' || kind === 'fails') process.exitCode = 1;
});
