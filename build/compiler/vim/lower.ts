/** Lowers one module for Vim, and collects all that it refuses. */
import ts from 'typescript';
import {
  type Callable,
  type Checked,
  declaredFunction,
  hasModifier,
  isFunctionValue,
  isTopLevel,
} from '../analysis/declarations';
import { isKept } from '../analysis/closures';
import { checkDeclaredBefore } from '../analysis/flow';
import { CompileError, refusals, refuse, refuseSyntax } from '../diagnostics';
import { type Expression, type Statement, ABSENT, literal } from '../lowering/ast';
import { declareBoxed, isBoxed, lowerDeclaration } from '../lowering/bindings';
import { capture, emit } from '../lowering/blocks';
import type { Visitors } from '../lowering/context';
import { knownValue, lowerExpression } from '../lowering/expressions';
import { type Shared, SHARED_STATEMENTS, lowerJump, runAll } from '../lowering/statements';
import { described, kept } from '../lowering/values';
import { type Project, isEngine } from '../project';
import { isWidenedBoolean } from './booleans';
import { lowerClosure } from './closures';
import type { VimContext } from './context';
import { lowerThrow, lowerTry } from './exceptions';
import { lowerFunction, lowerReturn } from './functions';
import { isNameOf, lowerIdentifier, lowerNameOf } from './identifiers';
import { VimNames, valueName } from './names';

export interface Module {
  file: ts.SourceFile;
  body: Statement[];
  /** The modules whose functions and values it uses, and those whose functions it names. */
  used: Set<ts.SourceFile>;
  named: Set<ts.SourceFile>;
  refused: Set<string>;
}

const Kind = ts.SyntaxKind;

/** One inside another is written out where it is called. One that is kept has a variable. */
function lowerNamedFunction(name: ts.Identifier, callable: Callable, context: VimContext): void {
  const isTop = isTopLevel(name.parent);
  if (isTop) lowerFunction(name, callable, context);
  if (!isKept(callable, context)) return;
  const lower = (): Expression => lowerClosure(callable, name, context);
  if (isBoxed(name, context)) return declareBoxed(name, lower, context);
  const value = lower();
  const own = context.names.declare(name);
  emit(context, {
    kind: 'declare',
    name: isTop ? valueName(own) : own,
    type: 'dict<any>',
    value,
    constant: true,
  });
}

function lowerVariables(
  { declarationList: list }: ts.VariableStatement,
  context: VimContext,
): void {
  if (!(list.flags & ts.NodeFlags.BlockScoped)) refuse(list, refusals.var);
  for (const declaration of list.declarations) {
    const { name } = declaration;
    if (hasModifier(declaration, ts.ModifierFlags.Ambient)) continue;
    if (hasModifier(declaration, ts.ModifierFlags.Export) && !(list.flags & ts.NodeFlags.Const))
      refuse(list, refusals.exportedLet);
    if (isTopLevel(declaration) && !ts.isIdentifier(name)) refuse(name, refusals.topLevelPattern);
    const callable = declaredFunction(declaration);
    if (!callable || !ts.isIdentifier(name)) lowerDeclaration(declaration, context);
    else lowerNamedFunction(name, callable, context);
  }
}

function checkImport({ importClause, moduleSpecifier }: ts.ImportDeclaration): void {
  if (!/^.\./.test(moduleSpecifier.getText())) refuse(moduleSpecifier, refusals.import);
  const bindings = importClause?.namedBindings;
  if (!bindings || importClause.name || !ts.isNamedImports(bindings))
    refuse(importClause ?? moduleSpecifier, refusals.import);
}

type Own =
  | ts.VariableStatement
  | ts.ReturnStatement
  | ts.ThrowStatement
  | ts.TryStatement
  | ts.FunctionDeclaration
  | ts.ImportDeclaration
  | ts.ModuleDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

const visitors: Visitors<Own | Shared, unknown, VimContext> = {
  ...SHARED_STATEMENTS,
  [Kind.VariableStatement]: lowerVariables,
  [Kind.ReturnStatement]: (node, context) =>
    lowerJump(node, context) || lowerReturn(node, node.expression, context),
  [Kind.ThrowStatement]: lowerThrow,
  [Kind.TryStatement]: lowerTry,
  [Kind.FunctionDeclaration]: (node, context) => {
    if (hasModifier(node, ts.ModifierFlags.Default)) refuse(node, refusals.export);
    if (node.name && !hasModifier(node, ts.ModifierFlags.Ambient))
      lowerNamedFunction(node.name, node, context);
  },
  [Kind.ImportDeclaration]: checkImport,
  [Kind.ModuleDeclaration]: (node) =>
    hasModifier(node, ts.ModifierFlags.Ambient) || refuseSyntax(node),
  [Kind.InterfaceDeclaration]: () => undefined,
  [Kind.TypeAliasDeclaration]: () => undefined,
};

function lowerStatement(node: ts.Statement, context: VimContext): void {
  const visit = visitors[node.kind as (Own | Shared)['kind']] ?? refuseSyntax(node);
  visit(node as never, context);
  if (!ts.isSourceFile(node.parent)) return;
  const [first] = context.statements;
  context.statements.unshift(...context.pending.splice(0));
  if (first && first.kind !== 'function') checkDeclaredBefore(node, context.isEngine, context);
}

/** The parts of a refused node that mean something without it. */
function independentParts(node: ts.Node): ts.Node[] {
  if (ts.isCallOrNewExpression(node)) {
    const { expression: callee } = node;
    const owner = ts.isPropertyAccessExpression(callee) ? [callee.expression] : [];
    const parts = [...owner, ...(node.arguments ?? [])];
    return parts.filter(
      (part) => !ts.isIdentifier(part) && !ts.isFunctionLike(part) && !ts.isSpreadElement(part),
    );
  }
  if (ts.isBinaryExpression(node))
    return [node.left, node.right].filter((part) => !ts.isTypeOfExpression(part));
  if (ts.isLabeledStatement(node)) return [node.statement];
  return ts.isIterationStatement(node, false) ? [node.statement] : [];
}

export function lowerModule(file: ts.SourceFile, checked: Checked, project: Project): Module {
  const module: Module = { file, body: [], used: new Set(), named: new Set(), refused: new Set() };

  /** Goes on after a refusal, so that one run reports them all. */
  function attempt<Result>(node: ts.Node, lower: () => Result): Result | undefined {
    try {
      return lower();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      // A declaration that was refused leaves its name unknown.
      const isEcho = ts.isIdentifier(node) && module.refused.size > 0;
      if (!isEcho || !error.message.endsWith(refusals.declaredLater(node.getText())))
        module.refused.add(error.message);
      for (const part of independentParts(node))
        capture(context, () =>
          ts.isExpression(part) ? context.lower(part) : context.run(part as ts.Statement),
        );
      return undefined;
    }
  }

  function lowerValue(node: ts.Expression): Expression {
    if (isNameOf(node)) {
      const [name, home] = lowerNameOf(node, context);
      module.named.add(home);
      return literal(name);
    }
    if (isFunctionValue(node)) return lowerClosure(node, node, context);
    if (!ts.isIdentifier(node)) return lowerExpression(node, context);
    const value = lowerIdentifier(node, context);
    if (value.kind === 'name' && value.name.module) module.used.add(value.name.module);
    return value;
  }

  const context: VimContext = {
    ...checked,
    project,
    target: 'vim',
    isEngine: isEngine(file, project),
    names: new VimNames(file, checked),
    statements: module.body,
    known: new Map(),
    returns: new Map(),
    lifted: new Map(),
    pending: [],
    lower: (node) => {
      const value = knownValue(node, context) ?? attempt(node, () => lowerValue(node)) ?? ABSENT;
      return isWidenedBoolean(node, context)
        ? kept(described(node, value, context), context)
        : value;
    },
    run: (node) => void attempt(node, () => lowerStatement(node, context)),
  };
  runAll(file.statements, context);
  module.used.delete(file);
  return module;
}
