/** Calls: of our own functions, of intrinsics, and of the few standard methods. */
import ts from 'typescript';
import { type Expression, literal, template } from './ast';
import type { Context } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { lowerExpression, lowerText } from './expressions';
import { autoloadName, declarationOf, declaredName, resolveName, spelling } from './names';
import { categoryOf } from './types';

/** Keyed by receiver, method and number of arguments. `$1` is the receiver. */
const METHODS: Record<string, string | [legacy: string, vim9: string]> = {
  'string.charAt/1': 'strpart($1, $2, 1)',
  'string.slice/1': 'strpart($1, $2)',
  'string.slice/2': 'strpart($1, $2, $3 - $2)',
  'string.prefix': 'strpart($1, 0, $3)',
  'string.indexOf/1': 'stridx($1, $2)',
  'string.indexOf/2': 'stridx($1, $2, $3)',
  'string.includes/1': '(stridx($1, $2) >= 0)',
  'string.startsWith/1': '(stridx($1, $2) == 0)',
  'string.endsWith/1': '(strpart($1, strlen($1) - strlen($2)) ==# $2)',
  'string.repeat/1': 'repeat($1, $2)',
  'list.push/1': [':call add($1, $2)', ':add($1, $2)'],
  'list.pop/0': [':call remove($1, -1)', ':remove($1, -1)'],
  'list.concat/1': '($1 + $2)',
  'list.slice/0': 'copy($1)',
  'list.slice/1': '$1[$2 :]',
  'list.slice/2': ['($3 > 0 ? $1[$2 : $3 - 1] : [])', 'slice($1, $2, $3)'],
  'list.indexOf/1': 'index($1, $2)',
  'list.includes/1': '(index($1, $2) >= 0)',
  'list.join/1': 'join($1, $2)',
  'map.has/1': 'has_key($1, $2)',
  'map.set/2': [':let $1[$2] = $3', ':$1[$2] = $3'],
};

const FUNCTIONS: Record<string, string> = {
  'Math.min/2': 'min([$1, $2])',
  'Math.max/2': 'max([$1, $2])',
};

const TAKES_POSITIONS = ['slice', 'indexOf'];

export function hasEffects(node: ts.Node): boolean {
  const callsOurs = ts.isCallExpression(node) && ts.isIdentifier(node.expression);
  return callsOurs || (ts.forEachChild(node, hasEffects) ?? false);
}

function instantiate(
  [legacy, vim9]: [string, string],
  args: readonly ts.Expression[],
  call: ts.CallExpression,
  context: Context,
): Expression {
  args.forEach((argument, index) => {
    const uses = legacy.split(`$${index + 1}`).length - 1;
    if (uses > 1 && hasEffects(argument)) refuse(argument, refusals.repeatedArgument);
  });
  const lowered = args.map((argument) => lowerExpression(argument, context));
  const result = template(legacy, lowered, vim9);
  if (result.command && !ts.isExpressionStatement(call.parent)) {
    refuse(call, refusals.statementOnly);
  }
  return result;
}

export function checkPosition(node: ts.Expression): void {
  if (ts.isPrefixUnaryExpression(node)) refuse(node, refusals.negativeIndex);
}

function lowerMethod(
  call: ts.CallExpression,
  { expression: owner, name }: ts.PropertyAccessExpression,
  context: Context,
): Expression {
  const signature = `${name.text}/${call.arguments.length}`;
  const standard = FUNCTIONS[`${owner.getText()}.${signature}`];
  if (standard) return instantiate([standard, standard], call.arguments, call, context);

  const fromStart = signature === 'slice/2' && call.arguments[0].getText() === '0';
  const receiver = categoryOf(owner, context);
  const key = fromStart && receiver === 'string' ? 'string.prefix' : `${receiver}.${signature}`;
  if (key === 'map.get/1') refuse(call, refusals.bareGet);
  const method = METHODS[key] ?? refuse(name, refusals.method(`${name.text}()`));
  if (TAKES_POSITIONS.includes(name.text)) call.arguments.forEach(checkPosition);
  const spellings: [string, string] = typeof method === 'string' ? [method, method] : method;
  return instantiate(spellings, [owner, ...call.arguments], call, context);
}

/** A portable function is named as `bundle#Function`; `runEngine()` puts the engine in front. */
function lowerNameOf([argument]: readonly ts.Expression[], context: Context): Expression {
  if (!ts.isIdentifier(argument)) refuse(argument, refusals.nameOf);
  const name = declaredName(argument, context);
  if (name.scope !== 'exported' || name.module === undefined) refuse(argument, refusals.nameOf);
  if (!context.isPortable(name.module)) return literal(autoloadName(name));
  const imported = context.checker.getSymbolAtLocation(argument)?.declarations?.[0];
  const from = ts.findAncestor(imported, ts.isImportDeclaration)?.moduleSpecifier.getText() ?? '';
  const bundle = /\/bundles\/(\w+)/.exec(from)?.[1] ?? refuse(argument, refusals.nameOf);
  return literal(`${bundle}#${name.text}`);
}

export function lowerCall(call: ts.CallExpression, context: Context): Expression {
  const callee = call.expression;
  if (ts.isPropertyAccessExpression(callee)) return lowerMethod(call, callee, context);
  if (!ts.isIdentifier(callee)) refuseSyntax(callee);
  if (callee.text === 'nameOf') return lowerNameOf(call.arguments, context);
  if (callee.text === 'String') return lowerText([literal(''), call.arguments[0]], context);

  const declaration = declarationOf(callee, context);
  const legacy = spelling(declaration, 'vim');
  if (legacy !== undefined) {
    const vim9 = spelling(declaration, 'vim9') ?? legacy;
    return instantiate([legacy, vim9], call.arguments, call, context);
  }
  const args = call.arguments.map((argument) => lowerExpression(argument, context));
  return { kind: 'call', callee: resolveName(callee, context), args };
}
