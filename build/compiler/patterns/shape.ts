/** What can be said of a regular expression's parts without running it. */
import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import { type Step, Untranslatable, areWordCharacters, codesOf, widestOf } from './characters';

export type Part = AST.Element | AST.Alternative | AST.Pattern;

export function isStep(node: AST.Node): node is Step {
  return ['Character', 'CharacterClass', 'CharacterSet'].includes(node.type);
}

/** The fewest and the most bytes that a part takes. */
export function widthOf(node: Part, flags: string): [least: number, most: number] {
  if (isStep(node)) return [1, widestOf(codesOf(node, flags))];
  const widths = (parts: Part[]): number[][] =>
    [0, 1].map((side) => parts.map((part) => widthOf(part, flags)[side]));
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
  switch (node.type) {
    case 'Assertion':
      return [0, 0];
    case 'Quantifier': {
      const [least, most] = widthOf(node.element, flags);
      return [least * node.min, most * node.max];
    }
    case 'Alternative': {
      const [leasts, mosts] = widths(node.elements);
      return [sum(leasts), sum(mosts)];
    }
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup': {
      const [leasts, mosts] = widths(node.alternatives);
      return [Math.min(...leasts), Math.max(...mosts)];
    }
    default:
      return [0, Infinity];
  }
}

/** Whether the part surely has a letter, a digit or `_` at its start (0) or its end (-1). */
export function hasWordAt(node: Part | undefined, side: 0 | -1, flags: string): boolean {
  if (!node) return false;
  if (isStep(node)) return areWordCharacters(codesOf(node, flags));
  if (node.type === 'Quantifier') return node.min > 0 && hasWordAt(node.element, side, flags);
  if (node.type !== 'Group' && node.type !== 'CapturingGroup') return false;
  return node.alternatives.every(({ elements }) => hasWordAt(elements.at(side), side, flags));
}

/** The node and all that it is a part of, from the inside out. */
export function upFrom(node: AST.Node): AST.Node[] {
  return node.parent ? [node, ...upFrom(node.parent)] : [node];
}

/** Whether what it is a part of can match without it. */
function mayBeSkipped({ parent }: AST.Node): boolean {
  if (parent?.type === 'Quantifier') return parent.min === 0;
  return parent !== null && 'alternatives' in parent && parent.alternatives.length > 1;
}

export function groupsOf(pattern: AST.Pattern): AST.CapturingGroup[] {
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(pattern, { onCapturingGroupEnter: (group) => groups.push(group) });
  return groups;
}

/** JavaScript forgets a group at each turn of a repeat and after a failed look, and Vim does not. */
export function checkGroup(group: AST.CapturingGroup): void {
  const path = upFrom(group);
  path.forEach((node, index) => {
    const isOptional = (depth: number): boolean => path.slice(0, depth).some(mayBeSkipped);
    const isForgotten =
      node.type === 'Quantifier'
        ? node.max > 1 && isOptional(index - 1)
        : node.type === 'Assertion' &&
          (node.kind !== 'lookahead' || node.negate || isOptional(path.length));
    if (isForgotten) throw new Untranslatable(`it may pass over ${group.raw}; write (?:…)`);
  });
}

/**
 * Vim gives '' for a group that took no part. A group's witness is a part of the pattern that is
 * '' just then. A group that always takes part needs none.
 */
export function witnessOf(group: AST.CapturingGroup, flags: string): Part | undefined {
  const path = upFrom(group);
  const skipped = path.findIndex(mayBeSkipped);
  if (skipped < 0) return undefined;
  const witness = (path.slice(0, skipped + 1) as Part[]).find(
    (node) => widthOf(node, flags)[0] > 0,
  );
  if (witness) return witness;
  throw new Untranslatable(`it cannot tell an empty ${group.raw} from a skipped one`);
}
