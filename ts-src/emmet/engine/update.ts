/** Merges an abbreviation's name, classes, id and attributes into a tag. */
import { type Attribute, attributesEnd, partsOf } from '../../elements/engine/attributes';
import { type Element, requireWhole, tagName } from '../../elements/engine/element';
import { indentAt, indentation, trim } from '../../elements/engine/layout';
import type { Change, Splice } from '../../elements/engine/request';
import { renameSplices } from '../../elements/engine/structure';
import type { Language } from '../../engine/languages/language';
import { nameKey, startsLine } from '../../engine/scanner/characters';
import { splitAt } from '../../host/text';
import { type Wanted, parse } from './markup/parse';
import { attributeName, printAttribute } from './markup/print';
import { resolveAttributes } from './markup/unroll';

function nameOfAttribute(attribute: Attribute): string {
  const name = splitAt(attribute.text, '=')[0];
  return trim(name);
}

function withClasses(present: Attribute, classes: string): string {
  const name = nameOfAttribute(present);
  const equals = present.text.indexOf('=');
  const value = equals < 0 ? '' : trim(present.text.slice(equals + 1));
  if (value.startsWith('{')) throw `${name} is code, so no class can be added to it`;
  const quoted = value !== '' && '"\''.includes(value.charAt(0));
  const quote = quoted ? value.charAt(0) : '"';
  let merged = quoted ? value.slice(1, value.length - 1) : value;
  for (const added of splitAt(classes, ' ')) {
    if (!splitAt(merged, ' ').includes(added)) merged += merged === '' ? added : ` ${added}`;
  }
  return `${name}=${quote}${merged}${quote}`;
}

function updated(present: Attribute, wanted: Wanted, language: Language): string {
  const merges = wanted.name === 'class' && wanted.form !== 'code';
  return merges ? withClasses(present, wanted.value) : printAttribute(wanted, language);
}

export function update(element: Element, language: Language, abbreviation: string): Change {
  const nodes = parse(abbreviation, language.jsx).nodes;
  const node = nodes[0];
  if (nodes.length > 1 || node.children.length > 0 || node.text !== '' || node.repeat !== 0) {
    throw 'an update takes one name, with classes, an id and attributes';
  }
  const opener = element.opener;
  if (node.name === '' && tagName(opener) === '') throw 'a fragment takes no attributes';
  const renames = node.name === '' ? [] : renameSplices(requireWhole(element), node.name);
  const parts = partsOf(opener, language);
  const wanted = resolveAttributes(node.attributes);
  const splices: Splice[] = [{ from: opener.start, to: opener.start, text: '' }].concat(
    renames.slice(0, 1),
  );

  const present: string[] = [];
  for (const attribute of parts.attributes) {
    const key = nameKey(nameOfAttribute(attribute), language);
    for (const each of wanted) {
      if (nameKey(attributeName(each, language), language) !== key || present.includes(each.name))
        continue;
      present.push(each.name);
      splices.push({
        from: attribute.start,
        to: attribute.end,
        text: updated(attribute, each, language),
      });
    }
  }
  // New attributes follow the layout of the last one.
  const count = parts.attributes.length;
  const last = count === 0 ? opener.nameEnd : parts.attributes[count - 1].start;
  const gap = startsLine(last) ? `\n${indentation(indentAt(last))}` : ' ';
  let added = '';
  for (const each of wanted) {
    if (!present.includes(each.name)) added += gap + printAttribute(each, language);
  }
  splices.push({ from: attributesEnd(parts), to: attributesEnd(parts), text: added });
  return { splices: splices.concat(renames.slice(1)), cursor: 1 };
}
