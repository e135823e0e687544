/** A scan that starts nearby reads little, and finds what one from the top finds. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { planMotion } from '../../ts-src/elements/engine/motions';
import type { MotionName } from '../../ts-src/elements/engine/request';
import { beginReading, scanAround } from '../../ts-src/elements/engine/scanning';
import * as starts from '../../ts-src/elements/engine/starts';
import { languageFor } from '../../ts-src/engine/languages/table';
import { runCommand as runEmmet } from '../emmet/command';
import {
  SEEDED,
  htmlDocuments,
  tsxDocuments,
  vueDocuments,
  xmlDocuments,
} from '../engine/documents';
import { asBytes } from '../harness/engine';
import { openMarked, runCommand } from './command';
import { DOCUMENTS } from './documents';

/** The scanner passes over no capitals in bulk. */
const FILLER = '<P>a</P>\n'.repeat(120);
const STATEMENTS = 'function f() {\n  return <P>a</P>;\n}\n'.repeat(40);

const MOTIONS: MotionName[] = ['jump', 'inner', 'around', 'inward', 'previous-point'];
const COMMANDS = ['unwrap', '2remove', 'split', 'join', 'comment', '%comment'];

function outcomes(filetype: string, marked: string) {
  const { place } = openMarked(marked);
  const query = { filetypes: [filetype], timeout: 0, place, end: place, count: 1 };
  return [
    ...MOTIONS.map((motion) => planMotion({ ...query, motion })),
    ...COMMANDS.map((command) => runCommand(filetype, marked, command, marked.indexOf('‸') + 20)),
    ...['expand .a', 'wrap a'].map((command) => runEmmet(filetype, marked, command)),
  ];
}

function outcomesFromTop(filetype: string, marked: string) {
  const start = vi.spyOn(starts, 'startAbove').mockReturnValue({ row: 0 });
  try {
    const found = outcomes(filetype, marked);
    expect(start).toHaveBeenCalled();
    return found;
  } finally {
    start.mockRestore();
  }
}

test.each([
  ['html', FILLER, fc.oneof(htmlDocuments, DOCUMENTS.HTML)],
  ['xml', FILLER, fc.oneof(xmlDocuments, DOCUMENTS.XSL)],
  ['vue', FILLER, fc.oneof(vueDocuments, DOCUMENTS.Vue)],
  ['tsx', STATEMENTS, fc.oneof(tsxDocuments, DOCUMENTS.TSX)],
])('a near start finds what the top does in %s', (filetype, filler, documents) => {
  const property = fc.property(documents, fc.noBias(fc.nat()), (document, at) => {
    const text = asBytes(document);
    const cursor = at % (text.length + 1);
    const marked = `${filler}${text.slice(0, cursor)}‸${text.slice(cursor)}\n${filler}`;
    expect(outcomes(filetype, marked)).toEqual(outcomesFromTop(filetype, marked));
  });
  fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? 40) });
});

test.each([
  ['html', `<main>\n${FILLER}<div>\n  <p>‸x</p>\n</div>\n${FILLER}</main>`],
  ['tsx', `${STATEMENTS}const a = (\n  <p>‸x</p>\n);\n${STATEMENTS}`],
  ['tsx', `${STATEMENTS}const a = (\n  ‸x\n);\n${STATEMENTS}`],
])('a scan of %s reads little above and below', (filetype, text) => {
  const cursor = text.indexOf('‸');
  openMarked(text);
  beginReading(0);
  const { tags } = scanAround(languageFor([filetype]), { from: cursor, to: cursor }, 1);
  expect(tags.length).toBeLessThan(5);
});

test.each([
  ['html', `<pre>\n${FILLER}<p>‸x</p></pre>`, 'split', /part of its text/],
  ['html', `<!--\n${FILLER}<p>‸x</p>\n${FILLER}-->`, '1comment', /^\n<P>/],
  ['html', `<a title="\n${FILLER}<p>‸x</p>">`, 'wrap a', /would end the string/],
  ['astro', `<ul>\n{a.map(({ b }) => (\n  <li>‸x</li>\n))}</ul>`, 'remove', /<><\/>/],
  ['php', `<?php\n$a = "<?xml ?>\n<a>\n";\nf();\n$a .= "\n‸</a>";`, 'remove', /no element/],
  ['php', '<?php\n/* A <style> ‸tag. */', 'expand .a', /<div/],
  ['html', `<ul>\n${FILLER}<li>a\n‸\n</ul>`, 'expand .a', /<li class/],
  ['php', `<?php\n$a = '<link>‸</link>';`, 'rename b', /<b><\/b>/],
  ['php', `<?php\nfunction a() { ?><b><?php }\nfunction b() { ?></‸b><?php }`, 'rename i', /<i>/],
  [
    'htmldjango',
    `<p><b>‸x{% if a %}</b></p>${FILLER}{% else %}</b></p>{% endif %}`,
    'rename i',
    /ambiguous/,
  ],
  ['htmldjango', `{% if a %}\n<p>\n{% else %}\n<p>‸x\n{% endif %}</p>`, 'rename i', /ambiguous/],
  ['htmldjango', `{% if a %}\n${FILLER}<p>‸x{% endif %}</p>`, 'remove', /one end/],
])('what stands far away still counts: %s, case %#', (filetype, text, command, wanted) => {
  const run = /^(?:wrap|expand)/.test(command) ? runEmmet : runCommand;
  expect(run(filetype, text, command)).toMatch(wanted);
});
