/** What the template languages' own parsers say of a text's tags. */
import { createRequire } from 'node:module';
import { parse as parseAstro } from '@astrojs/compiler/sync';
import { preprocess } from '@glimmer/syntax';
import { toLiquidHtmlAST } from '@shopify/liquid-html-parser';
import { parseHtml as parseAngular } from 'angular-html-parser';
import remarkFrontmatter from 'remark-frontmatter';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { parse as parseSvelte } from 'svelte/compiler';
import { unified } from 'unified';
import { type Parser, type Verdict, inBytes } from './verdict';

/* eslint-disable @typescript-eslint/no-explicit-any -- six parsers, six kinds of tree */
type Node = Record<string, any>;

const { Herb } = createRequire(import.meta.url)('@herb-tools/node-wasm');
await Herb.load();

const LINKS = /^(parent|parentNode|prev|next|firstChild|lastChild|loc|metadata|.*[sS]pan)$/;

function* nodesOf(node: unknown): Generator<Node> {
  if (typeof node !== 'object' || node === null) return;
  yield node;
  for (const [key, child] of Object.entries(node)) if (!LINKS.test(key)) yield* nodesOf(child);
}

/** From a parser and the extent of each of its elements. One that is left unclosed is not judged. */
function byExtent(
  parse: (text: string) => unknown,
  extent: (node: Node, text: string) => number[] | false,
): Parser {
  return inBytes((text, { pairs, single }: Verdict) => {
    for (const node of nodesOf(parse(text))) {
      const [start, end] = extent(node, text) || [];
      const name = /^<([^\s<>/{]*)/.exec(text.slice(start, start + 200))?.[1];
      if (start === undefined || name === undefined) continue;
      const close = text.lastIndexOf('</', end - 1);
      if (close > start && /^<\/([^\s<>/{]*)[^<>]*>$/.exec(text.slice(close, end))?.[1] === name)
        pairs.push([start, close]);
      else if (/[\s"'}]\/>$/.test(text.slice(start, end)) && close < start) single.push(start);
    }
  });
}

function offsetIn(text: string, { line, column }: Node): number {
  let start = 0;
  for (let row = 1; row < line; row++) start = text.indexOf('\n', start) + 1;
  return start + column;
}

export const svelte = byExtent(
  (text) => parseSvelte(text, { modern: true }),
  (node) =>
    /Element$|Component$|^Svelte/.test(node.type) && 'attributes' in node && [node.start, node.end],
);

export const glimmer = byExtent(
  (text) => preprocess(text, { mode: 'codemod' }),
  (node, text) =>
    node.type === 'ElementNode' && [offsetIn(text, node.loc.start), offsetIn(text, node.loc.end)],
);

export const liquid = byExtent(
  (text) => toLiquidHtmlAST(text),
  (node) =>
    /^Html(Element|RawNode|SelfClosing)/.test(node.type) && [
      node.position.start,
      node.position.end,
    ],
);

export const angular = byExtent(
  (text) => {
    const { rootNodes, errors } = parseAngular(text, {
      canSelfClose: true,
      tokenizeAngularBlocks: true,
    });
    if (errors.length > 0) throw new Error(errors[0].msg);
    return rootNodes;
  },
  (node) =>
    'attrs' in node &&
    node.endSourceSpan !== null && [
      node.startSourceSpan.start.offset,
      node.endSourceSpan.end.offset,
    ],
);

const markdown = unified().use(remarkParse).use(remarkFrontmatter).use(remarkMdx);
export const mdx = byExtent(
  (text) => markdown.parse(text),
  (node) =>
    /^mdxJsx\w+Element/.test(node.type) && [node.position.start.offset, node.position.end.offset],
);

/** Its positions count bytes, so it is given ASCII alone. */
const inAscii = (text: string) => text.replace(/[^\0-\x7f]/g, 'x');

export const astro = byExtent(
  (text) => parseAstro(inAscii(text), { position: true }).ast,
  (node, text) =>
    /^(element|component|custom-element)$/.test(node.type) &&
    node.position?.end !== undefined &&
    text.startsWith(`<${node.name}`, node.position.start.offset) && [
      node.position.start.offset,
      node.position.end.offset,
    ],
);

export const erb = byExtent(
  (text) => {
    const result = Herb.parse(inAscii(text));
    if (result.recursiveErrors().length > 0) throw new Error('not valid ERB');
    return result.value;
  },
  (node, text) =>
    node.type === 'AST_HTML_ELEMENT_NODE' &&
    node.open_tag?.type === 'AST_HTML_OPEN_TAG_NODE' && [
      offsetIn(text, node.location.start),
      offsetIn(text, node.location.end),
    ],
);
