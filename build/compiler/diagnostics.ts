/** Everything that the compiler refuses, each with the way to write it. */
import { relative } from 'node:path';
import ts from 'typescript';

export const refusals = {
  syntax: (what: string) =>
    `${what} is not in the subset; use the constructs listed in doc/architecture.md`,
  closure: 'functions are not values; declare a top-level function, and loop with for…of',
  switch: 'switch is not in the subset; write if and else if',
  class: 'classes and enums are not in the subset; use an interface or a union of strings',
  condition: 'targets disagree on truthiness; compare, as in `text !== ""` or `count > 0`',
  division: 'targets disagree on / and %; call divide() from host/text',
  fraction: 'numbers are integers; scale the value up',
  nothing: 'Vim has no null or undefined; use a value such as -1 or ""',
  looseEquality: 'write === or !==',
  comparison: 'only numbers are ordered, and only numbers or strings are equal; compare a field',
  mixedOperands: 'both sides must be numbers, or both strings; use a template literal',
  interpolation: 'only strings and numbers become text; choose the words with ?:',
  stringIndex: 'targets disagree on indexing a string; call charAt()',
  computedKey: 'an object has fixed keys; use a Map',
  fallback: '?? stands only after an index or Map.get(); test with has() or length',
  bareGet: 'Map.get() needs a fallback; add `?? value`',
  negativeIndex: 'targets disagree on negative positions; subtract from length',
  method: (name: string) =>
    `${name} is not in the subset; write a loop, or add an intrinsic to host/`,
  repeatedArgument: 'Vim would evaluate this argument twice; put it in a constant first',
  statementOnly: 'this has no value in Vim; make it a statement of its own',
  uninitialised: 'Vim needs a first value; add one',
  destructuring: 'destructuring is not in the subset; declare one name at a time',
  exportedLet: 'Lua would copy this at import; export a constant, or a function that reads it',
  var: 'write let or const',
  shadowing: (name: string) => `Vim cannot shadow \`${name}\`; rename it`,
  parameterAssignment: 'Vim cannot assign to a parameter; copy it to a variable with let',
  parameter: 'rest and optional parameters are not in the subset; give a default value',
  import: 'write `import { name } from "./module"`, without renaming',
  foreignCall: 'this is compiled for each engine; pass its nameOf() to runEngine()',
  nameOf: "nameOf() takes the name of an exported function; import an engine's from its bundle",
  nonAscii:
    'targets disagree on other characters; keep a literal to printable ASCII and white space',
} as const;

export class CompileError extends Error {}

export function refuse(node: ts.Node, message: string): never {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new CompileError(
    `${relative('.', file.fileName)}:${line + 1}:${character + 1}: ${message}`,
  );
}

const REFUSAL_BY_KIND: Partial<Record<ts.SyntaxKind, string>> = {
  [ts.SyntaxKind.ArrowFunction]: refusals.closure,
  [ts.SyntaxKind.FunctionExpression]: refusals.closure,
  [ts.SyntaxKind.SwitchStatement]: refusals.switch,
  [ts.SyntaxKind.ClassDeclaration]: refusals.class,
  [ts.SyntaxKind.EnumDeclaration]: refusals.class,
  [ts.SyntaxKind.NullKeyword]: refusals.nothing,
  [ts.SyntaxKind.NonNullExpression]: refusals.nothing,
  [ts.SyntaxKind.PostfixUnaryExpression]: refusals.statementOnly,
};

export function refuseSyntax(node: ts.Node): never {
  refuse(node, REFUSAL_BY_KIND[node.kind] ?? refusals.syntax(ts.SyntaxKind[node.kind]));
}
