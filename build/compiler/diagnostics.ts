/** Everything that the compiler refuses, each with the way to write it. */
import { relative } from 'node:path';
import ts from 'typescript';

export const refusals = {
  syntax: (what: string) =>
    `${what} is not in the subset; use the constructs listed in doc/compiler.md`,
  closure: 'functions are not values; declare a top-level function, and loop with for…of',
  switch: 'switch is not in the subset; write if and else if',
  class: 'classes and enums are not in the subset; use an interface or a union of strings',
  condition: 'targets disagree on truthiness; compare, as in `text !== ""` or `count > 0`',
  division: 'targets disagree on / and %; call divide() from host/text',
  fraction: 'numbers are integers below 2^53; scale the value',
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
  statementOnly: 'this has no value in Vim; make it a statement of its own',
  uninitialised: 'Vim needs a first value; add one',
  destructuring: 'destructuring is not in the subset; declare one name at a time',
  exportedLet: 'Lua would copy this at import; export a constant, or a function that reads it',
  var: 'write let or const',
  shadowing: (name: string) => `Vim cannot shadow \`${name}\`; rename it`,
  parameterAssignment:
    'Vim cannot assign to a parameter, a loop item or a caught error; copy it to a variable with let',
  parameter:
    'rest and optional parameters are not in the subset; give default values, to the last ones',
  import: 'write `import { name } from "./module"`, without renaming',
  foreignCall: 'this is compiled for each engine; pass its nameOf() to runEngine()',
  nameOf: "nameOf() takes the name of an exported function; import an engine's from its bundle",
  concat: 'concat() takes a list; write `[item]`',
  resize: 'Vim changes a length only by push() and pop(); call those, or assign a new list',
  resizeInLoop: 'Vim would miss this change to the list of a for…of; loop with an index',
  unusedValue: 'this call only gives a value; use it, or drop the call',
  voidValue: 'this function gives no value; make the call a statement of its own',
  unreachable: 'Vim9 and Lua reject code that cannot be reached; delete it',
  jumpFromTry: 'break and continue cannot leave a try; set a flag, and test it after the try',
  jumpFromFinally: 'targets disagree on a jump out of finally; move it after the try',
  nestedTry: 'Vim9 mishandles a try inside another; move the inner one to a function of its own',
  throwingCleanup:
    'Vim9 loses a throw from a finally, or from the catch before one; throw after the try',
  thrown: 'Vim throws only strings that are not empty and do not start with "Vim"; reword it',
  order: 'a target would read this after the call that changes it; put it in a constant first',
  mapKey: 'the keys of a Map are all strings or all numbers; convert them',
  duplicateKey: 'Vim rejects a key that is given twice; drop one',
  spelling:
    'a name has letters, digits and single underscores, and a function starts with a letter; rename it',
  taken: (name: string) =>
    `\`${name}\` is taken, by the compiler or by a function's name in Vim; rename it`,
  declaredLater: (name: string) => `this runs before \`${name}\` is declared; move it further down`,
  circle: 'Lua cannot load modules that import each other; move what they share to a third',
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
