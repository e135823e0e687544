// Functions as values: passed on, kept and returned.
type Step = (value: number) => number;

const double = (value: number): number => value * 2;
function isEven(value: number): boolean {
  return value % 2 === 0;
}
function shifted(value: number, by = 1): number {
  return value + by;
}
const adder =
  (by: number): Step =>
  (value) =>
    value + by;
const compose =
  (...steps: Step[]): Step =>
  (start) =>
    steps.reduce((value, step) => step(value), start);

function mapAll<From, To>(items: From[], change: (item: From, index: number) => To): To[] {
  return items.map((item, index) => change(item, index));
}

export function passed() {
  const flags = mapAll([1, 2], isEven);
  return [
    mapAll([1, 2], double),
    mapAll([1, 2], shifted),
    flags.indexOf(true),
    compose(double, adder(3))(4),
    [1, 2].map(adder(5)),
  ];
}

function counter(count = 0) {
  return {
    next: () => ++count,
    reset(): void {
      count = 0;
    },
  };
}

export function sharedVariables() {
  const [one, other] = [counter(), counter(10)];
  const seen = [one.next(), one.next(), other.next()];
  one.reset();
  let text = 'a';
  const append = [(more: string) => (text += more)];
  return [seen, one.next(), text + append[0]('b') + text];
}

export function eachTurnHasItsOwn() {
  const readers: (() => number)[] = [];
  for (let turn = 0; turn < 3; turn++) {
    if (turn === 1) continue;
    let own = turn * 10;
    readers.push(() => turn + own++);
  }
  for (const item of [5, 6]) readers.push(() => item);
  for (const [index, item] of [7, 8].entries()) readers.push(() => index * item);
  readers.push(...[1, 2].map((item, index) => () => item + index));
  return [...readers, ...readers].map((read) => read());
}

interface Rule {
  name: string;
  applies(text: string): boolean;
  fix?: (text: string) => string;
}

const RULES: Rule[] = [
  { name: 'blank', applies: (text) => text.trim() !== text, fix: (text) => text.trim() },
  { name: 'long', applies: (text) => text.length > 2 },
];
const STEPS = new Map<string, Step>([
  ['double', double],
  ['next', adder(1)],
]);
const BY_NAME: Record<string, Step> = { double, half: (value) => Math.trunc(value / 2) };

export function tables() {
  const fixed = RULES.filter((rule) => rule.applies(' a ')).map(
    (rule) => rule.fix?.(' a ') ?? rule.name,
  );
  return [
    fixed,
    ['next', 'none'].map((name) => STEPS.get(name)?.(1) ?? 0),
    BY_NAME['half'](9),
    BY_NAME.double(2),
  ];
}

export function identity() {
  const log: string[] = [];
  let listeners: ((event: string) => void)[] = [];
  const on = (listener: (event: string) => void) => {
    listeners.push(listener);
    return () => {
      listeners = listeners.filter((each) => each !== listener);
    };
  };
  const note = (event: string) => log.push(event);
  const off = on(note);
  on((event) => log.push(event.toUpperCase()));
  for (const listener of listeners) listener('a');
  const position = listeners.indexOf(note);
  off();
  listeners.forEach((listener) => listener('b'));
  return [log, position, STEPS.get('double') === double, adder(1) === adder(1)];
}

export function orderOfCalls() {
  const log: string[] = [];
  const logged = <Value>(name: string, value: Value): Value => {
    log.push(name);
    return value;
  };
  let step = double;
  const swap = [
    () => {
      step = adder(100);
      return 1;
    },
  ];
  const sums = [logged('callee', adder(1))(logged('argument', 2)), step(swap[0]()), step(1)];
  return [logged('list', [1, 2]).map(logged('callback', double)), sums, log];
}

export function recursionInside() {
  const tokens = [...'(1+(2+3))+4'];
  let at = 0;
  function sum(): number {
    let total = term();
    while (tokens[at] === '+') {
      at++;
      total += term();
    }
    return total;
  }
  function term(): number {
    if (tokens[at++] !== '(') return Number(tokens[at - 1]);
    const inner = sum();
    at++;
    return inner;
  }
  const depth = (count: number): number => (count === 0 ? at : [count - 1].map(depth)[0] + 1);
  return [sum(), depth(3)];
}

export function tryAndReturnInCallbacks() {
  let failures = 0;
  const results = [1, 2, 3].map((value) => {
    try {
      if (value === 1) throw new RangeError('too: small');
      if (value === 2) throw new Error('even');
      return 'fine';
    } catch (error) {
      failures++;
      if (error instanceof RangeError) return `${error.name}/${error.message}`;
      return error instanceof Error ? String(error) : 'other';
    }
  });
  const firsts = [[1, 2], [3]].map((row) => {
    for (const item of row) if (isEven(item)) return item;
    return -1;
  });
  return [results, failures, firsts];
}

function sortedBy<Item>(items: Item[], key: (item: Item) => number): Item[] {
  return [...items].sort((one, other) => key(one) - key(other));
}

export function comparisons() {
  const descending = (sign: number) => (one: number, other: number) => sign * (other - one);
  const byLength = ['ccc', 'a', 'bb'].sort((one, other) => {
    const difference = one.length - other.length;
    return difference;
  });
  return [sortedBy([1, 3, 2], (item) => -item), [1, 3, 2].sort(descending(1)), byLength];
}

export function textOrFunction() {
  const labels: (string | (() => string))[] = ['a', () => 'b'];
  const shout: (text: string) => string = [(text: string) => text.toUpperCase()][0];
  return labels.map((label) => (typeof label === 'function' ? label() : label).replace(/b/, shout));
}
