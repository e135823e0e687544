/** Merges an abbreviation's name, classes, id and attributes into a tag. */
import { type Change, KEEP_CURSOR } from '../../elements/engine/change';
import type { Dialect } from './dialect';
import { openingTagAt, renamingAt } from './document';
import { fillAttributes, mergeAttributes } from './markup/attributes';
import { parse } from './markup/parse';
import { type Node, type NodeAttribute, newNode } from './markup/tree';
import { unroll } from './markup/unroll';
import { attributeSplices } from './tag-attributes';

const ONE_TAG: string = 'an update takes one name, with classes, an id and attributes';

function onlyTag(nodes: Node[]): Node {
  const node = nodes[0];
  const holds = node.children.length > 0 || node.text !== '' || node.snippet.length > 0;
  if (nodes.length > 1 || holds || node.repeat !== 0) throw ONE_TAG;
  return node;
}

/** An alias gives its element's name, and the values that set it apart from that element's own. */
function resolveAlias(name: string, dialect: Dialect): Node {
  const node = onlyTag(unroll([{ ...newNode(), name }], dialect, '', []).nodes);
  const defaults: string[] = [];
  for (const plain of unroll([{ ...newNode(), name: node.name }], dialect, '', []).nodes) {
    for (const each of plain.attributes) defaults.push(`${each.name}=${each.value}`);
  }
  const attributes: NodeAttribute[] = [];
  for (const each of node.attributes) {
    const isDefault = defaults.includes(`${each.name}=${each.value}`);
    if (each.value !== '' && (!isDefault || name.includes(':'))) attributes.push(each);
  }
  return { ...node, attributes };
}

export function update(cursor: number, dialect: Dialect, abbreviation: string): Change {
  const tag = openingTagAt(cursor);
  const node = onlyTag(parse(abbreviation, tag.traits).nodes);
  if (node.name === '' && tag.name === '') throw 'a fragment takes no attributes';
  const own = fillAttributes(node.attributes, { index: 0, count: 0, text: '' }, dialect);
  for (const each of own) {
    if (each.form === 'lone') throw `an update needs a name for "${each.value}"`;
  }
  if (node.name === '')
    return { splices: attributeSplices(tag, own, dialect), cursor: KEEP_CURSOR };
  const named = resolveAlias(node.name, dialect);
  const splices = attributeSplices(tag, mergeAttributes(named.attributes.concat(own)), dialect);
  const renames = renamingAt(cursor, named.name);
  return { splices: [renames[0]].concat(splices).concat(renames.slice(1)), cursor: KEEP_CURSOR };
}
