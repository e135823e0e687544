/** Neovim promises only Lua 5.1, and some builds have no LuaJIT. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../harness/editor';

const FOLDER = join(PROJECT, 'autoload/tagalong/lua');

test.each(readdirSync(FOLDER))('%s loads in plain Lua 5.1, and sets no global', (name) => {
  const script = `vim = { api = {}, loop = {} }
    setmetatable(_G, { __newindex = function(_, key) error('sets ' .. key) end })
    io.write(type(select(2, next(dofile('${name}')))))`;
  expect(execFileSync('lua5.1', ['-e', script], { cwd: FOLDER, encoding: 'utf8' })).toBe(
    'function',
  );
});
