/** Has typescript-to-lua print the templates of operations.ts. To it, each is a call. */
import lua from 'typescript-to-lua';

type Chunks = ReturnType<lua.LuaPrinter['printExpressionList']>;

const WIDEST_LIST = 120;

const templates = new WeakMap<lua.Expression, string>();

export function createTemplate(text: string, args: lua.Expression[]): lua.Expression {
  const call = lua.createCallExpression(lua.createIdentifier('template'), args);
  templates.set(call, text.replace(/^:/, '').replace(/\b(library|extras|native)\./g, '____$&'));
  return call;
}

function isEnclosed(node: lua.Expression): boolean {
  return templates.get(node)?.startsWith('(') === true;
}

function isSum(node: lua.Expression): boolean {
  const { AdditionOperator, SubtractionOperator } = lua.SyntaxKind;
  return (
    lua.isBinaryExpression(node) && [AdditionOperator, SubtractionOperator].includes(node.operator)
  );
}

export class Printer extends lua.LuaPrinter {
  override printCallExpression(
    node: lua.CallExpression,
  ): ReturnType<lua.LuaPrinter['printExpression']> {
    const text = templates.get(node);
    if (text === undefined) return super.printCallExpression(node);
    const pieces = text.split(/\$(\d)/);
    const chunks = pieces.map((piece, index) => {
      if (index % 2 === 0) return piece;
      const argument = node.params[Number(piece) - 1];
      const [before, after] = [pieces[index - 1], pieces[index + 1]];
      const isAlone = /([([]|, | = )$/.test(before) && /^([,)\]]|$)/.test(after);
      const isOwner = /^[.[]/.test(after) && lua.isStringLiteral(argument);
      const printed = this.printExpression(argument);
      const isTerm = /(, |\[)$/.test(before) && after.startsWith(' + ') && isSum(argument);
      if (isAlone || isTerm || isEnclosed(argument) || !(isOwner || this.isCompound(argument)))
        return printed;
      return this.concatNodes('(', printed, ')');
    });
    return this.createSourceNode(node, chunks);
  }

  /** typescript-to-lua gives each argument a line as soon as two of them hold calls. */
  override printExpressionList(nodes: lua.Expression[]): Chunks {
    this.pushIndent();
    const items = nodes.map((node) => this.printExpression(node).toString());
    const lines = items.map((item) => this.indent(item).toString());
    this.popIndent();
    const line = items.join(', ');
    if (line.length <= WIDEST_LIST && !line.includes('\n')) return [line];
    return [`\n${lines.join(',\n')}\n`, this.indent()];
  }

  private isCompound(node: lua.Expression): boolean {
    return (
      lua.isBinaryExpression(node) || lua.isUnaryExpression(node) || lua.isTableExpression(node)
    );
  }
}
