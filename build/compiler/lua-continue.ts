/**
 * Rewrites `goto` as conditions, since Lua 5.1 has none. typescript-to-lua's own way for 5.1 is an
 * inner `repeat … until true`, which LuaJIT takes for a loop and will not trace through.
 */
import lua from 'typescript-to-lua';

function blocksOf(statement: lua.Statement): { statements: lua.Statement[] }[] {
  if (lua.isDoStatement(statement)) return [statement];
  if (!lua.isIfStatement(statement)) return [];
  const { ifBlock, elseBlock } = statement;
  if (!elseBlock) return [ifBlock];
  return [ifBlock, ...(lua.isBlock(elseBlock) ? [elseBlock] : blocksOf(elseBlock))];
}

/** An inner loop has been rewritten already, so any `goto` is this loop's. */
function continues(statement: lua.Statement): boolean {
  if (lua.isGotoStatement(statement)) return true;
  return blocksOf(statement).some((block) => block.statements.some(continues));
}

function endsInJump({ statements }: { statements: lua.Statement[] }): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  return lua.isGotoStatement(last) || lua.isBreakStatement(last) || lua.isReturnStatement(last);
}

/** The last `if` of a chain in which every branch jumps, so that what follows is its `else`. */
function openEnd(statement: lua.Statement | lua.Block): lua.IfStatement | undefined {
  if (!lua.isIfStatement(statement) || !endsInJump(statement.ifBlock)) return undefined;
  return statement.elseBlock ? openEnd(statement.elseBlock) : statement;
}

/** With a `flag`, more of the body follows these statements, and must be told to stand back. */
function rewrite(
  statements: lua.Statement[],
  label: string,
  flag?: lua.Identifier,
): lua.Statement[] {
  const index = statements.findIndex(continues);
  if (index < 0) return statements;
  const [before, statement, rest] = [
    statements.slice(0, index),
    statements[index],
    statements.slice(index + 1),
  ];
  if (lua.isGotoStatement(statement)) {
    return flag
      ? [...before, lua.createAssignmentStatement(flag, lua.createBooleanLiteral(true))]
      : before;
  }
  const end = rest.length > 0 ? openEnd(statement) : undefined;
  if (end) end.elseBlock = lua.createBlock(rest);
  const isLast = end !== undefined || rest.length === 0;
  const inner = flag ?? (isLast ? undefined : lua.createIdentifier(label));
  for (const block of blocksOf(statement))
    block.statements = rewrite(block.statements, label, inner);
  if (isLast || !inner) return [...before, statement];
  const declaration = flag ? [] : [lua.createVariableDeclarationStatement(inner)];
  const goesOn = lua.createUnaryExpression(inner, lua.SyntaxKind.NotOperator);
  const guarded = lua.createIfStatement(goesOn, lua.createBlock(rewrite(rest, label, flag)));
  return [...before, ...declaration, statement, guarded];
}

/** Takes what a loop was turned into, where a body that continues is `do … end ::label::`. */
export function removeGotos(statements: lua.Statement[]): lua.Statement[] {
  for (const statement of statements) {
    if (lua.isDoStatement(statement)) removeGotos(statement.statements);
    if (!lua.isWhileStatement(statement) && !lua.isForInStatement(statement)) continue;
    const body = statement.body.statements;
    const at = body.findIndex(lua.isLabelStatement);
    const [block, label] = [body[at - 1], body[at]];
    if (at < 0 || !lua.isDoStatement(block) || !lua.isLabelStatement(label)) continue;
    block.statements = rewrite(block.statements, label.name);
    body.splice(at, 1);
  }
  return statements;
}
