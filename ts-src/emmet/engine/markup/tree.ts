/** The tree that an abbreviation is read into, and that is written out once unrolled. */

/** `bare` has no value yet, `flag` needs none, and `lone` is a value that names no attribute. */
export interface NodeAttribute {
  name: string;
  value: string;
  form: 'bare' | 'flag' | 'text' | 'code' | 'lone';
}

/** An element, or with no name a piece of text, a snippet or a group. */
export interface Node {
  group: boolean;
  name: string;
  attributes: NodeAttribute[];
  text: string;
  /** What goes before and after the text and the children. */
  snippet?: { before: string; after: string };
  selfClosing: boolean;
  /** A `*` with no number repeats for each wrapped line. */
  repeat?: number | 'each line';
  children: Node[];
}

/** Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'. */
export const DEEPEST: number = 30;
export const TOO_DEEP: string = `the abbreviation is nested deeper than ${DEEPEST}`;

export function newNode(): Node {
  return { group: false, name: '', attributes: [], text: '', selfClosing: false, children: [] };
}

export function isText(node: Node): boolean {
  return node.name === '' && !node.snippet;
}

export function isEmpty(node: Node): boolean {
  return node.text === '' && node.children.length === 0;
}

export function isClosedAtOnce(node: Node): boolean {
  return node.selfClosing && isEmpty(node);
}

/** The last node, its last child, and so on. */
export function lastBranch(nodes: Node[]): Node[] {
  const branch: Node[] = [];
  for (let last = nodes.at(-1); last; last = last.children.at(-1)) branch.push(last);
  return branch;
}
