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
  /** What goes before and after the text and the children, or nothing if it is no snippet. */
  snippet: string[];
  selfClosing: boolean;
  /** 0 if it is not repeated. */
  repeat: number;
  children: Node[];
}

/** The `repeat` of a `*` with no number. */
export const EACH_LINE: number = -1;

/** Whatever walks a tree takes one call for each level, to stay within 'maxfuncdepth'. */
export const DEEPEST: number = 30;
export const TOO_DEEP: string = `the abbreviation is nested deeper than ${DEEPEST}`;

export function newNode(): Node {
  return {
    group: false,
    name: '',
    attributes: [],
    text: '',
    snippet: [],
    selfClosing: false,
    repeat: 0,
    children: [],
  };
}

export function isText(node: Node): boolean {
  return node.name === '' && node.snippet.length === 0;
}

export function isEmpty(node: Node): boolean {
  return node.text === '' && node.children.length === 0;
}

/** The last node, its last child, and so on. */
export function lastBranch(nodes: Node[]): Node[] {
  const branch: Node[] = [];
  let level = nodes;
  while (level.length > 0) {
    const last = level[level.length - 1];
    branch.push(last);
    level = last.children;
  }
  return branch;
}
