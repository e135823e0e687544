/** Neovim promises only Lua 5.1, and some builds have no LuaJIT. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../harness/editor';
import { PLAIN_LUA } from '../harness/targets';

const FOLDER = join(PROJECT, 'autoload/tagalong/lua');
const MODULES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.lua'),
);

test.runIf(PLAIN_LUA)('each module loads in plain Lua 5.1, and sets no global', () => {
  const script = `vim = { api = {}, loop = { hrtime = os.clock } }
    setmetatable(_G, { __newindex = function(_, key) error('sets ' .. key) end })
    local loaded = {}
    local function load(path)
      loaded[path] = loaded[path] or assert(loadfile(path .. '.lua'))(load)
      return loaded[path]
    end
    for path in ('${MODULES.join(' ')}'):gmatch('(%S+)%.lua') do print(type(load(path))) end`;
  const types = execFileSync(String(PLAIN_LUA), ['-e', script], { cwd: FOLDER, encoding: 'utf8' });
  expect(types).toBe('table\n'.repeat(MODULES.length));
});
