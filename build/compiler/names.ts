/** From TypeScript identifiers to Vim names. */
import { relative, sep } from 'node:path';
import ts from 'typescript';
import type { Name } from './ast';
import type { Checked, Context } from './context';
import { refusals, refuse } from './diagnostics';

export function modulePath(file: ts.SourceFile, root: string): string {
  return relative(root, file.fileName).replace(/\.ts$/, '').replaceAll(sep, '/');
}

/** The name of an export of the editor layer. An autoload name holds no hyphen. */
export function autoloadName({ module = '', text }: Name): string {
  const path = module === 'tagalong' ? [] : module.replaceAll('-', '_').split('/');
  return ['tagalong', ...path, text].join('#');
}

/** Vim wants a capital at the start of a function's name. */
export function functionName(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

export function findDeclaration(
  node: ts.Identifier,
  { checker }: Checked,
): ts.Declaration | undefined {
  let symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  return symbol?.valueDeclaration;
}

export function declarationOf(node: ts.Identifier, context: Context): ts.Declaration {
  return findDeclaration(node, context) ?? refuse(node, refusals.nothing);
}

/** Such a variable holds a string, whatever its type, since only strings are thrown. */
export function isCaughtError(node: ts.Node, context: Checked): boolean {
  const declaration = ts.isIdentifier(node) ? findDeclaration(node, context) : undefined;
  return declaration !== undefined && ts.isCatchClause(declaration.parent);
}

/** The text of a declaration's `@vim` or `@vim9` tag, which says how Vim spells it. */
export function spelling(declaration: ts.Node, tagName: 'vim' | 'vim9'): string | undefined {
  const tag = ts.getJSDocTags(declaration).find((each) => each.tagName.text === tagName);
  return tag && ts.getTextOfJSDocComment(tag.comment)?.trim();
}

export function isTopLevel(declaration: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent);
}

/** The name as its own module knows it, whoever asks. */
export function declaredName(node: ts.Identifier, context: Context): Name {
  const declaration = declarationOf(node, context);
  const file = declaration.getSourceFile();
  const flags = ts.getCombinedModifierFlags(declaration);
  if (file.isDeclarationFile) refuse(node, refusals.method(node.text));
  if (flags & ts.ModifierFlags.Ambient) return { scope: 'native', text: node.text };
  if (ts.isParameter(declaration)) {
    // Legacy script has no default values, so such a parameter is copied to a local.
    return { scope: declaration.initializer ? 'local' : 'parameter', text: node.text };
  }
  // Outside a function, a variable with no scope would be one of Vim's globals.
  if (ts.findAncestor(declaration.parent, ts.isFunctionDeclaration)) {
    return { scope: 'local', text: node.text };
  }
  const text = ts.isFunctionDeclaration(declaration) ? functionName(node.text) : node.text;
  const scope = flags & ts.ModifierFlags.Export ? 'exported' : 'script';
  return { scope, text, module: modulePath(file, context.root) };
}

export function resolveName(node: ts.Identifier, context: Context): Name {
  const name = declaredName(node, context);
  if (name.module === undefined || name.module === context.module) return name;
  if (context.isPortable(name.module) !== context.isPortable(context.module)) {
    refuse(node, refusals.foreignCall);
  }
  context.used.add(name.module);
  return name;
}

/** A variable that the compiler needs where this node stands. */
export function newVariable(stem: string, node: ts.Node, context: Context): Name {
  const text = `${stem}__${++context.counter.variables}`;
  return ts.findAncestor(node, ts.isFunctionDeclaration)
    ? { scope: 'local', text }
    : { scope: 'script', text, module: context.module };
}

/** The compiler knows these by their names. */
const BUILT_IN = ['Map', 'Math', 'String', 'nameOf'];

/** Two underscores are kept for the names that the compiler makes up. */
export function checkSpelling(node: ts.Identifier): void {
  if (/\W|__/.test(node.text)) refuse(node, refusals.spelling);
}

export function checkNewName(node: ts.Identifier, { checker }: Context): void {
  checkSpelling(node);
  if (BUILT_IN.includes(node.text)) refuse(node, refusals.taken(node.text));
  if (!ts.isFunctionDeclaration(node.parent)) return;
  if (node.text.startsWith('_')) refuse(node, refusals.spelling);
  const inVim = functionName(node.text);
  const rival = checker.resolveName(inVim, node.parent, ts.SymbolFlags.Value, true);
  const declaration = rival?.valueDeclaration;
  if (declaration && declaration !== node.parent) refuse(node, refusals.taken(inVim));
}

/** Legacy script has no block scope, and Vim9 forbids shadowing. */
export function checkNotShadowing(node: ts.Identifier, { checker }: Context): void {
  const own = checker.getSymbolAtLocation(node);
  for (let scope: ts.Node = node.parent; scope; scope = scope.parent) {
    const found = checker.resolveName(node.text, scope, ts.SymbolFlags.Variable, true);
    if (found && found.valueDeclaration !== own?.valueDeclaration) {
      refuse(node, refusals.shadowing(node.text));
    }
  }
}
