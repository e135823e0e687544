/**
 * No target has a jump to the end of a `switch` or of a function that is written in place, and Lua 5.1
 * has no `continue`. Each becomes conditions. A loop of one turn would be simpler, but LuaJIT will
 * not trace through one, and it would take the `break` of the loop around it.
 */
import type ts from 'typescript';
import { type Expression, type Statement, endsInJump, literal } from './ast';
import { assign, block, capture, emit, variable } from './blocks';
import type { Context } from './context';
import { negate } from './logic';

type If = Extract<Statement, { kind: 'if' }>;

function blocksOf(statement: Statement): Statement[][] {
  if (statement.kind === 'if') return [statement.yes, statement.no];
  return statement.kind === 'block' ? [statement.body] : [];
}

/** The last `if` of a chain in which every branch jumps, so that what follows is its `else`. */
function openEnd(statement: Statement): If | undefined {
  if (statement.kind !== 'if' || !endsInJump(statement.yes)) return undefined;
  const [next, ...others] = statement.no;
  if (!next) return statement;
  return others.length === 0 ? openEnd(next) : undefined;
}

/** Writes statements that may hold exits from a node, and goes on after them. */
export function withExits(context: Context, from: ts.Node, write: () => void): void {
  const exits = (statement: Statement): boolean =>
    statement.kind === 'exit' ? statement.from === from : blocksOf(statement).flat().some(exits);

  /** With `left`, more follows these statements, which must be told to stand back. */
  const rewrite = (statements: Statement[], left?: Expression): void => {
    const index = statements.findIndex(exits);
    if (index < 0) return emit(context, ...statements);
    const [statement, ...rest] = statements.slice(index);
    emit(context, ...statements.slice(0, index));
    if (statement.kind === 'exit') return left && assign(context, left, literal(true));
    const end = openEnd(statement);
    end?.no.push(...rest.splice(0));
    const flag =
      left ?? (rest.length > 0 ? variable(context, 'left', 'bool', literal(false)) : left);
    for (const body of blocksOf(statement))
      body.splice(0, Infinity, ...block(context, () => rewrite([...body], flag)));
    emit(context, statement);
    if (!flag || rest.length === 0) return;
    const yes = block(context, () => rewrite(rest, left));
    emit(context, { kind: 'if', test: negate(flag), yes, no: [] });
  };
  rewrite(capture(context, write)[0]);
}
