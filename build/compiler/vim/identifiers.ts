/** What an identifier stands for in Vim: a variable, a value from the build, or a function's name. */
import ts from 'typescript';
import {
  builtInName,
  declaredFunction,
  findDeclaration,
  hasModifier,
  isTopLevel,
  spellingsOf,
} from '../analysis/declarations';
import { categoryOf } from '../analysis/types';
import { keptBy } from '../analysis/closures';
import { refusals, refuse } from '../diagnostics';
import { type Expression, itemOf, listOf, literal, named, template } from '../lowering/ast';
import { operate } from '../lowering/operands';
import { translateAt } from '../patterns/evident';
import { type Constant, type Project, isEngine, modulePath, outputPath } from '../project';
import type { VimContext } from './context';
import { lowerClosure } from './closures';
import { isBoxed } from '../lowering/bindings';
import { topLevelName, valueName } from './names';

/** The start of the names that a module exports. An engine's has the dialect after `tagalong#`. */
export function autoloadPath(file: ts.SourceFile, dialect: string, project: Project): string[] {
  const path = outputPath(file, project).split('/');
  if (isEngine(file, project)) return ['tagalong', dialect, ...path];
  return path.join() === 'tagalong' ? path : ['tagalong', ...path];
}

function lowerConstant(value: Constant, node: ts.Node, context: VimContext): Expression {
  const lower = (part: Constant): Expression =>
    typeof part === 'boolean' ? operate(context, `${part}`) : lowerConstant(part, node, context);
  if (value instanceof RegExp) return literal(translateAt(node, value).text);
  if (Array.isArray(value)) return listOf(value.map(lower));
  if (typeof value !== 'object') return literal(value);
  return {
    kind: 'dictionary',
    entries: Object.entries(value).map(([key, part]) => [key, lower(part)]),
  };
}

export function lowerIdentifier(node: ts.Identifier, context: VimContext): Expression {
  const { project } = context;
  const declaration = findDeclaration(node, context);
  if (!declaration || builtInName(node, context))
    refuse(
      node,
      categoryOf(node, context) === 'function' ? refusals.builtInValue : refusals.method(node.text),
    );
  if (ts.isEnumDeclaration(declaration) || ts.isClassDeclaration(declaration))
    refuse(node, refusals.syntax(node.parent.getText()));
  const callable = declaredFunction(declaration);
  const isValue = keptBy(node, context) !== undefined;
  if (callable && isValue && (!callable.body || spellingsOf(callable)))
    refuse(node, refusals.builtInValue);
  if (callable && !isValue && !isTopLevel(declaration))
    return lowerClosure(callable, node, context);
  const file = declaration.getSourceFile();
  if (
    /(^|\/)constants$/.test(modulePath(file, project)) &&
    Object.hasOwn(project.constants, node.text)
  )
    return lowerConstant(project.constants[node.text], node, context);
  const [legacy, vim9] = spellingsOf(declaration) ?? [];
  if (legacy !== undefined) return template({ legacy, vim9 }, []);
  const name = context.names.find(node) ?? refuse(node, refusals.declaredLater(node.text));
  if (name.module && isEngine(name.module, project) !== context.isEngine)
    refuse(node, refusals.foreignCall);
  if (isValue && isTopLevel(declaration)) return named(valueName(name));
  const own = ts.getNameOfDeclaration(declaration);
  return own && ts.isIdentifier(own) && isBoxed(own, context)
    ? itemOf(named(name), 0)
    : named(name);
}

export function isNameOf(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === 'nameOf';
}

/** An engine's function is named without `tagalong#` and the engine, which runEngine() puts in front. */
export function lowerNameOf(
  { arguments: [argument] }: ts.CallExpression,
  context: VimContext,
): [name: string, module: ts.SourceFile] {
  const declaration = findDeclaration(argument, context);
  const isExported =
    declaration && isTopLevel(declaration) && hasModifier(declaration, ts.ModifierFlags.Export);
  if (!isExported || !declaredFunction(declaration)) refuse(argument, refusals.nameOf);
  const file = declaration.getSourceFile();
  const { project } = context;
  const isInVim = !isEngine(file, project) && !project.forNeovim?.includes(file.fileName);
  const known = isInVim ? autoloadPath(file, '', project) : outputPath(file, project).split('/');
  return [[...known, topLevelName(declaration).text].join('#'), file];
}
