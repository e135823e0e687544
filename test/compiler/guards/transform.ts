/** Puts the checks of checks.ts into a module. It goes by syntax alone, so that it is quick. */
import ts from 'typescript';
import { assignedBy, isSearch } from '../../../build/compiler/syntax.ts';
import type * as checks from './checks';

/** The name under which a guarded module expects the checks. */
export const CHECKS = 'checks__';

const { factory, SyntaxKind: Kind } = ts;
const ARITHMETIC = [Kind.PlusToken, Kind.MinusToken, Kind.AsteriskToken];
const MAKES_NUMBERS = ['divide', 'toNumber'];

function check(name: keyof typeof checks, ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(CHECKS), name);
  return factory.createCallExpression(callee, undefined, args);
}

function guardCall(node: ts.CallExpression, source: ts.CallExpression): ts.Expression {
  const { expression: callee, arguments: args } = node;
  if (ts.isIdentifier(callee) && MAKES_NUMBERS.includes(callee.text)) return check('integer', node);
  if (!ts.isPropertyAccessExpression(callee)) return node;
  if (callee.name.text === 'slice' && !source.arguments.some(isSearch)) {
    return factory.createCallExpression(
      callee,
      undefined,
      args.map((each) => check('position', each)),
    );
  }
  const searchesFrom = callee.name.text === 'indexOf' && args.length === 2;
  return searchesFrom ? check('indexOf', callee.expression, ...args) : node;
}

function guardCatch({ variableDeclaration, block }: ts.CatchClause): ts.CatchClause {
  const declaration = variableDeclaration ?? factory.createVariableDeclaration('error__');
  const first = factory.createExpressionStatement(
    check('caught', declaration.name as ts.Identifier),
  );
  return factory.createCatchClause(declaration, factory.createBlock([first, ...block.statements]));
}

/** `node` has had its children guarded; `source` is the same node as it was written. */
function guard(node: ts.Node, source: ts.Node): ts.Node {
  const { parent } = source;
  if (ts.isElementAccessExpression(node)) {
    const { expression: owner, argumentExpression: key } = node;
    if (assignedBy(parent) === source) {
      return factory.createElementAccessExpression(check('writable', owner), key);
    }
    const hasFallback =
      ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === Kind.QuestionQuestionToken &&
      parent.left === source;
    return hasFallback ? node : check('read', owner, key);
  }
  if (ts.isBinaryExpression(node) && ARITHMETIC.includes(node.operatorToken.kind)) {
    return check('exact', node);
  }
  if (ts.isExpressionStatement(node) && assignedBy(node.expression)) {
    return factory.createExpressionStatement(check('exact', node.expression));
  }
  if (ts.isCallExpression(node)) return guardCall(node, source as ts.CallExpression);
  if (ts.isThrowStatement(node))
    return factory.createThrowStatement(check('thrown', node.expression));
  if (ts.isCatchClause(node)) return guardCatch(node);
  if (ts.isForOfStatement(node)) {
    const list = check('items', node.expression);
    return factory.updateForOfStatement(node, undefined, node.initializer, list, node.statement);
  }
  return node;
}

const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node => guard(ts.visitEachChild(node, visit, context), node);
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
