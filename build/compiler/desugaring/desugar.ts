/** What can be said in simpler TypeScript is, before any target sees it. */
import ts from 'typescript';
import { type Checked, findDeclaration } from '../analysis/declarations';
import { contains } from '../analysis/syntax';
import { desugarArguments } from './arguments';
import { desugarClasses } from './classes';
import { type Piece, type Rewritten, rewrite, separated } from './rewrite';

/** An enum that is used as a whole is the record that TypeScript would make of it. */
function desugarEnum(node: ts.Node, context: Checked): Piece[] | undefined {
  const isWhole = (user: ts.Node): boolean =>
    ts.isElementAccessExpression(user) || ts.isCallExpression(user) || ts.isBinaryExpression(user);
  const declaration = node.parent && isWhole(node.parent) && findDeclaration(node, context);
  if (!declaration || !ts.isEnumDeclaration(declaration)) return undefined;
  const entries = declaration.members.flatMap((member) => {
    const name = ts.isIdentifier(member.name) ? `'${member.name.text}'` : member.name.getText();
    const value = context.checker.getConstantValue(member);
    const back = typeof value === 'number' ? [[`'${value}'`, name] as const] : [];
    return [[name, JSON.stringify(value)] as const, ...back];
  });
  const fields = [...new Map(entries)].map(([key, value]) => `${key}: ${value}`);
  return [`({ ${fields.join(', ')} } as typeof ${node.getText()})`];
}

/** A record's method is a field that holds a function. */
function desugarMethod(node: ts.Node): Piece[] | undefined {
  if (!ts.isMethodDeclaration(node) || !ts.isObjectLiteralExpression(node.parent)) return undefined;
  const { name, typeParameters, parameters, type, body } = node;
  const usesThis = contains(node, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
  if (!body || usesThis || typeParameters || node.modifiers || node.asteriskToken) return undefined;
  return [name, ': (', ...separated(parameters), ')', ...(type ? [': ', type] : []), ' => ', body];
}

/** Nothing, if the module stays as it is. */
export function desugar(file: ts.SourceFile, context: Checked): Rewritten | undefined {
  const rewritten = rewrite(
    file,
    (node) =>
      desugarClasses(node, context) ??
      desugarArguments(node, context) ??
      desugarEnum(node, context) ??
      desugarMethod(node),
  );
  return rewritten.text === file.text ? undefined : rewritten;
}
