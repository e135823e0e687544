/** Writes a regular expression as a Vim pattern with the same meaning. */
import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { Untranslatable, codesOf, escaped, printCharacters } from './characters';
import {
  type Part,
  checkGroup,
  groupsOf,
  hasWordAt,
  isStep,
  upFrom,
  widthOf,
  witnessOf,
} from './shape';

export interface Translation {
  text: string;
  matchesEmpty: boolean;
  /** Whether a match depends on the text before it. */
  looksBack: boolean;
  /** For each group, its number in the text and that of its witness, or 0. */
  groups: [own: number, witness: number][];
  /** The name of each group, or ''. */
  names: string[];
}

const MOST_GROUPS = 9;
const MOST_COUNTED_GROUPS = 10;
const LINE_END = '[\n\r]';

/** Repeats a group by a count, which Vim keeps in one place however often it gets there. */
function isCounted({ element, greedy, min, max }: AST.Quantifier): boolean {
  return !isStep(element) && !(greedy && min <= 1 && (max === Infinity || max === 1));
}

function printRepeat(node: AST.Quantifier, flags: string): string {
  const { min, max, greedy } = node;
  if (widthOf(node.element, flags)[0] === 0)
    throw new Untranslatable(`it repeats ${node.element.raw}, which can be empty`);
  const isRepeated = upFrom(node.parent).some((up) => up.type === 'Quantifier' && up.max > 1);
  if (isCounted(node) && isRepeated)
    throw new Untranslatable(`it counts ${node.raw} inside another repeat`);
  const range = `${min === 0 ? '' : min},${max === Infinity ? '' : max}`;
  if (min === max) return min === 1 ? '' : `{${min}}`;
  if (!greedy) return range === ',' ? '{-}' : `{-${range}}`;
  return { ',': '*', '1,': '+', ',1': '?' }[range] ?? `{${range}}`;
}

function printBoundary(node: AST.WordBoundaryAssertion, flags: string): string {
  if (node.negate) return String.raw`%(\w@1<=\w@=|\w@1<!\w@!)`;
  const row = node.parent.type === 'Alternative' ? node.parent.elements : [];
  if (hasWordAt(row[row.indexOf(node) + 1], 0, flags)) return String.raw`\w@1<!`;
  if (hasWordAt(row[row.indexOf(node) - 1], -1, flags)) return String.raw`\w@!`;
  return String.raw`%(\w@1<=\w@!|\w@1<!\w@=)`;
}

function parse(source: string, flags: string): AST.Pattern {
  if (/[^gimsu]/.test(flags)) throw new Untranslatable('its flags are not among g, i, m, s and u');
  try {
    const unicode = flags.includes('u');
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode });
  } catch (error) {
    throw new Untranslatable(String(error));
  }
}

/** With `witnessed`, groups are added so that one which took no part can be told from an empty one. */
export function translate(source: string, flags: string, witnessed = false): Translation {
  const pattern = parse(source, flags);
  const groups = groupsOf(pattern);
  groups.forEach(checkGroup);
  const witnesses = groups.map((group) => (witnessed ? witnessOf(group, flags) : undefined));
  const numbered: AST.Node[] = [];
  const numberOf = (node: AST.Node | undefined): number => (node ? numbered.indexOf(node) + 1 : 0);
  const lines = flags.includes('m');

  const either = (alternatives: AST.Alternative[]): string => alternatives.map(print).join('|');
  const printAssertion = (node: AST.Assertion): string => {
    switch (node.kind) {
      case 'start':
        return lines ? `%(^|${LINE_END}@1<=)` : '^';
      case 'end':
        return lines ? `%($|${LINE_END}@=)` : '$';
      case 'word':
        return printBoundary(node, flags);
      default: {
        const [first, ...others] = node.alternatives.flatMap(({ elements }) => elements);
        const isAtom = first && isStep(first) && others.length + node.alternatives.length === 1;
        const sought = isAtom ? print(first) : `%(${either(node.alternatives)})`;
        const reach = Math.max(...node.alternatives.map((each) => widthOf(each, flags)[1]));
        const behind = node.kind === 'lookbehind' ? `${reach === Infinity ? '' : reach}<` : '';
        return `${sought}@${behind}${node.negate ? '!' : '='}`;
      }
    }
  };
  const printBare = (node: Part): string => {
    if (node.type === 'Character' && codesOf(node, flags).length > 0)
      return escaped(String.fromCharCode(node.value));
    if (isStep(node)) return printCharacters(codesOf(node, flags));
    switch (node.type) {
      case 'Pattern':
      case 'CapturingGroup':
        return either(node.alternatives);
      case 'Alternative':
        return node.elements.map(print).join('');
      case 'Quantifier':
        return print(node.element) + printRepeat(node, flags);
      case 'Assertion': {
        const text = printAssertion(node);
        // Vim looks behind only once all the rest has matched, and then keeps the groups if that fails.
        return groups.length > 0 && /@\d*</.test(text) ? `%(${text})@=` : text;
      }
      case 'Group':
        if (!node.modifiers) return `%(${either(node.alternatives)})`;
        break;
      case 'Backreference': {
        const isSettled = !node.ambiguous && node.resolved.end <= node.start;
        const isPlain = !upFrom(node).some((up) => 'kind' in up && up.kind === 'lookbehind');
        if (isSettled && isPlain) return `\\${numberOf(node.resolved)}`;
      }
    }
    throw new Untranslatable(`it has ${node.raw}`);
  };
  const print = (node: Part): string => {
    if (node.type !== 'CapturingGroup' && !witnesses.includes(node)) return printBare(node);
    if (numbered.push(node) > MOST_GROUPS)
      throw new Untranslatable(`it needs more than ${MOST_GROUPS} groups; write some as (?:…)`);
    return `(${printBare(node)})`;
  };

  let [counted, looksBack] = [0, false];
  visitRegExpAST(pattern, {
    onQuantifierEnter: (node) => (counted += Number(isCounted(node))),
    onAssertionEnter: ({ kind }) => (looksBack ||= kind !== 'end' && kind !== 'lookahead'),
  });
  if (counted > MOST_COUNTED_GROUPS) throw new Untranslatable('it counts too many groups');
  return {
    // Vim's older engine backtracks as JavaScript does, and is the quicker one on short texts.
    text: `\\%#=1\\${flags.includes('i') ? 'c' : 'C'}\\v${print(pattern)}`,
    matchesEmpty: widthOf(pattern, flags)[0] === 0,
    looksBack,
    names: groups.map(({ name }) => name ?? ''),
    groups: groups.map((group, index) => [numberOf(group), numberOf(witnesses[index])]),
  };
}
