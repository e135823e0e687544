/** Everything that the compiler refuses, each with the way to write it. */
import { relative } from 'node:path';
import ts from 'typescript';
import { originOf } from './desugaring/rewrite';

/** What stands for some of JavaScript's own functions and properties, by name. */
const REPLACEMENTS = new Map<string, string>([
  ['Infinity', 'only compare with it, or start a variable at it'],
  ['NaN', 'use undefined'],
  ['lastIndex', 'loop over matchAll()'],
  ['assign', 'spread the records'],
]);

export const refusals = {
  syntax: (what: string) =>
    `\`${what}\` is not in the subset; use the constructs listed in doc/compiler.md`,
  builtInValue:
    "only a function of one's own is a value; write an arrow function that calls this one",
  callbackOrder: 'this would run before the arguments in front of it; put it in a constant first',
  sharedCounter:
    "a function takes along a loop's variable that the body changes; copy it to a constant",
  comparator:
    'targets compare in different orders, so a comparison has no effects; work them out first',
  class:
    'a class stands at the top level, and has no `extends`, setter or overload; hold the other in a field, or write a method',
  desugared:
    'a method or a getter is called on its own class, and a rest or Iterable parameter gets its items in the call; wrap the call in an arrow function, or write `?.` at each step',
  this: 'only a class has `this` and getters; write one, or keep the state in variables',
  construction:
    "only a class of one's own, a Map, a Set, a RegExp or a thrown Error is made with new; use a literal",
  spread: 'only a record is spread into one; write `...(flag ? record : {})`',
  laterSpread: 'Lua cannot copy an absent field over another; name the fields one by one',
  label: 'labels are not in the subset; set a flag, or return from a function of its own',
  walk: 'only a list, a string, a Map or a Set is walked, by `for (const item of list)`',
  keys: 'only a record that is surely there has its keys walked; test its type first',
  iterator: 'an iterator is used at once; spread it into a list',
  typeTest:
    'a class, a Map, a Set or a pattern is not told at run time; use a field that tells the kind',
  cast: 'write `value as Type`, or annotate the variable',
  export: 'write `export` before the declaration of one name, and no default',
  division: 'numbers are integers; write `Math.floor(a / b)`, or trunc, ceil or round',
  fraction: 'numbers are integers below 2^53; scale the value',
  farNaN:
    'NaN is known only where it arises; test the constant that Number() or parseInt() is given to',
  absentItem:
    'this cannot take absent items; drop them, with `.filter((item) => item !== undefined)`',
  absentEntry: 'a Map holds no undefined; delete the key',
  matchExtra:
    'where `index` or `groups` is read, a match is made in the same function and only its items are read; call search(), or move the rest',
  nothing:
    'targets have one value for null and undefined; write `== null`, or use only one of them',
  absentArgument: 'a default value does not stand in for undefined; write `value ?? fallback`',
  looseEquality: 'write === or !==',
  operands: 'both sides must be numbers, or both strings, and neither absent; convert or test them',
  equality: 'a pattern is a text at run time; compare something else',
  interpolation:
    'only strings, numbers and booleans become text; add `?? fallback`, join a list, or cast the value',
  negativeIndex: 'a negative index finds nothing; call at()',
  receiver: 'what this does depends on the type before the dot; give it one type, or cast it',
  method: (name: string) =>
    `${name} is not in the subset; ${REPLACEMENTS.get(name.replace('()', '')) ?? 'write a loop, or add an intrinsic to host/'}`,
  arity: (name: string) =>
    `${name}() is not in the subset with these arguments; write each one out, and give no more than the usual ones`,
  statementOnly: 'this has no value in Vim; make it a statement of its own',
  exportedLet: 'Lua would copy this at import; export a constant, or a function that reads it',
  topLevelPattern: 'the top level of a module declares one name at a time; write each one out',
  var: 'write let or const',
  rest: 'a list is spread only into a rest parameter, of a function that is not kept; pass the list',
  parameterOrder: 'a parameter with a default is followed only by such parameters; move it',
  parameterDefault: 'this default needs statements; make the parameter optional, and write `??`',
  parameterCount: 'legacy script passes at most 20 arguments; put some in a record',
  import: 'write `import { name } from "./module"`, with a relative path',
  foreignCall: 'this is compiled for each engine; pass its nameOf() to runEngine()',
  nameOf: 'nameOf() takes the name of an exported function',
  resizeInLoop: 'Vim would miss this change to what is being walked; walk a copy, `[...list]`',
  voidValue: 'this function gives no value; make the call a statement of its own',
  jumpFromTry: 'this jump cannot leave a try; set a flag, and test it after the try',
  jumpFromFinally: 'targets disagree on a jump out of finally; move it after the try',
  nestedTry: 'Vim9 mishandles a try inside another; move it to a function of its own',
  throwingCleanup:
    'Vim9 loses a throw from a finally, or from the catch before one; throw after the try',
  thrown:
    'throw `new Error(message)` or a Range, Syntax or TypeError, or a string that is not blank and does not start with "Vim" or "Error: "',
  caseEffects: 'a case beside the default is never tested; give it a value with no effects',
  mapKey: 'the keys of a Map or a Set are all strings or all numbers; convert them',
  pattern: (why: string) => `this pattern cannot be translated for Vim: ${why}`,
  unseenPattern:
    "the compiler must see this pattern; name a constant, put a text in as `text.replace(/[$()*+.?[\\\\\\]^{|}]/g, '\\\\$&')`, or call vimPattern() from host/text",
  globalPattern:
    'with the g flag, this remembers where it stopped; drop the flag, or use matchAll()',
  replacement: 'only $1, $& and $$ are translated in a replacement; give a function',
  spelling:
    'a name has letters, digits and underscores, and a function starts with a letter; rename it',
  taken: (name: string) => `\`${name}\` is taken by a function's name in Vim; rename it`,
  declaredLater: (name: string) => `this runs before \`${name}\` is declared; move it further down`,
  circle: 'Lua cannot load modules that import each other; move what they share to a third',
  nonAscii:
    'targets disagree on other characters; keep a literal to printable ASCII and white space',
} as const;

/** Its message has a line for each refusal. */
export class CompileError extends Error {}

export function located(node: ts.Node, message: string): string {
  return locatedAt(node.getSourceFile(), node.getStart(), message);
}

export function locatedAt(file: ts.SourceFile, position: number, message: string): string {
  const { line, character } = originOf(file, position);
  return `${relative('.', file.fileName)}:${line + 1}:${character + 1}: ${message}`;
}

export function refuse(node: ts.Node, message: string): never {
  throw new CompileError(located(node, message));
}

export function failOnRefusals(refused: Set<string>): void {
  const { compare } = new Intl.Collator('en', { numeric: true });
  if (refused.size > 0) throw new CompileError([...refused].sort(compare).join('\n'));
}

const REFUSAL_BY_KIND: Partial<Record<ts.SyntaxKind, string>> = {
  [ts.SyntaxKind.MethodDeclaration]: refusals.this,
  [ts.SyntaxKind.GetAccessor]: refusals.this,
  [ts.SyntaxKind.ThisKeyword]: refusals.this,
  [ts.SyntaxKind.ClassDeclaration]: refusals.class,
  [ts.SyntaxKind.SpreadElement]: refusals.rest,
  [ts.SyntaxKind.LabeledStatement]: refusals.label,
  [ts.SyntaxKind.TypeAssertionExpression]: refusals.cast,
  [ts.SyntaxKind.ExportDeclaration]: refusals.export,
  [ts.SyntaxKind.ExportAssignment]: refusals.export,
  [ts.SyntaxKind.DeleteExpression]: refusals.statementOnly,
};

export function refuseSyntax(node: ts.Node): never {
  const [start] = node.getText().split('\n');
  refuse(node, REFUSAL_BY_KIND[node.kind] ?? refusals.syntax(start));
}
