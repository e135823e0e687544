/** A rest parameter and an `Iterable` one become lists, which each call makes. */
import ts from 'typescript';
import { type Checked } from '../analysis/declarations';
import { isKept } from '../analysis/closures';
import { categoryOf } from '../analysis/types';
import { type Piece, separated } from './rewrite';

/** One that is kept may be called under a type that does not show its rest parameter. */
function isPacked(parameter: ts.Node | undefined, context: Checked): boolean {
  if (!parameter || !ts.isParameter(parameter) || !parameter.dotDotDotToken) return false;
  const { parent } = parameter;
  return 'body' in parent && parent.body !== undefined && !isKept(parent, context);
}

function isIterable(type: ts.Node | undefined): type is ts.TypeReferenceNode {
  if (!type || !ts.isTypeReferenceNode(type) || !ts.isParameter(type.parent)) return false;
  return type.typeName.getText() === 'Iterable' && !type.getSourceFile().isDeclarationFile;
}

export function argumentsOf(call: ts.CallExpression | ts.NewExpression, context: Checked): Piece[][] {
  const parameters: readonly ts.Node[] =
    context.checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
  const args = (call.arguments ?? []).map((argument, index): Piece[] => {
    const parameter = parameters.at(index);
    const isWalked = parameter && ts.isParameter(parameter) && isIterable(parameter.type);
    return isWalked && categoryOf(argument, context) !== 'list' ? ['[...', argument, ']'] : [argument];
  });
  if (!isPacked(parameters.at(-1), context)) return args;
  const rest = args.splice(parameters.length - 1);
  return [...args, ['[', ...separated(rest), ']']];
}

export function desugarArguments(node: ts.Node, context: Checked): Piece[] | undefined {
  if (node.kind === ts.SyntaxKind.DotDotDotToken && isPacked(node.parent, context)) return [];
  if (isIterable(node)) return ['ReadonlyArray<', ...(node.typeArguments ?? []), '>'];
  if (!ts.isCallExpression(node)) return undefined;
  const args = argumentsOf(node, context);
  if (args.flat().length === node.arguments.length) return undefined;
  const opening = node.getSourceFile().text.slice(node.expression.end, node.arguments.pos);
  return [node.expression, opening, ...separated(args), ')'];
}
