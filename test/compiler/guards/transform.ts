/** Puts the checks of checks.ts into a module. It goes by syntax alone, so that it is quick. */
import ts from 'typescript';
import {
  assignedBy,
  hasFoundIndex,
  isCompared,
  isFiniteTest,
  isMethodCall,
  isNumberReader,
  isTestedNumber,
  nodesIn,
  usesOf,
  mayCountFromEnd,
  mayMiss,
  operatorOf,
  targetsOf,
  wrapped,
} from '../../../build/compiler/analysis/syntax.ts';
import * as checks from './checks.ts';

/** The name under which a guarded module expects the checks. */
export const CHECKS = 'checks__';

const { factory } = ts;

function check(name: keyof typeof checks, ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(CHECKS), name);
  return factory.createCallExpression(callee, undefined, args);
}

function booleanOf(value: boolean): ts.Expression {
  return value ? factory.createTrue() : factory.createFalse();
}

/** `node` has had its children guarded; `source` is the same node as it was written. */
function guardMethod(node: ts.CallExpression, source: ts.CallExpression): ts.Expression {
  if (!isMethodCall(node)) return node;
  if (ts.isCallChain(node)) return guardChained(node, source);
  const { expression: owner, name } = node.expression;
  if (ts.isIdentifier(owner) && ['Math', 'Number'].includes(owner.text))
    return check('integer', node);
  const args = [...node.arguments];
  if (name.text.startsWith('replace')) args[1] = guardReplacement(args[1], source.arguments[1]);
  if (!isChecked(name.text, source))
    return factory.createCallExpression(node.expression, undefined, args);
  const methods = factory.createPropertyAccessExpression(
    factory.createIdentifier(CHECKS),
    'methods',
  );
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(methods, name),
    undefined,
    [owner, ...args],
  );
}

/** `owner?.method()`. Further down a chain, a check would keep the `?.` from skipping the rest. */
function guardChained(node: ts.CallChain, source: ts.CallExpression): ts.Expression {
  const callee = node.expression as ts.PropertyAccessChain;
  const { expression: owner, questionDotToken, name } = callee;
  if (!questionDotToken || !isChecked(name.text, source)) return node;
  const guarded = factory.createPropertyAccessChain(
    check('withChecks', owner),
    questionDotToken,
    name,
  );
  return factory.createCallChain(guarded, undefined, undefined, node.arguments);
}

/** The compiler provides for the arguments that it can see. */
function isChecked(name: string, { arguments: args }: ts.CallExpression): boolean {
  if (name === 'slice') return !args.some(mayCountFromEnd);
  return name === 'split' ? !ts.isStringLiteral(args[0]) : Object.hasOwn(checks.methods, name);
}

function guardReplacement(node: ts.Expression, source: ts.Expression): ts.Expression {
  if (!ts.isTemplateExpression(node))
    return ts.isStringLiteralLike(source) ? node : check('verbatim', node);
  const spans = node.templateSpans.map((span) =>
    factory.createTemplateSpan(check('verbatim', span.expression), span.literal),
  );
  return factory.createTemplateExpression(node.head, spans);
}

function guardCall(node: ts.CallExpression, source: ts.CallExpression): ts.Expression {
  const name = ts.isIdentifier(node.expression) ? node.expression.text : undefined;
  if (source.expression.getText() === 'Array.isArray') return check('isArray', ...node.arguments);
  if (isNumberReader(source.expression) && isTestedNumber(source)) {
    if (name !== 'Number') return node;
    const tests = [source, ...usesOf(source)].map(({ parent }) => parent).filter(isFiniteTest);
    const isForIntegers = tests.every((test) => /^[\w.]*Integer/.test(test.getText()));
    const text = check('digitsOrNone', node.arguments[0], booleanOf(isForIntegers));
    return factory.createCallExpression(node.expression, undefined, [text]);
  }
  if (name === 'Number')
    return check(
      'integer',
      factory.createCallExpression(node.expression, undefined, [
        check('digits', node.arguments[0]),
      ]),
    );
  if (name !== 'parseInt') return guardMethod(node, source);
  // The targets give 0 where this gives NaN.
  return /\|\| 0$/.test(source.parent.getText()) ? node : check('integer', node);
}

function guardItem(node: ts.ElementAccessExpression, source: ts.Node): ts.Expression {
  const { expression: owner, argumentExpression: key } = node;
  const { parent } = wrapped(source);
  const isTarget = [parent, parent.parent].some((each) =>
    targetsOf(each).includes(source as ts.Expression),
  );
  const isFound = ts.isElementAccessExpression(source) && hasFoundIndex(source);
  if (isTarget)
    return factory.createElementAccessExpression(check('writable', owner, booleanOf(isFound)), key);
  if (ts.isOptionalChain(source)) return node;
  return check('read', owner, key, booleanOf(mayMiss(source)));
}

function guardCatch({ variableDeclaration, block }: ts.CatchClause): ts.CatchClause {
  const declaration = variableDeclaration ?? factory.createVariableDeclaration('error__');
  const first = factory.createExpressionStatement(
    check('caught', declaration.name as ts.Identifier),
  );
  return factory.createCatchClause(declaration, factory.createBlock([first, ...block.statements]));
}

function isInfinity(node: ts.Node): boolean {
  return /^-?Infinity$/.test(node.getText());
}

function guard(node: ts.Node, source: ts.Node): ts.Node {
  if (ts.isElementAccessExpression(node)) return guardItem(node, source);
  if (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'length' &&
    assignedBy(source.parent) === source
  )
    return factory.createPropertyAccessExpression(check('writable', node.expression), node.name);
  if (ts.isForInStatement(node))
    return factory.createForOfStatement(
      undefined,
      node.initializer,
      check('keys', node.expression),
      node.statement,
    );
  if (ts.isBinaryExpression(node) && /^([-+*%]|\*\*)$/.test(operatorOf(node) ?? ''))
    return check('exact', node);
  if (ts.isBinaryExpression(node) && /^([&|^]|<<|>>>?)$/.test(operatorOf(node) ?? ''))
    return check(
      'bits',
      factory.updateBinaryExpression(
        node,
        check('bits', node.left),
        node.operatorToken,
        check('bits', node.right),
      ),
    );
  if (ts.isBinaryExpression(node) && operatorOf(node) === 'in')
    return factory.updateBinaryExpression(
      node,
      node.left,
      node.operatorToken,
      check('filled', node.right),
    );
  if (
    ts.isSpreadAssignment(node) &&
    (source.parent as ts.ObjectLiteralExpression).properties[0] !== source
  )
    return factory.createSpreadAssignment(check('filled', node.expression));
  if (ts.isTemplateSpan(node))
    return factory.createTemplateSpan(check('present', node.expression), node.literal);
  const isPattern =
    ts.isRegularExpressionLiteral(node) ||
    (ts.isNewExpression(source) && source.expression.getText() === 'RegExp');
  if (isPattern) return check('ascii', node as ts.Expression);
  if (ts.isExpressionStatement(node) && assignedBy(node.expression)) {
    return factory.createExpressionStatement(check('exact', node.expression));
  }
  if (ts.isCallExpression(node)) {
    const call = guardCall(node, source as ts.CallExpression);
    const isUnbounded = isMethodCall(source, 'reduce') && source.arguments.some(isInfinity);
    return isUnbounded ? check('integer', call) : call;
  }
  if (ts.isThrowStatement(node))
    return factory.createThrowStatement(check('thrown', node.expression));
  if (ts.isCatchClause(node)) return guardCatch(node);
  if (ts.isForOfStatement(node)) {
    const list = check('items', node.expression);
    return factory.updateForOfStatement(node, undefined, node.initializer, list, node.statement);
  }
  return node;
}

/** Where a variable that starts as this value must not be Infinity or NaN any more. */
function finiteUses(value: ts.Node): ts.Node[] {
  if (
    !ts.isExpression(value) ||
    !('initializer' in value.parent) ||
    value.parent.initializer !== value
  )
    return [];
  const isInfinite = isInfinity(value);
  if (!isInfinite && !(ts.isCallExpression(value) && isTestedNumber(value))) return [];
  const isSafe = (use: ts.Node): boolean =>
    isFiniteTest(use.parent) || (isInfinite && isCompared(use)) || assignedBy(use.parent) === use;
  return usesOf(value).filter((use) => !isSafe(use));
}

const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const finite = new Set(nodesIn(file).flatMap(finiteUses));
  const visit = (node: ts.Node): ts.Node => {
    if (finite.has(node) && ts.isIdentifier(node)) return check('integer', node);
    if (ts.isShorthandPropertyAssignment(node) && finite.has(node.name))
      return factory.createPropertyAssignment(node.name, check('integer', node.name));
    return guard(ts.visitEachChild(node, visit, context), node);
  };
  return ts.visitEachChild(file, visit, context);
};

/** Turns a module into JavaScript. Those of host/ are not in the subset, and get no checks. */
export function transpile(
  source: string,
  fileName: string,
  module: ts.ModuleKind,
): ts.TranspileOutput {
  return ts.transpileModule(source, {
    fileName,
    compilerOptions: { module, target: ts.ScriptTarget.ES2022, sourceMap: true },
    transformers: { before: fileName.includes('/ts-src/host/') ? [] : [transformer] },
  });
}
