/** The compiled engines give what their source gives in Node. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planEmmet } from '../../ts-src/emmet/engine/commands';
import type { Pair } from '../../ts-src/emmet/engine/request';
import { SEEDED } from '../engine/documents';
import { runJobs } from '../harness/jobs';
import { TARGETS } from '../harness/targets';
import { requestFor } from './command';

const PIECES =
  `a p ul+ input:h ! c cc:ie x html:xt lorem2 .a .-b #c$ .{{d}} [e.] [/f] [g="h"] [i={j}] {k$#}
  {$\${nr}} > > + + ^ ( ) *2 / |c |bem |haml |e m bd bg+ dib borle -w-trf 10 -.5 p #fc0.5
  :a lg(#0,a) @m --x`.split(/\s+/);
const abbreviations = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join(''));
const filetypes = fc.constantFrom('html', 'jsx', 'xsl', 'pug', 'slim', 'haml', 'css', 'css');
const TEXT = '<ul>\n  <img src="a" style="">\n  ‸http://a.b/c?d&e x\n</ul>';
const ACTIONS = [
  'expand',
  'expand',
  'expand',
  'expand-typed',
  'wrap',
  'update',
  'link',
  'quote',
  'merge',
  'comment',
  'toggle-empty',
  'remove',
];

const samples = fc.sample(fc.tuple(filetypes, fc.constantFrom(...ACTIONS), abbreviations), {
  ...SEEDED,
  numRuns: SEEDED.numRuns * 4,
});

/** As deep as is allowed, in each way that takes calls. */
const DEEPEST = [
  `${'div>'.repeat(29)}input:h`,
  `${'('.repeat(29)}a${')'.repeat(29)}`,
  `${'label.a>'.repeat(29)}y0|bem`,
  `${'b>'.repeat(29)}b|pug`,
].map((abbreviation) => ['html', 'expand', abbreviation]);
const CHAIN = Array.from({ length: 10 }, (_, index): Pair => [`y${index}`, `y${index + 1}[a=$]`]);

const jobs = [...DEEPEST, ...samples].map(([filetype, action, abbreviation]) => {
  const text = action === 'expand-typed' ? TEXT.replace('‸', `${abbreviation}‸`) : TEXT;
  const { lines, request } = requestFor(filetype, text, `${action} ${abbreviation}`, {
    everyLine: action === 'merge' || action === 'wrap',
    page: '<title>a &amp; {b}</title><meta name=description content="c">',
    settings: { snippets: [['x', '[|\n\t${child}\n]']], aliases: CHAIN },
  });
  return { lines, request, plan: planEmmet(request) };
});

test('the deepest abbreviations and many others are expanded', () => {
  const failures = jobs.map(({ plan }) => plan.result.failure ?? '');
  expect(failures.slice(0, DEEPEST.length)).toEqual(DEEPEST.map(() => ''));
  expect(failures.filter((failure) => failure === '').length).toBeGreaterThan(jobs.length / 4);
});

test.each(TARGETS)('$engine agrees with Node', (target) => {
  expect(runJobs(target, 'emmet#commands#PlanEmmet', jobs)).toEqual(jobs.map(({ plan }) => plan));
});
