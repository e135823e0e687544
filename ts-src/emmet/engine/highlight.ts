/** Writes code that the editor has highlighted as a `<pre>` of `<span>`s. */
import type { Change } from '../../elements/engine/change';
import { replaceAll } from '../../elements/engine/strings';
import { textBetween } from '../../engine/text/reader';
import type { Dialect } from './dialect';
import { escapeCode, escapeMarkup } from './escape';
import { printAttribute } from './markup/attributes';
import type { Run } from './request';
import { leading } from './text';

function opener(name: string, className: string, dialect: Dialect): string {
  return `<${name} ${printAttribute({ name: 'class', value: className, form: 'text' }, dialect)}>`;
}

function codeText(text: string, dialect: Dialect): string {
  const escaped = escapeMarkup(text);
  if (dialect.traits.name === 'html' || dialect.traits.name === 'xml') return escaped;
  if (!dialect.traits.react) return escapeCode(escaped);
  // JSX drops line breaks, and the white space beside them.
  const spaced = replaceAll(replaceAll(escapeCode(escaped), '\t', '&#9;'), ' ', '&nbsp;');
  return replaceAll(spaced, '\n', '<br />\n');
}

export function writeHighlighted(
  from: number,
  to: number,
  filetype: string,
  runs: Run[],
  dialect: Dialect,
): Change {
  const spans = runs.map(({ text, group }) => {
    const code = codeText(text, dialect);
    return group ? `${opener('span', group, dialect)}${code}</span>` : code;
  });
  const code = `${opener('code', `language-${filetype}`, dialect)}${spans.join('')}</code>`;
  const indent = leading(textBetween(from, to), /^[ \t]*/);
  return { splices: [{ from, to, text: `${indent}<pre>${code}</pre>` }], cursor: indent.length };
}
