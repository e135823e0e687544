/** Which syntaxes of abbreviations a filetype has. */

/** What a filetype extends without being told. */
const PARENTS: Map<string, string> = new Map([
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

const TAGLESS: string[] = ['css', 'haml', 'pug', 'slim'];

/** The syntax that one extends, or nothing. */
export function parentSyntax(name: string): string {
  return PARENTS.get(name) ?? '';
}

/** Whether it is a stylesheet, or markup that nests by indent. */
export function isTagless(filetypes: string[]): boolean {
  for (const name of filetypes) {
    if (name === 'html') return false;
    if (TAGLESS.includes(name) || TAGLESS.includes(parentSyntax(name))) return true;
  }
  return false;
}
