/** Chooses the engine, and calls it. Each is loaded when it is first called. */
import type { Query } from '../engine/text/query';
import { DEFAULT_TIMEOUT } from '../host/constants';
import { lowerAscii, splitAt } from '../host/text';
import { type FunctionName, call, col, expand, g, get, line, luaeval, type, v } from '../host/vim';
import { NEOVIM, VIM9 } from './features';
import { warnOnce } from './messages';
import { amount, filetypeParts, reject } from './settings';

const LUA_FOLDER: string = `${expand('<sfile>:p:h:h')}/lua`;

/** Loads a bundle by its path once, and calls a function in it. */
const LUA_CALL: string =
  '(function(path) package.loaded[path] = package.loaded[path] or dofile(path) return package.loaded[path] end)(_A[1])[_A[2]](_A[3])';

export function engineName(): string {
  const best = NEOVIM ? 'lua' : VIM9 ? 'vim9' : 'legacy';
  const wanted = get<string>(g, 'tagalong_engine', 'auto');
  if (type(wanted) !== v.t_string || !['auto', 'vim9', 'lua', 'legacy'].includes(wanted)) {
    reject('g:tagalong_engine', "'auto', 'vim9', 'lua' or 'legacy'");
  } else if (wanted === 'legacy') {
    return wanted;
  } else if (wanted !== 'auto' && wanted !== best) {
    const needs = wanted === 'lua' ? 'Neovim' : 'Vim 9.0';
    warnOnce(`g:tagalong_engine is '${wanted}', which needs ${needs}; using '${best}'`);
  }
  return best;
}

export function runLua<Answer>(bundle: string, name: string, request: unknown): Answer {
  return luaeval<Answer>(LUA_CALL, [`${LUA_FOLDER}/${bundle}.lua`, name, request]);
}

/** Requests and answers hold no booleans or maps, which Lua and Vim script would read differently. */
export function runEngine<Request, Answer>(
  entry: FunctionName<(request: Request) => Answer>,
  request: Request,
): Answer {
  const engine = engineName();
  if (engine !== 'lua') return call<Answer>(`tagalong#${engine}#${entry}`, [request]);
  const path = splitAt(entry, '#');
  const initial = path[1].charAt(0);
  return runLua<Answer>(path[0], lowerAscii(initial) + path[1].slice(1), request);
}

/** What every request says of the buffer and the cursor. */
export function bufferQuery(): Query {
  return {
    filetypes: filetypeParts(),
    timeout: amount('timeout', 'milliseconds', DEFAULT_TIMEOUT),
    place: { row: line('.') - 1, column: col('.') - 1 },
  };
}
