/** Prints a file in either dialect. */
import { type Statement, endsInJump, isCommand } from '../lowering/ast';
import { type Style, printExpression, printName, typingFunction } from './print-expression';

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
  any: 'null',
};

function printBlock(body: Statement[], style: Style): string[] {
  return printStatements(body, style).map((line) => (line === '' ? line : `  ${line}`));
}

function endsInReturn(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === 'if') return endsInReturn(last.yes) && endsInReturn(last.no);
  if (last?.kind === 'block') return endsInReturn(last.body);
  return last?.kind === 'jump' && last.word === 'return';
}

/** The body of a function that has a value, which must end in a `return`. */
function printValuedBody({ body, returns }: Of<'function'>, style: Style): string[] {
  if (endsInReturn(body)) return printBlock(body, style);
  if (style.dialect === 'legacy') {
    const mayEnd = returns === 'any' && !endsInJump(body);
    return [...printBlock(body, style), ...(mayEnd ? ['  return v:null'] : [])];
  }
  const last = `  return ${ZEROS[returns.replace(/<.*/, '')]}`;
  if (!endsInJump(body) && body.at(-1)?.kind !== 'try') return [...printBlock(body, style), last];
  // After a last `throw` or `try`, Vim 9.0 wants a `return` that later versions call unreachable.
  // Inside a loop, neither looks.
  const once = printBlock(body.slice(-1), style).map((line) => line && `  ${line}`);
  return [...printBlock(body.slice(0, -1), style), '  for _ in [0]', ...once, '  endfor', last];
}

function printFunction(node: Of<'function'>, style: Style): string[] {
  const { name, parameters, returns } = node;
  const called = printName(name, style, 'call');
  const body = returns === 'void' ? printBlock(node.body, style) : printValuedBody(node, style);
  if (style.dialect === 'vim9') {
    const typed = parameters.map(
      (each) =>
        `${printName(each.name, style)}: ${each.type}` +
        (each.fallback ? ` = ${printExpression(each.fallback, style)}` : ''),
    );
    const head = `def ${called}(${typed.join(', ')})${returns === 'void' ? '' : `: ${returns}`}`;
    return [(name.scope === 'exported' ? 'export ' : '') + head, ...body, 'enddef'];
  }
  const names = parameters
    .filter((each) => !each.fallback)
    .map((each) => printName(each.name, style).replace('a:', ''));
  const defaults = parameters.flatMap((each, index) => {
    if (!each.fallback) return [];
    const position = index - names.length + 1;
    const fallback = printExpression(each.fallback, style);
    const value = each.lazy
      ? `a:0 >= ${position} ? a:${position} : ${fallback}`
      : `get(a:, ${position}, ${fallback})`;
    return `  let ${printName(each.name, style)} = ${value}`;
  });
  if (defaults.length > 0) names.push('...');
  return [`function! ${called}(${names.join(', ')}) abort`, ...defaults, ...body, 'endfunction'];
}

function printDeclaration({ name, type, value, constant }: Of<'declare'>, style: Style): string[] {
  const assigned = value ? ` = ${printExpression(value, style)}` : '';
  if (style.dialect === 'legacy') return value ? [`let ${printName(name, style)}${assigned}`] : [];
  // Vim9's `const` also locks the value, and Vim 9.0.0 passes such a lock on to other values.
  const word = (name.scope === 'exported' ? 'export ' : '') + (constant ? 'final' : 'var');
  return [`${word} ${printName(name, style, 'declaration')}: ${type}${assigned}`];
}

function printIf({ test, yes, no }: Of<'if'>, word: string, style: Style): string[] {
  const own = [`${word} ${printExpression(test, style)}`, ...printBlock(yes, style)];
  const [next, ...others] = no;
  if (next?.kind === 'if' && others.length === 0)
    return [...own, ...printIf(next, 'elseif', style)];
  return [...own, ...(next ? ['else', ...printBlock(no, style)] : []), 'endif'];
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
      return printDeclaration(node, style);
    case 'assign': {
      const target = printExpression(node.target, style);
      const change = node.change === 'concat' ? (vim9 ? '..' : '.') : (node.change ?? '');
      return [`${vim9 ? '' : 'let '}${target} ${change}= ${printExpression(node.value, style)}`];
    }
    case 'evaluate':
      return [(vim9 || isCommand(node.value) ? '' : 'call ') + printExpression(node.value, style)];
    case 'if':
      return printIf(node, 'if', style);
    case 'while':
      return [`while ${printExpression(node.test, style)}`, ...block(node.body), 'endwhile'];
    case 'for': {
      const names = node.variables.map(
        ({ name, type }) => printName(name, style) + (vim9 ? `: ${type}` : ''),
      );
      const variable = names.length > 1 ? `[${names.join(', ')}]` : names[0];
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
      return node.body.flatMap((each) => printStatement(each, style));
    case 'jump':
      return [node.value ? `${node.word} ${printExpression(node.value, style)}` : node.word];
    case 'function':
      return printFunction(node, { ...style, inFunction: true });
    case 'exit':
    case 'lua':
      throw new Error(`A statement of the kind ${node.kind} was left for Vim`);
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
export function printTypingFunctions(types: Set<string>): string[] {
  return [...types]
    .sort()
    .flatMap((type) => [
      '',
      `export def ${typingFunction(type)}(untyped: ${type}): ${type}`,
      `  final typed: ${type} = untyped`,
      '  return typed',
      'enddef',
    ]);
}

/** `imports` is asked for Vim9's import lines once the body has shown which are needed. */
export function printFile(
  body: Statement[],
  style: Style,
  notice: string,
  imports: () => string[],
): string {
  const lines = printStatements(body, style);
  if (lines.some((line) => line.includes('s:Count__(')) && style.dialect === 'legacy')
    lines.unshift(...COUNT_FUNCTION);
  let sections: string[][];
  if (style.dialect === 'vim9') {
    sections = [['vim9script', `# ${notice}`], imports(), lines];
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
