/**
 * Well-typed programs in the subset, by seed. Their functions log each call, change the state that
 * the expressions around them read, and sometimes throw, so that a wrong order shows.
 */
import fc from 'fast-check';

const TYPES = {
  number: 'number',
  string: 'string',
  boolean: 'boolean',
  list: 'number[]',
  flags: 'boolean[]',
  point: 'Point',
  label: 'Label',
  points: 'Point[]',
  map: 'Map<string, number>',
};
type Type = keyof typeof TYPES;

/**
 * In a form, `<type>` is an expression, `<@type>` a variable, `<=type>` a variable that may be
 * assigned, and `<at>` a position. An expression's first form has no holes.
 */
const EXPRESSIONS: Record<Type, string[]> = {
  number: [
    '2',
    '0',
    '(-1)',
    'total',
    'bump(<number>)',
    'bump(<number>)',
    'risky(<number>)',
    '(<number> + <number>)',
    '(<number> - <number>)',
    '(small(<number>) * small(<number>))',
    '(-<number>)',
    'Math.min(<number>, <number>)',
    'Math.max(<number>, <number>)',
    '<string>.length',
    '<list>.length',
    '<point>.x',
    '<label>.y',
    'cells[slot(<number>)]',
    '(<list>[0 + <number>] ?? <number>)',
    '(<@list>[1] ?? <number>)',
    '(<map>.get(<string>) ?? <number>)',
    '<string>.indexOf(<string>)',
    "<string>.indexOf('a', <at>)",
    '<list>.indexOf(0 + <number>)',
    '<points>.indexOf(<point>)',
    'padded(<number>)',
    'padded(<number>, <number>)',
  ],
  string: [
    "'a'",
    "''",
    "'Ab'",
    `'it\\'s "|\\\\'`,
    'text',
    'say(<string>)',
    'say(<string>)',
    '(<string> + <string>)',
    '`${<number>}${<string>}:${<number>}`',
    'String(<number>)',
    '<string>.slice(<at>)',
    '<string>.slice(<at>, <at>)',
    '<string>.slice(0, <at>)',
    "<string>.slice(<string>.indexOf('b'))",
    "<string>.slice(<at>, <string>.indexOf('a'))",
    '<string>.charAt(<number>)',
    '<string>.repeat(slot(<number>))',
    '<list>.join(<string>)',
    '<label>.name',
  ],
  boolean: [
    'true',
    'false',
    'test(<boolean>)',
    '(!<boolean>)',
    '(<boolean> && <boolean>)',
    '(<boolean> || <boolean>)',
    '(<number> < <number>)',
    '(<number> >= <number>)',
    '(0 + <number> === <number>)',
    "('' + <string> !== <string>)",
    '<string>.includes(<string>)',
    '<string>.startsWith(<string>)',
    '<string>.endsWith(<string>)',
    '<list>.includes(<number>)',
    '<points>.includes(<point>)',
    '<map>.has(<string>)',
    '(<flags>[0 + <number>] ?? <boolean>)',
    '<flags>.includes(<boolean>)',
  ],
  list: [
    'stack',
    '[<number>]',
    '[<number>, <number>, <number>]',
    'grow(<number>)',
    '<list>.concat(<list>)',
    '<list>.slice()',
    '<list>.slice(<at>)',
    '<list>.slice(<at>, <at>)',
    '<list>.slice(0, <list>.indexOf(2))',
  ],
  flags: ['marks', '([<boolean>, <boolean>] as boolean[])'],
  point: [
    'here',
    'move(<number>)',
    '({ x: <number>, y: <number> } as Point)',
    '({ ...<point>, y: <number> } as Point)',
    '(<label> as Point)',
    '(<points>[0 + <number>] ?? <point>)',
  ],
  label: [
    'tag',
    '({ ...<point>, name: <string> } as Label)',
    '({ ...<label>, x: <number> } as Label)',
  ],
  points: ['path', '[<point>, <point>]', '<points>.concat(<points>)'],
  map: ['table', 'note(<string>)', "new Map<string, number>([['a', <number>], ['', <number>]])"],
};

const STATEMENTS = [
  'log.push(<string>);',
  'log.push(`${<number>}`);',
  "log.push(<list>.join(','));",
  "log.push(<boolean> ? 'y' : 'n');",
  '<=number> = <number>;',
  '<=number> += <number>;',
  '<=number>--;',
  '<=string> += <string>;',
  '<=string> = <string>;',
  '<=list> = <list>;',
  '<=point> = <point>;',
  '<=boolean> = <boolean>;',
  '<=map> = <map>;',
  '<point>.x = <number>;',
  '<point>.y -= <number>;',
  '<point>.x++;',
  '<label>.name += <string>;',
  'cells[slot(<number>)] = <number>;',
  'cells[slot(<number>)] += <number>;',
  'cells[slot(<number>)]++;',
  '<list>.push(<number>);',
  '<list>.pop();',
  '<points>.push(<point>);',
  '<flags>.push(<boolean>);',
  '<map>.set(<string>, <number>);',
  'bump(<number>);',
];

const PRELUDE = `interface Point { x: number; y: number }
interface Label { x: number; y: number; name: string }
const log: string[] = [];
const cells: number[] = [1, 2, 3];
const marks: boolean[] = [false, true];
const tag: Label = { x: 5, y: 6, name: 'b' };
let fuel: number = 4;
let total: number = 0;
let text: string = 'ab';
let stack: number[] = [2];
let here: Point = { x: 1, y: 2 };
let table: Map<string, number> = new Map();
const path: Point[] = [{ x: 1, y: 2 }, here];
function small(n: number): number { return Math.max(-9, Math.min(9, n)); }
function slot(n: number): number { return Math.max(0, Math.min(2, n)); }
function bump(n: number): number { total++; cells[1] += 1; log.push(\`b\${n}\`); return small(n) + total; }
function risky(n: number): number { if (n === 2) throw \`r\${total}\`; return n; }
function padded(n: number, by: number = bump(n)): number { return n + by; }
function say(s: string): string { text = text.slice(0, 3) + s.charAt(0); log.push(s); return text; }
function test(b: boolean): boolean { total += 2; log.push(b ? 't' : 'f'); return !b; }
function grow(n: number): number[] { stack.push(n); if (n > 1) stack = [n]; return stack; }
function move(n: number): Point { here.x += 1; if (n > 1) here = { x: n, y: total }; return here; }
function note(s: string): Map<string, number> { table.set(s, total); total++; return table; }
`;

const RESULT =
  "log.concat([text, tag.name, stack.concat(cells).join(','), `${total} ${here.x} ${here.y} ${path.length} ${table.get('a') ?? -1}`])";

/** Some mean something in Vim or Lua. */
const NAMES =
  'a b g s count version end call is next list string type firstline null_list endif self _'.split(
    ' ',
  );

interface Variable {
  name: string;
  type: Type;
  assignable: boolean;
}

interface Scope {
  variables: Variable[];
  /** The functions that have been written so far. */
  functions: string[];
  /** The jumps that may stand here. */
  jumps: string[];
  /** The subset has no `try` inside another. */
  inTry?: boolean;
}

const GLOBALS: Variable[] = Object.entries({
  total: 'number',
  text: 'string',
  stack: 'list',
  here: 'point',
  table: 'map',
} as const).map(([name, type]) => ({ name, type, assignable: true }));

export function generateProgram(seed: number): string {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  let rolls = 0;
  const below = (limit: number) => dice[rolls++ % dice.length] % limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)];

  function fill(form: string, scope: Scope, depth: number): string {
    return form.replace(/<([@=]?)([a-z]+)>/g, (_, mark: string, type: Type | 'at') => {
      if (type === 'at')
        return pick(['0', '1', '4', `Math.max(0, ${expression('number', scope, depth - 1)})`]);
      if (mark === '') return expression(type, scope, depth - 1);
      const fitting = scope.variables.filter(
        (each) => each.type === type && (mark === '@' || each.assignable),
      );
      return fitting.length > 0 ? pick(fitting).name : 'marks[0]';
    });
  }

  function expression(type: Type, scope: Scope, depth: number): string {
    const variables = scope.variables.filter((each) => each.type === type).map(({ name }) => name);
    const forms = EXPRESSIONS[type];
    if (depth <= 0) return pick([...variables, ...forms.filter((form) => !form.includes('<'))]);
    const calls =
      type === 'number' ? scope.functions.map((name) => `${name}(<number>, <point>)`) : [];
    return fill(
      pick([...forms, ...calls, ...variables, `(<boolean> ? <${type}> : <${type}>)`]),
      scope,
      depth,
    );
  }

  function declare(scope: Scope, type: Type, assignable: boolean): [string, Scope] {
    const free = NAMES.filter((name) => !scope.variables.some((each) => each.name === name));
    const name =
      free.length > 0 ? pick(free.slice(0, 3 + below(20))) : `v${scope.variables.length}`;
    return [name, { ...scope, variables: [...scope.variables, { name, type, assignable }] }];
  }

  function compound(scope: Scope, depth: number): string {
    const body = (inner: Scope) => `{\n${block(inner, depth - 1, true)}}`;
    const condition = () => `test(${expression('boolean', scope, 2)})`;
    const [name, inner] = declare(scope, 'number', false);
    const returns = scope.jumps.filter((jump) => !['break;', 'continue;'].includes(jump));
    const loop = { ...inner, jumps: [...returns, 'break;', 'continue;', 'continue;'] };
    const tried = { ...scope, jumps: returns, inTry: true };
    const handler = () =>
      `catch (error) {\nlog.push(String(error));\n${block(tried, depth - 1, true)}}`;
    const cleanup = () =>
      `finally ${body({ ...tried, jumps: [], functions: [] }).replaceAll('risky(', 'bump(')}`;
    const calm = () =>
      `catch (error) { log.push(String(error)); ${pick(['', 'return bump(1);'])} } finally { bump(2); }`;
    const attempt = () =>
      `try ${body(tried)} ${pick([handler, cleanup, calm, () => 'catch {}'])()}`;
    return pick([
      () => `if (${condition()}) ${body(scope)}`,
      () =>
        `if (total > 3 && ${expression('boolean', scope, 2)} || marks.length > 2) ${body(scope)}`,
      () => `if (${condition()}) ${body(scope)} else if (${condition()}) ${body(scope)}`,
      () => `if (${condition()}) ${body(scope)} else {\n${block(scope, depth - 1, false)}}`,
      () =>
        `for (let ${name} = 0; ${name} < 3; ${name}${pick(['++', ' += 1 + slot(bump(0))'])}) ${body(loop)}`,
      () => `for (const ${name} of ${expression('list', scope, 2)}.slice(0, 3)) ${body(loop)}`,
      () =>
        `while (fuel > 0) {\nfuel--;\n${block({ ...loop, variables: scope.variables }, depth - 1, true)}}`,
      ...(scope.inTry ? [] : [attempt, attempt]),
    ])();
  }

  function block(outer: Scope, depth: number, mayJump: boolean): string {
    let scope = outer;
    // A block declares first, since a later name would be shadowed by the blocks before it.
    const lines = Array.from({ length: below(3) }, () => {
      const type = pick(Object.keys(TYPES) as Type[]);
      const value = expression(type, scope, 2);
      const assignable = below(2) === 0;
      const [name, wider] = declare(scope, type, assignable);
      scope = wider;
      return `${assignable ? 'let' : 'const'} ${name}: ${TYPES[type]} = ${value};`;
    });
    for (let count = 1 + below(3); count > 0; count--) {
      lines.push(
        depth > 0 && below(2) === 0
          ? compound(scope, depth)
          : fill(pick(STATEMENTS), scope, 2 + below(3)),
      );
    }
    if (mayJump && scope.jumps.length > 0 && below(3) === 0)
      lines.push(fill(pick(scope.jumps), scope, 2));
    return `${lines.join('\n')}\n`;
  }

  const functions: string[] = [];
  const texts = ['first', 'second', 'third'].map((name) => {
    const [amount, withAmount] = declare(
      {
        variables: GLOBALS,
        functions: [...functions],
        jumps: ['return <number>;', 'throw `t${<string>}`;'],
      },
      'number',
      false,
    );
    const [place, scope] = declare(withAmount, 'point', false);
    functions.push(name);
    return `function ${name}(${amount}: number, ${place}: Point): number {\n${block(scope, 2 + below(2), false)}return ${expression('number', scope, 2)};\n}\n`;
  });
  const calls = ['first(1, here)', 'second(2, here)', 'third(0, path[0])', 'third(2, here)'].map(
    (call) => `try { log.push(String(${call})); } catch (error) { log.push(String(error)); }\n`,
  );
  return `${PRELUDE}${texts.join('')}export function f(): string[] {\n${calls.join('')}return ${RESULT};\n}\n`;
}
