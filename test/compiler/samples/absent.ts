// Values that may be absent. 0, '' and false are not.
interface Tag {
  name: string;
  depth?: number;
  open?: boolean;
  parent?: Tag;
  classes: string[] | undefined;
}

const log: string[] = [];

function logged<Value>(note: string, value: Value): Value {
  log.push(note);
  return value;
}

function first(numbers: number[]): number | undefined {
  return numbers[0];
}

function named(tags: Tag[], name: string): Tag | undefined {
  for (const tag of tags) if (tag.name === name) return tag;
}

function greeting(name?: string, times?: number): string {
  return (name ?? 'nobody').repeat(times === undefined ? 1 : times);
}

export function falsyIsNotAbsent() {
  const tag: Tag = { name: '', depth: 0, open: false, classes: [] };
  const bare: Tag = { name: 'b', classes: undefined };
  return [tag, bare].map((each) => ({
    depth: each.depth ?? 7,
    open: each.open ?? true,
    classes: each.classes ?? ['none'],
    or: each.depth || 9,
    hasDepth: each.depth !== undefined,
    isShut: each.open === false,
    isOpen: each.open === true,
    loose: each.depth == null,
    not: !each.depth,
    listed: each.classes ? 'yes' : 'no',
    same: each.depth === tag.depth,
  }));
}

export function results() {
  const tags: Tag[] = [{ name: 'a', classes: undefined }];
  const empty = ''.slice(1) as string | undefined;
  return [
    `${first([0]) ?? 5} ${first([]) ?? 5}`,
    named(tags, 'a')?.name ?? 'none',
    named(tags, 'b')?.name ?? 'none',
    greeting(),
    greeting('', 0),
    greeting('a', 2),
    greeting(undefined, 2),
    String(named(tags, 'a') === named(tags, 'a')),
    String(named(tags, 'a') === named(tags, 'b')),
    String(empty === undefined),
    String(empty === ''),
    String(named(tags, 'b')?.name === ''),
  ];
}

export function chains() {
  const root: Tag = { name: 'root', classes: ['x', 'y'] };
  const leaf: Tag = { name: 'leaf', parent: root, classes: undefined };
  const texts = [root, leaf].flatMap((tag) => [
    tag.parent?.name.toUpperCase() ?? '-',
    tag.parent?.parent?.name ?? '-',
    tag.parent?.classes?.[1] ?? '-',
    tag.classes?.slice(logged('argument', 1)).join('') ?? logged('fallback', '-'),
    tag.classes?.map((each) => logged(each, `${each}!`)).join('') ?? '-',
    `${logged('base', tag).parent?.classes?.length ?? -1} ${tag.parent?.depth ?? -2}`,
    tag.classes?.includes('z') ? 'z' : 'no z',
  ]);
  leaf.classes?.push('never');
  root.classes?.push('pushed');
  return [...texts, ...log, ...(root.classes ?? [])];
}

export function missingItems() {
  const [list, text] = [[0, 2], 'ab'];
  const table: Record<string, number> = { a: 0 };
  const next = list[2];
  let current: number | undefined;
  const seen: string[] = [String(current === undefined)];
  for (const index of [0, 5]) current = list[index];
  seen.push(next ? 'there' : 'missing', `${current ?? -1} ${list[list.length - 3] ?? -1}`);
  seen.push(String(list[7] === 0), String(text[2] === undefined), text[1], text.at(-1) ?? '');
  seen.push(`${list.at(-1) ?? -1} ${list.at(-3) ?? -1} ${table.a ?? -1} ${table[text] ?? -1}`);
  seen.push(`${list.pop() ?? -1} ${list.shift() ?? -1} ${list.pop() ?? -1} ${list.shift() ?? -1}`);
  return seen;
}

export function logicalAssignment() {
  const tag: Tag = { name: '', open: true, classes: undefined };
  const groups: Record<string, string[]> = {};
  const calls: string[] = [];
  const note = (text: string) => {
    calls.push(text);
    return text;
  };
  tag.name ||= note('a');
  tag.name ||= note('b');
  tag.name &&= note('c');
  tag.open &&= false;
  tag.depth ??= 0;
  tag.depth ??= 4;
  for (const word of ['ab', 'ac', 'b']) (groups[word[0]] ??= []).push(word);
  return { tag, groups, calls };
}

export function fieldsComeAndGo() {
  const tag: Tag = { name: 'a', depth: 1, open: true, classes: ['x'] };
  const cleared = { ...tag, depth: undefined, classes: first([]) };
  const copy = { ...tag, ...{ name: 'b' }, [tag.name]: 2 };
  delete tag.open;
  tag.depth = undefined;
  return { tag, cleared, copy, has: 'name' in copy };
}

export function absentItemsAreDropped() {
  const flag = log.length < 0;
  return [
    [[], [0], [3]].map(first).filter((each) => each !== undefined),
    [[], [0], [3]].map(first).filter(Boolean).length,
    ['a', flag && 'b', flag ? 'c' : undefined, '', 'd'].filter(Boolean).join(' '),
  ];
}

export function absentItemsStay() {
  const sizes = [[], [0], [3], []].map(first);
  const seen: string[] = [];
  sizes.push(undefined);
  sizes[2] = first([]);
  sizes[0] ??= 7;
  for (const size of sizes) seen.push(String(size ?? 'none'));
  for (const [index, size] of sizes.entries()) if (size === undefined) seen.push(`at ${index}`);
  const [, zero, gone = 9] = sizes;
  const found = [sizes.at(-1) ?? -1, sizes[2] ?? -1, sizes.indexOf(undefined), sizes.pop() ?? -1];
  return { sizes, seen, zero, gone, found, falsy: sizes.filter((size) => !size) };
}

export function anAbsentRecordSpreadsNothing() {
  const byName: Record<string, Partial<Tag>> = { a: { depth: 2 } };
  return ['a', 'b'].flatMap((name) => [{ name, depth: 0, ...byName[name] }, { ...byName[name] }]);
}
