/** Asks the engine, in Node, as the editor does. It reads bytes, so text is given to it as Latin-1. */
import { planRename } from '../../ts-src/engine/rename/plan';
import { lineStarts, placeAmong } from '../../ts-src/engine/text/places';
import { setBuffer } from '../../ts-src/host/buffer';

export function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function anglesIn(bytes: string): number[] {
  return [...bytes.matchAll(/</g)].map((found) => found.index);
}

export function requestFor(filetype: string, first: number, count: number, before: string[]) {
  return {
    filetypes: filetype.split('.'),
    timeout: 0,
    hunks: [{ first, count, oldFirst: first, before, replaced: false }],
    typed: false,
    links: [],
    habits: { written: [] },
  };
}

/** Gives a function that renames the tag at an offset, and says which `<` followed, or -1. */
export function renamer(bytes: string, filetype: string) {
  const lines = bytes.split('\n');
  const rows = lineStarts(lines, 0);
  const starts = rows.values;
  return (offset: number): number => {
    const { row } = placeAmong(rows, 0, offset);
    const line = lines[row];
    const name = offset - starts[row] + (bytes[offset + 1] === '/' ? 2 : 1);
    lines[row] = `${line.slice(0, name)}Zq${line.slice(name)}`;
    setBuffer(lines);
    const { edits, failure } = planRename(requestFor(filetype, row, 1, [line]));
    lines[row] = line;
    if (failure !== undefined) throw new Error(failure);
    if (edits.length === 0) return -1;
    const [edit] = edits;
    const moved = edit.row === row && edit.column > name ? 2 : 0;
    return starts[edit.row] + edit.column - edit.bracket.length - moved;
  };
}
