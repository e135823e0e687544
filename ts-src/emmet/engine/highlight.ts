/** Writes code that the editor has highlighted as a `<pre>` of `<span>`s. */
import type { Change } from '../../elements/engine/change';
import { replaceAll } from '../../elements/engine/strings';
import { textBetween } from '../../engine/text/reader';
import type { Dialect } from './dialect';
import { escapeCode, escapeMarkup } from './escape';
import { printAttribute } from './markup/attributes';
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

/** `runs` holds a highlight group and its text in turn. Plain text has no group. */
export function writeHighlighted(
  from: number,
  to: number,
  filetype: string,
  runs: string[],
  dialect: Dialect,
): Change {
  const indent = leading(textBetween(from, to), '^[ \t]*');
  const pieces = [indent, '<pre>', opener('code', `language-${filetype}`, dialect)];
  for (let index = 0; index + 1 < runs.length; index += 2) {
    const text = codeText(runs[index + 1], dialect);
    pieces.push(
      runs[index] === '' ? text : `${opener('span', runs[index], dialect)}${text}</span>`,
    );
  }
  return {
    splices: [{ from, to, text: `${pieces.join('')}</code></pre>` }],
    cursor: indent.length,
  };
}
