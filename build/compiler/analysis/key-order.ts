/** Vim and Lua keep no order among keys, so a record that may be walked carries a list of them. */
import ts from 'typescript';
import { isRuntime } from '../project';
import { type Checked, builtInName, cached, findDeclaration, spellingsOf } from './declarations';
import { fieldKey, flowsOf, isOpaque, members } from './records';
import { isMethodCall, nodesOf } from './syntax';
import { categoryOfType, typeOf } from './types';

const UNKNOWN = '?';

function recordKindOf(type: ts.Type, context: Checked): string | undefined {
  if (isOpaque(type, context)) return UNKNOWN;
  if (categoryOfType(type, context) !== 'record') return undefined;
  return fieldKey(type) || context.checker.typeToString(type);
}

/** The order of keys does not show when they are counted or sorted. */
function hidesOrder({ parent }: ts.Node): boolean {
  if (!parent || !ts.isPropertyAccessExpression(parent)) return false;
  const isSorted =
    isMethodCall(parent.parent, 'sort', 'toSorted') && parent.parent.arguments.length === 0;
  return isSorted || parent.name.text === 'length';
}

/** The record whose keys the node takes one after another. */
function walkedRecord(node: ts.Node, context: Checked): ts.Expression | undefined {
  if (ts.isForInStatement(node)) return node.expression;
  if (hidesOrder(node)) return undefined;
  const isView = isMethodCall(node, 'keys', 'values', 'entries');
  return isView && builtInName(node.expression.expression, context) ? node.arguments[0] : undefined;
}

function reachedBy(
  start: Iterable<string | undefined>,
  steps: (string | undefined)[][],
): Set<string | undefined> {
  const kinds = new Set(start);
  // A Set that grows while it is walked is walked to its end.
  for (const kind of kinds) for (const [from, to] of steps) if (from === kind && to) kinds.add(to);
  return kinds;
}

/** Those that may reach a walk are `made` with an order, which all that may stand for them must `keep`. */
const orderedRecords = cached((program: ts.Program, context: Checked) => {
  const kind = (type: ts.Type): string | undefined => recordKindOf(type, context);
  const walked = nodesOf(program)
    .flatMap((node) => walkedRecord(node, context) ?? [])
    .flatMap((node) => members(typeOf(node, context)).flatMap((type) => kind(type) ?? []));
  const flows = flowsOf(program, context);
  const made = reachedBy(
    walked,
    flows.map(([from, to]) => [kind(to), kind(from)]),
  );
  // One that comes out of `unknown` or a `T` with named fields has the type that it went in with.
  const onward = flows.filter(([from, to]) => kind(from) !== UNKNOWN || !fieldKey(to));
  return {
    made,
    keep: reachedBy(
      made,
      onward.map((flow) => flow.map(kind)),
    ),
  };
});

export function hasOrder(type: ts.Type, how: 'made' | 'keep', context: Checked): boolean {
  const kinds = orderedRecords(context.program, context)[how];
  return kinds.size > 0 && members(type).some((each) => kinds.has(recordKindOf(each, context)));
}

/** The same for a record in the code. The runtime's own have none, and nor have Vim's scopes. */
export function isInOrder(record: ts.Node, how: 'made' | 'keep', context: Checked): boolean {
  const declaration = findDeclaration(record, context);
  if (isRuntime(record.getSourceFile()) || (declaration && spellingsOf(declaration))) return false;
  return hasOrder(typeOf(record, context), how, context);
}
