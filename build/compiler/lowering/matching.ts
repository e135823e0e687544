/** Regular expressions, and the methods that take one. At run time each is a Vim pattern. */
import ts from 'typescript';
import type { MethodCall } from '../analysis/syntax';
import { categoryOf, only } from '../analysis/types';
import { refusals, refuse } from '../diagnostics';
import {
  type Evident,
  TRANSLATED_HOLE,
  evidentPattern,
  evidentText,
  partsOf,
  translateAt,
} from '../patterns/evident';
import type { Translation } from '../patterns/translate';
import { type Expression, concatenate, itemOf, listOf, literal } from './ast';
import { needsExtras } from './match-extras';
import { assign, evaluate, hold, variable } from './blocks';
import type { Context } from './context';
import { callBack, parameterCount } from './functions';
import { type Operand, converted, inOrder, operate } from './operands';
import { joined, lowerString, toText } from './text';
import { known } from './values';
import { walk } from './walks';

/** A pattern as a method's argument. What is `translated` the compiler has seen. */
interface Sought {
  operand: Operand;
  global?: boolean;
  translated?: Translation;
}

export function lowerPattern(node: ts.Expression, context: Context): Expression {
  const evident = evidentPattern(node, context) ?? refuse(node, refusals.unseenPattern);
  const { text } = translateAt(node, evident);
  if (!evident.holes) return literal(text);
  const texts = text.split(TRANSLATED_HOLE);
  if (texts.length !== evident.holes.length + 1) refuse(node, refusals.unseenPattern);
  const holes = inOrder(context, evident.holes).map((hole) =>
    operate(context, 'escaped for Vim', hole),
  );
  return joined(texts.flatMap((each, index) => [literal(each), ...holes.slice(index, index + 1)]));
}

/** A text to search for as it is, after `\V`. */
export function lowerVerbatim(node: ts.Expression, context: Context): Operand {
  const text = ts.isStringLiteralLike(node) ? node.text : undefined;
  if (text !== undefined) return lowerString(text.replaceAll('\\', '\\\\'), node);
  return converted(node, () => operate(context, 'escape', node, literal('\\')));
}

function soughtBy(node: ts.Expression, context: Context, needsGroups = false): Sought {
  const isText = categoryOf(node, context) === 'string';
  const text = isText ? evidentText(node, context) : undefined;
  const evident: Evident | undefined =
    text === undefined
      ? evidentPattern(node, context)
      : { source: text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'), flags: '' };
  const global = isText ? false : evident?.flags.includes('g');
  if (evident?.source !== undefined) {
    const translated = translateAt(node, evident, needsGroups);
    const isAltered = isText || translated.groups.some(([, witness]) => witness > 0);
    if (isAltered && evident.holes)
      refuse(node, refusals.pattern('it has an optional group beside a text that is put in'));
    return { operand: isAltered ? literal(translated.text) : node, global, translated };
  }
  if (!isText)
    return needsGroups ? refuse(node, refusals.unseenPattern) : { operand: node, global };
  const lower = (): Expression =>
    concatenate(literal('\\%#=1\\C\\V'), inOrder(context, [lowerVerbatim(node, context)])[0]);
  return { operand: converted(node, lower), global };
}

function groupsOf({ translated }: Sought): Expression {
  return listOf((translated?.groups ?? []).map((pair) => listOf(pair.map(literal))));
}

/** A replacement's texts, the numbers of the groups that it names, and its expressions. */
function partsOfReplacement(
  node: ts.Expression,
  sought: Sought,
): (string | number | ts.Expression)[] {
  const parts = ts.isStringLiteral(node)
    ? [node.text]
    : ts.isTemplateLiteral(node)
      ? partsOf(node)
      : [node];
  // The groups of a vimPattern() cannot be counted.
  const count = sought.translated?.groups.length ?? 9;
  return parts.flatMap((part, index): (string | number | ts.Expression)[] => {
    if (typeof part !== 'string') return [part];
    return part.split(/(\$[$&\d`'<]|\$$)/).map((piece, at) => {
      if (at % 2 === 0 || piece === '$$') return at % 2 === 0 ? piece : '$';
      if (piece === '$' && index === parts.length - 1) return piece;
      const group = piece === '$&' ? 0 : Number(piece.slice(1)) || Infinity;
      return group <= count ? group : refuse(node, refusals.replacement);
    });
  });
}

/** Replaces the matches one by one. `make` adds the text for a match. */
function replaceEach(
  [text, pattern]: Expression[],
  sought: Sought,
  context: Context,
  make: (groups: Expression, add: (text: Expression) => void) => void,
): Expression {
  const found = operate(context, 'matched spans', text, pattern, literal(sought.global === true));
  const spans = hold(context, found, 'list<list<number>>', 'spans');
  const texts = variable(context, 'replaced', 'list<string>', listOf([]), true);
  walk({ list: spans, itemType: 'list<number>' }, context, (span) => {
    const match = operate(context, 'match from', text, pattern, itemOf(span, 0), groupsOf(sought));
    make(hold(context, match, 'list<any>', 'groups'), (made) =>
      evaluate(context, operate(context, 'push', texts, made)),
    );
  });
  return operate(context, 'replace spans', text, spans, texts);
}

function lowerReplace(call: MethodCall, context: Context): Expression {
  const { expression: owner, name } = call.expression;
  const [search, by] = call.arguments;
  const isCallback = categoryOf(by, context) === 'function';
  const wanted = parameterCount(by, context);
  const given = soughtBy(search, context, wanted > 1);
  const sought = { ...given, global: name.text === 'replaceAll' || given.global };
  if (given.global === undefined) refuse(search, refusals.unseenPattern);
  const count = sought.translated?.groups.length ?? 0;
  if (isCallback) {
    if (wanted > count + 1) refuse(by, refusals.arity(name.text));
    const held = inOrder(context, [owner, sought.operand], () => true);
    return replaceEach(held, sought, context, (groups, add) => {
      const args = Array.from({ length: count + 1 }, (_, index) =>
        operate(context, 'from item', itemOf(groups, index)),
      );
      callBack(by, args, only('string'), context, (answer) => add(toText(answer.known(), context)));
    });
  }
  const parts = partsOfReplacement(by, sought);
  // Vim passes over an empty match at the end, and one that follows another match.
  const isSlow = sought.global && sought.translated?.matchesEmpty;
  const pieces = parts.map((part): Operand => {
    if (typeof part === 'number') return literal(`\\${part}`);
    if (typeof part === 'string')
      return lowerString(isSlow ? part : part.replace(/[\\&]/g, '\\$&'), by);
    return converted(part, () => {
      const text = toText(known(part, context), context);
      return isSlow ? text : operate(context, 'escape', text, literal('\\&'));
    });
  });
  const [text, pattern, ...values] = inOrder(
    context,
    [owner, sought.operand, ...pieces],
    () => isSlow === true,
  );
  if (!isSlow)
    return operate(
      context,
      'substitute',
      text,
      pattern,
      joined(values),
      literal(sought.global ? 'g' : ''),
    );
  return replaceEach([text, pattern], sought, context, (groups, add) =>
    add(
      joined(
        parts.map((part, index) =>
          typeof part === 'number' ? itemOf(groups, part) : values[index],
        ),
      ),
    ),
  );
}

function lowerSplit(owner: ts.Expression, separator: ts.Expression, context: Context): Expression {
  if (categoryOf(separator, context) === 'string') {
    if (evidentText(separator, context) === '') return operate(context, 'characters', owner);
    const verbatim = context.target === 'vim' ? lowerVerbatim(separator, context) : separator;
    return operate(context, 'string.split/1', owner, verbatim);
  }
  const sought = soughtBy(separator, context);
  if (sought.global === undefined) refuse(separator, refusals.unseenPattern);
  const { matchesEmpty, looksBack, groups = [] } = sought.translated ?? {};
  // Vim's split() cuts off the text before each search.
  if (!matchesEmpty && !looksBack && groups.length === 0)
    return operate(context, 'split at pattern', owner, separator);
  if (soughtBy(separator, context, true).operand !== separator)
    refuse(separator, refusals.pattern('a split would give an absent group'));
  return operate(context, 'split with groups', owner, separator, groupsOf(sought));
}

/** The match at or after `from`, or with no `from` all of them. */
function lowerMatch(
  call: MethodCall,
  text: Operand,
  pattern: ts.Expression,
  from: Expression | undefined,
  context: Context,
): Expression {
  const sought = soughtBy(pattern, context, true);
  const operands = [text, sought.operand, ...(from ? [from] : []), groupsOf(sought)];
  const operation = from ? 'match from' : 'all matches';
  if (!needsExtras(call, context)) return operate(context, operation, ...operands);
  const names = listOf((sought.translated?.names ?? []).map(literal));
  return operate(context, `${operation}, with extras`, ...operands, names);
}

/** `while ((match = pattern.exec(text)))`, whose loop keeps the position. */
function lowerNextMatch(call: MethodCall, context: Context): Expression {
  const pattern = call.expression.expression;
  const from = context.known.get(call.expression) ?? refuse(pattern, refusals.globalPattern);
  const text = hold(context, context.lower(call.arguments[0]), 'string', 'text');
  const match = hold(context, lowerMatch(call, text, pattern, from, context), 'any', 'next');
  assign(context, from, operate(context, 'end of match from', text, pattern, from));
  return match;
}

/** Returns nothing for a method that takes no pattern. */
export function lowerMatching(
  call: MethodCall,
  key: string,
  context: Context,
): Expression | undefined {
  const owner = call.expression.expression;
  const [argument] = call.arguments;
  const takesPattern = /^string\.(match|matchAll|search)\/1$/.test(key);
  if (takesPattern && categoryOf(argument, context) !== 'pattern')
    refuse(argument, refusals.unseenPattern);
  switch (key) {
    case 'string.replace/2':
    case 'string.replaceAll/2':
      return lowerReplace(call, context);
    case 'string.split/1':
      return lowerSplit(owner, argument, context);
    case 'string.matchAll/1':
      return lowerMatch(call, owner, argument, undefined, context);
    case 'string.match/1':
      if (soughtBy(argument, context).global)
        return operate(context, 'matched texts', owner, argument);
      return lowerMatch(call, owner, argument, literal(0), context);
    case 'pattern.exec/1':
      return soughtBy(owner, context).global
        ? lowerNextMatch(call, context)
        : lowerMatch(call, argument, owner, literal(0), context);
    case 'pattern.test/1':
      if (soughtBy(owner, context).global) refuse(owner, refusals.globalPattern);
  }
  return undefined;
}
