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
  set: 'Set<number>',
  maybe: 'number | undefined',
  node: 'Node | undefined',
  shape: 'Shape',
};
type Type = keyof typeof TYPES;

/**
 * In a form, `<type>` is an expression, `<@type>` a variable, `<=type>` a variable that may be
 * assigned, and `<at>` a position. `<type of type>` is a callback from the second to the first, and
 * `<acts on type>` one with no value.  An expression's first form has no holes.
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
    '(<maybe> ?? <number>)',
    '(<maybe> || <number>)',
    '(<node>?.size ?? <number>)',
    '(<node>?.next?.items.at(<number>) ?? <number>)',
    '(small(<number>) % (1 + slot(<number>)))',
    'Math.floor(small(<number>) / (1 + slot(<number>)))',
    '[...<list>].findIndex(<boolean of number>)',
    '[...<list>].reduce((sum: number, each: number) => small(sum - each + <number>), <number>)',
    'Math.max(0, ...<list>)',
    '<set>.size',
    'area(<shape>)',
    '(total += small(<number>))',
    '(total++)',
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
    '` ${<string>}\\n`.trim()',
    '(<string>.slice(0) || <string>)',
    '`${<boolean>}`',
    '[...<list>].map(<string of number>).join(<string>)',
    '<string>.slice(-2)',
    '(<string>.at(<number>) ?? <string>)',
    '<string>.replace(/a|b$/g, (found) => found + <string>)',
    '[...<map>.keys()].join()',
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
    '((<boolean> as boolean) === (<boolean> as boolean))',
    '(<maybe> === undefined)',
    '(<maybe> === <maybe>)',
    '(<node> !== <node>)',
    '(!<maybe>)',
    '(!<node>?.next)',
    '(<node>?.open ?? <boolean>)',
    '(<node>?.open === (<boolean> as boolean))',
    '[...<list>].some(<boolean of number>)',
    '[...<points>].every(<boolean of point>)',
    '<set>.has(<number>)',
    '<set>.delete(<number>)',
    '/^a.?$/i.test(<string>)',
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
    '[...<list>, <number>, ...<list>].slice(0, 4)',
    '[...<list>].filter(<boolean of number>)',
    '[...<points>].map(<number of point>)',
    '[...<list>].flatMap(<list of number>).slice(0, 4)',
    '[...<list>].map(<maybe of number>).filter((each) => each !== undefined)',
    '[<maybe>, <maybe>].map((each) => each ?? <number>)',
    '[...<list>].map(bump)',
    '[...new Set(<list>)]',
    '[...<list>].sort((one, other) => slot(other) - slot(one))',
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
  set: ['seen', 'new Set<number>(<list>)'],
  maybe: [
    '(chance as number | undefined)',
    'perhaps(<number>)',
    '(total > 4 ? <number> : undefined)',
    '<list>.at(<number>)',
    '<list>.pop()',
    '[...<list>].map(<maybe of number>).at(<number>)',
    '<map>.get(<string>)',
    '<node>?.size',
    '<node>?.items.indexOf(<number>)',
    '[...<list>].find(<boolean of number>)',
    '[...<list>].findLast(<boolean of number>)',
    '(<maybe> ?? <maybe>)',
    '(<maybe> && bump(<number>))',
  ],
  node: [
    '(head as Node | undefined)',
    'link(<number>)',
    '<node>?.next',
    '(total > 9 ? undefined : { items: <list>, size: <maybe>, open: <boolean> } as Node)',
    '(total > 9 ? undefined : { ...root, size: <maybe>, next: <node> } as Node)',
  ],
  shape: [
    'dot',
    "({ kind: 'line', length: <number> } as Shape)",
    "({ kind: 'box', corner: <point> } as Shape)",
  ],
};

const STATEMENTS = [
  'log.push(<string>);',
  'log.push(`${<number>}`);',
  "log.push(<list>.join(','));",
  "log.push(<boolean> ? 'y' : 'n');",
  '<=number> = <number>;',
  '<=number> += <number>;',
  '<=number>--;',
  '<=string> += <string>.slice(0, 9);',
  '<=string> = <string>.slice(0, 30);',
  '<=list> = <list>;',
  '<=point> = <point>;',
  '<=boolean> = <boolean>;',
  '<=map> = <map>;',
  '<point>.x = <number>;',
  '<point>.y -= <number>;',
  '<point>.x++;',
  '<label>.name += <string>.slice(0, 9);',
  'cells[slot(<number>)] = <number>;',
  'cells[slot(<number>)] += <number>;',
  'cells[slot(<number>)]++;',
  '<list>.push(<number>);',
  '<list>.pop();',
  '<points>.push(<point>);',
  '<flags>.push(<boolean>);',
  '<map>.set(<string>, <number>);',
  'bump(<number>);',
  'log.push(`${<maybe> ?? "none"}`);',
  '<=maybe> = <maybe>;',
  '<=node> = <node>;',
  'root.size ??= <number>;',
  'root.size = <maybe>;',
  '<point>.x ||= <number>;',
  'cells[slot(<number>)] &&= <number>;',
  '[total, here.y] = [<number>, <number>];',
  '<node>?.items.push(<number>);',
  '<list>.push(<number>, <number>);',
  '<set>.add(<number>);',
  '[...<list>].slice(0, 3).forEach(<acts on number>);',
];

const PRELUDE = `interface Point { x: number; y: number }
interface Label { x: number; y: number; name: string }
interface Node { items: number[]; size?: number; open?: boolean; next?: Node }
type Shape = { kind: 'dot' } | { kind: 'line'; length: number } | { kind: 'box'; corner: Point };
const dot = { kind: 'dot' } as Shape;
const seen: Set<number> = new Set([0]);
const root: Node = { items: [0], size: 0, next: { items: [], open: false } };
let chance: number | undefined;
let head = root as Node | undefined;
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
function perhaps(n: number): number | undefined { chance = n > 1 ? undefined : n; total--; return chance; }
function link(n: number): Node | undefined { root.size = n; log.push(\`l\${n}\`); return n > 1 ? root.next : n < 0 ? undefined : root; }
function area(shape: Shape): number { switch (shape.kind) { case 'dot': return 0; case 'line': return shape.length; case 'box': return shape.corner.x; } }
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
  /** Nor a return from a callback's loop. */
  inCallback?: boolean;
}

const GLOBALS: Variable[] = Object.entries({
  total: 'number',
  text: 'string',
  stack: 'list',
  here: 'point',
  table: 'map',
  chance: 'maybe',
  head: 'node',
} as const).map(([name, type]) => ({ name, type, assignable: true }));

export function generateProgram(seed: number): string {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
  let rolls = 0;
  const below = (limit: number) => dice[rolls++ % dice.length] % limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)];

  function fill(form: string, scope: Scope, depth: number): string {
    const holes = /(?<!Set|Map)<([@=]?)([a-z]+)(?: o[fn] ([a-z]+))?>/g;
    return form.replace(holes, (_, mark: string, type: Type | 'at', item?: Type) => {
      if (item) return callback(type as Type, item, scope, depth - 1);
      if (type === 'at')
        return pick(['0', '1', '4', `Math.max(0, ${expression('number', scope, depth - 1)})`]);
      if (mark === '') return expression(type, scope, depth - 1);
      const fitting = scope.variables.filter(
        (each) => each.type === type && (mark === '@' || each.assignable),
      );
      return fitting.length > 0 ? pick(fitting).name : 'marks[0]';
    });
  }

  /** Its body is an expression or a block, and may use and change the variables around it. */
  function callback(type: Type | 'acts', item: Type, scope: Scope, depth: number): string {
    const [name, withItem] = declare(scope, item, below(4) === 0);
    const [index, withIndex] = declare(withItem, 'number', false);
    const counts = below(3) === 0;
    const result = type === 'acts' ? 'void' : TYPES[type];
    const head = `(${name}: ${TYPES[item]}${counts ? `, ${index}: number` : ''}): ${result} =>`;
    const inner = counts ? withIndex : withItem;
    if (type !== 'acts' && below(3) > 0) return `${head} (${expression(type, inner, depth)})`;
    const jump = type === 'acts' ? 'return;' : `return <${type}>;`;
    const body = { ...inner, jumps: [jump], inTry: true, inCallback: true };
    const statements = depth > 0 && !scope.inCallback ? block(body, 1, false) : '';
    return `${head} {\n${statements}${fill(jump, body, depth)}\n}`;
  }

  function expression(type: Type, scope: Scope, depth: number): string {
    // TypeScript would narrow a variable to what it was last given.
    const widened = (name: string) =>
      /^(maybe|node|shape)$/.test(type) ? `(${name} as ${TYPES[type]})` : name;
    const variables = scope.variables
      .filter((each) => each.type === type)
      .map(({ name }) => widened(name));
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
    const loop = {
      ...inner,
      jumps: [...(scope.inCallback ? [] : returns), 'break;', 'continue;', 'continue;'],
    };
    const tried = { ...scope, jumps: returns, inTry: true };
    const handler = () =>
      `catch (error) {\nlog.push(String(error));\n${block(tried, depth - 1, true)}}`;
    const cleanup = () =>
      `finally ${body({ ...tried, jumps: [], functions: [] }).replaceAll('risky(', 'bump(')}`;
    const calm = () =>
      `catch (error) { log.push(String(error)); ${pick(['', 'return bump(1);'])} } finally { bump(2); }`;
    const attempt = () =>
      `try ${body(tried)} ${pick([handler, cleanup, calm, () => 'catch {}'])()}`;
    const cases = { ...scope, jumps: [...scope.jumps, 'break;', 'break;'] };
    const clause = (label: string) =>
      `${label}: ${pick([() => '', () => body(cases), () => `${body(cases)} break;`])()}\n`;
    const [other, withPair] = declare(inner, 'number', false);
    return pick([
      () =>
        `switch (slot(${expression('number', scope, 2)})) {\n${pick([
          ['case 0', 'case 1', 'default'],
          ['case 2', 'default', 'case 0'],
          ['case 1', 'case 2'],
        ])
          .map(clause)
          .join('')}}`,
      () =>
        `for (const [${other}, ${name}] of ${expression('list', scope, 2)}.slice(0, 3).entries()) ${body({ ...loop, variables: withPair.variables })}`,
      () =>
        `for (const { x: ${name}, y: ${other} } of ${expression('points', scope, 2)}.slice(0, 2)) ${body({ ...loop, variables: withPair.variables })}`,
      () =>
        `do ${body({ ...loop, variables: scope.variables })} while (fuel-- > 0 && ${condition()});`,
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
