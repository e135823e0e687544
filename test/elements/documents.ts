/** Small documents, dense with places where white space matters. */
import fc from 'fast-check';

const space = fc.constantFrom('', '', ' ', '\n', '\n  ', ' \n    ', '\n\n  ');

function tree(names: string[], attributes: string[], leaves: string[]): fc.Arbitrary<string> {
  const attribute = fc.tuple(fc.constantFrom(' ', ' ', '\n  '), fc.constantFrom(...attributes));
  const head = fc.uniqueArray(attribute, { maxLength: 2, selector: ([, text]) => text });
  return fc.letrec<{ element: string }>((tie) => {
    const child = fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), tie('element'));
    const children = fc.array(fc.tuple(space, child), { maxLength: 3 });
    return {
      element: fc
        .tuple(fc.constantFrom(...names), head, children, space)
        .map(([name, own, held, last]) => {
          return `<${name}${own.flat().join('')}>${held.flat().join('')}${last}</${name}>`;
        }),
    };
  }).element;
}

const HTML_NAMES = ['div', 'div', 'span', 'b', 'pre', 'button'];
const VALUES = ['a="1"', 'b', 'c="x\n  y"'];

export const DOCUMENTS: Record<string, fc.Arbitrary<string>> = {
  HTML: tree(HTML_NAMES, VALUES, [
    'one',
    'two\n  three',
    '<img>',
    '<br>',
    '<!-- a\n  b -->',
    '<textarea>a\n  b</textarea>',
    '<script>a = `b\n  c`\n  d()</script>',
  ]).map((element) => `<main>${element}</main>`),
  TSX: tree(
    ['div', 'span', 'Box'],
    [...VALUES, 'd={{\n  e: 1 }}', 'f={<I />}', '// why\n g', '{...h}'],
    [
      'one',
      'two\n  three',
      '{a}',
      '<I />',
      '{/* a\n  b */}',
      '{`a\n  b`}',
      '{a && (\n  <i>\n    b\n  </i>\n)}',
      '{f(() => {\n  a++\n  return <>b</>\n})}',
      '{a // why\n}',
    ],
  ).map((element) => `function f() {\n  if (a) return ${element};\n  else g();\n}`),
  Vue: tree([...HTML_NAMES, 'Box'], VALUES, [
    'one',
    'two\n  three',
    '{{ a }}',
    '{{\n  f(a,\n  `b\n c`) }}',
    '<img />',
    '<!-- a -->',
  ]).map((element) => `<template>\n<main>${element}</main>\n</template>`),
  XSL: tree(
    ['xsl:if', 'xsl:if', 'a', 'xsl:text'],
    ['a="1"', 'c="x\n  y"', 'xml:space="preserve"'],
    ['one', 'a >', '<b/>', '<b c="1" />', '<b c="1"/>', '<!-- a\n  b -->', '<![CDATA[a\n  b]]>'],
  ).map((element) => `<root>\n${element}\n</root>`),
};
