/**
 * How each target writes an operation. A method's key is its receiver, its name and how many
 * arguments it takes, and `$1` is the receiver. `library` and `extras` are in runtime/, and `native` is
 * runtime/lua/primitives.ts. A text with an operator stands in parentheses, which are dropped where
 * they are not needed.
 */
import type { Texts } from './ast';
import type { Context } from './context';

type Spelling = string | [vim: string | [legacy: string, vim9: string], lua: string];

const SPACE = String.raw`" \t\n\r\f\x0b"`;
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();

/** Vim's own functions change other letters too, and with them the length in bytes. */
function recased(range: string, from: string, to: string): string {
  const changed = String.raw`substitute($1, '\%#=1\C${range}\+', '\=tr(submatch(0), "${from}", "${to}")', 'g')`;
  return String.raw`($1 =~# '\%#=1${range}' ? ${changed} : $1)`;
}

/** Vim 8.0 has no trim(). */
function trimmed(pattern: string, side: number): [legacy: string, vim9: string] {
  return [String.raw`substitute($1, '\%#=1\v${pattern}', '', 'g')`, `trim($1, ${SPACE}, ${side})`];
}

const STRINGS = {
  'string.length': ['strlen($1)', '#$1'],
  'string.at/1': 'library.characterAt($1, $2)',
  'string.charAt/1': ['strpart($1, $2, 1)', 'native.charAt($1, $2)'],
  'string.charCodeAt/1': ['char2nr(strpart($1, $2, 1))', 'string.byte($1, $2 + 1)'],
  'string.endsWith/1': ['(strpart($1, strlen($1) - strlen($2)) ==# $2)', 'native.endsWith($1, $2)'],
  'string.includes/1': ['(stridx($1, $2) >= 0)', '(string.find($1, $2, 1, true) ~= nil)'],
  'string.includes/2': ['(stridx($1, $2, $3) >= 0)', '(native.indexOf($1, $2, $3) >= 0)'],
  'string.indexOf/1': ['stridx($1, $2)', 'native.indexOf($1, $2, 0)'],
  'string.indexOf/2': ['stridx($1, $2, $3)', 'native.indexOf($1, $2, $3)'],
  'string.lastIndexOf/1': ['strridx($1, $2)', 'native.lastIndexOf($1, $2)'],
  'string.lastIndexOf/2': ['strridx($1, $2, max([0, $3]))', 'native.lastIndexOf($1, $2, $3)'],
  'string.localeCompare/1': 'library.compareTexts($1, $2)',
  'string.padEnd/1': "library.padEnd($1, $2, ' ')",
  'string.padEnd/2': 'library.padEnd($1, $2, $3)',
  'string.padStart/1': "library.padStart($1, $2, ' ')",
  'string.padStart/2': 'library.padStart($1, $2, $3)',
  'string.repeat/1': ['repeat($1, $2)', 'string.rep($1, $2)'],
  'string.slice/1': ['strpart($1, $2)', 'string.sub($1, $2 + 1)'],
  'string.slice/2': ['strpart($1, $2, $3 - $2)', 'string.sub($1, $2 + 1, $3)'],
  'string.split/1': [String.raw`split($1, '\%#=1\C\V' .. $2, 1)`, 'native.split($1, $2)'],
  'string.startsWith/1': ['(stridx($1, $2) == 0)', '(string.sub($1, 1, #$2) == $2)'],
  'string.startsWith/2': [
    '(strpart($1, $3, strlen($2)) ==# $2)',
    '(string.sub($1, $3 + 1, $3 + #$2) == $2)',
  ],
  'string.substring/1': 'library.substring($1, $2)',
  'string.substring/2': 'library.substring($1, $2, $3)',
  'string.toLowerCase/0': [recased('[A-Z]', UPPER, LOWER), 'native.toLowerCase($1)'],
  'string.toUpperCase/0': [recased('[a-z]', LOWER, UPPER), 'native.toUpperCase($1)'],
  'string.trim/0': [
    trimmed('^[[:space:]]+|[[:space:]]+$', 0),
    'native.trimEnd(native.trimStart($1))',
  ],
  'string.trimEnd/0': [trimmed('[[:space:]]+$', 2), 'native.trimEnd($1)'],
  'string.trimStart/0': [trimmed('^[[:space:]]+', 1), 'native.trimStart($1)'],
  'string from either end/1': 'library.sliceText($1, $2)',
  'string from either end/2': 'library.sliceText($1, $2, $3)',
  'start of text': ['strpart($1, 0, $2)', 'string.sub($1, 1, $2)'],
  'end of text': ['strpart($1, strlen($1) - $2)', 'string.sub($1, -$2)'],
  'text before its end': [
    'strpart($1, $2, strlen($1) - $3 - $2)',
    'string.sub($1, $2 + 1, -$3 - 1)',
  ],
  'text ends with': ['(strpart($1, strlen($1) - $2) ==# $3)', '(string.sub($1, -$2) == $3)'],
  'character or none': 'library.characterOrNone($1, $2)',
  characters: 'library.characters($1)',
  'number as text': ['$1', 'string.format("%d", $1)'],
  'string or number as text': ['$1', 'native.asText($1)'],
  'primitive as text': 'extras.primitiveAsText($1)',
  'number.toString/1': 'extras.inBase($1, $2)',
  quoted: 'extras.quoted($1)',
  'String.fromCharCode/1': ["printf('%c', $1)", 'string.char($1)'],
} satisfies Record<string, Spelling>;

const PATTERNS = {
  'pattern.test/1': ['($2 =~# $1)', '(native.matchEnd($2, $1) >= 0)'],
  'string.search/1': ['match($1, $2)', 'native.search($1, $2)'],
  substitute: ['substitute($1, $2, $3, $4)', 'native.substitute($1, $2, $3, $4)'],
  escape: ['escape($1, $2)', 'native.escape($1, $2)'],
  'escaped for Vim': 'extras.escapedForVim($1)',
  'split at pattern': ['split($1, $2, 1)', 'native.splitAtPattern($1, $2)'],
  'split with groups': 'library.splitWithGroups($1, $2, $3)',
  'match from': 'library.matchFrom($1, $2, $3, $4)',
  'all matches': 'library.allMatches($1, $2, $3)',
  'match from, with extras': 'library.matchFrom($1, $2, $3, $4, $5)',
  'all matches, with extras': 'library.allMatches($1, $2, $3, $4)',
  'end of match from': 'library.endFrom($1, $2, $3)',
  'matched texts': 'library.matchedTexts($1, $2)',
  'matched spans': 'library.matchedSpans($1, $2, $3)',
  'replace spans': 'library.replaceSpans($1, $2, $3)',
} satisfies Record<string, Spelling>;

const NUMBERS = {
  'Math.abs/1': ['abs($1)', 'math.abs($1)'],
  'Math.max/2': ['max([$1, $2])', 'math.max($1, $2)'],
  'Math.min/2': ['min([$1, $2])', 'math.min($1, $2)'],
  'Math.pow/2': 'library.power($1, $2)',
  'Math.sign/1': ['max([-1, min([1, $1])])', 'math.max(-1, math.min(1, $1))'],
  'max of list': ['max($1)', 'native.max($1)'],
  'min of list': ['min($1)', 'native.min($1)'],
  'ceil of quotient': ['(-library.floorOfQuotient(-$1, $2))', 'math.ceil($1 / $2)'],
  'floor of quotient': ['library.floorOfQuotient($1, $2)', 'math.floor($1 / $2)'],
  'round of quotient': [
    'library.floorOfQuotient(2 * $1 + $2, 2 * $2)',
    'math.floor($1 / $2 + 0.5)',
  ],
  'trunc of quotient': ['($1 / $2)', 'native.truncate($1 / $2)'],
  '%': ['($1 % $2)', 'math.fmod($1, $2)'],
  '**': 'library.power($1, $2)',
  '&': ['and($1, $2)', 'native.combineBits($1, $2, 2, 2)'],
  '|': ['or($1, $2)', 'native.combineBits($1, $2, 1, 2)'],
  '^': ['xor($1, $2)', 'native.combineBits($1, $2, 1, 1)'],
  '<<': '($1 * library.power(2, $2))',
  '>>': 'library.floorOfQuotient($1, library.power(2, $2))',
  '>>>': 'library.floorOfQuotient($1, library.power(2, $2))',
  'read number': ['str2nr($1, $2)', 'native.readNumber($1, $2)'],
} satisfies Record<string, Spelling>;

const LISTS = {
  'list.length': ['len($1)', '#$1'],
  'list.includes/1': ['(index($1, $2) >= 0)', '(native.indexIn($1, $2) >= 0)'],
  'list.indexOf/1': ['index($1, $2)', 'native.indexIn($1, $2)'],
  'list.join/1': ['join($1, $2)', 'table.concat($1, $2)'],
  'list.lastIndexOf/1': 'library.lastIndexIn($1, $2)',
  'list.pop/0': [
    ['(empty($1) ? v:null : remove($1, -1))', '(empty($1) ? null : remove($1, -1))'],
    'native.remove($1, #$1)',
  ],
  'list.shift/0': [
    ['(empty($1) ? v:null : remove($1, 0))', '(empty($1) ? null : remove($1, 0))'],
    'native.remove($1, 1)',
  ],
  'list.reverse/0': ['reverse($1)', 'native.reverse($1)'],
  'list.toReversed/0': ['reverse(copy($1))', 'native.reverse(native.slice($1, 0))'],
  'list.slice/0': ['copy($1)', 'native.slice($1, 0)'],
  'list.slice/1': ['$1[$2 :]', 'native.slice($1, $2)'],
  'list.slice/2': [
    ['($3 > 0 ? $1[$2 : $3 - 1] : [])', 'slice($1, $2, $3)'],
    'native.slice($1, $2, $3)',
  ],
  'list from either end/1': 'library.sliceList($1, $2)',
  'list from either end/2': 'library.sliceList($1, $2, $3)',
  'item or': ['($2 < 0 ? $3 : get($1, $2, $3))', '$1[$2 + 1]'],
  'item from the start or': ['get($1, $2, $3)', '$1[$2 + 1]'],
  'item from either end or': ['get($1, $2, $3)', 'native.at($1, $2)'],
  'same.includes/1': ['(library.indexIn($1, $2) >= 0)', '(native.indexIn($1, $2) >= 0)'],
  'same.indexOf/1': ['library.indexIn($1, $2)', 'native.indexIn($1, $2)'],
  'as item': ['$1', 'native.asItem($1)'],
  'from item': ['$1', 'native.fromItem($1)'],
  'join numbers': ['join($1, $2)', 'native.join($1, $2)'],
  concatenate: ['($1 + $2)', 'native.append(native.slice($1, 0), $2)'],
  'drop last': ['remove($1, -1)', 'native.remove($1, #$1)'],
  push: [[':call add($1, $2)', ':add($1, $2)'], ':$1[#$1 + 1] = $2'],
  append: [[':call extend($1, $2)', ':extend($1, $2)'], ':native.append($1, $2)'],
  prepend: [[':call extend($1, $2, 0)', ':extend($1, $2, 0)'], ':native.insert($1, 0, $2)'],
  splice: 'library.splice($1, $2, $3, $4)',
  flatten: 'library.flatten($1)',
  distinct: 'library.distinct($1)',
  range: ['range(max([0, $1]))', 'native.range($1)'],
  filled: ['repeat([$2], $1)', 'native.filled($1, $2)'],
  'sort by': ['sort($1, $2)', 'native.sort($1, $2)'],
  'sort numbers': ["sort($1, 'n')", 'native.sortPlainly($1)'],
  'sort texts': ['sort($1)', 'native.sortPlainly($1)'],
} satisfies Record<string, Spelling>;

/** A table is a record, or a Map or a Set that is never walked. */
const TABLES = {
  'entry or': ['get($1, $2, $3)', '$1[$2]'],
  'has key': ['has_key($1, $2)', '($1[$2] ~= nil)'],
  'key in': ['has_key($2, $1)', '($2[$1] ~= nil)'],
  'drop key': ['remove($1, $2)', ':$1[$2] = nil'],
  'table size': ['len($1)', '#native.keys($1)'],
  'table of entries': 'library.tableOfEntries($1)',
  'record of entries': 'library.recordOfEntries($1)',
  'table of keys': 'library.tableOfKeys($1)',
  'table.clear/0': [[":call filter($1, '0')", ":filter($1, 'false')"], ':native.clear($1)'],
  'table.delete/1': 'library.deleteKey($1, $2)',
  // Vim9 lets only a dictionary of anything take a field of another type.
  'copy record': [['copy($1)', 'extend({}, $1)'], 'native.merge({}, $1)'],
  'copy with fields': [
    ['extend(copy($1), $2)', 'extendnew($1, $2)'],
    'native.merge(native.merge({}, $1), $2)',
  ],
  'with fields': ['extend($1, $2)', 'native.merge($1, $2)'],
  'with field': 'library.withField($1, $2, $3)',
  'record without': 'extras.without($1, $2)',
  'record in order': 'extras.recordInOrder($1)',
  'set field': 'extras.setField($1, $2, $3)',
  'delete field': 'extras.deleteField($1, $2)',
  'record.keys': 'extras.keysOf($1)',
  'record.values': 'extras.valuesOf($1)',
  'record.entries': 'extras.entriesOf($1)',
  'ordered of entries': 'library.orderedOfEntries($1)',
  'ordered of keys': 'library.orderedOfKeys($1)',
  'ordered set': 'library.setInOrder($1, $2, $3)',
  'ordered.clear/0': 'library.clearOrdered($1)',
  'ordered.delete/1': 'library.deleteInOrder($1, $2)',
  'ordered.entries/0': 'library.entriesInOrder($1)',
  'ordered.keys/0': ['copy($1.keys)', 'native.slice($1.keys, 0)'],
  'ordered.values/0': 'library.valuesInOrder($1)',
} satisfies Record<string, Spelling>;

const VALUES = {
  // In Vim9, an empty string or list can be equal to null.
  'is there': [['($1 isnot v:null)', '(type($1) != v:t_none)'], '($1 ~= nil)'],
  'record is there': [['($1 isnot v:null)', '($1 != null)'], '($1 ~= nil)'],
  'is falsy': ['empty($1)', 'native.isFalsy($1)'],
  'is string': ['(type($1) == v:t_string)', '(type($1) == "string")'],
  'is number': ['(type($1) == v:t_number)', '(type($1) == "number")'],
  'is boolean': ['(type($1) == v:t_bool)', '(type($1) == "boolean")'],
  'is list': [
    '(type($1) == v:t_list)',
    '(type($1) == "table" and ($1[1] ~= nil or next($1) == nil))',
  ],
  'is function': [
    "(type($1) == v:t_dict && type(get($1, 'Run')) == v:t_func)",
    '(type($1) == "function")',
  ],
  'is object': [
    "(type($1) == v:t_list || type($1) == v:t_dict && type(get($1, 'Run')) != v:t_func)",
    '(type($1) == "table")',
  ],
  'type name': 'extras.typeName($1, $2)',
  'is truthy': [
    '(type($1) == v:t_list || type($1) == v:t_dict || !empty($1))',
    '(not native.isFalsy($1))',
  ],
  'same boolean': [['(!$1 == !$2)', '($1 == $2)'], '($1 == $2)'],
  'same primitive': [['($1 is# $2)', '([$1] == [$2])'], '($1 == $2)'],
  'same as filled': [['($1 is# $2)', '($1 == $2)'], '($1 == $2)'],
  'same container': ['($1 is $2)', '($1 == $2)'],
  'same anything': [['($1 is# $2)', 'library.isSame($1, $2)'], '($1 == $2)'],
  // Legacy script's tests give 0 and 1, and Lua takes that 0 for true.
  'kept boolean': [['($1 ? v:true : v:false)', '$1'], '$1'],
  true: [['v:true', 'true'], 'true'],
  false: [['v:false', 'false'], 'false'],
} satisfies Record<string, Spelling>;

const OPERATIONS = { ...STRINGS, ...PATTERNS, ...NUMBERS, ...LISTS, ...TABLES, ...VALUES };

export type Operation = keyof typeof OPERATIONS;

export function isOperation(key: string): key is Operation {
  return Object.hasOwn(OPERATIONS, key);
}

/** Whether a method is an operation with some number of arguments. */
export function hasMethod(key: string): boolean {
  return Object.keys(OPERATIONS).some((each) => each.startsWith(`${key}/`));
}

export function textsOf(operation: Operation, { target }: Context): Texts {
  const spelling: Spelling = OPERATIONS[operation];
  const [vim, lua] = typeof spelling === 'string' ? [spelling, spelling] : spelling;
  if (target === 'lua') return { lua };
  const [legacy, vim9] = typeof vim === 'string' ? [vim, vim] : vim;
  return { legacy, vim9 };
}
