/** Where typescript-to-lua's own output would be wrong for the subset, or slow. */
import ts from 'typescript';
import lua from 'typescript-to-lua';
import { refusals, refuse, refuseSyntax } from './diagnostics';
import { changesBase, hasEffects } from './effects';
import { removeGotos } from './lua-continue';
import { assignedBy } from './syntax';
import { categorise, categoryOf, itemTypeOf } from './types';

type Context = lua.TransformationContext;

/** Each goes at the top of a bundle that names it. */
const PRELUDES: Record<string, string> = {
  // The LuaJIT of 2022, which Neovim 0.7 comes with, can go on using an array's old length after a
  // compiled `table.remove`. There, `pop()` is kept out of compiled code.
  ____pop: `local function ____pop(list) return (table.remove(list)) end
if jit and jit.version:find("beta") then jit.off(____pop) end`,
  // `tostring` would write -0, and 1e+14.
  ____format: 'local ____format = string.format',
  ____join: `local function ____join(list, separator)
    local texts = {}
    for index, item in ipairs(list) do
        texts[index] = type(item) == "number" and string.format("%d", item) or item
    end
    return table.concat(texts, separator)
end`,
};

export function preludeFor(bundle: string): string {
  const used = Object.entries(PRELUDES).filter(([name]) => bundle.includes(`${name}(`));
  return used.map(([, text]) => `${text}\n`).join('');
}

function call(name: string, args: lua.Expression[]): lua.Expression {
  return lua.createCallExpression(lua.createIdentifier(name), args);
}

function hold(value: lua.Expression, context: Context): lua.Expression {
  if (lua.isLiteral(value)) return value;
  const name = context.createTempNameForLuaExpression(value);
  context.addPrecedingStatements(lua.createVariableDeclarationStatement(name, value));
  return lua.cloneIdentifier(name);
}

/** Transforms operands so that they run from the left, whatever statements a later one needs. */
function inOrder(
  nodes: readonly ts.Expression[],
  context: Context,
  holdsAll = false,
): lua.Expression[] {
  const parts = nodes.map((node) => {
    context.pushPrecedingStatements();
    const value = context.transformExpression(node);
    return { value, before: context.popPrecedingStatements() };
  });
  return parts.map(({ value, before }, index) => {
    context.addPrecedingStatements(before);
    const waits = holdsAll || parts.slice(index + 1).some((later) => later.before.length > 0);
    return waits ? hold(value, context) : value;
  });
}

function asText(node: ts.Expression, value: lua.Expression, context: Context): lua.Expression {
  const category = categoryOf(node, context);
  if (category === 'string') return value;
  if (category === 'number') return call('____format', [lua.createStringLiteral('%d'), value]);
  const isMixed = context.checker.getTypeAtLocation(node).isUnion();
  if (!isMixed) return call('tostring', [value]);
  return call('____join', [lua.createTableExpression([lua.createTableFieldExpression(value)])]);
}

function transformTemplate(
  { head, templateSpans }: ts.TemplateExpression,
  context: Context,
): lua.Expression {
  const values = inOrder(
    templateSpans.map((span) => span.expression),
    context,
  );
  const plain = (text: string): lua.Expression[] =>
    text === '' ? [] : [lua.createStringLiteral(text)];
  const parts = templateSpans.flatMap((span, index) => [
    asText(span.expression, values[index], context),
    ...plain(span.literal.text),
  ]);
  // Joined from the right, the parts make one string and none in between.
  return [...plain(head.text), ...parts].reduceRight((right, left) =>
    lua.createBinaryExpression(left, right, lua.SyntaxKind.ConcatOperator),
  );
}

/** A statement for its effect, as typescript-to-lua wants it from an expression. */
function perform(
  target: lua.TableIndexExpression,
  value: lua.Expression,
  context: Context,
): lua.Expression {
  context.addPrecedingStatements(lua.createAssignmentStatement(target, value));
  return lua.createNilLiteral();
}

/** The subset neither counts a map nor walks it, so a plain table will do. */
function transformMapCall(
  name: ts.MemberName,
  operands: ts.Expression[],
  context: Context,
): lua.Expression {
  if (!['get', 'has', 'set'].includes(name.text)) refuse(name, refusals.method(`${name.text}()`));
  const [map, key, value] = inOrder(operands, context);
  if (name.text === 'set') {
    // A statement that starts with a parenthesis would continue the one before it.
    const isNamed =
      lua.isIdentifier(map) || (lua.isTableIndexExpression(map) && lua.isIdentifier(map.table));
    return perform(
      lua.createTableIndexExpression(isNamed ? map : hold(map, context), key),
      value,
      context,
    );
  }
  const entry = lua.createTableIndexExpression(map, key);
  if (name.text === 'get') return entry;
  return lua.createBinaryExpression(
    entry,
    lua.createNilLiteral(),
    lua.SyntaxKind.InequalityOperator,
  );
}

function transformCall(node: ts.CallExpression, context: Context): lua.Expression {
  const { expression: callee, arguments: args } = node;
  if (ts.isIdentifier(callee) && callee.text === 'String' && args.length === 1) {
    return asText(args[0], context.transformExpression(args[0]), context);
  }
  if (!ts.isPropertyAccessExpression(callee)) return context.superTransformExpression(node);
  const operands = [callee.expression, ...args];
  const category = categoryOf(callee.expression, context);
  if (category === 'map') return transformMapCall(callee.name, operands, context);
  const key = `${category}.${callee.name.text}/${args.length}`;
  if (key === 'list.pop/0') return call('____pop', inOrder(operands, context));
  if (key === 'list.join/1') {
    const holdsText =
      categorise(itemTypeOf(callee.expression, context), context.checker) === 'string';
    return call(holdsText ? 'table.concat' : '____join', inOrder(operands, context));
  }
  if (key === 'list.push/1' && !ts.isSpreadElement(args[0]) && hasEffects(args[0], context)) {
    // `list[#list + 1] = item()` would take the length too early.
    const [list, item] = inOrder(operands, context, true);
    const length = lua.createUnaryExpression(list, lua.SyntaxKind.LengthOperator);
    const next = lua.createBinaryExpression(
      length,
      lua.createNumericLiteral(1),
      lua.SyntaxKind.AdditionOperator,
    );
    return perform(lua.createTableIndexExpression(list, next), item, context);
  }
  return context.superTransformExpression(node);
}

function transformNew(node: ts.NewExpression, context: Context): lua.Expression {
  if (categoryOf(node, context) !== 'map') return context.superTransformExpression(node);
  const [pairs] = node.arguments ?? [];
  const itemsOf = (list: ts.Expression): readonly ts.Expression[] =>
    ts.isArrayLiteralExpression(list) ? list.elements : refuse(list, refusals.mapEntries);
  const items = inOrder(pairs ? itemsOf(pairs).flatMap(itemsOf) : [], context);
  return lua.createTableExpression(
    items.flatMap((key, index) =>
      index % 2 ? [] : lua.createTableFieldExpression(items[index + 1], key),
    ),
  );
}

/** typescript-to-lua would copy the base of `{ ...base, field }` after making the fields. */
function transformRecord(node: ts.ObjectLiteralExpression, context: Context): lua.Expression {
  if (!changesBase(node, context)) return context.superTransformExpression(node);
  const [base, ...fields] = node.properties;
  const record = (parts: ts.ObjectLiteralElementLike[]): lua.Expression =>
    context.transformExpression(ts.factory.createObjectLiteralExpression(parts));
  const copy = hold(record([base]), context);
  const own = record(fields);
  return call('__TS__ObjectAssign', [copy, own]);
}

/** Two minus signs in a row would start a comment. */
function transformPrefix(node: ts.PrefixUnaryExpression, context: Context): lua.Expression {
  const result = context.superTransformExpression(node);
  if (lua.isUnaryExpression(result) && node.operator === ts.SyntaxKind.MinusToken) {
    const { operand } = result;
    const isSigned = lua.isUnaryExpression(operand) && operand.operator === result.operator;
    if (isSigned) result.operand = lua.createParenthesizedExpression(operand);
  }
  return result;
}

const OPERATORS: Record<string, lua.BinaryOperator | undefined> = {
  '+=': lua.SyntaxKind.AdditionOperator,
  '-=': lua.SyntaxKind.SubtractionOperator,
};

/** typescript-to-lua can evaluate the target of `+=` twice. */
function transformStatement(node: ts.ExpressionStatement, context: Context): lua.Statement[] {
  const { expression } = node;
  const target = assignedBy(expression);
  const isBinary = ts.isBinaryExpression(expression);
  const isPlus =
    ts.isPostfixUnaryExpression(expression) && expression.operator === ts.SyntaxKind.PlusPlusToken;
  const operator = OPERATORS[isBinary ? expression.operatorToken.getText() : isPlus ? '+=' : '-='];
  if (!target || !operator || !hasEffects(target, context))
    return context.superTransformStatements(node);
  const place = context.transformExpression(target);
  if (!lua.isTableIndexExpression(place)) refuseSyntax(target);
  const held = lua.createTableIndexExpression(
    hold(place.table, context),
    hold(place.index, context),
  );
  const old = hold(held, context);
  const change = isBinary
    ? context.transformExpression(expression.right)
    : lua.createNumericLiteral(1);
  const joins = categoryOf(target, context) === 'string';
  const value = lua.createBinaryExpression(
    old,
    change,
    joins ? lua.SyntaxKind.ConcatOperator : operator,
  );
  return [lua.createAssignmentStatement(held, value)];
}

function transformLoop(node: ts.IterationStatement, context: Context): lua.Statement[] {
  return removeGotos(context.superTransformStatements(node));
}

export const LUA_PLUGIN: lua.Plugin = {
  visitors: {
    [ts.SyntaxKind.CallExpression]: transformCall,
    [ts.SyntaxKind.ObjectLiteralExpression]: transformRecord,
    [ts.SyntaxKind.NewExpression]: transformNew,
    [ts.SyntaxKind.TemplateExpression]: transformTemplate,
    [ts.SyntaxKind.PrefixUnaryExpression]: transformPrefix,
    [ts.SyntaxKind.ExpressionStatement]: transformStatement,
    [ts.SyntaxKind.WhileStatement]: transformLoop,
    [ts.SyntaxKind.ForStatement]: transformLoop,
    [ts.SyntaxKind.ForOfStatement]: transformLoop,
  },
};
