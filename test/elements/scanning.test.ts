import { expect, test } from 'vitest';
import { resumeBefore } from '../../ts-src/elements/engine/checkpoints';
import { beginReading, scanAround } from '../../ts-src/elements/engine/scanning';
import { languageFor } from '../../ts-src/engine/languages/table';
import { newScan } from '../../ts-src/engine/scanner/scan';
import { deadlineIn } from '../../ts-src/engine/text/deadline';
import { openMarked, runCommand } from './command';

/** The scanner passes over no capitals in bulk. */
const FILLER = '<P>a</P>\n'.repeat(500);

test('a command reads what is above it once, and little of what is below', () => {
  const text = `<main>${FILLER}<div><p>‸x</p></div>${FILLER}</main>`;
  const cursor = text.indexOf('‸');
  openMarked(text);
  beginReading(0);
  const tags = scanAround(languageFor(['html']), cursor, cursor, 1).tags;
  expect(tags[tags.length - 1].end).toBeLessThan(cursor + 1000);

  const later = newScan([cursor], deadlineIn(0));
  expect(resumeBefore(later, cursor)).toBe(true);
  expect(later.frames[0].position).toBeGreaterThan(cursor - 1000);
});

test('a resumed scan knows the ancestors', () => {
  expect(runCommand('html', `<pre>${FILLER}<p>‸x</p></pre>`, 'split')).toMatch(/part of its text/);
});

test('a later branch can still make the closer ambiguous', () => {
  const text = `<p><b>‸x{% if a %}</b></p>${FILLER}{% else %}</b></p>{% endif %}`;
  expect(runCommand('htmldjango', text, 'rename i')).toMatch(/ambiguous/);
});
