/** Which syntaxes of abbreviations a filetype has. */

/** Each syntax, and the filetypes that extend it without being told. */
const HEIRS: [parent: string, heirs: string][] = [
  ['css', 'scss less sass stylus postcss'],
  ['pug', 'jade'],
  ['xsl', 'xslt'],
  ['xml', 'xsd svg'],
  ['jsx', 'javascript javascriptreact typescriptreact tsx'],
];

export function parentOf(filetype: string): string | undefined {
  return HEIRS.find(([, heirs]) => heirs.split(' ').includes(filetype))?.[0];
}

const TAGLESS = ['css', 'haml', 'pug', 'slim'];

/** Whether it is a stylesheet, or markup that nests by indent. */
export function isTagless(filetypes: string[]): boolean {
  const syntaxes = filetypes.map((name) => parentOf(name) ?? name);
  const first = syntaxes.find((name) => name === 'html' || TAGLESS.includes(name));
  return first !== undefined && first !== 'html';
}
