/** Which syntaxes of abbreviations a filetype has. */

/** What a filetype extends without being told. */
export const PARENTS = new Map([
  ['scss', 'css'],
  ['less', 'css'],
  ['sass', 'css'],
  ['stylus', 'css'],
  ['postcss', 'css'],
  ['jade', 'pug'],
  ['xslt', 'xsl'],
  ['xsd', 'xml'],
  ['svg', 'xml'],
  ['javascript', 'jsx'],
  ['javascriptreact', 'jsx'],
  ['typescriptreact', 'jsx'],
  ['tsx', 'jsx'],
]);

const TAGLESS = ['css', 'haml', 'pug', 'slim'];

/** Whether it is a stylesheet, or markup that nests by indent. */
export function isTagless(filetypes: string[]): boolean {
  const syntaxes = filetypes.map((name) => PARENTS.get(name) ?? name);
  const first = syntaxes.find((name) => name === 'html' || TAGLESS.includes(name));
  return first !== undefined && first !== 'html';
}
