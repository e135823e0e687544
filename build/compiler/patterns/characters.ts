/** The characters that one step of a pattern takes, and how Vim writes them. */
import type { AST } from '@eslint-community/regexpp';

export class Untranslatable extends Error {}

export type Step = AST.Character | AST.CharacterClass | AST.CharacterSet;

/** Stands for all that lie beyond ASCII, of which a step takes each or none. */
const BEYOND = 128;
/** Vim keeps a NUL as a line feed, so no text holds one. */
const ALL = Array.from({ length: BEYOND }, (_, index) => index + 1);

const matching = (pattern: RegExp): number[] =>
  ALL.filter((code) => pattern.test(String.fromCharCode(code)));
const allBut = (codes: number[]): number[] => ALL.filter((code) => !codes.includes(code));

const SPECIAL_IN_BRACKETS = /[\\\]^-]/g;
const SPACE = matching(/\s/);
const WORD = matching(/\w/);
const ESCAPES = { digit: matching(/\d/), space: SPACE, word: WORD };

/** Vim's classes. A capital stands for the opposite. */
const NAMED = Object.entries({
  d: /\d/,
  w: /\w/,
  s: /[\t ]/,
  a: /[a-z]/i,
  l: /[a-z]/,
  u: /[A-Z]/,
  x: /[\da-f]/i,
  h: /[_a-z]/i,
}).map(([name, pattern]) => ({ name, members: matching(pattern).join() }));

function between(first: number, last: number): number[] {
  const isWhole = first <= BEYOND && (last < BEYOND || last >= 0xff);
  if (!isWhole || last === 0) throw new Untranslatable('it names a character outside ASCII');
  return ALL.filter((code) => code >= first && code <= last);
}

function listed(node: AST.Node, flags: string): number[] {
  switch (node.type) {
    case 'Character':
      return between(node.value, node.value);
    case 'CharacterClassRange':
      return between(node.min.value, node.max.value);
    case 'CharacterSet':
      if (node.kind === 'any') return flags.includes('s') ? ALL : matching(/./);
      if (node.kind === 'property') break;
      return node.negate ? allBut(ESCAPES[node.kind]) : ESCAPES[node.kind];
  }
  throw new Untranslatable(`it has ${node.raw}`);
}

function takenBy(node: Step, flags: string): number[] {
  const isClass = node.type === 'CharacterClass';
  const parts: AST.Node[] = isClass ? node.elements : [node];
  const text = String.fromCharCode(...parts.flatMap((part) => listed(part, flags)));
  const taken = flags.includes('i') ? text.toLowerCase() + text.toUpperCase() : text;
  const codes = ALL.filter((code) => taken.includes(String.fromCharCode(code)));
  return isClass && node.negate ? allBut(codes) : codes;
}

const knownCodes = new Map<string, number[]>();

export function codesOf(node: Step, flags: string): number[] {
  const key = `${flags} ${node.type === 'Character' ? node.value : `/${node.raw}`}`;
  const codes = knownCodes.get(key) ?? takenBy(node, flags);
  knownCodes.set(key, codes);
  return codes;
}

export function areWordCharacters(codes: number[]): boolean {
  return codes.every((code) => WORD.includes(code));
}

/** How many bytes one of them may have. */
export function widestOf(codes: number[]): number {
  return codes.includes(BEYOND) ? 4 : 1;
}

export function escaped(text: string): string {
  return text.replace(/[\\()|&+=?{}@%<>^$.*~[\]]/g, '\\$&');
}

/** A control character stands as itself, since 'cpoptions' decides what `\t` means in brackets. */
function inBrackets(codes: number[]): string {
  const hasSpace = SPACE.every((code) => codes.includes(code));
  const listed = String.fromCharCode(...codes.filter((code) => !hasSpace || !SPACE.includes(code)));
  const runs: string[] = [];
  // A character that needs a backslash cannot end a range.
  for (const char of listed.replace(SPECIAL_IN_BRACKETS, '')) {
    const run = runs.at(-1);
    if (run?.charCodeAt(run.length - 1) === char.charCodeAt(0) - 1) runs[runs.length - 1] += char;
    else runs.push(char);
  }
  const members = [
    ...runs.map((run) => (run.length > 3 ? `${run[0]}-${run.at(-1)}` : run)),
    ...(listed.match(SPECIAL_IN_BRACKETS) ?? []).map((char) => `\\${char}`),
  ];
  return (hasSpace ? '[:space:]' : '') + members.join('');
}

export function printCharacters(codes: number[]): string {
  if (codes.length === 0) throw new Untranslatable('it has brackets that match nothing');
  if (codes.length === ALL.length) return '.';
  const negated = codes.includes(BEYOND);
  const shown = negated ? allBut(codes) : codes;
  const named = NAMED.find(({ members }) => members === shown.join());
  if (named) return `\\${negated ? named.name.toUpperCase() : named.name}`;
  if (!negated && codes.length === 1) return escaped(String.fromCharCode(codes[0]));
  return `[${negated ? '^' : ''}${inBrackets(shown)}]`;
}
