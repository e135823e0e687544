/** Keeps track of which runs of lines have changed. */

/** Rows that have changed, as they are now, and how many rows they were. */
export interface Span {
  first: number;
  count: number;
  oldCount: number;
  /** 1 if lines were deleted and others were put in their place. */
  replaced: number;
}

/** The ascending spans after the rows from `first` up to `end` have changed and grown by `added`. */
export function withChange(spans: Span[], first: number, end: number, added: number): Span[] {
  const above: Span[] = [];
  const below: Span[] = [];
  let top = first;
  let bottom = end;
  let grown = 0;
  let replaced = 0;
  for (const span of spans) {
    if (span.first + span.count < first) {
      above.push(span);
    } else if (span.first > end) {
      span.first += added;
      below.push(span);
    } else {
      top = Math.min(top, span.first);
      bottom = Math.max(bottom, span.first + span.count);
      grown += span.count - span.oldCount;
      const swaps =
        (span.count === 0 && first === end) || (span.oldCount === 0 && end + added === first);
      if (swaps || span.replaced === 1) replaced = 1;
    }
  }
  above.push({ first: top, count: bottom - top + added, oldCount: bottom - top - grown, replaced });
  return above.concat(below);
}
