/** Merges an abbreviation's name, classes, id and attributes into a tag. */
import type { Attribute } from '../../elements/engine/attributes';
import { blanksEnd, indentAt, indentation, lineStart, trim } from '../../elements/engine/layout';
import type { Change, Splice } from '../../elements/engine/request';
import { KEEP_CURSOR } from '../../elements/engine/result';
import { lowerAscii, splitAt } from '../../host/text';
import type { Dialect } from './dialect';
import { type OpeningTag, openingTagAt, renamingAt } from './document';
import {
  attributeName,
  fillAttributes,
  mergeAttributes,
  printAttribute,
} from './markup/attributes';
import { parse } from './markup/parse';
import { type Node, type Wanted, newNode } from './markup/tree';
import { unroll } from './markup/unroll';
import { withoutCursor } from './snippets';
import { fits } from './text';

const ONE_TAG: string = 'an update takes one name, with classes, an id and attributes';

export function nameOfAttribute(attribute: Attribute): string {
  return trim(splitAt(attribute.text, '=')[0]);
}

/** With its quotes or braces. */
export function valueOfAttribute(attribute: Attribute): string {
  const equals = attribute.text.indexOf('=');
  return equals < 0 ? '' : trim(attribute.text.slice(equals + 1));
}

function withClasses(present: Attribute, classes: string): string {
  const name = nameOfAttribute(present);
  const value = valueOfAttribute(present);
  if (value.startsWith('{')) throw `${name} is code, so no class can be added to it`;
  const isQuoted = fits(value, '^["\']');
  const quote = isQuoted ? value.charAt(0) : '"';
  let merged = isQuoted ? value.slice(1, value.length - 1) : value;
  for (const added of splitAt(classes, ' ')) {
    if (!splitAt(merged, ' ').includes(added)) merged += merged === '' ? added : ` ${added}`;
  }
  return `${name}=${quote}${merged}${quote}`;
}

function updated(present: Attribute, wanted: Wanted, dialect: Dialect): string {
  const merges = wanted.name === 'class' && wanted.form !== 'code';
  return withoutCursor(
    merges ? withClasses(present, wanted.value) : printAttribute(wanted, dialect),
  );
}

export function attributeSplices(tag: OpeningTag, wanted: Wanted[], buffer: Dialect): Splice[] {
  const dialect: Dialect = { ...buffer, traits: tag.traits };
  const splices: Splice[] = [];
  const present: string[] = [];
  for (const attribute of tag.attributes) {
    const written = nameOfAttribute(attribute);
    for (const each of wanted) {
      const name = attributeName(each, dialect);
      const same = tag.traits.foldsCase
        ? lowerAscii(name) === lowerAscii(written)
        : name === written;
      if (!same || present.includes(each.name)) continue;
      present.push(each.name);
      splices.push({
        from: attribute.start,
        to: attribute.end,
        text: updated(attribute, each, dialect),
      });
    }
  }
  // New attributes follow the layout of the last one.
  const count = tag.attributes.length;
  const last = count === 0 ? tag.attributesEnd : tag.attributes[count - 1].start;
  const gap = blanksEnd(lineStart(last)) === last ? `\n${indentation(indentAt(last))}` : ' ';
  let added = '';
  for (const each of wanted) {
    if (!present.includes(each.name)) added += gap + withoutCursor(printAttribute(each, dialect));
  }
  splices.push({ from: tag.attributesEnd, to: tag.attributesEnd, text: added });
  return splices;
}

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
  const attributes: Wanted[] = [];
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
