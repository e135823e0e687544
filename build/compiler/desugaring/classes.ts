/** A class becomes an interface of its fields, and a function for each of its other members. */
import { posix } from 'node:path';
import ts from 'typescript';
import { type Checked, findDeclaration, hasModifier, symbolOf } from '../analysis/declarations';
import { isMethodCall, nodesIn } from '../analysis/syntax';
import { traitsOfType, typeOf } from '../analysis/types';
import { argumentsOf } from './arguments';
import { type Piece, piecesOf, separated } from './rewrite';

type Class = ts.ClassDeclaration & { name: ts.Identifier };
type Field = ts.PropertyDeclaration | ts.ParameterDeclaration;
type Method = ts.MethodDeclaration | ts.GetAccessorDeclaration;

const THIS = 'this_';
const { Abstract, Ambient, Async, Default, Export, Readonly, Static } = ts.ModifierFlags;

function isMethod(node: ts.Node): node is Method {
  return ts.isMethodDeclaration(node) ? !node.asteriskToken : ts.isGetAccessor(node);
}

function isPlainMember(member: ts.ClassElement): boolean {
  if (member.name && !ts.isMemberName(member.name)) return false;
  if (ts.isGetAccessor(member) && hasModifier(member, Static)) return false;
  if (isMethod(member) || ts.isConstructorDeclaration(member))
    return member.body !== undefined && !hasModifier(member, Async);
  return (
    ts.isPropertyDeclaration(member) &&
    (member.initializer !== undefined || !hasModifier(member, Static))
  );
}

function isPlainClass(node: ts.Node | undefined): node is Class {
  return (
    node !== undefined &&
    ts.isClassDeclaration(node) &&
    ts.isSourceFile(node.parent) &&
    !hasModifier(node, Abstract | Ambient | Default) &&
    !node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) &&
    node.members.every(isPlainMember)
  );
}

/** `#name` is `name_`. */
function spelled(name: ts.Node): string {
  return name.getText().replace(/^#(.*)/, '$1_');
}

function liftedName(owner: Class, member?: ts.Node): string {
  return `${owner.name.text}_${member ? spelled(member) : 'constructor'}`;
}

/** The class and the top-level name that a `new` or an access stands for, unless it reads a field. */
function referenceOf(
  node: ts.Node,
  context: Checked,
): { owner: Class; name: string; member?: ts.Declaration } | undefined {
  if (ts.isNewExpression(node)) {
    const owner = findDeclaration(node.expression, context);
    return isPlainClass(owner) ? { owner, name: liftedName(owner) } : undefined;
  }
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const member = symbolOf(node.name, context)?.valueDeclaration;
  const owner = member?.parent;
  if (!member || !isPlainClass(owner) || !(isMethod(member) || hasModifier(member, Static)))
    return undefined;
  return { owner, name: liftedName(owner, node.name), member };
}

function angled(items: readonly Piece[] = []): Piece[] {
  return items.length > 0 ? ['<', ...separated(items), '>'] : [];
}

function instanceType({ name, typeParameters }: Class): Piece[] {
  return [name.text, ...angled(typeParameters?.map((each) => each.name))];
}

function writeField(field: Field, { checker }: Checked): Piece[] {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const type = field.type ?? checker.typeToString(checker.getTypeAtLocation(field), field, flags);
  return [spelled(field.name), field.questionToken ? '?: ' : ': ', type, ';\n'];
}

function writeConstructor(owner: Class, fields: Field[], context: Checked): Piece[] {
  const own = owner.members.find(ts.isConstructorDeclaration);
  // JavaScript has each field from the start.
  const assignments = fields.flatMap((field) => {
    const none = traitsOfType(typeOf(field, context), context).absent ? 'undefined' : 'undefined!';
    const value = ts.isParameter(field) ? field.name : (field.initializer ?? none);
    return [`${THIS}.${spelled(field.name)} = `, value, ';\n'];
  });
  return [
    `function ${liftedName(owner)}`,
    ...[...angled(owner.typeParameters), '(', ...separated(own?.parameters ?? []), ') {\n'],
    ...[`const ${THIS} = {} as `, ...instanceType(owner), ';\n'],
    ...assignments,
    ...[own?.body ?? '', `\nreturn ${THIS};\n}`],
  ];
}

function writeMember(member: Method | ts.PropertyDeclaration, owner: Class): Piece[] {
  const name = liftedName(owner, member.name);
  const type = member.type ? [': ', member.type] : [];
  if (!isMethod(member)) {
    const word = hasModifier(member, Readonly) ? 'const' : 'let';
    return [`${word} ${name}`, ...type, ' = ', member.initializer ?? '', ';'];
  }
  const isStatic = hasModifier(member, Static);
  const generics = [isStatic ? [] : owner.typeParameters, member.typeParameters];
  const receiver = isStatic ? [] : [[`${THIS}: `, ...instanceType(owner)]];
  return [
    `function ${name}`,
    ...angled(generics.flatMap((each) => each ?? [])),
    ...['(', ...separated([...receiver, ...member.parameters]), ')', ...type, member.body ?? ''],
  ];
}

function writeClass(owner: Class, context: Checked): Piece[] {
  const own = owner.members.find(ts.isConstructorDeclaration);
  const properties = owner.members.filter(ts.isPropertyDeclaration);
  const statics = properties.filter((each) => hasModifier(each, Static));
  const fields = [
    ...(own?.parameters.filter((each) => each.modifiers) ?? []),
    ...properties.filter((each) => !statics.includes(each)),
  ];
  // The field that no instance has keeps other records from standing for one.
  const shape = [
    ...[`interface ${owner.name.text}`, ...angled(owner.typeParameters), ' {\n'],
    ...fields.flatMap((field) => writeField(field, context)),
    `'instance of ${owner.name.text}': object;\n}`,
  ];
  const members = [...owner.members.filter(isMethod), ...statics];
  const declarations = [
    shape,
    writeConstructor(owner, fields, context),
    ...members.map((each) => writeMember(each, owner)),
  ];
  const start = hasModifier(owner, Export) ? 'export ' : '';
  return declarations.flatMap((pieces) => [start, ...pieces, '\n\n']);
}

/** A module may be handed an instance of a class that it does not name. */
function importsOf(file: ts.SourceFile, context: Checked): string[] {
  const imports = nodesIn(file).flatMap((node) => {
    const { owner, name } = referenceOf(node, context) ?? {};
    const home = owner?.getSourceFile() ?? file;
    const path = posix.relative(posix.dirname(file.fileName), home.fileName).replace(/\.ts$/, '');
    return home === file ? [] : `import { ${name} } from './${path}';\n`;
  });
  return [...new Set(imports)];
}

function desugarUse(node: ts.Node, context: Checked): Piece[] | undefined {
  const callee = isMethodCall(node) ? node.expression : node;
  const { name, member } = referenceOf(callee, context) ?? {};
  if (!name) return undefined;
  const args = ts.isCallOrNewExpression(node) ? argumentsOf(node, context) : undefined;
  if (!member || hasModifier(member, Static) || !ts.isPropertyAccessExpression(callee)) {
    const typeArguments = ts.isCallOrNewExpression(node) ? node.typeArguments : [];
    return args ? [name, ...angled(typeArguments), '(', ...separated(args), ')'] : [name];
  }
  // A getter is read, and a method is called.
  if (ts.isGetAccessor(member) !== !args) return undefined;
  const call = (receiver: Piece): Piece[] => [
    name,
    '(',
    ...separated([receiver, ...(args ?? [])]),
    ')',
  ];
  if (!callee.questionDotToken) return call(callee.expression);
  return [
    '((found_) => found_ == null ? undefined : ',
    ...call('found_'),
    ')(',
    callee.expression,
    ')',
  ];
}

export function desugarClasses(node: ts.Node, context: Checked): Piece[] | undefined {
  if (ts.isSourceFile(node)) return [...importsOf(node, context), ...piecesOf(node)];
  if (isPlainClass(node)) return writeClass(node, context);
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!isPlainClass(owner)) return desugarUse(node, context);
  if (ts.isPrivateIdentifier(node)) return [spelled(node)];
  if (ts.isModifier(node) && ts.isParameter(node.parent)) return [];
  if (ts.isThisTypeNode(node)) return instanceType(owner);
  const home = ts.findAncestor(node, (up) => ts.isFunctionLike(up) && !ts.isArrowFunction(up));
  if (node.kind === ts.SyntaxKind.ThisKeyword && (!home || home.parent === owner)) return [THIS];
  if (ts.isReturnStatement(node) && !node.expression && home && ts.isConstructorDeclaration(home))
    return ts.findAncestor(node, ts.isFunctionLike) === home ? [`return ${THIS};`] : undefined;
  return desugarUse(node, context);
}
