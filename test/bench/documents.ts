/** The benchmark's files. Each is a list of lines. */
import fc from 'fast-check';

const times = (count: number, make: (index: number) => string[]) =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

const CELLS = [
  (index: number) => `<span>Item number ${index} of the list</span>`,
  (index: number) => `<a href="/items/${index}">Item <b>${index}</b></a>`,
  (index: number) => `<img src="${index}.png" alt="An item"> Item`,
  (index: number) => `<p>Item number ${index}<br>of the list</p>`,
  (index: number) => `<h3 id="h${index}">An item of the list</h3>`,
  (index: number) => `Item number ${index}, as <em>plain</em> text`,
];

/**
 * With 20,000 rows: 100,000 lines, 2.8 MB, 40,000 nested divs, and a comment every 250 lines. Each
 * row's content is drawn at random, so that no block repeats.
 */
export function page(rows: number, root = 'div'): string[] {
  const cells = fc.sample(fc.noBias(fc.constantFrom(...CELLS)), { seed: 1, numRuns: rows });
  const body = times(rows, (index) => [
    ...(index % 50 === 0 ? [`<!-- section ${index} -->`] : []),
    `  <div class="row" id="r${index}">`,
    `    <div class="cell" data-n="${index}">`,
    `      ${cells[index](index)}`,
    '    </div>',
    '  </div>',
  ]);
  return [`<${root} id="root">`, ...body, `</${root}>`];
}

function card(index: number): string[] {
  return [
    `    <section className="card" onClick={() => setOpen(!open)}>`,
    `      <h2 title={\`Card \${${index}}\`}>{title}</h2>`,
    `      {/* it's a <p> */}`,
    `      <ul className="items">`,
    `        {items.map((item) => (`,
    `          <li key={item.id}>`,
    `            <Icon name="dot" size={12} /> {item.label}`,
    `          </li>`,
    `        ))}`,
    `      </ul>`,
    `      {open && <p>More about it</p>}`,
    `    </section>`,
  ];
}

/** 5,000 lines, in 250 components. */
export function manyComponents(): string[] {
  return times(250, (index) => [
    `export function Card${index}({ title, items }: Props<Item>) {`,
    '  const [open, setOpen] = useState<boolean>(false);',
    '  // The first few are shown.',
    '  const few = items.length < 10;',
    '  return (',
    ...card(index),
    '  );',
    '}',
    '',
  ]);
}

/** 5,000 lines, in one element. */
export function oneComponent(): string[] {
  return ['export const App = () => (', '<div id="root">', ...times(416, card), '</div>', ');'];
}

export function vueComponent(): string[] {
  const cards = times(714, (index) => [
    `  <Card v-if="count > ${index}" @click="() => open(${index})">`,
    '    <template #title>{{ title }}</template>',
    '    <ul class="items">',
    '      <li v-for="item in items" :key="item.id">{{ item.label }}</li>',
    '    </ul>',
    '    <Icon name="dot" />',
    '  </Card>',
  ]);
  return ['<template>', '<div id="root">', ...cards, '</div>', '</template>'];
}

export const minified = (rows: number) => [
  page(rows)
    .map((line) => line.trim())
    .join(''),
];
export const longValue = (bytes: number) => [
  '<div id="root">',
  `<img src="${'x'.repeat(bytes)}">`,
  '</div>',
];
export const deep = (depth: number) => [
  ...times(depth, () => ['<div id="a">']),
  ...times(depth, () => ['</div>']),
];
export const unclosed = (count: number) => [
  '<div id="root">',
  '<div></div>',
  ...times(count, () => ['a <b c']),
  '</div>',
];
export const flat = (count: number) =>
  times(count, (index) => [`<div id="r${index}">`, 'x', '</div>']);
