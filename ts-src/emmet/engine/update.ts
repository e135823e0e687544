/** Merges an abbreviation's name, classes, id and attributes into a tag. */
import type { Change } from '../../elements/engine/change';
import type { Language } from '../../engine/languages/language';
import type { Dialect } from './dialect';
import { openingTagAt, renamingAt } from './document';
import { fillAttributes, mergeAttributes } from './markup/attributes';
import { parse } from './markup/parse';
import { type Node, newNode } from './markup/tree';
import { unroll } from './markup/unroll';
import { attributeSplices } from './tag-attributes';

function onlyTag(nodes: Node[]): Node {
  const [node] = nodes;
  const holds = node.children.length > 0 || node.text !== '' || node.snippet !== undefined;
  if (nodes.length > 1 || holds || node.repeat !== undefined)
    throw 'an update takes one name, with classes, an id and attributes';
  return node;
}

/** An alias gives its element's name, and the values that set it apart from that element's own. */
function resolveAlias(name: string, dialect: Dialect): Node {
  const node = onlyTag(unroll([{ ...newNode(), name }], dialect).nodes);
  const { nodes } = unroll([{ ...newNode(), name: node.name }], dialect);
  const defaults = nodes.flatMap((plain) => plain.attributes);
  const attributes = node.attributes.filter((each) => {
    const isDefault = defaults.some(
      (usual) => usual.name === each.name && usual.value === each.value,
    );
    return each.value !== '' && (!isDefault || name.includes(':'));
  });
  return { ...node, attributes };
}

export function update(
  language: Language,
  cursor: number,
  dialect: Dialect,
  abbreviation: string,
): Change {
  const tag = openingTagAt(language, cursor);
  const node = onlyTag(parse(abbreviation, tag.traits).nodes);
  if (node.name === '' && tag.name === '') throw 'a fragment takes no attributes';
  const own = fillAttributes(node.attributes, { text: '' }, dialect);
  const lone = own.find(({ form }) => form === 'lone');
  if (lone) throw `an update needs a name for "${lone.value}"`;
  if (node.name === '') return { splices: attributeSplices(tag, own, dialect) };
  const named = resolveAlias(node.name, dialect);
  const splices = attributeSplices(tag, mergeAttributes([...named.attributes, ...own]), dialect);
  const [inOpener, ...inCloser] = renamingAt(language, cursor, named.name);
  return { splices: [inOpener, ...splices, ...inCloser] };
}
