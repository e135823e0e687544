/** Reads and sets the attributes of a tag that is in the buffer. */
import type { Attribute } from '../../elements/engine/attributes';
import type { Splice } from '../../elements/engine/change';
import { blanksEnd, indentAt, indentation, lineStart } from '../../elements/engine/layout';
import { trim } from '../../elements/engine/strings';
import type { Dialect } from './dialect';
import type { OpeningTag } from './document';
import { attributeName, printAttribute } from './markup/attributes';
import type { NodeAttribute } from './markup/tree';
import { withoutCursor } from './snippets';

export function nameOfAttribute(attribute: Attribute): string {
  return trim(attribute.text.split('=')[0]);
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
  const isQuoted = /^["']/.test(value);
  const quote = isQuoted ? value.charAt(0) : '"';
  let merged = isQuoted ? value.slice(1, value.length - 1) : value;
  for (const added of classes.split(' ')) {
    if (!merged.split(' ').includes(added)) merged += merged === '' ? added : ` ${added}`;
  }
  return `${name}=${quote}${merged}${quote}`;
}

function updated(present: Attribute, wanted: NodeAttribute, dialect: Dialect): string {
  const merges = wanted.name === 'class' && wanted.form !== 'code';
  return withoutCursor(
    merges ? withClasses(present, wanted.value) : printAttribute(wanted, dialect),
  );
}

export function attributeSplices(
  tag: OpeningTag,
  wanted: NodeAttribute[],
  buffer: Dialect,
): Splice[] {
  const dialect: Dialect = { ...buffer, traits: tag.traits };
  const splices: Splice[] = [];
  const present: string[] = [];
  for (const attribute of tag.attributes) {
    const written = nameOfAttribute(attribute);
    for (const each of wanted) {
      const name = attributeName(each, dialect);
      const same = tag.traits.foldsCase
        ? name.toLowerCase() === written.toLowerCase()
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
