/** Generators of valid documents, full of what looks like a tag and is none. */
import fc from 'fast-check';

const pick = (...choices: string[]) => fc.constantFrom(...choices);
const joined = (item: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(item, { maxLength }).map((items) => items.join(separator));

interface Grammar {
  names: string[];
  attributes: string[];
  leaves: string[];
  /** Places for a nested element, marked `$`: among the children, and among the attributes. */
  wrappers?: string[];
  holders?: string[];
}

function elements({ names, attributes, leaves, wrappers = ['$'], holders = [] }: Grammar) {
  const around = (places: string[], inner: fc.Arbitrary<string>) =>
    fc.tuple(pick(...places), inner).map(([place, element]) => place.replace('$', () => element));
  const atDepth = (depth: number): fc.Arbitrary<string> => {
    const inner = depth > 0 ? [atDepth(depth - 1)] : [];
    const own = fc.subarray(attributes, { maxLength: 3 }).map((list) => list.join(''));
    const held = inner.length > 0 && holders.length > 0 ? around(holders, inner[0]) : pick('');
    const nested = inner.map((element) => ({ arbitrary: around(wrappers, element), weight: 2 }));
    const child = fc.oneof({ arbitrary: pick(...leaves, '\n', '\n  '), weight: 3 }, ...nested);
    return fc
      .tuple(
        pick(...names),
        own,
        fc.oneof(pick(''), pick(''), held),
        joined(child, 5),
        pick('', '', ' ', '\n'),
      )
      .map(([name, plain, more, children, space]) =>
        name === '' ? `<>${children}</>` : `<${name}${plain}${more}>${children}</${name}${space}>`,
      );
  };
  return atDepth(4);
}

const HTML_GRAMMAR: Grammar = {
  names: ['div', 'div', 'span', 'section', 'my-box', 'my'],
  attributes: [
    ' id="a"',
    ' hidden',
    " b='</div>'",
    ' c="a > b"',
    '\n  d=e/f',
    ' i=j/',
    ' k=//l?m=1',
    ' f = "<div>"',
    ' g="é😀"',
    ' h="it\'s"',
  ],
  leaves: [
    'text',
    "it's",
    '1 < 2',
    '3 > 2',
    'x="',
    '日本',
    'f() { a }',
    '<br>',
    '<img alt="<div>">',
    '<input/>',
    '<!-- <div> -->',
    '<!-- note -->',
    '<!--\n</div>\n<my>a</my>\n-->',
    '<!-->',
    '<script>s = "</div>"; a<div</script>',
    '<SCRIPT>\nx = a <my>b</my>\n</SCRIPT>',
    '<textarea>\n<div>\n<my></my></textarea>',
    '<style>a > b {}</style>',
  ],
};

export const htmlDocuments = joined(elements(HTML_GRAMMAR), 3, '\n').map(
  (body) => `<!DOCTYPE html>\n${body}`,
);

export const xmlDocuments = elements({
  names: ['a', 'A', 'x:y', 'link', 'script', 'café'],
  attributes: [' id="a"', " b='\"'", ' c="a > b"', '\n  d = "/>"'],
  leaves: [
    'text',
    '>',
    '<a/>',
    '<link id="1" />',
    '<!-- <a> -->',
    '<![CDATA[\n</a> <A></A> ]]>',
    '<?pi <a> ?>',
    '{{',
  ],
}).map((root) => `<?xml version="1.0"?>\n<!DOCTYPE a [<!ENTITY e "<a>">]>\n${root}`);

const jsxElements = elements({
  names: ['div', 'Box', 'Box', 'Ui.Box', '$x', 'T', ''],
  attributes: [
    ' a="</Box>"',
    ' f={() => a > b}',
    ' {...rest}',
    "\n // it's > 1\n",
    ' /* <Box> */ ',
    ' s={{ a: "}" }}',
    ' t={`${a}>`}',
    ' b={n}',
    ' u="\\"',
  ],
  leaves: [
    "it's",
    'http://a.example',
    '(a)',
    '{n}',
    '{/* <div> */}',
    '{"</div>"}',
    '{`<Box>${`</Box>`}`}',
    '{a <b && c > d}',
    '{use<Box>(a)}',
    '{/[/<div>]/.test(s)}',
    '{a / b / c}',
    '{a! / 2}',
    '{i++ / 2}',
    '<Box f={() => 1} />',
    '<List<Box> a="1" />',
    '{<T,>(a: T) => a}',
    '{// }\n}',
  ],
  wrappers: ['$', '$', '{ok && $}', '{list.map((item) => ($))}', '{a ? $ : null}', '{[$]}'],
  holders: [' icon={$}', ' render={() => { return $; }}'],
});

const statement = fc.oneof(
  jsxElements.map((element) => `const view = ${element};`),
  jsxElements.map(
    (element) => `export function View<T>(a: Array<Box>) {\n  return (\n${element}\n  );\n}`,
  ),
  pick(
    'const id = <T extends Box>(a: T) => a;',
    'type F = <T>(a: T) => T;',
    'interface I { <T>(a: T): void }',
    'if (a<b) c = d>e;',
    'const r = /<div>"/g;',
    '// <Box>',
    '/*\nconst a = <Box>\n*/',
    'const s = `\nconst t = <div>\n`;',
    'let m = a << b;',
    "const q = '\\'<div>';",
  ),
);
export const tsxDocuments = joined(statement, 5, '\n');

export const vueDocuments = elements({
  names: ['div', 'Box', 'Link', 'Input', 'template', 'my-box'],
  attributes: [' v-if="a > 1"', ' @click="() => go()"', ' :b="\'</div>\'"', ' #default="{ a }"'],
  leaves: [
    'text',
    '{{ a <b }}',
    '{{ "</div>" }}',
    '{{ n }}',
    '<input>',
    '<Box :a="b > 1" />',
    '<!-- <Box> -->',
  ],
}).map(
  (root) =>
    `<script lang="ts">\nconst a: Array<Box> = ["</div>"];\n</script>\n<template>${root}</template>`,
);

const tidyElements = elements({
  names: ['div', 'div', 'p', 'h1', 'my-box', 'x.y', 'Div'],
  attributes: [' id="#"', ' class="a #"', ' hidden', '\n  data-n="#"'],
  leaves: ['text #', '<br>', '<img src="#" />', '<b>#</b>', '<!-- # -->'],
}).filter((element) => element.length < 250);

/** A few elements many times over, with other values and text each time, as generated pages have. */
export function repetitiveDocuments(copies: number) {
  const values = fc.array(pick('1', '22', '', "it's", 'a > b', '{{ a }}', '</div>'), {
    minLength: 1,
  });
  const run = fc.tuple(tidyElements, pick('', '\n', '\n  '), fc.option(values, { freq: 2 }));
  return fc
    .tuple(pick('div', 'main'), fc.array(run, { minLength: 1, maxLength: 2 }))
    .map(([root, runs]) => {
      const body = runs.flatMap(([element, between, odd]) =>
        Array.from(
          { length: copies },
          (_, index) =>
            element.replaceAll('#', (index > 3 && odd?.[index - 4]) || `${index}`) + between,
        ),
      );
      return `<${root}>\n${body.join('')}</${root}>`;
    });
}

const SHRAPNEL = [
  '<',
  '>',
  '</',
  '/>',
  '"',
  "'",
  '`',
  '=',
  '="',
  ' a=b',
  '{',
  '}',
  '{{',
  '}}',
  '{%',
  '%}',
  '<%',
  '%>',
  '<?',
  '<?php ',
  '?>',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '/*',
  '*/',
  '//',
  '\\',
  '\n',
  '\n',
  '@',
  '@if (',
  '(',
  ')',
  '${',
  '<script>',
  '</script>',
  '<title>',
  '</title>',
  '<div>',
  '</div>',
  '<my>',
  '</my>',
  '</span>',
  '<DIV>',
  '</dIv>',
  '<mAin>',
  '</Main>',
  '<sCript>',
  '{% if a %}',
  '{% else %}',
  '{% endif %}',
  '{% raw %}',
  '```',
  '---',
  '<<<A',
  '\0',
  '\xff',
];

/** A document that has been cut, and has had pieces of every language's syntax thrown in. */
export function garbled(documents: fc.Arbitrary<string>) {
  const wound = fc.tuple(fc.nat(), fc.nat(6), pick('', ...SHRAPNEL));
  return fc.tuple(documents, fc.array(wound, { maxLength: 5 })).map(([text, wounds]) =>
    wounds.reduce((rest, [at, length, piece]) => {
      const offset = at % (rest.length + 1);
      return rest.slice(0, offset) + piece + rest.slice(offset + length);
    }, text),
  );
}

const shrapnel = fc
  .array(pick(...SHRAPNEL, 'a', ' '), { maxLength: 60, size: 'max' })
  .map((pieces) => pieces.join(''));
export const anyDocuments = fc.oneof(
  htmlDocuments,
  xmlDocuments,
  tsxDocuments,
  vueDocuments,
  shrapnel,
);

/** `RUNS=5000` searches harder, and `SEED=2` elsewhere. */
export const SEEDED = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 200),
};
