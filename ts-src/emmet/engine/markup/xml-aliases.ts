/** The usual short names of XML, XML Schema and XSL. */
import { mapOf, wordsOf } from '../text';

const XML_ALIASES: Map<string, string> = new Map([
  ['!!!', '{<?xml version="1.0" encoding="${charset}"?>}'],
  [
    'xsd:w3c',
    '{<?xml version="1.0"?>}+xsd:schema[xmlns:xsd=http://www.w3.org/2001/XMLSchema]>xsd:element[name type]/',
  ],
]);

/** The short names, and the instruction that they stand for, without its `xsl:`. */
const INSTRUCTIONS: string[][] = [
  ['ap', 'apply-templates[select mode]'],
  ['api', 'apply-imports/'],
  ['attr', 'attribute[name]'],
  ['attrs', 'attribute-set[name]'],
  ['call', 'call-template[name]'],
  ['ch', 'choose'],
  ['choose choose+', 'choose>xsl:when[test]+xsl:otherwise'],
  ['co', 'copy-of[select]/'],
  ['com', 'comment'],
  ['cp', 'copy'],
  ['each for', 'for-each[select]'],
  ['elem', 'element[name]'],
  ['fall', 'fallback'],
  ['if', 'if[test]'],
  ['imp', 'import[href]/'],
  ['inc', 'include[href]/'],
  ['key', 'key[name match use]/'],
  ['msg', 'message[terminate=no]'],
  ['nam', 'namespace-alias[stylesheet-prefix result-prefix]/'],
  ['num', 'number[value]/'],
  ['ot', 'otherwise'],
  ['par', 'param[name]'],
  ['pare', 'param[name select]/'],
  ['pres', 'preserve-space[elements]/'],
  ['proc', 'processing-instruction[name]'],
  ['sort', 'sort[select order]/'],
  ['strip', 'strip-space[elements]/'],
  ['tex', 'text'],
  ['tm tmatch', 'template[match mode]'],
  ['tn tname', 'template[name]'],
  ['val', 'value-of[select]/'],
  ['var vari', 'variable[name]'],
  ['vare', 'variable[name select]/'],
  ['wh', 'when[test]'],
  ['wp', 'with-param[name select]'],
  ['xsl', 'stylesheet[version=1.0 xmlns:xsl=http://www.w3.org/1999/XSL/Transform]'],
];

function allInstructions(): string[][] {
  const pairs: string[][] = [];
  for (const row of INSTRUCTIONS) {
    for (const name of wordsOf(row[0])) pairs.push([name, `xsl:${row[1]}`]);
  }
  return pairs;
}

const XSL_ALIASES: Map<string, string> = mapOf(allInstructions());

export function xmlAlias(name: string): string {
  return XML_ALIASES.get(name) ?? '';
}

export function xslAlias(name: string): string {
  return XSL_ALIASES.get(name) ?? '';
}
