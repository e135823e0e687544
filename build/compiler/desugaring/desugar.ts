/** What can be said in simpler TypeScript is, before any target sees it. */
import ts from 'typescript';
import { type Checked, findDeclaration, isFunctionValue } from '../analysis/declarations';
import { contains } from '../analysis/syntax';
import { isCalled, isLifted } from '../analysis/closures';
import { holdsAbsent } from '../analysis/types';
import { desugarArguments } from './arguments';
import { desugarClasses } from './classes';
import { type Piece, type Rewritten, piecesOf, rewrite, separated } from './rewrite';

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

/** typescript-to-lua takes parameters apart itself, and knows neither our absent items nor a record's order. */
function isTakenApartLater(node: ts.Node, context: Checked): node is ts.BindingPattern {
  const isHard = (part: ts.Node): boolean =>
    ts.isObjectBindingPattern(part)
      ? part.elements.some((each) => each.dotDotDotToken)
      : ts.isArrayBindingPattern(part) && holdsAbsent(part, context);
  const isPattern = ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);
  if (!isPattern || !ts.isParameter(node.parent) || !contains(node, isHard)) return false;
  const owner = node.parent.parent;
  return !isFunctionValue(owner) || isLifted(owner, context) || !isCalled(owner, context);
}

function desugarPatterns(node: ts.Node, context: Checked): Piece[] | undefined {
  if (isTakenApartLater(node, context)) return [`given_${node.pos}`];
  const { parent } = node;
  if (!parent || !ts.isFunctionLike(parent) || !('body' in parent) || parent.body !== node)
    return undefined;
  const declarations = parent.parameters.flatMap(({ name }) =>
    isTakenApartLater(name, context) ? ['let ', ...piecesOf(name), ` = given_${name.pos};`] : [],
  );
  if (declarations.length === 0) return undefined;
  const body = ts.isBlock(node)
    ? node.statements.flatMap((each) => [each, '\n'])
    : ['return ', ...(simplified(node, context) ?? piecesOf(node))];
  return ['{', ...declarations, ...body, '}'];
}

function simplified(node: ts.Node, context: Checked): Piece[] | undefined {
  return (
    desugarClasses(node, context) ??
    desugarArguments(node, context) ??
    desugarEnum(node, context) ??
    desugarMethod(node)
  );
}

/** Nothing, if the module stays as it is. */
export function desugar(file: ts.SourceFile, context: Checked): Rewritten | undefined {
  const rewritten = rewrite(
    file,
    (node) => desugarPatterns(node, context) ?? simplified(node, context),
  );
  return rewritten.text === file.text ? undefined : rewritten;
}
