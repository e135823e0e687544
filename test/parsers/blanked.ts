/**
 * A reference for languages with no parser for their markup. Their code is blanked out, and the tags
 * that remain are nested as written. A name that does not balance in a file is not judged there.
 */
import PhpParser from 'php-parser';
import { type Parser, VOID, inBytes } from './verdict';

const blank = (code: string) => code.replace(/[^\n]/g, ' ');

const TAGS =
  /<!--[^]*?-->|<(script|style|textarea)\b[^]*?(?=<\/\1)|<(\/?)([A-Za-z.:][\w.:-]*)(?:[^<>="']|=\s*(?:"[^"]*"|'[^']*')?|["'])*>/gi;

function withoutCode(strip: (text: string) => string): Parser {
  return inBytes((text, { pairs }) => {
    const byName = new Map<string, { open: number[]; pairs: [number, number][]; stray: boolean }>();
    for (const found of strip(text).matchAll(TAGS)) {
      const name = found[1] ?? found[3];
      if (name === undefined || VOID.test(name) || (found[3] && found[0].endsWith('/>'))) continue;
      const tags = byName.get(name) ?? { open: [], pairs: [], stray: false };
      byName.set(name, tags);
      if (found[2] !== '/') tags.open.push(found.index);
      else if (tags.open.length > 0) tags.pairs.push([tags.open.pop() ?? -1, found.index]);
      else tags.stray = true;
    }
    for (const tags of byName.values())
      if (!tags.stray && tags.open.length === 0) pairs.push(...tags.pairs);
  });
}

const engine = new PhpParser.Engine({ lexer: { short_tags: true } });

function withoutPhp(text: string): string {
  const tokens = engine.tokenGetAll(text) as (string | string[])[];
  const stripped = tokens
    .map((token) =>
      typeof token === 'string'
        ? blank(token)
        : token[0] === 'T_INLINE_HTML'
          ? token[1]
          : blank(token[1]),
    )
    .join('');
  if (stripped.length !== text.length) throw new Error('the tokens do not add up');
  return stripped;
}

const without = (code: RegExp) => withoutCode((text) => text.replace(code, blank));

export const php = withoutCode(withoutPhp);
export const blade = withoutCode((text) =>
  withoutPhp(text).replace(
    /\{\{--[^]*?--\}\}|\{\{[^]*?\}\}|\{!![^]*?!!\}|@php\s[^(][^]*?@endphp|@\w+ ?\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)/g,
    blank,
  ),
);
export const braces = without(
  /\{%-? comment [^]*?endcomment -?%\}|\{#[^]*?#\}|\{%[^]*?%\}|\{\{[^]*?\}\}/g,
);
export const percents = without(/<%[^]*?%>|\$?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g);
export const razor = without(/@\*[^]*?\*@|@(?:code|functions)\s*\{[^]*|@model .*/g);
