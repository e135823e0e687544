/**
 * Calls the engine: the code that reads tags, which is compiled to Vim9, Lua and legacy script.
 * This picks one of the three, and each is loaded when it is first called.
 */
import type { Query } from '../engine/text/query';
import { DEFAULT_TIMEOUT } from '../host/constants';
import { type FunctionName, call, col, expand, g, get, line, luaeval } from '../host/vim';
import { NEOVIM, VIM9 } from './features';
import { warnOnce } from './messages';
import { amount, filetypeParts, reject } from './settings';

const LUA_FOLDER: string = `${expand('<sfile>:p:h:h')}/lua`;

/**
 * Lua that calls a function of the engine. Our Lua is not on `package.path`, so it first loads our
 * own module loader by its path, once.
 */
const LUA_CALL: string =
  "(function(path) package.loaded[path] = package.loaded[path] or dofile(path) return package.loaded[path] end)(_A[1] .. '/runtime/loader.lua').call(_A[1], _A[2], _A[3])";

export function engineName(): string {
  const best = NEOVIM ? 'lua' : VIM9 ? 'vim9' : 'legacy';
  const wanted = get<unknown>(g, 'tagalong_engine', 'auto');
  if (typeof wanted !== 'string' || !['auto', 'vim9', 'lua', 'legacy'].includes(wanted)) {
    reject('g:tagalong_engine', "'auto', 'vim9', 'lua' or 'legacy'");
  } else if (wanted === 'legacy') {
    return wanted;
  } else if (wanted !== 'auto' && wanted !== best) {
    const needs = wanted === 'lua' ? 'Neovim' : 'Vim 9.0';
    warnOnce(`g:tagalong_engine is '${wanted}', which needs ${needs}; using '${best}'`);
  }
  return best;
}

type Entry<Request, Answer> = FunctionName<(request: Request) => Answer>;

export function runLua<Request, Answer>(entry: Entry<Request, Answer>, request: Request): Answer {
  return luaeval<Answer>(LUA_CALL, [LUA_FOLDER, entry, request]);
}

/** The request and the answer cross between languages, so they must hold no Map or Set. */
export function runEngine<Request, Answer>(
  entry: Entry<Request, Answer>,
  request: Request,
): Answer {
  const engine = engineName();
  if (engine === 'lua') return runLua(entry, request);
  return call<Answer>(`tagalong#${engine}#${entry}`, [request]);
}

/** What every request says of the buffer and the cursor. */
export function bufferQuery(): Query {
  return {
    filetypes: filetypeParts(),
    timeout: amount('timeout', 'milliseconds', DEFAULT_TIMEOUT),
    place: { row: line('.') - 1, column: col('.') - 1 },
  };
}
