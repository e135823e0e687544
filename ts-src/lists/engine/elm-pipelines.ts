/** Turns nested calls in Elm into a `|>` pipeline, and back. */
import { matchEnd, vimPattern } from '../../host/text';
import { flattened, groupsAround, spansLines } from './brackets';
import { ITEM_LEAD } from './elm-lists';
import {
  type Rewrite,
  type Source,
  indentAt,
  leadLength,
  lineEnd,
  lineStart,
  nextStop,
  trimmed,
  trimmedEnd,
  trimmedStart,
} from './source';

interface Span {
  from: number;
  to: number;
}

/** In a flattened mask, where brackets and strings are terms too. */
const TERM: string = '-?[^- \t\r\f+*/^<>=&|:,\\\\()\\]}]+';
const CALL: string = `^[A-Za-z_.][A-Za-z0-9_.]*%([ \t]+${TERM})+$`;
const KEYWORD: string = '%(^|[ \t])%(if|then|else|case|of|let|in)%([ \t]|$)';
/** An expression that would swallow, or be torn by, the pipes after it. */
const LOOSE: string = `${KEYWORD}|\\\\|\\<\\||[\r\f,()\\]}]|-\\>|[ \t][=:]%([ \t]|$)`;

function flatOf(source: Source, span: Span): string {
  return flattened(source.mask.slice(span.from, span.to));
}

function spanBetween(source: Source, from: number, to: number): Span {
  const start = trimmedStart(source, from, to);
  return { from: start, to: trimmedEnd(source, start, to) };
}

function textOf(source: Source, span: Span): string {
  return source.text.slice(span.from, span.to);
}

/** What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`. */
function expressionOn(source: Source, start: number): Span {
  const end = lineEnd(source.text, start);
  let from = start + leadLength(source.mask.slice(start, end), '^[ \t]*');
  // A bracket that is closed on the line is a part of the expression.
  while (
    /^[,|] /.test(source.mask.slice(from, end)) ||
    (/^_*\($/.test(flatOf(source, { from, to: end })) &&
      /^[[{(]/.test(source.mask.slice(from, end)))
  )
    from = trimmedStart(source, from + 1, end);
  from += leadLength(flatOf(source, { from, to: end }), '^[^\\\\]*[ \t]%(\\=|-\\>)[ \t]');
  return spanBetween(source, from, end);
}

/** The stages of a span that is on one line. */
function stagesOf(source: Source, span: Span): Span[] {
  const flat = flatOf(source, span);
  const stages: Span[] = [];
  let start = 0;
  for (let pipe = flat.indexOf('|>'); pipe >= 0; pipe = flat.indexOf('|>', start)) {
    stages.push(spanBetween(source, span.from + start, span.from + pipe));
    start = pipe + 2;
  }
  stages.push(spanBetween(source, span.from + start, span.to));
  return stages;
}

/** Whether the lines from `first` to `end` hold a whole expression, which none before or after continues. */
function standsAlone(source: Source, first: number, end: number): boolean {
  if (/^(?:type|import|module|port|\w+[ \t\n]*:)[ \t\n]/.test(source.mask)) return false;
  const span = expressionOn(source, first);
  const bound = /[^ \t]/.test(source.mask.slice(first, span.from));
  const above = source.mask.slice(0, first);
  if (!bound && !/(?:[ \t\n](?:=|->|<\||then|else|in)|[[(,])[ \t\n\r\f]*$/.test(above))
    return false;
  const next = end + leadLength(source.mask.slice(end), '^[ \t\n\r\f]*');
  if (next >= source.mask.length || /[,)\]}]/.test(source.mask.charAt(next))) return true;
  return (
    indentAt(source, next).length <= indentAt(source, first).length &&
    !/[-+*/^<>=&|:]/.test(source.mask.charAt(next))
  );
}

function areTight(source: Source, stages: Span[]): boolean {
  for (const stage of stages) {
    if (stage.from === stage.to || vimPattern(LOOSE).test(flatOf(source, stage))) return false;
  }
  return true;
}

/** `f a (g x)` gives `x`, `g` and `f a`. */
function unnested(source: Source, call: Span): string[] {
  let stages: string[] = [];
  let span = call;
  while (vimPattern(CALL).test(flatOf(source, span)) && areTight(source, [span])) {
    const last = span.from + matchEnd(flatOf(source, span), /^.*[ \t]/s);
    stages = [trimmed(source, span.from, last)].concat(stages);
    span = { from: last, to: span.to };
    const inside = spanBetween(source, last + 1, span.to - 1);
    const wrapped = /^\(.*\)$/s.test(source.mask.slice(last, span.to));
    if (wrapped && vimPattern(CALL).test(flatOf(source, inside)) && areTight(source, [inside]))
      span = inside;
  }
  return [textOf(source, span)].concat(stages);
}

/** One rewrite or none. */
export function splitElmCall(source: Source): Rewrite[] {
  for (const group of groupsAround(source)) {
    if (group.bracket !== '(' && !spansLines(source, group)) return [];
  }
  const start = lineStart(source.text, source.cursor);
  const span = expressionOn(source, start);
  const stages = stagesOf(source, span);
  if (!areTight(source, stages) || !standsAlone(source, start, span.to)) return [];
  const texts = unnested(source, stages[0]);
  for (const stage of stages.slice(1)) texts.push(textOf(source, stage));
  if (texts.length < 2) return [];
  const before = source.mask.slice(start, span.from);
  const column = leadLength(before, ITEM_LEAD);
  if (column === before.length)
    return [{ from: span.from, to: span.to, text: texts.join(`\n${nextStop(source, column)}|> `) }];
  const indent = nextStop(source, column);
  const text = `\n${indent}${texts.join(`\n${nextStop(source, indent.length)}|> `)}`;
  return [{ from: trimmedEnd(source, start, span.from), to: span.to, text }];
}

function isPipeLine(source: Source, start: number): boolean {
  return /^[ \t]*\|>/.test(source.mask.slice(start));
}

function nested(source: Source, stages: Span[]): string {
  let text = textOf(source, stages[0]);
  let simple = vimPattern(`^${TERM}$`).test(flatOf(source, stages[0])) && !text.startsWith('-');
  for (const stage of stages.slice(1)) {
    const flat = flatOf(source, stage);
    const callee =
      vimPattern(CALL).test(flat) || vimPattern(`^${TERM}$`).test(flat)
        ? textOf(source, stage)
        : `(${textOf(source, stage)})`;
    text = `${callee} ${simple ? text : `(${text})`}`;
    simple = false;
  }
  return text;
}

/** `overLines` asks for a pipeline that spans lines, and else for one that does not. One rewrite or none. */
export function joinElmPipeline(source: Source, overLines: boolean): Rewrite[] {
  let first = lineStart(source.text, source.cursor);
  while (first > 0 && isPipeLine(source, first)) first = lineStart(source.text, first - 1);
  const head = expressionOn(source, first);
  let stages = stagesOf(source, head);
  let end = lineEnd(source.text, first);
  const isLong = isPipeLine(source, end + 1);
  while (isPipeLine(source, end + 1)) {
    const from = source.mask.indexOf('|>', end) + 2;
    end = lineEnd(source.text, from);
    stages = stages.concat(stagesOf(source, { from, to: end }));
  }
  if (stages.length < 2 || (overLines ? !isLong : isLong)) return [];
  if (!areTight(source, stages) || !standsAlone(source, first, end)) return [];
  return [{ from: head.from, to: end, text: nested(source, stages) }];
}
