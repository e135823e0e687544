/** Reads and sets the attributes of a tag that is in the buffer. */
import type { Attribute } from '../../elements/engine/attributes';
import type { Splice } from '../../elements/engine/change';
import { blanksEnd, indentAt, indentation, lineStart } from '../../elements/engine/layout';
import type { Dialect } from './dialect';
import type { OpeningTag } from './document';
import { attributeName, printAttribute } from './markup/attributes';
import type { NodeAttribute } from './markup/tree';
import { withoutCursor } from './snippets';
import { wordsOf } from './text';

export function nameOfAttribute(attribute: Attribute): string {
  return attribute.text.split('=')[0].trim();
}

/** With its quotes or braces. */
export function valueOfAttribute(attribute: Attribute): string {
  const equals = attribute.text.indexOf('=');
  return equals < 0 ? '' : attribute.text.slice(equals + 1).trim();
}

export function unquoted(value: string): string {
  return /^["']/.test(value) ? value.slice(1, -1) : value;
}

function withClasses(present: Attribute, classes: string): string {
  const name = nameOfAttribute(present);
  const value = valueOfAttribute(present);
  if (value.startsWith('{')) throw `${name} is code, so no class can be added to it`;
  const quote = value.startsWith("'") ? "'" : '"';
  if (classes.includes(quote)) throw `a ${quote} in the class would end the value of ${name}`;
  let merged = unquoted(value);
  for (const added of wordsOf(classes)) {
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
  const present = new Set<string>();
  for (const attribute of tag.attributes) {
    const written = nameOfAttribute(attribute);
    for (const each of wanted) {
      const name = attributeName(each, dialect);
      const same = tag.traits.foldsCase
        ? name.toLowerCase() === written.toLowerCase()
        : name === written;
      if (!same || present.has(each.name)) continue;
      present.add(each.name);
      const text = updated(attribute, each, dialect);
      splices.push({ from: attribute.start, to: attribute.end, text });
    }
  }
  // New attributes follow the layout of the last one.
  const last = tag.attributes.at(-1)?.start ?? tag.attributesEnd;
  const gap = blanksEnd(lineStart(last)) === last ? `\n${indentation(indentAt(last))}` : ' ';
  const added = wanted
    .filter(({ name }) => !present.has(name))
    .map((each) => gap + withoutCursor(printAttribute(each, dialect)));
  return [...splices, { from: tag.attributesEnd, to: tag.attributesEnd, text: added.join('') }];
}
