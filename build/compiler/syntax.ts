/** What syntax alone tells, which the checks in Node must read as the compiler does. */
import ts from 'typescript';

/** Vim keeps `Vim…` for its own errors, and Vim9 takes a blank string for an empty one. */
export const UNTHROWABLE = /^(Vim|[ \t]*$)/;

const SEARCHES = ['indexOf', 'lastIndexOf'];

/** Whether this is a call that gives -1 for "not found". A slice at one is compiled for that too. */
export function isSearch(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const name = ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node.expression;
  return ts.isIdentifier(name) && SEARCHES.includes(name.text);
}

/** The target of an assignment, `++` or `--`. */
export function assignedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isPostfixUnaryExpression(node)) return node.operand;
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  return assigns ? node.left : undefined;
}
