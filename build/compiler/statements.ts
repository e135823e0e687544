import ts from 'typescript';
import { type Branch, type Name, type Parameter, type Statement, literal, template } from './ast';
import { leadingTrivia } from './comments';
import type { Context, Visitors } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { lowerCondition, lowerExpression } from './expressions';
import { checkNotShadowing, declarationOf, isTopLevel, resolveName } from './names';
import { categoryOf, vim9Type, vim9TypeOf } from './types';

const Kind = ts.SyntaxKind;

const ASSIGNMENTS: Partial<Record<ts.SyntaxKind, '' | '+' | '-'>> = {
  [Kind.EqualsToken]: '',
  [Kind.PlusEqualsToken]: '+',
  [Kind.MinusEqualsToken]: '-',
};

function lowerBinding(node: ts.BindingName, context: Context): Name {
  if (!ts.isIdentifier(node)) refuse(node, refusals.destructuring);
  if (!isTopLevel(declarationOf(node, context))) checkNotShadowing(node, context);
  return resolveName(node, context);
}

function lowerDeclarations(list: ts.VariableDeclarationList, context: Context): Statement[] {
  if (!(list.flags & ts.NodeFlags.BlockScoped)) refuse(list, refusals.var);
  const constant = (list.flags & ts.NodeFlags.Const) !== 0;
  const exported = ts.getCombinedModifierFlags(list.declarations[0]) & ts.ModifierFlags.Export;
  if (exported && !constant) refuse(list, refusals.exportedLet);
  return list.declarations.map((declaration) => ({
    kind: 'declare',
    name: lowerBinding(declaration.name, context),
    type: vim9TypeOf(declaration.name, context),
    value: lowerExpression(
      declaration.initializer ?? refuse(declaration, refusals.uninitialised),
      context,
    ),
    constant,
  }));
}

function lowerEffect(node: ts.Expression, context: Context): Statement {
  const lowerTarget = (target: ts.Expression): ReturnType<typeof lowerExpression> => {
    if (ts.isIdentifier(target) && ts.isParameter(declarationOf(target, context))) {
      refuse(target, refusals.parameterAssignment);
    }
    return lowerExpression(target, context);
  };
  if (ts.isPostfixUnaryExpression(node)) {
    const operator = node.operator === Kind.PlusPlusToken ? '+' : '-';
    return { kind: 'assign', target: lowerTarget(node.operand), operator, value: literal(1) };
  }
  if (ts.isBinaryExpression(node)) {
    const token = node.operatorToken;
    const operator = ASSIGNMENTS[token.kind] ?? refuse(token, refusals.syntax(token.getText()));
    const joins = operator === '+' && categoryOf(node.left, context) === 'string';
    if (joins && categoryOf(node.right, context) !== 'string') refuse(node, refusals.mixedOperands);
    const value = lowerExpression(node.right, context);
    const target = lowerTarget(node.left);
    return { kind: 'assign', target, operator: joins ? 'concat' : operator, value };
  }
  if (!ts.isCallExpression(node)) refuseSyntax(node);
  return { kind: 'evaluate', value: lowerExpression(node, context) };
}

function lowerBody(node: ts.Statement, context: Context): Statement[] {
  return lowerStatements(ts.isBlock(node) ? node.statements : [node], context);
}

function lowerIf(node: ts.IfStatement, context: Context): Statement[] {
  const branches: Branch[] = [];
  let rest: ts.Statement | undefined = node;
  for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement) {
    const test = lowerCondition(rest.expression, context);
    branches.push({ test, body: lowerBody(rest.thenStatement, context) });
  }
  return [{ kind: 'if', branches, otherwise: rest ? lowerBody(rest, context) : [] }];
}

function lowerStep(loop: ts.Node | undefined, context: Context): Statement[] {
  const step = loop && ts.isForStatement(loop) ? loop.incrementor : undefined;
  return step ? [lowerEffect(step, context)] : [];
}

function lowerCountingLoop(node: ts.ForStatement, context: Context): Statement[] {
  const { initializer, condition } = node;
  if (!initializer || !ts.isVariableDeclarationList(initializer) || !condition) refuseSyntax(node);
  const body = [...lowerBody(node.statement, context), ...lowerStep(node, context)];
  const loop: Statement = { kind: 'while', test: lowerCondition(condition, context), body };
  return [...lowerDeclarations(initializer, context), loop];
}

function lowerListLoop(node: ts.ForOfStatement, context: Context): Statement[] {
  if (!ts.isVariableDeclarationList(node.initializer)) refuseSyntax(node.initializer);
  if (categoryOf(node.expression, context) !== 'list') refuseSyntax(node.expression);
  const binding = node.initializer.declarations[0].name;
  const name = lowerBinding(binding, context);
  const list = lowerExpression(node.expression, context);
  const body = lowerBody(node.statement, context);
  return [{ kind: 'for', name, type: vim9TypeOf(binding, context), list, body }];
}

function lowerTry(node: ts.TryStatement, context: Context): Statement[] {
  const caught = node.catchClause?.variableDeclaration;
  const handler = node.catchClause && lowerBody(node.catchClause.block, context);
  if (caught) {
    const name = lowerBinding(caught.name, context);
    const value = template('v:exception', []);
    handler?.unshift({ kind: 'declare', name, type: 'string', value, constant: true });
  }
  const cleanup = node.finallyBlock && lowerBody(node.finallyBlock, context);
  return [{ kind: 'try', body: lowerBody(node.tryBlock, context), handler, cleanup }];
}

function lowerFunction(node: ts.FunctionDeclaration, context: Context): Statement[] {
  if (!isTopLevel(node)) refuse(node, refusals.closure);
  const signature = context.checker.getSignatureFromDeclaration(node);
  const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
  if (!node.name || !node.body || !signature || node.asteriskToken || isAsync) refuseSyntax(node);
  const parameters = node.parameters.map((parameter): Parameter => {
    if (parameter.dotDotDotToken || parameter.questionToken) refuse(parameter, refusals.parameter);
    return {
      name: lowerBinding(parameter.name, context).text,
      type: vim9TypeOf(parameter.name, context),
      fallback: parameter.initializer && lowerExpression(parameter.initializer, context),
    };
  });
  const name = resolveName(node.name, context);
  const returns = vim9Type(signature.getReturnType(), context.checker);
  return [{ kind: 'function', name, parameters, returns, body: lowerBody(node.body, context) }];
}

function checkImport({ importClause }: ts.ImportDeclaration): Statement[] {
  const bindings = importClause?.namedBindings;
  if (bindings && ts.isNamedImports(bindings)) {
    const renamed = bindings.elements.find((element) => element.propertyName);
    if (renamed) refuse(renamed, refusals.import);
  } else if (importClause) {
    refuse(importClause, refusals.import);
  }
  return [];
}

type Supported =
  | ts.VariableStatement
  | ts.ExpressionStatement
  | ts.IfStatement
  | ts.WhileStatement
  | ts.ForStatement
  | ts.ForOfStatement
  | ts.BreakStatement
  | ts.ContinueStatement
  | ts.ReturnStatement
  | ts.ThrowStatement
  | ts.TryStatement
  | ts.FunctionDeclaration
  | ts.ImportDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

const visitors: Visitors<Supported, Statement[]> = {
  [Kind.VariableStatement]: (node, context) => lowerDeclarations(node.declarationList, context),
  [Kind.ExpressionStatement]: (node, context) => [lowerEffect(node.expression, context)],
  [Kind.IfStatement]: lowerIf,
  [Kind.WhileStatement]: (node, context) => [
    {
      kind: 'while',
      test: lowerCondition(node.expression, context),
      body: lowerBody(node.statement, context),
    },
  ],
  [Kind.ForStatement]: lowerCountingLoop,
  [Kind.ForOfStatement]: lowerListLoop,
  [Kind.BreakStatement]: () => [{ kind: 'jump', word: 'break' }],
  [Kind.ContinueStatement]: (node, context) => {
    const loop = ts.findAncestor(node, (ancestor) => ts.isIterationStatement(ancestor, false));
    return [...lowerStep(loop, context), { kind: 'jump', word: 'continue' }];
  },
  [Kind.ReturnStatement]: ({ expression }, context) => [
    { kind: 'jump', word: 'return', value: expression && lowerExpression(expression, context) },
  ],
  [Kind.ThrowStatement]: ({ expression }, context) => [
    { kind: 'jump', word: 'throw', value: lowerExpression(expression, context) },
  ],
  [Kind.TryStatement]: lowerTry,
  [Kind.FunctionDeclaration]: lowerFunction,
  [Kind.ImportDeclaration]: checkImport,
  [Kind.InterfaceDeclaration]: () => [],
  [Kind.TypeAliasDeclaration]: () => [],
};

export function lowerStatements(nodes: readonly ts.Statement[], context: Context): Statement[] {
  return nodes.flatMap((node) => {
    const visit = visitors[node.kind as Supported['kind']] ?? refuseSyntax(node);
    const lowered = visit(node as never, context);
    // A type's comment goes with the type, but the first comment describes the file.
    const keepsComment = lowered.length > 0 || (node.pos === 0 && ts.isImportDeclaration(node));
    return keepsComment ? [...leadingTrivia(node), ...lowered] : [];
  });
}
