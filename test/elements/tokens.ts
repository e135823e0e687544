/** A text as its language's own parser reads it, in one flat list for all four languages. */
import { NodeTypes, type TemplateChildNode, parse as parseVue } from '@vue/compiler-dom';
import { type DefaultTreeAdapterMap, Parser, type Token as Html } from 'parse5';
import { SaxesParser } from 'saxes';
import ts from 'typescript';
import { VOID } from '../parsers/verdict';

export interface Token {
  /** `code` is whatever must stay as it is: an attribute, a node of a program, a declaration. */
  kind: 'open' | 'close' | 'text' | 'comment' | 'code';
  value: string;
  /** Where it starts. The parts of a tag have offsets within the tag. */
  at: number;
  /** For an opener: its attributes, where they are plain text. */
  attributes?: string;
}

/** The offsets of an element's two tags. One with no closer ends with its opener. */
export interface Span {
  name: string;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

export interface Reading {
  tokens: Token[];
  spans: Span[];
}

/** Throws if the text does not parse. */
export type Reader = (text: string) => Reading;

const collapsed = (text: string) => text.replace(/[ \t\n]+/g, ' ').trim();

function jsxText(text: string): string {
  const lines = text.split(/[ \t]*\n[ \t]*/);
  return lines.filter((line) => line !== '').join(' ');
}

function program(text: string, kind: ts.ScriptKind): Reading {
  const file = ts.createSourceFile('page', text, ts.ScriptTarget.Latest, true, kind);
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0)
    throw new Error('not a valid program');
  const { tokens, spans }: Reading = { tokens: [], spans: [] };
  const element = (name: string, opener: ts.Node, children: readonly ts.Node[], last?: ts.Node) => {
    const start = opener.getStart();
    const contentEnd = last?.getStart() ?? opener.end;
    spans.push({ name, start, contentStart: opener.end, contentEnd, end: (last ?? opener).end });
    tokens.push({ kind: 'open', value: name, at: start });
    ts.forEachChild(opener, visit);
    children.forEach(visit);
    tokens.push({ kind: 'close', value: name, at: last ? contentEnd : start });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isJsxElement(node)) {
      const opener = node.openingElement;
      element(opener.tagName.getText(), opener, node.children, node.closingElement);
    } else if (ts.isJsxFragment(node)) {
      element('', node.openingFragment, node.children, node.closingFragment);
    } else if (ts.isJsxSelfClosingElement(node)) {
      element(node.tagName.getText(), node, []);
    } else if (ts.isJsxText(node)) {
      tokens.push({ kind: 'text', value: jsxText(node.text), at: node.pos });
    } else {
      const leaf = ts.isToken(node) ? node.getText() : '';
      tokens.push({ kind: 'code', value: `${node.kind} ${leaf}`, at: node.getStart() });
      ts.forEachChild(node, visit);
      if (leaf === '') tokens.push({ kind: 'code', value: ')', at: node.getStart() });
    }
  };
  file.statements.forEach(visit);
  return { tokens, spans };
}

/** A program's tree. Of what is no program, such as JSON, only the indents are left out. */
function script(text: string): string {
  for (const kind of [ts.ScriptKind.TSX, ts.ScriptKind.TS]) {
    try {
      return JSON.stringify(program(text, kind).tokens.map(({ value }) => value));
    } catch {
      // It may be a program of the next kind.
    }
  }
  return text.replace(/\s+/g, '');
}

function rawText(name: string, text: string): string {
  return name === 'script' ? script(text) : collapsed(text);
}

export const tsx: Reader = (text) => program(text, ts.ScriptKind.TSX);

/** Tags are taken as they are written. Whether a `<div>` belongs in a `<tr>` is the user's affair. */
export const html: Reader = (text) => {
  const { tokens, spans }: Reading = { tokens: [], spans: [] };
  const open: Span[] = [];
  let done = 0;
  const reach = ({ location }: { location: Html.Location | null }): boolean => {
    if (!location || location.startOffset < done) return false;
    const value = text.slice(done, location.startOffset);
    const parent = tokens.at(-1)?.kind === 'open' ? (tokens.at(-1)?.value ?? '') : '';
    if (parent === 'script' || parent === 'style')
      tokens.push({ kind: 'code', value: rawText(parent, value), at: done });
    else if (parent === 'pre')
      tokens.push({ kind: 'text', value: value.replace(/^\n/, ''), at: done });
    else if (value !== '') tokens.push({ kind: 'text', value, at: done });
    done = location.endOffset;
    return true;
  };
  class Recorder extends Parser<DefaultTreeAdapterMap> {
    override onStartTag(tag: Html.TagToken) {
      const start = tag.location?.startOffset ?? 0;
      if (reach(tag)) {
        const name = tag.tagName;
        const attributes = JSON.stringify([tag.attrs, tag.selfClosing]);
        tokens.push({ kind: 'open', value: name, at: start, attributes });
        const span = { name, start, contentStart: done, contentEnd: done, end: done };
        if (VOID.test(name) || tag.selfClosing) {
          tokens.push({ kind: 'close', value: name, at: start });
          spans.push(span);
        } else open.push(span);
      }
      super.onStartTag(tag);
    }
    override onEndTag(tag: Html.TagToken) {
      const at = tag.location?.startOffset ?? 0;
      if (reach(tag)) {
        tokens.push({ kind: 'close', value: tag.tagName, at });
        const index = open.findLastIndex(({ name }) => name === tag.tagName);
        if (index >= 0) spans.push({ ...open.splice(index)[0], contentEnd: at, end: done });
      }
      super.onEndTag(tag);
    }
    override onComment(comment: Html.CommentToken) {
      const at = comment.location?.startOffset ?? 0;
      if (reach(comment)) tokens.push({ kind: 'comment', value: collapsed(comment.data), at });
      super.onComment(comment);
    }
  }
  Recorder.parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  tokens.push({ kind: 'text', value: text.slice(done), at: done });
  return { tokens, spans };
};

export const xml: Reader = (text) => {
  const { tokens, spans }: Reading = { tokens: [], spans: [] };
  const parser = new SaxesParser();
  const open: Span[] = [];
  const tagStart = () => text.lastIndexOf('<', parser.position - 1);
  let done = 0;
  parser.on('error', (error) => {
    // Entities are defined in DTDs, which saxes does not read.
    if (!error.message.includes('undefined entity')) throw error;
  });
  parser.on('text', (value) => tokens.push({ kind: 'text', value, at: done }));
  parser.on('cdata', (value) => tokens.push({ kind: 'text', value, at: done }));
  parser.on('comment', (value) =>
    tokens.push({ kind: 'comment', value: collapsed(value), at: done }),
  );
  parser.on('processinginstruction', ({ body }) =>
    tokens.push({ kind: 'code', value: body, at: done }),
  );
  parser.on('opentag', ({ name, attributes }) => {
    done = parser.position;
    tokens.push({
      kind: 'open',
      value: name,
      at: tagStart(),
      attributes: JSON.stringify(attributes),
    });
    open.push({ name, start: tagStart(), contentStart: done, contentEnd: done, end: done });
  });
  parser.on('closetag', ({ name, isSelfClosing }) => {
    done = parser.position;
    tokens.push({ kind: 'close', value: name, at: tagStart() });
    const [span] = open.splice(-1);
    spans.push(isSelfClosing ? span : { ...span, contentEnd: tagStart(), end: done });
  });
  parser.write(text).close();
  return { tokens, spans };
};

export const vue: Reader = (text) => {
  const { tokens, spans }: Reading = { tokens: [], spans: [] };
  const visit = (node: TemplateChildNode, parent: string) => {
    const at = node.loc.start.offset;
    if (node.type === NodeTypes.ELEMENT) {
      const { tag: name, props, children } = node;
      const end = node.loc.end.offset;
      const attributes = JSON.stringify(props.map(({ loc }) => loc.source));
      const contentStart = text.indexOf('>', props.at(-1)?.loc.end.offset ?? at) + 1;
      const contentEnd = contentStart === end ? end : text.lastIndexOf('</', end - 1);
      spans.push({ name, start: at, contentStart, contentEnd, end });
      tokens.push({ kind: 'open', value: name, at, attributes });
      for (const child of children) visit(child, name);
      tokens.push({ kind: 'close', value: name, at: contentStart === end ? at : contentEnd });
    } else if (node.type === NodeTypes.TEXT) {
      const raw = parent === 'script' || parent === 'style';
      const value = raw ? rawText(parent, node.content) : node.content;
      if (!raw || node.content.trim() !== '')
        tokens.push({ kind: raw ? 'code' : 'text', value, at });
    } else if (node.type === NodeTypes.COMMENT) {
      tokens.push({ kind: 'comment', value: collapsed(node.content), at });
    } else {
      tokens.push({ kind: 'text', value: script(node.loc.source).replace(/\s/g, '_'), at });
    }
  };
  for (const child of parseVue(text, { parseMode: 'sfc', comments: true }).children)
    visit(child, '');
  return { tokens, spans };
};
