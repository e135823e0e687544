/** Refuses an abbreviation that would come to too much, before any of that is made. */
import { loremLength } from './lorem';
import { DEEPEST, type Node, TOO_DEEP } from './tree';

const MOST_ELEMENTS: number = 10000;
const MOST_BYTES: number = 1000000;

export interface Budget {
  elements: number;
  bytes: number;
  /** How often a `*` with no number repeats. */
  lines: number;
}

export function newBudget(lines: number): Budget {
  return { elements: MOST_ELEMENTS, bytes: MOST_BYTES, lines };
}

export function repeatCount(node: Node, budget: Budget): number {
  return Math.max(1, node.repeat === 'each line' ? budget.lines : (node.repeat ?? 1));
}

export function spendBytes(budget: Budget, bytes: number): void {
  budget.bytes -= bytes;
  if (budget.bytes < 0) throw `the abbreviation makes more than ${MOST_BYTES} bytes`;
}

/** The nodes are made so many `times`, at this `depth` from 0. */
export function spend(budget: Budget, nodes: Node[], times: number, depth: number): void {
  for (const node of nodes) {
    if (depth >= DEEPEST) throw TOO_DEEP;
    const copies = times * Math.min(repeatCount(node, budget), MOST_ELEMENTS + 1);
    if (!node.group) budget.elements -= copies;
    if (budget.elements < 0 || copies > MOST_ELEMENTS)
      throw `the abbreviation makes more than ${MOST_ELEMENTS} elements`;
    let bytes = node.name.length * 2 + node.text.length + (loremLength(node.name) ?? 0) * 6;
    for (const { name, value } of node.attributes) bytes += name.length + value.length;
    spendBytes(budget, copies * bytes);
    spend(budget, node.children, copies, depth + 1);
  }
}
