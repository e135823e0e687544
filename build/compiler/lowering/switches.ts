/** A `switch` becomes a chain of `if`. A case that falls through has the next one's statements too. */
import ts from 'typescript';
import { clash, hasEffects } from '../analysis/effects';
import { isAbsentLiteral } from '../analysis/syntax';
import { vim9TypeOf } from '../analysis/vim9-types';
import { refusals, refuse } from '../diagnostics';
import { type Expression, endsInJump } from './ast';
import { hold, when } from './blocks';
import { checkAbsence } from './conditions';
import type { Context } from './context';
import { withExits } from './exits';
import { asTest, logical, negate } from './logic';
import { stable } from './operands';
import { runAll } from './statements';
import { areEqual, described, isThere, known } from './values';

/** The clauses that share their statements, which the last of them has. */
function groupsOf(clauses: readonly ts.CaseOrDefaultClause[]): ts.CaseOrDefaultClause[][] {
  const ends = clauses.flatMap((clause, index) =>
    clause.statements.length > 0 || index === clauses.length - 1 ? [index + 1] : [],
  );
  return ends.map((end, index) => clauses.slice(ends[index - 1] ?? 0, end));
}

export function lowerSwitch(node: ts.SwitchStatement, context: Context): void {
  const {
    expression,
    caseBlock: { clauses },
  } = node;
  const values = clauses.filter(ts.isCaseClause).map((clause) => clause.expression);
  const value = values.some((each) => clash(expression, each, context))
    ? hold(context, context.lower(expression), vim9TypeOf(expression, context))
    : stable(context, expression);
  const subject = described(expression, value, context);

  const matches = ([first, ...rest]: ts.Expression[]): Expression => {
    if (isAbsentLiteral(first)) checkAbsence(expression, !ts.isIdentifier(first), context);
    const test = isAbsentLiteral(first)
      ? negate(isThere(subject, context))
      : areEqual(subject, known(first, context), context);
    return rest.length === 0 ? test : logical(context, '||', test, () => matches(rest));
  };
  const runFrom = ([first]: ts.CaseOrDefaultClause[]): void => {
    for (const { statements } of clauses.slice(clauses.indexOf(first)))
      if (!endsInJump(context.statements)) runAll(statements, context);
  };
  const groups = groupsOf(clauses);
  const fallback = groups.find((group) => group.some(ts.isDefaultClause));
  const untested = fallback?.filter(ts.isCaseClause).map((clause) => clause.expression) ?? [];
  if (untested.length > 0 && values.some((each) => hasEffects(each, context)))
    refuse(untested[0], refusals.caseEffects);
  const chain = ([group, ...rest]: ts.CaseOrDefaultClause[][]): void => {
    if (!group) return fallback && runFrom(fallback);
    const test = matches(group.filter(ts.isCaseClause).map((clause) => clause.expression));
    when(
      context,
      asTest(test),
      () => runFrom(group),
      () => chain(rest),
    );
  };
  withExits(context, node, () => chain(groups.filter((group) => group !== fallback)));
}
