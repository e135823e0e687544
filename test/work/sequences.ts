/** Small pieces of work on one element: a rename, and what people go on to do. */
import fc from 'fast-check';

/** Keys, and the line and column at which they start. */
export interface Step {
  at: [line: number, column: number];
  keys: string;
}

export interface Sequence {
  /** What is typed with the plugin, and what is typed without it for the same text. */
  followed: Step[];
  byHand: Step[];
}

/** Each starts on a name's first letter. Gives the keys, and the name that they leave. */
type Rename = (name: string, other: string) => [keys: string, renamed: string];

const RENAMES: Rename[] = [
  (name, other) => [`c${name.length}l${other}<Esc>`, other],
  (name, other) => [`${name.length}s${other}<Esc>`, other],
  // The mark, since the cursor steps back if the name ended its line.
  (name, other) => [`hmzld${name.length}l\`za${other}<Esc>`, other],
  (name, other) => [`c${name.length}lzz<C-w>${other}<Esc>`, other],
  (name, other) => [`c${name.length}l${other}<C-g>ux<Esc>`, `${other}x`],
  (name, other) => [`c${name.length}l${other}x<Left>y<Esc>`, `${other}yx`],
  (name, other) => [`:s/\\%#\\V${name}/${other}/<CR>`, other],
  (name) => ['iUser<Esc>', `User${name}`],
  (name) => ['rq', `q${name.slice(1)}`],
  (name) => ['Rq<Esc>', `q${name.slice(1)}`],
  (name) => (/^.[a-z]/i.test(name) ? ['x', name.slice(1)] : ['ylP', name[0] + name]),
  (name) => (/^..[a-z]/i.test(name) ? ['c2l<Esc>', name.slice(2)] : ['ylP', name[0] + name]),
];

/** What someone who is used to doing both ends types at the first, and at the second. */
const HABITS: ((name: string, other: string) => [string, string, renamed: string])[] = [
  (name) => ['iUser<Esc>', '.', `User${name}`],
  (name) => ['iMy<Esc>', 'iMy<Esc>', `My${name}`],
  (name) => [substitute(name, `${name}Item`), substitute(name, `${name}Item`), `${name}Item`],
  (name) => [substitute(name, `My${name}X`), substitute(name, `My${name}X`), `My${name}X`],
  (_, other) => [retype(other), retype(other), other],
];

const retype = (by: string) => `:s/\\%#[^ \\t>]*/${by}/<CR>`;
const substitute = (name: string, by: string) => `:s/\\%#\\V${name}/${by}/e<CR>`;

/** Each starts on the `<` of the renamed tag, whose line it is given. Gives nothing if it does not apply. */
const WORK: ((line: string, rest: string, name: string) => string | false)[] = [
  () => 'ddp',
  () => 'ddP',
  () => 'ddkP',
  () => ':move -2<CR>',
  () => 'yypdd',
  () => '>>J',
  () => 'u<C-r>',
  (_, rest) => /^<[^<>]*>./.test(rest) && 'df>P',
  (_, rest) => /^<[^<>]*>./.test(rest) && 'df>p',
  (line) => isTypable(line) && `ddO${line}<Esc>`,
  (line) => isTypable(line) && `cc${line}<Esc>`,
  (_, rest) => isTypable(rest) && `Da${rest}<Esc>`,
  (_, rest, name) => rest[1] !== '/' && `${name.length}la<CR>  lang="en"<CR><Esc>`,
  (_, rest) => /^<[^/<>][^<>]*>$/.test(rest) && '$xo  lang="en"<CR>><Esc>',
  (_, rest) => /^<[^<>]*>$/.test(rest) && '$xa><Esc>',
  (_, __, name) => `:s/\\%#<\\/\\=\\zs\\V${name}/${name}/<CR>`,
];

/** Plain ASCII, with nothing that the harness would take for a key's name. */
const isTypable = (text: string) =>
  /^[ -~]{1,70}$/.test(text) && !/<(Up|Down|Left|Right|Tab|Del)>/.test(text);

const NAMES = ['a', 'p', 'em', 'nav', 'section', 'div', 'span', 'Card', 'my-box'];

function placeOf(bytes: string, offset: number): [line: number, column: number] {
  const lines = bytes.slice(0, offset).split('\n');
  return [lines.length, lines[lines.length - 1].length + 1];
}

type Choices = [
  kind: number,
  pair: number,
  fromCloser: boolean,
  rename: number,
  work: number,
  name: string,
];

function sequenceFor(bytes: string, pairs: number[][], choices: Choices): Sequence {
  const [kind, pair, fromCloser, rename, work, other] = choices;
  const [opener, closer] = pairs[pair % pairs.length];
  const name = nameAt(bytes, opener);
  const [own, partner] = fromCloser ? [closer + 2, opener + 1] : [opener + 1, closer + 2];
  const bracket = fromCloser ? 2 : 1;
  const renamedAt = (text: string, offset: number, to: string) =>
    text.slice(0, offset) + to + text.slice(offset + name.length);
  /** The place of an offset, once the names at some others have become `to`. */
  const placeAfter = (offset: number, others: number[], to: string) => {
    const earlier = others.filter((each) => each < offset).sort((a, b) => b - a);
    const text = earlier.reduce((so, each) => renamedAt(so, each, to), bytes);
    return placeOf(text, offset + earlier.length * (to.length - name.length));
  };

  const openerLine = bytes.split('\n')[placeOf(bytes, opener)[0] - 1];
  if (kind === 0 && /^\s*<[^<>]*>$/.test(openerLine) && other !== name) {
    // A child with its parent's name, renamed before it is closed.
    const indent = /^\s*/.exec(openerLine)?.[0] ?? '';
    const keys = `o${indent}${indent.includes('\t') ? '\t' : '  '}<${name}><Esc>^lc${name.length}l${other}<Esc>Ahi</${other}><Esc>`;
    const steps = [{ at: placeOf(bytes, opener), keys }];
    return { followed: steps, byHand: steps };
  }

  if (kind === 1) {
    const [first, second, renamed] = HABITS[rename % HABITS.length](name, other);
    const steps = [
      { at: placeOf(bytes, own), keys: first },
      { at: placeAfter(partner, [own], renamed), keys: second },
    ];
    return { followed: steps, byHand: steps };
  }

  const [keys, renamed] = RENAMES[rename % RENAMES.length](name, other);
  const done = renamedAt(renamedAt(bytes, closer + 2, renamed), opener + 1, renamed);
  const at = placeAfter(own - bracket, [partner], renamed);
  const line = done.split('\n')[at[0] - 1];
  const fitting = WORK.map((each) => each(line, line.slice(at[1] - 1), renamed)).filter(
    (each) => each !== false,
  );
  const next = { at, keys: fitting[work % fitting.length] };
  return {
    followed: [{ at: placeOf(bytes, own), keys }, next],
    byHand: [
      { at: placeOf(bytes, partner), keys },
      { at: placeAfter(own, [partner], renamed), keys },
      next,
    ],
  };
}

const nameAt = (bytes: string, opener: number) =>
  /^<([A-Za-z][\w.:-]*)[\s>]/.exec(bytes.slice(opener, opener + 100))?.[1] ?? '';

/** `pairs` are the offsets of each opener and its closer. */
export function drawSequences(
  bytes: string,
  pairs: number[][],
  seed: number,
  count: number,
): Sequence[] {
  const named = pairs.filter(
    ([opener, closer]) =>
      nameAt(bytes, opener) !== '' &&
      bytes.startsWith(`</${nameAt(bytes, opener)}`, closer) &&
      placeOf(bytes, opener)[0] > 1,
  );
  if (named.length === 0) return [];
  const choices = fc.tuple(
    fc.nat(5),
    fc.nat(),
    fc.boolean(),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...NAMES),
  );
  return fc
    .sample(fc.noBias(choices), { seed, numRuns: count })
    .map((each) => sequenceFor(bytes, named, each));
}
