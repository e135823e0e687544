/** The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier. */
import { leading, wordsOf } from '../text';
import type { Node } from './tree';

function fullNames(classes: string, block: string | undefined): string[] {
  const names: string[] = [];
  for (const written of wordsOf(classes)) {
    const sign = leading(written, /^(?:-+|_+)/);
    const owner = sign.startsWith('_') ? (names[0] ?? block) : block;
    const joint = sign.startsWith('-') ? '__' : '_';
    const name = sign && owner ? owner + joint + written.slice(sign.length) : written;
    // A modifier goes with what it modifies.
    const modified = leading(name, /^[^_]+(?:__[^_]+)?/);
    for (const each of [modified, name]) {
      if (each !== '' && !names.includes(each)) names.push(each);
    }
  }
  return names;
}

export function applyBem(nodes: Node[], block?: string): void {
  for (const node of nodes) {
    let inner = block;
    for (const [index, attribute] of node.attributes.entries()) {
      if (attribute.name !== 'class' || attribute.form !== 'text') continue;
      const names = fullNames(attribute.value, block);
      node.attributes[index] = { ...attribute, value: names.join(' ') };
      if (names.length > 0) inner = /^[^_]+/.exec(names[0])?.[0];
    }
    applyBem(node.children, inner);
  }
}
