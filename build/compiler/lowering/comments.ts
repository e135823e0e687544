/** Carries comments and blank lines over, so that the output reads like the source. */
import ts from 'typescript';
import type { Statement } from './ast';

export function leadingTrivia(node: ts.Node): Statement[] {
  const source = node.getSourceFile().text;
  const trivia: Statement[] = [];
  let position = node.getFullStart();
  const keepBlankLine = (until: number): void => {
    if (/\n\s*\n/.test(source.slice(position, until))) trivia.push({ kind: 'blank' });
  };
  for (const { pos, end } of ts.getLeadingCommentRanges(source, position) ?? []) {
    keepBlankLine(pos);
    const body = source.slice(pos, end).replace(/^\/\/|^\/\*\*?|\*\/$/g, '');
    for (const line of body
      .replace(/^\s*\*? ?/, '')
      .trimEnd()
      .split(/\n\s*(?:\* ?)?/))
      trivia.push({ kind: 'comment', text: line });
    position = end;
  }
  keepBlankLine(node.getStart());
  return trivia;
}
