/**
 * Where Lua and JavaScript differ, typescript-to-lua's own output would be wrong for the subset, or
 * slow. Those nodes are lowered as for Vim, and their parts are handed back to it.
 */
import ts from 'typescript';
import lua from 'typescript-to-lua';
import { cached, findDeclaration, hasModifier } from '../analysis/declarations';
import { hasEffects } from '../analysis/effects';
import { contains, operatorOf } from '../analysis/syntax';
import { categoryOf, isOnly, traitsOf } from '../analysis/types';
import { type Expression, type Name, named } from '../lowering/ast';
import { lowerDeclaration } from '../lowering/bindings';
import { capture, emit } from '../lowering/blocks';
import type { Context } from '../lowering/context';
import { EXPRESSION_KINDS, knownValue, lowerExpression } from '../lowering/expressions';
import { type Shared, SHARED_STATEMENTS, lowerJump } from '../lowering/statements';
import type { Project } from '../project';
import { statementsToLua, toLua } from './convert';
import { Printer } from './printer';

type Transformation = lua.TransformationContext;

function isBoolean(node: ts.Expression, context: Context): boolean {
  return isOnly(traitsOf(node, context), 'bool') && !/^(&&|\|\|)$/.test(operatorOf(node) ?? '');
}

/** Whether typescript-to-lua is right about an expression, its parts aside. */
function isPlainExpression(node: ts.Expression, context: Context): boolean {
  if (ts.isOptionalChain(node)) return false;
  if (ts.isBinaryExpression(node)) {
    const isArithmetic = /^([-+*]|[<>]=?)$/.test(operatorOf(node) ?? '');
    const sides = [node.left, node.right];
    return (
      isArithmetic &&
      !hasEffects(node, context) &&
      sides.every((side) => categoryOf(side, context) === 'number')
    );
  }
  return !EXPRESSION_KINDS.includes(node.kind);
}

/** The same for a statement. A jump is lowered together with all between it and its goal. */
function isPlainStatement(node: ts.Statement, context: Context): boolean {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.every(({ name }) => ts.isIdentifier(name));
  if (ts.isReturnStatement(node)) return !isInPlace(node, context);
  const isJump = (part: ts.Node): boolean =>
    ts.isBreakOrContinueStatement(part) || isInPlace(part, context);
  if (ts.isIfStatement(node)) return isBoolean(node.expression, context) && !contains(node, isJump);
  return !(node.kind in SHARED_STATEMENTS);
}

function isInPlace(node: ts.Node, context: Context): boolean {
  const callable = ts.isReturnStatement(node) && ts.findAncestor(node, ts.isFunctionLike);
  return callable ? context.returns.has(callable) : false;
}

function lowerStatement(node: ts.Statement, context: Context): void {
  if (ts.isVariableStatement(node)) {
    for (const each of node.declarationList.declarations) lowerDeclaration(each, context);
  } else if (ts.isReturnStatement(node)) {
    lowerJump(node, context);
  } else {
    SHARED_STATEMENTS[node.kind as Shared['kind']](node as never, context);
  }
}

function alwaysJumps(node: ts.Statement | undefined): boolean {
  if (!node) return false;
  if (ts.isBlock(node)) return node.statements.some(alwaysJumps);
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement].every(alwaysJumps);
  return ts.isReturnStatement(node) || ts.isThrowStatement(node);
}

/** In `{ name }`, typescript-to-lua takes the name for the field's, and misses that it is exported. */
function exportedName(node: ts.Node, context: Context): ts.Identifier | undefined {
  const declaration =
    ts.isShorthandPropertyAssignment(node.parent) && findDeclaration(node, context);
  if (!declaration || declaration.getSourceFile() !== node.getSourceFile()) return undefined;
  const name =
    hasModifier(declaration, ts.ModifierFlags.Export) && ts.getNameOfDeclaration(declaration);
  return name && ts.isIdentifier(name) ? name : undefined;
}

const contextOf = cached((transformation: Transformation, project: Project): Context => {
  const handBack = (node: ts.Expression): Expression => {
    transformation.pushPrecedingStatements();
    const made = transformation.transformExpression(exportedName(node, context) ?? node);
    const nodes = transformation.popPrecedingStatements();
    if (nodes.length > 0) emit(context, { kind: 'lua', nodes, jumps: false });
    return lua.isIdentifier(made)
      ? named({ scope: 'local', text: made.text })
      : { kind: 'lua', node: made };
  };
  const context: Context = {
    program: transformation.program,
    checker: transformation.checker,
    project,
    target: 'lua',
    isEngine: true,
    names: {
      declare: (node): Name => ({
        scope: 'local',
        text: (transformation.transformExpression(node) as lua.Identifier).text,
      }),
      fresh: (stem) => ({ scope: 'local', text: transformation.createTempName(stem), made: true }),
      scoped: (run) => run(),
    },
    statements: [],
    known: new Map(),
    returns: new Map(),
    lower: (node) =>
      knownValue(node, context) ??
      (isPlainExpression(node, context) ? handBack(node) : lowerExpression(node, context)),
    run: (node) => {
      if (!isPlainStatement(node, context)) return lowerStatement(node, context);
      emit(context, {
        kind: 'lua',
        nodes: transformation.transformStatements(node),
        jumps: alwaysJumps(node),
      });
    },
  };
  return context;
});

/** The other modules are written for Neovim, and left to typescript-to-lua. */
export function luaPlugin(inSubset: ts.SourceFile[], project: Project): lua.Plugin {
  const names = new Set(inSubset.map(({ fileName }) => fileName));
  const isLeftAlone = (node: ts.Node, { sourceFile }: Transformation): boolean =>
    !names.has(sourceFile.fileName) || node.pos < 0;

  const visitExpression = (node: ts.Expression, transformation: Transformation): lua.Expression => {
    if (isLeftAlone(node, transformation)) return transformation.superTransformExpression(node);
    const context = contextOf(transformation, project);
    const isDeclared = ts.getNameOfDeclaration(node.parent as ts.Declaration) === node;
    const isOwn =
      knownValue(node, context) && (!isDeclared || ts.isShorthandPropertyAssignment(node.parent));
    if (!isOwn && isPlainExpression(node, context))
      return transformation.superTransformExpression(node);
    const [before, value] = capture(context, () => context.lower(node));
    transformation.addPrecedingStatements(statementsToLua(before));
    return toLua(value);
  };

  const visitStatement = (node: ts.Statement, transformation: Transformation): lua.Statement[] => {
    if (isLeftAlone(node, transformation)) return transformation.superTransformStatements(node);
    const context = contextOf(transformation, project);
    if (isPlainStatement(node, context)) return transformation.superTransformStatements(node);
    return statementsToLua(capture(context, () => context.run(node))[0]);
  };

  /** One that is given to a field would get a `self`, which no call of ours passes. */
  const visitFunction = (
    node: ts.ArrowFunction | ts.FunctionExpression,
    transformation: Transformation,
  ): lua.Expression => {
    const made = visitExpression(node, transformation);
    if (!isLeftAlone(node, transformation) && lua.isFunctionExpression(made))
      made.params?.splice(0, made.params.length - node.parameters.length);
    return made;
  };

  /** To drop the parentheses around a callee, typescript-to-lua copies nodes, which then have no parents. */
  const visitFile = (file: ts.SourceFile, transformation: Transformation): lua.Node[] =>
    transformation.superTransformNode(names.has(file.fileName) ? ts.getOriginalNode(file) : file);

  const { ArrowFunction, FunctionExpression, Identifier, ReturnStatement, VariableStatement } =
    ts.SyntaxKind;
  const statementKinds = [...Object.keys(SHARED_STATEMENTS), ReturnStatement, VariableStatement];
  return {
    visitors: Object.fromEntries([
      ...[...EXPRESSION_KINDS, Identifier].map((kind) => [kind, visitExpression]),
      ...[ArrowFunction, FunctionExpression].map((kind) => [kind, visitFunction]),
      [ts.SyntaxKind.SourceFile, visitFile],
      ...statementKinds.map((kind) => [kind, visitStatement]),
    ]),
    printer: (program, host, fileName, file) => {
      // typescript-to-lua copies its Map and Set into each module that names one. Ours are plain tables.
      if (names.has(fileName))
        for (const feature of [lua.LuaLibFeature.Map, lua.LuaLibFeature.Set])
          file.luaLibFeatures.delete(feature);
      return new Printer(host, program, fileName).print(file);
    },
  };
}
