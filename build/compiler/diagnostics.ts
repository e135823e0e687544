/** Everything that the compiler refuses, each with the way to write it. */
import { relative } from 'node:path';
import ts from 'typescript';

const AN_INTRINSIC = 'write a loop, or add an intrinsic to host/';

/** What stands for some of JavaScript's own functions and properties, by name. */
const REPLACEMENTS = new Map<string, string>([
  ['toString', 'use a template literal'],
  ['Number', 'call toNumber() from host/text'],
  ['parseInt', 'call toNumber() from host/text'],
  ['split', 'call splitAt() from host/text'],
  ['toLowerCase', 'call lowerAscii() from host/text'],
  ['lastIndexOf', 'call lastIndexOf() from host/text'],
  ['replace', 'call replaceMatches() from host/text'],
  ['replaceAll', 'call replaceMatches() from host/text'],
  ['sort', 'call ascending() from host/text'],
  ['reverse', 'call reverse() from host/text'],
  ['floor', 'call divide() from host/text'],
  ['trunc', 'call divide() from host/text'],
  ['abs', 'write `Math.max(number, -number)`'],
  ['substring', 'call slice()'],
  ['at', 'use an index, or charAt()'],
  ['delete', 'set() a value such as -1 or ""'],
  ['size', 'count the keys as they are set'],
  ['Infinity', 'use a large integer'],
]);

export const refusals = {
  syntax: (what: string) =>
    `\`${what}\` is not in the subset; use the constructs listed in doc/compiler.md`,
  closure: 'functions are not values; declare a top-level function, and loop with for…of',
  switch: 'switch is not in the subset; write if and else if',
  class: 'classes and enums are not in the subset; use an interface or a union of strings',
  construction: 'only a Map is made with new; use a literal, or a Map for a Set',
  spread: 'only a record is spread, once and first; join lists with concat()',
  doWhile: 'do…while is not in the subset; write `while (true)` with a break at its end',
  label: 'labels are not in the subset; set a flag, or return from a function of its own',
  block: 'a block does not stand alone; drop the braces',
  loopHead: 'a counting loop declares its counter and has a condition; otherwise write while',
  loopList:
    'only a list is walked, by `for (const item of list)`; use charAt() for a string, and keep a list of keys for a Map',
  regExp: 'targets disagree on regular expressions; call matches() from host/text',
  typeTest: 'types are not tested at run time; use a field that tells the kind, or String(error)',
  cast: 'write `value as Type`, or annotate the variable',
  export: 'write `export` before the declaration, and no default',
  prefix: 'only ! and - come before a value; write `count++`, or call toNumber() from host/text',
  assignment: 'only =, += and -= assign; write it out, as in `count = count * 2`',
  statement: 'a statement is one assignment or one call; write if, or several statements',
  condition: 'targets disagree on truthiness; compare, as in `text !== ""` or `count > 0`',
  division: 'targets disagree on / and %; call divide() from host/text',
  fraction: 'numbers are integers below 2^53; scale the value',
  nothing: 'Vim has no null or undefined; use a value such as -1 or ""',
  looseEquality: 'write === or !==',
  ordering: 'only numbers are ordered; compare a length, or a position from indexOf()',
  equality:
    'only two numbers or two strings are equal; write `a ? b : !b` for booleans, `[a].includes(b)` for lists and records, and String() around a union or a caught error',
  search:
    'Vim searches a list in a way that depends on its items; give them one type, with no type parameter',
  mixedOperands: 'both sides must be numbers, or both strings; use a template literal',
  interpolation:
    'only strings and numbers become text; choose the words with ?:, or cast the value',
  stringIndex: 'targets disagree on indexing a string; call charAt()',
  computedKey: 'an object has fixed keys; use a Map',
  fallback:
    '?? stands directly after the index of a list or Map.get(); nest a chain as `a ?? (b ?? c)`, and give other things a value such as -1 or ""',
  bareGet: 'Map.get() needs a fallback; add `?? value`',
  negativeIndex: 'targets disagree on negative positions; subtract from length',
  receiver: 'what this does depends on the type before the dot; give it one type, or cast it',
  method: (name: string) =>
    `${name} is not in the subset; ${REPLACEMENTS.get(name.replace('()', '')) ?? AN_INTRINSIC}`,
  arity: (name: string, counts: number[]) =>
    `the number of arguments to ${name}() is ${counts.join(' or ')} in the subset; write each one out, and use slice() or another call for more`,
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
  parameterCount: 'legacy script passes at most 20 arguments; put some in a record',
  import: 'write `import { name } from "./module"`, with a relative path and no renaming',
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
  thrown: 'Vim throws only a string, not blank and not starting with "Vim"; throw such a message',
  order: 'a target would read this after the call that changes it; put it in a constant first',
  mapKey: 'the keys of a Map are all strings or all numbers; convert them',
  mapEntries: 'a new Map lists pairs whose keys are string literals; add others with set()',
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
  [ts.SyntaxKind.MethodDeclaration]: refusals.closure,
  [ts.SyntaxKind.SpreadElement]: refusals.spread,
  [ts.SyntaxKind.SpreadAssignment]: refusals.spread,
  [ts.SyntaxKind.DoStatement]: refusals.doWhile,
  [ts.SyntaxKind.LabeledStatement]: refusals.label,
  [ts.SyntaxKind.Block]: refusals.block,
  [ts.SyntaxKind.ForInStatement]: refusals.loopList,
  [ts.SyntaxKind.RegularExpressionLiteral]: refusals.regExp,
  [ts.SyntaxKind.TypeOfExpression]: refusals.typeTest,
  [ts.SyntaxKind.SatisfiesExpression]: refusals.cast,
  [ts.SyntaxKind.TypeAssertionExpression]: refusals.cast,
  [ts.SyntaxKind.ExportDeclaration]: refusals.export,
  [ts.SyntaxKind.ExportAssignment]: refusals.export,
  [ts.SyntaxKind.PrefixUnaryExpression]: refusals.prefix,
  [ts.SyntaxKind.NullKeyword]: refusals.nothing,
  [ts.SyntaxKind.NonNullExpression]: refusals.nothing,
  [ts.SyntaxKind.PostfixUnaryExpression]: refusals.statementOnly,
};

export function refuseSyntax(node: ts.Node): never {
  const [start] = node.getText().split('\n');
  refuse(node, REFUSAL_BY_KIND[node.kind] ?? refusals.syntax(start));
}
