/**
 * A stand-in for a parser, for the template languages that have none in Node. Authors line a closer
 * up under its opener, so two such tags of one name, with only deeper lines between, are a pair.
 */
import type { Verdict } from './parsers';
import { asBytes } from './ours';

export function layout(text: string): Verdict {
  const pairs: Verdict['pairs'] = [];
  const open: { indent: number; name: string; offset: number }[] = [];
  let offset = 0;
  for (const line of asBytes(text).split('\n')) {
    const indent = line.search(/[^ \t\r]/);
    const [, slash, name] = /^[ \t]*<(\/?)([A-Za-z.:][\w.:-]*)(?=[\s>]|$)/.exec(line) ?? [];
    // The `>` that ends a long opener is lined up with it too.
    if (indent >= 0 && !/^\s*>\s*$/.test(line)) {
      while (open.length > 0 && open[open.length - 1].indent > indent) open.pop();
      const above = open.at(-1)?.indent === indent ? open.pop() : undefined;
      if (slash && above?.name === name) pairs.push([above.offset, offset + indent]);
      const alone = line.split(`<${name}`).length === 2 && !line.includes(`</${name}`);
      if (slash === '' && alone) open.push({ indent, name, offset: offset + indent });
    }
    offset += line.length + 1;
  }
  return { pairs, single: [] };
}
