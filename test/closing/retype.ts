/** Types texts key by key into a real editor, with closing on. */
import { readFileSync } from 'node:fs';
import { Editor } from '../harness/editor';
import type { Target } from '../harness/targets';

const withoutSpace = (text: string) => text.replace(/\s+/g, '');

/** Where the typed text first differs from its original, white space aside, for each that does. */
export function retype(
  target: Target,
  filetype: string,
  texts: string[],
): Promise<(string | undefined)[]> {
  const files = Object.fromEntries(texts.map((text, index) => [`in${index}`, text]));
  const setup = {
    filetype,
    files,
    vimrc: ['let g:tagalong_close = 1', 'let g:tagalong_timeout = 0'],
  };
  return Editor.session(target, setup, async (editor) => {
    const differences = [];
    for (const [index, text] of texts.entries()) {
      await editor.run(
        'setlocal formatoptions= comments= noautoindent',
        'silent %delete _',
        `call feedkeys('i' . join(readfile('in${index}'), "\\r") . "\\<Esc>", 'tx')`,
        "call writefile(getline(1, '$'), 'out')",
      );
      const [want, got] = [text, readFileSync(editor.path('out'), 'utf8')].map(withoutSpace);
      let at = 0;
      while (at < want.length && want[at] === got[at]) at++;
      const around = (whole: string) => whole.slice(Math.max(0, at - 50), at + 30);
      differences.push(want === got ? undefined : `want ${around(want)}\n   got ${around(got)}`);
    }
    return differences;
  });
}
