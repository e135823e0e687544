import ts from 'typescript';
import {
  type Branch,
  type Expression,
  type Name,
  type Parameter,
  type Statement,
  literal,
  template,
} from './ast';
import { leadingTrivia } from './comments';
import type { Context, Visitors } from './context';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { isInert, mayThrow } from './effects';
import { lowerCondition, lowerExpression } from './expressions';
import {
  alwaysJumps,
  checkDeclaredBefore,
  checkJump,
  checkLoopedList,
  checkReachable,
  checkThrown,
  checkTry,
  loopOf,
} from './flow';
import {
  checkNewName,
  checkNotShadowing,
  declarationOf,
  isTopLevel,
  newVariable,
  resolveName,
} from './names';
import { lowerSimpleStatement } from './simple-statements';
import { categoryOf, vim9Type, vim9TypeOf } from './types';

const Kind = ts.SyntaxKind;

const MOST_ARGUMENTS = 20;

function lowerBinding(node: ts.BindingName, context: Context): Name {
  if (!ts.isIdentifier(node)) refuse(node, refusals.destructuring);
  checkNewName(node, context);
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
  return step ? lowerSimpleStatement(step, context) : [];
}

/** Whether the rest of the loop's block declares one of its counters again, which Vim9 forbids. */
function isRedeclared(loop: ts.ForStatement, counters: ts.VariableDeclarationList): boolean {
  const names = counters.declarations.map(({ name }) => name.getText());
  const declares = (node: ts.Node): boolean =>
    (ts.isVariableDeclaration(node) && names.includes(node.name.getText())) ||
    (ts.forEachChild(node, declares) ?? false);
  const rest =
    ts.isBlock(loop.parent) || ts.isSourceFile(loop.parent) ? loop.parent.statements : [];
  return rest.some((statement) => statement.pos >= loop.end && declares(statement));
}

function lowerCountingLoop(node: ts.ForStatement, context: Context): Statement[] {
  const { initializer, condition } = node;
  if (!initializer || !ts.isVariableDeclarationList(initializer) || !condition)
    refuse(node, refusals.loopHead);
  const body = lowerBody(node.statement, context);
  const step = lowerStep(node, context);
  if (!alwaysJumps(node.statement)) body.push(...step);
  const loop: Statement = { kind: 'while', test: lowerCondition(condition, context), body };
  const whole = [...lowerDeclarations(initializer, context), loop];
  return isRedeclared(node, initializer) ? [{ kind: 'block', body: whole }] : whole;
}

function lowerListLoop(node: ts.ForOfStatement, context: Context): Statement[] {
  if (!ts.isVariableDeclarationList(node.initializer)) refuse(node.initializer, refusals.loopList);
  if (categoryOf(node.expression, context) !== 'list') refuse(node.expression, refusals.loopList);
  checkLoopedList(node, context);
  const binding = node.initializer.declarations[0].name;
  const name = lowerBinding(binding, context);
  const list = lowerExpression(node.expression, context);
  const body = lowerBody(node.statement, context);
  return [{ kind: 'for', name, type: vim9TypeOf(binding, context), list, body }];
}

function lowerHandler(
  { variableDeclaration: caught, block }: ts.CatchClause,
  value: Expression,
  context: Context,
): Statement[] {
  const body = lowerBody(block, context);
  if (!caught) return body;
  const name = lowerBinding(caught.name, context);
  return [{ kind: 'declare', name, type: 'string', value, constant: true }, ...body];
}

function lowerTry(node: ts.TryStatement, context: Context): Statement[] {
  checkTry(node, context);
  const { catchClause, finallyBlock } = node;
  const body = lowerBody(node.tryBlock, context);
  const exception = template('v:exception', []);
  if (!catchClause || !context.isPortable(context.module) || !mayThrow(catchClause, context)) {
    const handler = catchClause && lowerHandler(catchClause, exception, context);
    return [
      { kind: 'try', body, handler, cleanup: finallyBlock && lowerBody(finallyBlock, context) },
    ];
  }
  // In Vim 9.0, a throw from inside a `catch` ends the script without a word.
  const name = newVariable('caught', node, context);
  const caught: Expression = { kind: 'name', name };
  const test: Expression = {
    kind: 'binary',
    operator: '!=',
    left: caught,
    right: literal(''),
    strings: true,
  };
  return [
    { kind: 'declare', name, type: 'string', value: literal(''), constant: false },
    {
      kind: 'try',
      body,
      handler: [{ kind: 'assign', target: caught, operator: '', value: exception }],
    },
    {
      kind: 'if',
      branches: [{ test, body: lowerHandler(catchClause, caught, context) }],
      otherwise: [],
    },
  ];
}

function lowerReturn(node: ts.ReturnStatement, context: Context): Statement[] {
  checkJump(node, context);
  const value = node.expression && lowerExpression(node.expression, context);
  const owner = ts.findAncestor(node, ts.isFunctionDeclaration);
  if (!node.expression || !owner || returnTypeOf(owner, context) !== 'void') {
    return [{ kind: 'jump', word: 'return', value }];
  }
  return [...lowerSimpleStatement(node.expression, context), { kind: 'jump', word: 'return' }];
}

function returnTypeOf(node: ts.FunctionDeclaration, context: Context): string {
  const signature = context.checker.getSignatureFromDeclaration(node) ?? refuseSyntax(node);
  return vim9Type(signature.getReturnType(), context);
}

function lowerFunction(node: ts.FunctionDeclaration, context: Context): Statement[] {
  if (!isTopLevel(node)) refuse(node, refusals.closure);
  const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
  if (!node.name || !node.body || node.asteriskToken || isAsync) refuseSyntax(node);
  checkNewName(node.name, context);
  if (node.parameters.length > MOST_ARGUMENTS) refuse(node.name, refusals.parameterCount);
  const parameters = node.parameters.map((parameter, index): Parameter => {
    const followsDefault = !parameter.initializer && node.parameters[index - 1]?.initializer;
    if (parameter.dotDotDotToken || parameter.questionToken || followsDefault)
      refuse(parameter, refusals.parameter);
    return {
      name: lowerBinding(parameter.name, context).text,
      type: vim9TypeOf(parameter.name, context),
      fallback: parameter.initializer && lowerExpression(parameter.initializer, context),
      lazy: parameter.initializer && !isInert(parameter.initializer),
    };
  });
  const name = resolveName(node.name, context);
  const returns = returnTypeOf(node, context);
  return [{ kind: 'function', name, parameters, returns, body: lowerBody(node.body, context) }];
}

function checkImport({ importClause, moduleSpecifier }: ts.ImportDeclaration): Statement[] {
  if (!/^.\./.test(moduleSpecifier.getText())) refuse(moduleSpecifier, refusals.import);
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
  [Kind.ExpressionStatement]: (node, context) => lowerSimpleStatement(node.expression, context),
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
  [Kind.BreakStatement]: (node, context) => {
    checkJump(node, context);
    return [{ kind: 'jump', word: 'break' }];
  },
  [Kind.ContinueStatement]: (node, context) => {
    checkJump(node, context);
    return [...lowerStep(loopOf(node), context), { kind: 'jump', word: 'continue' }];
  },
  [Kind.ReturnStatement]: lowerReturn,
  [Kind.ThrowStatement]: ({ expression }, context) => {
    checkThrown(expression, context);
    return [{ kind: 'jump', word: 'throw', value: lowerExpression(expression, context) }];
  },
  [Kind.TryStatement]: lowerTry,
  [Kind.FunctionDeclaration]: lowerFunction,
  [Kind.ImportDeclaration]: checkImport,
  [Kind.InterfaceDeclaration]: () => [],
  [Kind.TypeAliasDeclaration]: () => [],
};

export function lowerStatements(nodes: readonly ts.Statement[], context: Context): Statement[] {
  checkReachable(nodes);
  return nodes.flatMap((node) => {
    const visit = visitors[node.kind as Supported['kind']] ?? refuseSyntax(node);
    const lowered = visit(node as never, context);
    const runsAtLoad = ts.isSourceFile(node.parent) && !ts.isFunctionDeclaration(node);
    if (runsAtLoad && lowered.length > 0) checkDeclaredBefore(node, context);
    // A type's comment goes with the type, but the first comment describes the file.
    const keepsComment = lowered.length > 0 || (node.pos === 0 && ts.isImportDeclaration(node));
    return keepsComment ? [...leadingTrivia(node), ...lowered] : [];
  });
}
