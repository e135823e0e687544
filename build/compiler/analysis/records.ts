/**
 * Vim9 types a record of numbers as `dict<number>`, which is faster than `dict<any>` and rejects a
 * wider record. This finds the records that a wider one stands in for, anywhere in the program.
 */
import ts from 'typescript';

/** A record's field names. Records that share them may stand for each other with no flow to see. */
export function fieldKey(type: ts.Type): string {
  return type
    .getProperties()
    .map(({ name }) => name)
    .sort()
    .join(' ');
}

type Flow = [from: ts.Type, to: ts.Type];

function members(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Each pair of record types where a value of the first is used as the second. */
export function recordFlows(program: ts.Program): Flow[] {
  const checker = program.getTypeChecker();
  const flows: Flow[] = [];
  const seen = new Map<ts.Type, Set<ts.Type>>();
  const note = (from: ts.Type, to: ts.Type): void => {
    const isStructure = (type: ts.Type): boolean =>
      (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
    if (from === to || !isStructure(from) || !isStructure(to) || seen.get(from)?.has(to)) return;
    seen.set(from, (seen.get(from) ?? new Set<ts.Type>()).add(to));
    const [fromItem, toItem] = [from, to].map((type) =>
      type.symbol?.name === 'Map'
        ? checker.getTypeArguments(type as ts.TypeReference)[1]
        : type.getNumberIndexType(),
    );
    if (fromItem && toItem) return noteAll(fromItem, toItem);
    flows.push([from, to]);
    for (const field of to.getProperties()) {
      const given = from.getProperty(field.name);
      if (given) noteAll(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(field));
    }
  };
  const noteAll = (from: ts.Type, to: ts.Type | undefined): void => {
    for (const one of members(from)) for (const other of to ? members(to) : []) note(one, other);
  };
  /** Where the checker merges several types into one, and reports no expected type. */
  const mergedType = ({ parent }: ts.Node): ts.Type | undefined => {
    if (ts.isSpreadAssignment(parent)) return checker.getTypeAtLocation(parent.parent);
    if (ts.isArrayLiteralExpression(parent)) {
      return checker.getTypeAtLocation(parent).getNumberIndexType();
    }
    const chooses = ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent);
    return chooses ? checker.getTypeAtLocation(parent) : undefined;
  };
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node)) return;
    if (ts.isExpression(node) && !ts.isLiteralExpression(node)) {
      const type = checker.getTypeAtLocation(node);
      const isBase = ts.isSpreadAssignment(node.parent);
      noteAll(type, isBase ? undefined : checker.getContextualType(node));
      noteAll(type, mergedType(node));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  return flows;
}
