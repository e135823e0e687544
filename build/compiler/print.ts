/** Prints a file in either dialect. */
import { type Statement, literal, template } from './ast';
import { type Style, printExpression, printName, typingFunction } from './print-expression';
import { unreserved } from './reserved';

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** An interrupt is never caught, as in the other targets. */
const CATCH = 'catch /^\\%(Vim:Interrupt\\)\\@!/';

/** Goes at the top of a legacy script that calls it. Before that patch, count() takes no string. */
const COUNT_FUNCTION = [
  "if has('patch-8.0.0794')",
  "  let s:Count__ = function('count')",
  'else',
  '  function! s:Count__(text, needle) abort',
  "    return len(split(a:text, '\\C\\V' . escape(a:needle, '\\'), 1)) - 1",
  '  endfunction',
  'endif',
];

const ZEROS: Record<string, string> = {
  string: "''",
  number: '0',
  bool: 'false',
  list: '[]',
  dict: '{}',
  any: '0',
};

function printBlock(body: Statement[], style: Style): string[] {
  return printStatements(body, style).map((line) => (line === '' ? line : `  ${line}`));
}

function endsInReturn(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === 'if')
    return [...last.branches.map((each) => each.body), last.otherwise].every(endsInReturn);
  return last?.kind === 'jump' && last.word === 'return';
}

/**
 * After a last `throw` or `try`, Vim 9.0 wants a `return` that later versions call unreachable.
 * Inside a loop, neither looks.
 */
function withFinalReturn(body: Statement[], returns: string): Statement[] {
  if (returns === 'void' || endsInReturn(body)) return body;
  const zero = template(ZEROS[returns.replace(/<.*/, '')], []);
  return [
    ...body.slice(0, -1),
    { kind: 'while', test: literal(true), body: body.slice(-1) },
    { kind: 'jump', word: 'return', value: zero },
  ];
}

function printFunction(
  { name, parameters, returns, body }: Of<'function'>,
  style: Style,
): string[] {
  const called = printName(name, style, true);
  if (style.dialect === 'vim9') {
    const typed = parameters.map(
      (each) =>
        `${unreserved(each.name)}: ${each.type}` +
        (each.fallback ? ` = ${printExpression(each.fallback, style)}` : ''),
    );
    const head = `def ${called}(${typed.join(', ')})${returns === 'void' ? '' : `: ${returns}`}`;
    return [
      (style.topLevel(name).isPublic ? 'export ' : '') + head,
      ...printBlock(withFinalReturn(body, returns), style),
      'enddef',
    ];
  }
  const names = parameters.filter((each) => !each.fallback).map((each) => unreserved(each.name));
  const defaults = parameters.flatMap((each, index) => {
    if (!each.fallback) return [];
    const local = printName({ scope: 'local', text: each.name }, style);
    const position = index - names.length + 1;
    const fallback = printExpression(each.fallback, style);
    const value = each.lazy
      ? `a:0 >= ${position} ? a:${position} : ${fallback}`
      : `get(a:, ${position}, ${fallback})`;
    return `  let ${local} = ${value}`;
  });
  if (defaults.length > 0) names.push('...');
  const head = `function! ${called}(${names.join(', ')}) abort`;
  return [head, ...defaults, ...printBlock(body, style), 'endfunction'];
}

function printDeclaration({ name, type, value, constant }: Of<'declare'>, style: Style): string {
  const assigned = `= ${printExpression(value, style)}`;
  if (style.dialect === 'legacy') return `let ${printName(name, style)} ${assigned}`;
  // Vim9's `const` also locks the value, and Vim 9.0.0 passes such a lock on to other values.
  const word = constant ? 'final' : 'var';
  return `${word} ${printName(name, style)}: ${type} ${assigned}`;
}

function printStatement(node: Statement, style: Style): string[] {
  const vim9 = style.dialect === 'vim9';
  const block = (body: Statement[]): string[] => printBlock(body, style);
  switch (node.kind) {
    case 'blank':
      return [''];
    case 'comment':
      return [`${vim9 ? '#' : '"'} ${node.text}`.trimEnd()];
    case 'declare':
      return [printDeclaration(node, style)];
    case 'assign': {
      const target = printExpression(node.target, style);
      const operator = node.operator === 'concat' ? (vim9 ? '..' : '.') : node.operator;
      return [`${vim9 ? '' : 'let '}${target} ${operator}= ${printExpression(node.value, style)}`];
    }
    case 'evaluate': {
      const bare = vim9 || (node.value.kind === 'template' && node.value.command);
      return [(bare ? '' : 'call ') + printExpression(node.value, style)];
    }
    case 'if':
      return [
        ...node.branches.flatMap(({ test, body }, index) => [
          `${index === 0 ? 'if' : 'elseif'} ${printExpression(test, style)}`,
          ...block(body),
        ]),
        ...(node.otherwise.length > 0 ? ['else', ...block(node.otherwise)] : []),
        'endif',
      ];
    case 'while':
      return [`while ${printExpression(node.test, style)}`, ...block(node.body), 'endwhile'];
    case 'for': {
      const variable = printName(node.name, style) + (vim9 ? `: ${node.type}` : '');
      return [
        `for ${variable} in ${printExpression(node.list, style)}`,
        ...block(node.body),
        'endfor',
      ];
    }
    case 'try':
      return [
        'try',
        ...block(node.body),
        ...(node.handler ? [CATCH, ...block(node.handler)] : []),
        ...(node.cleanup ? ['finally', ...block(node.cleanup)] : []),
        'endtry',
      ];
    case 'block':
      return vim9 ? ['{', ...block(node.body), '}'] : printStatements(node.body, style);
    case 'jump':
      return [node.value ? `${node.word} ${printExpression(node.value, style)}` : node.word];
    case 'function':
      return printFunction(node, style);
  }
}

function printStatements(body: Statement[], style: Style): string[] {
  const continued = style.dialect === 'legacy' ? '\n      \\ ' : '\n';
  return body
    .flatMap((node) => printStatement(node, style))
    .flatMap((line) => line.replaceAll('\n', continued).split('\n'));
}

/**
 * Vim9 checks every argument of every call by walking all that it holds, and stops only at a list
 * or dictionary that a declaration has given a type. These functions give one to a record's field.
 */
function printTypingFunctions(types: Set<string>): string[] {
  return [...types]
    .sort()
    .flatMap((type) => [
      `def ${typingFunction(type)}(untyped: ${type}): ${type}`,
      `  final typed: ${type} = untyped`,
      '  return typed',
      'enddef',
      '',
    ]);
}

export function printFile(body: Statement[], naming: Omit<Style, 'typed'>, notice: string): string {
  const style: Style = { ...naming, typed: new Set() };
  const lines = printStatements(body, style);
  if (lines.some((line) => line.includes('s:Count__(')) && style.dialect === 'legacy')
    lines.unshift(...COUNT_FUNCTION);
  let sections: string[][];
  if (style.dialect === 'vim9') {
    sections = [['vim9script', `# ${notice}`], printTypingFunctions(style.typed), lines];
  } else if (lines.some((line) => /^\s*\\/.test(line))) {
    // Continuation lines and <> notation both depend on 'cpoptions'.
    const save = ['let s:cpoptions = &cpoptions', 'set cpoptions&vim'];
    sections = [[`" ${notice}`], save, lines, ['let &cpoptions = s:cpoptions']];
  } else {
    sections = [[`" ${notice}`], lines];
  }
  const filled = sections.map((section) => section.join('\n').trim()).filter((text) => text !== '');
  return `${filled.join('\n\n')}\n`;
}
