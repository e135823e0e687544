/** Merges and fills the attributes that an abbreviation gives, and writes one. */
import { replaceAll, trim } from '../../../elements/engine/strings';
import { vimPattern } from '../../../host/text';
import type { Dialect } from '../dialect';
import { fillSnippet } from '../snippets';
import { BOOLEAN_ATTRIBUTES } from './names';
import { type Counter, fill } from './numbering';
import { leadingCode } from './template-code';
import type { Node, NodeAttribute } from './tree';

/** A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither. */
const ADDRESS: string = '^%(#|mailto:|tel:|[^:@]*\\.\\w+$)';
const DIRECTIVE: string = '^[vx]-';

/** Classes add up. Of other attributes, the last value wins at the first one's place. */
export function mergeAttributes(attributes: NodeAttribute[]): NodeAttribute[] {
  const merged: NodeAttribute[] = [];
  const names: string[] = [];
  for (const attribute of attributes) {
    const index = attribute.form === 'lone' ? -1 : names.indexOf(attribute.name);
    if (index < 0) {
      names.push(attribute.name);
      merged.push(attribute);
    } else if (attribute.name === 'class' && merged[index].value !== '') {
      if (attribute.form === 'code' || merged[index].form === 'code')
        throw 'a class that is code cannot be joined with another';
      const value = trim(`${merged[index].value} ${attribute.value}`);
      merged[index] = { ...merged[index], value };
    } else {
      merged[index] = attribute;
    }
  }
  return merged;
}

export function fillAttributes(
  attributes: NodeAttribute[],
  counter: Counter,
  dialect: Dialect,
): NodeAttribute[] {
  const filled: NodeAttribute[] = [];
  for (const each of attributes) {
    const name = fill(each.name, counter, dialect);
    filled.push({ name, value: fill(each.value, counter, dialect), form: each.form });
  }
  return mergeAttributes(filled);
}

export function defaultAttributes(name: string, dialect: Dialect): NodeAttribute[] {
  const row = dialect.defaultAttributes.get(name) ?? [];
  const attributes: NodeAttribute[] = [];
  for (let index = 0; index + 1 < row.length; index += 2) {
    const value = fillSnippet(row[index + 1], dialect);
    attributes.push({ name: row[index], value, form: value === '' ? 'bare' : 'text' });
  }
  return attributes;
}

function isLone(attribute: NodeAttribute): boolean {
  if (attribute.form !== 'bare') return attribute.form === 'lone';
  return vimPattern(ADDRESS).test(attribute.name) && !vimPattern(DIRECTIVE).test(attribute.name);
}

/** Gives each value that names no attribute to the first attribute that waits for one. */
export function placeLoneValues(node: Node): void {
  const named: NodeAttribute[] = [];
  const lone: NodeAttribute[] = [];
  for (const each of node.attributes) {
    if (isLone(each)) lone.push(each);
    else named.push(each);
  }
  if (lone.length === 0) return;
  if (node.name === 'script') named.push({ name: 'src', value: '', form: 'bare' });
  node.attributes = mergeAttributes(named);
  for (const each of lone) {
    const index = firstWaiting(node.attributes);
    const value = each.form === 'lone' ? each.value : each.name;
    if (index >= 0) node.attributes[index] = { ...node.attributes[index], value, form: 'text' };
    else if (each.form === 'bare') node.attributes.push(each);
    else throw `<${node.name}> has no default attribute for "${value}"`;
  }
}

function firstWaiting(attributes: NodeAttribute[]): number {
  for (let index = 0; index < attributes.length; index++) {
    if (attributes[index].form === 'bare' && !isFlag(attributes[index])) return index;
  }
  return -1;
}

export function isFlag(attribute: NodeAttribute): boolean {
  if (attribute.form !== 'bare') return attribute.form === 'flag';
  return BOOLEAN_ATTRIBUTES.includes(attribute.name);
}

export function attributeName(attribute: NodeAttribute, dialect: Dialect): string {
  const name = attribute.name;
  const react = dialect.traits.react && dialect.output === 'tags';
  const usual =
    react && name === 'class' ? 'className' : react && name === 'for' ? 'htmlFor' : name;
  return dialect.attributeNames.get(name) ?? usual;
}

export function quoted(value: string, dialect: Dialect): string {
  const quote = (dialect.options.get('quote_char') ?? '"') === "'" ? "'" : '"';
  const other = quote === '"' ? "'" : '"';
  if (!value.includes(quote)) return quote + value + quote;
  if (!value.includes(other)) return other + value + other;
  // An entity would break template code.
  if (leadingCode(value) !== '') return quote + value + quote;
  return quote + replaceAll(value, quote, quote === '"' ? '&quot;' : '&apos;') + quote;
}

export function printAttribute(attribute: NodeAttribute, dialect: Dialect): string {
  const name = attributeName(attribute, dialect);
  if (attribute.form === 'code') return `${name}={${attribute.value}}`;
  if (!isFlag(attribute)) return `${name}=${quoted(attribute.value, dialect)}`;
  // In JSX a value would make the flag a string.
  const alone = attribute.form === 'flag' ? !dialect.wellFormed : dialect.traits.jsx;
  return alone || /^[{<]/.test(name) ? name : `${name}=${quoted(name, dialect)}`;
}
