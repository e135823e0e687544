/** Turns nested calls in Elm into a `|>` pipeline, and back. */
import type { Splice } from '../../elements/engine/change';
import type { Range } from '../../engine/text/places';
import { matchEnd } from '../../host/text';
import { flattened, groupsAround, isLeftOpen, spansLines } from './brackets';
import { ITEM_LEAD } from './elm-lists';
import {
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

/** A function or one argument. It is matched after flattened(), so `(g x)` or a string is one term too. */
const TERM: RegExp = /-?[^- \t\r\f+*/^<>=&|:,\\()\]}]+/;
const ONE_TERM: RegExp = new RegExp(`^${TERM.source}$`);
const CALL: RegExp = new RegExp(String.raw`^[A-Za-z_.][\w.]*(?:[ \t]+${TERM.source})+$`);
const KEYWORD: RegExp = /(?:^|[ \t])(?:if|then|else|case|of|let|in)(?:[ \t]|$)/;
/**
 * Signs that make it unsafe to add or remove a `|>`. Like an `if`, `\x -> x` would take in the pipes after
 * it.
 */
const LOOSE_SIGN: RegExp = /[\\\r\f,()\]}]|<\||->|[ \t][=:](?:[ \t]|$)/;

function flatOf(source: Source, span: Range): string {
  return flattened(source.mask.slice(span.from, span.to));
}

function spanBetween(source: Source, from: number, to: number): Range {
  const start = trimmedStart(source, from, to);
  return { from: start, to: trimmedEnd(source, start, to) };
}

function textOf(source: Source, span: Range): string {
  return source.text.slice(span.from, span.to);
}

/** What a line holds after its leading comma or bracket, and after its `name =` or `pattern ->`. */
function expressionOn(source: Source, start: number): Range {
  const end = lineEnd(source.text, start);
  let from = start + leadLength(source.mask.slice(start, end), /^[ \t]*/);
  // A bracket that is closed on the line is a part of the expression.
  while (/^[,|] /.test(source.mask.slice(from, end)) || isLeftOpen(source.mask.slice(from, end)))
    from = trimmedStart(source, from + 1, end);
  from += leadLength(flatOf(source, { from, to: end }), /^[^\\]*[ \t](?:=|->)[ \t]/);
  return spanBetween(source, from, end);
}

/** The stages of a span that is on one line. */
function stagesOf(source: Source, span: Range): Range[] {
  let from = span.from;
  return flatOf(source, span)
    .split('|>')
    .map((piece) => {
      const stage = spanBetween(source, from, Math.min(from + piece.length, span.to));
      from += piece.length + 2;
      return stage;
    });
}

/** Whether the lines from `first` to `end` hold a whole expression, which none before or after continues. */
function standsAlone(source: Source, first: number, end: number): boolean {
  if (/^(?:type|import|module|port|\w+[ \t\n]*:)[ \t\n]/.test(source.mask)) return false;
  const span = expressionOn(source, first);
  const bound = /[^ \t]/.test(source.mask.slice(first, span.from));
  const above = source.mask.slice(0, first);
  if (!bound && !/(?:[ \t\n](?:=|->|<\||then|else|in)|[[(,])[ \t\n\r\f]*$/.test(above))
    return false;
  const next = end + leadLength(source.mask.slice(end), /^[ \t\n\r\f]*/);
  if (next >= source.mask.length || /[,)\]}]/.test(source.mask.charAt(next))) return true;
  return (
    indentAt(source, next).length <= indentAt(source, first).length &&
    !/[-+*/^<>=&|:]/.test(source.mask.charAt(next))
  );
}

function isTight(source: Source, stage: Range): boolean {
  const flat = flatOf(source, stage);
  return stage.from !== stage.to && !KEYWORD.test(flat) && !LOOSE_SIGN.test(flat);
}

function isCall(source: Source, span: Range): boolean {
  return CALL.test(flatOf(source, span)) && isTight(source, span);
}

/** `f a (g x)` gives `x`, `g` and `f a`. */
function unnested(source: Source, call: Range): string[] {
  const stages: string[] = [];
  let span = call;
  while (isCall(source, span)) {
    const last = span.from + matchEnd(flatOf(source, span), /^.*[ \t]/s);
    stages.unshift(trimmed(source, span.from, last));
    const inside = spanBetween(source, last + 1, span.to - 1);
    const wrapped = /^\(.*\)$/s.test(source.mask.slice(last, span.to));
    span = wrapped && isCall(source, inside) ? inside : { from: last, to: span.to };
  }
  return [textOf(source, span), ...stages];
}

export function splitElmCall(source: Source): Splice | undefined {
  if (groupsAround(source).some((group) => group.bracket !== '(' && !spansLines(source, group)))
    return undefined;
  const start = lineStart(source.text, source.cursor);
  const span = expressionOn(source, start);
  const stages = stagesOf(source, span);
  if (!stages.every((stage) => isTight(source, stage)) || !standsAlone(source, start, span.to))
    return undefined;
  const texts = [
    ...unnested(source, stages[0]),
    ...stages.slice(1).map((stage) => textOf(source, stage)),
  ];
  if (texts.length < 2) return undefined;
  const before = source.mask.slice(start, span.from);
  const column = leadLength(before, ITEM_LEAD);
  const indent = nextStop(source, column);
  if (column === before.length) return { ...span, text: texts.join(`\n${indent}|> `) };
  const text = `\n${indent}${texts.join(`\n${nextStop(source, indent.length)}|> `)}`;
  return { from: trimmedEnd(source, start, span.from), to: span.to, text };
}

function isPipeLine(source: Source, start: number): boolean {
  return /^[ \t]*\|>/.test(source.mask.slice(start));
}

function nested(source: Source, [first, ...rest]: Range[]): string {
  const start = textOf(source, first);
  const isSimple = ONE_TERM.test(flatOf(source, first)) && !start.startsWith('-');
  return rest.reduce((argument, stage, index) => {
    const [flat, text] = [flatOf(source, stage), textOf(source, stage)];
    const callee = CALL.test(flat) || ONE_TERM.test(flat) ? text : `(${text})`;
    return `${callee} ${isSimple && index === 0 ? argument : `(${argument})`}`;
  }, start);
}

/** `overLines` asks for a pipeline that spans lines, and else for one that does not. */
export function joinElmPipeline(source: Source, overLines: boolean): Splice | undefined {
  let first = lineStart(source.text, source.cursor);
  while (first > 0 && isPipeLine(source, first)) first = lineStart(source.text, first - 1);
  const head = expressionOn(source, first);
  const stages = stagesOf(source, head);
  let end = lineEnd(source.text, first);
  if (isPipeLine(source, end + 1) !== overLines) return undefined;
  while (isPipeLine(source, end + 1)) {
    const from = source.mask.indexOf('|>', end) + 2;
    end = lineEnd(source.text, from);
    stages.push(...stagesOf(source, { from, to: end }));
  }
  if (stages.length < 2 || !stages.every((stage) => isTight(source, stage))) return undefined;
  if (!standsAlone(source, first, end)) return undefined;
  return { from: head.from, to: end, text: nested(source, stages) };
}
