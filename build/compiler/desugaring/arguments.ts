/** A rest parameter and an `Iterable` one become lists, which each call makes. */
import ts from 'typescript';
import { type Checked, functionOf } from '../analysis/declarations';
import { callbackOf, isKept } from '../analysis/closures';
import { nodesOf } from '../analysis/syntax';
import { categoryOf } from '../analysis/types';
import { type Piece, separated } from './rewrite';

/** The calls of one that is kept or called back cannot be seen. */
function isPacked(parameter: ts.Node | undefined, context: Checked): boolean {
  if (!parameter || !ts.isParameter(parameter) || !parameter.dotDotDotToken) return false;
  const { parent } = parameter;
  if (!('body' in parent) || !parent.body || isKept(parent, context)) return false;
  const callbacks = nodesOf(context.program).flatMap((node) => callbackOf(node, context) ?? []);
  return !callbacks.some((callback) => functionOf(callback, context) === parent);
}

function isIterable(type: ts.Node | undefined): type is ts.TypeReferenceNode {
  if (!type || !ts.isTypeReferenceNode(type) || !ts.isParameter(type.parent)) return false;
  return type.typeName.getText() === 'Iterable' && !type.getSourceFile().isDeclarationFile;
}

export function argumentsOf(
  call: ts.CallExpression | ts.NewExpression,
  context: Checked,
): Piece[][] {
  const parameters: readonly ts.Node[] =
    context.checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
  const args = (call.arguments ?? []).map((argument, index): Piece[] => {
    const parameter = parameters.at(index);
    const isWalked = parameter && ts.isParameter(parameter) && isIterable(parameter.type);
    return isWalked && categoryOf(argument, context) !== 'list'
      ? ['[...', argument, ']']
      : [argument];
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
