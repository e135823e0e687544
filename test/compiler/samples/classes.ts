// Classes, and the rest of what is rewritten to simpler TypeScript.
class Stack<Item> {
  readonly #items: Item[] = [];
  dropped?: Item;

  constructor(private readonly limit = 2) {}

  get size(): number {
    return this.#items.length;
  }

  push(...items: Item[]): this {
    items.forEach((item) => this.#items.push(item));
    while (this.size > this.limit) this.dropped = this.#items.shift();
    return this;
  }

  map<Other>(change: (item: Item) => Other): Other[] {
    return this.#items.map(change);
  }
}

export function generic() {
  const stack = new Stack<string>();
  const before = stack.dropped ?? 'none';
  return [
    before,
    stack
      .push('a')
      .push('b', 'cc')
      .map((item) => item.length),
    stack.size,
    stack.dropped,
  ];
}

const log: string[] = [];
function logged(name: string): number {
  log.push(name);
  return log.length;
}

class Point {
  static made = 0;
  static readonly ORIGIN = new Point(0, 0);
  id = logged('field');
  isFar = false;
  describe = () => `${this.x},${this.y}`;

  constructor(
    public x: number,
    public y: number,
  ) {
    logged('constructor');
    Point.made++;
    if (x < 5) return;
    this.isFar = true;
  }

  static diagonal(size: number): Point {
    return new Point(size, size);
  }

  end(): number {
    return ++this.x;
  }

  plus(other: Point): Point {
    return new Point(this.x + other.x, this.y + other.y);
  }
}

export function order() {
  const point = new Point(logged('argument'), 1);
  const sum = point.plus(Point.diagonal(3)).plus(Point.ORIGIN);
  const { describe } = sum;
  return [point.x + point.end() + point.x, describe(), sum.isFar, point.isFar, Point.made, log];
}

enum Level {
  Low,
  High = 5,
  Top,
}
enum Side {
  Left = 'left',
  Right = 'right',
}

export function wholeEnums() {
  return [
    [Level.Low, Level.High].map((level) => Level[level]),
    Level['Top'],
    Object.values(Side),
    Object.keys(Level),
  ];
}

function repeated<Item>(items: Iterable<Item>): Item[] {
  const [seen, twice] = [new Set<Item>(), new Set<Item>()];
  for (const item of items) (seen.has(item) ? twice : seen).add(item);
  return [...twice];
}

export function iterables() {
  return [repeated('abab'), repeated([2, 1, 1, 2]), repeated(new Set<string>().add('a').add('b'))];
}
