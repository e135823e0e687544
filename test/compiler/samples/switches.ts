// `switch`, tagged unions, and the other ways through a function.
type Token =
  | { kind: 'text'; text: string }
  | { kind: 'open'; name: string; empty: boolean }
  | { kind: 'close'; name: string }
  | { kind: 'gap'; width: number };

enum Side {
  Left,
  Right = 5,
}

const TOKENS: Token[] = [
  { kind: 'open', name: 'p', empty: false },
  { kind: 'gap', width: 2 },
  { kind: 'text', text: 'x' },
  { kind: 'open', name: 'br', empty: true },
  { kind: 'close', name: 'p' },
];

function print(token: Token): string {
  switch (token.kind) {
    case 'text':
      return token.text;
    case 'open':
      return token.empty ? `<${token.name}/>` : `<${token.name}>`;
    case 'close':
      return `</${token.name}>`;
    case 'gap': {
      const { width } = token;
      return ' '.repeat(width);
    }
  }
}

export function unions() {
  return TOKENS.map(print);
}

export function jumps() {
  const seen: string[] = [];
  for (let count = 0; count < 9; count++) {
    switch (count % 7) {
      case 0:
      case 1:
        if (count > 0) {
          if (count > 7) break;
          seen.push('low');
        }
        seen.push('lower');
        break;
      default:
        seen.push('other');
      // falls through
      case 2:
        if (count === 5) continue;
        seen.push('two');
        break;
      case 3:
        for (const item of [1, 2]) if (item === 2) break;
        switch (true) {
          case count > 3:
            continue;
          case count === 3:
            seen.push('three');
        }
        break;
      case 4:
    }
    seen.push(String(count));
  }
  return seen;
}

export function subjectRunsOnce() {
  let calls = 0;
  const next = () => ++calls;
  const sides = [Side.Left, Side.Right].map((side) => {
    switch (next()) {
      case next() - 1:
        return side === Side.Left ? 'left' : 'right';
    }
    return 'none';
  });
  return [...sides, calls];
}

function countDown(
  from: number,
  { step, label = 'n' }: { step: number; label?: string },
): string[] {
  const seen: string[] = [];
  do {
    from -= step;
    if (from === 2) continue;
    seen.push(label + from);
  } while (from > 0);
  return seen;
}

export function loops() {
  const queue = [3, 4, 0, 5];
  const seen = countDown(4, { step: 1 });
  let item: number | undefined;
  while ((item = queue.shift())) seen.push(`item ${item}`);
  for (let low = 0, high = 5; low < high; low++, high -= 2) seen.push(`${low}-${high}`);
  for (;;) if (seen.length > 3) break;
  for (let char of 'ab') {
    char += '!';
    const seen2 = char;
    if (queue.some((each) => each > 0)) {
      const char = seen2.toUpperCase();
      seen.push(char);
    }
    seen.push(char);
  }
  for (const [index, name] of ['a', 'b', 'c'].entries()) {
    if (index === 1) continue;
    seen.push(name + index);
  }
  return seen;
}

function checked(count: number): number {
  if (count < 0) throw new Error(`bad ${count}`);
  return count;
}

export function errors() {
  try {
    return [String(checked(-1))];
  } catch (error) {
    return [String(error), error instanceof Error ? error.message : 'other'];
  }
}
