/** Keeps track of which runs of lines have changed. */

/**
 * `edited`: lines were changed in place. `replaced`: lines or tags were taken out and others put in,
 * which renames nothing. `resized`: lines only came, or only went.
 */
export type SpanKind = 'edited' | 'replaced' | 'resized';

/** Rows that have changed, as they are now, and how many rows they were. */
export interface Span {
  first: number;
  count: number;
  oldCount: number;
  kind: SpanKind;
}

function isSwap(earlier: Span, later: Span): boolean {
  return (
    (earlier.count === 0 && later.oldCount === 0) || (earlier.oldCount === 0 && later.count === 0)
  );
}

/**
 * The spans, from top to bottom, after one more change. If the user renames a tag and a formatter
 * then replaces that line, the span stays `edited`, so the rename is still followed.
 */
export function withChange(spans: Span[], change: Span): Span[] {
  const above: Span[] = [];
  const below: Span[] = [];
  const end = change.first + change.oldCount;
  const added = change.count - change.oldCount;
  let top = change.first;
  let bottom = end;
  let grown = 0;
  let kind = change.kind;
  let edited = false;
  for (const span of spans) {
    if (span.first + span.count < change.first) {
      above.push(span);
    } else if (span.first > end) {
      span.first += added;
      below.push(span);
    } else {
      top = Math.min(top, span.first);
      bottom = Math.max(bottom, span.first + span.count);
      grown += span.count - span.oldCount;
      edited ||= span.kind === 'edited';
      if (span.kind === 'replaced' || isSwap(span, change)) kind = 'replaced';
    }
  }
  if (edited) kind = 'edited';
  const count = bottom - top;
  return [...above, { first: top, count: count + added, oldCount: count - grown, kind }, ...below];
}
