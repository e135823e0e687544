/** What each language's own parser says of a text's tags. */
import {
  type ElementNode,
  NodeTypes,
  type TemplateChildNode,
  parse as parseVue,
} from '@vue/compiler-dom';
import { type DefaultTreeAdapterMap, parse as parseHtml } from 'parse5';
import { SaxesParser } from 'saxes';
import ts from 'typescript';
import { VOID, inBytes } from './verdict';

/** An element that HTML closes by implication is left out: we pair tags as their author nested them. */
export const html = inBytes((text, { pairs, single }) => {
  const closers = new Map<number, number>();
  const visit = (node: DefaultTreeAdapterMap['node']) => {
    if ('tagName' in node) {
      const { startTag, endTag } = node.sourceCodeLocation ?? {};
      if (startTag && endTag) closers.set(startTag.startOffset, endTag.startOffset);
      else if (startTag && VOID.test(node.tagName) && !text.includes(`</${node.tagName}`))
        single.push(startTag.startOffset);
    }
    if ('content' in node) visit(node.content);
    if ('childNodes' in node) node.childNodes.forEach(visit);
  };
  visit(parseHtml(text, { sourceCodeLocationInfo: true, scriptingEnabled: false }));
  for (const pair of closers) pairs.push(pair);
});

export const xml = inBytes((text, { pairs, single }) => {
  const parser = new SaxesParser();
  const open: number[] = [];
  const tagStart = () => text.lastIndexOf('<', parser.position - 1);
  parser.on('error', (error) => {
    // Entities are defined in DTDs, which saxes does not read.
    if (!error.message.includes('undefined entity')) throw error;
  });
  parser.on('opentag', () => open.push(tagStart()));
  parser.on('closetag', (tag) => {
    const start = open.pop() ?? -1;
    if (tag.isSelfClosing) single.push(start);
    else pairs.push([start, tagStart()]);
  });
  parser.write(text).close();
});

export const tsx = inBytes((text, { pairs, single }) => {
  const file = ts.createSourceFile(
    'page.tsx',
    text,
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TSX,
  );
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0) {
    throw new Error('not valid TSX');
  }
  const visit = (node: ts.Node) => {
    if (ts.isJsxElement(node)) {
      pairs.push([node.openingElement.getStart(), node.closingElement.getStart()]);
    } else if (ts.isJsxFragment(node)) {
      pairs.push([node.openingFragment.getStart(), node.closingFragment.getStart()]);
    } else if (ts.isJsxSelfClosingElement(node)) {
      single.push(node.getStart());
    } else if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '<') {
      single.push(node.operatorToken.getStart());
    }
    const { typeArguments, typeParameters } = node as Partial<
      ts.CallExpression & ts.FunctionDeclaration
    >;
    const types = typeArguments ?? typeParameters;
    if (types) single.push(types.pos - 1);
    ts.forEachChild(node, visit);
  };
  visit(file);
});

export const vue = inBytes((text, { pairs, single }) => {
  const visit = (node: TemplateChildNode) => {
    if (node.type !== NodeTypes.ELEMENT) return;
    const { isSelfClosing, tag, loc, children }: ElementNode = node;
    if (isSelfClosing || VOID.test(tag)) single.push(loc.start.offset);
    else pairs.push([loc.start.offset, text.lastIndexOf('</', loc.end.offset - 1)]);
    children.forEach(visit);
  };
  parseVue(text, { parseMode: 'sfc' }).children.forEach(visit);
});
