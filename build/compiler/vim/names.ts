/** From TypeScript identifiers to Vim names. Neither dialect lets one name shadow another. */
import ts from 'typescript';
import {
  type Checked,
  declaredFunction,
  findDeclaration,
  hasModifier,
  isTopLevel,
} from '../analysis/declarations';
import { refusals, refuse } from '../diagnostics';
import type { Name } from '../lowering/ast';
import type { Names } from '../lowering/context';

/** Vim wants a capital at the start of a function's name. */
export function functionName(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

export function topLevelName(declaration: ts.Declaration): Name {
  const own = ts.getNameOfDeclaration(declaration)?.getText() ?? '';
  if (hasModifier(declaration, ts.ModifierFlags.Ambient)) return { scope: 'native', text: own };
  const text = declaredFunction(declaration) ? functionName(own) : own;
  if (!hasModifier(declaration, ts.ModifierFlags.Export)) return { scope: 'script', text };
  return { scope: 'exported', text, module: declaration.getSourceFile() };
}

/** The variable that holds a top-level function as a value, so that it is the same at each use. */
export function valueName(name: Name): Name {
  return { ...name, text: `${name.text}_value` };
}

function identifiersIn(root: ts.Node, found = new Set<string>()): Set<string> {
  const declares =
    ts.isVariableDeclaration(root) || ts.isParameter(root) || ts.isBindingElement(root);
  if (declares && ts.isIdentifier(root.name)) found.add(root.name.text);
  ts.forEachChild(root, (child) => void identifiersIn(child, found));
  return found;
}

function topLevelDeclarations(file: ts.SourceFile): ts.Declaration[] {
  return file.statements.flatMap((node): readonly ts.Declaration[] => {
    if (ts.isVariableStatement(node)) return node.declarationList.declarations;
    return ts.isFunctionDeclaration(node) ? [node] : [];
  });
}

export class VimNames implements Names {
  private readonly topLevel: Set<string>;
  /** Every name in the file, which one that is made up at its top level must differ from. */
  private readonly inFile: Set<string>;
  /** The same for the function that is being lowered. */
  private inFunction?: Set<string>;
  private scopes = [new Map<ts.Node | Name, Name>()];

  constructor(
    file: ts.SourceFile,
    private readonly context: Checked,
  ) {
    this.topLevel = new Set(topLevelDeclarations(file).map((each) => topLevelName(each).text));
    this.inFile = identifiersIn(file, new Set(this.topLevel));
  }

  private add(key: ts.Node | undefined, name: Name): Name {
    // A function that is written out twice declares a name again, and the first still stands.
    this.scopes
      .at(-1)
      ?.set(name, name)
      .set(key ?? name, name);
    this.inFunction?.add(name.text);
    this.inFile.add(name.text);
    return name;
  }

  private isLive(text: string): boolean {
    const names = this.scopes.flatMap((scope) => [...scope.values()]);
    return this.topLevel.has(text) || names.some((name) => name.text === text);
  }

  private unused(stem: string, taken = this.inFunction ?? this.inFile): string {
    for (let count = 1; ; count++) {
      const text = count === 1 ? stem : `${stem}${count}`;
      if (!taken.has(text) && !this.isLive(text)) return text;
    }
  }

  /** Outside a function, a variable with no scope would be one of Vim's globals. */
  private get scope(): Name['scope'] {
    return this.inFunction ? 'local' : 'script';
  }

  fresh(stem: string, scope = this.scope): Name {
    const name = this.add(undefined, { scope, text: this.unused(stem), made: true });
    if (!this.inFunction) this.topLevel.add(name.text);
    return name;
  }

  freshAtTop(stem: string): Name {
    const text = this.unused(stem, this.inFile);
    this.topLevel.add(text);
    return { scope: 'script', text };
  }

  declare(node: ts.Identifier, scope = this.scope): Name {
    if (/\W/.test(node.text)) refuse(node, refusals.spelling);
    if (isTopLevel(node.parent)) return this.declareAtTop(node);
    // Vim9 cannot read a variable named `_`.
    const stem = node.text === '_' ? 'unused' : node.text;
    const text = stem !== node.text || this.isLive(stem) ? this.unused(stem) : stem;
    return this.add(node.parent, { scope, text });
  }

  private declareAtTop(node: ts.Identifier): Name {
    const name = topLevelName(node.parent as ts.Declaration);
    if (name.text === node.text) {
      if (declaredFunction(node.parent) && !/^[A-Z]/.test(name.text))
        refuse(node, refusals.spelling);
      return name;
    }
    const rivals = topLevelDeclarations(node.getSourceFile()).filter(
      (each) => topLevelName(each).text === name.text,
    );
    return rivals.length > 1 ? refuse(node, refusals.taken(name.text)) : name;
  }

  /** Nothing, if the name is used before its declaration has been lowered. */
  find(node: ts.Identifier): Name | undefined {
    const declaration = findDeclaration(node, this.context);
    if (!declaration) return undefined;
    if (isTopLevel(declaration)) return topLevelName(declaration);
    return this.scopes.findLast((scope) => scope.has(declaration))?.get(declaration);
  }

  scoped<Result>(run: () => Result): Result {
    this.scopes.push(new Map());
    try {
      return run();
    } finally {
      this.scopes.pop();
    }
  }

  within<Result>(callable: ts.Node, run: () => Result): Result {
    const { inFunction, scopes } = this;
    this.inFunction = identifiersIn(callable);
    this.scopes = scopes.slice(0, 1);
    try {
      return this.scoped(run);
    } finally {
      Object.assign(this, { inFunction, scopes });
    }
  }
}
