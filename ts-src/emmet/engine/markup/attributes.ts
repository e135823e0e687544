/** Merges and fills the attributes that an abbreviation gives, and writes one. */
import { replaceAll } from '../../../elements/engine/strings';
import type { Dialect } from '../dialect';
import { fillSnippet } from '../snippets';
import { BOOLEAN_ATTRIBUTES } from './names';
import { type Counter, fill } from './numbering';
import { leadingCode } from './template-code';
import type { Node, NodeAttribute } from './tree';

/** A file name or a link. The dots of `v-model.lazy` and `@click.stop` make neither. */
const ADDRESS: RegExp = /^(?:#|mailto:|tel:|[^:@]*\.\w+$)/;
const DIRECTIVE: RegExp = /^[vx]-/;

const REACT_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

/** Classes add up. Of other attributes, the last value wins at the first one's place. */
export function mergeAttributes(attributes: NodeAttribute[]): NodeAttribute[] {
  const merged: NodeAttribute[] = [];
  const names: string[] = [];
  for (const attribute of attributes) {
    const index = names.indexOf(attribute.name);
    if (index < 0 || attribute.form === 'lone') {
      names.push(attribute.name);
      merged.push(attribute);
    } else if (attribute.name === 'class' && merged[index].value !== '') {
      if (attribute.form === 'code' || merged[index].form === 'code')
        throw 'a class that is code cannot be joined with another';
      const value = `${merged[index].value} ${attribute.value}`.trim();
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
  const filled = attributes.map(({ name, value, form }) => ({
    name: fill(name, counter, dialect),
    value: fill(value, counter, dialect),
    form,
  }));
  return mergeAttributes(filled);
}

/** Our default attributes, as the user's settings add to them and drop them, and then its own. */
export function withDefaults(node: Node, ours: NodeAttribute[], dialect: Dialect): NodeAttribute[] {
  let defaults = ours;
  for (const { element, name, value } of dialect.defaultAttributes) {
    if (element !== node.name) continue;
    const text = fillSnippet(value ?? '', dialect);
    if (value === undefined) defaults = defaults.filter((other) => other.name !== name);
    else defaults = [...defaults, { name, value: text, form: text === '' ? 'bare' : 'text' }];
  }
  return mergeAttributes([...defaults, ...node.attributes]);
}

function isLone(attribute: NodeAttribute): boolean {
  if (attribute.form !== 'bare') return attribute.form === 'lone';
  return ADDRESS.test(attribute.name) && !DIRECTIVE.test(attribute.name);
}

/** Gives each value that names no attribute to the first that has no value: `a[/home]` sets the `href`. */
export function placeLoneValues(node: Node): void {
  const lone = node.attributes.filter(isLone);
  if (lone.length === 0) return;
  const named = node.attributes.filter((each) => !isLone(each));
  if (node.name === 'script') named.push({ name: 'src', value: '', form: 'bare' });
  node.attributes = mergeAttributes(named);
  for (const each of lone) {
    const index = node.attributes.findIndex((other) => other.form === 'bare' && !isFlag(other));
    const value = each.form === 'lone' ? each.value : each.name;
    if (index >= 0) node.attributes[index] = { ...node.attributes[index], value, form: 'text' };
    else if (each.form === 'bare') node.attributes.push(each);
    else throw `<${node.name}> has no default attribute for "${value}"`;
  }
}

export function isFlag(attribute: NodeAttribute): boolean {
  if (attribute.form !== 'bare') return attribute.form === 'flag';
  return BOOLEAN_ATTRIBUTES.includes(attribute.name);
}

export function attributeName({ name }: NodeAttribute, dialect: Dialect): string {
  const react = dialect.traits.react && dialect.output === 'tags';
  return dialect.attributeNames.get(name) ?? (react ? (REACT_NAMES.get(name) ?? name) : name);
}

export function quoted(value: string, dialect: Dialect): string {
  const quote = dialect.options.get('quote_char') === "'" ? "'" : '"';
  const other = quote === '"' ? "'" : '"';
  if (!value.includes(quote)) return quote + value + quote;
  if (!value.includes(other)) return other + value + other;
  // An entity would break template code.
  if (leadingCode(value)) return quote + value + quote;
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
