/** Calls: of our own functions, of intrinsics, and of the few standard methods. */
import ts from 'typescript';
import { type Expression, literal } from './ast';
import type { Context } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { checkPrintable, lowerExpression, lowerText } from './expressions';
import { autoloadName, declarationOf, declaredName, resolveName, spelling } from './names';
import { isSearch } from './syntax';
import { type Spellings, instantiate, outline } from './templates';
import { categoriesOf, categoryOf, isFromVim, itemTypeOf } from './types';

/** Keyed by receiver, method and number of arguments. `$1` is the receiver. */
const METHODS: Record<string, string | Spellings> = {
  'string.charAt/1': 'strpart($1, $2, 1)',
  'string.slice/1': 'strpart($1, $2)',
  'string.slice/2': 'strpart($1, $2, $3 - $2)',
  'string.indexOf/1': 'stridx($1, $2)',
  'string.indexOf/2': 'stridx($1, $2, $3)',
  'string.includes/1': '(stridx($1, $2) >= 0)',
  'string.startsWith/1': '(stridx($1, $2) == 0)',
  'string.endsWith/1': '(strpart($1, strlen($1) - strlen($2)) ==# $2)',
  'string.repeat/1': 'repeat($1, $2)',
  'list.push/1': [':call add($1, $2)', ':add($1, $2)'],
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

/** Vim's index() compares lists and dictionaries by what they hold. */
const INDEX_BY_IDENTITY: Spellings = [
  "index(map(copy($1), 'v:val is $2'), 1)",
  'index(mapnew($1, (_, item__) => item__ is $2), true)',
];

const TAKES_POSITIONS = ['slice', 'indexOf'];

function both(method: string | Spellings): Spellings {
  return typeof method === 'string' ? [method, method] : method;
}

export function checkNotNegated(node: ts.Expression): void {
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    refuse(node, refusals.negativeIndex);
}

/** Makes each position count from the end when it is negative. */
function fromEitherEnd(text: string): string {
  return text.replace(/\$[23]/g, (hole) => `(${hole} < 0 ? max([0, len($1) + ${hole}]) : ${hole})`);
}

/** Whether only the truth of this is asked for, so that Vim9 may have 1 for `true`. */
function isTested(node: ts.Expression): boolean {
  const { parent } = node;
  return (
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isBinaryExpression(parent) && ['&&', '||'].includes(parent.operatorToken.getText()))
  );
}

function checkOperands(key: string, args: ts.Expression[], context: Context): void {
  if (key === 'list.concat/1' && categoryOf(args[1], context) !== 'list') {
    refuse(args[1], refusals.concat);
  }
  if (key === 'list.join/1') checkPrintable(args[0], itemTypeOf(args[0], context), context);
}

/** Tells a method that is not in the subset from one that has other arguments there. */
function refuseMethod(name: ts.MemberName, receiver: string): never {
  if (receiver === 'any') refuse(name, refusals.receiver);
  const counts = Object.keys({ ...METHODS, ...FUNCTIONS })
    .filter((key) => key.startsWith(`${receiver}.${name.text}/`))
    .map((key) => Number(key.split('/')[1]));
  if (counts.length > 0) refuse(name, refusals.arity(name.text, counts));
  refuse(name, refusals.method(`${name.text}()`));
}

/** The type of the items must tell, and legacy script cannot tell `false` from 0. */
function searchesByIdentity(list: ts.Expression, context: Context): boolean {
  const type = itemTypeOf(list, context);
  if (isFromVim(type, context)) return false;
  const items = categoriesOf(type, context);
  if (items.includes('any') || (items.includes('bool') && items.includes('number'))) {
    refuse(list, refusals.search);
  }
  return items.some((item) => ['object', 'list', 'map'].includes(item));
}

function lowerMethod(
  call: ts.CallExpression,
  { expression: owner, name }: ts.PropertyAccessExpression,
  context: Context,
): Expression {
  const receiver = owner.getText() === 'Math' ? 'Math' : categoryOf(owner, context);
  const key = `${receiver}.${name.text}/${call.arguments.length}`;
  if (FUNCTIONS[key]) return instantiate(both(FUNCTIONS[key]), call.arguments, call, context);
  if (key === 'map.get/1') refuse(call, refusals.bareGet);
  if (key === 'list.pop/0') refuse(call, refusals.statementOnly);
  const [legacy, vim9] = both(METHODS[key] ?? refuseMethod(name, receiver));
  const args = [owner, ...call.arguments];
  if (TAKES_POSITIONS.includes(name.text)) call.arguments.forEach(checkNotNegated);
  checkOperands(key, args, context);
  checkCommandUse(legacy, call);

  if (name.text === 'slice' && call.arguments.some(isSearch)) {
    return outline([fromEitherEnd(legacy), fromEitherEnd(vim9)], args, call, context);
  }
  if (key === 'string.slice/2' && args[1].getText() === '0') {
    return instantiate(both('strpart($1, 0, $2)'), [owner, args[2]], call, context);
  }
  if (key === 'string.endsWith/1' && ts.isStringLiteral(args[1])) {
    const measured = legacy.replace('strlen($2)', String(args[1].text.length));
    return instantiate(both(measured), args, call, context);
  }
  if (legacy.includes('index($1, $2)') && searchesByIdentity(owner, context)) {
    const [inLegacy, inVim9] = INDEX_BY_IDENTITY.map((text) =>
      legacy.replace('index($1, $2)', () => text),
    );
    return outline([inLegacy, inVim9], args, call, context);
  }
  const needsBool = key === 'map.has/1' && !isTested(call);
  return instantiate([legacy, needsBool ? `!!${vim9}` : vim9], args, call, context);
}

/** An Ex command has no value. */
function checkCommandUse(legacy: string, call: ts.CallExpression): void {
  const isStatement = ts.isExpressionStatement(call.parent);
  if (legacy.startsWith(':') && !isStatement) refuse(call, refusals.statementOnly);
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
  if (ts.isOptionalChain(call)) refuse(call, refusals.nothing);
  if (ts.isPropertyAccessExpression(callee)) return lowerMethod(call, callee, context);
  if (!ts.isIdentifier(callee)) refuseSyntax(callee);
  if (callee.text === 'nameOf') return lowerNameOf(call.arguments, context);
  if (callee.text === 'String') {
    if (call.arguments.length !== 1) refuse(callee, refusals.arity('String', [1]));
    return lowerText([...call.arguments], context);
  }

  const declaration = declarationOf(callee, context);
  const legacy = spelling(declaration, 'vim');
  if (legacy !== undefined) {
    checkCommandUse(legacy, call);
    const vim9 = spelling(declaration, 'vim9') ?? legacy;
    return instantiate([legacy, vim9], call.arguments, call, context);
  }
  const args = call.arguments.map((argument) => lowerExpression(argument, context));
  const rare = ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'rare');
  return { kind: 'call', callee: resolveName(callee, context), args, rare };
}
