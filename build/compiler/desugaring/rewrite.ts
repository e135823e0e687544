/** Writes a module's text anew, and remembers where each part came from. */
import ts from 'typescript';

/** New text, or a node that is rewritten in its turn. */
export type Piece = string | ts.Node;

/** What to write for a node, if not the node itself. */
export type Rule = (node: ts.Node) => Piece[] | undefined;

export interface Rewritten {
  text: string;
  source: ts.SourceFile;
  /** Where each node starts, in the new text and in the source. */
  starts: [now: number, before: number][];
}

/** The node as it stands. */
export function piecesOf(node: ts.Node): Piece[] {
  const { text } = node.getSourceFile();
  const pieces: Piece[] = [];
  let done = ts.isSourceFile(node) ? 0 : node.getStart();
  ts.forEachChild(node, (child) => {
    pieces.push(text.slice(done, child.getStart()), child);
    done = child.end;
  });
  return [...pieces, text.slice(done, node.end)];
}

export function separated(items: readonly (Piece | Piece[])[]): Piece[] {
  return items.flatMap((item, index) => [index > 0 ? ', ' : '', item].flat());
}

export function rewrite(source: ts.SourceFile, rule: Rule): Rewritten {
  const result: Rewritten = { text: '', source, starts: [] };
  const write = (piece: Piece): void => {
    if (typeof piece === 'string') return void (result.text += piece);
    result.starts.push([result.text.length, piece.getStart()]);
    (rule(piece) ?? piecesOf(piece)).forEach(write);
  };
  write(source);
  return result;
}

/** What each file that was parsed from a rewritten text was made of. */
export const origins = new WeakMap<ts.SourceFile, Rewritten>();

/** The place that the author wrote. */
export function originOf(file: ts.SourceFile, position: number): ts.LineAndCharacter {
  const { source = file, starts = [] } = origins.get(file) ?? {};
  const [, before = position] = starts.findLast(([now]) => now <= position) ?? [];
  return source.getLineAndCharacterOfPosition(before);
}
