/** Runs the commands on one element, and asks the language's parser what they did. */
import { runCommand as runEmmet } from '../emmet/command';
import { runCommand } from './command';
import { BOUNDARY, type Model, difference, isBlock, meaningOf } from './meaning';
import { type Reader, type Reading, type Span, type Token, html, tsx, vue, xml } from './tokens';

export interface Format {
  filetype: string;
  read: Reader;
  model: Model;
}

export const FORMATS: Record<string, Format> = {
  HTML: { filetype: 'html', read: html, model: 'html' },
  TSX: { filetype: 'typescriptreact', read: tsx, model: 'jsx' },
  Vue: { filetype: 'vue', read: vue, model: 'vue' },
  XSL: { filetype: 'xslt', read: xml, model: 'xml' },
};

export interface Verdict {
  check: string;
  /** `idle`: there was nothing to do. `respaced`: the line came back without needless spaces. */
  outcome: 'done' | 'idle' | 'refused' | 'respaced' | 'failed';
  detail: string;
}

const WRAPPER = 'zz';
const REREAD: Record<Model, string[]> = {
  html: ['script', 'style'],
  vue: ['script', 'style', 'pre'],
  jsx: [],
  xml: [],
};

const refuses = (result: string) => result.startsWith('! ');
const marked = (text: string, at: number) => `${text.slice(0, at)}‸${text.slice(at)}`;
const isFragment = ({ kind, value }: Token) =>
  value === '' && (kind === 'open' || kind === 'close');
const tagCount = (tokens: Token[]) => tokens.filter(({ kind }) => kind === 'open').length;

function withWrapper(tokens: Token[], span: Span, after: Token[]): Token[] {
  const first = tokens.findIndex(({ kind, at }) => kind === 'open' && at === span.start);
  const closerAt = span.contentStart === span.end ? span.start : span.contentEnd;
  const last = tokens.findIndex(({ kind, at }) => kind === 'close' && at === closerAt);
  const start = after.findIndex(({ kind, value }) => kind === 'open' && value === WRAPPER);
  // In JSX a tag's name and its empty list of attributes are nodes too.
  const next = after.findIndex(({ kind }, index) => index > start && kind !== 'code');
  return [
    ...tokens.slice(0, first),
    ...after.slice(start, next),
    ...tokens.slice(first, last + 1),
    { kind: 'close', value: WRAPPER, at: -1 },
    ...tokens.slice(last + 1),
  ];
}

function withoutTags(tokens: Token[], span: Span, model: Model, blank: boolean): Token[] {
  const inTags = ({ kind, at }: Token) =>
    (at >= span.start && at < span.contentStart) ||
    (kind === 'close' && at === span.contentEnd && at < span.end);
  const box = isBlock(span.name) || blank;
  const boundary = model !== 'xml' && (box || (model === 'vue' && /[A-Z-]/.test(span.name)));
  return tokens.flatMap((token) => (!inTags(token) ? [token] : boundary ? [BOUNDARY] : []));
}

export function judge(format: Format, text: string, before: Reading, span: Span): Verdict[] {
  const { filetype, read, model } = format;
  const verdicts: Verdict[] = [];
  const run = (on: string, at: number, command: string) =>
    runCommand(filetype, marked(on, at), command);
  const differs = (one: Token[], other: Token[]) =>
    difference(meaningOf(one, model), meaningOf(other, model));
  const check = (name: string, result: string, fault: (after: Token[]) => string) => {
    if (refuses(result)) {
      const idle = /nothing to|has no content/.test(result);
      verdicts.push({ check: name, outcome: idle ? 'idle' : 'refused', detail: result.slice(2) });
      return;
    }
    let detail: string;
    try {
      detail = fault(read(result).tokens);
    } catch (error) {
      detail = `does not parse: ${String(error)}`;
    }
    verdicts.push({ check: name, outcome: detail === '' ? 'done' : 'failed', detail });
  };
  const same = (after: Token[]) => differs(before.tokens, after);

  const paired = span.contentStart < span.end;
  const opener = text.slice(span.start, span.contentStart);
  const content = text.slice(span.contentStart, span.contentEnd);
  // From the opening tag the commands start with the attributes; from the closer, with the content.
  for (const onCloser of paired ? [false, true] : [false]) {
    const at = (of: string) =>
      onCloser ? span.contentEnd + 1 + of.length - text.length : span.start;
    check('Join', run(text, at(text), 'join'), same);
    const split = run(text, at(text), 'split');
    check('Split', split, same);
    const attributes = !onCloser && !refuses(split) && !split.startsWith(opener, span.start);
    if (refuses(split) || (attributes ? opener : content).includes('\n')) continue;
    if (!onCloser && !attributes) continue;
    const joined = run(split, at(split), 'join');
    const unquoted = opener.replace(/"[^"]*"|'[^']*'/g, '""');
    const padded = attributes ? /\t| [ >]/.test(unquoted) : /^[ \t]|[ \t]$/.test(content);
    const respaced =
      padded &&
      !refuses(joined) &&
      joined.length <= text.length &&
      same(read(joined).tokens) === '';
    const outcome = joined === text ? 'done' : respaced ? 'respaced' : 'failed';
    verdicts.push({
      check: 'Split, Join',
      outcome,
      detail: joined.slice(span.start, span.end).slice(0, 200),
    });
  }

  const wrapped = runEmmet(filetype, marked(text, span.start), `wrap ${WRAPPER}`);
  check('Wrap', wrapped, (after) => differs(withWrapper(before.tokens, span, after), after));

  check('Unwrap', run(text, span.start, 'unwrap'), (after) => {
    // What these held is read by other rules afterwards.
    if (REREAD[model].includes(span.name))
      return tagCount(after) === tagCount(before.tokens) - 1 ? '' : 'other tags came or went';
    const wanted = withoutTags(before.tokens, span, model, content.trim() === '').filter(
      (token) => !isFragment(token),
    );
    return differs(
      wanted,
      after.filter((token) => !isFragment(token)),
    );
  });

  const commented = run(text, span.start, 'comment');
  const outside = before.tokens.filter(({ at }) => at < span.start || at >= span.end);
  // An XML file whose root is in a comment is no document, until the comment goes.
  const root = model === 'xml' && tagCount(outside) === 0;
  check('Comment twice', root && !refuses(commented) ? text : commented, (after) => {
    if (!root && tagCount(after) !== tagCount(outside)) return 'the comment hides other tags';
    const inside = commented.indexOf(opener, span.start);
    return run(commented, inside, 'comment') === text ? '' : 'the text is not restored';
  });
  return verdicts;
}
