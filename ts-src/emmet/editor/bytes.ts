/** Reads a part of a binary file, in whichever way this editor has. */
import { NEOVIM, PARTIAL_READS } from '../../editor/features';
import { luaeval, readfile } from '../../host/vim';
import { readBlobPart } from '../../host/vim-emmet';

const LUA_READ =
  '(function(file, bytes) file:seek("set", _A[2]) local text = file:read(_A[3]) or "" file:close() for index = 1, #text do bytes[index] = text:byte(index) end return bytes end)(assert(io.open(_A[1], "rb")), {})';

/** An older Vim reads by lines only, and from the start. It gives a NUL as a line feed. */
export function readByLines(path: string, offset: number, count: number): number[] {
  const bytes: number[] = [];
  let wanted = 2;
  let lines = readfile(path, 'b', wanted);
  while (lines.length >= wanted && lines.join('\n').length < offset + count) {
    wanted *= 4;
    lines = readfile(path, 'b', wanted);
  }
  let start = 0;
  for (const text of lines) {
    if (start > offset && start <= offset + count) bytes.push(10);
    const part = text.slice(Math.max(0, offset - start), Math.max(0, offset + count - start));
    for (const byte of part) bytes.push(byte === '\n' ? 0 : byte.charCodeAt(0));
    start += text.length + 1;
  }
  return bytes;
}

/** Fewer than `count` where the file ends. */
export function readBytes(path: string, offset: number, count: number): number[] {
  if (NEOVIM) return luaeval<number[]>(LUA_READ, [path, offset, count]);
  if (PARTIAL_READS) return readBlobPart(path, offset, count);
  return readByLines(path, offset, count);
}
