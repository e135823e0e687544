// Methods with a callback. Each callback logs its calls, so that their order shows.
interface Row {
  name: string;
  size: number;
}

const ROWS: Row[] = [
  { name: 'b', size: 2 },
  { name: 'a', size: 0 },
  { name: 'c', size: 2 },
  { name: 'A', size: 1 },
];

let log: string[] = [];

function isLarge(row: Row): boolean {
  log.push(`large ${row.name}`);
  return row.size > 1;
}

const label = (row: Row, index: number): string => `${index}${row.name}`;

function bySize(one: Row, other: Row): number {
  return other.size - one.size;
}

export function chained() {
  log = [];
  const names = ROWS.filter(isLarge)
    .map(label)
    .flatMap((name) => {
      log.push(`flat ${name}`);
      return name.startsWith('0') ? [name, name] : [];
    });
  return [...names, ...log];
}

export function searches() {
  log = [];
  const results = [
    ROWS.some(isLarge),
    ROWS.every(isLarge),
    ROWS.slice(9).every(isLarge),
    ROWS.findIndex((row) => !isLarge(row)),
    ROWS.findIndex(({ size }) => size > 5),
    ROWS.find((row, index) => index > 0 && isLarge(row))?.name ?? '-',
    ROWS.findLast(isLarge)?.name ?? '-',
    ROWS.findLastIndex((row) => row.name === 'a'),
    [1, 0].find((each) => each < 1) ?? 9,
  ];
  return {
    results: results.map((each) => (typeof each === 'string' ? each : '')),
    all: results,
    log,
  };
}

export function amongOtherOperands() {
  log = [];
  let total = 1;
  const sum = total + [1, 2].map((each) => (total += each)).length + total;
  const skipped = total > 99 && ROWS.some(isLarge);
  const chosen = total > 0 ? ROWS.filter((row) => row.size).length : ROWS.filter(isLarge).length;
  const pair = [log.length, ROWS.filter(isLarge).length, log.length];
  while (log.some((line) => line.endsWith('a'))) log.pop();
  return { sum, skipped, chosen, pair, log };
}

export function blockBodies() {
  const seen: string[] = [];
  ROWS.forEach((row, index) => {
    if (row.size === 0) return;
    if (index > 0) {
      if (row.size === 1) return;
      seen.push('late');
    }
    seen.push(row.name);
  });
  const kinds = ROWS.map(({ size }) => {
    switch (size) {
      case 0:
        return 'none';
      case 1:
        break;
      default:
        return ROWS.some((row) => row.size > size) ? 'some' : 'most';
    }
    return 'one';
  });
  return [...seen, ...kinds];
}

export function folds() {
  const total = ROWS.reduce((sum, row) => sum + row.size, 0);
  const largest = ROWS.reduce((best, row) => (row.size > best.size ? row : best));
  const sizes = ROWS.reduce<Record<string, number>>(
    (all, row, index) => ({ ...all, [row.name]: index }),
    {},
  );
  const unique = [1, 2, 1].filter((each, index, all) => all.indexOf(each) === index);
  const squares = Array.from({ length: 3 }, (_, index) => index ** 2);
  return {
    total,
    largest,
    sizes,
    unique,
    squares,
    numbers: ['1', '-20'].map(Number),
    texts: [3].map(String),
  };
}

export function sorted() {
  const names = (rows: Row[]) => rows.map((row) => row.name).join('');
  return [
    names(ROWS.toSorted(bySize)),
    names([...ROWS].sort((a, b) => a.size - b.size || (a.name < b.name ? 1 : -1))),
    names(
      ROWS.toSorted(({ size }, other) => {
        if (size !== other.size) return size - other.size;
        return 0;
      }),
    ),
    ROWS.map((row) => row.name)
      .sort()
      .join(''),
    [10, -2, 9].sort((a, b) => a - b).join(),
    names(ROWS),
  ];
}

export function innerFunctions() {
  const lines: string[] = [];
  let depth = 0;
  const write = (text: string, mark = '.') => lines.push(' '.repeat(depth) + text + mark);
  function twice(count: number): number {
    if (count > 3) return count;
    return count * 2;
  }
  write('a');
  depth = twice(twice(1)) + twice(4);
  write('b', '!');
  return [...lines, ...[1, 5].map(twice)];
}
