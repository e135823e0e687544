import { expect, test } from 'vitest';
import { setBuffer } from '../../ts-src/host/buffer';
import { type ListRequest, planList } from '../../ts-src/lists/engine/commands';
import { openMarked, outcome } from '../elements/command';
import { runJobs } from '../harness/jobs';
import { TARGETS } from '../harness/targets';

/** A text that is unchanged is written as nothing. */
type Row = [ListRequest['action'], string, string];

const ELM: Row[] = [
  [
    'split',
    "a =\n    [ ‸',', '\\'', \"\\\",\", 1 {- , {- ] -} -} ] -- ,",
    "a =\n    [ ','\n    , '\\''\n    , \"\\\",\"\n    , 1 {- , {- ] -} -}\n    ] -- ,",
  ],
  ['split', 'a = ( [ ‸1, 2 ], 3 )', 'a =\n    ( [ 1, 2 ]\n    , 3\n    )'],
  ['split', 'a =\n    [ [ ‸1, 2 ]\n    ]', 'a =\n    [ [ 1\n      , 2\n      ]\n    ]'],
  [
    'split',
    'a =\n    div [ ‸b, c ] [ d ]',
    'a =\n    div\n        [ b\n        , c\n        ]\n        [ d ]',
  ],
  ['split', 'a =\n    { ‸b | c = d || e }', 'a =\n    { b\n    | c = d || e\n    }'],
  ['split', 'a = """\nb = [ ‸1, 2 ]\n"""', ''],
  ['split', '{-\nb = [ ‸1, 2 ]\n-}', ''],
  ['split', 'a =\n    f [ ‸b ]', ''],
  ['split', 'a =\n    [ ‸1, 2', ''],
  [
    'join',
    'a =\n    [ ‸1\n    , { b = "  "\n      , c = [ 2 ]\n      }\n    ]',
    'a =\n    [1, { b = "  ", c = [ 2 ] }]',
  ],
  ['join', 'a =\n    [ ‸1 -- b\n    ]', '! a comment would swallow the rest of the joined line'],
  [
    'join',
    'a =\n    [ ‸"""\nb"""\n    ]',
    '! the list holds a string, a comment or an element whose line breaks matter',
  ],
  [
    'join',
    'a =\n    [ ‸case b of\n        C -> 1\n    ]',
    '! the list holds a let or a case, whose line breaks matter',
  ],
  [
    'split',
    'a =\n    ‸f "b c" (g (\\d -> d) (e + 1))',
    'a =\n    (e + 1)\n        |> g (\\d -> d)\n        |> f "b c"',
  ],
  ['split', 'a b = ‸f b |> g', 'a b =\n    b\n        |> f\n        |> g'],
  ['split', 'a =\n    [ b\n    , ‸f c\n    ]', 'a =\n    [ b\n    , c\n        |> f\n    ]'],
  ['split', 'a =\n    ‸f b + 1', ''],
  ['split', 'a =\n    ‸f b\n        c', ''],
  ['split', 'a =\n    g\n        ‸f b', ''],
  ['split', 'a =\n    if ‸f b then', ''],
  ['split', 'a :\n    ‸List b', ''],
  ['split', 'type alias A =\n    ‸List B', ''],
  ['split', '‸a b =\n    c', ''],
  [
    'join',
    'a =\n    b + 1\n        |> ‸f c\n        |> g >> h\n\nd = 1',
    'a =\n    (g >> h) (f c (b + 1))\n\nd = 1',
  ],
  ['join', 'a =\n    [ ‸b\n        |> f\n    , c\n    ]', 'a =\n    [ f b\n    , c\n    ]'],
  ['join', 'a = ‸[ 1 ] |> f', 'a = f [ 1 ]'],
  ['join', 'a =\n    ‸b\n        |> f\n            c', ''],
  ['join', 'a =\n    ‸b\n        |> \\c -> c\n        |> f', ''],
  ['join', 'a =\n    ‸b\n        |> f -- c\n        |> g', ''],
];

const ATTRIBUTES: Row[] = [
  [
    'split',
    '  <A b={{ ‸c: [1, 2], d: "e, f" }} />',
    '  <A b={{\n      c: [1, 2],\n      d: "e, f"\n  }} />',
  ],
  [
    'split',
    '<A b=‸{[/,]/, `${f(`,`)},`, <i>c, d</i>,]} />',
    '<A b={[\n    /,]/,\n    `${f(`,`)},`,\n    <i>c, d</i>,\n]} />',
  ],
  [
    'split',
    '<A b={[‸c as D<E, F>, g < h, i > j]} />',
    '<A b={[\n    c as D<E, F>,\n    g < h,\n    i > j\n]} />',
  ],
  ['split', '<A b={[‸1, <B c="/>, d" />]} />', '<A b={[\n    1,\n    <B c="/>, d" />\n]} />'],
  [
    'split',
    '<A b={[‸<B c={"</B>, d"}>e, f</B>]} />',
    '<A b={[\n    <B c={"</B>, d"}>e, f</B>\n]} />',
  ],
  [
    'split',
    '<A b={[‸`${"`"}, c`, typeof /,/]} />',
    '<A b={[\n    `${"`"}, c`,\n    typeof /,/\n]} />',
  ],
  ['split', '<A b={[1, <‸B c={d} />]} />', '<A b={[\n    1,\n    <B c={d} />\n]} />'],
  ['split', '<A>b c={[‸d, e]}</A>', ''],
  ['split', '<A b={[c]‸} />', '<A b={[\n    c\n]} />'],
  ['split', '<A b={f(c, [‸d])} />', '<A b={f(c, [\n    d\n])} />'],
  ['split', `<a :b="{ ‸c: '}', d }">`, `<a :b="{\n    c: '}',\n    d\n}">`],
  ['split', '<a b="[‸c, d]">', ''],
  ['split', '<‸A b={[c, d]} />', ''],
  ['split', '<A b={[c, d]} ‸e />', ''],
  ['split', '<A b={c[‸d]} />', ''],
  ['split', '<A b={() => { ‸c(), d() }} />', ''],
  ['split', 'const a = [‸b, c];', ''],
  [
    'split',
    `<A b={f(${'c => c, '.repeat(12)}[‸d])} />`,
    `<A b={f(${'c => c, '.repeat(12)}[\n    d\n])} />`,
  ],
  [
    'join',
    '<A b={{\n  ‸c: [\n    1,\n  ],\n  d: e\n    .f(),\n}} />',
    '<A b={{ c: [1], d: e.f() }} />',
  ],
  ['join', '<A b={[\n  ‸c, // d\n]} />', '! a comment would swallow the rest of the joined line'],
  [
    'join',
    '<A b={[‸() => {\n  c\n  d\n}]} />',
    '! the list holds a block, whose line breaks matter',
  ],
  ['join', '<A\n  b={[‸c]}\n/>', ''],
];

function jobsFor(language: ListRequest['language'], rows: Row[]) {
  return rows.map(([action, text, want]) => {
    const { lines, place } = openMarked(text);
    const query = { filetypes: [text.startsWith('<a') ? 'vue' : 'jsx'], timeout: 0, place };
    const request = { ...query, language, action, padding: '{', shiftwidth: 4, spaces: true };
    return { action, text, want, lines, request, plan: planList(request) };
  });
}

const jobs = [...jobsFor('elm', ELM), ...jobsFor('attribute', ATTRIBUTES)];

test.each(jobs)('$action $text', ({ want, lines, plan }) => {
  expect(plan ? outcome([...lines], plan) : '').toBe(want);
});

test('a list with a NUL byte, which reads as a line feed, is left alone', () => {
  setBuffer(['<A b={[c, d\ne]} />']);
  const place = { row: 0, column: 7 };
  const request = { ...jobs[ELM.length].request, place, action: 'join' as const };
  expect(planList(request)?.failure).toMatch(/NUL/);
});

test.each(TARGETS)('$engine agrees with Node', (target) => {
  expect(runJobs(target, 'lists#commands#PlanList', jobs)).toEqual(
    jobs.map(({ plan }) => plan ?? null),
  );
});
